"""Basins against the rainfall method's closed form, and against SWMM."""

import numpy as np
import pytest
import shapely
from pytest import approx

from aep.aep_plugin.core.problems import InputError
from aep.tests.support.plain import Ground, along_x, drawn, points_at
from aep.tests.support.structures import (
    in_swmm,
    layers_of,
    leaving,
    of_kind,
    perform,
    records,
    swmm_peaks,
)

CASE = {"ACTIVE_HA": 5, "OUTFLOW_LS": 50, "MONTANA_A": 5.9, "MONTANA_B": -0.59}


def rainfall_method(active_ha, outflow_ls, a=5.9, beta=0.59):
    q = 0.006 * outflow_ls / active_ha
    minutes = (q / (a * (1 - beta))) ** (-1 / beta)
    return 10 * active_ha * q * minutes * beta / (1 - beta), minutes


def street(nodes, width_m=100, **more):
    """A kilometre of street that falls 1 %, with half of the rain running off."""
    zone = drawn([shapely.box(0, -width_m / 2, 1000, width_m / 2)], runoff_c=[0.5], dens_ha=[100])
    site = {"CATCHMENTS": zone, "DEM": Ground((0, 110), (1000, 100)), "SYSTEM": "storm"}
    site |= {"STORM_METHOD": "montana", **more}
    return perform("designsewer", PIPES=along_x(0, 1000), NODES=nodes, **site), site


def test_the_worked_case():
    found = perform("sizebasin", **CASE, OUTLET_LEVEL_M=20.0)
    assert (found["VOLUME_M3"], found["STORM_MIN"]) == approx((2271.7, 526.2), rel=2e-3)
    assert found["EMPTY_H"] == approx(2271.7 / 180, rel=1e-3)
    assert (found["FLOOR_M"], found["WATER_M"], found["BANK_M"]) == (20, 21.5, 22)
    side = np.sqrt(found["FLOOR_M2"]) + 2 * 3 * np.linspace(0, 1.5, 1001)
    assert 1.5 * np.mean(side**2) == approx(2271.7, rel=1e-3)
    assert found["ORIFICE_MM"] is None and found["VIOLATIONS"] == 0


@pytest.mark.parametrize("seed", range(5))
def test_any_montana_pair_gives_the_closed_form(seed):
    area, rate, a, beta = np.random.default_rng(seed).uniform([0.1, 5, 2, 0.5], [200, 80, 12, 0.8])
    given = {"ACTIVE_HA": area, "OUTFLOW_LS": area * rate, "MONTANA_A": a, "MONTANA_B": -beta}
    volume = rainfall_method(area, area * rate, a, beta)[0]
    assert perform("sizebasin", **given)["VOLUME_M3"] == approx(volume, rel=1e-4)


def test_the_pair_of_the_worst_storms_duration_holds():
    rain = drawn(
        from_min=[6, 120], to_min=[120, 1440], montana_a=[5.9, 9.99], montana_b=[-0.59, -0.7]
    )
    found = perform("sizebasin", ACTIVE_HA=5, OUTFLOW_LS=50, RAIN=rain)
    assert found["VOLUME_M3"] == approx(rainfall_method(5, 50, 9.99, 0.7)[0], rel=1e-4)


def test_a_basin_that_takes_days_to_empty_breaks_a_rule():
    assert perform("sizebasin", **CASE | {"OUTFLOW_LS": 10})["VIOLATIONS"] == 1


@pytest.mark.parametrize("wrong", [{"OUTFLOW_LS": 0}, {"ACTIVE_HA": None}])
def test_a_basin_needs_an_area_and_an_outflow(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        perform("sizebasin", **CASE | wrong)


@pytest.mark.parametrize("outlet", ["constant", "orifice"])
def test_swmm_fills_a_lone_basin_to_its_volume(outlet, tmp_path):
    """The file is written here, with a day's centred storm as a direct inflow."""
    found = perform("sizebasin", **CASE, BASIN_OUTLET=outlet)
    minutes = np.arange(1441.0)
    fallen = np.sign(minutes - 720) * 5.9 * np.abs(2 * minutes - 1440) ** 0.41 / 2
    flows = enumerate(np.diff(fallen) * 50 / 0.06)
    link = "[OUTLETS]\nO B X 0 TABULAR/DEPTH R\n[CURVES]\nR RATING 0 0\nR 0.005 50\nR 9 50"
    if outlet == "orifice":
        bore_m = found["ORIFICE_MM"] / 1000
        link = f"[ORIFICES]\nO B X BOTTOM 0 0.62\n[XSECTIONS]\nO CIRCULAR {bore_m} 0 0 0"
    text = (
        "[OPTIONS]\nFLOW_UNITS LPS\nFLOW_ROUTING DYNWAVE\nSTART_DATE 01/01/2000\n"
        "END_DATE 01/02/2000\nROUTING_STEP 10\n[OUTFALLS]\nX -1 FREE\n"
        f"[STORAGE]\nB 0 5 0 FUNCTIONAL 0 0 {found['AREA_M2']}\n{link}\n[INFLOWS]\nB FLOW S\n"
        "[TIMESERIES]\n" + "".join(f"S {(i + 0.5) / 60} {flow}\n" for i, flow in flows)
    )
    run = swmm_peaks(text, tmp_path)
    assert run.volume_m3["B"] == approx(found["VOLUME_M3"], rel=0.01)
    assert run.flow_ls["O"] == approx(50, rel=0.01)


@pytest.mark.parametrize("outlet", ["constant", "orifice"])
def test_a_basin_on_a_sewer_holds_its_limit_in_swmm(outlet, tmp_path):
    nodes = points_at(640, 1000, kind=["bassin", "outfall"], limit_ls=[50, None])
    found, site = street(nodes, BASIN_OUTLET=outlet)
    (basin,), pipes = of_kind(found, "basin"), records(found["OUTPUT_PIPES"])
    below = leaving(found, basin)
    (inlet,) = (pipe for pipe in pipes if pipe["to_node"] == basin["node_id"])
    assert found["VIOLATIONS"] == 0 and basin["advice"] is None
    assert below["q_ls"] == approx(50) and below["diam_mm"] == 300 < inlet["diam_mm"]
    assert basin["top_m"] - basin["bed_m"] == approx(1.5, abs=0.02)
    assert basin["top_m"] <= inlet["inv_dn_m"] + inlet["diam_mm"] / 1000 + 1e-6
    if outlet == "constant":
        assert basin["store_m3"] == approx(rainfall_method(below["total_ha"] / 2, 50)[0], rel=1e-4)
    # The last pipe adds the peak of what enters below the basin, at its own time.
    last = max(pipes, key=lambda pipe: pipe["total_ha"])
    rain_ls = 5.9 * last["tc_min"] ** -0.59 / 0.006 * (10 - below["total_ha"]) / 2
    assert last["q_ls"] == approx(50 + rain_ls) and last["tc_min"] < 10

    run = in_swmm(found, tmp_path, INFLOWS="peaked-storm", STORM_MIN=1440, RUN_H=17.0)
    assert run.volume_m3[basin["node_id"]] == approx(basin["store_m3"], rel=0.03)
    assert run.flow_ls[f"outlet_{basin['node_id']}"] == approx(50, rel=0.02)
    assert abs(run.continuity_pct) < 1

    checked = perform("checksewer", **layers_of(found), **site)
    assert of_kind(checked, "basin")[0]["store_m3"] == approx(basin["store_m3"])
    assert {node["status"] for node in records(checked["OUTPUT_NODES"])} == {"ok"}
    surcharged = [pipe["status"] == "surcharge" for pipe in records(checked["OUTPUT_PIPES"])]
    assert surcharged == [pipe["advice"] == "backed_up" for pipe in pipes]
    assert checked["VIOLATIONS"] == sum(surcharged)


def test_a_basin_below_another_takes_what_that_one_lets_out(tmp_path):
    """The lower limit is the smaller, so the two hold together what one would hold alone."""
    nodes = points_at(480, 920, 1000, kind=[None, None, "outfall"], limit_ls=[80, 50, None])
    found, _ = street(nodes)
    upper, lower = of_kind(found, "basin")
    above_ha = leaving(found, upper)["total_ha"] / 2
    depth_m3 = 10 * 5.9 * (minutes := np.arange(1.0, 3000)) ** 0.41
    entered = (5 - above_ha) * depth_m3 + np.minimum(above_ha * depth_m3, 4.8 * minutes)
    assert lower["store_m3"] == approx((entered - 3 * minutes).max(), rel=1e-3)
    run = in_swmm(found, tmp_path, INFLOWS="even-storm", STORM_MIN=round(lower["storm_min"]))
    assert run.volume_m3[lower["node_id"]] == approx(lower["store_m3"], rel=0.05)


def test_a_limit_under_the_dry_weather_flow_is_flagged():
    found, _ = street(
        points_at(640, 1000, kind=["basin", "outfall"], limit_ls=[1, None]), SYSTEM="combined"
    )
    assert of_kind(found, "basin")[0]["status"] == "limit_too_low,slow_to_empty"


def test_a_basin_is_made_wider_sooner_than_pumped_out():
    nodes = points_at(1000, kind=["outfall"], limit_ls=[100], level_m=[98.6])
    found, _ = street(nodes, STORM_METHOD="fixed")
    (basin,) = of_kind(found, "basin")
    assert (
        found["VIOLATIONS"] == 0
        and np.isnan([n["pump_ls"] for n in records(found["OUTPUT_NODES"])]).all()
    )
    depth_m = basin["top_m"] - basin["bed_m"]
    assert depth_m < 1 and basin["basin_m2"] * depth_m == approx(
        rainfall_method(5, 100)[0], rel=1e-4
    )


def test_only_the_basin_that_would_be_pumped_is_made_shallower():
    nodes = points_at(
        320, 1000, kind=["basin", "outfall"], limit_ls=[50, 100], level_m=[None, 98.6]
    )
    found, _ = street(nodes, STORM_METHOD="fixed")
    upper, lower = sorted(of_kind(found, "basin"), key=lambda basin: basin["shape"].x)
    assert upper["top_m"] - upper["bed_m"] == approx(1.5, abs=0.02)
    assert lower["top_m"] - lower["bed_m"] < 1 and np.isnan(lower["pump_ls"])


@pytest.mark.parametrize(("width_m", "let_ls"), [(0.2, []), (4, [3])])
def test_no_regulator_is_too_small_to_build(width_m, let_ls):
    """At 5 L/s/ha these streets would be held to 0.1 and 2 L/s."""
    found, _ = street(points_at(1000, kind=["outfall"]), width_m, LIMIT_LSHA=5)
    assert [basin["let_ls"] for basin in of_kind(found, "basin")] == approx(let_ls)
    assert found["VIOLATIONS"] == 0


def test_a_small_branch_is_not_held_and_the_large_one_makes_up_for_it():
    found = perform(
        "designsewer",
        PIPES=drawn(along_x(0, 200, 240).shapes, drain_ha=[2, 0.01], runoff_c=[0.5, 0.5]),
        NODES=points_at(200, kind=["outfall"]),
        DEM=Ground((0, 102), (200, 100), (240, 101)),
        SYSTEM="storm",
        LIMIT_LSHA=10,
    )
    (basin,), (outfall,) = of_kind(found, "basin"), of_kind(found, "outfall")
    last = [
        pipe for pipe in records(found["OUTPUT_PIPES"]) if pipe["to_node"] == outfall["node_id"]
    ]
    assert sum(pipe["q_ls"] for pipe in last) == approx(20.1) and basin["let_ls"] < 20


def test_an_overflow_keeps_a_flow_that_can_be_regulated():
    found, _ = street(points_at(320, 1000, kind=["overflow", "outfall"]), 4, SYSTEM="combined")
    assert of_kind(found, "overflow")[0]["let_ls"] == approx(3)


@pytest.mark.parametrize("outlet", ["constant", "orifice"])
def test_a_basin_still_holds_the_flow_once_it_has_been_through_swmm(outlet, tmp_path):
    nodes = points_at(920, 1000, kind=["basin", "outfall"], limit_ls=[50, None])
    found, _ = street(nodes, STORM_METHOD="fixed", BASIN_OUTLET=outlet)
    text = perform("exportswmm", **layers_of(found), INFLOWS="own-storm", STORM_MIN=600)["OUTPUT"]
    (tmp_path / "basin.inp").write_text(text)
    model = perform("importswmm", INPUT=tmp_path / "basin.inp")
    checked = perform("checksewer", **layers_of(model), SYSTEM="storm")
    (basin,) = of_kind(found, "basin")
    # An orifice passes most when the water has risen to the ground.
    rise = (basin["ground_m"] - basin["bed_m"]) / (basin["top_m"] - basin["bed_m"])
    most_ls = 50 * rise**0.5 if outlet == "orifice" else 50
    assert leaving(checked, basin)["q_ls"] == approx(most_ls, rel=0.01)
    assert {node["status"] for node in records(checked["OUTPUT_NODES"])} == {"ok"}

    # The long storm has the depth of the curve that sized the basin.
    series = text.split("[TIMESERIES]")[1].split("[")[0].splitlines()
    mmh = [float(line.split()[-1]) for line in series if line and line[0] != ";"]
    assert sum(mmh) / 12 == approx(5.9 * 600**0.41, rel=0.01)
