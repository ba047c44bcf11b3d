"""Trenches, by their depth."""

from ..core.i18n import N_
from ..core.style import Classes, PipeStyle

_BY_DEPTH = Classes(
    '"deepest_m"',
    N_("Trench depth {range} m"),
    (1.5, 3, 4.5, 6),
    ("#c9a66b", "#3fa37a", "#2f7fc1", "#a0509a", "#a3141b"),
)
TRENCH_STYLE = PipeStyle(_BY_DEPTH, "round(\"dug_m3\") || ' m³'")
