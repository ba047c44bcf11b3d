"""What is assumed of the chlorine, what is advised, and the fields that tell of both."""

from dataclasses import dataclass
from enum import Enum

from ...core import style
from ...core.api import N_, NODE, Criteria, Rule, criterion
from ...core.declarations import CriteriaSet
from ...core.field import computed, given
from ..styles import SOLVED_NODES


@dataclass(frozen=True)
class ChlorineCriteria(Criteria):
    chlorine_mgl: float = criterion(0.5, N_("Chlorine in the water that enters (mg/L)"), 0, 100)
    bulk_decay_day: float = criterion(0.5, N_("Decay of chlorine in the water (1/day)"), 0, 100)
    wall_decay_mday: float = criterion(
        0.0,
        N_("Decay of chlorine at the pipe wall (m/day)"),
        0,
        100,
        help=N_("It is close to 0 for plastic and lined pipes, and 0.1 to 1.5 for bare iron."),
    )
    diffusivity: float = criterion(
        1.0, N_("Diffusivity, against that of chlorine at 20 °C"), 1e-6, 1e6
    )


class NodeColour(Enum):
    PRESSURE = "pressure"
    AGE = "age"
    CHLORINE = "chlorine"


@dataclass(frozen=True)
class FreshnessCriteria(Criteria):
    min_chlorine_mgl: float = criterion(0.1, N_("Least advised chlorine (mg/L)"), 0, 100)
    max_water_age_h: float = criterion(72.0, N_("Greatest advised age of the water (h)"), 1, 1e5)


@dataclass(frozen=True)
class ColourCriteria(Criteria):
    node_colour: NodeColour = criterion(
        NodeColour.PRESSURE,
        N_("In a run over time, colour the nodes by"),
        options={
            NodeColour.PRESSURE: N_("Pressure"),
            NodeColour.AGE: N_("Age of the water"),
            NodeColour.CHLORINE: N_("Chlorine"),
        },
    )


@dataclass(frozen=True)
class SpanCriteria(Criteria):
    quality_days: float = criterion(
        5.0, N_("Days for which the water is followed"), 1, 366, advanced=False
    )


SPAN = CriteriaSet(SpanCriteria, "quality")
CHLORINE = CriteriaSet(ChlorineCriteria, "chlorine")
FRESHNESS = CriteriaSet(FreshnessCriteria, "freshness")
COLOUR = CriteriaSet(ColourCriteria, "colour")

DOSE_MGL = given("dose_mgl", N_("Chlorine in the water that leaves (mg/L)"), least=0, most=100)
DEAD_M3 = given("dead_m3", N_("Water that stays under the floor level (m³)"), least=0)
AGE_H = computed("age_h", N_("Age of the water (h)"), on=(NODE,), decimals=1)
CL_MGL = computed("cl_mgl", N_("Chlorine (mg/L)"), on=(NODE,))
AGEMAX_H = computed("agemax_h", N_("Greatest age on the last day (h)"), on=(NODE,), decimals=1)
CLMIN_MGL = computed("clmin_mgl", N_("Least chlorine on the last day (mg/L)"), on=(NODE,))

OLD_WATER = Rule(
    "old_water",
    N_("The water is older than advised"),
    N_("Plan to flush here, close a loop, or make the tank turn over faster."),
)
LOW_CHLORINE = Rule(
    "low_chlorine",
    N_("Less chlorine is left than advised"),
    N_("Raise the dose, or dose again at a tank."),
)

_COLOURS = ("#2c7bb6", "#8fc6dd", "#f3dd7c", "#f2a63b", "#c1271d")
_BY_AGE = style.NodeStyle(
    style.Classes(
        "coalesce(attribute('agemax_h'), \"age_h\")",
        N_("Age {range} h"),
        (12, 24, 48, 72),
        _COLOURS,
    ),
    "format_number(coalesce(attribute('agemax_h'), \"age_h\"), 0) || ' h'",
)
_WEAK = style.Mark(
    f"\"advice\" LIKE '%{LOW_CHLORINE.code}%'", LOW_CHLORINE.meaning, "#6b3fa0", "triangle", 2.6
)
WORST_STYLE = style.PointStyle(
    [_WEAK], style.Labels(_BY_AGE.label, "#1c2b39", 2500), _BY_AGE.classes
)
NODE_STYLES = {
    NodeColour.PRESSURE: SOLVED_NODES,
    NodeColour.AGE: _BY_AGE,
    NodeColour.CHLORINE: style.NodeStyle(
        style.Classes(
            "coalesce(attribute('clmin_mgl'), \"cl_mgl\")",
            N_("Chlorine {range} mg/L"),
            (0.1, 0.2, 0.3, 0.4),
            _COLOURS[::-1],
        ),
        "format_number(coalesce(attribute('clmin_mgl'), \"cl_mgl\"), 2) || ' mg/L'",
    ),
}
