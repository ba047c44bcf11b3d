"""What the surge steps declare."""

from dataclasses import replace

from ..core import fields as f
from ..core import standard
from ..core.declarations import POINTS, CriteriaSet, LayerInput, LayerOutput, Result
from ..core.i18n import N_
from ..hydraulics.water import Water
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
INPUTS = (
    standard.pipes(*(field for field in PIPE_FIELDS if field is not w.SERVES), *_WALL),
    standard.nodes(*_WORKS, s.OPERATED, *s.FITTINGS, w.TOWARD, *DEVICE, required=True),
    standard.DEM,
    AIR_VALVES,
    standard.SETTINGS,
)
METHOD = (
    CriteriaSet(WaveCriteria, "wave"),
    CriteriaSet(Water, "water_properties"),
    replace(HEAD_LOSS, main=()),
)
RUN = CriteriaSet(RunCriteria, "surge_run")

OUTPUT_ENVELOPE = LayerOutput("OUTPUT_ENVELOPE", N_("Envelope of heads"), POINTS)
OUTPUT_DEVICES = LayerOutput("OUTPUT_DEVICES", N_("Protection"), POINTS, by_default=False)
OUTPUT_TIMESERIES = LayerOutput("OUTPUT_TIMESERIES", N_("Results over time"), by_default=False)
HMIN_M = Result("HMIN_M", s.HMIN_M.alias)
HMAX_M = Result("HMAX_M", s.HMAX_M.alias)
PMIN_M = Result("PMIN_M", s.LEAST_M.alias)
PMAX_M = Result("PMAX_M", s.GREATEST_M.alias)
JOUKOWSKY_M = Result("JOUKOWSKY_M", s.JOUKOWSKY_M.alias)
MAX_AIR_M3 = Result("MAX_AIR_M3", N_("Most air in a vessel (m³)"))
STEP_S = Result("STEP_S", N_("Time step (s)"))
REACHES_USED = Result("REACHES_USED", N_("Reaches along the longest main"))
OUTPUTS = (
    OUTPUT_ENVELOPE,
    replace(standard.OUTPUT_PIPES, by_default=False),
    *(OUTPUT_DEVICES, OUTPUT_TIMESERIES, standard.OUTPUT_PROFILES, standard.OUTPUT_CHART),
    standard.OUTPUT_SETTINGS,
    *(HMIN_M, HMAX_M, PMIN_M, PMAX_M, JOUKOWSKY_M, MAX_AIR_M3, STEP_S, REACHES_USED),
    standard.VIOLATIONS,
)

VIBERT_HMIN_M = Result("VIBERT_HMIN_M", N_("Lowest head at the vessel, by Vibert (m)"))
VIBERT_HMAX_M = Result("VIBERT_HMAX_M", N_("Highest head at the vessel, by Vibert (m)"))

OUTPUT_VESSELS = LayerOutput("OUTPUT_VESSELS", N_("Air vessels"))
AIR_M3 = Result("AIR_M3", N_("Air while pumping (m³)"))
ORIFICE_MM = Result("ORIFICE_MM", N_("Orifice on inflow (mm)"))
VOLUME_M3 = Result("VOLUME_M3", N_("Total volume of the vessel (m³)"))
DIAMETER_M = Result("DIAMETER_M", N_("Inside diameter (m)"))
HEIGHT_M = Result("HEIGHT_M", N_("Height of the vessel (m)"))
RUNNING_LEVEL_M = Result("RUNNING_LEVEL_M", N_("Depth of water while pumping (m)"))
REST_LEVEL_M = Result("REST_LEVEL_M", N_("Depth of water at rest (m)"))
LOW_LEVEL_M = Result("LOW_LEVEL_M", N_("Least depth of water (m)"))
HIGH_LEVEL_M = Result("HIGH_LEVEL_M", N_("Greatest depth of water (m)"))
VIBERT_AIR_M3 = Result("VIBERT_AIR_M3", N_("Air at rest for the same lowest head, by Vibert (m³)"))
