"""Lays the views of one piece of works on a sheet, beside its list of parts and figures."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...core.api import Field, Table, tr
from ...core.note.blocks import shown
from ...core.note.chapter import RecordedRun
from ...core.note.lettering import shorten, single_line
from ...core.note.palette import GREY
from ..paper import FOOT_MM, MARGIN_MM, SheetCriteria, draw_frame
from ..shapes import GUIDE, RIGHT, RULE, Drawing
from .view import Point, View

_LIST_MM, _LINE_MM, _LETTERS = 86.0, 3.5, 58


@dataclass
class WorksDetail:
    """`room` is what the sheet leaves for the views."""

    title: str
    room: Point
    parts: list[str] = field(default_factory=list)
    figures: list[str] = field(default_factory=list)
    table: list[Sequence[str]] = field(default_factory=list)  # Its first row has the headings.
    views: list[tuple[View, Point]] = field(default_factory=list)

    def view(
        self,
        title: str,
        bounds: tuple[float, ...],
        share: Sequence[float],
        has_levels: bool = False,
    ) -> View:
        """`share` has the left, bottom, right and top of the view's place, from 0 to 1."""
        (width, height), (left, bottom, right, top) = self.room, share
        view = View(title, bounds, (width * (right - left), height * (top - bottom)), has_levels)
        self.views.append((view, (width * left, height * bottom)))
        return view

    def part(self, view: View, text: str, at: Point, away: Point) -> None:
        if text not in self.parts:
            self.parts.append(text)
        view.point_out(self.parts.index(text) + 1, at, away)

    def state(self, table: Table, row: int, *fields: Field) -> None:
        """Lists those of a feature's fields that have a value."""
        for each in fields:
            if value := shown(table[each][row], each.decimals if each.kind is float else None):
                self.figures.append(
                    tr("{item}: {detail}").format(item=tr(each.alias), detail=value)
                )


def titled_after(run: RecordedRun, title: str) -> str:
    return tr("{item}: {detail}").format(item=run.subject, detail=title) if run.subject else title


def room_on(criteria: SheetCriteria) -> Point:
    width, height = criteria.paper.size_mm
    return width - 2 * MARGIN_MM - _LIST_MM, height - 2 * MARGIN_MM - FOOT_MM


def detail_sheet(detail: WorksDetail, criteria: SheetCriteria, number: int, count: int) -> Drawing:
    scales = ", ".join(f"1:{s:.0f}" for s in sorted({view.scale for view, _ in detail.views}))
    sheet = draw_frame(criteria, detail.title, scales, number, count)
    foot = MARGIN_MM + FOOT_MM
    for view, (x, y) in detail.views:
        sheet.place(view.finished(), MARGIN_MM + x, foot + y)
    x, top = MARGIN_MM + detail.room[0], foot + detail.room[1]
    sheet.line(RULE, (x, foot), (x, top))
    numbered = [f"{n}. {text}" for n, text in enumerate(detail.parts, 1)]
    lines = [(line, True) for line in textwrap.wrap(single_line(detail.title), _LETTERS - 10)]
    for texts in (numbered, detail.figures):
        wrapped = (textwrap.wrap(single_line(t), _LETTERS, subsequent_indent="    ") for t in texts)
        lines += [("", False), *((line, False) for text in wrapped for line in text)]
    step = min(_LINE_MM, (detail.room[1] - 8) / (len(lines) + len(detail.table) + 1))
    for row, (line, is_title) in enumerate(lines):
        size = step / _LINE_MM * (2.8 if is_title else 2.4)
        sheet.write(line, x + 2.5, top - 5 - row * step, size=size, bold=is_title)
    for row, cells in enumerate(detail.table):
        width, y = (_LIST_MM - 5) / len(cells), top - 5 - (len(lines) + 1 + row) * step
        for column, cell in enumerate(cells, 1):
            size = step / _LINE_MM * 2.3
            text = shorten(cell, width - 1, size)
            sheet.write(text, x + 1.5 + column * width, y, RIGHT, size=size)
        sheet.line(GUIDE, (x + 2.5, y - step / 2), (x + _LIST_MM - 2.5, y - step / 2))
    remarks = (
        tr("Lengths and levels are in metres, and pipe sizes in millimetres."),
        tr("What has no figure is only indicated, and is for the structural design."),
    )
    for row, remark in enumerate(remarks):
        sheet.write(remark, MARGIN_MM + 3, foot - 7 - 5 * row, size=2.3, colour=GREY)
    return sheet
