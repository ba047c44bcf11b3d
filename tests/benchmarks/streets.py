"""Water, foul and storm in the streets of a whole town, checked with none of our own code."""

import os
from pathlib import Path

import numpy as np
import shapely
from pyproj import Transformer

from aep.tests.benchmarks.measure import Ratio
from aep.tests.support.ground import sampler
from aep.tests.support.layers import table
from aep.tests.support.running import run
from aep.tests.support.sewer_rules import Limits, badly_set_out, broken_rules, collisions, undrained
from aep.tests.support.swmm import run_swmm
from aep.tests.support.village import OpenStudy

SITE = Path(os.environ.get("AEP_SITES", "../shared/sites")) / "swellendam"


def new_study(folder):
    names = {"STREETS": "streets", "BUILDINGS": "buildings", "TANKS": "tank", "OUTFALLS": "plant"}
    names |= {"RECEIVING": "rivers"}
    town = {name: f"{SITE}/town.gpkg|layername={layer}" for name, layer in names.items()}
    town["CATCHMENTS"] = f"{SITE}/town.gpkg|layername=catchments"
    quick = table(section=["sizing", "sewer"], name=["effort"] * 2, value=["quick"] * 2)
    more = {"DEM": SITE / "dem.tif", "PARTS": [0, 1, 2], "SETTINGS": quick, "GROWTH_PCT": 0}
    return OpenStudy(run("newstudy", **town, **more, OUTPUT=folder / "town.gpkg")["OUTPUT"])


def faults(study):
    """Lists what is wrong with a study that is up to date, by kind."""
    levels, onto_dem = sampler(SITE / "dem.tif"), Transformer.from_crs(32734, 32733)

    def ground_at(xy):
        return levels(np.transpose(onto_dem.transform(*xy.T)))

    pipes = {name: study.rows(f"{name}_pipes") for name in ("water", "foul", "storm")}
    homes = np.array([each["shape"] for each in study.rows("buildings")])
    drains = study.rows("foul_connections")
    found = {
        "buildings that neither drain nor have a pump": undrained(
            shapely.centroid(homes), drains, pipes["foul"], ground_at
        ),
        "pipes that collide": collisions(pipes, ground_at),
    }
    for name, limits in (("foul", Limits(True, shear_pa=1)), ("storm", Limits())):
        nodes = [node for node in study.rows(f"{name}_nodes") if node["node_id"]]
        found[f"{name}: rules broken"] = broken_rules(pipes[name], nodes, ground_at, limits)
        found[f"{name}: cannot be set out"] = badly_set_out(pipes[name], nodes)
    return found


def flooded_m3(study, folder, name):
    built = {"PIPES": study.layer(f"{name}_pipes"), "NODES": study.layer(f"{name}_nodes")}
    run("exportswmm", **built, RUN_H=4, OUTPUT=folder / f"{name}.inp")
    return run_swmm(folder / f"{name}.inp").flooded_m3


def ratios(folder):
    if not SITE.is_dir():
        return
    study = new_study(folder)
    study.update()
    for kind, found in faults(study).items():
        yield Ratio(f"swellendam's study: {kind}", len(found), 1, 0, "")
    for name in ("foul", "storm"):
        flooded = flooded_m3(study, folder, name)
        yield Ratio(f"swellendam's study: {name}, flooded in SWMM", flooded, 1, 0, "m³")
