"""How the sample town's inputs look."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...aep_plugin.core.style import NodeStyle, PipeStyle
from .common import set_entries
from .terrain import contour_style

_PIPE_COLOURS = {
    "sewer_pipes": "#85582b",
    "water_pipes": "#2f7fc1",
    "well_pipes": "#19a7ce",
    "pumped_pipes": "#7b2fa3",
    "gravity_pipes": "#2c8c5a",
}
# From the least runoff to the greatest.
_LAND_TINTS = ("#cfe6bf", "#f5f5df", "#e2d9ec", "#faecd0", "#f7dcc0", "#dedede", "#efc8bb")


def style_of(name: str) -> Any:
    if name in _PIPE_COLOURS:
        return PipeStyle(colour=_PIPE_COLOURS[name])
    backdrop = {"streets": _streets, "catchments": _land_use, "contours": contour_style}
    return backdrop.get(name, NodeStyle(size_mm=1.2))


def _streets(layer: QgsVectorLayer) -> None:
    road = {"color": "white", "width": "12", "line_width_unit": "MapUnit", "capstyle": "round"}
    symbol = QgsLineSymbol.createSimple(road)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def _land_use(layer: QgsVectorLayer) -> None:
    uses = sorted({(each["runoff_c"], each["land_use"]) for each in layer.getFeatures()})
    entries = []
    for (_, use), tint in zip(uses, _LAND_TINTS):
        symbol = QgsFillSymbol.createSimple({"color": tint, "outline_style": "no"})
        entries.append((QgsExpression.createFieldEqualityExpression("land_use", use), use, symbol))
    set_entries(layer, entries)
