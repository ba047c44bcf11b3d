"""Remakes the README's pictures from the results of `make demo`."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from io import BytesIO
from pathlib import Path

import processing
from PIL import Image
from qgis.core import QgsApplication, QgsVectorLayer

from ..processing.plugin import Plugin
from ..processing.render.maps import map_png
from ..processing.study.project import layer_address

_WIDTH = 1400
_PLAN_CORNER = ("-x", "5440", "-W", "2970", "-H", "2100")  # These are tenths of a millimetre.


def make_images(demo: Path, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    nodes, pipes, cells = (_layer(demo, f"water_{each}") for each in ("nodes", "pipes", "cells"))
    png = map_png([nodes, pipes, str(demo / "town" / "contours.gpkg"), cells])
    _save(png, folder / "water-map.png")
    _save(_plan(demo), folder / "sewer-plan.png")
    _save(_profile(demo), folder / "sewer-profile.png")


def _layer(demo: Path, name: str) -> str:
    return layer_address(demo / "study.gpkg", name)


def _plan(demo: Path) -> bytes:
    """Takes the corner of the study's own first sheet that has the legend."""
    return _png(demo / "study_documents" / "combined_plan.pdf", *_PLAN_CORNER)


def _profile(demo: Path) -> bytes:
    """Draws the last stretch to an outfall on A4, whose lettering stays legible on a screen."""
    outfalls = QgsVectorLayer(str(demo / "town" / "outfalls.gpkg"))
    end = next(outfalls.getFeatures()).geometry().asPoint()
    with tempfile.TemporaryDirectory() as scratch:
        sheets = {
            "PIPES": _layer(demo, "combined_pipes"),
            "NODES": _layer(demo, "combined_nodes"),
            "DEM": str(demo / "town" / "dem.tif"),
            "START_POINT": f"{end.x()},{end.y() + 195}",
            "END_POINT": f"{end.x()},{end.y()}",
            "PAPER": 0,
            "HORIZONTAL_SCALE": 1000,
            "VERTICAL_SCALE": 100,
            "PROJECT_NAME": "Sample town",
            "OUTPUT": str(Path(scratch, "profiles.pdf")),
        }
        return _png(processing.run("aep:longprofile", sheets)["OUTPUT"])


def _png(pdf: Path | str, *options: str) -> bytes:
    command = ["pdftoppm", "-png", "-singlefile", "-r", "254", *options, str(pdf)]
    return subprocess.run(command, capture_output=True, check=True).stdout


def _save(png: bytes, path: Path) -> None:
    image = Image.open(BytesIO(png)).convert("RGB")
    image.thumbnail((_WIDTH, _WIDTH), Image.Resampling.LANCZOS)
    image.save(path, optimize=True)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    Plugin(None).initProcessing()
    make_images(Path(sys.argv[1]).resolve(), Path(sys.argv[2]))
