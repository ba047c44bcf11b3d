"""Makes a grid of levels from contours, break lines and survey points."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import distance_transform_edt
from scipy.spatial import QhullError

from ..core.api import (
    N_,
    Floats,
    InputError,
    Ints,
    Progress,
    Shapes,
    Table,
    count_within,
    first_known,
)
from ..core.field import given
from .heights import solid_shapes
from .lines import single_parts

HEIGHT_M = given(
    "level_m",
    N_("Ground level (m)"),
    unit="m",
    least=-1000,
    most=20_000,
    synonyms=(
        *("survey_m", "elevation", "elev", "ele", "altitude", "alt", "level", "contour"),
        *("contour_m", "cote", "cote_tn", "z", "z_m"),
    ),
)

_CELLS_M = np.array([0.25, 0.5, 1, 2, 5, 10, 20, 50, 100, 1000, 1e9])
_USUAL_CELLS, _MOST_CELLS = 1_000_000, 25_000_000
_MOST_ADDED_POINTS = 200_000
_RIM_CELLS = 3  # The outermost points must not lie on the edge of what can be sampled.
_STRAIGHT_M = 1.0
_STRIP_CELLS = 200_000
_FAR_FROM_ZERO_M = 60.0  # If all other heights are beyond this, a 0 stands for none.


@dataclass(frozen=True, eq=False)
class LevelGrid:
    """A DEM in a step's own metres, whose first row is the northernmost."""

    levels: Floats
    corner: Floats
    cell: Floats  # This is the width, and the height with a minus sign.
    crs: Any = None

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.levels), self.levels.shape[1]

    def in_cells(self, xy: Floats) -> Floats:
        return (xy - self.corner) / self.cell

    def window(self, first_row: int, first_column: int, rows: int, columns: int) -> Floats:
        return self.levels[first_row : first_row + rows, first_column : first_column + columns]


def vertices_of(shapes: Shapes) -> tuple[Floats, Ints, Ints]:
    """Gives the vertices of points and lines, each with its part and its row."""
    points, lines = (single_parts(shapes, kind) for kind in (0, 1))
    parts, row = (np.concatenate(pair) for pair in zip(points, lines))
    xyz, part = shapely.get_coordinates(parts, include_z=True, return_index=True)
    return xyz, part, row[part]


def levelled_shapes(table: Table) -> tuple[Floats, Ints]:
    """Gives x, y and the level of each vertex, and the number of the part that it is on."""
    solid, stated = solid_shapes(table), table[HEIGHT_M]
    shapes = np.where(shapely.is_missing(solid), table.shapes, solid)
    xyz, part, row = vertices_of(shapes)
    xyz[:, 2] = first_known(stated[row], xyz[:, 2])
    known = np.isfinite(xyz[:, 2])
    if not known.any():
        text = N_("it has no heights. Give them in the field level_m, or as Z.")
        raise InputError("no_heights", text, table.name)
    if (
        others := np.abs(xyz[known & (xyz[:, 2] != 0), 2])
    ).size and others.min() > _FAR_FROM_ZERO_M:
        known &= xyz[:, 2] != 0
    if len(unused := np.setdiff1d(np.arange(len(table)), row[known])):
        text = N_("left out, because it has no height or no geometry.")
        table.progress.warn("no_height", text, table.name, unused)
    return xyz[known], part[known]


def level_grid(
    surveys: list[tuple[Floats, Ints]],
    cell_m: float | None,
    progress: Progress,
    beside_m: float = 0,
) -> LevelGrid:
    """Interpolates linearly on the Delaunay triangles.

    Up to `beside_m` beyond the survey the ground keeps its nearest level, and then it has none.
    """
    vertices = np.vstack([xyz for xyz, _ in surveys])
    low, high = vertices[:, :2].min(axis=0) - beside_m, vertices[:, :2].max(axis=0) + beside_m
    cell = cell_m or float(
        _CELLS_M[np.searchsorted(_CELLS_M**2, np.prod(high - low) / _USUAL_CELLS)]
    )
    corner = (
        np.array([np.floor(low[0] / cell) - _RIM_CELLS, np.ceil(high[1] / cell) + _RIM_CELLS])
        * cell
    )
    columns, rows = (np.ceil((high - low) / cell).astype(np.int64) + 2 * _RIM_CELLS + 1).tolist()
    if rows * columns > _MOST_CELLS:
        text = N_("the DEM would have over {limit} million cells. Raise CELL_M, or check the CRS.")
        raise InputError("dem_too_large", text, limit=_MOST_CELLS // 10**6)
    points = np.vstack([_densified(xyz, part, 2 * cell) for xyz, part in surveys])
    points = _widened(points, beside_m)
    try:
        surface = progress.wait_for(
            lambda: LinearNDInterpolator(points[:, :2] - corner, points[:, 2])
        )
    except (QhullError, ValueError):
        text = N_("the heights lie on one line, and make no surface. Add points on either side.")
        raise InputError("no_surface", text) from None
    levels, strip = np.empty((rows, columns), dtype=np.float32), max(_STRIP_CELLS // columns, 1)
    x, y = (np.arange(columns) + 0.5) * cell, -(np.arange(rows) + 0.5) * cell
    for row in range(0, rows, strip):
        progress.step(row / rows)
        levels[row : row + strip] = surface(x, y[row : row + strip, None])
    # A survey too narrow to hold the centre of a cell still gives its own cells their levels.
    column, line = ((points[:, :2] - corner) / (cell, -cell)).astype(int).T
    bare = np.isnan(levels[line, column])
    levels[line[bare], column[bare]] = points[bare, 2]
    gap, nearest = progress.wait_for(
        lambda: distance_transform_edt(np.isnan(levels), return_indices=True)
    )
    levels = np.where(gap <= max(_RIM_CELLS, beside_m / cell), levels[tuple(nearest)], np.nan)
    return LevelGrid(levels, corner, np.array([cell, -cell]))


def _widened(xyz: Floats, beside_m: float) -> Floats:
    """Heights on one straight line make no triangle, so they are repeated on both sides of it."""
    centred = xyz[:, :2] - xyz[:, :2].mean(axis=0)
    across = np.linalg.eigh(centred.T @ centred)[1][:, 0]
    if beside_m == 0 or np.abs(centred @ across).max() > _STRAIGHT_M:
        return xyz
    aside = np.append(across * beside_m / 2, 0)
    return np.vstack([xyz - aside, xyz, xyz + aside])


def _densified(xyz: Floats, part: Ints, step_m: float) -> Floats:
    """Adds points along lines, so that no triangle reaches across a contour."""
    first = np.flatnonzero(part[1:] == part[:-1])
    if len(first) == 0:
        return xyz
    length = np.hypot(*(xyz[first + 1, :2] - xyz[first, :2]).T)
    counts = (length // max(step_m, length.sum() / _MOST_ADDED_POINTS)).astype(int)
    share = ((count_within(counts) + 1) / np.repeat(counts + 1, counts))[:, None]
    start = np.repeat(first, counts)
    return np.vstack([xyz, xyz[start] + share * (xyz[start + 1] - xyz[start])])
