"""Overflows, their outlets, and the structures that a design proposes."""

import numpy as np
import pytest
import shapely
from pytest import approx

from aep.tests.support.plain import along_x, drawn, points_at
from aep.tests.support.structures import (
    Slope,
    billed,
    in_swmm,
    layers_of,
    leaving,
    lines,
    of_kind,
    perform,
    points,
    records,
)

# A street falls 0.5 % towards the plant, and the ground falls 4 % from it to a river at y = −100.
GROUND = Slope(lambda x, y: 110 - 0.005 * x + 0.04 * y)
RIVER = lines([(-100, -100), (1300, -100)])
TOWN = {
    "CATCHMENTS": drawn([shapely.box(0, -60, 400, 190)], runoff_c=[0.5], dens_ha=[720]),
    "DEM": GROUND,
}
MEAN_LS = 10 * 720 * 120 / 86_400


def combined(nodes, pipes=None, **more):
    return perform(
        "designsewer", PIPES=pipes or along_x(0, 1200), NODES=nodes, EFFORT="quick", **TOWN | more
    )


def at_outfalls(found):
    """Gives the flows that leave by the sewer and by outlets."""
    ends = {node["node_id"] for node in of_kind(found, "outfall")}
    last = [pipe for pipe in records(found["OUTPUT_PIPES"]) if pipe["to_node"] in ends]
    return [sum(p["q_ls"] for p in last if p["kind"] == kind) for kind in ("gravity", "spill")]


def test_an_overflow_keeps_three_times_the_mean_and_spills_the_rest(tmp_path):
    found = combined(points_at(480, 1200, kind=["déversoir", "outfall"]))
    (weir,) = of_kind(found, "overflow")
    peak_ls = 117 * 5 + MEAN_LS * (1.5 + 2.5 / MEAN_LS**0.5)
    assert (weir["in_ls"], weir["let_ls"]) == approx((peak_ls, 3 * MEAN_LS))
    assert at_outfalls(found) == approx([3 * MEAN_LS, 0])
    over_m3s = 1.7 * weir["weir_m"] * (weir["top_m"] - weir["crest_m"]) ** 1.5
    assert 1000 * over_m3s == approx(weir["spill_ls"]) == peak_ls - 3 * MEAN_LS
    bore = weir["spill_mm"] / 1000
    assert 70 * np.pi / 4 * bore**2 * (bore / 4) ** (2 / 3) * 0.005**0.5 > over_m3s
    assert (weir["advice"], leaving(found, weir)["diam_mm"]) == ("no_outlet", 300)
    run = in_swmm(found, tmp_path, RUN_H=2.0)
    assert run.flow_ls[f"weir_{weir['node_id']}"] == approx(weir["spill_ls"], rel=0.02)
    assert run.head_m[weir["node_id"]] == approx(weir["top_m"], abs=0.01)


def test_a_small_overflow_never_spills_in_dry_weather():
    few = {"CATCHMENTS": drawn([shapely.box(0, 0, 400, 50)], runoff_c=[0.5], dens_ha=[36])}
    found = combined(points_at(480, 1200, kind=["overflow", "outfall"]), **few, LEAST_LET_LS=0)
    assert of_kind(found, "overflow")[0]["let_ls"] == approx(4 * 0.1)


@pytest.mark.parametrize("how", ["drawn", "backwards", "marked", "river"])
def test_the_outlet_takes_the_spill_to_its_own_outfall(how, tmp_path):
    """The outlet is the nearer way out, yet the sewage must go on to the plant."""
    nodes = points(
        (480, 0),
        (1200, 0),
        (480, -100),
        kind=[None, "outfall", "outfall"],
        limit_ls=[50, None, None],
    )
    outlet = [(480, 0), (480, -100)][:: -1 if how == "backwards" else 1]
    pipes = lines([(0, 0), (1200, 0)], outlet, kind=[None, "spill" if how == "marked" else None])
    river = {"RECEIVING": RIVER, "PROPOSE_OVERFLOWS": False} if how == "river" else {}
    found = combined(nodes.take([0, 1]), **river) if river else combined(nodes, pipes)
    (weir,) = of_kind(found, "overflow")
    first = leaving(found, weir, "spill")
    assert found["VIOLATIONS"] == 0 and at_outfalls(found) == approx([50, weir["in_ls"] - 50])
    assert first["inv_up_m"] + first["diam_mm"] / 1000 <= weir["crest_m"] + 1e-9
    assert first["diam_mm"] == weir["spill_mm"] and first["own_ha"] == 0
    if how in ("backwards", "marked"):
        return
    bill = billed(found, DEM=GROUND)
    assert (bill["overflow"], bill["weir"], bill["outfall"]) == (1, weir["weir_m"], 2)
    assert bill["pipe"] == approx(1300, abs=1)
    run = in_swmm(found, tmp_path, RUN_H=2.0)
    assert run.flow_ls[first["pipe_id"]] == approx(weir["spill_ls"], rel=0.03)
    checked = perform("checksewer", **layers_of(found), **TOWN)
    assert checked["VIOLATIONS"] == 0 and at_outfalls(checked) == approx(at_outfalls(found))
    again = perform("designsewer", **layers_of(found), **TOWN, **river, EFFORT="quick")
    assert again["COST"] == approx(found["COST"], rel=1e-3)
    assert len(again["OUTPUT_NODES"]) == len(found["OUTPUT_NODES"])


def test_an_overflow_is_proposed_about_where_trying_every_manhole_puts_it():
    plant = points_at(1200, kind=["outfall"])
    found = combined(plant, RECEIVING=RIVER)
    (weir,) = of_kind(found, "overflow")
    assert weir["advice"] == "proposed" and at_outfalls(found)[0] == approx(3 * MEAN_LS)
    by_hand = [
        combined(points_at(x, 1200, kind=["overflow", "outfall"]), RECEIVING=RIVER)["COST"]
        for x in (240, 320, 400, 800)
    ]
    assert found["COST"] <= 1.01 * min(by_hand) < combined(plant)["COST"]


def test_no_overflow_is_proposed_towards_a_river_on_higher_ground():
    uphill = lines([(-100, 150), (1300, 150)])
    assert not of_kind(combined(points_at(1200, kind=["outfall"]), RECEIVING=uphill), "overflow")


@pytest.mark.parametrize(("system", "kind"), [("combined", "overflow"), ("storm", "basin")])
def test_an_outfalls_limit_is_shared_among_its_pipes(system, kind):
    pipes = lines([(0, 0), (400, 0)], [(400, 180), (400, 0)])
    found = combined(points_at(400, kind=["outfall"], limit_ls=[60]), pipes, SYSTEM=system)
    assert len(of_kind(found, kind)) == 2 and found["VIOLATIONS"] == 0
    assert at_outfalls(found)[0] == approx(60)


def test_a_limit_by_the_hectare_is_held_and_basins_move_up_where_that_pays():
    plant, rain = points_at(1200, kind=["outfall"]), {"SYSTEM": "storm", "LIMIT_LSHA": 10.0}
    at_end, moved = (combined(plant, **rain, PROPOSE_BASINS=each) for each in (False, True))
    for found in (at_end, moved):
        (basin,) = of_kind(found, "basin")
        assert at_outfalls(found)[0] == approx(100) and found["VIOLATIONS"] == 0
        assert billed(found, DEM=GROUND)["basin"] == approx(basin["store_m3"], abs=0.01)
    assert basin["shape"].x <= 400 and moved["COST"] < at_end["COST"]
    free = combined(plant, SYSTEM="storm")
    checked = perform("checksewer", **layers_of(free), **TOWN, **rain)
    assert of_kind(checked, "outfall")[0]["status"] == "over_limit"


def test_a_station_with_a_limit_gets_a_basin(tmp_path):
    hollow = Slope(lambda x, y: np.interp(x, [0, 400, 800, 1200], [104, 100, 112, 108]))
    nodes = points_at(400, 1200, kind=["lift", "outfall"], limit_ls=[60, None])
    found = combined(nodes, DEM=hollow, SYSTEM="storm")
    (basin,) = of_kind(found, "lift")
    assert basin["pump_ls"] == approx(60) and basin["start_m"] < basin["bed_m"]
    assert billed(found, DEM=hollow)["lift"] == 1 and found["VIOLATIONS"] == 0
    run = in_swmm(found, tmp_path, INFLOWS="even-storm", STORM_MIN=round(basin["storm_min"]))
    assert run.volume_m3[basin["node_id"]] == approx(basin["store_m3"], rel=0.05)


def test_a_sewer_that_the_tail_water_would_flood_is_pumped():
    nodes = points_at(1200, kind=["outfall"], tail_m=[104.7])
    assert combined(nodes, SYSTEM="foul", ALLOW_LIFTS=False)["VIOLATIONS"] > 0
    found = combined(nodes, SYSTEM="foul")
    (lift,) = of_kind(found, "lift")
    assert found["VIOLATIONS"] == 0 and lift["stop_m"] + lift["hmt_m"] >= 104.7 - 1e-6


def test_what_an_overflow_keeps_is_not_spilled_by_the_next():
    nodes = points_at(480, 800, 1200, kind=[None, "overflow", "outfall"], limit_ls=[70, None, None])
    found = combined(nodes, RECEIVING=RIVER)
    assert at_outfalls(found)[0] == approx(70) and len(of_kind(found, "overflow")) == 2
    pipes = records(found["OUTPUT_PIPES"])
    assert {pipe["kind"] for pipe in pipes if pipe["collector"] == 1} == {"gravity"}
