"""Gives each pipe's section as SWMM names and measures it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core.text import name_key
from ..sewer import fields as s
from ..sewer.built import BuiltSewer
from ..sewer.sections import WideShape

# SWMM knows these from their height alone.
_OF_ONE_SIZE = ("horseshoe", "gothic", "catenary", "semielliptical", "baskethandle", "semicircular")
# These need more than the layer says of them.
_INCOMPLETE = (
    *("custom", "arch", "filled_circular", "rect_triangular", "rect_round", "modbaskethandle"),
    *("power", *WideShape),
)


class CrossSection(NamedTuple):
    shape: str
    height_m: float
    width_m: float = 0
    side_slope: float = 0
    barrels: float = 1
    stands_in: bool = False  # The true section is not known, and this one has its height.

    def words(self, metre: float = 1) -> list[str]:
        sizes = (self.height_m / metre, self.width_m / metre, *[self.side_slope] * 2, self.barrels)
        return [self.shape.upper(), *(f"{size:.9g}" for size in sizes)]


def cross_sections(built: BuiltSewer) -> list[CrossSection | None]:
    """Gives None for a pipe that has no size, or a section that SWMM does not know."""
    site, pipes = built.site, built.pipes
    words = [name_key(word or "") for word in site.pipe(s.SECTION)]
    plain = np.where(built.odd, np.array(None), np.where(pipes.egg, "egg", "circular"))
    sizes = (pipes.diam_mm / 1000, site.pipe(s.WIDTH_MM) / 1000, site.pipe(s.BED_MM) / 1000)
    found = map(_section, words, built.profile, plain, *sizes)
    barrels = np.nan_to_num(site.pipe(s.BARRELS), nan=1)
    return [each and each._replace(barrels=count) for each, count in zip(found, barrels)]


def _section(
    word: str, profile: str | None, plain: str | None, height: float, width: float, bed: float
) -> CrossSection | None:
    if np.isnan(height):
        return None
    if profile == WideShape.TRAPEZOIDAL:
        return CrossSection(str(profile), height, bed, (width - bed) / 2 / height)
    if profile in (WideShape.HORIZ_ELLIPSE, WideShape.VERT_ELLIPSE):
        return _oval(height, width)
    if profile or (word == "arch" and width > 0):
        return CrossSection(str(profile or word), height, width)
    if plain or word in _OF_ONE_SIZE:
        return CrossSection(plain or word, height)
    if word.startswith("rect_") and word in _INCOMPLETE:
        shape = word if word == WideShape.RECT_OPEN else WideShape.RECT_CLOSED
        return CrossSection(str(shape), height, width if width > 0 else height, stands_in=True)
    return _oval(height, width)._replace(stands_in=True) if word in _INCOMPLETE else None


def _oval(height: float, width: float) -> CrossSection:
    if not abs(width - height) > 1e-6:
        return CrossSection("circular", height)
    shape = WideShape.HORIZ_ELLIPSE if width > height else WideShape.VERT_ELLIPSE
    return CrossSection(str(shape), height, width)
