"""Lays long profiles out on numbered sheets."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..criteria import criterion
from ..i18n import N_, tr
from ..problems import InputError, Progress
from . import symbols
from .lettering import LINE_MM, shorten
from .palette import GREY
from .panels import draw_panels
from .paper import SheetCriteria
from .profiles import Profiles
from .runs import Run, collectors, mains, path_through
from .section import Section
from .shapes import Drawing
from .subject import Subject
from .table import COLUMN_MM, INDENT_MM
from .title_block import BLOCK_MM, FOOT_MM, MARGIN_MM, draw_frame

MOST_SHEETS = 2000
_GAP_MM = 4.0
_HEADING_MM = 9.0
_NARROWEST_MM = 100.0
_HEADING_SIZE = 3.2
# The horizontal scale, by the greatest total length in metres that it is used for.
_SEWER_SCALES = ((1_000, 500), (60_000, 1000), (np.inf, 2000))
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
    scale: float  # horizontal
    profile_count: int


class _Panel(NamedTuple):
    drawing: Drawing
    name: str
    scales: str
    part: int
    parts: int

    @property
    def width(self) -> float:
        return max(self.drawing.width, _NARROWEST_MM)

    @property
    def height(self) -> float:
        return self.drawing.height + _HEADING_MM


def profile_sheets(
    profiles: Profiles, criteria: ProfileCriteria, progress: Progress, via: Sequence[int] = ()
) -> SheetSet:
    """The profile through the nodes `via`, or else of every collector or main."""
    subject = Subject(profiles)
    network = subject.network
    if not any(np.isfinite(each.values).any() for each in (network.ground, subject.invert)):
        text = N_("There are no levels to draw. Give a DEM, or fill survey_m on the nodes.")
        raise InputError("no_levels", text)
    path = [path_through(network, via)] if len(via) else []
    lengths_m = network.length_m[path[0].pipes] if path else network.length_m
    scales = _SEWER_SCALES if subject.is_sewer else _MAIN_SCALES
    scale = criteria.horizontal_scale or next(s for most, s in scales if lengths_m.sum() <= most)
    paper_width, paper_height = criteria.paper.size_mm
    width = paper_width - 2 * (MARGIN_MM + _GAP_MM)
    height = paper_height - 2 * (MARGIN_MM + _GAP_MM) - FOOT_MM
    _refuse_too_many(np.maximum(lengths_m * 1000 / scale, COLUMN_MM).sum() / (width - INDENT_MM))
    split = collectors if subject.is_sewer else mains
    runs = path or split(network, subject.bore_m, subject.flow_ls)
    _refuse_too_many(len(runs) * _NARROWEST_MM / width / max(height // 120, 1))

    def panels() -> Iterator[_Panel]:
        for number, run in enumerate(runs, 1):
            progress.step(number / len(runs))
            section = Section(subject, run, 1000 / scale)
            drawn, vertical = draw_panels(
                section, width, height - _HEADING_MM, criteria.vertical_scale
            )
            name = _name(subject, run, None if path else number)
            both = tr("H 1:{horizontal:g}, V 1:{vertical:g}").format(
                horizontal=scale, vertical=vertical
            )
            for part, drawing in enumerate(drawn, 1):
                yield _Panel(drawing, name, both, part, len(drawn))

    pages = _fill_pages(panels(), width, height)
    return SheetSet(list(_sheets(pages, subject, criteria, scale, progress)), scale, len(runs))


def _refuse_too_many(count: float) -> None:
    if count > MOST_SHEETS:
        text = N_(
            "The profiles would take about {count:.0f} sheets or more, and the limit is {most}. "
            "Choose a path, fewer pipes, a smaller scale or larger paper."
        )
        raise InputError("too_many_sheets", text, count=count, most=MOST_SHEETS)


def _name(subject: Subject, run: Run, number: int | None) -> str:
    ends = [shorten(name, 26) for name in subject.node_ids[run.nodes(subject.network)[[0, -1]]]]
    kind = tr("Collector {number}") if subject.is_sewer else tr("Main {number}")
    name = tr("Chosen path") if number is None else kind.format(number=number)
    if not all(ends):
        return name
    return tr("{name}: {first} to {last}").format(name=name, first=ends[0], last=ends[1])


def _fill_pages(panels: Iterable[_Panel], width: float, height: float) -> list[list[list[_Panel]]]:
    """Pages of rows of panels, in reading order."""
    pages: list[list[list[_Panel]]] = []
    for panel in panels:
        rows = pages[-1] if pages else []
        heights = [max(each.height for each in row) + _GAP_MM for row in rows]
        used = sum(each.width + _GAP_MM for each in rows[-1]) if rows else np.inf
        if used + panel.width <= width and sum(heights[:-1]) + panel.height <= height:
            rows[-1].append(panel)
        elif rows and sum(heights) + panel.height <= height:
            rows.append([panel])
        else:
            pages.append([[panel]])
            _refuse_too_many(len(pages))
    return pages


def _sheets(
    pages: list[list[list[_Panel]]],
    subject: Subject,
    criteria: ProfileCriteria,
    scale: float,
    progress: Progress,
) -> Iterator[Drawing]:
    sheet_of = [number for number, rows in enumerate(pages, 1) for row in rows for _ in row]
    title = subject.profiles.title
    title = tr("{title}: long profiles").format(title=title) if title else tr("Long profiles")
    legend = _legend(subject, criteria.paper.size_mm[0] - 2 * MARGIN_MM - BLOCK_MM)
    index = 0
    for number, rows in enumerate(pages, 1):
        progress.step()
        scales = {panel.scales for row in rows for panel in row}
        stated = scales.pop() if len(scales) == 1 else f"H 1:{scale:g}"
        sheet = draw_frame(criteria, title, stated, number, len(pages))
        sheet.place(legend, MARGIN_MM, MARGIN_MM)
        y = sheet.height - MARGIN_MM
        for row in rows:
            x, y = MARGIN_MM + _GAP_MM, y - _GAP_MM - max(panel.height for panel in row)
            for panel in row:
                sheet.place(panel.drawing, x, y)
                sheet.place(_heading(panel, sheet_of, index), x, y + panel.drawing.height)
                x, index = x + panel.width + _GAP_MM, index + 1
        rows.clear()  # Its panels are copied, and a large set would hold them twice.
        yield sheet


def _heading(panel: _Panel, sheet_of: list[int], index: int) -> Drawing:
    name, details = panel.name, [panel.scales]
    if panel.parts > 1:
        name = f"{name} ({panel.part}/{panel.parts})"
    if panel.part > 1:
        details.append(tr("from sheet {number}").format(number=sheet_of[index - 1]))
    if panel.part < panel.parts:
        details.append(tr("continued on sheet {number}").format(number=sheet_of[index + 1]))
    heading = Drawing()
    name = shorten(name, panel.width, _HEADING_SIZE, True)
    heading.write(name, 0, 7, size=_HEADING_SIZE, bold=True)
    heading.write(shorten(" · ".join(details), panel.width), 0, 3.2, colour=GREY)
    return heading


def _legend(subject: Subject, width: float) -> Drawing:
    entries = [(tr("Ground"), symbols.GROUND), (tr("Pipe"), symbols.PIPE._replace(width=0.5))]
    if any(subject.pipe_faults):
        entries.append((tr("Pipe that breaks a rule"), symbols.BROKEN_PIPE._replace(width=0.5)))
    entries += [(line.label, symbols.STROKES[line.stroke]) for line in subject.lines]
    rows = 4
    column_mm = min(70, width / np.ceil(len(entries) / rows))
    legend = Drawing()
    for index, (label, pen) in enumerate(entries):
        x, y = 3 + index // rows * column_mm, FOOT_MM - 4 - index % rows * (LINE_MM + 1)
        legend.line(pen._replace(layer="LEGEND"), (x, y), (x + 10, y))
        legend.write(shorten(label, column_mm - 16), x + 12, y)
    return legend
