"""Chooses a village's storage tanks and break-pressure tanks, by cost."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.api import Progress
from .pricing import PricedVillage, TankChoice, VillagePricer
from .reaches import RouteLeg

_NEIGHBOURS = 8  # A tank is tried at so many sites on each side of its own.


def site_tanks(
    pricer: VillagePricer, most_new: int, progress: Progress
) -> tuple[PricedVillage, PricedVillage]:
    """Gives the scheme chosen, and the best with one tank besides those that pumps need."""
    branches = pricer.branches
    given = sum(site.bit for site in branches.sites if branches.is_tank[site.node])
    needed = sum(site.bit for site in branches.sites if site.bit & given and _serves_a_pump(site))
    has_one = bool(needed) or any(branches.is_tank[root.node] for root in branches.roots)
    single = _TankSearch(pricer, needed, int(not has_one), progress).best(TankChoice(needed, 0))
    search = _TankSearch(pricer, given, most_new, progress)
    found = [search.best(TankChoice(given, 0))]
    if given == needed and (most_new or has_one):
        found.append(search.best(single))
    return pricer.priced(min(found, key=pricer.weight)), pricer.priced(single)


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

    def best(self, choice: TankChoice) -> TankChoice:
        while True:
            better = min([choice, *self._near(choice)], key=self._weight)
            if better == choice:
                return choice
            choice = better

    def _weight(self, choice: TankChoice) -> float:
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
