"""Zones, by their demand for water."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsVectorLayer

from ...aep_plugin.i18n import N_
from .common import Classes, set_entries, set_labels

_BY_DEMAND = Classes(
    'coalesce("peak_m3" / "area_ha", 0)',
    N_("Peak day {range} m³/ha"),
    (10, 30, 60),
    ("#e6f1f8", "#bfdcee", "#8fc0e0", "#5f9fcc"),
)


def demand_style(layer: QgsVectorLayer) -> None:
    def fill(colour: str) -> QgsFillSymbol:
        return QgsFillSymbol.createSimple({"color": colour, "outline_color": "#6c8799"})

    set_entries(layer, _BY_DEMAND.entries(fill))
    set_labels(layer, "format_number(\"peak_ls\", 1) || ' L/s'", "#1c2b39", 25_000)
