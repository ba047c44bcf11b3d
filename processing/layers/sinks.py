"""Writes one table as a layer: aside if it goes to a file, and otherwise where it is to stay."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import shapely
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...aep_plugin.core import declarations as d
from ...aep_plugin.core.api import N_, Table
from ..styles.dressing import dress, dress_on_load, save_default_style
from . import shapefile
from .attributes import attributes_of, fields_of, filled
from .destinations import Place
from .formulas import as_texts
from .gdal_calls import gdal_calls
from .inputs import LayerInputs
from .staging import Staging

_BATCH = 1000
_FROM_BELOW = (d.TABLE, d.POLYGONS, d.LINES, d.POINTS)  # This is their order in the legend.
SHAPE_TYPES = {
    d.POINTS: Qgis.WkbType.Point,
    d.LINES: Qgis.WkbType.LineString,
    d.POLYGONS: Qgis.WkbType.MultiPolygon,
}


def destination_of(inputs: LayerInputs, name: str) -> Any:
    value = inputs.values[name]
    value = value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value
    scope = inputs.context.expressionContext()
    return value.valueAsString(scope)[0] if isinstance(value, QgsProperty) else value


def reload_layers(path: Path, context: Any) -> None:
    """A layer that is open on a file that was replaced would go on showing the old one."""
    for store in filter(None, (context.project(), context.temporaryLayerStore())):
        for layer in store.mapLayers().values():
            place = Place.of(layer.source()) if layer.providerType() == "ogr" else None
            if place and place.overlaps(Place(path)) and not layer.isEditable():
                layer.reload()
                layer.triggerRepaint()


class LayerSink:
    def __init__(
        self, inputs: LayerInputs, declared: d.LayerOutput, place: Place | None, table: Table
    ) -> None:
        self._inputs, self._context = inputs, inputs.context
        self._declared, self._table = declared, table
        self._ending = place.path.suffix.lower() if place else ""
        is_appended = getattr(inputs.values[declared.name], "useRemapping", bool)()
        self.place = None if is_appended else place
        self._is_in_database = bool(self.place and self.place.is_in_database)
        self._destination = ""

    def write(self, staging: Staging, crs: Any, rank: tuple[int, int]) -> str:
        """Gives the layer's final address. `rank` is its number, and the count of layers."""
        value, place = self._inputs.values[self._declared.name], self.place
        if place:
            uri = place.uri(staging.path(place), destination_of(self._inputs, self._declared.name))
            if isinstance(value, QgsProcessingOutputLayerDefinition):
                value = QgsProcessingOutputLayerDefinition(value)
                value.sink = QgsProperty.fromValue(uri)
            else:
                value = uri
        registered = written = self._fill(value, crs, rank)
        if self._table.shapes is None and written.lower().endswith(".shp"):
            written = str(Path(written).with_suffix(".dbf"))  # With no shapes, there is only that.
        self._dress(written)
        path, bar, table = written.partition("|")
        final = f"{place.path.with_name(Path(path).name)}{bar}{table}" if place else written
        to_load = self._context.layersToLoadOnCompletion()
        if registered in to_load:
            details = to_load[final] = to_load.pop(registered)
            details.groupName = details.groupName or self._inputs.algorithm.displayName()
            details.layerSortKey = _FROM_BELOW.index(self._declared.shape)
            self._context.setLayersToLoadOnCompletion(to_load)
        self._destination = final
        return final

    @property
    def _stamp(self) -> str:
        return f"{self._inputs.step.id} {self._declared.name} {self._inputs.started_ns}"

    def finish(self) -> None:
        """Styles what could not be styled aside, once the layer is in its place."""
        destination, meanings = self._destination, self._inputs.progress.meanings
        if self.place and self._is_in_database:
            layer = self._opened(destination)
            layer.reload()
            dress(layer, self._table, meanings, self._stamp)
            save_default_style(layer, self.place.path)
        if self._context.willLoadLayerOnCompletion(destination):
            dress_on_load(destination, self._table, meanings, self._stamp, self._context)

    def _fill(self, value: Any, crs: Any, rank: tuple[int, int]) -> str:
        output, name, algorithm = self._table, self._declared.name, self._inputs.algorithm
        frame, shapes, progress = self._inputs.frame, output.shapes, self._inputs.progress
        kind = Qgis.WkbType.NoGeometry
        if shapes is not None:
            kind = SHAPE_TYPES[self._declared.shape]
            if (shapely.get_type_id(shapes) == shapely.GeometryType.MULTILINESTRING).any():
                kind = QgsWkbTypes.multiType(kind)
            kind = QgsWkbTypes.addZ(kind) if shapely.has_z(shapes).any() else kind
            if crs is None and frame is not None:
                shapes, crs = frame.to_output(shapes), frame.output_crs
        is_shapefile = self._ending in shapefile.ENDINGS
        fields = shapefile.fitted(fields_of(output)) if is_shapefile else fields_of(output)
        crs = QgsCoordinateReferenceSystem() if crs is None else crs
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        try:
            sink, destination = algorithm.parameterAsSink(
                {name: value}, name, self._context, fields, kind, crs, flags
            )
        except QgsProcessingException as error:
            raise OSError(str(error)) from None
        if sink is None:
            raise QgsProcessingException(algorithm.invalidSinkError(self._inputs.values, name))
        cut: set[str] = set()
        # They are filled anew for each batch, since making features costs as much as writing them.
        blanks = [QgsFeature(fields) for _ in range(min(len(output), _BATCH))]
        try:
            for first in range(0, len(output), _BATCH):
                progress.step((rank[0] + first / len(output)) / rank[1])
                batch = slice(first, first + _BATCH)
                columns = attributes_of(output, batch)
                columns = list(map(as_texts, columns)) if self._ending == ".csv" else columns
                cut.update(shapefile.cut_texts(fields, columns) if is_shapefile else ())
                features = filled(blanks, columns, shapes, batch)
                if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                    raise OSError(f"{name}: {sink.lastError()}")
            if not sink.flushBuffer():
                raise OSError(f"{name}: {sink.lastError()}")
        finally:
            del sink  # This closes the file, even while a traceback holds this frame.
        if cut:
            text = N_("{output}: a Shapefile cuts the long texts of {field}. Write a GeoPackage.")
            progress.warn("text_cut", text, output=name, field=", ".join(sorted(cut)))
        return destination

    def _dress(self, written: str) -> None:
        """Styles a layer in memory or in its file. A file is read back, to see that it is whole."""
        count, meanings = len(self._table), self._inputs.progress.meanings
        if (path := Path(written.partition("|")[0])).is_file():
            layer = self._opened(written)
            try:
                if count and (not layer.isValid() or 0 <= layer.featureCount() < count):
                    raise OSError(path.name)
                dress(layer, self._table, meanings, self._stamp)
                with gdal_calls():  # QGIS does not tell if a GeoPackage had no room for it.
                    save_default_style(layer, path)
            finally:
                del layer
        elif (
            held := QgsProcessingUtils.mapLayerFromString(written, self._context, False)
        ) is not None:
            dress(held, self._table, meanings, self._stamp)

    def _opened(self, address: str) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions(self._context.transformContext(), False)
        options.skipCrsValidation = True
        return QgsVectorLayer(address, Path(address.partition("|")[0]).stem, "ogr", options)
