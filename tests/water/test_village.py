"""Village schemes: EPANET runs them for three days, with each tap as an orifice."""

import functools
import itertools
from collections import Counter

import numpy as np
import pytest
import shapely
from epanet import toolkit as en
from pytest import approx
from scipy.stats import binom

from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.water.village.criteria import ServedBy
from aep.aep_plugin.water.village.standposts import TapLoad
from aep.tests.support import epanet
from aep.tests.support.layers import rows
from aep.tests.support.plain import Ground, along_x, drawn, perform, points_at, rows_of
from aep.tests.support.running import run

RURAL = [0.75, 0.75, 1, 1, 3, 5.5, 5.5, 5.5, 3.5, 3.5, 6, 8.5]
RURAL += [8.5, 6, 5, 5, 3.5, 3.5, 6, 6, 6, 3, 2, 1]


def three_days(pipes, nodes, folder):
    """Every tank comes back to its overflow each day, and an open tap always gives its flow."""
    text = {
        name: []
        for name in ["JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "VALVES", "PUMPS", "CURVES"]
    }
    number = {node["node_id"]: f"N{row}" for row, node in enumerate(nodes)}
    joined = {pipe[end] for pipe in pipes for end in ("from_node", "to_node")}
    nodes = [node for node in nodes if node["node_id"] in joined]
    for node in nodes:
        name = number[node["node_id"]]
        if node["kind"] == "tank":
            floor, depth = node["floor_m"], node["overflow_m"] - node["floor_m"]
            across = (4 * node["volume_m3"] / depth / np.pi) ** 0.5
            text["TANKS"].append(f"{name} {floor} {node['level_m'] - floor} 0 {depth} {across}")
        elif node["kind"] in ("reservoir", "source"):
            text["RESERVOIRS"].append(f"{name} {node['level_m']}")
        else:
            text["JUNCTIONS"].append(f"{name} {node['ground_m']} {node['day_ls'] or 0} use")
    tanks = {number[node["node_id"]] for node in nodes if node["kind"] == "tank"}
    for row, pipe in enumerate(pipes):
        start, end = number[pipe["from_node"]], number[pipe["to_node"]]
        if pipe["kind"] == "pipe":
            size = f"{1.1 * pipe['laid_m']} {pipe['diam_mm']} 0.1"
            text["PIPES"].append(f"L{row} {start} {end} {size}")
        elif pipe["kind"] == "pump":
            text["PUMPS"].append(f"L{row} {start} {end} HEAD C{row}")
            text["CURVES"].append(f"C{row} {pipe['curve']}")
        else:
            if end in tanks:  # EPANET joins no valve to a tank.
                text["JUNCTIONS"].append(f"J{row} 0")
                text["PIPES"].append(f"M{row} J{row} {end} 1 100 0.1")
                end = f"J{row}"
            text["VALVES"].append(f"L{row} {start} {end} 100 {pipe['kind']} {pipe['setting']}")
    text["PATTERNS"] = [f"use {0.24 * share}" for share in RURAL]
    text["OPTIONS"] = ["UNITS LPS", "HEADLOSS D-W"]
    path = folder / "village.inp"
    path.write_text("".join(f"[{name}]\n" + "\n".join(v) + "\n" for name, v in text.items()))
    heads, times = [], []
    with epanet.opened(path, 1e-4) as project:
        en.settimeparam(project, en.DURATION, 72 * 3600)
        index = [en.getnodeindex(project, number[node["node_id"]]) for node in nodes]
        en.openH(project)
        en.initH(project, 0)
        while not times or en.nextH(project):
            times.append(en.runH(project))
            heads.append([en.getnodevalue(project, each, en.HEAD) for each in index])
    strays = []
    for node, head_m in zip(nodes, np.transpose(heads)):
        if node["kind"] == "tank":
            full = (head_m - node["floor_m"]) / (node["overflow_m"] - node["floor_m"])
            assert full.min() > 0 and full[np.array(times) > 48 * 3600].max() > 0.95, node
        elif node["tap_count"] and not node["cistern"]:
            pressure_m = np.minimum(head_m - node["ground_m"], node["held_m"] or np.inf)
            area = np.pi / 4 * ((node["plate_mm"] or np.inf) / 1000) ** 2
            flow = node["open_ls"] / node["tap_count"] / 1000
            loss_m = 2 + (flow / 0.62 / area) ** 2 / 19.62
            strays.append(np.abs(np.sqrt(pressure_m / loss_m) - 1).max())
    assert 0 < max(strays) <= 0.2


def hillside(**more):
    """A spring stands 220 m above the last of eight standposts."""
    x = [1000, 1200, 1400, 1600, 2600, 2800, 3000, 3200]
    nodes = points_at(
        *(0, *x),
        kind=["source", *["standpost"] * 8],
        population=[None, *[120.0] * 8],
        yield_ls=[1.0, *[None] * 8],
    )
    ground = Ground((0, 1220), (1000, 1130), (1600, 1110), (2600, 1020), (3200, 1000))
    return {"PIPES": along_x(*range(0, 3401, 200)), "NODES": nodes, "DEM": ground, **more}


@functools.cache
def planned_hillside():
    return perform("planwater", hillside())


def tables(found):
    return [
        [{k: None if v != v else v for k, v in row.items()} for row in rows_of(found[name])]
        for name in ("OUTPUT_PIPES", "OUTPUT_NODES")
    ]


def test_a_hillside_keeps_every_rule_for_three_days(tmp_path):
    found = planned_hillside()
    pipes, nodes = tables(found)
    assert found["VIOLATIONS"] == 0
    three_days(pipes, nodes, tmp_path)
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
    pipes, nodes = tables(found)
    assert counts["break_box"] == sum(row["kind"] == "prv" for row in pipes)
    assert counts["tap_valve"] == sum(row["tap_valves"] or 0 for row in nodes)
    assert all(row["price"] > 0 for row in bill)


def test_a_spring_that_yields_too_little_is_flagged():
    _, nodes = tables(perform("planwater", hillside(ALLOWANCE_LPD=70)))
    assert [node["kind"] for node in nodes if node["status"] == "source_short"] == ["source"]


@pytest.mark.parametrize("taps, share", [*itertools.product((1, 4, 20, 100), (0.2, 0.5, 1.0))])
def test_the_taps_open_at_once_are_the_binomial_s_within_one(taps, share):
    one = TapLoad(0, 0, share, share * (1 - share), 1, 1)
    likely = functools.reduce(TapLoad.plus, [one] * taps).likely
    assert likely == approx(binom.ppf(0.95, taps, share), abs=1)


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


def test_a_study_delivers_kibingo(sites, tmp_path):
    scheme, study = f"{sites}/kibingo/scheme.gpkg|layername=", tmp_path / "study.gpkg"
    layers = {"STREETS": f"{scheme}route", "WATER_NODES": f"{scheme}nodes"}
    run("newstudy", **layers, DEM=sites / "kibingo" / "dem.tif", PARTS=[0], OUTPUT=study)
    assert run("updatestudy", STUDY=study, DOCUMENTS=False)["VIOLATIONS"] == 0
    pipes, nodes = (rows(f"{study}|layername=water_{name}") for name in ("pipes", "nodes"))
    three_days(pipes, nodes, tmp_path)
    assert [node["open_ls"] for node in nodes if node["tap_count"]] == approx([0.2] * 29)


def test_rwanda_has_a_priced_cure_for_all_that_it_would_break(sites, tmp_path):
    site = sites / "rwanda"
    dem, names = site / "dem_10m_utm36s.tif", ("pipes", "tanks", "reservoirs", "pumps")
    parts = {name.upper(): site / f"{name}.geojson" for name in names}
    built = run("buildnetwork", **parts, NODES=site / "junctions.geojson", DEM=dem)
    found = run(
        "planwater",
        PIPES=built["OUTPUT_PIPES"],
        NODES=built["OUTPUT_NODES"],
        DEM=dem,
        BASE_LS_EXPR="demand",
        LEVEL_M_EXPR="if(kind = 'reservoir', elevation, NULL)",
        FLOOR_M_EXPR="elevation + min_level",
        OVERFLOW_M_EXPR="elevation + max_level",
        VOLUME_M3_EXPR="capacity",
        CURVE_EXPR="if(kind = 'pump', (to_real(discharge) / 3.6) || ' ' || head, NULL)",
    )
    assert found["VIOLATIONS"] == 0
    three_days(rows(found["OUTPUT_PIPES"]), rows(found["OUTPUT_NODES"]), tmp_path)


def test_a_standpost_off_the_pipes_is_refused_for_that():
    nodes = points_at(0, 1000, 9000, kind=["source", *["standpost"] * 2], base_ls=[None, 0.2, 0.2])
    with pytest.raises(InputError, match="is on no pipe"):
        perform("planwater", hillside(NODES=nodes))
