"""Draws the data bands. Crowded columns move apart on leaders, so no figure is ever left out."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np

from ..core.arrays import Floats
from ..core.note.lettering import LINE_MM, shorten, text_width
from .bands import LONGEST_NAME_MM, SpanBand, StationBand, data_bands
from .section import Section, Window
from .shapes import CENTRE, GUIDE, RULE, UPRIGHT, Drawing

TITLES_MM = 36.0
INDENT_MM = TITLES_MM + 6  # The first station is this far in.
COLUMN_MM = LINE_MM + 0.4
_TAIL_MM = 4.5  # The bands go on this far after the last station.
_LEADERS_MM = 3.0
_LEAST_BAND_MM = 4.4
_PADDING_MM = 0.8


class DrawnTable:
    def __init__(self, section: Section) -> None:
        self.bands = data_bands(section)
        self.x = section.at_m * section.mm_per_m
        seconds = [band.leaving for band in self.bands if isinstance(band, StationBand)]
        self.double = np.array([any(texts) for texts in zip(*seconds)])
        # The columns would be here if they were packed as tightly as their texts allow.
        self.packed = np.append(0, np.cumsum(COLUMN_MM + LINE_MM * self.double[:-1]))

    def widest(self, first: int, width: float) -> Window:
        """Gives the window from this station that fills the width."""
        room = width - INDENT_MM - _TAIL_MM
        beyond = min(np.searchsorted(x, x[first] + room, "right") for x in (self.x, self.packed))
        return Window(first, max(int(beyond) - 1, first + 1))

    def draw(self, window: Window) -> Drawing:
        """The origin is at the lower left, and the top edge is the profile's datum line."""
        true_x = INDENT_MM + self.x[window.stations] - self.x[window.first]
        packed = self.packed[window.stations]
        columns = spread(true_x, packed, max(true_x[-1], INDENT_MM + packed[-1] - packed[0]))
        table = Drawing(width=columns[-1] + _TAIL_MM)
        for band in reversed(self.bands):
            if isinstance(band, StationBand):
                row = _station_row(band, window, columns)
            else:
                row = _span_row(band, window, columns)
            row.write(shorten(band.title, TITLES_MM - 2), 1, row.height / 2)
            row.line(RULE, (0, row.height), (table.width, row.height))
            table.place(row, 0, table.height)
            table.height += row.height
        table.box(RULE, 0, 0, table.width, table.height)
        table.line(RULE, (TITLES_MM, 0), (TITLES_MM, table.height))
        for column, x in zip(columns, true_x):
            table.line(GUIDE, (column, table.height), (x, table.height + _LEADERS_MM))
        table.height += _LEADERS_MM
        return table


def spread(wanted: Floats, packed: Floats, last: float) -> Floats:
    """Finds places near `wanted`, from `wanted[0]` to `last`, spaced at least as in `packed`.

    >>> spread(np.array([0.0, 10, 10, 20]), np.array([0.0, 4, 8, 12]), 20).tolist()
    [0.0, 8.0, 12.0, 20.0]
    """
    slack = wanted - packed
    pushed_right = np.maximum.accumulate(slack)
    pushed_left = np.minimum.accumulate(slack[::-1])[::-1]
    return packed + np.clip((pushed_right + pushed_left) / 2, slack[0], last - packed[-1])


def _upright_height(texts: Sequence[str]) -> float:
    return max([_LEAST_BAND_MM] + [text_width(text) + 2 * _PADDING_MM for text in texts])


def _station_row(band: StationBand, window: Window, columns: Floats) -> Drawing:
    texts, leaving = band.texts[window.stations], band.leaving[window.stations]
    row = Drawing(height=_upright_height([*texts, *leaving]))
    for x, before, after in zip(columns, texts, leaving):
        row.line(GUIDE, (x, 0), (x, row.height))
        row.write(before, x - LINE_MM / 2, row.height / 2, CENTRE, UPRIGHT)
        row.write(after, x + LINE_MM / 2 + 0.1, row.height / 2, CENTRE, UPRIGHT)
    return row


def _span_row(band: SpanBand, window: Window, columns: Floats) -> Drawing:
    texts = band.texts[window.spans]
    cells = []
    for _, group in groupby(range(len(texts)), texts.__getitem__ if band.merges else None):
        spans = list(group)
        text, left, right = texts[spans[0]], columns[spans[0]], columns[spans[-1] + 1]
        text = shorten(text, max(right - left - 2 * _PADDING_MM, LONGEST_NAME_MM))
        cells.append((text, left, right, text_width(text) + _PADDING_MM > right - left))
    row = Drawing(height=_upright_height([text for text, _, _, upright in cells if upright]))
    for text, left, right, upright in cells:
        row.line(GUIDE, (left, 0), (left, row.height))
        row.write(text, (left + right) / 2, row.height / 2, CENTRE, UPRIGHT if upright else 0)
    row.line(GUIDE, (columns[-1], 0), (columns[-1], row.height))
    return row
