"""The levels in basins and overflows, which follow from the pipes that meet there."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.arrays import Floats, at_rows, first_known
from ...terrain.network import Network
from ..criteria import SewerCriteria
from ..drainage import first_of_each, reduce_at
from ..flows import SewerFlows
from ..given import GivenNodes
from .storage import weir_head, weir_length

# The crest stands at this share of the largest inlet's height, and the water at its crown.
CREST_SHARE = 0.6
_ABOVE_KEPT_FLOW_M = 0.1
_SHALLOWEST_M = 0.3


@dataclass(frozen=True)
class Chambers:
    """The fields follow the pipes. What it gives follows the nodes, and is NaN at other nodes."""

    network: Network
    nodes: GivenNodes
    height_m: Floats
    up_m: Floats
    down_m: Floats
    fill: Floats
    flows: SewerFlows
    criteria: SewerCriteria

    def leaving(self, values: Floats) -> Floats:
        """Sums a value over the pipes that each basin or overflow holds."""
        held, count = self.flows.passing.held, self.network.node_count
        start = self.network.start[held]
        return np.where(self.network.marks(start), np.bincount(start, values[held], count), np.nan)

    @cached_property
    def inflow_ls(self) -> Floats:
        return self.leaving(self.flows.passing.inflow_ls)

    @cached_property
    def let_ls(self) -> Floats:
        return self.leaving(self.flows.passing.limit_ls)

    @cached_property
    def spill_ls(self) -> Floats:
        return np.where(self.nodes.overflow, np.maximum(self.inflow_ls - self.let_ls, 0), np.nan)

    @cached_property
    def _onward_m(self) -> Floats:
        """Gives the level of the water that is let through, unless it is pumped."""
        held, start = self.flows.passing.held, self.network.start
        water = self.up_m + np.nan_to_num(self.fill) * self.height_m
        level = reduce_at(np.fmax, start[held], water[held], self.network.node_count)
        return np.where(self.nodes.lift, np.nan, level)

    def _lowest(self, levels: Floats) -> Floats:
        return reduce_at(np.fmin, self.network.end, levels, self.network.node_count)

    @cached_property
    def _largest_inlet(self) -> tuple[Floats, Floats]:
        """Gives its invert and its height. A head has one of the least bore, at the least cover."""
        end, pipe = self.network.end, np.full(self.network.node_count, -1)
        largest = first_of_each(end, -np.nan_to_num(self.height_m), self.down_m)
        pipe[end[largest]] = largest
        height = first_known(
            at_rows(self.height_m, pipe), max(self.criteria.least_bore_mm, 200) / 1e3
        )
        covered = self.network.ground_m - self.criteria.min_cover_m - height
        return first_known(at_rows(self.down_m, pipe), covered), height

    @cached_property
    def crest_m(self) -> Floats:
        invert, height = self._largest_inlet
        crest = np.fmax(invert + CREST_SHARE * height, self._onward_m + _ABOVE_KEPT_FLOW_M)
        return np.where(np.isfinite(self.spill_ls), crest, np.nan)

    @cached_property
    def weir_m(self) -> Floats:
        return weir_length(self.spill_ls, (1 - CREST_SHARE) * self._largest_inlet[1])

    @cached_property
    def _crown_m(self) -> Floats:
        """A full basin stays under the crowns of its inlets, so that it backs no sewer up."""
        return first_known(self._lowest(self.down_m + self.height_m), sum(self._largest_inlet))

    @cached_property
    def bed_m(self) -> Floats:
        """The floor lies under the inlets, and over the water that leaves."""
        bed = np.fmin(self._lowest(self.down_m), self._crown_m - self.criteria.basin_depth_m)
        is_basin = self.nodes.basin & np.isfinite(self.let_ls)
        return np.where(is_basin, np.fmax(bed, self._onward_m), np.nan)

    @cached_property
    def top_m(self) -> Floats:
        """Gives the highest water level in each basin and overflow."""
        criteria, bed = self.criteria, self.bed_m
        brim = np.fmin(self._crown_m, self.network.ground_m - criteria.basin_freeboard_m)
        full = np.clip(brim, bed + _SHALLOWEST_M, bed + criteria.basin_depth_m)
        return first_known(full, self.crest_m + weir_head(self.spill_ls, self.weir_m))
