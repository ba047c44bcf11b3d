"""A part of the DEM, resampled once so that a search can read it millions of times."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..core.api import Bools, Floats, Progress
from .ground import Surface

_MOST_POINTS = 1_000_000
_STRIP_POINTS = 250_000
_PROBES = 65


@dataclass(frozen=True)
class Relief:
    """A square grid of levels, with x along its first axis. It is itself a `Surface`."""

    corner: Floats  # This is the place of the first level.
    cell_m: float
    grid: Floats

    @classmethod
    def over(
        cls,
        dem: Surface,
        bounds: Floats,
        max_hole_m: float,
        progress: Progress,
        most_points: int = _MOST_POINTS,
    ) -> Relief:
        """Reads two levels to a cell if it can, since the grids differ and crests would be lost."""
        low, high = _covered(dem, np.asarray(bounds[:2]), np.asarray(bounds[2:]))
        cell_m = max(dem.cell_m / 2, float(np.sqrt(np.prod(high - low) / most_points)))
        shape = np.ceil((high - low) / cell_m).astype(int) + 1
        xy = low + cell_m * np.indices(tuple(shape)).reshape(2, -1).T
        strips = []
        for first in range(0, len(xy), _STRIP_POINTS):
            progress.step()
            strips.append(dem.levels(xy[first : first + _STRIP_POINTS]))
        grid = np.concatenate(strips).reshape(shape)
        widest_m = max(max_hole_m, 3 * dem.cell_m) if max_hole_m > 0 else 0
        return cls(low, cell_m, _without_small_holes(grid, widest_m / cell_m))

    @property
    def size_m(self) -> Floats:
        return self.cell_m * (np.array(self.grid.shape) - 1)

    def levels(self, xy: Floats) -> Floats:
        """Takes points along the last axis. A point beside a hole or the edge has no level."""
        cells = (xy.reshape(-1, 2) - self.corner).T / self.cell_m
        found = ndimage.map_coordinates(self.grid, cells, order=1, cval=np.nan)
        return found.reshape(xy.shape[:-1])

    def covers(self, xy: Floats) -> Bools:
        return ((xy >= self.corner) & (xy <= self.corner + self.size_m)).all(axis=-1)


def _covered(dem: Surface, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """Cuts a box down to the DEM, so that no level is spent outside it."""
    step = (high - low) / (_PROBES - 1)
    probes = low + step * np.indices((_PROBES, _PROBES)).reshape(2, -1).T
    inside = probes[dem.covers(probes)]
    if len(inside) == 0:
        return low, high
    return np.maximum(inside.min(axis=0) - step, low), np.minimum(inside.max(axis=0) + step, high)


def _without_small_holes(grid: Floats, widest: float) -> Floats:
    """Levels each hole that a pipe may bridge by the nearest ground."""
    missing = np.isnan(grid)
    if missing.all() or not missing.any():
        return grid
    holes = ndimage.label(missing)[0]
    spans = [[part.stop - part.start for part in box] for box in ndimage.find_objects(holes)]
    is_small = np.append(False, np.max(spans, axis=1) <= widest)
    if not is_small.any():
        return grid
    nearest = ndimage.distance_transform_edt(missing, return_distances=False, return_indices=True)
    return np.where(is_small[holes], grid[tuple(nearest)], grid)
