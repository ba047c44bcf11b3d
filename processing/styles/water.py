"""The look of a solved water network."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import Qgis, QgsVectorLayer

from ...aep_plugin.i18n import N_
from ..writing.output import Style
from .nodes import BY_PRESSURE, NodeStyle
from .pipes import BY_VELOCITY, SIZE_LABEL, PipeStyle

_DEVICES = (
    ("\"kind\" = 'pump'", N_("Pump"), "#7b2fa3"),
    ("\"kind\" NOT IN ('pipe', 'cv', 'pump')", N_("Valve"), "#444444"),
)
_FLOW_LABEL = "format_number(abs(\"q_ls\"), 1) || ' L/s'"

SOLVED_PIPES = PipeStyle(
    BY_VELOCITY,
    f"coalesce({SIZE_LABEL} || ' · ', '') || {_FLOW_LABEL}",
    (*_DEVICES, ("\"state\" = 'closed'", N_("Closed"), "#111111")),
)
SOLVED_NODES = NodeStyle(
    BY_PRESSURE, "\"node_id\" || coalesce('\\n' || format_number(\"press_m\", 1) || ' m', '')"
)
IMPORTED_PIPES = PipeStyle(special=_DEVICES)


@dataclass(frozen=True)
class OverTime:
    """A style, on a layer that the temporal controller can play."""

    style: Style

    def __call__(self, layer: QgsVectorLayer) -> None:
        self.style(layer)
        temporal = layer.temporalProperties()
        # Bare fields would be compared as text in a GeoPackage, and show two instants at once.
        temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
        temporal.setStartExpression('to_datetime("time")')
        temporal.setEndExpression('to_datetime("until")')
        temporal.setIsActive(True)
