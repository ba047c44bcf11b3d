"""Leads the search: which cases it watches, and which rules give way when they clash."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.api import Bools, Floats, Ints, Progress
from ...core.effort import Effort
from ..fire.solver import fire_heads, fire_speeds
from ..solve import Solver, solve
from .descent import PIPES_AT_ONCE, Descent
from .problem import SizingProblem
from .repair import is_oversized, repaired
from .search import Search, allowed_work
from .tidy import tidied
from .trial import Bench, Pace, Trial, best_of, spares

_CLASH_PASSES = 8
_HOURS_AT_ONCE = 3
# Each fire costs a solve of every link. Beyond this product, the search starts with a sample.
_WATCHED_FIRE_LINKS = 300_000
_LEAST_FIRES = 24
_TRIM_ROUNDS = 3
_SHARE_FROM_A_START = 0.15
_NEARLY_SHORT_M = 1.0


class Sizer:
    """`earlier_m` has the bores of the last design, or NaN."""

    def __init__(
        self, effort: Effort, seed: int, earlier_m: Floats, count: int, progress: Progress
    ) -> None:
        self.effort, self.seed, self.earlier_m, self.progress = effort, seed, earlier_m, progress
        self.pace = Pace(progress, max(allowed_work(effort, count), 10.0 * count**2))
        self.is_repair = False  # The last search only repaired the earlier design.
        self.hydrants: Ints = np.empty(0, dtype=int)  # These have been seen to decide.
        self.start_m: Floats | None = None  # With these bores, a search need not start from trees.
        self._has_clashed = False

    def bench(self, problem: SizingProblem) -> Bench:
        return Bench(problem, self.progress, self.pace)

    def cheapest(self, problem: SizingProblem) -> Trial:
        """Gives the design, once the rules that cannot be kept together are left out."""
        effort = self.effort
        if self.start_m is not None:
            problem = self._as_started(problem, self.start_m)
        best = self._checked(problem, effort)
        if effort is Effort.THOROUGH:  # A longer search takes another way, and may end dearer.
            best = best_of(best, self._checked(problem, Effort.NORMAL))
        if not best.lack:
            return best
        self._has_clashed = True
        for _ in range(_CLASH_PASSES):
            problem = self._without_broken_rules(problem, best)
            if not (best := self._checked(problem, Effort.QUICK)).lack:
                break
        return best if effort is Effort.QUICK else best_of(best, self._checked(problem, effort))

    def could_save(self, problem: SizingProblem, trial: Trial) -> bool:
        """Tells at little cost whether a design is far wider than another problem needs."""
        hours = tuple(problem.hours[hour] for hour in _unlike_hours(problem))
        bench = self.bench(
            replace(problem, hours=hours, fires=problem.fires.take(_some_fires(problem)))
        )
        return is_oversized(bench, bench.trial(trial.rank))

    def resumed(self, problem: SizingProblem, rank: Ints) -> Trial:
        """Mends and trims the design of a problem that differs a little."""
        descent = Descent(self.bench(self.watched(problem)))
        return descent.settle(descent.mend(descent.trial(rank)))

    def watched(self, problem: SizingProblem) -> SizingProblem:
        """Leaves out the fires that have not been seen to decide."""
        return replace(problem, fires=problem.fires.take(self._watched_fires(problem)))

    def finds_failing_fires(self, problem: SizingProblem, trial: Trial) -> bool:
        """Tries the fires that are not `watched`. Any that fail are watched from then on."""
        return len(self._failing_fires(problem, trial, self._watched_fires(problem))) > 0

    def too_fast(self, problem: SizingProblem, trial: Trial) -> Bools:
        """Marks the links that pass their limit on velocity or loss at any hour."""
        others = (speed for _, speed in self._spares(problem, trial))
        return np.min([trial.spare_speed, *others], axis=0) < 0

    def attained(self, problem: SizingProblem, trial: Trial) -> SizingProblem:
        """Leaves out every rule that this design breaks. There are three kinds."""
        for _ in range(3 if self._has_clashed or trial.lack else 0):
            spare_m, spare_speed = spares(problem, problem.peak, trial.peak)
            trial = replace(trial, spare_m=spare_m, spare_speed=spare_speed)
            problem = self._without_broken_rules(problem, trial)
        return problem

    def _as_started(self, problem: SizingProblem, start_m: Floats) -> SizingProblem:
        """A head that the start and the widest pipes both miss has already been given up."""
        ranks = problem.sizes.reaching(start_m), problem.sizes.last
        solved = (solve(problem.model_at(rank), self.progress) for rank in ranks)
        missed = np.all([spares(problem, problem.peak, each)[0] < 0 for each in solved], axis=0)
        self._has_clashed |= bool(missed.any())
        floor_m = np.where(missed, -np.inf, problem.peak.floor_m)
        return replace(problem, peak=replace(problem.peak, floor_m=floor_m))

    def _watched_fires(self, problem: SizingProblem) -> Ints:
        deciding = np.flatnonzero(np.isin(problem.fires.node, self.hydrants))
        return np.union1d(_some_fires(problem), deciding)

    def _checked(self, problem: SizingProblem, effort: Effort) -> Trial:
        """Searches with the hours and fires most likely to decide, and adds any that then fail."""
        hours, fires = _unlike_hours(problem), _some_fires(problem)
        best = None
        while True:
            watched = tuple(problem.hours[hour] for hour in hours)
            part = replace(problem, hours=watched, fires=problem.fires.take(fires))
            if best is not None:
                best = self.mended(part, best.rank)
            if best is None or best.lack:
                best = self._searched(part, effort)
            if best.lack:
                return best
            more_hours = self._failing_hours(problem, best, hours)
            more_fires = self._failing_fires(problem, best, fires)
            if not more_hours and not len(more_fires):
                return best
            if more_hours:
                best = None  # Another hour may call for quite another design.
            hours, fires = [*hours, *more_hours], np.union1d(fires, more_fires)

    def mended(self, problem: SizingProblem, rank: Ints) -> Trial:
        """Widens pipes for the rules that were added, and takes back what was too much."""
        descent = Descent(self.bench(problem))
        trial = descent.mend(descent.trial(rank))
        saving = problem.sizes.at(problem.sizes.cost, trial.rank) * (trial.rank > rank)
        widened = np.argsort(-saving, kind="stable")[: min(np.count_nonzero(saving), PIPES_AT_ONCE)]
        return trial if trial.lack else descent.descend(trial, widened, _TRIM_ROUNDS)

    def _searched(self, problem: SizingProblem, effort: Effort) -> Trial:
        found = (
            None
            if np.isnan(self.earlier_m).all()
            else repaired(self.bench(problem), self.earlier_m)
        )
        self.is_repair = found is not None
        if found:
            return found
        bench = self.bench(problem)
        search, sizes = Search(bench, effort, self.seed), problem.sizes
        if self.start_m is None:
            found = search.run()
        else:
            start = search.descent.settle(bench.trial(sizes.reaching(self.start_m)))
            found = search.improve(start, _SHARE_FROM_A_START)
        return found if sizes.is_lumpy else tidied(bench, found)

    def _spares(self, problem: SizingProblem, trial: Trial) -> list[tuple[Floats, Floats]]:
        model, solver = trial.peak.model, Solver(trial.peak.model, self.progress)
        return [
            spares(problem, load, solver.solve(load.hour.on(model), start=trial.peak))
            for load in problem.hours
        ]

    def _failing_hours(self, problem: SizingProblem, trial: Trial, watched: list[int]) -> list[int]:
        if len(watched) == len(problem.hours):
            return []
        least = np.array([min(a.min(), b.min()) for a, b in self._spares(problem, trial)])
        least[watched] = 0
        return [hour for hour in np.argsort(least)[:_HOURS_AT_ONCE].tolist() if least[hour] < 0]

    def _failing_fires(self, problem: SizingProblem, trial: Trial, watched: Ints) -> Ints:
        others = np.setdiff1d(np.arange(len(problem.fires)), watched)
        fires = problem.fires.take(others)
        found = fire_speeds(trial.peak, fires, problem.gauges, self.progress)
        spare = found.heads.spare_m
        failing = found.too_fast | (spare < 0)
        more = found.too_fast | ((spare < _NEARLY_SHORT_M) & failing.any())
        self.hydrants = np.union1d(self.hydrants, fires.node[more])
        return others[more]

    def _without_broken_rules(self, problem: SizingProblem, trial: Trial) -> SizingProblem:
        """Velocity gives way first, then fires, and service last."""
        loads = problem.loads
        found = [(trial.spare_m, trial.spare_speed), *self._spares(problem, trial)]
        if any((speed < 0).any() for _, speed in found):
            return problem.with_loads(
                load.unlimited(speed < 0) for load, (_, speed) in zip(loads, found)
            )
        short = fire_heads(trial.peak, problem.fires, problem.gauges, self.progress).spare_m < 0
        if short.any():
            return replace(problem, fires=problem.fires.take(~short))
        return problem.with_loads(
            replace(load, floor_m=np.where(head < 0, -np.inf, load.floor_m))
            for load, (head, _) in zip(loads, found)
        )


def _unlike_hours(problem: SizingProblem) -> list[int]:
    """Gives a few hours in which most is drawn, or put in, beyond what the others have."""
    demands = [load.hour.demand(problem.model) for load in problem.loads]
    flows = np.hstack([demands, np.negative(demands)]).clip(0)
    seen, found = flows[0], list[int]()
    while len(found) < _HOURS_AT_ONCE and (more := (flows - seen).clip(0).sum(axis=1)).any():
        found.append(int(more.argmax()) - 1)
        seen = np.maximum(seen, flows[more.argmax()])
    return found


def _some_fires(problem: SizingProblem) -> Ints:
    """Samples them by their ground level, which does not depend on the order of the layers."""
    most = max(_WATCHED_FIRE_LINKS // problem.model.link_count, _LEAST_FIRES)
    order = np.argsort(-problem.model.ground_m[problem.fires.node], kind="stable")
    return np.sort(order[:: len(order) // (most + 1) + 1])
