"""The lines along which a pipe could be laid, as a graph: streets first, then straight lines."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree

from ...core.api import Bools, Floats, Ints
from ...terrain.ground import Surface
from ...terrain.network import connected_labels
from ..reduction import Forest, links_to_parents, search

_LEAST_WEIGHT = 1e-6  # A sparse matrix takes a weight of 0 for no link.


class Paths(NamedTuple):
    """The cheapest path to each node. A node that starts one, or that none reaches, has -1."""

    cost: Floats
    parent: Ints
    way: Ints

    def to(self, node: int) -> tuple[int, list[int]]:
        """Gives the node from which the path starts, and its ways in order."""
        ways = []
        while self.parent[node] >= 0:
            ways.append(int(self.way[node]))
            node = int(self.parent[node])
        return node, ways[::-1]


@dataclass(frozen=True)
class WayGraph:
    xy: Floats
    ground_m: Floats
    start: Ints
    end: Ints
    length_m: Floats
    crest_m: Floats  # A main needs at least this head. It is inf where none may be laid.

    @property
    def node_count(self) -> int:
        return len(self.xy)

    def __len__(self) -> int:
        return len(self.start)

    def with_node(self, xy: Floats, ground_m: float) -> WayGraph:
        places, levels = np.vstack([self.xy, xy]), np.append(self.ground_m, ground_m)
        return WayGraph(places, levels, self.start, self.end, self.length_m, self.crest_m)

    def with_lines(self, start: Ints, end: Ints, crest_m: Floats) -> WayGraph:
        length_m = np.hypot(*(self.xy[start] - self.xy[end]).T)
        old = (self.start, self.end, self.length_m, self.crest_m)
        both: list[Any] = list(map(np.append, old, (start, end, length_m, crest_m)))
        return WayGraph(self.xy, self.ground_m, *both)

    def touched(self, ways: Bools | Ints) -> Bools:
        return self.degree(ways) > 0

    def degree(self, ways: Bools | Ints) -> Ints:
        return np.bincount(np.append(self.start[ways], self.end[ways]), minlength=self.node_count)

    def pieces(self, ways: Bools) -> Ints:
        return connected_labels(self.node_count, self.start[ways], self.end[ways])

    def search(self, weight: Floats, start_cost: Floats) -> Paths:
        """A way of infinite weight is barred, and a node of infinite cost starts no path."""
        count, ways = self.node_count, self._lightest(weight)
        sources = np.flatnonzero(np.isfinite(start_cost))
        tail = np.concatenate([self.start[ways], self.end[ways], np.full(len(sources), count)])
        head = np.concatenate([self.end[ways], self.start[ways], sources])
        costs = np.concatenate([weight[ways], weight[ways], start_cost[sources]]) + _LEAST_WEIGHT
        pairs = tail.astype(np.int32), head.astype(np.int32)
        graph = csr_matrix((costs, pairs), shape=(count + 1, count + 1))
        cost, parent = dijkstra(graph, indices=count, return_predecessors=True)
        parent = np.where((parent < 0) | (parent == count), -1, parent)[:count].astype(int)
        way = np.full(count, -1)
        for near, far in ((self.start[ways], self.end[ways]), (self.end[ways], self.start[ways])):
            way[far[parent[far] == near]] = ways[parent[far] == near]
        return Paths(cost[:count], parent, way)

    def spanning(self, weight: Floats) -> Bools:
        """Tells which ways make the lightest forest that joins all that can be joined."""
        ways, size = self._lightest(weight), (self.node_count, self.node_count)
        ways = ways[np.argsort(weight[ways], kind="stable")]
        pairs = self.start[ways].astype(np.int32), self.end[ways].astype(np.int32)
        tree = minimum_spanning_tree(csr_matrix((np.arange(len(ways)) + 1.0, pairs), shape=size))
        return np.isin(np.arange(len(self)), ways[tree.data.astype(int) - 1])

    def trimmed(self, ways: Bools, wanted: Bools, held: Bools) -> Bools:
        """Takes away the dead ends that lead to no `wanted` way and no `held` node."""
        while True:
            is_tip = (self.degree(ways) == 1) & ~held
            idle = ways & ~wanted & (is_tip[self.start] | is_tip[self.end])
            if not idle.any():
                return ways
            ways = ways & ~idle

    @cached_property
    def bridges(self) -> Ints:
        """Gives the ways that are on no loop."""
        ways = np.flatnonzero(np.isfinite(self.crest_m))
        roots = np.unique(self.pieces(np.isfinite(self.crest_m)), return_index=True)[1]
        _, link, is_bridge = hanging(self.node_count, self.start[ways], self.end[ways], roots)
        return ways[link[is_bridge]]

    @cached_property
    def _pair(self) -> Ints:
        """Numbers the ways so that those between the same two nodes are alike."""
        low, high = np.sort([self.start, self.end], axis=0).astype(np.int64)
        return np.unique(low * self.node_count + high, return_inverse=True)[1]

    def _lightest(self, weight: Floats) -> Ints:
        """Of ways between the same two nodes, only the lightest counts."""
        ways = np.flatnonzero(np.isfinite(weight) & (self.start != self.end))
        if self._pair.max(initial=-1) + 1 == len(self):
            return ways
        ways = ways[np.argsort(weight[ways], kind="stable")]
        return ways[np.unique(self._pair[ways], return_index=True)[1]]


def hanging(count: int, start: Ints, end: Ints, roots: Ints) -> tuple[Ints, Ints, Bools]:
    """Gives each node's parent from the roots, the link to it, and whether that is on no loop."""
    parent = search(count, start, end, roots)
    parent[roots] = -1
    link = links_to_parents(parent, start, end)
    # Each link outside the trees marks both its ends, and the marks cancel where its loop closes.
    loops = np.setdiff1d(np.arange(len(start)), link)
    mark = np.random.default_rng(0).integers(1, 2**30, len(loops)).astype(float)
    marks = np.bincount(start[loops], mark, count) - np.bincount(end[loops], mark, count)
    return parent, link, (Forest(parent).sum_below(marks) == 0) & (parent >= 0)


def ground_between(dem: Surface, first_xy: Floats, last_xy: Floats) -> Floats:
    """Gives a row of evenly spaced levels for each straight line, about a cell apart."""
    longest_m = np.hypot(*(last_xy - first_xy).T).max(initial=0)
    share = np.linspace(0, 1, int(np.clip(longest_m / dem.cell_m + 2, 3, 200)))[:, None]
    xy = first_xy[:, None] + share * (last_xy - first_xy)[:, None]
    return dem.levels(xy.reshape(-1, 2)).reshape(len(xy), len(share))
