"""Reads a water network back from its tables. Every later step starts from `read_water_works`."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core import fields as f
from ..core.api import Bools, Floats, LinkKind, Table, Texts, is_known
from ..core.kinds import VALVE_NODES
from ..terrain.network import Network
from ..terrain.site import Site
from . import fields as w
from .sizing.fields import BORNE_M, FILL_LS, NEED_LS


@dataclass(frozen=True)
class BuiltWater:
    """A water network as it was drawn, solved or designed, with the user's edits since.

    Everything follows the network's order, and is read only when it is asked for. What a run
    computed is blank on a layer that the user drew.
    """

    site: Site

    @cached_property
    def pipes(self) -> Table:
        """This has each pipe's id, and the fields that the step declares."""
        return self.site.pipe_values(self.site.pipes.source.declared) | {
            f.PIPE_ID: self.site.pipe_ids
        }

    @cached_property
    def nodes(self) -> Table:
        return self.site.node_values(self.site.nodes.source.declared) | {
            f.NODE_ID: self.site.node_ids
        }

    @property
    def link_kind(self) -> Texts:
        """Gives each link's `LinkKind`, or None for a pipe that is not named as one."""
        return self.site.pipe(f.PIPE_KIND)

    @property
    def node_kind(self) -> Texts:
        return self.site.node(f.NODE_KIND)

    @property
    def state(self) -> Texts:
        """Gives the `LinkState` in which the run left each link."""
        return self.site.pipe_result(w.STATE)

    @property
    def closed(self) -> Bools:
        """Tells which links the user or the run has closed."""
        return self.site.pipe(f.CLOSED) | (self.state == w.LinkState.CLOSED)

    @property
    def break_tanks(self) -> Bools:
        """Tells which links are break-pressure tanks: reducing valves that hold no pressure."""
        return (self.link_kind == LinkKind.PRV) & (self.site.pipe(f.SETTING) == 0)

    @property
    def point_valves(self) -> Bools:
        """Tells which links stand for a valve that is drawn as the node at their start."""
        network = self.site.network
        is_valve = np.array([kind in VALVE_NODES for kind in self.node_kind], dtype=bool)
        is_device = np.array([kind not in (None, LinkKind.PIPE) for kind in self.link_kind], bool)
        return is_valve[network.start] & is_device & (network.length_m == 0)

    @property
    def valve_nodes(self) -> Bools:
        """Tells which nodes a design made only to hold one of its valves."""
        network, ours = self.site.network, is_known(self.site.pipe_result(w.AUTO_SET))
        beside = network.marks(np.append(network.start[ours], network.end[ours]))
        return beside & (self.site.node_result(f.AUTO) == 1)

    @property
    def uncut(self) -> Network:
        """Gives each piece of a pipe that a design cut for a zone the ends of the whole pipe."""
        network = self.site.network
        cuts = is_known(self.site.pipe_result(w.AUTO_SET)) & (self.link_kind == LinkKind.PRV)
        sides = np.column_stack([network.start[cuts], network.end[cuts]]).ravel()
        across = np.arange(network.node_count)
        across[sides] = sides.reshape(-1, 2)[:, ::-1].ravel()
        ends = []
        for near, far in ((network.start, network.end), (network.end, network.start)):
            beyond, found = np.arange(network.node_count), near
            beyond[far[~cuts]] = near[~cuts]
            for _ in range(len(sides)):
                if not (is_cut := across[found] != found)[~cuts].any():
                    break
                found = np.where(is_cut, beyond[across[found]], found)
            ends.append(found)
        return replace(network, start=ends[0], end=ends[1])

    @property
    def is_designed(self) -> bool:
        return bool(is_known(self.site.pipe_result(BORNE_M)).any())

    @property
    def tank_inflows_ls(self) -> tuple[Floats, Floats]:
        """Gives what a design has each tank get from outside the network, and from the network."""
        return self.site.node_result(w.FEED_LS), self.site.node_result(FILL_LS)

    @property
    def hydrants(self) -> Bools:
        """Tells at which nodes the user asks for a fire flow."""
        return self.site.node(f.FIRE_LS) > 0

    @property
    def fire_tried(self) -> Bools:
        """Tells at which nodes a fire was tried, be the layer a run's own or a copy of it."""
        return self.site.node(NEED_LS) > 0

    @property
    def pumped(self) -> Bools:
        """Tells which nodes pump a given supply, or were found to need a pump's head."""
        return (self.site.node(f.HMT_M) > 0) | (self.site.node(f.SUPPLY_LS) > 0)

    @property
    def demand_ls(self) -> Floats:
        return self.site.node_result(f.DEMAND_LS)

    @property
    def population(self) -> Floats:
        return self.site.node_result(w.SERVED_POP)

    @property
    def flows(self) -> Table:
        """Gives each link's flow, velocity and head loss."""
        return Table({field: self.site.pipe_result(field) for field in (f.Q_LS, f.V_MS, f.HLOSS_M)})

    @property
    def heads(self) -> Table:
        """Gives each node's head and pressure."""
        return Table({field: self.site.node_result(field) for field in (f.HEAD_M, f.PRESS_M)})


def read_water_works(site: Site) -> BuiltWater:
    """Needs no criteria and no demand. `read_water` adds those, for a step that solves."""
    return BuiltWater(site)
