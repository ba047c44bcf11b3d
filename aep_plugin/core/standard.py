"""The inputs and outputs that many algorithms declare in the same way."""

from . import fields as f
from .declarations import (
    LINES,
    POINTS,
    POLYGONS,
    SHAPES,
    TABLE,
    FileOutput,
    LayerInput,
    LayerOutput,
    RasterInput,
    Result,
)
from .field import Field
from .i18n import N_


def pipes(*fields: Field, required: bool = True) -> LayerInput:
    return LayerInput("PIPES", N_("Pipes"), LINES, (f.PIPE_ID, f.FIXLEN_M, *fields), required)


def nodes(*fields: Field, required: bool = False) -> LayerInput:
    always = (f.NODE_ID, f.NODE_KIND, f.SURVEY_M)
    return LayerInput("NODES", N_("Nodes"), POINTS, (*always, *fields), required)


def catchments(*fields: Field, required: bool = False) -> LayerInput:
    always = (f.POPULATION, f.DENS_HA)
    return LayerInput("CATCHMENTS", N_("Catchments"), POLYGONS, (*always, *fields), required)


# An input is known by its name, so these find a step's own declarations.
PIPES, NODES, CATCHMENTS = pipes(), nodes(), catchments()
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

OUTPUT_PIPES = LayerOutput("OUTPUT_PIPES", N_("Pipes"), LINES)
OUTPUT_NODES = LayerOutput("OUTPUT_NODES", N_("Nodes"), POINTS)
OUTPUT_CATCHMENTS = LayerOutput("OUTPUT_CATCHMENTS", N_("Subcatchments"), POLYGONS)
OUTPUT_PROFILES = FileOutput("OUTPUT_PROFILES", N_("Long profiles"), ("pdf", "svg", "dxf"))
OUTPUT_CHART = FileOutput("OUTPUT_CHART", N_("Chart"), ("png", "pdf", "svg"))
OUTPUT_SETTINGS = LayerOutput("OUTPUT_SETTINGS", N_("Settings"))
VIOLATIONS = Result("VIOLATIONS", N_("Features that break a rule"))
COST = Result("COST", N_("Cost"))
