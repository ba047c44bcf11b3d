"""Fits texts to a Shapefile. In any other format, a length would cut them for nothing."""

from typing import Any

from qgis.core import QgsField, QgsFields

from .attributes import TYPES

ENDINGS = (".shp", ".dbf")
_MOST_BYTES = 254


def fitted(fields: QgsFields) -> QgsFields:
    found = QgsFields()
    for column in map(QgsField, fields):
        if column.type() == TYPES[str] and not 0 < column.length() <= _MOST_BYTES:
            column.setLength(_MOST_BYTES)
        found.append(column)
    return found


def cut_texts(fields: QgsFields, columns: list[list[Any]]) -> set[str]:
    """Shortens in place the texts that are too long, and names their fields."""
    names = set()
    for name, cells in zip(fields.names(), columns):
        for row, cell in enumerate(cells):
            if isinstance(cell, str) and len(cell.encode()) > _MOST_BYTES:
                cells[row] = cell.encode()[:_MOST_BYTES].decode(errors="ignore")
                names.add(name)
    return names
