"""Turns the cells of a column into the values of a field, checking them, and back again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import numpy as np

from .arrays import Floats, Texts
from .field import Field
from .i18n import N_, tr
from .numbers import BLANKS, SHARE, gives_unit, read_numbers
from .problems import InputError
from .progress import Progress
from .text import name_key
from .words import listed

_LEAST_LIKELY_PCT = 0.1
_YES = frozenset(["1", "true", "t", "yes", "y", "oui", "o", "vrai", "x"])
_NO = frozenset(["0", "false", "f", "no", "n", "non", "faux"])


@dataclass(frozen=True)
class CellReader:
    """Reads the cells of the input `table`. Its messages call their column `column`."""

    table: str
    column: str
    progress: Progress
    decimal: str
    takes_expressions: bool
    unit: str  # The header states this unit, which `factor` turns into the field's.
    factor: float = 1.0

    def read(self, wanted: Field, cells: Sequence[Any]) -> Any:
        if wanted.kind is str:
            texts = np.array([as_text(cell) for cell in cells], dtype=object)
            return self._chosen(wanted, texts) if wanted.choices else texts
        if wanted.kind is bool:
            return self._truths(cells)
        where = self.table, self.column, self.progress, self.decimal
        unit = SHARE if not self.unit and wanted.most == 1 else self.unit
        numbers = read_numbers(cells, unit, *where) * self.factor
        if wanted.unit == "%" and wanted.is_given and not gives_unit(cells, "%"):
            self._doubt_fractions(numbers)
        return self._in_range(wanted, numbers)

    def _doubt_fractions(self, percentages: Floats) -> None:
        """A spreadsheet's 2.5 % becomes 0.025 once it is copied into a layer."""
        rows = np.flatnonzero(np.abs(percentages) > 0)
        if len(rows) and np.abs(percentages[rows]).max() <= _LEAST_LIKELY_PCT:
            text = N_("{column} is read as {value:g} %. If {meant:g} % is meant, write {meant:g}.")
            value = percentages[rows[0]]
            words = {"column": self.column, "value": value, "meant": 100 * value}
            self.progress.warn("fraction_as_percent", text, self.table, rows, **words)

    def _in_range(self, wanted: Field, numbers: Floats) -> Floats:
        column = self.column
        least = -np.inf if wanted.least is None else wanted.least
        most = np.inf if wanted.most is None else wanted.most
        if least > 0 and (numbers == 0).any():
            # Shapefiles and spreadsheets turn an empty cell into 0.
            text = N_("0 in {column} is taken as no value.")
            zeros = np.flatnonzero(numbers == 0)
            self.progress.warn("zero_as_missing", text, self.table, zeros, column=column)
            numbers[zeros] = np.nan
        outside = np.flatnonzero((numbers < least) | (numbers > most))
        if len(outside):
            text = N_(
                "{column} is {value:g}, but {field} runs from {least:g} to {most:g}. {remedy}"
            )
            if wanted.most is None:
                text = N_("{column} is {value:g}, but {field} is at least {least:g}. {remedy}")
            values = {"column": column, "value": numbers[outside[0]], "least": least, "most": most}
            values.update(field=wanted.name, remedy=self._remedy(wanted).format(column=column))
            raise InputError("out_of_range", text, self.table, outside, **values)
        return numbers

    def _remedy(self, wanted: Field) -> str:
        if not wanted.slip:
            return tr("Correct it, minding the unit.")
        if self.takes_expressions or "{column}" not in wanted.slip:
            return tr(wanted.slip)
        return tr(wanted.slip) + " " + tr("In a table, put its result in the column itself.")

    def _chosen(self, wanted: Field, texts: Texts) -> Texts:
        choices = wanted.choices or {}
        meaning = {name_key(word): key for key in choices for word in (key, *choices[key])}
        chosen = {text: meaning.get(name_key(text)) for text in set(texts) - {None}}
        unknown = sorted(text for text in chosen if chosen[text] is None)
        if unknown:
            self.progress.warn(
                "unknown_choice",
                N_('"{value}" in {column} is not one of {choices}, and is taken as no value.'),
                self.table,
                [row for row, text in enumerate(texts) if text and chosen[text] is None],
                value=listed(len(unknown), unknown.__getitem__),
                column=self.column,
                choices=", ".join(choices),
            )
        return np.array([chosen.get(text) for text in texts], dtype=object)

    def _truths(self, cells: Sequence[Any]) -> Floats:
        truths = np.full(len(cells), np.nan)
        for row, cell in enumerate(cells):
            if (truth := read_truth(cell)) is not None:
                truths[row] = truth
            elif (as_text(cell) or "").lower() not in BLANKS:
                text = N_('"{value}" in {column} is neither true nor false. Write 1 or 0.')
                words = {"value": cell, "column": self.column}
                raise InputError("not_a_truth", text, self.table, row, **words)
        return truths


def as_cells(field: Field, values: Any) -> list[Any]:
    """Gives a field's values as a layer holds them, with None where there is no value."""
    if field.kind is datetime:
        return list(values)
    if field.kind is str:
        return [None if value is None else str(value) for value in values]
    numbers = np.asarray(values, dtype=float)
    known = np.isfinite(numbers)
    cells = np.where(known, numbers, 0).astype(field.kind).astype(object)
    cells[~known] = None
    return cells.tolist()


def as_text(cell: Any) -> str | None:
    """Gives a cell as text, so that an id is the same whether stored as 12, 12.0 or "12"."""
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    return None if cell is None else str(cell).strip() or None


def read_truth(cell: Any) -> bool | None:
    word = (as_text(cell) or "").lower()
    return True if word in _YES else False if word in _NO else None
