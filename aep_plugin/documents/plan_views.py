"""Cuts a network into views that follow it, and packs them on as few sheets as it can."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from ..core.arrays import Floats, Ints, Shapes

BORDER_MM = 16.0  # A view shows this much round its own ground, and labels may stand there.
# Views are made of whole cells of a fixed grid, so a small edit leaves the sheets where they were.
_CELL_MM = 20.0
_GAP_MM = 3.0
_ANGLES_DEG = (0, 90, *(sign * angle for angle in range(15, 90, 15) for sign in (1, -1)))
_TURNED_COST = 1.2  # North stays up unless turning the plan saves this much paper.


class PlanView(NamedTuple):
    bounds: Floats  # These are its west, south, east and north on the turned plan, in millimetres.
    at: tuple[float, float]  # Its lower left corner is here on the sheet's map.


def turned(xy: Floats, angle_deg: float) -> Floats:
    """Turns points anticlockwise about the origin."""
    cos, sin = np.cos(np.radians(angle_deg)), np.sin(np.radians(angle_deg))
    return xy @ np.array([[cos, sin], [-sin, cos]])


def plan_views(
    lines: Shapes, map_mm: tuple[float, float], scale: float
) -> tuple[float, list[list[PlanView]]]:
    """Gives the angle by which the plan is turned, and the views of each sheet."""
    # A valve is a line of no length, which cannot be cut.
    dense = shapely.segmentize(lines[shapely.length(lines) > 0], _CELL_MM / 2 * scale / 1000)
    points = shapely.get_coordinates(dense) * 1000 / scale
    most = ((np.array(map_mm) - 2 * BORDER_MM) // _CELL_MM).astype(int)
    tried: list[tuple[float, int, int, list[list[PlanView]]]] = []
    for angle in _ANGLES_DEG:
        cells = np.floor(turned(points, angle) / _CELL_MM).astype(int)
        cells = cells[np.unique(cells[:, 0] * 2**31 + cells[:, 1], return_index=True)[1]]
        for axis in (0, 1):
            for shift in range(0, most[axis], max(most[axis] // 4, 1)):
                boxes = list(_cover(cells, most, axis, shift))
                sheets = _packed(boxes, map_mm)
                cost = (len(sheets) + len(boxes) / 4) * (_TURNED_COST if angle else 1)
                tried.append((cost, len(tried), angle, sheets))
    return min(tried)[2:]


def _cover(cells: Ints, most: Ints, axis: int, shift: int) -> Iterator[Floats]:
    """Cuts strips across `axis`, then each strip into boxes that shrink to what they hold."""
    strips, other = (cells[:, axis] - cells[:, axis].min() + shift) // most[axis], 1 - axis
    for strip in np.unique(strips)[:: -1 if axis else 1]:
        left = cells[strips == strip]
        while len(left):
            held = left[:, other] < left[:, other].min() + most[other]
            low, high = left[held].min(axis=0), left[held].max(axis=0) + 1
            yield np.append(low * _CELL_MM - BORDER_MM, high * _CELL_MM + BORDER_MM)
            left = left[~held]


def _packed(boxes: list[Floats], map_mm: tuple[float, float]) -> list[list[PlanView]]:
    """Each view takes the top left of the first free space that holds it."""
    sheets: list[list[PlanView]] = []
    spaces: list[tuple[int, float, float, float, float]] = []  # Sheet, left, top, width, height.
    for box in boxes:
        width, height = (box[2:] - box[:2]).tolist()
        space = next((each for each in spaces if each[3] >= width and each[4] >= height), None)
        if space is None:
            space = (len(sheets), 0.0, map_mm[1], *map_mm)
            sheets.append([])
        else:
            spaces.remove(space)
        sheet, left, top, room_x, room_y = space
        sheets[sheet].append(PlanView(box, (left, top - height)))
        right, under = room_x - width - _GAP_MM, room_y - height - _GAP_MM
        is_tall = right * room_y > under * room_x
        parts = (
            (sheet, left + width + _GAP_MM, top, right, room_y if is_tall else height),
            (sheet, left, top - height - _GAP_MM, width if is_tall else room_x, under),
        )
        spaces += [each for each in parts if min(each[3:]) > 2 * BORDER_MM]
    return [views if len(views) > 1 else [_filling(views[0], map_mm)] for views in sheets]


def _filling(view: PlanView, map_mm: tuple[float, float]) -> PlanView:
    """A view that has a sheet to itself shows its surroundings too."""
    middle, half = (view.bounds[:2] + view.bounds[2:]) / 2, np.array(map_mm) / 2
    return PlanView(np.append(middle - half, middle + half), (0.0, 0.0))
