"""Trenches, by their depth."""

from ...aep_plugin.i18n import N_
from .common import Classes
from .pipes import PipeStyle

_BY_DEPTH = Classes(
    '"deepest_m"',
    N_("Trench depth {range} m"),
    (1.5, 3, 4.5, 6),
    ("#c9a66b", "#3fa37a", "#2f7fc1", "#a0509a", "#a3141b"),
)
TRENCH_STYLE = PipeStyle(_BY_DEPTH, "round(\"dug_m3\") || ' m³'")
