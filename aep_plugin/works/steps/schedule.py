"""The critical path of the works."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core import groups, standard
from ...core.declarations import TABLE, CriteriaSet, LayerInput, LayerOutput, Result
from ...core.field import Field
from ...core.i18n import N_, tr
from ...core.job import Job, write_chart, write_table
from ...core.standard import OUTPUT_CHART
from ...core.step import Step
from .. import fields as w
from ..charts import MOST_BARS, gantt_chart
from ..programme import Calendar, CrewCriteria
from ..schedule import TASKS, Schedule, Task, critical_path
from ..tasks import BILL, read_tasks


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
    PARAMETERS = (
        LayerInput(
            TASKS,
            N_("Tasks"),
            TABLE,
            (w.TASK_ID, w.TASK_NAME, w.DAYS, w.AFTER, w.TRAILS, w.LAG_DAYS),
        ),
        BILL,
        LayerInput("RATES", N_("Daily outputs"), TABLE, (*w.KEY, w.UNIT, w.PER_DAY), advanced=True),
        CriteriaSet(CrewCriteria, "schedule"),
        CriteriaSet(Calendar, "schedule"),
        standard.SETTINGS,
        LayerOutput("OUTPUT", N_("Schedule")),
        OUTPUT_CHART,
        standard.OUTPUT_SETTINGS,
        Result("DURATION_DAYS", N_("Duration (working days)")),
        Result("CRITICAL_PATH", N_("Critical tasks"), str),
    )

    def execute(self, job: Job) -> None:
        tasks, calendar = read_tasks(job), job.criteria(Calendar)
        schedule = critical_path(tasks, job.log)
        columns = _columns(tasks, schedule)
        order = np.argsort(schedule.early_start, kind="stable")
        path = ", ".join(tasks[row].code for row in order if schedule.critical[row])
        job.result("DURATION_DAYS", schedule.duration)
        job.result("CRITICAL_PATH", path)
        line = tr("Duration: {days:g} working days. Critical tasks: {tasks}.")
        job.summarise(line.format(days=schedule.duration, tasks=path))
        if calendar.start_date:
            first, last = calendar.dates(schedule.early_start, schedule.early_end)
            columns.update({w.FIRST_DAY: first, w.LAST_DAY: last})
            job.summarise(tr("From {first} to {last}.").format(first=min(first), last=max(last)))
        write_table(job, "OUTPUT", "tasks", columns)
        if job.wants(OUTPUT_CHART.name):
            if len(tasks) > MOST_BARS:
                text = N_("the chart shows only the {count} tasks with least float.")
                job.log.warn("many_tasks", text, count=MOST_BARS)
            names = [f"{task.code} {task.name}" for task in tasks]
            write_chart(job, OUTPUT_CHART.name, gantt_chart(names, schedule))


def _columns(tasks: Sequence[Task], schedule: Schedule) -> dict[Field, Any]:
    def named(rows: Sequence[int]) -> str | None:
        return "; ".join(tasks[row].code for row in rows) or None

    return {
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
