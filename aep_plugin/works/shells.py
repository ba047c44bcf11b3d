"""Forces in the parts of a circular tank. Units are m and tonnes, and tension is positive."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.optimize import brentq, minimize_scalar

_WATER_T_M3 = 1.0


@dataclass(frozen=True)
class TankWall:
    """A full cylinder, elastically fixed in its floor, by Hangan and Soare. It needs βh over 3.

    >>> wall = TankWall(radius=5.5, water=5.3, thickness=0.25, floor=0.40)
    >>> round(wall.beta_h, 2), round(wall.base_moment, 2), round(wall.greatest_hoop, 1)
    (5.95, 1.59, 18.3)
    """

    radius: float
    water: float
    thickness: float
    floor: float

    @property
    def beta(self) -> float:
        """Gives β = 1.3165 / √(R e), in 1/m."""
        return 1.3165 / (self.radius * self.thickness) ** 0.5

    @property
    def beta_h(self) -> float:
        return self.beta * self.water

    @cached_property
    def k(self) -> float:
        """Gives the root of (e/e′)³ K^1.5 + 3 K / (2 βh) − 3 (1 − 1/βh) / (4 (βh)³)."""
        stiffness, bh = (self.thickness / self.floor) ** 3, self.beta_h
        load = 0.75 * (1 - 1 / bh) / bh**3
        return brentq(lambda k: stiffness * k**1.5 + 1.5 * k / bh - load, 0, 1, xtol=1e-15)

    @property
    def base_moment(self) -> float:
        """Gives M₀ = K δ h³, in t·m/m. It pulls the wet face."""
        return self.k * _WATER_T_M3 * self.water**3

    @property
    def span_moment(self) -> float:
        """Gives M′ = K′ δ h³, the greatest moment that pulls the dry face."""
        height = (np.pi / 4 + np.arctan(2 * self.k * self.beta_h**2)) / self.beta
        return -float(self.moment(height))

    @cached_property
    def hoop_height(self) -> float:
        """Gives the height at which the hoop force is greatest."""
        top = min(self.water, np.pi / self.beta)
        return minimize_scalar(lambda x: -self.hoop(x), bounds=(0, top), method="bounded").x

    @property
    def greatest_hoop(self) -> float:
        """Gives N = K″ δ R h, in t/m."""
        return float(self.hoop(self.hoop_height))

    def hoop(self, x: Any) -> Any:
        """At a height x, N = δ R (h − x) − e^(−βx) (δ R h cos βx + 2 M₀ R β² sin βx)."""
        bx, pressure = self.beta * x, _WATER_T_M3 * self.water
        held = pressure * np.cos(bx) + 2 * self.base_moment * self.beta**2 * np.sin(bx)
        return self.radius * (pressure - _WATER_T_M3 * x - np.exp(-bx) * held)

    def moment(self, x: Any) -> Any:
        """At a height x, M = e^(−βx) (M₀ cos βx − δ h sin βx / (2 β²))."""
        bx, free = self.beta * x, _WATER_T_M3 * self.water / (2 * self.beta**2)
        return np.exp(-bx) * (self.base_moment * np.cos(bx) - free * np.sin(bx))


@dataclass(frozen=True)
class Dome:
    """A spherical cap with a lantern, by membrane theory. Angles are from its axis, in radians."""

    radius: float
    lantern_radius: float
    load: float  # This is in t/m² of its surface.
    lantern_load: float  # This is in t/m round the lantern.

    def angle_at(self, distance: float) -> float:
        return float(np.arcsin(distance / self.radius))

    def meridian(self, angle: Any) -> Any:
        """Gives Nφ = −(q R (cos φL − cos φ) + P sin φL) / sin²φ, in t/m.

        >>> round(float(Dome(13.73, 0.575, 0.751, 0.956).meridian(np.radians(12.4))), 2)
        -5.89
        """
        top = self.angle_at(self.lantern_radius)
        above = self.load * self.radius * (np.cos(top) - np.cos(angle))
        return -(above + self.lantern_load * np.sin(top)) / np.sin(angle) ** 2

    def parallel(self, angle: Any) -> Any:
        """Gives Nθ = −q R cos φ − Nφ, in t/m."""
        return -self.load * self.radius * np.cos(angle) - self.meridian(angle)

    def ring_force(self, distance: float) -> float:
        """Gives the pull in a ring that carries the dome at this radius, T = −Nφ r cos φ, in t."""
        angle = self.angle_at(distance)
        return -float(self.meridian(angle) * np.cos(angle)) * distance


def slab_moments(load: float, support: float, edge: float, poisson: float) -> tuple[float, float]:
    """Gives the sagging moments (t·m/m) at the centre of a round slab and over its ring support.

    M = p a² ((1 + 3ν) β² + 2 (1 − ν) − 4 (1 + ν) β² ln β) / 16, with β = edge / support.

    >>> slab_moments(16, 1, 1, 0)
    (3.0, 0.0)
    """
    ratio, unit = edge / support, load * support**2 / 16
    overhang = 4 * (1 + poisson) * ratio**2 * float(np.log(ratio))
    centre = unit * ((1 + 3 * poisson) * ratio**2 + 2 * (1 - poisson) - overhang)
    return centre, centre - unit * (3 + poisson)
