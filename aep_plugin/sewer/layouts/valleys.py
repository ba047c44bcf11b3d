"""Finds where a sewer could leave the streets: the ways from each hollow that climb least."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.api import Bools, Floats, Ints, Progress, Shapes
from ...terrain.ground import Surface
from ...terrain.lattice import Lattice
from ...terrain.network import Network
from ...terrain.relief import Relief
from ..drainage import first_of_each
from .task import hollows

STEP_M = 20.0
_MOST_CELLS = 40_000
_MARGIN_M = 250.0
# A link keeps this clear of streets and water, except this near its own ends.
_CLEAR_M, _MOUTH_M = 2.0, 4.5
# Each search counts a metre of climb, and a metre of street, as so many metres across country.
_SEARCHES = ((400.0, 0.15), (80.0, 0.3), (20.0, 0.6))
# Rain costs so much to carry far that even a street that falls may do better to let it out.
_SHEDDING = (30.0, 2.0)
_SHARED = 0.6  # A way that an earlier search found is preferred, so that links join.
_FORD_M = 60.0  # To lie in or cross a river counts as this much more.
_SLOPE = 0.004
_RISE_M = 0.3  # A link is made straight only if its ground then lies less than this higher.
_PROBES = np.linspace(0, 1, 12)


@dataclass(frozen=True)
class Country:
    """The land between the streets. `shore` has the points at which water may be reached."""

    streets: Network
    dem: Surface
    obstacles: Shapes
    waters: Shapes
    shore: Floats
    max_hole_m: float

    def links(self, outlets: Ints, progress: Progress) -> list[Floats]:
        """Gives each link's vertices. A link ends at a node, on the shore or on other links."""
        streets, ends = self.streets, np.vstack([self.streets.xy, self.shore])
        bounds = np.append(ends.min(axis=0) - _MARGIN_M, ends.max(axis=0) + _MARGIN_M)
        relief = Relief.over(_Finely(self.dem), bounds, self.max_hole_m, progress, 4 * _MOST_CELLS)
        levels = np.append(streets.ground_m, self.dem.levels(self.shore))
        lattice = Lattice.over(relief, ends, most_cells=_MOST_CELLS, end_levels_m=levels)
        lattice = self._with_streets(lattice, self._fences(), progress)

        outlets = np.append(outlets, np.arange(streets.node_count, len(ends)))
        searches = [(*each, _low_points(streets)) for each in _SEARCHES]
        if len(self.shore):
            searches.append((*_SHEDDING, np.flatnonzero(streets.degree > 2)))
        used, ford_m = np.zeros(len(lattice.first), dtype=bool), self._fords(lattice)
        for climb, street, sources in searches:
            progress.step()
            flat = (
                lattice.length_m * np.select([lattice.on_road, used], [street, _SHARED], 1) + ford_m
            )
            up_m = lattice.top_m - lattice.level_m[[lattice.second, lattice.first]]
            down_m = lattice.level_m[[lattice.second, lattice.first]]
            short_m = _SLOPE * lattice.length_m - (down_m - down_m[::-1])
            forward, backward = flat + climb * np.maximum(np.maximum(up_m, short_m), 0)
            previous = lattice.search(forward, outlets, backward).previous
            used[_links_from(lattice, previous, sources)] = True
        chains = _chains(lattice, used & ~lattice.on_road, len(ends))
        return [self._straightened(lattice.xy[chain], relief) for chain in chains]

    def _fences(self) -> Shapes:
        lines = np.append(self.streets.lines, self.waters if len(self.shore) else [])
        return shapely.buffer(lines, _CLEAR_M, quad_segs=1)

    def _with_streets(self, lattice: Lattice, fences: Shapes, progress: Progress) -> Lattice:
        """Drops the links that meet anything, and adds the streets as its roads."""
        streets, xy = self.streets, lattice.xy
        outline = shapely.segmentize(np.append(fences, self.obstacles), lattice.step_m / 2)
        gap_m = cKDTree(shapely.get_coordinates(outline)).query(xy)[0]
        first, second = lattice.first, lattice.second
        near = gap_m[first] + gap_m[second] < lattice.length_m + lattice.step_m
        inside = np.zeros(len(xy), dtype=bool)
        inside[shapely.STRtree(shapely.points(xy)).query(self.obstacles, "intersects")[1]] = True
        is_end = np.arange(len(xy)) < streets.node_count + len(self.shore)
        is_open = ~inside[first] & ~inside[second] & (lattice.length_m > 2 * _MOUTH_M)
        rows = np.flatnonzero(near & is_open)
        for part in np.array_split(rows, len(rows) // 50_000 + 1):
            progress.step()
            a, b = first[part], second[part]
            is_open[part] = self._are_clear(xy[a], xy[b], is_end[a], is_end[b])
        roads = np.flatnonzero(streets.start != streets.end)
        low, high = np.sort([streets.start[roads], streets.end[roads]], axis=0)
        top_m = streets.ground.greatest(streets.ground.values)
        columns = {
            "first": np.append(low, first[is_open]),
            "second": np.append(high, second[is_open]),
            "length_m": np.append(streets.length_m[roads], lattice.length_m[is_open]),
            "top_m": np.append(top_m[roads], lattice.top_m[is_open]),
            "on_road": np.arange(len(roads) + is_open.sum()) < len(roads),
        }
        pair = columns["first"] * len(xy) + columns["second"]
        kept = np.unique(pair, return_index=True)[1]
        once: dict[str, Any] = {name: column[kept] for name, column in columns.items()}
        return replace(lattice, **once)

    def _are_clear(self, start: Floats, end: Floats, starts_on: Bools, ends_on: Bools) -> Bools:
        """Tells which straight lines meet nothing. An end that is `on` a street may leave it."""
        run = end - start
        mouth = _MOUTH_M * run / np.maximum(np.hypot(*run.T), 2 * _MOUTH_M)[:, None]
        inner = np.stack(
            [start + mouth * starts_on[:, None], end - mouth * ends_on[:, None]], axis=1
        )
        is_clear = np.ones(len(start), dtype=bool)
        for tree, vertices in (
            (self._fence_tree, inner),
            (self._obstacle_tree, np.stack([start, end], 1)),
        ):
            rows = np.flatnonzero(is_clear)
            is_clear[rows[tree.query(shapely.linestrings(vertices[rows]), "intersects")[0]]] = False
        return is_clear

    @cached_property
    def _fence_tree(self) -> shapely.STRtree:
        return shapely.STRtree(self._fences())

    @cached_property
    def _obstacle_tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.obstacles)

    def _fords(self, lattice: Lattice) -> Floats:
        """A sewer that may not end in the river follows its valley, but not its bed."""
        ford_m = np.zeros(len(lattice.first))
        if len(self.waters) and not len(self.shore):
            bed = shapely.get_coordinates(shapely.segmentize(self.waters, _CLEAR_M))
            middles = (lattice.xy[lattice.first] + lattice.xy[lattice.second]) / 2
            gap_m = cKDTree(bed).query(middles, distance_upper_bound=4 * lattice.step_m)[0]
            ford_m[(gap_m < lattice.length_m / 2 + _CLEAR_M) & ~lattice.on_road] = _FORD_M
        return ford_m

    def _straightened(self, xy: Floats, relief: Relief) -> Floats:
        """Cuts each corner that can be cut with nothing in the way and no higher ground."""
        along = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
        level_m, kept = relief.levels(xy), [0]
        while (here := kept[-1]) < len(xy) - 2:
            ahead = np.arange(here + 2, min(len(xy), here + 2 + len(_PROBES)))
            start = np.tile(xy[here], (len(ahead), 1))
            probes = start[:, None] + _PROBES[:, None] * (xy[ahead] - start)[:, None]
            beside = np.interp(
                along[here] + _PROBES * (along[ahead] - along[here])[:, None], along, level_m
            )
            fits = (relief.levels(probes) - beside < _RISE_M).all(axis=1)
            fits &= self._are_clear(start, xy[ahead], ahead * 0 + here == 0, ahead == len(xy) - 1)
            kept.append(int(ahead[fits].max(initial=here + 1)))
        return xy[np.unique([*kept, len(xy) - 1])]


class _Finely:
    """However coarse a DEM is, a link must find its way between the houses."""

    def __init__(self, dem: Surface) -> None:
        self.cell_m, self.levels, self.covers = STEP_M, dem.levels, dem.covers


def _low_points(streets: Network) -> Ints:
    """Lists the hollows, and the lowest node of each piece."""
    ground, used = streets.ground_m, np.flatnonzero(streets.degree > 0)
    lowest = used[first_of_each(streets.piece[used], ground[used])]
    return np.union1d(np.flatnonzero(hollows(streets)), lowest)


def _links_from(lattice: Lattice, previous: Ints, sources: Ints) -> Ints:
    """Gives the links on the ways from these points to the nearest outlet."""
    passed = np.zeros(len(previous), dtype=bool)
    while len(sources := sources[~passed[sources] & (previous[sources] >= 0)]):
        passed[sources] = True
        sources = np.unique(previous[sources])
    is_taken = passed[lattice.first] & (previous[lattice.first] == lattice.second)
    return np.flatnonzero(
        is_taken | (passed[lattice.second] & (previous[lattice.second] == lattice.first))
    )


def _chains(lattice: Lattice, used: Bools, end_count: int) -> list[list[int]]:
    """Joins links into chains, which stop at the ends and wherever they fork."""
    beside: dict[int, list[int]] = defaultdict(list)
    for a, b in zip(lattice.first[used].tolist(), lattice.second[used].tolist()):
        beside[a].append(b)
        beside[b].append(a)
    stops = {point for point, others in beside.items() if point < end_count or len(others) != 2}
    chains = []
    for stop in sorted(stops):
        for point in beside[stop]:
            chain = [stop, point]
            while chain[-1] not in stops:
                chain.append(sum(beside[chain[-1]]) - chain[-2])
            if chain[0] < chain[-1]:
                chains.append(chain)
    return chains
