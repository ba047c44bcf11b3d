"""Estimates what a basin or an overflow at the start of each pipe would save downstream."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.arrays import Floats, Ints, ratio
from ...hydraulics.part_full import Conduits
from ...terrain.network import Network
from .. import costs
from ..flows import SewerFlows
from ..result import SewerDesign
from ..slopes import carrying_slope
from .chambers import CREST_SHARE
from .storage import M3_MIN_PER_LS, MINUTES, runoff_m3, weir_length

# An outlet falls at least this much.
_FLATTEST = 0.002
_RATES_LSHA = np.geomspace(0.1, 3000, 60)


@dataclass(frozen=True)
class Savings:
    """Each pipe keeps its slope and its cover, in the least size that carries its flow."""

    design: SewerDesign

    @cached_property
    def _sizes(self) -> tuple[Conduits, costs.SizeCosts]:
        sizes, criteria = self.design.sizing.catalogues.circular, self.design.criteria
        sizes = sizes.take(sizes.diam_mm >= min(criteria.least_bore_mm, sizes.diam_mm.max()))
        egg = np.zeros(len(sizes), dtype=bool)
        return Conduits(sizes.bore_m, criteria.law()), costs.SizeCosts(sizes, egg, criteria)

    def _capacity_ls(self, slope: Floats) -> Floats:
        needed = carrying_slope(self._sizes[0], np.ones(1), self.design.criteria)
        return 1000 * np.sqrt(np.fmax(slope, 1e-6)[:, None] / needed)

    @cached_property
    def _tables(self) -> tuple[Floats, Floats]:
        """Gives each pipe's capacity and cost in each size. A settled pipe saves nothing."""
        design, sewer, (pipes, prices) = self.design, self.design.sewer, self._sizes
        capacity = self._capacity_ls(sewer.slope)
        capacity[sewer.rising] = 1000 * design.criteria.rising_velocity_ms * pipes.area()
        cover = costs.mean_level(sewer.network.ground) - costs.mean_level(sewer.invert)
        depth = np.nan_to_num(cover - sewer.pipes.height_m)[:, None] + pipes.height_m
        cost = prices.metre(np.arange(capacity.shape[1]), depth) * sewer.network.length_m[:, None]
        is_free = design.served & ~design.given.kept & np.isnan(design.given.fix_dn)
        return capacity, cost * is_free[:, None]

    def _cost(self, pipes: Ints, flow_ls: Floats) -> Floats:
        (capacity, cost), sewer = self._tables, self.design.sewer
        size = np.minimum((capacity[pipes] < flow_ls[:, None]).sum(axis=1), cost.shape[1] - 1)
        is_pumped = sewer.nodes.lift[sewer.network.start[pipes]]
        return cost[pipes, size] + is_pumped * costs.lift_cost(flow_ls / 1000, self.design.criteria)

    def below(self, pipes: Ints, let_ls: Floats, flows: SewerFlows) -> tuple[Floats, Ints]:
        """Gives what holding each pipe to this flow saves, and the last pipe that it relieves."""
        passing, onward = flows.passing, self.design.sewer.drainage.next_pipe
        total_ls = 1000 * flows.total_m3s
        cut_ls = total_ls[pipes] - let_ls
        # Further down the storm is longer and lighter, so the same area takes less off its peak.
        lighter = np.nan_to_num(flows.intensity_lsha, nan=1.0)
        saved, last, live = np.zeros(len(pipes)), pipes.copy(), np.arange(len(pipes))
        while len(live):
            here = last[live]
            rate = ratio(lighter[here], lighter[pipes[live]])
            off_ls = (total_ls[pipes[live]] - passing.dry_ls[pipes[live]]) * (
                1 - np.nan_to_num(rate)
            )
            flow_ls = total_ls[here] - np.clip(cut_ls[live] - off_ls, 0, total_ls[here])
            gain = self._cost(here, total_ls[here]) - self._cost(here, flow_ls)
            saved[live] += gain * ~passing.held[here]
            live = live[(onward[here] >= 0) & ~passing.held[here]]
            last[live] = onward[last[live]]
        return saved, last

    def volume_m3(self, active_ha: Floats, outflow_ls: Floats) -> Floats:
        """Gives the volume behind a constant outflow, which for one rate goes by the area."""
        fallen = runoff_m3(np.ones(1), self.design.criteria.rain)
        each = (fallen - M3_MIN_PER_LS * _RATES_LSHA[:, None] * MINUTES).max(axis=1)
        rate = np.maximum(outflow_ls, 1e-9) / np.maximum(active_ha, 1e-9)
        return active_ha * np.interp(np.log(rate), np.log(_RATES_LSHA), np.maximum(each, 0))

    def of_outlets(self, pipes: Ints, links: Network, spill_ls: Floats, lowest_m: Floats) -> Floats:
        """Gives the cost of a weir and its outlet, or infinity if that cannot fall to the river."""
        sewer, criteria, (sizes, prices) = self.design.sewer, self.design.criteria, self._sizes
        height, length = sewer.pipes.height_m[pipes], links.length_m
        crest = sewer.floor_m[links.start] + np.where(sewer.rising[pipes], 0, CREST_SHARE * height)
        covered = links.ground_m[links.end] - criteria.min_cover_m
        slope = np.maximum((crest - covered) / length, _FLATTEST)
        size = (self._capacity_ls(slope) < spill_ls[:, None]).sum(axis=1)
        is_possible = size < len(sizes.height_m)
        size = np.minimum(size, len(sizes.height_m) - 1)
        is_possible &= crest - slope * length - sizes.height_m[size] >= lowest_m
        crown, ground = links.ground.between(crest, crest - slope * length), links.ground
        is_possible &= (
            ground.greatest(ground.values - crown) + sizes.height_m[size] < criteria.max_depth_m
        )
        cover = np.maximum(
            costs.mean_level(ground) - crest + slope * length / 2, criteria.min_cover_m
        )
        depth = cover + sizes.height_m[size]
        manholes = np.ceil(length / (criteria.max_spacing_m or np.inf)) * prices.manhole(
            size, depth
        )
        weir = criteria.weir_price * weir_length(
            spill_ls, (1 - CREST_SHARE) * np.maximum(height, 0.3)
        )
        cost = length * prices.metre(size, depth) + manholes + weir
        cost += criteria.chamber_price + criteria.outfall_price
        return np.where(is_possible, cost, np.inf)
