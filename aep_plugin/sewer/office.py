"""Completes the criteria with what an office gives as tables: limits by size, and prices."""

from dataclasses import replace
from typing import TypeVar

import numpy as np

from ..core.api import N_, Floats, Inputs, Table, first_known
from ..core.catalogue import Catalogue
from ..core.rates import Key
from ..core.standard import CONSUMERS
from .criteria import DesignCriteria, SewerCriteria
from .loads import ServedTown
from .price_fields import SewerItem
from .price_table import SEWER_PRICES, read_price_table
from .size_limits import read_size_limits
from .street_works import PAVING, Paving

_Criteria = TypeVar("_Criteria", bound=SewerCriteria)


def with_office_rules(given: Inputs, criteria: _Criteria, town: ServedTown) -> _Criteria:
    first_year_pct = criteria.first_year_pct
    if first_year_pct is None and town.people_today:
        first_year_pct = min(100 * town.people_today / max(town.future.people, 1e-9), 100)
    return replace(criteria, limits=read_size_limits(given), first_year_pct=first_year_pct)


def with_office_prices(
    given: Inputs, criteria: DesignCriteria, streets: Table, catalogue: Catalogue
) -> DesignCriteria:
    pavings = {criteria.paving, *streets[PAVING]} - {None, Paving.NONE}
    used = [Key(SewerItem.PAVING, material=paving) for paving in sorted(pavings)]
    if criteria.shoring_depth_m is not None:
        used.append(Key(SewerItem.SHORING))
    if criteria.has_connections and CONSUMERS in given:
        used += map(Key, (SewerItem.CONNECTION, SewerItem.BOX, SewerItem.HOUSE_PUMP))
    criteria = replace(criteria, prices=read_price_table(given, used))
    _warn_of_gaps(given, criteria, catalogue)
    return criteria


def paving_prices(streets: Table, criteria: DesignCriteria) -> Floats:
    """Gives the price of each line's own surface, or NaN where it has none given."""
    price = {paving: criteria.prices.paving(paving) for paving in Paving}
    return np.array([price.get(paving, np.nan) for paving in streets[PAVING]])


def _warn_of_gaps(given: Inputs, criteria: DesignCriteria, catalogue: Catalogue) -> None:
    """A design would take to a size or a depth just because the table has no price for it."""
    sizes = catalogue.take(catalogue.diam_mm >= criteria.least_bore_mm)
    names = first_known(sizes.dn, sizes.outer_mm, sizes.diam_mm)
    for item in filter(criteria.prices.has, (SewerItem.SEWER, SewerItem.MANHOLE)):
        bands = [criteria.prices.bands(item, *size)[0] for size in zip(names, sizes.material)]
        deepest_m = np.array([limits.max(initial=0) for limits in bands])
        unlisted, shallow = deepest_m == 0, (deepest_m > 0) & (deepest_m < criteria.max_depth_m)
        gaps = {
            "size_not_priced": (
                unlisted,
                N_(
                    "it has no {item} of DN {sizes}, which is priced as if there were no table. "
                    "Add those rows, or take those sizes out of the catalogue."
                ),
            ),
            "depth_not_priced": (
                shallow,
                N_(
                    "{item} of DN {sizes} is not priced down to MAX_DEPTH_M. Below its last row, "
                    "the design raises the price in step with the depth, and a bill has none."
                ),
            ),
        }
        for kind, (lacking, text) in gaps.items():
            if lacking.any():
                listed = ", ".join(f"{name:g}" for name in names[lacking])
                given.progress.warn(kind, text, SEWER_PRICES.name, item=item, sizes=listed)
