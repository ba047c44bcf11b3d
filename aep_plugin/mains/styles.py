"""The styles of mains, of their nodes and of their fittings."""

import numpy as np

from ..core import fields as f
from ..core.i18n import N_
from ..core.style import (
    BY_FILL,
    BY_VELOCITY,
    SIZE_LABEL,
    Classes,
    Labels,
    Mark,
    NodeStyle,
    PipeStyle,
    PointStyle,
    has_word,
)
from ..core.table import Table
from . import fields as m
from .fields import FittingKind, Placed

_CLASS_COLOURS = ("#56a0d3", "#1f5fa8", "#2c8c5a", "#d9a521", "#d95f18", "#a3141b", "#6b3fa0")
_PIPE_LABEL = f"{SIZE_LABEL} || coalesce(' PN' || \"pn_bar\", '')"
_NODE_LABEL = f'if({has_word(m.PLACED, Placed.CHANGE)}, NULL, "node_id")'
_SLEEVES = [Mark('"cathodic"', N_("Cathodic protection"), "#f4d35e")]
_PLACED = {
    Placed.CHANGE: ("#1a1a1a", "circle", 2.0),
    Placed.DROP: ("#1a1a1a", "square", 2.0),
    Placed.BREAK_TANK: ("#e08a00", "square", 4.0),
}
_FITTINGS = {
    FittingKind.BEND: ("#9a9a9a", "square", 1.3, 0),
    FittingKind.WASHOUT: ("#85582b", "triangle", 3.0, 180),
    FittingKind.AIR_VALVE: ("#56b4e9", "triangle", 3.0, 0),
}
FITTINGS = PointStyle(
    [Mark(has_word(m.FITTING, k), m.FITTING_WORDS[k], *look) for k, look in _FITTINGS.items()],
    Labels("format_number(\"thrust_kn\", 1) || ' kN'", "#444444", 2500, priority=3),
)


def main_style(pipes: Table) -> PipeStyle:
    """Each class that is laid has a colour. With no classes, the velocity decides."""
    ratings = np.unique(pipes[f.PN_BAR][np.isfinite(pipes[f.PN_BAR])]).tolist()
    if f.FILL in pipes or not ratings:
        return PipeStyle(BY_FILL if f.FILL in pipes else BY_VELOCITY, SIZE_LABEL, sleeves=_SLEEVES)
    classes = Classes('"pn_bar"', "PN {range}", ratings, _CLASS_COLOURS, exact=True)
    return PipeStyle(classes, _PIPE_LABEL, sleeves=_SLEEVES)


def main_node_style(nodes: Table) -> NodeStyle:
    marks = [
        Mark(has_word(m.PLACED, placed), m.PLACED_WORDS[placed], *look)
        for placed, look in _PLACED.items()
        if placed in set(nodes[m.PLACED])
    ]
    return NodeStyle(label=_NODE_LABEL, marks=marks)
