"""A town's future demand, against its sources."""

from __future__ import annotations

import numpy as np

from ...core import fields as f
from ...core import groups, standard
from ...core.declarations import POLYGONS, CriteriaSet, LayerOutput, Result
from ...core.i18n import N_, tr
from ...core.job import Carried, Job, Output, give_results, write_chart, write_table
from ...core.settings import RESULT
from ...core.standard import OUTPUT_CHART
from ...core.step import Step
from ...terrain.catchments import CATCHMENTS
from ..demand import fields as d
from ..demand import inputs
from ..demand.charts import forecast_chart
from ..demand.forecast import (
    Forecast,
    ForecastCriteria,
    SourceBalance,
    Sources,
    fire_needs,
    forecast,
    source_balance,
)
from ..demand.styles import DEMAND_STYLE
from ..nodal_demand import DemandCriteria, hourly_peak_factor

_NOT_NODAL = ("peak_factor", "sharing", "spread_population", "spread_ls")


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
    PARAMETERS = (
        CriteriaSet(ForecastCriteria, "forecast", main=("population", "growth_pct", "years")),
        inputs.USES,
        inputs.ZONES,
        inputs.SOURCES,
        CriteriaSet(DemandCriteria, "nodal_demand", main=("allowance_lpd",), without=_NOT_NODAL),
        inputs.ALLOWANCES,
        inputs.FIRE_TABLE,
        standard.SETTINGS,
        LayerOutput("OUTPUT", N_("Demand by use")),
        LayerOutput("OUTPUT_YEARS", N_("Demand by year")),
        LayerOutput("OUTPUT_SOURCES", N_("Use of the sources"), by_default=False),
        LayerOutput("OUTPUT_CATCHMENTS", N_("Demand by zone"), POLYGONS, by_default=False),
        OUTPUT_CHART,
        standard.OUTPUT_SETTINGS,
        Result("FUTURE_POPULATION", N_("People at the horizon")),
        Result("MEAN_DAY_M3", d.MEAN_M3.alias),
        Result("PEAK_DAY_M3", d.PEAK_M3.alias),
        Result("LEAST_DAY_M3", d.LEAST_M3.alias),
        Result("PEAK_HOUR_LS", d.PEAK_LS.alias),
        Result("HOUR_FACTOR", N_("Peak-hour factor Ko")),
        Result("FIRES", d.FIRES.alias),
        Result("FIRE_LS", N_("Flow of each fire (L/s)")),
        Result("FIRE_RESERVE_M3", N_("Fire reserve (m³)")),
        Result("MARGIN_M3", d.MARGIN_M3.alias),
        Result("SHORT_YEAR", N_("First year in which the sources run short")),
    )

    def execute(self, job: Job) -> None:
        town, criteria = inputs.read_town(job), job.criteria(ForecastCriteria)
        demand = forecast(town.uses, criteria, job.criteria(DemandCriteria))
        _warn_of_no_growth(job, demand)
        _write_uses(job, town, demand)
        _report_horizon(job, demand)
        sources = inputs.read_sources(job)
        balance = source_balance(demand, sources) if sources else None
        _write_years(job, demand, balance)
        job.result("MARGIN_M3", balance and balance.margin_m3[-1])
        job.result("SHORT_YEAR", balance and balance.short_year)
        if sources and balance:
            _report_sources(job, sources, balance)


def _warn_of_no_growth(job: Job, demand: Forecast) -> None:
    if demand.criteria.growth_pct and np.array_equal(demand.use_m3[0], demand.use_m3[-1]):
        text = N_("nothing grows: GROWTH_PCT needs YEARS, and uses of the category domestic.")
        job.log.warn("no_growth", text)
    if not demand.population[-1] and demand.factors.peak_beta is None:
        text = N_(
            "no people are counted, so the peak hour is that of the smallest village. Give a "
            "count to the domestic uses, or set PEAK_BETA."
        )
        job.log.warn("no_population", text)


def _write_uses(job: Job, town: inputs.TownUses, demand: Forecast) -> None:
    horizon = {
        d.FUTURE: demand.count[-1],
        d.USE_M3: demand.use_m3[-1],
        d.MEAN_M3: demand.mean_day[-1],
        d.PEAK_M3: demand.peak_day[-1],
        d.LEAST_M3: demand.least_day[-1],
        d.PEAK_LS: demand.peak_hour_ls[-1],
    }
    today = {d.LABEL: town.names, d.CATEGORY: town.categories, d.COUNT: town.uses.count}
    today[d.LPD] = 1000 * town.uses.mean_m3 / np.where(town.uses.count > 0, town.uses.count, np.nan)
    write_table(job, "OUTPUT", "uses", {**today, **horizon})
    if town.zones and job.wants("OUTPUT_CATCHMENTS"):
        rows = np.arange(len(town.zones.shapes))
        columns = {field: values[rows] for field, values in horizon.items()}
        carried = Carried(job.required_table(CATCHMENTS), rows)
        columns = {f.AREA_HA: town.zones.area_ha, **columns}
        job.write("OUTPUT_CATCHMENTS", Output(columns, town.zones.shapes, DEMAND_STYLE, carried))


def _write_years(job: Job, demand: Forecast, balance: SourceBalance | None) -> None:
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
    write_table(job, "OUTPUT_YEARS", "years", columns)
    if job.wants(OUTPUT_CHART.name):
        chart = forecast_chart(demand.year, mean_m3, peak_m3, available_m3)
        write_chart(job, OUTPUT_CHART.name, chart)


def _report_horizon(job: Job, demand: Forecast) -> None:
    people = demand.population[-1]
    fire = fire_needs(people, demand.criteria, inputs.read_fire_norms(job), job.log)
    results = {
        "FUTURE_POPULATION": round(people),
        "MEAN_DAY_M3": demand.mean_day[-1].sum(),
        "PEAK_DAY_M3": demand.peak_day[-1].sum(),
        "LEAST_DAY_M3": demand.least_day[-1].sum(),
        "PEAK_HOUR_LS": demand.peak_hour_ls[-1].sum(),
        "HOUR_FACTOR": demand.hour_factor[-1],
        "FIRES": fire.fires,
        "FIRE_LS": fire.flow_ls,
        "FIRE_RESERVE_M3": fire.reserve_m3,
    }
    give_results(job, results)
    job.record.put(RESULT, "beta", hourly_peak_factor(people, 1, demand.factors.peak_beta))
    lines = (
        tr("People at the horizon: {FUTURE_POPULATION:.0f}."),
        tr(
            "Mean day: {MEAN_DAY_M3:.1f} m³. Peak day: {PEAK_DAY_M3:.1f} m³. Peak hour: "
            "{PEAK_HOUR_LS:.2f} L/s (Ko {HOUR_FACTOR:.2f})."
        ),
        tr("Fire: {FIRES} × {FIRE_LS:g} L/s, and {FIRE_RESERVE_M3:.0f} m³ in store."),
    )
    for line in lines:
        job.summarise(line.format(**results))


def _report_sources(job: Job, sources: Sources, balance: SourceBalance) -> None:
    columns = {
        d.LABEL: sources.names,
        d.PRODUCT_M3: balance.product_m3,
        d.INTAKE_M3: balance.intake_m3,
        d.REJECT_M3: balance.intake_m3 - balance.product_m3,
    }
    write_table(job, "OUTPUT_SOURCES", "sources", columns)
    line = tr("Margin of the sources on the horizon's peak day: {margin:+.1f} m³.")
    job.summarise(line.format(margin=balance.margin_m3[-1]))
    if balance.short_year is not None:
        text = N_("they run short of the peak day in year {year}. Add a source, or cut leakage.")
        job.log.warn("sources_short", text, inputs.SOURCES.name, year=balance.short_year)
