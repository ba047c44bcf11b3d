"""The pens and symbols of long profiles."""

from ..core.kinds import Symbol
from ..core.note import palette
from ..terrain.profiles import Stroke
from .shapes import Drawing, Pen

GROUND = Pen("GROUND", palette.BROWN, 0.35)
PIPE = Pen("PIPE", palette.INK, 0.25, fill="#e6e6e6")
BROKEN_PIPE = Pen("BROKEN_RULES", palette.RED, 0.35, fill="#f9d5d2")
UTILITY = Pen("UTILITIES", "#1b7f5c", 0.25, fill="#bfe6d6")
MANHOLE = Pen("MANHOLES", palette.INK, 0.25, fill="#ffffff")
TANK = Pen("FITTINGS", palette.INK, 0.25, fill="#bfe1f6")
FITTING = Pen("FITTINGS", palette.INK, 0.25, fill="#ffffff")
STROKES = {
    Stroke.GRADE: Pen("GRADE_LINE", palette.BLUE, 0.3),
    Stroke.STATIC: Pen("STATIC_LEVEL", palette.SKY, 0.3, (4, 1.2)),
    Stroke.HIGHEST: Pen("HIGHEST_HEAD", palette.RED, 0.3, (2.5, 1)),
    Stroke.LOWEST: Pen("LOWEST_HEAD", palette.GREEN, 0.3, (5, 1, 1.5, 1)),
    Stroke.VAPOUR: Pen("VAPOUR_PRESSURE", palette.PURPLE, 0.3, (0.6, 0.9)),
    Stroke.RATING: Pen("PIPE_CLASS", palette.ORANGE, 0.3, (6, 1, 0.6, 1)),
    Stroke.OTHER: Pen("OTHER_LEVELS", palette.GREY, 0.3, (1.5, 1.5)),
}
SYMBOL_MM = 5.0  # No symbol reaches further from its point.

_BOW_TIE = ((0, 0), (1.8, 1.1), (1.8, -1.1), (-1.8, 1.1), (-1.8, -1.1), (0, 0))
_OUTLINES = {
    Symbol.AIR_VALVE: ((0, 0), (0, 2.4), (-1.3, 2.4), (0, 4.8), (1.3, 2.4), (0, 2.4)),
    Symbol.WASHOUT: ((0, 0), (0, -2.4), (-1.3, -2.4), (0, -4.8), (1.3, -2.4), (0, -2.4)),
    Symbol.TANK: ((-2, 0), (2, 0), (2, 3.5), (0, 4.5), (-2, 3.5), (-2, 0)),
    Symbol.PUMP: ((-0.9, -1.5), (1.8, 0), (-0.9, 1.5), (-0.9, -1.5)),
    Symbol.VALVE: _BOW_TIE,
    Symbol.SHUT_VALVE: _BOW_TIE,
    Symbol.CONTROL_VALVE: (
        *_BOW_TIE,
        (0, 1.8),
        (-1.2, 1.8),
        (-0.7, 2.7),
        (0.7, 2.7),
        (1.2, 1.8),
        (0, 1.8),
    ),
    Symbol.VESSEL: ((0, 0), (0, 1.4)),
    Symbol.OUTFALL: ((0, 0), (2, 0), (2, 0.8), (4, 0), (2, -0.8), (2, 0)),
    Symbol.BASIN: ((-2, 0), (2, 0), (3.5, 2.2), (-3.5, 2.2), (-2, 0)),
    Symbol.OVERFLOW: ((-2, 0), (2, 0), (2, 1.2), (0, 1.2), (0, 2.8), (-2, 2.8), (-2, 0)),
    Symbol.HYDRANT: ((0, 0), (0, 2.2)),
    Symbol.OTHER: ((-1.2, 0), (0, 1.2), (1.2, 0), (0, -1.2), (-1.2, 0)),
}
# On a plan a symbol turns with its pipe, so only its fill tells a washout from an air valve.
_PENS = {
    **dict.fromkeys((Symbol.TANK, Symbol.BASIN, Symbol.CONTROL_VALVE), TANK),
    **dict.fromkeys((Symbol.WASHOUT, Symbol.SHUT_VALVE), FITTING._replace(fill=palette.INK)),
}


def draw_symbol(drawing: Drawing, symbol: Symbol, x: float, y: float) -> None:
    if symbol is Symbol.PUMP:
        drawing.oval(FITTING, x, y, 1.8, 1.8)
    elif symbol is Symbol.VESSEL:
        drawing.oval(TANK, x, y + 3.2, 1.1, 1.8)
    elif symbol is Symbol.HYDRANT:
        drawing.oval(FITTING._replace(fill=palette.RED), x, y + 3.4, 1.2, 1.2)
    drawing.line(_PENS.get(symbol, FITTING), *((x + dx, y + dy) for dx, dy in _OUTLINES[symbol]))
