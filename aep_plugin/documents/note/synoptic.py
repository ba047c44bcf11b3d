"""Draws the scheme from the top down, in the order in which the water flows."""

from __future__ import annotations

import textwrap
from collections import defaultdict
from typing import TYPE_CHECKING

import numpy as np

from ...core.note import palette
from ...core.note.blocks import TEXT_WIDTH_MM
from ...core.note.charts import new_figure
from .scheme import SchemeStage, Synopsis

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_FILLS = {
    SchemeStage.SOURCE: "#d8f1f8",
    SchemeStage.TANK: "#cfe0f2",
    SchemeStage.NETWORK: "#e2edf7",
    SchemeStage.SEWER: "#efe3d3",
    SchemeStage.OUTFALL: "#e3d3bd",
}
_ROW_MM, _TALLEST_MM, _WIDEST_MM = 29.0, 175.0, 52.0
_TEXT_PT, _LETTER_MM = 7.5, 1.45


def synoptic_chart(scheme: Synopsis) -> Figure:
    rows = _rows(scheme)
    row_mm = min(_ROW_MM, _TALLEST_MM / len(rows))
    column_mm = min(_WIDEST_MM, TEXT_WIDTH_MM / max(map(len, rows)))
    scale = min(1, row_mm / _ROW_MM, (column_mm / 36) ** 0.5)
    figure = new_figure(height_mm=row_mm * len(rows))
    axes = figure.add_subplot()
    axes.set(xlim=(0, TEXT_WIDTH_MM), ylim=(row_mm * len(rows), 0))
    axes.set_axis_off()
    places: dict[str, tuple[float, float]] = {}
    boxes = {}
    for depth, row in enumerate(rows):
        # Each goes under what feeds it, so that few arrows cross.
        above = {
            key: [places[a][0] for a, b in scheme.links if b == key and a in places] for key in row
        }
        row.sort(key=lambda key: np.mean(above[key] or TEXT_WIDTH_MM))
        for number, key in enumerate(row):
            each, x = scheme.installations[key], (number - (len(row) - 1) / 2) * column_mm
            places[key] = (TEXT_WIDTH_MM / 2 + x, (depth + 0.5) * row_mm)
            letters = max(int((column_mm - 4) / _LETTER_MM / scale), 6)
            lines = [
                part for line in (each.name, *each.details) for part in textwrap.wrap(line, letters)
            ]
            frame = {"boxstyle": "round,pad=0.45", "fc": _FILLS[each.stage], "ec": palette.GREY}
            boxes[key] = axes.text(
                *places[key],
                "\n".join(lines),
                size=_TEXT_PT * scale,
                ha="center",
                va="center",
                bbox=frame,
            ).get_bbox_patch()
    for (start, end), label in scheme.links.items():
        arrow = {"arrowstyle": "-|>", "color": palette.INK, "lw": 0.8, "shrinkA": 1, "shrinkB": 1}
        ends = {"patchA": boxes[start], "patchB": boxes[end]}
        axes.annotate("", places[end], places[start], arrowprops=arrow | ends, zorder=4)
        x, y = np.mean([places[start], places[end]], axis=0)
        behind = {"fc": "white", "ec": "none", "pad": 0.6}
        axes.text(
            x, y, label, size=6.5 * scale, ha="center", va="center", bbox=behind, zorder=5
        ).set_visible(bool(label))
    return figure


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
