"""What the steps on a distribution network all declare."""

from dataclasses import replace
from typing import Any

from ..core import fields as f
from ..core import standard
from ..core.api import N_, Field
from ..core.declarations import LINES, POINTS, CriteriaSet, Input, LayerOutput
from ..hydraulics.friction import HeadLossCriteria
from ..terrain.criteria import TERRAIN
from . import fields as w
from .checks import ServiceCriteria
from .nodal_demand import DemandCriteria
from .operation import TimeCriteria
from .outlets import OutflowCriteria
from .quality.criteria import DEAD_M3, DOSE_MGL

# What a pump or a valve has, whether it is drawn as a line or as a point.
DEVICE = (f.SETTING, f.CURVE, f.POWER_KW, w.SPEED_PAT, f.CLOSED)
PIPE_FIELDS = (
    *(f.DIAM_MM, f.PIPE_KIND, f.ROUGH_MM, f.HW_C, w.MANNING_N, f.MINOR_PCT, f.MINOR_K),
    *(f.PN_BAR, w.SERVES, *w.LEAKS, *DEVICE),
)
NODE_FIELDS = (
    *(f.BASE_LS, f.PATTERN, f.PMIN_M, f.PMAX_M, w.EMITTER, *f.TANK, f.SUPPLY_LS),
    *(w.SPILLS, w.LEVEL_PAT, w.TOWARD, DOSE_MGL, DEAD_M3, *DEVICE),
)

DEMAND_ZONES = replace(standard.catchments(f.ALLOW_LPD), label=N_("Catchments of demand"))
AREAS_SUPPLIED = replace(standard.OUTPUT_CATCHMENTS, label=N_("Areas supplied"))

HEAD_LOSS = CriteriaSet(HeadLossCriteria, "headloss", main=("headloss_law",))
OUTFLOW = CriteriaSet(OutflowCriteria, "outflow")
TIME = CriteriaSet(TimeCriteria, "time")
ADVANCED_TIME = replace(TIME, main=())
SERVICE = CriteriaSet(ServiceCriteria, "service")

OUTPUT_TIMESERIES = LayerOutput(
    "OUTPUT_TIMESERIES", N_("Nodes over time"), POINTS, by_default=False
)
OUTPUT_PIPE_TIMESERIES = LayerOutput(
    "OUTPUT_PIPE_TIMESERIES", N_("Pipes over time"), LINES, by_default=False
)
OUTPUT_LOOPS = LayerOutput("OUTPUT_LOOPS", N_("Loop closures"), by_default=False)
OUTPUTS = (
    *(standard.OUTPUT_PIPES, standard.OUTPUT_NODES, AREAS_SUPPLIED),
    *(standard.OUTPUT_PROFILES, OUTPUT_TIMESERIES, OUTPUT_PIPE_TIMESERIES, OUTPUT_LOOPS),
    standard.OUTPUT_SETTINGS,
)
# With an entry for time, these are the criteria that `read_water` takes.
CRITERIA = (*TERRAIN, CriteriaSet(DemandCriteria, "nodal_demand"), HEAD_LOSS, OUTFLOW)


def network_inputs(
    pipe_fields: tuple[Field, ...] = (), node_fields: tuple[Field, ...] = ()
) -> tuple[Input[Any], ...]:
    """Gives the inputs that `read_water` reads, with any further fields."""
    return (
        standard.pipes().reading(*PIPE_FIELDS, *pipe_fields),
        standard.nodes(required=True).reading(*NODE_FIELDS, *node_fields),
        DEMAND_ZONES,
        standard.CONSUMERS.reading(f.ALLOW_LPD),
        standard.DEM,
        standard.SETTINGS,
    )
