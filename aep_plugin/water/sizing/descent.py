"""Improves a design by the moves that its derivatives predict, solving after each set of them."""

from itertools import islice

import numpy as np

from ...core.arrays import Bools, Ints
from .moves import Moves, leaps
from .trial import METRES_PER_VELOCITY_SHARE, Bench, Trial, best_of

PIPES_AT_ONCE = 600
# A network of so few links meets the same designs again and again, so they are remembered. It can
# also afford to weigh every pair of changes. A reinforcement lays few of its links, so it may have
# twice as many.
FEW_LINKS = 20
_ROUNDS = 12
_LEAPS_TRIED = 4
# A plan widens each pipe once. Poor moves wait, since a good one may serve again in the next.
_LEAST_WORTH = (0.01,) * 6 + (0.0,) * 10


class Descent:
    def __init__(self, bench: Bench) -> None:
        self.bench, self.sizes = bench, bench.problem.sizes
        self.is_small = len(self.sizes.last) <= FEW_LINKS * (2 if self.sizes.is_lumpy else 1)
        self._plans: dict[bytes, Ints] = {}
        self._trials: dict[bytes, Trial] = {}

    def trial(self, rank: Ints) -> Trial:
        if not self.is_small:
            return self.bench.trial(rank)
        if (key := rank.tobytes()) not in self._trials:
            self._trials[key] = self.bench.trial(rank)
        return self._trials[key]

    def settle(self, trial: Trial, rounds: int = 4) -> Trial:
        """Mends and trims. A large network is taken some pipes at a time."""
        free = self.sizes.free
        if len(free) <= PIPES_AT_ONCE:
            return self.descend(trial, free)
        trial = self.mend(trial)
        spare = free[trial.rank[free] > 0]
        for pipes in np.array_split(spare, len(spare) // PIPES_AT_ONCE + 1):
            trial = self.descend(trial, pipes, rounds)
        return trial

    def mend(self, trial: Trial, charge: float = 0.0) -> Trial:
        """Widens pipes until no rule is broken. A `charge` for each pipe changed keeps them few."""
        best, start = trial, trial.rank
        for least_worth in _LEAST_WORTH:
            if not trial.lack or not len(pipes := self._most_helpful(trial)):
                break
            rank = Moves(self.bench, trial, pipes).mending(
                charge * (trial.rank == start), least_worth
            )
            if np.array_equal(rank, trial.rank):
                break
            trial = self.trial(rank)
            best = best_of(best, trial)
        return best

    def descend(self, trial: Trial, pipes: Ints, rounds: int = _ROUNDS) -> Trial:
        """Moves only these pipes, until no move is left."""
        best, barred = trial, np.zeros(len(pipes), dtype=bool)
        for _ in range(rounds if len(pipes) else 0):
            rank = self._plan(trial, pipes, barred)
            if np.array_equal(rank, trial.rank):
                break
            # A pipe that had to be widened is not narrowed again, or the search would go round.
            if trial.lack:
                barred |= (rank > trial.rank)[pipes]
            trial = self.trial(rank)
            best = best_of(best, trial)
        return best

    def leap(self, trial: Trial) -> Trial:
        """Changes two pipes at a time, by several sizes, for as long as that saves."""
        for rank in () if trial.lack else islice(leaps(self.bench, trial), _LEAPS_TRIED):
            if (found := self.trial(rank)).merit < trial.merit:
                return self.leap(found)
        return trial

    def _plan(self, trial: Trial, pipes: Ints, barred: Bools) -> Ints:
        if not self.is_small:
            return Moves(self.bench, trial, pipes).plan(barred)
        if (key := trial.rank.tobytes() + pipes.tobytes() + barred.tobytes()) not in self._plans:
            self._plans[key] = Moves(self.bench, trial, pipes).plan(barred)
        return self._plans[key]

    def _most_helpful(self, trial: Trial) -> Ints:
        """Gives the pipes whose widening most helps the broken rules, for its price."""
        sizes, lacking = self.sizes, (trial.spare_m < 0) * 1.0
        weights = self.bench.problem.gauges.reading.T @ lacking
        # A pipe that is too fast is helped by those that would take water from it.
        sensitivity, model = self.bench.sensitivity(trial), trial.peak.model
        fast = np.flatnonzero(trial.spare_speed < 0)
        per_flow = METRES_PER_VELOCITY_SHARE / trial.peak.flow[fast]
        np.add.at(weights, model.start[fast], -per_flow * sensitivity.at_start[fast])
        np.add.at(weights, model.end[fast], per_flow * sensitivity.at_end[fast])
        gain = -sensitivity.readings_for_loss(weights) * trial.loss_m
        gain -= trial.others.elasticity.T @ (trial.others.spare_m < 0)
        gain[fast] = np.inf
        gain = np.bincount(sizes.lead, gain, len(gain))
        pipes = np.flatnonzero((trial.rank < sizes.last) & sizes.is_free)
        price = sizes.cost[pipes, trial.rank[pipes] + 1] - sizes.cost[pipes, trial.rank[pipes]]
        return pipes[np.argsort(-gain[pipes] / np.maximum(price, 1e-9))[:PIPES_AT_ONCE]]
