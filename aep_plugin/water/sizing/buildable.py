"""Brings in the rules of an office one by one, and so learns what each adds to the least cost."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.api import Bools, Floats, Ints
from ..fire.solver import fire_speeds
from .cheapest import Sizer
from .descent import PIPES_AT_ONCE, Descent
from .levels import rounded_up
from .office_rules import Layout, with_limits
from .problem import SizingProblem
from .repair import repaired
from .scheme import BuildableCriteria
from .search import Search
from .trial import Trial, best_of

# The rules come in this order. The short list is drawn from the sizes that the others call for.
RULES = (
    *("size_list", "hydrant_bore_mm", "fire_velocity_ms", "max_loss_mkm"),
    *("no_bulges", "size_by_street", "most_sizes"),
)
_ROUNDS = 3
_TURNS = 3
_MENDING_TURNS = 12
_SHARE_OF_WORK = 0.3
# The earlier design stands while it is at most so much dearer than a new one.
_DEARER_REPAIR = 1.05
# A short list has no size that saves less than this share of the cost.
_WORTH_STOCKING = 0.005


@dataclass(frozen=True)
class RuleCosts:
    free: float  # This is the cost with none of the rules.
    added: dict[str, float]  # Each rule adds this to those before it. It is NaN if it was dropped.


@dataclass(frozen=True)
class _Stage:
    """A design that keeps its rules."""

    rules: BuildableCriteria
    listed: Bools
    problem: SizingProblem  # It has every fire.
    trial: Trial

    @property
    def level(self) -> Ints:
        return self.problem.sizes.at(self.problem.sizes.level, self.trial.rank)


class Office:
    def __init__(self, layout: Layout, is_new: Bools, listed: Bools, sizer: Sizer) -> None:
        self.layout, self.is_new, self.listed, self.sizer = layout, is_new, listed, sizer
        self._no_bonds = np.empty((0, 2), dtype=int)

    def design(
        self, problem: SizingProblem, free: Trial, wanted: BuildableCriteria, earlier_m: Floats
    ) -> tuple[Trial, RuleCosts, SizingProblem]:
        """`free` keeps all the rules of `problem`, and the design has its ranks.

        The problem that comes back has the rules too, and any sizes beyond the short list.
        """
        levels, none = self.layout.levels, BuildableCriteria()
        level, every = levels.nearest(free.peak.model.bore_m), np.ones(len(levels.name), dtype=bool)
        sizes = self.layout.sizes(none, level, every, self._no_bonds)
        start = replace(free, rank=rounded_up(sizes, level))
        stage, costs = _Stage(none, every, replace(problem, sizes=sizes), start), {}
        names = [name for name in RULES if getattr(wanted, name)]
        last_searched = [name for name in names if name != "most_sizes"][-1:]
        for name in names:
            found = self._with_rule(stage, name, getattr(wanted, name))
            stage = found or stage
            if name in last_searched and stage.trial.cost > free.cost * (1 + 1e-9):
                stage = self._improved(stage, is_deep=True)
            costs[name] = stage.trial.cost if found else np.nan
        stage = self._in_every_fire(stage)
        repair = self._repaired(stage, earlier_m)
        self.sizer.is_repair = repair is not None
        stage = repair or stage
        best = replace(stage.trial, rank=levels.rank[np.arange(len(level)), stage.level])
        listed = stage.listed | (np.cumsum(stage.listed[::-1])[::-1] == 0)
        bonds = self.layout.bonds(stage.rules, stage.level, stage.listed)
        sizes = self.layout.sizes(stage.rules, stage.level, listed, bonds)
        return best, _steps(free.cost, costs, best.cost), replace(stage.problem, sizes=sizes)

    def _with_rule(self, stage: _Stage, name: str, value: float | str) -> _Stage | None:
        rules = replace(stage.rules, **{name: value})  # type: ignore[arg-type]
        listed, level, problem = stage.listed, stage.level, stage.problem
        if name == "size_list":
            listed = self.listed
        elif name == "most_sizes":
            listed = self.layout.levels.short_list(level, rules.most_sizes, _WORTH_STOCKING)
        elif name == "hydrant_bore_mm":
            level = self.layout.to_hydrants(rules.hydrant_bore_mm, level)
        elif name in ("fire_velocity_ms", "max_loss_mkm"):
            problem = with_limits(problem, rules, self.is_new)
        found = self._kept(_Stage(rules, listed, problem, stage.trial), level)
        if found and found.trial.cost > stage.trial.cost * (1 + 1e-9):
            return self._improved(found)
        return found

    def _kept(self, stage: _Stage, level: Ints, bonds: Ints | None = None) -> _Stage | None:
        """Widens pipes from these levels until every rule holds, or gives None if it cannot."""
        layout, rules, listed = self.layout, stage.rules, stage.listed
        bonds = self._no_bonds if bonds is None else bonds
        for _ in range(_MENDING_TURNS):
            level = layout.stepped(rules, level, listed)
            bonds = np.vstack([bonds, layout.bonds(rules, level, listed)])
            problem = replace(stage.problem, sizes=layout.sizes(rules, level, listed, bonds))
            stage = self._mended(replace(stage, problem=problem), rounded_up(problem.sizes, level))
            if stage.trial.lack:
                return None
            if np.array_equal(stage.level, level):
                break
            level = stage.level
        return stage

    def _mended(self, stage: _Stage, rank: Ints) -> _Stage:
        """A pipe that cannot keep its limit on loss, or on velocity in a fire, is freed of it."""
        problem = stage.problem
        while True:
            descent = self._descent(problem)
            trial = descent.mend(descent.trial(rank))
            if trial.lack:
                trial = best_of(trial, descent.settle(descent.trial(problem.sizes.last)))
            if not trial.lack or (eased := self._eased(problem, trial)) is None:
                return replace(stage, problem=problem, trial=trial)
            problem = eased

    def _eased(self, problem: SizingProblem, trial: Trial) -> SizingProblem | None:
        fires, slope = problem.fires, problem.peak.max_slope
        if (limit := fires.max_velocity_ms) is not None:
            found = fire_speeds(trial.peak, fires, problem.gauges, self.sizer.progress)
            if (fast := found.velocity_ms > limit).any():
                fires = replace(fires, max_velocity_ms=np.where(fast, np.inf, limit))
                return replace(problem, fires=fires)
        steep = self.sizer.too_fast(problem, trial) & np.isfinite(slope)
        if not steep.any():
            return None
        return problem.with_loads(load.unlimited(steep) for load in problem.loads)

    def _improved(self, stage: _Stage, is_deep: bool = False) -> _Stage:
        """A side pipe that is narrowed may cease to be a trunk, so the street is then tied up."""
        best, bonds = stage, self._no_bonds
        for turn in range(_TURNS if is_deep else 1):
            descent, sizes = self._descent(stage.problem), stage.problem.sizes
            if is_deep and not turn:
                search = Search(descent.bench, self.sizer.effort, self.sizer.seed)
                trial = search.improve(stage.trial, _SHARE_OF_WORK)
            elif len(sizes.free) > PIPES_AT_ONCE or is_deep:
                trial = descent.settle(stage.trial, _ROUNDS)
            else:
                trial = descent.descend(stage.trial, sizes.free, 2 * _ROUNDS)
            if trial.merit >= stage.trial.merit:
                break
            bonds = np.vstack([bonds, self.layout.bonds(stage.rules, stage.level, stage.listed)])
            stage = replace(stage, trial=trial)
            if (found := self._kept(stage, stage.level, bonds)) is None:
                break
            stage, best = found, min(best, found, key=lambda each: each.trial.cost)
            if found.trial.cost <= trial.cost * (1 + 1e-9):
                break
        return best

    def _in_every_fire(self, stage: _Stage) -> _Stage:
        """Fires that then fail are watched too, until none does."""
        while self.sizer.finds_failing_fires(stage.problem, stage.trial):
            found = self._kept(stage, stage.level)
            stage = found or self._mended(stage, stage.trial.rank)
        return stage

    def _repaired(self, fresh: _Stage, earlier_m: Floats) -> _Stage | None:
        """Gives the earlier design, changed only beside an edit, unless that is much dearer."""
        levels, rules, listed = self.layout.levels, fresh.rules, self.listed
        if np.isnan(earlier_m).all():
            return None
        known = np.isfinite(earlier_m)
        level = np.where(known, levels.nearest(earlier_m), fresh.level)
        if rules.most_sizes:
            listed = listed & levels.short_list(level, rules.most_sizes)
        sizes = self.layout.sizes(rules, level, listed, self.layout.bonds(rules, level, listed))
        stage = _Stage(rules, listed, replace(fresh.problem, sizes=sizes), fresh.trial)
        bench = self._descent(stage.problem).bench
        if (trial := repaired(bench, earlier_m, rounded_up(sizes, level))) is None:
            return None
        stage = replace(stage, trial=trial)
        found = self._kept(stage, stage.level)
        found = found and self._in_every_fire(found)
        if found and found.trial.merit <= (0, _DEARER_REPAIR * fresh.trial.cost):
            return found
        return None

    def _descent(self, problem: SizingProblem) -> Descent:
        return Descent(self.sizer.bench(self.sizer.watched(problem)))


def _steps(free: float, costs: dict[str, float], final: float) -> RuleCosts:
    """A design that keeps more rules keeps the fewer too, so no rule is said to save money."""
    kept = [name for name, cost in costs.items() if not np.isnan(cost)]
    totals = [free, *(costs[name] for name in kept)][:-1]
    least = np.minimum.accumulate([final, *reversed(totals)])[::-1]
    added = dict(zip(kept, np.diff(least).tolist()))
    return RuleCosts(float(least[0]), {name: added.get(name, np.nan) for name in costs})
