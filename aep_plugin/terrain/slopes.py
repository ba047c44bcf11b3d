"""The mean slope of the ground in polygons."""

import numpy as np
import shapely

from ..core.arrays import Floats, Shapes, count_within, ratio
from .ground import Surface

_MOST_POINTS_ACROSS = 6


def mean_slope(shapes: Shapes, dem: Surface) -> Floats:
    """Averages the steepest slope, in m/m, over a grid in each shape. It is NaN off the DEM."""
    across = np.clip(np.sqrt(shapely.area(shapes)) / dem.cell_m, 1, _MOST_POINTS_ACROSS).astype(int)
    shape = np.repeat(np.arange(len(shapes)), across**2)
    place = np.column_stack(np.divmod(count_within(across**2), across[shape]))
    bounds = shapely.bounds(shapes)[shape]
    xy = bounds[:, :2] + (place + 0.5) / across[shape, None] * (bounds[:, 2:] - bounds[:, :2])
    inside = shapely.contains_xy(shapes[shape], *xy.T)
    missed = np.setdiff1d(np.arange(len(shapes)), shape[inside])
    xy = np.vstack([xy[inside], shapely.get_coordinates(shapely.point_on_surface(shapes[missed]))])
    shape = np.concatenate([shape[inside], missed])

    steps = np.array([[1, 0], [-1, 0], [0, 1], [0, -1]]) * dem.cell_m / 2
    east, west, north, south = dem.levels((xy[:, None] + steps).reshape(-1, 2)).reshape(-1, 4).T
    slope = np.hypot(east - west, north - south) / dem.cell_m
    known = np.isfinite(slope)
    counts = np.bincount(shape[known], minlength=len(shapes))
    return ratio(np.bincount(shape[known], slope[known], len(shapes)), counts)
