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
_WALKS_KEPT = 400

_Links = list[list[tuple[int, int, int, bool]]]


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
    def _links(self) -> _Links:
        """Lists each node's pipes, with the other end, the length and whether it may flow here."""
        network = self.network
        links: _Links = [[] for _ in range(network.node_count)]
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
        count, links, place = self.network.node_count, self._links, self._place_list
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

    def walk_from(self, origin: int) -> "Walk":
        """A walk is remembered for a while, since a search asks for the same ones again."""
        walks = self._walks
        if origin not in walks:
            if len(walks) == _WALKS_KEPT:
                del walks[next(iter(walks))]
            walks[origin] = Walk(origin, self._links, self._place_list)
        return walks[origin]

    @cached_property
    def _walks(self) -> dict[int, "Walk"]:
        return {}

    @cached_property
    def _place_list(self) -> list[int]:
        return self.place.tolist()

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


class Walk:
    """The shortest ways along the streets from one node, found only as far as they are wanted."""

    def __init__(self, origin: int, links: _Links, place: list[int]) -> None:
        self._origin, self._links, self._place = origin, links, place
        self._queue = [(0, 0, 0, origin, -1, -1)]
        self._reached: list[tuple[int, float]] = []
        self._came_by: dict[int, tuple[int, int, float]] = {}

    def by_distance(self) -> Iterator[tuple[int, float]]:
        """Yields each node with its distance in metres, the origin first."""
        turn = 0
        while turn < len(self._reached) or self._reach_one_more():
            yield self._reached[turn]
            turn += 1

    def distance_m(self, node: int) -> float:
        while node not in self._came_by:
            if not self._reach_one_more():
                return np.inf
        return self._came_by[node][2]

    def path(self, node: int) -> list[tuple[int, int]]:
        """Lists the pipes from the origin to a node, each with the node that it is entered from."""
        self.distance_m(node)
        path = []
        while node != self._origin:
            pipe, node, _ = self._came_by[node]
            path.append((pipe, node))
        return path[::-1]

    def _reach_one_more(self) -> bool:
        queue, place = self._queue, self._place
        while queue:
            distance, _, _, node, pipe, previous = heapq.heappop(queue)
            if node not in self._came_by:
                self._came_by[node] = (pipe, previous, distance / _MM)
                self._reached.append((node, distance / _MM))
                for pipe, other, mm, _ in self._links[node]:
                    if other not in self._came_by:
                        way = (distance + mm, place[other], place[node], other, pipe, node)
                        heapq.heappush(queue, way)
                return True
        return False
