"""A town's future demand, against its sources."""

from __future__ import annotations

import numpy as np

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, Table, tr
from ...core.carried import carrying
from ...core.declarations import POLYGONS, CriteriaSet, LayerOutput, Result
from ...core.standard import OUTPUT_CHART
from ...terrain.horizon import Horizon
from ..charts import forecast_chart
from ..demand import fields as d
from ..demand import inputs as town
from ..demand.forecast import (
    M3_A_DAY_PER_LS,
    Forecast,
    ForecastCriteria,
    SourceBalance,
    Sources,
    fire_needs,
    forecast,
    source_balance,
)
from ..nodal_demand import DemandCriteria, hourly_peak_factor
from ..styles import DEMAND_STYLE

_NOT_NODAL = ("peak_factor", "sharing", "spread_population", "spread_ls")
OUTPUT = LayerOutput("OUTPUT", N_("Demand by use"))
OUTPUT_YEARS = LayerOutput("OUTPUT_YEARS", N_("Demand by year"))
OUTPUT_SOURCES = LayerOutput("OUTPUT_SOURCES", N_("Use of the sources"), by_default=False)
OUTPUT_CATCHMENTS = LayerOutput(
    "OUTPUT_CATCHMENTS", N_("Demand by zone"), POLYGONS, by_default=False
)
FUTURE_POPULATION = Result("FUTURE_POPULATION", N_("People at the horizon"))
MEAN_DAY_M3 = Result("MEAN_DAY_M3", d.MEAN_M3.alias)
PEAK_DAY_M3 = Result("PEAK_DAY_M3", d.PEAK_M3.alias)
LEAST_DAY_M3 = Result("LEAST_DAY_M3", d.LEAST_M3.alias)
PEAK_HOUR_LS = Result("PEAK_HOUR_LS", d.PEAK_LS.alias)
HOUR_FACTOR = Result("HOUR_FACTOR", N_("Peak-hour factor Ko"))
FIRES = Result("FIRES", d.FIRES.alias)
FIRE_LS = Result("FIRE_LS", N_("Flow of each fire (L/s)"))
FIRE_RESERVE_M3 = Result("FIRE_RESERVE_M3", N_("Fire reserve (m³)"))
MARGIN_M3 = Result("MARGIN_M3", d.MARGIN_M3.alias)
SHORT_YEAR = Result("SHORT_YEAR", N_("First year in which the sources run short"))
DAYS = (FUTURE_POPULATION, MEAN_DAY_M3, PEAK_DAY_M3, LEAST_DAY_M3)
FIRE = (FIRES, FIRE_LS, FIRE_RESERVE_M3)


class WaterDemand(Step):
    title = N_("Forecast water demand")
    group = groups.WATER
    help = N_(
        "Finds the mean day, the peak day, the peak hour and the fire needs at the design "
        "horizon. Give a population, a table of uses, zones with their people, or any of them "
        "together: they add up.\n\n"
        "A use is a count with its allowance (lpd), or a daily volume. With no allowance it takes "
        "that of its category: domestic, school (pupils), boarding_school, health (beds), clinic "
        "(patients), office (staff), trade (m²), hotel (guests), worship (people), leisure (m²), "
        "livestock (cattle), small_livestock or watering (m²). Domestic uses grow with the town, "
        "and others only by their own growth_pct. An industry, or a use with hours, draws its "
        "water within those hours.\n\n"
        "With a table of sources, it finds the year in which the peak day outruns them. A "
        "desalination plant has a recovery (recov_pct): it takes in product ÷ recovery and "
        "rejects the rest."
    )
    inputs = (*town.INPUTS, standard.SETTINGS)
    criteria = (
        CriteriaSet(ForecastCriteria, "forecast", main=("population", "growth_pct", "years")),
        CriteriaSet(DemandCriteria, "nodal_demand", main=("allowance_lpd",), without=_NOT_NODAL),
    )
    outputs = (
        *(OUTPUT, OUTPUT_YEARS, OUTPUT_SOURCES, OUTPUT_CATCHMENTS, OUTPUT_CHART),
        *(standard.OUTPUT_SETTINGS, *DAYS, PEAK_HOUR_LS, HOUR_FACTOR, *FIRE, MARGIN_M3, SHORT_YEAR),
    )

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        listed, criteria = town.read_town(given), given.criteria(ForecastCriteria)
        demand = forecast(listed.uses, criteria, given.criteria(DemandCriteria))
        _warn_of_no_growth(demand, progress)
        found = _uses(given, listed, demand) | _horizon(given, demand)
        found.record |= _handed_on(listed, demand).settings()
        sources = town.read_sources(given)
        balance = source_balance(demand, sources) if sources else None
        found |= _years(given, demand, balance)
        found[MARGIN_M3] = balance and balance.margin_m3[-1]
        found[SHORT_YEAR] = balance and balance.short_year
        return found | _sources(sources, balance, progress) if sources and balance else found


def _warn_of_no_growth(demand: Forecast, progress: Progress) -> None:
    if demand.criteria.growth_pct and np.array_equal(demand.use_m3[0], demand.use_m3[-1]):
        text = N_(
            "nothing grows. GROWTH_PCT needs YEARS, and holds only for people and domestic uses, "
            "not for other uses or for flows given in L/s."
        )
        progress.warn("no_growth", text)
    if not demand.population[-1] and demand.factors.peak_beta is None:
        text = N_(
            "no people are counted, so the peak hour is that of the smallest village. Give a "
            "count to the domestic uses, or set PEAK_BETA."
        )
        progress.warn("no_population", text)


def _handed_on(listed: town.TownUses, demand: Forecast) -> Horizon:
    is_people, zones = listed.uses.is_people, len(listed.zones.shapes) if listed.zones else 0
    # People who are given only by their daily volume count as another use.
    is_counted, future = is_people & (demand.count[-1] > 0), demand.population[-1]
    use_m3 = demand.use_m3[-1]
    return Horizon(
        today=demand.population[0],
        future=future,
        zones_today=float(demand.count[0, :zones].sum()),
        zones_future=float(demand.count[-1, :zones].sum()),
        growth_pct=demand.criteria.growth_pct,
        years=demand.criteria.years,
        mean_lpd=1000 * use_m3[is_counted].sum() / future if future and not zones else 0,
        other_peak_ls=demand.peak_hour_ls[-1, ~is_counted].sum(),
        other_mean_ls=use_m3[~is_counted].sum() / M3_A_DAY_PER_LS,
    )


def _uses(given: Inputs, listed: town.TownUses, demand: Forecast) -> Outputs:
    horizon = {
        d.FUTURE: demand.count[-1],
        d.USE_M3: demand.use_m3[-1],
        d.MEAN_M3: demand.mean_day[-1],
        d.PEAK_M3: demand.peak_day[-1],
        d.LEAST_M3: demand.least_day[-1],
        d.PEAK_LS: demand.peak_hour_ls[-1],
    }
    count = listed.uses.count
    today = {d.LABEL: listed.names, d.CATEGORY: listed.categories, d.COUNT: count}
    today[d.LPD] = 1000 * listed.uses.mean_m3 / np.where(count > 0, count, np.nan)
    found = Outputs({OUTPUT: Table(today) | horizon})
    found.record_table("uses", found[OUTPUT])
    if listed.zones and given.wants(OUTPUT_CATCHMENTS):
        rows = np.arange(len(listed.zones.shapes))
        zones = Table({f.AREA_HA: listed.zones.area_ha}, listed.zones.shapes, DEMAND_STYLE)
        zones |= Table(horizon).take(rows)
        found[OUTPUT_CATCHMENTS] = carrying(zones, given[town.ZONES], rows, keep_results=True)
    return found


def _years(given: Inputs, demand: Forecast, balance: SourceBalance | None) -> Outputs:
    mean_m3, peak_m3 = demand.mean_day.sum(axis=1), demand.peak_day.sum(axis=1)
    available_m3 = balance.available_m3 if balance else np.full(len(peak_m3), np.nan)
    columns = {
        d.YEAR: demand.year,
        d.RESIDENTS: demand.population,
        d.MEAN_M3: mean_m3,
        d.PEAK_M3: peak_m3,
        d.PEAK_LS: demand.peak_hour_ls.sum(axis=1),
        d.AVAILABLE_M3: available_m3,
        d.MARGIN_M3: available_m3 - peak_m3,
    }
    found = Outputs({OUTPUT_YEARS: Table(columns)})
    found.record_table("years", found[OUTPUT_YEARS])
    if given.wants(OUTPUT_CHART):
        found[OUTPUT_CHART] = forecast_chart(demand.year, mean_m3, peak_m3, available_m3)
    return found


def _horizon(given: Inputs, demand: Forecast) -> Outputs:
    people = demand.population[-1]
    fire = fire_needs(people, demand.criteria, town.read_fire_norms(given), given.progress)
    results = {
        FUTURE_POPULATION: round(people),
        MEAN_DAY_M3: demand.mean_day[-1].sum(),
        PEAK_DAY_M3: demand.peak_day[-1].sum(),
        LEAST_DAY_M3: demand.least_day[-1].sum(),
        PEAK_HOUR_LS: demand.peak_hour_ls[-1].sum(),
        HOUR_FACTOR: demand.hour_factor[-1],
        FIRES: fire.fires,
        FIRE_LS: fire.flow_ls,
        FIRE_RESERVE_M3: fire.reserve_m3,
    }
    found = Outputs(results)
    found.record_figures(beta=hourly_peak_factor(people, 1, demand.factors.peak_beta))
    lines = (
        tr("People at the horizon: {FUTURE_POPULATION:.0f}."),
        tr(
            "Mean day: {MEAN_DAY_M3:.1f} m³. Peak day: {PEAK_DAY_M3:.1f} m³. Peak hour: "
            "{PEAK_HOUR_LS:.2f} L/s (Ko {HOUR_FACTOR:.2f})."
        ),
        tr("Fire: {FIRES} × {FIRE_LS:g} L/s, and {FIRE_RESERVE_M3:.0f} m³ in store."),
    )
    return found | Outputs(summary=[line.format(**found.values) for line in lines])


def _sources(sources: Sources, balance: SourceBalance, progress: Progress) -> Outputs:
    columns = {
        d.LABEL: sources.names,
        d.PRODUCT_M3: balance.product_m3,
        d.INTAKE_M3: balance.intake_m3,
        d.REJECT_M3: balance.intake_m3 - balance.product_m3,
    }
    line = tr("Margin of the sources on the horizon's peak day: {margin:+.1f} m³.")
    found = Outputs({OUTPUT_SOURCES: Table(columns)}, [line.format(margin=balance.margin_m3[-1])])
    found.record_table("sources", found[OUTPUT_SOURCES])
    if balance.short_year is not None:
        text = N_("they run short of the peak day in year {year}. Add a source, or cut leakage.")
        progress.warn("sources_short", text, town.SOURCES.name, year=balance.short_year)
    return found
