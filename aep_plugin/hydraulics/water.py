"""Properties of the water, and of the air above it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.api import N_, Criteria, criterion
from .constants import DENSITY, GRAVITY

SEA_DENSITY = 1025.0  # kg/m³
# Raoult's law gives this share for 35 g of salt in a kilogram.
_SEA_VAPOUR_SHARE = 0.981


def vapour_pressure(temperature_c: Any) -> Any:
    """Gives Buck's 611.21 exp((18.678 - T/234.5) T / (257.14 + T)) Pa, for fresh water to 100 °C.

    >>> round(float(vapour_pressure(20)))
    2338
    """
    exponent = (18.678 - temperature_c / 234.5) * temperature_c / (257.14 + temperature_c)
    return 611.21 * np.exp(exponent)


def air_pressure(altitude_m: Any) -> Any:
    """Gives the standard atmosphere, 101325 (1 - 2.25577e-5 z)^5.25588 Pa, up to 11,000 m.

    >>> round(air_pressure(2000.0))
    79495
    """
    return 101_325 * (1 - 2.25577e-5 * altitude_m) ** 5.25588


@dataclass(frozen=True)
class Water(Criteria):
    """Heads are in metres of this water, and absolute.

    >>> round(Water().air_head_m(0.0), 2), round(Water().vapour_head_m, 2)
    (10.33, 0.24)
    """

    temperature_c: float = criterion(20.0, N_("Water temperature (°C)"), 0, 100)
    sea_water: bool = criterion(False, N_("Sea water (1,025 kg/m³)"))

    @property
    def density(self) -> float:
        return SEA_DENSITY if self.sea_water else DENSITY

    @property
    def weight(self) -> float:
        """Gives the specific weight ρ g, in N/m³."""
        return self.density * GRAVITY

    @property
    def metres_per_bar(self) -> float:
        return 1e5 / self.weight

    @property
    def vapour_head_m(self) -> float:
        share = _SEA_VAPOUR_SHARE if self.sea_water else 1
        return float(share * vapour_pressure(self.temperature_c) / self.weight)

    def air_head_m(self, altitude_m: Any) -> Any:
        return air_pressure(altitude_m) / self.weight
