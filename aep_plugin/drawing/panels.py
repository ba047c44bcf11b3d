"""Cuts a section into panels that each fit a sheet, and chooses their vertical scale."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..i18n import N_
from ..problems import PIPE, InputError
from .plot import draw_plot
from .section import Section, Window
from .shapes import Drawing
from .table import Table

_VERTICAL_SCALES = np.outer(10.0 ** np.arange(1, 6), (1, 2, 5)).ravel()
_USUAL_STRETCH = 10  # of heights against lengths
_LEAST_SEWER_STRETCH = 4  # any flatter, and a sewer's pipes and drops cannot be read
_ABOVE_AND_BELOW_MM = 26.0  # notes, and the gap down to the datum


def draw_panels(
    section: Section, width: float, height: float, vertical_scale: float | None
) -> tuple[list[Drawing], float]:
    """Each panel starts at the station where the last one ended. Also returns the scale used."""
    table = Table(section)
    scale = vertical_scale or _vertical_scale(section, table, width, height)
    panels: list[Drawing] = []
    first = 0
    while first < len(section.pipe):
        for window in _ever_shorter(table.widest(first, width)):
            panel = _panel(section, table, window, scale, height)
            if panel and panel.width <= width and panel.height <= height:
                break
        else:
            text = N_(
                "its profile is too tall for the paper at a vertical scale of 1:{scale:g}. "
                "Choose a smaller scale or larger paper."
            )
            raise InputError("profile_too_tall", text, PIPE, section.pipe[first], scale=scale)
        panels.append(panel)
        first = window.last
    return panels, scale


def _ever_shorter(window: Window) -> Iterator[Window]:
    first, last = window
    while last > first:
        yield Window(first, last)
        last -= max((last - first) // 10, 1)


def _panel(
    section: Section, table: Table, window: Window, scale: float, height: float
) -> Drawing | None:
    """None if the levels alone are too far apart for the height."""
    if np.ptp(section.level_range(window)) * 1000 / scale > height:
        return None
    panel = table.draw(window)
    plot = draw_plot(section, window, scale, panel.width)
    panel.place(plot, 0, panel.height)
    panel.width, panel.height = plot.width, panel.height + plot.height
    return panel


def _vertical_scale(section: Section, table: Table, width: float, height: float) -> float:
    """The largest standard scale, up to the usual one, at which panels of full width fit."""
    windows = [table.widest(0, width)]
    while windows[-1].last < len(section.pipe):
        windows.append(table.widest(windows[-1].last, width))
    room = max(height - table.draw(windows[0]).height - _ABOVE_AND_BELOW_MM, 10)

    def to_fit(these: list[Window]) -> float:
        return max(np.ptp(section.level_range(each)) for each in these) * 1000 / room

    horizontal = 1000 / section.mm_per_m
    needed = to_fit(windows)
    flattest = _VERTICAL_SCALES[horizontal / _LEAST_SEWER_STRETCH >= _VERTICAL_SCALES]
    if section.subject.is_sewer and len(flattest) and needed > flattest[-1]:
        # A steep sewer steps down from datum to datum instead.
        needed = max(flattest[-1], to_fit([Window(i, i + 1) for i in range(len(section.pipe))]))
    usual = max(horizontal / _USUAL_STRETCH, min(horizontal / 5, 100))
    needed = min(max(needed, usual), _VERTICAL_SCALES[-1])
    return float(_VERTICAL_SCALES[needed - 1e-6 <= _VERTICAL_SCALES][0])
