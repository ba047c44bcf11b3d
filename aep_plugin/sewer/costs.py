"""What the parts of a sewer cost, for choosing between designs."""

import numpy as np

from ..core.arrays import Bools, Floats, first_known
from ..core.catalogue import Catalogue
from ..terrain.traces import Traces
from .criteria import DesignCriteria

_WORKING_ROOM_M = 0.3
_BED_M = 0.15
_EGG_WIDTH = 2 / 3


def trench_width(sizes: Catalogue, egg: Bools) -> Floats:
    outer_m = first_known(sizes.outer_mm, sizes.dn, sizes.diam_mm) / 1000
    return outer_m * np.where(egg, _EGG_WIDTH, 1) + 2 * _WORKING_ROOM_M


def laid_length(length_m: Floats, fixed: Bools, fall_m: Floats) -> Floats:
    """Gives a straight pipe's length along its slope. A fixed length stands as given."""
    return np.where(fixed | np.isnan(fall_m), length_m, np.hypot(length_m, fall_m))


def laying_cost(
    price: Floats, width_m: Floats, mean_depth_m: Floats, prices: DesignCriteria
) -> Floats:
    """Gives the cost of a metre of pipe in its trench, with the invert at this mean depth."""
    dug_m = np.maximum(mean_depth_m + _BED_M, 0)
    dearer = 1 + prices.deep_digging_pct / 100 * dug_m
    return price + width_m * dug_m * prices.digging_price * dearer


def manhole_cost(depth_m: Floats, prices: DesignCriteria) -> Floats:
    return prices.manhole_price + prices.shaft_price * np.maximum(depth_m, 0)


def lift_cost(flow_m3s: Floats, prices: DesignCriteria) -> Floats:
    return prices.lift_price + prices.lift_flow_price * 1000 * flow_m3s


def mean_level(ground: Traces) -> Floats:
    steps = np.maximum(np.diff(ground.fraction), 0)
    middles = (ground.values[1:] + ground.values[:-1]) / 2
    return np.bincount(ground.owner[1:], np.where(steps > 0, steps * middles, 0), len(ground))
