"""Converts between a table's columns and the fields and attributes of a QGIS layer."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any

import shapely
from qgis.core import QgsField, QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QDateTime, QMetaType, Qt, QVariant

from ...aep_plugin.core.cells import as_cells
from ...aep_plugin.core.source import NamedColumn
from ...aep_plugin.core.table import Table

TYPES = {
    float: QMetaType.Type.Double,
    int: QMetaType.Type.LongLong,
    str: QMetaType.Type.QString,
    bool: QMetaType.Type.Bool,
    datetime: QMetaType.Type.QDateTime,
}


def cells_of(feature: Any) -> tuple[Any, ...]:
    """This is the one place where NULL, a QVariant under Qt 5, becomes None.

    The garbage collector soon stops watching such a tuple, which saves a fifth of a large run.
    """
    return tuple([None if type(cell) is QVariant else cell for cell in feature.attributes()])


def named_columns(
    fields: QgsFields, rows: Sequence[Sequence[Any]], keys: Iterable[str] = ()
) -> list[NamedColumn]:
    columns = list(zip(*rows)) or [()] * len(fields)
    return [
        NamedColumn(each.name(), cells, _kind(each), _storage(each), each.name() in keys)
        for each, cells in zip(fields, columns)
    ]


def fields_of(table: Table) -> QgsFields:
    """Our fields come first, then the user's own, stored as they were."""
    fields = QgsFields()
    for field in table.columns:
        fields.append(QgsField(field.name, TYPES[field.kind]))
    for column in table.named:
        kind, subtype, length, precision = column.storage or (TYPES[column.kind], 0, 0, 0)
        own = QgsField(column.name, QMetaType.Type(kind), "", length, precision)
        own.setSubType(QMetaType.Type(subtype))
        fields.append(own)
    return fields


def attributes_of(table: Table, rows: slice) -> list[list[Any]]:
    """Gives these rows column by column, as values that QGIS takes."""
    columns = []
    for field, values in table.columns.items():
        cells = as_cells(field, values[rows])
        if field.kind is datetime:
            cells = [
                v and QDateTime.fromString(v.isoformat(), Qt.DateFormat.ISODate) for v in cells
            ]
        columns.append(cells)
    return columns + [list(column.cells[rows]) for column in table.named]


def filled(blanks: list[Any], columns: list[list[Any]], shapes: Any, batch: slice) -> list[Any]:
    """Puts these attributes, and this batch of the shapes, into blank features."""
    features = blanks[: len(columns[0])]
    for feature, row in zip(features, zip(*columns)):
        feature.setAttributes(list(row))
    if shapes is not None:
        geometry = QgsGeometry()
        for feature, wkb in zip(features, shapely.to_wkb(shapes[batch])):
            if wkb is None:
                feature.clearGeometry()
            else:
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
    return features


def _kind(field: QgsField) -> type:
    kinds = {_code(code): kind for kind, code in TYPES.items()}
    return kinds.get(_code(field.type()), int if field.isNumeric() else object)


def _storage(field: QgsField) -> tuple[int, ...]:
    return _code(field.type()), _code(field.subType()), field.length(), field.precision()


def _code(kind: Any) -> int:
    return int(getattr(kind, "value", kind))
