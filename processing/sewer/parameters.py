"""What the sewer design and the sewer check both declare."""

from ...aep_plugin.i18n import N_
from ...aep_plugin.sewer.criteria import SewerCells
from .. import standard
from ..fields import common as f
from ..fields import sewer as s
from ..parameters import POINTS, CriteriaSet, LayerOutput

PIPE_FIELDS = (*f.PIPE_SIZE, s.SECTION, s.STRICKLER, f.FIX_UP_M, f.FIX_DN_M, s.FIX_DIR)
SAMPLES_PER_CELL = 4

INPUTS = (
    standard.catchments(f.RUNOFF_C),
    standard.CONSUMERS,
    *standard.TERRAIN,
    standard.nodes(f.LEVEL_M, f.BASE_LS),
    standard.OUTFALLS,
)
CELLS = CriteriaSet(SewerCells, "cells", main=())
OUTPUTS = (
    standard.OUTPUT_PIPES,
    standard.OUTPUT_NODES,
    standard.OUTPUT_CATCHMENTS,
    standard.OUTPUT_PROFILES,
    LayerOutput("OUTPUT_COLLECTORS", N_("Collector table"), by_default=False),
    LayerOutput("OUTPUT_MANHOLES", N_("Manhole schedule"), by_default=False),
    LayerOutput("OUTPUT_CONSUMERS", N_("Connections of buildings"), POINTS, by_default=False),
    standard.OUTPUT_SETTINGS,
    standard.VIOLATIONS,
)
