"""Reads the tasks of a schedule: from the user's table, or from a bill and daily outputs."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..core.declarations import TablesInput
from ..core.field import Field
from ..core.i18n import N_
from ..core.job import Job
from ..core.problems import InputError
from ..core.settings import RESULT
from ..core.table import Table
from ..core.totals import without_totals
from . import fields as w
from .bill import rate_of
from .items import ITEMS
from .prices import read_keys, read_rates
from .programme import CrewCriteria, usual_tasks
from .schedule import TASKS, Task

_NONE = ("-", "–", "—", "/")
_OF_A_BILL = (*w.KEY, w.DESCRIPTION, w.UNIT, w.QUANTITY)
BILL = TablesInput("BILL", N_("Or bills of quantities"), N_("Bill"), _OF_A_BILL)


class _Work(NamedTuple):
    item: str
    name: str
    unit: str | None
    per_day: float


def read_tasks(job: Job) -> list[Task]:
    if job.is_set(TASKS) == job.is_set("BILL"):
        text = N_("give either a table of tasks in TASKS, or a bill of quantities in BILL.")
        raise InputError("tasks_or_bill", text)
    return _listed(job.required_table(TASKS)) if job.is_set(TASKS) else _from_bills(job)


def _listed(table: Table) -> list[Task]:
    table = without_totals(table, w.TASK_ID, w.TASK_NAME)
    codes = table.required(w.TASK_ID)
    count = Counter(codes)
    if repeated := [row for row, code in enumerate(codes) if count[code] > 1]:
        text = N_("two tasks are called {code}. Rename one.")
        raise InputError("repeated_task", text, TASKS, repeated, code=codes[repeated[0]])
    if len(table) > 1 and not (table.has(w.AFTER) or table.has(w.TRAILS)):
        text = N_("no task waits for another, so all start at once. Fill the column after.")
        table.progress.warn("no_links", text, TASKS)
    columns = (
        codes,
        [name or "" for name in table[w.TASK_NAME]],
        table.required(w.DAYS),
        _links(table, w.AFTER),
        _links(table, w.TRAILS),
        np.nan_to_num(table[w.LAG_DAYS]),
    )
    return [Task(*cells) for cells in zip(*columns)]


def _links(table: Table, field: Field) -> list[list[int]]:
    row_of = {code: row for row, code in enumerate(table[w.TASK_ID])}
    links = []
    for row, text in enumerate(table[field]):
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


def _from_bills(job: Job) -> list[Task]:
    own = read_rates(job.required_table("RATES"), w.PER_DAY) if job.is_set("RATES") else []
    usual = job.table_or("USUAL_RATES", "norms/daily_outputs.csv", job.layers["RATES"].fields)
    rates = (own, read_rates(usual, w.PER_DAY))
    work: dict[_Work, float] = defaultdict(float)
    is_indicative = False
    for bill in _bills(job):
        keys = {row: key for row, key in enumerate(read_keys(bill)) if key}
        quantity = bill.required(w.QUANTITY, np.array(list(keys)))
        per_day = {row: rate_of(key, *rates) for row, key in keys.items()}
        if unrated := [row for row in keys if math.isnan(per_day[row])]:
            text = N_(
                "this item has no daily output, and the schedule leaves it out. Add it to RATES."
            )
            job.log.warn("no_rate", text, bill.name, unrated)
        for row in (row for row in keys if row not in unrated):
            item, unit = keys[row].item, bill[w.UNIT][row]
            name = bill[w.DESCRIPTION][row] or item
            work[_Work(item, name, unit, per_day[row])] += quantity[row]
            is_indicative |= math.isnan(rate_of(keys[row], own))
    if is_indicative:
        text = N_(
            "built-in daily outputs are used, which are only indicative. Give yours in RATES."
        )
        job.log.warn("indicative_rates", text)
    lines = sorted(work, key=lambda line: list(ITEMS).index(line.item))
    columns = {
        w.DESCRIPTION.name: [line.name for line in lines],
        w.UNIT.name: [line.unit for line in lines],
        w.QUANTITY.name: [work[line] for line in lines],
        w.PER_DAY.name: [line.per_day for line in lines],
    }
    job.record.put_all(f"{RESULT}.work", columns)
    crew_days = np.array([work[line] / line.per_day for line in lines])
    return usual_tasks([line.item for line in lines], crew_days, job.criteria(CrewCriteria))


def _bills(job: Job) -> Iterator[Table]:
    bills = job.given[BILL]
    job.record.put(RESULT, "bills", [bill.source.origins[0].title for bill in bills])
    yield from bills
