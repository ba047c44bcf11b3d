"""What a chapter says of a rain that came from a table."""

from collections.abc import Iterator

import numpy as np

from ...core.i18n import tr
from ...core.note.blocks import Block, Column, Formula, Grid, Paragraph
from ...core.note.chapter import RecordedRun
from ..criteria import RainCurve
from ..rain_table import read_rain, recorded_rows

_DURATIONS_MIN = np.array([6, 15, 30, 60, 120, 360, 720, 1440])


def tabled_rain(run: RecordedRun, criteria: RainCurve) -> Iterator[Block]:
    if (rows := recorded_rows(run.settings)) is None:
        return
    rain = read_rain(rows, criteria.return_yr)
    shortest, longest = rain.span_min
    minutes = np.unique(np.clip(_DURATIONS_MIN, max(shortest, 1), longest))
    a, b = rain.pair_at(minutes)
    depth_mm = rain.depth_mm(minutes)
    yield Paragraph(tr("The rain follows the table below, with a pair for each range of duration."))
    worked = f"{a[0]:.3f} × {minutes[0]:g}^{{{1 + b[0]:.3f}}} = {depth_mm[0]:.1f} mm"
    yield Formula(f"H = a t^{{1 + b}} = {worked}", tr("H: depth of rain (mm); t: duration (min)."))
    columns = [
        Column(tr("Duration (min)"), minutes),
        Column("a", a, 3),
        Column("b", b, 3),
        Column(tr("Depth of rain (mm)"), depth_mm, 1),
        Column(tr("Intensity (mm/h)"), 60 * depth_mm / minutes, 1),
    ]
    yield Grid(tr("Design rain"), columns)
