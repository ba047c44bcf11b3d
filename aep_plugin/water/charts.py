"""The charts of a forecast, of a tank's balance and of a run over time."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from ..core.api import Floats, Ints, tr
from ..core.note import palette
from ..core.note.charts import add_axes, add_legend, new_figure
from .demand.storage import HOURS, Balance

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def tank_chart(balance: Balance, fire_m3: float) -> Figure:
    figure = new_figure(tr("Hourly balance of the tank"), height_mm=90)
    time_h = balance.time_h
    flows = add_axes(figure, "", tr("Flow (m³/h)"), (2, 1, 1))
    use, inflow = (np.diff(total) / np.diff(time_h) for total in (balance.used, balance.supplied))
    flows.stairs(use, time_h, fill=True, color=palette.ORANGE, alpha=0.5, label=tr("Use"))
    flows.stairs(inflow, time_h, color=palette.GREEN, lw=1.6, baseline=None, label=tr("Inflow"))

    store = add_axes(figure, tr("Hour"), tr("Volume (m³)"), (2, 1, 2), sharex=flows)
    stored, full = balance.stored + fire_m3, balance.swing + fire_m3
    store.fill_between(time_h, fire_m3, stored, color=palette.SKY, lw=0, label=tr("In store"))
    store.plot(time_h, stored, color=palette.BLUE)
    if fire_m3:
        store.axhspan(0, fire_m3, color=palette.RED, alpha=0.3, lw=0, label=tr("Fire reserve"))
    label = tr("Volume needed: {volume:.1f} m³").format(volume=full)
    store.axhline(full, color=palette.INK, ls="--", lw=0.9, label=label)
    store.set(xlim=(0, HOURS), xticks=range(0, HOURS + 1, 2), ylim=(0, max(full * 1.08, 1)))
    add_legend(store)
    return figure


def forecast_chart(year: Ints, mean_m3: Floats, peak_m3: Floats, available_m3: Floats) -> Figure:
    """`available_m3` is NaN where no source is known."""
    figure = new_figure(tr("Demand against the sources"), height_mm=70)
    axes = add_axes(figure, tr("Year"), tr("Volume (m³ a day)"))
    axes.plot(year, peak_m3, marker=".", label=tr("Peak day"))
    axes.plot(year, mean_m3, marker=".", label=tr("Mean day"))
    if np.isfinite(available_m3).any():
        axes.plot(year, available_m3, marker="_", drawstyle="steps-post", label=tr("Sources"))
    for first in np.flatnonzero(peak_m3 > available_m3)[:1]:
        label = tr("Short from year {year:.0f}").format(year=year[first])
        axes.axvline(year[first], color=palette.RED, ls="--", lw=1, label=label)
    axes.set_ylim(bottom=0)
    axes.locator_params(axis="x", integer=True, min_n_ticks=1)
    add_legend(axes, 4)
    return figure


def tank_levels_chart(hours: Floats, levels_m: Mapping[str, Floats]) -> Figure:
    figure = new_figure(tr("Water level in the tanks"), width_mm=170, height_mm=90)
    axes = add_axes(figure, tr("Time from the start (h)"), tr("Water level (m)"))
    for name, levels in levels_m.items():
        axes.plot(hours, levels, label=name)
    axes.set_xlim(0, hours[-1])
    add_legend(axes)
    return figure
