"""Solves a design at the peak hour and in every fire, and measures what it has to spare."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ...core.api import Floats, Ints, Progress
from ..fire.side_by_side import Burning, SideBySide
from ..fire.solver import FireSolver
from ..model import Solution
from ..sensitivity import Sensitivity
from ..solve import Solver
from .problem import SizingProblem

# A velocity 1 % over its limit weighs as much as this lack of head.
METRES_PER_VELOCITY_SHARE = 20.0
# Work is counted in links solved, so that a run repeats on any machine.
_WORK_PER_SOLVE = 1500
_NEGLIGIBLE_M = 1e-4


@dataclass(frozen=True)
class FireMargins:
    """Rows for the gauges that matter in each fire. The worst of each fire is among them."""

    case: Ints
    spare_m: Floats
    elasticity: Any  # This is d spare / d ln resistance, as a sparse matrix of rows by links.


@dataclass(frozen=True)
class Trial:
    rank: Any
    cost: float
    peak: Solution
    spare_m: Floats  # Each gauge has one.
    spare_speed: Floats  # Each link has one, which is weighed as a head.
    fire: FireMargins

    @cached_property
    def lack(self) -> float:
        """Tells how far the rules are broken, which is zero if every one is kept."""
        spare = np.concatenate([self.spare_m, self.spare_speed, self.fire.spare_m])
        return float(-spare[spare < 0].sum())

    @property
    def merit(self) -> tuple[float, float]:
        """Gives the figure by which trials are compared. Less is better."""
        return round(self.lack, 7), self.cost

    @cached_property
    def loss_m(self) -> Floats:
        """Gives the loss in the pipes that flow, and zero in other links."""
        flows = self.peak.model.is_pipe & (self.peak.flow != 0)
        return np.where(flows, self.peak.loss_m, 0.0)


def best_of(*trials: Trial) -> Trial:
    return min(trials, key=lambda trial: trial.merit)


class Bench:
    """Tries designs of one problem, each from the solution of the last, and counts the work."""

    def __init__(self, problem: SizingProblem, progress: Progress) -> None:
        self.problem, self.progress = problem, progress
        self.work = 0.0
        self._solver = Solver(problem.model, progress)
        self._last: Solution | None = None
        self._matrix: Any = None
        self._fires = _FireBench(problem, progress) if len(problem.fires) else None
        links = problem.model.link_count
        self._no_fire = FireMargins(np.empty(0, int), np.empty(0), csr_matrix((0, links)))
        self.work_per_trial = _WORK_PER_SOLVE + links
        if self._fires:
            self.work_per_trial += 2 * (_WORK_PER_SOLVE + links * len(problem.fires))

    def trial(self, rank: Any) -> Trial:
        problem = self.problem
        self.work += self.work_per_trial
        peak = self._last = self._solver.solve(problem.model_at(rank), start=self._last)
        speed_share = np.nan_to_num(peak.velocity_ms) / problem.max_velocity_ms
        return Trial(
            rank,
            problem.sizes.cost_of(rank),
            peak,
            problem.gauges.heads(np.nan_to_num(peak.head_m)) - problem.floor_m,
            METRES_PER_VELOCITY_SHARE * (1 - speed_share),
            self._fires.margins(peak) if self._fires else self._no_fire,
        )

    def sensitivity(self, trial: Trial) -> Sensitivity:
        found = Sensitivity(trial.peak, self._matrix)
        self._matrix = found.matrix
        return found


class _FireBench:
    def __init__(self, problem: SizingProblem, progress: Progress) -> None:
        self.fires, self.gauges = problem.fires, problem.gauges
        self.solver = FireSolver(problem.model, problem.fires, progress)
        # For each fire: its hydrant, the worst other gauge, and the one that was worst before.
        self.watched = np.tile(problem.fires.node, (3, 1))

    def margins(self, peak: Solution) -> FireMargins:
        parts = [self._margins(*batch) for batch in self.solver.solve(peak)]
        return FireMargins(
            np.concatenate([part.case for part in parts]),
            np.concatenate([part.spare_m for part in parts]),
            vstack([part.elasticity for part in parts], format="csr"),
        )

    def _margins(self, cases: Ints, burning: Burning, newton: SideBySide) -> FireMargins:
        spare = self.fires.spare(self.gauges, burning.node, burning.head_m)
        own, latest, earlier = self.watched[:, cases]
        worst = np.where(np.arange(len(spare))[:, None] == own, np.inf, spare).argmin(axis=0)
        watched = np.array([own, worst, np.where(worst == latest, earlier, latest)])
        self.watched[:, cases] = watched
        spare = np.take_along_axis(spare, watched, axis=0)
        counts = np.isfinite(spare)
        counts[1:] &= watched[1:] != own
        elasticity = newton.elasticity(burning, self.gauges.reading[watched.ravel()])
        elasticity = elasticity.reshape(len(elasticity), -1)
        link, row = np.nonzero((np.abs(elasticity) > _NEGLIGIBLE_M) & counts.ravel())
        rows = csr_matrix((elasticity[link, row], (row, link)), elasticity.shape[::-1])
        return FireMargins(cases[np.nonzero(counts)[1]], spare[counts], rows[counts.ravel()])
