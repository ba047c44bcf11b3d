"""Makes the ends of pipes follow a node that the user has moved alone."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ..terrain.moves import restarted
from .features import Feature

_AT_NODE_M = 0.01


def dragged(
    pipes: Sequence[Feature], moves: Sequence[tuple[Any, Any]], reach_m: float = _AT_NODE_M
) -> list[Feature]:
    """Each move is a node's old point and its new one."""
    pipes = list(pipes)
    for old, new in moves:
        was, now = (shapely.get_coordinates(point)[0] for point in (old, new))
        # Each line that ends at the node is turned so as to start there.
        lines: dict[int, tuple[Any, int]] = {}
        for index, pipe in enumerate(pipes):
            xy = shapely.get_coordinates(pipe.shape)
            for way in (1, -1):
                if np.hypot(*(xy[::way][0] - was)) < reach_m:
                    lines[index] = xy[::way], way
        for index, xy in zip(lines, restarted([xy for xy, _ in lines.values()], now)):
            pipes[index] = pipes[index].at(shapely.linestrings(xy[:: lines[index][1]]))
    return pipes
