"""Styled copies of layers, for a map."""

from pathlib import Path
from typing import Any

import shapely
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsRasterLayer,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...aep_plugin.core.note.palette import GREY
from ...aep_plugin.core.source import NamedColumn
from ...aep_plugin.core.style import (
    BY_FILL,
    BY_PRESSURE,
    BY_VELOCITY,
    SIZE_LABEL,
    NodeStyle,
    PipeStyle,
    subcatchment_style,
)
from ...aep_plugin.core.table import Table
from ...aep_plugin.documents.contours import Contours
from ..layers.attributes import attributes_of, fields_of, filled
from ..styles.common import has
from ..styles.dressing import apply_style
from ..styles.symbols import set_style
from ..styles.terrain import contour_style, relief_style


def map_layer(source: Any, name: str = "") -> QgsMapLayer:
    """Copies a file or a layer, in its saved style, or else in ours for its fields.

    A raster of one band is taken for a DEM.
    """
    if isinstance(source, (str, Path)):
        layer = QgsVectorLayer(str(source), Path(source).stem)
        layer = layer if layer.isValid() else QgsRasterLayer(str(source), Path(source).stem)
        if not layer.isValid():
            raise OSError(str(source))
    else:
        layer = source.clone()
        if isinstance(layer, QgsVectorLayer):
            layer.updateExtents(True)  # A copy of a layer with Z can hold an empty extent.
    layer.setName(name or layer.name())
    if isinstance(layer, QgsRasterLayer) and layer.bandCount() == 1:
        relief_style(layer)
    # Processing opens files without their style.
    elif isinstance(layer, QgsVectorLayer) and _is_plain(layer) and not layer.loadDefaultStyle()[1]:
        _style_by_fields(layer)
    return layer


def grey_lines(source: QgsVectorLayer, name: str) -> QgsVectorLayer:
    """Makes a grey copy with no labels, to stand behind something else."""
    layer = source.clone()
    layer.setName(name)
    # It is rule-based, since `map_layer` restyles a layer that has a single symbol.
    layer.setRenderer(QgsRuleBasedRenderer(QgsLineSymbol.createSimple({"color": GREY})))
    layer.setLabelsEnabled(False)
    return layer


def layer_of(content: Any, crs: Any) -> QgsMapLayer:
    """Gives the layer behind a table. What has none is put in a memory layer, in `crs`."""
    if isinstance(content, Contours):
        levels = NamedColumn("contour_m", content.level_m.tolist(), float)
        layer = _memory_layer(Table(shapes=content.lines, named=[levels]), crs)
        contour_style(layer)
        return layer
    if not isinstance(content, Table):
        return content
    behind = [origin.layer for origin in content.source.origins if origin.layer is not None]
    return behind[0] if behind else _memory_layer(content, crs)


def _memory_layer(table: Table, crs: Any) -> QgsVectorLayer:
    dimension = shapely.get_dimensions(table.shapes).max(initial=-1)
    kind = {0: "Point", 2: "MultiPolygon"}.get(dimension, "LineString")
    layer, rows = QgsVectorLayer(kind, "", "memory"), slice(None)
    layer.setCrs(crs)
    layer.dataProvider().addAttributes(list(fields_of(table)))
    layer.updateFields()
    blanks = [QgsFeature(layer.fields()) for _ in table.shapes]
    layer.dataProvider().addFeatures(filled(blanks, attributes_of(table, rows), table.shapes, rows))
    apply_style(layer, table.columns, table.style)
    return layer


def _is_plain(layer: QgsVectorLayer) -> bool:
    return layer.renderer() is None or layer.renderer().type() == "singleSymbol"


def _style_by_fields(layer: QgsVectorLayer) -> None:
    if layer.geometryType() == Qgis.GeometryType.Line:
        classes = BY_FILL if has(layer, "fill") else BY_VELOCITY if has(layer, "v_ms") else None
        set_style(
            PipeStyle(classes, SIZE_LABEL if has(layer, "diam_mm") else PipeStyle.label), layer
        )
    elif layer.geometryType() == Qgis.GeometryType.Point:
        set_style(NodeStyle(BY_PRESSURE if has(layer, "press_m") else None), layer)
    elif has(layer, "area_ha"):
        set_style(subcatchment_style(lambda field: has(layer, field.name)), layer)
    elif layer.isSpatial():
        pale = {"color": "#f0ece0", "outline_color": "#a8a48c", "outline_width": "0.12"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(pale)))
