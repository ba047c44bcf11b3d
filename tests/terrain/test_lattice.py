"""Paths over the ground, against lengths that geometry gives."""

import numpy as np
import shapely
from pytest import approx

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.terrain.lattice import Lattice
from aep.aep_plugin.terrain.relief import Relief
from aep.tests.support.plain import Ground

ENDS = np.array([[0.0, 0.0], [800.0, 190.0]])


def lattice(**others):
    relief = Relief.over(Ground((0, 50), (1, 50)), (-200, -600, 1000, 600), 0, Progress(), 20_000)
    return Lattice.over(relief, ENDS, **others)


def shortest(found, cost=None):
    reach = found.search(found.length_m if cost is None else cost, 0)
    return reach.cost[1], reach.path(1)


def test_a_path_in_the_worst_direction_is_under_three_percent_too_long():
    assert 1 <= shortest(lattice())[0] / np.hypot(800, 190) < 1.03


def test_a_path_threads_a_gap_narrower_than_the_cells():
    wall = shapely.box(400, -900, 401, 900) - shapely.box(399, 400, 402, 405)
    found = lattice(barriers=wall)
    length_m, path = shortest(found)
    assert not shapely.LineString(found.xy[path]).intersects(wall)
    assert length_m == approx(np.hypot(400, 402) + np.hypot(400, 212), rel=0.03)


def test_a_closed_wall_leaves_no_way():
    assert shortest(lattice(barriers=shapely.LineString([(400, -900), (400, 900)])))[0] == np.inf


def test_cheap_roads_are_followed_through_a_crossing():
    roads = shapely.linestrings([[(0, 0), (900, 0)], [(800, -100), (800, 190)]])
    found = lattice(roads=roads)
    cost, path = shortest(found, found.length_m * np.where(found.on_road, 1, 5))
    assert cost == approx(990) and found.on_road[found.links_of(path)][1:-1].all()
