"""The chart of a run over time."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..core.arrays import Floats
from ..core.i18n import tr
from ..core.note.charts import add_axes, add_legend, new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def tank_levels_chart(hours: Floats, levels_m: Mapping[str, Floats]) -> Figure:
    figure = new_figure(tr("Water level in the tanks"), width_mm=170, height_mm=90)
    axes = add_axes(figure, tr("Time from the start (h)"), tr("Water level (m)"))
    for name, levels in levels_m.items():
        axes.plot(hours, levels, label=name)
    axes.set_xlim(0, hours[-1])
    add_legend(axes)
    return figure
