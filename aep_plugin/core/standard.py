"""The inputs and outputs that many algorithms declare in the same way."""

from . import declarations as d
from . import fields as f
from .field import Field
from .i18n import N_


def pipes(*fields: Field, required: bool = True) -> d.LayerInput:
    return d.LayerInput("PIPES", N_("Pipes"), d.LINES, (f.PIPE_ID, f.FIXLEN_M, *fields), required)


def nodes(*fields: Field, required: bool = False) -> d.LayerInput:
    always = (f.NODE_ID, f.NODE_KIND, f.SURVEY_M)
    return d.LayerInput("NODES", N_("Nodes"), d.POINTS, (*always, *fields), required)


def catchments(*fields: Field, required: bool = False) -> d.LayerInput:
    always = (f.POPULATION, f.DENS_HA)
    return d.LayerInput("CATCHMENTS", N_("Catchments"), d.POLYGONS, (*always, *fields), required)


# An input is known by its name, so these find a step's own declarations.
PIPES, NODES, CATCHMENTS = pipes(), nodes(), catchments()
CONSUMERS = d.LayerInput(
    "CONSUMERS", N_("Consumers or buildings"), d.SHAPES, (f.POPULATION, f.BASE_LS)
)
OUTFALLS = d.LayerInput("OUTFALLS", N_("Outfalls"), d.POINTS)
BARRIERS = d.LayerInput(
    "BARRIERS", N_("Barriers"), d.SHAPES, help=N_("Lines or areas that no pipe may cross.")
)
CATALOGUE = d.LayerInput(
    "CATALOGUE",
    N_("Pipe catalogue"),
    d.TABLE,
    (*f.PIPE_SIZE, f.PRICE, f.PN_BAR, f.ROUGH_MM),
    advanced=True,
    help=N_("Your own sizes and prices, in place of the built-in ones."),
)
SETTINGS = d.LayerInput(
    "SETTINGS",
    N_("Settings table"),
    d.TABLE,
    advanced=True,
    help=N_(
        "The settings of an earlier run or of an imported model. A parameter changed from its "
        "default wins over the table."
    ),
)
DEM = d.RasterInput("DEM", N_("Elevation model (DEM)"))

OUTPUT_PIPES = d.LayerOutput("OUTPUT_PIPES", N_("Pipes"), d.LINES)
OUTPUT_NODES = d.LayerOutput("OUTPUT_NODES", N_("Nodes"), d.POINTS)
OUTPUT_CATCHMENTS = d.LayerOutput("OUTPUT_CATCHMENTS", N_("Subcatchments"), d.POLYGONS)
OUTPUT_PROFILES = d.FileOutput("OUTPUT_PROFILES", N_("Long profiles"), ("pdf", "svg", "dxf"))
OUTPUT_CHART = d.FileOutput("OUTPUT_CHART", N_("Chart"), ("png", "pdf", "svg"))
OUTPUT_SETTINGS = d.LayerOutput("OUTPUT_SETTINGS", N_("Settings"))
VIOLATIONS = d.Result("VIOLATIONS", N_("Features that break a rule"))
COST = d.Result("COST", N_("Cost"))
