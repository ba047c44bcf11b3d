"""How a result looks on the map, as plain data. The QGIS edge turns it into symbols.

Tests and labels are QGIS expressions. Texts for the legend are marked with `N_`.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

from . import fields as f
from .field import Field
from .i18n import N_

SIZE_LABEL = "'Ø' || round(coalesce(attribute('dn'), \"diam_mm\"))"


class Classes(NamedTuple):
    """An expression's value sets the colour. There is one more colour than there are breaks.

    If they are `exact`, each break is itself a class, and the colours are used in turn.
    """

    expression: str
    title: str  # It has a place for the class, as in "Velocity {range} m/s".
    breaks: Sequence[float]
    colours: Sequence[str]
    exact: bool = False


class Mark(NamedTuple):
    """A legend entry for the features that pass a test. Only points have a shape and a size."""

    test: str
    label: str
    colour: str
    shape: str = "circle"
    size_mm: float = 2.2
    angle: float = 0


class Labels(NamedTuple):
    """Labels show once the map is closer than 1:`from_scale`."""

    expression: str
    colour: str
    from_scale: float
    priority: int = 5


class Style:
    """The base of the styles below."""


@dataclass(frozen=True)
class PipeStyle(Style):
    """Pipes are as wide as their bore, and have flow arrows and a halo on broken rules."""

    classes: Classes | None = None
    label: str = '"pipe_id"'
    special: Sequence[Mark] = ()  # These are drawn apart, and dashed.
    colour: str = "#3c6e9f"
    sleeves: Sequence[Mark] = ()  # These are broad bands under the pipe.


@dataclass(frozen=True)
class NodeStyle(Style):
    """Nodes have a shape for each kind of works, and a ring on broken rules."""

    classes: Classes | None = None
    label: str = '"node_id"'
    name: str = N_("Node")
    size_mm: float = 1.7
    marks: Sequence[Mark] = ()  # These are drawn on top.


@dataclass(frozen=True)
class PointStyle(Style):
    """Points are drawn by their marks, the first one lowest, and then by their classes."""

    marks: Sequence[Mark]
    labels: Labels | None = None
    classes: Classes | None = None
    outlined: bool = True


@dataclass(frozen=True)
class AreaStyle(Style):
    """A `backdrop` is pale and see-through, so that the network on top of it stays readable."""

    classes: Classes
    labels: Labels | None = None
    backdrop: bool = False


@dataclass(frozen=True)
class OverTime(Style):
    """This is a style on a layer that the temporal controller can play."""

    style: Style


def has_word(field: Field, word: str) -> str:
    """Gives the test that a field holds this word."""
    return f"\"{field.name}\" = '{word}'"


BY_VELOCITY = Classes(
    'abs("v_ms")',
    N_("Velocity {range} m/s"),
    (0.5, 1.0, 1.5, 2.5),
    ("#8ec4e6", "#2f7fc1", "#123f7a", "#e8871a", "#c1271d"),
)
BY_FILL = Classes(
    'round(100 * "fill", 6)',
    N_("Fill {range} %"),
    (25, 50, 75, 100),
    ("#7cc47f", "#2c8c5a", "#d9a521", "#d95f18", "#a3141b"),
)
BY_SLOPE = Classes(
    'abs("slope_pct")',
    N_("Ground slope {range} %"),
    (0.5, 2, 5, 10),
    ("#4a90c2", "#3fa37a", "#b5a629", "#d9792b", "#b3342b"),
)
BY_PRESSURE = Classes(
    '"press_m"',
    N_("Pressure {range} m"),
    (10, 20, 40, 60),
    ("#c1271d", "#f2a63b", "#8fce7a", "#2c8c5a", "#6b3fa0"),
)
_TINTS = ("#eef4e4", "#f6f1d5", "#f5dfc0", "#edc7b0")
_BY_RUNOFF = Classes('"runoff_c"', N_("Runoff coefficient {range}"), (0.3, 0.5, 0.7), _TINTS)
_BY_DENSITY = Classes('"dens_ha"', N_("{range} people/ha"), (50, 150, 300), _TINTS)
_AREA = Labels("format_number(\"area_ha\", 2) || ' ha'", "#6b6b55", 2500, priority=1)


def subcatchment_style(has: Callable[[Field], bool]) -> AreaStyle:
    """Drained ground is coloured by its runoff, and supplied ground by its density."""
    is_drained = has(f.RUNOFF_C) and not has(f.DEMAND_LS)
    return AreaStyle(
        _BY_RUNOFF if is_drained else _BY_DENSITY, _AREA if has(f.AREA_HA) else None, True
    )
