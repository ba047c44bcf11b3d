"""Subcatchments: pale, so that the network on top of them stays readable."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsVectorLayer

from ...aep_plugin.i18n import N_, tr
from .common import Classes, has, set_entries, set_labels

_TINTS = ("#eef4e4", "#f6f1d5", "#f5dfc0", "#edc7b0")
_BY_RUNOFF = Classes('"runoff_c"', N_("Runoff coefficient {range}"), (0.3, 0.5, 0.7), _TINTS)
_BY_DENSITY = Classes('"dens_ha"', N_("{range} people/ha"), (50, 150, 300), _TINTS)


def subcatchment_style(layer: QgsVectorLayer) -> None:
    is_drained = has(layer, "runoff_c") and not has(layer, "demand_ls")
    classes = _BY_RUNOFF if is_drained else _BY_DENSITY
    set_entries(layer, [*classes.entries(_fill), ("ELSE", tr("No result"), _fill("#f2f2f2"))])
    if has(layer, "area_ha"):
        set_labels(layer, "format_number(\"area_ha\", 2) || ' ha'", "#6b6b55", 2500, priority=1)


def _fill(colour: str) -> QgsFillSymbol:
    outline = {"outline_color": "#a8a48c", "outline_width": "0.12"}
    symbol = QgsFillSymbol.createSimple({"color": colour, **outline})
    symbol.setOpacity(0.75)
    return symbol
