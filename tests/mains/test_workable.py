"""A main that breaks no rule can be built, and the later steps accept it."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY

from aep.tests.mains import oracles
from aep.tests.mains.routes import catalogue, design, one_main, rising_main, tree
from aep.tests.mains.test_mains import SIZES, down_a_mountain, on_profile, placed
from aep.tests.mains.test_worked_mains import zouireg_wells
from aep.tests.support.layers import by, column, layer, lines, opened, points, rows, table
from aep.tests.support.note import note_text
from aep.tests.support.running import run
from aep.tests.support.town import town_inputs


def layers(found):
    return {"PIPES": found["OUTPUT_PIPES"], "NODES": found["OUTPUT_NODES"]}


def type_over(output, key, name, **values):
    edited = opened(output)
    feature = next(each for each in edited.getFeatures() if each[key] == name)
    changes = {edited.fields().indexOf(field): value for field, value in values.items()}
    edited.dataProvider().changeAttributeValues({feature.id(): changes})
    return edited, feature


def source(level_m, supply_ls, **more):
    return {"kind": "source", "level_m": level_m, "supply_ls": supply_ls, **more}


def tank(level_m, **more):
    return {"kind": "tank", "level_m": level_m, "survey_m": level_m - 2, **more}


def test_pumping_ends_in_a_tank_on_a_crest_and_a_vessel_protects_it(tmp_path):
    ends = source(100.0, 30.0), {"kind": "tank", "level_m": 150.0}
    inputs = on_profile(tmp_path, [0, 1500, 3000], [100, 180, 148], *ends)
    found = design("pumpedmain", **inputs, CATALOGUE=catalogue({200: 62}))
    (crest,) = placed(found, "break_tank")
    assert crest["level_m"] == pytest.approx(180, abs=0.1)
    assert [pipe["regime"] for pipe in found.pipes] == ["pumped", "gravity"]
    loss_m = oracles.gradient(30, 200) * np.hypot(1500, 80)
    assert found.nodes["start"]["hmt_m"] == pytest.approx(80 + loss_m, abs=0.1)
    vessel = run("sizevessel", **layers(found), DEM=inputs["DEM"], WAVE_MS=1000)
    check = run(
        "waterhammer", **layers(found), DEM=inputs["DEM"], SETTINGS=vessel["OUTPUT_SETTINGS"]
    )
    assert (found["VIOLATIONS"], vessel["VIOLATIONS"], check["VIOLATIONS"]) == (0, 0, 0)


@pytest.mark.parametrize(
    ("name", "level_m", "end", "short"),
    [
        ("gravitymain", 150.0, {"survey_m": 100.0, "base_ls": 3.0}, "start"),
        ("gravitymain", 150.0, tank(110.0, inflow_ls=3.0), "start"),
        ("pumpedmain", 150.0, tank(110.0, base_ls=3.0), "end"),
        ("pumpedmain", 50.0, tank(110.0, inflow_ls=3.0), "end"),
    ],
)
def test_half_a_litre_does_not_feed_three(name, level_m, end, short):
    found = design(name, **one_main(900, source(level_m, 0.5, survey_m=level_m), end))
    assert found.nodes[short]["status"] == "short_supply"
    found = design(name, **one_main(900, source(level_m, 3.0, survey_m=level_m), end))
    assert found["VIOLATIONS"] == 0


@pytest.mark.parametrize(("inflow_ls", "status"), [(10.0, "ok"), (12.0, "short_supply")])
def test_two_springs_fill_one_tank_together(inflow_ls, status):
    nodes = {
        "a": ((0, 0), source(150.0, 4.0, survey_m=150.0)),
        "t": ((900, 0), tank(110.0, inflow_ls=inflow_ls)),
        "b": ((1800, 0), source(160.0, 6.0, survey_m=160.0)),
    }
    found = design("gravitymain", **tree(nodes, [("a", "t"), ("b", "t")]))
    assert {round(pipe["q_ls"], 6) for pipe in found.pipes} == {4, 6}
    assert [found.nodes[name]["status"] for name in "atb"] == ["ok", status, "ok"]


@pytest.mark.parametrize(("inflow_ls", "status"), [(12.0, "ok"), (13.0, "short_supply")])
def test_a_spring_flows_round_the_clock_into_a_sump(inflow_ls, status):
    nodes = {
        "a": ((0, 0), source(150.0, 10.0, survey_m=150.0)),
        "sump": ((900, 0), tank(110.0)),
        "t": ((1800, 0), tank(190.0, inflow_ls=inflow_ls)),
    }
    found = design("pumpedmain", **tree(nodes, [("a", "sump"), ("sump", "t")]), PUMP_HOURS=20)
    assert found.nodes["sump"]["status"] == status


def test_the_whole_supply_of_the_sample_town_is_one_design():
    parts = [town_inputs(name) for name in ("well", "pumped", "gravity")]
    paths = [row["shape"] for part in parts for row in rows(part["PIPES"])]
    nodes = {row["node_id"]: row for part in parts for row in rows(part["NODES"])}
    del nodes["STATION"]
    nodes["SPRING"] |= {"kind": "source", "supply_ls": 25.0}
    fields = ("node_id", "kind", "level_m", "floor_m", "overflow_m", "supply_ls")
    columns = {field: [node.get(field) for node in nodes.values()] for field in fields}
    places = [node["shape"] for node in nodes.values()]
    drawn = {"PIPES": layer("LineString", paths), "NODES": layer("Point", places, **columns)}
    found = design("pumpedmain", **drawn, DEM=parts[0]["DEM"])
    assert (found["VIOLATIONS"], found.warnings) == (0, "")
    assert found.nodes["TANK"]["demand_ls"] == pytest.approx(85)
    assert found.nodes["SPRING"]["hmt_m"] is None
    alone = [run("pumpedmain", **part) for part in parts[:2]]
    falling = run("gravitymain", **parts[2], PIPE_MATERIAL=2)
    assert found["ENERGY_KWH"] == pytest.approx(sum(each["ENERGY_KWH"] for each in alone), rel=1e-3)
    assert found["COST"] == pytest.approx(sum(e["COST"] for e in (*alone, falling)), rel=1e-3)

    well = run("pumpstation", **layers(found), STATION="WELL1")
    recorded = by(well["OUTPUT_SETTINGS"], "name")
    assert (well["BUILDING"], well["VIOLATIONS"]) == ("borehole", 0)
    assert "-2.00 m from the water" in well.log
    assert float(recorded["wanted_m3h"]["value"]) == pytest.approx(24 * 3.6)


def test_the_spare_head_of_a_spring_is_not_that_of_the_pumped_main_beside_it():
    nodes = {
        "w": ((0, 0), source(100.0, 20.0, survey_m=100.0)),
        "t": ((900, 0), tank(150.0)),
        "s": ((1200, 0), source(230.0, 5.0, survey_m=230.0)),
    }
    found = design("pumpedmain", **tree(nodes, [("w", "t"), ("s", "t")]))
    assert found.nodes["t"]["excess_m"] > 10
    pumped = opened(found["OUTPUT_PIPES"])
    pumped.setSubsetString("regime = 'pumped'")
    surge = run("waterhammer", PIPES=pumped, NODES=found["OUTPUT_NODES"], CHECK_STEP=False)
    head_m = 150 + 900 * oracles.gradient(20, found.pipes[0]["diam_mm"])
    assert column(surge["OUTPUT_ENVELOPE"], "head_m").max() == pytest.approx(head_m, abs=0.05)


def test_each_pipe_of_a_well_field_shows_the_head_of_its_own_wells():
    chosen = [row for row in rows(zouireg_wells()["OUTPUT_COSTS"]) if row["chosen"]]
    heads_m = [143.77, 156.04, 156.04, 115.5, 156.04]
    assert [row["hmt_m"] for row in chosen] == pytest.approx(heads_m, rel=2e-3)


def station(flow_m3h, axis_m=None, **curve):
    flow = np.arange(0.0, 601, 100)
    head_m = 60 - 1e-4 * flow**2
    duty = {"FLOW_M3H": flow_m3h, "STATIC_M": 60 - 1e-4 * flow_m3h**2, "AXIS_M": axis_m}
    curves = table(q_m3h=flow, h_m=head_m, **{k: list(map(v.get, flow)) for k, v in curve.items()})
    return run("pumpstation", CURVES=curves, **duty, DUTY_PUMPS=1, IN_SERIES=1)


@pytest.mark.parametrize("npshr_m", [{200: 3.0}, {100: 2.0, 200: 3.0}])
def test_npsh_is_not_judged_beyond_its_last_point(npshr_m):
    beyond = station(340, 6, npshr_m=npshr_m)
    assert (beyond["NPSH_SPARE_M"], beyond["HIGHEST_AXIS_M"]) == (None, None)
    assert "cavitation is not checked" in beyond.warnings
    assert station(200, 6, npshr_m=npshr_m)["NPSH_SPARE_M"] == pytest.approx(1.1, abs=0.05)


@pytest.mark.parametrize("second_pct", [75.0, 74.5])
def test_the_best_flow_lies_between_two_like_efficiencies(second_pct):
    best = rows(station(400, eff_pct={300: 75.0, 500: second_pct})["OUTPUT_RANKING"])[0]
    assert (best["best_pct"], best["advice"]) == (pytest.approx(100, abs=1), None)


@pytest.mark.parametrize(("material", "blocks"), [(0, 0), (1, 1), (2, 1), (3, 0)])
def test_welded_pipe_has_no_thrust_block(material, blocks):
    nodes = points(
        [(0, 0), (400, 300)], survey_m=[100.0] * 2, level_m=[98.0, 140.0], supply_ls=[30.0, None]
    )
    pipes = lines([[(0, 0), (400, 0), (400, 300)]])
    found = design("pumpedmain", PIPES=pipes, NODES=nodes, PIPE_MATERIAL=material)
    assert column(found["OUTPUT_PIPES"], "blocks").sum() == blocks
    bill = rows(run("quantities", **layers(found))["OUTPUT"])
    assert sum(line["quantity"] for line in bill if line["item"] == "block") == blocks


def falling(**pipe):
    ends = {"level_m": 150.0, "survey_m": 148.0}, {"survey_m": 110.0, "base_ls": 8.0}
    return one_main(2000, *ends, **pipe)


def test_a_new_pipe_does_not_inherit_the_roughness_of_the_old():
    found = design("gravitymain", **falling(material="cast iron", diam_mm=100.0, hw_c=60.0))
    assert found["COST"] == pytest.approx(run("gravitymain", **falling())["COST"])
    assert {pipe["hw_c"] for pipe in found.pipes} == {None}
    assert run("gravitymain", **falling(hw_c=60.0))["COST"] > found["COST"]


@pytest.mark.parametrize("typed", [{"dn": 315.0}, {"diam_mm": 315.0}])
def test_a_size_typed_on_a_result_is_laid(typed):
    first = design("pumpedmain", **rising_main(20, 500, 30), PIPE_MATERIAL=0)
    type_over(first["OUTPUT_PIPES"], "pipe_id", "main", **typed)
    (pipe,) = design("pumpedmain", **layers(first), PIPE_MATERIAL=0).pipes
    assert (pipe["dn"], pipe["fix_dn"]) == (315, 315)


def test_a_kept_pipe_whose_sizes_disagree_is_settled_aloud():
    first = design("pumpedmain", **rising_main(20, 500, 30), PIPE_MATERIAL=0)
    type_over(first["OUTPUT_PIPES"], "pipe_id", "main", dn=315.0, keep=True)
    found = design("pumpedmain", **layers(first), PIPE_MATERIAL=0)
    assert (found.pipes[0]["outer_mm"], found["COST"]) == (315, 0)
    assert "disagrees" in found.warnings


@pytest.mark.parametrize("moved", [False, True])
def test_a_break_tank_that_is_moved_or_given_a_level_stays(tmp_path, moved):
    inputs = {**down_a_mountain(tmp_path), "CATALOGUE": catalogue(SIZES, pn_bar=[16.0] * 6)}
    first = design("gravitymain", **inputs)
    top = max(placed(first, "break_tank"), key=lambda node: node["level_m"])
    x, y, level_m = top["shape"].x - 50 * moved, top["shape"].y, top["level_m"] + 2
    typed = {} if moved else {"level_m": level_m}
    edited, feature = type_over(first["OUTPUT_NODES"], "node_id", top["node_id"], **typed)
    place = QgsGeometry.fromPointXY(QgsPointXY(x, y))
    edited.dataProvider().changeGeometryValues({feature.id(): place})
    found = first
    for _ in range(2):
        found = design("gravitymain", **inputs | layers(found))
        node = found.nodes[top["node_id"]]
        # The ground falls 14 m in 100.
        assert node["level_m"] == pytest.approx(top["level_m"] + 7 if moved else level_m, abs=0.01)
        assert (node["shape"].x, node["placed"]) == (pytest.approx(x), "break_tank")
        assert sum(pipe["length_m"] for pipe in found.pipes) == pytest.approx(6000)


def test_the_note_states_what_was_really_used(tmp_path):
    given = {"CATALOGUE": catalogue(SIZES), "AGE_YEARS": 30, "CURRENCY": "DZD", "PER_EURO": 2}
    found = run("pumpedmain", **rising_main(20, 500, 30), **given)
    surge = run("waterhammer", **layers(found), SETTINGS=found["OUTPUT_SETTINGS"], WAVE_MS=1000)
    text = " ".join(note_text(tmp_path, found, surge).split())
    assert (text.count("ground is taken as straight"), text.count("0.1 mm becomes 1 mm")) == (1, 2)
    assert "Yearly cost (DZD)" in text
    assert not any(words in text for words in ("real profile", "Built-in catalogue", " 0.15 "))
