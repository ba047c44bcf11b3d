"""Chooses the routes: first between the main source and the main tank, then to each other end."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...core.api import Floats, InputError
from .candidates import LineSearch
from .land import Alignment, OpenLand
from .polish import Corridors
from .tees import LaidLines
from .trial import RouteBrief, RoutedLine, TriedRoute

_SEEDS_POLISHED = 3
_NEAREST_ENDS_TRIED = 2
_UNLIKE_SHARE = 0.01  # Two trees differ if they part by this share of their length.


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
        return RouteChoice(_unlike(routes)[:wanted])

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
            trees = ([RoutedLine(self.land.aside(each), source, tank, tank)] for each in lines)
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
                if LaidLines(lines, self.land).can_be_laid:
                    found.append(self.brief.tried(lines, self.land))
            except InputError as error:
                # The flows as they are typed may not allow a tank to pass water on.
                refusal = error
        if not any(found):
            raise refusal or NoWay(end)
        return sorted(filter(None, found), key=TriedRoute.rank)

    def _branches(self, tree: TriedRoute, end: int) -> Iterator[list[RoutedLine]]:
        """A branch that would run beside a laid line is also tried with a tee where they meet."""
        ends, laid = self.brief.ends, LaidLines(tree.lines, self.land)
        least_m, gives = self.brief.criteria.min_pressure_m, bool(ends.gives[end])
        cost = self.land.lattice.search(self.land.link_m, end).cost
        joined = {node for line in tree.lines for node in (line.start, line.end)}
        hosts = [n for n in joined if n < len(ends.xy) and np.isfinite(ends.works.outlet_m[n])]
        hosts = sorted((n for n in hosts if not (gives and ends.gives[n])), key=cost.__getitem__)
        spurs = []
        for host in hosts[: self.ends_tried]:
            level_m = ends.level_m(host, not gives, least_m)
            for spur in self._spurs(tree, end, host, ends.xy[host], level_m):
                spurs.append(spur)
                line = laid.beside(spur if gives else spur.reversed())
                first, last = (end, host) if gives else (host, end)
                yield [*tree.lines, RoutedLine(line, first, last, end)]
        # The branch's water runs on to the greatest tank, or comes from the greatest source.
        root = max((n for n in hosts if ends.gives[n] != gives), key=ends.flow.item, default=end)
        for tee, point in laid.likely_tees(cost, ends.xy[root]):
            for spur in self._spurs(tree, end, point, laid.place(tee), tree.head_at(*tee)):
                spurs.append(spur)
                yield laid.with_branch(tee, laid.beside(spur), end, gives)
        met = {found[0]: found[1] for found in map(laid.first_met, spurs) if found}
        for tee, spur in met.items():
            yield laid.with_branch(tee, spur, end, gives)

    def _spurs(
        self, tree: TriedRoute, end: int, point: int, xy: Floats, level_m: float
    ) -> list[Alignment]:
        """Gives lines from an end to `xy`, which lies at or beside a point of the lattice."""
        brief, ends, gives = self.brief, self.brief.ends, self.brief.ends.gives[end]
        if np.hypot(*(xy - ends.xy[end])) < self.land.lattice.step_m / 4:
            straight = Alignment.across_country(ends.xy[end], xy + 1e-3)
            if not self.land.is_barred(straight.xy[None])[0]:
                return [straight]
        way = -1 if gives else 1
        from_m, to_m = (level_m, ends.level_m(end, gives, brief.criteria.min_pressure_m))[::way]
        conveying = brief.conveying(ends.flow[end], from_m, to_m, tree.is_pumped)
        (start, stop), tips = (point, end)[::way], np.array([xy, ends.xy[end]])[::way]
        search = LineSearch(self.land, brief.dem, conveying, start, stop, tips, brief.progress)
        found = map(self.land.aside, search.lines(1) or search.shortest())
        return [each if gives else each.reversed() for each in found]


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


def _unlike(trees: Sequence[TriedRoute]) -> list[TriedRoute]:
    """Leaves out each tree that lies everywhere close to a cheaper one."""
    shapes = [shapely.multilinestrings([line.alignment.line for line in t.lines]) for t in trees]
    least_m, kept = _UNLIKE_SHARE * shapes[0].length, [0]
    for row, shape in enumerate(shapes):
        if all(shape.hausdorff_distance(shapes[other]) > least_m for other in kept):
            kept.append(row)
    return [trees[row] for row in kept]
