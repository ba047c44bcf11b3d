"""Uniform free-surface flow in circular and egg-shaped conduits.

The `fill` is the depth of water over the conduit's inside height. Everything is in SI units, and
arrays broadcast against one another.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Callable

import numpy as np

from ..core.arrays import Floats
from .constants import DENSITY, GRAVITY

# The standard egg is 1 high and 2/3 wide: an invert arc, two side arcs and a half circle.
_EGG_INVERT_RADIUS = 1 / 6
_EGG_INVERT_TOP = 1 / 15
_EGG_CROWN_RADIUS = 1 / 3
_EGG_SPRINGING = 2 / 3
# Both sections carry their greatest flow a little above this fill, and less again when full.
_RISING_FILL = 0.93
_HALVINGS = 36
_SHEAR_ROUNDS = 10


@dataclass(frozen=True)
class ChannelPowerLaw:
    """The velocity is k R^p √I. With p = 2/3 this is Manning-Strickler, and k is 1/n.

    >>> round(float(ChannelPowerLaw(70).speed(0.075) * 0.01**0.5), 3)
    1.245
    """

    k: Any
    exponent: float = 2 / 3

    def speed(self, radius_m: Any) -> Floats:
        """Gives the velocity at a slope of 1."""
        return self.k * radius_m**self.exponent

    def take(self, rows: Any) -> ChannelPowerLaw:
        return replace(self, k=_take(self.k, rows))


@dataclass(frozen=True)
class Bazin:
    """The velocity is 87 R √I / (γ + √R), with γ from 0.06 (smooth) to 1.75 √m.

    >>> round(float(Bazin(0.46).speed(0.25) * 0.01**0.5), 3)
    2.266
    """

    gamma: float

    def speed(self, radius_m: Any) -> Floats:
        """Gives the velocity at a slope of 1."""
        return 87 * radius_m / (self.gamma + np.sqrt(radius_m))

    def take(self, rows: Any) -> Bazin:
        return self


# These are the French charts of 1977.
COMBINED_CHART = ChannelPowerLaw(60, 3 / 4)
FOUL_CHART = ChannelPowerLaw(70)


@dataclass(frozen=True)
class Conduits:
    """`height_m` is the bore of a circle, or the inside height of an `egg`.

    >>> pipe = Conduits(0.3, COMBINED_CHART)
    >>> round(float(pipe.full_flow(5.85 / 133)), 4)
    0.1275
    >>> round(float(pipe.normal_fill(0.08956, 5.85 / 133)), 3)
    0.614
    """

    height_m: Any
    law: ChannelPowerLaw | Bazin
    egg: Any = False

    def take(self, rows: Any) -> Conduits:
        return Conduits(_take(self.height_m, rows), self.law.take(rows), _take(self.egg, rows))

    def without(self, unknown: Any) -> Conduits:
        """Gives the same conduits, with no height for these, so that all their results are NaN."""
        return replace(self, height_m=np.where(unknown, np.nan, self.height_m))

    def wetted(self, fill: Any) -> tuple[Floats, Floats, Floats]:
        """Gives the area, the wetted perimeter and the width of the surface."""
        fill = np.clip(fill, 1e-9, 1)
        area, perimeter, width = _segment(0.5, fill)
        if np.any(self.egg):
            pairs = zip(_unit_egg(fill), (area, perimeter, width))
            area, perimeter, width = (np.where(self.egg, *pair) for pair in pairs)
        return area * self.height_m**2, perimeter * self.height_m, width * self.height_m

    def area(self, fill: Any = 1.0) -> Floats:
        return self.wetted(fill)[0]

    def velocity(self, fill: Any, slope: Any) -> Floats:
        """Gives the velocity of uniform flow, which is 0 where the conduit does not fall."""
        area, perimeter, _ = self.wetted(fill)
        return self.law.speed(area / perimeter) * np.sqrt(np.maximum(slope, 0))

    def conveyance(self, fill: Any) -> Floats:
        """Gives Q / √I, which is the flow at a slope of 1."""
        area, perimeter, _ = self.wetted(fill)
        return area * self.law.speed(area / perimeter)

    @cached_property
    def full_conveyance(self) -> Floats:
        return self.conveyance(1.0)

    def full_flow(self, slope: Any) -> Floats:
        return self.full_conveyance * np.sqrt(np.maximum(slope, 0))

    @property
    def strickler(self) -> Floats:
        """Gives the Strickler coefficient that would carry the same full-bore flow."""
        area, perimeter, _ = self.wetted(1.0)
        return self.full_conveyance / (area * (area / perimeter) ** (2 / 3))

    def normal_fill(self, flow: Any, slope: Any) -> Floats:
        """Gives the fill of uniform flow: 0 with no flow, and 1 above the full-bore flow."""
        root = np.sqrt(np.maximum(slope, 0))
        fill = _reach(lambda fill: self.conveyance(fill) * root, flow, _RISING_FILL)
        return np.where(flow > self.full_flow(slope) * (1 + 1e-9), 1.0, fill)

    def critical_fill(self, flow: Any) -> Floats:
        """Gives the fill at which Q² B = g A³."""

        def critical_flow(fill: Floats) -> Floats:
            area, _, width = self.wetted(fill)
            return np.sqrt(GRAVITY * area**3 / width)

        return _reach(critical_flow, flow, 1.0)

    def mean_velocity(self, flow: Any, fill: Any) -> Floats:
        return flow / self.area(fill)

    def froude(self, flow: Any, fill: Any) -> Floats:
        """Gives the Froude number V / √(g A / B). Below 1 the flow is subcritical."""
        area, _, width = self.wetted(fill)
        return flow * np.sqrt(width / (GRAVITY * area**3))

    def slope_at_velocity(self, flow: Any, velocity: Any) -> Floats:
        """Gives the slope at which the flow reaches this velocity. On any steeper it is faster."""
        share = np.asarray(flow / velocity / self.area())
        fill = np.interp(share**0.5, _AREA_ROOTS[0], _FILLS)
        if np.any(self.egg):
            fill = np.where(self.egg, np.interp(share**0.5, _AREA_ROOTS[1], _FILLS), fill)
        return (velocity / self.velocity(fill, 1.0)) ** 2

    def slope_at_shear(self, flow: Any, shear_pa: float) -> Floats:
        """Gives the slope I at which the flow's mean shear, ρ g R I, reaches this stress.

        >>> round(float(Conduits(0.2, ChannelPowerLaw(70)).slope_at_shear(0.0015, 1.0)), 6)
        0.004536
        """
        product, full_m2 = shear_pa / (DENSITY * GRAVITY), self.area()
        radius = self.height_m / 8
        # At a given shear the velocity hardly depends on the radius, so this converges quickly.
        for _ in range(_SHEAR_ROUNDS):
            root = np.sqrt(flow / (self.law.speed(radius) * np.sqrt(product / radius) * full_m2))
            unit = np.interp(root, _AREA_ROOTS[0], _RADII[0])
            if np.any(self.egg):
                unit = np.where(self.egg, np.interp(root, _AREA_ROOTS[1], _RADII[1]), unit)
            radius = unit * self.height_m
        return product / radius


def _take(values: Any, rows: Any) -> Any:
    return values[rows] if np.ndim(values) else values


def _reach(rising: Callable[[Any], Floats], target: Any, top: float) -> Floats:
    """Finds the fill at which a rising function reaches its target, by bisection on arrays."""
    fill, step = np.array(top / 2), top / 4
    for _ in range(_HALVINGS):
        fill, step = fill + np.where(rising(fill) < target, step, -step), step / 2
    return np.where(target > 0, fill, target * 0.0)


def _segment(radius: float, depth: Floats) -> tuple[Floats, Floats, Floats]:
    """Gives the area, arc and chord of a circle filled to a depth."""
    half_angle = np.arccos(np.clip(1 - depth / radius, -1, 1))
    area = radius**2 * (half_angle - np.sin(2 * half_angle) / 2)
    return area, 2 * radius * half_angle, 2 * radius * np.sin(half_angle)


def _unit_egg(fill: Floats) -> tuple[Floats, Floats, Floats]:
    invert = _segment(_EGG_INVERT_RADIUS, np.minimum(fill, _EGG_INVERT_TOP))
    # The side arcs have a radius of 1, and their centres are 2/3 beyond the axis at the springing.
    rise = np.clip(fill, _EGG_INVERT_TOP, _EGG_SPRINGING) - _EGG_SPRINGING
    foot = _EGG_INVERT_TOP - _EGG_SPRINGING
    angle, half_chord = np.arcsin(rise) - np.arcsin(foot), np.sqrt(1 - rise**2)
    sides = angle + rise * half_chord - foot * np.sqrt(1 - foot**2) - 4 / 3 * (rise - foot)
    radius = _EGG_CROWN_RADIUS
    crown = _segment(radius, radius + np.maximum(fill - _EGG_SPRINGING, 0))
    return (
        invert[0] + sides + crown[0] - np.pi * radius**2 / 2,
        invert[1] + 2 * angle + crown[1] - np.pi * radius,
        np.select(
            [fill < _EGG_INVERT_TOP, fill < _EGG_SPRINGING],
            [invert[2], 2 * half_chord - 4 / 3],
            crown[2],
        ),
    )


# This table from area to fill is dense near the invert. The root makes it nearly straight.
_FILLS = np.linspace(0, 1, 4001) ** 2
_AREA_ROOTS = [
    np.sqrt(area / area[-1]) for area in (_segment(0.5, _FILLS)[0], _unit_egg(_FILLS)[0])
]
# The radius falls again near the crown, where the flow is already over the pipe's capacity.
_RADII = [
    np.maximum.accumulate(area / np.maximum(perimeter, 1e-12))
    for area, perimeter, _ in (_segment(0.5, _FILLS), _unit_egg(_FILLS))
]
