"""The search for the cheapest design: restarts from spanning trees, then kicks at the best."""

from contextlib import suppress

import numpy as np

from ...core.api import Floats, InputError, Ints
from ...core.effort import Effort
from .descent import PIPES_AT_ONCE, Descent
from .relaxed import relax
from .starts import tree_design
from .trial import Bench, Trial, best_of

_WORK = {Effort.QUICK: 1.5e6, Effort.NORMAL: 1.2e7, Effort.THOROUGH: 1e8}
# A small network has few designs worth trying, so it gets only this much for each pair of pipes.
_WORK_PER_PAIR = {Effort.QUICK: 3e3, Effort.NORMAL: 5e3, Effort.THOROUGH: 4e4}
_LEAST_PAIRS = 80
_TREE_SCATTER = 0.7
# Kicks go on from a design that is dearer than the best by up to so many pipes of mean cost.
_WANDER = 0.3


def allowed_work(effort: Effort, pipes: int) -> float:
    return min(_WORK[effort], _WORK_PER_PAIR[effort] * max(pipes**2, _LEAST_PAIRS))


class Search:
    def __init__(self, bench: Bench, effort: Effort, seed: int) -> None:
        self.bench, self.problem, self.sizes = bench, bench.problem, bench.problem.sizes
        self.descent, count = Descent(bench), len(self.sizes.free)
        self.widest = self.best = bench.trial(self.sizes.last)
        self.work = allowed_work(effort, count)
        self.random = np.random.default_rng(seed)
        # A network with few choices runs out of new designs before the work is spent.
        self.patience = _WORK[effort] / 1e6 * count
        # Chance is dealt out by length, which does not change when the town is moved or turned.
        self._by_length = np.argsort(self.problem.model.length_m.round(2), kind="stable")
        self._tried: set[bytes] = set()

    def run(self) -> Trial:
        if self.sizes.is_lumpy and len(self.sizes.free):
            # Some heads rise only once many pipes are doubled together, which no tree leads to.
            with suppress(InputError):
                blend = relax(self.bench, self.sizes.last, self.work, is_far=True)
                self._keep(self._rounded(blend))
        if len(self.sizes.free) > PIPES_AT_ONCE:
            self._restarts(1, _TREE_SCATTER)
        elif len(self.sizes.free):
            self._restarts(
                *(0.7, 2 * _TREE_SCATTER) if self.descent.is_small else (0.5, _TREE_SCATTER)
            )
            self._kicks()
        return self.best

    def improve(self, start: Trial, share: float) -> Trial:
        """Goes on from a design that has the right trunks, for a share of the work."""
        self.work *= share
        self._keep(start)
        with suppress(InputError):
            self._keep(self._rounded(relax(self.bench, start.rank, self.work)))
        if 0 < len(self.sizes.free) <= PIPES_AT_ONCE:
            if self.descent.is_small:
                self._keep(self.descent.leap(self.best))
            self._kicks()
        return self.best

    def _restarts(self, share: float, scatter: float) -> None:
        length = self.problem.model.length_m * np.where(self.sizes.last > 0, 1, 0.2)
        weight, idle, count = length, 0, 0
        patience = self.patience / (1 if self.descent.is_small else 3)
        while True:
            rank = tree_design(self.problem, weight, self.widest.spare_m)
            idle += 1
            if self._is_new(rank):
                count += 1
                with suppress(InputError):  # A design whose flows do not settle is passed over.
                    idle *= not self._keep(self._from_tree(rank))
            if self._spent() * (1 + 0.5 / count) > share or idle > patience:
                return
            weight = length.copy()
            weight[self._by_length] *= self.random.lognormal(0, scatter, len(length))

    def _from_tree(self, rank: Ints) -> Trial:
        descent = self.descent
        if not descent.is_small:
            return self._rounded(relax(self.bench, rank, self.work))
        # Here programmes cost more than all the rest, so only a promising tree has them.
        found = descent.leap(descent.settle(descent.trial(rank)))
        if found.lack or found.merit < self.best.merit:
            return best_of(found, descent.leap(self._rounded(relax(self.bench, rank, self.work))))
        return found

    def _rounded(self, blend: Floats) -> Trial:
        descent = self.descent
        if self.sizes.is_lumpy:
            trial = descent.trial(np.ceil(blend).astype(int))
            while (found := descent.settle(trial)).merit < trial.merit and self._spent() < 1:
                trial = found
                if trial.lack:
                    break
            return found
        trial = descent.settle(descent.trial(np.ceil(blend - 0.4).astype(int)))
        if trial.lack:
            return best_of(trial, descent.settle(descent.trial(np.ceil(blend).astype(int))))
        return trial

    def _kicks(self) -> None:
        free, current, idle = self._by_length[self.sizes.is_free[self._by_length]], self.best, 0
        descent = self.descent
        while self._spent() < 1 and idle < 3 * self.patience:
            kicked, rank = self.random.choice(free, self.random.integers(1, 4)), current.rank.copy()
            rank[kicked] += self.random.choice([-2, -1, -1, 1, 1, 2], len(kicked))
            rank, idle = self.sizes.bound(np.clip(rank, 0, self.sizes.last)), idle + 1
            if not self._is_new(rank):
                continue
            with suppress(InputError):
                # The rest adapts to the kick before the kick may be undone.
                found = descent.descend(descent.trial(rank), np.setdiff1d(free, kicked))
                found = descent.descend(found, free)
                idle *= not self._keep(found)
                if found.merit <= (self.best.merit[0], self.best.cost * (1 + _WANDER / len(free))):
                    current = found

    def _spent(self) -> float:
        return self.bench.work / self.work

    def _is_new(self, rank: Ints) -> bool:
        known = len(self._tried)
        self._tried.add(rank.astype(np.int16).tobytes())
        return len(self._tried) > known

    def _keep(self, trial: Trial) -> bool:
        if better := trial.merit < self.best.merit:
            self.best = trial
        return better
