"""A drawing: lines and text that any renderer can take. x runs right and y up."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.note.lettering import TEXT_MM, text_width
from ..core.note.palette import GREY, INK, PALE

LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
UPRIGHT = 90.0
_CIRCLE = np.column_stack([wave(np.linspace(0, 2 * np.pi, 17)) for wave in (np.cos, np.sin)])


class Pen(NamedTuple):
    """`layer` names the CAD layer. `dashes` are lengths of ink and gap in turn."""

    layer: str
    colour: str = INK
    width: float = 0.18
    dashes: tuple[float, ...] = ()
    fill: str | None = None


FRAME = Pen("FRAME", width=0.5)
RULE = Pen("BANDS")
GUIDE = Pen("GUIDES", GREY, 0.1)
GRID = Pen("GRID", PALE, 0.1)


class Polyline(NamedTuple):
    points: Floats
    pen: Pen


class Text(NamedTuple):
    """This is one line of text. (x, y) is at mid-height, and `align` of the way along it."""

    text: str
    x: float
    y: float
    align: float = LEFT
    angle: float = 0.0
    size: float = TEXT_MM
    bold: bool = False
    colour: str = INK
    layer: str = "TEXT"

    @property
    def width(self) -> float:
        return text_width(self.text, self.size, self.bold)

    @property
    def corners(self) -> Floats:
        """Gives the corners of the room that the text takes."""
        along = (np.array([0, 1, 1, 0]) - self.align) * self.width
        across = np.array([-0.5, -0.5, 0.5, 0.5]) * self.size
        cos, sin = np.cos(np.radians(self.angle)), np.sin(np.radians(self.angle))
        return np.column_stack(
            [self.x + cos * along - sin * across, self.y + sin * along + cos * across]
        )


@dataclass
class Drawing:
    width: float = 0.0
    height: float = 0.0
    lines: list[Polyline] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    # This has what a plan says of each feature, by name, so that a revision can list its changes.
    facts: dict[str, str] = field(default_factory=dict)

    def line(self, pen: Pen, *points: tuple[float, float]) -> None:
        self.lines.append(Polyline(np.array(points, dtype=float), pen))

    def curve(self, pen: Pen, x: Floats, y: Floats) -> None:
        """Draws a line through the points, broken where `y` is NaN."""
        points = np.column_stack([x, y])
        edges = np.flatnonzero(np.diff(np.isfinite(y), prepend=False, append=False))
        for first, stop in edges.reshape(-1, 2):
            if stop - first > 1:
                self.lines.append(Polyline(points[first:stop], pen))

    def box(self, pen: Pen, left: float, bottom: float, right: float, top: float) -> None:
        self.line(pen, (left, bottom), (right, bottom), (right, top), (left, top), (left, bottom))

    def oval(self, pen: Pen, x: float, y: float, half_width: float, half_height: float) -> None:
        if math.isfinite(y + half_height):
            self.lines.append(Polyline(np.add((x, y), _CIRCLE * (half_width, half_height)), pen))

    def write(self, text: str, x: float, y: float, *layout: Any, **style: Any) -> None:
        if text:
            self.texts.append(Text(text, float(x), float(y), *layout, **style))

    def place(self, other: Drawing, x: float, y: float) -> None:
        """Copies `other` in, with its origin at (x, y)."""
        shift = np.array([x, y])
        self.lines.extend(Polyline(points + shift, pen) for points, pen in other.lines)
        self.texts.extend(Text(t.text, t.x + x, t.y + y, *t[3:]) for t in other.texts)
