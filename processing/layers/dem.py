"""A raster layer as a surface that gives levels in metres."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsProcessingException, QgsRectangle

from ...aep_plugin.core.api import N_, Bools, Floats, InputError, Progress
from ...aep_plugin.terrain.criteria import METRES_IN, HeightUnit
from ...aep_plugin.terrain.grid import sample_grid
from .frame import Frame
from .gdal_calls import gdal_calls, opened

DEM = "DEM"

_CELL_TYPES = {
    Qgis.DataType.Byte: "u1",
    Qgis.DataType.Int8: "i1",
    Qgis.DataType.UInt16: "u2",
    Qgis.DataType.Int16: "i2",
    Qgis.DataType.UInt32: "u4",
    Qgis.DataType.Int32: "i4",
    Qgis.DataType.Float32: "f4",
    Qgis.DataType.Float64: "f8",
}
# These stored values mean "none" whatever the tag says, and scaling could make them plausible.
_STORED_BLANKS = (-32768, -32767, 32767, 65535)


@dataclass(frozen=True)
class DemSource:
    """What a background run may keep of a raster layer."""

    name: str
    provider: Any
    crs: Any

    @classmethod
    def of(cls, algorithm: Any, parameters: dict[str, Any], context: Any) -> DemSource | None:
        if algorithm.parameterDefinition(DEM) is None or not parameters.get(DEM):
            return None
        layer = algorithm.parameterAsRasterLayer(parameters, DEM, context)
        if layer is None or not layer.isValid():
            raise QgsProcessingException(algorithm.invalidRasterError(parameters, DEM))
        return cls(layer.name(), layer.dataProvider().clone(), raster_crs(layer))


def raster_crs(layer: Any) -> Any:
    """QGIS may give a raster in a GeoPackage the CRS of the vector layers beside it."""
    provider = layer.dataProvider()
    if provider.name() == "gdal" and layer.crs() == provider.crs():
        with suppress(OSError), gdal_calls():
            dataset = opened(provider.dataSourceUri(), gdal.OF_RASTER, ["GPKG"])
            if wkt := dataset.GetProjection():
                return QgsCoordinateReferenceSystem.fromWkt(wkt)
    return layer.crs()


class Dem:
    def __init__(self, source: DemSource, frame: Frame, unit: HeightUnit, log: Progress) -> None:
        self._provider, self._frame, self._log = source.provider, frame, log
        self.shape = (self._provider.ySize(), self._provider.xSize())
        is_picture = self._provider.colorInterpretation(1) == Qgis.RasterColorInterpretation.RedBand
        if is_picture or self._provider.dataType(1) not in _CELL_TYPES or min(self.shape) < 1:
            text = N_("it is a picture or a map service, not a grid of levels. Give a DEM file.")
            raise InputError("not_a_dem", text, DEM)
        extent = self._provider.extent()
        self.corner = np.array([extent.xMinimum(), extent.yMaximum()])
        self.cell = np.array([extent.width(), -extent.height()]) / self.shape[::-1]
        centre = np.array([[extent.center().x(), extent.center().y()]])
        self.crs = frame.crs_of(DEM, source.crs, centre, log)
        self._to_metres = METRES_IN[self._unit(source) if unit is HeightUnit.DECLARED else unit]
        self.cell_m = self._cell_size(centre[0])

    def levels(self, xy: Floats) -> Floats:
        column, row = self.in_cells(xy).T
        return sample_grid(self.window, self.shape, row, column, self._log)

    def covers(self, xy: Floats) -> Bools:
        cells = self.in_cells(xy)
        return ((cells >= 0) & (cells <= self.shape[::-1])).all(axis=1)

    def in_cells(self, xy: Floats) -> Floats:
        return (self._frame.move(xy, self._frame.metric, self.crs) - self.corner) / self.cell

    def _cell_size(self, centre: Floats) -> float:
        """Measures a cell at the site if it can, since a DEM in degrees may span a continent."""
        site = self._frame.move(self._frame.centre[None], self._frame.metric, self.crs)[0]
        at = site if np.isfinite(site).all() else centre
        corners = at + self.cell * np.array([[0, 0], [1, 0], [0, 1]])
        moved = self._frame.move(corners, self.crs, self._frame.metric)
        size = float(np.hypot(*(moved[1:] - moved[0]).T).min())
        if not size > 1e-3:
            text = N_("its cells have no size in the pipes' CRS. Check the CRS of both layers.")
            raise InputError("wrong_crs", text, DEM)
        return size

    def _unit(self, source: DemSource) -> HeightUnit:
        declared = self._band_unit().lower()
        vertical = source.crs.verticalCrs()
        if not declared and vertical.isValid():
            declared = vertical.toProj().partition("+vunits=")[2].partition(" ")[0]
        if any(word in declared for word in ("ft", "foot", "feet", "pied")):
            self._log.note("dem_in_feet", N_("its heights are in feet, and are converted."), DEM)
            return HeightUnit.US_FOOT if "us" in declared else HeightUnit.FOOT
        if not declared and "Feet" in source.crs.mapUnits().name:
            text = N_(
                "its CRS is in feet, but it declares no unit for heights, which are taken as "
                "metres. If they are feet, set DEM_UNIT."
            )
            self._log.warn("dem_unit_unknown", text, DEM)
        return HeightUnit.METRE

    def _band_unit(self) -> str:
        if self._provider.name() != "gdal":
            return ""
        with suppress(OSError), gdal_calls():
            dataset = opened(self._provider.dataSourceUri(), gdal.OF_RASTER)
            return dataset.GetRasterBand(1).GetUnitType()
        return ""

    def window(self, first_row: int, first_column: int, rows: int, columns: int) -> Floats:
        left, top = self.corner + self.cell * (first_column, first_row)
        right, bottom = self.corner + self.cell * (first_column + columns, first_row + rows)
        block = self._provider.block(1, QgsRectangle(left, bottom, right, top), columns, rows)
        if not block.isValid() or block.isEmpty():
            raise InputError("unreadable_dem", N_("the file cannot be read. Is it whole?"), DEM)
        stored = np.frombuffer(block.data().data(), _CELL_TYPES[block.dataType()])
        with np.errstate(invalid="ignore"):
            levels = stored.astype(float).reshape(rows, columns)
        if block.hasNoDataValue():
            levels[levels == block.noDataValue()] = np.nan
        for span in self._provider.userNoDataValues(1):
            levels[(levels >= span.min()) & (levels <= span.max())] = np.nan
        scale, offset = self._provider.bandScale(1), self._provider.bandOffset(1)
        if (scale, offset) != (1, 0):
            for blank in _STORED_BLANKS:
                levels[np.abs(levels - (blank * scale + offset)) < abs(scale) / 2] = np.nan
        return levels * self._to_metres
