"""The waters that a sewer may discharge to, and the straight way to them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ...core import fields as f
from ...core.api import N_, Floats, Shapes
from ...core.declarations import LINES, LayerInput
from ..drainage import first_of_each

RECEIVING = LayerInput(
    "RECEIVING",
    N_("Receiving waters"),
    LINES,
    (f.LEVEL_M,),
    help=N_(
        "Rivers or a shore. A storm sewer chooses its outfalls on them, and the links that reach "
        "them. A line's level_m is the lowest level at which to reach it."
    ),
)
_TRIED_M = np.arange(-300.0, 301.0, 10.0)


def links_to_receiving(
    xy: Floats, waters: Shapes, obstacles: Shapes | Sequence[Any] = ()
) -> Shapes:
    """Gives each point the shortest straight line to the water that misses the obstacles.

    Where no line near the shortest misses them, it gives the shortest.

    >>> river = np.array([shapely.LineString([(-50, 40), (50, 40)])])
    >>> house = [shapely.box(-1, 10, 15, 20)]
    >>> links_to_receiving(np.array([[0.0, 0.0]]), river, house)[0].wkt
    'LINESTRING (0 0, -10 40)'
    """
    points, parts = shapely.points(xy), shapely.get_parts(waters)
    nearest = parts[shapely.STRtree(parts).query_nearest(points, all_matches=False)[1]]
    along = np.maximum(shapely.line_locate_point(nearest, points)[:, None] + _TRIED_M, 0)
    ends = shapely.get_coordinates(shapely.line_interpolate_point(nearest[:, None], along).ravel())
    point = np.repeat(np.arange(len(xy)), len(_TRIED_M))
    lines = shapely.linestrings(np.stack([xy[point], ends], axis=1))
    blocked = np.isin(
        np.arange(len(lines)), shapely.STRtree(obstacles).query(lines, "intersects")[0]
    )
    return lines[first_of_each(point, blocked, shapely.length(lines))]
