"""The forces in a tank's wall, and the Gantt chart."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..core.api import Floats, tr
from ..core.note import palette
from ..core.note.charts import TEXT_PT, add_axes, add_legend, new_figure
from ..core.note.lettering import shorten
from .schedule import Schedule

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MOST_BARS = 200
_NAME_ROOM_MM = 60


def wall_chart(height: Floats, hoop: Floats, moment: Floats) -> Figure:
    figure = new_figure(tr("Forces in the wall, tank full (preliminary)"))
    left = add_axes(figure, tr("Hoop force (t/m)"), tr("Height above the floor (m)"), (1, 2, 1))
    label = textwrap.fill(tr("Moment (t·m/m), positive pulls the wet face"), 30)
    right = add_axes(figure, label, "", (1, 2, 2), sharey=left)
    for axes, values, colour in ((left, hoop, palette.BLUE), (right, moment, palette.ORANGE)):
        axes.fill_betweenx(height, values, color=colour, alpha=0.2, linewidth=0)
        axes.plot(values, height, color=colour)
        axes.axvline(0, color=palette.INK, linewidth=0.8)
        axes.margins(x=0.22)
    peaks = ((left, hoop, hoop.argmax()), (right, moment, 0), (right, moment, moment.argmin()))
    for axes, values, at in peaks:
        side = 1 if values[at] > 0 else -1
        axes.annotate(
            f"{values[at]:.2f}",
            (values[at], height[at]),
            xytext=(3 * side, 2),
            textcoords="offset points",
            ha="left" if side > 0 else "right",
            fontsize=TEXT_PT,
        )
    left.set_ylim(0, height[-1])
    return figure


def gantt_chart(names: Sequence[str], schedule: Schedule, most_bars: int = MOST_BARS) -> Figure:
    """If there are more tasks than `most_bars`, those with the least float are shown."""
    shown = np.sort(np.argsort(schedule.total_float, kind="stable")[:most_bars])
    title = tr("Schedule: {days:g} working days").format(days=schedule.duration)
    figure = new_figure(title, height_mm=40 + 5.5 * len(shown))
    axes = add_axes(figure, tr("Working days from the start"), "")
    rows, critical = np.arange(len(shown)), schedule.critical[shown]
    start, days, spare = (
        v[shown] for v in (schedule.early_start, schedule.days, schedule.total_float)
    )
    bars = (
        (critical, start, days, 0.6, palette.RED, tr("Critical task")),
        (~critical, start, days, 0.6, palette.BLUE, tr("Other task")),
        (~critical, start + days, spare, 0.2, palette.GREY, tr("Total float")),
    )
    for which, left, length, thick, colour, label in bars:
        if which.any():
            axes.barh(rows[which], length[which], thick, left[which], color=colour, label=label)
    axes.plot(start[days == 0], rows[days == 0], "D", color=palette.INK, markersize=4)
    for row, end, length in zip(rows.tolist(), start + days, days):
        blank = {"facecolor": "white", "linewidth": 0, "pad": 1}
        axes.annotate(
            f"{length:g}",
            (end, row),
            xytext=(3, 0),
            textcoords="offset points",
            va="center",
            fontsize=TEXT_PT - 1,
            bbox=blank,
        )
    axes.set_yticks(rows, [shorten(names[task], _NAME_ROOM_MM) for task in shown])
    axes.set(xlim=(0, 1.06 * schedule.duration or 1), ylim=(len(rows) - 0.4, -0.6))
    axes.grid(False, axis="y")
    add_legend(axes)
    return figure
