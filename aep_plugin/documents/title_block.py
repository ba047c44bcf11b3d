"""The frame of a sheet, with its title block along the foot."""

from __future__ import annotations

from datetime import date

from ..core.i18n import tr
from ..core.note.lettering import shorten
from ..core.note.palette import GREY
from .paper import SheetCriteria
from .shapes import FRAME, RULE, Drawing

MARGIN_MM = 10.0
FOOT_MM = 20.0
BLOCK_MM = 150.0


def draw_frame(criteria: SheetCriteria, title: str, scale: str, number: int, count: int) -> Drawing:
    """The foot is free to the left of the block, for a legend."""
    width, height = criteria.paper.size_mm
    sheet = Drawing(width, height)
    right, foot = width - MARGIN_MM, MARGIN_MM + FOOT_MM
    sheet.box(FRAME, MARGIN_MM, MARGIN_MM, right, height - MARGIN_MM)
    sheet.line(FRAME, (MARGIN_MM, foot), (right, foot))
    upper = [
        (84, tr("Project"), criteria.project_name),
        (42, tr("Drawn by"), criteria.drawn_by),
        (24, tr("Date"), criteria.sheet_date or date.today().isoformat()),
    ]
    lower = [
        (84, tr("Drawing"), criteria.sheet_title or title),
        (42, tr("Scale on {paper}").format(paper=criteria.paper.value), scale),
        (24, tr("Sheet"), f"{number} / {count}"),
    ]
    for row, cells in enumerate((lower, upper)):
        x = right - BLOCK_MM
        for room, caption, value in cells:
            sheet.place(_cell(room, caption, value), x, MARGIN_MM + row * FOOT_MM / 2)
            x += room
    return sheet


def _cell(width: float, caption: str, value: str) -> Drawing:
    cell = Drawing()
    cell.box(RULE, 0, 0, width, FOOT_MM / 2)
    cell.write(caption, 1.2, 8.1, size=2.1, colour=GREY)
    size = 3.4 if shorten(value, width - 2.4, 3.4, True) == value else 2.5
    cell.write(shorten(value, width - 2.4, size, True), 1.2, 3.6, size=size, bold=True)
    return cell
