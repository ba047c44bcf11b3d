"""High and low points of a network that may have loops, for counting air valves and washouts."""

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from ..core.api import Bools, Floats, Ints, Progress
from ..terrain.network import Network


def summits(
    network: Network, level: Floats, least_m: float, vented: Bools, progress: Progress
) -> Ints:
    """Gives the pipe of each summit from which every way to higher ground dips by `least_m`.

    `level` is given at the ground's samples: negate it for low points. Summits at `vented` nodes
    are left out.
    """
    ground = network.ground
    place = network.node_count + np.arange(len(level))
    place[ground.offsets[:-1]], place[ground.offsets[1:] - 1] = network.start, network.end
    rise = np.sign(np.diff(level))
    turns = np.concatenate([[True], rise[1:] != rise[:-1], [True]]) | (place < network.node_count)
    place, level, pipe = place[turns], level[turns], ground.owner[turns]
    first = np.flatnonzero(pipe[1:] == pipe[:-1])
    saddle = np.minimum(level[first], level[first + 1])

    # As a flood falls, hills join at saddles, and the lower of two stops being a summit.
    is_vented = np.append(vented, False)[np.minimum(place, network.node_count)]
    top = {at: peak for at, *peak in zip(place.tolist(), level, is_vented, pipe)}
    hills, found = DisjointSet(top), []
    for link in np.argsort(-saddle, kind="stable"):
        progress.step()
        one, other = (hills[at] for at in place[first[link] : first[link] + 2].tolist())
        if hills.merge(one, other):
            lower, higher = sorted((top.pop(one), top.pop(other)))
            top[hills[one]] = higher
            found += [lower] if lower[0] - saddle[link] >= least_m else []
    lowest = np.full(network.node_count, np.inf)
    piece = network.piece[network.start]
    np.minimum.at(lowest, piece[pipe], level)
    found += [peak for peak in top.values() if peak[0] - lowest[piece[peak[2]]] >= least_m]
    return np.array([on for _, at_vent, on in found if not at_vent], dtype=int)
