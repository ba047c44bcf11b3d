"""One view of a piece of works. It is drawn in metres, and lands on paper at a round scale."""

from __future__ import annotations

import math
from itertools import product
from typing import Any

import numpy as np
import shapely

from ...core.api import Floats, tr
from ...core.note.blocks import shown
from ...core.note.palette import BLUE, GREEN, GREY, INK, RED
from ..shapes import CENTRE, UPRIGHT, Drawing, Pen, Text
from ..table import spread

Point = tuple[float, float]

CONCRETE = Pen("CONCRETE", INK, 0.35, fill="#d9d9d9")
OUTLINE = Pen("OUTLINE", INK, 0.35)
HOLLOW = Pen("OUTLINE", INK, 0.25, fill="#ffffff")
WATER = Pen("WATER", BLUE, 0.13, fill="#dcedf8")
WATER_LINE = Pen("WATER", BLUE, 0.18, (2.0, 1.0))
PIPEWORK = Pen("PIPEWORK", INK, 0.25, fill="#b7cde3")
MACHINE = Pen("EQUIPMENT", INK, 0.25, fill="#d5c2e6")
SAND = Pen("EARTHWORKS", GREY, 0.18, fill="#f3e3b5")
SOIL = Pen("EARTHWORKS", GREY, 0.18, fill="#e6d8c6")
GROUND = Pen("GROUND", GREEN, 0.35)
BARS = Pen("REINFORCEMENT", RED, 0.25)
HIDDEN = Pen("HIDDEN", GREY, 0.18, (1.5, 1.0))
_DIMENSION = Pen("DIMENSIONS", INK, 0.13)

_SCALES = (5, 10, 20, 25, 40, 50, 75, 100, 125, 150, 200, 250, 400, 500, 750, 1000, 2000, 5000)
# Dimensions stand to the left and below, levels to the right, and the title above.
_LEFT_MM, _BELOW_MM, _ABOVE_MM, _LADDER_MM, _BARE_MM = 16.0, 17.0, 17.0, 47.0, 8.0
_OFF_MM, _ROW_MM, _BUBBLE_MM = 6.5, 3.6, 2.1
_NUDGES_MM = sorted(product(range(-8, 9, 2), repeat=2), key=lambda move: math.hypot(*move))


class View:
    """`bounds` are the left, bottom, right and top of what will be drawn, and `room` is in mm."""

    def __init__(
        self, title: str, bounds: tuple[float, ...], room: Point, has_levels: bool = False
    ) -> None:
        left, bottom, right, top = self._bounds = bounds
        beside = _LEFT_MM + (_LADDER_MM if has_levels else _BARE_MM)
        free = np.array(room) - (beside, _BELOW_MM + _ABOVE_MM)
        size = np.array([right - left, top - bottom]) * 1000
        self.scale = next((s for s in _SCALES if (size / s <= free).all()), max(size / free))
        corner = (_LEFT_MM, _BELOW_MM) + (free - size / self.scale) / 2
        self._origin = corner - np.array([left, bottom]) * 1000 / self.scale
        self._paper, self._levels = Drawing(*room), list[tuple[float, float, str]]()
        self._pointers: list[tuple[str, Floats, Floats]] = []
        heading = tr("{title}, 1:{scale:.0f}").format(title=title, scale=self.scale)
        above = self._mm((left, top))[0, 1] + _ABOVE_MM - 3
        middle = self._mm(((left + right) / 2, top))[0, 0]
        self._paper.write(heading, middle, above, CENTRE, size=3.2, bold=True)

    def line(self, pen: Pen, *points: Any) -> None:
        self._paper.line(pen, *self._mm(*points))

    def shape(self, pen: Pen, *points: Any) -> None:
        self.line(pen, *points, points[0])

    def box(self, pen: Pen, left: float, bottom: float, right: float, top: float) -> None:
        self.shape(pen, (left, bottom), (right, bottom), (right, top), (left, top))

    def disc(self, pen: Pen, x: float, y: float, radius: float) -> None:
        turn = np.linspace(0, 2 * np.pi, 49)
        self.line(pen, *zip(x + radius * np.cos(turn), y + radius * np.sin(turn)))

    def pipe(self, bore_m: float, *axis: Point) -> None:
        """A pipe that is too thin for the scale is drawn a little thicker."""
        half = np.fmax(bore_m, 0.0008 * self.scale) / 2
        body = shapely.LineString(axis).buffer(half, 4, cap_style="flat")
        for part in shapely.get_parts(body):
            self.line(PIPEWORK, *shapely.get_coordinates(part.exterior))

    def valve(self, x: float, y: float, is_upright: bool = False) -> None:
        ((u, v),) = self._mm((x, y))
        wings = np.array([(-1.6, -1.2), (1.6, 1.2), (1.6, -1.2), (-1.6, 1.2), (-1.6, -1.2)])
        self._paper.line(HOLLOW, *((u, v) + (wings[:, ::-1] if is_upright else wings)))

    def across(self, left: float, right: float, tier: int = 1) -> None:
        """Dimensions a width, under the view. A higher `tier` stands further from it."""
        (a, edge), (b, _) = self._mm((left, self._bounds[1]), (right, self._bounds[1]))
        y = edge - tier * _OFF_MM
        self._paper.line(_DIMENSION, (a, y), (b, y))
        for x in (a, b):
            self._paper.line(_DIMENSION, (x, y - 1), (x, edge - 1))
            self._paper.line(OUTLINE, (x - 0.7, y - 0.7), (x + 0.7, y + 0.7))
        self._figure(abs(right - left), (a + b) / 2, y + 1.8, abs(b - a))

    def upright(self, bottom: float, top: float, tier: int = 1) -> None:
        """Dimensions a height, to the left of the view."""
        (edge, a), (_, b) = self._mm((self._bounds[0], bottom), (self._bounds[0], top))
        x = edge - tier * _OFF_MM
        self._paper.line(_DIMENSION, (x, a), (x, b))
        for y in (a, b):
            self._paper.line(_DIMENSION, (x - 1, y), (edge - 1, y))
            self._paper.line(OUTLINE, (x - 0.7, y - 0.7), (x + 0.7, y + 0.7))
        self._figure(abs(top - bottom), x - 1.8, (a + b) / 2, abs(b - a), UPRIGHT)

    def level(self, level_m: float, from_x: float, name: str) -> None:
        if np.isfinite(level_m):
            self._levels.append((level_m, from_x, f"{shown(level_m, 2)}  {name}"))

    def point_out(self, number: int, at: Point, away: Point) -> None:
        """Leads from a part to its number in the list, which stands `away` from it, in mm."""
        self._pointers.append((str(number), self._mm(at)[0], np.array(away, dtype=float)))

    def finished(self) -> Drawing:
        """Adds the levels and the numbers of the parts, moved apart where they would touch."""
        levels, edge = sorted(self._levels), self._mm(self._bounds[2:])[0, 0]
        true = np.array([self._mm((0, level))[0, 1] for level, *_ in levels])
        apart = spread(true, _ROW_MM * np.arange(len(levels)), np.inf) if levels else true
        for (_, from_x, text), at, y in zip(levels, true, apart):
            start = self._mm((from_x, 0))[0, 0]
            self._paper.line(_DIMENSION, (start, at), (edge + 2, at), (edge + 6, y))
            self._paper.write(text, edge + 7, y, size=2.3)
        for number, start, away in self._pointers:
            x, y = start + away
            ring = self._clear(Text("O", x, y, CENTRE, size=2 * _BUBBLE_MM))
            if (length := np.hypot(*(away := (ring.x, ring.y) - start))) > _BUBBLE_MM:
                self._paper.line(
                    _DIMENSION, *np.array([start, start + away * (1 - _BUBBLE_MM / length)])
                )
            self._paper.oval(HOLLOW, ring.x, ring.y, _BUBBLE_MM, _BUBBLE_MM)
            self._paper.write(number, ring.x, ring.y, CENTRE, size=2.3)
        return self._paper

    def _clear(self, text: Text) -> Text:
        """Moves a text to the nearest place where it touches no other."""
        taken = shapely.MultiPolygon([(each.corners, ()) for each in self._paper.texts])
        moved = (text._replace(x=text.x + dx, y=text.y + dy) for dx, dy in _NUDGES_MM)
        return next((t for t in moved if taken.distance(shapely.Polygon(t.corners)) > 0.5), text)

    def _mm(self, *points: Any) -> Any:
        return self._origin + np.array(points, dtype=float) * 1000 / self.scale

    def _figure(self, length_m: float, x: float, y: float, room: float, angle: float = 0) -> None:
        """A figure that does not fit between its marks stands on the other side of the line."""
        shift = 3.8 * (room < 7)
        x, y = (x + shift, y) if angle else (x, y - shift)
        text = Text(shown(length_m, 2), x, y, CENTRE, angle, 2.3, layer=_DIMENSION.layer)
        self._paper.texts.append(self._clear(text))
