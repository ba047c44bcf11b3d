"""A bill of quantities, and the rates that price it."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import SupportsFloat

from ..core.api import N_, criterion, tr
from ..core.currency import CurrencyCriteria
from ..core.rates import Key, Rate, rate_of
from .items import ITEMS


@dataclass(frozen=True)
class PriceCriteria(CurrencyCriteria):
    tax_pct: float = criterion(0.0, N_("Tax (%)"), 0, 100, advanced=False)
    contingency_pct: float = criterion(
        0.0,
        N_("Contingencies (%)"),
        0,
        100,
        help=N_("They are added to the whole bill, before the tax. They are no line of it."),
    )
    fill_gaps: bool = criterion(
        False,
        N_("Built-in prices fill the gaps of yours"),
        help=N_("Lift stations are then priced too, by their flow."),
    )


@dataclass(frozen=True)
class BillLine:
    key: Key
    text: str  # This is translated, as is the unit.
    unit: str
    quantity: float
    price: float = math.nan
    # With no rate of its own, a unit of the line costs so much of each of these other items.
    made_of: tuple[tuple[Key, float], ...] = ()

    @classmethod
    def of(cls, key: Key, quantity: SupportsFloat, detail: str = "") -> BillLine:
        item = ITEMS[key.item]
        text = tr("{item}: {detail}").format(item=tr(item.label), detail=detail)
        return cls(key, text if detail else tr(item.label), tr(item.unit), float(quantity))

    @property
    def amount(self) -> float:
        return self.quantity * self.price


@dataclass(frozen=True)
class Estimate:
    """The totals leave out the unpriced lines, and are NaN if no line has a price."""

    lines: Sequence[BillLine]
    tax_pct: float
    currency: str
    is_indicative: bool = False  # Some prices are the built-in ones.
    contingency_pct: float = 0.0

    @property
    def unpriced(self) -> list[BillLine]:
        return [line for line in self.lines if math.isnan(line.price)]

    @property
    def before_tax(self) -> float:
        amounts = [line.amount for line in self.lines if not math.isnan(line.price)]
        return math.fsum(amounts) if amounts or not self.lines else math.nan

    @property
    def contingency(self) -> float:
        return self.before_tax * self.contingency_pct / 100

    @property
    def tax(self) -> float:
        return (self.before_tax + self.contingency) * self.tax_pct / 100

    @property
    def total(self) -> float:
        return self.before_tax + self.contingency + self.tax


def priced(lines: Iterable[BillLine], *tables: Sequence[Rate]) -> list[BillLine]:
    """Prices the lines in the order of the bill, and drops those of no quantity.

    Quantities are rounded as they are printed, so that every line of a tender multiplies out.
    """
    order = list(ITEMS)
    # An item that two rules count is still one line.
    alike: dict[object, list[BillLine]] = defaultdict(list)
    for line in lines:
        alike[line.key, line.text, line.made_of].append(line)
    rounded = (
        replace(own[0], quantity=round(sum(line.quantity for line in own), 2))
        for own in alike.values()
    )
    kept = sorted(
        (one for one in rounded if one.quantity > 0), key=lambda one: order.index(one.key.item)
    )
    return [replace(line, price=_price_of(line, tables)) for line in kept]


def _price_of(line: BillLine, tables: Sequence[Sequence[Rate]]) -> float:
    price = rate_of(line.key, *tables)
    if math.isnan(price) and line.made_of:
        return round(math.fsum(part * rate_of(key, *tables) for key, part in line.made_of), 2)
    return price
