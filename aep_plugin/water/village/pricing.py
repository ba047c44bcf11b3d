"""The least cost of a village's pipes and works, for one choice of its tanks.

From the standposts upwards, each reach keeps the cheapest cost for every head that it may be given.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...core import fields as f
from ...core.api import PIPE, Floats, Ints, first_known
from ..planning.costs import SchemeCosts
from ..sizing.choices import rating_m
from .criteria import VillageCriteria
from .reaches import Branches, RouteLeg
from .standposts import Standposts, TapLoad

TANK_MARGIN = 1.1  # A tank that just met the peak would draw air into its outlet.
_HEAD_STEP_M = 0.25  # Of heads nearer than this, only the cheapest is kept.
_INLET_M = 0.3  # A float valve needs this much head.
_UNBUILDABLE = 1e3  # A broken rule weighs as much as so many of the smallest tank.
_PUMPED_MS = 1.0
_TRICKLE = 1e-7


class TankChoice(NamedTuple):
    """Each number has the bit of every site that has such a tank."""

    stores: int
    breaks: int


class WaterLevels(NamedTuple):
    floor_m: float
    top_m: float
    is_spring: bool = False


class HeadPrices(NamedTuple):
    """The more head it is given, the less it costs."""

    head_m: Floats
    cost: Floats
    load: TapLoad


class SizeOptions(NamedTuple):
    bore_mm: Floats
    cost: Floats
    loss_m: Floats
    clears_m: Floats  # With this head at its top, the grade line clears the pipe.
    penalty: float


@dataclass
class PricedVillage:
    """Arrays follow the links or the nodes. They are NaN behind a pump or a valve."""

    choice: TankChoice
    bore_mm: Floats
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
        self._offers: dict[tuple[int, WaterLevels | None, int, int], HeadPrices] = {}
        self._options: dict[tuple[int, WaterLevels, float], SizeOptions] = {}
        self._rating_m = rating_m(costs.brief)
        self._rows: list[Ints] = costs.brief.catalogue.rows_of(self.water.pipes[f.FIX_DN], PIPE)

    def weight(self, choice: TankChoice) -> float:
        """Gives the cost, with a penalty for each rule that is broken."""
        return sum(self._zone(root, choice)[0] for root in self.branches.roots)

    def priced(self, choice: TankChoice) -> PricedVillage:
        model = self.water.model
        counts = (model.link_count,) * 2 + (model.node_count,) * 2
        blanks: list[Any] = [np.full(count, np.nan) for count in counts]
        found = PricedVillage(choice, *blanks)
        left: list[tuple[RouteLeg, WaterLevels | None, float]] = [
            (root, None, np.nan) for root in self.branches.roots
        ]
        while left:
            reach, levels, head_m = left.pop()
            levels = None if reach.is_pumped else levels
            if reach.links:
                head_m = self._lay(reach, levels, head_m, found)
            found.head_m[reach.node] = head_m
            if self._starts_zone(reach, choice):
                levels, (_, load) = self.levels(reach, choice), self._zone(reach, choice)
                head_m, found.loads[reach.node] = levels.floor_m, load
                kind = "break_tanks" if reach.bit & choice.breaks else "tanks"
                found.costs[kind] += self._structure(reach, choice, load)
            elif self.branches.posts[reach.node] and levels:
                found.least_m[reach.node], cure = self._tap(reach.node, levels)
                found.costs["cures"] += cure
            left += [(each, levels, head_m) for each in reach.below]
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
        offers = self._joined(reach, levels, choice)
        cost = offers.cost[-1] + self._structure(reach, choice, offers.load)
        if levels.is_spring:  # A spring cannot meet a peak, so its taps want a tank before them.
            cost += 10 * self._smallest * offers.load.all_open / (self.rules.tap_ls / 1000)
        return float(cost), offers.load

    def _tap(self, node: int, levels: WaterLevels) -> tuple[float, float]:
        """Gives the pressure that a standpost needs, and the price of any cure."""
        nodes, ground_m = self.water.nodes, self.water.model.ground_m[node]
        least_m = float(first_known(nodes[f.PMIN_M][node], self.service.min_pressure_m))
        at_rest_m = levels.top_m - ground_m
        if at_rest_m > first_known(nodes[f.PMAX_M][node], self.costs.pmax_m):
            return least_m, self.rules.tap_valve_price
        least_m = max(least_m, at_rest_m / self.rules.most_swing)
        if levels.floor_m - ground_m < least_m + 2 * _INLET_M:
            return -np.inf, self.rules.cistern_price
        return least_m, 0.0

    def _joined(
        self, reach: RouteLeg, levels: WaterLevels | None, choice: TankChoice
    ) -> HeadPrices:
        """Gives what the standpost at the foot of a reach and the reaches beyond ask together."""
        parts = [self._through(each, levels, choice) for each in reach.below]
        if self.branches.posts[reach.node]:
            least_m, cure = self._tap(reach.node, levels) if levels else (-np.inf, 0.0)
            head_m = self.water.model.ground_m[reach.node] + least_m
            parts.append(
                HeadPrices(np.array([head_m]), np.array([cure]), self.posts.load(reach.node))
            )
        if len(parts) == 1:
            return parts[0]
        heads_m = np.unique(np.concatenate([[-np.inf], *(each.head_m for each in parts)]))
        cost, load = np.zeros(len(heads_m)), TapLoad()
        for each in parts:
            cost, load = cost + _cost_at(each, heads_m), load.plus(each.load)
        return _worthwhile(heads_m, cost, load)

    def _at_foot(
        self, reach: RouteLeg, levels: WaterLevels | None, choice: TankChoice
    ) -> HeadPrices:
        if not self._starts_zone(reach, choice):
            return self._joined(reach, levels, choice)
        cost, load = self._zone(reach, choice)
        if reach.bit & choice.stores:
            stated = self.water.nodes[f.INFLOW_LS][reach.node] / 1000
            filling = (load.steady + load.day * 24 / self.costs.brief.sizing.supply_hours,)
            load = TapLoad(float(first_known(stated, *filling)))
        head_m = self.levels(reach, choice).top_m + _INLET_M
        return HeadPrices(np.array([head_m]), np.array([cost]), load)

    def _through(
        self, reach: RouteLeg, levels: WaterLevels | None, choice: TankChoice
    ) -> HeadPrices:
        levels = None if reach.is_pumped else levels
        key = reach.node, levels, choice.stores & reach.sites, choice.breaks & reach.sites
        if key not in self._offers:
            foot = self._at_foot(reach, levels, choice)
            heads_m, cost = np.array([-np.inf]), foot.cost[-1:]
            if levels:
                sizes = self._sizes(reach, levels, foot.load.likely)
                heads_m = np.maximum(foot.head_m + sizes.loss_m[:, None], sizes.clears_m[:, None])
                cost = (foot.cost + sizes.cost[:, None]).ravel() + sizes.penalty
                heads_m = heads_m.ravel()
                if (lack_m := heads_m.min() - levels.floor_m) > 0:
                    heads_m = np.maximum(heads_m - lack_m, levels.floor_m).round(6) - 1e-6
                    cost = cost + _UNBUILDABLE * self._smallest * (1 + lack_m / 10)
                cost[heads_m > levels.floor_m] = np.inf
            self._offers[key] = _worthwhile(heads_m, cost, foot.load)
        return self._offers[key]

    def _sizes(self, reach: RouteLeg, levels: WaterLevels, flow: float) -> SizeOptions:
        if (key := (reach.node, levels, flow)) in self._options:
            return self._options[key]
        model, catalogue, link = self.water.model, self.costs.brief.catalogue, reach.links[0]
        length_m, rows, penalty = model.length_m[reach.links].sum(), self._rows[link], 0.0
        price: Floats
        if self.water.pipes[f.KEEP][link]:
            bore_m, price = model.bore_m[[link]], np.zeros(1)
        else:
            borne_m, rating = levels.top_m - reach.ground_m.min(), self._rating_m[rows]
            penalty = _UNBUILDABLE * self._smallest * (borne_m > rating.max())
            rows = rows[rating >= min(borne_m, rating.max())]
            speed = flow / (np.pi / 4 * catalogue.bore_m[rows] ** 2)
            rows = rows[speed <= max(self.service.max_velocity_ms or np.inf, speed.min())]
            rows = rows[
                catalogue.price[rows] <= np.minimum.accumulate(catalogue.price[rows][::-1])[::-1]
            ]
            bore_m, price = catalogue.bore_m[rows], catalogue.price[rows]
        loss_m = model.friction.take(link).loss(
            np.full(len(bore_m), flow + _TRICKLE), bore_m, length_m
        )
        pipe_m = reach.ground_m - self.service.cover_m / 2
        # Ground that no size can clear must not call for the widest.
        penalty += _UNBUILDABLE * self._smallest * (pipe_m.max() > levels.floor_m + _INLET_M)
        pipe_m = np.minimum(pipe_m, levels.floor_m - _INLET_M)
        clears_m = (pipe_m + np.outer(loss_m, reach.at_m / max(float(length_m), 1e-9))).max(axis=1)
        self._options[key] = SizeOptions(bore_m * 1000, price * length_m, loss_m, clears_m, penalty)
        return self._options[key]

    def _lay(
        self, reach: RouteLeg, levels: WaterLevels | None, head_m: float, found: PricedVillage
    ) -> float:
        """Chooses the size of a reach, and gives the head at its foot."""
        foot = self._at_foot(reach, levels, found.choice)
        found.likely[reach.links] = flow = foot.load.likely
        if levels is None:
            found.bore_mm[reach.links] = 1000 * np.sqrt(4 * flow / np.pi / _PUMPED_MS)
            return np.nan
        sizes = self._sizes(reach, levels, flow)
        cost = sizes.cost + _cost_at(foot, head_m - sizes.loss_m + 1e-5)
        cost[sizes.clears_m > head_m + 1e-5] = np.inf
        # Where no size is enough, one that loses next to nothing is taken.
        enough = sizes.loss_m <= sizes.loss_m.min() + _INLET_M / 3
        size = cost.argmin() if np.isfinite(cost.min()) else enough.argmax()
        found.bore_mm[reach.links] = sizes.bore_mm[size]
        found.costs["pipework"] += sizes.cost[size]
        return float(head_m - sizes.loss_m[size])


def _cost_at(offers: HeadPrices, heads_m: Floats) -> Floats:
    return np.append(np.inf, offers.cost)[np.searchsorted(offers.head_m, heads_m, "right")]


def _worthwhile(heads_m: Floats, cost: Floats, load: TapLoad) -> HeadPrices:
    order = np.lexsort((cost, heads_m))
    order = order[cost[order] < np.minimum.accumulate(np.append(np.inf, cost[order]))[:-1]]
    step = np.floor(heads_m[order] / _HEAD_STEP_M)
    kept = np.append(step[:-1] != step[1:], True)
    kept[0] = True
    return HeadPrices(heads_m[order[kept]], cost[order[kept]], load)
