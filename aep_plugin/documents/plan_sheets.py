"""The scale of a plan, and the ground that each of its sheets covers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import shapely

from ..core.api import N_, Floats, InputError, Shapes, criterion
from .paper import FOOT_MM, MARGIN_MM, Paper, SheetCriteria, paper_criterion

MOST_PLAN_SHEETS = 100
SIDE_MM = 62.0  # The legend takes this width beside the map.
_SCALES = np.outer(10.0 ** np.arange(2, 8), (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5)).ravel()
_BORDER_MM = 8.0  # A sheet overlaps its neighbours by this much.


@dataclass(frozen=True)
class PlanCriteria(SheetCriteria):
    paper: Paper = paper_criterion(Paper.A1)
    plan_scale: float | None = criterion(
        None, N_("Scale, 1 to (empty: automatic)"), 50, 10_000_000, advanced=False
    )
    as_styled: bool = criterion(False, N_("Show the layers in their own styles, not as works"))


class PlanLayer(NamedTuple):
    content: Any  # This is a table, contours, or a layer that only the QGIS edge can read.
    name: str = ""  # With no name, a layer keeps its own.


@dataclass(frozen=True, eq=False)
class NetworkPlan:
    """What the sheets of a plan show. Layers are listed from the top down."""

    above: Sequence[PlanLayer]
    pipes: PlanLayer
    below: Sequence[PlanLayer]
    scale: float
    windows: Floats
    criteria: PlanCriteria


def map_size_mm(paper: Paper) -> tuple[float, float]:
    width, height = paper.size_mm
    return width - 2 * MARGIN_MM - SIDE_MM, height - 2 * MARGIN_MM - FOOT_MM


def plan_windows(
    lines: Shapes, map_mm: tuple[float, float], scale: float | None
) -> tuple[float, Floats]:
    """Gives the scale, and the west, south, east and north of each sheet that has a pipe on it.

    >>> plan_windows(shapely.linestrings([[(0, 0), (900, 300)]]), (500, 400), None)
    (2000.0, array([[ -50., -250.,  950.,  550.]]))
    """
    low, high = shapely.total_bounds(lines).reshape(2, 2)
    own_mm = np.array(map_mm) - 2 * _BORDER_MM
    if scale is None:
        scale = float(_SCALES[np.searchsorted(_SCALES, 1000 * np.max((high - low) / own_mm))])
    step = own_mm * scale / 1000
    counts = np.maximum(np.ceil((high - low) / step), 1).astype(int)
    # Sheets with no pipe are dropped below, but a grid of a million is not worth building.
    refuse_too_many(np.sqrt(counts.prod(dtype=float)) / 10)
    row, column = np.divmod(np.arange(counts.prod()), counts[0])
    places = np.column_stack([column, counts[1] - 1 - row]) - (counts - 1) / 2
    centres = (low + high) / 2 + places * step
    own = shapely.box(*(centres - step / 2).T, *(centres + step / 2).T)
    centres = centres[np.unique(shapely.STRtree(lines).query(own, "intersects")[0])]
    refuse_too_many(len(centres))
    half = np.array(map_mm) * scale / 2000
    return scale, np.hstack([centres - half, centres + half])


def refuse_too_many(count: float) -> None:
    if count > MOST_PLAN_SHEETS:
        text = N_(
            "The plan would take more than {most} sheets, which is the limit. Choose a smaller "
            "scale or larger paper."
        )
        raise InputError("too_many_sheets", text, most=MOST_PLAN_SHEETS)


def round_length(most_m: float) -> float:
    """Gives the greatest length, up to `most_m`, that is 1, 2 or 5 times a power of ten.

    >>> round_length(430)
    200.0
    """
    power = 10.0 ** np.floor(np.log10(most_m))
    return float(max(each * power for each in (1, 2, 5) if each * power <= most_m))
