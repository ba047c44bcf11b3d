"""Turns an estimate into a table, a workbook, results and lines of the summary."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from ..core import fields as f
from ..core.api import N_, Field, Inputs, Outputs, Progress, Table, tr
from ..core.cells import as_cells
from ..core.declarations import FileOutput, LayerOutput, Result
from ..core.note.lettering import material_name
from ..core.problems import OK, InputError
from ..core.words import listed, money
from . import fields as w
from .bill import BillLine, Estimate
from .items import ITEMS
from .workbook import MOST_ROWS, Computed, Worksheet, workbook_bytes

WORKBOOK = FileOutput("OUTPUT_XLSX", N_("Workbook"), ("xlsx",))
COST, TAX = Result("COST", N_("Cost before tax")), Result("TAX", N_("Tax"))
TOTAL = Result("TOTAL", N_("Cost with tax"))
UNPRICED = Result("UNPRICED", N_("Items with no price"))
TOTALS = (COST, TAX, TOTAL, UNPRICED)
_UNPRICED = "unpriced"


def bill_outputs(
    given: Inputs, output: LayerOutput, estimate: Estimate, title: str, details: Table
) -> Outputs:
    """`details` is the second sheet of the workbook, and `title` is its name."""
    lines, unpriced, bill = estimate.lines, estimate.unpriced, _bill(estimate.lines)
    status = [_UNPRICED if math.isnan(line.price) else OK for line in lines]
    found = Outputs({output: bill | {w.BILL_STATUS: status}})
    if estimate.is_indicative:
        found.record_figures(indicative=1)
    totals = (estimate.before_tax, estimate.tax, estimate.total, len(unpriced))
    found |= Outputs(dict(zip(TOTALS, totals)))
    found.record_table("bill", found[output])
    found.record_figures(currency=estimate.currency, contingency=estimate.contingency)
    if given.wants(WORKBOOK):
        if f.MATERIAL in details.columns:
            details |= {f.MATERIAL: [each and material_name(each) for each in details[f.MATERIAL]]}
        found[WORKBOOK] = bill_workbook(bill, estimate, given.progress, _sheet(title, details))
    if len(unpriced) < len(lines):
        taxed = tr("Estimate: {cost} before tax, {total} with tax.")
        text = taxed if estimate.tax_pct else tr("Estimate: {cost} before tax.")
        cost, total = (money(found[each], estimate.currency) for each in (COST, TOTAL))
        found.say(text.format(cost=cost, total=total))
    if unpriced:
        text = N_("these items have no price, and the totals leave them out: {items}.")
        items = listed(len(unpriced), lambda i: f'"{unpriced[i].text}"')
        given.progress.warn(_UNPRICED, text, items=items)
        found.say(tr("Unpriced items, not in the totals: {count}.").format(count=len(unpriced)))
    return found


def bill_workbook(bill: Table, estimate: Estimate, progress: Progress, *more: Worksheet) -> bytes:
    return workbook_bytes([_bill_sheet(bill, estimate), *more, _schedule_sheet(estimate)], progress)


def _bill(lines: Sequence[BillLine]) -> Table:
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
        w.UPTO_M: [line.key.depth_m for line in lines],
    }
    return Table(columns)


def _sheet(name: str, table: Table) -> Worksheet:
    rows = list(zip(*(_cells(field, table[field]) for field in table.columns)))
    if len(rows) >= MOST_ROWS:
        text = N_("a sheet holds {limit} rows at most. Split the job, or leave the workbook out.")
        raise InputError("too_many_rows", text, limit=MOST_ROWS)
    return Worksheet(name, [tr(field.alias) for field in table.columns], rows)


def _cells(field: Field, values: Any) -> list[Any]:
    """A size is a name, so it shows no decimals that it does not need."""
    cells = as_cells(field, values)
    if field not in (f.DN, w.SIZE, f.PN_BAR):
        return cells
    return [int(cell) if cell is not None and cell % 1 == 0 else cell for cell in cells]


def _bill_sheet(bill: Table, estimate: Estimate) -> Worksheet:
    """Quantities are in column D, prices in E and amounts in F. A price typed in is counted."""
    sheet, word = _sheet(tr("Bill"), bill), tr("unpriced")
    rows = []
    for n, row in enumerate(sheet.rows, 2):
        amount = Computed(
            f'IF(ISNUMBER(E{n}),D{n}*E{n},"{word}")', word if row[5] is None else row[5]
        )
        rows.append([*row[:5], amount, *row[6:]])
    last, currency = len(rows) + 1, estimate.currency

    def total(label: str, formula: str, value: float, rate: float | None = None) -> list[Any]:
        if_priced = f'IF(COUNT(F2:F{last}),{formula},"{word}")'
        amount = Computed(if_priced, word if math.isnan(value) else value)
        return [None, label, currency, None, rate, amount]

    left_out = Computed(f"{len(rows)}-COUNT(F2:F{last})", len(estimate.unpriced))
    totals: list[list[Any]] = [[None] * 6]
    totals.append(total(tr("Cost before tax"), f"SUM(F2:F{last})", estimate.before_tax))
    taxed, at = f"F{last + 2}", last + 3
    if rate := estimate.contingency_pct:
        totals.append(
            total(tr("Contingencies (%)"), f"{taxed}*E{at}/100", estimate.contingency, rate)
        )
        taxed, at = f"({taxed}+F{at})", at + 1
    totals += [
        total(tr("Tax (%)"), f"{taxed}*E{at}/100", estimate.tax, estimate.tax_pct),
        total(tr("Cost with tax"), f"{taxed}+F{at}", estimate.total),
        [None, tr("Items with no price, not in the totals"), None, None, None, left_out],
    ]
    return Worksheet(sheet.name, sheet.header, rows, totals, [tr(key.alias) for key in w.KEY])


def _schedule_sheet(estimate: Estimate) -> Worksheet:
    """Lists each item once with its whole quantity, and with no price, for a tenderer to fill."""
    whole: dict[tuple[str, str], float] = defaultdict(float)
    for line in estimate.lines:
        whole[line.text, line.unit] += line.quantity
    rows = [
        [n - 1, text, unit, round(quantity, 2), None, Computed(f"D{n}*E{n}", 0)]
        for n, ((text, unit), quantity) in enumerate(whole.items(), 2)
    ]
    fields = (w.DESCRIPTION, w.UNIT, w.QUANTITY, w.PRICE, w.AMOUNT)
    added = Computed(f"SUM(F2:F{len(rows) + 1})", 0)
    total = [None, tr("Cost before tax"), estimate.currency, None, None, added]
    return Worksheet(
        tr("Price schedule"), [tr("No."), *(tr(each.alias) for each in fields)], rows, [total]
    )
