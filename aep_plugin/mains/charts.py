"""The charts of the costs of sizes and of variants."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ..core import fields as f
from ..core.api import Floats, Ints, Table, Texts, first_known, tr
from ..core.currency import in_currency
from ..core.note import palette
from ..core.note.charts import TEXT_PT, add_axes, add_legend, new_figure
from ..core.problems import OK
from . import fields as m
from .pieces import starts_a_run

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_PIPES = 6
_SIZES_EACH_SIDE = 4
# A pipe that costs less than this share of the dearest would draw a flat line.
_LEAST_SHARE = 0.03
# A size that costs more than this many times the chosen one would flatten the rest.
_DEAREST_SHOWN = 2.5


def near_choice(table: Table, most_pipes: int, least_share: float = 0) -> list[Ints]:
    """Gives, for each of the dearest pipes, the table's rows for the sizes near the chosen one."""
    chosen = np.flatnonzero(table[f.CHOSEN])
    chosen = chosen[table[m.CAPITAL][chosen] >= least_share * table[m.CAPITAL][chosen].max()]
    pipe = np.cumsum(starts_a_run(table[f.PIPE_ID]))
    found: list[Ints] = []
    for best in np.sort(chosen[np.argsort(-table[m.CAPITAL][chosen], kind="stable")[:most_pipes]]):
        rows = np.flatnonzero(pipe == pipe[best])
        found.append(rows[np.abs(rows - best) <= _SIZES_EACH_SIDE])
    return found


def cost_chart(table: Table, currency: str) -> Figure:
    """Draws the yearly cost against the diameter, from the table of the sizes compared."""
    shown = near_choice(table, _MOST_PIPES, _LEAST_SHARE)
    columns = min(len(shown), 2)
    rows = -(-len(shown) // columns)
    figure = new_figure(tr("Yearly cost against diameter"), height_mm=45 + 55 * rows)
    label = in_currency(tr("Yearly cost"), currency)
    for number, near in enumerate(shown):
        best = near[table[f.CHOSEN][near].argmax()]
        near = near[table[m.YEAR_COST][near] <= _DEAREST_SHOWN * table[m.YEAR_COST][best]]
        axes = add_axes(figure, tr("Diameter (mm)"), label, (rows, columns, number + 1))
        axes.set_title(str(table[f.PIPE_ID][best]), fontsize=TEXT_PT + 1)
        _draw_costs(axes, table, near, best)
    handles, labels = figure.axes[0].get_legend_handles_labels()
    # The empty label keeps room for the legend, which the layout does not know of.
    figure.supxlabel(" ", fontsize=3 * TEXT_PT)
    figure.legend(handles, labels, loc="lower center", ncol=3, fontsize=TEXT_PT, frameon=False)
    return figure


def _draw_costs(axes: Axes, table: Table, rows: Ints, best: int) -> None:
    size_mm, total = first_known(table[f.DN], table[f.DIAM_MM]), table[m.YEAR_COST]
    axes.plot(size_mm[rows], total[rows], "o-", markersize=3, label=tr("Total"))
    axes.plot(size_mm[rows], table[m.PUMPS_COST][rows], "--", label=tr("Pumping"))
    axes.plot(size_mm[rows], table[m.PIPES_COST][rows], "-.", label=tr("Repayment of the pipes"))
    ring: dict[str, Any] = {"markersize": 9, "markerfacecolor": "none", "color": palette.INK}
    axes.plot(size_mm[best], total[best], "o", label=tr("Chosen"), **ring)
    broken = rows[table[f.STATUS][rows] != OK]
    axes.plot(size_mm[broken], total[broken], "x", color=palette.RED, label=tr("Breaks a rule"))
    axes.set_xticks(size_mm[rows])
    axes.tick_params(axis="x", labelrotation=90)
    axes.set_ylim(0, 1.08 * total[rows].max() or 1)


def variant_chart(names: Texts, repayment: Floats, running: Floats, currency: str) -> Figure:
    figure = new_figure(tr("Yearly cost of the variants"), height_mm=min(45 + 9 * len(names), 250))
    axes = add_axes(figure, in_currency(tr("Yearly cost"), currency), "")
    place = np.arange(len(names))
    axes.barh(place, repayment, 0.6, label=tr("Repayment"))
    axes.barh(place, running, 0.6, left=repayment, label=tr("Energy and upkeep"))
    axes.set_yticks(place, [str(name)[:40] for name in names])
    axes.invert_yaxis()
    axes.grid(False, axis="y")
    axes.locator_params(axis="x", nbins=6)
    add_legend(axes)
    return figure
