"""Designs the sample town into a folder, and says where the results are."""

from __future__ import annotations

import shutil
import sys
import time
from pathlib import Path
from typing import Any

import processing
from qgis.core import QgsApplication, QgsProject

from ..processing.plugin import Plugin
from ..processing.render.maps import map_png
from .study import TITLE, steps


def design_town(folder: Path) -> None:
    town, results = folder / "town", folder / "results"
    # The note takes every result in its folder, so none may be left from an earlier run.
    shutil.rmtree(results, ignore_errors=True)
    processing.run("aep:sampletown", {"OUTPUT": str(town)})
    QgsProject.instance().setTitle(TITLE)
    done: dict[str, dict[str, Any]] = {}
    for step in steps(town, results, done):
        start = time.monotonic()
        found = processing.run(f"aep:{step.algorithm}", step.inputs | step.outputs(results))
        done[step.name] = found
        broken = f", violations: {found['VIOLATIONS']}" if "VIOLATIONS" in found else ""
        print(f"{step.name:18} {step.algorithm:14} {time.monotonic() - start:5.1f} s{broken}")

    for name in ("water", "sewer"):
        network = [done[name][f"OUTPUT_{key}"] for key in ("NODES", "PIPES")]
        below = [str(town / "contours.gpkg"), done[name]["OUTPUT_CATCHMENTS"]]
        (results / f"{name}_map.png").write_bytes(map_png([*network, *below]))
    print("\nThe surge run is of the main with no protection; the vessel cures what it breaks.")
    print(f"\nInputs:           {town}")
    for title, pattern in (
        ("GeoPackages", "*.gpkg"),
        ("Long profiles", "*_profiles.pdf"),
        ("Maps", "*_map.png"),
        ("Plans", "*_plan.pdf"),
        ("Estimates", "*.xlsx"),
        ("Calculation note", "note.pdf"),
    ):
        print(f"{title + ':':17} {results / pattern} ({len(list(results.glob(pattern)))})")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    Plugin(None).initProcessing()
    design_town(Path(sys.argv[1]).resolve())
