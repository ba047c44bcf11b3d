"""Reads and writes a study's layers and memory through GDAL, which can do so in one transaction."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

import numpy as np
import shapely
from osgeo import gdal, ogr, osr

from ...aep_plugin.core.declarations import LINES, POINTS, POLYGONS, TABLE
from ...aep_plugin.core.i18n import N_, tr
from ...aep_plugin.core.problems import InputError
from ...aep_plugin.core.source import NamedColumn, Origin, TableSource
from ...aep_plugin.core.table import Table
from ...aep_plugin.sample.templates import Template
from ...aep_plugin.study import layers
from ...aep_plugin.study.features import numbers_of
from ...aep_plugin.study.memory import FORMAT, Memory, from_bytes, to_bytes
from ...aep_plugin.study.stored import StudyChanges
from ..layers.gdal_calls import gdal_calls, opened
from ..layers.geopackage import roll_back

DEM_TABLE = "dem"
_MEMORY_TABLE = "aep_study"
_TYPES = {float: ogr.OFTReal, int: ogr.OFTInteger64, bool: ogr.OFTInteger, str: ogr.OFTString}
_KINDS = {ogr.OFTReal: float, ogr.OFTInteger64: int, ogr.OFTInteger: int}
_WITH_LEVELS = {LINES: ogr.wkbLineString25D, POINTS: ogr.wkbPoint25D}


class StudyPackage:
    """An open GeoPackage. Use it through `open_package`."""

    def __init__(self, dataset: Any, check: Callable[[], None]) -> None:
        self._dataset, self._check = dataset, check

    @property
    def crs_wkt(self) -> str:
        reference = self._layer(layers.STREETS.name).GetSpatialRef()
        is_known = (
            reference is not None and not reference.IsLocal() and not reference.IsGeographic()
        )
        return reference.ExportToWkt(["FORMAT=WKT2"]) if is_known else ""

    def tables(self) -> dict[str, Table]:
        found = {name: self._layer(name) for name in layers.BY_NAME}
        return {name: _read(layer) for name, layer in found.items() if layer is not None}

    def row_counts(self) -> dict[str, int]:
        found = {name: self._layer(name) for name in layers.BY_NAME}
        return {name: each.GetFeatureCount() for name, each in found.items() if each is not None}

    def has_dem(self) -> bool:
        return bool(self._rows("SELECT 1 FROM gpkg_contents WHERE table_name = 'dem'"))

    def copy_to(self, path: Path) -> None:
        """SQLite makes the copy, since the last edits of an open file may still be in its log."""
        self._dataset.ExecuteSQL("VACUUM INTO '{}'".format(str(path).replace("'", "''")))

    def memory(self) -> Memory:
        layer = self._layer(_MEMORY_TABLE)
        row = None if layer is None else layer.GetFeature(1)
        if row is None or self._layer(layers.STREETS.name) is None:
            text = N_("this file is not a study. Make one from your layers with New study.")
            raise InputError("not_a_study", text, "STUDY")
        return from_bytes(bytes(row.GetFieldAsBinary("memory")), row.GetField("format"))

    def dem_digest(self) -> str | None:
        """Hashes the DEM's cells and extent, or gives None if the study has no DEM."""
        extent = self._rows(
            "SELECT min_x, min_y, max_x, max_y FROM gpkg_contents WHERE table_name = 'dem'"
        )
        if not extent:
            return None
        found = hashlib.blake2b(repr(extent).encode(), digest_size=12)
        for (tile,) in self._rows(
            "SELECT tile_data FROM dem ORDER BY zoom_level, tile_row, tile_column"
        ):
            found.update(tile)
        return found.hexdigest()

    def write(self, changes: StudyChanges, crs_wkt: str) -> None:
        """Writes all the changes or, after any failure, none."""
        self._dataset.StartTransaction()
        try:
            for name, table in changes.layers.items():
                layer = self._layer(name)
                if layer is None:
                    layer = self._create(layers.BY_NAME[name], table, crs_wkt)
                elif changes.before and _read(layer).digest != changes.before.layers[name].digest:
                    text = N_(
                        "{layer} was edited during the update, so nothing is written. Update again."
                    )
                    raise InputError("edited_meanwhile", text, layer=tr(layers.BY_NAME[name].title))
                _refill(layer, table)
            self._write_memory(changes.memory)
            self._check()
            self._dataset.CommitTransaction()
            self._check()
        except BaseException:
            roll_back(self._dataset)
            raise
        # While QGIS has the file open, the results would stay in its log, out of any copy.
        self._rows("PRAGMA wal_checkpoint(PASSIVE)")

    def close(self) -> None:
        self._dataset = None

    def _layer(self, name: str) -> Any:
        every = map(self._dataset.GetLayer, range(self._dataset.GetLayerCount()))
        return next((layer for layer in every if layer.GetName() == name), None)

    def _rows(self, query: str) -> list[list[Any]]:
        found = self._dataset.ExecuteSQL(query)
        try:
            return [[_cell(row, i) for i in range(row.GetFieldCount())] for row in found]
        finally:
            self._dataset.ReleaseResultSet(found)

    def _create(self, template: Template, table: Table, crs_wkt: str) -> Any:
        reference = (
            osr.SpatialReference(crs_wkt) if crs_wkt and template.shape is not TABLE else None
        )
        options = [f"DESCRIPTION={tr(template.title)}"]
        layer = self._dataset.CreateLayer(
            template.name, reference, _shape_type(template, table), options
        )
        # A study's own fields come first, with their own types, whatever was brought in.
        _add_fields(layer, Table(dict.fromkeys(template.fields, ())).as_named())
        return layer

    def _write_memory(self, memory: Memory) -> None:
        layer = self._layer(_MEMORY_TABLE)
        if layer is None:
            layer = self._dataset.CreateLayer(_MEMORY_TABLE, None, ogr.wkbNone)
            layer.CreateField(ogr.FieldDefn("format", ogr.OFTInteger))
            layer.CreateField(ogr.FieldDefn("memory", ogr.OFTBinary))
        else:
            layer.DeleteFeature(1)
        row = ogr.Feature(layer.GetLayerDefn())
        row.SetFID(1)
        row.SetField("format", FORMAT)
        row.SetFieldBinaryFromHexString("memory", to_bytes(memory).hex())
        layer.CreateFeature(row)


@contextmanager
def open_package(path: Path, to_write: bool = False) -> Iterator[StudyPackage]:
    """To write, it makes the file if there is none. GDAL's errors become `OSError`."""
    with gdal_calls() as check:
        if to_write and not path.exists():
            dataset = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
        else:
            flags = gdal.OF_VECTOR | (gdal.OF_UPDATE if to_write else gdal.OF_READONLY)
            dataset = opened(path, flags, ["GPKG"])
        package = StudyPackage(dataset, check)
        del dataset
        try:
            yield package
        finally:
            package.close()


def _cell(row: Any, index: int) -> Any:
    is_binary = row.GetFieldType(index) == ogr.OFTBinary
    return bytes(row.GetFieldAsBinary(index)) if is_binary else row.GetField(index)


def _read(layer: Any) -> Table:
    definition = layer.GetLayerDefn()
    fields = [definition.GetFieldDefn(i) for i in range(definition.GetFieldCount())]
    readers = [_reader(field) for field in fields]
    numbers, rows, wkb = [], [], []
    layer.ResetReading()
    for feature in layer:
        numbers.append(feature.GetFID())
        is_set = feature.IsFieldSetAndNotNull
        rows.append([read(feature, i) if is_set(i) else None for i, read in enumerate(readers)])
        shape = feature.GetGeometryRef()
        if shape is not None and shape.HasCurveGeometry():
            shape = shape.GetLinearGeometry()
        wkb.append(None if shape is None or shape.IsEmpty() else bytes(shape.ExportToWkb()))
    columns = zip(*rows) if rows else [()] * len(fields)
    named = [
        NamedColumn(each.GetName(), cells, _kind(each)) for each, cells in zip(fields, columns)
    ]
    shapes = None
    if layer.GetGeomType() != ogr.wkbNone:
        shapes = shapely.force_2d(
            shapely.from_wkb(np.array(wkb, dtype=object), on_invalid="ignore")
        )
    return Table(
        shapes=shapes, named=named, source=TableSource("", [Origin(layer.GetName(), numbers)])
    )


def _kind(field: Any) -> type:
    return bool if field.GetSubType() == ogr.OFSTBoolean else _KINDS.get(field.GetType(), str)


def _reader(field: Any) -> Any:
    readers: dict[type, Any] = {
        float: ogr.Feature.GetFieldAsDouble,
        str: ogr.Feature.GetFieldAsString,
        bool: lambda feature, index: bool(feature.GetFieldAsInteger(index)),
    }
    return readers.get(_kind(field), ogr.Feature.GetFieldAsInteger64)


def _shape_type(template: Template, table: Table) -> int:
    """A network's layers carry their levels. An input is multipart only if it needs to be."""
    if template.shape is TABLE:
        return int(ogr.wkbNone)
    shapes = np.empty(0, dtype=object) if table.shapes is None else table.shapes
    if template.shape is POLYGONS or (shapely.get_dimensions(shapes) == 2).any():
        return int(ogr.wkbMultiPolygon)
    if template in (layers.WATER_SEGMENTS, layers.MAIN_ROUTES):
        return int(ogr.wkbMultiLineString)
    if template in layers.RESULTS and template is not layers.PROBLEMS:
        return int(_WITH_LEVELS[template.shape])
    is_multipart = (shapely.get_num_geometries(shapes) > 1).any()
    return int((ogr.wkbLineString if template.shape is LINES else ogr.wkbPoint) + 3 * is_multipart)


def _add_fields(layer: Any, columns: list[NamedColumn]) -> None:
    """No field is ever dropped, so that a layer that is open, or a join on it, stays valid."""
    for column in columns:
        if layer.GetLayerDefn().GetFieldIndex(column.name) < 0:
            field = ogr.FieldDefn(column.name, _TYPES.get(column.kind, ogr.OFTString))
            field.SetSubType(ogr.OFSTBoolean if column.kind is bool else ogr.OFSTNone)
            layer.CreateField(field)


def _refill(layer: Any, table: Table) -> None:
    columns = table.as_named()
    _add_fields(layer, columns)
    layer.ResetReading()
    for number in [feature.GetFID() for feature in layer]:
        layer.DeleteFeature(number)
    definition, kind = layer.GetLayerDefn(), layer.GetGeomType()
    indices = [definition.GetFieldIndex(column.name) for column in columns]
    shapes = [None] * len(table) if table.shapes is None else shapely.to_wkb(table.shapes)
    for row, (number, wkb) in enumerate(zip(numbers_of(table), shapes)):
        feature = ogr.Feature(definition)
        feature.SetFID(number)
        for index, column in zip(indices, columns):
            if (cell := column.cells[row]) is not None:
                feature.SetField(index, int(cell) if isinstance(cell, bool) else cell)
        if wkb is not None:
            shape = ogr.CreateGeometryFromWkb(wkb)
            shape.Set3D(ogr.GT_HasZ(kind))
            feature.SetGeometry(ogr.ForceTo(shape, kind))
        layer.CreateFeature(feature)
