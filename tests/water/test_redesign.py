"""A design that is given its last result, as in a study."""

import functools

import numpy as np
import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.water.sizing.scheme import Effort
from aep.tests.support.plain import drawn, perform

SIDE = 6
PLACES = [(150.0 * x, 150.0 * y) for x in range(SIDE) for y in range(SIDE)]
STREETS = [
    [(-300.0, 0.0), (0.0, 0.0)],
    *([(x, y), to] for x, y in PLACES for to in ((x + 150, y), (x, y + 150)) if to in PLACES),
]
BASE_LS = np.random.default_rng(0).uniform(1, 4, len(PLACES))


def design(earlier=None, streets=STREETS, base_ls=BASE_LS, places=PLACES, seed=1, **pipes):
    nodes = drawn(
        shapely.points([(-300, 0), *places]),
        level_m=[140, *[None] * len(places)],
        survey_m=[100] * (len(places) + 1),
        base_ls=[None, *base_ls],
    )
    values = {"PIPES": drawn(shapely.linestrings(streets), **pipes), "NODES": nodes, "SEED": seed}
    values |= {"FIRE_FLOW_LS": 0.0, "EFFORT": Effort.QUICK}
    found = perform("designwater", values, earlier=earlier and {"OUTPUT_PIPES": earlier})
    assert found["VIOLATIONS"] == 0
    return found["OUTPUT_PIPES"]


@functools.cache
def first():
    return design()


def changes(pipes):
    def by_place(table):
        return dict(zip(shapely.to_wkt(shapely.centroid(table.shapes), 1), table[f.DIAM_MM]))

    now = by_place(pipes)
    return sum(now.get(place, bore) != bore for place, bore in by_place(first()).items())


def test_with_no_edit_no_size_changes_whatever_the_order_of_the_pipes():
    assert changes(design(first(), [street[::-1] for street in STREETS[::-1]], seed=2)) == 0


def test_a_new_street_changes_few_other_sizes():
    end = (900.0, 750.0)
    pipes = design(first(), [*STREETS, [PLACES[-1], end]], [*BASE_LS, 2.0], [*PLACES, end])
    assert len(pipes) == len(STREETS) + 1
    assert changes(pipes) < len(STREETS) / 6


def test_a_greater_demand_at_one_node_is_met_by_few_changes():
    assert 0 < changes(design(first(), base_ls=BASE_LS + 3 * (np.arange(SIDE**2) == 20))) <= 8


@pytest.mark.parametrize("factor", [4, 0.25])
def test_a_town_that_has_changed_everywhere_is_designed_afresh(factor):
    afresh, again = (design(earlier, base_ls=BASE_LS * factor) for earlier in (None, first()))
    assert again[f.DIAM_MM].tolist() == afresh[f.DIAM_MM].tolist()
