"""The motor of a pump set, and the crane that lifts it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.api import Floats
from .criteria import StationCriteria, Way
from .selection import Candidate

# These are the rated outputs of IEC 60072 in kW, and then the series R20.
_RATINGS_KW = np.array(
    [
        *(0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75),
        *(90, 110, 132, 160, 200, 250, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000),
        *(1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800, 3150, 3550, 4000, 4500, 5000),
    ]
)
# Makers of borehole motors also offer these.
_SUBMERSIBLE_KW = np.union1d(_RATINGS_KW, (9.2, 13, 26, 63))
_SMALL_KW = 7.5


@dataclass(frozen=True)
class Motor:
    shaft_kw: float  # One pump takes this at its duty.
    most_kw: float  # It takes this at worst, with any number running.
    margin: float
    speed: float  # A drive runs it at this share of its rated speed.
    rating_kw: float

    @classmethod
    def of(cls, chosen: Candidate, criteria: StationCriteria) -> Motor:
        """A small pump's power scatters more, so its margin is doubled."""
        pumps = chosen.pumps
        unthrottled = [pumps.shaft_kw(running) for running in range(1, pumps.parallel + 1)]
        most_kw = float(np.fmax.reduce([pumps.duty_shaft_kw, *unthrottled]))
        margin = criteria.motor_margin_pct / 100 * (2 if most_kw < _SMALL_KW else 1)
        ratings = _SUBMERSIBLE_KW if pumps.is_submersible else _RATINGS_KW
        # A motor is rated by its torque, so at a lower speed it gives less power.
        speed = pumps.point.ratio if pumps.way is Way.SPEED else 1.0
        rating_kw = next_size(most_kw * (1 + margin) / speed, ratings)
        return cls(pumps.duty_shaft_kw, most_kw, margin, speed, rating_kw)

    @property
    def mass_kg(self) -> float:
        """Gives the usual mass of a cage motor, which is the heaviest part of a set."""
        return 20 * self.rating_kw**0.8


def next_size(least: float, sizes: Floats) -> float:
    """Gives the next size of a series, or beyond it the next tenth of its last.

    >>> next_size(97.7, _RATINGS_KW), next_size(5100, _RATINGS_KW)
    (110.0, 5500.0)
    """
    place, step = np.searchsorted(sizes, least - 1e-9), sizes[-1] / 10
    return float(sizes[place] if place < len(sizes) else np.ceil(least / step) * step)
