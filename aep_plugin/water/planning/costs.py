"""The estimates by which schemes are compared before any pipe is sized."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core.api import Floats
from ..demand.storage import StorageCriteria, hourly_balance, standard_tanks
from ..nodal_demand import SECONDS_PER_DAY
from ..sizing.scheme import SizingBrief
from .criteria import SchemeCriteria, SchemePrices

USUAL_GRADIENT = 0.002  # A trunk of an economic size loses about this, in m/m.
HOUSE_VALVE_MOST_M = 160.0  # No valve on a connection bears more.
BOOSTED_M = 6.0  # A booster's suction varies, so its zone needs this much more head.
_USUAL_SPEED_MS = 0.9
_USUAL_DEPTH_M = 4.0
_PRICED_M3 = 500.0


@dataclass(frozen=True)
class SchemeCosts:
    brief: SizingBrief
    rules: SchemeCriteria
    prices: SchemePrices
    storage: StorageCriteria
    hourly_shares: Floats
    tank_sizes_m3: Floats
    # The search raises this until few enough people have a valve on their connection.
    house_weight: float = 1.0

    def weighted(self, house_weight: float) -> SchemeCosts:
        return replace(self, house_weight=house_weight)

    @property
    def house_valve(self) -> float:
        return self.prices.house_valve_price * self.house_weight

    @property
    def zone(self) -> float:
        return max(self.prices.zone_price, self.prices.house_valve_price)

    @property
    def pmax_m(self) -> float:
        return self.brief.service.max_pressure_m or np.inf

    @property
    def friction_m(self) -> float:
        return self.brief.sizing.zone_loss_m

    @property
    def depth_m(self) -> float:
        return self.storage.water_depth_m or _USUAL_DEPTH_M

    def excess(self, pressure_m: Floats) -> Floats:
        """Gives the cost of a connection at this pressure. The higher, the more it leaks."""
        over = pressure_m > self.pmax_m
        steep = 1 + (pressure_m - self.pmax_m).clip(0) / 40
        return self.house_valve * over * np.where(pressure_m > HOUSE_VALVE_MOST_M, 100, steep)

    def pipe(self, flow: Any) -> Any:
        """Gives the price of a metre of pipe for this peak flow and a part of a fire."""
        carried = flow + 0.4 * self.brief.fire.fire_flow_ls / 1000
        return np.interp(carried / _USUAL_SPEED_MS, *self._price_by_area)

    def main(self, flow: Any) -> Any:
        return self.pipe(flow) + self.prices.trench_price_m

    def widening(self, flow: float) -> float:
        """Gives what this flow adds to a metre of pipe that is laid anyway."""
        return float(self.pipe(flow) - self.pipe(0.0)) + 0.1 * float(self.pipe(0.0))

    def lift(self, day_flow: Any, height_m: Any) -> Any:
        return self.prices.lift_price * day_flow * SECONDS_PER_DAY * height_m

    def needed_m3(self, day_flow: float) -> float:
        return self.swing * day_flow * SECONDS_PER_DAY + self.storage.fire_m3

    def volume_m3(self, day_flow: float) -> float:
        return standard_tanks(
            max(self.needed_m3(day_flow), 1.0), self.tank_sizes_m3, self.depth_m
        ).total_m3

    def tank(self, volume_m3: float) -> float:
        return float(self.prices.tank_price * (volume_m3 / _PRICED_M3) ** 0.65)

    def tower(self, volume_m3: float, height_m: Any) -> Any:
        return self.prices.tower_price_m * np.sqrt(volume_m3 / _PRICED_M3) * np.maximum(height_m, 0)

    @cached_property
    def swing(self) -> float:
        """Gives the share of a day's water that a tank must hold."""
        hours, start_h = self.storage.pump_hours, self.storage.pump_start_h
        return hourly_balance(1.0, self.hourly_shares, hours, start_h).swing

    @cached_property
    def _price_by_area(self) -> tuple[Floats, Floats]:
        catalogue = self.brief.catalogue
        order = np.argsort(catalogue.bore_m)
        cheapest = np.minimum.accumulate(catalogue.price[order][::-1])[::-1]
        is_step = np.append(np.diff(cheapest) > 0, True)
        return np.pi / 4 * catalogue.bore_m[order][is_step] ** 2, cheapest[is_step]
