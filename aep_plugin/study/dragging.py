"""Makes the ends of pipes follow a node that the user has moved alone."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from shapely.ops import substring

from .features import Feature

_AT_NODE_M = 0.01
_ON_PIPE_M = 0.1


def dragged(pipes: Sequence[Feature], moves: Sequence[tuple[Any, Any]]) -> list[Feature]:
    """Each move is a node's old point and its new one."""
    pipes = list(pipes)
    for old, new in moves:
        was, now = (shapely.get_coordinates(point)[0] for point in (old, new))
        # Each line that ends at the node is turned so as to start there.
        lines: dict[int, tuple[Any, int]] = {}
        for index, pipe in enumerate(pipes):
            xy = shapely.get_coordinates(pipe.shape)
            for way in (1, -1):
                if np.hypot(*(xy[::way][0] - was)) < _AT_NODE_M:
                    lines[index] = xy[::way], way
        for index, xy in _restarted({i: xy for i, (xy, _) in lines.items()}, now).items():
            pipes[index] = pipes[index].at(shapely.linestrings(xy[:: lines[index][1]]))
    return pipes


def _restarted(lines: dict[int, Any], start: Any) -> dict[int, Any]:
    """A node that slides along one pipe shortens it, and the others follow its bends."""
    point, moved = shapely.points(start), {i: np.vstack([start, xy[1:]]) for i, xy in lines.items()}
    for index, xy in lines.items():
        line = shapely.linestrings(xy)
        at = line.project(point)
        if line.distance(point) < _ON_PIPE_M and 0 < at < line.length:
            passed = shapely.get_coordinates(substring(line, 0, at))[-2::-1]
            if len(lines) == 2:
                moved = {i: np.vstack([start, passed, other[1:]]) for i, other in lines.items()}
            moved[index] = np.vstack(
                [start, shapely.get_coordinates(substring(line, at, line.length))[1:]]
            )
            break
    return moved
