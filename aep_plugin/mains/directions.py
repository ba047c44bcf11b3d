"""Finds which tanks feed each stretch between free surfaces, and which it fills."""

import heapq
from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from ..core.api import N_, PIPE, Bools, InputError, Ints, NodeKind
from ..terrain.network import Network, connected_labels
from ..water.reduction import links_to_parents, search
from .ports import Ports, groups
from .works import MainWorks


@dataclass(eq=False)
class Leg:
    """The ports of one stretch."""

    ports: Ints
    tanks: list[int]
    feeders: list[int] = field(default_factory=list)

    @property
    def filled(self) -> list[int]:
        return [port for port in self.tanks if port not in self.feeders]


def fed_legs(
    network: Network, works: MainWorks, ports: Ports, closed: Bools, pumps: bool
) -> list[Leg]:
    """Lists the stretches that water can reach, each after the one that feeds it."""
    start, end = network.start[~closed], network.end[~closed]
    piece = connected_labels(network.node_count, start, end)
    _refuse_loops(network, piece, closed)
    degree = np.bincount(np.concatenate([start, end]), minlength=network.node_count)
    origin = _origins(works, piece, degree, pumps)

    legs_at: dict[int, list[tuple[Leg, int]]] = defaultdict(list)
    fed = []
    in_use = np.unique(np.concatenate([ports.start[~closed], ports.end[~closed]]))
    for group in groups(ports.stretch, in_use):
        leg = Leg(group, group[works.is_tank[ports.node[group]]].tolist())
        leg.feeders = group[origin[ports.node[group]]].tolist()
        for port in leg.tanks:
            legs_at[ports.node[port]].append((leg, port))
        if leg.feeders:
            fed.append(leg)

    # Where two chains meet, a relay is tried before a plain tank, and the upstream one first.
    height = works.outlet_m if pumps else -works.outlet_m
    waiting: list[tuple[bool, float, int]] = []

    def reach(leg: Leg) -> None:
        for node in ports.node[leg.filled]:
            heapq.heappush(waiting, (bool(np.isnan(works.supply[node])), height[node], node))

    for leg in fed:
        reach(leg)
    while waiting:
        for leg, port in legs_at[heapq.heappop(waiting)[2]]:
            if not leg.feeders:
                leg.feeders.append(port)
                fed.append(leg)
                reach(leg)
    return fed


def _origins(works: MainWorks, piece: Ints, degree: Ints, pumps: bool) -> Bools:
    """Finds where water enters: at nodes that say so, else at each piece's likeliest tank."""
    origin = works.is_source & (degree > 0)
    takes_water = np.isfinite(works.inflow) | (works.draw > 0)
    height = works.outlet_m if pumps else -works.outlet_m
    doubtful = []
    for nodes in groups(piece, np.flatnonzero(np.isfinite(height) & (degree > 0))):
        tanks = nodes[works.is_tank[nodes]]
        gives, is_end = np.isfinite(works.supply[tanks]), degree[tanks] == 1
        # The last tank of a chain may have a supply of its own, for a main that is not drawn.
        is_last = (height[tanks] == height[nodes].max()) & (len(nodes) > 1)
        is_last &= (works.kind[tanks] == NodeKind.TANK) | ~(is_end & ~gives).any()
        origin[tanks] = gives & is_end & ~is_last
        if not origin[nodes].any():
            unlikely = (works.kind[tanks] == NodeKind.TANK, degree[tanks] > 1) if pumps else ()
            best = tanks[np.lexsort((height[tanks], *unlikely, takes_water[tanks]))[0]]
            origin[best] = not takes_water[best]
            doubtful.append(best)
    if not origin.any():
        origin[doubtful] = True
    return origin


def _refuse_loops(network: Network, piece: Ints, closed: Bools) -> None:
    count, pipes = network.node_count, np.flatnonzero(~closed)
    start, end = network.start[pipes], network.end[pipes]
    parent = search(count, start, end, np.unique(piece, return_index=True)[1])
    closing = np.setdiff1d(np.arange(len(pipes)), links_to_parents(parent, start, end))
    if len(closing):
        text = N_(
            "it closes a loop, but a main may only branch. Remove or close a pipe of the loop, or "
            "size the pipes as a water network."
        )
        raise InputError("loop", text, PIPE, pipes[closing])
