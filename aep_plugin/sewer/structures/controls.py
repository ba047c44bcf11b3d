"""What basins, overflows, pumps and typed flows do to the flow on its way down."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np

from ...core.arrays import Bools, Floats, Ints, first_known
from ...terrain.network import Network
from ..criteria import FlowCriteria
from ..drainage import Drainage
from ..given import GivenNodes

# A basin that is given no limit lets out this much.
USUAL_LSHA = 10.0


class Passing(NamedTuple):
    """Each pipe has an entry. A pipe that leaves a structure drains its own cell into it."""

    held: Bools  # These pipes take what a basin or an overflow lets through.
    spill: Bools  # These are the outlets of overflows.
    inflow_ls: Floats  # The pipe would carry this, but for a limit or pumps at its start.
    limit_ls: Floats  # This is NaN unless the pipe is held.
    dry_ls: Floats  # This is the peak of the inflow in dry weather.
    mean_dry_ls: Floats
    typed_ls: Floats  # Flows that were typed add this much to the inflow.
    free_ha: Floats  # This active area reaches the pipe through no basin and no overflow.
    free_ls: Floats  # This is the storm flow of that area.


class Gathered(NamedTuple):
    """The flows of each pipe before any control. The storm is that of `free_ha` alone."""

    area_ha: Floats
    free_ha: Floats
    storm_ls: Floats
    dry_ls: Floats
    mean_dry_ls: Floats
    fixed_ls: Floats


@dataclass(frozen=True)
class Controls:
    """`pumps_ls` gives what the pumps of some pipes' stations deliver, from their inflow."""

    network: Network
    nodes: GivenNodes
    spill: Bools
    pumps_ls: Callable[[Ints, Floats], Floats] | None = None

    @classmethod
    def none(cls, network: Network) -> Controls:
        return cls(network, GivenNodes.of(network.node_count), np.zeros(network.pipe_count, bool))

    @property
    def held(self) -> Bools:
        return self.nodes.throttled[self.network.start] & ~self.spill

    @property
    def weirs(self) -> Bools:
        return self.nodes.overflow[self.network.start] & self.spill

    def kept(self, drainage: Drainage) -> Drainage:
        """Leads the people and the areas above an overflow on to the plant, not over the weir."""
        return _shared_among(drainage, ~self.weirs) if self.weirs.any() else drainage

    def of_trees(self, pipes: Ints) -> Drainage:
        """Gives these pipes as trees to size, in which an overflow's outlet is a head.

        No size is handed on through a basin or an overflow, so the pipe below has no share.
        """
        count, weirs = self.network.node_count, self.weirs[pipes]
        start = np.where(weirs, count + np.cumsum(weirs) - 1, self.network.start[pipes])
        share = 1.0 - self.held[pipes]
        return Drainage(start, self.network.end[pipes], count + int(weirs.sum()), share)

    def cut(self, drainage: Drainage) -> Drainage:
        """Ends each held pipe apart, since the peak of the storm goes no further."""
        if not self.held.any():
            return drainage
        end = np.where(self.held, drainage.node_count, drainage.end)
        return replace(drainage, end=end, node_count=drainage.node_count + 1)

    def passed(
        self, drainage: Drainage, flows: Gathered, criteria: FlowCriteria
    ) -> tuple[Floats, Floats, Passing]:
        """Gives each pipe's storm flow, and what is added to its dry-weather flow."""
        over_weir = _shared_among(replace(drainage, share=1.0 * self.spill), self.weirs).share
        spilled = np.zeros(drainage.node_count)
        # An outlet may lead to another overflow, so the spills are followed until they settle.
        while True:
            entering = over_weir * spilled[drainage.start]
            storm, added, passing = self._down(drainage, flows, entering, criteria)
            lost = (passing.inflow_ls - storm - added - flows.dry_ls) * passing.held
            now = np.bincount(drainage.start, np.maximum(lost, 0), drainage.node_count)
            if np.allclose(over_weir * now[drainage.start], entering, equal_nan=True):
                return storm, added, passing
            spilled = now

    def _down(
        self, drainage: Drainage, flows: Gathered, entering: Floats, criteria: FlowCriteria
    ) -> tuple[Floats, Floats, Passing]:
        held, start = self.held, self.network.start
        is_pumped = self.nodes.lift[start] & ~self.spill & (self.pumps_ls is not None)
        storm, dry = flows.storm_ls + entering, flows.dry_ls.copy()
        inflow, limit = storm + dry, np.full(len(dry), np.nan)
        added, typed = np.zeros(len(dry)), np.zeros(len(dry))
        # Each node hands on storm water that was let through, dry flow, and typed flow.
        handed = np.zeros((3, drainage.node_count))
        has_effect = held.any() or is_pumped.any() or np.isfinite(flows.fixed_ls).any()
        for pipes in drainage.tiers if has_effect else ():
            share, stops = drainage.share[pipes], held[pipes]
            rain, steady, more = share * handed[:, drainage.start[pipes]]
            rain += storm[pipes]
            dry[pipes] += steady
            typed[pipes] = more = first_known(flows.fixed_ls[pipes] - rain - dry[pipes], more)
            inflow[pipes] = flow = rain + dry[pipes] + more
            if stops.any():
                own = share * self.nodes.limit_ls[start[pipes]]
                usual = self._usual_limit(pipes, flows, dry[pipes], rain, criteria)
                limit[pipes] = np.where(stops, first_known(own, usual), np.nan)
                flow = np.fmin(flow, limit[pipes])
                rain = np.where(stops, np.maximum(flow - dry[pipes], 0), rain)
                steady += np.minimum(flow - dry[pipes], 0) * stops
                more = more * ~stops
            if self.pumps_ls and (lifted := is_pumped[pipes]).any():
                steady[lifted] += self.pumps_ls(pipes[lifted], flow[lifted]) - flow[lifted]
            storm[pipes], added[pipes] = rain, steady + more
            released = rain - flows.storm_ls[pipes] * ~stops
            np.add.at(handed.T, drainage.end[pipes], np.transpose([released, steady, more]))
        mean = flows.mean_dry_ls
        passing = Passing(
            held, self.spill, inflow, limit, dry, mean, typed, flows.free_ha, flows.storm_ls
        )
        return storm, added, passing

    def _usual_limit(
        self, pipes: Ints, flows: Gathered, dry_ls: Floats, rain_ls: Floats, criteria: FlowCriteria
    ) -> Floats:
        steady_ls = dry_ls + rain_ls - flows.storm_ls[pipes]
        kept = kept_flow(flows.mean_dry_ls[pipes], steady_ls, criteria)
        let_out = basin_outflow(flows.area_ha[pipes], dry_ls, criteria)
        let_out = np.maximum(let_out, criteria.least_let_ls)
        return np.where(self.nodes.overflow[self.network.start[pipes]] & (kept > 0), kept, let_out)


def kept_flow(mean_dry_ls: Floats, steady_ls: Floats, criteria: FlowCriteria) -> Floats:
    """Gives what an overflow keeps for the plant.

    It never spills the steady flow: the dry-weather peak, and what structures above let through.
    """
    kept_ls = np.maximum(criteria.kept_ratio * mean_dry_ls, steady_ls)
    return np.where(kept_ls > 0, np.maximum(kept_ls, criteria.least_let_ls), kept_ls)


def basin_outflow(area_ha: Floats, dry_ls: Floats, criteria: FlowCriteria) -> Floats:
    """A limit by the hectare is on storm water, so the dry-weather flow passes besides."""
    return (criteria.limit_lsha or USUAL_LSHA) * area_ha + dry_ls


def _shared_among(drainage: Drainage, takers: Bools) -> Drainage:
    share = drainage.share * takers
    whole = np.bincount(drainage.start, share, drainage.node_count)[drainage.start]
    return replace(drainage, share=share / np.where(whole > 0, whole, 1))
