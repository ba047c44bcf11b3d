"""The ground that a main may cross, and what each part of it adds to the price of a pipe."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from scipy.ndimage import distance_transform_edt

from ...core.api import Bools, Floats, Ints, Shapes, count_within
from ...terrain.lattice import Lattice
from ...terrain.relief import Relief
from .criteria import RouteCriteria

_PLOT_M = 25.0  # Ground this near a building is taken as somebody's plot.
_FEWEST_SAMPLES, _MOST_SAMPLES = 40, 400
_ON_ROAD_M = 1.0
_LEAD_OFFSETS = 6  # A main leaves a road's axis over this many times its offset, with no bend.


@dataclass(frozen=True)
class Alignment:
    """A line in the direction of flow, with a flag on each straight that follows a road."""

    xy: Floats
    on_road: Bools
    is_aside: bool = False  # It has been moved off the axes of its roads.

    @cached_property
    def line(self) -> Any:
        return shapely.linestrings(self.xy)

    @property
    def straights_m(self) -> Floats:
        return np.hypot(*np.diff(self.xy, axis=0).T)

    @classmethod
    def across_country(cls, *xy: Floats) -> Alignment:
        return cls(np.array(xy), np.zeros(len(xy) - 1, dtype=bool))

    def keeping(self, vertices: Bools) -> Alignment:
        return Alignment(self.xy[vertices], self.on_road[vertices[:-1]])

    def reversed(self) -> Alignment:
        return Alignment(self.xy[::-1], self.on_road[::-1])

    def to(self, xy: Floats) -> Alignment:
        return replace(self, xy=np.vstack([self.xy[:-1], xy]))

    def cut(self, at_m: float) -> tuple[Alignment, Alignment]:
        straight = int(np.searchsorted(np.cumsum(self.straights_m), at_m))
        xy = shapely.get_coordinates(self.line.interpolate(at_m))
        return (
            Alignment(np.vstack([self.xy[: straight + 1], xy]), self.on_road[: straight + 1]),
            Alignment(np.vstack([xy, self.xy[straight + 1 :]]), self.on_road[straight:]),
        )


@dataclass(frozen=True)
class GroundSections:
    """The ground under several lines, a row for each. Steps lie between the samples."""

    xy: Floats
    ground_m: Floats
    step_m: Floats  # This is measured along the slope.
    extra: Floats  # Each step costs this share more than its pipe.


@dataclass(frozen=True)
class OpenLand:
    relief: Relief
    ends_xy: Floats
    ends_m: Floats  # This is the ground at each end.
    roads: Shapes | None
    barriers: Any
    buildings_xy: Floats
    criteria: RouteCriteria

    @cached_property
    def lattice(self) -> Lattice:
        ground = self.relief, self.ends_xy, self.roads, self.barriers
        return Lattice.over(*ground, end_levels_m=self.ends_m)

    @cached_property
    def link_m(self) -> Floats:
        """Gives the length of plain pipe that each link of the lattice costs as much as."""
        net = self.lattice
        rise_m = 2 * net.top_m - net.level_m[net.first] - net.level_m[net.second]
        middle = (net.xy[net.first] + net.xy[net.second]) / 2
        extra = self._extra(middle, rise_m / np.maximum(net.length_m, 1e-6), net.on_road)
        return np.hypot(net.length_m, rise_m) * (1 + extra)

    def along(self, path: Ints) -> Alignment:
        net = self.lattice
        return Alignment(net.xy[path], net.on_road[net.links_of(path)])

    def aside(self, route: Alignment) -> Alignment:
        """Moves a line to the right of its roads' axes, where a town's other pipes are drawn.

        It keeps to the axis where a barrier leaves no room, as on a narrow bridge.
        """
        offset_m = self.criteria.road_offset_m
        if route.is_aside or not offset_m or self.roads is None:
            return route
        # A straight that the search took as open ground, as from an end, may yet lie on a road.
        probes = shapely.points(np.linspace(route.xy[:-1], route.xy[1:], 5))
        near = self._road_tree.query(probes.ravel(), "dwithin", _ON_ROAD_M)[0]
        lies_on = np.isin(np.arange(probes.size), near).reshape(probes.shape).all(axis=0)
        route = replace(route, on_road=route.on_road | lies_on)
        route = _with_leads(route, _LEAD_OFFSETS * offset_m)
        while True:
            shift = offset_m * _rightwards(route)
            # On the inside of a bend, a short straight would be turned back on itself.
            run, moved = np.diff(route.xy, axis=0), np.diff(route.xy + shift, axis=0)
            folded = np.flatnonzero((run * moved).sum(axis=1) <= 0)
            if len(folded) == 0 or len(route.xy) == 2:
                break
            route = route.keeping(np.arange(len(route.xy)) != max(folded[0], 1))
        for _ in route.xy:
            xy = route.xy + shift
            barred = np.flatnonzero(self.is_barred(np.stack([xy[:-1], xy[1:]], axis=1)))
            if len(barred) == 0:
                break
            shift[barred] = shift[barred + 1] = 0
        return Alignment(xy, route.on_road, True)

    def sections(self, like: Alignment, vertices: Floats, surface: Any = None) -> GroundSections:
        """Samples lines that have as many vertices as `like`, each straight as often as its own."""
        straights_m, cell_m = like.straights_m, self.relief.cell_m
        count = np.clip(straights_m.sum() / cell_m, _FEWEST_SAMPLES, _MOST_SAMPLES)
        counts = np.ceil(count * straights_m / straights_m.sum()).astype(int).clip(1)
        straight = np.append(np.repeat(np.arange(len(counts)), counts), len(counts) - 1)
        share = np.append(count_within(counts) / np.repeat(counts, counts), 1)[:, None]
        xy = vertices[:, straight] * (1 - share) + vertices[:, straight + 1] * share
        ground_m = (surface or self.relief).levels(xy.reshape(-1, 2)).reshape(xy.shape[:2])
        self._level_near_ends(xy, ground_m)
        run, rise_m = np.diff(xy, axis=1), np.diff(ground_m)
        plan_m = np.maximum(np.hypot(run[..., 0], run[..., 1]), 1e-6)
        extra = self._extra(xy[:, 1:], rise_m / plan_m, like.on_road[straight[:-1]])
        return GroundSections(xy, ground_m, np.hypot(plan_m, rise_m), extra)

    def is_barred(self, vertices: Floats) -> Bools:
        if self.barriers is None:
            return np.zeros(len(vertices), dtype=bool)
        return shapely.intersects(self.barriers, shapely.linestrings(vertices))

    def _level_near_ends(self, xy: Floats, ground_m: Floats) -> None:
        """An end may stand at the very edge of the DEM, where the relief has no level."""
        unknown = np.isnan(ground_m)
        if unknown.any():
            gaps_m = np.linalg.norm(xy[unknown][:, None] - self.ends_xy, axis=-1)
            is_near = gaps_m.min(axis=1) < 3 * self.relief.cell_m
            ground_m[unknown] = np.where(is_near, self.ends_m[gaps_m.argmin(axis=1)], np.nan)

    def _extra(self, xy: Floats, slope: Floats, on_road: Bools) -> Floats:
        criteria = self.criteria
        off_road_pct: Any = criteria.off_road_extra_pct * (self.roads is not None)
        if self._built_up is not None:
            off_road_pct += criteria.built_up_extra_pct * self._built_up[self._cell_of(xy)]
        return criteria.steep_share(slope) + ~on_road * off_road_pct / 100

    def _cell_of(self, xy: Floats) -> tuple[Ints, ...]:
        cells = np.rint((xy - self.relief.corner) / self.relief.cell_m).astype(int)
        return tuple(np.moveaxis(cells.clip(0, np.array(self.relief.grid.shape) - 1), -1, 0))

    @cached_property
    def _road_tree(self) -> Any:
        return shapely.STRtree(self.roads)

    @cached_property
    def _built_up(self) -> Bools | None:
        near = self.buildings_xy[self.relief.covers(self.buildings_xy)]
        if len(near) == 0:
            return None
        is_free = np.ones(self.relief.grid.shape, dtype=bool)
        is_free[self._cell_of(near)] = False
        return distance_transform_edt(is_free) * self.relief.cell_m <= _PLOT_M


def _with_leads(route: Alignment, lead_m: float) -> Alignment:
    """Adds a vertex near each end that is on a road, since the ends themselves cannot move."""
    for _ in range(2):
        xy, first_m = route.xy, route.straights_m[0]
        if route.on_road[0] and first_m > 2 * lead_m:
            lead = xy[0] + (xy[1] - xy[0]) * lead_m / first_m
            route = Alignment(np.insert(xy, 1, lead, axis=0), np.append(True, route.on_road))
        route = route.reversed()
    return route


def _rightwards(route: Alignment) -> Floats:
    """Gives the move of each vertex that takes every straight on a road 1 m to its right."""
    along = np.diff(route.xy, axis=0) / np.maximum(route.straights_m, 1e-9)[:, None]
    right = along[:, ::-1] * (1, -1) * route.on_road[:, None]
    cosine = (right[1:] * right[:-1]).sum(axis=1, keepdims=True)
    return np.pad((right[1:] + right[:-1]) / np.maximum(1 + cosine, 0.5), ((1, 1), (0, 0)))
