"""The sample's ground: a river that runs east, a hillside to its north, then a ridge."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.interpolate import PchipInterpolator

from ..core.arrays import Floats

RIVER_LEVEL_M = 612.0
_SIDE_VALLEYS_APART_M = 620.0
# The cross-section is in metres north of the river, and in metres above it.
_NORTH_M = (-1500, -1000, -650, -300, -110, -25, 0, 25, 110, 1080, 1250, 1430, 1560, 1750, 2200)
_ABOVE_M = (128, 112, 66, 20, 4, 2, 0, 2, 4, 26, 40, 64, 70, 58, 22)
_SECTION = PchipInterpolator(_NORTH_M, _ABOVE_M)


@dataclass(frozen=True)
class Land:
    """x runs east and y north, in metres. `spread` widens the valley and keeps its heights."""

    spread: float

    def river_y(self, x: Any) -> Floats:
        x = np.asarray(x) / self.spread
        return self.spread * (80 * np.sin(x / 430 + 0.9) + 16 * np.sin(x / 165))

    def place(self, east: Any, north: Any) -> Floats:
        """Gives the point this far east of the town and north of the river, at a spread of 1."""
        x = self.spread * np.asarray(east, dtype=float)
        return np.stack([x, self.river_y(x) + self.spread * np.asarray(north)], axis=-1)

    def level(self, x: Any, y: Any) -> Floats:
        east, north = x / self.spread, (y - self.river_y(x)) / self.spread
        above = _SECTION(np.clip(north, _NORTH_M[0], _NORTH_M[-1]))
        # Side valleys fade out at the river, and deepen in the hills.
        depth = 1.1 * np.tanh((north / 110) ** 2) + 0.055 * above
        bend = 0.55 * np.sin(y / 330 + x / 900)
        side_valleys = -depth * np.cos(2 * np.pi * x / _SIDE_VALLEYS_APART_M + bend)
        knolls = np.sin(east / 190 + north / 260) * np.sin(north / 150 - east / 410)
        hills = np.clip((above - 24) / 40, 0, 1)
        ripples = 0.18 * np.sin(x / 37 + y / 61) * np.sin(y / 43 - x / 83)
        valley = RIVER_LEVEL_M - 0.002 * east + above
        return valley + side_valleys + (0.4 + 5 * hills) * knolls * np.tanh(above / 8) + ripples

    def level_at(self, xy: Floats) -> Floats:
        return self.level(xy[..., 0], xy[..., 1])
