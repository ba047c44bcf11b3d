"""Ranks pump models, and the number of each to run."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.api import N_, InputError, Progress, Rule
from ..economics import Economics
from . import rules
from .criteria import DutyCriteria, SelectionCriteria
from .curve import CURVES, Pump
from .duty import Point, PumpSet, significant
from .system import PumpedSystem

# The axis of a set that stands on the ground is this far above it.
_PLINTH_M = 0.5
# Any pump that is strong enough can be throttled into its band, so the band has its price.
_BAND_WORTH = 1.25
# A maker's efficiency is known no closer than this, so it does not pay for one more unpriced set.
_SET_WORTH = 0.0025


@dataclass(frozen=True)
class Candidate:
    pumps: PumpSet

    @property
    def installed(self) -> int:
        pumps = self.pumps
        return pumps.series * (pumps.parallel + pumps.criteria.standby_pumps)

    @property
    def capital(self) -> float:
        return self.installed * self.pumps.pump.price

    @property
    def yearly_cost(self) -> float:
        point, economics = self.pumps.point, self.pumps.economics
        charges = economics.pumping.power_charge * point.power_kw + economics.pumping.fixed_charge
        repayment = economics.money.annuity * np.nan_to_num(self.capital)
        return float(point.energy_kwh * economics.energy_price + charges + repayment)

    @property
    def out_of_band(self) -> bool:
        return 100 * abs(self.pumps.point.best_share - 1) > self.pumps.criteria.band_pct

    @cached_property
    def duties(self) -> list[Point]:
        """Gives the points with one pump running, two, and so on, and nothing adjusted."""
        return [self.pumps.free(running) for running in range(1, self.pumps.parallel + 1)]

    @property
    def highest_axis_m(self) -> float:
        """Gives the level that is safe as adjusted, and with any number of pumps running free."""
        if np.isnan(self.pumps.point.highest_axis_m):
            return np.nan
        levels_m = [point.highest_axis_m for point in (self.pumps.point, *self.duties)]
        if self._runs_out:
            pump, point = self.pumps.pump, self.pumps.point
            levels_m.append(point.highest_axis_m + point.npshr_m - np.fmax.reduce(pump.npshr_m))
        return float(np.fmin.reduce(levels_m))

    @property
    def axis_m(self) -> float:
        """Gives the user's level, or the highest safe: at most the ground, or under water."""
        main, given_m = self.pumps.system.main, self.pumps.duty.axis_m
        top_m, safe_m = main.ground_m + _PLINTH_M, self.highest_axis_m
        if np.isfinite(self.pumps.submerged_m):
            top_m = safe_m = float(np.fmin(self.pumps.submerged_m, safe_m))
        return given_m if given_m is not None else top_m if top_m < safe_m else safe_m

    @property
    def advice(self) -> tuple[Rule, ...]:
        found = {
            rules.OUT_OF_BAND: self.out_of_band,
            rules.HUMP: self.pumps.pump.has_hump,
            rules.RUNS_OUT: self._runs_out,
        }
        return tuple(rule for rule, applies in found.items() if applies)

    @property
    def _runs_out(self) -> bool:
        return self.pumps.free_flow(1) == np.inf

    def order(self) -> tuple[float, ...]:
        point = self.pumps.point
        missing = 1 - point.flow / self.pumps.system.main.flow
        short = significant(missing) if rules.SHORT_FLOW in point.broken else 0
        size = (significant(point.power_kw), self.installed, significant(1 - point.ratio))
        # A borehole has room for one pump.
        stacked = self.pumps.system.main.is_borehole and self.pumps.series > 1
        worth = _BAND_WORTH if self.out_of_band else 1
        worth *= 1 + _SET_WORTH * self.installed * np.isnan(self.capital)
        return (
            short,
            len(point.broken),
            stacked,
            significant(self.yearly_cost * worth),
            self.out_of_band,
            *size,
        )


def rank_pumps(
    models: Sequence[Pump],
    systems: Mapping[int, PumpedSystem],
    economics: Economics,
    duty: DutyCriteria,
    criteria: SelectionCriteria,
    progress: Progress,
) -> list[Candidate]:
    """Those that keep the rules come first, then the cheapest, with a bonus for the band.

    `systems` holds the station as it is piped for each number of pumps in parallel.
    """
    in_series = [criteria.in_series] if criteria.in_series else [1, 2]
    candidates = []
    for number, pump in enumerate(models):
        progress.step(number / len(models))
        for parallel, system in systems.items():
            for series in in_series:
                pumps = PumpSet(pump, parallel, series, system, economics, duty, criteria)
                if pumps.is_submersible:
                    pumps = replace(pumps, system=system.submerged)
                if np.isfinite(pumps.point.head_m):
                    candidates.append(Candidate(pumps))
    if not candidates:
        raise _none_fits(models, next(iter(systems.values())), max(in_series))
    return sorted(candidates, key=Candidate.order)


def counts_to_try(criteria: SelectionCriteria, is_borehole: bool) -> Sequence[int]:
    most = 1 if is_borehole else criteria.max_duty_pumps
    return [criteria.duty_pumps] if criteria.duty_pumps else range(1, most + 1)


def _none_fits(models: Sequence[Pump], system: PumpedSystem, series: int) -> InputError:
    main = system.main
    most_m = max(float(pump.heads_m.max()) for pump in models)
    if series * most_m <= main.static_m:
        text = N_(
            "no pump reaches the tank. The lift is {lift:.1f} m, and the highest head is "
            "{head:.1f} m for one pump. Set IN_SERIES to {count} or more, or add a stronger pump."
        )
        count = int(main.static_m // max(most_m, 1e-9)) + 1
        return InputError("too_weak", text, CURVES, lift=main.static_m, head=most_m, count=count)
    text = N_(
        "no curve meets this system, which needs {flow:.4g} m³/h at {head:.1f} m. Check the units "
        "of the curves, give them over their whole range, or add other pumps."
    )
    head_m = float(main.lift_m(main.flow))
    return InputError("no_crossing", text, CURVES, flow=3600 * main.flow, head=head_m)
