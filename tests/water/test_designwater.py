"""designwater as users run it. EPANET or a closed form gives what is expected."""

import numpy as np
import pytest
from qgis.core import Qgis, QgsApplication, QgsProcessingException

from aep.tests.support.hill_towns import hill_town
from aep.tests.support.layers import by, column, dem, lines, points, rows, table
from aep.tests.support.running import run
from aep.tests.support.town import town_inputs
from aep.tests.support.water_design import HAZEN_WILLIAMS, confirm

SIZES = {"diam_mm": [50, 80, 100, 150, 200], "price": [5, 9, 12, 22, 35]}


def design(pipes, nodes, **parameters):
    usual = {**HAZEN_WILLIAMS, "CATALOGUE": table(**SIZES), "FIRE_FLOW_LS": 0, "EFFORT": 0}
    return run("designwater", PIPES=pipes, NODES=nodes, **{**usual, **parameters})


def row_of(count, spacing=1000, pipes=None, **nodes):
    """Nodes A, B, C... in a line, joined by pipes 1, 2..."""
    places = [(spacing * number, 0) for number in range(count)]
    ids = [str(number) for number in range(1, count)]
    return (
        lines(list(zip(places, places[1:])), pipe_id=ids, **(pipes or {})),
        points(places, node_id=list("ABCDEFGHIJKLMNOP"[:count]), **nodes),
    )


def one_pipe(base_ls=10.0, ground=0.0, pipes=None, **nodes):
    levels = {"level_m": [40.0, None], "survey_m": [30.0, ground]}
    return row_of(2, pipes=pipes, base_ls=[None, base_ls], **levels, **nodes)


def statuses(result):
    return {name: node["status"] for name, node in by(result["OUTPUT_NODES"], "node_id").items()}


# Over 1,000 m at C 130, 10 L/s loses 56.5 m in 80 mm, 19.1 m in 100 mm and 2.6 m in 150 mm,
# and 27 L/s loses 16.6 m in 150 mm and 4.1 m in 200 mm.
@pytest.mark.parametrize(
    ("parameters", "bore"),
    [
        ({}, 100),
        ({"MIN_PRESSURE_M": 21.5}, 150),
        ({"MAX_VELOCITY_MS": 1.2}, 150),
        ({"FIRE_FLOW_LS": 17}, 150),
        ({"FIRE_FLOW_LS": 17, "FIRE_PRESSURE_M": 25, "MIN_PRESSURE_M": 25}, 200),
        ({"FIRE_LS_EXPR": "17"}, 150),
        ({"FIRE_FLOW_LS": 17, "FIRE_LS_EXPR": "0"}, 100),
        ({"PMIN_M_EXPR": "38"}, 200),
        ({"MIN_BORE_MM": 120}, 150),
    ],
)
def test_each_rule_can_set_the_size(parameters, bore):
    result = design(*one_pipe(), **parameters)
    (pipe,) = rows(result["OUTPUT_PIPES"])
    assert (pipe["diam_mm"], result["VIOLATIONS"]) == (bore, 0)
    price = SIZES["price"][SIZES["diam_mm"].index(bore)]
    assert result["COST"] == pytest.approx(price * np.hypot(1000, 30))


def test_the_grade_line_clears_a_crest_between_nodes(tmp_path):
    ridge = dem(
        tmp_path / "dem.tif", lambda x, y: 0 * y + 35 * np.exp(-(((x % 1e4 - 500) / 80) ** 2))
    )
    network = row_of(2, level_m=[40.0, None], base_ls=[None, 9.0])
    assert column(design(*network, SURVEY_M_EXPR="0")["OUTPUT_PIPES"], "diam_mm") == 100
    result = design(*network, DEM=ridge)
    assert (column(result["OUTPUT_PIPES"], "diam_mm"), result["VIOLATIONS"]) == (150, 0)


def test_the_class_follows_the_pressure_at_rest_with_the_tank_full():
    levels = {"floor_m": [296.0, *[None] * 4], "overflow_m": [300.0, *[None] * 4]}
    network = row_of(
        5,
        kind=["tank", *[None] * 4],
        survey_m=[295.0, 220.0, 196.0, 100.0, 20.0],
        base_ls=[*[None] * 4, 3.0],
        **levels,
    )
    result = design(*network, CATALOGUE=None, MAX_PRESSURE_M=0)
    pipes = rows(result["OUTPUT_PIPES"])
    assert [pipe["pn_bar"] for pipe in pipes] == [10, 16, 20, 25]
    assert [pipe["status"] for pipe in pipes] == ["ok", "ok", "ok", "over_class"]
    assert all(p["diam_mm"] == pytest.approx(p["outer_mm"] - 2 * p["wall_mm"]) for p in pipes)


def test_a_kept_pipe_stays_and_costs_nothing(tmp_path):
    network = row_of(
        3,
        pipes={"keep": [True, False], "diam_mm": [110.0, 999.0]},
        level_m=[40.0, None, None],
        survey_m=[0.0] * 3,
        base_ls=[None, None, 10.0],
    )
    result = design(*network)
    assert column(result["OUTPUT_PIPES"], "diam_mm").tolist() == [110, 150]
    assert result["COST"] == pytest.approx(22_000)
    confirm(result, tmp_path, fire_ls=0)


def test_the_new_pipes_of_a_loop_draw_water_away_from_a_kept_pipe_that_would_be_too_fast(tmp_path):
    """With the widest sizes, the kept pipe on the short way would pass its limit."""
    paths = [[(0, 0), (300, 0)], [(300, 0), (310, 0)], [(0, 0), (0, 800), (310, 800), (310, 0)]]
    pipes = lines(paths, keep=[False, True, False], diam_mm=[None, 50.0, None])
    nodes = points([(0, 0), (300, 0), (310, 0)], level_m=[40.0, None, None], base_ls=[0, 0, 25])
    result = design(pipes, nodes, SURVEY_M_EXPR="0")
    assert result["VIOLATIONS"] == 0
    confirm(result, tmp_path, fire_ls=0)


def test_a_line_of_many_pipes_narrows_downstream():
    """The cheapest blend of 80 and 100 mm loses the 20 m that are to spare."""
    cuts = np.sort(np.random.default_rng(0).uniform(0, 600, 39))
    places = [(x, 0) for x in (0, *cuts, 600)]
    nodes = points(places, level_m=[40.0, *[None] * 40], base_ls=[*[None] * 40, 10.0])
    pipes = lines(list(zip(places[1:], places)))
    result = design(pipes, nodes, SURVEY_M_EXPR="0", MAX_VELOCITY_MS=0)
    bores = column(result["OUTPUT_PIPES"], "diam_mm").tolist()
    assert bores == sorted(bores, reverse=True)
    thin_m = (20 - 600 * 0.0191) / (0.0565 - 0.0191)
    assert result["COST"] == pytest.approx(12 * 600 - 3 * thin_m, rel=0.01)
    assert result["VIOLATIONS"] == 0


@pytest.mark.parametrize("seed", range(1, 5))
def test_of_two_designs_of_one_cost_the_wide_pipe_comes_first(seed):
    """Two pipes of 100 mm lose 38 m, and one of 100 with one of 150 loses 22 m in either order."""
    nodes = {"level_m": [50.0, None, None], "base_ls": [None, 0.01, 10.0], "survey_m": [0.0] * 3}
    result = design(*row_of(3, **nodes), SEED=seed)
    assert column(result["OUTPUT_PIPES"], "diam_mm").tolist() == [150, 100]


def test_a_kept_pipe_needs_its_bore():
    with pytest.raises(QgsProcessingException, match="diam_mm"):
        design(*one_pipe(pipes={"keep": [True]}))


@pytest.mark.parametrize(
    ("network", "reason"),
    [
        ({"ground": 25.0}, "too_high"),
        ({"pipes": {"keep": [True], "diam_mm": [95.0]}}, "kept_too_small"),
        ({"base_ls": 40.0, "ground": 15.0}, "too_far"),
    ],
)
def test_a_node_that_no_sizing_can_serve_says_why(network, reason):
    assert statuses(design(*one_pipe(**network))) == {"A": "ok", "B": f"low_pressure,{reason}"}


def test_a_node_that_is_too_high_does_not_swell_the_rest():
    nodes = {"level_m": [40.0, None, None], "base_ls": [None, 1.0, 1.0]}
    result = design(*row_of(3, 100, survey_m=[30.0, 25.0, 0.0], **nodes))
    assert column(result["OUTPUT_PIPES"], "diam_mm").tolist() == [50, 50]
    assert "5.0 m higher" in result.warnings


def test_a_fire_that_no_sizing_can_give_is_flagged():
    result = design(*one_pipe(), FIRE_FLOW_LS=200)
    assert statuses(result)["B"] == "fire_short"
    assert column(result["OUTPUT_PIPES"], "diam_mm") == 100


def test_a_piece_with_no_source_is_flagged_and_the_rest_designed():
    pipes = lines([[(0, 0), (1000, 0)], [(0, 500), (300, 500)]])
    places = [(0, 0), (1000, 0), (0, 500), (300, 500)]
    nodes = points(places, level_m=[40.0, *[None] * 3], base_ls=[None, 10.0, None, 1.0])
    result = design(pipes, nodes, SURVEY_M_EXPR="0", FIRE_FLOW_LS=1)
    found = [(pipe["diam_mm"], pipe["status"]) for pipe in rows(result["OUTPUT_PIPES"])]
    assert found == [(100, "ok"), (50, "no_source")]


def tank_in_line(first="reservoir", level=100.0, **nodes):
    return row_of(
        3,
        kind=[first, "tank", None],
        level_m=[level, None, None],
        floor_m=[None, 80.0, None],
        overflow_m=[None, 84.0, None],
        survey_m=[level, 80.0, 40.0],
        base_ls=[None, None, 4.0],
        **nodes,
    )


@pytest.mark.parametrize(
    ("parameters", "inflow"),
    [({}, 4), ({"SUPPLY_HOURS": 12}, 8), ({"INFLOW_LS_EXPR": "15"}, 15)],
)
def test_a_tank_in_line_fills_at_its_overflow_and_serves_from_its_floor(
    parameters, inflow, tmp_path
):
    result = design(*tank_in_line(), PEAK_FACTOR=2.5, FIRE_FLOW_LS=17, **parameters)
    assert column(result["OUTPUT_PIPES"], "q_ls") == pytest.approx([inflow, 10, inflow])
    assert column(result["OUTPUT_PIPES"], "zone").tolist() == [1, 2, 1]
    tank = by(result["OUTPUT_NODES"], "node_id")["B"]
    assert (tank["head_m"], result["VIOLATIONS"]) == (80, 0)
    assert tank["inlet_m"] >= 84
    assert column(result["OUTPUT_PIPES"], "diam_mm")[0] == {4: 80, 8: 100, 15: 150}[inflow]
    confirm(result, tmp_path)


def test_a_tank_above_its_supply_is_flagged():
    assert statuses(design(*tank_in_line(level=82.0)))["B"] == "tank_unfilled,too_high"


def test_a_source_pumps_to_the_overflow_in_pipe_of_a_class_that_bears_it():
    network = tank_in_line("source", -10.0, supply_ls=[5.0, None, None])
    result = design(*network, CATALOGUE=None)
    main, source = rows(result["OUTPUT_PIPES"])[0], rows(result["OUTPUT_NODES"])[0]
    assert source["hmt_m"] == pytest.approx(94 + main["hloss_m"])
    assert source["hmt_m"] > 102
    assert (main["pn_bar"], result["VIOLATIONS"]) == (16, 0)


def test_a_second_tank_that_can_serve_the_town_floats_on_it():
    nodes = {"level_m": [40.0, None, 39.0], "base_ls": [None, 20.0, None]}
    result = design(*row_of(3, kind=["tank", None, "tank"], survey_m=[35.0, 0.0, 35.0], **nodes))
    assert column(result["OUTPUT_PIPES"], "diam_mm").tolist() == [100, 100]
    assert result["VIOLATIONS"] == 0


def test_a_lower_tank_that_holds_the_head_down_is_named():
    nodes = {"level_m": [40.0, None, None, 30.0], "base_ls": [None, 1.0, 5.0, None]}
    pipes = {"keep": [True] * 3, "diam_mm": [80.0, 100.0, 100.0]}
    kinds, ground = ["tank", None, None, "tank"], [35.0, 18.0, 0.0, 25.0]
    result = design(*row_of(4, pipes=pipes, kind=kinds, survey_m=ground, **nodes))
    assert statuses(result)["B"] == "low_pressure,drawn_down"
    # Once the lower tank is full, the higher one's level stands everywhere.
    assert by(result["OUTPUT_NODES"], "node_id")["C"]["static_m"] == pytest.approx(40, abs=0.01)


@pytest.mark.parametrize(("level", "advice"), [(22.0, "tank_draws"), (10.0, "idle_tank")])
def test_a_second_tank_that_only_takes_water_or_plays_no_part_is_pointed_out(level, advice):
    nodes = {"level_m": [40.0, None, level], "base_ls": [None, 1.0, None]}
    result = design(*row_of(3, kind=["tank", None, "tank"], survey_m=[35.0, 0.0, 5.0], **nodes))
    assert by(result["OUTPUT_NODES"], "node_id")["C"]["advice"] == advice


def test_a_low_node_on_the_way_to_high_ground_cannot_be_zoned():
    nodes = {"level_m": [100.0, None, None], "base_ls": [None, 1.0, 1.0]}
    result = design(*row_of(3, survey_m=[95.0, 0.0, 70.0], **nodes), PRESSURE_ZONES=1)
    assert statuses(result) == {"A": "ok", "B": "high_pressure,no_zone", "C": "ok"}


def hillside():
    """Two streets down a slope of 150 m, with cross streets."""
    places = [(x, y) for x in range(0, 1100, 100) for y in (0, 100)]
    streets = [[(x, y), (x + 100, y)] for x, y in places[:-2]]
    streets += [[(x, 0), (x, 100)] for x in range(0, 1100, 200)]
    nodes = points(
        [(-300, 0), *places],
        level_m=[200.0, *[None] * len(places)],
        survey_m=[198.0, *(170 - 0.15 * x for x, _ in places)],
        base_ls=[None, *[0.4] * len(places)],
    )
    return lines([[(-300, 0), (0, 0)], *streets]), nodes


def test_reducing_valves_bring_a_hillside_within_its_pressures(tmp_path):
    assert design(*hillside())["VIOLATIONS"] == 16
    result = design(*hillside(), PRESSURE_ZONES=1, FIRE_FLOW_LS=17)
    assert result["VIOLATIONS"] == 0
    confirm(result, tmp_path)
    assert column(result["OUTPUT_PIPES"], "kind").tolist().count("prv") <= 8

    again = design(
        result["OUTPUT_PIPES"], result["OUTPUT_NODES"], PRESSURE_ZONES=1, FIRE_FLOW_LS=17
    )
    assert len(rows(again["OUTPUT_PIPES"])) == len(rows(result["OUTPUT_PIPES"]))
    assert again["COST"] == pytest.approx(result["COST"])


def test_break_pressure_tanks_keep_a_long_fall_within_the_class(tmp_path):
    network = row_of(2, 5000, level_m=[501.0, None], survey_m=[500.0, 100.0], base_ls=[None, 3.0])
    result = design(*network, CATALOGUE=table(**SIZES, pn_bar=[16] * 5), PRESSURE_ZONES=2)
    assert result["VIOLATIONS"] == 0
    nodes = by(result["OUTPUT_NODES"], "node_id")
    tanks = [pipe for pipe in rows(result["OUTPUT_PIPES"]) if pipe["advice"] == "break_tank"]
    levels = sorted([501, 100, *(nodes[tank["to_node"]]["ground_m"] for tank in tanks)])
    assert len(tanks) == 3
    assert np.diff(levels).max() <= 163.2
    confirm(result, tmp_path, fire_ls=0)


def test_the_sample_town_holds_at_the_peak_and_in_every_fire_and_repeats(tmp_path):
    inputs = {**town_inputs("water"), **HAZEN_WILLIAMS, "EFFORT": 0}
    result = run("designwater", **inputs)
    assert result["VIOLATIONS"] == 0
    confirm(result, tmp_path)
    earlier = {"PIPES": result["OUTPUT_PIPES"], "NODES": result["OUTPUT_NODES"]}
    assert run("designwater", **{**inputs, **earlier})["COST"] == pytest.approx(result["COST"])
    assert run("fireflow", **earlier, SETTINGS=result["OUTPUT_SETTINGS"])["VIOLATIONS"] == 0


@pytest.mark.parametrize("seed", [0, 5, 7, 10, 19, 31, 56])
def test_a_random_town_keeps_each_rule_or_flags_it(seed, tmp_path):
    inputs = hill_town(seed, tmp_path)
    confirm(run("designwater", **inputs), tmp_path, fire_ls=inputs["FIRE_FLOW_LS"])


@pytest.mark.parametrize("name", ["designwater", "fireflow"])
def test_the_duration_is_an_advanced_parameter(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"aep:{name}")
    flags = algorithm.parameterDefinition("DURATION_H").flags()
    assert flags & Qgis.ProcessingParameterFlag.Advanced
