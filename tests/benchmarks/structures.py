"""Basins on a real town, and overflows on the sample town, as SWMM runs them."""

import os
from pathlib import Path

import numpy as np

from aep.tests.benchmarks.measure import Ratio
from aep.tests.support.layers import column, rows
from aep.tests.support.running import run
from aep.tests.support.structures import swmm_peaks
from aep.tests.support.town import town_folder, town_inputs

SITES = Path(os.environ.get("AEP_SITES", ""))
MONTANA = {"STORM_METHOD": 1, "EFFORT": 0}


def under_its_storm(found, folder, **storm):
    layers = {"PIPES": found["OUTPUT_PIPES"], "NODES": found["OUTPUT_NODES"]}
    run("exportswmm", **layers, OUTPUT=folder / "storm.inp", **storm)
    return swmm_peaks((folder / "storm.inp").read_text(), folder)


def basins(folder):
    town = f"{SITES}/swellendam/town.gpkg|layername="
    given = {"PIPES": "streets", "CATCHMENTS": "catchments", "RECEIVING": "rivers"}
    given = {name: town + layer for name, layer in given.items()}
    given |= {"DEM": str(SITES / "swellendam" / "dem.tif"), "JOIN_CROSSINGS": True, **MONTANA}
    found = run("designsewer", **given, SYSTEM=1, LIMIT_LSHA=10)
    ends = {node["node_id"] for node in rows(found["OUTPUT_NODES"]) if node["kind"] == "outfall"}
    last = [pipe for pipe in rows(found["OUTPUT_PIPES"]) if pipe["to_node"] in ends]
    most = max(pipe["q_ls"] / pipe["total_ha"] for pipe in last if pipe["total_ha"])
    yield Ratio("swellendam, greatest outflow / limit", most, 10, 1.00001, "L/s/ha")
    yield Ratio("swellendam with basins, broken rules / 1", found["VIOLATIONS"], 1, 0, "")
    # 10 L/s/ha on ground of which 0.45 runs off calls for 260.85 m³ for each active hectare.
    needed = 260.85 * np.nansum(column(found["OUTPUT_PIPES"], "own_act_ha"))
    held = np.nansum(column(found["OUTPUT_NODES"], "store_m3"))
    yield Ratio("swellendam, volume of the basins / closed form", held, needed, 1.01, "m³")
    swmm = under_its_storm(found, folder, INFLOWS=2, STORM_MIN=135, RUN_H=2.8)
    sized = (node for node in rows(found["OUTPUT_NODES"]) if node["kind"] == "basin")
    filled = sum(swmm.volume_m3[node["node_id"]] for node in sized)
    yield Ratio("swellendam, volume in SWMM / ours", filled, held, 1, "m³")
    yield Ratio("swellendam with basins, flooded in SWMM / 1 m³", swmm.flooded_m3, 1, 0, "m³")


def overflows(folder):
    river = {"RECEIVING": str(town_folder() / "river.gpkg")}
    found = run("designsewer", **town_inputs("sewer"), **river, **MONTANA, CONFIRM=True)
    yield Ratio("sample town with overflows, broken rules / 1", found["VIOLATIONS"], 1, 0, "")
    flooded = under_its_storm(found, folder, INFLOWS=1).flooded_m3
    yield Ratio("sample town with overflows, flooded in SWMM / 1 m³", flooded, 1, 0, "m³")


def ratios(folder):
    yield from overflows(folder)
    if (SITES / "swellendam").is_dir():
        yield from basins(folder)
