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
    assert "not kept" not in study.update().warnings
    tank = study.one("water_nodes", kind="tank")
    assert tank["shape"].distance(place(150, 380)) < 0.01
    assert tank["tower_m"] == approx(tank["floor_m"] - slope(150, 380), abs=0.06)
    assert study.one("main_nodes", kind="tank")["shape"].distance(place(150, 380)) < 0.01
    assert study.one("bill", item="tower")["quantity"] == approx(tank["tower_m"], abs=0.06)


def test_a_settled_main_pins_its_tank_under_a_new_demand(study):
    tank, main = study.one("water_nodes", kind="tank"), study.rows("main_pipes")[0]
    study.type("main_pipes", main, fix_dn=main["dn"])
    # Left free, the tank would have to climb for this pressure.
    study.set("service", "min_pressure_m", 30)
    study.update()
    kept = study.one("water_nodes", node_id=tank["node_id"])
    assert kept["shape"].distance(tank["shape"]) < 0.01 and kept["floor_m"] == tank["floor_m"]


def test_a_plan_that_is_taken_over_is_reinforced(study):
    tank = study.one("water_nodes", kind="tank")
    study.set("study", "route_mains", "false")
    old = {"keep": True, "diam_mm": 50.0, "remedy": "replace"}
    streets = (p for p in study.rows("water_pipes") if not p["planned"])
    study.type("water_pipes", max(streets, key=lambda p: abs(p["q_ls"])), **old)
    study.type("water_pipes", study.one("water_pipes", pipe_id="F1"), keep=True)
    assert "F1 is not kept" in study.update().warnings
    assert "plan_water" in study.one("problems", problem="remedy_ignored")["message"]

    study.type("water_pipes", study.one("water_pipes", pipe_id="F1"), **old)
    study.set("study", "plan_water", "false")
    assert study.update()["VIOLATIONS"] == 0
    assert {p["old_mm"] for p in study.rows("water_pipes") if p["work"] == "replace"} == {50}
    valve = study.one("water_pipes", pipe_id="PRV1")
    for pipe in study.rows("water_pipes"):
        if pipe["kind"] == "pipe" and pipe["shape"].distance(valve["shape"]) < 0.01:
            study.type("water_pipes", pipe, keep=True)
    assert study.update()["VIOLATIONS"] == 0
    assert study.one("water_pipes", pipe_id="PRV1")["q_ls"] == approx(valve["q_ls"], rel=0.01)
    kept = study.one("water_nodes", kind="tank")
    assert kept["shape"].distance(tank["shape"]) < 0.01 and kept["tower_m"] == tank["tower_m"]
    assert study.update()["STEPS_RUN"] == 0
