"""Bilinear sampling of a raster of any size, one window at a time."""

from typing import Callable

import numpy as np
from scipy.ndimage import binary_dilation

from ..core.api import Floats, Ints, Progress

# It takes a first row, a first column and two counts, and gives metres, with NaN for no value.
ReadWindow = Callable[[int, int, int, int], Floats]

_TILE = 512
_LOWEST_LAND_M, _HIGHEST_LAND_M = -500.0, 9000.0
_CLIFF_M = 15.0


def sample_grid(
    read: ReadWindow, shape: tuple[int, int], row: Floats, column: Floats, progress: Progress
) -> Floats:
    """Gives the levels at positions in cells from the top left, or NaN outside and in holes."""
    levels = np.full(len(row), np.nan)
    inside = np.flatnonzero((row >= 0) & (row <= shape[0]) & (column >= 0) & (column <= shape[1]))
    if len(inside) == 0:
        return levels
    row = np.clip(row[inside] - 0.5, 0, shape[0] - 1)
    column = np.clip(column[inside] - 0.5, 0, shape[1] - 1)
    top, left = row.astype(int), column.astype(int)
    tile = top // _TILE * (shape[1] // _TILE + 1) + left // _TILE
    order = np.argsort(tile, kind="stable")
    for points in np.split(order, np.flatnonzero(np.diff(tile[order])) + 1):
        progress.step()
        first_row, rows = _span(top[points], shape[0])
        first_column, columns = _span(left[points], shape[1])
        window = _without_false_levels(read(first_row, first_column, rows, columns))
        levels[inside[points]] = _bilinear(
            window, row[points] - first_row, column[points] - first_column
        )
    return levels


def _span(cells: Ints, size: int, margin: int = 16) -> tuple[int, int]:
    first = max(int(cells.min()) - margin, 0)
    return first, min(int(cells.max()) + 2 + margin, size) - first


def _without_false_levels(window: Floats) -> Floats:
    """Blanks what stands for "no value" under a wrong tag: impossible levels, and pits of zeros."""
    window = np.where((window > _LOWEST_LAND_M) & (window < _HIGHEST_LAND_M), window, np.nan)
    zero = window == 0
    if zero.any():
        shore = window[binary_dilation(zero) & ~zero & np.isfinite(window)]
        if len(shore) and np.median(np.abs(shore)) > _CLIFF_M:
            window[zero] = np.nan
    return window


def _bilinear(window: Floats, row: Floats, column: Floats) -> Floats:
    """Beside a hole, the cells that have a value share the weight of those that have none."""
    top, left = row.astype(int), column.astype(int)
    down, across = row - top, column - left
    bottom = np.minimum(top + 1, window.shape[0] - 1)
    right = np.minimum(left + 1, window.shape[1] - 1)
    total, weights = np.zeros(len(row)), np.zeros(len(row))
    for rows, row_weight in ((top, 1 - down), (bottom, down)):
        for columns, column_weight in ((left, 1 - across), (right, across)):
            level = window[rows, columns]
            known = ~np.isnan(level)
            weight = row_weight * column_weight * known
            total += weight * np.where(known, level, 0)
            weights += weight
    return total / np.where(weights >= 0.25, weights, np.nan)
