"""The critical path of the works."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, Table, tr
from ...core.declarations import CriteriaSet, LayerOutput, Result
from ...core.standard import OUTPUT_CHART
from .. import fields as w
from ..charts import MOST_BARS, gantt_chart
from ..programme import Calendar, CrewCriteria
from ..schedule import TASKS, Schedule, Task, critical_path
from ..tasks import BILL, RATES, read_tasks

OUTPUT = LayerOutput("OUTPUT", N_("Schedule"))
DURATION_DAYS = Result("DURATION_DAYS", N_("Duration (working days)"))
CRITICAL_PATH = Result("CRITICAL_PATH", N_("Critical tasks"), str)


class ScheduleWorks(Step):
    title = N_("Schedule of the works")
    group = groups.DELIVER
    help = N_(
        "Finds the duration, the critical path and each task's floats, and draws a Gantt chart.\n\n"
        "Give a table of tasks: task_id, name, days, and in after the tasks that must end first. "
        "A task that works behind another, as laying follows digging, names it in trails, and "
        "keeps lag_days behind it.\n\n"
        "Or give one or more bills of quantities: the usual tasks are then made for them all, with "
        "durations from daily outputs. The result can be edited and given back as the table of "
        "tasks."
    )
    inputs = (TASKS, BILL, RATES, standard.SETTINGS)
    criteria = (CriteriaSet(CrewCriteria, "schedule"), CriteriaSet(Calendar, "schedule"))
    outputs = (OUTPUT, OUTPUT_CHART, standard.OUTPUT_SETTINGS, DURATION_DAYS, CRITICAL_PATH)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        tasks, found = read_tasks(given)
        calendar, schedule = given.criteria(Calendar), critical_path(tasks, progress)
        order = np.argsort(schedule.early_start, kind="stable")
        path = ", ".join(tasks[row].code for row in order if schedule.critical[row])
        found[DURATION_DAYS], found[CRITICAL_PATH] = schedule.duration, path
        line = tr("Duration: {days:g} working days. Critical tasks: {tasks}.")
        found.say(line.format(days=schedule.duration, tasks=path))
        found[OUTPUT] = _task_table(tasks, schedule)
        if calendar.start_date:
            first, last = calendar.dates(schedule.early_start, schedule.early_end)
            found[OUTPUT] |= {w.FIRST_DAY: first, w.LAST_DAY: last}
            found.say(tr("From {first} to {last}.").format(first=min(first), last=max(last)))
        found.record_table("tasks", found[OUTPUT])
        if any(task.crews for task in tasks):
            staff = {"crews": [t.crews or 0 for t in tasks]}
            found.record_figures("staff", **staff, crew_days=[t.crew_days or 0 for t in tasks])
        if given.wants(OUTPUT_CHART):
            if len(tasks) > MOST_BARS:
                text = N_("the chart shows only the {count} tasks with least float.")
                progress.warn("many_tasks", text, count=MOST_BARS)
            found[OUTPUT_CHART] = gantt_chart([f"{t.code} {t.name}" for t in tasks], schedule)
        return found


def _task_table(tasks: Sequence[Task], schedule: Schedule) -> Table:
    def named(rows: Sequence[int]) -> str | None:
        return "; ".join(tasks[row].code for row in rows) or None

    columns = {
        w.TASK_ID: [task.code for task in tasks],
        w.TASK_NAME: [task.name for task in tasks],
        w.DAYS: schedule.days,
        w.AFTER: [named(task.after) for task in tasks],
        w.TRAILS: [named(task.trails) for task in tasks],
        w.LAG_DAYS: [task.lag or None for task in tasks],
        w.EARLY_START: schedule.early_start,
        w.EARLY_END: schedule.early_end,
        w.LATE_START: schedule.early_start + schedule.total_float,
        w.LATE_END: schedule.early_end + schedule.total_float,
        w.TOTAL_FLOAT: schedule.total_float,
        w.FREE_FLOAT: schedule.free_float,
        w.CRITICAL: schedule.critical,
    }
    return Table(columns)
