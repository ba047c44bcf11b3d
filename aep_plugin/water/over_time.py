"""A run over time: steady states, with tank levels carried from each to the next as in EPANET."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..core.api import N_, PIPE, InputError, Progress
from .model import Solution, WaterModel
from .nodal_demand import SECONDS_PER_DAY
from .operation import Control, Operation, StorageTank, TimeCriteria, seconds
from .rules import Moment
from .solve import Solver

MAX_TIME_STEPS = 200_000
_STILL = 3e-8  # A tank with less flow than this, in m³/s, stands still.
_HEAD_MARGIN_M = 1.5e-4
_MOST_SWITCHINGS = 20


@dataclass(frozen=True)
class Instant:
    time_s: int
    solution: Solution
    reported: bool  # It falls on the regular step of results, not at an event between two.


def run_over_time(
    model: WaterModel, operation: Operation, criteria: TimeCriteria, progress: Progress
) -> Iterator[Instant]:
    """Gives every instant that is solved. With no duration there is only the first."""
    duration, report_step = seconds(criteria.duration_h), seconds(0, criteria.report_step_min)
    longest = min(seconds(0, criteria.step_min), report_step)
    if duration / min([longest, *(p.step_s for p in operation.patterns)]) > MAX_TIME_STEPS:
        raise _too_many_steps()
    rule_step = criteria.rule_step_s
    if operation.rules and duration / rule_step > 10 * MAX_TIME_STEPS:
        raise _too_many_steps()
    run = _Run(model, operation, criteria.tank_limits or duration > 0, progress)
    for _ in range(2 * MAX_TIME_STEPS):
        time = run.time_s
        try:
            solution = run.solve()
        except InputError:
            if time:
                progress.warn("run_stops", N_("the run stops at {hours:.2f} h."), hours=time / 3600)
            raise
        yield Instant(time, solution, time % report_step == 0 or time == duration)
        if time == duration:
            return
        progress.step(time / duration)
        step = run.next_step(min(longest, report_step - time % report_step, duration - time))
        if operation.rules:
            run.advance_by_rules(solution, step, rule_step, seconds(criteria.start_clock_h))
        else:
            run.advance(step)
    raise _too_many_steps()


def _too_many_steps() -> InputError:
    text = N_("the run needs more than {limit:,} time steps. Shorten it, or lengthen the step.")
    return InputError("too_many_steps", text, limit=MAX_TIME_STEPS)


class _Run:
    def __init__(
        self, model: WaterModel, operation: Operation, tank_limits: bool, progress: Progress
    ) -> None:
        self.model, self.operation, self.tank_limits = model, operation, tank_limits
        self.time_s = 0
        self.closed, self.setting = model.closed.copy(), model.setting.copy()
        self.level_m = model.level_m.copy()
        self.tanks = {tank.node: tank for tank in operation.tanks}
        self.volume = {node: t.volume_at(self.level_m[node]) for node, t in self.tanks.items()}
        self.filling = dict.fromkeys(self.tanks, 0.0)
        self.solution: Solution | None = None
        controlled = np.isin(model.start, list(self.tanks)) | np.isin(model.end, list(self.tanks))
        controlled[operation.controlled] = True
        self.solver = Solver(model, progress, controlled)

    def solve(self) -> Solution:
        operation, time = self.operation, self.time_s
        for node, pattern in operation.level_patterns.items():
            self.level_m[node] = self.model.level_m[node] * pattern.at(time)
        for link, pattern in operation.speed_patterns.items():
            self.closed[link], self.setting[link] = pattern.at(time) <= 0, pattern.at(time)
        self._obey([control for control in operation.controls if self._is_due(control)])
        for _ in range(_MOST_SWITCHINGS):
            self.solution = solution = self.solver.solve(self._model_now(), start=self.solution)
            changed = self._obey([c for c in operation.controls if self._is_tripped(c, solution)])
            if not changed:
                net = solution.drawn - solution.model.demand
                self.filling = {node: float(net[node]) for node in self.tanks}
                return solution
        text = N_("its pressure controls open and close it without end. Set them further apart.")
        raise InputError("controls_hunt", text, PIPE, changed)

    def next_step(self, longest_s: int) -> int:
        """Gives the seconds to the next event, or `longest_s`."""
        waits = [pattern.lasts(self.time_s) for pattern in self.operation.patterns]
        waits += [self._wait_for(c) for c in self.operation.controls if self._would_change(c)]
        for tank in self.tanks.values():
            waits += [self._wait_for_level(tank, level) for level in tank.levels_m[[0, -1]]]
        return min([longest_s, *(wait for wait in waits if wait > 0)])

    def advance_by_rules(self, solution: Solution, step: int, rule_step: int, clock_s: int) -> None:
        """Tests the rules at each multiple of `rule_step`, and stops early if one acts."""
        start = self.time_s
        while (since := self.time_s) < start + step:
            self.solver.progress.step()
            self.advance(min(rule_step - since % rule_step, start + step - since))
            state = solution, self.operation, self.level_m, self.tanks
            if orders := Moment(since, self.time_s, clock_s, start, *state).orders():
                self._obey(orders)
                return

    def advance(self, step: int) -> None:
        self.time_s += step
        for node, tank in self.tanks.items():
            flow = self.filling[node]
            if abs(flow) > _STILL:
                volume, (least, most) = self.volume[node] + flow * step, tank.volumes_m3[[0, -1]]
                if not least < volume + flow < most:  # It is within a second of its limit.
                    volume = most if flow > 0 else least
                self.volume[node], self.level_m[node] = volume, tank.level_at(volume)

    def _model_now(self) -> WaterModel:
        full, empty = np.zeros((2, self.model.node_count), dtype=bool)
        for node, tank in self.tanks.items() if self.tank_limits else ():
            full[node] = self.level_m[node] >= tank.levels_m[-1] and not tank.spills
            empty[node] = self.level_m[node] <= tank.levels_m[0]
        return replace(
            self.model,
            demand=self.operation.demand_at(self.time_s, self.model.node_count),
            level_m=self.level_m.copy(),
            closed=self.closed.copy(),
            setting=self.setting.copy(),
            full=full,
            empty=empty,
        )

    def _is_due(self, control: Control) -> bool:
        """Tells whether a control on the time, or on the level of a tank, acts now."""
        if control.node < 0:
            return self._wait_for(control) == (SECONDS_PER_DAY if control.daily else 0)
        level = self.level_m[control.node]
        if control.node in self.tanks:
            # Time goes in whole seconds, so a level that is a second away counts as reached.
            slack = abs(self.filling[control.node]) * (1 if control.above else -1)
            level = self.tanks[control.node].level_at(self.volume[control.node] + slack)
        return _is_past(control, level, 1e-9)

    def _is_tripped(self, control: Control, solution: Solution) -> bool:
        """Tells whether a control on the pressure at a junction acts now."""
        if control.node < 0 or not np.isnan(self.level_m[control.node]):
            return False
        head = np.nan_to_num(solution.head_m[control.node], nan=-np.inf)
        return _is_past(control, head, _HEAD_MARGIN_M)

    def _would_change(self, control: Control) -> bool:
        if control.closed or self.closed[control.link]:
            return bool(control.closed != self.closed[control.link])
        return not np.array_equal(self.setting[control.link], control.setting, equal_nan=True)

    def _obey(self, controls: list[Control]) -> list[int]:
        """Returns the links that changed. Of two controls on one link, the later wins."""
        last = {control.link: control for control in controls}
        changed = [link for link, control in last.items() if self._would_change(control)]
        for link in changed:
            self.closed[link], self.setting[link] = last[link].closed, last[link].setting
        return changed

    def _wait_for(self, control: Control) -> int:
        """Gives the seconds until the control acts, or a negative number if it will not."""
        if control.node < 0:
            wait = control.time_s - self.time_s
            return (wait - 1) % SECONDS_PER_DAY + 1 if control.daily else wait
        if control.node in self.tanks and control.above == (self.filling[control.node] > 0):
            return self._wait_for_level(self.tanks[control.node], control.head_m)
        return -1

    def _wait_for_level(self, tank: StorageTank, level_m: float) -> int:
        flow = self.filling[tank.node]
        to_go = tank.volume_at(level_m) - self.volume[tank.node]
        return round(to_go / flow) if abs(flow) > _STILL else -1


def _is_past(control: Control, head_m: float, margin_m: float) -> bool:
    beyond = head_m - control.head_m if control.above else control.head_m - head_m
    return bool(beyond >= -margin_m)
