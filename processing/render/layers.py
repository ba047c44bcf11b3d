"""Styled copies of layers, for a map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsLineSymbol,
    QgsMapLayer,
    QgsRasterLayer,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.note.palette import GREY
from ...aep_plugin.core.style import (
    BY_FILL,
    BY_PRESSURE,
    BY_VELOCITY,
    SIZE_LABEL,
    NodeStyle,
    PipeStyle,
    subcatchment_style,
)
from ...aep_plugin.documents.contours import Contours
from ..styles.common import has
from ..styles.symbols import set_style
from ..styles.terrain import contour_style, relief_style


def map_layer(source: Any, name: str = "") -> QgsMapLayer:
    """A copy of a file or a layer, in its saved style, or else in ours for its fields.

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
            layer.updateExtents(True)  # a copy of a layer with Z can hold an empty extent
    layer.setName(name or layer.name())
    if isinstance(layer, QgsRasterLayer) and layer.bandCount() == 1:
        relief_style(layer)
    # Processing opens files without their style.
    elif isinstance(layer, QgsVectorLayer) and _is_plain(layer) and not layer.loadDefaultStyle()[1]:
        _style_by_fields(layer)
    return layer


def grey_lines(source: QgsVectorLayer, name: str) -> QgsVectorLayer:
    """A copy with no labels, to stand behind something else."""
    layer = source.clone()
    layer.setName(name)
    # Rule-based, since `map_layer` restyles a layer that has a single symbol.
    layer.setRenderer(QgsRuleBasedRenderer(QgsLineSymbol.createSimple({"color": GREY})))
    layer.setLabelsEnabled(False)
    return layer


def contour_layer(contours: Contours, crs: Any) -> QgsVectorLayer:
    layer = QgsVectorLayer("LineString?field=contour_m:double", tr("Ground"), "memory")
    layer.setCrs(crs)
    features = [QgsFeature(layer.fields()) for _ in contours.lines]
    for feature, line, level in zip(features, contours.lines, contours.level_m.tolist()):
        feature.setGeometry(QgsGeometry.fromWkt(line.wkt))
        feature.setAttributes([level])
    layer.dataProvider().addFeatures(features)
    contour_style(layer)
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
