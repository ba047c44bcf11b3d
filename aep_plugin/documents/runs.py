"""Splits a network into the collectors or mains that each get a long profile."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

from ..core.api import N_, NODE, Bools, Floats, InputError, Ints
from ..terrain.network import Network

# End 2i is the start of pipe i, and end 2i + 1 is its end.


class ProfileRun(NamedTuple):
    """Pipes that follow one another. A `turned` pipe is walked from its end to its start."""

    pipes: Ints
    turned: Bools

    def nodes(self, network: Network) -> Ints:
        start, end = network.start[self.pipes], network.end[self.pipes]
        return np.append(np.where(self.turned, end, start), (start if self.turned[-1] else end)[-1])


def collectors(network: Network, bore: Floats, flow: Floats, number: Floats) -> list[ProfileRun]:
    """Lists runs that go downstream, in the order of the design's `number` where that is known.

    Elsewhere the pipe with most flow, then the widest, carries on through a junction.
    """
    first, second = _meeting_ends(network)
    number = np.nan_to_num(number, nan=np.inf)
    through = (first % 2 != second % 2) & (number[first // 2] == number[second // 2])
    first, second = first[through], second[through]
    flow, bore = np.nan_to_num(np.abs(flow)), np.nan_to_num(bore)
    rank = np.lexsort([-(each[first // 2] + each[second // 2]) for each in (bore, flow)])
    runs = _join(network, first[rank], second[rank], np.ones(network.pipe_count))
    return sorted(runs, key=lambda run: number[run.pipes[0]])


def mains(network: Network, bore: Floats, flow: Floats, closed: Bools) -> list[ProfileRun]:
    """A main carries on where it turns least and keeps its size and flow, never against the flow.

    The greatest flow comes first.
    """
    first, second = _meeting_ends(network)
    flow = np.nan_to_num(flow).round(3)
    heading = _headings(network)
    turn = 1 + np.cos(heading[first] - heading[second])
    resize = np.nan_to_num(np.abs(np.log(bore[first // 2] / bore[second // 2])))
    leaving = np.column_stack([flow, -flow]).ravel()
    opposed = leaving[first] * leaving[second] > 0
    imbalance = np.abs(leaving[first] + leaving[second])
    imbalance = imbalance / (np.abs(leaving[first]) + np.abs(leaving[second]) + 1e-9)
    rank = np.argsort(turn + 2 * resize + 2 * imbalance, kind="stable")
    rank = rank[(~opposed & (closed[first // 2] == closed[second // 2]))[rank]]
    runs = _join(network, first[rank], second[rank], flow)
    return sorted(runs, key=lambda run: -np.abs(flow[run.pipes]).max())


def path_through(network: Network, nodes: Sequence[int]) -> ProfileRun:
    """Finds the shortest way along the pipes that visits these nodes in turn."""
    shortest = {}
    for pipe in np.argsort(-network.length_m):
        start, end = network.start[pipe], network.end[pipe]
        shortest[start, end], shortest[end, start] = 2 * pipe, 2 * pipe + 1
    # A stored zero would be no link at all.
    lengths = network.length_m[np.array(list(shortest.values())) // 2] + 1e-9
    graph = coo_matrix((lengths, np.transpose(list(shortest))), (network.node_count,) * 2).tocsr()
    ends = []
    for here, goal in zip(nodes, nodes[1:]):
        onward = dijkstra(graph, indices=goal, return_predecessors=True)[1]
        if here != goal and onward[here] < 0:
            text = N_("no pipes join these nodes. Choose a path within one piece of the network.")
            raise InputError("no_path", text, NODE, [here, goal])
        while here != goal:
            ends.append(shortest[here, onward[here]])
            here = onward[here]
    if not ends:
        raise InputError("short_path", N_("A path needs at least two different nodes."))
    return _run_from(ends)


def _run_from(entry_ends: Sequence[int]) -> ProfileRun:
    ends = np.array(entry_ends)
    return ProfileRun(ends // 2, ends % 2 == 1)


def _meeting_ends(network: Network) -> Ints:
    """Lists every pair of pipe ends that share a node."""
    at_node = defaultdict(list)
    for end, node in enumerate(np.column_stack([network.start, network.end]).ravel().tolist()):
        at_node[node].append(end)
    pairs = [pair for ends in at_node.values() for pair in combinations(ends, 2)]
    return np.array(pairs, dtype=int).reshape(-1, 2).T


def _headings(network: Network) -> Floats:
    """Gives the direction in which each pipe leaves each of its ends."""
    plan = network.plan
    first, last = plan.offsets[:-1], plan.offsets[1:] - 1
    away = plan.values[np.stack([first + 1, last - 1], 1)] - plan.values[np.stack([first, last], 1)]
    return np.arctan2(away[..., 1], away[..., 0]).ravel()


def _join(network: Network, first: Ints, second: Ints, flow: Floats) -> list[ProfileRun]:
    """Joins pairs of ends, best first. The runs follow `flow` and come longest first."""
    partner = [-1] * (2 * network.pipe_count)
    for one, other in zip(first.tolist(), second.tolist()):
        if partner[one] < 0 and partner[other] < 0:
            partner[one], partner[other] = other, one
    runs = []
    for run in _walk(partner):
        along = np.where(run.turned, -1, 1) * (flow[run.pipes] + 1e-12)
        runs.append(run if along.sum() >= 0 else ProfileRun(run.pipes[::-1], ~run.turned[::-1]))
    return sorted(runs, key=lambda run: -network.length_m[run.pipes].sum())


def _walk(partner: list[int]) -> Iterator[ProfileRun]:
    walked = [False] * (len(partner) // 2)
    # Free ends come first; whatever is left after them is a ring.
    for end in sorted(range(len(partner)), key=lambda each: partner[each] >= 0):
        ends = []
        while end >= 0 and not walked[end // 2]:
            walked[end // 2] = True
            ends.append(end)
            end = partner[end ^ 1]
        if ends:
            yield _run_from(ends)
