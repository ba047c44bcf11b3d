"""Gives pipes a width by bore, a colour by a result, flow arrows, and a halo on broken rules."""

from qgis.core import (
    Qgis,
    QgsLineSymbol,
    QgsMapLayerElevationProperties,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.style import PipeStyle
from .common import ALARM, BROKEN, GREY, ZOOM, Entry, class_entries, has, set_entries, set_labels

_WIDTH_MM = 'coalesce(0.25 + min(to_real("diam_mm"), 1600) ^ 0.8 / 130, 0.5)'
_SHORTEST_WITH_ARROW_MM = 3.5


def style_pipes(style: PipeStyle, layer: QgsVectorLayer) -> None:
    def line(colour: str, dashed: bool = False) -> QgsLineSymbol:
        return _line(layer, colour, dashed)

    band = {"width": "2.4", "capstyle": "flat"}
    entries: list[Entry] = [
        (mark.test, tr(mark.label), QgsLineSymbol.createSimple({"color": mark.colour, **band}))
        for mark in style.sleeves
    ]
    if has(layer, "status"):
        halo = QgsLineSymbol.createSimple({"color": ALARM, "width": "3", "capstyle": "round"})
        halo.setOpacity(0.6)
        entries.append((BROKEN, tr("Breaks a rule"), halo))
    tests = [f"coalesce({mark.test}, FALSE)" for mark in style.special]
    ordinary = f"NOT ({' OR '.join(tests)})" if tests else "TRUE"
    if style.classes:
        entries += class_entries(style.classes, line, ordinary)
        unknown = f"({ordinary}) AND ({style.classes.expression}) IS NULL"
        entries.append((unknown, tr("No result"), line(GREY)))
    else:
        entries.append((ordinary, tr("Pipe"), line(style.colour)))
    entries += [(mark.test, tr(mark.label), line(mark.colour, True)) for mark in style.special]
    set_entries(layer, entries)
    set_labels(layer, style.label, "#1c2b39", 6000)
    if has(layer, "diam_mm"):
        _extrude_to_bore(layer)


def _line(layer: QgsVectorLayer, colour: str, dashed: bool) -> QgsLineSymbol:
    style = {"color": colour, "width": "0.7", "line_style": "dash" if dashed else "solid"}
    symbol = QgsLineSymbol.createSimple({**style, "capstyle": "round", "joinstyle": "round"})
    properties = QgsSymbolLayer.Property
    width = f"{ZOOM} * {_WIDTH_MM if has(layer, 'diam_mm') else 0.5}"
    symbol.symbolLayer(0).setDataDefinedProperty(properties.StrokeWidth, _expression(width))
    if has(layer, "q_ls"):
        head = {"name": "filled_arrowhead", "color": colour, "outline_style": "no", "size": "2.4"}
        arrow = QgsMarkerSymbol.createSimple({**head, "offset": "0.4,0"})
        marker = arrow.symbolLayer(0)
        marker.setDataDefinedProperty(properties.Angle, _expression('if("q_ls" < 0, 180, 0)'))
        marker.setDataDefinedProperty(properties.Size, _expression(f"1.8 * {ZOOM} + 1.5 * {width}"))
        on_paper = '"length_m" * 1000 / coalesce(@map_scale, 1)' if has(layer, "length_m") else "99"
        shown = f'abs("q_ls") > 1e-6 AND {on_paper} > {_SHORTEST_WITH_ARROW_MM}'
        marker.setDataDefinedProperty(properties.LayerEnabled, _expression(f"coalesce({shown}, 0)"))
        arrows = QgsMarkerLineSymbolLayer()
        arrows.setPlacements(Qgis.MarkerLinePlacement.CentralPoint)
        arrows.setSubSymbol(arrow)
        symbol.appendSymbolLayer(arrows)
    return symbol


def _extrude_to_bore(layer: QgsVectorLayer) -> None:
    elevation = layer.elevationProperties()
    elevation.setExtrusionEnabled(True)
    properties = elevation.dataDefinedProperties()
    height = QgsMapLayerElevationProperties.Property.ExtrusionHeight
    properties.setProperty(height, _expression('coalesce("diam_mm" / 1000, 0)'))
    elevation.setDataDefinedProperties(properties)


def _expression(text: str) -> QgsProperty:
    return QgsProperty.fromExpression(text)
