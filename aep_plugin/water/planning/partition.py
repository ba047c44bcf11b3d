"""Parts the town into zones that each share one level, for the least cost of valves of all kinds.

A search starts from contour bands. Each move paints one level over all the connected ground that
it suits, and then merges neighbouring zones wherever that pays.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from ...core.api import Bools, Floats, Ints, Progress
from ...terrain.network import connected_labels
from .costs import BOOSTED_M, SchemeCosts
from .heads import Head
from .town import Settlement

_STEP_M, _MOST_LEVELS = 1.5, 150
_BARRED = 1e13
_BANDINGS = 8
_MOVES_A_ZONE, _MOST_MOVES = 40, 700
# These are in the price of a zone.
_SHUT_STREET, _SUMMIT, _TOO_SMALL = 0.03, 1.0, 2.0


class Parted(NamedTuple):
    cost: float
    zone: Ints
    level: Ints  # Each zone has one of the partitioner's levels.


class Partitioner:
    """`anchored` gives each head by the node that must share its level."""

    def __init__(
        self, town: Settlement, costs: SchemeCosts, anchored: Mapping[int, Head], highest_m: float
    ) -> None:
        """No tank serves a need above `highest_m`."""
        ways, self.costs, self._town = town.ways, costs, town
        self._nodes = np.flatnonzero(ways.touched(town.laid) | town.held)
        number = np.full(ways.node_count, -1)
        number[self._nodes] = np.arange(len(self._nodes))
        self._start, self._end = number[ways.start[town.laid]], number[ways.end[town.laid]]
        self._people, need_m = town.demand.population[self._nodes], town.need_m[self._nodes]
        self._need_m = need_m = np.maximum(need_m, need_m[np.isfinite(need_m)].min())
        count = min(int(np.ptp(need_m) / _STEP_M + 2), _MOST_LEVELS)
        grid, heads = np.linspace(need_m.min(), need_m.max(), count), list(anchored.values())
        is_boosted = grid > highest_m
        self._top_m = np.append(grid + BOOSTED_M * is_boosted, [each.top_m for each in heads])
        self._reach_m = np.append(grid, [each.reach_m(costs) for each in heads])
        prices = costs.prices
        self._zone_price = costs.zone
        self._opening = np.append(
            np.where(is_boosted, prices.booster_price, self._zone_price), np.zeros(len(heads))
        )
        self._is_head = np.arange(len(self._top_m)) >= count

        homes, self._cost = town.homes, np.zeros((len(need_m), len(self._top_m)))
        on = number[homes.node] >= 0
        for level, top_m in enumerate(self._top_m):
            each = homes.connections[on] * costs.excess(top_m - homes.low_m[on])
            self._cost[:, level] = np.bincount(number[homes.node[on]], each, len(need_m))
        self._suits = (self._cost == 0) & (need_m[:, None] <= self._reach_m)
        self._cost[need_m[:, None] > self._reach_m] = _BARRED
        self._anchors, self._nearest = number[list(anchored)], np.zeros(len(need_m), dtype=int)
        if heads:
            self._anchor(heads, count)

    def _anchor(self, heads: list[Head], first: int) -> None:
        """Among heads that suit it, a node is cheapest on the nearest."""
        xy, flow = self._town.ways.xy[self._nodes], self._town.demand.peak[self._nodes].clip(0)
        gap_m = np.column_stack([np.hypot(*(xy - each.xy).T) for each in heads])
        suited_m = np.where(self._suits[:, first:], gap_m, np.inf)
        further_m = (gap_m - suited_m.min(axis=1, keepdims=True)).clip(0)
        a_share = self.costs.widening(flow.sum()) / flow.sum()
        self._cost[:, first:] += further_m * flow[:, None] * a_share
        self._suits[:, first:] &= further_m == 0
        self._nearest = suited_m.argmin(axis=1)
        self._cost[self._anchors] = _BARRED
        self._cost[self._anchors, first + np.arange(len(heads))] = 0
        self._suits[self._anchors] = self._cost[self._anchors] == 0

    def search(self, seed: int, progress: Progress, start: Ints) -> Ints:
        """Gives each node its zone, or -1 where no pipe is laid. `start` may be empty."""
        chance, width_m = np.random.default_rng(seed), self._band_m()
        starts = [
            (self._need_m - self._need_m.max()) / width_m - phase
            for phase in (np.arange(_BANDINGS) + 1e-6 + chance.random() * 0.99) / _BANDINGS
        ]
        labels = [np.floor(each).astype(int) * 1000 + self._nearest for each in starts]
        labels += [start[self._nodes]] if len(start) else []
        best = min((self._settled(self._apart(each)) for each in labels), key=lambda p: p.cost)
        moves = min(_MOVES_A_ZONE * len(best.level), _MOST_MOVES) // (2 if len(start) else 1)
        for _ in range(moves if len(best.level) > 1 else 0):
            progress.step()
            painted = self._painted(best, chance)
            if painted is not None and (found := self._settled(painted)).cost < best.cost:
                best = found
        zone = np.full(self._town.ways.node_count, -1)
        zone[self._nodes] = self._smoothed(best, progress).zone
        return zone

    def high_people(self, zone: Ints) -> float:
        """Gives the people who would need a valve on their connection, at the least levels."""
        town, level_m = self._town, np.full(zone.max() + 2, -np.inf)
        np.maximum.at(level_m, zone, town.need_m)
        is_high = level_m[zone[town.homes.node]] - town.homes.low_m > self.costs.pmax_m
        return float(town.homes.people[is_high].sum())

    def _band_m(self) -> float:
        service = self.costs.brief.service
        window_m = self.costs.pmax_m - service.min_pressure_m - self.costs.friction_m
        return float(np.clip(window_m, 5, 10_000))

    def _apart(self, label: Ints) -> Ints:
        label = label.copy()
        label[self._anchors] = label.max() + 1 + np.arange(len(self._anchors))
        return label

    def _painted(self, parted: Parted, chance: np.random.Generator) -> Ints | None:
        zone = parted.zone
        seed = chance.choice(np.flatnonzero(zone == chance.integers(len(parted.level))))
        levels = np.flatnonzero(self._suits[seed] & ~self._is_head)
        own = parted.level[zone[seed]]
        level = own if chance.random() < 0.25 or not len(levels) else chance.choice(levels)
        inside = self._suits[:, level].copy()
        if chance.random() < 0.3:  # A few homes under too much pressure may bridge a hollow.
            inside |= self._cost[:, level] <= chance.uniform(0, 0.2) * self._zone_price
        if chance.random() < 0.5:
            inside &= (chance.random(len(parted.level)) < 0.5)[zone] | (zone == zone[seed])
        joins = inside[self._start] & inside[self._end]
        piece = connected_labels(len(zone), self._start[joins], self._end[joins])
        paint = piece == piece[seed]
        if level == own:
            paint |= zone == zone[seed]
        return None if np.array_equal(paint, zone == zone[seed]) else np.where(paint, -1, zone)

    def _settled(self, label: Ints) -> Parted:
        """Makes a zone of each connected piece of a label, and merges them while that pays."""
        joins, count = label[self._start] == label[self._end], len(label)
        zone = connected_labels(count, self._start[joins], self._end[joins])
        members = csr_matrix((np.ones(count), zone, np.arange(count + 1))).T
        summed, people = members @ self._cost, members @ self._people
        has_head = np.zeros(summed.shape, dtype=bool)
        has_head[zone[self._anchors], np.flatnonzero(self._is_head)] = True
        sides = np.sort([zone[self._start[~joins]], zone[self._end[~joins]]], axis=0)
        merged, shut = np.arange(len(people)), _SHUT_STREET * self._zone_price
        alone = self._priced(summed, people, has_head).min(axis=1)
        while sides.size:
            keys, streets = np.unique(sides[0] * len(merged) + sides[1], return_counts=True)
            a, b = np.divmod(keys, len(merged))
            both = summed[a] + summed[b], people[a] + people[b], has_head[a] | has_head[b]
            together = self._priced(*both).min(axis=1)
            gain, taken = alone[a] + alone[b] + shut * streets - together, set[int]()
            gain[together >= _BARRED] = 0
            if gain.max() <= 0:
                break
            for pair in np.argsort(-gain)[: np.count_nonzero(gain > 0)].tolist():
                kept, lost = int(a[pair]), int(b[pair])
                if kept not in taken and lost not in taken:
                    summed[kept], people[kept], has_head[kept] = (each[pair] for each in both)
                    alone[kept], merged[merged == lost] = together[pair], kept
                taken |= {kept, lost}
            sides = np.sort(merged[sides], axis=0)
            sides = sides[:, sides[0] != sides[1]]
        zones, number = np.unique(merged, return_inverse=True)
        level = self._priced(summed[zones], people[zones], has_head[zones]).argmin(axis=1)
        top_m, sides = self._top_m[level], number[sides]
        is_fed = self._is_head[level] | (self._opening[level] > self._zone_price)
        is_fed[np.where(top_m[sides[0]] < top_m[sides[1]], sides[0], sides[1])] = True
        cost = alone[zones].sum() + shut * sides.shape[1]
        return Parted(cost + _SUMMIT * self._zone_price * (~is_fed).sum(), number[zone], level)

    def _priced(self, summed: Floats, people: Floats, has_head: Bools) -> Floats:
        """Gives the cost of each zone at each level. A large zone needs two inlets."""
        rules = self.costs.rules
        more = _TOO_SMALL * (people < rules.zone_people) + (
            people > (rules.outage_people or np.inf)
        )
        opening = self._opening + (more * self._zone_price)[:, None]
        return summed + np.where(self._is_head, np.where(has_head, 0, _BARRED), opening)

    def _smoothed(self, best: Parted, progress: Progress) -> Parted:
        """Moves single nodes across a boundary, where that shuts fewer streets or saves valves."""
        near, far = np.append(self._start, self._end), np.append(self._end, self._start)
        for _ in range(3):
            zone, count, before = best.zone, len(best.level), best.cost
            keys, streets = np.unique(near * count + zone[far], return_counts=True)
            node, other = np.divmod(keys, count)
            own = np.bincount(near, zone[near] == zone[far], len(zone))[node]
            gain = (streets - own) * _SHUT_STREET * self._zone_price
            gain += self._cost[node, best.level[zone[node]]] - self._cost[node, best.level[other]]
            for move in np.argsort(-gain)[: min(np.count_nonzero(gain > 0), _MOST_MOVES // 6)]:
                progress.step()
                beside = far[(near == node[move]) & (zone[far] == other[move])][0]
                label = best.zone.copy()
                label[node[move]] = label[beside]
                if (found := self._settled(label)).cost < best.cost:
                    best = found
            if best.cost == before:
                break
        return best
