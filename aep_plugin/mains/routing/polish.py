"""Turns a path on the lattice into a few straights, and moves their bends while that pays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.api import Bools, Floats, Progress
from .estimate import Conveying
from .land import Alignment, OpenLand

# A bend must save this share of the cost, or it is not worth setting out.
_BEND_WORTH = 1e-4
_LEAST_GAIN = 1e-5
_MOST_BENDS, _MOVES_A_STEP = 32, 4
_WAYS = np.array([[0, 1], [0, -1], [1, 0], [-1, 0]])
# Two routes are distinct if under this share of one lies within the corridor of the other.
_SHARED, _CORRIDOR_SHARE, _PROBES = 0.5, 0.06, 24


@dataclass(frozen=True)
class Corridors:
    """The ground beside the routes that are already chosen."""

    routes: Sequence[Alignment]

    @property
    def width_m(self) -> float:
        return _CORRIDOR_SHARE * self.routes[0].line.length

    @cached_property
    def _points(self) -> list[Any]:
        lines = shapely.segmentize([each.line for each in self.routes], self.width_m / 4)
        return [cKDTree(shapely.get_coordinates(line)) for line in lines]

    def hold(self, xy: Floats) -> Bools:
        """Tells, for each route, which points lie beside it."""
        gaps = [tree.query(xy, distance_upper_bound=self.width_m)[0] for tree in self._points]
        return np.isfinite(gaps)

    def repeat(self, xy: Floats, step_m: Floats, leeway: float = 0.0) -> Bools:
        """Tells which lines, given by their samples, are no more than variants of a chosen one."""
        at = np.cumsum(step_m[0]) / step_m[0].sum()
        probes = np.searchsorted(at, (np.arange(_PROBES) + 0.5) / _PROBES).clip(0, len(at) - 1)
        return (self.hold(xy[:, probes]).mean(axis=-1) >= _SHARED + leeway).any(axis=0)


@dataclass(frozen=True)
class Polisher:
    """With `by_gravity`, a line that needs a pump is ruled out, and so is one in `corridors`."""

    land: OpenLand
    conveying: Conveying
    progress: Progress
    by_gravity: bool = False
    corridors: Corridors | None = None
    surface: Any = None  # The DEM itself is slower to read than the land's copy of it.

    def costs(self, like: Alignment, vertices: Floats) -> Floats:
        self.progress.step()
        sections = self.land.sections(like, vertices, self.surface)
        cost, is_falling = self.conveying.yearly(sections)
        is_out = self.land.is_barred(vertices) | (self.by_gravity & ~is_falling)
        if self.corridors:
            is_out |= self.corridors.repeat(sections.xy, np.nan_to_num(sections.step_m, nan=1))
        return np.where(is_out, np.inf, cost)

    def cost(self, route: Alignment) -> float:
        return float(self.costs(route, route.xy[None])[0])

    def is_falling(self, route: Alignment) -> bool:
        return bool(self.conveying.yearly(self.land.sections(route, route.xy[None]))[1][0])

    def straightened(self, path: Alignment) -> Alignment:
        """Of several simplifications, keeps the one that is cheapest with its bends."""
        step_m, is_held = self.land.lattice.step_m, ~_free(path)
        trials = []
        for tolerance_m in step_m * np.array([2, 1, 0.5, 0.01]):
            kept = is_held.copy()
            held = np.flatnonzero(is_held)
            for first, last in zip(held[:-1], held[1:]):
                if last > first + 1:
                    xy = path.xy[first : last + 1]
                    simple = shapely.simplify(
                        shapely.linestrings(xy), tolerance_m, preserve_topology=False
                    )
                    is_vertex = (xy[:, None] == shapely.get_coordinates(simple)).all(axis=-1)
                    kept[first : last + 1] |= is_vertex.any(axis=1)
            trials.append(path.keeping(kept))
        return min(trials, key=lambda each: self.cost(each) * (1 + 5 * _BEND_WORTH * len(each.xy)))

    def polished(self, route: Alignment) -> Alignment:
        length_m, cell_m = route.line.length, self.land.relief.cell_m
        if np.isinf(self.cost(route)):
            return route
        for parts, first_m in ((4, length_m / 16), (16, length_m / 64)):
            route = _divided(self.thinned(route), length_m / parts)
            route = self.moved(route, first_m, max(cell_m / 2, first_m / 16))
        return self.thinned(route)

    def moved(self, route: Alignment, step_m: float, least_m: float) -> Alignment:
        """Tries each bend four ways at once, then the moves that gain together, and halves."""
        free = np.flatnonzero(_free(route))
        while len(free) and step_m >= least_m:
            for _ in range(_MOVES_A_STEP):
                better = self._better(route, free, step_m)
                if better is None:
                    break
                route = better
            step_m /= 2
        return route

    def _better(self, route: Alignment, free: Any, step_m: float) -> Alignment | None:
        along = route.xy[free + 1] - route.xy[free - 1]
        along /= np.maximum(np.hypot(*along.T), 1e-9)[:, None]
        across = along[:, ::-1] * (-1, 1)
        moves = step_m * (_WAYS[:, :1, None] * along + _WAYS[:, 1:, None] * across)
        trials = np.tile(route.xy, (len(_WAYS), len(free), 1, 1))
        trials[:, np.arange(len(free)), free] += moves
        costs = self.costs(route, np.vstack([route.xy[None], *trials]))
        by_way = costs[1:].reshape(len(_WAYS), -1)
        order = np.argsort(by_way.min(axis=0))
        order = order[by_way.min(axis=0)[order] < costs[0] * (1 - _LEAST_GAIN)]
        if len(order) == 0:
            return None
        shifts = np.zeros((len(order), *route.xy.shape))
        shifts[np.arange(len(order)), free[order]] = moves[by_way.argmin(axis=0)[order], order]
        together = np.cumsum(shifts, axis=0)
        trials = route.xy + np.vstack([together, together[-1:] / 2])
        return replace(route, xy=trials[self.costs(route, trials).argmin()])

    def thinned(self, route: Alignment) -> Alignment:
        """Drops the bends that do not pay, or that are too many to move."""
        while len(free := np.flatnonzero(_free(route))):
            before, after = (route.straights_m[free + side, None] for side in (-1, 0))
            on_chord = (route.xy[free - 1] * after + route.xy[free + 1] * before) / (
                before + after + 1e-12
            )
            trials = np.tile(route.xy, (len(free) + 1, 1, 1))
            trials[np.arange(len(free)) + 1, free] = on_chord
            costs = self.costs(route, trials)
            if np.isinf(costs[0]):
                break
            loss = costs[1:] / costs[0] - 1
            most = _BEND_WORTH * max(len(free) / _MOST_BENDS, 1) ** 3
            kept = np.ones(len(route.xy), dtype=bool)
            for vertex in free[np.argsort(loss)][np.sort(loss) < most]:
                kept[vertex] = not (kept[vertex - 1] and kept[vertex + 1])
            if kept.all():
                break
            if not self.cost(route.keeping(kept)) < costs[0] * (1 + 2 * most * (~kept).sum()):
                kept = np.arange(len(kept)) != free[loss.argmin()]
            if np.isinf(self.cost(route.keeping(kept))):
                break
            route = route.keeping(kept)
        return route


def _free(route: Alignment) -> Bools:
    """The ends stay, and so does whatever is on a road."""
    return np.pad(~route.on_road[1:] & ~route.on_road[:-1], 1)


def _divided(route: Alignment, longest_m: float) -> Alignment:
    counts = np.where(route.on_road, 1, np.ceil(route.straights_m / longest_m)).astype(int).clip(1)
    pairs = zip(route.xy, route.xy[1:], counts)
    xy = [np.linspace(first, last, count, endpoint=False) for first, last, count in pairs]
    return Alignment(np.vstack([*xy, route.xy[-1:]]), np.repeat(route.on_road, counts))
