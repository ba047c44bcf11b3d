"""A study proposes the mains that nobody has drawn."""

import shapely
from pytest import approx

from aep.tests.support.layers import points
from aep.tests.support.running import run
from aep.tests.support.village import PEOPLE, OpenStudy, ground, line, place

PEAK_DAY_M3 = PEOPLE * 0.150 * 1.2 * 1.2


def mains_of(study):
    shapes = [each.geometry().asWkt() for each in study.layer("main_pipes").getFeatures()]
    return shapely.force_2d(shapely.union_all(shapely.from_wkt(shapes)))


def test_a_route_is_proposed_afresh_until_it_is_reshaped(tmp_path):
    well = points([(-500, 400)], node_id=["W"], level_m=[98.0])
    study = OpenStudy.new(tmp_path, SOURCES=well, STREETS=None)
    study.set("route", "routes", 1)
    study.set("surge_run", "check_step", 0)
    study.update()
    assert study.one("main_nodes", node_id="W")["pump_ls"] == approx(PEAK_DAY_M3 / 20 / 3.6)
    assert mains_of(study).length == approx(800, rel=0.01)
    assert study.one("bill", item="tower")["quantity"] == approx(145 - ground(300, 400), abs=0.05)
    assert study.update()["STEPS_RUN"] == 0

    pond = place(-100, 400).buffer(60)
    study.add("barriers", pond)
    study.reshape("main_nodes", study.one("main_nodes", node_id="W"), place(-450, 400))
    study.update()
    assert not mains_of(study).intersects(pond) and mains_of(study).length < 770

    (pipe,) = study.rows("main_pipes")
    own = line((-450, 400), (-100, 550), (300, 400))
    study.reshape("main_pipes", pipe, own)
    study.update()
    study.delete("barriers", study.rows("barriers")[0])
    study.update()
    assert mains_of(study).hausdorff_distance(own) < 0.01 and not study.rows("main_routes")

    study.add("tanks", place(0, 420), node_id="R2", floor_m=145.0, overflow_m=149.0)
    study.update()
    assert mains_of(study).buffer(0.01).contains(own)
    assert study.one("main_nodes", node_id="R2")["demand_ls"] > 0
    assert study.one("main_nodes", node_id="W")["pump_ls"] == approx(PEAK_DAY_M3 / 20 / 3.6)


def test_swellendam_from_its_source_and_tank_alone(sites, tmp_path):
    town = sites / "swellendam"
    ends = {f"{name.upper()}S": f"{town}/town.gpkg|layername={name}" for name in ("source", "tank")}
    study = OpenStudy(
        run("newstudy", **ends, DEM=town / "dem.tif", OUTPUT=tmp_path / "s.gpkg")["OUTPUT"]
    )
    found = study.update()
    pipes = sum(pipe["cost"] for pipe in study.rows("main_pipes"))
    source = study.one("main_nodes", node_id="SOURCE")
    energy = 9.81 * 0.0528 * source["hmt_m"] / 0.75 * 20 * 365 * 0.15
    assert 0.08883 * pipes + energy <= 196_000
    assert found["VIOLATIONS"] == 0 and source["vessel_m3"] > 0
    assert all(row["amount"] > 0 for row in study.rows("bill"))


def test_a_new_source_is_led_to_a_tank_that_a_drawn_main_already_fills(tmp_path):
    study = OpenStudy.new(tmp_path, with_main=True, STREETS=None)
    study.set("route", "routes", 1)
    study.set("surge_run", "check_step", 0)
    study.add("sources", place(200, 580), node_id="W2", level_m=100.0)
    assert study.update()["VIOLATIONS"] == 0
    pumped_ls = {
        row["node_id"]: row["pump_ls"] for row in study.rows("main_nodes") if row["pump_ls"]
    }
    assert len(pumped_ls) == 2 and "W2" in pumped_ls
    assert sum(pumped_ls.values()) == approx(PEAK_DAY_M3 / 20 / 3.6)
    assert study.update()["STEPS_RUN"] == 0


def test_a_routed_main_lies_beside_the_water_pipes_of_its_street_and_of_its_tank(tmp_path):
    well = points([(300, -150)], node_id=["W"], level_m=[98.0])
    study = OpenStudy.new(tmp_path, SOURCES=well, PARTS=[0])
    study.set("route", "routes", 1)
    study.update()
    shapes = [each.geometry().asWkt() for each in study.layer("water_pipes").getFeatures()]
    water, main = shapely.union_all(shapely.from_wkt(shapes)), mains_of(study)
    assert main.intersection(water.buffer(3.5)).length > 350
    assert main.intersection(water.buffer(1)).length < 20
    assert study.one("bill", item="tower")["amount"] > 0
    assert study.update()["STEPS_RUN"] == 0


def test_tanks_with_no_known_demand_share_the_supply_and_are_set_against_the_ground(tmp_path):
    well = points([(-100, 400)], node_id=["W"], supply_ls=[12.0])
    study = OpenStudy.new(tmp_path, SOURCES=well, STREETS=None, CATCHMENTS=None)
    study.set("route", "routes", 1)
    study.add("tanks", place(300, 100), node_id="R2")

    def taken_ls(*names):
        assert study.update()["VIOLATIONS"] == 0
        return [study.one("main_nodes", node_id=name)["demand_ls"] for name in names]

    assert taken_ls("R", "R2") == approx([6, 6])
    assert study.one("main_nodes", node_id="W")["vessel_m3"] > 0
    assert "6 L/s" in study.one("problems", problem="supply_shared", feature="R2")["message"]
    height = f"{145 - ground(300, 400):.1f} m above"
    assert height in study.one("problems", problem="floor_off_ground")["message"]

    pipe = study.rows("main_pipes")[0]
    study.type("main_pipes", pipe, fix_dn=pipe["dn"])
    study.add("barriers", place(-100, 400).buffer(30) - place(-100, 400).buffer(20))
    study.add("tanks", place(400, 500), node_id="R3", floor_m=100.0, volume_m3=100.0)
    study.type("tanks", study.one("tanks", node_id="R"), volume_m3=300.0)
    study.type("tanks", study.one("tanks", node_id="R2"), inflow_ls=4.0)
    assert taken_ls("R", "R2", "R3") == approx([6, 4, 2])
    assert "over 10 m" in study.one("problems", problem="main_in_barrier")["message"]
    assert "under" in study.one("problems", problem="floor_off_ground", feature="R3")["message"]
