"""Finds where to break the pressure of a gravity main."""

from dataclasses import dataclass

import numpy as np

from ..core.api import Floats, Ints, Progress
from .criteria import GravityCriteria
from .gravity import rest_level_m, split_main
from .pieces import SHORTEST_M, Pieces, stops
from .route import Route

# The pressure limit is also tried at these shares, which moves the tanks down the slope.
_TRIAL_SHARES = (0.85, 0.7, 0.55)
_CREST_M = 2.0
# A tank that takes less than this off the pressure is not worth building.
_LEAST_FALL_M = 1.0
# Nor is one that takes off less than this share of the limit, above a valley that stays beyond it.
_USEFUL_SHARE = 0.25


@dataclass(frozen=True)
class _Placing:
    samples: list[int]
    excess_m: float  # This is the most by which pressure still passes the true limit.


def break_tanks(route: Route, criteria: GravityCriteria, progress: Progress) -> tuple[Ints, Floats]:
    """Gives the pipes of the stretch that get a tank, and where along them.

    Tanks stand as high as will protect the lowest point, so that they are few, and never so low
    that a crest or a tank beyond them is starved. Of a few placings with that number of tanks,
    the one with the cheapest pipes is kept.
    """
    scheme = route.stretch.scheme
    rating_m = scheme.sizes.highest_rating_m - scheme.criteria.surge_margin_m
    limit_m = np.minimum(rating_m, criteria.max_pressure_m or np.inf)[route.ground.owner]
    samples: list[int] = []
    is_needed = (rest_level_m(route) - route.pipe_level_m > limit_m).any()
    if is_needed and criteria.break_tanks:
        placer = _Placer(route, limit_m, progress)
        first = placer.place(1.0)
        trials = [first.samples]
        for other in map(placer.place, _TRIAL_SHARES if first.samples else ()):
            as_good = len(other.samples) == len(first.samples) and other.excess_m <= first.excess_m
            if as_good and other.samples not in trials:
                trials.append(other.samples)
        samples = min(trials, key=placer.appraise) if trials[1:] else first.samples
    return route.ground.owner[samples], route.ground.at[samples]


class _Placer:
    def __init__(self, route: Route, limit_m: Floats, progress: Progress) -> None:
        self.route, self.limit_m, self.progress = route, limit_m, progress
        self.ground_m = route.ground.values
        stretch = route.stretch
        self.feeding = dict(zip(stretch.down.tolist(), range(len(stretch.down))))
        # Levels are compared once what a generous size loses from the source is added back.
        gentle_m = route.falling_line(route.gentle_gradient[route.ground.owner])
        self.lost_m = stretch.feed_m[0] - gentle_m
        self.is_site = (self.ground_m + self.lost_m >= self._needed_beyond()) & (
            self.ground_m < gentle_m - _LEAST_FALL_M
        )
        ground = route.ground
        to_end_m = np.minimum(ground.at, ground.length[ground.owner] - ground.at)
        self.is_site &= to_end_m >= SHORTEST_M
        self.is_site &= stretch.below_every_feeder[route.ground.owner]
        lowest_site_m = self._least_above(np.where(self.is_site, self.ground_m, np.inf))
        excess_m = np.minimum(lowest_site_m, rest_level_m(route)) - route.pipe_level_m - limit_m
        slight = rest_level_m(route) - self.ground_m < _USEFUL_SHARE * limit_m
        self.is_site &= ~(slight & (self._greatest_below(excess_m) > 0))

    def _least_above(self, values: Floats) -> Floats:
        """Gives, at each sample, the least value between the source and there."""
        stretch, least = self.route.stretch, values.copy()
        at_port = np.full(len(stretch.node), np.inf)
        for pipe, (up, down) in enumerate(zip(stretch.up, stretch.down)):
            rows = self.route.samples(pipe)
            least[rows] = np.minimum(np.minimum.accumulate(values[rows]), at_port[up])
            at_port[down] = least[rows][-1]
        return least

    def _needed_beyond(self) -> Floats:
        """Gives the level that everything downstream of a sample asks of a tank there."""
        route, stretch = self.route, self.route.stretch
        # Just under a new tank the pipe need only be cleared; on crests and at ends, no less.
        strict = self.ground_m > self._least_above(self.ground_m) + _CREST_M
        strict[route.last] = stretch.entering[stretch.down] < -1e-12
        need_m = np.where(strict, route.need_m, np.minimum(route.need_m, route.pipe_level_m))
        return self._greatest_below(need_m + self.lost_m)

    def _greatest_below(self, values: Floats) -> Floats:
        """Gives, at each sample, the greatest value there or anywhere downstream."""
        route, stretch, greatest = self.route, self.route.stretch, values.copy()
        at_port = np.full(len(stretch.node), -np.inf)
        for pipe in reversed(range(len(stretch.up))):
            rows = route.samples(pipe)
            beyond = np.maximum.accumulate(values[rows][::-1])[::-1]
            greatest[rows] = np.maximum(beyond, at_port[stretch.down[pipe]])
            at_port[stretch.up[pipe]] = max(at_port[stretch.up[pipe]], greatest[rows][0])
        return greatest

    def _path_to(self, sample: int) -> Ints:
        """Lists the samples from the source down to this one."""
        route, pipe = self.route, self.route.ground.owner[sample]
        parts = [np.arange(route.first[pipe], sample + 1)]
        while (pipe := self.feeding.get(route.stretch.up[pipe], -1)) >= 0:
            parts.append(np.arange(route.first[pipe], route.last[pipe] + 1))
        return np.concatenate(parts[::-1])

    def place(self, share: float) -> _Placing:
        route = self.route
        highest_m = route.pipe_level_m + share * self.limit_m  # Each point bears this level.
        site_m = np.where(self.is_site, self.ground_m, np.inf)
        curable = self._least_above(site_m) <= highest_m
        level_m = np.full(len(site_m), rest_level_m(route))
        samples: list[int] = []
        while True:
            self.progress.step()
            rest_m = self._least_above(level_m)
            over = np.flatnonzero(curable & (rest_m > highest_m))
            if len(over) == 0:
                break
            path = self._path_to(over[highest_m[over].argmin()])
            samples.append(path[(site_m[path] <= highest_m[path[-1]]).argmax()])
            level_m[samples[-1]] = site_m[samples[-1]]
            # The inlet of the new tank still bears the pressure from above.
            inlet = samples[-1] - 1
            highest_m[inlet] = min(highest_m[inlet], highest_m[samples[-1]])
            curable[inlet] &= site_m[path[path <= inlet]].min() <= highest_m[inlet]
        excess_m = (rest_m - route.pipe_level_m - self.limit_m).max()
        return _Placing(sorted(samples), max(excess_m, 0))

    def appraise(self, samples: list[int]) -> tuple[bool, float]:
        """Tells whether the main would lack head with these tanks, and what its pipes cost."""
        ground, scheme = self.route.ground, self.route.stretch.scheme
        short, cost = False, 0.0
        for stretch in scheme.split(ground.owner[samples], ground.at[samples], True).stretches():
            route = Route(stretch)
            pieces = split_main(route, 0, self.progress)
            short |= bool(pieces.spare_m.min() < -0.01)
            cost += _plan_cost(route, pieces)
        return short, cost


def _plan_cost(route: Route, pieces: Pieces) -> float:
    length_m = stops(route, pieces.pipe, pieces.begin_m) - pieces.begin_m
    return float(length_m @ route.stretch.scheme.sizes.catalogue.price[pieces.row])
