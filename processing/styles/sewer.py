"""Sewers: colour by fill, manholes by depth, and buildings by whether they can connect."""

from __future__ import annotations

from qgis.core import QgsRuleBasedRenderer, QgsVectorLayer

from ...aep_plugin.i18n import N_, tr
from .common import Classes, set_entries
from .nodes import NodeStyle, marker
from .pipes import BY_FILL, SIZE_LABEL, PipeStyle

_RISING = "\"kind\" = 'rising'"
_SURCHARGED = "\"status\" LIKE '%surcharge%'"
_FLOODED = "\"status\" LIKE '%flooding%'"
_SLOPE_LABEL = "coalesce('  ' || format_number(\"slope_pct\", 2) || ' %', '')"

SEWER_PIPES = PipeStyle(
    BY_FILL,
    f"{SIZE_LABEL} || if({_RISING}, '', {_SLOPE_LABEL})",
    special=[(_RISING, N_("Rising main"), "#7b2fa3"), (_SURCHARGED, N_("Surcharged"), "#10307a")],
)
_MANHOLES = NodeStyle(
    Classes('"depth_m"', N_("Manhole {range} m deep"), (2, 4), ("#ffffff", "#c9a26b", "#5b3a1a")),
    "\"node_id\" || coalesce('\\n' || format_number(\"invert_m\", 2), '')",
    size_mm=1.4,
)


def manhole_style(layer: QgsVectorLayer) -> None:
    _MANHOLES(layer)
    root, flood = layer.renderer().rootRule(), marker("circle", "#19a7ff", 2.4)
    flood.symbolLayer(0).setRenderingPass(len(root.children()))
    root.appendChild(QgsRuleBasedRenderer.Rule(flood, 0, 0, _FLOODED, tr("Flooding")))


def connection_style(layer: QgsVectorLayer) -> None:
    low = '"spare_m" < 0'
    entries = [
        (f"NOT coalesce({low}, FALSE)", tr("Building"), marker("square", "#d8d8d8", 1.4)),
        (low, tr("Too low to drain by gravity"), marker("square", "#e8871a", 2)),
    ]
    set_entries(layer, entries)
