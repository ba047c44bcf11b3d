"""What a chapter says of a rain that came from a table, and of the storm that tried a design."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TypeVar

import numpy as np

from ...core import fields as f
from ...core.i18n import N_, counted, tr
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph, shown
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ...core.standard import OUTPUT_PIPES
from .. import fields as s
from ..criteria import RainCurve
from ..rain_table import read_rain, recorded_rows

T = TypeVar("T", bound=RainCurve)
_DURATIONS_MIN = np.array([6, 15, 30, 60, 120, 360, 720, 1440])


def with_recorded_rain(run: RecordedRun, criteria: T) -> T:
    """A table of rain is recorded beside the criteria, and takes the place of their pair."""
    rows = recorded_rows(run.settings)
    return (
        criteria if rows is None else replace(criteria, tabled=read_rain(rows, criteria.return_yr))
    )


def tabled_rain(criteria: RainCurve) -> Iterator[Block]:
    if (rain := criteria.tabled) is None:
        return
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
            "As first sized, the sewer lost {volume:.1f} m³ in SWMM under its design storm, at "
            "{manholes}. The pipes below were sized again for the storm's own peaks, which "
            "changes the cost by {cost}."
        )
        cost = f"{shown(run.number('cure_cost'), 0)} {run.currency}".strip()
        words = {"manholes": manholes(before), "volume": run.number("uncured_m3"), "cost": cost}
        yield Paragraph(text.format(**words))
        sized = (f.PIPE_ID, f.Q_LS, s.SIZED_LS, f.DIAM_MM, f.QFULL_LS)
        caption = tr("Pipes sized for the storm's peaks")
        yield run.features(OUTPUT_PIPES.name, caption, *sized, where=lambda t: t[s.SIZED_LS] > 0)
    if left:
        text = tr("The design storm still floods at {manholes}.")
        yield Paragraph(text.format(manholes=manholes(left)), alarm=True)


def manholes(count: float) -> str:
    return counted(count, N_("one manhole"), N_("{count:.0f} manholes"))
