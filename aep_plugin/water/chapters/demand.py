"""The chapters of a demand forecast and of a tank's volume."""

from collections.abc import Iterator

import numpy as np

from ...core.arrays import ratio
from ...core.i18n import N_, tr
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph, chart
from ...core.note.chapter import Chapter, RecordedRun, field_column
from ...core.note.recorded import recorded_grid, result_facts
from ...core.note.worked import worked
from ..charts import forecast_chart, tank_chart
from ..demand import fields as d
from ..demand.forecast import FireRule, ForecastCriteria
from ..demand.storage import Balance, Duty, StorageCriteria
from ..nodal_demand import DemandCriteria
from ..steps import waterdemand as step
from ..steps.sizetank import RESULTS


def _demand(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Method"))
    yield Formula("P = P_{0} (1 + t)^{n}", tr("P: people after n years, at a growth of t a year."))
    yield from _worked_growth(run)
    yield Formula(
        "Q_{m} = (1 + f) Σ N q,   Q_{j} = K_{j} Q_{m},   Q_{h} = α β Q_{j}",
        tr(
            "Mean day, peak day and peak hour, for N users with an allowance q and a leakage f. "
            "A use that has working hours draws its peak day within them."
        ),
    )
    factors = run.criteria(DemandCriteria)
    yield from _worked_days(run, factors)
    yield Heading(tr("Results"))
    shown = (*step.DAYS, step.HOUR_FACTOR, step.PEAK_HOUR_LS, *step.FIRE, step.SHORT_YEAR)
    yield result_facts(run, tr("At the horizon"), [result.name for result in shown])
    volumes = (d.USE_M3, d.MEAN_M3, d.PEAK_M3, d.PEAK_LS)
    uses = (d.LABEL, d.COUNT, d.FUTURE, d.LPD, *volumes)
    yield recorded_grid(run, "uses", tr("Demand by use"), *uses, totals=volumes)
    years = (d.YEAR, d.MEAN_M3, d.PEAK_M3, d.AVAILABLE_M3)
    year, *daily_m3 = (run.column("years", field) for field in years)
    if len(year) > 1:
        yield chart(forecast_chart(year.astype(int), *daily_m3), tr("Demand by year"), 60)
        yield recorded_grid(run, "years", tr("Demand by year"), *years, d.MARGIN_M3, d.RESIDENTS)
    sources = (d.LABEL, d.PRODUCT_M3, d.INTAKE_M3, d.REJECT_M3)
    yield recorded_grid(run, "sources", tr("Use of the sources"), *sources)


def _worked_growth(run: RecordedRun) -> Iterator[Block]:
    """Where the rates differ from zone to zone, the line shows their mean."""
    people, years = run.column("years", d.RESIDENTS), run.criteria(ForecastCriteria).years
    if len(people) and people[0] > 0:
        rate = (people[-1] / people[0]) ** (1 / years) - 1 if years else 0
        future = run.number("future_population")
        yield worked("P", "$ × (1 + $)^{$}", people[0], round(rate, 7), years, gives=future)


def _worked_days(run: RecordedRun, factors: DemandCriteria) -> Iterator[Block]:
    mean, peak = run.number("mean_day_m3"), run.number("peak_day_m3")
    used, daily = run.column("uses", d.USE_M3).sum(), tr("m³ a day")
    yield worked("Q_{m}", "(1 + $) × $", factors.leakage_pct / 100, used, gives=mean, unit=daily)
    yield worked("Q_{j}", "$ × $", factors.peak_day, mean, gives=peak, unit=daily)
    # A use with working hours has a peak of its own, which is added as it stands.
    hour, each_m3, each_ls = (
        run.number("hour_factor"),
        *(run.column("uses", c) for c in (d.PEAK_M3, d.PEAK_LS)),
    )
    follows = np.isclose(each_ls, hour * each_m3 / 86.4)
    others = [each_ls[~follows].sum()] * (not follows.all())
    numbers = (factors.peak_alpha, run.number("beta"), each_m3[follows].sum(), *others)
    template = "$ × $ × $ / 86.4" + " + $" * len(others)
    yield worked("Q_{h}", template, *numbers, gives=run.number("peak_hour_ls"), unit="L/s")


def _tank(run: RecordedRun) -> Iterator[Block]:
    criteria = run.criteria(StorageCriteria)
    yield Heading(tr("Method"))
    if criteria.duty is Duty.BUFFER:
        yield Formula("V = Q t / 2", tr("Q: flow of the main (m³/h); t: time to shut it off (h)."))
        volume, flow = run.number("volume_m3"), criteria.inflow_m3h
        yield worked("V", "$ × $ / 2", flow, criteria.buffer_h, gives=volume, unit="m³")
    else:
        yield Formula(
            "V = ΔV^{+} + ΔV^{−} + V_{i}",
            tr("The greatest surplus and deficit of the peak day's balance, and the fire reserve."),
        )
        parts = (_balance(run).surplus, _balance(run).deficit, criteria.fire_m3)
        yield worked("V", "$ + $ + $", *parts, gives=run.number("volume_m3"), unit="m³")
    if criteria.worst_ground_m is not None:
        yield Paragraph(
            tr(
                "The floor is above the worst ground by the building's height, its indoor loss, "
                "the pressure left at its highest tap and the loss in the network."
            )
        )
    yield Heading(tr("Results"))
    yield result_facts(run, tr("Tank"), [result.name for result in RESULTS])
    if criteria.duty is Duty.SERVICE:
        yield chart(tank_chart(_balance(run), criteria.fire_m3), tr("Hourly balance"), 80)
        columns = run.columns("hours", d.HOUR, d.BALANCE_M3, d.STORED_M3)
        for label, field in ((tr("Use (%)"), d.OUT_M3), (tr("Inflow (%)"), d.IN_M3)):
            volumes = run.column("hours", field)
            share = Column(
                label, ratio(100 * volumes, np.full(len(volumes), volumes.sum())), 2, True
            )
            columns[1:1] = [share, field_column(field, volumes, total=True)]
        yield Grid(tr("Hourly balance"), columns)


def _balance(run: RecordedRun) -> Balance:
    return Balance(*(run.numbers("balance", name) for name in ("time_h", "supplied", "used")))


def _unused_in_tank(run: RecordedRun) -> Iterator[str]:
    criteria = run.criteria(StorageCriteria)
    if criteria.duty is Duty.BUFFER:
        yield from ("pump_start_h", "fire_m3", "hourly_profile", "own_profile", "use_best_start")
    else:
        yield "buffer_h"
    if criteria.use_best_start:
        yield "pump_start_h"
    if criteria.own_profile:
        yield "hourly_profile"
    if criteria.worst_ground_m is None:
        yield from ("storeys", "storey_m", "indoor_loss_m", "residual_m", "network_loss_m")


def _unused_in_demand(run: RecordedRun) -> Iterator[str]:
    criteria = run.criteria(ForecastCriteria)
    by_table = criteria.fire_rule is FireRule.TABLE
    yield "fire_flow_ls" if by_table else "storeys"
    if by_table or criteria.fire_hours is not None:
        yield "fire_m3"


CHAPTERS = (
    Chapter("waterdemand", N_("Water demand"), _demand, _unused_in_demand),
    Chapter("sizetank", N_("Storage"), _tank, _unused_in_tank),
)
