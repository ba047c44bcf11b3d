"""Reads a table from its CSV file or workbook, since QGIS assumes a tidy first row."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

import numpy as np

from .field import Field
from .i18n import N_, tr
from .limits import MAX_TABLE_BYTES
from .numbers import is_unit_or_blank
from .problems import InputError
from .progress import Progress
from .source import NamedColumn, Origin, TableSource
from .table import Table
from .text import Sheet, name_key, read_delimited

_TOTAL = re.compile(r"((sous|sub|grand)_?)?(total|totale|totals|totaux)(_|$)|(sum|somme)$")
# It is given the file, the column names that are known, and the input's name.
SheetReader = Callable[[Path, set[str], str], Sheet]


def read_text_sheet(path: Path, known: set[str], name: str) -> Sheet:
    return read_delimited(path.read_bytes(), known, name)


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
    known = {key for field in wanted for key in (*field.keys, *(field.lookalikes or ()))}
    known |= {name_key(alias) for field in wanted for alias in (field.alias, tr(field.alias))}
    sheet = read(path, known, name)
    keys = [name_key(title) for title in sheet.header]
    titles: list[str] = []
    for number, (title, key) in enumerate(zip(sheet.header, keys), 1):
        if key in known and keys.count(key) > 1:
            text = N_("two columns are named {column}. Rename or delete one.")
            raise InputError("repeated_column", text, name, column=title)
        titles.append(title if title and title not in titles else f"column{number}")
    first = int(bool(sheet.rows) and _gives_units(sheet.rows[0], keys, wanted))
    rows = sheet.rows[first:]
    named = [NamedColumn(title, [row[i] for row in rows]) for i, title in enumerate(titles)]
    origin = Origin(label, sheet.line_numbers[first:], in_lines=True)
    source = TableSource(name, [origin], progress, wanted, decimal=sheet.decimal)
    return Table(named=named, source=source)


def _gives_units(row: list[Any], keys: list[str], wanted: Sequence[Field]) -> bool:
    """Tells whether a row only repeats the columns' units. Another unit is left to be refused."""
    units = {key: field.unit for field in wanted for key in field.keys}
    verdicts = [is_unit_or_blank(cell, units[key]) for cell, key in zip(row, keys) if key in units]
    return bool(verdicts) and all(verdicts)


def without_totals(table: Table, first: Field, second: Field) -> Table:
    """Drops the lines that only add up others. A line is named by `first`, else by `second`."""
    names = zip(table[first], table[second])
    is_total = np.array([bool(_TOTAL.match(name_key(one or other or ""))) for one, other in names])
    if not is_total.any():
        return table
    text = N_("this line is a total of the others, and is left out.")
    table.progress.warn("total_line", text, table.name, np.flatnonzero(is_total))
    return table.take(np.flatnonzero(~is_total))
