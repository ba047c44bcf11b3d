"""Gives a layout a geometry that can be built. Its pipes and nodes keep their numbers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np
import shapely
from scipy.spatial import cKDTree
from shapely.ops import substring

from ..core.api import Bools, Floats, Ints, Shapes
from ..terrain.lines import with_ends_at
from ..terrain.network import Network
from ..terrain.utilities import SHAFT_M
from .criteria import DesignCriteria
from .given import GivenSewers
from .layout import SewerLayout
from .obstacles import Obstacles

# Two manholes stand at least this far apart, axis to axis.
APART_M = 2.0
_SET_BACK_M = np.arange(2 * APART_M, 9.1, 0.5)
_MAIN_ASIDE_M = 1.3
_AROUND = np.outer([0.5, 1, 1.5, 2, 2.5, 3, 4], np.exp(2j * np.pi * np.arange(16) / 16)).ravel()
_ON_M = 0.01


def set_out(
    layout: SewerLayout,
    given: GivenSewers,
    obstacles: Obstacles,
    criteria: DesignCriteria,
    levelled: Callable[[Network], Network],
) -> SewerLayout:
    """`given` is for the streets. A pipe that exists, or has a fixed length, stays as drawn."""
    if not criteria.set_out:
        return layout
    network, rising = layout.network, layout.rising
    kept = given.take(np.where(rising, -1, np.arange(network.pipe_count))).kept
    is_free = ~rising & ~kept & ~network.fixed & (network.start != network.end)
    held = [network.start[~is_free & ~rising], network.end[~is_free & ~rising]]
    may_move = (network.node_row < 0) & (network.degree > 0) & ~network.marks(held)
    is_head = _shared_heads(network) & may_move

    xy = _clear_of(obstacles, network, network.xy, may_move & ~is_head, criteria)
    xy[is_head] = xy[_hosts(network, is_head)]
    straight = _straight(network, is_free, xy)
    network = _set_back(straight, np.flatnonzero(is_head[network.start] & is_free), obstacles)
    xy = _clear_of(obstacles, network, network.xy, is_head, criteria)
    network = _straight(network, is_free, xy)

    lines = network.lines.copy()
    for main in np.flatnonzero(rising):
        path = _along_chords(lines[main], layout.network.lines[is_free], straight.lines[is_free])
        ends = xy[[network.start[main]]], xy[[network.end[main]]]
        others = obstacles.utilities.tree, shapely.STRtree(lines[:main][rising[:main]])
        lines[main] = _aside(with_ends_at(np.array([path]), *ends)[0], others)
    moved = network.xy - layout.network.xy
    return replace(layout, network=levelled(_redrawn(network, lines)), moved=moved)


def _places(network: Network) -> Ints:
    return np.unique(network.xy.round(3) @ [1, 1j], return_inverse=True)[1]


def _shared_heads(network: Network) -> Bools:
    """Marks the head manholes that stand on another. The first in each place stays."""
    place = _places(network)
    is_head = (network.degree == 1) & ~network.marks(network.end)
    order = np.lexsort((is_head, network.degree == 0, place))
    is_first = network.marks(order[np.diff(place[order], prepend=-1) != 0])
    return is_head & ~is_first


def _hosts(network: Network, is_head: Bools) -> Ints:
    place, host = _places(network), np.zeros(network.node_count, dtype=int)
    host[place[~is_head]] = np.flatnonzero(~is_head)
    return host[place[is_head]]


def _straight(network: Network, which: Bools, xy: Floats) -> Network:
    chords = shapely.linestrings(np.stack([xy[network.start], xy[network.end]], axis=1))
    return _redrawn(replace(network, xy=xy), np.where(which, chords, network.lines))


def _redrawn(network: Network, lines: Shapes) -> Network:
    """The ground is stretched to the new lengths, which is all there is to do with no DEM."""
    ground = network.ground
    length_m = np.where(network.fixed, network.length_m, shapely.length(lines))
    ground = replace(ground, at=ground.fraction * length_m[ground.owner])
    return replace(network, lines=lines, ground=ground)


def _set_back(network: Network, pipes: Ints, obstacles: Obstacles) -> Network:
    """A head starts beyond the networks that cross its street at the junction, if it has room."""
    length_m = network.length_m[pipes]
    tried = np.minimum(_SET_BACK_M, length_m[:, None])
    spots = network.plan.value_at(np.repeat(pipes, len(_SET_BACK_M)), tried.ravel())
    is_clear = ~_is_blocked(obstacles, spots).reshape(tried.shape)
    is_clear &= tried <= length_m[:, None] - APART_M
    # The last clear stretch is the one beyond every crossing.
    begins = is_clear & ~np.pad(is_clear, ((0, 0), (1, 0)))[:, :-1]
    begin_m = np.zeros(network.pipe_count)
    begin_m[pipes] = np.maximum((tried * begins).max(axis=1), np.minimum(2 * APART_M, length_m / 2))
    ground = network.ground.cut(np.arange(network.pipe_count), begin_m, network.length_m)
    xy, ground_m = network.xy.copy(), network.ground_m.copy()
    xy[network.start[pipes]] = network.plan.value_at(pipes, begin_m[pipes])
    ground_m[network.start[pipes]] = ground.values[ground.offsets[pipes]]
    return replace(network, xy=xy, ground_m=ground_m, ground=ground)


def _is_blocked(obstacles: Obstacles, xy: Floats) -> Bools:
    near = obstacles.near(shapely.points(xy), np.full(len(xy), SHAFT_M / 2 + _ON_M))[0]
    return np.isin(np.arange(len(xy)), near)


def _clear_of(
    obstacles: Obstacles, network: Network, xy: Floats, may_move: Bools, criteria: DesignCriteria
) -> Floats:
    """Moves each manhole that stands on an obstacle, or on another, to the nearest free spot."""
    xy, is_sewer = xy.copy(), network.pipe_row >= 0
    stands = (network.degree > 0) & (may_move | ~_shared_heads(network))
    pairs = np.flatnonzero(stands)[cKDTree(xy[stands]).query_pairs(SHAFT_M, output_type="ndarray")]
    is_crowded = network.marks(pairs.ravel())
    for node in np.flatnonzero(may_move & (_is_blocked(obstacles, xy) | is_crowded)):
        spots = np.vstack([xy[node], xy[node] + np.column_stack([_AROUND.real, _AROUND.imag])])
        others = stands & (np.abs(xy - xy[node]).max(axis=1) < 10)
        others[node] = False
        gaps = np.linalg.norm(spots[:, None] - xy[others], axis=2)
        is_free = ~_is_blocked(obstacles, spots) & (gaps > SHAFT_M + 0.3).all(axis=1)
        leaving, entering = (is_sewer & (end == node) for end in (network.start, network.end))
        linked = xy[np.append(network.end[leaving], network.start[entering])]
        length_m = np.linalg.norm(spots[:, None] - linked, axis=2)
        is_free &= (length_m <= np.maximum(criteria.max_spacing_m or np.inf, length_m[0])).all(1)
        xy[node] = spots[is_free.argmax()]
    return xy


def _along_chords(main: shapely.LineString, drawn: Shapes, chords: Shapes) -> shapely.LineString:
    """Where a main follows a sewer that has been straightened, it is straightened with it."""
    xy = shapely.get_coordinates(main)
    points = shapely.points(xy)
    vertex, pipe = shapely.STRtree(drawn).query_nearest(points, _ON_M, all_matches=False)
    share = shapely.line_locate_point(drawn[pipe], points[vertex], normalized=True)
    on_chords = shapely.line_interpolate_point(chords[pipe], share, normalized=True)
    xy[vertex] = shapely.get_coordinates(on_chords)
    return shapely.simplify(shapely.linestrings(xy), _ON_M, preserve_topology=False)


def _aside(main: shapely.LineString, others: Sequence[shapely.STRtree]) -> shapely.LineString:
    """Lays a main on that side of its way which has less of other networks."""
    if main.length < 3 * APART_M:
        return main
    ends = shapely.get_coordinates(main)[[0, -1]]
    inner, sides = substring(main, APART_M, main.length - APART_M), []
    for offset_m in (_MAIN_ASIDE_M, -_MAIN_ASIDE_M):
        xy = shapely.get_coordinates(shapely.offset_curve(inner, offset_m, join_style="mitre"))
        order = np.argsort(shapely.line_locate_point(inner, shapely.points(xy)), kind="stable")
        sides.append(shapely.linestrings(np.vstack([ends[0], xy[order], ends[1]])))

    def crowding(side: shapely.LineString) -> int:
        marks = shapely.line_interpolate_point(side, np.arange(0, main.length, APART_M))
        near = np.concatenate([tree.query(marks, "dwithin", _MAIN_ASIDE_M)[0] for tree in others])
        return len(np.unique(near))

    return min(sides, key=crowding)
