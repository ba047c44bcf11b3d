"""Finds the nodes that lie on the middle of a line."""

import numpy as np
import shapely

from ..core.arrays import Bools, Floats, Ints
from .network import Network


def find_tees(
    network: Network, free: Bools, rising: Bools, tolerance_m: float
) -> tuple[Ints, Ints, Floats]:
    """Gives each tee's node, pipe and distance along the pipe.

    A pipe that is not `free` has named its nodes, so only a node that is new to the network cuts
    it. A `rising` main is cut by no node that lies on another kind of pipe.
    """
    newcomer = network.degree == 0
    newcomer[network.start[free]] = newcomer[network.end[free]] = True
    if not newcomer.any():
        return np.empty(0, dtype=int), np.empty(0, dtype=int), np.empty(0)
    node, pipe, at_m, _ = nearby_pipes(network, np.arange(network.node_count), tolerance_m)
    inside = (at_m > 1e-6) & (at_m < network.length_m[pipe] - 1e-6)
    wanted = inside & (free[pipe] | newcomer[node])
    on_sewer = network.marks([network.start[~rising], network.end[~rising]])
    on_sewer[node[~rising[pipe]]] = True
    wanted = np.flatnonzero(wanted & ~(rising[pipe] & on_sewer[node]))
    # Of a junction and the head manholes in its place, a line joins the one that pipes enter.
    entering = np.bincount(network.end, minlength=network.node_count)
    wanted = wanted[np.lexsort((-entering[node[wanted]], at_m[wanted], pipe[wanted]))]
    again = (np.diff(pipe[wanted], prepend=-1) == 0) & (np.diff(at_m[wanted], prepend=0) < 1e-6)
    wanted = np.sort(wanted[~again])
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
