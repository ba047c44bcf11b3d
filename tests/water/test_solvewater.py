import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.water.loops import find_loops
from aep.aep_plugin.water.solve import solve
from aep.tests.support.layers import by, column, dem, lines, points, polygons, rectangle, rows
from aep.tests.support.note import note_text
from aep.tests.support.running import run
from aep.tests.support.town import town_inputs
from aep.tests.support.water_networks import town, with_devices

PLACES = [(0, 0), (200, 0), (400, 0), (800, 0)]
PATHS = [PLACES[:2], PLACES[1:3], PLACES[2:]]
NAMES = ["R", "A", "B", "C"]


def street(paths=PATHS, pipes=None, **nodes):
    """A reservoir at 50 m feeds three nodes in a row on ground at 10 m."""
    columns = {"survey_m": [10.0] * 4, "level_m": [50.0, None, None, None], **nodes}
    pipe_columns = {"pipe_id": ["a", "b", "c"], "diam_mm": [150.0] * 3, **(pipes or {})}
    return {
        "PIPES": lines(paths, **pipe_columns),
        "NODES": points(PLACES, node_id=NAMES, **columns),
    }


def at_nodes(result, field, names=NAMES):
    nodes = by(result["OUTPUT_NODES"], "node_id")
    return [nodes[name][field] for name in names]


def test_koudia_nodal_demand():
    areas, allowances = [1.47, 1.93, 1.71, 1.45], [342.01, 345.09, 350.14, 356.54]
    rings = [rectangle(700, 100 * i, 700 + 100 * ha, 100 * i + 100) for i, ha in enumerate(areas)]
    catchments = polygons(rings, dens_ha=[590] * 4, allow_lpd=allowances)
    result = run("solvewater", **street(), CATCHMENTS=catchments, PEAK_FACTOR=1.872)
    assert at_nodes(result, "demand_ls") == pytest.approx([0, 0, 0, 29.2], rel=2e-3)
    assert column(result["OUTPUT_CATCHMENTS"], "demand_ls") == pytest.approx([29.2], rel=2e-3)


@pytest.mark.parametrize("sharing", range(3))
def test_people_are_shared_and_raised_to_the_peak_hour(sharing):
    catchments = polygons([rectangle(0, -50, 800, 50)], population=[20_000])
    result = run("solvewater", **street(), CATCHMENTS=catchments, SHARING=sharing)
    expected = np.array([0, 7500, 7500, 5000]) * 150 / 86_400 * 1.2 * 1.2 * 1.56
    assert at_nodes(result, "demand_ls") == pytest.approx(expected, rel=1e-6)
    assert "raised to the peak hour by 2.246" in result.log


def test_demand_by_length_passes_over_a_main_that_serves_nobody():
    result = run("solvewater", **street(pipes={"serves": [0, 1, 1]}), SPREAD_LS=12)
    assert at_nodes(result, "demand_ls") == pytest.approx([0, 2, 6, 4])


def test_the_peak_factor_is_the_whole_multiplier_on_every_demand():
    consumers = points([(10, 9), (790, 9)], population=[576, None], base_ls=[None, 3.0])
    inputs = {**street(base_ls=[0, 0, 2, 1]), "CONSUMERS": consumers}
    assert at_nodes(run("solvewater", **inputs, PEAK_FACTOR=2), "demand_ls") == pytest.approx(
        [0, 2, 4, 8]
    )
    unset = at_nodes(run("solvewater", **inputs), "demand_ls")
    assert unset == pytest.approx([0, 1.2 * 1.2 * 1.3 * 2, 2, 4])


def test_losses_follow_the_laid_length_over_the_dem(tmp_path):
    ground = dem(tmp_path / "dem.tif", lambda x, y: 400 - 0.3 * x)
    inputs = street(survey_m=[None] * 4, level_m=[402.0, None, None, None], base_ls=[0, 0, 0, 20])
    result = run("solvewater", **inputs, DEM=ground, HW_C_EXPR="120")
    loss = 1.1 * 10.667 * 800 * np.hypot(1, 0.3) * 0.02**1.852 / (120**1.852 * 0.15**4.871)
    assert at_nodes(result, "press_m")[3] == pytest.approx(242 - loss, abs=1e-3)
    assert at_nodes(result, "static_m")[3] == pytest.approx(242, abs=1e-3)
    assert at_nodes(result, "outflow_ls")[0] == pytest.approx(20)


def test_broken_rules_are_flagged_and_counted(tmp_path):
    ground = dem(tmp_path / "dem.tif", lambda x, y: np.where(abs(x - 600) < 30, 60, 10))
    inputs = street(
        pipes={"pn_bar": [3, 10, 10]}, base_ls=[0, 30, 1, 1], pmin_m=[None, None, 39, None]
    )
    result = run("solvewater", **inputs, DEM=ground)
    assert list(column(result["OUTPUT_PIPES"], "status")) == [
        "high_velocity,over_class",
        "ok",
        "suction",
    ]
    assert at_nodes(result, "status") == ["ok", "ok", "low_pressure", "ok"]
    assert result["VIOLATIONS"] == 3


def test_a_closed_pipe_carries_nothing_and_the_rest_is_solved():
    result = run("solvewater", **street(pipes={"closed": [0, 0, 1]}, base_ls=[0, 1, 1, 5]))
    assert column(result["OUTPUT_PIPES"], "q_ls") == pytest.approx([2, 1, 0])
    cut = by(result["OUTPUT_NODES"], "node_id")["C"]
    assert (cut["status"], cut["head_m"], cut["press_m"]) == ("no_source", None, None)
    assert "5.000 L/s of the demand of 7.000 L/s is unserved" in result.warnings


@pytest.mark.parametrize(("path", "status"), [(PATHS[1], "ok"), (PATHS[1][::-1], "reversed")])
def test_a_pressure_breaker_drawn_backwards_is_flagged(path, status):
    pipes = {"kind": [None, "pbv", None], "setting": [None, 5.0, None]}
    result = run("solvewater", **street([PATHS[0], path, PATHS[2]], pipes, base_ls=[1.0] * 4))
    assert by(result["OUTPUT_PIPES"], "pipe_id")["b"]["status"] == status


def test_a_source_pumps_its_supply():
    inputs = street(
        kind=[None, None, None, "source"], supply_ls=[None] * 3 + [10], level_m=[50, None, None, -5]
    )
    result = run("solvewater", **inputs)
    assert column(result["OUTPUT_PIPES"], "q_ls") == pytest.approx([-10] * 3)
    assert at_nodes(result, "hmt_m")[3] == pytest.approx(at_nodes(result, "head_m")[3] + 5)


def with_point(kind, paths=PATHS, **fields):
    own = {name: [None, None, value, None] for name, value in {"kind": kind, **fields}.items()}
    return street(paths, base_ls=[0, 0, 0, 10], **own)


@pytest.mark.parametrize("paths", [PATHS, [path[::-1] for path in PATHS]])
def test_a_pump_drawn_as_a_point_delivers_away_from_its_source(paths):
    plain = at_nodes(run("solvewater", **with_point(None)), "head_m")
    result = run("solvewater", **with_point("pump", paths, curve="0 40; 10 30; 20 0"))
    assert at_nodes(result, "head_m") == pytest.approx([*plain[:3], plain[3] + 30])
    pump = by(result["OUTPUT_PIPES"], "pipe_id")["B"]
    assert (pump["kind"], pump["q_ls"], pump["hloss_m"]) == (
        "pump",
        pytest.approx(10),
        pytest.approx(-30),
    )


def test_a_pump_that_stands_on_a_reservoir():
    nodes = points(
        [(0, 0), (0, 0), (800, 0)],
        node_id=["R", "pump", "C"],
        kind=["reservoir", "pump", None],
        level_m=[50, None, 70],
        power_kw=[None, 5, None],
        survey_m=[10] * 3,
    )
    pipes = lines([[(800, 0), (0, 0)]], diam_mm=[150])
    pump = by(run("solvewater", PIPES=pipes, NODES=nodes)["OUTPUT_PIPES"], "pipe_id")["pump"]
    assert -9.802 * pump["q_ls"] * pump["hloss_m"] == pytest.approx(5000, rel=1e-3)


def test_two_devices_in_one_place_are_refused():
    nodes = points(
        [(0, 0), (200, 0), (200, 0)],
        kind=[None, "cv", "prv"],
        level_m=[50, None, None],
        survey_m=[1] * 3,
    )
    with pytest.raises(QgsProcessingException, match="several pumps or valves"):
        run("solvewater", PIPES=street()["PIPES"], NODES=nodes)


def test_a_level_on_a_junction_is_not_passed_over():
    inputs = street(kind=[None, "junction", None, None], level_m=[50, 60, None, None])
    assert "feature 2 (A): level_m is ignored" in run("solvewater", **inputs).warnings


def test_valves_drawn_as_points():
    reduced = run("solvewater", **with_point("prv", setting=12.0))
    pressure, loss = (
        at_nodes(reduced, "press_m")[3],
        by(reduced["OUTPUT_PIPES"], "pipe_id")["c"]["hloss_m"],
    )
    assert pressure + loss == pytest.approx(12)
    assert at_nodes(run("solvewater", **with_point("valve", closed=True)), "head_m")[3] is None
    assert len(rows(run("solvewater", **with_point("valve"))["OUTPUT_PIPES"])) == 3
    assert at_nodes(run("solvewater", **with_point("pump")), "status")[2] == "ignored"


def test_a_point_between_equal_sources_follows_toward():
    inputs = with_point("pump", [PATHS[0], PATHS[1], PATHS[2][::-1]], curve="10 5")
    inputs["NODES"].dataProvider().changeAttributeValues({4: {2: 50.0}})
    with pytest.raises(QgsProcessingException, match=r"feature 3 \(B\).*`toward`: b, c"):
        run("solvewater", **inputs)
    result = run("solvewater", **inputs, TOWARD_EXPR="'b'")
    assert by(result["OUTPUT_PIPES"], "pipe_id")["a"]["q_ls"] < 0


@pytest.mark.parametrize(
    "point", [{"kind": None}, {"kind": "pump", "curve": "10 30"}, {"kind": "prv", "setting": 12.0}]
)
def test_running_again_on_a_result_changes_nothing(point):
    first = run("solvewater", **with_point(**point), PEAK_FACTOR=1.5)
    again = run(
        "solvewater", PIPES=first["OUTPUT_PIPES"], NODES=first["OUTPUT_NODES"], PEAK_FACTOR=1.5
    )
    for name in ("OUTPUT_PIPES", "OUTPUT_NODES"):
        assert rows(again[name]) == [pytest.approx(row) for row in rows(first[name])]


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        (
            {"level_m": [None] * 4, "head": [50] * 4},
            "no node on the pipes sets the water level.*LEVEL_M_EXPR",
        ),
        ({"pipes": {"diam_mm": [None, 100, 100]}}, "feature 1: there is no value of diam_mm"),
        ({"pipes": {"diam_mm": [0.15] * 3}}, r"\* 1000"),
        ({"pipes": {"kind": ["pump", None, None]}}, r"feature 1 \(a\): it needs a curve"),
        ({"pipes": {"kind": ["pump"] * 3, "curve": ["0 10; 5 20"] * 3}}, "must fall steadily"),
        ({"kind": ["tank", None, None, None], "floor_m": [60] * 4}, "must lie between"),
    ],
)
def test_bad_input_names_the_feature_and_the_cure(inputs, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("solvewater", **street(**inputs))


def test_a_demand_under_a_computed_name_is_not_passed_over():
    warnings = run("solvewater", **street(demand_ls=[0, 1, 1, 1])).warnings
    assert "no demand at all" in warnings
    assert "BASE_LS_EXPR" in warnings


def test_the_sample_town_conserves_its_people_and_closes_its_loops():
    result = run("solvewater", **town_inputs("water", size=0.25), DIAM_MM_EXPR="150")
    people = column(town_inputs("water", size=0.25)["CATCHMENTS"], "population").sum()
    assert column(result["OUTPUT_NODES"], "served_pop").sum() == pytest.approx(people)
    supplied = np.nansum(column(result["OUTPUT_NODES"], "outflow_ls"))
    assert column(result["OUTPUT_NODES"], "demand_ls").sum() == pytest.approx(supplied)
    pipes, loops = by(result["OUTPUT_PIPES"], "pipe_id"), rows(result["OUTPUT_LOOPS"])
    assert len(loops) == len(pipes) - len(rows(result["OUTPUT_NODES"])) + 1
    for loop in loops:
        steps = [(pipes[step[:-4]], int(step[-2] + "1")) for step in loop["pipes"].split(", ")]
        losses = [way * np.sign(pipe["q_ls"]) * pipe["hloss_m"] for pipe, way in steps]
        assert sum(losses) == pytest.approx(0, abs=1e-9)
        assert abs(loop["closure_m"]) < 1e-4


@pytest.mark.parametrize("seed", range(5))
def test_loops_are_independent_closed_and_short(seed):
    model = with_devices(town(200, seed, pipes_per_loop=2), seed)
    solution = solve(model)
    loops = find_loops(solution, Progress())
    incidence = np.zeros((len(loops), model.link_count))
    for row, loop in enumerate(loops):
        incidence[row, loop.links] = loop.senses
        net = np.bincount(model.end, incidence[row], model.node_count)
        net -= np.bincount(model.start, incidence[row], model.node_count)
        assert not net[~model.fixed].any()
        assert abs(loop.closure_m) < 1e-4
    unknowns = (~model.fixed & ~solution.cut_off).sum()
    assert np.linalg.matrix_rank(incidence) == len(loops) == (solution.state != 0).sum() - unknowns
    assert np.median([len(loop.links) for loop in loops]) == 4


def test_the_note_gives_the_method_and_the_figures(tmp_path):
    inputs = street(base_ls=[0, 0, 0, 12.5], pipes={"hw_c": [130] * 3})
    text = note_text(tmp_path, run("solvewater", **inputs))
    assert "10.667" in text
    assert "Hardy Cross" in text
    assert re.search(r"c +B +C +400.00 +150.0 +12.50 +0.71", text)
    assert "Kinematic viscosity" not in text
