"""What the styles of pipes, nodes and areas share."""

from collections.abc import Sequence
from itertools import cycle
from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.style import Classes

BROKEN = '"status" IS NOT NULL AND "status" <> \'ok\''
# Symbols shrink on a map of a whole town, where they would hide one another.
ZOOM = "clamp(0.55, sqrt(4000 / coalesce(@map_scale, 4000)), 1)"
ALARM = "#ff2bd1"
GREY = "#8a8a8a"

# A legend entry has a filter, a translated label and a symbol.
Entry = tuple[str, str, Any]


def class_entries(
    classes: Classes, symbol: Callable[[str], Any], only: str = "TRUE"
) -> list[Entry]:
    value, breaks, spans = f"({classes.expression})", classes.breaks, []
    if classes.exact:
        spans = [(f"{classes.expression} = {each}", f"{each:g}") for each in breaks]
    else:
        spans.append((f"{value} < {breaks[0]}", f"< {breaks[0]:g}"))
        for low, high in zip(breaks, breaks[1:]):
            spans.append((f"{value} >= {low} AND {value} < {high}", f"{low:g} – {high:g}"))
        spans.append((f"{value} >= {breaks[-1]}", f"≥ {breaks[-1]:g}"))
    return [
        (f"({only}) AND {test}", tr(classes.title).format(range=span), symbol(colour))
        for (test, span), colour in zip(spans, cycle(classes.colours))
    ]


def has(layer: QgsVectorLayer, name: str) -> bool:
    return layer.fields().lookupField(name) >= 0


def set_entries(layer: QgsVectorLayer, entries: Sequence[Entry]) -> None:
    """Every entry that matches is drawn, the first one lowest."""
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (test, label, symbol) in enumerate(entries):
        for part in symbol.symbolLayers():
            part.setRenderingPass(level)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, test, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def set_labels(
    layer: QgsVectorLayer, expression: str, colour: str, from_scale: float, priority: int = 5
) -> None:
    """Sets labels that show once the map is closer than 1:`from_scale`."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text = QgsTextFormat()
    text.setSize(7)
    text.setColor(QColor(colour))
    text.setBuffer(halo)
    labels = QgsPalLayerSettings()
    labels.setFormat(text)
    labels.fieldName, labels.isExpression = expression, True
    labels.scaleVisibility, labels.minimumScale = True, from_scale
    labels.priority, labels.dist = priority, 1.3
    if layer.geometryType() == Qgis.GeometryType.Line:
        labels.placement = Qgis.LabelPlacement.Line
    elif layer.geometryType() == Qgis.GeometryType.Point:
        labels.placement = Qgis.LabelPlacement.OrderedPositionsAroundPoint
        labels.offsetType, labels.dist = Qgis.LabelOffsetType.FromSymbolBounds, 0.5
    else:
        labels.placement, labels.fitInPolygonOnly = Qgis.LabelPlacement.Horizontal, True
        labels.obstacleSettings().setIsObstacle(False)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
