"""Designs and fire flows on real sites, against EPANET."""

import numpy as np
import pytest
import shapely
from epanet import toolkit as en

from aep.tests.support import epanet
from aep.tests.support.epanet_models import imported
from aep.tests.support.layers import by, layer, rows
from aep.tests.support.running import run
from aep.tests.support.water_design import HAZEN_WILLIAMS, confirm

LS_PER_GPM, METRES_PER_FOOT = 0.0630902, 0.3048


def codes(*layers):
    found = {code for each in layers for row in rows(each) for code in row["status"].split(",")}
    return found - {"ok"}


def test_oman_in_pressure_zones_from_a_tower_on_its_highest_street(sites, tmp_path):
    site = sites / "oman"
    streets = {"PIPES": site / "roads_projected.shp", "DEM": site / "dem_10m1.tif"}
    corners = run("buildnetwork", **streets)["OUTPUT_NODES"]
    top = max(rows(corners), key=lambda node: node["ground_m"])
    place = shapely.force_2d(top["shape"])
    tower = layer("Point", [place], kind=["tank"], level_m=[top["ground_m"] + 25])
    tower.setCrs(corners.crs())
    people = {"CONSUMERS": site / "buildings_projected.shp", "POPULATION_EXPR": "Einw_GEB"}
    result = run(
        "designwater",
        **streets,
        **people,
        **HAZEN_WILLIAMS,
        NODES=tower,
        PRESSURE_ZONES=1,
        EFFORT=0,
    )
    confirm(result, tmp_path)
    assert codes(result["OUTPUT_PIPES"], result["OUTPUT_NODES"]) == {"high_pressure", "no_zone"}
    assert result["VIOLATIONS"] <= 12


def test_rwanda_fills_its_tanks_through_rising_mains_with_no_valve(sites):
    site = sites / "rwanda"
    dem = site / "dem_10m_utm36s.tif"
    parts = {
        name.upper(): site / f"{name}.geojson" for name in ("pipes", "tanks", "reservoirs", "pumps")
    }
    built = run("buildnetwork", **parts, NODES=site / "junctions.geojson", DEM=dem)
    result = run(
        "designwater",
        PIPES=built["OUTPUT_PIPES"],
        NODES=built["OUTPUT_NODES"],
        DEM=dem,
        BASE_LS_EXPR="demand",
        LEVEL_M_EXPR="if(kind = 'reservoir', elevation, NULL)",
        FLOOR_M_EXPR="elevation + min_level",
        OVERFLOW_M_EXPR="elevation + max_level",
        CURVE_EXPR="if(kind = 'pump', (to_real(discharge) / 3.6) || ' ' || head, NULL)",
        MIN_PRESSURE_M=5,
        FIRE_FLOW_LS=0,
        PRESSURE_ZONES=2,
        EFFORT=0,
    )
    pipes, nodes = rows(result["OUTPUT_PIPES"]), by(result["OUTPUT_NODES"], "node_id")
    tanks = [node for node in nodes.values() if node["kind"] == "tank"]
    assert [tank["status"] for tank in tanks] == ["ok"] * 9
    assert all(tank["inlet_m"] > tank["overflow_m"] - 1e-3 for tank in tanks)
    assert {pipe["advice"] for pipe in pipes if pipe["kind"] == "prv"} == {"break_tank"}
    low = [node for node in nodes.values() if "low_pressure" in node["status"]]
    assert all("too_high" in node["status"] for node in low)


def test_fires_in_ky4(sites):
    path = sites / "ky4/ky4.inp"
    inputs = imported(path)
    result = run("fireflow", **inputs, HYDRANTS=1, FLOOR_M_EXPR="level_m", PATTERN_EXPR="NULL")
    nodes = [node for node in rows(result["OUTPUT_NODES"]) if node["need_ls"]]
    assert len(nodes) == 959
    with epanet.opened(path) as project:
        for index in range(1, 960):
            en.setdemandpattern(project, index, 1, 0)
        en.setoption(project, en.DEMANDPATTERN, 0)
        en.openH(project)
        found = []
        for node in nodes[::10]:
            index = en.getnodeindex(project, node["node_id"])
            en.adddemand(project, index, 17 / LS_PER_GPM, "", "fire")
            en.initH(project, 10)
            en.runH(project)
            en.deletedemand(project, index, en.getdemandindex(project, index, "fire"))
            found.append(en.getnodevalue(project, index, en.HEAD) * METRES_PER_FOOT)
    ours = [node["fire_m"] + node["ground_m"] for node in nodes[::10]]
    assert np.array(ours) == pytest.approx(found, abs=0.01)
