"""Colours sewers by fill, manholes by depth, and buildings by whether they can connect."""

from ..core import style
from ..core.i18n import N_
from .fields import KIND, SewerKind

_RISING = style.has_word(KIND, SewerKind.RISING)
_SLOPE_LABEL = "coalesce('  ' || format_number(\"slope_pct\", 2) || ' %', '')"
# The layers of a storm's peaks and those over time have different fields.
_FULL = "coalesce(attribute('surch_min') > 0, \"fill\" >= 1)"
_FLOODS = "coalesce(attribute('flood_min'), attribute('flood_ls')) > 0"
_LOW = '"spare_m" < 0'

SEWER_PIPES = style.PipeStyle(
    style.BY_FILL,
    f"{style.SIZE_LABEL} || if({_RISING}, '', {_SLOPE_LABEL})",
    sleeves=[style.Mark("attribute('wayleave_m') > 0", N_("Needs a right of way"), "#f3d9a4")],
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
STORM_PIPES = style.PipeStyle(
    style.BY_FILL,
    f"{style.SIZE_LABEL} || '  ' || round(\"q_ls\") || ' L/s'",
    special=[style.Mark(_RISING, N_("Rising main"), "#7b2fa3")],
    sleeves=[style.Mark(_FULL, N_("Surcharged"), "#b9a7e8")],
)
STORM_NODES = style.NodeStyle(
    style.Classes(
        '"freebd_m"',
        N_("Water {range} m below ground"),
        (0.3, 1),
        ("#1769aa", "#8ec4e6", "#ffffff"),
    ),
    size_mm=1.2,
    marks=[style.Mark(_FLOODS, N_("Flooding"), "#19a7ff", size_mm=3)],
)
IMPORTED_PIPES = style.PipeStyle(
    colour="#8a5a2b",
    special=[style.Mark('"structure" IS NOT NULL', N_("Pump, weir, orifice or outlet"), "#7b2fa3")],
)
IMPORTED_NODES = style.NodeStyle(
    marks=[style.Mark('"storage"', N_("Storage unit"), "#1769aa", "square", 3.5)]
)
DRAINS = style.PipeStyle(
    label="NULL",
    special=[style.Mark('"house_pump"', N_("Connection with a pump"), "#e8871a")],
    colour="#b79b78",
)
