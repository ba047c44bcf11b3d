"""The inputs and outputs that the surge algorithms share."""

from __future__ import annotations

from dataclasses import replace

from ..core import fields as f
from ..core import standard
from ..core.declarations import POINTS, CriteriaSet, LayerInput, LayerOutput, Result
from ..core.i18n import N_
from ..core.standard import OUTPUT_CHART
from ..hydraulics.water import Water
from ..terrain.criteria import TERRAIN
from ..water import fields as w
from ..water.declarations import DEVICE, HEAD_LOSS, PIPE_FIELDS
from . import fields as s
from .criteria import RunCriteria
from .wave_speed import WaveCriteria

_WALL = (f.WAVE_MS, f.MATERIAL, f.WALL_MM, f.OUTER_MM, s.YOUNG_GPA)
_WORKS = (f.SUPPLY_LS, f.BASE_LS, f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M, f.INFLOW_LS)

AIR_VALVES = LayerInput(
    "AIR_VALVES",
    N_("Air valves"),
    POINTS,
    (s.VENT_MM, s.RELEASE_MM),
    advanced=True,
    help=N_("Points on the main, or the fittings layer of a pumped or gravity main."),
)
MAIN = (
    standard.pipes(*(field for field in PIPE_FIELDS if field is not w.SERVES), *_WALL),
    standard.nodes(*_WORKS, s.OPERATED, *s.FITTINGS, w.TOWARD, *DEVICE, required=True),
    standard.DEM,
    *TERRAIN,
    AIR_VALVES,
)
METHOD = (
    CriteriaSet(WaveCriteria, "wave"),
    CriteriaSet(Water, "water_properties"),
    replace(HEAD_LOSS, main=()),
    standard.SETTINGS,
)
RUN = CriteriaSet(RunCriteria, "surge_run")
OUTPUTS = (
    LayerOutput("OUTPUT_ENVELOPE", N_("Envelope of heads"), POINTS),
    replace(standard.OUTPUT_PIPES, by_default=False),
    LayerOutput("OUTPUT_DEVICES", N_("Protection"), POINTS, by_default=False),
    LayerOutput("OUTPUT_TIMESERIES", N_("Results over time"), by_default=False),
    standard.OUTPUT_PROFILES,
    OUTPUT_CHART,
    standard.OUTPUT_SETTINGS,
    Result("HMIN_M", s.HMIN_M.alias),
    Result("HMAX_M", s.HMAX_M.alias),
    Result("PMIN_M", s.LEAST_M.alias),
    Result("PMAX_M", s.GREATEST_M.alias),
    Result("JOUKOWSKY_M", s.JOUKOWSKY_M.alias),
    Result("MAX_AIR_M3", N_("Most air in a vessel (m³)")),
    Result("STEP_S", N_("Time step (s)")),
    Result("REACHES_USED", N_("Reaches along the longest main")),
    standard.VIOLATIONS,
)
