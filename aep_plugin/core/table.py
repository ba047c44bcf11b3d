"""The table, which is all that passes from one step to the next."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, KeysView, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from operator import attrgetter
from typing import Any

import numpy as np
import shapely

from .arrays import Bools, Floats, Ints, at_rows, is_known
from .cells import CellReader, as_cells
from .field import Field
from .headers import Fit, Reading, reading
from .i18n import N_, tr
from .numbers import gives_unit
from .problems import InputError
from .progress import Progress
from .source import NamedColumn, Origin, TableSource
from .style import Style
from .text import name_key


@dataclass(frozen=True, eq=False)
class Table:
    """Columns keyed by field, with a shape in metres for each row if it is a layer.

    `table[field]` always gives a value for each row. A missing number is NaN and a missing text is
    None. A field that is not among `columns` is looked for in `named`, and checked as it is read.

    >>> from .fields import DIAM_MM, Q_LS
    >>> pipes = Table({DIAM_MM: [90.0, 141.0]}) | {Q_LS: [2.0, 9.5]}
    >>> pipes.take([1])[Q_LS].tolist()
    [9.5]
    """

    columns: Mapping[Field, Any] = field(default_factory=dict)
    shapes: Any = None
    style: Style | None = None
    # These are the columns of an input, or the user's own columns that a result carries on.
    named: Sequence[NamedColumn] = ()
    # A design's own pipes, nodes or cells have the role PIPE, NODE or CATCHMENT.
    role: str = ""
    source: TableSource = field(default_factory=TableSource)
    expressions: Mapping[Field, NamedColumn] = field(default_factory=dict)
    solid: Any = None  # Shapes that have lost their Z are kept here with it.
    _read: dict[Field, Any] = field(default_factory=dict, init=False, repr=False)

    def __post_init__(self) -> None:
        arrays = {wanted: _as_array(wanted, values) for wanted, values in self.columns.items()}
        object.__setattr__(self, "columns", arrays)
        if self.source.origins:
            self.progress.locators[self.name] = self.source.locate
            if self.shapes is not None:
                self.progress.pointers[self.name] = partial(_points, self.shapes)

    def __len__(self) -> int:
        if self.source.origins:
            return sum(len(origin.numbers) for origin in self.source.origins)
        shapes = () if self.shapes is None else self.shapes
        return len(next(iter([*self.columns.values(), *(c.cells for c in self.named), shapes])))

    def __getitem__(self, wanted: Field) -> Any:
        if wanted in self.columns:
            return self.columns[wanted]
        if wanted not in self._read:
            self._read[wanted] = self._convert(wanted)
        return self._read[wanted]

    def __contains__(self, wanted: Field) -> bool:
        return wanted in self.columns

    def __or__(self, other: Table | Mapping[Field, Any]) -> Table:
        """Adds these columns, or puts them in the place of those that are there."""
        return replace(self, columns={**self.columns, **{key: other[key] for key in other.keys()}})  # noqa: SIM118

    def keys(self) -> KeysView[Field]:
        return self.columns.keys()

    @property
    def name(self) -> str:
        return self.source.name

    @property
    def progress(self) -> Progress:
        return self.source.progress

    @cached_property
    def digest(self) -> str:
        """Gives a hash of the names, cells and shapes, which changes with any edit."""
        found = hashlib.blake2b(digest_size=12)
        for column in (
            *sorted(self.as_named(), key=attrgetter("name")),
            *self.expressions.values(),
        ):
            found.update(repr((column.name, list(column.cells))).encode(errors="replace"))
        for wkb in () if self.shapes is None else shapely.to_wkb(self.shapes):
            found.update(wkb or b"-")
        return found.hexdigest()

    @property
    def end_levels(self) -> Floats:
        """Gives the Z of each shape's first and last vertex, or NaN."""
        return end_levels(self.shapes if self.solid is None else self.solid)

    def result(self, wanted: Field) -> Any:
        """Gives what a design computed. A user's own column of that name counts for nothing."""
        return self[wanted] if self.role else blank(wanted, len(self))

    def has(self, wanted: Field) -> bool:
        """Tells whether any row has a value."""
        return bool(is_known(self[wanted]).any())

    def flags(self, wanted: Field) -> Bools:
        return self[wanted] == 1

    def numbers(self, wanted: Field, default: Any) -> Floats:
        """Missing values take the default, and the log counts them."""
        return self[wanted] if default is None else self.with_default(wanted, self[wanted], default)

    def required(self, wanted: Field, rows: Ints | None = None) -> Any:
        """Gives the values, or stops if any is missing (among `rows`, if those are given)."""
        missing = np.flatnonzero(~is_known(self[wanted]))
        missing = missing if rows is None else np.intersect1d(missing, rows)
        if len(missing):
            text = N_("there is no value of {field} ({alias}). Fill that field.{hint}")
            names = {"field": wanted.name, "alias": tr(wanted.alias), "hint": self.hint(wanted)}
            raise InputError("missing_value", text, self.name, missing, **names)
        return self[wanted]

    def with_default(self, wanted: Field, values: Floats, default: Any) -> Floats:
        """Does as `numbers`, for values that were taken from this table and rearranged."""
        missing = np.isnan(values)
        if missing.any() and np.ndim(default) == 0:
            text = N_("{count} of {total} have no {field}, and take {default:g}.{hint}")
            counts = {"count": missing.sum(), "total": len(values), "default": default}
            words = {"field": wanted.name, "hint": self.hint(wanted)}
            self.progress.note("default_taken", text, self.name, **counts, **words)
        return np.where(missing, default, values)

    def hint(self, wanted: Field) -> str:
        """Gives a sentence, after a space, if some column looks like the field that is missing."""
        for column in () if self.has(wanted) else self.named:
            found = reading(wanted, column.name)
            if found and found.fit >= Fit.NO_UNIT and not self.is_computed(column):
                expression = (wanted.lookalikes or {}).get(name_key(column.name), '"{column}"')
                text = tr("If {column} holds it in that unit, rename that column {field}.")
                if self.shapes is not None:
                    text = tr(
                        "If {column} holds it, set {parameter} to {expression}, minding the unit."
                    )
                return " " + text.format(
                    column=column.name,
                    field=wanted.name,
                    parameter=wanted.expression_parameter,
                    expression=expression.format(column=column.name),
                )
        return " " + tr(wanted.otherwise) if wanted.otherwise else ""

    def is_computed(self, column: NamedColumn) -> bool:
        """Tells whether a column is a design's result. The user's own may bear the same name."""
        ours = Field.computed_on(self.role, column.name.lower())
        return any(column.is_numeric == (each.kind in (int, float)) for each in ours)

    def column_of(self, wanted: Field) -> NamedColumn | None:
        """Finds a field's cells: from its expression, else under its name, a synonym or a title."""
        found = self._announced(wanted)
        return found[0] if found else None

    def _announced(self, wanted: Field) -> tuple[NamedColumn, Reading] | None:
        found = self.find_column(wanted)
        if found and found[1].fit is not Fit.NAME:
            text = N_("{field} is read from {column}.")
            if found[1].factor != 1:
                text = N_("{field} is read from {column}, times {factor:g}.")
            words = {"field": wanted.name, "column": found[0].name, "factor": found[1].factor}
            self.progress.note("synonym", text, self.name, **words)
        return found

    def find_column(self, wanted: Field) -> tuple[NamedColumn, Reading] | None:
        """Does as `column_of` but says nothing, and also tells how the column is to be read."""
        if wanted in self.expressions:
            return self.expressions[wanted], Reading(Fit.NAME, wanted.unit)
        fits = [(column, how) for column in self.named if (how := reading(wanted, column.name))]
        for column, how in sorted(fits, key=lambda pair: (pair[1].fit, pair[1].place)):
            if how.fit is Fit.NAME or self._may_stand_for(wanted, column, how):
                return column, how
        return None

    def _may_stand_for(self, wanted: Field, column: NamedColumn, how: Reading) -> bool:
        if wanted.is_id and len(set(column.cells) - {None}) < len(column.cells):
            return False
        if how.fit is Fit.SYNONYM:
            return True
        rivals = (reading(other, column.name) for other in self.source.declared)
        if how.fit is Fit.ALIKE or any(rival and rival.fit < how.fit for rival in rivals):
            return False
        return how.fit is not Fit.NO_UNIT or gives_unit(column.cells, wanted.unit)

    def stores(self, wanted: Field) -> bool:
        """Tells whether a column bears exactly this field's name, even if it is empty."""
        return wanted in self or any(each.name.lower() == wanted.name for each in self.named)

    def stores_result(self, wanted: Field) -> bool:
        """Tells whether a design wrote this column, even if it left it empty."""
        return bool(self.role) and self.stores(wanted)

    def only(self, fields: Iterable[Field]) -> Table:
        """Gives a bare table of these fields, in this order."""
        return Table({wanted: self[wanted] for wanted in fields})

    def take(self, rows: Any) -> Table:
        """Keeps only these rows, in this order."""
        rows = np.asarray(rows, dtype=int)
        listed = rows.tolist()
        return replace(
            self,
            columns={wanted: values[rows] for wanted, values in self.columns.items()},
            shapes=None if self.shapes is None else self.shapes[rows],
            solid=None if self.solid is None else self.solid[rows],
            named=[column.take(listed) for column in self.named],
            source=self.source.take(listed),
            expressions={key: column.take(listed) for key, column in self.expressions.items()},
        )

    def with_rows(self, shapes: Any, label: str) -> Table:
        """Adds a row with no values for each shape. Messages call these rows by `label`."""
        rows = np.append(np.arange(len(self)), np.full(len(shapes), -1))
        added = Origin(label, range(1, len(shapes) + 1))
        return replace(
            self,
            columns={wanted: at_rows(values, rows) for wanted, values in self.columns.items()},
            shapes=np.append(self.shapes, shapes),
            solid=None if self.solid is None else np.append(self.solid, shapes),
            named=[column.take(rows.tolist()) for column in self.named],
            source=replace(self.source, origins=[*self.source.origins, added]),
            expressions={key: each.take(rows.tolist()) for key, each in self.expressions.items()},
        )

    def as_named(self) -> list[NamedColumn]:
        """Gives every column as a layer would store it, ours first."""
        ours = self.columns.items()
        return [*(NamedColumn(f.name, as_cells(f, v), f.kind) for f, v in ours), *self.named]

    def _convert(self, wanted: Field) -> Any:
        if (found := self._announced(wanted)) is None:
            return blank(wanted, len(self))
        (column, how), is_layer = found, self.shapes is not None
        where = self.name, column.name, self.progress, self.source.decimal
        reader = CellReader(*where, is_layer, how.unit, how.factor)
        return reader.read(wanted, column.cells)


def blank(wanted: Field, count: int) -> Any:
    """Gives a column that has no value in any row."""
    return np.full(count, None if wanted.kind is str else np.nan)


def _points(shapes: Any, rows: list[int]) -> list[tuple[Any, list[float]]]:
    centres = map(shapely.get_coordinates, shapely.centroid(shapes[rows]))
    return [(None, xy.ravel().tolist()) for xy in centres]


def end_levels(shapes: Any) -> Floats:
    z = np.append(shapely.get_coordinates(shapes, include_z=True)[:, 2], np.nan)
    counts = shapely.get_num_coordinates(shapes)[:, None]
    stop = np.cumsum(counts, axis=0)
    return z[np.where(counts > 0, np.hstack([stop - counts, stop - 1]), -1)]


def _as_array(wanted: Field, values: Any) -> Any:
    if wanted.kind not in (float, int, bool):
        return np.asarray(values, dtype=object)
    array = np.asarray(values)
    return array.astype(float) if array.dtype == object else array
