"""A study lays sewers only where they are needed, and lets its rain out to its rivers."""

import pytest
from pytest import approx
from shapely.affinity import translate

from aep.tests.support.layers import ORIGIN, dem, lines, points, polygons, rectangle, table
from aep.tests.support.village import OpenStudy, ground, line


def test_rain_goes_to_the_river_and_an_idle_road_gets_no_sewer(tmp_path):
    off = [("sewer", "confirm", "false"), ("sewer", "effort", "quick")]
    study = OpenStudy.new(
        tmp_path,
        PARTS=[2],
        STREETS=lines([[(0, 0), (150, 0)], [(150, 0), (150, 75)], [(150, 75), (150, 400)]]),
        CATCHMENTS=polygons([rectangle(0, -20, 170, 50)], runoff_c=[0.5]),
        DEM=dem(tmp_path / "valley.tif", ground, (-300, -300, 500, 500), 10.0),
        RECEIVING=lines([[(-80, -200), (-80, 200)]]),
        OUTFALLS=None,
        SETTINGS=table(**dict(zip(("section", "name", "value"), map(list, zip(*off))))),
    )
    assert study.update()["VIOLATIONS"] == 0
    pipes = study.rows("storm_pipes")
    assert max(pipe["shape"].bounds[3] for pipe in pipes) < ORIGIN[1] + 80
    assert study.one("storm_nodes", kind="outfall")["shape"].x == approx(ORIGIN[0] - 80)
    wayleave_m = sum(pipe["wayleave_m"] for pipe in pipes)
    assert 77 < wayleave_m < 120
    assert study.one("bill", item="wayleave")["amount"] == approx(10 * wayleave_m, rel=0.01)

    # A line that the user draws is laid, although it serves nobody.
    study.add("storm_pipes", line((150, 300), (200, 300)), pipe_id="mine")
    study.update()
    assert study.one("storm_pipes", pipe_id="mine")["dn"] == 300


def test_rain_does_not_go_to_the_plant_of_a_foul_sewer(tmp_path):
    off = [("sewer", "confirm", "false"), ("sewer", "effort", "quick")]
    study = OpenStudy.new(
        tmp_path,
        PARTS=[1, 2],
        STREETS=lines([[(0, 0), (150, 0)]]),
        CATCHMENTS=polygons([rectangle(0, -20, 170, 50)], runoff_c=[0.5], population=[100]),
        DEM=dem(tmp_path / "valley.tif", ground, (-300, -300, 500, 500), 10.0),
        RECEIVING=lines([[(-80, -200), (-80, 200)]]),
        SETTINGS=table(**dict(zip(("section", "name", "value"), map(list, zip(*off))))),
    )
    study.update()
    foul, storm = (
        study.one(f"{part}_nodes", kind="outfall")["shape"] for part in ("foul", "storm")
    )
    assert (round(foul.x - ORIGIN[0]), round(storm.x - ORIGIN[0])) == (0, -80)


def test_an_edited_link_is_the_users_own_and_follows_its_nodes(tmp_path):
    rules = {"confirm": "false", "effort": "quick", "limit_lsha": "20"}
    study = OpenStudy.new(
        tmp_path,
        PARTS=[2],
        STREETS=lines([[(0, 0), (150, 0)]]),
        CATCHMENTS=polygons([rectangle(0, -20, 170, 50)], runoff_c=[0.5]),
        DEM=dem(tmp_path / "valley.tif", ground, (-200, -100, 200, 100), 10.0),
        RECEIVING=lines([[(-100, -90), (-100, 90)]]),
        OUTFALLS=None,
        SETTINGS=table(section=["sewer"] * 3, name=list(rules), value=list(rules.values())),
    )
    study.update()
    count = len(study.rows("storm_nodes"))
    for kind, shift in (("outfall", (0, 15)), ("basin", (-3, 10))):
        node = study.one("storm_nodes", kind=kind)
        there = translate(node["shape"], *shift)
        study.reshape("storm_nodes", node, there)
        assert study.update()["VIOLATIONS"] == 0
        assert study.one("storm_nodes", kind=kind)["shape"].distance(there) < 0.01
        assert study.one("storm_pipes", to_node=node["node_id"])["q_ls"] > 10
        assert len(study.rows("storm_nodes")) == count
        assert study.one("bill", item="wayleave")["quantity"] > 97
        assert "edit_not_kept" not in [row["problem"] for row in study.rows("problems")]

    # The gullies are only computed, so the user must be told that an edit on them is lost.
    study.delete("storm_gullies", study.rows("storm_gullies")[0])
    study.update()
    assert "Storm gullies" in study.one("problems", problem="edit_not_kept")["message"]


def test_an_outlet_follows_its_outfall_and_no_manhole_number_is_used_twice(tmp_path):
    rules = {"confirm": "false", "effort": "quick"}
    study = OpenStudy.new(
        tmp_path,
        PARTS=[3],
        STREETS=lines([[(0, 0), (150, 0)]]),
        CATCHMENTS=polygons([rectangle(0, -20, 170, 50)], runoff_c=[0.5], population=[500]),
        DEM=dem(
            tmp_path / "bank.tif", lambda x, y: 100 + x / 100 + y / 20, (-99, -99, 299, 199), 10.0
        ),
        RECEIVING=lines([[(-50, -50), (250, -50)]]),
        SETTINGS=table(section=["sewer"] * 2, name=list(rules), value=list(rules.values())),
    )
    study.update()
    outlet = study.one("combined_pipes", kind="spill")
    mouth = study.one("combined_nodes", node_id=outlet["to_node"])
    study.reshape("combined_nodes", mouth, there := translate(mouth["shape"], 12, 0))
    study.add("combined_pipes", line((150, 0), (150, 40)), pipe_id="first")
    study.update()
    now = study.one("combined_pipes", kind="spill")
    assert (now["from_node"], now["to_node"]) == (outlet["from_node"], outlet["to_node"])
    assert now["shape"].distance(there) < 0.01 and now["wayleave_m"] > 40

    first = study.one("combined_pipes", pipe_id="first")
    study.delete("combined_pipes", first)
    study.update()
    study.add("combined_pipes", line((150, 0), (190, 0)), pipe_id="second")
    study.update()
    assert study.one("combined_pipes", pipe_id="second")["from_node"] != first["from_node"]


def test_sewers_drain_each_districts_own_allowance_and_the_other_uses(tmp_path):
    halves = [rectangle(-50, -50, 150, 350), rectangle(150, -50, 350, 350)]
    study = OpenStudy.new(
        tmp_path,
        PARTS=[1],
        TANKS=None,
        CATCHMENTS=polygons(halves, population=[1000, 2000], allow_lpd=[300.0, None]),
        USES=table(name=["School"], category=["school"], count=[4000], lpd=[10.0]),
    )
    study.set("sewer", "peak_factor", 1)
    study.update()
    plant = study.one("foul_nodes", kind="outfall")["node_id"]
    arriving = sum(pipe["q_ls"] for pipe in study.rows("foul_pipes") if pipe["to_node"] == plant)
    assert arriving == approx(0.8 * (1000 * 300 + 2000 * 150 + 4000 * 10) / 86_400, rel=1e-3)


@pytest.mark.parametrize("has_houses", [True, False])
def test_a_link_spares_a_station_where_the_houses_are_mapped(tmp_path, has_houses):
    def spur(x, y):
        return 100 + 0.02 * x + 0.06 * y

    round_a_hill = [[(300, 0), (300, 200)], [(300, 200), (0, 200)], [(0, 200), (0, 0)]]
    study = OpenStudy.new(
        tmp_path,
        PARTS=[1],
        TANKS=None,
        STREETS=lines(round_a_hill),
        CATCHMENTS=None if has_houses else polygons([rectangle(250, 0, 350, 50)], population=[50]),
        BUILDINGS=points([(312, 10)], population=[50]) if has_houses else None,
        DEM=dem(tmp_path / "spur.tif", spur, (-300, -300, 600, 500), 10.0),
    )
    assert study.update()["VIOLATIONS"] == 0
    stations = [node for node in study.rows("foul_nodes") if node["kind"] == "lift"]
    assert len(stations) == (0 if has_houses else 1)


def test_a_sewer_on_a_bridge_is_pointed_out_and_no_house_is_too_low_for_the_rain(tmp_path):
    study = OpenStudy.new(
        tmp_path,
        PARTS=[2],
        TANKS=None,
        STREETS=lines([[(0, 0), (60, 0)], [(60, 0), (120, 0)]], bridge=["yes", None]),
        BUILDINGS=points([(90, -150)], population=[5]),
    )
    study.set("sewer", "confirm", "false")
    study.set("sewer", "cross_country", "false")
    study.update()
    assert study.one("problems", problem="on_bridge")["shape"].x < ORIGIN[0] + 60
    assert not any("low_building" in (pipe["advice"] or "") for pipe in study.rows("storm_pipes"))
