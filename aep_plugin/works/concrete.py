"""Reinforced concrete sections to BAEL 91, with very harmful cracking. Forces are in tonnes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from scipy.optimize import brentq

from ..core.api import N_, Criteria, criterion

MN_PER_TONNE = 9.81e-3
_CM2_PER_M2 = 1e4
_BARS_MM = (8, 10, 12, 14, 16, 20, 25, 32)
_SPACINGS_MM = (200, 175, 150, 125, 100)
_MODULAR_RATIO = 15
_HIGH_BOND = 1.6
_STRUT_STEEL = 0.002
# Past it the steel would not yield, and the section would need steel in compression.
_GREATEST_MU = 0.37


class Pair(NamedTuple):
    """A load or a force at both limit states."""

    ultimate: float
    service: float


class Areas(NamedTuple):
    """Steel in cm², for a metre's width or for a beam."""

    ultimate: float
    service: float
    least: float
    overstressed: bool = False  # This is said of the concrete.

    @property
    def needed(self) -> float:
        return max(self[:3])


class Bars(NamedTuple):
    text: str
    area_cm2: float


@dataclass(frozen=True)
class Materials(Criteria):
    concrete_mpa: float = criterion(25.0, N_("Strength of the concrete, fc28 (MPa)"), 15, 60)
    steel_mpa: float = criterion(400.0, N_("Yield stress of the steel, fe (MPa)"), 200, 600)
    bar_axis_m: float = criterion(0.05, N_("From the face to the bars' axis (m)"), 0.02, 0.07)

    @property
    def tensile_mpa(self) -> float:
        """Gives ft28 = 0.6 + 0.06 fc28."""
        return 0.6 + 0.06 * self.concrete_mpa

    @property
    def crushing_mpa(self) -> float:
        """Gives fbu = 0.85 fc28 / 1.5."""
        return 0.85 * self.concrete_mpa / 1.5

    @property
    def ultimate_mpa(self) -> float:
        return self.steel_mpa / 1.15

    @property
    def service_mpa(self) -> float:
        """Gives the stress allowed in service, min(fe / 2, 90 √(η ft28)).

        >>> round(Materials().service_mpa)
        165
        """
        return min(self.steel_mpa / 2, 90 * math.sqrt(_HIGH_BOND * self.tensile_mpa))

    def tie(self, force: Pair, section_m2: float) -> Areas:
        """The steel takes all the pull, and at least what would crack the concrete."""
        return _in_cm2(
            force.ultimate * MN_PER_TONNE / self.ultimate_mpa,
            force.service * MN_PER_TONNE / self.service_mpa,
            section_m2 * self.tensile_mpa / self.steel_mpa,
        )

    def strut(self, force: Pair, section_m2: float) -> Areas:
        """The concrete takes all the push."""
        crushed = abs(force.ultimate) * MN_PER_TONNE > self.crushing_mpa * section_m2
        return _in_cm2(0, 0, _STRUT_STEEL * section_m2, crushed)

    def slab(self, moment: Pair, thickness_m: float) -> Areas:
        """Gives the steel on the pulled face of a metre's width, with no steel in compression."""
        depth = thickness_m - self.bar_axis_m
        ultimate, service = (abs(each) * MN_PER_TONNE for each in moment)
        mu = ultimate / (depth**2 * self.crushing_mpa)
        lever = depth * (1 + math.sqrt(1 - 2 * min(mu, _GREATEST_MU))) / 2
        # The axis is the share of the depth that is compressed, with the steel at its limit.
        load = 2 * _MODULAR_RATIO * service / (depth**2 * self.service_mpa)
        axis = brentq(lambda a: a**2 * (1 - a / 3) - load * (1 - a), 0, 1)
        concrete_mpa = self.service_mpa * axis / (_MODULAR_RATIO * (1 - axis))
        return _in_cm2(
            ultimate / (lever * self.ultimate_mpa),
            service / (depth * (1 - axis / 3) * self.service_mpa),
            0.23 * depth * self.tensile_mpa / self.steel_mpa,
            mu > _GREATEST_MU or concrete_mpa > 0.6 * self.concrete_mpa,
        )


def mesh(needed_cm2: float, thickness_m: float, layers: int = 1) -> Bars | None:
    """Gives the lightest bars of this area in a metre, if any. No bar is over a tenth of the slab.

    >>> mesh(13.1, 0.25, layers=2).text
    '2 × HA12 @ 150 mm'
    """
    prefix = f"{layers} × " if layers > 1 else ""
    choices = [
        Bars(f"{prefix}HA{bar} @ {spacing} mm", layers * _bar_cm2(bar) * 1000 / spacing)
        for bar in _BARS_MM
        for spacing in _SPACINGS_MM
        if bar <= max(100 * thickness_m, _BARS_MM[0]) + 1e-9
        and spacing <= 1500 * thickness_m + 1e-9
    ]
    return _lightest(choices, needed_cm2)


def bundle(needed_cm2: float) -> Bars | None:
    """Gives a beam this area with an even number of bars, as light and as few as can be.

    A few thick bars leave wide cracks, so those over 20 mm come last.

    >>> bundle(32.14).text
    '16 HA16'
    """
    for most, thickest in ((8, 20), (16, 20), (24, 25), (40, 32)):
        counts, bars = range(4, most + 1, 2), [bar for bar in _BARS_MM if 12 <= bar <= thickest]
        choices = [Bars(f"{n} HA{bar}", n * _bar_cm2(bar)) for bar in bars for n in counts]
        if found := _lightest(choices, needed_cm2):
            return found
    return None


def _lightest(choices: list[Bars], needed_cm2: float) -> Bars | None:
    enough = [bars for bars in choices if bars.area_cm2 >= needed_cm2]
    return min(enough, key=lambda bars: bars.area_cm2, default=None)


def _bar_cm2(diameter_mm: int) -> float:
    return math.pi * diameter_mm**2 / 400


def _in_cm2(ultimate: float, service: float, least: float, overstressed: bool = False) -> Areas:
    return Areas(_CM2_PER_M2 * ultimate, _CM2_PER_M2 * service, _CM2_PER_M2 * least, overstressed)
