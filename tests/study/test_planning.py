"""A study with no tank gets a planned scheme, whose tanks its mains fill."""

import shutil

import pytest
import shapely
from pytest import approx

from aep.tests.support.layers import dem, points
from aep.tests.support.village import OpenStudy, place


def slope(x, y):
    return 100 + 0.16 * y


@pytest.fixture(scope="module")
def planned(tmp_path_factory):
    folder = tmp_path_factory.mktemp("planned")
    inputs = {
        "TANKS": None,
        "DEM": dem(folder / "slope.tif", slope, (-700, -200, 600, 700), 10.0),
        "SOURCES": points([(-300, 100)], node_id=["W"], level_m=[110.0]),
    }
    study = OpenStudy.new(folder, PARTS=[0], **inputs)
    for name in ("water_quality", "check_repairs"):
        study.set("study", name, "false")
    study.set("buildable", "size_by_street", "false")
    study.result = study.update()
    return study


@pytest.fixture
def study(planned, tmp_path):
    return OpenStudy(shutil.copy(planned.path, tmp_path / "study.gpkg"))


def test_the_planned_tank_is_filled_sized_and_billed(planned):
    tank, filled = (planned.one(f"{part}_nodes", kind="tank") for part in ("water", "main"))
    assert filled["shape"].distance(tank["shape"]) < 0.01 and tank["floor_m"] > slope(0, 300) + 20
    assert (filled["overflow_m"], filled["volume_m3"]) == (tank["overflow_m"], tank["volume_m3"])
    assert sum(zone["served_pop"] for zone in planned.rows("water_zones")) == approx(3000, abs=1)
    items = {line["item"] for line in planned.rows("bill") if line["amount"]}
    assert {"concrete", "control_valve", "hydrant"} <= items
    assert planned.result["VIOLATIONS"] == 0 and planned.update()["STEPS_RUN"] == 0


def test_what_is_typed_on_the_plan_stays(study):
    tank, feeder = study.one("water_nodes", kind="tank"), study.one("water_pipes", pipe_id="F1")
    valve = study.one("water_pipes", pipe_id="PRV1")
    study.type("water_nodes", tank, volume_m3=1000.0)
    study.type("water_pipes", feeder, dn=315.0)
    study.type("water_pipes", valve, setting=valve["setting"] - 1)
    assert "not kept" not in study.update().warnings
    kept = study.one("water_nodes", kind="tank")
    assert (kept["floor_m"], kept["volume_m3"]) == (tank["floor_m"], 1000)
    assert kept["shape"].distance(tank["shape"]) < 0.01
    pipes = study.rows("water_pipes")
    assert [p["dn"] for p in pipes if shapely.equals(p["shape"], feeder["shape"])] == [315]
    assert valve["setting"] - 1 in [p["setting"] for p in pipes]


def test_a_tank_that_is_moved_gets_new_levels_and_its_main_follows(study):
    study.reshape("water_nodes", study.one("water_nodes", kind="tank"), place(150, 380))
    study.update()
    tank = study.one("water_nodes", kind="tank")
    assert tank["shape"].distance(place(150, 380)) < 0.01
    assert tank["tower_m"] == approx(tank["floor_m"] - slope(150, 380), abs=0.06)
    assert study.one("main_nodes", kind="tank")["shape"].distance(place(150, 380)) < 0.01
    assert study.one("bill", item="tower")["quantity"] == approx(tank["tower_m"], abs=0.06)
