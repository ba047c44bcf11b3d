"""The volume that holds a storm behind a limited outflow, by the rainfall method."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.arrays import Bools, Floats
from ...hydraulics.constants import GRAVITY
from ..rain import Rain

# Storms from a minute to two months long are tried, each 0.3 % longer than the last.
MINUTES = np.geomspace(1, 86_400, 4000)
M3_MIN_PER_LS = 0.06
ORIFICE_COEFFICIENT = 0.62
# This is the m of Q = m L h^1.5, in metres and seconds: a broad crest, or a side weir.
WEIR_COEFFICIENT = 1.7
DAY_MIN = 1440.0
_STEPS = 150  # Each side of the peak of a storm is routed in this many steps.
_SETTLED = 1e-4


class Holding(NamedTuple):
    """Each basin has an entry. One that can never empty has NaN throughout."""

    volume_m3: Floats
    storm_min: Floats  # This is the length of the storm that fills it.
    empty_h: Floats


def runoff_m3(active_ha: Floats, rain: Rain) -> Floats:
    """Gives what runs off each area in a storm of each of the `MINUTES`."""
    return 10 * active_ha[:, None] * rain.depth_mm(MINUTES)


def holding(inflow_m3: Floats, outflow_ls: Floats, base_ls: Floats, by_orifice: Bools) -> Holding:
    """Sizes basins from their storm inflow in each of the `MINUTES`, on top of a steady base flow.

    At a constant outflow the volume is the greatest excess of the inflow over the outflow.

    >>> inflow = runoff_m3(np.array([5.0]), Rain.montana(5.9, -0.59))
    >>> found = holding(inflow, np.array([50.0]), np.zeros(1), np.array([False]))
    >>> round(float(found.volume_m3[0]), 1)
    2271.7
    """
    outflow, base = M3_MIN_PER_LS * outflow_ls, M3_MIN_PER_LS * base_ls
    excess = inflow_m3 - (outflow - base)[:, None] * MINUTES
    volume, storm_min = np.maximum(excess.max(axis=1), 0), MINUTES[excess.argmax(axis=1)]
    stuck = (outflow <= base * (1 + 1e-9)) & (volume > 0)
    routed = by_orifice & (volume > 0) & ~stuck
    if routed.any():
        storm_min[routed] = np.clip(2 * storm_min[routed], DAY_MIN, MINUTES[-1])
        times, entered = _chicago(inflow_m3[routed], storm_min[routed])
        entered += base[routed] * times
        volume[routed] = _behind_orifice(
            times, entered, outflow[routed], (base / np.maximum(outflow, 1e-12))[routed] ** 2
        )
    # An orifice slows as the level falls, and takes twice as long.
    empty_h = np.where(by_orifice, 2, 1) * volume / np.maximum(outflow - base, 1e-12) / 60
    storm_min = np.where(volume > 0, storm_min, np.nan)
    return Holding._make(np.where(stuck, np.nan, each) for each in (volume, storm_min, empty_h))


def _chicago(inflow_m3: Floats, storm_min: Floats) -> tuple[Floats, Floats]:
    """Gives times and the volume entered, a row a step. Each window about the peak is the worst."""
    share = np.linspace(-1, 1, 2 * _STEPS + 1)
    windows = storm_min[:, None] * share**2
    within = [
        np.interp(minutes, np.append(0, MINUTES), np.append(0, curve))
        for minutes, curve in zip(windows, inflow_m3)
    ]
    return (np.sign(share) * windows / 2).T, (np.sign(share) * np.array(within) / 2).T


def _behind_orifice(times: Floats, entered: Floats, outflow: Floats, first_fill: Floats) -> Floats:
    """Finds the volume V that just fills, where dS/dt = inflow − Q √(S/V), by trapezoids."""
    steps = list(zip(np.diff(times, axis=0) * outflow / 2, np.diff(entered, axis=0)))
    volume = entered[-1] - entered[0]
    for _ in range(60):
        stored = greatest = first_fill * volume
        for half, inflow in steps:
            k = half / np.sqrt(volume)
            left = np.maximum(stored + inflow - k * np.sqrt(stored), 0)
            stored = (np.sqrt(k**2 / 4 + left) - k / 2) ** 2
            greatest = np.maximum(greatest, stored)
        is_settled, volume = np.abs(greatest / volume - 1).max() < _SETTLED, greatest
        if is_settled:
            break
    return volume


def orifice_mm(flow_ls: Floats, head_m: Floats) -> Floats:
    """Gives the bore from Q = 0.62 S √(2 g h), with the orifice's centre at the basin's floor.

    >>> round(float(orifice_mm(np.array(50.0), np.array(1.5))))
    138
    """
    area = flow_ls / 1000 / (ORIFICE_COEFFICIENT * np.sqrt(2 * GRAVITY * head_m))
    return 1000 * np.sqrt(4 * area / np.pi)


def weir_length(flow_ls: Floats, head_m: Floats | float) -> Floats:
    """Gives the length from Q = 1.7 L h^1.5, up to the next 10 cm and at least half a metre.

    >>> float(weir_length(np.array(2000.0), 0.4))
    4.7
    """
    return np.maximum(np.ceil(flow_ls / 100 / (WEIR_COEFFICIENT * head_m**1.5)) / 10, 0.5)


def weir_head(flow_ls: Floats, length_m: Floats) -> Floats:
    return (flow_ls / 1000 / (WEIR_COEFFICIENT * length_m)) ** (2 / 3)
