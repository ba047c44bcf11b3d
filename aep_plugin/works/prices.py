"""Reads rates, and prices a bill with the user's or the built-in ones."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..core import fields as f
from ..core.api import N_, Field, InputError, Inputs, Progress, Table, first_known, tr
from ..core.built_in import built_in_table
from ..core.cells import as_cells
from ..core.declarations import TABLE, CriteriaSet, LayerInput
from ..core.kinds import NodeKind
from ..core.rates import Key, Rate
from ..core.resources import RESOURCES
from ..core.sheets import read_sheet
from ..core.standard import CATALOGUE
from ..core.text import name_key
from . import fields as w
from .bill import BillLine, Estimate, PriceCriteria, priced
from .items import ITEMS, spellings

PRICES = LayerInput(
    "PRICES",
    N_("Price table"),
    TABLE,
    (*w.KEY, w.PRICE, w.DESCRIPTION, w.UNIT, w.QUANTITY),
    help=N_("A bill with your prices filled in will do. Left out, indicative prices are used."),
)
PRICING = CriteriaSet(PriceCriteria, "prices")
_EURO = ("", "EUR", "EURO", "EUROS", "€")


def read_keys(table: Table) -> list[Key | None]:
    """A row with no item, such as a title or a total, has no key."""
    columns = [as_cells(field, table[field]) for field in w.KEY]
    if not table.has(w.ITEM):
        table.required(w.ITEM)
    return [Key(*cells) if cells[0] else None for cells in zip(*columns)]


def read_rates(table: Table, value: Field) -> list[Rate]:
    keys, values = read_keys(table), table[value]
    if not table.has(value):
        table.required(value)
    rated = {row: key for row, key in enumerate(keys) if key and np.isfinite(values[row])}
    _check_units(table, rated)
    is_price = value is w.PRICE
    return [
        Rate(key, values[row], table.name, row, is_price and ITEMS[key.item].priced_by_size)
        for row, key in rated.items()
    ]


def _check_units(table: Table, keys: Mapping[int, Key]) -> None:
    """A price by the metre must never be multiplied by cubic metres."""
    for row, key in keys.items():
        typed, unit = table[w.UNIT][row], ITEMS[key.item].unit
        if typed and key.item != "other" and name_key(typed) not in spellings(unit):
            text = N_("{item} is measured in {unit}, not {typed}. Convert this row to that unit.")
            words = {"item": key.item, "unit": tr(unit), "typed": typed}
            raise InputError("other_unit", text, table.name, row, **words)


def estimate(given: Inputs, lines: Sequence[BillLine], is_sewer: bool = False) -> Estimate:
    """Built-in prices fill a price table's gaps only if asked, since its currency may be any."""
    criteria, own = given.criteria(PriceCriteria), given.get(PRICES)
    catalogue = _pipe_rates(given[CATALOGUE]) if given.get(CATALOGUE) else []
    # A line may bring its maker's price, which only the price table overrules.
    makers = [Rate(one.key, one.price, exact_size=True) for one in lines if one.price >= 0]
    rates, others = [], []
    if own is not None:
        rates = _few_rates(own) if criteria.fill_gaps else read_rates(given[PRICES], w.PRICE)
        others = _other_lines(own)
    found = priced(lines, rates, catalogue, makers)
    estimate = Estimate(
        [*found, *others], criteria.tax_pct, criteria.currency, False, criteria.contingency_pct
    )
    has_gaps = any(np.isnan(line.price) for line in found)
    if own is not None and not (criteria.fill_gaps and has_gaps):
        return estimate
    if criteria.currency.strip().upper() not in _EURO and criteria.per_euro is None:
        text = N_("the built-in prices are in euros, and are not used. Give PRICES or PER_EURO.")
        given.progress.warn("not_euros", text)
        return estimate
    text = N_("the built-in prices are only indicative. Give your own in PRICES.")
    given.progress.warn("indicative_prices", text)
    if (catalogue or own) and not criteria.currency and criteria.per_euro is None:
        text = N_("its prices are added to built-in ones as euros. Set CURRENCY and PER_EURO.")
        given.progress.warn("catalogue_in_euros", text, (PRICES if own else CATALOGUE).name)
    found = priced(lines, rates, catalogue, makers, *_built_in(criteria, is_sewer, given.progress))
    currency = criteria.currency or ("" if criteria.per_euro else "EUR")
    return Estimate([*found, *others], criteria.tax_pct, currency, True, criteria.contingency_pct)


def _few_rates(prices: Table) -> list[Rate]:
    """Reads a table that may hold no price at all.

    A row with a description is a line of a bill, so its price does not pass to smaller sizes.
    """
    rates = read_rates(prices, w.PRICE) if prices.has(w.PRICE) else []
    if len(prices) and w.PRICE not in prices and prices.column_of(w.PRICE) is None:
        prices.required(w.PRICE)
    return [replace(r, exact_size=True) if prices[w.DESCRIPTION][r.row] else r for r in rates]


def _built_in(criteria: PriceCriteria, is_sewer: bool, progress: Progress) -> list[list[Rate]]:
    """Gives the built-in prices in the user's currency."""
    prices = built_in_table(PRICES.name, "norms/prices.csv", PRICES.fields, progress)
    tables = [read_rates(prices, w.PRICE)]
    for path in sorted((RESOURCES / "catalogues").glob("*.csv")):
        table = read_sheet(path.stem, path.name, path, CATALOGUE.fields, progress)
        rates = _pipe_rates(table, ("egg",) if "egg" in path.stem else ("pipe",))
        if path.stem == "sewer_rising":
            # A sewer's main is priced as in its design, and so is one that states no class.
            tables.insert(1, rates if is_sewer else [])
            rates = [replace(rate, key=replace(rate.key, pn_bar=None)) for rate in rates]
        tables.append(rates)
    return [
        [
            replace(rate, value=round(rate.value * (criteria.per_euro or 1), 2))
            for rate in rates
            if criteria.fill_gaps or rate.key.item != NodeKind.LIFT
        ]
        for rates in tables
    ]


def _pipe_rates(catalogue: Table, items: Sequence[str] = ("pipe", "egg")) -> list[Rate]:
    sizes = first_known(catalogue[f.DN], catalogue[f.OUTER_MM], catalogue[f.DIAM_MM])
    if np.isnan(sizes).any():
        catalogue.required(f.DIAM_MM, np.flatnonzero(np.isnan(sizes)))
    classes = as_cells(f.PN_BAR, catalogue[f.PN_BAR])
    rows = zip(sizes, catalogue[f.MATERIAL], classes, catalogue.required(f.PRICE))
    return [
        Rate(Key(item, size, material, pn_bar), price, catalogue.name, row, exact_size=True)
        for row, (size, material, pn_bar, price) in enumerate(rows)
        for item in items
    ]


def _other_lines(prices: Table) -> list[BillLine]:
    """Gives the lines that the user adds to the bill, each with its own quantity."""
    rows = np.flatnonzero(prices[w.ITEM] == "other")
    if len(rows) == 0:
        return []
    columns = (w.DESCRIPTION, w.UNIT, w.QUANTITY, w.PRICE)
    prices.required(w.QUANTITY, rows)
    return [
        BillLine(Key("other"), text or tr("Other item"), unit or "", quantity, price)
        for text, unit, quantity, price in zip(*(prices[each][rows] for each in columns))
    ]
