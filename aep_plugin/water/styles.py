"""The look of a water network, and of its demand by zone."""

from dataclasses import replace

from ..core import fields as f
from ..core import style
from ..core.api import N_, LinkKind
from . import fields as w
from .reinforcing.fields import NECK_RANK, WORK, WORKS, Work

_DEVICES = (
    style.Mark(style.has_word(f.PIPE_KIND, LinkKind.PUMP), N_("Pump"), "#7b2fa3"),
    style.Mark("\"kind\" NOT IN ('pipe', 'cv', 'pump')", N_("Valve"), "#444444"),
)
_FLOW_LABEL = "format_number(abs(\"q_ls\"), 1) || ' L/s'"

SOLVED_PIPES = style.PipeStyle(
    style.BY_VELOCITY,
    f"coalesce({style.SIZE_LABEL} || ' · ', '') || {_FLOW_LABEL}",
    (*_DEVICES, style.Mark(style.has_word(w.STATE, w.LinkState.CLOSED), N_("Closed"), "#111111")),
)
REINFORCED_PIPES = replace(
    SOLVED_PIPES,
    sleeves=(
        *(
            style.Mark(style.has_word(WORK, work), WORKS[work], colour)
            for work, colour in (
                (Work.DOUBLE, "#5fd0c0"),
                (Work.REPLACE, "#c9a0f0"),
                (Work.NEW, "#b8e070"),
            )
        ),
        style.Mark(f'"{NECK_RANK.name}" <= 10', N_("Among the ten worst bottlenecks"), "#ffc04d"),
    ),
)
SOLVED_NODES = style.NodeStyle(
    style.BY_PRESSURE, "\"node_id\" || coalesce('\\n' || format_number(\"press_m\", 1) || ' m', '')"
)
IMPORTED_PIPES = style.PipeStyle(special=_DEVICES)


_BY_DEMAND = style.Classes(
    'coalesce("peak_m3" / "area_ha", 0)',
    N_("Peak day {range} m³/ha"),
    (10, 30, 60),
    ("#e6f1f8", "#bfdcee", "#8fc0e0", "#5f9fcc"),
)


DEMAND_STYLE = style.AreaStyle(
    _BY_DEMAND, style.Labels("format_number(\"peak_ls\", 1) || ' L/s'", "#1c2b39", 25_000)
)
