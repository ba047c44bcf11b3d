"""Reads a table from its CSV file or workbook, since QGIS assumes a tidy first row."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, Callable

from .field import Field
from .headers import Fit, Reading, reading
from .i18n import N_
from .limits import MAX_TABLE_BYTES
from .numbers import is_unit_or_blank, looks_like_number
from .problems import InputError
from .progress import Progress
from .source import NamedColumn, Origin, TableSource
from .table import Table
from .text import Known, Sheet, find_header, header_merit, name_key, read_delimited
from .workbooks import Page, read_workbook

_FOOTNOTE = re.compile(r"\*|\(\*+\)|(n\.?b\.?|nota|notes?|remarques?) ?:", re.IGNORECASE)
_STRAY_AFTER_LINES = 5
# It is given the file, the test of a known header, and the input's name.
SheetReader = Callable[[Path, Known, str], Sheet]


def read_text_sheet(path: Path, known: Known, name: str) -> Sheet:
    return read_delimited(path.read_bytes(), known, name)


def read_workbook_sheet(chosen: str, path: Path, known: Known, name: str) -> Sheet:
    """Reads the `chosen` sheet, unless it is a mere cover. Otherwise it reads the likeliest."""
    with path.open("rb") as file:
        pages = read_workbook(file, name) or [Page("", {})]
    merit = {page.name: header_merit(page.grid, known) for page in pages}
    best = max(pages, key=lambda page: (merit[page.name] > 0, not page.is_hidden, merit[page.name]))
    if chosen in merit and merit[chosen] >= min(merit[best.name], 2):
        return find_header(next(page.grid for page in pages if page.name == chosen), known, name)
    rivals = sum(count >= min(merit[best.name], 2) for count in merit.values())
    in_doubt = rivals > 1 or chosen in merit
    return replace(find_header(best.grid, known, name), page=best.name if in_doubt else "")


def read_sheet(
    name: str,
    label: str,
    path: Path,
    wanted: Sequence[Field],
    progress: Progress,
    read: SheetReader = read_text_sheet,
) -> Table:
    """Reads a table, whose header is the row that names most of the `wanted` fields."""
    progress.locators[name] = lambda rows: label
    if path.stat().st_size > MAX_TABLE_BYTES:
        text = N_("the file is larger than the limit of {limit} MB. Keep only the table in it.")
        raise InputError("table_too_large", text, name, limit=MAX_TABLE_BYTES // 10**6)

    @cache
    def known(header: str) -> bool:
        return any(reading(field, header) for field in wanted)

    sheet = read(path, known, name)
    if sheet.page:
        text = N_('the sheet "{sheet}" is read. For another, add it to QGIS and choose that layer.')
        progress.warn("sheet_chosen", text, name, sheet=sheet.page)
    sheet = _without_remarks(_without_units(sheet, wanted), known, label, progress)
    keys = Counter(map(name_key, sheet.header))
    titles: list[str] = []
    for number, title in enumerate(sheet.header, 1):
        if keys[name_key(title)] > 1 and known(title):
            text = N_("two columns are named {column}. Rename or delete one.")
            raise InputError("repeated_column", text, name, column=title)
        titles.append(title if title and title not in titles else f"column{number}")
    for number, row in zip(sheet.line_numbers, sheet.rows):
        if 0 < sheet.width < len(row):
            text = N_(
                "line {line} has more cells than the header has names. Name every column, and "
                "put quotes round a cell that holds the separator."
            )
            raise InputError("ragged_table", text, name, line=number)
    named = [NamedColumn(title, [row[i] for row in sheet.rows]) for i, title in enumerate(titles)]
    origin = Origin(label, sheet.line_numbers, in_lines=True)
    source = TableSource(name, [origin], progress, wanted, decimal=sheet.decimal)
    return Table(named=named, source=source)


def _without_units(sheet: Sheet, wanted: Sequence[Field]) -> Sheet:
    """Drops a row of units under the header. Another unit is left to be refused."""
    header, verdicts = list(sheet.header), []
    for place, (title, cell) in enumerate(zip(header, sheet.rows[0] if sheet.rows else ())):
        joined = f"{title} ({str(cell).strip('()[]')})"
        if how := _best_reading(title, wanted):
            verdicts.append(is_unit_or_blank(cell, how.unit))
        elif isinstance(cell, str) and (how := _best_reading(joined, wanted)) and how.unit:
            header[place] = joined
            verdicts.append(True)
    if not (verdicts and all(verdicts)) or any(map(looks_like_number, sheet.rows[0])):
        return sheet
    return replace(sheet, header=header, rows=sheet.rows[1:], line_numbers=sheet.line_numbers[1:])


def _best_reading(header: str, wanted: Sequence[Field]) -> Reading | None:
    found = (how for field in wanted if (how := reading(field, header)))
    return min((how for how in found if how.fit < Fit.NO_UNIT), default=None)


def _without_remarks(sheet: Sheet, known: Known, label: str, progress: Progress) -> Sheet:
    """Drops subheadings, footnotes and stray cells, and says which lines they were on."""
    ours = {place for place, title in enumerate(sheet.header) if known(title)}
    filled = [{p: cell for p, cell in enumerate(row) if cell is not None} for row in sheet.rows]
    full = [cells for cells in filled if len(ours & cells.keys()) > 1]
    if len(ours) == 1:
        full = [c for c in filled if any(looks_like_number(c.get(place)) for place in ours)]
    # A column that is filled only on lines of its own names the group of lines below.
    of_groups = ours - {place for cells in full for place in cells}
    kept, dropped, last = [], [], None
    for row, (number, cells) in enumerate(zip(sheet.line_numbers, filled)):
        is_far = last is not None and number - last > _STRAY_AFTER_LINES
        if full and _is_remark(cells, ours, of_groups, is_far):
            dropped.append(row)
        else:
            kept.append(row)
            last = number
    if not dropped:
        return sheet
    place = Origin(label, (), in_lines=True).place([sheet.line_numbers[row] for row in dropped])
    text = N_(
        '{place}: left out as a heading or a note ("{text}"). If it is data, complete the line.'
    )
    first = " ".join(map(str, filled[dropped[0]].values()))[:60]
    progress.warn("remark_line", text, place=place, text=first)
    rows, numbers = [sheet.rows[r] for r in kept], [sheet.line_numbers[r] for r in kept]
    return replace(sheet, rows=rows, line_numbers=numbers)


def _is_remark(cells: dict[int, Any], ours: set[int], of_groups: set[int], is_far: bool) -> bool:
    first = next(iter(cells.values()))
    if len(cells) == 1 and (is_far or not ours & cells.keys()):
        return True
    numbers = [p for p, cell in cells.items() if looks_like_number(cell) and (p or p in ours)]
    if _FOOTNOTE.match(str(first)) and not numbers:
        return True
    read = ours & cells.keys()
    return len(read) <= 1 and not read & of_groups and (not numbers or _is_class(cells))


def _is_class(cells: dict[int, Any]) -> bool:
    """Tells whether a line only says "PN 16", as over a part of a catalogue."""
    return len(cells) == 1 and name_key(str(*cells.values())).startswith(("pn", "pe"))
