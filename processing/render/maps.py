"""Styled layers as one picture, with a legend and a scale bar."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsExpressionContextUtils,
    QgsMapLayer,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRectangle,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.note.blocks import Map, Picture
from ...aep_plugin.core.note.lettering import shorten
from ...aep_plugin.core.note.palette import INK
from ...aep_plugin.documents.plan_sheets import round_length
from ...aep_plugin.documents.shapes import RIGHT, RULE, Drawing
from ..layers.frame import Frame
from ..styles.common import has
from .layers import grey_lines, layer_of, map_layer
from .painting import DOTS_PER_INCH, DOTS_PER_MM, open_buffer, paint

_ROW_MM = 4.5
_BAR_MM = 7.0
_COLUMN_MM = 55.0
_SWATCH = QSize(6 * DOTS_PER_MM, 4 * DOTS_PER_MM)
_SURROUND = 1.12
_FEW_FEATURES = 40


def map_picture(block: Map, crs: Any) -> Picture:
    """Draws a map of the note. Tables that have no layer behind them are in `crs`."""
    layers = [layer_of(table, crs) for table in block.tables]
    if block.grey_pipes is not None:
        layers.append(grey_lines(layer_of(block.grey_pipes, crs), tr("Pipes")))
    return Picture(map_png(layers, most_height_mm=block.most_height_mm), block.caption)


def map_png(sources: Sequence[Any], width_mm: float = 170, most_height_mm: float = 150) -> bytes:
    """Draws layers or files, topmost first, framed on all but the ground, over a legend.

    It needs no widget and no event loop, so it is safe in a task with that task's own layers.
    """
    layers = [map_layer(source) for source in sources]
    for layer in layers:
        _label_if_few(layer)
    settings = _settings(layers, width_mm, most_height_mm)
    entries = [entry for layer in layers for entry in _legend_entries(layer, settings)]
    columns = max(int(width_mm // _COLUMN_MM), 1)
    rows = -(-len(entries) // columns)
    legend_mm = rows * _ROW_MM + _BAR_MM + 3
    size = settings.outputSize() + QSize(0, round(legend_mm * DOTS_PER_MM))
    image = _blank(size)
    over = Drawing(width_mm, size.height() / DOTS_PER_MM)
    over.box(RULE, 0.1, legend_mm, width_mm - 0.1, over.height - 0.1)
    _scale_bar(over, legend_mm, settings.mapUnitsPerPixel() * DOTS_PER_MM)
    with QPainter(image) as painter:
        painter.drawImage(0, 0, _rendered(settings))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for index, (label, symbol) in enumerate(entries):
            x = 2 + index // rows * width_mm / columns
            y = legend_mm - _BAR_MM - 4 - index % rows * _ROW_MM
            over.write(shorten(label, width_mm / columns - 12), x + 9, y)
            painter.resetTransform()
            painter.translate(x * DOTS_PER_MM, (over.height - y - 2) * DOTS_PER_MM)
            symbol.drawPreviewIcon(painter, _SWATCH, QgsRenderContext.fromQPainter(painter))
        paint(painter, over, over.height)
    buffer = open_buffer()
    image.save(buffer, "PNG")
    return bytes(buffer.data())


def _settings(layers: list[QgsMapLayer], width_mm: float, most_height_mm: float) -> QgsMapSettings:
    vectors = [layer for layer in layers if not _is_ground(layer)] or layers
    transforms = QgsCoordinateTransformContext()
    first = shapely.box(*vectors[0].extent().toRectF().getCoords())
    crs = Frame(vectors[0].name(), vectors[0].crs(), np.array([first]), transforms).metric
    extent = QgsRectangle()
    for layer in vectors:
        transform = QgsCoordinateTransform(layer.crs(), crs, transforms)
        extent.combineExtentWith(transform.transformBoundingBox(layer.extent()))
    extent = extent.buffered(10)
    extent.scale(_SURROUND)
    height_mm = np.clip(width_mm * extent.height() / extent.width(), width_mm / 3, most_height_mm)
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(crs)
    settings.setOutputDpi(DOTS_PER_INCH)
    settings.setOutputSize(QSize(round(width_mm * DOTS_PER_MM), round(height_mm * DOTS_PER_MM)))
    settings.setExtent(extent)
    settings.setFlag(Qgis.MapSettingsFlag.DrawSelection, False)
    labels = settings.labelingEngineSettings()
    labels.setFlag(Qgis.LabelingFlag.UsePartialCandidates, False)
    settings.setLabelingEngineSettings(labels)
    scope = settings.expressionContext()
    scope.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(scope)
    return settings


def _label_if_few(layer: QgsMapLayer) -> None:
    """Styles hide labels at small scales for the sake of a town. A main has room for them."""
    labeling = None if _is_ground(layer) else layer.labeling()
    if labeling and labeling.type() == "simple" and layer.featureCount() <= _FEW_FEATURES:
        labels = labeling.settings()
        labels.scaleVisibility = False
        labeling.setSettings(labels)


def _is_ground(layer: QgsMapLayer) -> bool:
    return not isinstance(layer, QgsVectorLayer) or has(layer, "contour_m")


def _blank(size: QSize) -> QImage:
    image = QImage(size, QImage.Format.Format_RGB32)
    image.setDotsPerMeterX(1000 * DOTS_PER_MM)
    image.setDotsPerMeterY(1000 * DOTS_PER_MM)
    image.fill(QColor("white"))
    return image


def _rendered(settings: QgsMapSettings) -> QImage:
    image = _blank(settings.outputSize())
    with QPainter(image) as painter:
        QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    return image


def _legend_entries(layer: QgsMapLayer, settings: QgsMapSettings) -> list[tuple[str, Any]]:
    """Lists the labels and symbols that some feature uses."""
    if not isinstance(layer, QgsVectorLayer) or layer.renderer() is None:
        return []
    renderer, context = layer.renderer().clone(), QgsRenderContext.fromMapSettings(settings)
    renderer.startRender(context, layer.fields())
    used = set()
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        used.update(renderer.legendKeysForFeature(feature, context))
    renderer.stopRender(context)
    return [
        (item.label() or layer.name(), item.symbol().clone())
        for item in renderer.legendSymbolItems()
        if item.symbol() and item.ruleKey() in used
    ]


def _scale_bar(drawing: Drawing, top_mm: float, metres_per_mm: float) -> None:
    """Draws the bar and an arrow to grid north under the map, where they hide nothing."""
    length_m = round_length(drawing.width / 4 * metres_per_mm)
    left, bar, y = 5, length_m / metres_per_mm, top_mm - _BAR_MM / 2
    drawing.box(RULE, left, y - 0.6, left + bar, y + 0.6)
    drawing.box(RULE._replace(fill=INK), left, y - 0.6, left + bar / 2, y + 0.6)
    drawing.write("0", left - 1.5, y, RIGHT)
    drawing.write(f"{length_m:.0f} m", left + bar + 1.5, y)
    x = drawing.width - 4
    arrow = (x, y - 1.5), (x - 1.4, y - 2.5), (x, y + 2.5), (x + 1.4, y - 2.5)
    drawing.line(RULE._replace(fill=INK), *arrow)
    drawing.write(tr("N"), x - 2.5, y, RIGHT, bold=True)
