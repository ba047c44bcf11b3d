"""The service rules that a solved network keeps or breaks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.api import N_, Bools, Criteria, Flags, Floats, Rule, criterion, first_known
from ..hydraulics.constants import METRES_PER_BAR
from ..terrain.traces import Traces
from .model import Solution, SolverKind, State

NO_SOURCE = Rule(
    "no_source",
    N_("No open path leads to a tank or a reservoir"),
    N_("Join this piece to the network, or open the link that cuts it off."),
)
LOW_PRESSURE = Rule(
    "low_pressure",
    N_("Pressure below the least allowed"),
    N_("Enlarge the pipes that lead here, raise the tank or add a booster."),
)
HIGH_PRESSURE = Rule(
    "high_pressure",
    N_("Pressure above the greatest allowed"),
    N_("Add a reducing valve or a break-pressure tank."),
)
SUCTION = Rule(
    "suction",
    N_("The grade line passes below the pipe"),
    N_("Enlarge the pipes upstream, or lay the pipe lower or elsewhere."),
)
SHORT_SUPPLY = Rule(
    "short_supply",
    N_("Too little pressure to draw the whole demand"),
    N_("Enlarge the pipes that lead here, raise the tank or add a booster."),
)
HIGH_VELOCITY = Rule("high_velocity", N_("Velocity above the greatest"), N_("Enlarge the pipe."))
OVER_CLASS = Rule(
    "over_class",
    N_("Pressure above the pipe's class"),
    N_("Take a higher class, or reduce the pressure."),
)
VALVE_OVERRUN = Rule(
    "valve_overrun",
    N_("The valve cannot both hold its setting and meet the demand beyond it"),
    N_("Change its setting, or use pressure-driven demand to see the shortfall."),
)
BREAKER_REVERSED = Rule(
    "reversed",
    N_("Water runs backwards through this pressure breaker, which then adds head as in EPANET"),
    N_("Turn the valve round, or make it a tcv."),
)
OFF_CURVE = Rule(
    "off_curve", N_("The pump runs beyond the end of its curve"), N_("Choose another pump.")
)
LOW_VELOCITY = Rule("low_velocity", N_("Velocity below the least advised"), N_("Plan to flush it."))
HIGH_AT_REST = Rule(
    "high_at_rest",
    N_("With no demand, pressure passes the greatest allowed or the pipe's class"),
    N_("Add a reducing valve or a break-pressure tank."),
)
SHUT_IN = Rule("shut_in", N_("Shut in by closed links, with no demand, so it has no head"))
PUMP_STOPPED = Rule(
    "pump_stopped", N_("The pump cannot deliver: the lift is too great, or a tank is at its limit")
)
IGNORED_DEVICE = Rule(
    "ignored",
    N_("This pump or valve has no curve, or no pipe on one side, and plays no part"),
    N_("Fill its curve or power_kw, and place it on a pipe or on a reservoir."),
)
EMPTY_TANK = Rule("empty_tank", N_("The tank is at its lowest level"))

# A design that sits on its limit must not be flagged for rounding.
_MARGIN = 1e-3


@dataclass(frozen=True)
class ServiceCriteria(Criteria):
    min_pressure_m: float = criterion(20.0, N_("Least pressure (m)"), 0, 1000, advanced=False)
    max_pressure_m: float = criterion(60.0, N_("Greatest pressure (m; 0 for none)"), 0, 10_000)
    max_velocity_ms: float = criterion(1.5, N_("Greatest velocity (m/s; 0 for none)"), 0, 100)
    min_velocity_ms: float = criterion(0.5, N_("Least advised velocity (m/s)"), 0, 10)
    cover_m: float = criterion(1.0, N_("Cover over the pipes (m)"), 0, 20)


@dataclass(frozen=True)
class Findings:
    node_status: Flags
    node_advice: Flags
    pipe_status: Flags
    pipe_advice: Flags

    def joined(self, other: Findings) -> Findings:
        """Over time a rule is broken if it is ever broken, and water is slow if it always is."""

        def either(first: Flags, second: Flags) -> Flags:
            return {
                rule: broken & second[rule] if rule is LOW_VELOCITY else broken | second[rule]
                for rule, broken in first.items()
            }

        return Findings(*map(either, vars(self).values(), vars(other).values()))


@dataclass(frozen=True)
class ServiceLimits:
    """The criteria, and what single nodes and pipes put in their place (NaN for nothing)."""

    criteria: ServiceCriteria
    pmin_m: Floats
    pmax_m: Floats
    pn_bar: Floats
    ground: Traces  # This is the ground along each pipe.

    def check(self, solution: Solution) -> Findings:
        model, criteria = solution.model, self.criteria
        pressure, speed = solution.pressure_m, solution.velocity_ms
        junction, dry = ~model.fixed, solution.cut_off
        unfed = dry & ~solution.shut_in
        least = first_known(
            self.pmin_m, np.where(model.demand > 0, criteria.min_pressure_m, np.nan)
        )
        low = junction & (pressure < least - _MARGIN)
        flowing = model.is_pipe & (solution.state != State.CLOSED)
        lowest, highest = self._pressures_along(solution)
        stopped = (model.kind == SolverKind.PUMP) & (solution.state == State.CLOSED)
        return Findings(
            node_status={
                NO_SOURCE: unfed,
                LOW_PRESSURE: low,
                HIGH_PRESSURE: self._too_high(solution, model.demand > 0),
                SUCTION: junction & ~low & (pressure < -criteria.cover_m),
                SHORT_SUPPLY: junction
                & ~dry
                & (solution.drawn < model.demand * (1 - _MARGIN))
                & (model.demand > 0),
            },
            node_advice={SHUT_IN: solution.shut_in, EMPTY_TANK: model.empty},
            pipe_status={
                NO_SOURCE: unfed[model.start] & unfed[model.end],
                HIGH_VELOCITY: flowing & (speed > (criteria.max_velocity_ms or np.inf) + _MARGIN),
                SUCTION: flowing & (lowest < -criteria.cover_m - _MARGIN),
                OVER_CLASS: flowing & (highest > self.pn_bar * METRES_PER_BAR + _MARGIN),
                VALVE_OVERRUN: solution.overrun,
                BREAKER_REVERSED: (model.kind == SolverKind.PBV)
                & (solution.flow * solution.loss_m < -(_MARGIN**2)),
                OFF_CURVE: _beyond_curves(solution),
            },
            pipe_advice={
                LOW_VELOCITY: flowing & ~dry[model.start] & (speed < criteria.min_velocity_ms),
                PUMP_STOPPED: stopped & ~model.closed & (model.setting != 0),
            },
        )

    def with_rest(self, findings: Findings, at_rest: Solution, served: Bools) -> Findings:
        """Adds advice where only the pressure at rest is too high."""
        nodes = self._too_high(at_rest, served) & ~findings.node_status[HIGH_PRESSURE]
        pipes = self._pressures_along(at_rest)[1] > self.pn_bar * METRES_PER_BAR + _MARGIN
        pipes &= at_rest.model.is_pipe & ~findings.pipe_status[OVER_CLASS]
        return Findings(
            findings.node_status,
            {**findings.node_advice, HIGH_AT_REST: nodes},
            findings.pipe_status,
            {**findings.pipe_advice, HIGH_AT_REST: pipes},
        )

    def _too_high(self, solution: Solution, served: Bools) -> Bools:
        greatest = np.where(served, self.criteria.max_pressure_m or np.nan, np.nan)
        too_high = solution.pressure_m > first_known(self.pmax_m, greatest) + _MARGIN
        return too_high & ~solution.model.fixed

    def _pressures_along(self, solution: Solution) -> tuple[Floats, Floats]:
        """Gives the least and the greatest pressure on each pipe, at ground level."""
        model, head, ground = solution.model, solution.head_m, self.ground
        pressure = ground.between(head[model.start], head[model.end]) - ground.values
        # The pipe of a buried tank lies as deep as it must.
        buried = np.where(model.fixed, np.maximum(-solution.pressure_m, 0), 0)
        deeper = ground.between(buried[model.start], buried[model.end])
        return ground.least(pressure + deeper), ground.greatest(pressure)


def _beyond_curves(solution: Solution) -> Bools:
    model = solution.model
    greatest = np.full(model.link_count, np.inf)
    for link, curve in model.curves.items():
        speed = model.setting[link]
        greatest[link] = curve.greatest_flow * (speed if speed > 0 else 1)
    return solution.flow > greatest * (1 + _MARGIN)
