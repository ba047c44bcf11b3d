"""Places isolating valves: one at each end of each pipe, less all that can be done without."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from ...core import fields as f
from ...core.api import Bools, Progress
from .. import fields as w
from ..segments.split import ValvedNetwork
from .criteria import ValveCriteria
from .dependence import Dependence
from .pipework import AT_NODE_M, SET_BACK_M, DesignedPipes, side_at

Place = tuple[int, float]  # This is a pipe, and a distance along it.

_MOST_SHARE = 0.2  # No repair needlessly cuts off more of a network than this.
_ALIKE = 1.5  # Pipes whose flows differ by more than this factor are not of one trunk.


@dataclass
class _Cluster:
    members: list[int]
    length_m: float
    valves: int
    least_alone: float = np.inf  # The least needed of its pipes has this many dependants.
    least_carried: float = np.inf
    most_carried: float = 0.0

    def __add__(self, other: _Cluster) -> _Cluster:
        return _Cluster(
            self.members + other.members,
            self.length_m + other.length_m,
            self.valves + other.valves - 2,
            min(self.least_alone, other.least_alone),
            min(self.least_carried, other.least_carried),
            max(self.most_carried, other.most_carried),
        )


def isolating_valves(
    pipework: DesignedPipes,
    standing: list[Place],
    barred: list[Place],
    criteria: ValveCriteria,
    progress: Progress,
) -> list[Place]:
    """Gives the valves to add to those `standing`. None goes on a kept pipe, or where `barred`."""
    # A segment reaches a little way into the pipes whose valves bound it.
    most_m = max(criteria.segment_m - SET_BACK_M * criteria.most_valves, 0.8 * criteria.segment_m)
    along = _along_long_pipes(pipework, standing, barred, most_m)
    whole = valved_at(pipework, standing + along)
    ruled_out = valved_at(pipework, [*standing, *along, *_at_ends(pipework, barred)]).valved
    is_inner = whole.ends >= pipework.network.node_count
    is_free = (pipework.is_new & ~pipework.is_stub)[whole.parent, None] & ~ruled_out & ~is_inner
    merger = _Merger(pipework, whole, criteria, most_m)
    for joint in np.argwhere(~is_free & ~whole.valved).tolist():
        merger.join(*joint)

    # Valves go first from plain joints and from wide pipes, so they stay on the small branches.
    piece, side = np.nonzero(is_free)
    link, node = whole.parent[piece], whole.ends[piece, side]
    degree = whole.pieces.degree[node]
    order = np.lexsort((whole.pieces.laid_m[piece], -pipework.dn[link], np.minimum(degree, 3)))
    is_needed = _always_needed(pipework, merger)[node] & (degree + pipework.is_source[node] > 1)
    kept = []
    for done, row in enumerate(order.tolist()):
        progress.step(done / len(order))
        if not is_needed[row] and merger.may_join(piece[row], side[row]):
            merger.join(piece[row], side[row])
        else:
            kept.append(row)
    return along + [
        pipework.place_of(link[row], side[row], SET_BACK_M)
        for row in kept
        if not merger.are_joined(piece[row], side[row])
    ]


def valved_at(pipework: DesignedPipes, places: list[Place]) -> ValvedNetwork:
    pipe, at_m = np.reshape(places, (-1, 2)).T
    return ValvedNetwork.of(pipework.network, pipe.astype(int), at_m)


def _at_ends(pipework: DesignedPipes, places: list[Place]) -> list[Place]:
    pipe, at_m = np.reshape(places, (-1, 2)).T
    sides = side_at(pipework.network, pipe.astype(int), at_m)
    return [place for place, side in zip(places, sides) if side >= 0]


def _along_long_pipes(
    pipework: DesignedPipes, standing: list[Place], barred: list[Place], most_m: float
) -> list[Place]:
    network, found = pipework.network, []
    for pipe in np.flatnonzero(pipework.is_new & (network.laid_m > most_m)).tolist():
        length_m = network.length_m[pipe]
        stops = sorted([0, length_m, *(at_m for own, at_m in standing if own == pipe)])
        # Steps are equal along the slope, as a segment is measured.
        at, level = network.ground[pipe]
        laid = np.cumsum(
            np.hypot(np.diff(at, prepend=0), np.nan_to_num(np.diff(level, prepend=level[0])))
        )
        laid *= network.laid_m[pipe] / laid[-1]
        stops_m = np.interp(stops, at, laid)
        for first, last in zip(stops_m, stops_m[1:]):
            cuts = np.linspace(first, last, int(np.ceil((last - first) / most_m)) + 1)[1:-1]
            found += [(pipe, at_m) for at_m in np.interp(cuts, laid, at).tolist()]
    return [
        (pipe, at_m)
        for pipe, at_m in found
        if not any(own == pipe and abs(at_m - there) <= AT_NODE_M for own, there in barred)
    ]


def _always_needed(pipework: DesignedPipes, merger: _Merger) -> Bools:
    """Every pipe has a valve at works, at the old network, and where three trunks meet."""
    ends, count = pipework.ends, pipework.network.node_count
    trunks = np.bincount(ends[merger.carried > 2 * merger.spared].ravel(), minlength=count)
    at_old = pipework.network.marks(ends[pipework.is_kept].ravel())
    return np.asarray((pipework.is_works & ~pipework.is_tap) | (trunks > 2) | at_old)


class _Merger:
    """Joins pieces and nodes into segments. Its vertices are the pieces, and then the nodes."""

    def __init__(
        self, pipework: DesignedPipes, whole: ValvedNetwork, criteria: ValveCriteria, most_m: float
    ) -> None:
        self.criteria, self.most_m = criteria, most_m
        count, parent, nodes = len(whole.parent), whole.parent, pipework.nodes
        self.vertex = (count + whole.ends).tolist()
        demand = np.nan_to_num(nodes[f.DEMAND_LS]).clip(0) * ~pipework.is_source
        people = np.nan_to_num(nodes[w.SERVED_POP])
        self.spared = criteria.spared_people if people.any() else np.inf
        people = people if people.any() else demand
        self.spared = min(self.spared, _MOST_SHARE * people.sum()) + 1e-9
        flow = np.abs(np.nan_to_num(pipework.pipes[f.Q_LS]))
        self.carried = flow * (people.sum() / demand.sum() if demand.any() else 0)

        arcs = []
        for piece in np.flatnonzero(~pipework.is_closed[parent]).tolist():
            start, end = self.vertex[piece]
            arcs += [(start, piece), (piece, end)]
            arcs += [] if pipework.is_one_way[parent[piece]] else [(end, piece), (piece, start)]
        on_vertices = np.pad(people, (count, whole.pieces.node_count - len(people)))
        sources = (count + np.flatnonzero(pipework.is_source)).tolist()
        self.dependence = Dependence(on_vertices.tolist(), arcs, sources)

        laid_m = whole.pieces.laid_m * pipework.is_pipe[parent]
        self.clusters = [
            _Cluster([piece], laid_m[piece], 2, self.dependence.alone[piece], carried, carried)
            for piece, carried in enumerate(self.carried[parent].tolist())
        ] + [_Cluster([count + node], 0.0, n) for node, n in enumerate(whole.pieces.degree)]
        for piece in np.flatnonzero(pipework.is_stub[parent]).tolist():
            self.clusters[piece] = _Cluster([piece], laid_m[piece], 2)
        self.sets = DisjointSet(range(len(self.clusters)))

    def are_joined(self, piece: int, side: int) -> bool:
        return bool(self.sets.connected(piece, self.vertex[piece][side]))

    def may_join(self, piece: int, side: int) -> bool:
        if self.are_joined(piece, side):
            return True
        one, other = self._sides(piece, side)
        both = one + other
        if other.length_m == 0 and other.valves <= 2:
            # A plain joint or an end must belong to one of its pipes, whoever lives there.
            return True
        most_valves = max(self.criteria.most_valves, one.valves, other.valves)
        if both.length_m > self.most_m or both.valves > most_valves:
            return False
        if both.most_carried > max(both.least_carried + self.spared, _ALIKE * both.least_carried):
            return False
        return self.dependence.cut_off(both.members) <= both.least_alone + self.spared

    def join(self, piece: int, side: int) -> None:
        if self.are_joined(piece, side):
            self.clusters[self.sets[piece]].valves -= 2
        else:
            one, other = self._sides(piece, side)
            self.sets.merge(piece, self.vertex[piece][side])
            self.clusters[self.sets[piece]] = one + other

    def _sides(self, piece: int, side: int) -> tuple[_Cluster, _Cluster]:
        return self.clusters[self.sets[piece]], self.clusters[self.sets[self.vertex[piece][side]]]
