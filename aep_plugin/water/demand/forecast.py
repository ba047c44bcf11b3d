"""A town's demand year by year, against its sources. Volumes are in m³ a day."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Any

import numpy as np

from ...core.api import N_, Criteria, InputError, Progress, criterion
from ...core.arrays import Bools, Floats, Ints, Texts, first_known
from ..nodal_demand import DemandCriteria, hourly_peak_factor

FIRE_NORMS = "FIRE_NORMS"
M3_A_DAY_PER_LS = 86.4

_TABLE_FIRE_HOURS = 3.0
_LOW_STOREYS = 2


class FireRule(Enum):
    FIXED = "fixed"
    TABLE = "table"


@dataclass(frozen=True)
class ForecastCriteria(Criteria):
    population: float = criterion(0.0, N_("People today, beside the layers'"), 0, 1e9)
    growth_pct: float = criterion(0.0, N_("Growth of the population (% a year)"), -20, 20)
    years: int = criterion(0, N_("Years to the design horizon"), 0, 200)
    base_year: int = criterion(0, N_("Year of the counts (0 to count from 0)"), 0, 9000)
    least_day: float = criterion(0.8, N_("Least-day factor"), 0, 1)
    shift_hours: float = criterion(8.0, N_("Working hours where an industry has none"), 1, 24)
    shift_peak: float = criterion(1.2, N_("Peak factor within working hours"), 1, 10)
    fire_rule: FireRule = criterion(
        FireRule.FIXED,
        N_("Fire needs"),
        options={
            FireRule.FIXED: N_("One fire, at the flow given"),
            FireRule.TABLE: N_("By population and storeys"),
        },
    )
    fire_flow_ls: float = criterion(17.0, N_("Fire flow (L/s)"), 0, 1e4)
    fire_m3: float = criterion(120.0, N_("Fire reserve (m³)"), 0, 1e6)
    fire_hours: float | None = criterion(
        None,
        N_("Duration of a fire (h)"),
        0,
        100,
        help=N_("If set, the reserve is flow × duration. By population and storeys: 3 h."),
    )
    storeys: int = criterion(2, N_("Storeys of the buildings"), 1, 200)


@dataclass(frozen=True)
class Uses:
    """A town's uses, with one entry for each use or zone."""

    count: Floats
    mean_m3: Floats  # This is today's use, without leakage.
    growth_pct: Floats  # Where it is NaN, people grow at the town's rate, and the rest not at all.
    is_people: Bools
    shift_hours: Floats  # Where it is NaN, the use follows the town's hourly peak.


@dataclass(frozen=True)
class Sources:
    names: Texts
    drawn_m3: Floats  # This is the most that can be taken.
    recovery: Floats  # This share of it becomes drinking water.
    first_year: Floats  # It is NaN for a source that is already in service.


@dataclass(frozen=True)
class Forecast:
    """`count` and `use_m3` have a row for each year and a column for each use."""

    criteria: ForecastCriteria
    factors: DemandCriteria
    uses: Uses
    year: Ints
    count: Floats
    use_m3: Floats

    @property
    def population(self) -> Floats:
        return np.nansum(self.count[:, self.uses.is_people], axis=1)

    @property
    def mean_day(self) -> Floats:
        return self.use_m3 * (1 + self.factors.leakage_pct / 100)

    @property
    def peak_day(self) -> Floats:
        return self.mean_day * self.factors.peak_day

    @property
    def least_day(self) -> Floats:
        return self.mean_day * self.criteria.least_day

    @property
    def hour_factor(self) -> Floats:
        alpha, beta = self.factors.peak_alpha, self.factors.peak_beta
        return np.array([hourly_peak_factor(people, alpha, beta) for people in self.population])

    @property
    def peak_hour_ls(self) -> Floats:
        """A use in shifts draws its day within them, and is taken to peak with the town."""
        in_shifts = self.criteria.shift_peak * 24 / self.uses.shift_hours
        return self.peak_day / M3_A_DAY_PER_LS * first_known(in_shifts, self.hour_factor[:, None])


@dataclass(frozen=True)
class SourceBalance:
    available_m3: Floats  # It has a value for each year.
    margin_m3: Floats  # This is what is left over on each year's peak day.
    short_year: int | None
    # For each source, on the horizon's peak day. The sources are drawn on in their order.
    product_m3: Floats
    intake_m3: Floats


@dataclass(frozen=True)
class FireNorms:
    up_to: Floats  # This is a number of people.
    fires: Floats
    low_ls: Floats
    high_ls: Floats


@dataclass(frozen=True)
class FireNeeds:
    fires: int
    flow_ls: float  # This is the flow of each fire.
    reserve_m3: float


def grown(today: Any, growth_pct: Any, years: Any) -> Any:
    """Gives P = P₀ (1 + t)ⁿ, for a growth of t a year over n years.

    >>> round(grown(11_454, 2.7, 22))
    20583
    """
    return today * (1 + growth_pct / 100) ** years


def forecast(uses: Uses, criteria: ForecastCriteria, factors: DemandCriteria) -> Forecast:
    years = np.arange(criteria.years + 1)
    growth_pct = first_known(uses.growth_pct, np.where(uses.is_people, criteria.growth_pct, 0))
    rise = grown(1.0, growth_pct, years[:, None])
    year = criteria.base_year + years
    return Forecast(criteria, factors, uses, year, uses.count * rise, uses.mean_m3 * rise)


def source_balance(demand: Forecast, sources: Sources) -> SourceBalance:
    """Desalination takes in product ÷ recovery, and rejects the rest."""
    in_service = ~(demand.year[:, None] < sources.first_year)
    capacity = sources.drawn_m3 * sources.recovery * in_service
    needed = demand.peak_day.sum(axis=1)
    available = capacity.sum(axis=1)
    short = demand.year[needed > available * (1 + 1e-9)]
    product = np.diff(np.minimum(np.cumsum(capacity[-1]), needed[-1]), prepend=0)
    short_year = int(short[0]) if len(short) else None
    intake = product / sources.recovery
    return SourceBalance(available, available - needed, short_year, product, intake)


def fire_needs(
    population: float, criteria: ForecastCriteria, norms: FireNorms, progress: Progress
) -> FireNeeds:
    fires, flow_ls, hours = 1, criteria.fire_flow_ls, criteria.fire_hours
    if criteria.fire_rule is FireRule.TABLE:
        row = _fire_row(population, norms, progress)
        flows = norms.low_ls if criteria.storeys <= _LOW_STOREYS else norms.high_ls
        fires, flow_ls = int(norms.fires[row]), float(flows[row])
        hours = _TABLE_FIRE_HOURS if hours is None else hours
    reserve_m3 = criteria.fire_m3 if hours is None else fires * flow_ls * hours * 3.6
    return FireNeeds(fires, flow_ls, reserve_m3)


def _fire_row(population: float, norms: FireNorms, progress: Progress) -> int:
    if population <= 0:
        text = N_("fire needs by population need a population. Give POPULATION, or domestic uses.")
        raise InputError("no_population", text)
    if population <= norms.up_to.max():
        return int(np.argmin(np.where(norms.up_to >= population, norms.up_to, np.inf)))
    text = N_("it stops at {most:.0f} people, and its last line is used. Ask the fire service.")
    progress.warn("beyond_fire_norms", text, FIRE_NORMS, most=norms.up_to.max())
    return int(np.argmax(norms.up_to))
