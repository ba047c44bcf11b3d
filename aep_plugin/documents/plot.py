"""Draws the ground, the pipes and the water over one window of a section, true to scale."""

from itertools import groupby
from typing import Any

import numpy as np
import shapely

from ..core.api import Floats, first_known, tr
from ..core.i18n import with_decimal_mark
from ..core.kinds import Symbol
from ..core.note.lettering import shorten
from ..sewer.structures.fields import BED_M, TOP_M
from ..terrain.traces import Traces
from . import symbols
from .notes import Note, crossing_notes, draw_notes, notes_at, side_pipes
from .section import Section, Window, either_side
from .shapes import GRID, GUIDE, RIGHT, RULE, Drawing
from .table import INDENT_MM, TITLES_MM

_GRID_MM = 10.0
_OFF_SHEET_MM = 60.0
_MANHOLE_M = 1.0
_THINNEST_MM = 0.6


def draw_plot(
    section: Section, window: Window, levels_m: tuple[float, float], scale: float, width: float
) -> Drawing:
    """Shows what lies between these two levels. The origin is the left end of the datum line."""
    return _Plot(section, window, levels_m, 1000 / scale, width).draw()


class _Plot:
    def __init__(
        self,
        section: Section,
        window: Window,
        levels_m: tuple[float, float],
        mm_per_m: float,
        width: float,
    ) -> None:
        self.section, self.window, self.mm_per_m = section, window, mm_per_m
        self.subject = section.subject
        lowest, highest = levels_m
        self.off_sheet: list[Note] = []
        self.step_m = _GRID_MM / mm_per_m
        self.datum_m = self.step_m * np.floor(lowest / self.step_m - 0.6)
        self.drawing = Drawing(width, float(self.y(highest)) + symbols.SYMBOL_MM)
        self.grid_y = np.arange(_GRID_MM, self.drawing.height - 1.5, _GRID_MM)
        self.skyline = np.zeros(int(width + _OFF_SHEET_MM) + 3)
        self.stations = range(window.first, window.last + 1)
        self.inverts = either_side(section.invert)
        self.ground_y = self.y(np.fmax(*either_side(section.ground)))
        self.pipe_y = self.y(first_known(np.fmin(*self.inverts), lowest))

    def x(self, at_m: Any) -> Any:
        return INDENT_MM + (at_m - self.section.at_m[self.window.first]) * self.section.mm_per_m

    def y(self, level_m: Any) -> Any:
        return (level_m - self.datum_m) * self.mm_per_m

    def curve(self, levels: Traces, spans: slice) -> tuple[Floats, Floats]:
        at_m, level_m = self.section.curve(levels, spans)
        return self.x(at_m), self.y(level_m)

    def draw(self) -> Drawing:
        self._axes()
        axis_lines = len(self.drawing.lines)
        self._pipes()
        self._lines()
        self.drawing.curve(symbols.GROUND, *self.curve(self.section.ground, self.window.spans))
        for station in self.stations:
            self._manhole(station)
            self._fittings(station)
        self._crossings()
        for points, _ in self.drawing.lines[axis_lines:]:
            self._raise_skyline(points)
        width = self.drawing.width
        self._notes()
        self._grid(width)
        return self.drawing

    def _axes(self) -> None:
        plot = self.drawing
        for y in self.grid_y:
            plot.line(RULE, (TITLES_MM - 1, y), (TITLES_MM, y))
            level = with_decimal_mark(f"{self.datum_m + y / self.mm_per_m:.2f}")
            plot.write(level, TITLES_MM - 1.6, y, RIGHT)
        plot.line(RULE, (TITLES_MM, 0), (TITLES_MM, plot.height))
        plot.line(RULE._replace(width=0.35), (0, 0), (plot.width, 0))
        plot.write(tr("Datum {level:.2f} m").format(level=self.datum_m + 0.0), 1, 2, bold=True)
        for station in self.stations:
            x = self.x(self.section.at_m[station])
            plot.line(GUIDE, (x, 0), (x, np.fmax(self.ground_y[station], self.pipe_y[station])))

    def _grid(self, width: float) -> None:
        """Draws the grid under everything else, and breaks it round the notes."""
        grid = Drawing()
        notes = sorted((t for t in self.drawing.texts if t.x > TITLES_MM), key=lambda t: t.x)
        for y in self.grid_y:
            left = TITLES_MM
            for note in notes:
                if abs(note.y - y) < note.size:
                    if left < note.x - 0.5:
                        grid.line(GRID, (left, y), (note.x - 0.5, y))
                    left = max(left, note.x + note.width + 0.5)
            if left < width:
                grid.line(GRID, (left, y), (width, y))
        self.drawing.lines[:0] = grid.lines

    def _lines(self) -> None:
        top = self.drawing.height
        for line, levels in self.section.lines:
            whole, pen = Drawing(), symbols.STROKES[line.stroke]
            x, y = self.curve(levels, self.window.spans)
            whole.curve(pen, x, y)
            if ((y > top) | (y < 0)).any():
                text = tr("{line} runs off the sheet").format(line=line.label)
                self.off_sheet.append(Note(shorten(text, _OFF_SHEET_MM)))
            for points, _ in whole.lines:
                shown = shapely.clip_by_rect(shapely.LineString(points), 0, 0, x[-1] + 1, top)
                for part in shapely.get_parts(shown):
                    self.drawing.curve(pen, *shapely.get_coordinates(part).T)

    def _pipes(self) -> None:
        section = self.section
        for pipe, group in groupby(self.stations[:-1], section.pipe.__getitem__):
            own = list(group)
            spans = slice(own[0], own[-1] + 1)
            x, invert = self.curve(section.invert, spans)
            crown = self.curve(section.crown, spans)[1]
            pen = symbols.BROKEN_PIPE if self.subject.pipe_faults[pipe] else symbols.PIPE
            outline = np.concatenate([invert, crown[::-1], invert[:1]])
            if np.isfinite(outline).all() and crown[0] - invert[0] >= _THINNEST_MM:
                self.drawing.curve(pen, np.concatenate([x, x[::-1], x[:1]]), outline)
            else:
                self.drawing.curve(pen._replace(width=0.5, fill=None), x, invert)

    def _manhole(self, station: int) -> None:
        node, x = self.section.node[station], self.x(self.section.at_m[station])
        if node < 0:
            return
        bottom, top = self.y(self.subject.bottom_m[node]), self.ground_y[station]
        half = max(_MANHOLE_M * self.section.mm_per_m, 1.2) / 2
        if np.isfinite(bottom + top):
            self.drawing.box(symbols.MANHOLE, x - half, bottom, x + half, top)
        else:
            self.drawing.oval(symbols.MANHOLE, x, self.pipe_y[station], 0.5, 0.5)
        for side in side_pipes(self.section, station):
            radius = np.fmax(self.subject.bore_m[side.pipe] * self.mm_per_m / 2, half / 2)
            self.drawing.oval(symbols.PIPE, x, self.y(side.invert_m) + radius, half, radius)

    def _crossings(self) -> None:
        for each in self.section.crossings_in(self.window):
            half = max(each.outer_m * self.section.mm_per_m, 1.0) / 2
            radius = max(each.outer_m * self.mm_per_m, 1.0) / 2
            middle = self.y(each.under_m + each.outer_m / 2)
            self.drawing.oval(symbols.UTILITY, self.x(each.at_m), middle, half, radius)

    def _fittings(self, station: int) -> None:
        node, x = self.section.node[station], self.x(self.section.at_m[station])
        floor, overflow = self.y(self.subject.floor_m[node]), self.y(self.subject.overflow_m[node])
        bed, full = (self.y(self.subject.node_numbers(each)[node]) for each in (BED_M, TOP_M))
        pipe_y = self.pipe_y[station]
        for _, symbol in self.section.fittings.get(station, ()):
            if symbol is Symbol.TANK and node >= 0 and overflow - floor > 1:
                self.drawing.line(symbols.FITTING, (x, pipe_y), (x, floor))
                self.drawing.box(symbols.TANK, x - 2.5, floor, x + 2.5, overflow)
            elif symbol is Symbol.BASIN and node >= 0 and full > bed:
                corners = ((-3, bed), (3, bed), (5, full), (-5, full), (-3, bed))
                self.drawing.line(symbols.TANK, *((x + dx, y) for dx, y in corners))
            elif symbol is Symbol.TANK:
                # A water tower stands at its water level, if that is on the sheet.
                y = np.fmax(self.ground_y[station], pipe_y)
                water = self.y(self.subject.water_m[node])
                if node >= 0 and y + symbols.SYMBOL_MM < water < self.drawing.height - 3:
                    y = water - 2
                    self.drawing.line(symbols.FITTING, (x, pipe_y), (x, y))
                symbols.draw_symbol(self.drawing, symbol, x, y)
            else:
                symbols.draw_symbol(self.drawing, symbol, x, pipe_y)

    def _raise_skyline(self, points: Floats) -> None:
        x, y = points.T
        across = np.append(0, np.cumsum(np.abs(np.diff(x))))
        samples = np.append(across, np.arange(0, across[-1], 0.5))
        np.maximum.at(self.skyline, x.astype(int), y)
        cells = np.interp(samples, across, x).astype(int)
        np.maximum.at(self.skyline, cells, np.interp(samples, across, y))

    def _notes(self) -> None:
        flags = []
        graded = self.subject.graded[self.section.pipe]
        for station in self.stations:
            between_sewers = graded[max(station - 1, 0) : station + 1].all()
            drop_m = abs(self.inverts[0, station] - self.inverts[1, station]) * between_sewers
            notes = notes_at(self.section, station, drop_m, station == self.window.first)
            notes += self.off_sheet if station == self.window.first else []
            if notes:
                y = np.fmax(self.ground_y[station], self.pipe_y[station])
                flags.append((self.x(self.section.at_m[station]), y, notes))
        for each in self.section.crossings_in(self.window):
            top = self.y(each.under_m + each.outer_m)
            flags.append((self.x(each.at_m), top, list(crossing_notes(self.section, each))))
        draw_notes(self.drawing, sorted(flags, key=lambda flag: flag[0]), self.skyline)
