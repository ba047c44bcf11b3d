"""One bill for everything that the study builds, and the prices that the user types on it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.i18n import N_, tr
from ..core.study import Concern
from ..core.table import Table
from ..works import fields as w
from . import fields as own
from . import layers
from .features import Feature, features_of
from .stored import StoredStudy, as_input
from .wiring import Wiring

_BILL_OUTPUT = {"quantities": "OUTPUT", "tankstructure": "OUTPUT_BILL"}
_OTHER = "other"
_PRICED = (
    layers.WATER_CATALOGUE,
    layers.MAIN_CATALOGUE,
    layers.SEWER_CATALOGUE,
    layers.PUMP_CURVES,
)
_OF_OTHER = (w.DESCRIPTION, w.UNIT, w.QUANTITY, w.PRICE)


def typed_prices(stored: StoredStudy) -> tuple[list[Feature], list[Concern]]:
    """Gives the user's price table, with any price typed on the bill and any line added to it."""
    prices, concerns = stored.features(layers.PRICES), []
    first_typed: dict[tuple[Any, ...], Any] = {}
    before = {
        each.number: each
        for each in features_of(stored.memory.written.get(layers.BILL.name, Table()))
    }
    for line in stored.features(layers.BILL):
        was = before.pop(line.number, None)
        edits = line.edits_since(was) if was else {}
        if was is None and line[w.QUANTITY] is not None:
            prices = _with(
                prices, {w.ITEM: _OTHER, **{field: line[field] for field in _OF_OTHER}}, ()
            )
        elif was is not None and was[w.ITEM] == _OTHER:
            if edits:
                old = [
                    p
                    for p in prices
                    if p[w.ITEM] == _OTHER and p[w.DESCRIPTION] == was[w.DESCRIPTION]
                ]
                prices = _with(
                    prices, {w.ITEM: _OTHER, **{field: line[field] for field in _OF_OTHER}}, old[:1]
                )
        elif was is not None:
            if w.PRICE.name in edits:
                key = {field: was[field] for field in w.KEY}
                old = [p for p in prices if all(p[field] == value for field, value in key.items())]
                # With its description, the price holds for this line and for no smaller size.
                typed = {w.DESCRIPTION: was[w.DESCRIPTION], w.PRICE: edits.pop(w.PRICE.name)}
                prices = _with(prices, {**key, **typed}, old)
                if first_typed.setdefault(tuple(key.values()), typed[w.PRICE]) != typed[w.PRICE]:
                    concerns.append(_priced_twice(was))
            if set(edits) - {w.AMOUNT.name} or (edits and line[w.PRICE] == was[w.PRICE]):
                concerns.append(_not_kept(was))
    for was in before.values():
        old = [
            p
            for p in prices
            if p[w.ITEM] == _OTHER == was[w.ITEM] and p[w.DESCRIPTION] == was[w.DESCRIPTION]
        ]
        prices = [each for each in prices if each not in old[:1]]
        concerns += [] if old else [_not_kept(was)]
    return prices, concerns


def unconverted(stored: StoredStudy, prices: Sequence[Feature], currency: str) -> list[Concern]:
    """Names the user's prices that were already there under another currency."""
    before = set(stored.memory.written.get(layers.BILL.name, Table())[own.CURRENCY]) - {currency}
    priced = [(layers.PRICES, prices), *((each, stored.features(each)) for each in _PRICED)]
    text = N_(
        "The currency was {old} and is now {new}, but the prices in {layer} are not converted. "
        "Check that they are in {new}."
    )
    return [
        Concern("prices_not_converted", tr(text).format(old=old, new=currency, layer=tr(of.title)))
        for old in before
        for of, rows in priced
        if any(each[w.PRICE] for each in rows)
    ]


def price_works(wiring: Wiring, prices: Sequence[Feature]) -> list[Table]:
    """Measures and prices each part. The user's further lines go into the last bill alone."""
    rates, bills = [each for each in prices if each[w.ITEM] != _OTHER], []
    for works in wiring.billed:
        has_others = works is wiring.billed[-1] and len(prices) > len(rates)
        table = as_input(layers.PRICES, prices if has_others else rates)
        about = tr("{works} and other items") if has_others else "{works}"
        title = tr("{works}: bill").format(works=works.title)
        values = {**works.values, "PRICES": table}
        run = wiring.run(
            f"bill {works.name}",
            title,
            works.step_id,
            values,
            works.after,
            works.part,
            about=about.format(works=works.title),
        )
        bill = run.tables[_BILL_OUTPUT[works.step_id]]
        part_of = np.where(bill[w.ITEM] == _OTHER, tr("Other items"), works.title)
        bills.append(Table({own.WORKS: part_of}) | bill)
    return bills


def whole_bill(bills: Sequence[Table], currency: str) -> Table:
    fields = bills[0].columns if bills else layers.BILL.fields
    columns = {field: np.concatenate([bill[field] for bill in bills] or [[]]) for field in fields}
    return Table(columns) | {own.CURRENCY: [currency] * sum(map(len, bills))}


def quantities_of(bill: Table) -> Table:
    """A schedule does not hang on prices, so it is given none."""
    return bill.only((*w.KEY, w.DESCRIPTION, w.UNIT, w.QUANTITY)).take(
        np.flatnonzero(bill[w.ITEM] != _OTHER)
    )


def _with(prices: Sequence[Feature], cells: dict, replaced: Sequence[Feature]) -> list[Feature]:
    """An emptied price only removes the row that held it."""
    number = max((each.number for each in prices), default=0) + 1
    kept = [each for each in prices if each not in replaced]
    is_empty = cells[w.PRICE] is None and cells[w.ITEM] != _OTHER
    return kept if is_empty else [*kept, Feature(None, {}, number) | cells]


def _priced_twice(line: Feature) -> Concern:
    text = N_(
        'Several prices were typed for "{name}". An item has one price in every part, so only '
        "the last in the bill is kept."
    )
    return Concern("edit_not_kept", tr(text).format(name=line[w.DESCRIPTION]))


def _not_kept(line: Feature) -> Concern:
    text = N_(
        'The change to "{name}" in the bill is not kept, because its quantity comes from the '
        "design. You may type a price, or add a line with its own quantity."
    )
    return Concern("edit_not_kept", tr(text).format(name=line[w.DESCRIPTION]))
