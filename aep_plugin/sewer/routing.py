"""The way down from every node: the one that needs the least digging, then the shortest."""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.api import Bools, Floats, Ints, Progress
from ..terrain.network import Network

_MM = 1000
# Where it digs no deeper, any way by gravity is better than one through a pump.
_PUMPED = 10**15


@dataclass(frozen=True)
class Routes:
    """Each node has an entry. With no way down, `outlet` is -1 and `needed_m` is infinite."""

    exit: Ints  # It drains by this pipe, which is -1 at an outlet.
    outlet: Ints
    needed_m: Floats  # From this ground level it would drain with no extra digging.
    ridge_m: Floats  # This is the highest ground on its way.


@dataclass(frozen=True)
class Streets:
    """Pipes that may flow either way, unless they are `locked` from start to end."""

    network: Network
    locked: Bools
    slope: float  # A pipe must fall at least this steeply.

    @cached_property
    def place(self) -> Ints:
        """Ranks the nodes by position, which settles ties whatever the order of the features."""
        return np.argsort(np.lexsort(np.round(self.network.xy, 2).T))

    @cached_property
    def _links(self) -> list[list[tuple[int, int, int, bool]]]:
        """Lists each node's pipes, with the other end, the length and whether it may flow here."""
        network = self.network
        links: list[list[tuple[int, int, int, bool]]] = [[] for _ in range(network.node_count)]
        length = np.maximum(np.round(network.length_m * _MM), 1).astype(int)
        columns = (network.start, network.end, length, self.locked)
        for pipe, (start, end, mm, locked) in enumerate(zip(*(c.tolist() for c in columns))):
            links[end].append((pipe, start, mm, True))
            links[start].append((pipe, end, mm, not locked))
        return links

    def routes(self, outlet_m: Floats, pumped: Bools, progress: Progress) -> Routes:
        """Floods the streets from the outlets, which are the nodes that have an `outlet_m`.

        Levels are whole micrometres, so that equal ways tie exactly.
        """
        count, links, place = self.network.node_count, self._links, self.place.tolist()
        ground = (np.round(np.nan_to_num(self.network.ground_m) * _MM) * _MM).tolist()
        needed, ridge = [np.inf] * count, list(ground)
        exits, outlet = [-1] * count, [-1] * count
        is_outlet = np.isfinite(outlet_m).tolist()
        queue = [
            (
                round(outlet_m[node] * _MM) * _MM,
                _PUMPED * int(pumped[node]),
                place[node],
                0,
                node,
                -1,
                node,
            )
            for node in np.flatnonzero(is_outlet).tolist()
        ]
        heapq.heapify(queue)
        fall_per_mm = self.slope * _MM
        while queue:
            level, effort, _, _, node, pipe, below = heapq.heappop(queue)
            if outlet[node] >= 0:
                continue
            if node % 10_000 == 0:
                progress.step()
            needed[node], exits[node] = level, pipe
            outlet[node] = node if pipe < 0 else outlet[below]
            ridge[node] = max(ground[node], ridge[below])
            for pipe, above, mm, may_enter in links[node]:
                if may_enter and outlet[above] < 0 and not is_outlet[above]:
                    reach = max(level + round(mm * fall_per_mm) + 1, ground[above])
                    more = mm + round(mm * (reach - ground[above]) / _MM**2)
                    way = (reach, effort + more, place[above], place[node], above, pipe, node)
                    heapq.heappush(queue, way)
        return Routes(
            np.array(exits), np.array(outlet), np.array(needed) / _MM**2, np.array(ridge) / _MM**2
        )

    def walk_from(self, origin: int) -> Iterator[tuple[int, dict[int, tuple[int, int]]]]:
        """Yields nodes by distance along the streets, with the pipe and node that led to each."""
        came_by: dict[int, tuple[int, int]] = {}
        queue = [(0, 0, 0, origin, -1, -1)]
        while queue:
            distance, _, _, node, pipe, previous = heapq.heappop(queue)
            if node not in came_by:
                came_by[node] = (pipe, previous)
                yield node, came_by
                for pipe, other, mm, _ in self._links[node]:
                    ranks = (self.place[other], self.place[node])
                    heapq.heappush(queue, (distance + mm, *ranks, other, pipe, node))

    def against_drawing(self, routes: Routes) -> Bools:
        """Tells which pipes flow from their end to their start.

        A pipe that no node drains by closes a loop. It flows to the end where it digs the least.
        """
        start, end, pipes = self.network.start, self.network.end, np.arange(self.network.pipe_count)
        ground, needed = self.network.ground_m, np.nan_to_num(routes.needed_m, posinf=0)
        gain = np.round((needed[end] - ground[start]) - (needed[start] - ground[end]), 3)
        turned = np.where(gain == 0, self.place[start] < self.place[end], gain > 0)
        turned = (turned | (routes.exit[end] == pipes)) & (routes.exit[start] != pipes)
        return turned & ~self.locked
