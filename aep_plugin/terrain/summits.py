"""High and low points of a network that may have loops, for air valves and washouts."""

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from ..core.api import Bools, Floats, Ints
from .network import Network

# Crests and dips are looked for this finely, whichever design made the pipes.
SUMMIT_SAMPLES_PER_CELL = 3
BUMP_M = 2.0  # A smaller rise or dip gets no fitting, unless the user says otherwise.


def summits(network: Network, level: Floats, least_m: float, is_open: Bools, is_tap: Bools) -> Ints:
    """Gives the sample of each summit from which every way out dips by `least_m`.

    `level` is given at the ground's samples: negate it for low points. A way out leads to higher
    ground, or to a node that `is_open` to the air. A tap needs no fitting, since it can be opened.
    """
    ground, count = network.ground, network.node_count
    place = count + np.arange(len(level))
    place[ground.offsets[:-1]], place[ground.offsets[1:] - 1] = network.start, network.end
    rise = np.sign(np.diff(level))
    sample = np.flatnonzero(
        np.concatenate([[True], rise[1:] != rise[:-1], [True]]) | (place < count)
    )
    place, level, pipe = place[sample], level[sample], ground.owner[sample]
    first = np.flatnonzero(pipe[1:] == pipe[:-1])
    saddle = np.minimum(level[first], level[first + 1])

    # As a flood falls, hills join at saddles, and the lower of two stops being a summit.
    at_open, at_tap = (
        np.append(each, False)[np.minimum(place, count)] for each in (is_open, is_tap)
    )
    peaks = zip(np.where(at_open, np.inf, level), at_open | at_tap, -sample)
    top = dict(zip(place.tolist(), peaks))
    hills, found = DisjointSet(top), []
    for link in np.argsort(-saddle, kind="stable"):
        one, other = (hills[at] for at in place[first[link] : first[link] + 2].tolist())
        if hills.merge(one, other):
            lower, higher = sorted((top.pop(one), top.pop(other)))
            top[hills[one]] = higher
            found += [lower] if lower[0] - saddle[link] >= least_m else []
    lowest, piece = np.full(count, np.inf), network.piece[network.start][ground.owner]
    np.minimum.at(lowest, piece[sample], level)
    found += [peak for peak in top.values() if peak[0] - lowest[piece[-peak[2]]] >= least_m]
    return np.sort(np.array([-at for _, is_vented, at in found if not is_vented], dtype=int))
