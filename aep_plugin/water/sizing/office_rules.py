"""Turns the rules of an office into limits and ties on the sizes, around a present design."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...core.api import N_, Bools, Floats, InputError, Ints
from ...core.catalogue import SAME_MM, Catalogue
from ...terrain.network import connected_labels
from ..model import WaterModel
from .levels import Levels, shared
from .problem import SizingProblem, WaterSizes
from .scheme import BuildableCriteria
from .streets import FeedTree, StreetJoints

_SHARING_PASSES = 3


def listed_sizes(text: str, catalogue: Catalogue) -> Bools:
    """Marks the rows that the user's list names, or all if it is empty."""
    sizes = [float(word) for word in re.findall(r"\d+(?:\.\d+)?", text)]
    listed = np.full(len(catalogue), not text.strip())
    for size in sizes or [np.nan] * bool(text.strip()):
        if not len(rows := catalogue.rows_named(size)):
            message = N_(
                'SIZE_LIST is "{text}", but may only name sizes on offer, with spaces between '
                "them. These are: {sizes}."
            )
            sizes_offered = " ".join(f"{name:g}" for name in np.unique(catalogue.names))
            raise InputError("unknown_size", message, text=text, sizes=sizes_offered)
        listed[rows] = True
    return listed


def with_limits(problem: SizingProblem, rules: BuildableCriteria, is_new: Bools) -> SizingProblem:
    slope = np.where(is_new, rules.max_loss_mkm / 1000 or np.inf, np.inf)
    speed = np.where(is_new, rules.fire_velocity_ms, np.inf) if rules.fire_velocity_ms else None
    problem = replace(problem, fires=replace(problem.fires, max_velocity_ms=speed))
    return problem.with_loads(replace(load, max_slope=slope) for load in problem.loads)


@dataclass(frozen=True)
class Layout:
    """What the rules of shape need to know of a network. A design is a level for each link."""

    model: WaterModel
    levels: Levels
    streets: StreetJoints
    hydrants: Ints
    sources: Ints

    def sizes(
        self, rules: BuildableCriteria, level: Ints, listed: Bools, bonds: Ints
    ) -> WaterSizes:
        """`listed` marks the levels on offer, and each row of `bonds` is two links of one size."""
        levels, count = self.levels, len(level)
        allowed = levels.within(levels.rank >= 0, listed[None])
        tree = FeedTree.widest(self.model, self._passable(level), self.sources)
        if rules.hydrant_bore_mm:
            is_wide = levels.bore_m * 1000 > rules.hydrant_bore_mm - SAME_MM
            allowed = levels.within(allowed, is_wide | (tree.served(self.hydrants) == 0)[:, None])
        group = connected_labels(count, *bonds.T)
        lead = np.unique(group, return_index=True)[1][group]
        lead = np.where(shared(allowed, lead).any(axis=1), lead, np.arange(count))
        feeder = np.full(count, -1)
        if rules.no_bulges:
            feeder = tree.feeders(self._passable(level), lead)
            feeder[~levels.is_open | ~levels.is_open[feeder]] = -1
        return levels.narrowed(allowed, lead, feeder)

    def bonds(self, rules: BuildableCriteria, level: Ints, listed: Bools) -> Ints:
        """Gives the pairs of links that must be of one size, with the trunks where they now lie."""
        found = [np.empty((0, 2), dtype=int)]
        if rules.size_by_street:
            pairs, trunk_ends = self._street_pairs(level, self._branch_level(rules, listed))
            found.append(pairs[~trunk_ends])
        if rules.no_bulges:
            found.append(self._lone_outlets(level))
        return np.vstack(found)

    def stepped(self, rules: BuildableCriteria, level: Ints, listed: Bools) -> Ints:
        """Where a trunk ends, its street goes on in the widest size that is no trunk."""
        if not rules.size_by_street:
            return level
        branch, level = self._branch_level(rules, listed), level.copy()
        pairs, trunk_ends = self._street_pairs(level, branch)
        level[pairs[trunk_ends]] = np.maximum(level[pairs[trunk_ends]], branch)
        return level

    def to_hydrants(self, bore_mm: float, level: Ints) -> Ints:
        """Widens the ways to the hydrants that cost least, where they share as much as they can."""
        levels, links = self.levels, np.arange(len(level))
        is_wide = levels.within(levels.rank >= 0, levels.bore_m * 1000 > bore_mm - SAME_MM)
        wide = np.maximum(is_wide.argmax(axis=1), level)
        more = levels.cost[links, wide] - levels.cost[links, level]
        served: Floats = np.zeros(len(level))
        for _ in range(_SHARING_PASSES):
            weight = more / (1 + served) + 1e-6 * levels.cost[links, wide]
            served = FeedTree.lightest(self.model, weight, self.sources).served(self.hydrants)
        return np.where(served > 0, wide, level)

    def _street_pairs(self, level: Ints, branch: int) -> tuple[Ints, Bools]:
        """Gives the new pipes that follow one another where no trunk joins, and where one ends."""
        streets = self.streets
        pairs = np.column_stack([streets.first, streets.second])
        low, high = np.sort(level[pairs], axis=1).T
        trunk_ends = (low <= branch) & (high > branch) & streets.meet(level >= 0)
        goes_on = ~streets.meet((level > branch) | ~self.model.is_pipe)
        goes_on &= self.levels.is_open[pairs].all(axis=1)
        return pairs[goes_on], trunk_ends[goes_on]

    def _passable(self, level: Ints) -> Ints:
        """A link whose size is settled holds back none of the pipes beyond it."""
        return np.where(self.levels.is_open, level, len(self.levels.name) - 1)

    def _branch_level(self, rules: BuildableCriteria, listed: Bools) -> int:
        """Gives the widest level that is not a trunk."""
        levels, least_mm = self.levels, rules.hydrant_bore_mm * bool(len(self.hydrants))
        offered = listed & (levels.rank[levels.is_open] >= 0).any(axis=0)
        return int((offered & (levels.named_bore_m * 1000 > least_mm - SAME_MM)).argmax())

    def _lone_outlets(self, level: Ints) -> Ints:
        """A pipe with no feeder to match goes on into its widest neighbour, and the shortest."""
        model, is_open = self.model, self.levels.is_open
        node, link = np.append(model.start, model.end), np.tile(np.arange(len(level)), 2)
        width = np.where(model.is_pipe, level, -1)[link]
        order = np.lexsort((model.length_m[link], ~is_open[link], -width, node))
        node, link, width = node[order], link[order], width[order]
        leads = np.append(True, node[1:] != node[:-1])
        stands_out = leads & np.append(leads[1:] | (width[:-1] > width[1:]), True)
        is_lone = np.bincount(link, stands_out) == 2
        rows = np.flatnonzero((stands_out & (is_lone & is_open)[link])[:-1] & ~leads[1:])
        rows = rows[is_open[link[rows + 1]]]
        feed = FeedTree.widest(model, self._passable(level), self.sources)
        rows = rows[feed.link[node[rows]] == link[rows]]
        return np.column_stack([link[rows], link[rows + 1]])
