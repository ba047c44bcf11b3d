"""What the sewer design and the sewer check both declare."""

from ..core import fields as f
from ..core import standard
from ..core.declarations import LINES, POINTS, CriteriaSet, LayerOutput
from ..core.i18n import N_
from ..terrain.utilities import UTILITIES
from . import fields as s
from .criteria import SewerCells
from .obstacles import CLEARANCES
from .rain_table import RAIN
from .structures.fields import LIMIT_LS, TAIL_M
from .structures.gullies import OUTPUT_GULLIES

_LOADS = (s.DRAIN_HA, f.RUNOFF_C, s.FIX_Q_LS)
PIPE_FIELDS = (*f.PIPE_SIZE, s.SECTION, s.STRICKLER, f.FIX_UP_M, f.FIX_DN_M, s.FIX_DIR, *_LOADS)
EXISTING_FIELDS = (s.WIDTH_MM, s.BED_MM, s.BARRELS)

INPUTS = (
    standard.catchments(f.RUNOFF_C, f.ALLOW_LPD),
    standard.CONSUMERS.reading(f.ALLOW_LPD),
    standard.DEM,
    standard.nodes(f.LEVEL_M, f.BASE_LS, LIMIT_LS, TAIL_M),
    standard.OUTFALLS,
    RAIN,
    UTILITIES,
    CLEARANCES,
)
CELLS = CriteriaSet(SewerCells, "cells", main=())
OUTPUT_COLLECTORS = LayerOutput("OUTPUT_COLLECTORS", N_("Collector table"), by_default=False)
OUTPUT_MANHOLES = LayerOutput("OUTPUT_MANHOLES", N_("Manhole schedule"), by_default=False)
OUTPUT_CONSUMERS = LayerOutput(
    "OUTPUT_CONSUMERS", N_("Connections of buildings"), POINTS, by_default=False
)
OUTPUT_CONNECTIONS = LayerOutput("OUTPUT_CONNECTIONS", N_("House connections"), LINES)
OUTPUTS = (
    standard.OUTPUT_PIPES,
    standard.OUTPUT_NODES,
    standard.OUTPUT_CATCHMENTS,
    standard.OUTPUT_PROFILES,
    OUTPUT_COLLECTORS,
    OUTPUT_MANHOLES,
    OUTPUT_CONSUMERS,
    OUTPUT_GULLIES,
    standard.OUTPUT_SETTINGS,
    standard.VIOLATIONS,
)
