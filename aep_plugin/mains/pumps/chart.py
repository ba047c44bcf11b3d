"""The pump, system, efficiency and NPSH curves of a station."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ...core.api import N_, Floats, Texts, tr
from ...core.note import palette
from ...core.note.charts import TEXT_PT, add_axes, add_legend, new_figure
from .criteria import Way
from .selection import Candidate

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Each line has a kind, the number of pumps running, its flows and its values.
_Lines = Iterator[tuple[str, int, Any, Any]]

_POINTS = 40
_UNDER: dict[str, Any] = {"textcoords": "offset points", "ha": "center", "fontsize": TEXT_PT}
_DOT: dict[str, Any] = {"linestyle": "", "markersize": 5, "zorder": 5}
# Each kind of line has a panel, a label and a look.
_LINES: dict[str, tuple[int, str, dict[str, Any]]] = {
    "pumps": (0, N_("Pumps, by the number running"), {"color": palette.BLUE}),
    "adjusted": (0, N_("Pumps as adjusted"), {"color": palette.BLUE, "linestyle": "--"}),
    "system": (0, N_("System"), {"color": palette.ORANGE}),
    "system_fewer": (0, N_("System with fewer pumps"), {"color": palette.ORANGE, "linewidth": 0.5}),
    "duty": (0, N_("Duty points"), {"color": palette.INK, "marker": "o", **_DOT}),
    "wanted": (0, N_("Wanted point"), {"color": palette.RED, "marker": "D", **_DOT}),
    "efficiency": (1, N_("Efficiency"), {"color": palette.GREEN}),
    "band": (
        1,
        N_("Band of best efficiency"),
        {"color": palette.GREEN, "linewidth": 11, "alpha": 0.3, "solid_capstyle": "butt"},
    ),
    "similar": (1, "", {"color": palette.RED, "marker": "D", **_DOT}),
    "npshr": (2, N_("NPSH required"), {"color": palette.PURPLE}),
    "npsha": (2, N_("NPSH available"), {"color": palette.PURPLE, "linestyle": "--"}),
}


class StationCurves(NamedTuple):
    """The points of the chart's lines, which the calculation note can keep and draw again."""

    line: Texts
    running: Floats
    x: Floats
    y: Floats


def station_curves(chosen: Candidate) -> StationCurves:
    each = np.linspace(chosen.pumps.pump.flows[0], chosen.pumps.pump.flows[-1], _POINTS)
    rows = [
        (kind, running, 3600 * flow, value)
        for kind, running, flows, values in (
            *_head_lines(chosen, each),
            *_lower_lines(chosen, each),
        )
        for flow, value in zip(np.atleast_1d(flows), np.atleast_1d(values))
        if np.isfinite(flow + value)
    ]
    return StationCurves(*map(np.array, zip(*rows)))


def _head_lines(chosen: Candidate, each: Floats) -> _Lines:
    pumps = chosen.pumps
    pump, system, count, point = pumps.pump, pumps.system, pumps.parallel, pumps.point
    head_m = pumps.series * pump.head_at(each)
    whole = np.linspace(0, count * each[-1], _POINTS)
    for running, duty in enumerate(chosen.duties, 1):
        yield "pumps", running, running * each, head_m
        yield "duty", running, duty.flow, duty.head_m
        flows = whole * running / count
        needed_m = system.head_m(flows, running)
        flows[needed_m > 1.15 * head_m.max()] = np.nan
        if running == count:
            yield "system", running, flows, needed_m
        elif (
            needed_m[-1] > system.head_m(whole[-1] * running / count, count) + 0.005 * head_m.max()
        ):
            yield "system_fewer", running, flows, needed_m
    scale = point.ratio ** (2 if pumps.way is Way.TRIM else 1)
    if scale < 1:
        yield "adjusted", count, count * each * scale, head_m * point.ratio**2
    yield "wanted", count, system.main.flow, pumps.wanted_head_m


def _lower_lines(chosen: Candidate, each: Floats) -> _Lines:
    pumps = chosen.pumps
    pump, system, count, point = pumps.pump, pumps.system, pumps.parallel, pumps.point
    band = pump.best_flow * (1 + np.linspace(-1, 1, 9) * pumps.criteria.band_pct / 100)
    similar = point.best_share * pump.best_flow
    for kind, at in (("efficiency", each), ("band", band), ("similar", similar)):
        yield kind, 1, at, 100 * pump.efficiency_at(at)
    if np.isfinite(pump.npshr_m).any():
        water, level_m = pumps.economics.water, system.main.level_m
        still_m = water.air_head_m(level_m) - water.vapour_head_m + level_m - chosen.axis_m
        yield "npshr", 1, each, pump.npshr_at(each)
        yield "npsha", 1, each, [still_m - system.suction_loss_m(count * q, count) for q in each]


def pump_chart(title: str, curves: StationCurves) -> Figure:
    line, running, x, y = curves
    lower = sorted({_LINES[kind][0] for kind in line} - {0})
    figure = new_figure(title, height_mm=170 if lower else 115)
    heights = [5, 3] if lower else [1]
    grid = figure.add_gridspec(len(heights), max(len(lower), 1), height_ratios=heights)
    labels = {1: tr("Efficiency (%)"), 2: tr("NPSH (m)")}
    axes = {0: add_axes(figure, tr("Flow (m³/h)"), tr("Total pump head (m)"), (grid[0, :],))}
    for place, panel in enumerate(lower):
        axes[panel] = add_axes(
            figure, tr("Flow of one pump (m³/h)"), labels[panel], (grid[1, place],)
        )
    for kind, (panel, label, style) in _LINES.items():
        for number, count in enumerate(np.unique(running[line == kind])):
            rows = (line == kind) & (running == count)
            entry = tr(label) if label and number == 0 else None
            axes[panel].plot(x[rows], y[rows], label=entry, **style)
            if kind == "pumps":
                axes[0].annotate(f"{count:g}", (x[rows][-1], y[rows][-1]), (0, -10), **_UNDER)
    for each in axes.values():
        each.set_xlim(left=0)
    low_m, high_m = axes[0].get_ylim()
    axes[0].set_ylim(bottom=low_m - 0.04 * (high_m - low_m))
    add_legend(axes[0])
    return figure
