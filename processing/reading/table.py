"""The attributes of an input, read field by field and checked against the schema."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFields
from qgis.PyQt.QtCore import QVariant

from ...aep_plugin.arrays import Bools, Floats, Ints, Shapes, Texts
from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.problems import InputError
from ...aep_plugin.tables.numbers import BLANKS, read_numbers
from ...aep_plugin.tables.text import name_key
from ..fields import common as f
from ..fields.field import Field
from ..log import Log, listed

_YES = frozenset(["1", "true", "t", "yes", "y", "oui", "o", "vrai", "x"])
_NO = frozenset(["0", "false", "f", "no", "n", "non", "faux"])


@dataclass(frozen=True)
class Origin:
    """Where a row comes from, as a message names it."""

    layer: str
    numbers: Sequence[int]
    in_lines: bool = False


@dataclass
class Table:
    """`name` is the input's parameter, and the table of any problem with its rows."""

    name: str
    fields: QgsFields
    rows: list[Any]  # each a sequence of cells
    origins: list[Origin]  # more than one where layers are stacked
    log: Log
    shapes: Shapes = field(default_factory=lambda: np.empty(0, dtype=object))  # in metres
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    key_columns: Sequence[str] = ()
    decimal: str = ""
    # Values that come from an expression, and the name under which a message gives them.
    evaluated: dict[Field, tuple[list[Any], str]] = field(default_factory=dict)
    _read: dict[Field, Any] = field(default_factory=dict, init=False)

    def __post_init__(self) -> None:
        self.log.locators[self.name] = self.locate

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def is_result(self) -> bool:
        """Whether one of our algorithms wrote it, so that its computed fields are ours."""
        names = {name.lower() for name in self.fields.names()}
        marks = ((f.FROM_NODE, f.LAID_M), (f.AUTO, f.GROUND_M), (f.AREA_HA, f.FLOWLEN_M))
        return any(names >= {mark.name for mark in pair} for pair in marks)

    def has(self, wanted: Field) -> bool:
        """Whether any row has a value."""
        return bool(is_known(self.values(wanted)).any())

    def disagrees(self, wanted: Field) -> bool:
        """Whether the column of this name holds something of the user's that we do not use."""
        cells = self.column(self.fields.lookupField(wanted.name))
        if wanted in self.evaluated:
            return any(
                own not in (None, used) for own, used in zip(cells, self.cells(wanted)[0] or ())
            )
        if wanted.choices and wanted in self._read:
            return any(as_text(own) and not used for own, used in zip(cells, self._read[wanted]))
        return False

    def values(self, wanted: Field) -> Any:
        """From the expression, else the standard field. Missing is None in text, else NaN."""
        if wanted not in self._read:
            cells, column = self.cells(wanted)
            self._read[wanted] = self._convert(wanted, cells, column)
        return self._read[wanted]

    def numbers(self, wanted: Field, default: Any = None) -> Floats:
        """With a default, missing values take it and the log counts them."""
        values = self.values(wanted)
        return values if default is None else self.with_default(wanted, values, default)

    def texts(self, wanted: Field) -> Texts:
        return self.values(wanted)

    def flags(self, wanted: Field) -> Bools:
        return self.values(wanted) == 1

    def required(self, wanted: Field, rows: Ints | None = None) -> Any:
        """The values, or an error if any is missing (in `rows`, if those are given)."""
        values = self.values(wanted)
        missing = np.flatnonzero(~is_known(values))
        missing = missing if rows is None else np.intersect1d(missing, rows)
        if len(missing):
            text = N_("there is no value of {field} ({alias}). Fill that field.{hint}")
            names = {"field": wanted.name, "alias": tr(wanted.alias), "hint": self.hint(wanted)}
            raise InputError("missing_value", text, self.name, missing, **names)
        return values

    def with_default(self, wanted: Field, values: Floats, default: Any) -> Floats:
        missing = np.isnan(values)
        if missing.any() and np.ndim(default) == 0:
            self.log.note(
                "default_taken",
                N_("{count} of {total} have no {field}, and take {default:g}.{hint}"),
                self.name,
                count=missing.sum(),
                total=len(values),
                field=wanted.name,
                default=default,
                hint=self.hint(wanted),
            )
        return np.where(missing, default, values)

    def hint(self, wanted: Field) -> str:
        """A sentence, after a space, on a field that looks like the one wanted; or nothing."""
        if not self.has(wanted):
            for column in self.fields.names():
                expression = (wanted.lookalikes or {}).get(name_key(column))
                if expression and not (self.is_result and column == f.DEMAND_LS.name):
                    return " " + self._suggestion(wanted, column, expression)
        return ""

    def _suggestion(self, wanted: Field, column: str, expression: str) -> str:
        if len(self.shapes):
            text = tr("If {column} holds it, set {parameter} to {expression}, minding the unit.")
        else:
            text = tr("If {column} holds it in that unit, rename that column {field}.")
        return text.format(
            column=column,
            field=wanted.name,
            parameter=wanted.expression_parameter,
            expression=expression.format(column=column),
        )

    def column(self, index: int) -> list[Any]:
        return [row[index] for row in self.rows]

    def cells(self, wanted: Field) -> tuple[list[Any] | None, str]:
        """The raw values of a field and the name of their column, or None if there is none."""
        if wanted in self.evaluated:
            return self.evaluated[wanted]
        names = self.fields.names()
        keys = [name_key(name) for name in names]
        titles = (wanted.alias, tr(wanted.alias)) if wanted.is_given else ()
        for key in (*wanted.keys, *map(name_key, titles)):
            if key not in keys:
                continue
            cells, column = self.column(keys.index(key)), names[keys.index(key)]
            if key == wanted.name:
                return cells, column
            if not (wanted.is_id and len(set(cells) - {None}) < len(cells)):
                text = N_("{field} is read from {column}.")
                self.log.note("synonym", text, self.name, field=wanted.name, column=column)
                return cells, column
        return None, wanted.name

    def take(self, rows: Ints) -> Table:
        """Only these rows of a single layer."""
        numbers = [self.origins[0].numbers[row] for row in rows]
        return replace(
            self,
            rows=[self.rows[row] for row in rows],
            origins=[replace(self.origins[0], numbers=numbers)],
            shapes=self.shapes[rows] if len(self.shapes) else self.shapes,
            evaluated={
                wanted: ([cells[row] for row in rows], name)
                for wanted, (cells, name) in self.evaluated.items()
            },
        )

    def locate(self, rows: list[int]) -> str:
        places, first = [], 0
        for origin in self.origins:
            last = first + len(origin.numbers)
            numbers = [origin.numbers[r - first] for r in dict.fromkeys(rows) if first <= r < last]
            if numbers:
                places.append(_place(origin, numbers))
            first = last
        return "; ".join(places) or self.origins[0].layer

    def _convert(self, wanted: Field, cells: list[Any] | None, column: str) -> Any:
        if cells is None:
            return np.full(len(self), None if wanted.kind is str else np.nan)
        if wanted.kind is str:
            texts = np.array([as_text(cell) for cell in cells], dtype=object)
            return self._chosen(wanted, texts, column) if wanted.choices else texts
        if wanted.kind is bool:
            return self._truths(cells, column)
        numbers = read_numbers(cells, wanted.unit, self.name, column, self.log, self.decimal)
        return self._in_range(wanted, numbers, column)

    def _in_range(self, wanted: Field, numbers: Floats, column: str) -> Floats:
        least = -np.inf if wanted.least is None else wanted.least
        most = np.inf if wanted.most is None else wanted.most
        if least > 0 and (numbers == 0).any():
            # Shapefiles and spreadsheets turn an empty cell into 0.
            text = N_("0 in {column} is taken as no value.")
            zeros = np.flatnonzero(numbers == 0)
            self.log.warn("zero_as_missing", text, self.name, zeros, column=column)
            numbers[zeros] = np.nan
        outside = np.flatnonzero((numbers < least) | (numbers > most))
        if len(outside):
            text = N_(
                "{column} is {value:g}, but {field} runs from {least:g} to {most:g}. {remedy}"
            )
            if wanted.most is None:
                text = N_("{column} is {value:g}, but {field} is at least {least:g}. {remedy}")
            values = {"column": column, "value": numbers[outside[0]], "least": least, "most": most}
            remedy = self._remedy(wanted).format(column=column)
            raise InputError(
                "out_of_range", text, self.name, outside, field=wanted.name, remedy=remedy, **values
            )
        return numbers

    def _remedy(self, wanted: Field) -> str:
        if not wanted.slip:
            return tr("Correct it, minding the unit.")
        if len(self.shapes) or "{column}" not in wanted.slip:
            return tr(wanted.slip)
        return tr(wanted.slip) + " " + tr("In a table, put its result in the column itself.")

    def _chosen(self, wanted: Field, texts: Texts, column: str) -> Texts:
        choices = wanted.choices or {}
        meaning = {name_key(word): key for key in choices for word in (key, *choices[key])}
        chosen = {text: meaning.get(name_key(text)) for text in set(texts) - {None}}
        unknown = sorted(text for text in chosen if chosen[text] is None)
        if unknown:
            self.log.warn(
                "unknown_choice",
                N_('"{value}" in {column} is not one of {choices}, and is taken as no value.'),
                self.name,
                [row for row, text in enumerate(texts) if text and chosen[text] is None],
                value=listed(len(unknown), unknown.__getitem__),
                column=column,
                choices=", ".join(choices),
            )
        return np.array([chosen.get(text) for text in texts], dtype=object)

    def _truths(self, cells: list[Any], column: str) -> Floats:
        truths = np.full(len(cells), np.nan)
        for row, cell in enumerate(cells):
            if (truth := read_truth(cell)) is not None:
                truths[row] = truth
            elif (as_text(cell) or "").lower() not in BLANKS:
                text = N_('"{value}" in {column} is neither true nor false. Write 1 or 0.')
                raise InputError("not_a_truth", text, self.name, row, value=cell, column=column)
        return truths


def cells_of(feature: Any) -> tuple[Any, ...]:
    """The one place where NULL, a QVariant under Qt 5, becomes None.

    The garbage collector soon stops watching such a tuple, which saves a fifth of a large run.
    """
    return tuple([None if type(cell) is QVariant else cell for cell in feature.attributes()])


def as_text(cell: Any) -> str | None:
    """An id is the same whether it was stored as 12, 12.0 or "12"."""
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    return None if cell is None else str(cell).strip() or None


def read_truth(cell: Any) -> bool | None:
    word = (as_text(cell) or "").lower()
    return True if word in _YES else False if word in _NO else None


def is_known(values: Any) -> Bools:
    return np.not_equal(values, np.array(None)) if values.dtype == object else ~np.isnan(values)


def _place(origin: Origin, numbers: list[int]) -> str:
    if origin.in_lines:
        text = tr("{layer}, lines {numbers}") if numbers[1:] else tr("{layer}, line {numbers}")
    elif numbers[1:]:
        text = tr("{layer}, features {numbers}")
    else:
        text = tr("{layer}, feature {numbers}")
    return text.format(layer=origin.layer, numbers=listed(len(numbers), lambda i: str(numbers[i])))
