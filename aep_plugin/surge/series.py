"""A surge along its main and over time: its chart, its table, and what the note redraws."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..core import fields as f
from ..core.api import N_, Field, Floats, Inputs, Ints, Outputs, Table, tr
from ..core.note import palette
from ..core.note.charts import TEXT_PT, add_axes, add_legend, new_figure
from ..core.standard import OUTPUT_CHART, OUTPUT_SETTINGS
from ..terrain.site import Site
from . import fields as s
from .analysis import Surge
from .declarations import OUTPUT_TIMESERIES
from .history import Quantity

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

QUANTITIES = {
    Quantity.HEAD: N_("Head (m)"),
    Quantity.FLOW: N_("Flow (L/s)"),
    Quantity.AIR: N_("Air (m³)"),
    Quantity.LEVEL: N_("Water level (m)"),
    Quantity.SPEED: N_("Pump speed (%)"),
    Quantity.SPILL: N_("Relief (L/s)"),
}
_LEVELS: dict[Field, tuple[str, dict[str, Any]]] = {
    s.HMAX_M: (N_("Highest head"), {"color": palette.RED}),
    f.HEAD_M: (N_("Head before the event"), {"color": palette.BLUE, "lw": 1}),
    s.HMIN_M: (N_("Lowest head"), {"color": palette.GREEN}),
    s.LIMIT_M: (N_("Highest head allowed"), {"color": palette.PURPLE, "ls": "--", "lw": 1}),
    s.PIPE_M: (N_("Pipe"), {"color": palette.BROWN}),
    s.VAPOUR_M: (N_("Vapour pressure"), {"color": palette.GREY, "ls": ":", "lw": 1}),
}
CHARTED = (s.CHAIN_M, s.PIPE_M, f.HEAD_M, s.HMIN_M, s.HMAX_M, s.VAPOUR_M, s.LIMIT_M)
_ENVELOPE_MM, _PANEL_MM = 105, 36
_STILL = 1e-5
_BUCKETS_IN_NOTE = 150


class Curve(NamedTuple):
    quantity: Quantity
    place: str
    time_s: Floats
    values: Floats


def surge_chart(title: str, envelope: Table, curves: Sequence[Curve]) -> Figure:
    """`envelope` has the fields of `CHARTED`, with NaN between pipes."""
    curves = [curve for curve in curves if np.ptp(curve.values) > _STILL]
    shown = [each for each in QUANTITIES if any(curve.quantity is each for curve in curves)]
    height_mm = _ENVELOPE_MM + _PANEL_MM * len(shown)
    figure = new_figure(title, height_mm=height_mm)
    ratios = [_ENVELOPE_MM - 40, *[_PANEL_MM - 8] * len(shown)]
    rows = figure.add_gridspec(len(ratios), 1, height_ratios=ratios)

    along = add_axes(figure, tr("Distance (m)"), tr("Level (m)"), (rows[0],))
    chain_m = envelope[s.CHAIN_M]
    along.fill_between(chain_m, envelope[s.HMIN_M], envelope[s.HMAX_M], color="#eaf3fa", lw=0)
    for field, (label, style) in _LEVELS.items():
        if np.isfinite(envelope[field]).any():
            along.plot(chain_m, envelope[field], label=tr(label), **style)
    _leave_off_far_limit(along, envelope)
    along.margins(x=0)
    add_legend(along)

    places = list(dict.fromkeys(curve.place for curve in curves))
    for row, quantity in enumerate(shown, 1):
        x_label = tr("Time (s)") if row == len(shown) else ""
        axes = add_axes(figure, x_label, tr(QUANTITIES[quantity]), (rows[row],))
        for _, place, time_s, values in (curve for curve in curves if curve.quantity is quantity):
            number = places.index(place)
            colour = palette.SERIES[number % len(palette.SERIES)]
            axes.plot(time_s, values, color=colour, lw=0.9, label=place, zorder=9 - number / 99)
        axes.margins(x=0)
        above: Any = {"loc": "lower right", "bbox_to_anchor": (1, 0.95), "borderaxespad": 0}
        axes.legend(fontsize=TEXT_PT - 1, frameon=False, ncol=4, **above)
    return figure


def _leave_off_far_limit(axes: Axes, envelope: Table) -> None:
    """A class far above the surge would flatten it."""
    bottom_m = float(np.nanmin(envelope[s.VAPOUR_M]))
    highest_m = float(np.nanmax(envelope[s.HMAX_M]))
    height_m = highest_m - bottom_m
    least_limit_m = np.fmin.reduce(envelope[s.LIMIT_M])
    if least_limit_m > highest_m + 0.5 * height_m:
        axes.set_ylim(bottom_m - 0.05 * height_m, highest_m + 0.2 * height_m)
        text = tr("The highest head allowed is off the chart, at {level:.0f} m or more.")
        place: Any = {"transform": axes.transAxes, "va": "top", "color": palette.PURPLE}
        axes.text(0.01, 0.98, text.format(level=least_limit_m), fontsize=TEXT_PT, **place)
    elif axes.get_ylim()[1] > highest_m + 0.6 * height_m:
        axes.set_ylim(bottom_m - 0.05 * height_m, highest_m + 0.6 * height_m)


def thinned(series: Floats, buckets: int) -> Ints:
    """Picks the samples that keep the shape of a series: the lowest and highest of each bucket.

    >>> thinned(np.array([0, 5, 1, 1, -2, 0, 0.0]), 2).tolist()
    [0, 1, 4, 5, 6]
    """
    parts = np.array_split(np.arange(len(series)), min(buckets, len(series)))
    extremes = [part[pick(series[part])] for part in parts for pick in (np.argmin, np.argmax)]
    return np.unique([0, *extremes, len(series) - 1])


def wants_series(given: Inputs) -> bool:
    return any(map(given.wants, (OUTPUT_TIMESERIES, OUTPUT_CHART, OUTPUT_SETTINGS)))


def place_name(site: Site, surge: Surge, point: int) -> str:
    grid, system = surge.grid, surge.system
    if 0 < grid.share[point] < 1:
        name = site.pipe_ids[surge.pipe[point]]
        return tr("{pipe} + {at:.0f} m").format(pipe=name, at=grid.at_m[point])
    node = (system.pipes.end if grid.share[point] else system.pipes.start)[grid.pipe[point]]
    return site.node_ids[system.nodes.origin[node]]


def series_outputs(given: Inputs, site: Site, surge: Surge, envelope: Table, title: str) -> Outputs:
    if (history := surge.history) is None:
        return Outputs()
    found, time_s = Outputs(), history.time_s
    curves = [
        Curve(series.quantity, place_name(site, surge, series.point), time_s, series.values)
        for series in history.series
    ]
    if given.wants(OUTPUT_TIMESERIES):
        columns = {
            s.PLACE: [curve.place for curve in curves for _ in time_s],
            s.QUANTITY: [curve.quantity.value for curve in curves for _ in time_s],
            s.TIME_S: np.tile(time_s, len(curves)),
            s.VALUE: np.concatenate([curve.values for curve in curves]),
        }
        found[OUTPUT_TIMESERIES] = Table(columns)
    if given.wants(OUTPUT_CHART):
        found[OUTPUT_CHART] = surge_chart(title, envelope, curves)
    found.record_table("envelope", Table({c: v.round(2) for c, v in envelope.columns.items()}))
    for number, curve in enumerate(curves):
        kept = thinned(curve.values, _BUCKETS_IN_NOTE)
        thin = curve._replace(time_s=time_s[kept].round(6), values=curve.values[kept].round(6))
        found.record_figures(f"curve{number}", **thin._asdict())
    return found
