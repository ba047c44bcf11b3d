"""Trench volumes, integrated along the ground."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..core.api import N_, Bools, Floats, InputError, Ints, criterion
from ..sewer.street_works import StreetCriteria
from ..terrain.traces import Traces

_EGG_WIDTH = 2 / 3
_EGG_AREA = 0.5105  # This is a share of the square of its height.
# A depth that is on a band's limit, but for rounding, belongs to the shallower band.
_ON_LIMIT_M = 1e-9
_MOST_BANDS = 30


@dataclass(frozen=True)
class TrenchCriteria(StreetCriteria):
    cover_m: float = criterion(1.0, N_("Cover over pressure pipes (m)"), 0, 20)
    side_m: float = criterion(0.3, N_("Working room on each side of the pipe (m)"), 0, 5)
    bed_m: float = criterion(0.15, N_("Thickness of the bed (m)"), 0, 2)
    side_slope: float = criterion(0.0, N_("Slope of the trench's sides (m across per m up)"), 0, 5)
    topsoil_m: float = criterion(0.1, N_("Thickness of topsoil (m)"), 0, 2)
    surround_m: float = criterion(0.3, N_("Sieved surround above the crown (m)"), 0, 5)
    imported_surround: bool = criterion(False, N_("The surround is brought in, not dug on site"))
    bulking: float = criterion(1.3, N_("Bulking factor of the surplus"), 1, 2)
    new_work_only: bool = criterion(
        False,
        N_("Bill only the new work"),
        help=N_("Leaves out the kept pipes, with their trenches, fittings and manholes."),
    )
    depth_bands_m: str = criterion(
        "1.5 3 4.5 6",
        N_("Limits of the depth bands (m)"),
        help=N_("Rising numbers, parted by spaces. They class both digging and manholes."),
    )

    def depth_limits(self) -> list[float]:
        words = re.split(r",?[\s;]+", self.depth_bands_m.strip(" ,;"))
        try:
            limits = np.array([word.replace(",", ".") for word in words], dtype=float)
        except ValueError:
            limits = np.zeros(1)
        if len(limits) > _MOST_BANDS or not (np.diff([0, *limits, 1000]) > 0).all():
            text = N_(
                'DEPTH_BANDS_M is "{value}". Give up to {most} rising depths, such as 1.5 3 4.5.'
            )
            raise InputError("bad_bands", text, value=self.depth_bands_m, most=_MOST_BANDS)
        return limits.tolist()


@dataclass(frozen=True)
class Barrels:
    """The outside of each pipe. An egg's `outer_m` is its height."""

    outer_m: Floats
    wall_m: Floats
    egg: Bools

    @property
    def width_m(self) -> Floats:
        inside = self.outer_m - 2 * self.wall_m
        return np.where(self.egg, _EGG_WIDTH * inside + 2 * self.wall_m, self.outer_m)

    @property
    def area_m2(self) -> Floats:
        return np.where(self.egg, _EGG_AREA / _EGG_WIDTH, np.pi / 4) * self.width_m * self.outer_m


@dataclass(frozen=True)
class Earthworks:
    """Each pipe's trench, in m and m³. Dug = bed + pipe + backfill, which has the surround."""

    width_m: Floats
    mean_depth_m: Floats
    deepest_m: Floats
    dug: Floats
    topsoil: Floats
    by_band: Floats  # This is what is dug under the topsoil, as pipes × bands.
    bed: Floats
    pipe: Floats
    surround: Floats
    backfill: Floats
    surplus: Floats
    exposed: Bools  # The pipe stands out of the ground somewhere.


def trench_depth(
    ground: Traces,
    inverts_m: Floats,
    is_dug: Bools,
    barrels: Barrels,
    criteria: TrenchCriteria,
    deeper_m: Floats | float = 0.0,
) -> Traces:
    """Gives the depth to under the bed. `inverts_m` is pipes × 2, and NaN for a pipe at cover."""
    pipe, invert = ground.owner, ground.between(*inverts_m.T)
    real = ground.values - invert + barrels.wall_m[pipe]
    to_bed = np.where(np.isnan(invert), (criteria.cover_m + deeper_m + barrels.outer_m)[pipe], real)
    return replace(ground, values=np.where(is_dug[pipe], to_bed + criteria.bed_m, 0))


def earthworks(
    depth: Traces,
    laid_m: Floats,
    barrels: Barrels,
    limits_m: Sequence[float],
    criteria: TrenchCriteria,
    paved: Floats,
) -> Earthworks:
    """A stretch belongs, with its whole section, to the band of the trench's depth there.

    The section up to a height h is h (b + m h), for a bottom width b and a side slope m.
    The `paved` share of each pipe has no topsoil, and is dug from the surface.
    """
    strips = _Strips.of(depth)
    width_m = barrels.width_m + 2 * criteria.side_m

    def section(height: Floats) -> Floats:
        return height * (width_m[strips.pipe] + criteria.side_slope * height)

    def up_to(height: Floats | float) -> Floats:
        top = np.broadcast_to(height, len(depth))[strips.pipe]
        return strips.volume(section, 0, top) + strips.volume(lambda h: section(top), top, np.inf)

    def under(soil_m: float) -> Floats:
        edges = np.maximum([0, *np.add(limits_m, _ON_LIMIT_M), np.inf], soil_m)
        bands = zip(edges, edges[1:])
        return np.column_stack([strips.volume(lambda h: section(h - soil_m), *b) for b in bands])

    by_band = under(criteria.topsoil_m)
    topsoil = (strips.volume(section, 0, np.inf) - by_band.sum(axis=1)) * (1 - paved)
    if paved.any():
        by_band += paved[:, None] * (under(0.0) - by_band)
    crown_m = criteria.bed_m + barrels.outer_m
    dug, bed = strips.volume(section, 0, np.inf), up_to(criteria.bed_m)
    per_metre = np.divide(1, depth.length, out=np.zeros(len(depth)), where=depth.length > 0)
    buried = _buried_length(strips, criteria.bed_m, barrels.outer_m) * per_metre
    pipe = np.minimum(barrels.area_m2 * laid_m * buried, dug - bed)
    surround = np.maximum(up_to(crown_m + criteria.surround_m) - bed - pipe, 0)
    return Earthworks(
        width_m=width_m,
        mean_depth_m=strips.volume(lambda h: h, 0, np.inf) * per_metre,
        deepest_m=depth.greatest(depth.values),
        dug=dug,
        topsoil=topsoil,
        by_band=by_band,
        bed=bed,
        pipe=pipe,
        surround=surround,
        backfill=dug - bed - pipe,
        surplus=criteria.bulking * (bed + pipe + criteria.imported_surround * surround),
        exposed=depth.least(depth.values) < crown_m - 1e-6,
    )


@dataclass(frozen=True)
class _Strips:
    """The stretches between samples of the ground, along which the depth changes evenly."""

    pipe: Ints
    length: Floats
    shallow: Floats
    deep: Floats
    pipe_count: int

    @classmethod
    def of(cls, depth: Traces) -> _Strips:
        first = np.flatnonzero(depth.owner[1:] == depth.owner[:-1])
        ends = depth.values[first], depth.values[first + 1]
        length = depth.at[first + 1] - depth.at[first]
        return cls(depth.owner[first], length, np.minimum(*ends), np.maximum(*ends), len(depth))

    def volume(
        self, area: Callable[[Floats], Floats], over: Floats | float, up_to: Floats | float
    ) -> Floats:
        """Integrates `area` of the depth along each pipe, where the depth is between two limits.

        Simpson's rule is exact for a trench's section, which is quadratic in the depth.
        """
        low, high = np.clip(self.shallow, over, up_to), np.clip(self.deep, over, up_to)
        spread = self.deep - self.shallow
        within = (self.deep > over) & (self.deep <= up_to)
        share = np.divide(high - low, spread, out=within.astype(float), where=spread > 0)
        mean = (area(low) + 4 * area((low + high) / 2) + area(high)) / 6
        return np.bincount(self.pipe, mean * share * self.length, self.pipe_count)


def _buried_length(strips: _Strips, bed_m: float, outer_m: Floats) -> Floats:
    """A pipe that stands partly out of the ground counts for the share of its section under it."""
    outer = outer_m[strips.pipe]

    def share(depth: Floats) -> Floats:
        angle = 2 * np.arccos(np.clip(1 - 2 * (depth - bed_m) / outer, -1, 1))
        return (angle - np.sin(angle)) / (2 * np.pi)

    return strips.volume(share, bed_m, bed_m + outer) + strips.volume(share, bed_m + outer, np.inf)
