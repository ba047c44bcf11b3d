"""A designed network, as the bill sees it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core.arrays import Bools, Floats, Ints, Texts, first_known
from ..core.kinds import VALVE_NODES, LinkKind, NodeKind
from ..core.table import Table
from ..mains.fields import FittingKind
from ..sewer.fields import SewerKind
from ..terrain.network import Network
from ..terrain.traces import Traces
from .parts import CountedParts
from .trench import Barrels

# These give the bill's item for each kind of link or node.
DEVICES = {
    **dict.fromkeys(VALVE_NODES, "control_valve"),
    NodeKind.VALVE: "valve",
    NodeKind.CV: "check_valve",
    NodeKind.PUMP: "station",
}


@dataclass(frozen=True)
class LaidWorks:
    """A designed network. What is not known is NaN or None."""

    network: Network
    kind: Texts  # Each is a `LinkKind` or a `SewerKind`.
    counted_at_node: Bools  # These links are billed as the valve or the tank of one of their nodes.
    exists: Bools  # These are built already, and are not billed.
    laid_m: Floats  # This is 0 for a pipe that exists.
    size_mm: Floats  # This is the nominal size.
    material: Texts
    pn_bar: Floats
    barrels: Barrels
    inverts_m: Floats  # This is pipes × 2, and NaN unless the pipe is a gravity sewer.
    fittings: Mapping[FittingKind, Floats]  # A design has put this many on each pipe.
    parts: CountedParts  # These are the features of a layer of fittings.
    cathodic: Bools
    price_pct: Floats
    replaces: Bools  # These pipes take the place of an old one.
    paving: Texts
    node_kind: Texts  # This and the rest follow the nodes.
    node_exists: Bools  # The user marked these as built already.
    proposed: Bools  # A design added these lift stations.
    taps: Bools  # These end a pipe, and draw a flow that the user gave.
    pump_ls: Floats
    floor_m: Floats
    pumped: Bools
    power_kw: Floats
    vessel_m3: Floats  # This is 0 for a vessel of unknown volume.
    shells: Ints  # Each vessel is made of so many.
    stations: Table  # It has the equipment and the building of each node, where they are known.
    tower_m: Floats  # A plan has put a tank this high above the ground.
    tank_m3: Floats
    standposts: Table  # It has the taps and the cures of each node, where a village has them.
    hydrants: Bools  # The user named these as hydrants.
    fire_tried: Bools  # A design tried a fire at these.

    @cached_property
    def is_pipe(self) -> Bools:
        return is_pipe(self.kind)

    @cached_property
    def is_water_pipe(self) -> Bools:
        return self.is_pipe & ~self.is_gravity & (self.kind != SewerKind.RISING)

    @property
    def is_dug(self) -> Bools:
        return self.is_pipe & ~self.exists

    @cached_property
    def is_new_node(self) -> Bools:
        """Tells which nodes are to be built. One that only existing links touch exists too."""
        network, new = self.network, ~self.exists
        touched = np.isin(np.arange(network.node_count), [network.start[new], network.end[new]])
        return (touched | self.proposed) & ~self.node_exists

    @property
    def is_gravity(self) -> Bools:
        return np.isfinite(self.inverts_m[:, 0])

    @property
    def levels(self) -> Traces:
        """Gives the invert along a sewer, and the ground along any other pipe."""
        ground = self.network.ground
        return replace(ground, values=first_known(ground.between(*self.inverts_m.T), ground.values))


def is_pipe(kind: Texts) -> Bools:
    """Pumps and valves that are drawn as links have no trench. A `cv` is a pipe with a valve."""
    return np.array([each == LinkKind.CV or each not in DEVICES for each in kind], dtype=bool)
