"""Gives each standpost the orifice that holds its flow, or else a valve or a cistern."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.api import Bools, Floats, Table
from ...hydraulics.constants import GRAVITY
from ..planning.costs import HOUSE_VALVE_MOST_M
from . import fields as v
from .criteria import VillageCriteria

DISCHARGE = 0.62  # This is the coefficient of a thin, sharp-edged plate.
_DRILL_MM = 0.1
_WIDEST_MM = 12.0  # A wider hole does nothing in the pipe of a tap.
_HELD_M = 20.0
_SPREAD_USED = 0.85  # The rest of a tap's spread is kept for what the site will differ by.


def most_swing(rules: VillageCriteria, flow: Any, most_m: Any) -> Any:
    """Gives the greatest ratio of two pressures that one orifice serves.

    Flow goes as the root of the pressure. The finer the hole, the more the drill's steps count.
    """
    drilling = _DRILL_MM / _bore_mm(flow, most_m)
    spread = _SPREAD_USED * rules.tap_spread_pct / 100
    spread = np.maximum(spread - drilling, spread / 2)
    return ((1 + spread) / (1 - spread)) ** 2


def _bore_mm(flow: Any, spare_m: Any) -> Any:
    area = flow / (DISCHARGE * np.sqrt(2 * GRAVITY * np.maximum(spare_m, 1e-9)))
    return 1000 * np.sqrt(4 * area / np.pi)


def fit_taps(
    rules: VillageCriteria,
    taps: Floats,
    open_flow: Floats,
    pressures_m: tuple[Floats, Floats],
    too_high: Bools,
    too_low: Bools,
) -> Table:
    """`pressures_m` are the least and the greatest. Each array follows the standposts."""
    (least_m, most_m), flow = pressures_m, open_flow / taps
    swings = most_m > 1.02 * most_swing(rules, flow, most_m) * least_m
    has_valve = ~too_low & (too_high | swings)
    held_m = np.where(has_valve, np.floor(np.minimum(least_m, _HELD_M) * 10) / 10, np.nan)
    low_m, high_m = (np.where(has_valve, held_m, each).clip(0) for each in pressures_m)
    spare_m = (np.sqrt(low_m) + np.sqrt(high_m)) ** 2 / 4 - rules.tap_loss_m
    plate_mm = (np.round(_bore_mm(flow, spare_m) / _DRILL_MM) * _DRILL_MM).clip(_DRILL_MM)
    plate_mm[too_low | (plate_mm > _WIDEST_MM)] = np.nan
    speed_ms = flow / (DISCHARGE * np.pi / 4 * (plate_mm / 1000) ** 2)
    loss_m = rules.tap_loss_m + np.nan_to_num(speed_ms**2 / (2 * GRAVITY))
    open_ls = 1000 * np.where(too_low, np.nan, open_flow)
    return Table(
        {
            v.TAP_COUNT: taps,
            v.OPEN_LS: open_flow * 1000,
            v.BUSY_M: least_m,
            v.PLATE_MM: plate_mm.round(1),
            v.LEAST_LS: open_ls * np.sqrt(low_m / loss_m),
            v.MOST_LS: open_ls * np.sqrt(high_m / loss_m),
            v.HELD_M: held_m,
            v.TAP_VALVES: has_valve * np.ceil(most_m / HOUSE_VALVE_MOST_M),
            v.CISTERN: too_low * 1.0,
        }
    )
