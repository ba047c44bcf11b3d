"""The engineering rules on the output of pumped and gravity mains."""

import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from aep.tests.mains import oracles
from aep.tests.mains.routes import along, catalogue, design, one_main, rising_main, tree
from aep.tests.support.layers import by, column, lines, points, rows, table
from aep.tests.support.running import run

BAR_M = 1e5 / 9810
SIZES = {80: 19, 100: 24, 125: 33, 150: 41, 200: 62, 250: 88}


def on_profile(tmp_path, distances, levels, start, end):
    nodes = {"start": ((0, 0), start), "end": ((distances[-1], 0), end)}
    return {**tree(nodes, [("start", "end")]), "DEM": along(tmp_path, distances, levels)}


def over_a_crest(tmp_path):
    well = {"kind": "source", "level_m": 80.0, "supply_ls": 20.0}
    return on_profile(tmp_path, [0, 1000, 2000], [100, 330, 250], well, {"level_m": 255.0})


def down_a_mountain(tmp_path):
    ends = {"level_m": 702.0}, {"kind": "tank", "level_m": 203.0, "inflow_ls": 12.0}
    return on_profile(tmp_path, [0, 2000, 2600, 6000], [700, 420, 470, 200], *ends)


def placed(found, what):
    return [node for node in found.nodes.values() if node["placed"] == what]


def test_the_pump_lifts_over_a_crest_above_the_tank(tmp_path):
    found = design(
        "pumpedmain", **over_a_crest(tmp_path), CATALOGUE=catalogue({150: 41}), BREAK_TANKS=False
    )
    assert found.pipes[0]["status"] == "drains"
    loss_m = oracles.gradient(20, 150) * np.hypot(1000, 230)
    assert found.nodes["start"]["hmt_m"] == pytest.approx(250 + loss_m, abs=0.05)
    assert found.nodes["end"]["advice"] == "spare_head"
    assert [(row["fitting"], round(row["at_m"])) for row in rows(found["OUTPUT_FITTINGS"])] == [
        ("air_valve", 1000)
    ]


@pytest.mark.parametrize(
    ("name", "make"), [("pumpedmain", over_a_crest), ("gravitymain", down_a_mountain)]
)
def test_each_stretch_has_the_class_that_it_needs(tmp_path, name, make):
    inputs = make(tmp_path)
    found = design(name, **inputs, PIPE_MATERIAL=0, SURGE_MARGIN_M=5)
    assert len({pipe["pn_bar"] for pipe in found.pipes}) >= 3
    for pipe in found.pipes:
        at_rest = pipe["rest_m"] - oracles.profile(pipe, inputs["DEM"], 1)[1].min()
        greatest_m = max(oracles.pressures(pipe, inputs["DEM"]).max(), at_rest) + 1
        assert pipe["test_bar"] == pytest.approx(1.5 * greatest_m / BAR_M, abs=0.02)
        assert greatest_m + 5 <= pipe["pn_bar"] * BAR_M + 0.05
    assert found["VIOLATIONS"] == 0


def test_a_lift_beyond_every_class_is_flagged():
    found = design("pumpedmain", **rising_main(10, 2000, 300), PIPE_MATERIAL=0)
    assert (found.pipes[0]["status"], found.pipes[0]["pn_bar"]) == ("over_class", 25)
    assert found.pipes[0]["v_ms"] > 0.4
    assert found.pipes[-1]["status"] == "ok"


def test_sizes_over_the_velocity_limit_stay_in_the_table_marked():
    found = design(
        "pumpedmain", **rising_main(20, 500, 30), CATALOGUE=catalogue(SIZES), ENERGY_PRICE=0
    )
    sizes = by(found["OUTPUT_COSTS"], "diam_mm")
    assert [row["status"] for row in sizes.values()] == ["high_velocity"] * 2 + ["ok"] * 4
    assert found.pipes[0]["diam_mm"] == 125


def test_guides():
    found = design("pumpedmain", **rising_main(40, 500, 30), ENERGY_PRICE=0.2, IRON_PRICE_KG=2)
    row = rows(found["OUTPUT_COSTS"])[0]
    guides = [row[f"{name}_mm"] for name in ("bonnin", "bresse", "munier", "vibert")]
    assert guides == pytest.approx([200, 300, 280, 1547 * 0.1**0.154 * 0.04**0.46])


@pytest.mark.parametrize(
    ("start_h", "price"), [(None, (8 * 1 + 4 * 2) / 12), (12, (5 * 2 + 5 * 5 + 2) / 12)]
)
def test_time_of_day_tariff_with_charges(start_h, price):
    tariff = table(from_h=[22.0, 6.0, 17.0], price=[1.0, 2.0, 5.0])
    charges = {"FIXED_CHARGE": 300, "POWER_CHARGE": 40, "STATION_LOSS_M": 2}
    pumping = {"TARIFF": tariff, "PUMP_HOURS": 12, "PUMP_START_H": start_h}
    found = design("pumpedmain", **rising_main(20, 500, 30), **pumping, **charges, PER_EURO=10)
    power_kw = 9.81 * 0.02 * (32 + found.pipes[0]["hloss_m"]) / 0.75
    assert found.nodes["start"]["year_cost"] == pytest.approx(power_kw * (4380 * price + 40) + 300)


def at(x, level_m, y=0, **fields):
    return (x, y), {"survey_m": float(level_m), "level_m": float(level_m), **fields}


def junction(x, ground_m, y=0, **fields):
    return (x, y), {"survey_m": float(ground_m), **fields}


@pytest.mark.parametrize(
    "relay",
    [{"kind": "tank"}, {"kind": "tank", "supply_ls": 20.0}, {"kind": "source", "supply_ls": 20.0}],
)
def test_a_relay_station_pumps_the_water_on(relay):
    nodes = {
        "a": at(0, 100, kind="source", supply_ls=20.0),
        "b": at(900, 190, **relay),
        "c": at(1500, 260),
    }
    found = design(
        "pumpedmain", **tree(nodes, [("b", "a"), ("b", "c")]), CATALOGUE=catalogue({150: 41})
    )
    losses = oracles.gradient(20, 150) * np.hypot([900, 600], [90, 70])
    assert [found.nodes[name]["hmt_m"] for name in "ab"] == pytest.approx(np.add([90, 70], losses))
    assert [(pipe["from_node"], pipe["q_ls"]) for pipe in found.pipes] == [("a", 20), ("b", 20)]


def test_a_source_in_a_tank_is_a_relay():
    nodes = {
        "a": at(0, 100, kind="source", supply_ls=20.0),
        "sump": at(900, 190, kind="tank"),
        "b": ((900, 0), {"kind": "source", "level_m": 187.0, "supply_ls": 15.0}),
        "c": at(1500, 260),
    }
    found = design(
        "pumpedmain", **tree(nodes, [("a", "b"), ("b", "c")]), CATALOGUE=catalogue({150: 41})
    )
    assert found.nodes["b"]["hmt_m"] == pytest.approx(73 + found.pipes[1]["hloss_m"])
    assert found.pipes[0]["head_dn_m"] == pytest.approx(190)
    assert found.pipes[1]["q_ls"] == 15


def test_a_relay_that_pumps_more_than_it_receives_is_named():
    nodes = {
        "a": at(0, 100, kind="source", supply_ls=20.0),
        "b": at(900, 190, kind="tank", supply_ls=30.0),
        "c": at(1500, 260),
    }
    found = design("pumpedmain", **tree(nodes, [("a", "b"), ("b", "c")]))
    assert "(b): it sends on 30 L/s but receives 20 L/s" in found.warnings


def forked(**second):
    nodes = {
        "a": at(0, 100, kind="source", supply_ls=30.0),
        "j": junction(500, 120, base_ls=2.0),
        "low": at(900, 140, 300, inflow_ls=10.0),
        "high": at(1000, 180, **second),
    }
    return tree(nodes, [("a", "j"), ("j", "low"), ("j", "high")])


def test_one_station_fills_two_tanks():
    found = design("pumpedmain", **forked())
    assert [pipe["q_ls"] for pipe in found.pipes] == pytest.approx([30, 10, 18])
    assert found.nodes["high"]["excess_m"] == pytest.approx(0, abs=1e-9)
    assert found.nodes["low"]["excess_m"] > 0
    with pytest.raises(
        QgsProcessingException, match="30 L/s enter the main here, but 17 L/s leave"
    ):
        design("pumpedmain", **forked(inflow_ls=5.0))


def test_springs_join_by_gravity():
    nodes = {
        "a": at(0, 160, kind="source", supply_ls=6.0),
        "b": at(0, 150, 400, kind="source", supply_ls=4.0),
        "j": junction(600, 120),
        "t": at(2000, 110),
    }
    found = design("gravitymain", **tree(nodes, [("a", "j"), ("b", "j"), ("t", "j")]))
    assert found.pipes[-1]["q_ls"] == pytest.approx(10)
    assert found.nodes["t"]["head_m"] == pytest.approx(110, abs=1e-3)
    assert all(found.nodes[name]["head_m"] <= found.nodes[name]["level_m"] + 1e-6 for name in "ab")
    assert found["VIOLATIONS"] == 0


@pytest.mark.parametrize("name", ["pumpedmain", "gravitymain"])
def test_a_high_spring_is_held_back_where_it_meets_a_low_one(name):
    nodes = {
        "high": at(0, 260, kind="reservoir", supply_ls=6.0),
        "low": at(300, 150, 400, kind="reservoir", supply_ls=4.0),
        "j": junction(600, 120),
        "t": at(2000, 110, kind="tank"),
    }
    links = [("high", "j"), ("low", "j"), ("t", "j")]
    found = design(name, **tree(nodes, links), CATALOGUE=catalogue(SIZES))
    arriving_m = 260 - oracles.gradient(6, 80) * np.hypot(600, 140)
    joint = found.nodes["j"]
    assert joint["excess_m"] == pytest.approx(arriving_m - joint["head_m"])
    assert (joint["advice"], found["VIOLATIONS"]) == ("spare_head", 0)
    assert {pipe["regime"] for pipe in found.pipes} == {"gravity"}


def test_joined_springs_get_break_tanks_below_their_junction():
    nodes = {
        "a": at(0, 520, kind="source", supply_ls=6.0),
        "b": at(0, 510, 400, kind="source", supply_ls=4.0),
        "j": junction(600, 480),
        "t": at(4000, 250),
    }
    route = tree(nodes, [("a", "j"), ("b", "j"), ("t", "j")])
    found = design("gravitymain", **route, CATALOGUE=catalogue(SIZES, pn_bar=[10.0] * 6))
    assert (len(placed(found, "break_tank")), found["VIOLATIONS"]) == (2, 0)


def test_a_buried_tank_adds_nothing_to_the_pump_head():
    tank = {"level_m": 150.0, "survey_m": 151.5}
    well = {"kind": "source", "level_m": 100.0, "survey_m": 103.0, "supply_ls": 20.0}
    found = design("pumpedmain", **one_main(1750, well, tank), CATALOGUE=catalogue({200: 62}))
    assert found.nodes["start"]["hmt_m"] == pytest.approx(50 + 1750 * oracles.gradient(20, 200))


def test_break_tanks_keep_the_pressure_at_rest_and_spare_the_crest(tmp_path):
    inputs = down_a_mountain(tmp_path)
    sizes = catalogue(SIZES, pn_bar=[16.0] * 6)
    found = design("gravitymain", **inputs, CATALOGUE=sizes, MIN_PRESSURE_M=5)
    levels = sorted((node["level_m"] for node in placed(found, "break_tank")), reverse=True)
    # 500 m at 162 m a step takes three tanks, and the one before the crest must stand above it.
    assert len(levels) == 3
    assert -np.diff([702, *levels, 200]).min() <= 16 * BAR_M
    assert all(oracles.pressures(pipe, inputs["DEM"]).min() > -1.01 for pipe in found.pipes)
    assert found["VIOLATIONS"] == 0


def test_a_siphon_too_deep_for_any_class_is_flagged_and_gets_no_tank(tmp_path):
    ends = {"level_m": 502.0}, {"level_m": 480.0, "inflow_ls": 10.0}
    found = design("gravitymain", **on_profile(tmp_path, [0, 1500, 3000], [500, 150, 478], *ends))
    assert not placed(found, "break_tank")
    assert {pipe["status"] for pipe in found.pipes} == {"ok", "over_class"}
    assert sum(pipe["washouts"] for pipe in found.pipes) == 1


def test_too_little_head_says_how_much(tmp_path):
    ends = {"level_m": 101.0}, {"level_m": 60.0, "inflow_ls": 10.0}
    found = design(
        "gravitymain", **on_profile(tmp_path, [0, 500, 1000, 2000], [100, 80, 110, 58], *ends)
    )
    missing_m = float(re.search(r"grade line is (\S+) m too low", found.warnings)[1])
    assert missing_m == pytest.approx(110 - 101, abs=0.5)
    assert "Raise the source" in found.warnings
    assert max(pipe["diam_mm"] for pipe in found.pipes) < 250


def test_a_tank_above_its_source_is_flagged():
    ends = (
        {"level_m": 100.0, "survey_m": 98.0},
        {"level_m": 104.0, "survey_m": 90.0, "inflow_ls": 10.0},
    )
    found = design("gravitymain", **one_main(1000, *ends))
    assert found.nodes["end"]["status"] == found.pipes[-1]["status"] == "low_pressure"


def test_next_to_a_tank_the_grade_line_need_only_clear_the_pipe(tmp_path):
    ends = {"level_m": 201.0}, {"level_m": 152.0, "inflow_ls": 15.0}
    inputs = on_profile(tmp_path, [0, 400, 2600, 3000], [200, 150, 120, 150], *ends)
    found = design("gravitymain", **inputs, CATALOGUE=catalogue(SIZES), MIN_PRESSURE_M=10)
    pressure_m = np.concatenate([oracles.pressures(pipe, inputs["DEM"]) for pipe in found.pipes])
    assert pressure_m.min() > -1
    assert pressure_m[80:-110].min() > 10 - 0.05
    assert found.nodes["end"]["head_m"] == pytest.approx(152, abs=0.5)
    assert found["VIOLATIONS"] == 0
    waived = design(
        "gravitymain", **inputs, CATALOGUE=catalogue(SIZES), MIN_PRESSURE_M=10, TANK_REACH_M=200
    )
    assert {pipe["diam_mm"] for pipe in waived.pipes} == {100, 125}


def test_size_changes_after_whole_pipes():
    ends = {"level_m": 130.0, "survey_m": 100.0}, {"survey_m": 100.0, "base_ls": 15.0}
    found = design(
        "gravitymain", **one_main(3000, *ends), CATALOGUE=catalogue(SIZES), PIPE_LENGTH_M=6
    )
    assert found.pipes[0]["laid_m"] / 6 == pytest.approx(round(found.pipes[0]["laid_m"] / 6))
    assert 0 <= found.nodes["end"]["press_m"] < 0.2


@pytest.mark.parametrize("name", ["pumpedmain", "gravitymain"])
def test_kept_closed_dead_and_stray_pipes(name):
    nodes = {
        "a": at(0, 150 if name == "gravitymain" else 90, kind="source", supply_ls=10.0),
        "j": junction(500, 100),
        "t": at(1000, 120),
        "dead": junction(500, 170, 300),
        "x": junction(0, 100, 900),
        "y": junction(500, 100, 900, base_ls=3.0),
    }
    links = [("a", "j"), ("j", "t"), ("j", "dead"), ("dead", "t"), ("x", "y")]
    given = {
        "keep": [True, None, None, None, None],
        "diam_mm": [111.0] * 5,
        "closed": [0, 0, 0, 1, 0],
    }
    found = design(name, **tree(nodes, links, **given), CATALOGUE=catalogue(SIZES))
    pipes = by(found["OUTPUT_PIPES"], "pipe_id")
    assert (pipes["a-j"]["diam_mm"], pipes["a-j"]["cost"]) == (111, 0)
    assert (pipes["j-dead"]["diam_mm"], pipes["j-dead"]["advice"]) == (80, "no_flow")
    assert (pipes["dead-t"]["q_ls"], pipes["dead-t"]["status"]) == (0, "ok")
    assert pipes["x-y"]["status"] == found.nodes["y"]["status"] == "no_source"
    assert "3 L/s are not served" in found.warnings
    assert found.nodes["t"]["head_m"] >= 120 - 1e-3


@pytest.mark.parametrize(
    ("name", "nodes", "links", "message"),
    [
        ("gravitymain", {"a": at(0, 150), "b": at(500, 100)}, ["ab"], "flow is not known"),
        ("gravitymain", {"a": at(0, 150), "b": junction(500, 100)}, ["ab"], "no water flows"),
        ("gravitymain", {"a": junction(0, 150), "b": junction(500, 100)}, ["ab"], "Fill level_m"),
        ("pumpedmain", {"a": at(0, 50, kind="source"), "b": at(500, 99)}, ["ab"], "Fill supply_ls"),
        (
            "pumpedmain",
            {"a": at(0, 50, supply_ls=5.0), "b": at(500, 99), "c": at(0, 90, 500)},
            ["ab", "bc", "ca"],
            "closes a loop",
        ),
        (
            "pumpedmain",
            {"a": at(0, 50, kind="source", supply_ls=5.0), "b": at(500, 99), "c": at(0, 90, 500)},
            ["ab", "ac"],
            "cannot be shared",
        ),
    ],
)
def test_incomplete_mains_say_what_to_fill(name, nodes, links, message):
    with pytest.raises(QgsProcessingException, match=message):
        design(name, **tree(nodes, links))


def test_thrust_and_cathodic_protection():
    found = design(
        "pumpedmain",
        PIPES=lines(
            [[(0, 0), (400, 0), (400, 300)], [(400, 300), (800, 700)]], soil_ohm_m=[20.0, 80.0]
        ),
        NODES=points(
            [(0, 0), (400, 300), (800, 700)],
            survey_m=[100.0] * 3,
            level_m=[98.0, None, 140.0],
            supply_ls=[30.0, None, None],
        ),
        CATALOGUE=catalogue({200: 62}, material=["Fonte ductile"]),
    )
    assert column(found["OUTPUT_FITTINGS"], "angle_deg") == pytest.approx([90, 45])
    pressure_m = 41 + oracles.gradient(30, 200) * (300 + 400 * np.sqrt(2))
    thrust_kn = 1.5 * 9.81 * pressure_m * np.pi * 0.01 * np.sqrt(2)
    assert rows(found["OUTPUT_FITTINGS"])[0]["thrust_kn"] == pytest.approx(thrust_kn)
    assert [pipe["cathodic"] for pipe in found.pipes] == [True, False]


@pytest.mark.parametrize(
    ("name", "make"), [("pumpedmain", over_a_crest), ("gravitymain", down_a_mountain)]
)
def test_a_result_is_designed_again_from_the_bare_route(tmp_path, name, make):
    inputs = {**make(tmp_path), "PIPE_MATERIAL": 0}
    first = design(name, **inputs)
    again = {**inputs, "PIPES": first["OUTPUT_PIPES"], "NODES": first["OUTPUT_NODES"]}
    for changed in ({}, {"ROUGH_MM": 2, "MINOR_PCT": 30, "PIPE_MATERIAL": 2}, {"HEADLOSS_LAW": 1}):
        fresh, second = design(name, **inputs | changed), design(name, **again | changed)
        assert len(second.pipes) == len(fresh.pipes)
        for ours, theirs in zip(second.pipes, fresh.pipes):
            common = {key: value for key, value in theirs.items() if key != "shape"}
            assert {key: ours[key] for key in common} == pytest.approx(common, abs=1e-4)
        assert set(second.nodes) == set(fresh.nodes)


def test_the_pieces_of_a_line_with_a_branch_keep_their_ids_when_designed_again():
    inputs = {
        "PIPES": lines([[(0, 0), (4000, 0)], [(2000, 0), (2000, 900)]], pipe_id=["a", "b"]),
        "NODES": points(
            [(0, 0), (2000, 0), (4000, 0), (2000, 900)],
            level_m=[200.0, None, None, None],
            survey_m=[185.0, 170.0, 130.0, 150.0],
            base_ls=[None, None, 20.0, 8.0],
        ),
    }
    first = design("gravitymain", **inputs)
    again = design("gravitymain", PIPES=first["OUTPUT_PIPES"], NODES=first["OUTPUT_NODES"])
    ids = [pipe["pipe_id"] for pipe in first.pipes]
    assert "a.3" in ids
    assert [pipe["pipe_id"] for pipe in again.pipes] == ids


def test_a_result_in_a_shapefile_is_designed_again_from_the_bare_route(tmp_path):
    inputs = down_a_mountain(tmp_path)
    files = {"PIPES": tmp_path / "pipes.shp", "NODES": tmp_path / "nodes.shp"}
    design("gravitymain", **inputs, **{f"OUTPUT_{name}": path for name, path in files.items()})
    fresh, again = (design("gravitymain", **i, PIPE_MATERIAL=2) for i in (inputs, inputs | files))
    assert again["COST"] == pytest.approx(fresh["COST"])
    assert set(again.nodes) == set(fresh.nodes)


def test_a_pumped_main_exported_to_epanet_has_the_same_flow_and_head(tmp_path):
    found = design("pumpedmain", **rising_main(20, 3000, 50), **oracles.AS_EPANET)
    layers = {name: found[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
    assert run("exportepanet", **layers, OUTPUT=tmp_path / "main.inp").warnings == ""
    solved = oracles.solve_epanet(tmp_path / "main.inp")
    assert solved.flow["main"] == pytest.approx(20)
    assert solved.head["start"] == pytest.approx(found.nodes["start"]["head_m"], abs=0.01)


def test_a_relay_with_no_inflow_takes_what_the_other_tank_leaves():
    nodes = {
        "a": at(0, 100, kind="source", supply_ls=30.0),
        "low": at(900, 140, 300, inflow_ls=10.0),
        "relay": at(1000, 180),
        "far": junction(2000, 120, base_ls=5.0),
    }
    found = design("pumpedmain", **tree(nodes, [("a", "low"), ("a", "relay"), ("relay", "far")]))
    assert found.nodes["relay"]["demand_ls"] == pytest.approx(20 - 5)


def aqueduct(tmp_path, distances, levels, tank_m):
    ends = {"level_m": levels[0] - 0.5}, {"level_m": tank_m, "inflow_ls": 150.0}
    inputs = on_profile(tmp_path, distances, levels, *ends)
    return design("gravitymain", **inputs, CONVEYANCE=1), inputs["DEM"]


def test_an_aqueduct_runs_calmly_under_the_ground(tmp_path):
    found, dem = aqueduct(tmp_path, [0, 2000, 2300, 4000], [100.0, 96.0, 80.0, 77.0], 73.0)
    assert len(placed(found, "drop")) >= 3
    for pipe, following in zip(found.pipes, found.pipes[1:]):
        assert following["inv_up_m"] <= pipe["inv_dn_m"] + 1e-9
    for pipe in found.pipes:
        bore, angle = pipe["diam_mm"] / 1000, 2 * np.arccos(1 - 2 * pipe["fill"])
        area = bore**2 / 8 * (angle - np.sin(angle))
        slope = (pipe["inv_up_m"] - pipe["inv_dn_m"]) / pipe["length_m"]
        assert 70 * area * (2 * area / bore / angle) ** (2 / 3) * slope**0.5 == pytest.approx(0.15)
        assert 0.15 / area / np.sqrt(9.81 * area / (bore * np.sin(angle / 2))) <= 0.9
        ground_m = oracles.profile(pipe, dem, 1)[1]
        depth_m = ground_m - np.linspace(pipe["inv_up_m"], pipe["inv_dn_m"], len(ground_m))
        assert 1 + bore - 0.02 <= depth_m.min() <= depth_m.max() <= 6.02
    assert found.nodes["end"]["head_m"] >= 73
    assert found["VIOLATIONS"] == 0


def test_an_aqueduct_across_a_valley_is_flagged(tmp_path):
    found, _ = aqueduct(tmp_path, [0, 1000, 2000], [100.0, 70.0, 96.0], 93.0)
    assert any("cover" in pipe["status"] for pipe in found.pipes)


def test_a_dead_end_up_a_hill_does_not_raise_the_level_at_rest():
    nodes = {
        "a": at(0, 100, kind="source", supply_ls=25.0),
        "j": junction(500, 100),
        "t": at(2000, 120),
        "d": junction(500, 290, 300),
    }
    found = design("pumpedmain", **tree(nodes, ["aj", "jt", "jd"]), PIPE_MATERIAL=0)
    assert {(pipe["rest_m"], pipe["pn_bar"]) for pipe in found.pipes} == {(120, 10)}


@pytest.mark.parametrize(
    ("start", "end", "warning"),
    [
        (
            {"kind": "source", "level_m": 395.0, "supply_ls": 5.0},
            {"level_m": 3.0},
            "(end): the water lies up to 497 m under the ground",
        ),
        ({"level_m": 400.0}, {"level_m": 500.0, "kind": "tank", "supply_ls": 5.0}, "main fills"),
        ({"level_m": 400.0}, {"base_ls": 5.0, "pmin_m": 30.0, "pmax_m": 20.0}, "node's pmax_m"),
    ],
)
def test_doubtful_nodes_are_named(start, end, warning):
    main = one_main(3000, {"survey_m": 400.0, **start}, {"survey_m": 500.0, **end})
    assert warning in design("pumpedmain", **main).warnings
