"""A study lays sewers only where they are needed, and lets its rain out to its rivers."""

from pytest import approx

from aep.tests.support.layers import ORIGIN, dem, lines, polygons, rectangle, table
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
