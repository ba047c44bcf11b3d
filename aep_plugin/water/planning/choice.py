"""Chooses the tanks and the zones together, for the least estimated cost."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.api import N_, NODE, Bools, InputError, Ints, Progress
from ...core.standard import DEM
from .costs import SchemeCosts
from .earlier import EarlierPlan
from .estimate import estimate
from .feeding import feed_zones
from .heads import Head
from .partition import Partitioner
from .second_ways import add_second_ways
from .supplied import Supplied, Through
from .tank_sites import TankSiting
from .town import Settlement

_ZONES_TRIED = 9  # So many of the highest zones, and of the largest, are offered a tank.
_FINALISTS = 3
LOYALTY = 1.03
_SAME_SITE_M = 150.0
_WEIGHTS = (1.0, 1.7, 2.8, 4.5, 8.0, 20.0, 60.0)


class Chosen(NamedTuple):
    best: Supplied
    rivals: list[Supplied]  # These are the best with other tanks.


def choose_scheme(
    town: Settlement,
    costs: SchemeCosts,
    settled: Sequence[Head],
    earlier: EarlierPlan | None,
    progress: Progress,
    is_worked_on: bool = False,
) -> Chosen:
    """An earlier plan stays, unless a new one is clearly better.

    One that `is_worked_on` has the user's sizes or hydrants, and stays while it serves as well.
    """
    chooser = _Chooser(town, costs, settled, progress)
    finalists = chooser.finalists()
    if earlier and (again := chooser.as_before(earlier, is_worked_on)):
        (*faults, cost), (*fewest, least) = chooser.merit(again), chooser.merit(finalists[0])
        is_held = is_worked_on and faults[0] <= fewest[0]
        if is_held or (faults, cost) <= (fewest, LOYALTY * least):
            finalists = [again, *(e for e in finalists if chooser.merit(e)[-1] != cost)]
    best, *rivals = finalists
    if best.unserved:
        text = N_(
            "some streets cannot be reached from any tank. Open the pipes that are closed "
            "around them, or draw a tank there."
        )
        cut_off = (best.part >= 0) & (best.zone[: len(best.part)] < 0)
        progress.warn("unreached_streets", text, NODE, np.flatnonzero(cut_off))
    if idle := [
        h.node for n, h in enumerate(best.heads) if h.upstream < 0 and not best.day_flow_of(n)
    ]:
        text = N_(
            "it serves nobody, because it is too low or too far for any zone. Raise it, move it, "
            "or allow no new tank."
        )
        progress.warn("idle_supply", text, NODE, [node for node in idle if node >= 0])
    return Chosen(best, rivals)


class _Chooser:
    """Valves on connections weigh more and more, until few enough people have one."""

    def __init__(
        self, town: Settlement, costs: SchemeCosts, settled: Sequence[Head], progress: Progress
    ) -> None:
        self.town, self.costs, self.progress = town, costs, progress
        self.siting, self.on_streets = TankSiting(town, costs), town.ways.touched(town.laid)
        self.levelled = [self._joined(head) for head in settled if np.isfinite(head.low_m)]
        self.unlevelled = [head for head in settled if not np.isfinite(head.low_m)]
        self.most_high = costs.rules.house_valves_pct / 100 * town.demand.population.sum()

    def finalists(self) -> list[Supplied]:
        parts, heads, seed = np.empty(0, dtype=int), self.levelled, self.costs.brief.sizing.seed
        may_grow = bool(self.costs.rules.new_tanks or self.unlevelled)
        for weight in _WEIGHTS[:-2]:
            self.costs = self.costs.weighted(weight)
            partitioner = self._partitioner(self.costs, heads, self._anchors(heads), may_grow)
            parts = partitioner.search(seed, self.progress, parts)
            if partitioner.high_people(parts) <= self.most_high:
                break
        zones = [parts == each for each in np.unique(parts[parts >= 0])]
        heads = [*heads, *self._with_levels(zones, parts)]
        if self.unlevelled:
            partitioner = self._partitioner(self.costs, heads, self._anchors(heads), may_grow)
            parts = partitioner.search(seed, self.progress, parts)
        tried = self._with_new_tanks(
            heads, self._offers(zones, all(h.upstream >= 0 for h in heads)), parts
        )
        return sorted(map(self._refined, tried[:_FINALISTS]), key=self.merit)

    def as_before(self, earlier: EarlierPlan, holds_mains: bool) -> Supplied | None:
        """A tank of ours that the user has since taken over is not repeated."""
        town, tanks = self.town, list(earlier.tanks)
        sited = [self._joined(head) for each in self.unlevelled if (head := earlier.levelled(each))]
        for head in (each for each in self.levelled if each.upstream < 0 and tanks):
            gaps_m = [np.hypot(*(tank.xy - head.xy)) for tank in tanks]
            if min(gaps_m) < _SAME_SITE_M:
                del tanks[int(np.argmin(gaps_m))]
        heads = [*self.levelled, *sited, *map(self.siting.with_entries, tanks)]
        if len(sited) < len(self.unlevelled) or all(head.upstream >= 0 for head in heads):
            return None
        ways, zone = town.ways, earlier.zones_at(town.ways.xy)
        parts = ways.pieces(town.laid & (zone[ways.start] == zone[ways.end]))
        parts[~(self.on_streets | town.held)] = -1
        anchored = self._anchors(heads).items()
        if any(town.need_m[parts == parts[n]].max() > h.reach_m(self.costs) for n, h in anchored):
            return None
        held = replace(town, held_mains=earlier.mains) if holds_mains else town
        return add_second_ways(self._fed(self.costs, heads, parts, held), self.progress)

    def merit(self, scheme: Supplied) -> tuple[int, float, float]:
        over = scheme.high_people - self.most_high
        return (
            self._faults(scheme),
            np.ceil(max(float(over), 0) / (0.1 * self.most_high + 1)),
            sum(estimate(scheme)),
        )

    @staticmethod
    def _faults(scheme: Supplied) -> int:
        """Counts the zones that get no water, and the tanks that give none."""
        tanks = [number for number, head in enumerate(scheme.heads) if head.upstream < 0]
        return 100 * scheme.unserved + sum(not scheme.day_flow_of(number) for number in tanks)

    def _fed(
        self, costs: SchemeCosts, heads: Sequence[Head], parts: Ints, town: Settlement | None = None
    ) -> Supplied:
        """Boosters may lift from zone to zone, or one may lift to the top and feed the others."""
        town = town or self.town
        found = [feed_zones(Supplied(town, costs, heads, parts), True, self.progress)]
        if sum(feed.through is Through.BOOSTER for feed in found[0].feeds) > 1:
            found.append(feed_zones(Supplied(town, costs, heads, parts), False, self.progress))
        return min(found, key=lambda each: sum(estimate(each, has_second_ways=False)))

    def _joined(self, head: Head) -> Head:
        is_on_line = self.town.site.network.degree[head.node] > 0
        return head if is_on_line else self.siting.with_entries(head)

    def _partitioner(
        self, costs: SchemeCosts, heads: Sequence[Head], anchored: dict[int, Head], may_grow: bool
    ) -> Partitioner:
        reaches_m = [head.reach_m(costs) for head in heads if head.upstream < 0]
        highest_m = np.inf if may_grow else max(reaches_m, default=np.inf)
        return Partitioner(self.town, costs, anchored, highest_m)

    def _anchors(self, heads: Sequence[Head]) -> dict[int, Head]:
        """A tank of the user's shares its level with the nearest street that the level suits."""
        town, anchored = self.town, {}
        for head in heads:
            if not head.is_new and (self.on_streets | town.held)[head.node]:
                anchored[head.node] = head
        for head in (each for each in heads if not each.is_new):
            suits = town.need_m[head.entries] <= head.reach_m(self.costs)
            suits &= head.top_m - town.ways.ground_m[head.entries] <= self.costs.pmax_m
            for node in [n for n in head.entries[suits].tolist() if n not in anchored][:1]:
                anchored[node] = head
        return anchored

    def _with_levels(self, zones: Sequence[Bools], parts: Ints) -> list[Head]:
        """A tank that has only a site takes the cheapest of the floors that suit a zone."""
        options = []
        for head in self.unlevelled:
            floors_m = np.array([self.siting.floor_for(z, head.xy[None])[0] for z in zones])
            floors_m = floors_m[floors_m <= head.ground_m + self.costs.rules.tower_m]
            floors_m = np.unique(np.ceil(10 * np.fmax(np.append(floors_m, np.nan), head.ground_m)))
            levels = ({"low_m": m, "top_m": m + self.costs.depth_m} for m in floors_m / 10)
            options.append([self._joined(replace(head, **each)) for each in levels])
        found = [each[-1] for each in options]
        for number, own in enumerate(options):
            tried = ([*found[:number], head, *found[number + 1 :]] for head in own)
            found = min(tried, key=lambda heads: self._rough([*self.levelled, *heads], parts)[0])
        return found

    def _rough(self, heads: Sequence[Head], parts: Ints) -> tuple[tuple[float, float], Supplied]:
        """Gives the merit of these tanks before the zones are fitted to them, and the scheme."""
        scheme = self._fed(self.costs, heads, parts)
        parted = estimate(scheme, has_second_ways=False)
        total = sum(parted) + (self.costs.house_weight - 1) * parted.house_valves
        return (self._faults(scheme), total), scheme

    def _offers(self, zones: Sequence[Bools], is_needed: bool) -> list[Head]:
        """Each zone is offered a tank for itself, and one for all that is no higher."""
        town, offers = self.town, list[Head]()
        if not self.costs.rules.new_tanks and not is_needed:
            return offers
        need_m = np.array([town.need_m[zone].max() for zone in zones])
        flow = np.array([town.demand.peak[zone].sum() for zone in zones])
        highest = np.argsort(-need_m)[:_ZONES_TRIED]
        for number in np.union1d(highest, np.argsort(-flow)[:_ZONES_TRIED]).tolist():
            lower = np.any([z for z, m in zip(zones, need_m) if m <= need_m[number]], axis=0)
            for served in (zones[number], lower) if number in highest else (zones[number],):
                self.progress.step()
                tank = self.siting.for_zone(zones[number], served)
                if tank and not any(_is_like(tank, other) for other in offers):
                    offers.append(tank)
        if is_needed and not offers:
            if (tank := self.siting.highest()) is None:
                text = N_(
                    "it offers no site for a tank near the streets. Extend it, or draw a tank."
                )
                raise InputError("no_tank_site", text, DEM.name)
            offers.append(tank)
        return offers

    def _with_new_tanks(
        self, heads: Sequence[Head], offers: Sequence[Head], parts: Ints
    ) -> list[Supplied]:
        """Adds, drops and swaps tanks while that pays. Gives all that was tried, the best first."""
        tried: dict[frozenset[int], tuple[tuple[float, float], Supplied]] = {}
        most = max(self.costs.rules.new_tanks, all(h.upstream >= 0 for h in heads))

        def cost(chosen: frozenset[int]) -> tuple[float, float]:
            if len(chosen) > most or not (chosen or any(head.upstream < 0 for head in heads)):
                return np.inf, np.inf
            if chosen not in tried:
                tried[chosen] = self._rough([*heads, *(offers[n] for n in sorted(chosen))], parts)
            return tried[chosen][0]

        numbers = range(len(offers))
        best = min([frozenset[int](), *(frozenset([n]) for n in numbers)], key=cost)
        for _ in range(2):
            for number in numbers:
                gaps = {n: abs(offers[n].low_m - offers[number].low_m) for n in best}
                likest = set(sorted(gaps, key=gaps.__getitem__)[:1])
                best = min(best, best ^ {number}, best - likest | {number}, key=cost)
        ranked = sorted(tried, key=cost)
        return [tried[each][1] for each in ranked if cost(each)[0] == cost(ranked[0])[0]]

    def _refined(self, scheme: Supplied) -> Supplied:
        """Parts the town again, now that the tanks' levels are known, and adds the second ways."""
        anchored, heads, parts = self._anchors(scheme.heads), scheme.heads, scheme.parts
        for head, node in zip(heads, scheme.head_nodes):
            own = [e.target for e in scheme.feeds if scheme.zone[e.target] == node]
            if own and all(each is not head for each in anchored.values()):
                anchored.setdefault(
                    max(own, key=lambda n: scheme.flow[: len(parts)] @ (parts == parts[n])), head
                )
        found = [add_second_ways(scheme, self.progress)]
        for weight in _WEIGHTS[_WEIGHTS.index(self.costs.house_weight) :]:
            costs = self.costs.weighted(weight)
            partitioner = self._partitioner(costs, heads, anchored, may_grow=False)
            parts = partitioner.search(costs.brief.sizing.seed, self.progress, parts)
            found.append(add_second_ways(self._fed(costs, heads, parts), self.progress))
            if min(each.high_people for each in found) <= self.most_high:
                break
        return min(found, key=self.merit)


def _is_like(tank: Head, other: Head) -> bool:
    return abs(tank.low_m - other.low_m) < 1 and np.hypot(*(tank.xy - other.xy)) < _SAME_SITE_M
