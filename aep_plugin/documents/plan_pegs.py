"""The points from which a long pressure pipe is set out, since it has few nodes to go by."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import shapely

from ..core.api import Floats, Shapes, tr
from .paper import coordinates
from .plan_sheets import round_length
from .subject import Subject

_LONG_M = 250.0
_APART_MM = 100.0
_STRAIGHT_M = 3.0  # A pipe that strays no further than this from a straight line has no corner.


class Peg(NamedTuple):
    xy: Floats  # This is on the paper.
    lines: list[str]


def pegs_along(subject: Subject, on_paper: Shapes) -> dict[int, list[Peg]]:
    """Gives each long pipe's fittings, corners and round distances, as its profile counts them."""
    length_m, found = subject.network.length_m, {}
    is_long = subject.follows_ground & (length_m > _LONG_M) & (shapely.length(on_paper) > 0)
    for pipes, turned in subject.runs if is_long.any() else ():
        for pipe, is_turned, end_m in zip(pipes.tolist(), turned, np.cumsum(length_m[pipes])):
            if is_long[pipe]:
                first_m, last_m = (float(end_m - length_m[pipe]), float(end_m))[
                    :: -1 if is_turned else 1
                ]
                found[pipe] = list(_pegs(subject, pipe, on_paper[pipe], first_m, last_m))
    return found


def _pegs(subject: Subject, pipe: int, drawn: Any, start_m: float, end_m: float) -> Iterator[Peg]:
    line, length_m = subject.network.lines[pipe], abs(end_m - start_m)
    found = [
        (at_m / length_m, [fitting.label])
        for at_m, fitting in subject.pipe_fittings.get(pipe, ())
        if _STRAIGHT_M < at_m < length_m - _STRAIGHT_M
    ]
    for corner in shapely.get_coordinates(line.simplify(_STRAIGHT_M))[1:-1]:
        found.append((line.project(shapely.Point(corner), normalized=True), coordinates(corner, 1)))
    step_m, taken = round_length(_APART_MM * length_m / drawn.length * 1.001), [0, 1, *dict(found)]
    low, high = sorted((start_m, end_m))
    for at_m in np.arange(low // step_m + 1, high / step_m) * step_m:
        share = (at_m - start_m) / (end_m - start_m)
        found += [(share, [])] * bool(abs(share - np.array(taken)).min() * length_m > step_m / 5)
    for share, more in found:
        (xy,) = shapely.get_coordinates(drawn.interpolate(share, normalized=True))
        text = tr("Ch. {distance:.0f}").format(distance=start_m + share * (end_m - start_m))
        yield Peg(xy, [text, *more])
