"""Gives each standpost the orifice that holds its flow, or else a valve or a cistern."""

from __future__ import annotations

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
    has_valve = ~too_low & (too_high | (most_m > 1.05 * rules.most_swing * least_m))
    held_m = np.where(has_valve, np.floor(np.minimum(least_m, _HELD_M) * 10) / 10, np.nan)
    low_m, high_m = (np.where(has_valve, held_m, each).clip(0) for each in pressures_m)
    spare_m = (np.sqrt(low_m) + np.sqrt(high_m)) ** 2 / 4 - rules.tap_loss_m
    area = flow / (DISCHARGE * np.sqrt(2 * GRAVITY * spare_m.clip(1e-9)))
    plate_mm = (np.round(1000 * np.sqrt(4 * area / np.pi) / _DRILL_MM) * _DRILL_MM).clip(_DRILL_MM)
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
