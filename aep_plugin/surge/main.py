"""A main as it is drawn, with everything that a surge run needs to know of it."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

from ..core.arrays import Bools, Floats
from ..core.table import Table
from ..terrain.network import Network
from ..terrain.traces import Traces
from .running import Running


@dataclass(frozen=True)
class ProtectionSizes:
    """The devices at each node of the network, in the order and units of `fields.FITTINGS`."""

    air_m3: Floats
    vessel_m3: Floats
    orifice_mm: Floats
    tower_m2: Floats
    relief_m: Floats
    relief_mm: Floats
    vent_mm: Floats
    release_mm: Floats
    inertia: Floats


@dataclass(frozen=True)
class SurgeMain:
    network: Network
    running: Running
    wave_ms: Floats  # Each pipe has its own.
    walls: Table  # The wave speeds were found from these.
    pn_bar: Floats
    fittings: ProtectionSizes
    chosen: Bools  # The user marked these nodes as operated.
    is_valve: Bools  # These nodes are drawn as a plain valve.

    @property
    def from_sources_m(self) -> Floats:
        """Gives how far the steady flow has come at each node."""
        network, flow = self.network, self.running.solution.flow
        up, down = np.where(flow < 0, (network.end, network.start), (network.start, network.end))
        graph = coo_matrix((network.length_m + 1e-6, (up, down)), (network.node_count,) * 2)
        sources = np.setdiff1d(up, down)
        return dijkstra(graph.tocsr(), indices=sources if len(sources) else up[:1], min_only=True)

    def pipe_levels(self, cover_m: float) -> tuple[Floats, Traces]:
        """Gives levels at nodes and along pipes. A buried tank's pipe lies as deep as it must."""
        network, ground = self.network, self.network.ground
        depth = np.zeros(network.node_count)
        origin = self.running.origin
        np.fmax.at(depth, origin, network.ground_m[origin] - self.running.surface_m)
        depth += cover_m
        along = ground.values - ground.between(depth[network.start], depth[network.end])
        return network.ground_m - depth, replace(ground, values=along)
