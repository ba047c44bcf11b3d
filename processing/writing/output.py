"""A layer or table that is ready to be written."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Callable

import numpy as np
from qgis.core import QgsField, QgsFields, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime, QMetaType, Qt

from ...aep_plugin.arrays import Ints, Shapes
from ..fields.field import SCHEMA, Field
from ..reading.table import Table

# NaN and None are written as NULL.
Columns = Mapping[Field, Any]
Style = Callable[[QgsVectorLayer], None]

TYPES = {
    float: QMetaType.Type.Double,
    int: QMetaType.Type.LongLong,
    str: QMetaType.Type.QString,
    bool: QMetaType.Type.Bool,
    datetime: QMetaType.Type.QDateTime,
}
# Formats use these names for their own columns.
_RESERVED = ("fid", "geom", "geometry")


@dataclass(frozen=True)
class Carried:
    """The user's own fields: `rows` of `table`, or nothing at row -1."""

    table: Table
    rows: Ints
    role: str = ""  # PIPE, NODE or CATCHMENT: earlier results on such a layer are dropped


@dataclass(frozen=True)
class Output:
    columns: Columns
    shapes: Shapes | None = None  # in the job's metres, unless `crs` is given
    style: Style | None = None
    carried: Carried | None = None
    crs: Any = None

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def fields(self) -> tuple[QgsFields, list[int]]:
        """Our fields then the user's, and which columns of the input those are."""
        fields = QgsFields()
        for field in self.columns:
            fields.append(QgsField(field.name, TYPES[field.kind]))
        if self.carried is None:
            return fields, []
        table, kept = self.carried.table, []
        ours = {field.name: field for field in self.columns}
        taken = {*ours, *(name.lower() for name in table.fields.names())}
        for index, source in enumerate(table.fields):
            name = source.name()
            if name in table.key_columns or self._is_replaced(source, ours.get(name.lower())):
                continue
            if name.lower() in ours or name.lower() in _RESERVED or _has(fields, name):
                name = _free_name(name, taken)
            column = QgsField(name, source.type(), "", source.length(), source.precision())
            column.setSubType(source.subType())
            fields.append(column)
            kept.append(index)
        return fields, kept

    def _is_replaced(self, source: QgsField, ours: Field | None) -> bool:
        """Whether an input column is one that we write anew, or a result that is out of date."""
        if self.carried is None:
            return False
        table, role = self.carried.table, self.carried.role
        if ours is not None:
            return table.is_result or (ours.is_given and not table.disagrees(ours))
        return table.is_result and any(
            field.name == source.name().lower()
            and role in field.on
            and source.isNumeric() == (field.kind in (int, float))
            for field in SCHEMA
        )


def as_attributes(field: Field, values: Any) -> list[Any]:
    """Python values that QGIS takes, with None for NULL."""
    if field.kind is datetime:
        return [v and QDateTime.fromString(v.isoformat(), Qt.DateFormat.ISODate) for v in values]
    if field.kind is str:
        return [None if value is None else str(value) for value in values]
    numbers = np.asarray(values, dtype=float)
    known = np.isfinite(numbers)
    cells = np.where(known, numbers, 0).astype(field.kind).astype(object)
    cells[~known] = None
    return cells.tolist()


def _has(fields: QgsFields, name: str) -> bool:
    return name.lower() in (known.lower() for known in fields.names())


def _free_name(name: str, taken: set[str]) -> str:
    endings = ("_in", *(f"_in{number}" for number in range(2, len(taken) + 3)))
    names = (name[: 10 - len(ending)] + ending for ending in endings)
    free = next(candidate for candidate in names if candidate.lower() not in taken)
    taken.add(free.lower())
    return free
