"""The estimate in the note: each run's bill, and their sum."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from ...core.i18n import N_, tr
from ...core.note.blocks import Block, Column, Grid, Heading, Paragraph
from ...core.note.chapter import RecordedRun
from ...core.words import money
from .. import fields as w
from ..bill_table import COST, TAX, TOTAL

_SCHEDULED = (w.DESCRIPTION, w.UNIT, w.QUANTITY)
# Each of these is in the estimate if a bill has one of its items.
_OFTEN_LEFT_OUT = (
    (N_("service connections"), ("connection", "house_connection", "standpost")),
    (N_("road surfaces"), ("paving",)),
    (N_("shoring"), ("shoring",)),
    (N_("wells, rock, dewatering, land and fees"), ()),
)


def bill_sentence(run: RecordedRun) -> list[str]:
    text, cost = (
        tr("The works are estimated at {cost} before tax and contingencies."),
        run.number("cost"),
    )
    return [text.format(cost=money(cost, run.currency))] if np.isfinite(cost) else []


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
    rows = [(str(name), np.nansum(amount[part == name])) for name in dict.fromkeys(part[~unpriced])]
    sums = [(tr(COST.label), run.number("cost"))]
    sums += [(tr("Contingencies"), run.number("contingency"))] * (run.number("contingency") > 0)
    sums += [(tr(e.label), run.number(e.name.lower())) for e in (TAX, TOTAL) if run.number("tax")]
    if rows:
        labels, values = zip(*rows, *sums)
        yield Grid(
            _in_currency(tr("Estimate"), run.text("currency")),
            [Column(tr("Part"), labels), Column(tr(w.AMOUNT.alias), values, 2)],
            strong=np.arange(len(labels)) == len(rows),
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
    names = {"cost": COST.label, "contingency": N_("Contingencies"), "tax": TAX.label}
    for currency in dict.fromkeys(run.text("currency") for run, _ in billed):
        own = [(run, title) for run, title in billed if run.text("currency") == currency]
        sums = {label: np.array([run.number(n) for run, _ in own]) for n, label in names.items()}
        sums = {label: v for label, v in sums.items() if label == COST.label or np.nansum(v)}
        if len(sums) > 1:
            sums[N_("Whole cost")] = np.array([run.number("total") for run, _ in own])
        columns = [Column(tr(label), values, 0, total=True) for label, values in sums.items()]
        caption = tr("Partial estimate") if left_out else tr("Estimate of the whole study")
        chapters = Column(tr("Chapter"), [title for _, title in own])
        yield Grid(_in_currency(caption, currency), [chapters, *columns])
    yield from _unpriced(sum(run.number("unpriced") for run, _ in billed))
    if any(run.number("indicative") == 1 for run, _ in billed):
        yield Paragraph(tr("Built-in prices are used, which are only indicative."))
    if billed:
        items = {item for run, _ in billed for item in run.column("bill", w.ITEM)}
        lacking = [tr(text) for text, its in _OFTEN_LEFT_OUT if not items & set(its)]
        text = tr("Unless the price table adds them, the estimate leaves out: {list}.")
        yield Paragraph(text.format(list=", ".join(lacking)))


def price_schedule(runs: Sequence[RecordedRun]) -> Iterator[Block]:
    """Lists each item of the bills once, with room for a tenderer's price."""
    whole: dict[tuple[str, str], float] = defaultdict(float)
    for run in (run for run in runs if not run.doubt):
        for *key, quantity in zip(*(run.column("bill", c) for c in _SCHEDULED)):
            whole[key[0], key[1]] += quantity
    if whole:
        yield Heading(tr("Annex: price schedule, to be filled in"), 1, on_new_page=True)
        room = ["." * 24] * len(whole)
        columns = [
            Column(tr("No."), range(1, len(whole) + 1)),
            *(Column(tr(each.alias), cells) for each, cells in zip(_SCHEDULED, zip(*whole))),
            Column(tr(w.QUANTITY.alias), list(whole.values()), 2),
            Column(tr(w.PRICE.alias), room),
            Column(tr(w.AMOUNT.alias), room),
        ]
        yield Grid(tr("Price schedule"), columns)


def _in_currency(caption: str, currency: str) -> str:
    return f"{caption} ({currency})" if currency else caption


def _unpriced(count: float) -> Iterator[Block]:
    if count:
        text = tr("Unpriced items, not in the totals: {count}.")
        yield Paragraph(text.format(count=int(count)), alarm=True)
