"""Finds the CSV file or workbook behind a layer."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...aep_plugin.core.sheets import SheetReader, read_text_sheet, read_workbook_sheet

_TEXT = (".csv", ".tsv", ".txt")
_WORKBOOKS = (".xlsx", ".xlsm", ".ods")


def sheet_behind(layer: QgsVectorLayer | None) -> tuple[Path, SheetReader] | None:
    """Gives the file and its reader, if the layer shows a whole sheet as it is saved."""
    if layer is None or layer.subsetString() or layer.isModified() or layer.vectorJoins():
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = Path(parts.get("path") or "")
    if path.suffix.lower() not in (*_TEXT, *_WORKBOOKS) or not path.is_file():
        return None
    in_workbook = partial(read_workbook_sheet, parts.get("layerName") or "")
    return path, read_text_sheet if path.suffix.lower() in _TEXT else in_workbook
