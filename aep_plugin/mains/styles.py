"""The styles of mains, of their nodes and of their fittings."""

import numpy as np

from ..core import fields as f
from ..core import style
from ..core.api import N_, Table
from . import fields as m
from .fields import FittingKind, Placed

_CLASS_COLOURS = ("#56a0d3", "#1f5fa8", "#2c8c5a", "#d9a521", "#d95f18", "#a3141b", "#6b3fa0")
_PIPE_LABEL = f"{style.SIZE_LABEL} || coalesce(' PN' || \"pn_bar\", '')"
_NODE_LABEL = f'if({style.has_word(m.PLACED, Placed.CHANGE)}, NULL, "node_id")'
_SLEEVES = [style.Mark('"cathodic"', N_("Cathodic protection"), "#f4d35e")]
_PLACED = {
    Placed.CHANGE: ("#1a1a1a", "circle", 2.0),
    Placed.DROP: ("#1a1a1a", "square", 2.0),
    Placed.BREAK_TANK: ("#e08a00", "square", 4.0),
    Placed.RELAY: ("#c1271d", "square", 4.0),
}
_FITTINGS = {
    FittingKind.BEND: ("#9a9a9a", "square", 1.3, 0),
    FittingKind.WASHOUT: ("#85582b", "triangle", 3.0, 180),
    FittingKind.AIR_VALVE: ("#56b4e9", "triangle", 3.0, 0),
    FittingKind.LINE_VALVE: ("#1a1a1a", "diamond", 2.4, 0),
    FittingKind.RELIEF_VALVE: ("#d95f18", "star", 3.4, 0),
    FittingKind.FLOW_VALVE: ("#6b3fa0", "diamond", 3.4, 0),
}
FITTINGS = style.PointStyle(
    [
        style.Mark(style.has_word(m.FITTING, k), m.FITTING_WORDS[k], *look)
        for k, look in _FITTINGS.items()
    ],
    style.Labels("format_number(\"thrust_kn\", 1) || ' kN'", "#444444", 2500, priority=3),
)


def main_style(pipes: Table) -> style.PipeStyle:
    """Each class that is laid has a colour. With no classes, the velocity decides."""
    ratings = np.unique(pipes[f.PN_BAR][np.isfinite(pipes[f.PN_BAR])]).tolist()
    if f.FILL in pipes or not ratings:
        return style.PipeStyle(
            style.BY_FILL if f.FILL in pipes else style.BY_VELOCITY,
            style.SIZE_LABEL,
            sleeves=_SLEEVES,
        )
    classes = style.Classes('"pn_bar"', "PN {range}", ratings, _CLASS_COLOURS, exact=True)
    return style.PipeStyle(classes, _PIPE_LABEL, sleeves=_SLEEVES)


def main_node_style(nodes: Table) -> style.NodeStyle:
    marks = [
        style.Mark(style.has_word(m.PLACED, placed), m.PLACED_WORDS[placed], *look)
        for placed, look in _PLACED.items()
        if placed in set(nodes[m.PLACED])
    ]
    return style.NodeStyle(label=_NODE_LABEL, marks=marks)
