"""Least-cost paths across open ground, along roads and round barriers."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree

from ..core.api import Bools, Floats, Ints, Shapes
from .relief import Relief

# With their opposites these make sixteen neighbours. Eight would make a path up to 8 % too long.
_MOVES = ((1, 0), (0, 1), (1, 1), (1, -1), (2, 1), (2, -1), (1, 2), (1, -2))
_ALONG = (0.25, 0.5, 0.75)  # The ground is also read at these shares of each link.
_END_LINKS, _CORNER_LINKS, _ROAD_LINKS = 32, 12, 4
_ROAD_GAP_M = 1.0  # Roads whose vertices are this near are joined.
CLEARANCE_M = 2.0  # A path rounds a barrier's corner at this distance.


@dataclass(frozen=True)
class LatticeReach:
    """The least cost of reaching each point, which is infinite where there is no way."""

    cost: Floats
    previous: Ints

    def path(self, point: int) -> Ints:
        """Lists the points from the nearest source to this one."""
        points = [point]
        while self.previous[points[-1]] >= 0:
            points.append(self.previous[points[-1]])
        return np.array(points[::-1])


@dataclass(frozen=True)
class Lattice:
    """Points, of which the ends come first, and the links between them, each listed one way."""

    xy: Floats
    level_m: Floats
    first: Ints
    second: Ints
    length_m: Floats
    top_m: Floats  # This is the highest ground along each link.
    on_road: Bools
    step_m: float

    @classmethod
    def over(
        cls,
        relief: Relief,
        ends: Floats,
        roads: Shapes | None = None,
        barriers: Any = None,
        most_cells: int = 40_000,
        end_levels_m: Floats | None = None,
    ) -> Lattice:
        """No link touches `barriers`, which is one geometry, or leaves the ground that is known."""
        step_m = max(2 * relief.cell_m, float(np.sqrt(np.prod(relief.size_m) / most_cells)))
        box = shapely.box(*relief.corner, *(relief.corner + relief.size_m))
        cells, across = _cells(relief, step_m)
        on_roads, along = _along(shapely.intersection(() if roads is None else roads, box), step_m)
        rim = shapely.buffer(shapely.intersection(barriers, box), CLEARANCE_M, quad_segs=1)
        corners, around = _along(shapely.boundary(shapely.get_parts(rim)), step_m)

        xy = np.vstack([ends, cells, on_roads, corners])
        _, at_cells, at_roads, at_corners = np.cumsum([0, len(ends), len(cells), len(on_roads)])
        joined = cKDTree(on_roads).query_pairs(_ROAD_GAP_M, output_type="ndarray")
        paved = np.vstack([along, joined]) + at_roads
        links = np.vstack(
            [
                paved,
                across + at_cells,
                around + at_corners,
                _nearest(ends, 0, cells, at_cells, _END_LINKS),
                _nearest(ends, 0, xy, 0, _END_LINKS),
                _nearest(on_roads, at_roads, cells, at_cells, _ROAD_LINKS),
                _nearest(on_roads, at_roads, on_roads, at_roads, 2 * _ROAD_LINKS),
                _nearest(corners, at_corners, cells, at_cells, _CORNER_LINKS),
                _nearest(corners, at_corners, corners, at_corners, _CORNER_LINKS),
            ]
        )
        links.sort(axis=1)
        kept = np.unique(links[:, 0] * len(xy) + links[:, 1], return_index=True)[1]
        first, second = links[kept].T

        level_m = relief.levels(xy)
        if end_levels_m is not None:
            level_m[: len(ends)] = end_levels_m
        start, run = xy[first], xy[second] - xy[first]
        between_m = np.max([relief.levels(start + share * run) for share in _ALONG], axis=0)
        top_m = np.maximum(level_m[first], level_m[second])
        # An end may stand at the very edge of the DEM, where the relief has no level.
        top_m = np.where(first < len(ends), np.fmax(top_m, between_m), np.maximum(top_m, between_m))
        is_open = np.isfinite(top_m + level_m[first] + level_m[second]) & (first != second)
        length_m = np.hypot(*run.T)
        if barriers is not None:
            is_open &= ~_touching(barriers, xy, first, second, length_m, step_m)
        columns = (first, second, length_m, top_m, kept < len(paved))
        first, second, length_m, top_m, on_road = (column[is_open] for column in columns)
        return cls(xy, level_m, first, second, length_m, top_m, on_road, step_m)

    def search(self, forward: Floats, sources: Any, backward: Floats | None = None) -> LatticeReach:
        """`forward` is each link's cost from `first` to `second`, and by default back again."""
        graph = self._graph
        costs = np.concatenate([forward, forward if backward is None else backward])
        # A cost of 0 would count as no link.
        weights = np.maximum(costs[graph.data - 1], 1e-12)
        weighted = csr_matrix((weights, graph.indices, graph.indptr), graph.shape)
        cost, previous, _ = dijkstra(
            weighted, indices=np.atleast_1d(sources), return_predecessors=True, min_only=True
        )
        return LatticeReach(cost, previous)

    def links_of(self, path: Ints) -> Ints:
        return (np.asarray(self._graph[path[:-1], path[1:]]).ravel() - 1) % len(self.first)

    @cached_property
    def _graph(self) -> Any:
        """Its entries number the links from 1, one way and then the other."""
        ends = np.append(self.first, self.second), np.append(self.second, self.first)
        numbers = np.arange(1, 2 * len(self.first) + 1, dtype=np.int32)
        graph = csr_matrix((numbers, ends), (len(self.xy),) * 2)
        graph.indices, graph.indptr = graph.indices.astype(np.int32), graph.indptr.astype(np.int32)
        return graph


def _cells(relief: Relief, step_m: float) -> tuple[Floats, Ints]:
    wide, high = np.maximum(relief.size_m // step_m, 1).astype(int).tolist()
    number = np.arange(wide * high).reshape(wide, high)
    beyond = np.pad(number, 2, constant_values=-1)
    links = np.vstack(
        [
            np.column_stack([number.ravel(), beyond[2 + x :, 2 + y :][:wide, :high].ravel()])
            for x, y in _MOVES
        ]
    )
    inset = (relief.size_m - step_m * np.array([wide - 1, high - 1])) / 2
    xy = relief.corner + inset + step_m * np.indices((wide, high)).reshape(2, -1).T
    return xy, links[links[:, 1] >= 0]


def _along(lines: Any, step_m: float) -> tuple[Floats, Ints]:
    """Gives points along lines, with one wherever two cross, and the links between them."""
    parts = shapely.get_parts(shapely.union_all(lines))
    parts = shapely.simplify(parts[shapely.length(parts) > 0], CLEARANCE_M / 4)
    xy, line = shapely.get_coordinates(shapely.segmentize(parts, step_m), return_index=True)
    first = np.flatnonzero(np.diff(line) == 0)
    xy, number = np.unique(xy, axis=0, return_inverse=True)
    return xy, number.ravel()[np.column_stack([first, first + 1])]


def _nearest(xy: Floats, offset: int, others: Floats, other_offset: int, count: int) -> Ints:
    count = min(count, len(others))
    if len(xy) == 0:
        return np.empty((0, 2), dtype=int)
    near = cKDTree(others).query(xy, count)[1].ravel()
    return np.column_stack([np.repeat(np.arange(len(xy)), count) + offset, near + other_offset])


def _touching(
    barriers: Any, xy: Floats, first: Ints, second: Ints, length_m: Floats, step_m: float
) -> Bools:
    """Only the links near a barrier's outline are drawn and tested."""
    shapely.prepare(barriers)
    inside = shapely.intersects_xy(barriers, *xy.T)
    touches = inside[first] | inside[second]
    box = shapely.box(*(xy.min(axis=0) - step_m), *(xy.max(axis=0) + step_m))
    near = shapely.segmentize(shapely.intersection(barriers, box), step_m / 2)
    outline = shapely.get_coordinates(near)
    if len(outline):
        gap_m = cKDTree(outline).query(xy)[0]
        rows = np.flatnonzero(~touches & (gap_m[first] + gap_m[second] < length_m + step_m))
        lines = shapely.linestrings(np.stack([xy[first[rows]], xy[second[rows]]], axis=1))
        touches[rows] = shapely.intersects(barriers, lines)
    return touches
