"""Tells how many people lose their water when a part of a network is taken out."""

from __future__ import annotations

import heapq
from collections.abc import Collection, Iterable, Sequence


class Dependence:
    """Works on a directed graph whose vertices are numbered from 0, each with its people.

    A vertex's dominator is the last one that every way to it from a source must pass. With these,
    an answer takes a search round one block, and none through the whole town.
    """

    def __init__(
        self, people: Sequence[float], arcs: Iterable[tuple[int, int]], sources: Iterable[int]
    ) -> None:
        root = len(people)
        self._next: list[list[int]] = [[] for _ in range(root + 1)]
        self._before: list[list[int]] = [[] for _ in range(root + 1)]
        for tail, head in (*arcs, *((root, source) for source in sources)):
            self._next[tail].append(head)
            self._before[head].append(tail)
        self._rank, self._dominator, order = {root: 0}, {root: root}, [root]
        for vertex in order:
            for head in self._next[vertex]:
                if head not in self._rank:
                    self._rank[head], self._dominator[head] = len(order), vertex
                    order.append(head)
        while sum(map(self._lift_dominator, order[1:])):
            pass
        self.alone = [*people, 0.0]  # These people depend on each vertex.
        for vertex in order[:0:-1]:
            self.alone[self._dominator[vertex]] += self.alone[vertex]

    def cut_off(self, removed: Collection[int]) -> float:
        """Counts the people on a connected set of vertices, and those who depend on it."""
        dead = {vertex for vertex in removed if vertex in self._rank}
        nearest, fed = min((self._rank[vertex] for vertex in dead), default=0), set[int]()
        waiting = [head for vertex in dead for head in self._next[vertex]]
        while waiting:
            vertex = waiting.pop()
            if vertex in dead or vertex in fed or self._dominator[vertex] in dead:
                continue
            if stranded := self._stranded(vertex, dead, fed, nearest):
                dead |= stranded
                waiting += [head for each in stranded for head in self._next[each]]
            else:
                fed.add(vertex)
        return sum(self.alone[each] for each in dead if self._dominator[each] not in dead)

    def _stranded(self, start: int, dead: set[int], fed: set[int], nearest: int) -> set[int]:
        """Searches back towards a source. Gives all that it met if there is no way to one."""
        seen, queue = {start}, [(self._rank[start], start)]
        while queue:
            rank, vertex = heapq.heappop(queue)
            if rank < nearest or vertex in fed:
                return set()
            for tail in self._before[vertex]:
                if tail in self._rank and tail not in seen and tail not in dead:
                    seen.add(tail)
                    heapq.heappush(queue, (self._rank[tail], tail))
        return seen

    def _lift_dominator(self, vertex: int) -> bool:
        rank, dominator = self._rank, self._dominator
        common = was = dominator[vertex]
        for other in self._before[vertex]:
            while other in rank and other != common:
                if rank[other] > rank[common]:
                    other = dominator[other]
                else:
                    common = dominator[common]
        dominator[vertex] = common
        return common != was
