"""One file for each of the sample's layers, with its style."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...aep_plugin.core import fields as f
from ...aep_plugin.core.progress import Progress
from ...aep_plugin.sample.layer import SampleLayer
from ...aep_plugin.sample.town import CRS, InventedTown
from ..layers.attributes import TYPES
from ..styles.dressing import apply_style, save_default_style
from ..styles.sample import style_of
from ..styles.terrain import relief_style

_ALIASED = (f.PIPE_ID, f.NODE_ID, f.NODE_KIND, *f.TANK, f.SUPPLY_LS, f.RUNOFF_C, f.POPULATION)


def write_town(town: InventedTown, folder: Path, progress: Progress) -> None:
    _write_dem(town, folder / "dem.tif")
    for number, (name, layer) in enumerate(town.layers.items()):
        progress.step(number / len(town.layers))
        path = folder / f"{name}.{'csv' if layer.shapes is None else 'gpkg'}"
        _write_layer(layer, path)
        if layer.shapes is not None:
            written = QgsVectorLayer(str(path), name)
            if not written.isValid() or written.featureCount() < len(layer.shapes):
                raise OSError(str(path))
            apply_style(written, _ALIASED, style_of(name))
            save_default_style(written, path)
            del written  # closes the file before it is moved


def _write_dem(town: InventedTown, path: Path) -> None:
    rows, columns = town.dem.shape
    west, north = town.north_west
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3"]
    try:
        with gdal.ExceptionMgr(useExceptions=True):
            driver = gdal.GetDriverByName("GTiff")
            raster = driver.Create(str(path), columns, rows, 1, gdal.GDT_Float32, options)
            raster.SetGeoTransform((west, town.cell_m, 0, north, 0, -town.cell_m))
            raster.SetProjection(QgsCoordinateReferenceSystem(CRS).toWkt())
            raster.WriteRaster(0, 0, columns, rows, town.dem.tobytes())
            raster.FlushCache()
            del raster
    except RuntimeError as error:
        raise OSError(str(error)) from error
    layer = QgsRasterLayer(str(path))
    relief_style(layer)
    layer.saveNamedStyle(str(path.with_suffix(".qml")))


def _write_layer(layer: SampleLayer, path: Path) -> None:
    fields = QgsFields()
    for name, values in layer.columns.items():
        fields.append(QgsField(name, TYPES[str if isinstance(values[0], str) else float]))
    features = []
    for row, cells in enumerate(zip(*layer.columns.values())):
        features.append(QgsFeature(fields))
        features[-1].setAttributes([_attribute(cell) for cell in cells])
        if layer.shapes is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(shapely.to_wkb(layer.shapes[row]))
            features[-1].setGeometry(geometry)
    kind = Qgis.WkbType.NoGeometry if layer.shapes is None else features[0].geometry().wkbType()
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    options.layerOptions = ["WRITE_BOM=YES"] if layer.shapes is None else []
    crs, transforms = QgsCoordinateReferenceSystem(CRS), QgsCoordinateTransformContext()
    writer = QgsVectorFileWriter.create(str(path), fields, kind, crs, transforms, options)
    if writer.hasError() or not writer.addFeatures(features):
        raise OSError(f"{path}: {writer.errorMessage()}")


def _attribute(cell: Any) -> Any:
    return cell if isinstance(cell, str) else None if np.isnan(cell) else float(cell)
