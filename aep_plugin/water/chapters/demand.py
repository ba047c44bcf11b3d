"""The chapter of a demand forecast."""

from collections.abc import Iterator

import numpy as np

from ...core.i18n import N_, tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph, chart
from ...core.note.chapter import Chapter, RecordedRun, sentence
from ...core.note.recorded import recorded_grid, result_facts
from ...core.note.worked import worked
from ..charts import forecast_chart
from ..demand import fields as d
from ..demand.forecast import FireRule, ForecastCriteria
from ..nodal_demand import BETA_BY_PEOPLE, DemandCriteria
from ..steps import waterdemand as step


def _of_demand(run: RecordedRun) -> Iterator[str]:
    people, years = run.column("years", d.RESIDENTS), run.criteria(ForecastCriteria).years
    if len(people) and people[-1] != people[0]:
        text = tr("The town has {today:.0f} people, and will have {future:.0f} in {years:g} years.")
        yield text.format(today=people[0], future=people[-1], years=years)
    elif len(people) and people[0]:
        yield tr("The town has {today:.0f} people, and no growth is allowed for.").format(
            today=people[0]
        )
    text = tr(
        "With leakage, it needs {mean_day_m3:.0f} m³ on a mean day, {peak_day_m3:.0f} m³ on the "
        "peak day, and {peak_hour_ls:.1f} L/s at the peak hour."
    )
    names = ("mean_day_m3", "peak_day_m3", "peak_hour_ls")
    yield from sentence(text, **{name: run.number(name) for name in names})
    yield from sources_sentence(run)


def sources_sentence(run: RecordedRun) -> list[str]:
    """A source counts for its flow over the hours in which it is worked."""
    margin, day = run.number("margin_m3"), run.number("peak_day_m3")
    text = tr(
        "Over their working hours the sources give {given:.0f} m³ a day, which is {gap:.0f} m³ "
        "more than the peak day needs."
    )
    if margin < 0:
        text = tr(
            "Over their working hours the sources give {given:.0f} m³ a day, so they fall short of "
            "the peak day by {gap:.0f} m³."
        )
    return sentence(text, given=day + margin, gap=abs(margin))


def _demand(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Method"))
    yield from _growth(run)
    yield Formula(
        "Q_{m} = (1 + f) Σ N q,   Q_{j} = K_{j} Q_{m},   Q_{h} = α β Q_{j}",
        tr(
            "Mean day, peak day and peak hour, for N users with an allowance q and a leakage f. "
            "A use that has working hours draws its peak day within them."
        ),
    )
    factors = run.criteria(DemandCriteria)
    yield from _worked_days(run, factors)
    if factors.peak_beta is None:
        text = tr("β is interpolated by the number of people: {table}.")
        pair = tr("{beta:g} for {people:.0f}")
        pairs = (pair.format(beta=beta, people=people) for people, beta in BETA_BY_PEOPLE.items())
        yield Paragraph(text.format(table=tr("; ").join(pairs)))
    yield Heading(tr("Results"))
    shown = (*step.DAYS, step.HOUR_FACTOR, step.PEAK_HOUR_LS, *step.FIRE)
    yield result_facts(run, tr("At the horizon"), [result.name for result in shown])
    volumes = (d.USE_M3, d.MEAN_M3, d.PEAK_M3, d.PEAK_LS)
    uses = (d.LABEL, d.COUNT, d.FUTURE, d.LPD, *volumes)
    yield recorded_grid(run, "uses", tr("Demand by use"), *uses, totals=volumes)
    years = (d.YEAR, d.MEAN_M3, d.PEAK_M3, d.AVAILABLE_M3)
    year, *daily_m3 = (run.column("years", field) for field in years)
    if len(year) > 1:
        yield chart(forecast_chart(year.astype(int), *daily_m3), tr("Demand by year"), 60)
        yield recorded_grid(run, "years", tr("Demand by year"), *years, d.MARGIN_M3, d.RESIDENTS)
    treated = (d.INTAKE_M3, d.REJECT_M3) if run.column("sources", d.REJECT_M3).any() else ()
    if treated or len(run.column("sources", d.LABEL)) > 1:
        yield recorded_grid(
            run, "sources", tr("Use of the sources"), d.LABEL, d.PRODUCT_M3, *treated
        )


def _growth(run: RecordedRun) -> Iterator[Block]:
    """Where the rates differ from zone to zone, the line shows their mean."""
    people, years = run.column("years", d.RESIDENTS), run.criteria(ForecastCriteria).years
    if len(people) and people[0] > 0 and people[-1] != people[0]:
        legend = tr("P: people after n years, at a growth of t a year.")
        yield Formula("P = P_{0} (1 + t)^{n}", legend)
        rate = (people[-1] / people[0]) ** (1 / years) - 1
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


def _unused_in_demand(run: RecordedRun) -> Iterator[str]:
    criteria = run.criteria(ForecastCriteria)
    # The table of uses gives the people, wherever they were counted.
    yield "population"
    each_m3, each_ls = (run.column("uses", each) for each in (d.PEAK_M3, d.PEAK_LS))
    if np.allclose(each_ls, run.number("hour_factor") * each_m3 / 86.4):
        yield from ("shift_hours", "shift_peak")
    by_table = criteria.fire_rule is FireRule.TABLE
    yield "fire_flow_ls" if by_table else "storeys"
    if by_table or criteria.fire_hours is not None:
        yield "fire_m3"


CHAPTERS = (
    Chapter("waterdemand", N_("Water demand"), _demand, _unused_in_demand, opening=_of_demand),
)
