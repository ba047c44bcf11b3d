"""One rule gives the laid length: a design's stands until its line or its ground changes."""

from dataclasses import replace

import numpy as np
import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.terrain.levelling import read_site
from aep.tests.support.plain import Ground, along_x, given_to, perform, points_at

# Over this hill, 240 m in plan are two slopes of 120 by 50, which are 130 m each.
HILL = Ground((0, 100), (120, 150), (240, 100))


def site(**values):
    return read_site(given_to("buildnetwork", values))


@pytest.fixture
def built():
    found = perform("buildnetwork", {"PIPES": along_x(0, 240), "DEM": HILL})
    return found["OUTPUT_PIPES"], found["OUTPUT_NODES"]


def test_a_drawn_line_is_measured_along_the_ground():
    assert site(PIPES=along_x(0, 240), DEM=HILL).laid_m() == pytest.approx([260])


def test_a_fixed_length_stands_as_given():
    assert site(PIPES=along_x(0, 240, fixlen_m=[250]), DEM=HILL).laid_m() == pytest.approx([250])


def test_a_users_own_laid_m_counts_for_nothing():
    pipes = along_x(0, 240, laid_m=[999], length_m=[240])
    nodes = points_at(0, 240, survey_m=[100, 170])
    assert site(PIPES=pipes, NODES=nodes).laid_m() == pytest.approx([np.hypot(240, 70)])


def test_a_designs_length_stands_without_the_dem(built):
    later = site(PIPES=built[0], NODES=built[1])
    assert later.network.laid_m == pytest.approx([240])
    assert later.laid_m() == pytest.approx([260])
    assert later.laid_m(np.array([245.0])) == pytest.approx([260])


def test_it_lapses_when_the_line_is_redrawn(built):
    detour = shapely.linestrings([[(0, 0), (120, 90), (240, 0)]])
    later = site(PIPES=replace(built[0], shapes=detour), NODES=built[1])
    assert later.laid_m() == pytest.approx([2 * np.hypot(120, 90)])


def test_it_lapses_when_a_dem_gives_other_ground_at_an_end(built):
    later = site(PIPES=built[0], NODES=built[1], DEM=Ground((0, 100), (240, 170)))
    assert later.laid_m() == pytest.approx([np.hypot(240, 70)])
    assert later.laid_m(np.array([245.0])) == pytest.approx([245])


def test_a_survey_with_no_dem_does_not_straighten_it(built):
    later = site(PIPES=built[0], NODES=built[1] | {f.SURVEY_M: [100, 101]})
    assert later.laid_m() == pytest.approx([260])
