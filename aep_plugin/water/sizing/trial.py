"""Solves a design at the peak, at other hours and in fires, and measures what it has to spare."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ...core.api import Floats, Ints, Progress
from ...hydraulics.friction import velocity
from ..fire.side_by_side import Burning, SideBySide
from ..fire.solver import FireSolver
from ..model import Solution, WaterModel
from ..sensitivity import Sensitivity
from ..solve import Solver
from .problem import BORE_EXPONENT, Load, SizingProblem

# A velocity 1 % over its limit weighs as much as this lack of head.
METRES_PER_VELOCITY_SHARE = 20.0
# Work is counted in links solved, so that a run repeats on any machine.
_WORK_PER_SOLVE = 1500
_NEGLIGIBLE_M = 1e-4
_RULES_AN_HOUR = 150
# In fires, a pipe under the first share of its limit is not watched. Over the second, the search
# also works out what the other pipes can do for it.
_SLOW_SHARE, _FAST_SHARE = 0.3, 0.9
_FAST_PIPES = 80


@dataclass(frozen=True)
class Margins:
    """Rows for the rules that matter in fires and at other hours. Each case has its worst."""

    spare_m: Floats
    elasticity: Any  # This is d spare / d ln resistance, as a sparse matrix of rows by links.

    @classmethod
    def joined(cls, parts: list[Margins], links: int) -> Margins:
        if len(parts) < 2:
            return parts[0] if parts else cls(np.empty(0), csr_matrix((0, links)))
        rows = vstack([part.elasticity for part in parts], format="csr")
        return cls(np.concatenate([part.spare_m for part in parts]), rows)


@dataclass(frozen=True)
class Trial:
    rank: Any
    cost: float
    peak: Solution
    spare_m: Floats  # Each gauge has one.
    spare_speed: Floats  # Each link has one, which is weighed as a head.
    others: Margins

    @cached_property
    def lack(self) -> float:
        """Tells how far the rules are broken, which is zero if every one is kept."""
        spare = np.concatenate([self.spare_m, self.spare_speed, self.others.spare_m])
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


def spares(problem: SizingProblem, load: Load, solution: Solution) -> tuple[Floats, Floats]:
    """Gives what each gauge has to spare, and each link's velocity, weighed as a head."""
    spare_m = problem.gauges.heads(np.nan_to_num(solution.head_m)) - load.floor_m
    return spare_m, METRES_PER_VELOCITY_SHARE * (1 - load.used(solution))


class Pace:
    """Moves the progress bar on through any number of searches, ever slower past the `expected`."""

    def __init__(self, progress: Progress, expected: float) -> None:
        self.progress, self.expected, self.work = progress, expected, 0.0

    def add(self, work: float) -> None:
        self.work += work
        self.progress.step(1 - (1 + self.work / self.expected) ** -2)


class Bench:
    """Tries designs of one problem, each from the solution of the last, and counts the work."""

    def __init__(self, problem: SizingProblem, progress: Progress, pace: Pace) -> None:
        self.problem, self.progress, self._pace = problem, progress, pace
        self.work = self._work_told = 0.0
        self._solver = Solver(problem.model, progress)
        self._last: dict[int, Solution] = {}
        self._matrix: Any = None
        self._fires = _FireBench(problem, progress) if len(problem.fires) else None
        links = problem.model.link_count
        self._no_others = Margins.joined([], links)
        self.work_per_trial = (_WORK_PER_SOLVE + links) * (1 + 2 * len(problem.hours))
        if self._fires:
            self.work_per_trial += 2 * (_WORK_PER_SOLVE + links * len(problem.fires))

    def trial(self, rank: Any) -> Trial:
        problem, rank = self.problem, self.problem.sizes.bound(rank)
        model = problem.model_at(rank)
        self.work += self.work_per_trial
        self._pace.add(self.work - self._work_told)
        self._work_told = self.work
        peak = self._solve(0, model)
        parts = self._fires.margins(peak) if self._fires else []
        for number, load in enumerate(problem.hours, 1):
            parts.append(self._margins(load, self._solve(number, load.hour.on(model))))
        others = Margins.joined(parts, len(rank)) if parts else self._no_others
        cost = problem.sizes.cost_of(rank)
        return Trial(rank, cost, peak, *spares(problem, problem.peak, peak), others)

    def sensitivity(self, trial: Trial) -> Sensitivity:
        return self._sensitivity(trial.peak)

    def _sensitivity(self, solution: Solution) -> Sensitivity:
        found = Sensitivity(solution, self._matrix)
        self._matrix = found.matrix
        return found

    def _solve(self, number: int, model: WaterModel) -> Solution:
        self._last[number] = self._solver.solve(model, start=self._last.get(number))
        return self._last[number]

    def _margins(self, load: Load, solution: Solution) -> Margins:
        """Gives rows for the tightest gauges and velocities of another hour."""
        model, sensitivity = solution.model, self._sensitivity(solution)
        spare_m, spare_speed = spares(self.problem, load, solution)
        gauges, links = (np.argsort(spare)[:_RULES_AN_HOUR] for spare in (spare_m, spare_speed))
        gauges = gauges[np.isfinite(spare_m[gauges])]
        links = links[spare_speed[links] < 0.9 * METRES_PER_VELOCITY_SHARE]
        own, weights = np.arange(len(links)), np.zeros((model.node_count, len(links)))
        weights[model.start[links], own] += sensitivity.at_start[links]
        weights[model.end[links], own] -= sensitivity.at_end[links]
        weights = np.hstack([self.problem.gauges.reading[gauges].toarray().T, weights])
        rows = sensitivity.readings_for_loss(weights).T
        flows, used = rows[len(gauges) :], METRES_PER_VELOCITY_SHARE - spare_speed[links]
        flows[own, links] -= sensitivity.conductance[links]
        flows *= (-used / solution.flow[links])[:, None]
        rows *= np.where(model.is_pipe & (solution.flow != 0), solution.loss_m, 0)
        flows[own, links] -= used * 2 / BORE_EXPONENT  # A pipe's own area changes too.
        rows[np.abs(rows) < _NEGLIGIBLE_M] = 0
        return Margins(np.append(spare_m[gauges], spare_speed[links]), csr_matrix(rows))


class _FireBench:
    def __init__(self, problem: SizingProblem, progress: Progress) -> None:
        self.fires, self.gauges = problem.fires, problem.gauges
        self.solver = FireSolver(problem.model, problem.fires, progress)
        # For each fire: its hydrant, the worst other gauge, and the one that was worst before.
        self.watched = np.tile(problem.fires.node, (3, 1))

    def margins(self, peak: Solution) -> list[Margins]:
        found, limit = [], self.fires.max_velocity_ms
        for cases, burning, newton in self.solver.solve(peak):
            found.append(self._margins(cases, burning, newton))
            if limit is not None:
                found.append(_speed_margins(burning, newton, limit))
        return found

    def _margins(self, cases: Ints, burning: Burning, newton: SideBySide) -> Margins:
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
        return Margins(spare[counts], rows[counts.ravel()])


def _speed_margins(burning: Burning, newton: SideBySide, limit_ms: Floats) -> Margins:
    """Gives a row for each pipe, in the fire that hurries it most.

    The velocity is taken to the power at which it grows as the pipe's own resistance does.
    """
    model, power = newton.no_fire.model, BORE_EXPONENT / 2
    case = np.abs(burning.flow).argmax(axis=1)
    flow = burning.flow[np.arange(len(case)), case]
    share = np.nan_to_num(np.abs(velocity(flow, model.bore_m)) / limit_ms)
    links = np.argsort(-share, kind="stable")[: np.count_nonzero(share > _SLOW_SHARE)]
    weight = METRES_PER_VELOCITY_SHARE / power
    used = weight * share[links] ** power
    rows = csr_matrix((-used, (np.arange(len(links)), links)), (len(links), len(case)))
    if len(fast := links[share[links] > _FAST_SHARE][:_FAST_PIPES]):
        own = np.arange(len(fast))
        ends = np.tile(own, 2), np.append(model.start[fast], model.end[fast])
        falls = csr_matrix((np.repeat([1.0, -1], len(fast)), ends), (len(fast), model.node_count))
        during = Burning(*(values[..., case[fast]] for values in vars(burning).values()))
        more = newton.elasticity(during, falls)[:, 0].T
        loss, gradient = newton.resistance.take(fast).loss_and_gradient(flow[fast, None])
        more[own, fast] -= loss[:, 0]
        more *= -power * used[own, None] / (gradient * flow[fast, None])
        shifted = csr_matrix(np.where(np.abs(more) > _NEGLIGIBLE_M, more, 0))
        shifted.resize(rows.shape)
        rows += shifted
    return Margins(weight - used, rows)
