"""Lays the details of the nodes out on sheets, followed by the tables that add them up."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..core.api import Progress, tr
from ..core.note.lettering import LINE_MM, TEXT_MM, shorten, text_width
from ..core.note.palette import GREY
from .node_book import NodeBook, NodeDetail
from .node_sketch import SKETCH_MM, draw_node
from .paper import CRS_LAYER, FOOT_MM, MARGIN_MM, SheetCriteria, draw_frame
from .shapes import LEFT, RIGHT, RULE, Drawing

_PANEL_MM = 132.0  # No panel is narrower. Each holds a node, or a part of a table.
_ROW_MM = 3.4
_PAD_MM = 2.0


class _TableHead(NamedTuple):
    title: str
    share: float
    align: float = LEFT


def node_sheets(
    book: NodeBook, criteria: SheetCriteria, progress: Progress
) -> tuple[list[Drawing], int]:
    """Gives the sheets, and the number of nodes on them."""
    paper_width, paper_height = criteria.paper.size_mm
    room_mm, height = paper_width - 2 * MARGIN_MM, paper_height - 2 * MARGIN_MM - FOOT_MM
    across = int(room_mm // _PANEL_MM)
    width, least_mm = room_mm / across, height / (height // (SKETCH_MM + 2 * _PAD_MM))
    panels = []
    for detail in book.details():
        progress.step()
        panels.append(_node_panel(detail, width, least_mm))
    count = len(panels)
    along = (
        _TableHead(tr("Pipe"), 0.17),
        _TableHead(tr("From node"), 0.17),
        _TableHead("m", 0.12, RIGHT),
    )
    along_rows, title = book.between_nodes(), tr("Fittings between the nodes")
    panels += _table_panels(
        title, (*along, _TableHead(tr("Fitting"), 0.54)), along_rows, width, height
    )
    numbers = ("DN", tr("At nodes"), tr("Elsewhere"), tr("Total"))
    totals = (
        _TableHead(tr("Fitting"), 0.46),
        *(_TableHead(each, 0.135, RIGHT) for each in numbers),
    )
    panels += _table_panels(tr("Totals, as in the bill"), totals, book.totals(), width, height)

    columns: list[list[Drawing]] = [[]]
    for panel in panels:
        if columns[-1] and sum(each.height for each in (*columns[-1], panel)) > height + 1e-6:
            columns.append([])
        columns[-1].append(panel)
    pages = [columns[first : first + across] for first in range(0, len(columns), across)]
    sheets = []
    for number, page in enumerate(pages, 1):
        sheet = draw_frame(criteria, tr("Node details"), tr("Not to scale"), number, len(pages))
        legend = tr("North is up. Dashed pipes exist.")
        covered = tr("The price of a hydrant, an air valve or a washout covers its tee and valve.")
        sheet.write(covered, MARGIN_MM + _PAD_MM, MARGIN_MM + 10, colour=GREY)
        sheet.write(legend, MARGIN_MM + _PAD_MM, MARGIN_MM + 15, colour=GREY)
        text = tr("Coordinates in metres")
        sheet.write(text, MARGIN_MM + _PAD_MM, MARGIN_MM + 5, colour=GREY, layer=CRS_LAYER)
        for place, column in enumerate(page):
            top = paper_height - MARGIN_MM
            for panel in column:
                sheet.place(panel, MARGIN_MM + place * width, top)
                top -= panel.height
        sheets.append(sheet)
    return sheets, count


def _node_panel(detail: NodeDetail, width: float, least_mm: float) -> Drawing:
    """A panel hangs from its origin, which is its top left corner."""
    lines = 3.5 + len(detail.arms) + len(detail.rows) + len(detail.remarks)
    lines += sum(len(included) + 1 for *_, included in detail.rows if included)
    panel = Drawing(width, max(least_mm, lines * _ROW_MM + 3 * _PAD_MM))
    panel.box(RULE, 0, -panel.height, width, 0)
    panel.place(draw_node(detail.arms, detail.parts), SKETCH_MM / 2 + 1, -panel.height / 2)
    left, right = SKETCH_MM + _PAD_MM, width - _PAD_MM
    panel.write(
        shorten(detail.name, right - left - 22, 3.6, True), left, -2 * _PAD_MM, size=3.6, bold=True
    )
    if np.isfinite(detail.ground_m):
        ground = tr("Ground {level:.2f}").format(level=detail.ground_m)
        panel.write(ground, right, -2 * _PAD_MM, RIGHT, colour=GREY)
    y = -2 * _PAD_MM - 1.5 * _ROW_MM
    for arm, text in zip(detail.arms, detail.arm_texts):
        panel.write(arm.letter, left, y, bold=True)
        panel.write(shorten(text, right - left - 5), left + 5, y)
        y -= _ROW_MM
    panel.line(RULE, (left, y + LINE_MM / 4), (right, y + LINE_MM / 4))
    for mark, count, text, included in detail.rows:
        y -= _ROW_MM
        panel.write(mark, left, y + _PAD_MM, bold=True)
        # A part is ordered by its whole name, so a long one is written smaller.
        text, room = f"{count} × {text}", right - left - 5
        size = TEXT_MM * min(1, room / text_width(text))
        panel.write(text, left + 5, y + _PAD_MM, size=size, layer="PARTS")
        for line in (tr("Its price includes:"), *included) if included else ():
            y -= _ROW_MM
            panel.write(shorten(line, right - left - 10), left + 10, y + _PAD_MM, layer="INCLUDED")
    for row, text in enumerate(detail.remarks, 1):
        panel.write(shorten(text, right - left), left, y - row * _ROW_MM)
    return panel


def _table_panels(
    title: str,
    headings: Sequence[_TableHead],
    rows: Sequence[Sequence[str]],
    width: float,
    most_mm: float,
) -> Iterator[Drawing]:
    most_rows = int(most_mm // _ROW_MM) - 4
    edges = _PAD_MM + (width - _PAD_MM) * np.cumsum([0, *(each.share for each in headings)])
    for first in range(0, len(rows), most_rows):
        part = [[each.title for each in headings], *rows[first : first + most_rows]]
        panel = Drawing(width, (len(part) + 3) * _ROW_MM)
        panel.box(RULE, 0, -panel.height, width, 0)
        panel.write(title, _PAD_MM, -2 * _PAD_MM, size=3.6, bold=True)
        for number, cells in enumerate(part):
            for heading, cell, left, right in zip(headings, cells, edges, edges[1:] - _PAD_MM):
                x, y = left + heading.align * (right - left), -(number + 2.7) * _ROW_MM
                text = shorten(cell, right - left, bold=number == 0)
                panel.write(text, x, y, heading.align, bold=number == 0, layer="TABLES")
        yield panel
