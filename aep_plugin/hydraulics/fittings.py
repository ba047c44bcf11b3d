"""Loss coefficients of fittings: the loss is K V² / 2g."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.arrays import Floats, Texts
from .constants import GRAVITY


def rounded_bend(angle_deg: Any, radius_ratio: Any = 1.0) -> Any:
    """Gives Weisbach's K = (0.131 + 1.847 (D/2r)^3.5) δ/90°. `radius_ratio` is r/D, from 0.5 up.

    >>> round(rounded_bend(90), 4)
    0.2943
    """
    return (0.131 + 1.847 * (2 * radius_ratio) ** -3.5) * angle_deg / 90


def expansion(narrow: Any, wide: Any) -> Any:
    """Gives K = (1 - S₁/S₂)² + (S₁/S₂)²/9 from two bores, for the velocity in the narrow pipe.

    >>> round(expansion(600, 1400), 3)
    0.67
    """
    ratio = (narrow / wide) ** 2
    return (1 - ratio) ** 2 + ratio**2 / 9


def resistance(k: Any, bore_m: Any) -> Any:
    """Gives the R of loss = R Q², in s²/m⁵.

    >>> round(resistance(1, 0.1))
    826
    """
    return 8 * k / (np.pi**2 * GRAVITY * bore_m**4)


@dataclass(frozen=True)
class LossTables:
    """Each row has a fitting's name, a setting such as an angle (NaN if it has none), and K."""

    name: Texts
    setting: Floats
    k: Floats

    def settings(self, name: str) -> Floats:
        return self.setting[self.name == name]

    def coefficient(self, name: str, setting: float = np.nan) -> float:
        """Gives K, or NaN outside the table. No setting means the first row, a wide-open valve."""
        rows = np.flatnonzero(self.name == name)
        if np.isnan(setting) or np.isnan(self.setting[rows]).any():
            return float(self.k[rows[0]])
        rows = rows[np.argsort(self.setting[rows])]
        k = self.k[rows]
        # A valve's loss multiplies as it closes.
        is_geometric = (k > 0).all()
        found = np.interp(
            setting, self.setting[rows], np.log(k) if is_geometric else k, np.nan, np.nan
        )
        return float(np.exp(found) if is_geometric else found)
