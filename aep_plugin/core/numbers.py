"""Reads a column of numbers that were typed as text."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import Any

import numpy as np

from .arrays import Floats
from .i18n import N_
from .problems import InputError
from .progress import Progress
from .units import HEADS, MONEY, unit_of

BLANKS = frozenset(["", "-", "--", "—", "–", "null", "none", "nan", "n/a", "#n/a", "na", "n.d."])

_NUMBER = re.compile(
    r"(?P<before>[^\d.,+-]*?)\s*(?P<sign>[+-]?)\s*"
    r"(?P<digits>\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d*)?|[\d.,]*\d[.,]?)"
    r"(?P<exponent>e[+-]?\d+)?\s*(?P<after>\D*|\D*m[23]\D*)"
)
_CLOCK = re.compile(r"(\d{1,4}) ?[:h] ?([0-5]\d)(?::([0-5]\d))? ?(?:h|min|mn)?")
_MARKS = {"mm": ("dn", "de", "d", "ø", "φ", "⌀", "∅"), "bar": ("pn",)}
# A fraction from 0 to 1 has no unit, but may be typed as a percentage.
SHARE = "share"
_LONGEST = 80
_OFTEN_THOUSANDS = (MONEY, "m3", "m3/d", "kWh")
_THOUSANDS = {mark: re.compile(rf"[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ".,"}


def read_numbers(
    cells: Sequence[Any], unit: str, table: str, column: str, progress: Progress, decimal: str = ""
) -> Floats:
    """Reads a blank cell as NaN. `decimal` is the mark that the rest of the file suggests.

    Whether 1,250 is a thousand or one is settled by the column's other numbers, never guessed in
    silence.

    >>> read_numbers(["0,45", "1 250,5", "DN 200", None], "mm", "", "", Progress()).tolist()
    [0.45, 1250.5, 200.0, nan]
    """

    def refuse(row: int, text: str) -> InputError:
        return InputError("not_a_number", text, table, row, column=column, value=cells[row])

    unreadable = N_('"{value}" in {column} is not a number in that unit. Correct or empty it.')
    is_plain = set(map(type, cells)) <= {int, float, type(None)}
    numbers = np.array(cells, dtype=float) if is_plain else np.full(len(cells), np.nan)
    typed = {}
    for row, cell in enumerate(() if is_plain else cells):
        if isinstance(cell, (int, float)):
            numbers[row] = cell
        elif cell is not None and (text := _plain(str(cell))) not in BLANKS:
            if unit == "h" and (clock := _CLOCK.fullmatch(text)):
                numbers[row] = int(clock[1]) + int(clock[2]) / 60 + int(clock[3] or 0) / 3600
                continue
            match = _match(text)
            if match is None or not _is_dressing(match["before"], match["after"], unit):
                raise refuse(row, unreadable)
            typed[row] = match

    marks = {row: _decimal_mark(match["digits"]) for row, match in typed.items()}
    doubtful = [row for row, mark in marks.items() if mark is None]
    proven = {mark for mark in marks.values() if mark}
    if doubtful and not proven:
        words = {"column": column, "value": cells[doubtful[0]]}
        plain = [float(re.sub(r"\D", "", m["digits"])) for r, m in typed.items() if marks[r] == ""]
        whole = [*plain, *numbers[np.isfinite(numbers)]]
        points = [typed[row]["digits"] for row in doubtful if "." in typed[row]["digits"]]
        # Beside 850, a number such as 1.250 is either far out of scale or a thousand.
        small = [p for p in points if whole and float(p) * 30 < np.median(whole)]
        if unit == HEADS:
            text = N_('"{value}" in {column} is a count, so its mark is read as parting thousands.')
            progress.warn("thousands_mark", text, table, doubtful, **words)
            marks.update({row: "," if "." in typed[row]["digits"] else "." for row in doubtful})
            doubtful = []
        elif any(digits.endswith("0") for digits in small):
            proven = {","}
        elif small or (points and unit in _OFTEN_THOUSANDS):
            text = N_('the point of "{value}" in {column} is read as a decimal mark. Check it.')
            if decimal != ",":
                progress.warn("decimal_point", text, table, doubtful, **words)
    shown = proven or set(decimal)
    commas = [row for row in doubtful if "," in typed[row]["digits"]]
    if not shown and commas and len(commas) == len(typed):
        text = N_('the comma of "{value}" in {column} is read as a decimal mark. Check that it is.')
        progress.warn("decimal_comma", text, table, commas, column=column, value=cells[commas[0]])
        shown = {","}
    grouped = any("." in m["digits"] and marks[row] == "," for row, m in typed.items())
    for row in doubtful:
        # Beside decimal commas, 1.250 is a thousand only if points group digits elsewhere too.
        clear = len(shown) == 1 if row in commas else "," not in shown or grouped
        if not clear:
            raise refuse(
                row,
                N_(
                    '"{value}" in {column} may have a decimal mark or a thousands separator. Write '
                    "the column with no thousands separator and with one kind of decimal mark."
                ),
            )
        marks[row] = "," if shown == {","} else "."

    for row, match in typed.items():
        digits = _without_grouping(match["digits"], marks[row] or ".")
        if digits is None:
            raise refuse(row, unreadable)
        numbers[row] = float(match["sign"] + digits + (match["exponent"] or ""))
        if unit == SHARE and match["after"]:
            numbers[row] /= 100
    if np.isinf(numbers).any():
        raise refuse(int(np.isinf(numbers).argmax()), unreadable)
    return numbers


def looks_like_number(cell: Any) -> bool:
    """Tells a number, even with a mark before it or a unit after it, from words.

    >>> [looks_like_number(cell) for cell in ("DN 200", "6:30", "12 l/s", "Zone 2", "1. Écoles")]
    [True, True, True, False, False]
    """
    if not isinstance(cell, str):
        return cell is not None
    match = _match(text := _plain(cell))
    if match is None:
        return bool(_CLOCK.fullmatch(text))
    is_word = len(match["after"].partition("/")[0]) > 5
    return len(match["before"]) <= 2 and not is_word


def gives_unit(cells: Sequence[Any], unit: str) -> bool:
    """Tells whether each cell that is filled states this unit itself."""
    texts = {_plain(str(cell)) for cell in cells if cell is not None} - BLANKS
    matches = (_match(text) for text in texts)
    return bool(texts) and all(
        m and m["after"] and _is_dressing("", m["after"], unit) for m in matches
    )


def _match(text: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(text) if len(text) <= _LONGEST else None


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("\u200b", "")
    return text.strip().lstrip("'").lower()


def is_unit_or_blank(cell: Any, unit: str) -> bool:
    """Tells whether a cell holds nothing but this unit.

    >>> is_unit_or_blank("(m³/h)", "m3/h"), is_unit_or_blank("m", "mm"), is_unit_or_blank(5, "")
    (True, False, False)
    """
    word = "" if cell is None else _plain(str(cell)).strip("()[] ")
    return word in BLANKS or _is_dressing("", word, unit)


def _is_dressing(before: str, after: str, unit: str) -> bool:
    """Tells whether the words around a number leave it in the unit that we expect."""
    before, after = before.strip(" :="), after.strip()
    ours = unit_of("%" if unit == SHARE else unit)
    leads = before in _MARKS.get(unit, ()) or (ours.measure == MONEY and unit_of(before) == ours)
    return (not before or leads) and (not after or unit_of(after) == ours)


def _decimal_mark(digits: str) -> str | None:
    """Gives the decimal mark that a number proves: "" if it has none, and None if in doubt."""
    last = max(digits.rfind("."), digits.rfind(","))
    if last < 0:
        return ""
    mark = digits[last]
    if not _THOUSANDS[mark].fullmatch(digits):
        return mark
    return None if digits.count(mark) == 1 else {".": ",", ",": "."}[mark]


def _without_grouping(digits: str, mark: str) -> str | None:
    whole, _, fraction = re.sub("[ '’]", "", digits).partition(mark)
    separator = "," if mark == "." else "."
    if _THOUSANDS[separator].fullmatch(whole):
        whole = whole.replace(separator, "")
    return f"{whole}.{fraction}" if (whole + fraction).isdigit() else None
