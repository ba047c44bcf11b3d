"""Starts and saves charts. It avoids pyplot and rc settings, which other plugins share."""

from __future__ import annotations

from io import BytesIO
from typing import TYPE_CHECKING, Any

from ..i18n import decimal_mark, with_decimal_mark
from .palette import GREY, PALE, SERIES

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

TEXT_PT = 8
_MM_PER_INCH = 25.4


def new_figure(title: str = "", width_mm: float = 170, height_mm: float = 100) -> Figure:
    """Makes an empty figure, by default as wide as the text of an A4 page."""
    from matplotlib.figure import Figure  # The import takes half a second, so it waits until now.

    size = (width_mm / _MM_PER_INCH, height_mm / _MM_PER_INCH)
    figure = Figure(figsize=size, facecolor="white", constrained_layout=True)
    if title:
        figure.suptitle(title, fontsize=TEXT_PT + 2, fontweight="bold")
    return figure


def add_axes(
    figure: Figure, x_label: str, y_label: str, place: Any = (1, 1, 1), **options: Any
) -> Axes:
    """Adds axes in the house style. `place` is (rows, columns, number from 1)."""
    axes = figure.add_subplot(*place, **options)
    axes.set_prop_cycle(color=SERIES)
    axes.set_xlabel(x_label, fontsize=TEXT_PT + 1)
    axes.set_ylabel(y_label, fontsize=TEXT_PT + 1)
    axes.tick_params(labelsize=TEXT_PT, color=GREY)
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.grid(color=PALE, linewidth=0.5)
    axes.set_axisbelow(True)
    for side, spine in axes.spines.items():
        spine.set(color=GREY, visible=side in ("left", "bottom"))
    return axes


def add_legend(axes: Axes, columns: int = 3) -> None:
    """Adds one legend for the whole figure, under `axes`, where it hides no curve."""
    from matplotlib.transforms import ScaledTranslation

    below_ticks = ScaledTranslation(0, -10 / _MM_PER_INCH, axes.figure.dpi_scale_trans)
    entries = [each.get_legend_handles_labels() for each in axes.figure.axes]
    axes.legend(
        [handle for handles, _ in entries for handle in handles],
        [label for _, labels in entries for label in labels],
        loc="upper center",
        bbox_to_anchor=(0.5, 0),
        bbox_transform=axes.transAxes + below_ticks,
        ncol=columns,
        fontsize=TEXT_PT,
        frameon=False,
    )


def chart_bytes(figure: Figure, file_format: str = "png", dpi: int = 200) -> bytes:
    """Gives the figure as a file's content. All its text is literal: `$x$` is not a formula."""
    from matplotlib.text import Text
    from matplotlib.ticker import ScalarFormatter

    for text in figure.findobj(Text):
        text.set_parse_math(False)
    for axis in (each for axes in figure.axes for each in (axes.xaxis, axes.yaxis)):
        if type(axis.get_major_formatter()) is ScalarFormatter and decimal_mark() != ".":
            axis.set_major_formatter(
                lambda value, _: with_decimal_mark(f"{round(value, 9) + 0:.12g}")
            )
    content = BytesIO()
    figure.savefig(content, format=file_format, dpi=dpi)
    return content.getvalue()
