"""Shifts streets sideways, so that a network has its own place in them. Junctions stay joined."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..core.arrays import Floats, Ints, Shapes
from .lines import crossing_points, line_ends, single_lines
from .network import connected_labels
from .traces import Traces

# Junctions that are nearer than this along a street get one manhole.
_MERGED_M = 3.0
_HEADING_M = 5.0
_STRAIGHT_ON = np.cos(np.radians(40))
# A junction may stand this many offsets from its place, and this share of one from any axis.
_FARTHEST, _NEAREST = 2.3, 0.75
_AROUND = np.outer([1, 1.2, 1.42, 1.8, _FARTHEST], np.exp(2j * np.pi * np.arange(24) / 24)).ravel()
# Few streets run square to this direction, which tells left from right.
_AHEAD = np.exp(0.37j)


@dataclass(frozen=True)
class Shifted:
    """`lines` has None for a street that was merged into a junction."""

    axes: Shapes
    lines: Shapes
    junctions: Floats
    places: Floats  # This is where each junction now stands.
    tolerance_m: float

    def carried(self, xy: Floats) -> Floats:
        """Gives a point on a street's axis its place on the shifted line. Others stay."""
        point = shapely.points(xy)
        on = np.flatnonzero(shapely.dwithin(self.axes, point, self.tolerance_m))
        if len(on) == 0 or shapely.dwithin(self.lines, point, self.tolerance_m).any():
            return xy
        gaps = np.hypot(*(self.junctions - xy).T)
        if gaps.min() < _MERGED_M or self.lines[on[0]] is None:
            return self.places[gaps.argmin()]
        return shapely.get_coordinates(shapely.shortest_line(self.lines[on[0]], point))[0]


def shifted(streets: Shapes, offset_m: float, tolerance_m: float, pins: Floats) -> Shifted:
    """Each street keeps to one side through its junctions. At the `pins` it stays on its axis."""
    axes = shapely.force_2d(streets)
    parts, row = single_lines(axes, np.zeros(len(axes), dtype=bool))
    tree = shapely.STRtree(parts)
    pins = pins[np.unique(tree.query(shapely.points(pins), "dwithin", tolerance_m)[0])]
    points = np.vstack([pins, *line_ends(parts), crossing_points(parts, row < 0)])
    part, at, point = _stations(parts, tree, points, tolerance_m)
    step = np.flatnonzero(np.diff(part) == 0)
    node = _merged(points, point[step], point[step + 1], np.diff(at)[step], tolerance_m)
    step = step[(node[point[step]] != node[point[step + 1]]) | (np.diff(at)[step] > 3 * _MERGED_M)]
    edges = Traces.of_lines(parts).cut(part[step], at[step], at[step + 1])
    ends = np.array([node[point[step]], node[point[step + 1]]])

    centres = np.column_stack([np.bincount(node, each) / np.bincount(node) for each in points.T])
    leaving = _headings(edges)
    side = _sides(ends, leaving, (centres[ends] - centres.mean(axis=0)) @ [1, 1j])
    normals = 1j * side * leaving * [[1], [-1]]
    places = _places(centres, ends.ravel(), normals.ravel(), offset_m, tree)
    places[node[: len(pins)]] = pins

    paths = _paths(edges.lines(), side * offset_m, places[ends])
    lines = np.full(len(axes), None)
    for street in np.unique(row[part[step]]):
        own = np.flatnonzero(row[part[step]] == street)
        chains = np.split(own, np.flatnonzero(np.diff(part[step][own])) + 1)
        drawn = [shapely.linestrings(np.vstack([paths[i] for i in chain])) for chain in chains]
        lines[street] = drawn[0] if len(drawn) == 1 else shapely.multilinestrings(drawn)
    lines = shapely.simplify(shapely.remove_repeated_points(lines), 1e-4)
    return Shifted(axes, lines, points, places[node], tolerance_m)


def _stations(
    parts: Shapes, tree: shapely.STRtree, points: Floats, tolerance_m: float
) -> tuple[Ints, Floats, Ints]:
    """Lists the points along each line, in order. A ring's last is its own end."""
    marks = shapely.points(points)
    point, part = tree.query(marks, "dwithin", tolerance_m)
    at = shapely.line_locate_point(parts[part], marks[point])
    last = cKDTree(points).query(line_ends(parts)[1])[1]
    part, point = np.append(part, np.arange(len(parts))), np.append(point, last)
    at = np.append(at, shapely.length(parts))
    order = np.lexsort((at, part))
    return part[order], at[order], point[order]


def _merged(points: Floats, one: Ints, other: Ints, gap_m: Floats, tolerance_m: float) -> Ints:
    """Numbers the junctions. The nearest are merged first, and none grows long by a chain."""
    node = connected_labels(
        len(points), *cKDTree(points).query_pairs(tolerance_m, output_type="ndarray").T
    )
    near = np.flatnonzero((gap_m < _MERGED_M) & (node[one] != node[other]))
    for pair in near[np.argsort(gap_m[near], kind="stable")]:
        both = np.isin(node, node[[one[pair], other[pair]]])
        if np.hypot(*np.ptp(points[both], axis=0)) < 1.5 * _MERGED_M:
            node[both] = node[one[pair]]
    return np.unique(node, return_inverse=True)[1]


def _headings(edges: Traces) -> np.ndarray:
    """Gives the direction in which each edge leaves its first junction, and its last."""
    each, length = np.arange(len(edges)), edges.length
    inside = np.minimum(_HEADING_M, length / 2)
    ways = [
        (edges.value_at(each, towards) - edges.value_at(each, end)) @ [1, 1j]
        for end, towards in ((0 * length, inside), (length, length - inside))
    ]
    return np.exp(1j * np.angle(ways))


def _sides(ends: Ints, leaving: np.ndarray, places: np.ndarray) -> Floats:
    """Gives 1 for the left of each edge or -1 for its right, alike along a road that goes on."""
    count, node, way = ends.shape[1], ends.ravel(), leaving.ravel()
    links, order = [], np.argsort(node, kind="stable")
    for tips in np.split(order, np.flatnonzero(np.diff(node[order])) + 1):
        pairs = [(a, b) for a in tips.tolist() for b in tips.tolist() if a < b]
        taken: set[int] = set()
        for a, b in sorted(pairs, key=lambda pair: (way[pair[0]] * way[pair[1]].conj()).real):
            goes_on = len(tips) == 2 or (way[a] * way[b].conj()).real < -_STRAIGHT_ON
            if goes_on and not taken & {a, b}:
                taken |= {a, b}
                # Each edge is counted once each way, under the tip that it is entered by.
                links += [((a + count) % (2 * count), b), (a, (b + count) % (2 * count))]
    road = connected_labels(2 * count, *np.array(links, dtype=int).reshape(-1, 2).T)
    # A ring goes nowhere, so the way that it turns tells its left.
    gains = (places[1] - places[0]) * _AHEAD.conjugate(), -1j * places[0].conj() * places[1]
    ahead, turn = (
        np.bincount(road, np.append(g.real, -g.real)).round(3)[road[:count]] for g in gains
    )
    return np.where(np.where(ahead == 0, turn, ahead) < 0, -1.0, 1.0)


def _places(
    centres: Floats, node: Ints, normals: np.ndarray, offset_m: float, axes: shapely.STRtree
) -> Floats:
    """Places each junction as nearly as can be at the offset of all its streets, and on no axis."""
    unit, size_m = np.column_stack([normals.real, normals.imag]), abs(offset_m)
    matrix, wanted = np.tile(1e-6 * np.eye(2), (len(centres), 1, 1)), np.zeros(centres.shape)
    np.add.at(matrix, node, unit[:, :, None] * unit[:, None, :])
    np.add.at(wanted, node, offset_m * unit)
    moves = np.linalg.solve(matrix, wanted[..., None])[..., 0]

    def room_m(xy: Floats) -> Floats:
        return axes.query_nearest(shapely.points(xy), return_distance=True, all_matches=False)[1]

    is_bad = (np.hypot(*moves.T) > _FARTHEST * size_m) | (
        room_m(centres + moves) < _NEAREST * size_m
    )
    tried = offset_m * np.column_stack([_AROUND.real, _AROUND.imag])
    for bad in np.intersect1d(np.flatnonzero(is_bad), node):
        misfit = ((tried @ unit[node == bad].T - offset_m) ** 2).sum(axis=1) + 0.1 * abs(_AROUND)
        lacking = np.maximum(_NEAREST * size_m - room_m(centres[bad] + tried), 0)
        moves[bad] = tried[np.argmin(misfit + 100 * size_m * lacking)]
    return centres + moves


def _paths(edges: Shapes, offset_m: Floats, ends: Floats) -> list[Floats]:
    """Gives each edge's vertices. Bends that are within a junction's reach are left out."""
    curves = shapely.offset_curve(edges, offset_m, join_style="mitre", mitre_limit=2)
    xy, edge = shapely.get_coordinates(curves, return_index=True)
    at = shapely.line_locate_point(edges[edge], shapely.points(xy))
    inner = np.minimum(at, shapely.length(edges)[edge] - at) > 1.6 * np.abs(offset_m[edge])
    order = np.flatnonzero(inner)[np.lexsort((at[inner], edge[inner]))]
    bends = np.split(xy[order], np.cumsum(np.bincount(edge[order], minlength=len(edges)))[:-1])
    return [np.vstack(each) for each in zip(ends[0], bends, ends[1])]
