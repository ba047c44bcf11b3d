"""Where a set of like pumps runs on a system, and the four ways to meet the wanted flow."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.problems import Rule
from ..economics import DAYS_A_YEAR, Economics
from . import rules
from .criteria import DutyCriteria, SelectionCriteria, Way
from .curve import Pump
from .system import PumpedSystem

_WET_WELL_COVER_M = 0.5
_CASING_GAP_MM = 6.0  # A casing is at least this much wider than its pump.


@dataclass(frozen=True)
class Point:
    """A point at which the pumps run. Figures are NaN where the curve does not reach."""

    running: int
    flow: float = np.nan  # This is for all the pumps together.
    head_m: float = np.nan
    efficiency: float = np.nan
    power_kw: float = np.nan  # This too is for them all.
    npshr_m: float = np.nan
    highest_axis_m: float = np.nan
    best_share: float = np.nan  # This is each pump's flow over that of its best efficiency.
    hours: float = np.nan  # They run this long each day to deliver the wanted volume.
    ratio: float = np.nan  # The diameter or the speed is reduced in this ratio.
    broken: tuple[Rule, ...] = ()

    @property
    def energy_kwh(self) -> float:
        return self.power_kw * self.hours * DAYS_A_YEAR


@dataclass(frozen=True)
class PumpSet:
    """A set of `parallel` lines, each of `series` pumps."""

    pump: Pump
    parallel: int
    series: int
    system: PumpedSystem
    economics: Economics
    duty: DutyCriteria
    criteria: SelectionCriteria

    @cached_property
    def wanted_head_m(self) -> float:
        return float(self.system.head_m(self.system.main.flow, self.parallel))

    @property
    def is_submersible(self) -> bool:
        stated = self.pump.submersible
        is_assumed = self.criteria.submersible or self.system.main.is_borehole
        return bool(stated == 1 or (np.isnan(stated) and is_assumed))

    @property
    def duty_shaft_kw(self) -> float:
        """Gives the power that one pump takes at the chosen point, without a drive's loss."""
        drive = self.criteria.drive_efficiency_pct / 100 if self.way is Way.SPEED else 1
        return self.point.power_kw * drive / (self.parallel * self.series)

    def shaft_kw(self, running: int) -> float:
        """Gives one pump's power with its valve open, as it is trimmed or slowed.

        One that would run beyond its curve is taken at the end of it.
        """
        pump, ratio = self.pump, self.point.ratio
        scale = ratio ** (2 if self.way is Way.TRIM else 1)
        needed_m = self.system.head_m(running * scale * pump.flows, running)
        like = min(pump.crossing(needed_m / (self.series * ratio**2)), pump.flows[-1])
        point = self._point(running, scale * like, like, ratio)
        return point.power_kw / (running * self.series)

    @property
    def submerged_m(self) -> float:
        """Gives the highest axis that keeps a submersible pump covered. Others have no limit."""
        main = self.system.main
        if main.is_borehole:
            return main.level_m - self.criteria.submergence_m
        return main.level_m - _WET_WELL_COVER_M if self.is_submersible else np.inf

    def free_flow(self, running: int) -> float:
        """Gives each pump's flow, not adjusted: -inf if it does not lift, +inf if it runs out."""
        heads_m = self.system.head_m(running * self.pump.flows, running)
        return self.pump.crossing(heads_m / self.series)

    def free(self, running: int) -> Point:
        each = self.free_flow(running)
        return self._point(running, each, each)

    @cached_property
    def ways(self) -> dict[Way, Point]:
        criteria, pump = self.criteria, self.pump
        each, head_m = self.system.main.flow / self.parallel, self.wanted_head_m / self.series
        free = self.free(self.parallel)
        more_pct = 100 * (free.flow / self.system.main.flow - 1)
        is_short = -more_pct > criteria.flow_tolerance_pct or free.hours > 24.001
        free = _breaking(free, rules.EXCESS_FLOW, more_pct > criteria.max_excess_pct)
        ways = {Way.HOURS: _breaking(free, rules.SHORT_FLOW, is_short)}

        # Trimming moves a point along a line through the origin, and speed along a parabola.
        trimmed_from = pump.crossing(head_m * pump.flows / each)
        slowed_from = pump.crossing(head_m * (pump.flows / each) ** 2)
        trim, speed = np.sqrt(each / abs(trimmed_from)), each / abs(slowed_from)
        too_weak = bool(pump.head_at(each) < head_m * (1 - 1e-6))
        adjusted = {
            Way.THROTTLE: self._point(self.parallel, each, each),
            Way.TRIM: self._point(self.parallel, each, trimmed_from, trim, Way.TRIM),
            Way.SPEED: self._point(self.parallel, each, slowed_from, speed, Way.SPEED),
        }
        limits = {
            Way.TRIM: (rules.OVER_TRIM, 1 - criteria.max_trim_pct / 100),
            Way.SPEED: (rules.TOO_SLOW, criteria.min_speed_pct / 100),
        }
        for way, point in adjusted.items():
            if too_weak or point.ratio > 1 + 1e-6:
                point = Point(self.parallel, broken=(rules.SHORT_FLOW,))
            elif way in limits:
                point = _breaking(point, limits[way][0], point.ratio < limits[way][1])
            ways[way] = point
        return ways

    @cached_property
    def way(self) -> Way:
        """Takes the user's way if it can run, else the one with least faults, then energy."""
        chosen = self.criteria.adjustment
        if chosen is not None and np.isfinite(self.ways[chosen].head_m):
            return chosen

        def order(way: Way) -> tuple[bool, int, float]:
            point = self.ways[way]
            return bool(np.isnan(point.head_m)), len(point.broken), significant(point.energy_kwh)

        return min(self.ways, key=order)

    @property
    def point(self) -> Point:
        return self.ways[self.way]

    def _point(
        self, running: int, each: float, like: float, ratio: float = 1.0, way: Way | None = None
    ) -> Point:
        """`like` is the flow of the similar point on the maker's curve."""
        pump, economics, main = self.pump, self.economics, self.system.main
        if not np.isfinite(like) or np.isnan(pump.head_at(like)):
            rule = rules.SHORT_FLOW if like == -np.inf else rules.OFF_CURVE
            return Point(running, broken=(rule,))
        flow, head_m = running * each, float(self.series * ratio**2 * pump.head_at(like))
        efficiency = float(pump.efficiency_at(like))
        efficiency = efficiency if efficiency > 0 else economics.pumping.efficiency_pct / 100
        drive = self.criteria.drive_efficiency_pct / 100 if way is Way.SPEED else 1
        # Trimming leaves the eye as it is, so the NPSH goes with the true flow.
        npshr_m = float(ratio**2 * pump.npshr_at(like) if way is Way.SPEED else pump.npshr_at(each))
        water = economics.water
        suction_m = water.air_head_m(main.level_m) - water.vapour_head_m
        suction_m -= self.system.suction_loss_m(flow, running) + self.criteria.npsh_margin_m
        point = Point(
            running=running,
            flow=flow,
            head_m=head_m,
            efficiency=efficiency,
            power_kw=water.weight * flow * head_m / (efficiency * drive) / 1000,
            npshr_m=npshr_m,
            highest_axis_m=main.level_m + suction_m - npshr_m,
            best_share=like / pump.best_flow,
            hours=economics.pumping.pump_hours * main.flow / flow,
            ratio=ratio,
        )
        shut_off_m = self.series * ratio**2 * pump.head_at(0.0)
        axis_m = -np.inf if self.duty.axis_m is None else self.duty.axis_m
        yield_m3h = self.duty.yield_m3h or (3600 * main.flow if main.is_borehole else np.inf)
        faults = {
            rules.NO_START: shut_off_m < main.static_m,
            rules.OVER_YIELD: 3600 * flow > yield_m3h * (1 + 1e-9),
            rules.OVER_CLASS: main.is_over_class(flow),
            rules.NOT_SUBMERSIBLE: main.is_borehole and not self.is_submersible,
            rules.TOO_WIDE: pump.body_mm + _CASING_GAP_MM > (self.duty.casing_mm or np.inf),
            rules.UNCOVERED: axis_m > self.submerged_m + 1e-6,
            rules.CAVITATION: axis_m > point.highest_axis_m + 1e-6,
        }
        return replace(point, broken=tuple(rule for rule, broken in faults.items() if broken))


def significant(value: float) -> float:
    """Keeps five digits, so that equal costs tie in spite of rounding."""
    return float(f"{value:.4e}")


def _breaking(point: Point, rule: Rule, broken: bool) -> Point:
    return replace(point, broken=(*point.broken, rule)) if broken else point
