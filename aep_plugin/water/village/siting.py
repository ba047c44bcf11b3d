"""Chooses a village's storage tanks and break-pressure tanks, by cost."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import Floats, Progress
from ..planning.choice import LOYALTY
from .earlier import EarlierVillage, marks_at
from .pricing import PricedVillage, TankChoice, VillagePricer
from .reaches import RouteLeg

_NEIGHBOURS = 8  # A tank is tried at so many sites on each side of its own.


def site_tanks(
    pricer: VillagePricer, most_new: int, earlier: EarlierVillage, progress: Progress
) -> tuple[PricedVillage, PricedVillage]:
    """Gives the scheme chosen, and the best with one tank besides those that pumps need.

    The earlier tanks stay, unless others are clearly cheaper. With a size typed on a pipe, they
    stay while they serve as well.
    """
    branches = pricer.branches
    given = sum(site.bit for site in branches.sites if branches.is_tank[site.node])
    needed = sum(site.bit for site in branches.sites if site.bit & given and _serves_a_pump(site))
    has_one = bool(needed) or any(branches.is_tank[root.node] for root in branches.roots)
    single = _TankSearch(pricer, needed, int(not has_one), progress).best(TankChoice(needed, 0))
    search = _TankSearch(pricer, given, most_new, progress)
    found = [search.best(TankChoice(given, 0))]
    if given == needed and (most_new or has_one):
        found.append(search.best(single))
    best = min(found, key=pricer.weight)
    if earlier.is_held:
        before = search.standing_at(earlier.tanks, earlier.break_tanks)
        is_worked_on = (pricer.water.pipes[f.FIX_DN] > 0).any()
        is_held = is_worked_on and pricer.faults(before) <= pricer.faults(best)
        most = np.inf if is_held else LOYALTY * pricer.weight(best)
        best = search.best(before, most)
        best = best if search.weight(best) <= most else min(found, key=pricer.weight)
    return pricer.priced(best), pricer.priced(single)


def _serves_a_pump(tank: RouteLeg) -> bool:
    left = list(tank.below)
    for reach in left:
        left += [] if reach.bit else reach.below
    return tank.is_pumped or any(reach.is_pumped for reach in left)


class _TankSearch:
    """Adds, drops, moves or changes one tank at a time, while that pays."""

    def __init__(self, pricer: VillagePricer, kept: int, most_new: int, progress: Progress) -> None:
        self.pricer, self.kept, self.most_new, self.progress = pricer, kept, most_new, progress
        self.sites = [site for site in pricer.branches.sites if not site.bit & kept]
        ground_m = pricer.water.model.ground_m
        # A break-pressure tank stands on the ground.
        self.low = sum(s.bit for s in self.sites if s.floor_m <= ground_m[s.node] + 1e-6)

    def best(self, choice: TankChoice, enough: float = -np.inf) -> TankChoice:
        while self.weight(choice) > enough:
            better = min([choice, *self._near(choice)], key=self.weight)
            if better == choice:
                break
            choice = better
        return choice

    def standing_at(self, tanks: Floats, break_tanks: Floats) -> TankChoice:
        xy = self.pricer.water.site.network.xy[[site.node for site in self.sites]]
        stores, breaks = (
            sum(site.bit for site, is_there in zip(self.sites, marks_at(xy, places)) if is_there)
            for places in (tanks, break_tanks)
        )
        return TankChoice(self.kept | stores, breaks & self.low & ~stores)

    def weight(self, choice: TankChoice) -> float:
        self.progress.step()
        is_allowed = bin(choice.stores & ~self.kept).count("1") <= self.most_new
        is_allowed &= not choice.breaks & ~self.low
        return self.pricer.weight(choice) if is_allowed else float("inf")

    def _near(self, choice: TankChoice) -> Iterator[TankChoice]:
        yield from _with_one_more(choice, self.sites)
        for site in self.sites:
            if site.bit & (choice.stores | choice.breaks):
                without = TankChoice(choice.stores & ~site.bit, choice.breaks & ~site.bit)
                above = [each for each in self.sites if each.sites & site.bit][-_NEIGHBOURS:]
                below = [each for each in self.sites if site.sites & each.bit][:_NEIGHBOURS]
                yield without
                yield from _with_one_more(without, above + below)


def _with_one_more(choice: TankChoice, sites: list[RouteLeg]) -> Iterator[TankChoice]:
    for site in sites:
        if not site.bit & (choice.stores | choice.breaks):
            yield TankChoice(choice.stores | site.bit, choice.breaks)
            yield TankChoice(choice.stores, choice.breaks | site.bit)
