"""The sample town, written once for each test process."""

import atexit
import functools
import shutil
import tempfile
from pathlib import Path

from aep.tests.support.running import run


@functools.cache
def town_folder(size=1):
    folder = Path(tempfile.mkdtemp(prefix="aep-town-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    run("sampletown", SIZE=size, OUTPUT=folder)
    return folder


def town_inputs(study, size=1):
    """The parameters of a study: "sewer", "water", "well", "pumped" or "gravity"."""
    files = {"PIPES": f"{study}_pipes.gpkg", "DEM": "dem.tif"}
    if study == "sewer":
        files["OUTFALLS"] = "outfalls.gpkg"
    else:
        files["NODES"] = f"{study}_nodes.gpkg"
    if study in ("sewer", "water"):
        files["CATCHMENTS"] = "catchments.gpkg"
    return {name: str(town_folder(size) / file) for name, file in files.items()}
