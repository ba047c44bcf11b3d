"""Draws one junction of a water network: its pipes as they lie, and each part on its pipe."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.note import palette
from ..core.note.lettering import LINE_MM
from ..water.fittings.fields import PartKind
from .shapes import CENTRE, Drawing, Pen, Text

SKETCH_MM = 58.0
_ARM_MM = 23.0
_LEAST_FORK_DEG = 50.0  # Pipes that leave closer together are drawn apart, to leave room for parts.
_PIPE = Pen("PIPES", palette.BLUE, 0.6)
_OLD_PIPE = Pen("EXISTING_PIPES", palette.GREY, 0.4, (1.5, 1))
_BODY = Pen("FITTINGS", palette.INK, 1.1)
_PART = Pen("FITTINGS", palette.INK, 0.3, fill="#ffffff")
_SOLID = Pen("FITTINGS", palette.INK, 0.3, fill=palette.INK)
_DEVICE = Pen("FITTINGS", palette.INK, 0.3, fill="#bfe1f6")
_HYDRANT = Pen("FITTINGS", palette.INK, 0.3, fill=palette.RED)
_BLOCK = Pen("THRUST_BLOCKS", palette.INK, 0.2, fill="#d0d0d0")

_BOW_TIE = ((-1.8, -1.2), (1.8, 1.2), (1.8, -1.2), (-1.8, 1.2), (-1.8, -1.2))
_RING = tuple((1.6 * np.cos(turn), 1.6 * np.sin(turn)) for turn in np.linspace(0, 2 * np.pi, 17))
# Each part has its distance from the centre, its pen, and its outline along and across its arm.
_LOOKS = {
    PartKind.TEE: (4.5, _BODY, ((-4.5, 0), (0, 0))),
    PartKind.CAP: (0.0, _BODY, ((0, -2), (0, 2))),
    PartKind.REDUCER: (
        8.5,
        _PART,
        ((-1.5, -1.4), (1.5, -0.6), (1.5, 0.6), (-1.5, 1.4), (-1.5, -1.4)),
    ),
    PartKind.BEND: (13.0, _BODY, ((-1.3, 0), (0, 0.8), (1.3, 0))),
    PartKind.VALVE: (18.0, _PART, _BOW_TIE),
    PartKind.BOUNDARY: (18.0, _SOLID, _BOW_TIE),
    PartKind.HYDRANT: (11.0, _HYDRANT, _RING),
    PartKind.AIR_VALVE: (11.0, _PART, ((-1.5, -1.5), (1.7, 0), (-1.5, 1.5), (-1.5, -1.5))),
    PartKind.WASHOUT: (11.0, _SOLID, ((-1.5, -1.5), (1.7, 0), (-1.5, 1.5), (-1.5, -1.5))),
    PartKind.BLOCK: (5.0, _BLOCK, ((-3, -0.9), (1, -2.4), (1, 2.4), (-3, 0.9), (-3, -0.9))),
}
_IN_LINE = (13.0, _DEVICE, tuple((1.3 * along, 1.5 * across) for along, across in _BOW_TIE))
_BESIDE = (PartKind.HYDRANT, PartKind.AIR_VALVE, PartKind.WASHOUT, PartKind.BLOCK)


class SketchedArm(NamedTuple):
    letter: str
    heading_deg: float
    exists: bool


class SketchedPart(NamedTuple):
    look: PartKind | None  # With none, it is a valve that is a node or a link.
    arm: int  # This is -1 for such a valve that is on no one arm.
    mark: str


def draw_node(arms: Sequence[SketchedArm], parts: Sequence[SketchedPart]) -> Drawing:
    """North is up, and the node is at the origin. Nothing is to scale."""
    sketch, headings = Drawing(), _spread(np.array([arm.heading_deg for arm in arms]))
    for arm, heading in zip(arms, headings):
        sketch.line(_OLD_PIPE if arm.exists else _PIPE, (0, 0), _at(heading, _ARM_MM))
        sketch.write(arm.letter, *_at(heading, _ARM_MM + 2.6), CENTRE, size=3.2, bold=True)
    if any(part.look in (PartKind.TEE, PartKind.BEND) for part in parts):
        for heading in headings:
            sketch.line(_BODY, (0, 0), _at(heading, 3.5))
    taken, drawn, marks = list(headings), set(), []
    for part in sorted(parts, key=lambda part: part.look != PartKind.BLOCK):
        reach_mm, pen, outline = _LOOKS[part.look] if part.look else _IN_LINE
        if part.look == PartKind.BEND and len(arms) == 2:
            marks.append((part.mark, *_at(_widest_gap(list(headings)) + 180, 5.5)))
            continue
        if part.look in _BESIDE:
            # One mass of concrete holds all the parts of a node.
            if part.look not in drawn:
                taken.append(heading := _widest_gap(taken))
            elif part.look == PartKind.BLOCK:
                marks[0] = (f"{marks[0][0]}, {part.mark}", *marks[0][1:])
                continue
            if part.look != PartKind.BLOCK:
                sketch.line(_PART, (0, 0), _at(heading, reach_mm))
            if part.look == PartKind.HYDRANT:
                sketch.line(_PART, *(_at(heading, 6.5 + 0.7 * a, 0.7 * b) for a, b in _BOW_TIE))
            drawn.add(part.look)
            marks.append((part.mark, *_at(heading, reach_mm + 4.2)))
        else:
            heading, reach_mm = headings[part.arm], reach_mm * (part.arm >= 0)
            marks.append((part.mark, *_at(heading, reach_mm, 3.6 if reach_mm else -4.2)))
        sketch.line(pen, *(_at(heading, reach_mm + along, across) for along, across in outline))
    for mark, x, y in marks:
        _write_clear(sketch, ", ".join(dict.fromkeys(mark.split(", "))), x, y)
    return sketch


def _write_clear(sketch: Drawing, mark: str, x: float, y: float) -> None:
    """Moves a mark up or down until it is clear of the texts that are there."""
    others = [(text.corners.min(axis=0), text.corners.max(axis=0)) for text in sketch.texts]
    for lines in (0, 1, -1, 2, -2, 3, -3):
        text = Text(mark, x, y + np.copysign(LINE_MM, y) * lines, CENTRE, layer="MARKS")
        low, high = text.corners.min(axis=0), text.corners.max(axis=0)
        if not any((low <= top).all() and (bottom <= high).all() for bottom, top in others):
            break
    sketch.texts.append(text)


def _at(heading_deg: float, along: float, across: float = 0.0) -> tuple[float, float]:
    cos, sin = np.cos(np.radians(heading_deg)), np.sin(np.radians(heading_deg))
    return along * cos - across * sin, along * sin + across * cos


def _spread(headings_deg: Floats) -> Floats:
    """Opens the narrow forks, and keeps the order of the pipes round the node.

    >>> _spread(np.array([10.0, 180.0, 0.0])).round().tolist()
    [30.0, 180.0, -20.0]
    """
    order = np.argsort(headings_deg % 360, kind="stable")
    turned, least = headings_deg[order] % 360, min(_LEAST_FORK_DEG, 360 / len(order))
    for _ in range(20):
        lack = (least - np.diff(turned, append=turned[0] + 360)).clip(0) / 2
        turned += np.roll(lack, 1) - lack
    return turned[np.argsort(order)]


def _widest_gap(headings_deg: Sequence[float]) -> float:
    turned = np.sort(np.mod(headings_deg, 360))
    gaps = np.diff(turned, append=turned[0] + 360)
    return float((turned + gaps / 2)[gaps.argmax()])
