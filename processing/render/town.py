"""Saves the sample town, with one file for each layer and its style."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsFeature,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...aep_plugin.core.api import Table, tr
from ...aep_plugin.core.fields import RUNOFF_C
from ...aep_plugin.sample.town import CRS, InventedTown
from ..layers.attributes import attributes_of, fields_of, filled
from ..layers.inputs import LayerInputs
from ..layers.rasters import write_raster
from ..styles.common import set_entries
from ..styles.dressing import apply_style, save_default_style
from ..styles.terrain import contour_style, relief_style
from .files import save

# These run from the least runoff to the greatest.
_LAND_TINTS = ("#cfe6bf", "#f5f5df", "#e2d9ec", "#faecd0", "#f7dcc0", "#dedede", "#efc8bb")


@save.register
def _save_town(town: InventedTown, folder: Path, given: LayerInputs) -> None:
    given.progress.stage(tr("Writing the town"), 95)
    backdrops: Any = {
        "streets": _streets,
        "catchments": partial(_land_use, town.layers["catchments"]),
        "contours": contour_style,
    }
    _write_dem(town, folder / "dem.tif")
    for number, (name, layer) in enumerate(town.layers.items()):
        given.progress.step(number / len(town.layers))
        path = folder / f"{name}.{'csv' if layer.shapes is None else 'gpkg'}"
        _write_layer(layer, path)
        if layer.shapes is not None:
            written = QgsVectorLayer(str(path), name)
            if not written.isValid() or written.featureCount() < len(layer.shapes):
                raise OSError(str(path))
            apply_style(written, layer.columns, layer.style or backdrops[name])
            save_default_style(written, path)
            del written  # This closes the file before it is moved.


def _write_dem(town: InventedTown, path: Path) -> None:
    wkt, cell = QgsCoordinateReferenceSystem(CRS).toWkt(), (town.cell_m, -town.cell_m)
    write_raster(path, town.dem.shape, town.north_west, cell, wkt, [town.dem])
    layer = QgsRasterLayer(str(path))
    relief_style(layer)
    layer.saveNamedStyle(str(path.with_suffix(".qml")))


def _write_layer(layer: Table, path: Path) -> None:
    """A column that no step reads, such as the land use, comes first."""
    stored = Table(named=[*layer.named, *replace(layer, named=()).as_named()])
    fields, rows = fields_of(stored), slice(None)
    blanks = [QgsFeature(fields) for _ in range(len(layer))]
    features = filled(blanks, attributes_of(stored, rows), layer.shapes, rows)
    kind = Qgis.WkbType.NoGeometry if layer.shapes is None else features[0].geometry().wkbType()
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    options.layerOptions = ["WRITE_BOM=YES"] if layer.shapes is None else []
    crs, transforms = QgsCoordinateReferenceSystem(CRS), QgsCoordinateTransformContext()
    writer = QgsVectorFileWriter.create(str(path), fields, kind, crs, transforms, options)
    if writer.hasError() or not writer.addFeatures(features):
        raise OSError(f"{path}: {writer.errorMessage()}")


def _streets(layer: QgsVectorLayer) -> None:
    road = {"color": "white", "width": "12", "line_width_unit": "MapUnit", "capstyle": "round"}
    symbol = QgsLineSymbol.createSimple(road)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def _land_use(catchments: Table, layer: QgsVectorLayer) -> None:
    """Reading the layer's own features would keep its file open, and so unmovable on Windows."""
    uses = sorted(set(zip(catchments[RUNOFF_C], catchments.named[0].cells)))
    entries = []
    for (_, use), tint in zip(uses, _LAND_TINTS):
        symbol = QgsFillSymbol.createSimple({"color": tint, "outline_style": "no"})
        entries.append((QgsExpression.createFieldEqualityExpression("land_use", use), use, symbol))
    set_entries(layer, entries)


def study_parameters(town: Path) -> dict[str, Any]:
    """Gives the parameters with which New study takes in the sample town of this folder."""
    files = {
        "STREETS": "streets.gpkg",
        "CATCHMENTS": "catchments.gpkg",
        "DEM": "dem.tif",
        "SOURCES": "intakes.gpkg",
        "TANKS": "tanks.gpkg",
        "OUTFALLS": "outfalls.gpkg",
        "USES": "uses.csv",
        "WATER_PIPES": "water_pipes.gpkg",
        "MAIN_PIPES": "main_pipes.gpkg",
        "MAIN_NODES": "main_nodes.gpkg",
    }
    paths = {name: str(town / file) for name, file in files.items()}
    return {**paths, "PARTS": [0, 3], "GROWTH_PCT": 1, "YEARS": 20}
