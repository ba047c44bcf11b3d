"""The look of a solved water network."""

from __future__ import annotations

from ..core import fields as f
from ..core.i18n import N_
from ..core.kinds import LinkKind
from ..core.style import BY_PRESSURE, BY_VELOCITY, SIZE_LABEL, Mark, NodeStyle, PipeStyle, has_word
from . import fields as w

_DEVICES = (
    Mark(has_word(f.PIPE_KIND, LinkKind.PUMP), N_("Pump"), "#7b2fa3"),
    Mark("\"kind\" NOT IN ('pipe', 'cv', 'pump')", N_("Valve"), "#444444"),
)
_FLOW_LABEL = "format_number(abs(\"q_ls\"), 1) || ' L/s'"

SOLVED_PIPES = PipeStyle(
    BY_VELOCITY,
    f"coalesce({SIZE_LABEL} || ' · ', '') || {_FLOW_LABEL}",
    (*_DEVICES, Mark(has_word(w.STATE, w.LinkState.CLOSED), N_("Closed"), "#111111")),
)
SOLVED_NODES = NodeStyle(
    BY_PRESSURE, "\"node_id\" || coalesce('\\n' || format_number(\"press_m\", 1) || ' m', '')"
)
IMPORTED_PIPES = PipeStyle(special=_DEVICES)
