"""The chapters of quantities and of the schedule."""

import math
from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.i18n import N_, counted, tr
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph, chart
from ...core.note.chapter import Chapter, RecordedRun, sentence
from ...core.note.recorded import recorded_grid
from ...core.note.worked import worked
from ...core.settings import RESULT
from .. import fields as w
from ..charts import gantt_chart
from ..schedule import Schedule
from ..trench import TrenchCriteria
from .estimate import bill, bill_sentence

_MOST_BARS = 35
_BY_RULE = ("junction_valves", "spur_m", "relief_m")
# Each of these criteria has an effect only on a bill that has this item.
_READ_FOR = {"hydrant_spacing_m": "hydrant", "spur_m": "tap", "itemise_stations": "pump_set"}


def _of_quantities(run: RecordedRun) -> Iterator[str]:
    km, dug = (np.nansum(run.column("sizes", each)) for each in (f.LAID_M, w.DUG_M3))
    text = tr(
        "Laying {km:.2f} km of pipe takes {dug:.0f} m³ of digging, and leaves {surplus:.0f} m³ of "
        "soil to cart away."
    )
    if km:
        yield from sentence(text, km=km / 1000, dug=dug, surplus=run.number("surplus_m3"))
        yield from bill_sentence(run)


def _quantities(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Method"))
    yield Formula(
        "V = ∫ H (b + m H) dx,   b = D + 2 a",
        tr(
            "V: volume dug (m³); x: distance in plan; H: depth of the trench; b: its bottom width; "
            "m: side slope; D: outer diameter; a: working room."
        ),
    )
    if run.number("sewers"):
        legend = tr("Along a sewer: ground less invert, plus the pipe's wall t and the bed e.")
        yield Formula("H = z_{0}(x) − z(x) + t + e", legend)
    if run.number("at_cover"):
        legend = tr("Along a pressure pipe: cover c, outer diameter and bed e.")
        yield Formula("H = c + D + e", legend)
    yield from _worked_trench(run)
    imported = run.criteria(TrenchCriteria).imported_surround
    yield Paragraph(
        tr(
            "On every pipe, dug = bedding + pipe + backfill, and the backfill includes the "
            "surround. A stretch is classed, with its whole section, by the depth of the trench "
            "there. Pipes are measured along their slope. What the bill does not list, such as "
            "rock and dewatering, is not measured."
        )
    )
    yield Paragraph(
        tr("Surplus = (bedding + pipe + surround) × bulking factor.")
        if imported
        else tr("Surplus = (dug − backfill) × bulking factor.")
    )
    yield from _shoring_and_roads(run)
    if run.number("existing") > 0:
        text = tr("Kept pipes, which are not billed, nor are their fittings and manholes: {count}.")
        yield Paragraph(text.format(count=int(run.number("existing"))))
    fields = (f.DN, f.LAID_M, w.WIDTH_M, w.TRENCH_M, w.DEEPEST_M, *w.VOLUMES)
    yield recorded_grid(
        run, "sizes", tr("Trenches, by size of pipe"), *fields, totals=(f.LAID_M, *w.VOLUMES)
    )
    yield from bill(run)


def _shoring_and_roads(run: RecordedRun) -> Iterator[Block]:
    items, said = run.texts("bill", w.ITEM.name), []
    if "shoring" in items:
        text = tr("A trench whose mean depth is over {depth:g} m has both its walls shored.")
        said.append(text.format(depth=run.criteria(TrenchCriteria).shoring_depth_m))
    if "paving" in items:
        said.append(tr("In a road, the surface is cut and restored over the top of the trench."))
    if said:
        yield Paragraph(" ".join(said))


def _worked_trench(run: RecordedRun) -> Iterator[Block]:
    """The pipe that the run recorded has the most digging."""
    trench = run.criteria(TrenchCriteria)
    outer, length, depth, width, dug, is_sewer = (
        run.settings.number(f"{RESULT}.trench", name, math.nan)
        for name in ("outer_m", "length_m", "depth_m", "width_m", "dug_m3", "is_sewer")
    )
    case = tr("The pipe with the most digging, at its mean depth")
    yield worked("b", "$ + 2 × $", outer, trench.side_m, gives=width, unit="m", of=case)
    if is_sewer:
        yield worked("H", "$ + $", depth - trench.bed_m, trench.bed_m, gives=depth, unit="m")
    else:
        yield worked("H", "$ + $ + $", trench.cover_m, outer, trench.bed_m, gives=depth, unit="m")
    numbers = (depth, width, trench.side_slope, depth, length)
    # With sloping sides, the mean depth gives a little less than the integral does.
    dug = depth * (width + trench.side_slope * depth) * length if trench.side_slope else dug
    yield worked("V", "$ × ($ + $ × $) × $", *numbers, gives=dug, unit="m³")


def _unused_in_quantities(run: RecordedRun) -> tuple[str, ...]:
    items = run.texts("bill", w.ITEM.name)
    idle = tuple(name for name, item in _READ_FOR.items() if item not in items)
    idle += ("junction_valves",) if run.number("sewers") else ()
    if run.number("fittings_drawn") > 0:
        return (*idle, *_BY_RULE, "hydrant_spacing_m")
    return idle if run.number("at_cover") else (*idle, *_BY_RULE, "cover_m")


def _of_schedule(run: RecordedRun) -> Iterator[str]:
    text = tr("The works take {days:.0f} working days.")
    yield from sentence(text, days=run.number("duration_days"))
    first, last = (run.texts("tasks", each.name) for each in (w.FIRST_DAY, w.LAST_DAY))
    if first:
        yield tr("They run from {first} to {last}.").format(first=min(first), last=max(last))
    if len(crews := run.numbers("staff", "crews")):
        row = crews.argmax()
        if np.ptp(crews[crews > 0]):
            text = tr("The heaviest task, “{task}”, needs {crews:.0f} crews at once.")
            yield text.format(task=run.column("tasks", w.TASK_NAME)[row], crews=crews[row])
        else:
            yield counted(
                crews[row], N_("Each task has one crew."), N_("Each task has {count:.0f} crews.")
            )


def _schedule(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Method"))
    yield Paragraph(
        tr(
            "Each task starts as soon as those before it allow. A task that works behind another "
            "starts and ends at least its lag after it. The total float is the delay that does not "
            "move the end of the works, and the free float the delay that moves no other task. "
            "Tasks with no float are critical, and are shown in bold."
        )
    )
    work = run.columns("work", w.DESCRIPTION, w.UNIT, w.QUANTITY, w.PER_DAY)
    crew_days = run.column("work", w.QUANTITY) / run.column("work", w.PER_DAY)
    crews, task_days = (run.numbers("staff", name) for name in ("crews", "crew_days"))
    if work:
        legend = tr(
            "d: days, rounded up; Q: quantity; r: daily output of a crew; n: crews. A task lasts "
            "at least as long as the one that it works behind."
        )
        yield Formula("d = Σ (Q / r) / n", legend)
        quantity, rate = (run.column("work", each) for each in (w.QUANTITY, w.PER_DAY))
        row = crew_days.argmax()
        case = run.column("work", w.DESCRIPTION)[row]
        yield worked("Q / r", "$ / $", quantity[row], rate[row], gives=crew_days[row], of=case)
        if len(crews):
            row = task_days.argmax()
            days, case = task_days[row] / crews[row], run.column("tasks", w.TASK_NAME)[row]
            yield worked("d", "$ / $", task_days[row], crews[row], gives=days, of=case)
        yield Grid(tr("Work to be done"), [*work, Column(tr("Days of one crew"), crew_days, 1)])
    yield Heading(tr("Results"))
    times = (w.DAYS, w.EARLY_START, w.TOTAL_FLOAT, w.FREE_FLOAT)
    schedule = Schedule(*(run.column("tasks", field) for field in times))
    links = (w.TASK_ID, w.TASK_NAME, w.DAYS, w.AFTER, w.TRAILS, w.LAG_DAYS, w.FIRST_DAY, w.LAST_DAY)
    columns = run.columns("tasks", *links)
    for title, values in ((tr("Crews"), crews), (tr("Days of one crew"), task_days)):
        columns[2:2] = [Column(title, np.where(crews > 0, values, np.nan), 0)] if len(crews) else []
    yield Grid(tr("Tasks"), columns, strong=schedule.critical)
    days = (w.TASK_ID, w.EARLY_START, w.EARLY_END, w.LATE_START, w.LATE_END, *times[2:])
    yield Grid(tr("Dates and floats"), run.columns("tasks", *days), strong=schedule.critical)
    names = zip(run.column("tasks", w.TASK_ID), run.column("tasks", w.TASK_NAME))
    figure = gantt_chart([f"{code} {name or ''}" for code, name in names], schedule, _MOST_BARS)
    is_whole = len(schedule.days) <= _MOST_BARS
    caption = tr("Gantt chart") if is_whole else tr("The tasks with least float")
    yield chart(figure, caption, 30 + 4 * min(len(schedule.days), _MOST_BARS))


CHAPTERS = (
    Chapter(
        "quantities",
        N_("Quantities and estimate"),
        _quantities,
        _unused_in_quantities,
        has_plan=False,
        is_shared=True,
        opening=_of_quantities,
    ),
    Chapter(
        "schedule",
        N_("Schedule of the works"),
        _schedule,
        lambda run: () if len(run.column("tasks", w.FIRST_DAY)) else ("rest_days",),
        opening=_of_schedule,
    ),
)
