"""What the parts of a sewer cost, for choosing between designs."""

from typing import Any

import numpy as np

from ..core.arrays import Bools, Floats, first_known
from ..core.catalogue import Catalogue, wall_thickness_mm
from ..terrain.traces import Traces
from .criteria import DesignCriteria
from .price_fields import SewerItem
from .price_table import DepthPrices

_WORKING_ROOM_M = 0.3
_BED_M = 0.15
_EGG_WIDTH = 2 / 3


def trench_width(sizes: Catalogue, egg: Bools) -> Floats:
    outer_m = first_known(sizes.outer_mm, sizes.dn, sizes.diam_mm) / 1000
    return outer_m * np.where(egg, _EGG_WIDTH, 1) + 2 * _WORKING_ROOM_M


def laid_length(length_m: Floats, fixed: Bools, fall_m: Floats) -> Floats:
    """Gives a straight pipe's length along its slope. A fixed length stands as given."""
    return np.where(fixed | np.isnan(fall_m), length_m, np.hypot(length_m, fall_m))


class SizeCosts:
    """Prices pipes and manholes by their row of `sizes`, and by their depth to the invert."""

    def __init__(self, sizes: Catalogue, egg: Any, criteria: DesignCriteria) -> None:
        self._price, self._criteria, table = sizes.price, criteria, criteria.prices
        self._width_m = trench_width(sizes, egg)
        self._wall_m = wall_thickness_mm(sizes.diam_mm, sizes.outer_mm, sizes.wall_mm) / 1000
        names = first_known(sizes.dn, sizes.outer_mm, sizes.diam_mm), sizes.material
        self._pipes, self._manholes = (
            DepthPrices(table, item, *names) if table.has(item) else None
            for item in (SewerItem.SEWER, SewerItem.MANHOLE)
        )
        self._shoring = table.price(SewerItem.SHORING)
        self._paving = table.paving(criteria.paving)

    def metre(
        self, size: Any, depth_m: Floats, paving_price: Any = np.nan, rising: Any = False
    ) -> Floats:
        """Gives a metre of pipe in its trench of this mean depth, with its road surface."""
        criteria, width_m = self._criteria, self._width_m[size]
        dug_m = np.maximum(depth_m + _BED_M, 0)
        dearer = 1 + criteria.deep_digging_pct / 100 * dug_m
        cost = self._price[size] + width_m * dug_m * criteria.digging_price * dearer
        if self._pipes is not None:
            listed = self._pipes.is_listed[size] & np.logical_not(rising)
            cost = np.where(listed, self._pipes.price(size, depth_m), cost)
        if self._shoring:
            cost = cost + self._shoring * criteria.shored_m2(dug_m + self._wall_m[size])
        return cost + width_m * np.where(np.isnan(paving_price), self._paving, paving_price)

    def manhole(self, size: Any, depth_m: Floats) -> Floats:
        """Gives the manhole that a pipe of this size leaves."""
        cost = self._criteria.manhole_price + self._criteria.shaft_price * np.maximum(depth_m, 0)
        if self._manholes is None:
            return cost
        return np.where(self._manholes.is_listed[size], self._manholes.price(size, depth_m), cost)


def lift_cost(flow_m3s: Floats, prices: DesignCriteria) -> Floats:
    return prices.lift_price + prices.lift_flow_price * 1000 * flow_m3s


def mean_level(ground: Traces) -> Floats:
    steps = np.maximum(np.diff(ground.fraction), 0)
    middles = (ground.values[1:] + ground.values[:-1]) / 2
    return np.bincount(ground.owner[1:], np.where(steps > 0, steps * middles, 0), len(ground))
