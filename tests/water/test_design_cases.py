"""Designs under patterns, marginal rules and fires, checked in EPANET or by the next step."""

from dataclasses import replace

import numpy as np
import pytest
from epanet import toolkit as en

from aep.aep_plugin.core.words import money
from aep.aep_plugin.water.model import WaterModel
from aep.aep_plugin.water.sizing import cheapest
from aep.aep_plugin.water.sizing.starts import shortest_paths
from aep.tests.support import epanet
from aep.tests.support.epanet_models import imported
from aep.tests.support.layers import by, column, lines, points, rows, table
from aep.tests.support.running import run
from aep.tests.support.water_design import HAZEN_WILLIAMS, confirm

TWO_DEMANDS = """
[JUNCTIONS]\nA 100 20 town\nW 100 9 night\n[RESERVOIRS]\nR 150
[PIPES]\n1 R A 800 100 130\n2 A W 900 100 130
[PATTERNS]\ntown 0.3 1.6 1.2 0.9\nnight 1 0 0 0
"""
SOURCE_OFF_AT_PEAK = TWO_DEMANDS.replace("W 100 9", "W 60 -12")
PUMP_OFF_AT_PEAK = """
[JUNCTIONS]\nA 100 20 town\nP 60 0\n[RESERVOIRS]\nR 150\nW 55
[PIPES]\n1 R A 800 100 130\n2 A P 900 100 130\n[PUMPS]\n3 W P HEAD c PATTERN night
[CURVES]\nc 12 110\n[PATTERNS]\ntown 0.3 1.6 1.2 0.9\nnight 1 0 0 0
"""
LOW_LEVEL_OFF_PEAK = TWO_DEMANDS.replace("R 150", "R 150 tide") + "tide 1 1 0.83 1\n"


@pytest.mark.parametrize(
    "model", [TWO_DEMANDS, SOURCE_OFF_AT_PEAK, PUMP_OFF_AT_PEAK, LOW_LEVEL_OFF_PEAK]
)
def test_pressure_velocity_and_class_hold_at_every_hour(model, tmp_path):
    places = {"R": "0 0", "A": "800 0", "W": "1700 0"}
    if "[PUMPS]" in model:
        places |= {"P": "1700 0", "W": "1710 0"}
    path = tmp_path / "day.inp"
    drawing = "\n".join(f"{node} {place}" for node, place in places.items())
    path.write_text(f"[OPTIONS]\nUNITS LPS\n[TIMES]\nDURATION 3\n{model}[COORDINATES]\n{drawing}\n")
    result = run("designwater", **imported(path), FIRE_FLOW_LS=0, MAX_PRESSURE_M=0, EFFORT=0)
    assert result["VIOLATIONS"] == 0
    pipes, nodes = by(result["OUTPUT_PIPES"], "pipe_id"), by(result["OUTPUT_NODES"], "node_id")
    with epanet.opened(path) as project:
        for link in (1, 2):
            en.setlinkvalue(project, link, en.DIAMETER, pipes[str(link)]["diam_mm"])
            assert pipes[str(link)]["dn"] <= 280
        en.openH(project)
        en.initH(project, 0)
        for _ in range(4):
            en.runH(project)
            for node in (1, 2):
                pressure = en.getnodevalue(project, node, en.PRESSURE)
                assert pressure > 19.99 or nodes[en.getnodeid(project, node)]["ground_m"] < 100
                assert pressure < pipes["2"]["pn_bar"] * 10.2
                assert en.getlinkvalue(project, node, en.VELOCITY) < 1.501
            en.nextH(project)


def grid(spur_m, spur_ground=100.0, kept=False, **parameters):
    """A level grid under 50 m of head, with a dead end to the house H."""
    places = [(150 * x, 150 * y) for x in range(3) for y in range(3)]
    streets = [
        [(x, y), to] for x, y in places for to in ((x + 150, y), (x, y + 150)) if to in places
    ]
    house, count = (300 + spur_m, 300), len(streets) + 1
    pipes = lines(
        [[(-100, 0), (0, 0)], *streets, [(300, 300), house]],
        pipe_id=[*map(str, range(count)), "spur"],
        keep=[*[False] * count, kept],
        diam_mm=[*[None] * count, 100.0 if kept else None],
    )
    nodes = points(
        [(-100, 0), *places, house],
        node_id=[*(f"N{n}" for n in range(10)), "H"],
        level_m=[150.0, *[None] * 10],
        survey_m=[*[100.0] * 10, spur_ground],
        base_ls=[None, *[2.0] * 9, 0.1],
    )
    return run("designwater", PIPES=pipes, NODES=nodes, **HAZEN_WILLIAMS, EFFORT=0, **parameters)


def flagged(result):
    nodes = rows(result["OUTPUT_NODES"])
    return {node["node_id"]: node["status"] for node in nodes if node["status"] != "ok"}


def test_a_hydrant_that_a_kept_pipe_barely_serves_is_given_up_and_priced():
    """17.1 L/s in 100 mm at C 130 loses all of its 40 m in 777 m."""
    barely, beyond = grid(775, kept=True), grid(780, kept=True)
    assert (flagged(barely), flagged(beyond)) == ({"H": "fire_short,too_dear"}, {"H": "fire_short"})
    assert barely["COST"] == pytest.approx(beyond["COST"], rel=0.05)
    assert by(barely["OUTPUT_PIPES"], "pipe_id")["spur"]["advice"].endswith("bottleneck")
    served = grid(775, kept=True, MARGINAL_PCT=0)
    assert served["VIOLATIONS"] == 0
    assert f"would add {money(served['COST'] - barely['COST'])}" in barely.warnings


def test_a_house_with_hardly_any_head_to_spare_does_not_swell_the_town():
    result = grid(100, 129.97, FIRE_FLOW_LS=0)
    assert flagged(result) == {"H": "low_pressure,too_dear"}
    assert result["COST"] <= 1.05 * grid(100, 130.1, FIRE_FLOW_LS=0)["COST"]


@pytest.mark.parametrize("static_m", [14, 10.3, 9])
def test_a_design_and_the_fire_check_fail_the_same_hydrants(static_m):
    result = grid(100, 150.0 - static_m)
    check = run("fireflow", **{n: result[f"OUTPUT_{n}"] for n in ("PIPES", "NODES", "SETTINGS")})
    short = [{n for n, s in flagged(each).items() if "fire_short" in s} for each in (result, check)]
    assert short[0] == short[1] <= {"H"}


def test_fires_that_the_search_did_not_start_with_hold_too(monkeypatch, tmp_path):
    monkeypatch.setattr(cheapest, "_WATCHED_FIRE_LINKS", 0)
    monkeypatch.setattr(cheapest, "_LEAST_FIRES", 2)
    result = grid(300)
    assert result["VIOLATIONS"] == 0
    confirm(result, tmp_path)


def test_a_node_that_a_thinner_pipe_would_serve_is_not_called_impossible():
    """A wide pipe from B to C draws C's water through the kept pipe that B depends on."""
    a, b, c = (0, 0), (1000, 0), (1000, 300)
    pipes = {"keep": [True, False, True], "diam_mm": [100.0, None, 150.0]}
    nodes = points(
        [a, b, c], level_m=[40.0, None, None], base_ls=[None, 1, 30], survey_m=[0, 17, 0]
    )
    given = {"NODES": nodes, "MAX_VELOCITY_MS": 0, **HAZEN_WILLIAMS}
    paths, sizes = [[a, b], [b, c], [a, c]], table(diam_mm=[20, 200], price=[1, 9])
    thin = run("solvewater", PIPES=lines(paths, diam_mm=[100.0, 20.0, 150.0]), **given)
    assert column(thin["OUTPUT_NODES"], "press_m")[1] > 20
    result = run(
        "designwater", PIPES=lines(paths, **pipes), CATALOGUE=sizes, FIRE_FLOW_LS=0, **given
    )
    assert set(flagged(result).values()) <= {"low_pressure,not_found"}


def test_paths_are_found_where_the_square_of_the_nodes_passes_32_bits():
    start = np.arange(50_000, dtype=np.int32)
    model = WaterModel.of_pipes(start, start + 1, 1, 0.1, None, 0, 0, np.zeros(50_001))
    model = replace(model, start=start, end=start + 1)
    assert shortest_paths(model, model.length_m, np.array([0]))[1].tolist() == [-1, *start]
