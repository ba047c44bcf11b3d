"""Colours sewers by fill, manholes by depth, and buildings by whether they can connect."""

from ..core.i18n import N_
from ..core.style import (
    BY_FILL,
    SIZE_LABEL,
    Classes,
    Mark,
    NodeStyle,
    PipeStyle,
    PointStyle,
    has_word,
)
from .fields import KIND, SewerKind

_RISING = has_word(KIND, SewerKind.RISING)
_SLOPE_LABEL = "coalesce('  ' || format_number(\"slope_pct\", 2) || ' %', '')"
_LOW = '"spare_m" < 0'

SEWER_PIPES = PipeStyle(
    BY_FILL,
    f"{SIZE_LABEL} || if({_RISING}, '', {_SLOPE_LABEL})",
    special=[
        Mark(_RISING, N_("Rising main"), "#7b2fa3"),
        Mark("\"status\" LIKE '%surcharge%'", N_("Surcharged"), "#10307a"),
    ],
)
MANHOLES = NodeStyle(
    Classes('"depth_m"', N_("Manhole {range} m deep"), (2, 4), ("#ffffff", "#c9a26b", "#5b3a1a")),
    "\"node_id\" || coalesce('\\n' || format_number(\"invert_m\", 2), '')",
    size_mm=1.4,
    marks=[Mark("\"status\" LIKE '%flooding%'", N_("Flooding"), "#19a7ff", size_mm=2.4)],
)
CONNECTIONS = PointStyle(
    [
        Mark(f"NOT coalesce({_LOW}, FALSE)", N_("Building"), "#d8d8d8", "square", 1.4),
        Mark(_LOW, N_("Too low to drain by gravity"), "#e8871a", "square", 2),
    ]
)
