"""Reads the tasks of a schedule: from the user's table, or from a bill and daily outputs."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from ..core.api import N_, Field, InputError, Inputs, Outputs, Table
from ..core.built_in import built_in_table
from ..core.declarations import TABLE, LayerInput, TablesInput
from ..core.rates import rate_of
from ..core.totals import without_totals
from . import fields as w
from .items import ITEMS
from .prices import read_keys, read_rates
from .programme import CrewCriteria, usual_tasks
from .schedule import TASKS, Task

_NONE = ("-", "–", "—", "/")
_OF_A_BILL = (*w.KEY, w.DESCRIPTION, w.UNIT, w.QUANTITY)
BILL = TablesInput("BILL", N_("Or bills of quantities"), N_("Bill"), _OF_A_BILL)
RATES = LayerInput("RATES", N_("Daily outputs"), TABLE, (*w.KEY, w.UNIT, w.PER_DAY), advanced=True)


class _TaskWork(NamedTuple):
    item: str
    name: str
    unit: str | None
    per_day: float


def read_tasks(given: Inputs) -> tuple[list[Task], Outputs]:
    """Gives the tasks and, if they are made from bills, the note's record of the work."""
    if (TASKS in given) == (BILL in given):
        text = N_("give either a table of tasks in TASKS, or a bill of quantities in BILL.")
        raise InputError("tasks_or_bill", text)
    return (_listed(given[TASKS]), Outputs()) if TASKS in given else _from_bills(given)


def _listed(table: Table) -> list[Task]:
    table = without_totals(table, w.TASK_ID, w.TASK_NAME)
    codes = table.required(w.TASK_ID)
    count = Counter(codes)
    if repeated := [row for row, code in enumerate(codes) if count[code] > 1]:
        text = N_("two tasks are called {code}. Rename one.")
        raise InputError("repeated_task", text, table.name, repeated, code=codes[repeated[0]])
    if len(table) > 1 and not (table.has(w.AFTER) or table.has(w.TRAILS)):
        text = N_("no task waits for another, so all start at once. Fill the column after.")
        table.progress.warn("no_links", text, table.name)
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
            raise InputError(
                "unknown_task", text, table.name, row, field=field.name, code=unknown[0]
            )
        links.append([row_of[code] for code in codes if code in row_of])
    return links


def _from_bills(given: Inputs) -> tuple[list[Task], Outputs]:
    progress, found = given.progress, Outputs()
    own = read_rates(given[RATES], w.PER_DAY) if RATES in given else []
    usual = built_in_table("USUAL_RATES", "norms/daily_outputs.csv", RATES.fields, progress)
    rates = (own, read_rates(usual, w.PER_DAY))
    work: dict[_TaskWork, float] = defaultdict(float)
    is_indicative = False
    for bill in given[BILL]:
        keys = {row: key for row, key in enumerate(read_keys(bill)) if key}
        quantity = bill.required(w.QUANTITY, np.array(list(keys)))
        per_day = {row: rate_of(key, *rates) for row, key in keys.items()}
        if unrated := [row for row in keys if math.isnan(per_day[row])]:
            text = N_(
                "this item has no daily output, and the schedule leaves it out. Add it to RATES."
            )
            progress.warn("no_rate", text, bill.name, unrated)
        for row in (row for row in keys if row not in unrated):
            item, unit = keys[row].item, bill[w.UNIT][row]
            name = bill[w.DESCRIPTION][row] or item
            work[_TaskWork(item, name, unit, per_day[row])] += quantity[row]
            is_indicative |= math.isnan(rate_of(keys[row], own))
    if is_indicative:
        text = N_(
            "built-in daily outputs are used, which are only indicative. Give yours in RATES."
        )
        progress.warn("indicative_rates", text)
    lines = sorted(work, key=lambda line: list(ITEMS).index(line.item))
    columns = {
        w.DESCRIPTION: [line.name for line in lines],
        w.UNIT: [line.unit for line in lines],
        w.QUANTITY: [work[line] for line in lines],
        w.PER_DAY: [line.per_day for line in lines],
    }
    table, items = Table(columns), [line.item for line in lines]
    found.record_figures(bills=[bill.source.origins[0].title for bill in given[BILL]])
    found.record_table("work", table)
    crew_days = table[w.QUANTITY] / table[w.PER_DAY]
    return usual_tasks(items, crew_days, given.criteria(CrewCriteria)), found
