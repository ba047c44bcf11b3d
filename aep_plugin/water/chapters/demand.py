"""The chapters of a demand forecast and of a tank's volume."""

from collections.abc import Iterator

from ...core.i18n import N_, tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph, chart, facts
from ...core.note.chapter import Chapter, RecordedRun
from ...core.note.recorded import recorded_grid, result_facts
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
    yield Formula(
        "Q_{m} = (1 + f) Σ N q,   Q_{j} = K_{j} Q_{m},   Q_{h} = α β Q_{j}",
        tr(
            "Mean day, peak day and peak hour, for N users with an allowance q and a leakage f. "
            "A use that has working hours draws its peak day within them."
        ),
    )
    factors = run.criteria(DemandCriteria)
    yield facts(
        tr("Factors at the horizon"),
        (tr("Leakage f (%)"), factors.leakage_pct, None),
        (tr("Peak-day factor Kj"), factors.peak_day, None),
        (tr("α, for the way of life"), factors.peak_alpha, None),
        (tr("β, for the number of people"), run.number("beta"), 3),
    )
    yield Heading(tr("Results"))
    shown = (*step.DAYS, step.HOUR_FACTOR, step.PEAK_HOUR_LS, *step.FIRE, step.SHORT_YEAR)
    yield result_facts(run, tr("At the horizon"), [result.name for result in shown])
    volumes = (d.USE_M3, d.MEAN_M3, d.PEAK_M3, d.PEAK_LS)
    uses = (d.LABEL, d.COUNT, d.FUTURE, d.LPD, *volumes)
    yield recorded_grid(run, "uses", tr("Demand by use"), *uses, totals=volumes)
    years = (d.YEAR, d.MEAN_M3, d.PEAK_M3, d.AVAILABLE_M3)
    year, *daily_m3 = (run.column("years", field) for field in years)
    if len(year) > 1:
        yield chart(forecast_chart(year.astype(int), *daily_m3), tr("Demand by year"))
        yield recorded_grid(run, "years", tr("Demand by year"), *years, d.MARGIN_M3, d.RESIDENTS)
    sources = (d.LABEL, d.PRODUCT_M3, d.INTAKE_M3, d.REJECT_M3)
    yield recorded_grid(run, "sources", tr("Use of the sources"), *sources)


def _tank(run: RecordedRun) -> Iterator[Block]:
    criteria = run.criteria(StorageCriteria)
    yield Heading(tr("Method"))
    if criteria.duty is Duty.BUFFER:
        yield Formula("V = Q t / 2", tr("Q: flow of the main (m³/h); t: time to shut it off (h)."))
    else:
        yield Formula(
            "V = ΔV^{+} + ΔV^{−} + V_{i}",
            tr("The greatest surplus and deficit of the peak day's balance, and the fire reserve."),
        )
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
        totals = (run.numbers("balance", name) for name in ("time_h", "supplied", "used"))
        yield chart(tank_chart(Balance(*totals), criteria.fire_m3), tr("Hourly balance"))
        hours = (d.HOUR, d.IN_M3, d.OUT_M3, d.BALANCE_M3, d.STORED_M3)
        yield recorded_grid(run, "hours", tr("Hourly balance"), *hours, totals=hours[1:3])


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
