"""Chooses where basins and overflows stand: to hold each outfall's limit, and to save money."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Callable

import numpy as np
import shapely

from ...core.api import Bools, Floats, Ints, Progress
from ...core.arrays import ratio
from ...terrain.network import Network
from ..criteria import System
from ..drainage import first_of_each
from ..flows import SewerFlows
from ..given import GivenNodes
from ..result import SewerDesign
from .controls import basin_outflow, kept_flow
from .criteria import BasinOutlet
from .outlets import Riverside, linked
from .savings import Savings

_MOST_ROUNDS = 10
_LONGEST_OUTLET_M = 1000.0
# A structure must be run and cleaned, so it must save this much more than it costs.
_WORTH = 1.25
_ORIFICE_VOLUME = 1.45
_SMALLEST_BASIN_LS = 5.0
# The plant takes this much over its share sooner than have another overflow built.
_TOLERATED = 0.2
_ROUNDING = 1 + 1e-6


class Proposals:
    """It judges by one design, whose layout every proposal keeps."""

    def __init__(
        self, design: SewerDesign, levelled: Callable[[Network], Network], riverside: Riverside
    ) -> None:
        self.design, self.levelled, self.riverside = design, levelled, riverside
        self.sewer, self.network, self.criteria = (
            design.sewer,
            design.sewer.network,
            design.criteria,
        )
        self.savings = Savings(design)
        self.nodes: GivenNodes = design.sizing.layout.nodes
        self.last = np.flatnonzero(design.served & self.nodes.outfall[self.network.end])
        criteria = self.criteria
        self.may_spill = (
            criteria.system is System.COMBINED
            and criteria.propose_overflows
            and criteria.limit_lsha is None
            and len(riverside.waters) > 0
            and riverside.dem is not None
        )

    def needed(self, nodes: GivenNodes) -> GivenNodes:
        """Adds a structure above each outfall at which too much would arrive."""
        flows, last, start = self._flows(nodes), self.last, self.network.start[self.last]
        passing, end, total_ls = flows.passing, self.network.end[last], 1000 * flows.total_m3s[last]

        def at_outfall(values: Floats) -> Floats:
            return np.bincount(end, values)[end]

        limit_ls, dry_ls = self.design.structures.outfall_limit_ls[end], passing.dry_ls[last]
        is_own = np.isfinite(nodes.limit_ls[end])
        weight = np.where(is_own, flows.active_ha[last], flows.area_ha[last])
        weight = np.where(at_outfall(weight) > 0, weight, total_ls)
        spare_ls = limit_ls - at_outfall(dry_ls)
        share_ls = dry_ls + spare_ls * np.nan_to_num(ratio(weight, at_outfall(weight)))
        share_ls = np.where(spare_ls < 0, dry_ls * ratio(limit_ls, at_outfall(dry_ls)), share_ls)
        # No regulator holds less than the least flow, so the other pipes make up for it.
        least_ls = np.minimum(total_ls, self.criteria.least_let_ls)
        has_room = at_outfall(np.maximum(least_ls, dry_ls)) <= limit_ls * _ROUNDING
        is_least = np.zeros(len(last), dtype=bool)
        while (short := has_room & ~is_least & (share_ls < least_ls)).any():
            is_least |= short
            base_ls, rest = np.where(is_least, least_ls, dry_ls), weight * ~is_least
            part = np.nan_to_num(ratio(rest, at_outfall(rest)))
            share_ls = np.where(
                has_room, base_ls + (limit_ls - at_outfall(base_ls)) * part, share_ls
            )
        is_over = (at_outfall(total_ls) > limit_ls * _ROUNDING) & (total_ls > share_ls * _ROUNDING)
        is_over &= np.isnan(nodes.limit_ls[start])
        spills = is_own & ~nodes.basin[end] & (self.criteria.system is not System.STORM)
        limits = nodes.limit_ls.copy()
        limits[start[is_over]] = share_ls[is_over]
        is_new = ~nodes.throttled[start]
        basins, overflows = start[is_over & is_new & ~spills], start[is_over & is_new & spills]
        if self.may_spill:
            kept_ls = self._kept_ls(flows)[last]
            floods_plant = np.isnan(limit_ls) & (kept_ls > 0)
            floods_plant &= total_ls - kept_ls > _TOLERATED * at_outfall(kept_ls)
            near = self._links[0]
            can_spill = np.isfinite(self._outlet_costs(flows.storm_ls[near]))
            floods_plant &= is_new & np.isin(last, near[can_spill])
            overflows = np.append(overflows, start[floods_plant])
        return replace(self._with(nodes, basins, overflows), limit_ls=limits)

    def saving(self, progress: Progress) -> GivenNodes:
        """Adds, in each round, the structure that would save most on each stretch of sewer."""
        nodes, network, criteria = self.nodes, self.network, self.criteria
        may_hold = criteria.propose_basins and criteria.system is System.STORM
        may_hold |= criteria.propose_basins and criteria.limit_lsha is not None
        for _ in range(_MOST_ROUNDS if may_hold or self.may_spill else 0):
            progress.step()
            whole = self.needed(nodes)
            flows = self._flows(whole)
            is_free = self.design.served & ~whole.throttled[network.start] & (flows.storm_ls > 0)
            is_free &= network.marks(network.end)[network.start]
            weigh = self._overflow_gains if self.may_spill else self._basin_gains
            pipes, gain, last = weigh(is_free, whole, flows)
            pipes, gain, last = pipes[gain > 0], gain[gain > 0], last[gain > 0]
            if len(pipes) == 0:
                break
            chosen = network.start[pipes[first_of_each(last, -gain)]]
            nodes = self._with(
                nodes, *((chosen[:0], chosen) if self.may_spill else (chosen, chosen[:0]))
            )
        return self._without_idle(nodes)

    def _without_idle(self, nodes: GivenNodes) -> GivenNodes:
        """Later basins further up may have left an earlier one next to nothing to hold back."""
        if not (added := nodes.basin & ~self.nodes.basin).any():
            return nodes
        passing = self._flows(self.needed(nodes)).passing
        is_idle = passing.held & (passing.inflow_ls < _WORTH * passing.limit_ls)
        idle = added & self.network.marks(self.network.start[is_idle])
        return replace(nodes, basin=nodes.basin & ~idle)

    def _overflow_gains(
        self, is_free: Bools, nodes: GivenNodes, flows: SewerFlows
    ) -> tuple[Ints, Floats, Ints]:
        pipes, passing = self._links[0], flows.passing
        kept_ls = self._kept_ls(flows)[pipes]
        spill_ls = np.maximum(passing.inflow_ls[pipes] - kept_ls, 0)
        saved, last = self.savings.below(pipes, kept_ls, flows)
        cost = self._outlet_costs(spill_ls)
        return pipes, np.where(is_free[pipes] & (kept_ls > 0), saved - _WORTH * cost, 0), last

    def _kept_ls(self, flows: SewerFlows) -> Floats:
        passing = flows.passing
        steady_ls = passing.inflow_ls - passing.free_ls - passing.typed_ls
        return kept_flow(passing.mean_dry_ls, steady_ls, self.criteria)

    def _outlet_costs(self, spill_ls: Floats) -> Floats:
        pipes, links = self._links
        if len(pipes) == 0:
            return np.empty(0)
        lowest_m = self.riverside.lowest_m(links, self.criteria)[links.end]
        return self.savings.of_outlets(pipes, links, spill_ls, lowest_m)

    def _basin_gains(
        self, is_free: Bools, nodes: GivenNodes, flows: SewerFlows
    ) -> tuple[Ints, Floats, Ints]:
        passing, criteria = flows.passing, self.criteria
        let_ls = basin_outflow(flows.area_ha, passing.dry_ls, criteria)
        pipes = np.flatnonzero(is_free & (let_ls >= max(_SMALLEST_BASIN_LS, criteria.least_let_ls)))
        saved, last = self.savings.below(pipes, let_ls[pipes], flows)
        free_ha = passing.free_ha[pipes]
        own_ls = (let_ls - passing.dry_ls)[pipes] * ratio(free_ha, flows.active_ha[pipes])
        volume = self.savings.volume_m3(free_ha, np.nan_to_num(own_ls))
        volume *= _ORIFICE_VOLUME if criteria.basin_outlet is BasinOutlet.ORIFICE else 1
        # What it holds, a basin further down no longer has to.
        is_moved = passing.held[last] & nodes.basin[self.network.start[last]]
        cost = criteria.chamber_price + criteria.basin_price * volume
        gain = saved + criteria.basin_price * volume * is_moved - _WORTH * cost
        wanted = np.flatnonzero(gain > 0)
        gain[wanted] *= self._has_room(pipes[wanted], volume[wanted] / criteria.basin_depth_m)
        return pipes, gain, last

    def _has_room(self, pipes: Ints, area_m2: Floats) -> Bools:
        """Tells where a round basin fits beside the manhole, clear of buildings and sewers."""
        radius = np.sqrt(area_m2 / np.pi)[:, None]
        turn = np.exp(2j * np.pi * np.arange(12) / 12)
        centre = (self.network.xy[self.network.start[pipes]] @ [1, 1j])[:, None]
        centre = (centre + 1.5 * (radius + 2) * turn).ravel()
        tree = shapely.STRtree(np.append(self.riverside.buildings, self.network.lines))
        points = shapely.points(centre.real, centre.imag)
        taken = tree.query(points, "dwithin", np.repeat(radius, len(turn)))[0]
        return ~np.isin(np.arange(len(points)), taken).reshape(-1, len(turn)).all(axis=1)

    @cached_property
    def _links(self) -> tuple[Ints, Network]:
        """Gives the pipes whose start is within reach of the river, and a link from each."""
        network, river = self.network, shapely.STRtree(self.riverside.waters)
        starts = shapely.points(network.xy[network.start])
        pipes = np.unique(river.query(starts, "dwithin", _LONGEST_OUTLET_M)[0])
        pipes = pipes[self.design.served[pipes]]
        if len(pipes) == 0:
            return pipes, network.take(pipes)
        lines = self.riverside.links(network.xy[network.start[pipes]], network.lines)
        is_known = self.riverside.has_ground(lines)
        pipes, links = (
            pipes[is_known],
            linked(network, network.start[pipes[is_known]], lines[is_known]),
        )
        return pipes, self.levelled(links) if len(pipes) else links

    def _flows(self, nodes: GivenNodes) -> SewerFlows:
        if nodes is self.nodes:
            return self.sewer.flows
        lifted = replace(nodes, lift=self.sewer.nodes.lift)
        return self.design.sizing.flows(self.sewer.travel_ms, lifted)

    def _with(self, nodes: GivenNodes, basins: Ints, overflows: Ints) -> GivenNodes:
        marks = self.network.marks
        return replace(
            nodes, basin=nodes.basin | marks(basins), overflow=nodes.overflow | marks(overflows)
        )
