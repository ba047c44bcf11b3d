"""A bill of quantities, and the rates that price it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import SupportsFloat

from ..core.api import N_, InputError, criterion, tr
from ..core.currency import CurrencyCriteria
from ..core.text import name_key
from .items import ITEMS

_SAME_SIZE = 0.051


@dataclass(frozen=True)
class PriceCriteria(CurrencyCriteria):
    tax_pct: float = criterion(0.0, N_("Tax (%)"), 0, 100, advanced=False)
    fill_gaps: bool = criterion(
        False,
        N_("Built-in prices fill the gaps of yours"),
        help=N_("Lift stations are then priced too, by their flow."),
    )


@dataclass(frozen=True)
class Key:
    """`size` is a nominal size in mm, a depth in m, a station's kW or L/s, or a vessel's m³."""

    item: str
    size: float | None = None
    material: str | None = None
    pn_bar: float | None = None


@dataclass(frozen=True)
class BillLine:
    key: Key
    text: str  # This is translated, as is the unit.
    unit: str
    quantity: float
    price: float = math.nan

    @classmethod
    def of(cls, key: Key, quantity: SupportsFloat, detail: str = "") -> BillLine:
        item = ITEMS[key.item]
        text = tr("{item}: {detail}").format(item=tr(item.label), detail=detail)
        return cls(key, text if detail else tr(item.label), tr(item.unit), float(quantity))

    @property
    def amount(self) -> float:
        return self.quantity * self.price


@dataclass(frozen=True)
class Rate:
    """A price or a daily output. What its key leaves empty may be anything."""

    key: Key
    value: float
    table: str = ""
    row: int = 0
    exact_size: bool = False  # Otherwise it holds for every size up to its own.

    def covers(self, wanted: Key) -> bool:
        own = self.key
        if own.material and name_key(own.material) != name_key(wanted.material or ""):
            return False
        if own.item != wanted.item or own.pn_bar not in (None, wanted.pn_bar):
            return False
        if own.size is None or wanted.size is None:
            return own.size is None
        if self.exact_size:
            return abs(own.size - wanted.size) < _SAME_SIZE
        return wanted.size <= own.size + 1e-9

    @property
    def looseness(self) -> tuple[float, int]:
        size = math.inf if self.key.size is None else self.key.size
        return size, (self.key.material is None) + (self.key.pn_bar is None)


def rate_of(key: Key, *tables: Sequence[Rate]) -> float:
    """Gives the closest rate in the first table that has one, or NaN."""
    for rates in tables:
        fitting = sorted((r for r in rates if r.covers(key)), key=lambda rate: rate.looseness)
        closest = [rate for rate in fitting if rate.looseness == fitting[0].looseness]
        if len({rate.value for rate in closest}) > 1:
            text = N_("these rows give different values for one item, {item}. Keep only one.")
            rows = [rate.row for rate in closest]
            raise InputError("two_rates", text, closest[0].table, rows, item=key.item)
        if closest:
            return closest[0].value
    return math.nan


@dataclass(frozen=True)
class Estimate:
    """The totals leave out the unpriced lines, and are NaN if no line has a price."""

    lines: Sequence[BillLine]
    tax_pct: float
    currency: str
    is_indicative: bool = False  # Some prices are the built-in ones.

    @property
    def unpriced(self) -> list[BillLine]:
        return [line for line in self.lines if math.isnan(line.price)]

    @property
    def before_tax(self) -> float:
        amounts = [line.amount for line in self.lines if not math.isnan(line.price)]
        return math.fsum(amounts) if amounts or not self.lines else math.nan

    @property
    def tax(self) -> float:
        return self.before_tax * self.tax_pct / 100

    @property
    def total(self) -> float:
        return self.before_tax + self.tax


def priced(lines: Iterable[BillLine], *tables: Sequence[Rate]) -> list[BillLine]:
    """Prices the lines in the order of the bill, and drops those of no quantity.

    Quantities are rounded as they are printed, so that every line of a tender multiplies out.
    """
    order = list(ITEMS)
    rounded = (replace(line, quantity=round(line.quantity, 2)) for line in lines)
    kept = sorted(
        (one for one in rounded if one.quantity > 0), key=lambda one: order.index(one.key.item)
    )
    return [replace(line, price=rate_of(line.key, *tables)) for line in kept]
