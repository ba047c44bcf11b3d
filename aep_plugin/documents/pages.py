"""Packs the panels of long profiles on pages, under their headings, and lists where they are."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ..core.api import Progress, tr
from ..core.note.lettering import shorten
from ..core.note.palette import GREY
from .panels import Panels
from .shapes import RIGHT, Drawing

GAP_MM = 4.0
HEADING_MM = 9.0
NARROWEST_MM = 100.0
_HEADING_SIZE = 3.2
_PAGES_KEPT_OPEN = 30
_MOST_PAGES_UNLISTED = 10
_INDEX_COLUMN_MM, _INDEX_ROW_MM = 85.0, 4.0


@dataclass
class _Profile:
    name: str
    scales: list[str]
    pages: list[int] = field(default_factory=list)  # Each part is on this page, counted from 1.


class _Panel(NamedTuple):
    drawing: Drawing
    profile: _Profile
    part: int  # Parts are counted from 0.

    @property
    def width(self) -> float:
        return max(self.drawing.width, NARROWEST_MM)

    @property
    def height(self) -> float:
        return self.drawing.height + HEADING_MM


_Row = list[_Panel]


class Pages:
    def __init__(self, width: float, height: float) -> None:
        self._width, self._height = width, height
        self._pages: list[list[_Row]] = []
        self._profiles: list[_Profile] = []

    def __len__(self) -> int:
        return len(self._pages)

    @property
    def scales(self) -> str:
        """Words the scales for the title block."""
        used = {each for profile in self._profiles for each in profile.scales}
        return used.pop() if len(used) == 1 else tr("See headings")

    def add(self, name: str, panels: Panels) -> None:
        """The parts of a long profile follow one another. A short one may fill an earlier gap."""
        profile = _Profile(name, panels.scales)
        self._profiles.append(profile)
        for part, drawing in enumerate(panels.drawings):
            panel = _Panel(drawing, profile, part)
            is_short = len(panels.drawings) == 1
            first = max(len(self) - (_PAGES_KEPT_OPEN if is_short else 1), 0)
            for page in range(first, len(self)):
                if self._fit(panel, self._pages[page]):
                    break
            else:
                page = len(self)
                self._pages.append([[panel]])
            profile.pages.append(page + 1)

    def _fit(self, panel: _Panel, rows: list[_Row]) -> bool:
        """Puts the panel in the last row or under it, if there is room."""
        heights = [_height(row) + GAP_MM for row in rows]
        beside = sum(each.width + GAP_MM for each in rows[-1]) + panel.width <= self._width
        if beside and sum(heights[:-1]) + panel.height <= self._height:
            rows[-1].append(panel)
        elif sum(heights) + panel.height <= self._height:
            rows.append([panel])
        else:
            return False
        return True

    def draw(self, progress: Progress) -> Iterator[Drawing]:
        """Empties the pages into drawings. A large set ends with its index."""
        listed = len(self) > _MOST_PAGES_UNLISTED and len(self._profiles) > 1
        while self._pages:
            progress.step()
            yield self._page(self._pages.pop(0))
        if listed:
            yield from self._index()

    def _page(self, rows: list[_Row]) -> Drawing:
        page = Drawing()
        spare = self._height + GAP_MM - sum(_height(row) + GAP_MM for row in rows)
        y = self._height + GAP_MM
        for row in rows:
            x, y = 0.0, y - GAP_MM - _height(row) - spare / (len(rows) + 1)
            for panel in row:
                page.place(panel.drawing, x, y)
                page.place(_heading(panel), x, y + panel.drawing.height)
                x += panel.width + GAP_MM
        return page

    def _index(self) -> Iterator[Drawing]:
        rows = int((self._height - HEADING_MM) // _INDEX_ROW_MM)
        per_page = rows * int(self._width // _INDEX_COLUMN_MM)
        for first in range(0, len(self._profiles), per_page):
            page = Drawing()
            page.write(tr("Index of sheets"), 0, self._height - 2, size=_HEADING_SIZE, bold=True)
            for place, profile in enumerate(self._profiles[first : first + per_page]):
                x = place // rows * _INDEX_COLUMN_MM
                y = self._height - HEADING_MM - place % rows * _INDEX_ROW_MM
                ends = sorted({profile.pages[0], profile.pages[-1]})
                page.write("–".join(map(str, ends)), x + 15, y, RIGHT, bold=True)
                page.write(shorten(profile.name, _INDEX_COLUMN_MM - 21), x + 18, y)
            yield page


def _height(row: _Row) -> float:
    return max(panel.height for panel in row)


def _heading(panel: _Panel) -> Drawing:
    name, pages, part = panel.profile.name, panel.profile.pages, panel.part
    details = [panel.profile.scales[part]]
    if len(pages) > 1:
        name = f"{name} ({part + 1}/{len(pages)})"
    if part > 0 and pages[part - 1] != pages[part]:
        details.append(tr("from sheet {number}").format(number=pages[part - 1]))
    if part + 1 < len(pages) and pages[part + 1] != pages[part]:
        details.append(tr("continued on sheet {number}").format(number=pages[part + 1]))
    heading = Drawing()
    name = shorten(name, panel.width, _HEADING_SIZE, True)
    heading.write(name, 0, 7, size=_HEADING_SIZE, bold=True)
    heading.write(shorten(" · ".join(details), panel.width), 0, 3.2, colour=GREY)
    return heading
