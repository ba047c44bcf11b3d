"""What the designer of a route may choose."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.api import N_, Criteria, Floats, criterion
from ...core.criteria import describe
from ...core.pressure_pipes import MaterialCriteria, PipeMaterial

_MATERIAL = describe(MaterialCriteria)["pipe_material"]


@dataclass(frozen=True)
class RouteCriteria(Criteria):
    routes: int = criterion(3, N_("Routes to compare"), 1, 5, advanced=False)
    gravity_material: PipeMaterial = criterion(
        PipeMaterial.PE,
        N_("Built-in catalogue, if nothing is pumped"),
        options=_MATERIAL.options,
        help=_MATERIAL.help,
    )
    steep_slope_pct: float = criterion(30.0, N_("Slope from which laying costs more (%)"), 1, 1000)
    steep_extra_pct: float = criterion(
        50.0, N_("Extra cost at twice that slope (% of the pipe's price)"), 0, 10_000
    )
    off_road_extra_pct: float = criterion(
        25.0,
        N_("Extra cost away from the roads (% of the pipe's price)"),
        0,
        10_000,
        help=N_("For access and wayleaves. It counts only if roads are given."),
    )
    road_offset_m: float = criterion(
        3.0,
        N_("Distance from a road's axis (m)"),
        0,
        10,
        help=N_("The main is laid on the right, clear of the pipes that are drawn on the axis."),
    )
    built_up_extra_pct: float = criterion(
        300.0, N_("Extra cost between buildings, off the roads (% of the pipe's price)"), 0, 10_000
    )

    price_works: bool = criterion(
        False,
        N_("Count the trench, the stations and the break-pressure tanks"),
        help=N_("Pumped main and Gravity main leave them out of their costs."),
    )
    trench_price: float = criterion(50.0, N_("Price of a metre of trench"), 0, 1e15, in_euros=True)
    station_price: float = criterion(
        200_000.0, N_("Price of a pumping station"), 0, 1e15, in_euros=True
    )
    break_tank_price: float = criterion(
        12_000.0, N_("Price of a break-pressure tank"), 0, 1e15, in_euros=True
    )

    def works_price(self, laid_m: Any, stations: Any, tanks: Any) -> Any:
        works = stations * self.station_price + tanks * self.break_tank_price
        return self.price_works * (laid_m * self.trench_price + works)

    def steep_share(self, slope: Any) -> Floats:
        """Gives the extra cost along a slope in m/m, as a share of the pipe's price.

        >>> RouteCriteria().steep_share(np.array([0.1, -0.6])).tolist()
        [0.0, 0.5]
        """
        beyond = np.maximum(100 * np.abs(slope) / self.steep_slope_pct - 1, 0)
        return beyond * self.steep_extra_pct / 100
