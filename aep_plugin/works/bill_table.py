"""Writes an estimate: as a table, a workbook, results and lines of the summary."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ..core import fields as f
from ..core.cells import as_cells
from ..core.declarations import FileOutput, Result
from ..core.field import Field
from ..core.i18n import N_, tr
from ..core.job import Columns, Job, give_results, write_table
from ..core.problems import OK, InputError
from ..core.settings import RESULT
from ..core.words import listed, money
from . import fields as w
from .bill import Estimate
from .items import ITEMS
from .workbook import MOST_ROWS, Computed, Worksheet, workbook_bytes

WORKBOOK = FileOutput("OUTPUT_XLSX", N_("Workbook"), ("xlsx",))
TOTALS = (
    Result("COST", N_("Cost before tax")),
    Result("TAX", N_("Tax")),
    Result("TOTAL", N_("Cost with tax")),
    Result("UNPRICED", N_("Items with no price")),
)
UNPRICED = "unpriced"


def write_bill(
    job: Job, name: str, estimate: Estimate, details: Sequence[tuple[str, Columns]]
) -> None:
    """`details` are further sheets of the workbook, by name."""
    lines, unpriced = estimate.lines, estimate.unpriced
    columns = {
        w.PART: [tr(ITEMS[line.key.item].part) for line in lines],
        w.DESCRIPTION: [line.text for line in lines],
        w.UNIT: [line.unit for line in lines],
        w.QUANTITY: [line.quantity for line in lines],
        w.PRICE: [line.price for line in lines],
        w.AMOUNT: [line.amount for line in lines],
        w.ITEM: [line.key.item for line in lines],
        w.SIZE: [line.key.size for line in lines],
        f.MATERIAL: [line.key.material for line in lines],
        f.PN_BAR: [line.key.pn_bar for line in lines],
    }
    status = [UNPRICED if math.isnan(line.price) else OK for line in lines]
    write_table(job, name, "bill", {**columns, w.BILL_STATUS: status})
    totals = {"COST": estimate.before_tax, "TAX": estimate.tax, "TOTAL": estimate.total}
    give_results(job, {**totals, "UNPRICED": len(unpriced)})
    job.record.put(RESULT, "currency", estimate.currency)
    if job.wants(WORKBOOK.name):
        sheets = [_bill_sheet(columns, estimate), *(_sheet(*each) for each in details)]
        job.path(WORKBOOK.name).write_bytes(workbook_bytes(sheets, job.log))
    if len(unpriced) < len(lines):
        taxed = tr("Estimate: {cost} before tax, {total} with tax.")
        text = taxed if estimate.tax_pct else tr("Estimate: {cost} before tax.")
        cost, total = (money(totals[key], estimate.currency) for key in ("COST", "TOTAL"))
        job.summarise(text.format(cost=cost, total=total))
    if unpriced:
        text = N_("these items have no price, and the totals leave them out: {items}.")
        job.log.warn(UNPRICED, text, items=listed(len(unpriced), lambda i: f'"{unpriced[i].text}"'))
        job.summarise(tr("Unpriced items, not in the totals: {count}.").format(count=len(unpriced)))


def _sheet(name: str, columns: Columns) -> Worksheet:
    rows = list(zip(*(_cells(field, values) for field, values in columns.items())))
    if len(rows) >= MOST_ROWS:
        text = N_("a sheet holds {limit} rows at most. Split the job, or leave the workbook out.")
        raise InputError("too_many_rows", text, limit=MOST_ROWS)
    return Worksheet(name, [tr(field.alias) for field in columns], rows)


def _cells(field: Field, values: Any) -> list[Any]:
    """A size is a name, so it shows no decimals that it does not need."""
    cells = as_cells(field, values)
    if field not in (f.DN, w.SIZE, f.PN_BAR):
        return cells
    return [int(cell) if cell is not None and cell % 1 == 0 else cell for cell in cells]


def _bill_sheet(columns: Columns, estimate: Estimate) -> Worksheet:
    """Quantities are in column D, prices in E and amounts in F. A price typed in is counted."""
    sheet, word = _sheet(tr("Bill"), columns), tr("unpriced")
    rows = []
    for n, row in enumerate(sheet.rows, 2):
        amount = Computed(
            f'IF(ISNUMBER(E{n}),D{n}*E{n},"{word}")', word if row[5] is None else row[5]
        )
        rows.append([*row[:5], amount, *row[6:]])
    last = len(rows) + 1

    def total(
        label: str, formula: str, value: float, rate: Any = None, unit: Any = estimate.currency
    ) -> list[Any]:
        return [
            None,
            label,
            unit,
            None,
            rate,
            Computed(formula, word if math.isnan(value) else value),
        ]

    def if_priced(formula: str) -> str:
        return f'IF(COUNT(F2:F{last}),{formula},"{word}")'

    totals = [
        [None] * 6,
        total(tr("Cost before tax"), if_priced(f"SUM(F2:F{last})"), estimate.before_tax),
        total(
            tr("Tax (%)"), if_priced(f"F{last + 2}*E{last + 3}/100"), estimate.tax, estimate.tax_pct
        ),
        total(tr("Cost with tax"), if_priced(f"F{last + 2}+F{last + 3}"), estimate.total),
        total(
            tr("Items with no price, not in the totals"),
            f"{len(rows)}-COUNT(F2:F{last})",
            len(estimate.unpriced),
            unit=None,
        ),
    ]
    return Worksheet(sheet.name, sheet.header, rows, totals)
