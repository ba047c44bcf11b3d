"""Pipes: width by diameter, colour by a result, flow arrows, and a halo on broken rules."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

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

from ...aep_plugin.i18n import N_, tr
from .common import ALARM, BROKEN, GREY, ZOOM, Classes, Entry, has, set_entries, set_labels

_WIDTH_MM = 'coalesce(0.25 + min(to_real("diam_mm"), 1600) ^ 0.8 / 130, 0.5)'
_SHORTEST_WITH_ARROW_MM = 3.5


@dataclass(frozen=True)
class PipeStyle:
    classes: Classes | None = None
    label: str = '"pipe_id"'
    # Drawn apart, and dashed: a filter, a label marked with N_, and a colour.
    special: Sequence[tuple[str, str, str]] = ()
    colour: str = "#3c6e9f"

    def __call__(self, layer: QgsVectorLayer) -> None:
        def line(colour: str, dashed: bool = False) -> QgsLineSymbol:
            return _line(layer, colour, dashed)

        entries: list[Entry] = []
        if has(layer, "status"):
            halo = QgsLineSymbol.createSimple({"color": ALARM, "width": "3", "capstyle": "round"})
            halo.setOpacity(0.6)
            entries.append((BROKEN, tr("Breaks a rule"), halo))
        tests = [f"coalesce({test}, FALSE)" for test, _, _ in self.special]
        ordinary = f"NOT ({' OR '.join(tests)})" if tests else "TRUE"
        if self.classes:
            entries += self.classes.entries(line, ordinary)
            unknown = f"({ordinary}) AND ({self.classes.expression}) IS NULL"
            entries.append((unknown, tr("No result"), line(GREY)))
        else:
            entries.append((ordinary, tr("Pipe"), line(self.colour)))
        entries += [(test, tr(label), line(colour, True)) for test, label, colour in self.special]
        set_entries(layer, entries)
        set_labels(layer, self.label, "#1c2b39", 6000)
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


SIZE_LABEL = "'Ø' || round(coalesce(attribute('dn'), \"diam_mm\"))"

BY_VELOCITY = Classes(
    'abs("v_ms")',
    N_("Velocity {range} m/s"),
    (0.5, 1.0, 1.5, 2.5),
    ("#8ec4e6", "#2f7fc1", "#123f7a", "#e8871a", "#c1271d"),
)
BY_FILL = Classes(
    'round(100 * "fill", 6)',
    N_("Fill {range} %"),
    (25, 50, 75, 100),
    ("#7cc47f", "#2c8c5a", "#d9a521", "#d95f18", "#a3141b"),
)
BY_SLOPE = Classes(
    'abs("slope_pct")',
    N_("Ground slope {range} %"),
    (0.5, 2, 5, 10),
    ("#4a90c2", "#3fa37a", "#b5a629", "#d9792b", "#b3342b"),
)
