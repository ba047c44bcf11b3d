"""The critical path through a set of tasks. Times are working days from the start of the works."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

import numpy as np

from ..core.api import N_, Bools, Floats, InputError, Progress
from ..core.declarations import TABLE, LayerInput
from . import fields as w

_TASK_FIELDS = (w.TASK_ID, w.TASK_NAME, w.DAYS, w.AFTER, w.TRAILS, w.LAG_DAYS)
TASKS = LayerInput("TASKS", N_("Tasks"), TABLE, _TASK_FIELDS)
_NO_FLOAT_DAYS = 1e-6


@dataclass(frozen=True)
class Task:
    """A task starts `lag` days after the tasks `after` have ended.

    It works behind the tasks that it `trails`: its start and its end are both `lag` days or more
    after theirs. Tasks are named by their position.
    """

    code: str
    name: str
    days: float
    after: Sequence[int] = ()
    trails: Sequence[int] = ()
    lag: float = 0.0
    crews: int | None = None  # These two are known only for a task that was made from a bill.
    crew_days: float | None = None


@dataclass(frozen=True)
class Schedule:
    days: Floats
    early_start: Floats
    total_float: Floats  # A delay of this much does not move the end of the works.
    free_float: Floats  # A delay of this much moves no other task.

    @property
    def early_end(self) -> Floats:
        return self.early_start + self.days

    @property
    def duration(self) -> float:
        return float(self.early_end.max())

    @property
    def critical(self) -> Bools:
        return self.total_float < _NO_FLOAT_DAYS


def critical_path(tasks: Sequence[Task], progress: Progress) -> Schedule:
    days = np.array([task.days for task in tasks], dtype=float)
    links = [_links(task, days) for task in tasks]
    order = _in_order(tasks)
    early = np.zeros(len(tasks))
    for task in order:
        progress.step()
        early[task] = max([0, *(early[before] + gap for before, gap in links[task])])
    late = (early + days).max() - days
    free = late - early
    for task in reversed(order):
        for before, gap in links[task]:
            late[before] = min(late[before], late[task] - gap)
            free[before] = min(free[before], early[task] - gap - early[before])
    return Schedule(days, early, np.round(late - early, 9) + 0.0, np.round(free, 9) + 0.0)


def _links(task: Task, days: Floats) -> list[tuple[int, float]]:
    """Gives each task before this one, and the least time from its start to this one's."""
    return [
        *((before, days[before] + task.lag) for before in task.after),
        *((before, max(days[before] - task.days, 0) + task.lag) for before in task.trails),
    ]


def _in_order(tasks: Sequence[Task]) -> list[int]:
    before = {row: (*task.after, *task.trails) for row, task in enumerate(tasks)}
    try:
        return list(TopologicalSorter(before).static_order())
    except CycleError as error:
        loop = error.args[1]
        text = N_("these tasks wait for one another in a loop: {loop}. Remove one of the links.")
        codes = " → ".join(tasks[row].code for row in loop)
        raise InputError("task_loop", text, TASKS.name, loop, loop=codes) from None
