"""Strips dead ends and merges pipes in series, so that only the forks of loops are unknowns.

The nodes that stay are hubs. Every other node hangs from a hub in a forest. A link outside that
forest closes a chain between two hubs. Each link then carries what hangs beyond it in the forest,
plus the flow of its chain if it is in one. Nothing is approximated.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order

from ..core.arrays import Bools, Floats, Ints


class Forest:
    """A set of trees, summed in as many array operations as the logarithm of their depth."""

    def __init__(self, parent: Ints) -> None:
        """`parent` is negative at a root."""
        self._jumps = []
        ancestor = parent.copy()
        nodes = np.flatnonzero(parent >= 0)
        while len(nodes):
            above = ancestor[nodes]
            self._jumps.append((nodes, above))
            further = ancestor[nodes] = ancestor[above]
            nodes = nodes[further >= 0]

    def sum_below(self, values: Floats | Ints) -> Floats:
        """Gives the sum over each node and all that hang from it."""
        sums = values.astype(float)
        for nodes, above in self._jumps:
            sums += np.bincount(above, sums[nodes], len(sums))
        return sums

    def sum_above(self, values: Floats) -> Floats:
        """Gives the sum over each node and its path to the root."""
        sums = values.astype(float)
        for nodes, above in self._jumps:
            sums[nodes] += sums[above]
        return sums


def search(count: int, first: Ints, second: Ints, roots: Ints, directed: bool = False) -> Ints:
    """Gives each node's parent, breadth first. A root has `count`, and one not reached has -1."""
    tails = np.concatenate([first, np.full(len(roots), count)])
    heads = np.concatenate([second, roots])
    graph = csr_matrix((np.ones(len(tails)), (tails, heads)), shape=(count + 1, count + 1))
    parent = breadth_first_order(graph, count, directed=directed)[1]
    return np.maximum(parent[:count], -1).astype(np.intp)


def links_to_parents(parent: Ints, start: Ints, end: Ints) -> Ints:
    """Gives a link that joins each node to its parent, or -1."""
    link = np.full(len(parent), -1)
    for child, other in ((start, end), (end, start)):
        joining = np.flatnonzero(parent[child] == other)
        link[child[joining]] = joining
    return link


@dataclass(frozen=True)
class Reduction:
    hubs: Ints
    hub_of: Ints  # Each node hangs from the hub at this position in `hubs`.
    closing: Ints  # Each chain has the flow and the direction of this link.
    chain_start: Ints  # These are positions in `hubs`.
    chain_end: Ints
    chained: Ints  # These links are in a chain.
    chain: Ints  # This is the chain of each of them.
    sense: Floats  # It is 1 if the link runs with its chain, or else -1.
    forest: Forest
    hanging: Ints  # These nodes are not hubs.
    hanger: Ints  # This is the link from each of them towards its hub.
    outward: Floats  # It is 1 if that link runs away from the hub, or else -1.

    @classmethod
    def of(cls, start: Ints, end: Ints, kept: Bools) -> Reduction:
        """The `kept` nodes are hubs. A link between two of them is a chain by itself."""
        count = len(kept)
        parent = search(count, start, end, np.flatnonzero(kept))
        parent[parent == count] = -1
        link = links_to_parents(parent, start, end)
        is_hub = _forks(parent, start, end, _others(len(start), link[parent >= 0])) | (parent < 0)
        hubs, hanging = np.flatnonzero(is_hub), np.flatnonzero(~is_hub)
        forest = Forest(np.where(is_hub, -1, parent))
        hanger = link[hanging]
        outward = np.where(end[hanger] == hanging, 1.0, -1.0)
        closing = _others(len(start), hanger)
        hub_of = forest.sum_above(np.where(is_hub, np.cumsum(is_hub) - 1, 0)).astype(np.intp)

        # At most one chain ends below a hanging node, so a sum carries its number up to the hub.
        number = np.zeros(len(start))
        number[closing] = numbers = np.arange(1.0, len(closing) + 1)
        first, last = start[closing], end[closing]
        ends = np.bincount(first, numbers, count) - np.bincount(last, numbers, count)
        number[hanger] = outward * forest.sum_below(ends)[hanging]
        chained = np.flatnonzero(number)
        number = number[chained]
        return cls(
            hubs=hubs,
            hub_of=hub_of,
            closing=closing,
            chain_start=hub_of[first],
            chain_end=hub_of[last],
            chained=chained,
            chain=np.abs(number).astype(np.intp) - 1,
            sense=np.sign(number),
            forest=forest,
            hanging=hanging,
            hanger=hanger,
            outward=outward,
        )

    def gather(self, demand: Floats) -> tuple[Floats, Floats]:
        """Gives each link's flow while no chain flows, and the demand that falls on each hub."""
        below = self.forest.sum_below(demand)
        flow = np.zeros(len(self.hanger) + len(self.closing))
        flow[self.hanger] = self.outward * below[self.hanging]
        return flow, below[self.hubs]

    def sum_chains(self, per_chained_link: Floats) -> Floats:
        return np.bincount(self.chain, per_chained_link, len(self.closing)).astype(
            float, copy=False
        )

    def net_inflow(self, chain_flow: Floats) -> Floats:
        """Gives the net flow into each hub."""
        count = len(self.hubs)
        arriving = np.bincount(self.chain_end, chain_flow, count)
        return arriving - np.bincount(self.chain_start, chain_flow, count)

    def spread_heads(self, hub_head: Floats, loss: Floats) -> Floats:
        """Gives the head at every node, from the hubs' and each link's loss."""
        steps = np.empty(len(self.hub_of))
        steps[self.hubs] = hub_head
        steps[self.hanging] = -self.outward * loss[self.hanger]
        return self.forest.sum_above(steps)


def _others(count: int, taken: Ints) -> Ints:
    left = np.ones(count, dtype=bool)
    left[taken] = False
    return np.flatnonzero(left)


def _forks(parent: Ints, start: Ints, end: Ints, chords: Ints) -> Bools:
    """Gives the nodes of a spanning forest from which two ways or more lead on to a loop."""
    ways = np.bincount(np.concatenate([start[chords], end[chords]]), minlength=len(parent))
    leads_to_loop = (Forest(parent).sum_below(ways) > 0) & (parent >= 0)
    return ways + np.bincount(parent[leads_to_loop], minlength=len(parent)) >= 2
