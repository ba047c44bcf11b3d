"""Finds the nodes that lie on the middle of a line."""

import numpy as np
import shapely

from ..core.arrays import Bools, Floats, Ints
from .network import Network


def find_tees(network: Network, free: Bools, tolerance_m: float) -> tuple[Ints, Ints, Floats]:
    """Gives each tee's node, pipe and distance along the pipe.

    A pipe that is not `free` has named its nodes, so only a node that is new to the network cuts
    it.
    """
    newcomer = network.degree == 0
    newcomer[network.start[free]] = newcomer[network.end[free]] = True
    if not newcomer.any():
        return np.empty(0, dtype=int), np.empty(0, dtype=int), np.empty(0)
    node, pipe, at_m, _ = nearby_pipes(network, np.arange(network.node_count), tolerance_m)
    inside = (at_m > 1e-6) & (at_m < network.length_m[pipe] - 1e-6)
    wanted = inside & (free[pipe] | newcomer[node])
    return node[wanted], pipe[wanted], at_m[wanted]


def nearby_pipes(
    network: Network, nodes: Ints, reach_m: float
) -> tuple[Ints, Ints, Floats, Floats]:
    """Gives the node, pipe, distance along it and gap, wherever a pipe is within reach of a node.

    The first metres of a node's own pipes do not count, but a line that curls back to it does.
    """
    plan = network.plan
    first = np.flatnonzero(plan.owner[1:] == plan.owner[:-1])
    segments = shapely.linestrings(np.stack([plan.values[first], plan.values[first + 1]], axis=1))
    near, segment = shapely.STRtree(segments).query(
        shapely.box(
            *(network.xy[nodes] - reach_m - 1e-9).T, *(network.xy[nodes] + reach_m + 1e-9).T
        )
    )
    node, first = nodes[near], first[segment]
    pipe = plan.owner[first]

    along = plan.values[first + 1] - plan.values[first]
    towards = network.xy[node] - plan.values[first]
    share = np.clip((along * towards).sum(1) / np.maximum((along**2).sum(1), 1e-300), 0, 1)
    gap = np.hypot(*(towards - along * share[:, None]).T)
    at_m = plan.at[first] + share * (plan.at[first + 1] - plan.at[first])

    own_end = (network.start[pipe] == node) & (at_m <= 5 * reach_m + 1e-6)
    own_end |= (network.end[pipe] == node) & (at_m >= network.length_m[pipe] - 5 * reach_m - 1e-6)
    found = np.flatnonzero((gap <= reach_m + 1e-9) & ~own_end)
    found = found[np.lexsort((gap[found], pipe[found], node[found]))]
    nearest = (np.diff(node[found], prepend=-1) != 0) | (np.diff(pipe[found], prepend=-1) != 0)
    found = found[nearest]
    return node[found], pipe[found], at_m[found], gap[found]
