"""The estimate in the note: each run's bill, and their sum."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...core.i18n import tr
from ...core.note.blocks import Block, Column, Grid, Heading, Paragraph, facts
from ...core.note.chapter import RecordedRun
from .. import fields as w
from ..bill_table import COST, TAX, TOTAL, TOTALS


def bill(run: RecordedRun) -> Iterator[Block]:
    amount = run.column("bill", w.AMOUNT)
    part, unpriced = run.column("bill", w.PART), np.isnan(amount)
    amounts = np.where(unpriced, tr("unpriced"), amount.astype(object))
    columns = run.columns("bill", w.DESCRIPTION, w.UNIT, w.QUANTITY, w.PRICE)
    yield Heading(tr("Bill of quantities"))
    yield Grid(
        _in_currency(tr("Quantities and prices"), run.text("currency")),
        [*columns, Column(tr(w.AMOUNT.alias), amounts, 2)],
        alarm=unpriced,
    )
    parts = [(str(name), amount[part == name]) for name in dict.fromkeys(part[~unpriced])]
    yield facts(
        _in_currency(tr("Estimate"), run.text("currency")),
        *((name, np.nansum(own), 2) for name, own in parts),
        *((tr(each.label), run.number(each.name.lower()), 2) for each in (COST, TAX, TOTAL)),
    )
    yield from _unpriced(unpriced.sum())


def overall(
    runs: Sequence[RecordedRun], titles: Sequence[str], left_out: Sequence[str]
) -> Iterator[Block]:
    """Gives one table for each currency, since they do not add up.

    `left_out` has the chapters that design something which is in no bill.
    """
    billed = [(run, title) for run, title in zip(runs, titles) if len(run.column("bill", w.ITEM))]
    if billed:
        yield Heading(tr("Estimate"))
    if billed and left_out:
        text = tr(
            "This estimate is partial. It leaves out all or part of these chapters, which have no "
            "current bill: {chapters}."
        )
        yield Paragraph(text.format(chapters=tr("; ").join(left_out)), alarm=True)
    totals = (COST, TAX, TOTAL) if left_out else TOTALS
    for currency in dict.fromkeys(run.text("currency") for run, _ in billed):
        own = {title: run for run, title in billed if run.text("currency") == currency}
        sums = {t.label: np.array([r.number(t.name.lower()) for r in own.values()]) for t in totals}
        columns = [Column(tr(label), values, 0, total=True) for label, values in sums.items()]
        caption = tr("Partial estimate") if left_out else tr("Estimate of the whole study")
        yield Grid(_in_currency(caption, currency), [Column(tr("Chapter"), list(own)), *columns])
    yield from _unpriced(sum(run.number("unpriced") for run, _ in billed))
    if any(run.number("indicative") == 1 for run, _ in billed):
        yield Paragraph(tr("Built-in prices are used, which are only indicative."))
    if billed:
        text = tr(
            "Unless the price table adds them, the estimate leaves out service connections, "
            "wells, road surfaces, rock, shoring, dewatering, land, fees and contingencies."
        )
        yield Paragraph(text)


def _in_currency(caption: str, currency: str) -> str:
    return f"{caption} ({currency})" if currency else caption


def _unpriced(count: float) -> Iterator[Block]:
    if count:
        text = tr("Unpriced items, not in the totals: {count}.")
        yield Paragraph(text.format(count=int(count)), alarm=True)
