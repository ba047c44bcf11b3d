"""Paper sizes, and the frame of a sheet with its title block."""

import re
from dataclasses import dataclass
from datetime import date
from enum import Enum
from typing import Any

from ..core.api import N_, Criteria, criterion, tr
from ..core.i18n import with_decimal_mark
from ..core.note.lettering import shorten
from ..core.note.palette import GREY
from .shapes import FRAME, RULE, Drawing

MARGIN_MM = 10.0
FOOT_MM = 20.0
BLOCK_MM = 150.0
# What is on these layers tells of the issue or of the other sheets, and not of the works.
INDEX_LAYER, DATE_LAYER, KEY_LAYER = "REVISION", "DATE", "KEY"
TITLE_LAYER = "TITLE"
CRS_LAYER = "CRS"  # Only the QGIS edge knows the system's name, and adds it to this text.


class Paper(Enum):
    A4 = "A4"
    A3 = "A3"
    A2 = "A2"
    A1 = "A1"
    A0 = "A0"

    @property
    def size_mm(self) -> tuple[float, float]:
        """Gives the width and the height, in landscape."""
        sides = (1189.0, 841.0, 594.0, 420.0, 297.0, 210.0)
        number = int(self.value[1])
        return sides[number], sides[number + 1]


def paper_criterion(default: Paper) -> Any:
    return criterion(default, N_("Paper"), advanced=False, options={p: p.value for p in Paper})


@dataclass(frozen=True)
class SheetCriteria(Criteria):
    paper: Paper = paper_criterion(Paper.A3)
    project_name: str = criterion("", N_("Project, for the title block"), advanced=False)
    sheet_title: str = criterion("", N_("Title of the sheets"))
    drawn_by: str = criterion("", N_("Drawn by"))
    sheet_date: str = criterion("", N_("Date on the sheets (empty: today)"))
    revision: str = criterion("", N_("Revision index, for the title block"))


def draw_frame(criteria: SheetCriteria, title: str, scale: str, number: int, count: int) -> Drawing:
    """The foot is free to the left of the block, for a legend."""
    width, height = criteria.paper.size_mm
    sheet = Drawing(width, height)
    right, foot = width - MARGIN_MM, MARGIN_MM + FOOT_MM
    sheet.box(FRAME, MARGIN_MM, MARGIN_MM, right, height - MARGIN_MM)
    sheet.line(FRAME, (MARGIN_MM, foot), (right, foot))
    upper = [
        (84, tr("Project"), criteria.project_name, "TEXT"),
        (42, tr("Drawn by"), criteria.drawn_by, "TEXT"),
        (24, tr("Date"), criteria.sheet_date or date.today().isoformat(), DATE_LAYER),
    ]
    lower = [
        (72, tr("Drawing"), criteria.sheet_title or title, TITLE_LAYER),
        (42, tr("Scale on {paper}").format(paper=criteria.paper.value), scale, "TEXT"),
        (22, tr("Sheet"), f"{number} / {count}", KEY_LAYER),
        (14, tr("Revision"), criteria.revision or "–", INDEX_LAYER),
    ]
    for row, cells in enumerate((lower, upper)):
        x = right - BLOCK_MM
        for room, caption, value, layer in cells:
            sheet.place(_cell(room, caption, value, layer), x, MARGIN_MM + row * FOOT_MM / 2)
            x += room
    return sheet


def coordinates(xy: Any, decimals: int) -> list[str]:
    return [with_decimal_mark(f"{axis} {at:.{decimals}f}") for axis, at in zip("XY", xy)]


def _cell(width: float, caption: str, value: str, layer: str) -> Drawing:
    cell = Drawing()
    cell.box(RULE, 0, 0, width, FOOT_MM / 2)
    cell.write(caption, 1.2, 8.1, size=2.1, colour=GREY)
    size = 3.4 if shorten(value, width - 2.4, 3.4, True) == value else 2.5
    cell.write(shorten(value, width - 2.4, size, True), 1.2, 3.6, size=size, bold=True, layer=layer)
    return cell


def natural_order(name: str) -> list[Any]:
    """Sorts N2 before N10."""
    return [int(part) if odd % 2 else part for odd, part in enumerate(re.split(r"(\d{1,9})", name))]
