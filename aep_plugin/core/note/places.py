"""The coordinates from which nodes are set out."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..table import Table
from .blocks import Block, Column, Grid
from .chapter import RecordedRun

_MOST_DEGREES = 360


def with_places(block: Block, run: RecordedRun, nodes: Table | None) -> Block:
    """Adds X and Y after the names, in a table that has a row for each of `nodes`."""
    if not (isinstance(block, Grid) and nodes) or nodes.shapes is None:
        return block
    points = shapely.centroid(nodes.shapes)
    points[shapely.is_empty(points)] = None
    mapped = run.to_map(points)
    x, y = shapely.get_x(mapped), shapely.get_y(mapped)
    if np.isnan(x).all():
        return block
    is_moved = not np.array_equal(x, shapely.get_x(points), equal_nan=True)
    decimals = 7 if is_moved and np.nanmax(np.abs([x, y])) <= _MOST_DEGREES else 2
    places = Column("X", x, decimals), Column("Y", y, decimals)
    return replace(block, columns=[*block.columns[:1], *places, *block.columns[1:]])
