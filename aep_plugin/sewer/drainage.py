"""The order in which water passes through a directed network, for sums over whole arrays."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.arrays import Bools, Floats, Ints, count_within
from ..terrain.network import Network


@dataclass(frozen=True)
class Drainage:
    """Pipes that flow from start to end, and never round a circuit.

    `share` is the part of the water at its start that each pipe takes: 1 in a tree. A pipe that
    would close a circuit is given a start of its own, numbered after the network's nodes.
    """

    start: Ints
    end: Ints
    node_count: int
    share: Floats

    @classmethod
    def of_tree(cls, network: Network) -> Drainage:
        return cls(network.start, network.end, network.node_count, np.ones(network.pipe_count))

    @cached_property
    def tiers(self) -> list[Ints]:
        """Groups the pipes by their greatest count of steps to an outlet, the farthest first.

        In a tree, the pipes that feed a tier are exactly the tier before it.
        """
        by_end = np.argsort(self.end, kind="stable")
        entering = np.bincount(self.end, minlength=self.node_count)
        first = np.cumsum(entering) - entering
        waiting = np.bincount(self.start, minlength=self.node_count)
        nodes = np.flatnonzero(waiting == 0)
        tiers: list[Ints] = []
        while entering[nodes].any():
            pipes = by_end[np.repeat(first[nodes], entering[nodes]) + count_within(entering[nodes])]
            tiers.append(pipes)
            nodes, leaving = np.unique(self.start[pipes], return_counts=True)
            waiting[nodes] -= leaving
            nodes = nodes[waiting[nodes] == 0]
        return tiers[::-1]

    @cached_property
    def next_pipe(self) -> Ints:
        """Gives the pipe that takes most of each pipe's water, or -1 at an outlet."""
        leaving = np.full(self.node_count, -1)
        by_share = np.argsort(self.share, kind="stable")
        leaving[self.start[by_share]] = by_share
        return leaving[self.end]

    def gather(self, own: Floats | Bools, at_nodes: Floats | None = None) -> Floats:
        """Adds to each pipe's own amount all that enters above it."""
        held, total = np.zeros(self.node_count), own.astype(float)
        if at_nodes is not None:
            held[: len(at_nodes)] = at_nodes
        if total.any() or held.any():
            for pipes in self.tiers:
                total[pipes] += self.share[pipes] * held[self.start[pipes]]
                np.add.at(held, self.end[pipes], total[pipes])
        return total

    def longest(self, own: Floats) -> Floats:
        """Gives the greatest sum along any one path down to the end of each pipe."""
        held, total = np.zeros(self.node_count), own.astype(float)
        for pipes in self.tiers:
            total[pipes] += held[self.start[pipes]]
            np.maximum.at(held, self.end[pipes], total[pipes])
        return total

    def never_less(self, own: Floats | Ints) -> Floats:
        """Raises each value to its share of the greatest that enters its pipe."""
        held, raised = np.zeros(self.node_count), own.astype(float)
        for pipes in self.tiers:
            raised[pipes] = np.maximum(raised[pipes], self.share[pipes] * held[self.start[pipes]])
            np.maximum.at(held, self.end[pipes], raised[pipes])
        return raised

    def onward(self, own: Floats | Bools) -> Floats:
        """Sums from each pipe down to its outlet. `own` may have a row for each pipe."""
        total = own.astype(float)
        for pipes in self.tiers[::-1][1:]:
            total[pipes] += total[self.next_pipe[pipes]]
        return total


def reduce_at(reduce: np.ufunc, node: Ints, values: Floats, node_count: int) -> Floats:
    """Gives `np.fmin` or `np.fmax` of the values at each node, or NaN where there are none."""
    result = np.full(node_count, np.nan)
    reduce.at(result, node, values)
    return result


def first_of_each(group: Ints, *preferences: Floats | Ints | Bools) -> Ints:
    """Gives the row of each group that is least by the first preference, then by the next.

    >>> first_of_each(np.array([7, 3, 7, 3]), np.array([2.0, 5.0, 1.0, 6.0])).tolist()
    [1, 2]
    """
    order = np.lexsort((*preferences[::-1], group))
    return order[np.diff(group[order], prepend=group.min(initial=0) - 1) != 0]
