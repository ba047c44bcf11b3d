"""The inputs and outputs that many algorithms declare in the same way."""

from __future__ import annotations

from ..aep_plugin.i18n import N_
from ..aep_plugin.terrain.criteria import DemCriteria, JoiningCriteria
from .fields import common as f
from .fields.field import Field
from .parameters import (
    LINES,
    POINTS,
    POLYGONS,
    SHAPES,
    TABLE,
    CriteriaSet,
    FileOutput,
    LayerInput,
    LayerOutput,
    RasterInput,
    Result,
)


def pipes(*fields: Field, required: bool = True) -> LayerInput:
    return LayerInput("PIPES", N_("Pipes"), LINES, (f.PIPE_ID, f.FIXLEN_M, *fields), required)


def nodes(*fields: Field, required: bool = False) -> LayerInput:
    always = (f.NODE_ID, f.NODE_KIND, f.SURVEY_M)
    return LayerInput("NODES", N_("Nodes"), POINTS, (*always, *fields), required)


def catchments(*fields: Field, required: bool = False) -> LayerInput:
    always = (f.POPULATION, f.DENS_HA)
    return LayerInput("CATCHMENTS", N_("Catchments"), POLYGONS, (*always, *fields), required)


CONSUMERS = LayerInput("CONSUMERS", N_("Consumers or buildings"), SHAPES, (f.POPULATION, f.BASE_LS))
OUTFALLS = LayerInput("OUTFALLS", N_("Outfalls"), POINTS)
CATALOGUE = LayerInput(
    "CATALOGUE",
    N_("Pipe catalogue"),
    TABLE,
    (*f.PIPE_SIZE, f.PRICE, f.PN_BAR, f.ROUGH_MM),
    advanced=True,
    help=N_("Your own sizes and prices, in place of the built-in ones."),
)
SETTINGS = LayerInput(
    "SETTINGS",
    N_("Settings table"),
    TABLE,
    advanced=True,
    help=N_(
        "The settings of an earlier run or of an imported model. A parameter changed from its "
        "default wins over the table."
    ),
)
DEM = RasterInput("DEM", N_("Elevation model (DEM)"))
DEM_CRITERIA = CriteriaSet(DemCriteria, "terrain")
JOINING = CriteriaSet(JoiningCriteria, "terrain")
# What `Job.site` needs beside the pipes and nodes.
TERRAIN = (DEM, JOINING, DEM_CRITERIA)

OUTPUT_PIPES = LayerOutput("OUTPUT_PIPES", N_("Pipes"), LINES)
OUTPUT_NODES = LayerOutput("OUTPUT_NODES", N_("Nodes"), POINTS)
OUTPUT_CATCHMENTS = LayerOutput("OUTPUT_CATCHMENTS", N_("Subcatchments"), POLYGONS)
OUTPUT_PROFILES = FileOutput("OUTPUT_PROFILES", N_("Long profiles"), ("pdf", "svg", "dxf"))
OUTPUT_SETTINGS = LayerOutput("OUTPUT_SETTINGS", N_("Settings"))
VIOLATIONS = Result("VIOLATIONS", N_("Features that break a rule"))
COST = Result("COST", N_("Cost"))
