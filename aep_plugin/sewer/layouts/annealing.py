"""Simulated annealing over layouts. Its length is counted in work, so that a seed repeats it."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import islice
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
_LITTLE = 0.01
# Where there are stations, this share of a round goes on forcing changes on them.
_KICKS_SHARE, _NEAR_NODES, _MENDING_SWEEPS = 0.5, 50, 2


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
        # Where the ground's own layout is all but the best, a long search has nothing to find.
        is_settled = found[0].cost > start.cost * (1 - _LITTLE) and work > _LEAST_WORK
        for length in _ROUNDS[effort][len(_ROUNDS[Effort.NORMAL]) * is_settled :]:
            if moves and length * _MOST_A_ROUND / moves >= _LEAST_A_MOVE:
                self._take_up(min(found).saved, _LEEWAY_M)
                share = _KICKS_SHARE * bool(self.rerouting.stations())
                self._cool((1 - share) * length * work, usual * _HOT, usual * _COLD)
                found.append(self.mended(Found(0, estimate.saved()), _LEAST_GAIN))
                if share and (kicked := self._kicked(min(found), share * length * work)) < min(
                    found
                ):
                    found.append(kicked)
        return sorted(found)

    def _offered(self, reroutes: bool = True, near: Collection[int] | None = None) -> list[Move]:
        """Lists the moves at these nodes, or at all."""
        nodes = range(len(self.estimate.exit)) if near is None else sorted(near)
        way, leaving = self.estimate.way, self.estimate.arcs.leaving
        pipes = (
            way
            if near is None
            else [arc for node in nodes for arc in leaving[node] if way[arc >> 1] == arc]
        )
        self.estimate.work += len(nodes) >> 2
        moves = self.resizing.offered(pipes)
        return moves + self.rerouting.offered(pipes, nodes) if reroutes else moves

    def _take_up(self, saved: Saved, leeway_m: float = 0.0) -> None:
        self.progress.step()
        self.estimate.pricing.leeway_m = leeway_m
        self.estimate.restore(saved)

    def _cool(self, work: float, hot: float, cold: float) -> None:
        estimate, first = self.estimate, self.estimate.work
        while estimate.work - first < work:
            for rise in self._sweep(first + work, self._offered()):
                heat = hot * (cold / hot) ** ((estimate.work - first) / work)
                if rise > -heat * log(1 - self.dice.random()):
                    estimate.undo()

    def _kicked(self, best: Found, work: float) -> Found:
        """Forces a change on a station and mends the streets around, which no small move could."""
        estimate, until = self.estimate, self.estimate.work + work
        self._take_up(best.saved)
        while estimate.work < until and (stations := self.rerouting.stations()):
            station = self.dice.one_of(stations)
            if not self.rerouting.kick(station):
                continue
            walk = estimate.arcs.task.streets.walk_from(station).by_distance()
            near = {node for node, _ in islice(walk, _NEAR_NODES)}
            for _ in range(_MENDING_SWEEPS):
                for rise in self._sweep(until, self._offered(True, near)):
                    if rise > -_LEAST_GAIN:
                        estimate.undo()
            if estimate.cost < best.cost - _LEAST_GAIN:
                best = Found(estimate.cost, estimate.saved())
            else:
                self._take_up(best.saved)
        return best

    def _descend(
        self, work: float, least_gain: float = _LEAST_GAIN, reroutes: bool = True
    ) -> Found:
        estimate, until, in_vain = self.estimate, self.estimate.work + work, 0
        while in_vain < _PATIENCE and estimate.work < until:
            in_vain += 1
            for rise in self._sweep(until, self._offered(reroutes)):
                if rise > -least_gain:
                    estimate.undo()
                else:
                    in_vain = 0
        return Found(estimate.cost, estimate.saved())

    def _sweep(self, until: float, moves: list[Move]) -> Iterator[float]:
        """Makes each move in turn, and yields its rise in cost for it to be undone."""
        estimate = self.estimate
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
