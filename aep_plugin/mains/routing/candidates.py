"""The lines worth designing between two points.

The cost of a main is not a sum along its line: one crest sets the pump's head, or rules gravity
out. So the shortest path is sought under a series of ceilings, and the best are then polished.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core.api import Floats, Progress
from ...terrain.ground import Surface
from .estimate import Conveying
from .land import Alignment, OpenLand
from .polish import Corridors, Polisher

_CEILINGS = (0.0, 0.25, 0.5, 0.75)  # These are shares of the way from the tank up to the crest.
_FALLS = (0.0, 0.2, 0.5, 0.8)  # These are shares of the mean fall of a gravity main.
# A link costs this many times more for each metre above its ceiling, so a way is always found.
_OVER_CEILING = 3.0
_IN_CORRIDOR = 2.0
_BEND_GRID = 21
_WORTH_POLISHING = 1.15
_ONE_BEND_TRIED = 3


@dataclass(frozen=True)
class LineSearch:
    """The water flows from the lattice's point `start` to its point `stop`.

    `tips` are the true ends, of which a tee lies only near its point.
    """

    land: OpenLand
    dem: Surface
    conveying: Conveying
    start: int
    stop: int
    tips: Floats
    progress: Progress

    @property
    def polisher(self) -> Polisher:
        return Polisher(self.land, self.conveying, self.progress)

    def lines(self, most: int, chosen: Sequence[Alignment] = ()) -> list[Alignment]:
        """Gives the best lines by gravity and by pumping, away from those `chosen`."""
        net, link_m = self.land.lattice, self._link_m
        polisher = replace(self.polisher, corridors=Corridors(chosen) if chosen else None)
        if polisher.corridors:
            beside = polisher.corridors.hold(net.xy).any(axis=0)
            link_m = link_m * np.where(beside[net.first], _IN_CORRIDOR, 1)
        seeds = [polisher.straightened(path) for path in self._paths(link_m)]
        seeds += self._with_one_bend(polisher)[:1] if most > 1 or chosen else []
        costs = np.array([polisher.cost(each) for each in seeds])
        falls = np.array([polisher.is_falling(each) for each in seeds], dtype=bool)
        found = []
        for by_gravity in (True, False):
            rows = np.flatnonzero(np.isfinite(costs) & (falls == by_gravity))
            rows = rows[np.unique(costs[rows].round(6), return_index=True)[1]][:most]
            for row in rows[costs[rows] <= _WORTH_POLISHING * costs[rows[:1]]]:
                found.append(replace(polisher, by_gravity=by_gravity).polished(seeds[row]))
        return found

    def plain_lines(self) -> list[Alignment]:
        """Gives the straight line and the best with one bend, which no route may be dearer than."""
        exact, cell_m = replace(self.polisher, surface=self.dem), self.land.relief.cell_m
        bent = [exact.moved(each, 2 * cell_m, cell_m / 4) for each in self._bent[:1]]
        lines = [Alignment.across_country(*self.tips), *bent, *self._bent[1:]]
        return [each for each in lines if not self.land.is_barred(each.xy[None])[0]]

    def finished(self, route: Alignment) -> Alignment:
        """Moves the bends a little on the DEM itself, whose crests are sharper than the copy's."""
        exact, cell_m = replace(self.polisher, surface=self.dem), self.land.relief.cell_m
        return exact.moved(route, cell_m, cell_m / 2)

    def shortest(self) -> list[Alignment]:
        """Gives the lattice's own path, for ground on which every straightened line fails."""
        return [path for path in [self._path(self._link_m)[0]] if path]

    @cached_property
    def _link_m(self) -> Floats:
        """A line must not pass through another end, which would be joined to it."""
        net, count = self.land.lattice, len(self.land.ends_xy)
        others = np.setdiff1d(np.arange(count), (self.start, self.stop))
        is_through = np.isin(net.first, others) | np.isin(net.second, others)
        return np.where(is_through, np.inf, self.land.link_m)

    def _path(self, cost: Floats) -> tuple[Alignment | None, Floats]:
        self.progress.step()
        reach = self.land.lattice.search(cost, self.start)
        if np.isinf(reach.cost[self.stop]) or self.start == self.stop:
            return None, reach.cost
        path = self.land.along(reach.path(self.stop))
        xy = np.vstack([self.tips[:1], path.xy[1:-1], self.tips[1:]])
        return replace(path, xy=xy), reach.cost

    def _paths(self, link_m: Floats) -> Iterator[Alignment]:
        net, conveying = self.land.lattice, self.conveying
        shortest = self._path(link_m)[0]
        if shortest is None:
            return
        yield shortest
        ground_m = self.land.sections(shortest, shortest.xy[None]).ground_m
        crest_m, least_m = np.nanmax(ground_m), conveying.criteria.min_pressure_m
        low_m = max(conveying.to_m - least_m, ground_m[0, 0], ground_m[0, -1])
        ceilings: list[Any] = [
            low_m + share * (crest_m - low_m) for share in _CEILINGS if crest_m > low_m + 1
        ]
        if (fall_m := conveying.from_m - conveying.to_m) > 0:
            gentle, length_m = conveying.gentle_gradient, shortest.line.length
            run_m = self._path(net.length_m)[1]
            run_m = np.nan_to_num(run_m, posinf=0)[net.first] * length_m / run_m[self.stop]
            top_m = conveying.from_m - least_m
            ceilings += [top_m - max(s * fall_m / length_m, 2 * gentle) * run_m for s in _FALLS]
        else:
            # A ceiling that rises towards the tank keeps the line high only where head is free.
            ceilings += [conveying.to_m - least_m] * bool(crest_m > conveying.to_m - least_m)
        for ceiling_m in ceilings:
            over_m = np.maximum(net.top_m - ceiling_m, 0)
            if path := self._path(link_m * (1 + _OVER_CEILING * over_m))[0]:
                yield path

    @cached_property
    def _bent(self) -> list[Alignment]:
        return self._with_one_bend(self.polisher)

    def _with_one_bend(self, polisher: Polisher) -> list[Alignment]:
        first, last = self.tips
        run, shares = last - first, np.linspace(-0.5, 0.5, _BEND_GRID)
        along, across = (each.ravel()[:, None] for each in np.meshgrid(shares * 1.2, shares * 1.6))
        bends = (first + last) / 2 + along * run + across * run[::-1] * (-1, 1)
        trials = np.stack(np.broadcast_arrays(first, bends, last), axis=1)
        costs = polisher.costs(Alignment.across_country(first, (first + last) / 2, last), trials)
        best = [row for row in np.argsort(costs)[:_ONE_BEND_TRIED] if np.isfinite(costs[row])]
        step_m, cell_m = float(np.hypot(*run)) / _BEND_GRID, self.land.relief.cell_m
        least_m = max(cell_m / 2, step_m / 16)
        moved = [
            polisher.moved(Alignment.across_country(*trials[r]), step_m, least_m) for r in best
        ]
        return sorted(moved, key=polisher.cost)
