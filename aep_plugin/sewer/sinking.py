"""Sinks laid pipes under other networks, and under the drains of low buildings.

Levels are in millimetres. Each array has an entry for each way of laying a pipe.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..core.api import Bools, Floats, Ints, count_within
from ..core.catalogue import wall_thickness_mm
from .drainage import first_of_each
from .falls import MARGIN_MM, MM, Falls
from .houses import Drains
from .obstacles import Encounters, Obstacles
from .price_fields import SewerItem

_MOST_PASSES = 6
_TILTS = 2
# A pipe is kept clear of obstacles as if it were this many sizes above its likely one.
_SPARE_SIZES = 3
_SAME_MM = 1e-3


class Ways(NamedTuple):
    source: Ints  # This is the way, of those offered, that each was made from.
    pipe: Ints
    size: Ints
    up: Floats
    down: Floats

    def take(self, rows: Ints) -> Ways:
        return Ways._make(column[rows] for column in self)

    def invert(self, way: Ints, share: Floats) -> Floats:
        return self.up[way] + share * (self.down - self.up)[way]


@dataclass(frozen=True)
class Sinking:
    """The drains' pipes are those of `falls`."""

    falls: Falls
    obstacles: Obstacles
    drains: Drains

    @cached_property
    def pump_price(self) -> float:
        return self.falls.criteria.prices.price(SewerItem.HOUSE_PUMP)

    def applied(self, ways: Ways) -> tuple[Ways, Bools, Ints]:
        """Adds the ways that drain more buildings, and sinks all clear of obstacles.

        It also tells which ways still meet an obstacle, and how many pumps each leaves.
        """
        if len(self._low.pipe):
            ways = Ways._make(map(np.concatenate, zip(ways, self._draining(ways))))
        clashes = np.zeros(len(ways.pipe), dtype=bool)
        if len(self._met.pipe):
            clashes = self._clear(ways)
        way, _, lacking = self._lacking(ways)
        return ways, clashes, np.bincount(way[lacking > _SAME_MM], minlength=len(ways.pipe))

    def _draining(self, ways: Ways) -> Ways:
        """Sinks each way for all its low buildings, for all but one, two thirds and a third."""
        way, _, lacking = self._lacking(ways)
        order = np.lexsort((lacking, way))
        order = order[lacking[order] > _SAME_MM]
        low, first, count = np.unique(way[order], return_index=True, return_counts=True)
        served = np.array([count, np.maximum(count - 1, 1), (2 * count + 2) // 3, (count + 2) // 3])
        last = np.unique(first + served - 1)
        deeper, most = ways.take(way[order[last]]), lacking[order[last]]
        way, share, lacking = self._lacking(deeper)
        is_served = (lacking > _SAME_MM) & (lacking <= most[way])
        way, share = way[is_served], share[is_served]
        limit = deeper.invert(way, share) - lacking[is_served]
        for turn in range(_TILTS + 1 if len(low) else 0):
            lacking = deeper.invert(way, share) - limit
            worst = first_of_each(way, -lacking)
            worst = worst[lacking[worst] > _SAME_MM]
            self._sink(deeper, way[worst], share[worst], lacking[worst], turn < _TILTS)
        return deeper

    def _lacking(self, ways: Ways) -> tuple[Ints, Floats, Floats]:
        """Pairs ways with their low drains, and gives how far each crown is above its drain."""
        way, drain = _pairs(ways.pipe, self._low.pipe)
        share = self._low.share[drain]
        crown = ways.invert(way, share) + self.falls.sizes.rows.diam_mm[ways.size[way]]
        return way, share, crown - self._low.arrives_m[drain] * MM

    def _clear(self, ways: Ways) -> Bools:
        """Sinking under one obstacle may bring a pipe down onto another, so it is repeated."""
        way, row = _pairs(ways.pipe, self._met.pipe)
        met, size = self._met.take(row), ways.size[way]
        shares = np.column_stack([met.first, met.last])
        barrel = self.falls.sizes.rows.bore_m[size], self._wall_m[size]
        for turn in range(_MOST_PASSES + 1):
            invert_m = ways.invert(way[:, None], shares) / MM
            lacking = MM * met.sinking_m(invert_m, *barrel).ravel()
            ends = np.flatnonzero(lacking)
            worst = ends[first_of_each(way[ends // 2], -lacking[ends])]
            if len(worst) == 0 or turn == _MOST_PASSES:
                break
            tilts = turn < _MOST_PASSES - 2
            self._sink(ways, way[worst // 2], shares.flat[worst], lacking[worst] + MARGIN_MM, tilts)
        return np.isin(np.arange(len(ways.pipe)), way[worst // 2])

    def _sink(self, ways: Ways, way: Ints, share: Floats, by: Floats, tilts: bool) -> None:
        """Lowers a point of each way: by tilting its nearer end, and then the whole pipe."""
        pipe, given = ways.pipe[way], self.falls.given
        least, most = (bound[pipe, ways.size[way]] for bound in self.falls.bounds)
        free_up, free_down = np.isnan(given.up_m[pipe]), np.isnan(given.down_m[pipe])
        fall, is_free = ways.up[way] - ways.down[way], free_up & free_down
        at_start = np.where(is_free, share <= 0.5, free_up)
        lever = np.maximum(np.where(at_start, 1 - share, share), 1e-6)
        slack = np.maximum(np.where(at_start, fall - least, most - fall), 0)
        slack *= np.where(is_free, tilts, free_up | free_down)
        tilt = np.minimum(np.ceil(by / lever), np.floor(slack))
        whole = np.ceil(np.maximum(by - tilt * lever, 0)) * is_free
        ways.up[way] -= whole + tilt * at_start
        ways.down[way] -= whole + tilt * ~at_start

    @cached_property
    def _low(self) -> Drains:
        """Gives, by pipe, the drains that a pipe at its least cover might not take."""
        falls, drains = self.falls, self.drains
        at_m = drains.share * falls.network.length_m[drains.pipe]
        depth_m = falls.network.ground.value_at(drains.pipe, at_m) - drains.arrives_m
        is_low = (depth_m > falls.criteria.min_cover_m) | falls.given.has_invert[drains.pipe]
        # Those that no depth can drain have their pumps whatever is laid.
        low = np.flatnonzero(is_low & (depth_m < falls.criteria.max_depth_m))
        return drains.take(low[np.argsort(drains.pipe[low], kind="stable")])

    @cached_property
    def _wall_m(self) -> Floats:
        rows = self.falls.sizes.rows
        return wall_thickness_mm(rows.diam_mm, rows.outer_mm, rows.wall_mm) / 1000

    @cached_property
    def _met(self) -> Encounters:
        falls = self.falls
        radius_m = np.maximum.accumulate(falls.sizes.rows.bore_m / 2 + self._wall_m)
        size = np.minimum(falls.likely + _SPARE_SIZES, len(radius_m) - 1)
        met = self.obstacles.met_by(falls.network, radius_m[size])
        return met.take(np.argsort(met.pipe, kind="stable"))


def _pairs(pipes: Ints, sorted_pipes: Ints) -> tuple[Ints, Ints]:
    """Pairs each entry of `pipes` with each entry of `sorted_pipes` that has the same pipe."""
    first = np.searchsorted(sorted_pipes, pipes)
    counts = np.searchsorted(sorted_pipes, pipes, side="right") - first
    return np.repeat(np.arange(len(pipes)), counts), np.repeat(first, counts) + count_within(counts)
