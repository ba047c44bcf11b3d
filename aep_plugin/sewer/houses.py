"""The drain of each building, and whether it reaches its sewer by gravity."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
import shapely

from ..core.api import Bools, Floats, Ints
from ..terrain.network import Network
from .criteria import DesignCriteria, SewerCriteria
from .obstacles import Obstacles
from .price_fields import SewerItem
from .state import Sewer

_SAME_M = 1e-6
_DRAIN_M = 0.16


class Drains(NamedTuple):
    """Each drain meets its pipe at a `share` of its length, and no higher than `arrives_m`."""

    pipe: Ints
    share: Floats
    length_m: Floats
    arrives_m: Floats

    @classmethod
    def none(cls) -> Drains:
        return cls(np.empty(0, dtype=int), *np.empty((3, 0)))

    @classmethod
    def of(
        cls,
        network: Network,
        pipe: Ints,
        xy: Floats,
        ground_m: Floats,
        obstacles: Obstacles,
        criteria: SewerCriteria,
    ) -> Drains:
        lines, places = network.lines[pipe], shapely.points(xy)
        share = np.nan_to_num(shapely.line_locate_point(lines, places, normalized=True))
        length_m = shapely.distance(lines, places)
        fall_m = criteria.drain_depth_m + length_m * criteria.drain_slope_pct / 100
        drains = cls(pipe, share, length_m, ground_m - fall_m)
        return drains._under(obstacles, network, xy, criteria) if obstacles else drains

    def _under(
        self, obstacles: Obstacles, network: Network, xy: Floats, criteria: SewerCriteria
    ) -> Drains:
        """A drain that cannot pass over a network with its cover goes under, and stays low."""
        at_m, count = self.share * network.length_m[self.pipe], len(xy)
        street_m, each = network.ground.value_at(self.pipe, at_m), np.arange(count)
        ends = np.vstack([xy, network.plan.value_at(self.pipe, at_m)])
        lines = Network.straight(ends, each, each + count, np.tile(street_m, 2))
        drain, along_m, which, under_m = obstacles.utilities.crossed_by(lines)
        fall_m = (self.length_m[drain] - along_m) * criteria.drain_slope_pct / 100
        over_m = under_m + obstacles.utilities.outer_m[which] + obstacles.gap_m[which]
        is_barred = obstacles.stays_above[which]
        is_barred |= over_m + _DRAIN_M + criteria.min_cover_m > street_m[drain]
        dived_m = under_m - obstacles.gap_m[which] - _DRAIN_M - fall_m
        arrives_m = self.arrives_m.copy()
        # Going under one network may bring it down onto the next.
        for _ in range(np.bincount(drain).max(initial=0)):
            dives = is_barred | (arrives_m[drain] + fall_m < over_m)
            np.minimum.at(arrives_m, drain[dives], dived_m[dives])
        return self._replace(arrives_m=arrives_m)

    def take(self, rows: Any) -> Drains:
        return Drains._make(column[rows] for column in self)

    def crown_m(self, sewer: Sewer) -> Floats:
        up_m, down_m = sewer.up_m[self.pipe], sewer.down_m[self.pipe]
        return up_m + self.share * (down_m - up_m) + sewer.pipes.height_m[self.pipe]

    def spare_m(self, sewer: Sewer) -> Floats:
        """Gives how far above its pipe's crown each drain arrives, which is negative if too low."""
        spare_m = self.arrives_m - self.crown_m(sewer)
        return np.where(np.abs(spare_m) < _SAME_M, 0, spare_m)

    def cost(self, sewer: Sewer, exists: Bools, criteria: DesignCriteria) -> Floats:
        """A building beside a pipe that exists is taken as connected, but may still need a pump."""
        price, spare_m = criteria.prices.price, self.spare_m(sewer)
        laying = price(SewerItem.BOX) + self.length_m * price(SewerItem.CONNECTION)
        is_new = ~exists[self.pipe] & np.isfinite(self.crown_m(sewer))
        return laying * is_new + price(SewerItem.HOUSE_PUMP) * (spare_m < 0)
