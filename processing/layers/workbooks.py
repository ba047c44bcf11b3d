"""Finds the CSV file or workbook behind a layer, and reads workbooks through GDAL."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...aep_plugin.core.api import N_, InputError
from ...aep_plugin.core.sheets import SheetReader, read_text_sheet
from ...aep_plugin.core.text import Sheet, find_header, name_key

_TEXT = (".csv", ".tsv", ".txt")
_WORKBOOKS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".ods": "ODS"}


def sheet_behind(layer: QgsVectorLayer | None) -> tuple[Path, SheetReader] | None:
    """Gives the file and its reader, if the layer shows a whole sheet as it is saved."""
    if layer is None or layer.subsetString() or layer.isModified() or layer.vectorJoins():
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = Path(parts.get("path") or "")
    if path.suffix.lower() not in (*_TEXT, *_WORKBOOKS) or not path.is_file():
        return None
    in_workbook = partial(_read_workbook, parts.get("layerName") or "")
    return path, read_text_sheet if path.suffix.lower() in _TEXT else in_workbook


def _read_workbook(sheet_name: str, path: Path, known: set[str], name: str) -> Sheet:
    """Reads the named sheet, or else the first that has most of the known columns."""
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
