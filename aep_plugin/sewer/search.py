"""Sizes, inverts, drops and lifts chosen together, by dynamic programming from the heads down.

A plan is one way to build everything above a point. All that matters below is its size, its level
and its cost, so a plan is dropped when another is no larger, no lower and no dearer. Levels are
exact, not on a grid. The pipes of a tier are worked on together.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core.api import Bools, Floats, Ints, Progress, count_within
from .drainage import first_of_each
from .falls import MM
from .laying import Laid, Laying

# The plans kept at each point are shared out of this many, so that large networks stay quick.
_PLANS = 100_000
_NARROWEST, _WIDEST = 32, 100
# Up to this many pipes every size is tried; beyond, only those near the obvious one.
_THOROUGH_PIPES = 500
_NEAR_SIZES = 2


class Choice(NamedTuple):
    """Each pipe has an entry. `lifted` tells of a station at its start."""

    size: Ints
    up_m: Floats
    down_m: Floats
    lifted: Bools
    merit: float  # This is the cost, plus a penalty for each broken rule.


class _Plans(NamedTuple):
    pipe: Ints
    size_mm: Floats
    level: Floats
    cost: Floats
    entry: Ints  # This is its number in the ledger.
    lifted: Bools

    def take(self, rows: Ints | Bools) -> _Plans:
        return _Plans._make(column[rows] for column in self)

    def plus(self, more: _Plans) -> _Plans:
        return _Plans._make(np.concatenate(pair) for pair in zip(self, more))


def top_down(laying: Laying, progress: Progress) -> Choice:
    """Each pipe in turn takes the smallest size that carries its flow without being sunk for it."""
    return _TopDown(laying, _WIDEST, len(laying.falls.sizes.rows)).run(progress)


def least_cost(laying: Laying, progress: Progress) -> Choice:
    """Searches for the cheapest design, and tries the top-down one too if plans went untried."""
    count, sizes = laying.falls.usable.shape
    width = int(np.clip(_PLANS // count, _NARROWEST, _WIDEST))
    search = _InvertSearch(laying, width, sizes if count <= _THOROUGH_PIPES else _NEAR_SIZES)
    best = search.run(progress)
    if search.thinned or search.reach < sizes:
        return min(best, top_down(laying, progress), key=lambda choice: choice.merit)
    return best


class _Ledger:
    """It records how each plan came about: a pipe was laid below a plan, or two plans met."""

    def __init__(self) -> None:
        self.count = 0
        self.pages: list[Floats] = []

    def add(self, first: Ints, second: Ints, *laid: Floats | Ints | Bools) -> Ints:
        page = np.full((7, len(first)), -1.0)
        page[: 2 + len(laid)] = first, second, *laid
        self.pages.append(page)
        self.count += len(first)
        return np.arange(self.count - len(first), self.count)

    def trace(self, entries: Ints, merit: float) -> Choice:
        book, used = np.hstack(self.pages), []
        while len(entries):
            used.append(entries)
            earlier = book[:2, entries].astype(int)
            entries = earlier[earlier >= 0]
        laid = book[2:, np.concatenate(used)]
        laid = laid[:, laid[0] >= 0]
        _, size, up, down, lifted = laid[:, np.argsort(laid[0])]
        return Choice(size.astype(int), up / MM, down / MM, lifted > 0, merit)


class _InvertSearch:
    def __init__(self, laying: Laying, width: int, reach: int) -> None:
        self.laying, self.width, self.reach = laying, width, reach
        self.falls = falls = laying.falls
        self.height = falls.sizes.rows.diam_mm
        self.ledger = _Ledger()
        self.thinned = False
        # A size commits the pipes downstream to this extra cost, since they may not be smaller.
        price = falls.sizes.rows.price
        extra = (
            np.maximum(price - price[falls.likely][:, None], 0) * falls.network.length_m[:, None]
        )
        self.commitment = falls.drainage.onward(extra) - extra

    def run(self, progress: Progress) -> Choice:
        drainage, done = self.falls.drainage, 0
        plans = self._heads(np.empty(0, dtype=int))
        for pipes in drainage.tiers:
            progress.step(done / len(drainage.start))
            plans = self._lay(self._arrivals(pipes, plans))
            done += len(pipes)
        best = plans.take(first_of_each(plans.pipe, plans.cost))
        return self.ledger.trace(best.entry, float(best.cost.sum()))

    def _heads(self, pipes: Ints) -> _Plans:
        zeros = np.zeros(len(pipes))
        return _Plans(pipes, zeros, zeros + np.inf, zeros, np.full(len(pipes), -1), zeros > 0)

    def _arrivals(self, pipes: Ints, above: _Plans) -> _Plans:
        """Gives the plans at the start of each pipe, from those at the ends of the tier above."""
        feeders, feeder = np.unique(above.pipe, return_inverse=True)
        fed = self.falls.drainage.next_pipe[feeders]
        counts = np.unique(fed, return_counts=True)[1]
        turn = np.empty(len(fed), dtype=int)
        turn[np.argsort(fed, kind="stable")] = count_within(counts)
        above = above._replace(pipe=fed[feeder])

        plans = above.take(turn[feeder] == 0)
        for number in range(1, counts.max(initial=0)):
            plans = self._meet(plans, above.take(turn[feeder] == number))
        return self._with_lifts(plans).plus(self._heads(np.setdiff1d(pipes, fed)))

    def _meet(self, plans: _Plans, joining: _Plans) -> _Plans:
        joining = joining.take(np.argsort(joining.pipe, kind="stable"))
        first = np.searchsorted(joining.pipe, plans.pipe)
        counts = np.searchsorted(joining.pipe, plans.pipe, side="right") - first
        one = plans.take(np.repeat(np.arange(len(counts)), counts))
        other = joining.take(np.repeat(first, counts) + count_within(counts))
        both = one._replace(
            size_mm=np.maximum(one.size_mm, other.size_mm),
            level=np.minimum(one.level, other.level),
            cost=one.cost + other.cost,
        )
        kept = self._worth_keeping(both)
        entry = self.ledger.add(one.entry[kept], other.entry[kept])
        return plans.take(counts == 0).plus(both.take(kept)._replace(entry=entry))

    def _with_lifts(self, plans: _Plans) -> _Plans:
        """Adds plans with a lift. The level above it is moot, so each size's cheapest will do."""
        laying = self.laying
        low = plans.level < laying.highest_ceiling[plans.pipe]
        sites = plans.take(low & np.isfinite(laying.lift_cost[plans.pipe]))
        size = np.searchsorted(self.height, sites.size_mm)
        sites = sites.take(first_of_each(sites.pipe * len(self.height) + size, sites.cost))
        lifts = sites._replace(
            level=sites.level + np.inf,
            cost=sites.cost + laying.lift_cost[sites.pipe],
            lifted=~sites.lifted,
        )
        return plans.plus(lifts)

    def _lay(self, arrivals: _Plans) -> _Plans:
        laying = self.laying
        laid = laying.lay(arrivals.pipe, arrivals.size_mm, arrivals.level, self.reach)
        size_mm, level = self.height[laid.size], laying.ceiling_below(laid)
        cost = arrivals.cost[laid.source] + laid.cost + laid.broken * laying.penalty
        entry, lifted = arrivals.entry[laid.source], arrivals.lifted[laid.source]
        plans = _Plans(laid.pipe, size_mm, level, cost, entry, lifted)

        kept = self._choose(plans, laid)
        plans, laid = plans.take(kept), laid.take(kept)
        alone = np.full(len(kept), -1)
        entry = self.ledger.add(
            plans.entry, alone, laid.pipe, laid.size, laid.up, laid.down, plans.lifted
        )
        return plans._replace(entry=entry, lifted=alone > 0)

    def _choose(self, plans: _Plans, laid: Laid) -> Ints:
        return self._worth_keeping(plans)

    def _worth_keeping(self, plans: _Plans) -> Ints:
        """Keeps the plans that no other beats on size, level and cost at once, highest first."""
        by_cost = np.argsort(plans.cost, kind="stable")
        order = by_cost[np.lexsort((-plans.level[by_cost], plans.pipe[by_cost]))]
        rank = np.empty(len(order), dtype=np.int64)
        rank[by_cost] = np.arange(len(order))
        # Each pipe's ranks lie below the last pipe's, so one running minimum serves them all.
        rank = rank[order] - plans.pipe[order].astype(np.int64) * len(order)
        sizes, size = np.unique(plans.size_mm[order], return_inverse=True)
        fits = size <= np.arange(len(sizes))[:, None]
        best = np.minimum.accumulate(np.where(fits, rank, len(order)), axis=1)
        return self._thinned(plans, order[best[size, np.arange(len(order))] == rank])

    def _thinned(self, plans: _Plans, front: Ints) -> Ints:
        """Keeps, of too many plans, the most promising in each band of levels and in each size.

        The highest has a band to itself, since it is the last resort of what lies downstream.
        """
        _, first, counts = np.unique(plans.pipe[front], return_index=True, return_counts=True)
        if counts.max(initial=0) <= self.width:
            return front
        self.thinned = True
        plans = plans.take(front)
        top, bottom = (np.repeat(plans.level[row], counts) for row in (first, first + counts - 1))
        band = np.ceil((top - plans.level) / (top - bottom + 1e-6) * (self.width - 1)).astype(int)
        size = np.searchsorted(self.height, plans.size_mm)
        promise = plans.cost + self.commitment[plans.pipe, size]
        kept = np.repeat(counts <= self.width, counts)
        kept[first_of_each(plans.pipe * self.width + band, promise)] = True
        kept[first_of_each(plans.pipe * len(self.height) + size, promise)] = True
        return front[kept]


class _TopDown(_InvertSearch):
    def _choose(self, plans: _Plans, laid: Laid) -> Ints:
        falls, option = self.falls, (laid.pipe, laid.size)
        unforced = laid.up - self.laying.positions.down[(*option, 0)]
        sunk = falls.carrying[option] > np.maximum(falls.cleansing[option], unforced)
        size = np.where(sunk, 2 * len(self.height) - laid.size, laid.size)
        return first_of_each(laid.pipe, laid.broken, plans.lifted, size, laid.cost)
