"""Reads CSV files and workbooks from the file itself, since QGIS assumes a tidy first row."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsField, QgsFields, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaType

from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.limits import MAX_TABLE_BYTES
from ...aep_plugin.problems import InputError
from ...aep_plugin.tables.numbers import is_unit_or_blank
from ...aep_plugin.tables.text import Sheet, find_header, name_key, read_delimited
from ..fields.field import Field
from ..log import Log
from .table import Origin, Table

_TEXT = (".csv", ".tsv", ".txt")
_WORKBOOKS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".ods": "ODS"}


def sheet_behind(layer: QgsVectorLayer | None) -> tuple[Path, str] | None:
    """The file and sheet of a layer that shows a whole CSV file or workbook as it is saved."""
    if layer is None or layer.subsetString() or layer.isModified() or layer.vectorJoins():
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = Path(parts.get("path") or "")
    if is_sheet(path):
        return path, parts.get("layerName") or ""
    return None


def is_sheet(path: Path) -> bool:
    return path.suffix.lower() in (*_TEXT, *_WORKBOOKS) and path.is_file()


def read_sheet(
    name: str, label: str, path: Path, wanted: Sequence[Field], log: Log, sheet_name: str = ""
) -> Table:
    """The header is the row that names most of the `wanted` fields."""
    log.locators[name] = lambda rows: label
    if path.stat().st_size > MAX_TABLE_BYTES:
        text = N_("the file is larger than the limit of {limit} MB. Keep only the table in it.")
        raise InputError("table_too_large", text, name, limit=MAX_TABLE_BYTES // 10**6)
    known = {key for field in wanted for key in (*field.keys, *(field.lookalikes or ()))}
    known |= {name_key(alias) for field in wanted for alias in (field.alias, tr(field.alias))}
    if path.suffix.lower() in _TEXT:
        sheet = read_delimited(path.read_bytes(), known, name)
    else:
        sheet = _read_workbook(path, sheet_name, known, name)

    keys = [name_key(title) for title in sheet.header]
    fields = QgsFields()
    for number, (title, key) in enumerate(zip(sheet.header, keys), 1):
        if key in known and keys.count(key) > 1:
            text = N_("two columns are named {column}. Rename or delete one.")
            raise InputError("repeated_column", text, name, column=title)
        is_free = title and fields.indexOf(title) < 0
        fields.append(QgsField(title if is_free else f"column{number}", QMetaType.Type.QString))
    first = int(bool(sheet.rows) and _gives_units(sheet.rows[0], keys, wanted))
    origin = Origin(label, sheet.line_numbers[first:], in_lines=True)
    return Table(name, fields, sheet.rows[first:], [origin], log, decimal=sheet.decimal)


def _gives_units(row: list[Any], keys: list[str], wanted: Sequence[Field]) -> bool:
    """Whether a row only repeats the columns' units. Another unit is left to be refused."""
    units = {key: field.unit for field in wanted for key in field.keys}
    verdicts = [is_unit_or_blank(cell, units[key]) for cell, key in zip(row, keys) if key in units]
    return bool(verdicts) and all(verdicts)


def _read_workbook(path: Path, sheet_name: str, known: set[str], name: str) -> Sheet:
    """The named sheet, else the first that has most of the known columns."""
    driver = _WORKBOOKS[path.suffix.lower()]
    with gdal.ExceptionMgr(useExceptions=False):
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, [driver], ["HEADERS=DISABLE"])
        if book is None:
            text = N_("the workbook cannot be opened. Save it again as XLSX or CSV.")
            raise InputError("bad_workbook", text, name)
        layers = [book.GetLayer(number) for number in range(book.GetLayerCount())]
        grids = [_grid(layer) for layer in layers if sheet_name in ("", layer.GetName())]

    def merit(grid: list[list[Any]]) -> int:
        return len({name_key(str(cell)) for row in grid[:50] for cell in row} & known)

    return find_header(max(grids, key=merit, default=[]), known, name)


def _grid(layer: Any) -> list[list[Any]]:
    columns = range(layer.GetLayerDefn().GetFieldCount())
    return [[feature.GetField(column) for column in columns] for feature in layer]
