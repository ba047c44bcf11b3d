"""Village schemes: EPANET runs the exported model for three days, with each tap an orifice."""

import functools
import itertools
from collections import Counter
from types import SimpleNamespace

import numpy as np
import pytest
import shapely
from epanet import toolkit as en
from pytest import approx
from scipy.stats import binom

from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.documents.note.scheme import synopsis_of
from aep.aep_plugin.water.demand.storage import HourlyProfile
from aep.aep_plugin.water.village.criteria import ServedBy
from aep.aep_plugin.water.village.standposts import TapLoad
from aep.tests.support import epanet
from aep.tests.support.layers import rows
from aep.tests.support.plain import Ground, along_x, drawn, given_to, perform, points_at, rows_of
from aep.tests.support.running import run
from aep.tests.support.village_days import size_faults, three_days
from aep.tests.support.village_sites import (
    POSTS_X,
    as_input,
    exported,
    hill_village,
    hillside,
    kibingo,
    planned_rwanda,
    tables,
)

RURAL = list(HourlyProfile).index(HourlyProfile.RURAL)


def check_days(path, nodes, spread=0.2):
    days = three_days(path, nodes)
    assert days.hours == 72 and days.lowest_tank > 0 and days.least_refill > 0.95
    assert days.least_served > 0.95 and 0.02 < days.worst_tap_mostly <= spread
    return days


@functools.cache
def planned_hillside():
    return perform("planwater", hillside())


def said(step_id, values, earlier=None):
    """Gives the outputs and the warnings."""
    given = given_to(step_id, values, earlier=earlier)
    return given.step.perform(given).values, " ".join(given.progress.said)


def tanks_of(nodes):
    return {node["node_id"]: round(node["shape"].x, 3) for node in nodes if node["kind"] == "tank"}


def test_a_hillside_keeps_every_rule_for_three_days(tmp_path):
    found = planned_hillside()
    pipes, nodes = tables(found)
    assert found["VIOLATIONS"] == 0
    assert check_days(exported(found, tmp_path / "model.inp"), nodes).worst_tap <= 0.2
    # 960 people draw 25 L, with 20 % of leakage, on a day 1.2 times the mean.
    inflows = [node["fill_ls"] for node in nodes if node["kind"] == "tank"]
    assert max(inflows) == approx(960 * 25 * 1.44 / 86400)
    assert min(pipe["dn"] for pipe in pipes if pipe["dn"]) == 20
    assert sum(pipe["length_m"] for pipe in pipes) == approx(3200)
    posts = [node for node in nodes if node["kind"] == "standpost"]
    assert all(node["static_m"] <= 60 or node["tap_valves"] for node in posts)


def test_the_bill_has_every_standpost_and_a_price_for_each_line():
    found = planned_hillside()
    layers = {"PIPES": found["OUTPUT_PIPES"], "NODES": found["OUTPUT_NODES"]}
    bill = rows_of(perform("quantities", layers, ["OUTPUT"])["OUTPUT"])
    counts = Counter({row["item"]: row["quantity"] for row in bill})
    assert counts["standpost"] == counts["tap"] == counts["orifice"] == 8
    assert counts["spring_box"] == 1
    pipes, nodes = tables(found)
    assert counts["break_box"] == sum(row["kind"] == "prv" for row in pipes)
    assert counts["tap_valve"] == sum(row["tap_valves"] or 0 for row in nodes)
    assert all(row["price"] > 0 for row in bill)


def test_the_synoptic_follows_the_water_from_the_spring_to_the_standposts():
    found = planned_hillside()
    run = SimpleNamespace(algorithm="planwater", layers=found, doubt=None)
    scheme, nodes = synopsis_of([run]), tables(found)[1]
    heads = [n for n in nodes if n["kind"] in ("source", "tank")]
    names = [n["node_id"] for n in sorted(heads, key=lambda n: n["shape"].x)]
    assert [link for link in scheme.links if link[1] in names] == list(zip(names, names[1:]))
    boxes = [scheme.installations[end] for _, end in scheme.links if end not in names]
    assert sum(int(box.name.split()[0]) for box in boxes) == 8


@pytest.mark.filterwarnings("ignore:WARNING")  # The tank's valve cannot deliver its flow.
def test_a_spring_that_yields_too_little_is_flagged_and_gives_no_more_in_epanet(tmp_path):
    _, nodes = tables(found := perform("planwater", hillside(ALLOWANCE_LPD=70)))
    (spring,) = [node for node in nodes if node["status"] == "source_short"]
    with epanet.opened(exported(found, tmp_path / "model.inp"), 1e-4) as project:
        en.openH(project)
        en.initH(project, 0)
        en.runH(project)
        given_ls = -en.getnodevalue(project, en.getnodeindex(project, spring["node_id"]), en.DEMAND)
    assert spring["kind"] == "source" and given_ls == approx(1.0, abs=0.01)


def test_a_small_crest_is_passed_in_a_deeper_trench_which_is_billed():
    ground = Ground((0, 1220), (40, 1221.5), (100, 1215), (1000, 1130), (3200, 1000))
    pipes, _ = tables(found := perform("planwater", hillside(DEM=ground)))
    assert found["VIOLATIONS"] == 0 and "pump" not in [pipe["kind"] for pipe in pipes]
    # Under a metre of cover, the pipe would lie 0.5 m above the spring.
    assert 0.5 < max(pipe["deeper_m"] or 0 for pipe in pipes) < 1.2
    assert max(pipe["dn"] or 0 for pipe in pipes) <= 63
    assert perform("solvewater", as_input(found) | {"DEM": ground})["VIOLATIONS"] == 0
    layers = {"PIPES": found["OUTPUT_PIPES"], "NODES": found["OUTPUT_NODES"]}
    bill = rows_of(perform("quantities", layers, ["OUTPUT"])["OUTPUT"])
    assert any("1.5 to 3" in row["descr"] for row in bill)


def test_a_pump_beside_a_spring_stands_as_deep_as_its_water():
    nodes = points_at(0, 1000, kind=["source", "standpost"], level_m=[997.0, None])
    found = perform("planwater", hillside(NODES=nodes, DEM=Ground((0, 1000), (3400, 1100))))
    (intake,) = [pipe for pipe in tables(found)[0] if pipe["deeper_m"]]
    assert found["VIOLATIONS"] == 0 and intake["length_m"] == approx(1)
    assert 2 < intake["deeper_m"] < 2.5


@pytest.mark.parametrize("taps, share", [*itertools.product((1, 4, 20, 100), (0.2, 0.5, 1.0))])
def test_an_open_tap_finds_the_binomial_s_number_of_others_open_within_one(taps, share):
    one = TapLoad(0, 0, share, share * (1 - share), 1, 1, 1 - share)
    likely = functools.reduce(TapLoad.plus, [one] * taps).likely
    assert likely == approx(1 + binom.ppf(0.95, taps - 1, share), abs=1)


def test_standposts_are_placed_within_a_walk_of_every_home():
    x = np.random.default_rng(1).uniform(800, 2000, 60)
    values = {
        "PIPES": along_x(0, 2000),
        "NODES": points_at(0, kind=["source"]),
        "CONSUMERS": drawn(shapely.points(x, 30), population=[6.0] * 60),
        "DEM": Ground((0, 160), (2000, 100)),
        "SERVED_BY": ServedBy.STANDPOSTS,
    }
    found = perform("planwater", values)
    posts = [node for node in tables(found)[1] if node["kind"] == "standpost"]
    along_m = np.abs(x[:, None] - [node["shape"].x for node in posts]).min(axis=1)
    assert np.hypot(along_m, 30).max() <= 250 and len(posts) <= 4
    assert sum(node["served_pop"] for node in posts) == approx(360)
    assert "connection" not in {str(row["fitting"]) for row in rows_of(found["OUTPUT_FITTINGS"])}
    assert found["VIOLATIONS"] == 0


def test_a_village_with_no_spring_is_refused():
    with pytest.raises(InputError, match="needs a spring or a tank"):
        perform("planwater", hillside(NODES=points_at(1000, kind=["standpost"])))


def test_an_exported_tap_passes_what_its_orifice_does_at_epanet_s_pressure(tmp_path):
    found, errors = planned_hillside(), []
    post = next(node for node in tables(found)[1] if node["plate_mm"] and not node["held_m"])
    area = np.pi / 4 * (post["plate_mm"] / 1000) ** 2
    with epanet.opened(exported(found, tmp_path / "model.inp")) as project:
        node = en.getnodeindex(project, post["node_id"])
        link = en.getlinkindex(project, f"{post['node_id']}_tap1")
        en.openH(project)
        en.initH(project, 0)
        while en.runH(project) < 12 * 3600 and len(errors) < 20:
            if flow := en.getlinkvalue(project, link, en.FLOW) / 1000:
                loss_m = 2 * (flow / 0.00025) ** 2 + (flow / 0.62 / area) ** 2 / 19.62
                errors.append(loss_m / en.getnodevalue(project, node, en.PRESSURE) - 1)
            en.nextH(project)
    assert errors and np.abs(errors).max() < 0.01


@pytest.mark.parametrize("seed", [3, 4])
def test_a_hill_village_gets_sizes_that_an_office_would_lay(seed, tmp_path):
    found = perform("planwater", hill_village(seed))
    pipes, nodes = tables(found)
    assert found["VIOLATIONS"] == 0 and size_faults(pipes, nodes) == []
    assert len({pipe["dn"] for pipe in pipes} - {None}) >= 3
    check_days(exported(found, tmp_path / "model.inp"), nodes)


def check_stays(values, found):
    """Planned again after itself, a scheme has the very same pipes."""
    again, warnings = said("planwater", values, found)
    first, second = (
        {(p["pipe_id"], p["dn"], round(p["length_m"], 2)) for p in tables(each)[0]}
        for each in (found, again)
    )
    assert first == second and "changed" not in warnings


def test_a_deep_siphon_has_one_stretch_of_metal_and_no_other_bulge():
    ground = Ground((0, 1400), (500, 1380), (1200, 1050), (2000, 1340), (3400, 1300))
    found = perform("planwater", hillside(POSTS_X[4:7], DEM=ground))
    pipes, nodes = tables(found)
    assert found["VIOLATIONS"] == 0 and size_faults(pipes, nodes) == []
    assert len({p["material"] for p in pipes if p["dn"]}) == 2
    assert not any(pipe["fix_dn"] for pipe in pipes)


def test_a_branch_that_climbs_gets_a_pump_after_the_tank(tmp_path):
    ground = Ground((0, 1100), (1000, 1050), (2000, 1030), (2600, 1095), (3000, 1130))
    values = hillside((800, 1000, 1200, 2600, 2800, 3300), DEM=ground)
    found = perform("planwater", values)
    pipes, nodes = tables(found)
    assert found["VIOLATIONS"] == 0 and [p["kind"] for p in pipes].count("pump") == 1
    assert max(pipe["dn"] or 0 for pipe in pipes) <= 75
    check_days(exported(found, tmp_path / "model.inp"), nodes)
    check_stays(values, found)


def test_a_pump_over_a_ridge_fills_a_tank_at_the_mean_flow(tmp_path):
    ground = Ground((0, 1100), (400, 1090), (900, 1130), (1100, 1128), (3400, 1070))
    values = hillside(POSTS_X[3:], DEM=ground)
    found = perform("planwater", values)
    pipes, nodes = tables(found)
    (pump,) = [pipe for pipe in pipes if pipe["kind"] == "pump"]
    assert found["VIOLATIONS"] == 0 and pump["q_ls"] == approx(600 * 25 * 1.44 / 86400, rel=0.01)
    assert 30 < -pump["hloss_m"] < 55
    check_days(exported(found, tmp_path / "model.inp"), nodes)
    check_stays(values, found)
    assert perform("designwater", as_input(found) | {"DEM": ground})["VIOLATIONS"] == 0


def test_a_standpost_off_the_routes_gets_a_spur_and_the_next_branches_from_it():
    places = [(0, 0), (1000, 0), (1300, 200), (1330, 210)]
    nodes = drawn(shapely.points(places), kind=["source", *["standpost"] * 3])
    found, warnings = said("planwater", hillside(NODES=nodes))
    pipes, nodes = tables(found)
    assert found["VIOLATIONS"] == 0 and "straight spur" in warnings and "no pipe" not in warnings
    assert sum(bool(node["plate_mm"]) for node in nodes) == 3
    assert sum(pipe["length_m"] for pipe in pipes) == approx(1500 + np.hypot(30, 10))


def test_a_standpost_far_from_the_routes_is_refused():
    with pytest.raises(InputError, match="5600 m from the nearest line"):
        perform("planwater", hillside((1000, 9000)))


def test_the_tanks_stay_for_a_small_saving_and_a_change_is_told():
    first = planned_hillside()
    kept, warnings = said("planwater", hillside((*POSTS_X, 1310)), first)
    assert tanks_of(tables(kept)[1]) == tanks_of(tables(first)[1]) and "changed" not in warnings
    # This standpost stands above the tank.
    moved, warnings = said("planwater", hillside((*POSTS_X, 610)), first)
    before, after = (tanks_of(tables(each)[1]).keys() for each in (first, moved))
    (old,), (new,) = before - after, after - before
    assert f"{old} is dropped, {new} is added" in warnings


def test_a_tank_on_a_spur_is_put_in_line():
    routes = [shapely.LineString(xy) for xy in ([(0, 0), (2000, 0)], [(900, 0), (900, 40)])]
    places = [(0, 0), (900, 40), (1400, 0), (1800, 0)]
    nodes = drawn(shapely.points(places), kind=["source", "tank", "standpost", "standpost"])
    found = perform("planwater", values := hillside(PIPES=drawn(routes), NODES=nodes))
    check_stays(values, found)
    _, nodes = tables(found)
    (tank,) = [node for node in nodes if node["kind"] == "tank"]
    assert found["VIOLATIONS"] == 0 and tank["outflow_ls"] == approx(0.5)
    # The line is cut at the fork, so the standposts stand under the tank and not the spring.
    for post in (node for node in nodes if node["tap_count"]):
        assert post["ground_m"] + post["static_m"] == approx(tank["overflow_m"], abs=0.01)


def test_a_spring_that_a_higher_one_would_flow_into_is_left_out():
    routes = [shapely.LineString(xy) for xy in ([(0, 0), (2000, 0)], [(400, 0), (300, 80)])]
    places = [(0, 0), (300, 80), (1400, 0)]
    nodes = drawn(shapely.points(places), kind=["source", "source", "standpost"])
    found, warnings = said("planwater", hillside(PIPES=drawn(routes), NODES=nodes))
    assert "a higher spring" in warnings
    assert all((node["outflow_ls"] or 0) >= 0 for node in tables(found)[1])


def test_a_plan_is_whole_in_its_tables():
    found = planned_hillside()

    def column(result, name):
        return {node["node_id"]: node[name] for node in tables(result)[1] if node["tap_count"]}

    solved = perform("solvewater", as_input(found))
    assert solved["VIOLATIONS"] == 0 and column(solved, "plate_mm") == column(found, "plate_mm")
    assert column(solved, "busy_m") == approx(column(found, "busy_m"), abs=0.01)
    assert min(column(solved, "busy_m").values()) < min(column(solved, "press_m").values()) - 0.1
    again = perform("designwater", as_input(found) | {"DEM": hillside()["DEM"]})
    assert again["VIOLATIONS"] == 0 and again["COST"] == approx(found["COST"], rel=0.01)
    assert column(again, "plate_mm") == approx(column(found, "plate_mm"), abs=0.11)
    assert tanks_of(tables(again)[1]) == tanks_of(tables(found)[1])


def test_a_study_delivers_kibingo(sites, tmp_path):
    study, model = tmp_path / "study.gpkg", tmp_path / "model.inp"
    run("newstudy", **kibingo(sites), OUTPUT=study)
    assert run("updatestudy", STUDY=study, DOCUMENTS=False)["VIOLATIONS"] == 0
    layers = {name.upper(): f"{study}|layername=water_{name}" for name in ("pipes", "nodes")}
    pipes, nodes = map(rows, layers.values())
    own = {"DURATION_H": 72, "OPEN_TAPS": True, "HOURLY_PROFILE": RURAL}
    run("exportepanet", **layers, **own, OUTPUT=model)
    assert check_days(model, nodes).worst_tap <= 0.17 and size_faults(pipes, nodes) == []
    assert [node["open_ls"] for node in nodes if node["tap_count"]] == approx([0.2] * 29)
    # The valve of the tank that serves nobody is shut.
    assert model.read_text().split("[STATUS]")[1].split("[")[0].count("Closed") == 1


def test_rwanda_has_a_priced_cure_for_all_that_it_would_break(sites, tmp_path):
    found = planned_rwanda(sites, tmp_path / "model.inp")
    pipes, nodes = rows(found["OUTPUT_PIPES"]), rows(found["OUTPUT_NODES"])
    assert found["VIOLATIONS"] == 0 and size_faults(pipes, nodes) == []
    assert check_days(tmp_path / "model.inp", nodes).worst_tap <= 0.17
