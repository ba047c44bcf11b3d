"""Reads a water network back from its tables. Every later step starts from `read_water_works`."""

from dataclasses import dataclass
from functools import cached_property

from ..core import fields as f
from ..core.api import Bools, Floats, Table, Texts
from ..terrain.site import Site
from . import fields as w
from .sizing.fields import NEED_LS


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
