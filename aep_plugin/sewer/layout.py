"""Turns directed streets into trees: opens the loops, and adds the rising mains."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..core.api import Bools, Floats, Ints
from ..terrain.network import Network
from ..terrain.traces import Traces
from .drainage import first_of_each
from .given import GivenNodes
from .routing import Streets

Path = Sequence[tuple[int, int]]  # Each step is a pipe, and the node that it is entered from.


@dataclass(frozen=True)
class SewerLayout:
    """The streets come first, turned downstream, then the rising mains. One pipe leaves a node."""

    network: Network
    nodes: GivenNodes  # Each pit is marked as a `lift`.
    served: Bools
    outlets: int = 0  # This many outlets of overflows come last of all.
    moved: Floats = field(default_factory=lambda: np.empty((0, 2)))  # Setting out moved the nodes.

    @property
    def rising(self) -> Bools:
        count = self.network.pipe_count
        return (self.network.pipe_row < 0) & (np.arange(count) < count - self.outlets)


@dataclass(frozen=True)
class Course:
    """The way that the water takes. It holds whatever manholes are added afterwards."""

    streets: Network  # It has every node, but only the pipes that are laid, turned downstream.
    is_head: Bools  # These start at a manhole of their own.
    served: Bools
    mains: Network
    nodes: GivenNodes
    unused: Bools  # These nodes lie on streets that are not laid.

    def on(self, streets: Network) -> Course:
        """Takes the same streets with more manholes. The pieces of a pipe follow one another."""
        is_first = streets.start < self.streets.node_count
        parent = np.cumsum(is_first) - 1
        is_head = self.is_head[parent] & is_first
        return replace(self, streets=streets, is_head=is_head, served=self.served[parent])

    @property
    def kept_nodes(self) -> Ints:
        """Gives the nodes of `streets` that the layout has, in its order."""
        return np.flatnonzero(~self.streets.marks(np.flatnonzero(self.unused)))

    @property
    def key(self) -> bytes:
        """Two courses through the same streets are the same if their keys are."""
        streets, mains = self.streets, self.mains
        parts = (streets.start, streets.end, streets.pipe_row, self.is_head, mains.start, mains.end)
        return b"".join(part.tobytes() for part in (*parts, self.nodes.outfall))

    def layout(self) -> SewerLayout:
        kept = self.kept_nodes
        number = np.searchsorted(kept, np.arange(self.streets.node_count))
        trees = _open_loops(self.streets.with_nodes(kept, number), self.is_head)
        trees = trees.plus(
            replace(self.mains, start=number[self.mains.start], end=number[self.mains.end])
        )
        own = np.full(trees.node_count, -1)
        own[: len(kept)] = np.where(kept < len(self.unused), kept, -1)
        served = np.append(self.served, np.ones(self.mains.pipe_count, dtype=bool))
        return SewerLayout(trees, self.nodes.take(own), served)


def with_lowest_outfalls(
    streets: Streets, nodes: GivenNodes, off_street: Bools | None = None
) -> GivenNodes:
    """Where no outfall is given at all, each piece drains to its lowest node."""
    network = streets.network
    if (nodes.outfall & (network.degree > 0)).any():
        return nodes
    used = np.flatnonzero(network.degree > 0)
    bound_to_leave = np.isin(used, network.start[streets.locked])
    level = network.ground_m[used].round(3)
    roads = slice(None) if off_street is None else ~off_street
    in_a_field = ~np.isin(used, [network.start[roads], network.end[roads]])
    ranks = (in_a_field, bound_to_leave, level, network.degree[used] > 1, streets.place[used])
    outfall = nodes.outfall.copy()
    outfall[used[first_of_each(network.piece[used], *ranks)]] = True
    return replace(nodes, outfall=outfall)


def bearings(network: Network) -> Floats:
    """Gives the angle from north at which each pipe's middle lies from its start."""
    return np.arctan2(*(network.midpoints - network.xy[network.start]).round(2).T)


def along(streets: Network, paths: Sequence[Path]) -> Network:
    """Gives one pipe for each path through the streets."""
    if not paths:
        return streets.take(np.empty(0, dtype=int))
    main = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
    pipes, entered = np.concatenate(paths).T
    legs = streets.take(pipes).reverse(streets.start[pipes] != entered)
    first = np.flatnonzero(np.diff(main, prepend=-1))
    last = np.append(first[1:], len(main)) - 1
    return replace(
        streets,
        start=legs.start[first],
        end=legs.end[last],
        lines=_end_to_end(legs.plan, main, first).lines(),
        pipe_row=np.full(len(paths), -1),
        fixed=np.bincount(main, legs.fixed) > 0,
        ground=_end_to_end(legs.ground, main, first),
    )


def _open_loops(network: Network, is_head: Bools) -> Network:
    """A pipe that its start does not drain by gets a manhole of its own, in the same place."""
    heads = np.flatnonzero(is_head)
    # Heads that share a place are numbered by bearing, so an edit nearby does not swap their ids.
    way = network.plan.value_at(heads, np.full(len(heads), 0.5)) - network.xy[network.start[heads]]
    by_bearing = np.lexsort((np.arctan2(*way.T), network.start[heads]))
    heads[np.argsort(network.start[heads], kind="stable")] = heads[by_bearing]
    shared, start = network.start[heads], network.start.copy()
    start[heads] = network.node_count + np.arange(len(heads))
    return replace(
        network,
        xy=np.concatenate([network.xy, network.xy[shared]]),
        ground_m=np.concatenate([network.ground_m, network.ground_m[shared]]),
        node_row=np.concatenate([network.node_row, np.full(len(heads), -1)]),
        start=start,
    )


def _end_to_end(legs: Traces, main: Ints, first: Ints) -> Traces:
    """Joins legs into one trace for each main. `first` is the leg that each main starts with."""
    before = np.cumsum(legs.length) - legs.length
    at = legs.at + (before - before[first][main])[legs.owner]
    kept = np.ones(len(at), dtype=bool)
    kept[legs.offsets[:-1]] = False
    kept[legs.offsets[first]] = True
    counts = np.bincount(main[legs.owner[kept]])
    return Traces(np.append(0, np.cumsum(counts)), at[kept], legs.values[kept])
