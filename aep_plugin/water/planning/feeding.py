"""Gives each zone its supply: straight from a higher one, through a valve, or by a booster."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.api import Bools, Floats, Ints, Progress
from .costs import BOOSTED_M, USUAL_GRADIENT
from .supplied import ACROSS_VALVE_M, Supplied, Through

_TOO_SMALL = 50.0  # A valve for too few people weighs as much as this many others.


class _FeedOffer(NamedTuple):
    cost: float
    source: int
    path: list[int]
    target: int
    through: Through = Through.PIPE
    level_m: float = np.nan  # A booster must give at least this.


_NO_OFFER = _FeedOffer(np.inf, -1, [], -1)


def feed_zones(scheme: Supplied, upwards: bool, progress: Progress) -> Supplied:
    """Water is led down from zone to zone. What is then left, or dear, may be boosted."""
    part = scheme.part
    numbers = np.unique(part[(part >= 0) & (scheme.zone < 0)])
    zones = [_ZoneToFeed(scheme, np.flatnonzero(part == number)) for number in numbers]
    left = []
    for zone in sorted(zones, key=lambda each: -each.need_m):
        progress.step()
        offer = zone.by_gravity()
        main = scheme.ways.length_m[offer.path].sum() * scheme.costs.main(0.0)
        is_small = zone.flow < scheme.flow.sum() / 5
        if np.isinf(offer.cost) or (is_small and main > scheme.costs.prices.booster_price):
            left.append(zone)
        else:
            zone.take(offer)
    for zone in left[::-1] if upwards else left:
        progress.step()
        offer = min(zone.by_gravity(), zone.by_booster(), key=lambda each: each.cost)
        if np.isinf(offer.cost):
            scheme.unserved += 1
        else:
            zone.take(offer)
    for head, node in zip(scheme.heads, scheme.head_nodes):
        if head.upstream >= 0 and scheme.system[head.upstream] != scheme.system[node]:
            scheme.system[scheme.system == scheme.system[node]] = scheme.system[head.upstream]
            scheme.parent[node] = head.upstream
    return scheme


class _ZoneToFeed:
    def __init__(self, scheme: Supplied, nodes: Ints) -> None:
        self.scheme, self.costs, self.nodes, homes = scheme, scheme.costs, nodes, scheme.town.homes
        self.need_m, self.flow = float(scheme.town.need_m[nodes].max()), scheme.flow[nodes].sum()
        self.day_flow = scheme.day_flow[nodes].sum()
        own = np.isin(homes.node, nodes)
        self._low_m, self._connections = homes.low_m[own], homes.connections[own]

    def by_gravity(self) -> _FeedOffer:
        scheme, costs, need_m = self.scheme, self.costs, self.need_m
        straight = np.where(scheme.reach_m >= need_m, self._house_valves(scheme.top_m), np.inf)
        is_small = scheme.people[self.nodes].sum() < costs.rules.zone_people
        reduced = costs.zone * (1 + _TOO_SMALL * is_small) + self._house_valves(np.array([need_m]))
        may_reduce = (scheme.head_m >= need_m + ACROSS_VALVE_M) & (reduced < straight)
        may_reduce &= scheme.valves < costs.rules.valves_in_series
        start = np.where(may_reduce, reduced, straight) + costs.lift(self.day_flow, scheme.lift_m)
        # A main to a low zone may have to cross a ridge, which only the higher zones can.
        offers, tops_m = [_NO_OFFER], np.unique(scheme.top_m[np.isfinite(start)])
        for top_m in np.unique(np.append(tops_m[:1], tops_m[-2:])):
            own = np.where(scheme.top_m >= top_m, start, np.inf)
            clear_m = scheme.head_m[np.isfinite(own)].min() - ACROSS_VALVE_M
            offers.append(
                self._cheapest(own, max(clear_m, need_m - costs.friction_m / 2), ~may_reduce)
            )
            if len(offers[-1].path) <= 1 and np.isfinite(offers[-1].cost):
                break
        best = min(offers, key=lambda each: each.cost)
        return best._replace(through=Through.VALVE if may_reduce[best.source] else Through.PIPE)

    def by_booster(self) -> _FeedOffer:
        scheme, costs, level_m = self.scheme, self.costs, self.need_m + BOOSTED_M
        level_m = min(self._harmless_m(level_m), level_m + BOOSTED_M)
        lift_m = (level_m - scheme.head_m).clip(0) + scheme.lift_m
        is_own = np.array([head.upstream < 0 for head in scheme.heads] + [False])[scheme.system]
        start = costs.prices.booster_price + costs.lift(self.day_flow, lift_m)
        start += costs.prices.outage_price * scheme.people[self.nodes].sum()
        start += self._house_valves(np.fmax(level_m, scheme.top_m + BOOSTED_M))
        start = np.where(is_own & np.isfinite(start), start, np.inf)
        none = np.zeros(len(start), dtype=bool)
        if np.isinf((offer := self._cheapest(start, level_m - BOOSTED_M, none)).cost):
            offer = self._cheapest(start, np.inf, none)
            crest_m = scheme.ways.crest_m[offer.path].max(initial=-np.inf)
            level_m = max(level_m, float(crest_m + costs.friction_m))
        return offer._replace(through=Through.BOOSTER, level_m=level_m)

    def take(self, offer: _FeedOffer) -> None:
        scheme, friction_m, source, target = self.scheme, self.costs.friction_m, offer[1], offer[3]
        loss_m = USUAL_GRADIENT * scheme.ways.length_m[offer.path].sum()
        head_m, top_m = scheme.head_m[source] - min(loss_m, friction_m), scheme.top_m[source]
        scheme.add(source, offer.path, offer.through, target)
        if offer.through is Through.PIPE:
            scheme.fill(target, scheme.zone[source], top_m, head_m, scheme.reach_m[source])
        elif offer.through is Through.VALVE:
            most_m = min(self._harmless_m(self.need_m), head_m - 2 * ACROSS_VALVE_M)
            level_m = max(self.need_m, min(most_m, self.need_m + friction_m))
            scheme.valves[target] += 1
            scheme.fill(target, target, level_m, level_m, level_m)
        else:
            level_m = max(offer.level_m, top_m + BOOSTED_M)
            scheme.lift_m[target] += level_m - head_m
            scheme.fill(target, target, level_m, level_m - BOOSTED_M, level_m - BOOSTED_M)
            scheme.boost_last_main()

    def _house_valves(self, top_m: Floats) -> Floats:
        levels, level = np.unique(np.nan_to_num(top_m), return_inverse=True)
        return (self.costs.excess(levels[:, None] - self._low_m) @ self._connections)[level]

    def _harmless_m(self, level_m: float) -> float:
        """Gives the highest level that calls for no more valves on connections than this one."""
        limits_m = self._low_m + self.costs.pmax_m - 0.1
        return float(limits_m[limits_m >= level_m].min(initial=np.inf))

    def _cheapest(self, start: Floats, head_m: float, is_plain: Bools) -> _FeedOffer:
        """Counts the main, and the wider pipes that lead to it and from it.

        A main that passes a node of the zone can feed it right there, unless by a plain pipe.
        """
        scheme, xy = self.scheme, self.scheme.ways.xy[self.nodes]
        widening, weight = self.costs.widening(self.flow), scheme.main_weights(self.flow, head_m)
        paths, sources = scheme.search(weight, start + widening * scheme.run_m)
        centre = np.average(xy, axis=0, weights=scheme.flow[self.nodes] + 1e-12)
        cost = paths.cost[self.nodes] + 0.7 * widening * np.hypot(*(xy - centre).T)
        cost[(paths.parent[self.nodes] < 0) & is_plain[sources[self.nodes]]] = np.inf
        target = int(self.nodes[cost.argmin()])
        place, path = paths.to(target)
        return _FeedOffer(float(cost.min()), int(sources[place]), path, target)
