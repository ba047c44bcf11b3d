"""The look of the sample town's streets, land use and contours."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from .common import set_entries
from .terrain import contour_style

# These run from the least runoff to the greatest.
_LAND_TINTS = ("#cfe6bf", "#f5f5df", "#e2d9ec", "#faecd0", "#f7dcc0", "#dedede", "#efc8bb")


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


BACKDROPS: dict[str, Any] = {
    "streets": _streets,
    "catchments": _land_use,
    "contours": contour_style,
}
