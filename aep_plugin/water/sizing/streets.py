"""Finds which pipes follow one another along a street, and which pipe feeds which."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix, triu

from ...core.api import Bools, Floats, Ints
from ...terrain.network import Network
from ..model import SolverKind, WaterModel
from ..reduction import Forest
from .starts import shortest_paths

# A street goes on through a junction if it turns by less than this, over so many metres each side.
_STRAIGHT_DEGREES, _SIGHT_M = 30.0, 15.0
# One size less outweighs any length, so the lightest path has the widest narrowest pipe.
_WEIGHT_A_SIZE, _MOST_SIZES = 1e7, 38


@dataclass(frozen=True)
class StreetJoints:
    """Each row is a node at which a street goes on, from one pipe into another."""

    node: Ints
    first: Ints
    second: Ints
    side: Ints  # These are the other links at those nodes,
    beside: Ints  # and this is the row of each.

    @classmethod
    def of(cls, network: Network, model: WaterModel) -> StreetJoints:
        """A street follows the line that was drawn, the only way on, and the straightest."""
        count, node = model.link_count, np.append(model.start, model.end)
        link = np.tile(np.arange(count), 2)
        at_node = csr_matrix((np.ones(2 * count), (np.arange(2 * count), node)))
        pairs = triu(at_node @ at_node.T, 1)
        first, second = pairs.row, pairs.col
        heading, row = _headings(network), network.pipe_row[link]
        straight = -(heading[first] * heading[second]).sum(axis=1)
        is_meant = ((row[first] == row[second]) & (row[first] >= 0)) | (
            np.bincount(node)[node[first]] == 2
        )
        may = model.is_pipe[link[first]] & model.is_pipe[link[second]] & ~model.fixed[node[first]]
        is_straight = may & (straight > np.cos(np.radians(_STRAIGHT_DEGREES)))
        taken, chosen = np.zeros(2 * count, dtype=bool), may & is_meant
        order = np.argsort(-straight[is_straight].round(6), kind="stable")
        for pair in np.flatnonzero(is_straight)[order]:
            if not (taken[first[pair]] or taken[second[pair]]):
                taken[first[pair]] = taken[second[pair]] = chosen[pair] = True
        first, second = first[chosen], second[chosen]
        beside, end = at_node.T.tocsr()[node[first]].nonzero()
        is_side = (end != first[beside]) & (end != second[beside])
        return cls(node[first], link[first], link[second], link[end[is_side]], beside[is_side])

    def meet(self, links: Bools) -> Bools:
        """Tells at which rows one of these links joins the street."""
        return np.bincount(self.beside, links[self.side], len(self.node)) > 0


def _headings(network: Network) -> Floats:
    """Gives the direction in which each pipe leaves its start, and then each its end."""
    pipes, length = np.arange(network.pipe_count), network.length_m
    sight, at = np.minimum(length, _SIGHT_M), network.plan.value_at
    away = np.vstack(
        [
            at(pipes, sight) - at(pipes, np.zeros(len(pipes))),
            at(pipes, length - sight) - at(pipes, length),
        ]
    )
    return np.nan_to_num(away / np.maximum(np.hypot(*away.T), 1e-9)[:, None])


@dataclass(frozen=True)
class FeedTree:
    """The way by which each node gets its water from a source."""

    model: WaterModel
    parent: Ints
    link: Ints  # This leads into each node. It is -1 at a source, and where no water comes.

    @classmethod
    def lightest(cls, model: WaterModel, weight: Floats, sources: Ints) -> FeedTree:
        return cls(model, *shortest_paths(model, weight, sources))

    @classmethod
    def widest(cls, model: WaterModel, level: Ints, sources: Ints) -> FeedTree:
        return cls.lightest(model, _narrowness(model, level), sources)

    def served(self, nodes: Ints) -> Floats:
        """Gives how many of these nodes lie beyond each link."""
        below = Forest(self.parent).sum_below(np.bincount(nodes, minlength=len(self.link)))
        return np.bincount(self.link[self.link >= 0], below[self.link >= 0], self.model.link_count)

    def feeders(self, level: Ints, lead: Ints) -> Ints:
        """Gives each leading link the leader of the link that best feeds its group, or -1."""
        model, forest, fed = self.model, Forest(self.parent), self.link >= 0
        narrowest = np.where(fed, level[self.link], level.max() + 1)
        for _ in range(len(narrowest)):
            before = narrowest
            narrowest = np.where(fed, np.minimum(before, before[self.parent]), before)
            if np.array_equal(before, narrowest):
                break
        node, group = np.append(model.start, model.end), np.tile(lead, 2)
        # Each step towards the source gains by these keys, so no groups feed one another in a ring.
        order = np.lexsort((node, forest.sum_above(1.0 * fed)[node], -narrowest[node], group))
        leaders, first = np.unique(group[order], return_index=True)
        feeder, into = np.full(model.link_count, -1), self.link[node[order[first]]]
        # A valve in the line is passed over. A pump or an open tank starts the water afresh.
        passes = ~model.is_pipe & (model.kind != SolverKind.PUMP) & (model.setting != 0)
        entry = node[order[first]]
        while (behind := (into >= 0) & passes[into]).any():
            entry = np.where(behind, self.parent[entry], entry)
            into = self.link[entry]
        feeder[leaders] = np.where(into >= 0, lead[into], -1)
        return feeder


def _narrowness(model: WaterModel, level: Ints) -> Floats:
    sizes_less = np.minimum(level.max() - level, _MOST_SIZES)
    return _WEIGHT_A_SIZE**sizes_less * (1 + np.nan_to_num(model.length_m))
