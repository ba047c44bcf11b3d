"""The hydrographs of a storm."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import cycle
from typing import TYPE_CHECKING

from ..core.api import Floats, tr
from ..core.note.charts import add_axes, add_legend, new_figure
from ..core.note.palette import SERIES
from .swmm_results import Hydrographs

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def hydrograph_chart(
    minutes: Floats, whole: Hydrographs, pipes: Mapping[str, Floats], title: str = ""
) -> Figure:
    """Draws the rain, the whole network's flows, and those of any `pipes`."""
    figure = new_figure(title, height_mm=150 if pipes else 110)
    rows = 5 if pipes else 3
    rain = add_axes(figure, "", tr("Rain (mm/h)"), (rows, 1, 1))
    rain.fill_between(minutes, whole.rain_mmh, step="post", color="#8ec4e6", linewidth=0)
    time = tr("Time from the start (min)")
    axes = add_axes(figure, "" if pipes else time, tr("Flow (L/s)"), (rows, 1, (2, 3)), sharex=rain)
    axes.plot(minutes, whole.inflow_ls, label=tr("Into the network"))
    axes.plot(minutes, whole.outflow_ls, label=tr("At the outfalls"))
    if whole.flood_ls.any():
        axes.plot(minutes, whole.flood_ls, label=tr("Flooding"), color="#c1271d")
    if pipes:
        axes = add_axes(figure, time, tr("Flow (L/s)"), (rows, 1, (4, 5)), sharex=rain)
        for (name, flow_ls), colour in zip(pipes.items(), cycle(SERIES[::-1])):
            axes.plot(
                minutes, flow_ls, "--", color=colour, label=tr("Pipe {name}").format(name=name)
            )
    rain.set_xlim(0, minutes[-1])
    rain.set_ylim(bottom=0)
    add_legend(axes, 4)
    return figure
