"""Pipes and nodes on the ground, in metres."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..core.arrays import Bools, Floats, Ints, Shapes, ratio
from .traces import Traces


@dataclass(frozen=True)
class Network:
    """Every change returns a new network whose `pipe_row` and `node_row` still lead to the input.

    Distances along a pipe run from 0 at its start to `length_m`, which is the plan length of its
    line unless the user has `fixed` another.
    """

    xy: Floats
    ground_m: Floats  # This is the level at each node, or NaN where it is unknown.
    node_row: Ints  # This is the row of the node input, or -1 for a node that we made.
    start: Ints
    end: Ints
    lines: Shapes  # They are drawn from start to end.
    pipe_row: Ints  # The pieces of a line share its row of the input. A pipe that we made has -1.
    fixed: Bools
    ground: Traces  # This is the level along each pipe, which meets `ground_m` at its ends.

    @classmethod
    def straight(
        cls, xy: Floats, start: Ints, end: Ints, ground_m: Floats, fixlen_m: Floats | None = None
    ) -> Network:
        """Makes straight pipes on ground that is even between the nodes."""
        xy, ground_m = np.asarray(xy, dtype=float), np.asarray(ground_m, dtype=float)
        start, end = np.asarray(start), np.asarray(end)
        lines = shapely.linestrings(np.stack([xy[start], xy[end]], axis=1))
        length = shapely.length(lines) if fixlen_m is None else np.asarray(fixlen_m, dtype=float)
        ground = Traces.straight(length, ground_m[start], ground_m[end])
        fixed = np.full(len(start), fixlen_m is not None)
        pipe_row = np.arange(len(start))
        return cls(xy, ground_m, np.arange(len(xy)), start, end, lines, pipe_row, fixed, ground)

    @property
    def node_count(self) -> int:
        return len(self.xy)

    @property
    def pipe_count(self) -> int:
        return len(self.start)

    @property
    def length_m(self) -> Floats:
        return self.ground.length

    @cached_property
    def laid_m(self) -> Floats:
        """Gives the length along the slope of the ground. A fixed length stands as given."""
        ground = self.ground
        steps = np.hypot(np.diff(ground.at), np.nan_to_num(np.diff(ground.values)))
        steps[ground.offsets[1:-1] - 1] = 0
        laid = np.bincount(ground.owner[1:], steps, self.pipe_count)
        return np.where(self.fixed, self.length_m, laid)

    @property
    def slope(self) -> Floats:
        """Gives the fall of the ground from start to end, in m/m."""
        fall = self.ground_m[self.start] - self.ground_m[self.end]
        return ratio(fall, self.length_m)

    @cached_property
    def plan(self) -> Traces:
        """Gives the lines' x and y against distance along each pipe."""
        drawn = Traces.of_lines(self.lines)
        return replace(drawn, at=drawn.fraction * self.length_m[drawn.owner])

    @property
    def midpoints(self) -> Floats:
        return self.plan.value_at(np.arange(self.pipe_count), self.length_m / 2)

    @property
    def degree(self) -> Ints:
        return np.bincount(np.concatenate([self.start, self.end]), minlength=self.node_count)

    @property
    def node_pairs(self) -> Ints:
        """Gives the pipes that join the same two nodes the same number."""
        low, high = np.sort([self.start, self.end], axis=0).astype(np.int64)
        return low * self.node_count + high

    @cached_property
    def piece(self) -> Ints:
        """Gives each node the number of the connected piece that it is in."""
        return connected_labels(self.node_count, self.start, self.end)

    def marks(self, nodes: Any) -> Bools:
        """Gives a flag for every node, which is set on these."""
        return np.isin(np.arange(self.node_count), nodes)

    def with_nodes(self, kept: Ints, number: Ints) -> Network:
        """Keeps only these nodes, in this order. `number` is each old node's new one."""
        return replace(
            self,
            xy=self.xy[kept],
            ground_m=self.ground_m[kept],
            node_row=self.node_row[kept],
            start=number[self.start],
            end=number[self.end],
        )

    def reverse(self, which: Bools) -> Network:
        return replace(
            self,
            start=np.where(which, self.end, self.start),
            end=np.where(which, self.start, self.end),
            lines=np.where(which, shapely.reverse(self.lines), self.lines),
            ground=self.ground.reverse(which),
        )

    def take(self, pipes: Ints) -> Network:
        """Keeps only these pipes, in this order. Every node stays."""
        return replace(
            self,
            start=self.start[pipes],
            end=self.end[pipes],
            lines=self.lines[pipes],
            pipe_row=self.pipe_row[pipes],
            fixed=self.fixed[pipes],
            ground=self.ground.take(pipes),
        )

    def plus(self, more: Network) -> Network:
        """Adds the pipes of another network, which run between this one's nodes."""
        if more.pipe_count == 0:
            return self
        ground = self.ground
        return replace(
            self,
            start=np.append(self.start, more.start),
            end=np.append(self.end, more.end),
            lines=np.append(self.lines, more.lines),
            pipe_row=np.append(self.pipe_row, more.pipe_row),
            fixed=np.append(self.fixed, more.fixed),
            ground=Traces(
                np.append(ground.offsets, more.ground.offsets[1:] + ground.offsets[-1]),
                np.append(ground.at, more.ground.at),
                np.append(ground.values, more.ground.values),
            ),
        )

    def split(self, pipe: Ints, at_m: Floats) -> tuple[Network, Ints]:
        """Cuts each `pipe` at `at_m`, and also gives the pipe that each new pipe was part of.

        The new nodes follow the old ones, in the order of the cuts. The pieces of a pipe follow
        one another, from its start.
        """
        pipe, at_m = np.asarray(pipe, dtype=int), np.asarray(at_m, dtype=float)
        parent = np.concatenate([np.arange(self.pipe_count), pipe])
        begin = np.concatenate([np.zeros(self.pipe_count), at_m])
        start = np.concatenate([self.start, self.node_count + np.arange(len(pipe))])
        order = np.lexsort((begin, parent))
        parent, begin, start = parent[order], begin[order], start[order]
        last = np.append(parent[1:] != parent[:-1], True)
        stop = np.where(last, self.length_m[parent], np.roll(begin, -1))
        network = Network(
            xy=np.concatenate([self.xy, self.plan.value_at(pipe, at_m)]),
            ground_m=np.concatenate([self.ground_m, self.ground.value_at(pipe, at_m)]),
            node_row=np.concatenate([self.node_row, np.full(len(pipe), -1)]),
            start=start,
            end=np.where(last, self.end[parent], np.roll(start, -1)),
            lines=self.plan.cut(parent, begin, stop).lines(),
            pipe_row=self.pipe_row[parent],
            fixed=self.fixed[parent],
            ground=self.ground.cut(parent, begin, stop),
        )
        return network, parent


def connected_labels(count: int, first: Ints, second: Ints) -> Ints:
    """Numbers the groups of `count` items, where each `first` is in the group of its `second`."""
    pairs = coo_matrix((np.ones(len(first), dtype=bool), (first, second)), shape=(count, count))
    return connected_components(pairs, directed=False)[1]


def share_of_row(row: Ints, length_m: Floats) -> Floats:
    """Gives each piece's share, by length, of the line that it was cut from."""
    whole = np.bincount(row + 1, length_m)[row + 1]
    return np.divide(length_m, whole, out=np.ones(len(row)), where=whole > 0)
