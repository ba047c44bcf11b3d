"""Reads delimited text and finds header rows, however they were saved."""

import codecs
import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any, Callable

from .i18n import N_
from .problems import InputError

_DELIMITERS = ";\t,|"
_HEADER_WITHIN = 50

Grid = Mapping[int, Sequence[Any]]  # The key is the number of the line.
Known = Callable[[str], bool]  # It tells whether a header names a field that is wanted.


@dataclass(frozen=True)
class Sheet:
    header: list[str]
    rows: list[list[Any]]
    line_numbers: list[int]
    decimal: str = ""  # The file's delimiter suggests this decimal mark.
    width: int = 0  # In delimited text, a line with more cells than this was split wrongly.
    page: str = ""  # This names the workbook's sheet, if the choice of it is in doubt.


def name_key(name: str) -> str:
    """Strips a name of its case, accents and punctuation.

    >>> name_key(" Diamètre intérieur (mm) "), name_key("Débit (m³/h)"), name_key("Pente %")
    ('diametre_interieur_mm', 'debit_m3_h', 'pente_pct')
    """
    letters = unicodedata.normalize("NFKD", name.replace("%", " pct ").lower())
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return "_".join(re.findall(r"[^\W_]+", bare))


def decode(data: bytes) -> str:
    """Decodes UTF-8, UTF-16 or Windows-1252, and drops any byte-order mark or padding."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = data.decode("utf-16", errors="replace")
    else:
        try:
            text = data.decode("utf-8")
        except UnicodeDecodeError:
            text = data.decode("cp1252", errors="replace")
    return text.replace("\ufeff", "").replace("\0", "").rstrip("\x1a")


def read_delimited(data: bytes, known: Known, table: str) -> Sheet:
    """Splits a text at the delimiter that brings out most of the `known` column names."""
    text = decode(data)

    def split(delimiter: str) -> list[list[Any]]:
        source = io.StringIO(text, newline=None)
        try:
            return list(csv.reader(source, delimiter=delimiter, skipinitialspace=True))
        except csv.Error as error:
            message = N_("the file is not a readable table ({reason}). Save it again as CSV.")
            raise InputError("bad_table", message, table, reason=error) from None

    def merit(delimiter: str) -> tuple[int, int]:
        rows = candidates[delimiter][:200]
        widths = Counter(len(row) for row in rows if len(row) > 1)
        best = max((_known_count(row, known) for row in rows[:_HEADER_WITHIN]), default=0)
        return best, max(widths.values(), default=0)

    candidates = {mark: split(mark) for mark in _DELIMITERS if mark in text} or {";": split(";")}
    delimiter = max(candidates, key=merit)
    sheet = find_header(dict(enumerate(candidates[delimiter], 1)), known, table)
    return replace(sheet, decimal="," if delimiter == ";" else "", width=len(sheet.header))


def header_merit(grid: Grid, known: Known) -> int:
    """Gives the most known names that any of the first lines has."""
    rows = islice(grid.values(), _HEADER_WITHIN)
    return max((_known_count(row, known) for row in rows), default=0)


def find_header(grid: Grid, known: Known, table: str) -> Sheet:
    """Skips titles above the header, and blank rows, comments and repeated headers below it."""
    lines = [(number, _trimmed(row)) for number, row in grid.items()]
    lines = [(number, row) for number, row in lines if row]
    if not lines:
        raise InputError("empty_table", N_("the table is empty. Fill it, or leave it out."), table)
    top = max(
        range(min(len(lines), _HEADER_WITHIN)),
        key=lambda i: (_known_count(lines[i][1], known), _filled(lines[i][1]) > 1),
    )
    names = lines[top][1]
    width = max(len(names), len(grid[lines[top][0]]))
    body = [
        (number, row)
        for number, row in lines[top + 1 :]
        if row != names and not (_filled(row) == 1 and str(row[0]).startswith("# "))
    ]
    header = ["" if name is None else str(name) for name in names] + [""] * (width - len(names))
    rows = [row + [None] * (width - len(row)) for _, row in body]
    return Sheet(header, rows, [number for number, _ in body])


def _trimmed(row: Sequence[Any]) -> list[Any]:
    cells = [(c.replace("\xa0", " ").strip() or None) if isinstance(c, str) else c for c in row]
    while cells and cells[-1] is None:
        cells.pop()
    return cells


def _filled(row: Sequence[Any]) -> int:
    return sum(cell is not None for cell in row)


def _known_count(row: Sequence[Any], known: Known) -> int:
    return len({name_key(cell) for cell in row if isinstance(cell, str) and known(cell)})
