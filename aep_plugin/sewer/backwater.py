"""The steady grade line, from the outlets upstream."""

import numpy as np

from ..core.api import Bools, Floats, Progress
from ..hydraulics.part_full import Conduits
from ..terrain.network import Network
from .drainage import reduce_at

# The steps are short at the outlet, where the surface curves the most.
_STATIONS = np.linspace(0, 1, 17) ** 2
_SETTLED_M = 1e-4


def grade_line(
    network: Network,
    pipes: Conduits,
    inverts: tuple[Floats, Floats],
    flow_m3s: Floats,
    normal_fill: Floats,
    outlet_m: Floats,
    free: Bools,
    progress: Progress,
) -> tuple[Floats, Floats]:
    """Gives the water level at both ends of each pipe, by dH/dx = (Q/K)², at least at normal depth.

    Water in a manhole rises no higher than the ground, and does not back up through a `free` node.
    `outlet_m` is held at outfalls and structures. A pipe whose fill is NaN passes nothing on.
    """
    up, down = inverts
    shallowest = normal_fill * pipes.height_m
    # Overloaded, flat and backward pipes have no normal depth, and leave at critical depth.
    strained = np.flatnonzero(normal_fill == 1)
    critical = pipes.take(strained).critical_fill(flow_m3s[strained])
    shallowest[strained] *= critical

    head, tail = up + shallowest, down + shallowest
    pending = strained
    while True:
        progress.step()
        if len(pending):
            ends = up[pending], down[pending], network.length_m[pending]
            head[pending] = _upstream_level(
                pipes.take(pending), flow_m3s[pending], *ends, tail[pending], shallowest[pending]
            )
        level = reduce_at(np.fmax, network.start, head, network.node_count)
        level = np.where(level > network.ground_m, network.ground_m, level)
        level = np.fmax(np.where(free, np.nan, level), outlet_m)
        pending = np.flatnonzero(level[network.end] > tail + _SETTLED_M)
        if len(pending) == 0:
            return head, tail
        tail[pending] = level[network.end[pending]]


def _upstream_level(
    pipes: Conduits,
    flow_m3s: Floats,
    up: Floats,
    down: Floats,
    length_m: Floats,
    level: Floats,
    shallowest: Floats,
) -> Floats:
    for here, there in zip(_STATIONS, _STATIONS[1:]):
        fill = (level - down - here * (up - down)) / pipes.height_m
        conveyance = np.minimum(pipes.conveyance(fill), pipes.full_conveyance)
        level = level + (flow_m3s / conveyance) ** 2 * length_m * (there - here)
        level = np.maximum(level, down + there * (up - down) + shallowest)
    return level
