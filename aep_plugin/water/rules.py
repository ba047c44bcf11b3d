"""Judges rules between two steady states, as EPANET does: only the clock and the tanks move."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..core.api import Floats
from .from_fields import setting_in_si
from .model import Solution, SolverKind, State
from .nodal_demand import SECONDS_PER_DAY
from .operation import Control, Operation, StorageTank, seconds
from .rule_text import MARGIN, TIMES, Clause, ControlRule, Lead, Relation, Target, Variable

_STILL = 3e-8


@dataclass(frozen=True)
class Moment:
    """The end of a rule step that began after `since_s`."""

    since_s: int
    time_s: int
    clock_s: int  # This is the time of day at the start of the run.
    solved_s: int
    solution: Solution
    operation: Operation
    level_m: Floats
    tanks: Mapping[int, StorageTank]

    def orders(self) -> list[Control]:
        """Gives what the rules change. On one link the highest priority wins, then the first."""
        chosen: dict[int, Clause] = {}
        for rule in sorted(self.operation.rules, key=lambda rule: -rule.priority):
            for action in rule.then if self._holds(rule) else rule.otherwise:
                chosen.setdefault(action.row, action)
        return [order for action in chosen.values() if (order := self._order(action))]

    def _holds(self, rule: ControlRule) -> bool:
        """OR binds more tightly than AND."""
        holds = True
        for premise in rule.premises:
            if premise.lead is Lead.OR:
                holds = holds or self._is_true(premise)
            elif holds:
                holds = self._is_true(premise)
            else:
                return False
        return holds

    def _is_true(self, premise: Clause) -> bool:
        relation = premise.relation
        if premise.variable in TIMES:
            return self._is_time(premise)
        if premise.state is not None:
            same = self._state(premise.row) == premise.state
            return relation is (Relation.EQUAL if same else Relation.UNEQUAL)
        beyond = self._value(premise) - premise.value - relation.value[1] * MARGIN
        if relation in (Relation.EQUAL, Relation.UNEQUAL):
            return abs(beyond) <= MARGIN if relation is Relation.EQUAL else abs(beyond) >= MARGIN
        return beyond <= 0 if relation in (Relation.BELOW, Relation.AT_MOST) else beyond >= 0

    def _is_time(self, premise: Clause) -> bool:
        now, due = self.time_s, seconds(premise.value)
        ago = now - due
        if premise.variable is Variable.CLOCKTIME:
            now = (now + self.clock_s) % SECONDS_PER_DAY
            ago = (now - due) % SECONDS_PER_DAY
        just_passed = 0 <= ago < self.time_s - self.since_s
        return {
            Relation.EQUAL: just_passed,
            Relation.UNEQUAL: not just_passed,
            Relation.BELOW: now < due,
            Relation.AT_MOST: now <= due,
            Relation.ABOVE: now > due,
            Relation.AT_LEAST: now >= due,
        }[premise.relation]

    def _value(self, premise: Clause) -> float:
        """Gives NaN where there is none, so that no test holds."""
        solution, row, variable = self.solution, premise.row, premise.variable
        if premise.subject is Target.SYSTEM:
            draws, fixed = self.operation.draws, solution.model.fixed
            flows = (d.flow[~fixed[d.nodes]] * d.pattern.at(self.solved_s) for d in draws)
            return 1000 * float(sum(flow.clip(0).sum() for flow in flows))
        if variable is Variable.FLOW:
            return 1000 * abs(float(solution.flow[row]))
        if premise.subject is Target.LINK:
            is_flow = solution.model.kind[row] == SolverKind.FCV
            return self._setting(row) * (1000 if is_flow else 1)
        if variable is Variable.DEMAND:
            return 1000 * float(solution.drawn[row])
        if variable in (Variable.FILLTIME, Variable.DRAINTIME):
            return self._hours_to_limit(row, variable is Variable.FILLTIME)
        head = self.level_m[row] if row in self.tanks else solution.head_m[row]
        head = -np.inf if np.isnan(head) else head  # A node that is cut off has no pressure.
        return float(head if variable is Variable.HEAD else head - solution.model.ground_m[row])

    def _hours_to_limit(self, node: int, is_filling: bool) -> float:
        flow = float(self.solution.drawn[node] - self.solution.model.demand[node])
        if node not in self.tanks or (flow if is_filling else -flow) <= _STILL:
            return np.nan
        tank = self.tanks[node]
        to_go = tank.volumes_m3[-1 if is_filling else 0] - tank.volume_at(self.level_m[node])
        return float(to_go / flow / 3600)

    def _setting(self, link: int) -> float:
        model = self.solution.model
        if model.kind[link] == SolverKind.PUMP:
            return 0.0 if model.closed[link] else float(np.nan_to_num(model.setting[link], nan=1))
        return np.nan if model.closed[link] else float(model.setting[link])

    def _state(self, link: int) -> State:
        state, model = State(self.solution.state[link]), self.solution.model
        throttles = model.kind[link] in (SolverKind.TCV, SolverKind.PBV)
        if throttles and state is not State.CLOSED:
            return State.OPEN if np.isnan(model.setting[link]) else State.ACTIVE
        return state

    def _order(self, action: Clause) -> Control | None:
        link, state = action.row, action.state
        kind = self.solution.model.kind[link]
        if state is None and kind <= SolverKind.CV:
            state = State.OPEN if action.value else State.CLOSED
        if state is None:
            setting = float(setting_in_si(kind, action.value))
            if np.isclose(setting, self._setting(link)):
                return None
            return Control(link, bool(kind == SolverKind.PUMP and setting == 0), setting)
        closes = state is State.CLOSED
        if state is State.ACTIVE or closes == (self._state(link) is State.CLOSED):
            return None
        return Control(link, closes, float(not closes) if kind == SolverKind.PUMP else np.nan)
