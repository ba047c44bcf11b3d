"""Simulated annealing over layouts. Its length is counted in work, so that a seed repeats it."""

from __future__ import annotations

from collections.abc import Iterator
from math import log
from statistics import median
from typing import NamedTuple

from ...core.api import Progress
from ...core.effort import Effort
from .dice import Dice
from .estimate import PricedLayout, Saved
from .rerouting import Rerouting
from .resizing import Move, Resizing
from .task import Draft

# A descent may take this much work for each pipe, and a small network the second in all.
_DESCENT_WORK, _LEAST_WORK = 150, 50_000
_QUICK_WORK, _QUICK_A_PIPE = 300_000, 10  # A quick search of a city stops at their sum.
_LEAST_GAIN = 1e-3
_PATIENCE = 3
# Each round of annealing is this many times as long as the usual. A longer search repeats a shorter
# one first, so that it cannot end dearer.
_ROUNDS = {Effort.QUICK: (), Effort.NORMAL: (1, 1), Effort.THOROUGH: (1, 1, 2, 2, 4, 4, 2)}
# The usual round gives each move this much work for each other move, up to the limits that follow.
_WORK_A_PAIR, _MOST_A_MOVE, _MOST_A_ROUND = 6, 1500, 1.5e6
_LEAST_A_MOVE = 400  # A large network would only be stirred up by a round that gave less.
_HOT, _COLD = 0.3, 0.02  # These are shares of the cost of a usual pipe.
_LEEWAY_M = 1.0


class Found(NamedTuple):
    cost: float
    saved: Saved


class Annealing:
    def __init__(self, estimate: PricedLayout, guide: Draft, progress: Progress) -> None:
        self.estimate, self.progress = estimate, progress
        criteria, pipes = estimate.arcs.task.criteria, len(estimate.way)
        self.dice = Dice(criteria.seed)
        self.resizing, self.rerouting = (
            Resizing(estimate, self.dice),
            Rerouting(estimate, self.dice, guide),
        )
        self._descent_work = max(_DESCENT_WORK * pipes, _LEAST_WORK)
        if criteria.effort is Effort.QUICK:
            self._descent_work = min(self._descent_work, _QUICK_WORK + _QUICK_A_PIPE * pipes)

    def resized(self, saved: Saved) -> Found:
        """Finds what a layout costs once its sizes and its lifts in line suit it."""
        self._take_up(saved)
        return self._descend(self._descent_work / 4, reroutes=False)

    def mended(self, found: Found, least_gain: float) -> Found:
        self._take_up(found.saved)
        return self._descend(self._descent_work, least_gain=least_gain)

    def best_few(self, start: Found, effort: Effort) -> list[Found]:
        """Gives the end of each round of the search, the cheapest first."""
        found, estimate = [self.mended(start, _LEAST_GAIN)], self.estimate
        usual = median(outcome[2][3] for outcome in estimate.outcome if outcome) + 1
        moves = len(self._offered())
        work = min(moves * min(_WORK_A_PAIR * moves, _MOST_A_MOVE), _MOST_A_ROUND)
        for length in _ROUNDS[effort]:
            if moves and length * _MOST_A_ROUND / moves >= _LEAST_A_MOVE:
                self._take_up(min(found).saved, _LEEWAY_M)
                self._cool(length * work, usual * _HOT, usual * _COLD)
                found.append(self.mended(Found(0, estimate.saved()), _LEAST_GAIN))
        return sorted(found)

    def _offered(self, reroutes: bool = True) -> list[Move]:
        return self.resizing.offered() + (self.rerouting.offered() if reroutes else [])

    def _take_up(self, saved: Saved, leeway_m: float = 0.0) -> None:
        self.progress.step()
        self.estimate.pricing.leeway_m = leeway_m
        self.estimate.restore(saved)

    def _cool(self, work: float, hot: float, cold: float) -> None:
        estimate, first = self.estimate, self.estimate.work
        while estimate.work - first < work:
            for rise in self._sweep(first + work):
                heat = hot * (cold / hot) ** ((estimate.work - first) / work)
                if rise > -heat * log(1 - self.dice.random()):
                    estimate.undo()

    def _descend(
        self, work: float, least_gain: float = _LEAST_GAIN, reroutes: bool = True
    ) -> Found:
        estimate, until, in_vain = self.estimate, self.estimate.work + work, 0
        while in_vain < _PATIENCE and estimate.work < until:
            in_vain += 1
            for rise in self._sweep(until, reroutes):
                if rise > -least_gain:
                    estimate.undo()
                else:
                    in_vain = 0
        return Found(estimate.cost, estimate.saved())

    def _sweep(self, until: float, reroutes: bool = True) -> Iterator[float]:
        """Makes each move that is on offer, and yields its rise in cost for it to be undone."""
        estimate, moves = self.estimate, self._offered(reroutes)
        self.dice.shuffle(moves)
        estimate.work += 1
        for count, (move, where) in enumerate(moves):
            if estimate.work > until:
                return
            if count % 256 == 0:
                self.progress.step()
            estimate.work += 2
            if (rise := move(where)) is not None:
                yield rise
