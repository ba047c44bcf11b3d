"""Lays a note out on A4 pages, as marks in millimetres from the top left corner."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Union

from ....aep_plugin.core.api import Progress, tr
from ....aep_plugin.core.note.blocks import (
    TEXT_WIDTH_MM,
    Bullets,
    Formula,
    Heading,
    Paragraph,
    Picture,
    TitlePage,
)
from ....aep_plugin.core.note.palette import INK, RED
from . import fonts
from .fonts import NAVY, RULE, TINT, Type
from .typeset import PADDING_MM, SHORT_TABLE_ROWS, Fitted, Typeset

PAGE_MM = (210.0, 297.0)
LEFT, TOP, BOTTOM = 20.0, 22.0, 275.0
_INDENT_MM = 6.0
_GAP_MM = 2.5
_CHAPTER_ROOM_MM = 70.0  # With less left on the page, a chapter starts on the next.
_LEAST_SCALE = 0.8  # A picture may shrink so far to end a page.
_SCRIPT_RISE = {"": 0.0, "^": 0.38, "_": -0.2}


class PageText(NamedTuple):
    x: float
    baseline: float
    text: str
    kind: Type


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    fill: str | bytes  # This is a colour or a PNG image.


Mark = Union[PageText, Box]


@dataclass
class Strip:
    """No page break may cut a strip. Its marks are placed from its own top."""

    height: float
    marks: list[Mark]
    space_before: float = 0.0
    with_next: bool = False
    repeated: Sequence[Strip] = ()  # These are put before it if it starts a page.
    heading: Heading | None = None
    floats: bool = False  # If it does not fit, it waits for the next page and the text goes on.

    @property
    def room(self) -> float:
        return self.space_before + self.height

    @property
    def is_chapter(self) -> bool:
        return self.heading is not None and self.heading.level == 1

    @property
    def turns_page(self) -> bool:
        return self.heading is not None and self.heading.on_new_page


def lay_out(cover: TitlePage, blocks: Sequence[Typeset], progress: Progress) -> list[list[Mark]]:
    strips = []
    for block in blocks:
        progress.step()
        strips += _strips(block)
    body, headings = _paginate(strips)
    ahead = 1 + len(_paginate(_contents(headings, 0))[0])
    pages = [_title_page(cover), *_paginate(_contents(headings, ahead))[0], *body]
    for number, page in enumerate(pages[1:], 2):
        page += _footer(cover.title, f"{number} / {len(pages)}")
    return pages


def _paginate(strips: list[Strip]) -> tuple[list[list[Mark]], list[tuple[Heading, int]]]:
    """Gives the pages, and each heading with the number of its page."""
    needed = [strip.room for strip in strips]
    for index in reversed(range(len(strips) - 1)):
        needed[index] += needed[index + 1] if strips[index].with_next else 0
    pages: list[list[Mark]] = []
    waiting: list[Strip] = []
    headings, y, is_tied, is_due = [], BOTTOM, False, False

    def place(*together: Strip, room: float = 0) -> None:
        nonlocal y
        if together[0].turns_page or y + max(room, together[0].room) > BOTTOM:
            pages.append([])
            y = TOP - together[0].space_before
        for strip in together:
            y += strip.space_before
            pages[-1] += [_lowered(mark, y) for mark in strip.marks]
            y += strip.height

    for strip, room in zip(strips, needed):
        room = strip.room if is_tied else max(room, _CHAPTER_ROOM_MM * strip.is_chapter)
        if strip.floats and not (is_tied or waiting):
            strip = _shrunk(strip, BOTTOM - y)
            room = strip.room
        is_full = y + room > BOTTOM
        if strip.floats and not is_tied and (waiting or is_full):
            waiting.append(strip)
            continue
        # A table that runs on to the next page is finished before a picture comes.
        is_due = (is_due or is_full or strip.is_chapter) and bool(waiting)
        if is_due and not (is_tied or strip.repeated):
            while waiting:
                place(waiting.pop(0))
        repeated = strip.repeated if is_full else ()
        place(*repeated, strip, room=room + sum(each.room for each in repeated))
        is_tied = strip.with_next
        if strip.heading:
            headings.append((strip.heading, len(pages)))
    for strip in waiting:
        place(strip)
    return pages, headings


def _shrunk(picture: Strip, room: float) -> Strip:
    """Gives a picture as it is if it fits, or if it would have to shrink too much."""
    *caption, image = picture.marks
    excess = picture.room - room + 0.01
    if not (isinstance(image, Box) and 0 < excess < (1 - _LEAST_SCALE) * image.height):
        return picture
    width = image.width * (1 - excess / image.height)
    x = LEFT + (TEXT_WIDTH_MM - width) / 2
    small = Box(x, 0, width, image.height - excess, image.fill)
    marks = [*(_lowered(mark, -excess) for mark in caption), small]
    return replace(picture, height=picture.height - excess, marks=marks)


def _lowered(mark: Mark, by: float) -> Mark:
    if isinstance(mark, PageText):
        return mark._replace(baseline=mark.baseline + by)
    return mark._replace(y=mark.y + by)


def _strips(block: Typeset) -> list[Strip]:
    if isinstance(block, Heading):
        return [_heading(block)]
    if isinstance(block, Paragraph):
        return _paragraph(block.text, fonts.ALARM if block.alarm else fonts.BODY)
    if isinstance(block, Bullets):
        kind = fonts.ALARM if block.alarm else fonts.BODY
        return [strip for item in block.items for strip in _bullet(item, kind)]
    if isinstance(block, Formula):
        return _formula(block)
    return _picture(block) if isinstance(block, Picture) else _table(block)


def _lines(text: str, kind: Type, x: float, room: float, top: float = 0, align: float = 0) -> Strip:
    """`align` is 0 for the left, 0.5 for the middle and 1 for the right."""
    lines = kind.wrap(text, room)
    marks: list[Mark] = []
    for number, line in enumerate(lines):
        shift = align and align * (room - kind.width(line))
        marks.append(PageText(x + shift, top + (number + 0.75) * kind.line_mm, line, kind))
    return Strip(top + len(lines) * kind.line_mm, marks)


def _paragraph(text: str, kind: Type, indent: float = 0, gap: float = _GAP_MM) -> list[Strip]:
    strips = [
        Strip(kind.line_mm, [PageText(LEFT + indent, 0.75 * kind.line_mm, line, kind)])
        for line in kind.wrap(text, TEXT_WIDTH_MM - indent)
    ]
    strips[0].space_before, strips[0].with_next = gap, len(strips) > 1
    return strips


def _bullet(text: str, kind: Type) -> list[Strip]:
    strips = _paragraph(text, kind, _INDENT_MM, gap=1.2)
    strips[0].marks.append(PageText(LEFT + 2, 0.75 * kind.line_mm, "•", kind))
    return strips


def _heading(heading: Heading) -> Strip:
    strip = _lines(heading.text, fonts.HEADINGS[heading.level], LEFT, TEXT_WIDTH_MM)
    if heading.level == 1:
        strip.marks.append(Box(LEFT, strip.height + 1, TEXT_WIDTH_MM, 0.5, NAVY))
        strip.height += 3
    return replace(
        strip, space_before=12 if heading.level == 1 else 5, with_next=True, heading=heading
    )


def _formula(formula: Formula) -> list[Strip]:
    def marks(size: float) -> tuple[list[Mark], float]:
        found: list[Mark] = []
        x = 0.0
        for script, text in formula.parts():
            kind = Type(size * (0.7 if script else 1))
            baseline = 5.6 - _SCRIPT_RISE[script] * size * fonts.MM_PER_PT
            found.append(PageText(LEFT + _INDENT_MM + x, baseline, text, kind))
            x += kind.width(text)
        return found, x

    size, room = fonts.EQUATION.size, TEXT_WIDTH_MM - 2 * _INDENT_MM
    size *= 0.85 if formula.is_worked else 1
    size *= min(1, room / max(marks(size)[1], 1))
    if formula.is_worked:
        return _worked(*marks(size), formula.legend)
    panel = [Box(LEFT, 0, TEXT_WIDTH_MM, 8.6, TINT), Box(LEFT, 0, 0.7, 8.6, NAVY)]
    legend = _paragraph(formula.legend, fonts.SMALL, _INDENT_MM, gap=1) if formula.legend else []
    return [Strip(8.6, [*panel, *marks(size)[0]], _GAP_MM, bool(legend)), *legend]


def _worked(line: list[Mark], width: float, case: str) -> list[Strip]:
    """The case is named beside the line if there is room, and else under it."""
    strip = Strip(5.8, [Box(LEFT, 0, 0.7, 5.8, RULE), *(_lowered(m, -1.6) for m in line)], 0.8)
    x = TEXT_WIDTH_MM - fonts.SMALL.width(case)
    if x > _INDENT_MM + width + 4:
        strip.marks += [PageText(LEFT + x, 4, case, fonts.SMALL)] * bool(case)
        return [strip]
    return [replace(strip, with_next=True), *_paragraph(case, fonts.SMALL, _INDENT_MM, gap=0.3)]


def _picture(picture: Picture) -> list[Strip]:
    width, height = picture.size_mm
    strip = _lines(picture.caption, fonts.CAPTION, LEFT, TEXT_WIDTH_MM, height + 1, align=0.5)
    strip.marks.append(Box(LEFT + (TEXT_WIDTH_MM - width) / 2, 0, width, height, picture.png))
    return [replace(strip, space_before=4, height=strip.height + 1, floats=True)]


def _table(table: Fitted) -> list[Strip]:
    kinds = {
        (alarm, strong): Type(table.size_pt, strong, RED if alarm else INK)
        for alarm in (False, True)
        for strong in (False, True)
    }
    caption = _table_caption(table.caption)
    continued = _table_caption(tr("{table} (continued)").format(table=table.caption))
    white = Type(table.size_pt, True, "#ffffff")
    header = _row(table, table.header, [white] * len(table.header), NAVY)
    header.with_next = True
    rows = [
        _row(table, row.cells, [kinds[row.alarm, b] for b in row.strong], TINT * (number % 2))
        for number, row in enumerate(table.rows)
    ]
    for number, row in enumerate(rows):
        row.repeated = (continued, header)
        # A short table stays whole, and a long one leaves no row or two alone on a page.
        at_an_end = len(rows) <= SHORT_TABLE_ROWS or number < 2 or number >= len(rows) - 3
        row.with_next = at_an_end and row is not rows[-1]
    rows[-1].marks.append(Box(LEFT, rows[-1].height, TEXT_WIDTH_MM, 0.2, RULE))
    rows[-1].height += 1
    return [caption, header, *rows]


def _table_caption(text: str) -> Strip:
    strip = _lines(text, fonts.CAPTION, LEFT, TEXT_WIDTH_MM)
    return replace(strip, height=strip.height + 1, space_before=4, with_next=True)


def _row(table: Fitted, texts: list[str], kinds: list[Type], fill: str) -> Strip:
    x, cells = LEFT, []
    for text, kind, width, to_right in zip(texts, kinds, table.widths_mm, table.to_right):
        cells.append(_lines(text, kind, x + PADDING_MM, width - 2 * PADDING_MM, 0.35, to_right))
        x += width
    height = max(cell.height for cell in cells) + 0.25
    behind: list[Mark] = [Box(LEFT, 0, TEXT_WIDTH_MM, height, fill)] if fill else []
    return Strip(height, behind + [mark for cell in cells for mark in cell.marks])


def _contents(headings: list[tuple[Heading, int]], pages_ahead: int) -> list[Strip]:
    strips = [_heading(Heading(tr("Contents"), 1))]
    for heading, page in headings:
        is_chapter = heading.level == 1
        kind, indent = (fonts.STRONG, 0.0) if is_chapter else (fonts.BODY, _INDENT_MM)
        strip = _lines(heading.text, kind, LEFT + indent, TEXT_WIDTH_MM - indent - 12)
        top = strip.height - kind.line_mm
        strip.marks += _lines(str(page + pages_ahead), kind, LEFT, TEXT_WIDTH_MM, top, 1).marks
        if is_chapter:
            strip.marks.append(Box(LEFT, strip.height, TEXT_WIDTH_MM, 0.15, RULE))
        strips.append(replace(strip, space_before=3 if is_chapter else 0.4, with_next=is_chapter))
    return strips


def _title_page(cover: TitlePage) -> list[Mark]:
    title = _lines(cover.title, fonts.TITLE, LEFT, TEXT_WIDTH_MM, top=85)
    subtitle = _lines(cover.subtitle, fonts.SUBTITLE, LEFT, TEXT_WIDTH_MM, title.height + 8)
    marks = [Box(0, 0, PAGE_MM[0], 14, NAVY), Box(LEFT, title.height + 3, 40, 1.2, NAVY)]
    page: list[Mark] = [*marks, *title.marks, *subtitle.marks]
    y = BOTTOM - 10 * len(cover.details) - 10
    for label, text in cover.details:
        value = _lines(text, fonts.BODY, LEFT + 40, TEXT_WIDTH_MM - 40, y + 2.5)
        page += [Box(LEFT, y, TEXT_WIDTH_MM, 0.2, RULE), *value.marks]
        page += _lines(label, fonts.STRONG, LEFT, 38, y + 2.5).marks
        y = value.height + 3
    return [*page, Box(LEFT, y, TEXT_WIDTH_MM, 0.2, RULE)]


def _footer(title: str, number: str) -> list[Mark]:
    top = BOTTOM + 7
    return [
        Box(LEFT, top, TEXT_WIDTH_MM, 0.2, RULE),
        _lines(title, fonts.SMALL, LEFT, TEXT_WIDTH_MM - 25, top + 1).marks[0],
        *_lines(number, fonts.SMALL, LEFT, TEXT_WIDTH_MM, top + 1, align=1).marks,
    ]
