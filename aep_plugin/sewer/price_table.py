"""The prices that a sewer design takes from the bill's price table."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..core import fields as f
from ..core.api import N_, Floats, Inputs, Ints, Table, Texts
from ..core.built_in import built_in_table
from ..core.cells import as_cells
from ..core.declarations import TABLE, LayerInput
from ..core.rates import Key, Rate, rate_of
from ..core.text import name_key
from .price_fields import ITEM_TEXT, PRICE, SIZE, UPTO_M, SewerItem
from .street_works import Paving

SEWER_PRICES = LayerInput(
    "PRICES",
    N_("Price table"),
    TABLE,
    (ITEM_TEXT, SIZE, f.MATERIAL, UPTO_M, PRICE),
    advanced=True,
    help=N_(
        "The bill's table. Its items sewer and sewer_manhole, by size and upto_m, replace the "
        "prices of pipes, digging and manholes. Shoring, paving and connections are read too."
    ),
)
_ITEMS = {name_key(word): item for item in SewerItem for word in (item, *item.synonyms)}


@dataclass(frozen=True, eq=False)
class PriceTable:
    """`own` are the user's rates, which win over the `usual` ones."""

    own: Sequence[Rate] = ()
    usual: Sequence[Rate] = ()
    _bands: dict[Key, tuple[Floats, Floats]] = field(default_factory=dict, init=False, repr=False)

    def paving(self, paving: Paving) -> float:
        return 0.0 if paving is Paving.NONE else self.price(SewerItem.PAVING, paving)

    def price(self, item: SewerItem, material: str | None = None) -> float:
        """An item that the design does not use has no rate, and costs nothing."""
        found = rate_of(Key(item, material=material), self.own, self.usual)
        return 0.0 if math.isnan(found) else found

    def has(self, item: SewerItem) -> bool:
        return any(rate.key.item == item for rate in self.own)

    def bands(self, item: SewerItem, dn: float, material: str | None) -> tuple[Floats, Floats]:
        """Gives the rising depths up to which a size is priced, and its price up to each."""
        key = Key(item, round(float(dn), 1), material)
        if key not in self._bands:
            rates = [r for r in self.own if r.covers(replace(key, depth_m=r.key.depth_m))]
            limits = sorted({rate.key.depth_m or math.inf for rate in rates})
            prices = [rate_of(replace(key, depth_m=limit), rates) for limit in limits]
            self._bands[key] = np.array(limits), np.array(prices)
        return self._bands[key]


def sewer_item(word: str | None) -> SewerItem | None:
    return _ITEMS.get(name_key(word or ""))


def own_prices(table: Table | None) -> PriceTable:
    return PriceTable(_rates(table) if table is not None and table.has(ITEM_TEXT) else ())


def read_price_table(given: Inputs, used: Sequence[Key]) -> PriceTable:
    """Adds the built-in price of each item `used` that the user's table lacks."""
    if (table := given.get(SEWER_PRICES)) and not table.has(ITEM_TEXT):
        table.required(ITEM_TEXT)
    own = own_prices(table).own
    if own:
        given.currency.note_own_prices()
    lacking = [key for key in used if math.isnan(rate_of(key, own))]
    if not lacking:
        return PriceTable(own)
    table = built_in_table("USUAL_PRICES", "norms/prices.csv", SEWER_PRICES.fields, given.progress)
    euros = _rates(table)
    prices = given.currency.from_euros(np.array([rate_of(key, euros) for key in lacking]), "PRICES")
    return PriceTable(own, [Rate(key, round(price, 2)) for key, price in zip(lacking, prices)])


def _rates(table: Table) -> list[Rate]:
    items = [sewer_item(word) for word in table[ITEM_TEXT]]
    sizes, materials, depths, prices = (
        as_cells(each, table[each]) for each in (SIZE, f.MATERIAL, UPTO_M, PRICE)
    )
    return [
        Rate(
            Key(item, sizes[row], materials[row], None, depths[row]),
            prices[row],
            table.name,
            row,
            item is SewerItem.SEWER,
        )
        for row, item in enumerate(items)
        if item and prices[row] is not None
    ]


class DepthPrices:
    """The table's prices of one item, for each of some sizes and for any depth."""

    def __init__(self, table: PriceTable, item: SewerItem, dn: Floats, material: Texts) -> None:
        bands = [table.bands(item, *size) for size in zip(np.nan_to_num(dn), material)]
        self.is_listed = np.array([len(limits) > 0 for limits, _ in bands], dtype=bool)
        self._limits = np.unique(np.concatenate([[np.inf], *(limits for limits, _ in bands)]))
        self._price, self._upto_m = np.full((2, len(bands), len(self._limits)), np.nan)
        for size in np.flatnonzero(self.is_listed):
            limits, prices = bands[size]
            band = np.minimum(np.searchsorted(limits, self._limits), len(limits) - 1)
            self._price[size], self._upto_m[size] = prices[band], limits[band]

    def upto_m(self, size: Ints, depth_m: Floats) -> Floats:
        """Gives the limit of each depth's band. Below the table it is less than the depth."""
        return self._upto_m[size, self._band(depth_m)]

    def price(self, size: Ints, depth_m: Floats) -> Floats:
        """Below the table's deepest band, that band's price grows in step with the depth."""
        place = size, self._band(depth_m)
        return self._price[place] * np.maximum(depth_m.round(6) / self._upto_m[place], 1)

    def _band(self, depth_m: Floats) -> Ints:
        return np.searchsorted(self._limits[:-1], depth_m.round(6))
