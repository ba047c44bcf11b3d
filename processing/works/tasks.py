"""Reads the tasks of a schedule: from the user's table, or from a bill and daily outputs."""

from __future__ import annotations

import math
import re
from collections import Counter

import numpy as np

from ...aep_plugin.i18n import N_
from ...aep_plugin.problems import InputError
from ...aep_plugin.works.bill import rate_of
from ...aep_plugin.works.programme import CrewCriteria, usual_tasks
from ...aep_plugin.works.schedule import TASKS, Task
from ..fields import works as w
from ..fields.field import Field
from ..job import Job
from ..reading.table import Table
from ..settings import RESULT
from .prices import read_keys, read_rates

_NONE = ("-", "–", "—", "/")


def read_tasks(job: Job) -> list[Task]:
    if job.is_set(TASKS) == job.is_set("BILL"):
        text = N_("give either a table of tasks in TASKS, or a bill of quantities in BILL.")
        raise InputError("tasks_or_bill", text)
    return _listed(job.required_table(TASKS)) if job.is_set(TASKS) else _from_bill(job)


def _listed(table: Table) -> list[Task]:
    codes = table.required(w.TASK_ID)
    count = Counter(codes)
    if repeated := [row for row, code in enumerate(codes) if count[code] > 1]:
        text = N_("two tasks are called {code}. Rename one.")
        raise InputError("repeated_task", text, TASKS, repeated, code=codes[repeated[0]])
    if len(table) > 1 and not (table.has(w.AFTER) or table.has(w.TRAILS)):
        text = N_("no task waits for another, so all start at once. Fill the column after.")
        table.log.warn("no_links", text, TASKS)
    columns = (
        codes,
        [name or "" for name in table.texts(w.TASK_NAME)],
        table.required(w.DAYS),
        _links(table, w.AFTER),
        _links(table, w.TRAILS),
        np.nan_to_num(table.numbers(w.LAG_DAYS)),
    )
    return [Task(*cells) for cells in zip(*columns)]


def _links(table: Table, field: Field) -> list[list[int]]:
    row_of = {code: row for row, code in enumerate(table.texts(w.TASK_ID))}
    links = []
    for row, text in enumerate(table.texts(field)):
        codes = [text or ""]
        # An id may itself hold a space, so only what is not an id is parted further.
        for marks in (";", ",", r"[\s+]+"):
            parted = ([code] if code in row_of else re.split(marks, code) for code in codes)
            codes = [part.strip() for parts in parted for part in parts if part.strip()]
        if unknown := [code for code in codes if code not in row_of and code not in _NONE]:
            text = N_("{field} names {code}, which is not a task. Correct it.")
            raise InputError("unknown_task", text, TASKS, row, field=field.name, code=unknown[0])
        links.append([row_of[code] for code in codes if code in row_of])
    return links


def _from_bill(job: Job) -> list[Task]:
    bill = job.required_table("BILL")
    keys = {row: key for row, key in enumerate(read_keys(bill)) if key}
    rows = np.array(list(keys))
    own = read_rates(job.required_table("RATES"), w.PER_DAY) if job.is_set("RATES") else []
    usual = job.table_or("USUAL_RATES", "norms/daily_outputs.csv", job.layers["RATES"].fields)
    rates = (own, read_rates(usual, w.PER_DAY))
    per_day = np.array([rate_of(key, *rates) for key in keys.values()])
    if any(math.isnan(rate_of(key, own)) for key in keys.values()):
        text = N_(
            "built-in daily outputs are used, which are only indicative. Give yours in RATES."
        )
        job.log.warn("indicative_rates", text)
    if np.isnan(per_day).any():
        text = N_("this item has no daily output, and the schedule leaves it out. Add it to RATES.")
        job.log.warn("no_rate", text, bill.name, rows[np.isnan(per_day)])
    quantity = bill.required(w.QUANTITY, rows)[rows]
    items = [key.item for key in keys.values()]
    work = {
        w.DESCRIPTION.name: [
            text or item for text, item in zip(bill.texts(w.DESCRIPTION)[rows], items)
        ],
        w.UNIT.name: bill.texts(w.UNIT)[rows],
        w.QUANTITY.name: quantity,
        w.PER_DAY.name: per_day,
    }
    job.record.put_all(f"{RESULT}.work", work)
    return usual_tasks(items, np.nan_to_num(quantity / per_day), job.criteria(CrewCriteria))
