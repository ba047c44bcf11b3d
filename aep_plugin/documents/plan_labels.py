"""Finds a free place for each label of a plan, in millimetres of paper."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np
import shapely

from ..core.arrays import Floats, Shapes
from ..core.note.lettering import text_width
from ..core.note.palette import GREY, INK
from .shapes import CENTRE, Drawing, Pen, Text

LABEL_MM = 2.2
_LINE_MM = 2.6
_CLEAR_MM = 0.3
_BUCKET_MM = 40.0
_LEADER = Pen("LEADERS", GREY, 0.1)
_LEADERS_MM = ((5, 9), (13, 18), (24, 31, 39), (48, 58, 70, 85))
_TURNS = np.radians(np.arange(0, 360, 22.5) + 45)
_AROUND = np.column_stack([np.cos(_TURNS), np.sin(_TURNS)])
_CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
_SIDES = np.array([(1, 1), (-1, 1), (1, -1), (-1, -1), (0, 1.4), (0, -1.4), (1.4, 0), (-1.4, 0)])


class PlanLabels:
    """No label leaves `bounds` or touches another. It keeps off the pipes where it can."""

    def __init__(self, drawing: Drawing, bounds: Floats, pipes: shapely.STRtree) -> None:
        self._drawing, self._bounds, self._pipes = drawing, bounds, pipes
        self._taken: dict[tuple[int, int], list[shapely.Geometry]] = defaultdict(list)

    def reserve(self, room: shapely.Geometry) -> None:
        for bucket in _buckets(room.bounds):
            self._taken[bucket].append(room)

    def along(
        self, lines: Sequence[str], line: shapely.Geometry, layer: str, colour: str = INK
    ) -> bool:
        """Writes beside a line and never upside down. Tells whether there was room."""
        half, length = _half_size(lines), line.length
        if length < 1.2 * half[0]:
            return False
        at = length * np.array([0.5, 0.35, 0.65, 0.2, 0.8])
        at = np.clip([at - half[0] * 0.7, at, at + half[0] * 0.7], 0, length)
        points = shapely.get_coordinates(shapely.line_interpolate_point(line, at.ravel()))
        before, middle, after = points.reshape(3, -1, 2)
        angle = (np.arctan2(*(after - before).T[::-1]) + np.pi / 2) % np.pi - np.pi / 2
        up = np.column_stack([-np.sin(angle), np.cos(angle)]) * (half[1] + 0.9)
        centres = np.stack([middle + up, middle - up], axis=1).reshape(-1, 2)
        return self._write(lines, centres, np.repeat(angle, 2), layer, colour, True) is not None

    def beside(self, lines: Sequence[str], xy: Floats, layer: str, colour: str = INK) -> bool:
        centres = xy + np.sign(_SIDES) * _half_size(lines) + 1.3 * _SIDES
        return self._write(lines, centres, np.zeros(8), layer, colour, True) is not None

    def on_leader(self, lines: Sequence[str], xy: Floats, layer: str, colour: str = INK) -> bool:
        """Writes as near as there is room, with a line back to the point."""
        half = _half_size(lines)
        out = _AROUND / np.abs(_AROUND / half).max(axis=1)[:, None]
        for keeps_off, may_cross, reaches in (
            *product([True], [False], _LEADERS_MM[:2]),
            *product([True], [True], _LEADERS_MM[:3]),
            *product([False], [True], _LEADERS_MM),
        ):
            ends = np.concatenate([xy + reach * _AROUND for reach in reaches])
            centres = ends + np.tile(out, (len(reaches), 1))
            leaders = shapely.linestrings(np.stack([ends, xy + (ends - xy) * 0.2], axis=1))
            angle = np.zeros(len(ends))
            best = self._write(lines, centres, angle, layer, colour, keeps_off, leaders, may_cross)
            if best is not None:
                self._drawing.line(_LEADER, tuple(xy), tuple(ends[best]))
                self.reserve(leaders[best])
                return True
        return False

    def _write(
        self,
        lines: Sequence[str],
        centres: Floats,
        angle: Floats,
        layer: str,
        colour: str,
        keeps_off: bool,
        leaders: Shapes | None = None,
        may_cross: bool = True,
    ) -> int | None:
        """Takes the first of these places that is free, and gives its number."""
        along = np.column_stack([np.cos(angle), np.sin(angle)])
        up, reach = along[:, ::-1] * (-1, 1), _CORNERS * _half_size(lines)
        corners = centres[:, None] + reach[:, :1] * along[:, None] + reach[:, 1:] * up[:, None]
        low, high = corners.min(axis=1), corners.max(axis=1)
        free = ((low >= self._bounds[:2]) & (high <= self._bounds[2:])).all(axis=1)
        rooms, buckets = shapely.polygons(corners), _buckets((*low.min(axis=0), *high.max(axis=0)))
        near = shapely.STRtree([room for each in buckets for room in self._taken.get(each, ())])
        free[near.query(rooms, "intersects")[0]] = False
        if keeps_off and free.any():
            free[self._pipes.query(rooms, "intersects")[0]] = False
        if not free.any():
            return None
        crossed = np.zeros(len(free))
        if leaders is not None:
            crossed[near.query(leaders, "intersects")[0]] = 1
        best = int(np.argmin(np.where(free, crossed, 2)))
        if crossed[best] and not may_cross:
            return None
        self.reserve(rooms[best])
        degrees = float(np.degrees(angle[best]))
        for row, text in enumerate(lines):
            x, y = (centres[best] + up[best] * _LINE_MM * ((len(lines) - 1) / 2 - row)).tolist()
            self._drawing.texts.append(
                Text(text, x, y, CENTRE, degrees, LABEL_MM, False, colour, layer)
            )
        return best


def _half_size(lines: Sequence[str]) -> Floats:
    width = max(text_width(text, LABEL_MM) for text in lines)
    return np.array([width, LABEL_MM + _LINE_MM * (len(lines) - 1)]) / 2 + _CLEAR_MM


def _buckets(bounds: Sequence[float]) -> Iterator[tuple[int, int]]:
    west, south, east, north = (int(each // _BUCKET_MM) for each in bounds)
    return product(range(west, east + 1), range(south, north + 1))
