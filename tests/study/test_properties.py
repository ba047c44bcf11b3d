"""What must hold wherever the town lies, and whoever lives in it."""

import numpy as np
import pytest
import shapely

from aep.tests.support.forms import Copy, moved
from aep.tests.support.layers import column, rows
from aep.tests.support.running import run
from aep.tests.support.study import assert_same_as_clean, clean, study_inputs


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    "algorithm",
    ["designwater", "solvewater", "pumpedmain", "gravitymain", "quantities"],
)
def test_moving_and_turning_the_town_changes_nothing(tmp_path, algorithm, seed):
    shift = np.random.default_rng(seed).uniform(-50_000, 50_000, 2)
    inputs = moved(study_inputs()[algorithm], tmp_path, shift, quarter_turns=seed + 1)
    assert_same_as_clean(algorithm, inputs)


@pytest.mark.parametrize("turns", range(3))
def test_a_sewer_that_is_moved_is_the_same_and_one_that_is_turned_costs_as_much(tmp_path, turns):
    """Turning the town reorders its manholes, so the search goes as with another seed."""
    inputs = moved(study_inputs()["designsewer"], tmp_path, (31_000, -17_000), quarter_turns=turns)
    if turns:
        assert run("designsewer", **inputs)["COST"] == pytest.approx(
            clean("designsewer")["COST"], rel=0.005
        )
    else:
        assert_same_as_clean("designsewer", inputs)


def resettled(inputs, folder, seed):
    """The town's catchments, with random people and runoff."""
    random, zones = np.random.default_rng(seed), Copy(inputs["CATCHMENTS"])
    zones.rows = [
        {"shape": row["shape"], "population": random.uniform(0, 900), "runoff_c": random.random()}
        for row in zones.rows
    ]
    path = zones.save(folder / "zones")
    area_ha = shapely.area([row["shape"] for row in zones.rows]) / 1e4
    given = {name: value for name, value in inputs.items() if name != "POPULATION_EXPR"}
    return given | {"CATCHMENTS": path}, area_ha, column(path, "population"), path


@pytest.mark.parametrize("seed", range(3))
def test_a_sewer_conserves_area_people_and_storm_flow(tmp_path, seed):
    inputs, area_ha, people, zones = resettled(study_inputs()["designsewer"], tmp_path, seed)
    result = run("designsewer", **inputs, SYSTEM=1, INTENSITY_LSHA=40)
    cells = result["OUTPUT_CATCHMENTS"]
    assert column(cells, "area_ha").sum() == pytest.approx(area_ha.sum())
    assert column(cells, "population").sum() == pytest.approx(people.sum())
    outfalls = {n["node_id"] for n in rows(result["OUTPUT_NODES"]) if n["kind"] == "outfall"}
    leaving = sum(p["q_ls"] for p in rows(result["OUTPUT_PIPES"]) if p["to_node"] in outfalls)
    assert leaving == pytest.approx(40 * area_ha @ column(zones, "runoff_c"))


@pytest.mark.parametrize("seed", range(3))
def test_a_water_network_conserves_people_and_flow_at_every_node(tmp_path, seed):
    inputs, _, people, _ = resettled(study_inputs()["solvewater"], tmp_path, seed)
    result = run("solvewater", **inputs, PEAK_FACTOR=2)
    junctions = [node for node in rows(result["OUTPUT_NODES"]) if node["kind"] == "junction"]
    drawn = sum(node["demand_ls"] - 2 * (node.get("base_ls") or 0) for node in junctions)
    assert drawn == pytest.approx(2 * people.sum() * 150 / 86_400)
    pipes = rows(result["OUTPUT_PIPES"])
    for node in junctions:
        arriving = sum(pipe["q_ls"] for pipe in pipes if pipe["to_node"] == node["node_id"])
        leaving = sum(pipe["q_ls"] for pipe in pipes if pipe["from_node"] == node["node_id"])
        assert arriving - leaving == pytest.approx(node["demand_ls"], abs=1e-4)
