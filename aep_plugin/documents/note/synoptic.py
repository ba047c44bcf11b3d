"""Draws the scheme from the top down, in the order in which the water flows."""

from __future__ import annotations

import textwrap
from collections import defaultdict
from typing import TYPE_CHECKING

import numpy as np

from ...core.note import palette
from ...core.note.blocks import TEXT_WIDTH_MM
from ...core.note.charts import new_figure
from .scheme import Installation, SchemeStage, Synopsis

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from matplotlib.patches import Patch

_FILLS = {
    SchemeStage.SOURCE: "#d8f1f8",
    SchemeStage.TANK: "#cfe0f2",
    SchemeStage.NETWORK: "#e2edf7",
    SchemeStage.SEWER: "#efe3d3",
    SchemeStage.OUTFALL: "#e3d3bd",
}
_ROW_MM, _TALLEST_MM, _WIDEST_MM = 19.0, 175.0, 62.0
_LABEL_MM = 10.0  # A row stands this much lower if the pipes that feed it are described.
_TEXT_PT, _LETTER_MM, _LINE_MM = 7.5, 1.45, 3.2


def synoptic_chart(scheme: Synopsis) -> Figure:
    rows = _rows(scheme)
    lines = np.array([max(1 + len(scheme.installations[e].details) for e in row) for row in rows])
    rows_mm = np.maximum(_ROW_MM, _LINE_MM * (lines + 1.9))
    labels_mm = np.array([_label_mm(scheme, row) for row in rows])
    steps_mm = rows_mm + labels_mm
    column_mm = min(_WIDEST_MM, TEXT_WIDTH_MM / max(map(len, rows)))
    squeeze = min(1, _TALLEST_MM / steps_mm.sum())
    scale, height_mm = min(squeeze, (column_mm / 36) ** 0.5), squeeze * steps_mm.sum()
    figure = new_figure(height_mm=height_mm)
    axes = figure.add_subplot(xlim=(0, TEXT_WIDTH_MM), ylim=(height_mm, 0))
    axes.set_axis_off()
    places: dict[str, tuple[float, float]] = {}
    boxes = {}
    for row, y in zip(rows, squeeze * (np.cumsum(steps_mm) - rows_mm / 2)):
        # Each goes under what feeds it, so that few arrows cross.
        above = {
            key: [places[a][0] for a, b in scheme.links if b == key and a in places] for key in row
        }
        row.sort(key=lambda key: np.mean(above[key] or TEXT_WIDTH_MM))
        for number, key in enumerate(row):
            places[key] = (TEXT_WIDTH_MM / 2 + (number - (len(row) - 1) / 2) * column_mm, y)
            boxes[key] = _box(axes, scheme.installations[key], places[key], column_mm - 3, scale)
    for (start, end), label in scheme.links.items():
        arrow = {"arrowstyle": "-|>", "color": palette.INK, "lw": 0.8, "shrinkA": 0, "shrinkB": 0}
        ends = {"patchA": boxes[start], "patchB": boxes[end]}
        axes.annotate("", places[end], places[start], arrowprops=arrow | ends, zorder=1)
        (x, y), (to_x, to_y) = places[start], places[end]
        # A label stands just under its start, where the arrows are still far apart.
        share = min(
            0.5, squeeze * (_ROW_MM + _label_mm(scheme, [end])) * 0.43 / max(abs(to_y - y), 1e-6)
        )
        axes.text(
            *(x + share * (to_x - x), y + share * (to_y - y), label.replace(", ", "\n")),
            size=6.5 * scale,
            ha="center",
            va="center",
            bbox={"fc": "white", "ec": "none", "pad": 0.6},
            visible=bool(label),
        )
    return figure


def _label_mm(scheme: Synopsis, row: list[str]) -> float:
    labels = [label for (_, end), label in scheme.links.items() if label and end in row]
    return max((_LABEL_MM + _LINE_MM * max(e.count(", ") - 1, 0) for e in labels), default=0.0)


def _box(
    axes: Axes, each: Installation, place: tuple[float, float], width_mm: float, scale: float
) -> Patch:
    from matplotlib.patches import Rectangle

    letters, line_mm = max(int(width_mm / _LETTER_MM / scale), 6), _LINE_MM * scale
    lines = [(part, "bold") for part in textwrap.wrap(each.name, int(0.85 * letters))]
    lines += [(part, "normal") for line in each.details for part in textwrap.wrap(line, letters)]
    (x, y), height_mm = place, line_mm * (len(lines) + 0.7)
    for number, (line, weight) in enumerate(lines):
        level = y + (number - (len(lines) - 1) / 2) * line_mm
        axes.text(x, level, line, size=_TEXT_PT * scale, weight=weight, ha="center", va="center")
    corner = x - width_mm / 2, y - height_mm / 2
    fill = _FILLS[each.stage]
    return axes.add_patch(
        Rectangle(
            corner, width_mm, height_mm, fc=fill, ec=palette.GREY, lw=0.6, zorder=2, clip_on=False
        )
    )


def _rows(scheme: Synopsis) -> list[list[str]]:
    """Puts each installation under all that feed it, and one that nothing feeds beside its like."""
    depth = dict.fromkeys(scheme.installations, 0)
    for _ in depth:  # The passes are counted, in case two tanks feed each other.
        for start, end in scheme.links:
            depth[end] = min(max(depth[end], depth[start] + 1), len(depth))
    last: dict[SchemeStage, int] = defaultdict(int)
    for key, each in scheme.installations.items():
        last[each.stage] = max(last[each.stage], depth[key])
    rows = defaultdict(list)
    for key, each in scheme.installations.items():
        is_drain = each.stage in (SchemeStage.SEWER, SchemeStage.OUTFALL)
        rows[last[each.stage] if is_drain else depth[key]].append(key)
    return [rows[number] for number in sorted(rows)]
