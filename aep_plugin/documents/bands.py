"""What the data bands under a profile say."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..core.api import Floats, tr
from ..core.i18n import with_decimal_mark
from ..core.note.lettering import shorten
from ..terrain.profiles import Stroke
from .section import Section, either_side

LONGEST_NAME_MM = 31.0


class StationBand(NamedTuple):
    """One text at each station, and a second where the value that leaves is another."""

    title: str
    texts: Sequence[str]
    leaving: Sequence[str]


class SpanBand(NamedTuple):
    """One text on each span. Neighbours with the same text share it if the band `merges`."""

    title: str
    texts: Sequence[str]
    merges: bool = True


def data_bands(section: Section) -> list[StationBand | SpanBand]:
    """Lists the bands from the top down. A band with nothing to say is left out."""
    names = _names(section.subject.node_ids[node] if node >= 0 else "" for node in section.node)
    bands: list[StationBand | SpanBand] = [
        StationBand(tr("Node"), names, [""] * len(names)),
        *_level_bands(section),
        SpanBand(tr("Partial distance (m)"), _figures(np.diff(section.at_m)), merges=False),
        _station_band(tr("Running distance (m)"), np.stack([section.at_m] * 2)),
        *_pipe_bands(section),
        SpanBand(tr("Street"), section.subject.streets[section.pipe].tolist()),
    ]
    return [band for band in bands if any(band.texts)]


def _level_bands(section: Section) -> Iterable[StationBand]:
    subject = section.subject
    ground, invert = either_side(section.ground), either_side(section.invert)
    if subject.graded[section.pipe[-1]] and not section.turned[-1]:
        # A branch ends in a manhole of the collector that it joins, which may be deeper.
        invert[1, -1] = np.fmin(invert[1, -1], subject.bottom_m[section.node[-1]])
    yield _station_band(tr("Ground level (m)"), ground)
    yield _station_band(tr("Invert level (m)"), invert)
    if subject.is_sewer:
        yield _station_band(tr("Depth to invert (m)"), ground - invert)
    for line, levels in section.lines:
        if line.stroke is Stroke.GRADE and not subject.is_sewer:
            yield _station_band(tr("Head (m)"), either_side(levels))
            yield _station_band(tr("Pressure (m)"), either_side(levels) - ground)
        elif line.band:
            yield _station_band(tr("{level} (m)").format(level=line.label), either_side(levels))


def _pipe_bands(section: Section) -> Iterable[SpanBand]:
    subject, pipes = section.subject, section.pipe
    arriving, leaving = either_side(section.invert)
    length = np.diff(section.at_m)
    fall_pct = 100 * (leaving[:-1] - arriving[1:]) / np.where(length > 0, length, np.nan)
    flow = np.where(section.turned, -1, 1) * subject.flow_ls[pipes]
    yield SpanBand(tr("Slope, downhill + (%)"), _figures(fall_pct, 3 if subject.is_sewer else 2))
    yield SpanBand(tr("Pipe"), _names(subject.pipe_ids[pipes]))
    yield SpanBand(tr("Size (mm)"), [subject.sizes[pipe] for pipe in pipes])
    yield SpanBand(tr("Material"), _names(subject.materials[pipe] for pipe in pipes))
    yield SpanBand(tr("Flow (L/s)"), _figures(flow))
    yield SpanBand(tr("Velocity (m/s)"), _figures(subject.velocity_ms[pipes]))


def _station_band(title: str, sides: Floats) -> StationBand:
    arriving, leaving = _figures(sides[0]), _figures(sides[1])
    same = np.abs(sides[0] - sides[1]) < 0.001
    second = ["" if alike or a == b else b for a, b, alike in zip(arriving, leaving, same)]
    return StationBand(title, arriving, second)


def _figures(values: Floats, decimals: int = 2) -> list[str]:
    """Writes numbers as texts, with a blank for NaN and never a negative zero.

    >>> _figures(np.array([-0.001, np.nan, 12.346]))
    ['0.00', '', '12.35']
    """
    return [
        with_decimal_mark(f"{round(value, decimals) + 0.0:.{decimals}f}") if known else ""
        for value, known in zip(values.tolist(), np.isfinite(values))
    ]


def _names(names: Iterable[str]) -> list[str]:
    return [shorten(name, LONGEST_NAME_MM) for name in names]
