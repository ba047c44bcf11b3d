"""A system of mains whose flows are known, and its stretches between free surfaces."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from graphlib import TopologicalSorter

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..hydraulics.water import Water
from ..terrain.network import Network
from ..water.reduction import Forest, links_to_parents, search
from .criteria import MainCriteria
from .ports import Ports, groups
from .sizes import MainSizes
from .works import MainWorks


@dataclass(frozen=True)
class MainScheme:
    network: Network  # Every pipe is drawn in the direction of its flow.
    works: MainWorks
    flow: Floats  # This is NaN where no water can come.
    pumped: Bools
    sizes: MainSizes
    criteria: MainCriteria
    water: Water
    given_pipe: Ints  # Each pipe is part of this pipe of the user's network.

    def take(self, pipes: Ints, network: Network | None = None) -> MainScheme:
        return replace(
            self,
            network=network or self.network.take(pipes),
            flow=self.flow[pipes],
            pumped=self.pumped[pipes],
            sizes=self.sizes.take(pipes),
            given_pipe=self.given_pipe[pipes],
        )

    def split(self, pipe: Ints, at_m: Floats, tanks: bool = False) -> MainScheme:
        """Adds a node at each place: a junction, or a tank whose water is at ground level."""
        if len(pipe) == 0:
            return self
        network, parent = self.network.split(pipe, at_m)
        level_m = network.ground_m[self.network.node_count :] * (1 if tanks else np.nan)
        return replace(self.take(parent, network), works=self.works.with_tanks(level_m))

    def stretches(self) -> list[Stretch]:
        dry = np.isnan(self.flow)
        ports = Ports.of(self.network, self.works.is_tank, dry)
        found = []
        for pipes in groups(ports.stretch[ports.start], np.flatnonzero(~dry)):
            pipes = pipes[_flow_order(ports.start[pipes], ports.end[pipes])]
            ends = np.concatenate([ports.start[pipes], ports.end[pipes]])
            used, port = np.unique(ends, return_inverse=True)
            up, down = np.split(port, 2)
            found.append(Stretch(self.take(pipes), pipes, up, down, ports.node[used]))
        return found


@dataclass(frozen=True)
class Stretch:
    """A tree of pipes under one pressure. Each pipe comes after those that feed it."""

    scheme: MainScheme  # It holds these pipes alone.
    pipes: Ints  # These are their rows in the whole scheme.
    up: Ints  # This is the port at the start of each pipe.
    down: Ints
    node: Ints  # This is the node of each port.

    @cached_property
    def entering(self) -> Floats:
        """Gives the flow that each port sends into the pipes."""
        flow, count = self.scheme.flow, len(self.node)
        return np.bincount(self.up, flow, count) - np.bincount(self.down, flow, count)

    @cached_property
    def feeders(self) -> Ints:
        """Lists the ports of the sources and tanks that give water."""
        works = self.scheme.works
        leaving = np.isin(np.arange(len(self.node)), self.up)
        return np.flatnonzero(works.is_source[self.node] | (works.is_tank[self.node] & leaving))

    @cached_property
    def filled(self) -> Ints:
        """Lists the ports of the tanks that take water."""
        return np.flatnonzero(self.scheme.works.is_tank[self.node] & (self.entering < 0))

    @property
    def supply(self) -> Floats:
        """Gives each feeder's flow, with what is drawn at a source itself."""
        works, nodes = self.scheme.works, self.node[self.feeders]
        return self.entering[self.feeders] + np.where(works.is_source, works.draw, 0)[nodes]

    @property
    def feed_m(self) -> Floats:
        return self.scheme.works.outlet_m[self.node[self.feeders]]

    @cached_property
    def _tree(self) -> tuple[Forest, Ints, Floats]:
        count = len(self.node)
        parent = search(count, self.up, self.down, self.feeders[:1])
        parent[parent == count] = -1
        pipe = links_to_parents(parent, self.up, self.down)
        rise = np.where(self.down[pipe] == np.arange(count), -1.0, 1.0) * (parent >= 0)
        return Forest(parent), pipe, rise

    def relative_heads(self, loss_m: Floats) -> Floats:
        """Gives the head at each port, above that at the first feeder."""
        forest, pipe, rise = self._tree
        return forest.sum_above(rise * loss_m[pipe])

    @cached_property
    def joins(self) -> Bools:
        """Finds the pipes that end where other water comes in."""
        arriving = np.bincount(np.append(self.down, self.feeders), minlength=len(self.node))
        return arriving[self.down] > 1

    @property
    def below_every_feeder(self) -> Bools:
        """Finds the pipes where one tank breaks the pressure of all the sources."""
        sources = np.bincount(self.feeders, minlength=len(self.node))
        for up, down in zip(self.up, self.down):
            sources[down] += sources[up]
        return sources[self.up] == len(self.feeders)

    def falling_heads(self, loss_m: Floats) -> Floats:
        """Gives the highest heads with no pump. Where waters join, a valve checks the higher."""
        head_m = np.full(len(self.node), np.inf)
        head_m[self.feeders] = self.feed_m
        for up, down, lost_m in zip(self.up.tolist(), self.down.tolist(), loss_m.tolist()):
            head_m[down] = min(head_m[down], head_m[up] - lost_m)
        return head_m

    def lifted_heads(self, loss_m: Floats, needed_m: Floats) -> Floats:
        """Finds the lowest heads that give each port what it needs."""
        head_m = self.relative_heads(loss_m)
        return head_m + (needed_m - head_m).max()


def _flow_order(up: Ints, down: Ints) -> Ints:
    sorter: TopologicalSorter[int] = TopologicalSorter()
    for first, second in zip(up.tolist(), down.tolist()):
        sorter.add(second, first)
    place = {port: number for number, port in enumerate(sorter.static_order())}
    return np.argsort([place[port] for port in up.tolist()], kind="stable")
