"""The search for the cheapest design: restarts from spanning trees, then kicks at the best."""

from contextlib import suppress

import numpy as np

from ...core.api import Floats, InputError, Ints
from .moves import Moves
from .relaxed import relax
from .starts import tree_design
from .trial import Bench, Trial

_PIPES_AT_ONCE = 600
_ROUNDS = 12
_RESTART_SHARE = 0.5
_TREE_SCATTER = 0.7
# Kicks go on from a design that is dearer than the best by up to so many pipes of mean cost.
_WANDER = 0.3


class Search:
    def __init__(self, bench: Bench, widest: Trial, work: float, seed: int) -> None:
        self.bench, self.problem, self.sizes = bench, bench.problem, bench.problem.sizes
        self.widest = self.best = widest
        self.work = work
        self.random = np.random.default_rng(seed)
        # A small network runs out of new designs long before the work is spent.
        self.patience = work / 1e6 * len(self.sizes.free)
        # Chance is dealt out by length, which does not change when the town is moved or turned.
        self._by_length = np.argsort(self.problem.model.length_m.round(2), kind="stable")
        self._tried: set[bytes] = set()

    def run(self) -> Trial:
        if len(self.sizes.free):
            few = len(self.sizes.free) <= _PIPES_AT_ONCE
            self._restarts(_RESTART_SHARE if few else 1)
            self._kicks()
        return self.best

    def _restarts(self, share: float) -> None:
        length = self.problem.model.length_m * np.where(self.sizes.last > 0, 1, 0.2)
        weight, idle, count = length, 0, 0
        while True:
            rank = tree_design(self.problem, weight, self.widest.spare_m)
            idle += 1
            if self._is_new(rank):
                count += 1
                with suppress(InputError):  # A design whose flows do not settle is passed over.
                    idle *= not self._keep(self._rounded(relax(self.bench, rank, self.work)))
            if self._spent() * (1 + 0.5 / count) > share or idle > self.patience / 3:
                return
            weight = length.copy()
            weight[self._by_length] *= self.random.lognormal(0, _TREE_SCATTER, len(length))

    def _rounded(self, blend: Floats) -> Trial:
        trial = self._settle(self.bench.trial(np.ceil(blend - 0.4).astype(int)))
        if trial.lack:
            safer = self._settle(self.bench.trial(np.ceil(blend).astype(int)))
            return min(trial, safer, key=_merit)
        return trial

    def _kicks(self) -> None:
        free, current, idle = self._by_length[self.sizes.last[self._by_length] > 0], self.best, 0
        while len(free) <= _PIPES_AT_ONCE and self._spent() < 1 and idle < 3 * self.patience:
            kicked, rank = self.random.choice(free, self.random.integers(1, 4)), current.rank.copy()
            rank[kicked] += self.random.choice([-2, -1, -1, 1, 1, 2], len(kicked))
            rank, idle = np.clip(rank, 0, self.sizes.last), idle + 1
            if not self._is_new(rank):
                continue
            with suppress(InputError):
                # The rest adapts to the kick before the kick may be undone.
                found = self._descend(self.bench.trial(rank), np.setdiff1d(free, kicked))
                found = self._descend(found, free)
                idle *= not self._keep(found)
                if found.merit <= (self.best.merit[0], self.best.cost * (1 + _WANDER / len(free))):
                    current = found

    def _spent(self) -> float:
        share = self.bench.work / self.work
        self.bench.progress.step(min(share, 1))
        return share

    def _is_new(self, rank: Ints) -> bool:
        known = len(self._tried)
        self._tried.add(rank.astype(np.int16).tobytes())
        return len(self._tried) > known

    def _keep(self, trial: Trial) -> bool:
        self.best = min(self.best, trial, key=_merit)
        return self.best is trial

    def _settle(self, trial: Trial) -> Trial:
        """Mends and trims. A large network is taken some pipes at a time."""
        free = self.sizes.free
        if len(free) <= _PIPES_AT_ONCE:
            return self._descend(trial, free)
        for _ in range(_ROUNDS):
            if trial.lack:
                trial = self._descend(trial, self._most_helpful(trial), 1)
        spare = free[trial.rank[free] > 0]
        for pipes in np.array_split(spare, len(spare) // _PIPES_AT_ONCE + 1):
            trial = self._descend(trial, pipes, 4)
        return trial

    def _most_helpful(self, trial: Trial) -> Ints:
        """Gives the pipes whose widening most helps the broken rules, for its price."""
        sizes, lacking = self.sizes, (trial.spare_m < 0) * 1.0
        weights = self.problem.gauges.reading.T @ lacking
        gain = -self.bench.sensitivity(trial).readings_for_loss(weights) * trial.loss_m
        gain -= trial.fire.elasticity.T @ (trial.fire.spare_m < 0)
        gain[trial.spare_speed < 0] = np.inf
        pipes = np.flatnonzero(trial.rank < sizes.last)
        price = sizes.cost[pipes, trial.rank[pipes] + 1] - sizes.cost[pipes, trial.rank[pipes]]
        return pipes[np.argsort(-gain[pipes] / np.maximum(price, 1e-9))[:_PIPES_AT_ONCE]]

    def _descend(self, trial: Trial, pipes: Ints, rounds: int = _ROUNDS) -> Trial:
        """Follows the predicted moves, solving after each set of them, until none is left."""
        best, barred = trial, np.zeros(2 * len(pipes), dtype=bool)
        for _ in range(rounds if len(pipes) else 0):
            rank = Moves(self.bench, trial, pipes).plan(barred)
            if np.array_equal(rank, trial.rank):
                break
            # A pipe that had to be widened is not narrowed again, or the search would go round.
            if trial.lack:
                barred[: len(pipes)] |= (rank > trial.rank)[pipes]
            trial = self.bench.trial(rank)
            best = min(best, trial, key=_merit)
        return best


def _merit(trial: Trial) -> tuple[float, float]:
    return trial.merit
