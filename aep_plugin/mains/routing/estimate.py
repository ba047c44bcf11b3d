"""A quick estimate of the yearly cost of one main, on many lines at once.

It follows the rules of the design closely enough to steer a search. Only the design itself prices
the routes that are reported.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...core.api import Bools, Floats, Ints
from ..crests import HARMLESS_M
from ..criteria import MainCriteria
from ..economics import Economics
from ..nominal import nominal_sizes
from ..route import CLEAR_OF_TANK_M, GENTLE_GRADIENT
from ..sizes import MainSizes
from .criteria import RouteCriteria
from .land import GroundSections

_GRADIENTS = np.geomspace(GENTLE_GRADIENT / 4, 1, 400)
# The grade line of a gravity main is drawn in this many straights, none under this share of it.
_STRAIGHTS, _SHORTEST_SHARE = 7, 0.04
_TANK_REACH_M = 100.0
# A line that breaks a rule costs this share more, and more again for each metre that it is out.
_FAULT, _FAULT_A_METRE = 0.5, 0.02
_SPARE_M = 0.05


@dataclass(frozen=True)
class PipePrices:
    """What a catalogue asks for carrying one flow. `sizes` is that of a single pipe."""

    sizes: MainSizes

    @cached_property
    def classes_m(self) -> Floats:
        return np.unique(self.sizes.rating_m[self.sizes.usable[0]])

    @cached_property
    def by_gradient(self) -> Floats:
        """Gives the cheapest mix of two sizes, for each class and each of `_GRADIENTS`."""
        sizes, table = self.sizes, []
        for class_m in self.classes_m:
            rows = np.flatnonzero(sizes.usable[0] & (sizes.rating_m >= class_m))
            gradient, price = sizes.gradient[0, rows], sizes.catalogue.price[rows]
            least, at = np.full(len(_GRADIENTS), np.inf), _GRADIENTS[:, None]
            for own, own_price in zip(gradient, price):
                share = ((at - own) / np.maximum(gradient - own, 1e-12)).clip(0, 1)
                mixed = (own_price + share * (price - own_price)).min(axis=1)
                least = np.minimum(least, np.where(own <= _GRADIENTS, mixed, np.inf))
            table.append(np.where(np.isinf(least), 2 * price.max(), least))
        return np.array(table)

    def falling(self, gradient: Floats, pressure_m: Floats) -> Floats:
        place = np.interp(gradient, _GRADIENTS, np.arange(len(_GRADIENTS)))
        low = place.astype(int).clip(0, len(_GRADIENTS) - 2)
        rank = np.searchsorted(self.classes_m[:-1], pressure_m)
        below, above = self.by_gradient[rank, low], self.by_gradient[rank, low + 1]
        return below + (place - low) * (above - below)


@dataclass(frozen=True)
class Conveying:
    """A flow that is to go from one water level to another."""

    flow: float
    from_m: float
    to_m: float
    pumped: PipePrices
    falling: PipePrices
    criteria: MainCriteria
    economics: Economics
    route: RouteCriteria

    def yearly(self, sections: GroundSections) -> tuple[Floats, Bools]:
        """Gives each line's cost, infinite off the DEM, and whether gravity serves it."""
        is_known = np.isfinite(sections.ground_m).all(axis=1)
        ground_m, step_m = np.nan_to_num(sections.ground_m), np.nan_to_num(sections.step_m, nan=1)
        at_m = np.cumsum(np.pad(step_m, ((0, 0), (1, 0))), axis=1)
        weight = self.economics.money.annuity * step_m * (1 + np.nan_to_num(sections.extra))
        need_m, lines = self._needed(ground_m, at_m), np.arange(len(ground_m))

        # The pumps deliver at this sample, which is the first if gravity serves.
        turn, level_m = np.zeros(len(lines), dtype=int), np.full(len(lines), self.from_m)
        is_falling = self._eased(need_m, ground_m, at_m, turn, level_m)[1] <= 0
        crest = ground_m.argmax(axis=1)
        above_m = ground_m[lines, crest] - self.criteria.cover_m - max(self.from_m, self.to_m)
        has_tank = ~is_falling & (above_m > HARMLESS_M)
        turn[has_tank], level_m[has_tank] = crest[has_tank], ground_m[lines, crest][has_tank]
        eased_m, short_m = self._eased(need_m, ground_m, at_m, turn, level_m)
        drains = has_tank & (short_m > 0)
        turn[~is_falling & ~has_tank | drains] = at_m.shape[1] - 1

        cost, out_m = np.zeros(len(lines)), np.where(drains, above_m, 0)
        if len(rows := np.flatnonzero(turn > 0)):
            parts: list[Any] = [each[rows] for each in (ground_m, step_m, weight, need_m, turn)]
            cost[rows], over_m = self._pumping(*parts)
            out_m[rows] += over_m
        if len(rows := np.flatnonzero(turn < at_m.shape[1] - 1)):
            parts = [each[rows] for each in (ground_m, at_m, weight, eased_m, turn, level_m)]
            pipes, over_m = self._falling(*parts)
            cost[rows] += pipes
            out_m[rows] += over_m
        works = self.route.works_price(at_m[:, -1], turn > 0, has_tank)
        cost += self.economics.money.annuity * works
        cost *= 1 + _FAULT * (out_m > 0) + _FAULT_A_METRE * out_m
        return np.where(is_known, cost, np.inf), is_falling

    def _needed(self, ground_m: Floats, at_m: Floats) -> Floats:
        need_m = ground_m + self.criteria.min_pressure_m
        near_tank_m = np.maximum(ground_m - self._depth_m(ground_m[:, -1:], self.to_m), self.to_m)
        need_m = np.where(
            at_m[:, -1:] - at_m < _TANK_REACH_M, np.minimum(need_m, near_tank_m), need_m
        )
        need_m[:, -1] = self.to_m
        return need_m

    def _depth_m(self, ground_m: Floats, level_m: Floats | float) -> Floats:
        return np.maximum(self.criteria.cover_m, np.minimum(ground_m - level_m + 0.5, 10))

    def _eased(
        self, need_m: Floats, ground_m: Floats, at_m: Floats, turn: Ints, level_m: Floats
    ) -> tuple[Floats, Floats]:
        """Gives the head needed below a tank at `turn`, and how much of it gravity lacks."""
        lines, level_m = np.arange(len(turn)), level_m[:, None]
        run_m = at_m - at_m[lines, turn][:, None]
        gentle_m = level_m - self.gentle_gradient * run_m
        is_clear = np.logical_or.accumulate((gentle_m - need_m > CLEAR_OF_TANK_M) & (run_m > 0), 1)
        pipe_m = ground_m - self._depth_m(ground_m[lines, turn][:, None], level_m)
        eased_m = np.where(~is_clear & (gentle_m < need_m), np.minimum(pipe_m, need_m), need_m)
        eased_m[:, -1] = self.to_m
        eased_m[run_m <= 0] = -np.inf
        return eased_m, (eased_m - gentle_m).max(axis=1) + _SPARE_M

    @cached_property
    def gentle_gradient(self) -> float:
        return max(GENTLE_GRADIENT, float(self.falling.sizes.least_gradient[0]))

    def _falling(
        self,
        ground_m: Floats,
        at_m: Floats,
        weight: Floats,
        need_m: Floats,
        turn: Ints,
        top_m: Floats,
    ) -> tuple[Floats, Floats]:
        """The cheapest grade line is a string pulled taut over the heads that are needed."""
        lines, gradient = np.arange(len(turn)), np.zeros_like(weight)
        from_m, head_m = at_m[lines, turn][:, None], top_m[:, None]
        for straight in range(_STRAIGHTS):
            run_m = at_m - from_m
            least_m = np.minimum(_SHORTEST_SHARE * at_m[:, -1:] * (straight > 0), run_m[:, -1:])
            slopes = (head_m - need_m) / np.maximum(run_m, 1e-9)
            slopes[(run_m <= 0) | (run_m < least_m)] = np.inf
            touch = slopes.argmin(axis=1)
            touch[run_m[:, -1] <= 0] = at_m.shape[1] - 1
            gradient = np.where(run_m[:, 1:] > 0, slopes[lines, touch][:, None], gradient)
            from_m, head_m = at_m[lines, touch][:, None], need_m[lines, touch][:, None]
            if (touch == at_m.shape[1] - 1).all():
                break
        pipe_m = ground_m - self.criteria.cover_m - self.criteria.surge_margin_m
        is_falling = np.arange(weight.shape[1]) >= turn[:, None]
        price = self.falling.falling(gradient, top_m[:, None] - pipe_m[:, 1:])
        # No break-pressure tank can stand below what the rest of the line needs.
        rest_m = np.maximum.accumulate(need_m[:, ::-1], axis=1)[:, ::-1]
        over_m = ((rest_m - pipe_m)[:, 1:] * is_falling).max(axis=1) - self.falling.classes_m[-1]
        return (price * weight * is_falling).sum(axis=1), over_m.clip(0)

    @cached_property
    def _likely_sizes(self) -> Ints:
        """Gives the rows of the size that is cheapest on an even slope, and of its neighbours."""
        sizes, economics = self.pumped.sizes, self.economics
        nominal = nominal_sizes(sizes)
        nominal = nominal[sizes.usable[0, nominal].any(axis=1)]
        energy = economics.power_kw(self.flow, sizes.gradient[0]) * economics.cost_of_kw
        best = int(
            (economics.money.annuity * sizes.catalogue.price + energy)[nominal[:, 0]].argmin()
        )
        return nominal[max(best - 1, 0) : best + 2]

    def _pumping(
        self, ground_m: Floats, step_m: Floats, weight: Floats, need_m: Floats, turn: Ints
    ) -> tuple[Floats, Floats]:
        sizes, economics = self.pumped.sizes, self.economics
        is_pumped = np.arange(need_m.shape[1]) <= turn[:, None]
        need_m, weight = np.where(is_pumped, need_m, -np.inf), weight * is_pumped[:, 1:]
        pipe_m = ground_m[:, 1:] - self.criteria.cover_m - self.criteria.surge_margin_m
        costs, overs = [], []
        for family in self._likely_sizes:
            rows = family[0]
            for _ in range(2 if len(set(family)) > 1 else 1):
                lost_m = np.cumsum(sizes.gradient[0, rows] * step_m, axis=1)
                head_m = (need_m[:, 1:] + lost_m).max(axis=1)
                pressure_m = (head_m[:, None] - lost_m - pipe_m) * is_pumped[:, 1:]
                rows = family[np.searchsorted(sizes.rating_m[family[:-1]], pressure_m)]
            power_kw = economics.power_kw(self.flow, economics.pump_head_m(head_m - self.from_m))
            pipes = (sizes.catalogue.price[rows] * weight).sum(axis=1)
            costs.append(pipes + economics.station_cost(power_kw))
            overs.append((pressure_m.max(axis=1) - sizes.rating_m[family[-1]]).clip(0))
        best, lines = np.argmin(costs, axis=0), np.arange(len(turn))
        return np.array(costs)[best, lines], np.array(overs)[best, lines]
