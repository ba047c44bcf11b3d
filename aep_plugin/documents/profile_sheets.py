"""Lays long profiles out on numbered sheets."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.api import N_, InputError, Progress, criterion, tr
from ..core.note.lettering import LINE_MM, shorten
from ..terrain.profiles import Profiles
from ..water.village.fields import DEEPER_M
from . import symbols
from .pages import GAP_MM, HEADING_MM, NARROWEST_MM, Pages
from .panels import draw_overview, draw_panels
from .paper import BLOCK_MM, FOOT_MM, MARGIN_MM, SheetCriteria, draw_frame
from .runs import ProfileRun, path_through
from .section import Section
from .shapes import Drawing
from .subject import Subject
from .table import COLUMN_MM, INDENT_MM

MOST_SHEETS = 2000
_MOST_RUNS_OF_A_MAIN = 5
# Each pair is a total length in metres, and the horizontal scale that is used up to it.
_SEWER_SCALES = ((500, 500), (15_000, 1000), (np.inf, 2000))
_MAIN_SCALES = ((300, 500), (1_500, 1000), (50_000, 2000), (np.inf, 5000))


@dataclass(frozen=True)
class ProfileCriteria(SheetCriteria):
    horizontal_scale: float | None = criterion(
        None, N_("Horizontal scale, 1 to (empty: automatic)"), 10, 1_000_000, advanced=False
    )
    vertical_scale: float | None = criterion(
        None, N_("Vertical scale, 1 to (empty: automatic)"), 1, 100_000, advanced=False
    )


class SheetSet(NamedTuple):
    sheets: list[Drawing]
    scale: float = 1  # This is the horizontal scale. Sheets with several have that of the paper.
    profile_count: int = 0


def profile_sheets(
    profiles: Profiles, criteria: ProfileCriteria, progress: Progress, via: Sequence[int] = ()
) -> SheetSet:
    """Draws the profile through the nodes `via`, or else of every collector or main."""
    subject = Subject(profiles)
    network = subject.network
    if not any(np.isfinite(each.values).any() for each in (network.ground, subject.invert)):
        text = N_("There are no levels to draw. Give a DEM, or fill survey_m on the nodes.")
        raise InputError("no_levels", text)
    path = [path_through(network, via)] if len(via) else []
    lengths_m = network.length_m[path[0].pipes] if path else network.length_m
    scale = criteria.horizontal_scale or _usual_scale(subject, float(lengths_m.sum()))
    paper_width, paper_height = criteria.paper.size_mm
    width = paper_width - 2 * (MARGIN_MM + GAP_MM)
    height = paper_height - 2 * (MARGIN_MM + GAP_MM) - FOOT_MM
    _refuse_too_many(np.maximum(lengths_m * 1000 / scale, COLUMN_MM).sum() / (width - INDENT_MM))
    runs = path or subject.runs
    _refuse_too_many(len(runs) * NARROWEST_MM / width / max(height // 120, 1))

    pages, room = Pages(width, height), (width, height - HEADING_MM)
    is_main = len(runs) <= _MOST_RUNS_OF_A_MAIN and not subject.is_sewer
    for number, run in enumerate(runs, 1):
        progress.step(number / len(runs))
        name = _name(subject, run, None if path else number)
        section = Section(subject, run, 1000 / scale)
        panels = draw_panels(section, room, criteria.vertical_scale, progress)
        if panels.hide_lines or (is_main and len(panels.drawings) > 1):
            overview = draw_overview(subject, run, room, progress)
            pages.add(tr("{name}, overview").format(name=name), overview)
        pages.add(name, panels)
        _refuse_too_many(len(pages))
    sheets = _framed(list(pages.draw(progress)), subject, criteria, pages.scales, progress)
    return SheetSet(list(sheets), scale, len(runs))


def _usual_scale(subject: Subject, length_m: float) -> float:
    scales = _SEWER_SCALES if subject.is_sewer else _MAIN_SCALES
    return next(scale for most_m, scale in scales if length_m <= most_m)


def _refuse_too_many(count: float) -> None:
    if count > MOST_SHEETS:
        text = N_(
            "The profiles would take about {count:.0f} sheets or more, and the limit is {most}. "
            "Choose a path, fewer pipes, a smaller scale or larger paper."
        )
        raise InputError("too_many_sheets", text, count=count, most=MOST_SHEETS)


def _name(subject: Subject, run: ProfileRun, number: int | None) -> str:
    ends = [shorten(name, 26) for name in subject.node_ids[run.nodes(subject.network)[[0, -1]]]]
    if number is not None and subject.collector[run.pipes[0]] > 0:
        number = int(subject.collector[run.pipes[0]])
    kind = tr("Collector {number}") if subject.is_sewer else tr("Main {number}")
    if subject.is_aqueduct[run.pipes[0]]:
        kind = tr("Aqueduct {number}")
    name = tr("Chosen path") if number is None else kind.format(number=number)
    if not all(ends):
        return name
    return tr("{name}: {first} to {last}").format(name=name, first=ends[0], last=ends[1])


def _framed(
    pages: list[Drawing],
    subject: Subject,
    criteria: ProfileCriteria,
    scales: str,
    progress: Progress,
) -> Iterator[Drawing]:
    title = subject.profiles.title
    title = tr("{title}: long profiles").format(title=title) if title else tr("Long profiles")
    legend = _legend(subject, criteria.paper.size_mm[0] - 2 * MARGIN_MM - BLOCK_MM)
    count = len(pages)
    for number in range(1, count + 1):
        progress.step()
        sheet = draw_frame(criteria, title, scales, number, count)
        sheet.place(legend, MARGIN_MM, MARGIN_MM)
        # Each page goes once it is copied, or a large set would be held twice.
        sheet.place(pages.pop(0), MARGIN_MM + GAP_MM, MARGIN_MM + FOOT_MM + GAP_MM)
        yield sheet


def _legend(subject: Subject, width: float) -> Drawing:
    pipe = tr("Pipe")
    if subject.is_at_cover.any():
        text = (
            tr("Pipe (rising mains: {cover:.2f} m of cover)")
            if subject.is_sewer
            else tr("Pipe, under {cover:.2f} m of cover")
        )
        if (subject.pipe_numbers(DEEPER_M) > 0).any():
            text = tr("Pipe, under at least {cover:.2f} m of cover")
        pipe = text.format(cover=subject.profiles.cover_m)
    entries = [(tr("Ground"), symbols.GROUND), (pipe, symbols.PIPE._replace(width=0.5))]
    if any(subject.pipe_faults):
        entries.append((tr("Pipe that breaks a rule"), symbols.BROKEN_PIPE._replace(width=0.5)))
    entries += [(line.label, symbols.STROKES[line.stroke]) for line in subject.lines]
    if subject.crossings:
        entries.append((tr("Network crossed, with its underside and top"), symbols.UTILITY))
    rows = 4
    column_mm = min(85, width / np.ceil(len(entries) / rows))
    legend = Drawing()
    for index, (label, pen) in enumerate(entries):
        x, y = 3 + index // rows * column_mm, FOOT_MM - 4 - index % rows * (LINE_MM + 1)
        legend.line(pen._replace(layer="LEGEND"), (x, y), (x + 10, y))
        legend.write(shorten(label, column_mm - 16), x + 12, y)
    return legend
