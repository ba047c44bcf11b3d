"""Colours sewers by fill, manholes by depth, and buildings by whether they can connect."""

from ..core import style
from ..core.i18n import N_
from .fields import KIND, SewerKind

_RISING = style.has_word(KIND, SewerKind.RISING)
_SLOPE_LABEL = "coalesce('  ' || format_number(\"slope_pct\", 2) || ' %', '')"
_LOW = '"spare_m" < 0'

SEWER_PIPES = style.PipeStyle(
    style.BY_FILL,
    f"{style.SIZE_LABEL} || if({_RISING}, '', {_SLOPE_LABEL})",
    special=[
        style.Mark(_RISING, N_("Rising main"), "#7b2fa3"),
        style.Mark("\"status\" LIKE '%surcharge%'", N_("Surcharged"), "#10307a"),
    ],
)
MANHOLES = style.NodeStyle(
    style.Classes(
        '"depth_m"', N_("Manhole {range} m deep"), (2, 4), ("#ffffff", "#c9a26b", "#5b3a1a")
    ),
    "\"node_id\" || coalesce('\\n' || format_number(\"invert_m\", 2), '')",
    size_mm=1.4,
    marks=[style.Mark("\"status\" LIKE '%flooding%'", N_("Flooding"), "#19a7ff", size_mm=2.4)],
)
CONNECTIONS = style.PointStyle(
    [
        style.Mark(f"NOT coalesce({_LOW}, FALSE)", N_("Building"), "#d8d8d8", "square", 1.4),
        style.Mark(_LOW, N_("Too low to drain by gravity"), "#e8871a", "square", 2),
    ]
)
