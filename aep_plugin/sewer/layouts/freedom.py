"""What the layout is free to do beyond directing the lines that it is given."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
import shapely

from ...core.api import Bools, Floats, Ints, Shapes, first_known
from ...terrain.network import Network
from ..criteria import DesignCriteria
from ..given import GivenNodes
from ..result import SewerDesign
from .earlier import EarlierLayout

ASHORE_M = 1.0  # A node this near receiving water is on it.
_STREET_M = 6.0  # A pipe this near a street's axis needs no right of way.
_LEAST_WAYLEAVE_M = 1.0


def _no_rows() -> Ints:
    return np.empty(0, dtype=int)


@dataclass(frozen=True)
class Freedom:
    """The rows are those of the input. A link is a row that lies off the streets."""

    optional_rows: Ints = field(default_factory=_no_rows)
    link_rows: Ints = field(default_factory=_no_rows)
    waters: Shapes | None = None  # Outfalls may be put on these.
    water_m: Floats | None = None  # Each is to be reached at this level or above, if it has one.
    earlier: EarlierLayout | None = None

    @property
    def has_water(self) -> bool:
        return self.waters is not None

    def off_street(self, network: Network) -> Bools:
        return np.isin(network.pipe_row, self.link_rows)

    def optional(self, network: Network) -> Bools:
        return np.isin(network.pipe_row, self.optional_rows) | self.off_street(network)

    def shore(self, network: Network, criteria: DesignCriteria) -> tuple[Bools, Floats]:
        """Tells which nodes may become outfalls, and the lowest level at which to reach each."""
        level_m = np.full(network.node_count, np.nan)
        if self.waters is not None and self.water_m is not None:
            node, water = shapely.STRtree(self.waters).query(
                shapely.points(network.xy), "dwithin", ASHORE_M
            )
            bank_m = network.ground_m[node] - criteria.outfall_depth_m
            np.fmax.at(level_m, node, first_known(self.water_m[water], bank_m))
        return np.isfinite(level_m) & (network.degree > 0), level_m

    def on_land(self, design: SewerDesign, streets: Network, given: GivenNodes) -> SewerDesign:
        """Adds to a design its rights of way and its outfalls on receiving water."""
        network = design.sewer.network
        wayleave_m = network.length_m * self.off_street(network)
        made = np.flatnonzero(network.pipe_row < 0)
        if len(made):
            roads = streets.lines[~self.off_street(streets)]
            near = np.unique(
                shapely.STRtree(roads).query(network.lines[made], "dwithin", _STREET_M)[1]
            )
            public = shapely.union_all(shapely.buffer(roads[near], _STREET_M, quad_segs=2))
            outside_m = shapely.length(shapely.difference(network.lines[made], public))
            wayleave_m[made] = np.where(outside_m > _LEAST_WAYLEAVE_M, outside_m, 0)
        given_xy = streets.xy[given.outfall] @ [1, 1j]
        on_water = design.sewer.nodes.outfall & self.shore(network, design.criteria)[0]
        spill = design.sewer.flows.passing.spill
        on_water |= design.sewer.nodes.outfall & network.marks(
            network.end[spill & (network.pipe_row < 0)]
        )
        on_water &= ~np.isin(network.xy @ [1, 1j], given_xy)
        return replace(design, wayleave_m=wayleave_m, on_water=on_water)
