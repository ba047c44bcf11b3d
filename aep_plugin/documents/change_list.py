"""The list of changes that goes out with a revision."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from ..core.api import tr
from ..core.note.lettering import shorten, single_line
from .paper import FOOT_MM, MARGIN_MM, Paper, SheetCriteria, draw_frame, natural_order
from .revisions import CHANGE_WORDS, IssuedSheet, Register
from .shapes import Drawing

_ROW_MM, _LETTERS, _SIZE_MM = 4.4, 140, 2.8


def change_list(
    before: Register, issued: Sequence[IssuedSheet], criteria: SheetCriteria
) -> list[Drawing]:
    revision = issued[0].revision
    criteria = replace(criteria, paper=Paper.A4, revision=revision.index, sheet_date=revision.date)
    width, height = criteria.paper.size_mm
    lines = [
        (line, is_heading)
        for text, is_heading in _lines(before, issued)
        for line in textwrap.wrap(single_line(text), _LETTERS) or [""]
    ]
    most = int((height - 2 * MARGIN_MM - FOOT_MM - 6) // _ROW_MM)
    pages, sheets = [lines[first : first + most] for first in range(0, len(lines), most)], []
    for number, page in enumerate(pages, 1):
        sheet = draw_frame(criteria, tr("List of changes"), "–", number, len(pages))
        for row, (line, is_heading) in enumerate(page):
            text = shorten(line, width - 2 * MARGIN_MM - 8, _SIZE_MM, is_heading)
            y = height - MARGIN_MM - 6 - row * _ROW_MM
            sheet.write(
                text, MARGIN_MM + (3 if is_heading else 6), y, size=_SIZE_MM, bold=is_heading
            )
        sheets.append(sheet)
    return sheets


def _lines(before: Register, issued: Sequence[IssuedSheet]) -> Iterator[tuple[str, bool]]:
    """Yields each line, and whether it is a heading."""
    after, pair = Register([*before.rows, *issued]), tr("{item}: {detail}")
    yield tr("Revisions"), True
    for revision in dict.fromkeys(row.revision for row in reversed(after.rows)):
        yield " · ".join(revision), False
    for document in dict.fromkeys(row.document for row in after.rows):
        rows = [row for row in issued if row.document == document]
        in_force = sorted(
            (row.revision.index, row.sheet)
            for row in after.in_force.values()
            if row.document == document
        )
        if not (rows or in_force):
            continue
        yield from (("", False), (document, True))
        for change, words in CHANGE_WORDS.items():
            if numbers := [row.sheet for row in rows if row.change == change]:
                yield pair.format(item=tr(words), detail=_ranges(numbers)), False
        for index, group in groupby(in_force, lambda each: each[0]):
            item = tr("Sheets in force at revision {index}").format(index=index)
            yield pair.format(item=item, detail=_ranges([sheet for _, sheet in group])), False
        old, new = (_facts(each, document) for each in (before, after))
        for name in sorted({*new, *old} if old else (), key=natural_order):
            if detail := _change(old.get(name), new.get(name)):
                yield pair.format(item=name, detail=detail), False


def _change(old: str | None, new: str | None) -> str:
    if new is None:
        return tr("removed")
    now, *way = new.split("\t")
    if old is None:
        return tr("added ({now})").format(now=now)
    before, *old_way = old.split("\t")
    said = [tr("now {now} (was {before})").format(now=now, before=before)] * (now != before)
    if len(way) == len(old_way) == 3 and way[:2] != old_way[:2]:
        # The nodes cannot tell, since a head manhole has a name apart from its junction's.
        is_turned = abs((int(way[2]) - int(old_way[2])) % 360 - 180) < 45
        flows = tr("flows from {start} to {end}").format(start=way[0], end=way[1])
        said.insert(0, tr("reversed, {flows}").format(flows=flows) if is_turned else flows)
    return ", ".join(said)


def _facts(register: Register, document: str) -> dict[str, str]:
    sheets = (row for row in register.in_force.values() if row.document == document)
    return {name: said for row in sheets for name, said in row.facts.items()}


def _ranges(numbers: Sequence[int]) -> str:
    """Writes rising numbers in short.

    >>> _ranges([1, 2, 3, 7])
    '1–3, 7'
    """
    runs = ([n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
