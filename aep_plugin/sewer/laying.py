"""Lays pipes below given levels, and prices each way of doing so. Levels are in millimetres."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from . import costs
from .criteria import Junctions
from .drainage import reduce_at
from .falls import MARGIN_MM, MM, Falls
from .given import GivenNodes
from .positions import Positions
from .sinking import Sinking, Ways

# When a rule must be broken, each of these counts as this many lesser rules.
_BACKWARD = 16
_CAPACITY = 8
_STEP_UP = 4
_SAME_MM = 1e-3
# On a shorter pipe a larger size saves only millimetres of fall, and no office would lay it.
_SHORTEST_OVERSIZED_M = 5.0


class Laid(NamedTuple):
    """Ways to lay pipes. `source` is the entry, of those offered, that each continues."""

    source: Ints
    pipe: Ints
    size: Ints
    up: Floats
    down: Floats
    cost: Floats
    broken: Floats

    def take(self, rows: Ints) -> Laid:
        return Laid._make(column[rows] for column in self)


@dataclass(frozen=True)
class Laying:
    falls: Falls
    positions: Positions
    nodes: GivenNodes
    matched: Bools  # These pipes may not have their crown above an incoming crown.
    sinking: Sinking
    pumped_m: Floats  # A rising main enters each pipe's start at this invert, or it is NaN.

    def lay(self, pipe: Ints, least_mm: Floats, ceiling: Floats, reach: int) -> Laid:
        """Lays each pipe under its ceiling, in the sizes within `reach` of the obvious one."""
        falls, positions = self.falls, self.positions
        height = falls.sizes.rows.diam_mm
        least_mm = np.where(self.nodes.throttled[falls.network.start[pipe]], 0, least_mm)
        # A kept pipe may have no size as large as the one above it.
        smallest = np.minimum(np.searchsorted(height, least_mm), self._largest[pipe])
        obvious = np.maximum(smallest, falls.natural[pipe])
        steps = self._steps[pipe] - self._steps[pipe, obvious][:, None]
        wanted = (np.arange(len(height)) >= smallest[:, None]) & (steps >= -reach)
        is_long = falls.network.length_m[pipe, None] >= _SHORTEST_OVERSIZED_M
        wanted &= steps <= reach * (falls.criteria.allow_oversizing & is_long)
        size: Ints
        source, size, position = np.nonzero(positions.usable[pipe] & wanted[..., None])

        pipe = pipe[source]
        option = pipe, size, position
        ceiling = ceiling[source] - height[size] * self.matched[pipe]
        ceiling = np.fmin(ceiling, np.floor(falls.given.crown_m[pipe] * MM - height[size]))
        ceiling = np.fmin(ceiling, np.floor(self.pumped_m[pipe] * MM + _SAME_MM))
        up, down = positions.up[option], positions.down[option]
        up = np.where(self._free_up[pipe], np.minimum(up, ceiling), up)
        sunk = np.minimum(down, up - falls.bounds[0][pipe, size])
        down = np.where(self._free_down[pipe], sunk, down)

        ways, clashes, pumps = self.sinking.applied(Ways(np.arange(len(up)), pipe, size, up, down))
        made_from, pipe, size, up, down = ways
        source, ceiling = source[made_from], ceiling[made_from]

        fall = up - down
        broken = (
            _BACKWARD * (fall <= 0)
            + _CAPACITY * (fall < falls.carrying[pipe, size])
            + _STEP_UP * (up > ceiling + _SAME_MM)
            + (fall < falls.cleansing[pipe, size])
            + (fall > falls.fastest[pipe, size])
            + (height[size] < least_mm[source])
            + (down < self._outfall_level[pipe] - _SAME_MM)
            + positions.uncovered[option][made_from]
            + clashes
            + self._too_deep(pipe, up, down)
        )
        cost = self._cost(pipe, size, up, down) + pumps * self.sinking.pump_price
        return Laid(source, pipe, size, up, down, cost, broken)

    def ceiling_below(self, laid: Laid) -> Floats:
        """Gives the ceiling that each way leaves for the next pipe, as far as it matters there."""
        below = self.falls.drainage.next_pipe[laid.pipe]
        height = self.falls.sizes.rows.diam_mm[laid.size]
        clear = np.minimum(height - self._water_mm[below], 0)
        ceiling = laid.down + np.where(self.matched[below], height, clear)
        # A basin fills up to the crowns of its inlets, and its outlet runs under its floor.
        is_deep = (self.nodes.basin & ~self.nodes.shallow)[self.falls.network.end[laid.pipe]]
        floor = np.minimum(height - self.falls.criteria.basin_depth_m * MM, 0)
        under_basin = laid.down + np.floor(floor) - self._water_mm[below]
        ceiling = np.where(is_deep, under_basin, ceiling)
        return np.where(below < 0, 0, np.minimum(ceiling, self.highest_ceiling[below]))

    @cached_property
    def _water_mm(self) -> Floats:
        """Gives the depth of water in each pipe that the crowns of its inlets should clear."""
        wanted = self._free_up & (self.falls.criteria.junctions is Junctions.WATER)
        wanted |= self.nodes.basin[self.falls.network.start]
        return np.where(wanted & ~self.falls.hopeless, self.falls.likely_water_mm, 0)

    @cached_property
    def highest_ceiling(self) -> Floats:
        """Gives each pipe's level above which a higher inlet gains it nothing."""
        crown = self.matched[:, None] * self.falls.sizes.rows.diam_mm
        tops = np.where(self.positions.usable, self.positions.up + crown[..., None], -np.inf)
        return tops.max(axis=(1, 2))

    @cached_property
    def lift_cost(self) -> Floats:
        """Gives the cost of a station at each pipe's start, or infinity if none is allowed."""
        falls, network = self.falls, self.falls.network
        cost = costs.lift_cost(falls.flow_m3s, falls.criteria)
        # A step up between two fixed inverts is a mistake to report, not a site for pumps.
        fixed_inlet = reduce_at(np.fmin, network.end, falls.given.down_m, network.node_count)
        mistake = fixed_inlet[network.start] < falls.given.up_m
        cost[mistake | (not falls.criteria.allow_lifts)] = np.inf
        return np.where(self.nodes.lift[network.start], 0, cost)

    @cached_property
    def penalty(self) -> float:
        """Gives a cost that is more than a design could save by breaking a rule."""
        falls, criteria = self.falls, self.falls.criteria
        sizes, depth = np.arange(len(falls.sizes.rows)), np.array(2 * criteria.max_depth_m)
        metre = self._costs.metre(sizes, depth, np.fmax.reduce(falls.given.paving_price)).max()
        each = self._costs.manhole(sizes, depth).max() + costs.lift_cost(falls.flow_m3s, criteria)
        pumps = len(self.sinking.drains.pipe) * self.sinking.pump_price
        return float((2 * falls.network.length_m * metre + each).sum()) + pumps + 1

    def _cost(self, pipe: Ints, size: Ints, up: Floats, down: Floats) -> Floats:
        falls = self.falls
        depth = self._mean_ground[pipe] - (up + down) / (2 * MM)
        metre = self._costs.metre(size, depth, falls.given.paving_price[pipe])
        rim = falls.network.ground_m[falls.network.start[pipe]]
        manhole = self._costs.manhole(size, rim - up / MM)
        laid = costs.laid_length(
            falls.network.length_m[pipe], falls.network.fixed[pipe], (up - down) / MM
        )
        return np.where(falls.given.kept[pipe], 0, metre * laid + manhole)

    def _too_deep(self, pipe: Ints, up: Floats, down: Floats) -> Bools:
        first, last, hump = self._ends
        margin = MARGIN_MM * (self._free_up[pipe] & self._free_down[pipe])
        limit = self.falls.criteria.max_depth_m * MM - margin
        spare = limit - np.maximum(first[pipe] - up, last[pipe] - down)
        doubtful = np.flatnonzero((spare >= 0) & (spare < hump[pipe]))
        if len(doubtful):
            ground = self.falls.high_ground.take(pipe[doubtful])
            depth = ground.values * MM - ground.between(up[doubtful], down[doubtful])
            spare[doubtful] = limit[doubtful] - ground.greatest(depth)
        return spare < -_SAME_MM

    @cached_property
    def _ends(self) -> tuple[Floats, Floats, Floats]:
        """Gives the ground at both ends, and how far it rises above the line between them."""
        ground = self.falls.high_ground
        first, last = ground.values[ground.offsets[:-1]], ground.values[ground.offsets[1:] - 1]
        hump = ground.greatest(ground.values - ground.between(first, last))
        return first * MM, last * MM, hump * MM

    @cached_property
    def _mean_ground(self) -> Floats:
        return costs.mean_level(self.falls.network.ground)

    @cached_property
    def _costs(self) -> costs.SizeCosts:
        return costs.SizeCosts(self.falls.sizes.rows, self.falls.sizes.egg, self.falls.criteria)

    @cached_property
    def _steps(self) -> Ints:
        """Counts, for each pipe and size, the usable sizes below it."""
        return np.cumsum(self.falls.usable, axis=1, dtype=np.int16) - self.falls.usable

    @cached_property
    def _largest(self) -> Ints:
        return (self.falls.usable * np.arange(self.falls.usable.shape[1])).max(axis=1)

    @cached_property
    def _free_up(self) -> Bools:
        return np.isnan(self.falls.given.up_m)

    @cached_property
    def _free_down(self) -> Bools:
        return np.isnan(self.falls.given.down_m)

    @cached_property
    def _outfall_level(self) -> Floats:
        return np.where(self.nodes.outfall, self.nodes.level_m * MM, np.nan)[self.falls.network.end]
