"""Chooses the routes: first between the main source and the main tank, then to each other end."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.api import InputError
from .candidates import LineSearch
from .land import Alignment, OpenLand
from .polish import Corridors
from .trial import RouteBrief, RoutedLine, TriedRoute

_SEEDS_POLISHED = 3
_NEAREST_ENDS_TRIED = 2
# A tee keeps this far from the ends of its line, and a line this far from any node not its own.
_TEE_CLEARANCE_M, _NODE_CLEARANCE_M = 10.0, 0.3
_BESIDE_M = np.array([0.9, 0.6])  # A second main in the same road is moved aside by this much.


class NoWay(Exception):
    """No line joins these ends, within the land that was searched."""

    def __init__(self, *ends: int) -> None:
        self.ends = ends


@dataclass(frozen=True)
class RouteChoice:
    routes: Sequence[TriedRoute]  # The cheapest comes first.
    straight: TriedRoute | None = None
    rival: TriedRoute | None = (
        None  # This is the best that is pumped if the first is not, or the reverse.
    )


@dataclass(frozen=True)
class RoutePlanner:
    brief: RouteBrief
    land: OpenLand
    ends_tried: int = _NEAREST_ENDS_TRIED  # A branch may start from so many ends, or at a tee.

    def choice(self) -> RouteChoice:
        ends, wanted = self.brief.ends, self.land.criteria.routes
        sources, tanks = np.flatnonzero(ends.gives), np.flatnonzero(~ends.gives)
        source, tank = (int(side[ends.flow[side].argmax()]) for side in (sources, tanks))
        if len(ends.xy) == 2:
            return self._between(source, tank, wanted)
        trunk = self._between(source, tank, 1).routes
        routes = list(self._grown(trunk, source, tank))
        # A tank that passes water on can look cheap at first, and leave no good way for the rest.
        if len(ends.xy) > 3:
            with suppress(NoWay, InputError):
                by_tees = replace(self, ends_tried=0)._grown(trunk, source, tank)[0]
                routes = [by_tees, *routes] if by_tees.rank() < routes[0].rank() else routes
        return RouteChoice(routes[:wanted])

    def _grown(self, routes: Sequence[TriedRoute], source: int, tank: int) -> Sequence[TriedRoute]:
        """Joins the other tanks and then the other sources, the nearest first."""
        ends = self.brief.ends
        waiting = [end for end in range(len(ends.xy)) if end not in (source, tank)]
        while waiting:
            self.brief.progress.step(1 - len(waiting) / len(ends.xy))
            laid = shapely.multilinestrings([line.alignment.line for line in routes[0].lines])
            gaps_m = shapely.distance(laid, shapely.points(ends.xy[waiting]))
            end = waiting.pop(np.lexsort((gaps_m, ends.gives[waiting]))[0])
            routes = self._joining(routes[0], end)
        return routes

    def _between(self, source: int, tank: int, wanted: int) -> RouteChoice:
        ends, least_m = self.brief.ends, self.brief.criteria.min_pressure_m
        levels_m = ends.level_m(source, True, least_m), ends.level_m(tank, False, least_m)
        flow = ends.flow[source if len(ends.xy) == 2 else tank]
        conveying = self.brief.conveying(flow, *levels_m, among_pumps=False)
        search = LineSearch(
            self.land,
            self.brief.dem,
            conveying,
            source,
            tank,
            ends.xy[[source, tank]],
            self.brief.progress,
        )

        def tried(lines: Sequence[Alignment]) -> list[TriedRoute]:
            trees = ([RoutedLine(each, source, tank, tank)] for each in lines)
            found = (self.brief.tried(tree, self.land) for tree in trees)
            return sorted(filter(None, found), key=TriedRoute.rank)

        pool = tried([*search.lines(_SEEDS_POLISHED), *search.plain_lines()])
        pool = pool or tried(search.shortest())
        if not pool:
            raise NoWay(source, tank)
        pool += tried([search.finished(_line_of(pool[0]))])
        chosen = _distinct(pool, wanted)
        for attempt in range(1, wanted):
            self.brief.progress.step(attempt / wanted)
            pool += tried(search.lines(1, list(map(_line_of, chosen[:attempt]))))
            chosen = _distinct(pool, wanted)
        straight = next((each for each in pool if len(_line_of(each).xy) == 2), None)
        return RouteChoice(chosen, straight, next(iter(_rivals(pool)), None))

    def _joining(self, tree: TriedRoute, end: int) -> list[TriedRoute]:
        """Gives the trees that join one more end, the cheapest first."""
        found, refusal = [], None
        for lines in self._branches(tree, end):
            try:
                found.append(self.brief.tried(lines, self.land) if _is_apart(lines) else None)
            except InputError as error:
                # The flows as they are typed may not allow a tank to pass water on.
                refusal = error
        if not any(found):
            raise refusal or NoWay(end)
        return sorted(filter(None, found), key=TriedRoute.rank)

    def _branches(self, tree: TriedRoute, end: int) -> Iterator[list[RoutedLine]]:
        brief, net = self.brief, self.land.lattice
        ends, least_m, gives = brief.ends, brief.criteria.min_pressure_m, brief.ends.gives[end]
        cost = net.search(self.land.link_m, end).cost
        joined = {node for line in tree.lines for node in (line.start, line.end)}
        hosts = [n for n in joined if n < len(ends.xy) and np.isfinite(ends.works.outlet_m[n])]
        hosts = sorted((n for n in hosts if not (gives and ends.gives[n])), key=cost.__getitem__)
        starts = [
            (list(tree.lines), host, host, ends.xy[host], ends.level_m(host, not gives, least_m))
            for host in hosts[: self.ends_tried]
        ]
        if tee := self._cheapest_tee(tree, cost):
            row, at_m, point = tee
            line, node = tree.lines[row], max(*joined, len(ends.xy) - 1) + 1
            above, below = line.alignment.cut(at_m)
            halves = (
                line._replace(alignment=above, end=node),
                line._replace(alignment=below, start=node),
            )
            lines = [*tree.lines[:row], *halves, *tree.lines[row + 1 :]]
            starts.append((lines, node, point, below.xy[0], tree.head_at(row, at_m)))
        way = -1 if gives else 1
        for lines, node, point, xy, level_m in starts:
            from_m, to_m = (level_m, ends.level_m(end, gives, least_m))[::way]
            conveying = brief.conveying(ends.flow[end], from_m, to_m, tree.is_pumped)
            (start, stop), (first, last) = (point, end)[::way], (node, end)[::way]
            tips = np.array([xy, ends.xy[end]])[::way]
            search = LineSearch(self.land, brief.dem, conveying, start, stop, tips, brief.progress)
            for branch in search.lines(1) or search.shortest():
                beside = _beside(branch, lines)
                if not self.land.is_barred(beside.xy[None])[0]:
                    yield [*lines, RoutedLine(beside, first, last, end)]

    def _cheapest_tee(self, tree: TriedRoute, cost: np.ndarray) -> tuple[int, float, int] | None:
        """Gives a line, a distance along it, and the lattice's point beside that place."""
        net, count = self.land.lattice, len(self.land.ends_xy)
        reached = np.flatnonzero(np.isfinite(cost[count:])) + count
        points, found = cKDTree(net.xy[reached]), []
        for row, line in enumerate(tree.lines if len(reached) else ()):
            shape = line.alignment.line
            at_m = np.arange(_TEE_CLEARANCE_M, shape.length - _TEE_CLEARANCE_M, net.step_m / 4)
            gap_m, near = points.query(shapely.get_coordinates(shape.interpolate(at_m)))
            costs = cost[reached[near]] + 4 * gap_m
            found += [(costs[k], row, at_m[k], reached[near[k]]) for k in np.argsort(costs)[:1]]
        return min(found)[1:] if found else None


def _line_of(route: TriedRoute) -> Alignment:
    return route.lines[0].alignment


def _rivals(pool: Sequence[TriedRoute]) -> list[TriedRoute]:
    best, *others = sorted(pool, key=TriedRoute.rank)
    return [each for each in others if each.is_pumped != best.is_pumped]


def _distinct(pool: Sequence[TriedRoute], wanted: int) -> list[TriedRoute]:
    """Keeps the cheapest, and then those that lie apart, beginning with one run the other way."""
    pool = sorted(pool, key=TriedRoute.rank)
    chosen = pool[:1]
    for route in (*_rivals(pool)[:1], *pool[1:]):
        line = _line_of(route).line
        xy = shapely.get_coordinates(line.interpolate(np.linspace(0, 1, 97), normalized=True))
        if not Corridors(list(map(_line_of, chosen))).repeat(xy[None], np.ones((1, 96)), 0.1)[0]:
            chosen.append(route)
    return sorted(chosen[:wanted], key=TriedRoute.rank)


def _beside(branch: Alignment, lines: Sequence[RoutedLine]) -> Alignment:
    laid = shapely.multilinestrings([line.alignment.line for line in lines])
    if not (shapely.distance(laid, shapely.points(branch.xy[1:-1])) < _NODE_CLEARANCE_M).any():
        return branch
    xy = branch.xy.copy()
    xy[1:-1] += _BESIDE_M * (1 + len(lines) % 3)
    return replace(branch, xy=xy)


def _is_apart(lines: Sequence[RoutedLine]) -> bool:
    """A line that touched another's end would be joined to it there, and close a loop."""
    shapes = np.array([line.alignment.line for line in lines])
    tips = np.array([(line.start, line.end) for line in lines])
    points = shapely.points(np.vstack([line.alignment.xy[[0, -1]] for line in lines]))
    is_own = (tips.reshape(-1, 1, 1) == tips).any(axis=-1)
    return bool((is_own | (shapely.distance(points[:, None], shapes) > _NODE_CLEARANCE_M)).all())
