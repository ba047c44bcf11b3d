"""Numbers the sizes alike for every pipe, whatever its class, and narrows the choice among them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.api import Bools, Floats, Ints
from ...core.catalogue import Catalogue
from .problem import Ties, WaterSizes


@dataclass(frozen=True)
class Levels:
    """A level is a nominal size. Each table has a row for each link and a column for each level."""

    sizes: WaterSizes
    name: Floats  # This is each level's DN, or else its outer diameter or its bore.
    named_bore_m: Floats  # This is each level's bore in its lightest class.
    rank: Ints  # This is the rank in `sizes`, or -1 where the link cannot take that level.
    is_open: Bools  # The other links have one level, which is the nearest to their bore.

    @classmethod
    def of(
        cls, sizes: WaterSizes, rows: Ints, catalogue: Catalogue, is_open: Bools, rank: Ints
    ) -> Levels:
        """`rows` are those of the catalogue, and a link that is not open stays at its `rank`."""
        name, of_row = np.unique(catalogue.names, return_inverse=True)
        bore_m = np.zeros(len(name))
        np.maximum.at(bore_m, of_row, catalogue.bore_m)
        order, links = np.argsort(bore_m, kind="stable"), np.flatnonzero(is_open)
        table, of_row = np.full((len(rank), len(name)), -1), np.argsort(order)[of_row]
        for column in reversed(range(rows.shape[1])):
            table[links, of_row[rows[links, column]]] = np.minimum(column, sizes.last[links])
        own = np.searchsorted(bore_m[order], np.nan_to_num(sizes.bore_at(rank)) - 1e-6)
        table[~is_open, own[~is_open].clip(max=len(name) - 1)] = rank[~is_open]
        return cls(sizes, name[order], bore_m[order], table, is_open)

    @cached_property
    def cost(self) -> Floats:
        return np.where(self.rank >= 0, np.take_along_axis(self.sizes.cost, self.rank, 1), np.inf)

    @cached_property
    def bore_m(self) -> Floats:
        return np.take_along_axis(self.sizes.bore_m, self.rank, 1)

    def nearest(self, bore_m: Floats) -> Ints:
        off = np.abs(np.nan_to_num(self.bore_m) - np.nan_to_num(bore_m)[:, None])
        return np.where(self.rank >= 0, off, np.inf).argmin(axis=1)

    def within(self, allowed: Bools, wanted: Bools) -> Bools:
        """Keeps the wanted levels. An open link that has none of them keeps its widest."""
        both = allowed & (wanted | ~self.is_open[:, None])
        left = np.flatnonzero(~both.any(axis=1))
        both[left, allowed.shape[1] - 1 - allowed[left, ::-1].argmax(axis=1)] = True
        return both

    def narrowed(self, allowed: Bools, lead: Ints, feeder: Ints) -> WaterSizes:
        """Gives the sizes that are allowed to every link of a group. Its links must share some."""
        allowed = shared(allowed, lead)
        last, links = allowed.sum(axis=1) - 1, np.arange(len(lead))[:, None]
        columns = np.minimum(np.arange(last.max() + 1), last[:, None])
        level = np.argsort(~allowed, axis=1, kind="stable")[links, columns]
        rank, cost = self.rank[links, level], np.zeros(level.shape)
        np.add.at(cost, lead, self.sizes.cost[links, rank])
        ties = Ties(lead, feeder, level, self.named_bore_m[level])
        bore_m, roughness = self.sizes.bore_m[links, rank], self.sizes.roughness[links, rank]
        return WaterSizes(bore_m, roughness, cost, last, ties)

    def short_list(self, level: Ints, most: int, least_share: float = 0.0) -> Bools:
        """Chooses the levels to which it costs least to round every pipe up, by their number.

        One more level must save `least_share` of the cost.
        """
        links = np.flatnonzero(self.is_open)
        used, place = np.unique(level[links], return_inverse=True)
        cost = np.zeros((len(used), len(used)))  # The pipes of one level are laid in another.
        np.add.at(cost, place, self.cost[links][:, used])
        charge = least_share * np.trace(cost)
        # Each entry is the cheapest list, with its cost, for the levels under its position.
        best: list[tuple[float, list[int]]] = [(0.0, []), *[(np.inf, [])] * len(used)]
        for count in range(len(used)):
            if count >= most and np.isfinite(best[-1][0]):
                break
            best[1:] = [
                min(
                    (total + cost[low : top + 1, top].sum() + charge, [*chosen, top])
                    for low, (total, chosen) in enumerate(best[: top + 1])
                )
                for top in range(len(used))
            ]
        return np.isin(np.arange(len(self.name)), used[best[-1][1]])


def shared(allowed: Bools, lead: Ints) -> Bools:
    barred = np.zeros(allowed.shape, dtype=bool)
    np.logical_or.at(barred, lead, ~allowed)
    return ~barred[lead]


def rounded_up(sizes: WaterSizes, level: Ints) -> Ints:
    """Gives the least ranks that reach these levels and keep the ties."""
    rank = np.minimum((sizes.level < level[:, None]).sum(axis=1), sizes.last)
    np.maximum.at(rank, sizes.lead, rank.copy())
    return sizes.bound(rank)
