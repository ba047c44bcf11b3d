"""What a chapter says of a rain that came from a table, and of the storm that tried a design."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.i18n import tr
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph, shown
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ...core.standard import OUTPUT_PIPES
from .. import fields as s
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
    yield Formula("H = a t^{1 + b}", tr("H: depth of rain (mm); t: duration (min)."))
    yield worked("H", "$ × $^{1 + $}", a[0], minutes[0], b[0], gives=depth_mm[0], unit="mm")
    columns = [
        Column(tr("Duration (min)"), minutes),
        Column("a", a, 3),
        Column("b", b, 3),
        Column(tr("Depth of rain (mm)"), depth_mm, 1),
        Column(tr("Intensity (mm/h)"), 60 * depth_mm / minutes, 1),
    ]
    yield Grid(tr("Design rain"), columns)


def confirmation(run: RecordedRun) -> Iterator[Block]:
    """A plain confirmation is among the chapter's opening lines."""
    yield Heading(tr("Confirmation by a storm"))
    left, before = run.number("storm_floods"), run.number("uncured_floods")
    if np.isnan(left):
        yield Paragraph(tr("These sizes come from peak flows, and are not confirmed in SWMM."))
        return
    if run.number("cure_cost"):
        text = tr(
            "As first sized, the sewer flooded in SWMM under its design storm: {volume:.1f} m³ "
            "in all. Manholes that flooded: {count:.0f}. The pipes below them were sized again "
            "for the storm's own peaks, which changes the cost by {cost}."
        )
        cost = f"{shown(run.number('cure_cost'), 0)} {run.currency}".strip()
        yield Paragraph(text.format(count=before, volume=run.number("uncured_m3"), cost=cost))
        sized = (f.PIPE_ID, f.Q_LS, s.SIZED_LS, f.DIAM_MM, f.QFULL_LS)
        caption = tr("Pipes sized for the storm's peaks")
        yield run.features(OUTPUT_PIPES.name, caption, *sized, where=lambda t: t[s.SIZED_LS] > 0)
    if left:
        text = tr("Manholes that still flood under the design storm: {count:.0f}.")
        yield Paragraph(text.format(count=left), alarm=True)
