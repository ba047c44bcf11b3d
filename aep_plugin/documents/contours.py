"""Contour lines of the ground, for a plan."""

from typing import Callable, NamedTuple

import numpy as np
import shapely

from ..core.arrays import Floats, Shapes
from ..core.note.charts import new_figure
from .plan_sheets import round_length

_SAMPLES_ACROSS = 500
_ABOUT_LEVELS = 25
_LEAST_INTERVAL_M = 0.5
_FEWEST_VERTICES = 8
_APART_MM = 12.0  # This is their spacing on the mean slope, before the interval is rounded down.
_SHORTEST_MM = 20.0


class Contours(NamedTuple):
    lines: Shapes
    level_m: Floats


def trace_contours(
    ground: Callable[[Floats], Floats], bounds: Floats, cell_m: float, scale: float = 0
) -> Contours:
    """Traces contours at a round interval, in bounds given as west, south, east and north.

    `ground` is NaN where unknown. At 1:`scale`, they are thinned so as not to hide the network.
    """
    west, south, east, north = bounds
    step = max(cell_m, (east - west) / _SAMPLES_ACROSS, (north - south) / _SAMPLES_ACROSS)
    x, y = np.meshgrid(np.arange(west, east + step, step), np.arange(south, north + step, step))
    z = np.ma.masked_invalid(ground(np.column_stack([x.ravel(), y.ravel()])).reshape(x.shape))
    found = []
    if z.count():
        slopes = np.ma.hypot(np.diff(z, axis=0)[:, 1:], np.diff(z, axis=1)[1:]).compressed() / step
        apart_m = _APART_MM * scale / 1000 * (slopes.mean() if len(slopes) else 0)
        wanted_m = max((z.max() - z.min()) / _ABOUT_LEVELS, apart_m, _LEAST_INTERVAL_M)
        interval = round_length(wanted_m)
        levels = interval * np.arange(np.floor(z.min() / interval), z.max() / interval + 1)
        traced = new_figure().add_subplot().contour(x, y, z, levels)
        found = [
            (shapely.LineString(vertices).simplify(step / 20), level)
            for level, lines in zip(traced.levels, traced.allsegs)
            for vertices in lines
            if len(vertices) >= _FEWEST_VERTICES
        ]
        found = [each for each in found if each[0].length >= _SHORTEST_MM * scale / 1000]
    lines = np.array([line for line, _ in found], dtype=object)
    return Contours(lines, np.array([level for _, level in found]))
