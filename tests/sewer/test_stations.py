"""Lift stations, drops, drowned outfalls and gullies, recomputed from a design's layers."""

import numpy as np
import pytest
import shapely
from pytest import approx

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.step import find_step
from aep.aep_plugin.core.study import Study
from aep.aep_plugin.sewer.criteria import System
from aep.tests.support.plain import Ground, along_x, drawn, points_at
from aep.tests.support.sheets import texts_of
from aep.tests.support.structures import (
    billed,
    in_swmm,
    layers_of,
    leaving,
    of_kind,
    perform,
    records,
)

HOLLOW = Ground((0, 104), (200, 100), (500, 109), (800, 104))


def over_a_ridge(people=200, **more):
    """Foul water from the head of the street must be pumped out of the hollow at 200 m."""
    site = {"CONSUMERS": points_at(20, population=[people]), "DEM": HOLLOW, "SYSTEM": "foul"}
    site |= more
    return perform("designsewer", PIPES=along_x(0, 800), OUTFALLS=points_at(800), **site), site


def test_a_head_beyond_the_usual_pumps_is_a_problem_but_breaks_no_rule():
    ridge = Ground((0, 104), (200, 100), (500, 160), (800, 155))
    site = {"CONSUMERS": points_at(20, population=[200]), "DEM": ridge, "SYSTEM": System.FOUL}
    site |= {"PIPES": along_x(0, 800), "OUTFALLS": points_at(800)}
    run = Study({}, Progress()).run("foul", "Foul", find_step("designsewer"), site)
    (lift,) = of_kind(run.tables, "lift")
    assert lift["hmt_m"] > 60 and "high_head" in lift["advice"] and run.violations == 0
    (problem,) = (each for each in run.concerns if each.code == "high_head")
    assert problem.feature == lift["node_id"] and not problem.is_broken_rule


@pytest.mark.parametrize("people", [200, 20_000, 400_000])
def test_a_station_keeps_its_starts_and_its_levels(people):
    found, _ = over_a_ridge(people, PUMP_STARTS_H=6.0, MAX_STAY_H=2.0)
    (lift,) = of_kind(found, "lift")
    main, area = leaving(found, lift, "rising"), np.pi / 4 * lift["well_m"] ** 2
    assert main["pn_bar"] >= 10 and "over_class" not in (main["advice"] or "")
    flow, held = lift["pump_ls"] / 1000, area * (lift["start_m"] - lift["stop_m"])
    inflows = np.linspace(0.01, 0.99, 99) * flow
    assert lift["starts_h"] == approx((3600 / (held / inflows + held / (flow - inflows))).max())
    assert lift["starts_h"] <= 6 and lift["well_m3"] == approx(held)
    assert lift["sump_m"] + 0.4 <= lift["stop_m"] < lift["start_m"] < lift["invert_m"]

    mean_m3s, bore = people * 120 / 86_400e3, main["diam_mm"] / 1000
    main_m3 = np.pi / 4 * bore**2 * main["laid_m"]
    assert lift["stay_h"] == approx((held + main_m3) / mean_m3s / 3600)
    assert ("septic" in (lift["advice"] or "")) == (people == 200)
    assert "high_head" not in (lift["advice"] or "")
    crown_m = shapely.get_coordinates(main["shape"], include_z=True)[:, 2].max() + bore
    assert 0 < lift["hmt_m"] - (crown_m - lift["stop_m"]) < 6
    assert lift["year_kwh"] == approx(9.81 * lift["hmt_m"] * mean_m3s * 8760 / 0.5)
    assert (lift["pumps"] - 1) * lift["pump_kw"] == approx(9.81 * lift["hmt_m"] * flow / 0.5)


@pytest.mark.parametrize("carries", [False, True])
def test_the_sewer_below_carries_the_pumps_if_asked(carries):
    found, site = over_a_ridge(CARRY_PUMPED=carries)
    (lift,), last = of_kind(found, "lift"), of_kind(found, "gravity", "OUTPUT_PIPES")[-1]
    bore = leaving(found, lift, "rising")["diam_mm"] / 1000
    assert lift["in_ls"] == approx(4 * 200 * 120 / 86_400)
    assert lift["pump_ls"] == approx(700 * np.pi / 4 * bore**2)
    assert last["q_ls"] == approx(lift["pump_ls" if carries else "in_ls"])
    checked = perform("checksewer", **layers_of(found), **site)
    assert of_kind(checked, "gravity", "OUTPUT_PIPES")[-1]["q_ls"] == approx(last["q_ls"])


@pytest.mark.parametrize("set_out", [False, True])
def test_a_rising_main_has_its_class_and_once_set_out_its_air_valves_and_washouts(set_out):
    """The pumps lift over 120 m, across a crest that stands 2.3 m above the dip behind it."""
    ground = Ground((0, 104), (200, 100), (400, 160), (430, 157.7), (700, 225), (800, 222))
    found, _ = over_a_ridge(DEM=ground, SET_OUT=set_out)
    mains, lines = of_kind(found, "rising", "OUTPUT_PIPES"), billed(found, DEM=ground)
    (main,), (lift,) = mains, of_kind(found, "lift")
    assert lift["hmt_m"] > 120 and (main["pn_bar"] * 10.2 > lift["hmt_m"]) == set_out
    assert ("over_class" in (main["advice"] or "")) != set_out
    drawn = perform("longprofile", **layers_of(found), DEM=ground)["OUTPUT"].sheets
    for item, label in (("air_valve", "Air valve"), ("washout", "Washout")):
        assert lines.get(item, 0) == sum(label in t for t in texts_of(drawn)) == set_out


def test_a_lift_in_line_has_a_pump_that_does_not_clog():
    site = {"CONSUMERS": points_at(20, population=[50]), "DEM": Ground((0, 50), (300, 50))}
    nodes = points_at(150, 300, kind=["lift", "outfall"])
    given = {"PIPES": along_x(0, 300), "NODES": nodes, "SYSTEM": "foul"}
    found = perform("designsewer", **given, **site, CARRY_PUMPED=True)
    (lift,) = of_kind(found, "lift")
    assert lift["pump_ls"] == approx(3.5) == leaving(found, lift)["q_ls"]


def test_swmm_starts_the_pump_as_often_as_the_well_allows(tmp_path):
    """The inflow of 300 people is near half of the pump's flow, which is the worst case."""
    found, _ = over_a_ridge(300)
    (lift,) = of_kind(found, "lift")
    run = in_swmm(found, tmp_path, INFLOWS="even-storm", RUN_H=6.0)
    assert run.starts[f"R-{lift['node_id']}"] / 5.8 == approx(lift["starts_h"], rel=0.1)
    assert run.head_m[lift["node_id"]] == approx(lift["start_m"], abs=0.02)


def test_a_station_is_billed_whole_or_in_parts():
    found, _ = over_a_ridge()
    (lift,) = of_kind(found, "lift")
    assert billed(found, DEM=HOLLOW)["lift"] == 1
    parts = billed(found, DEM=HOLLOW, ITEMISE_STATIONS=True)
    shaft_m3 = np.pi / 4 * lift["well_m"] ** 2 * (100 - lift["sump_m"])
    assert "lift" not in parts and parts["wet_well"] == approx(shaft_m3, abs=0.02)
    assert (parts["sewage_pump"], parts["lift_works"]) == (2, 1)
    own = drawn(item=["lift"], price=[40_000])
    assert "wet_well" not in billed(found, DEM=HOLLOW, ITEMISE_STATIONS=True, PRICES=own)


def rain_on(ground, nodes=None, **more):
    zone = drawn([shapely.box(0, -40, 400, 40)], runoff_c=[0.5], dens_ha=[0])
    given = {"PIPES": along_x(0, 400), "NODES": nodes, "CATCHMENTS": zone, "SYSTEM": "storm"}
    return perform("designsewer", **given, DEM=ground, **more)


def test_backdrops_are_placed_and_priced_only_if_asked():
    steep = Ground((0, 180), (400, 100))
    plain, found = rain_on(steep), rain_on(steep, BACKDROP_M=0.6)
    falls = [pipe for pipe in records(found["OUTPUT_PIPES"]) if pipe["drop_m"] > 0.6005]
    assert falls and all(pipe["backdr_mm"] == pipe["diam_mm"] == 300 for pipe in falls)
    fall_m = sum(pipe["drop_m"] for pipe in falls)
    assert found["COST"] == approx(plain["COST"] + 300 * fall_m)
    assert billed(found, DEM=steep)["backdrop"] == approx(fall_m, abs=0.01)
    assert "backdrop" not in billed(plain, DEM=steep)


def test_gullies_keep_their_spacing_and_their_flow():
    slope = Ground((0, 104), (400, 100))
    found = rain_on(slope, GULLY_SPACING_M=30.0, GULLY_LS=20.0)
    gullies = records(found["OUTPUT_GULLIES"])
    x, y = shapely.get_coordinates([gully["shape"] for gully in gullies]).T
    assert np.diff([0, *np.sort(x), 400]).max() <= 30 and set(y.round(1)) == {-2.5, 2.5}
    flows = [gully["gully_ls"] for gully in gullies]
    assert max(flows) <= 20 and sum(flows) == approx(117 * 0.5 * 3.2)
    assert billed(found, DEM=slope)["gully"] == len(gullies) == 15
    assert found["COST"] == approx(rain_on(slope)["COST"] + 650 * 15)


def test_tail_water_backs_up_but_leaves_the_inverts_alone(tmp_path):
    slope = Ground((0, 104), (400, 100))
    free = rain_on(slope, points_at(400, kind=["outfall"]))
    found = rain_on(slope, points_at(400, kind=["outfall"], tail_m=[99.6]))
    last = records(found["OUTPUT_PIPES"])[-1]
    assert last["inv_dn_m"] == records(free["OUTPUT_PIPES"])[-1]["inv_dn_m"] < 99
    assert (last["hgl_dn_m"], last["advice"], found["VIOLATIONS"]) == (99.6, "backed_up", 0)
    assert in_swmm(found, tmp_path).head_m[last["to_node"]] == approx(99.6)
