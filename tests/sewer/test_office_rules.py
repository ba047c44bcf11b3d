"""Shear, limits by size, and prices by size and depth, in the design and in the bill."""

from collections import Counter

import numpy as np
import pytest

from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.hydraulics.part_full import Bazin, ChannelPowerLaw, Conduits
from aep.aep_plugin.sewer.criteria import Junctions, System
from aep.aep_plugin.sewer.street_works import Paving
from aep.tests.support import li_matthew
from aep.tests.support.plain import Ground, along_x, drawn, given_to, perform, points_at, rows_of
from aep.tests.support.sewer_rules import Limits, broken_rules

LEVEL = Ground((-100, 50), (2000, 50))


def street(people=9000, ground=LEVEL, **more):
    return {
        "PIPES": along_x(0, 200, 400, 600),
        "OUTFALLS": points_at(600),
        "CONSUMERS": points_at(5, population=[people]),
        "DEM": ground,
        "SYSTEM": System.FOUL,
        **more,
    }


def broken(found, limits, ground=LEVEL):
    pipes, nodes = rows_of(found["OUTPUT_PIPES"]), rows_of(found["OUTPUT_NODES"])
    return {rule for rule, _ in broken_rules(pipes, nodes, ground.levels, limits)}


@pytest.mark.parametrize(
    ("bore", "flow_ls", "shear_pa", "slope"),
    [(0.2, 1.5, 1, 0.004536), (0.2, 1.5, 1.6, 0.008298), (0.4, 20, 1, 0.001250)],
)
def test_the_slope_for_a_shear_is_the_worked_one(bore, flow_ls, shear_pa, slope):
    found = Conduits(bore, ChannelPowerLaw(70)).slope_at_shear(flow_ls / 1000, shear_pa)
    assert found == pytest.approx(slope, abs=5e-7)


@pytest.mark.parametrize("egg", [False, True])
def test_that_slope_gives_that_shear_under_any_law(egg):
    pipe, flow = Conduits(0.9, Bazin(0.46), egg), np.array([0.0015, 0.02, 0.15])
    slope = pipe.slope_at_shear(flow, 2.0)
    area, perimeter, _ = pipe.wetted(pipe.normal_fill(flow, slope))
    assert 9810 * area / perimeter * slope == pytest.approx(2.0, rel=1e-4)


def test_shear_stops_a_wide_flat_pipe_for_a_trickle():
    given, limits = street(300, MIN_DIAM_MM=400.0), Limits(True, shear_pa=1, first_year=0.5)
    flat = perform("designsewer", given)
    assert broken(flat, limits) == {"shear"}
    rule = {"MIN_SHEAR_PA": 1.0, "FIRST_YEAR_PCT": 50.0}
    assert broken(perform("designsewer", given | rule), limits) == set()
    built = {"PIPES": flat["OUTPUT_PIPES"], "NODES": flat["OUTPUT_NODES"]}
    check = perform("checksewer", given | rule | built)
    assert {pipe["status"] for pipe in rows_of(check["OUTPUT_PIPES"])} == {"shear"}


def test_shear_is_judged_on_the_first_years_people():
    given = street(MIN_DIAM_MM=400.0, MIN_SHEAR_PA=2.0)
    limits = Limits(True, shear_pa=2, first_year=0.3)
    assert broken(perform("designsewer", given), limits) == {"shear"}
    assert broken(perform("designsewer", given | {"FIRST_YEAR_PCT": 30.0}), limits) == set()


@pytest.mark.parametrize(
    ("column", "value", "own", "rule"),
    [
        ("fmax_pct", 40, {"fill": 0.4}, "capacity"),
        ("imin_pct", 0.65, {"slope": 0.0065}, "least slope"),
        ("vmin_ms", 0.9, {"least_ms": 0.9}, "least velocity"),
        ("vmax_ms", 0.75, {"velocity_ms": 0.75}, "velocity"),
    ],
)
def test_each_limit_of_the_catalogue_holds(column, value, own, rule):
    sizes = {"diam_mm": [250, 300, 400], "price": [40, 50, 70]}
    limits = Limits(True, by_size=dict.fromkeys(sizes["diam_mm"], own))
    assert broken(perform("designsewer", street(CATALOGUE=drawn(**sizes))), limits) == {rule}
    found = perform("designsewer", street(CATALOGUE=drawn(**sizes, **{column: [value] * 3})))
    assert (found["VIOLATIONS"], broken(found, limits)) == (0, set())


def test_a_fill_typed_as_a_share_is_refused():
    catalogue = drawn(diam_mm=[300], price=[50], fmax_pct=[0.75])
    with pytest.raises(InputError, match="per cent"):
        perform("designsewer", street(CATALOGUE=catalogue))


def prices(deepest=6):
    rows = [
        (item, size, depth, base + size / 5 + 40 * depth)
        for item, base in (("sewer", 20), ("sewer_manhole", 700))
        for size in (250, 300)
        for depth in (1.5, 2.5, deepest)
    ]
    rows += [("shoring", None, None, 11), ("paving", None, None, 37)]
    return drawn(**dict(zip(("item", "size", "upto_m", "price"), map(list, zip(*rows)))))


def test_the_design_and_the_bill_price_by_one_rule():
    shared = {
        "PRICES": prices(),
        "CATALOGUE": drawn(diam_mm=[250, 300], outer_mm=[330, 390], dn=[250, 300], price=[1, 1]),
        "SHORING_DEPTH_M": 1.8,
        "PAVING": Paving.ASPHALT,
    }
    lines = along_x(0, 200, 400, 600, paving=[None, "terre", "béton"])
    design = perform("designsewer", street(**shared, PIPES=lines))
    built = {"PIPES": design["OUTPUT_PIPES"], "NODES": design["OUTPUT_NODES"], "DEM": LEVEL}
    bill = [row for row in rows_of(perform("quantities", built | shared)["OUTPUT"]) if row["price"]]
    assert sum(row["amount"] for row in bill) == pytest.approx(design["COST"], rel=1e-4)

    by_hand = Counter()
    for pipe in rows_of(design["OUTPUT_PIPES"]):
        depth, outer = 50 - (pipe["inv_up_m"] + pipe["inv_dn_m"]) / 2, pipe["outer_mm"] / 1000
        trench = depth + 0.15 + (outer - pipe["diam_mm"] / 1000) / 2
        by_hand["shoring", None] += 2 * trench * pipe["laid_m"] * (trench > 1.8)
        if not 200 < pipe["shape"].centroid.x < 400:
            by_hand["paving", None] += (outer + 0.6) * pipe["laid_m"]
        by_hand["sewer", next(d for d in (1.5, 2.5, 6) if depth <= d)] += pipe["laid_m"]
    billed = Counter()
    for row in (row for row in bill if row["item"] != "sewer_manhole"):
        billed[row["item"], row["upto_m"]] += row["quantity"]
    assert billed == pytest.approx(by_hand, abs=0.02) and len(billed) == 5


def test_what_the_table_does_not_price_is_said():
    given = given_to("designsewer", street(PRICES=prices(deepest=3), ALLOW_OVERSIZING=False))
    given.step.perform(given)
    assert {"size_not_priced", "depth_not_priced"} <= {w.kind for w in given.progress.warnings}


def test_li_and_matthew_under_their_own_rules(sites):
    given = li_matthew.fixed_layout(sites / "sewer_benchmarks") | li_matthew.rules_and_prices()
    found = perform("designsewer", given | {"JUNCTIONS": Junctions.CROWNS})
    pipes, nodes = rows_of(found["OUTPUT_PIPES"]), rows_of(found["OUTPUT_NODES"])
    assert len(pipes) == 79 and "lift" not in {node["kind"] for node in nodes}
    assert broken_rules(pipes, nodes, None, li_matthew.LIMITS) == []
    assert li_matthew.cost(pipes, nodes) < 0.9 * li_matthew.PUBLISHED
