"""What the search for a layout is given, and what it chooses."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.api import Bools, Floats, Ints
from ...terrain.network import Network, connected_labels
from ..criteria import DesignCriteria, System
from ..drainage import Drainage, first_of_each
from ..flows import Loads, SewerFlows, design_flows
from ..given import GivenNodes, GivenSewers
from ..layout import Course, along, bearings
from ..routing import Streets
from ..sizes import Catalogues

_USUAL_MS = 2.0
_NOTHING = 1e-6  # The slivers that are left between cells bring no more than this.


@dataclass(frozen=True)
class Draft:
    """A layout on all the streets, of which those that carry nothing may yet be left unlaid."""

    turned: Bools  # These pipes flow from their end to their start.
    exit: Ints  # Each node drains by this pipe, or by none.
    pumped_to: Ints  # Each node's rising main ends at this node, if it has one.
    outfall: Bools


@dataclass(frozen=True)
class LayoutTask:
    """Every array has an entry for each pipe, or for each node, of the streets."""

    streets: Streets
    given: GivenSewers
    loads: Loads
    optional: Bools
    off_street: Bools
    nodes: GivenNodes
    ashore: Bools  # These nodes lie on receiving water, and may become outfalls.
    shore_m: Floats  # As an outfall, a node is to be reached at this level or above.
    catalogues: Catalogues
    criteria: DesignCriteria

    @cached_property
    def needed(self) -> Bools:
        """Tells which pipes are laid even if no other leads to them."""
        return ~self.may_go | self.loaded

    @cached_property
    def may_go(self) -> Bools:
        """A pipe on which the user has settled anything stays, and so do all if none has a load."""
        given, loads = self.given, self.loads
        settled = given.kept | given.has_invert | given.as_drawn | np.isfinite(given.fix_dn)
        settled |= np.isfinite(loads.fixed_ls)
        # A line's fixed length could not be shared among some of its pieces.
        row = self.streets.network.pipe_row
        settled |= self.streets.network.fixed & (np.bincount(row)[row] > 1)
        has_load = self.loaded.any() or self.wanted.any()
        return self.optional & ~settled & (has_load | self.off_street)

    @cached_property
    def loaded(self) -> Bools:
        loads, criteria = self.loads, self.criteria
        rain = (loads.active_ha > _NOTHING) & (criteria.system is not System.FOUL)
        sewage = loads.population + loads.water_ls + criteria.foul_lsha * loads.area_ha > _NOTHING
        return rain | (sewage & (criteria.system is not System.STORM)) | (loads.fixed_ls > 0)

    @cached_property
    def wanted(self) -> Bools:
        """Tells which nodes must drain even if no pipe leads to them."""
        return (self.nodes.inflow_ls > 0) | self.nodes.lift | self.nodes.throttled

    @cached_property
    def hollow(self) -> Bools:
        """Tells which nodes have a street that rises from them, and none that falls."""
        return hollows(self.streets.network.take(np.flatnonzero(~self.off_street)))

    def pinned(self, draft: Draft) -> Bools:
        """Tells which nodes keep their exit: outfalls, and those between pipes that are settled."""
        network = self.streets.network.reverse(draft.turned)
        settled = self.given.kept | self.given.has_invert
        is_between = network.marks(network.end[settled]) & settled[draft.exit] & (draft.exit >= 0)
        return self.nodes.outfall | is_between

    @property
    def spares_pumps(self) -> bool:
        """Rain that has somewhere else to go is pumped only as a last resort."""
        return bool(self.ashore.any())

    def next_node(self, draft: Draft) -> Ints:
        """Gives the node that each node's water goes to, or itself where it goes no further."""
        network, own = self.streets.network, np.arange(len(draft.exit))
        below = np.where(draft.turned, network.start, network.end)[draft.exit]
        return np.select([draft.exit >= 0, draft.pumped_to >= 0], [below, draft.pumped_to], own)

    def draining(self, draft: Draft) -> Bools:
        basin = connected_labels(len(draft.exit), np.arange(len(draft.exit)), self.next_node(draft))
        return np.isin(basin, basin[draft.outfall])

    def flows(self, draft: Draft) -> SewerFlows:
        """Gives the flows of a layout roughly: a rising main is taken to start its own sewer."""
        network, count = self.streets.network.reverse(draft.turned), len(draft.turned)
        is_exit = draft.exit[network.start] == np.arange(count)
        start = np.where(is_exit, network.start, network.node_count + np.arange(count))
        drainage = Drainage(start, network.end, network.node_count + count, np.ones(count))
        speed = np.full(count, _USUAL_MS)
        return design_flows(
            network, drainage, self.loads, self.nodes.inflow_ls, speed, self.criteria
        )

    def course(self, draft: Draft) -> Course:
        """Drops the streets that carry nothing."""
        network = self.streets.network.reverse(draft.turned)
        is_exit = draft.exit[network.start] == np.arange(network.pipe_count)
        needed = self.needed
        wet = self._below(draft, network.marks(network.end[needed]) | self.wanted)
        laid = needed | (is_exit & wet[network.start])
        served = self.draining(draft)[network.end]

        stations = np.flatnonzero(wet & (draft.pumped_to >= 0))
        ends = zip(stations.tolist(), draft.pumped_to[stations].tolist())
        paths = [self.streets.walk_from(station).path(end) for station, end in ends]
        proposed = draft.outfall & ~self.nodes.outfall & wet
        nodes = replace(
            self.nodes,
            lift=self.nodes.lift | network.marks(stations),
            outfall=self.nodes.outfall | proposed,
            level_m=np.where(proposed, self.shore_m, self.nodes.level_m),
        )
        stays = wet | network.marks(network.start[laid]) | (network.degree == 0)
        stays |= nodes.outfall & (network.node_row >= 0)
        # A node that nothing enters goes to one of its pipes by place, however they were chosen.
        heirs = np.flatnonzero(laid & served & ~(wet | nodes.outfall)[network.start])
        is_head = served & ~(is_exit & wet[network.start])
        is_head[heirs[first_of_each(network.start[heirs], bearings(network)[heirs])]] = False
        streets = network.take(np.flatnonzero(laid))
        mains = along(network, paths)
        return Course(streets, is_head[laid], served[laid], mains, nodes, ~stays)

    def _below(self, draft: Draft, sources: Bools) -> Bools:
        """Marks these nodes and all that their water passes."""
        marked, following = sources.copy(), self.next_node(draft)
        for _ in range(len(sources).bit_length()):
            marked[following[marked]] = True
            following = following[following]
        return marked


def hollows(streets: Network) -> Bools:
    ground, ends = streets.ground_m.round(3), np.array([streets.start, streets.end])
    falls = streets.marks(ends[ground[ends] > ground[ends[::-1]]])
    return streets.marks(ends[ground[ends] < ground[ends[::-1]]]) & ~falls
