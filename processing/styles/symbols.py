"""Gives a layer the symbols and labels that a style describes."""

from functools import singledispatch
from typing import Any

from qgis.core import Qgis, QgsFillSymbol, QgsMarkerSymbol, QgsVectorLayer

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.style import AreaStyle, Mark, NodeStyle, OverTime, PipeStyle, PointStyle
from .common import class_entries, set_entries, set_labels
from .nodes import mark_entry, style_nodes
from .pipes import style_pipes


@singledispatch
def set_style(style: Any, layer: QgsVectorLayer) -> None:
    """A backdrop that no step writes is styled by a plain function of the layer."""
    style(layer)


set_style.register(PipeStyle, style_pipes)
set_style.register(NodeStyle, style_nodes)


@set_style.register
def _style_points(style: PointStyle, layer: QgsVectorLayer) -> None:
    def disc(colour: str, size_mm: float = Mark._field_defaults["size_mm"]) -> QgsMarkerSymbol:
        look = {"color": colour, "size": str(size_mm), "outline_style": "no"}
        return QgsMarkerSymbol.createSimple(look)

    entries = [
        mark_entry(m) if style.outlined else (m.test, tr(m.label), disc(m.colour, m.size_mm))
        for m in style.marks
    ]
    set_entries(layer, entries + (class_entries(style.classes, disc) if style.classes else []))
    if style.labels:
        set_labels(layer, *style.labels)


@set_style.register
def _style_areas(style: AreaStyle, layer: QgsVectorLayer) -> None:
    def fill(colour: str) -> QgsFillSymbol:
        if not style.backdrop:
            return QgsFillSymbol.createSimple({"color": colour, "outline_color": "#6c8799"})
        outline = {"outline_color": "#a8a48c", "outline_width": "0.12"}
        symbol = QgsFillSymbol.createSimple({"color": colour, **outline})
        symbol.setOpacity(0.75)
        return symbol

    others = [("ELSE", tr("No result"), fill("#f2f2f2"))] if style.backdrop else []
    set_entries(layer, class_entries(style.classes, fill) + others)
    if style.labels:
        set_labels(layer, *style.labels)


@set_style.register
def _style_over_time(style: OverTime, layer: QgsVectorLayer) -> None:
    set_style(style.style, layer)
    temporal = layer.temporalProperties()
    # Bare fields would be compared as text in a GeoPackage, and show two instants at once.
    temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
    temporal.setStartExpression('to_datetime("time")')
    temporal.setEndExpression('to_datetime("until")')
    temporal.setIsActive(True)
