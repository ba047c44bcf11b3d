"""Cuts a section into panels that each fit a sheet, and chooses their vertical scale."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, product
from typing import NamedTuple

import numpy as np

from ..core.api import N_, PIPE, Floats, InputError, Progress
from ..terrain.profiles import Stroke
from .plot import draw_plot
from .runs import ProfileRun
from .section import Section, Window
from .shapes import Drawing
from .subject import Subject
from .table import INDENT_MM, DrawnTable

_SCALES = np.outer(10.0 ** np.arange(1, 7), (1, 2, 5)).ravel()
_FINER_SCALES = np.outer(10.0 ** np.arange(1, 7), (1, 1.5, 2, 2.5, 3, 4, 5, 7.5)).ravel()
# A stretch is how much heights are exaggerated against lengths.
_USUAL_STRETCH = 10
_LEAST_SEWER_STRETCH = 4  # If it is any flatter, a sewer's pipes and drops cannot be read.
_LEAST_MAIN_STRETCH = 2
_ABOVE_AND_BELOW_MM = 26.0  # This is room for the notes and for the gap down to the datum.
_LAST_NOTE_MM = 30.0


class Panels(NamedTuple):
    drawings: list[Drawing]
    scales: list[str]  # Each drawing has its own.
    hide_lines: bool  # Some line is too far from the ground to be shown.


def draw_overview(
    subject: Subject, run: ProfileRun, room: tuple[float, float], progress: Progress
) -> Panels:
    """Draws the run at a scale that fits the width, with all its lines and no small fittings."""
    length_m = float(subject.network.length_m[run.pipes].sum())
    needed = 1000 * length_m / (room[0] - INDENT_MM - _LAST_NOTE_MM)
    section = Section(subject, run, 1000 / _standard(needed, _FINER_SCALES), in_detail=False)
    cutter = _Cutter(section, room, progress)
    scale = _standard(cutter.scale_to_fit(with_lines=True), cutter.scales)
    panels = cutter.cut_from(scale)
    if len(panels.drawings) > len(cutter.widest):  # Its notes made it too tall.
        return cutter.cut_from(_standard(1.5 * scale, cutter.scales))
    return panels


def draw_panels(
    section: Section, room: tuple[float, float], scale: float | None, progress: Progress
) -> Panels:
    """Each panel fits `room`, and starts at the station where the last one ended."""
    cutter = _Cutter(section, room, progress)
    return cutter.cut(scale) if scale else cutter.cut_from(cutter.vertical_scale(), True)


class _Cutter:
    def __init__(self, section: Section, room: tuple[float, float], progress: Progress) -> None:
        self.section, self.table, self.progress = section, DrawnTable(section), progress
        self.width, self.height = room
        self.horizontal = 1000 / section.mm_per_m
        self.usual = max(self.horizontal / _USUAL_STRETCH, min(self.horizontal / 5, 100))
        self.has_envelope = any(line.stroke is Stroke.HIGHEST for line, _ in section.lines)
        self.scales = _FINER_SCALES if self.has_envelope else _SCALES
        self.widest = [self.table.widest(0, self.width)]
        while self.widest[-1].last < len(section.pipe):
            self.widest.append(self.table.widest(self.widest[-1].last, self.width))
        self.bands = lru_cache(1)(self.table.draw)
        bands_mm = self.bands(self.widest[0]).height
        self.plot_mm = max(self.height - bands_mm - _ABOVE_AND_BELOW_MM, 10)

    def scale_to_fit(self, with_lines: bool, windows: list[Window] | None = None) -> float:
        ranges = [self.section.level_range(each, with_lines) for each in windows or self.widest]
        return np.ptp(ranges, axis=1).max() * 1000 / self.plot_mm

    def vertical_scale(self) -> float:
        """Finds the largest standard scale, up to the usual one, at which wide panels fit."""
        needed = self.scale_to_fit(with_lines=True)
        is_sewer = self.section.subject.is_sewer
        least = _LEAST_SEWER_STRETCH if is_sewer else _LEAST_MAIN_STRETCH
        flattest = float(_SCALES[self.horizontal / least + 1e-6 > _SCALES].max(initial=1))
        # A surge's envelope is what its sheets are for, however flat that makes the ground.
        if needed > flattest and not self.has_envelope:
            # It steps from datum to datum instead, and a main leaves its high lines off.
            spans = [Window(i, i + 1) for i in range(len(self.section.pipe))]
            needed = max(flattest, self.scale_to_fit(is_sewer, spans))
        return _standard(max(needed, self.usual), self.scales)

    def cut_from(self, scale: float, may_enlarge: bool = False) -> Panels:
        """Cuts at this scale, or a smaller one if tall bands or notes leave too little room."""
        for _ in range(3):
            with contextlib.suppress(InputError):
                return self.cut(scale, may_enlarge)
            scale = _standard(1.5 * scale, self.scales)
        return self.cut(scale, may_enlarge)

    def cut(self, scale: float, may_enlarge: bool = False) -> Panels:
        """With `may_enlarge`, one steep or crowded part does not flatten all the others."""
        section = self.section
        hides = not section.subject.is_sewer and self.scale_to_fit(with_lines=True) > scale + 1e-6
        drawings, scales, first = [], [], 0
        while first < len(section.pipe):
            self.progress.step()
            widest = self.table.widest(first, self.width)
            needed = max(self.scale_to_fit(True, [widest]), self.usual) if may_enlarge else scale
            larger = self.scales[(self.scales >= needed - 1e-6) & (self.scales < scale)]
            tried = chain(product([widest], larger), product(_ever_shorter(widest), [scale]))
            for window, own in tried:
                if panel := self._panel(window, own, hides):
                    break
            else:
                text = N_(
                    "its profile is too tall for the paper at a vertical scale of 1:{scale:g}. "
                    "Choose a smaller scale or larger paper."
                )
                raise InputError("profile_too_tall", text, PIPE, section.pipe[first], scale=scale)
            drawings.append(panel)
            scales.append(f"H 1:{self.horizontal:.10g}, V 1:{own:.10g}")
            first = window.last
        return Panels(drawings, scales, bool(hides))

    def _panel(self, window: Window, scale: float, may_hide: bool) -> Drawing | None:
        """Draws one panel, or gives None if it does not fit."""
        levels = self.section.level_range(window)
        if may_hide and self.scale_to_fit(True, [window]) > scale:
            levels = self.section.level_range(window, with_lines=False)
        bands = self.bands(window)
        if bands.height + np.ptp(levels) * 1000 / scale > self.height:
            return None
        plot = draw_plot(self.section, window, levels, scale, bands.width)
        if plot.width > self.width or bands.height + plot.height > self.height:
            return None
        panel = Drawing(plot.width, bands.height + plot.height, [*bands.lines], [*bands.texts])
        panel.place(plot, 0, bands.height)
        return panel


def _standard(needed: float, scales: Floats) -> float:
    return float(scales[scales >= needed - 1e-6].min(initial=scales[-1]))


def _ever_shorter(window: Window) -> Iterator[Window]:
    first, last = window
    while last > first:
        yield Window(first, last)
        last -= max((last - first) // 10, 1)
