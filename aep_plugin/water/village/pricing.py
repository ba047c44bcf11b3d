"""The least cost of a village's pipes and works, for one choice of its tanks.

From the standposts upwards, each reach keeps the cheapest cost for every head that it may be given
and every size that it may start with. So no pipe is wider than the one that feeds it.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...core import fields as f
from ...core.api import Floats, first_known
from ..planning.costs import SchemeCosts
from .criteria import VillageCriteria
from .head_prices import HeadPrices
from .orifices import most_swing
from .pipe_sizes import INLET_M, SizeLadder, WaterLevels
from .reaches import Branches, RouteLeg
from .standposts import Standposts, TapLoad

TANK_MARGIN = 1.1  # A tank that just met the peak would draw air into its outlet.
SHORTEST_RUN_M = 100.0  # Along a line, a size runs for the length of a coil at least.
_UNBUILDABLE = 1e3  # A broken rule weighs as much as so many of the smallest tank.
_MOST_REMEMBERED = 10_000  # Each takes up to some tens of kilobytes.


class TankChoice(NamedTuple):
    """Each number has the bit of every site that has such a tank."""

    stores: int
    breaks: int


class _FedReach(NamedTuple):
    """A reach under these levels, whose size must run on for so much more beyond its foot."""

    reach: RouteLeg
    levels: WaterLevels | None
    owed_m: float = 0.0
    is_tied: bool = False  # It has the size of the reach that feeds it.


@dataclass
class PricedVillage:
    """Arrays follow the links or the nodes. They are NaN behind a pump or a valve."""

    choice: TankChoice
    bore_mm: Floats
    fixed_dn: Floats
    likely: Floats
    head_m: Floats
    least_m: Floats  # Each standpost needs this pressure.
    loads: dict[int, TapLoad] = field(default_factory=dict)  # Each tank feeds this.
    costs: dict[str, float] = field(
        default_factory=lambda: dict.fromkeys(("pipework", "tanks", "break_tanks", "cures"), 0.0)
    )

    @property
    def total(self) -> float:
        return sum(self.costs.values())


class VillagePricer:
    def __init__(
        self, branches: Branches, posts: Standposts, costs: SchemeCosts, rules: VillageCriteria
    ) -> None:
        self.branches, self.posts, self.costs, self.rules = branches, posts, costs, rules
        self.water, self.service = branches.water, costs.brief.service
        self._smallest = costs.tank(costs.volume_m3(0.0))
        self._offers: dict[tuple[Any, ...], HeadPrices] = {}
        stated = np.nansum(self.water.nodes[f.INFLOW_LS]) / 1000
        peak = np.maximum(posts.open_flow, posts.demand.peak).sum()
        most_flow = peak * max(1, 12 / costs.brief.sizing.supply_hours) + stated
        self.ladder = SizeLadder(self.water, costs.brief, float(most_flow))

    def weight(self, choice: TankChoice) -> float:
        """Gives the cost, with a penalty for each rule that is broken."""
        return sum(self._zone(root, choice)[0] for root in self.branches.roots)

    def faults(self, choice: TankChoice) -> int:
        """Gives a measure of the rules that are broken, which is 0 if none is."""
        return int(self.weight(choice) // (_UNBUILDABLE * self._smallest))

    def priced(self, choice: TankChoice) -> PricedVillage:
        model = self.water.model
        counts = (model.link_count,) * 3 + (model.node_count,) * 2
        blanks: list[Any] = [np.full(count, np.nan) for count in counts]
        found = PricedVillage(choice, *blanks)
        left = [(_FedReach(root, None), np.nan, 0) for root in self.branches.roots]
        while left:
            run, head_m, size = left.pop()
            reach, levels = run.reach, run.levels
            if reach.links:
                head_m, size = self._lay(run, head_m, size, found)
            found.head_m[reach.node] = head_m
            if self._starts_zone(reach, choice):
                levels, (_, load) = self.levels(reach, choice), self._zone(reach, choice)
                head_m, found.loads[reach.node] = levels.floor_m, load
                kind = "break_tanks" if reach.bit & choice.breaks else "tanks"
                found.costs[kind] += self._structure(reach, choice, load)
                run, size = _FedReach(reach, levels), len(self.ladder) - 1
            elif self.branches.posts[reach.node] and levels:
                found.least_m[reach.node], cure = self._tap(reach.node, levels)
                found.costs["cures"] += cure
            left += [(each, head_m, size) for each in self._onward(run, choice)]
        return found

    def levels(self, reach: RouteLeg, choice: TankChoice) -> WaterLevels:
        node, model = reach.node, self.water.model
        if reach.bit & choice.breaks:
            return WaterLevels(model.ground_m[node], model.ground_m[node])
        if self.branches.is_tank[node]:
            return WaterLevels(*(self.water.nodes[at][node] for at in (f.FLOOR_M, f.OVERFLOW_M)))
        if model.fixed[node]:
            return WaterLevels(model.level_m[node], model.level_m[node], True)
        floor_m = round(reach.floor_m, 2)
        return WaterLevels(floor_m, floor_m + self.costs.depth_m)

    def _starts_zone(self, reach: RouteLeg, choice: TankChoice) -> bool:
        return not reach.links or bool(reach.bit & (choice.stores | choice.breaks))

    def _structure(self, reach: RouteLeg, choice: TankChoice, load: TapLoad) -> float:
        node, levels, nodes = reach.node, self.levels(reach, choice), self.water.nodes
        if reach.bit & choice.breaks:
            return self.rules.break_tank_price
        if levels.is_spring or nodes[f.KEEP][node]:
            return 0.0
        volume_m3 = float(
            np.fmax(self.costs.volume_m3(TANK_MARGIN * load.day), nodes[f.VOLUME_M3][node])
        )
        raised_m = np.nan_to_num(levels.floor_m - self.water.model.ground_m[node])
        return self.costs.tank(volume_m3) + float(self.costs.tower(volume_m3, raised_m))

    def _zone(self, reach: RouteLeg, choice: TankChoice) -> tuple[float, TapLoad]:
        levels = self.levels(reach, choice)
        offers = self._joined(_FedReach(reach, levels), choice)
        cost = offers.least + self._structure(reach, choice, offers.load)
        return float(cost + levels.is_spring * self._unshielded(offers.load)), offers.load

    def _unshielded(self, load: TapLoad) -> float:
        """A spring or a pump meets a peak badly, so its taps want a tank before them."""
        return 10 * self._smallest * load.all_open / (self.rules.tap_ls / 1000)

    def _tap(self, node: int, levels: WaterLevels) -> tuple[float, float]:
        """Gives the pressure that a standpost needs, and the price of any cure."""
        nodes, ground_m = self.water.nodes, self.water.model.ground_m[node]
        least_m = float(first_known(nodes[f.PMIN_M][node], self.service.min_pressure_m))
        at_rest_m = levels.top_m - ground_m
        if at_rest_m > first_known(nodes[f.PMAX_M][node], self.costs.pmax_m):
            return least_m, self.rules.tap_valve_price
        flow = float(self.posts.open_flow[node] / self.posts.taps[node])
        least_m = max(least_m, at_rest_m / most_swing(self.rules, flow, at_rest_m))
        if levels.floor_m - ground_m < least_m + 2 * INLET_M:
            return -np.inf, self.rules.cistern_price
        return least_m, 0.0

    def _onward(self, run: _FedReach, choice: TankChoice) -> list[_FedReach]:
        """Gives the reaches beyond. The one that carries the line on may have to keep its size."""
        found = []
        for reach in run.reach.below:
            is_tied = reach is run.reach.main and not self._starts_zone(run.reach, choice)
            is_tied = is_tied and (run.owed_m > 0 or self._is_stub(run.reach, choice))
            owed_m = max((run.owed_m if is_tied else SHORTEST_RUN_M) - reach.length_m, 0.0)
            levels = None if reach.is_pumped or reach.has_our_pump else run.levels
            found.append(_FedReach(reach, levels, owed_m, is_tied))
        return found

    def _is_stub(self, above: RouteLeg, choice: TankChoice) -> bool:
        """Tells whether the line ends too soon for another size. A standpost's own pipe may."""
        reach, length_m, forks = above, 0.0, []
        while length_m < SHORTEST_RUN_M and reach.main:
            forks.append(len(reach.below) > 1 or self.branches.posts[reach.node])
            reach = reach.main
            length_m += reach.length_m
            if self._starts_zone(reach, choice) or reach.is_pumped or reach.has_our_pump:
                return length_m < SHORTEST_RUN_M
        return length_m < SHORTEST_RUN_M and (any(forks[1:]) or not forks[0])

    def _joined(self, run: _FedReach, choice: TankChoice) -> HeadPrices:
        """Gives what the standpost at the foot of a reach and the reaches beyond ask together."""
        node, parts = run.reach.node, [self._through(e, choice) for e in self._onward(run, choice)]
        if self.branches.posts[node] or not parts:
            levels = run.levels if self.branches.posts[node] else None
            least_m, cure = self._tap(node, levels) if levels else (-np.inf, 0.0)
            head_m = float(np.fmax(self.water.model.ground_m[node] + least_m, -np.inf))
            parts.append(HeadPrices.flat(head_m, cure, len(self.ladder), self.posts.load(node)))
        return HeadPrices.together(parts)

    def _at_foot(self, run: _FedReach, choice: TankChoice) -> HeadPrices:
        if not self._starts_zone(reach := run.reach, choice):
            return self._joined(run, choice)
        cost, load = self._zone(reach, choice)
        if reach.bit & choice.stores:
            stated = self.water.nodes[f.INFLOW_LS][reach.node] / 1000
            filling = (load.steady + load.day * 24 / self.costs.brief.sizing.supply_hours,)
            load = TapLoad(float(first_known(stated, *filling)))
        head_m = self.levels(reach, choice).top_m + INLET_M
        return HeadPrices.flat(head_m, cost, len(self.ladder), load)

    def _through(self, run: _FedReach, choice: TankChoice) -> HeadPrices:
        reach, levels = run.reach, run.levels
        key = reach.node, *run[1:], choice.stores & reach.sites, choice.breaks & reach.sites
        if key in self._offers:
            return self._offers[key]
        foot = self._at_foot(run, choice)
        least = foot.least + reach.has_our_pump * self._unshielded(foot.load)
        offers = HeadPrices.flat(-np.inf, least, len(self.ladder), foot.load)
        if levels:
            sizes = self.ladder.options(reach, levels, foot.load.likely)
            heads_m = np.maximum(foot.head_m + sizes.loss_m[:, None], sizes.clears_m[:, None])
            cost, faults = foot.cost + sizes.cost[:, None], float(sizes.faults)
            if (lack_m := heads_m[np.isfinite(cost)].min() - levels.floor_m) > 0:
                heads_m = np.maximum(heads_m - lack_m, levels.floor_m).round(6) - 1e-6
                faults += 1 + lack_m / 10
            cost = np.where(heads_m > levels.floor_m, np.inf, cost)
            cost += faults * _UNBUILDABLE * self._smallest
            offers = HeadPrices.thinned(heads_m, cost, foot.load)
        if len(self._offers) > _MOST_REMEMBERED:
            self._offers.clear()
        self._offers[key] = offers if run.is_tied else offers.or_narrower()
        return self._offers[key]

    def _lay(
        self, run: _FedReach, head_m: float, above: int, found: PricedVillage
    ) -> tuple[float, int]:
        """Chooses the size of a reach, and gives it with the head at its foot."""
        reach, foot = run.reach, self._at_foot(run, found.choice)
        found.likely[reach.links] = flow = foot.load.likely
        if run.levels is None:
            found.bore_mm[reach.links] = self.ladder.pumped_mm(reach, flow)
            return np.nan, above
        sizes, rung = self.ladder.options(reach, run.levels, flow), np.arange(len(self.ladder))
        is_open = (rung == above) | ((rung < above) & (not run.is_tied))
        cost = sizes.cost + foot.at(head_m - sizes.loss_m + 1e-5).diagonal()
        cost[~is_open | (sizes.clears_m > head_m + 1e-5)] = np.inf
        # Where no size is enough, one that loses next to nothing is taken.
        enough = is_open & (sizes.loss_m <= sizes.loss_m[above] + INLET_M / 3)
        enough &= np.isfinite(sizes.cost + foot.cost[:, -1]) | (rung == above)
        size = int(cost.argmin() if np.isfinite(cost.min()) else enough.argmax())
        found.bore_mm[reach.links] = self.ladder.bores_mm(reach, run.levels, sizes.row[size])
        found.fixed_dn[reach.links] = self.ladder.metal_name(sizes.row[size])
        found.costs["pipework"] += sizes.cost[size]
        return float(head_m - sizes.loss_m[size]), size
