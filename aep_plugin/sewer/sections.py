"""The sections of sewers that exist, beyond the circle and the egg that a design lays."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..core.api import Bools, Floats, Table, Texts, Word, first_known
from ..core.fields import DIAM_MM
from ..core.text import name_key
from ..hydraulics.part_full import Conduits
from . import fields as s


class WideShape(Word):
    """These sections have a width. They bear SWMM's names."""

    RECT_CLOSED = "rect_closed"
    RECT_OPEN = "rect_open"
    TRAPEZOIDAL = "trapezoidal"
    TRIANGULAR = "triangular"
    PARABOLIC = "parabolic"
    HORIZ_ELLIPSE = "horiz_ellipse"
    VERT_ELLIPSE = "vert_ellipse"


_SYNONYMS = {
    WideShape.RECT_CLOSED: ("box", "rectangle", "rectangular", "rectangulaire", "dalot", "cadre"),
    WideShape.RECT_OPEN: ("channel", "caniveau", "canal"),
    WideShape.TRAPEZOIDAL: ("trapezoid", "trapeze", "trapezoidale", "fosse"),
    WideShape.TRIANGULAR: ("triangle", "triangulaire"),
    WideShape.HORIZ_ELLIPSE: ("ellipse", "elliptical", "elliptique"),
}
_PROFILES = {word: each for each in WideShape for word in (each, *_SYNONYMS.get(each, ()))}
OPEN = (WideShape.RECT_OPEN, WideShape.TRAPEZOIDAL, WideShape.TRIANGULAR, WideShape.PARABOLIC)
# The fills are close together at the invert and the crown, where a section curves the most.
_FILLS = (1 - np.cos(np.linspace(0, np.pi, 65))) / 2


def profiles_of(pipes: Table) -> Texts:
    """Gives each row's `WideShape` if it has one and all its sizes, and otherwise None."""
    found = np.array([_PROFILES.get(name_key(word or "")) for word in pipes[s.SECTION]], object)
    if not found.any():
        return found
    lacks_bed = (found == WideShape.TRAPEZOIDAL) & ~(pipes[s.BED_MM] <= pipes[s.WIDTH_MM])
    lacks_size = np.isnan(pipes[s.WIDTH_MM] + pipes[DIAM_MM]) | lacks_bed
    return np.where(lacks_size, np.array(None), found)


@dataclass(frozen=True)
class SurveyedConduits(Conduits):
    """Conduits of which some have a tabulated section, and some several barrels.

    Each row of `outline` has the area, the perimeter and the width at each of `_FILLS`, or NaN.
    """

    outline: Any = None
    barrels: Any = 1

    @classmethod
    def of(
        cls, plain: Conduits, profile: Texts, width_m: Floats, bed_m: Floats, barrels: Floats
    ) -> Conduits:
        if not profile.any() and not (barrels > 1).any():
            return plain
        outline = _outlines(profile, plain.height_m, width_m, bed_m)
        return cls(plain.height_m, plain.law, plain.egg, outline, first_known(barrels, 1.0))

    def take(self, rows: Any) -> Conduits:
        plain = super().take(rows)
        return replace(self, **vars(plain), outline=self.outline[rows], barrels=self.barrels[rows])

    def wetted(self, fill: Any) -> tuple[Floats, Floats, Floats]:
        plain = super().wetted(fill)
        place = np.interp(np.clip(fill, 1e-9, 1) + 0 * self.barrels, _FILLS, range(len(_FILLS)))
        below = np.minimum(np.nan_to_num(place).astype(int), len(_FILLS) - 2)
        low, high = (self.outline[np.arange(len(below)), :, at].T for at in (below, below + 1))
        tabulated = low + (high - low) * (place - below)
        area, perimeter, width = (
            np.where(np.isnan(low + self.height_m), plain, tabulated) * self.barrels
        )
        return area, perimeter, width


def is_open(profile: Texts) -> Bools:
    return np.array([each in OPEN for each in profile], dtype=bool)


def _outlines(profile: Texts, height_m: Floats, width_m: Floats, bed_m: Floats) -> Floats:
    oval = 2 * np.sqrt(_FILLS * (1 - _FILLS))
    bed = (bed_m / width_m)[:, None]
    shares = {
        WideShape.RECT_CLOSED: 1 + 0 * _FILLS,
        WideShape.RECT_OPEN: 1 + 0 * _FILLS,
        WideShape.TRAPEZOIDAL: bed + (1 - bed) * _FILLS,
        WideShape.TRIANGULAR: _FILLS,
        WideShape.PARABOLIC: np.sqrt(_FILLS),
        WideShape.HORIZ_ELLIPSE: oval,
        WideShape.VERT_ELLIPSE: oval,
    }
    kinds = [(profile == kind)[:, None] for kind in shares]
    width = np.select(kinds, list(shares.values()), np.nan) * width_m[:, None]
    rise = np.diff(_FILLS) * height_m[:, None]
    slices = rise * (width[:, 1:] + width[:, :-1]) / 2, np.hypot(2 * rise, np.diff(width))
    area, sides = (np.pad(np.cumsum(each, axis=1), ((0, 0), (1, 0))) for each in slices)
    perimeter = sides + width[:, :1]
    perimeter[:, -1] += np.where(is_open(profile), 0, width[:, -1])
    return np.stack([area + 0 * width, perimeter, width], axis=1)
