"""Basins, overflows and limits at seeded places on looped streets, and in a study."""

from pathlib import Path

import numpy as np
import pytest
import shapely
from pytest import approx

from aep.aep_plugin.study.stored import StoredStudy
from aep.aep_plugin.works import fields as w
from aep.tests.support.plain import along_x, drawn, points_at
from aep.tests.support.sewers import grid
from aep.tests.support.structures import Slope, layers_of, lines, perform, points, records


def seeded_site(seed):
    random = np.random.default_rng(seed)
    xy, ends = grid(4, 3, 90)
    tilt, wave, phase = random.uniform([0.001, 0, 0], [0.06, 3, 6])
    system = random.choice(["storm", "combined"])
    places = [xy[0], *(xy[n] for n in random.choice(np.arange(1, 12), 2, replace=False))]
    kinds = ["outfall", *random.choice(["basin", "overflow", "manhole", "lift"], 2).tolist()]
    limits = [random.choice([None, random.uniform(25, 90)]) for _ in places]
    town = {
        "CATCHMENTS": drawn([shapely.box(-20, -20, 290, 200)], runoff_c=[0.5], dens_ha=[100]),
        "DEM": Slope(lambda x, y: 50 + tilt * (x / 2 + y) + wave * np.sin(x / 70 + phase)),
        "SYSTEM": str(system),
        "STORM_METHOD": str(random.choice(["fixed", "montana", "caquot-1977"])),
        "BASIN_OUTLET": str(random.choice(["constant", "orifice"])),
        "CARRY_PUMPED": bool(random.integers(2)),
        "LIMIT_LSHA": random.choice([None, None, 20.0]),
    }
    drawing = {
        "PIPES": lines(*([xy[a], xy[b]] for a, b in ends)),
        "NODES": points(*places, kind=kinds, limit_ls=limits),
    }
    river = {"RECEIVING": lines([(-100, -70), (400, -70)])} if system == "combined" else {}
    return drawing, town, {**river, "PROPOSE_BASINS": True, "EFFORT": "quick"}


@pytest.mark.parametrize("seed", [1, 8, 11, 27])
def test_every_limit_holds_and_the_check_agrees(seed):
    drawing, town, choices = seeded_site(seed)
    found = perform("designsewer", **drawing, **town, **choices)
    pipes, nodes = records(found["OUTPUT_PIPES"]), records(found["OUTPUT_NODES"])
    sewers = [pipe for pipe in pipes if pipe["kind"] != "spill"]
    for node in nodes:
        end = "to_node" if node["kind"] == "outfall" else "from_node"
        passing = [pipe for pipe in sewers if pipe[end] == node["node_id"]]
        flow_ls = sum(pipe["q_ls"] for pipe in passing)
        assert not flow_ls > node.get("limit_ls", np.nan) + 1e-3
        if node["kind"] == "outfall" and town["LIMIT_LSHA"] and not node.get("limit_ls", 0) > 0:
            assert sum(pipe["storm_ls"] - 20 * pipe["total_ha"] for pipe in passing) < 1e-3
        spilled = [p["q_ls"] for p in pipes if p["kind"] == "spill" and p[end] == node["node_id"]]
        if spilled and node["kind"] == "overflow":
            assert spilled == [approx(node["spill_ls"], abs=1e-3)]
        if node.get("store_m3", 0) > 0:
            assert node["bed_m"] + 0.3 - 1e-9 <= node["top_m"] < node["ground_m"]
    checked = perform("checksewer", **layers_of(found), **town)
    flows = {pipe["pipe_id"]: pipe["q_ls"] for pipe in records(checked["OUTPUT_PIPES"])}
    assert flows == approx({pipe["pipe_id"]: pipe["q_ls"] for pipe in pipes}, rel=0.01, abs=0.01)


def test_a_study_places_draws_and_bills_its_structures():
    dem = Slope(lambda x, y: 102 - 0.01 * x)
    dem.digest = "a plane"
    town = {
        "STREETS": along_x(0, 200),
        "CATCHMENTS": drawn([shapely.box(0, -50, 200, 50)], runoff_c=[0.5]),
        "OUTFALLS": points_at(200, limit_ls=[20]),
    }
    new = perform("newstudy", **town, PARTS=[2])["OUTPUT"]
    stored = StoredStudy(Path("study.gpkg"), new.layers, new.memory, dem)
    layers = perform("updatestudy", STUDY=stored, DOCUMENTS=False)["STUDY"].layers
    (basin,) = (node for node in records(layers["storm_nodes"]) if node["kind"] == "basin")
    bill = layers["bill"]
    quantities = dict(zip(bill[w.ITEM], bill[w.QUANTITY]))
    assert basin["let_ls"] == 20 and quantities["basin"] == approx(basin["store_m3"], abs=0.01)
    assert quantities["gully"] == len(layers["storm_gullies"]) >= 5
    assert np.isfinite(bill[w.AMOUNT]).all()
