"""The layers of a study: their names, titles, forms and styles."""

from __future__ import annotations

from dataclasses import dataclass

from ..core import fields as f
from ..core import settings, standard
from ..core.declarations import LINES, POINTS, POLYGONS, TABLE, Geometry
from ..core.field import Field
from ..core.i18n import N_
from ..core.style import (
    AreaStyle,
    Classes,
    Mark,
    NodeStyle,
    PipeStyle,
    PointStyle,
    Style,
    has_word,
    subcatchment_style,
)
from ..documents.note.own_text import OWN_TEXT
from ..documents.revisions import REGISTER_FIELDS
from ..mains.pumps.inputs import CURVES
from ..mains.routing.fields import ROUTE
from ..sample.templates import LINK_KINDS, SEWER_KINDS, WATER_KINDS, Template
from ..sewer import fields as s
from ..sewer.criteria import System
from ..sewer.layouts.hamlets import ON_SITE_AREAS, OUTPUT_ON_SITE
from ..sewer.obstacles import CLEARANCES as GAPS
from ..sewer.rain_table import RAIN as RAIN_INPUT
from ..sewer.size_limits import LIMITS
from ..sewer.street_works import PAVING
from ..sewer.structures.fields import LIMIT_LS, TAIL_M
from ..sewer.structures.gullies import GULLY_STYLE
from ..sewer.styles import DRAINS
from ..terrain.checks import MESSAGE, PROBLEM
from ..terrain.utilities import UTILITIES as OTHER_NETWORKS
from ..water.demand import fields as d
from ..water.demand.inputs import USES as USES_INPUT
from ..water.fittings.fields import PART_KIND, PART_WORDS
from ..water.fittings.styles import FITTING_STYLE
from ..water.reinforcing.fields import REMEDY
from ..water.segments.fields import SEGMENT
from ..water.village.fields import TAPS
from ..works import fields as w
from . import fields as own
from .fields import Severity


def _layer(
    name: str, title: str, shape: Geometry, *fields: Field, style: Style | None = None
) -> Template:
    return Template(name, title, (), shape, fields, style)


@dataclass(frozen=True)
class Part:
    """One network of a study. Its pipes and nodes are results that the user may also draw in."""

    name: str
    title: str
    pipes: Template
    nodes: Template
    cells: Template | None = None
    system: System | None = None  # Only a sewer has one.

    @property
    def layers(self) -> list[Template]:
        return [each for each in (self.nodes, self.pipes, self.cells) if each]


_PIPE = (f.PIPE_ID, f.FIX_DN, f.KEEP, f.DIAM_MM, f.FIXLEN_M)
_WATER_CHOICES = (f.OPTIONAL, REMEDY, f.LEAST_MM, f.PRICE_PCT)
_NODE = (f.NODE_ID, f.NODE_KIND, f.SURVEY_M)
_WATER_NODE = (
    *_NODE,
    f.BASE_LS,
    f.FIRE_LS,
    f.PMIN_M,
    f.PMAX_M,
    *f.TANK,
    f.SUPPLY_LS,
    d.YIELD_LS,
    TAPS,
)


def _sewer(system: System, title: str, pipes: str, nodes: str, cells: str) -> Part:
    name, settled = str(system.value), (*_PIPE, f.FIX_UP_M, f.FIX_DN_M, s.FIX_DIR)
    at_nodes = (*_NODE, f.LEVEL_M, f.BASE_LS, LIMIT_LS, TAIL_M)
    return Part(
        name,
        title,
        _layer(f"{name}_pipes", pipes, LINES, *settled, style=PipeStyle(colour="#8a5a2b")),
        Template(
            f"{name}_nodes", nodes, (), POINTS, at_nodes, NodeStyle(), {f.NODE_KIND: SEWER_KINDS}
        ),
        _layer(f"{name}_cells", cells, POLYGONS, f.CELL_PIPE),
        system,
    )


WATER = Part(
    "water",
    N_("Water network"),
    Template(
        "water_pipes",
        N_("Water pipes"),
        (),
        LINES,
        (*_PIPE, f.PIPE_KIND, f.ROUGH_MM, f.CLOSED, f.SETTING, f.CURVE, *_WATER_CHOICES),
        PipeStyle(),
        {f.PIPE_KIND: LINK_KINDS},
    ),
    Template(
        "water_nodes",
        N_("Water nodes"),
        (),
        POINTS,
        _WATER_NODE,
        NodeStyle(),
        {f.NODE_KIND: WATER_KINDS},
    ),
    _layer("water_cells", N_("Areas supplied"), POLYGONS, f.CELL_NODE),
)
MAIN = Part(
    "main",
    N_("Mains"),
    _layer(
        "main_pipes", N_("Pipes of the mains"), LINES, *_PIPE, style=PipeStyle(colour="#7b2fa3")
    ),
    Template(
        "main_nodes",
        N_("Nodes of the mains"),
        (),
        POINTS,
        (*_NODE, f.SUPPLY_LS, f.BASE_LS, *f.TANK),
        NodeStyle(),
        {f.NODE_KIND: WATER_KINDS},
    ),
)
SEWERS = (
    _sewer(
        System.FOUL,
        N_("Foul sewers"),
        N_("Foul pipes"),
        N_("Foul manholes"),
        N_("Foul subcatchments"),
    ),
    _sewer(
        System.STORM,
        N_("Storm sewers"),
        N_("Storm pipes"),
        N_("Storm manholes"),
        N_("Storm subcatchments"),
    ),
    _sewer(
        System.COMBINED,
        N_("Combined sewers"),
        N_("Combined pipes"),
        N_("Combined manholes"),
        N_("Combined subcatchments"),
    ),
)
PARTS = (MAIN, WATER, *SEWERS)
MAIN_FITTINGS = _layer("main_fittings", N_("Air valves, washouts and bends"), POINTS, f.PIPE_ID)
WATER_QUALITY = _layer("water_quality", N_("Water age and chlorine"), POINTS, f.NODE_ID)
WATER_FITTINGS = Template(
    "water_fittings",
    N_("Valves and fittings"),
    (),
    POINTS,
    (PART_KIND,),
    FITTING_STYLE,
    {PART_KIND: PART_WORDS},
)
WATER_SEGMENTS = _layer("water_segments", N_("Valve segments"), LINES, SEGMENT)
FITTINGS_OF = {MAIN.name: MAIN_FITTINGS, WATER.name: WATER_FITTINGS}
MAIN_ROUTES = _layer("main_routes", N_("Routes compared"), LINES, ROUTE)
ON_SITE = _layer("foul_on_site", OUTPUT_ON_SITE.label, POLYGONS, s.PEOPLE, style=ON_SITE_AREAS)
GULLIES = {
    name: _layer(f"{name}_gullies", title, POINTS, f.CELL_PIPE, style=GULLY_STYLE)
    for name, title in (("storm", N_("Storm gullies")), ("combined", N_("Combined gullies")))
}

# The worst of the design storm, on the manholes and on the pipes of each sewer that carries rain.
STORM_PEAKS = {
    name: (
        _layer(f"{name}_floods", nodes, POINTS, f.NODE_ID),
        _layer(f"{name}_peaks", pipes, LINES, f.PIPE_ID),
    )
    for name, nodes, pipes in (
        ("storm", N_("Storm sewers: flooding"), N_("Storm sewers: peak flows")),
        ("combined", N_("Combined sewers: flooding"), N_("Combined sewers: peak flows")),
    )
}
WATER_ZONES = _layer("water_zones", N_("Pressure zones"), POLYGONS, f.ZONE)

STREETS = _layer(
    "streets",
    N_("Streets"),
    LINES,
    f.PIPE_ID,
    f.STREET,
    PAVING,
    style=PipeStyle(colour="#c8c8c8", label="NULL"),
)
BUILDINGS = _layer("buildings", N_("Buildings"), POINTS, *standard.CONSUMERS.fields)
CATCHMENTS = _layer(
    "catchments",
    N_("Catchments of the town"),
    POLYGONS,
    *(f.POPULATION, f.DENS_HA, f.RUNOFF_C, f.ALLOW_LPD, d.GROWTH_PCT),
    style=subcatchment_style(lambda field: field is f.RUNOFF_C),
)
SOURCES = _layer(
    "sources",
    N_("Sources"),
    POINTS,
    *(f.NODE_ID, f.LEVEL_M, d.YIELD_LS, f.SUPPLY_LS, f.SURVEY_M),
    style=PointStyle([Mark("TRUE", N_("Well or source"), "#19a7ce", "diamond", 4)]),
)
TANKS = _layer(
    "tanks",
    N_("Tanks"),
    POINTS,
    *(f.NODE_ID, f.FLOOR_M, f.OVERFLOW_M, f.LEVEL_M, f.VOLUME_M3, f.KEEP, f.SURVEY_M, f.INFLOW_LS),
    style=PointStyle([Mark("TRUE", N_("Tank"), "#1769aa", "square", 4)]),
)
OUTFALLS = _layer(
    "outfalls",
    N_("Outfalls"),
    POINTS,
    *(f.NODE_ID, f.LEVEL_M, TAIL_M, LIMIT_LS, f.SURVEY_M),
    style=PointStyle([Mark("TRUE", N_("Outfall"), "#5b3a1a", "triangle", 4)]),
)
RECEIVING = _layer(
    "receiving",
    N_("Receiving waters"),
    LINES,
    f.LEVEL_M,
    style=PipeStyle(colour="#19a7ce", label="NULL"),
)
BARRIERS = _layer(
    "barriers",
    N_("Barriers"),
    POLYGONS,
    style=AreaStyle(Classes("1", N_("No pipe may cross"), (1,), ("#e8a09a",), True), backdrop=True),
)
UTILITIES = _layer(
    "utilities",
    OTHER_NETWORKS.label,
    LINES,
    *(*OTHER_NETWORKS.fields, f.FIX_UP_M, f.FIX_DN_M),
    style=PipeStyle(colour="#1b7f5c", label='"utility"'),
)
CLEARANCES = _layer("clearances", GAPS.label, TABLE, *GAPS.fields)
CONNECTIONS = {
    name: _layer(f"{name}_connections", title, LINES, f.CELL_PIPE, style=DRAINS)
    for name, title in (("foul", N_("Foul connections")), ("combined", N_("Combined connections")))
}
USES = _layer("uses", USES_INPUT.label, TABLE, *USES_INPUT.fields)
RAIN = _layer("rain", RAIN_INPUT.label, TABLE, *RAIN_INPUT.fields)
PRICES = _layer(
    "prices", N_("Your own prices"), TABLE, *w.KEY, w.PRICE, w.DESCRIPTION, w.UNIT, w.QUANTITY
)
WATER_CATALOGUE, MAIN_CATALOGUE, SEWER_CATALOGUE = (
    _layer(
        name,
        title,
        TABLE,
        *standard.CATALOGUE.fields,
        *(LIMITS if name == "sewer_catalogue" else ()),
    )
    for name, title in (
        ("water_catalogue", N_("Catalogue of water pipes")),
        ("main_catalogue", N_("Catalogue of mains")),
        ("sewer_catalogue", N_("Catalogue of sewers")),
    )
)
PUMP_CURVES = _layer("pump_curves", CURVES.label, TABLE, *CURVES.fields)
NOTE_TEXT = _layer("note_text", OWN_TEXT.label, TABLE, *OWN_TEXT.fields)
REVISIONS = _layer("revisions", N_("Revisions"), TABLE, *REGISTER_FIELDS)
SETTINGS = _layer("settings", N_("Criteria"), TABLE, *settings.FIELDS, own.LABEL)

BILL = _layer(
    "bill",
    N_("Bill of quantities"),
    TABLE,
    *(own.WORKS, w.PART, w.DESCRIPTION, w.UNIT, w.QUANTITY, w.PRICE, w.AMOUNT, own.CURRENCY),
)
PROBLEMS = _layer(
    "problems",
    N_("Problems"),
    POINTS,
    *(own.SEVERITY, own.WORKS, own.FEATURE, PROBLEM, MESSAGE),
    style=PointStyle(
        [
            Mark(has_word(own.SEVERITY, Severity.WARNING), N_("Warning"), "#f2a63b", "triangle", 3),
            Mark(
                has_word(own.SEVERITY, Severity.RULE), N_("Breaks a rule"), "#e02020", "triangle", 3
            ),
        ]
    ),
)

# These are listed from the top of the legend down.
MAPPED_INPUTS = (
    SOURCES,
    TANKS,
    OUTFALLS,
    RECEIVING,
    BARRIERS,
    UTILITIES,
    STREETS,
    BUILDINGS,
    CATCHMENTS,
)
TABLE_INPUTS = (
    SETTINGS,
    NOTE_TEXT,
    USES,
    RAIN,
    PRICES,
    CLEARANCES,
    WATER_CATALOGUE,
    MAIN_CATALOGUE,
    SEWER_CATALOGUE,
    PUMP_CURVES,
    REVISIONS,
)
RESULTS = (
    PROBLEMS,
    BILL,
    WATER_QUALITY,
    MAIN_FITTINGS,
    WATER_FITTINGS,
    WATER_SEGMENTS,
    *GULLIES.values(),
    *(layer for pair in STORM_PEAKS.values() for layer in pair),
    *(layer for part in PARTS for layer in part.layers),
    WATER_ZONES,
    ON_SITE,
    MAIN_ROUTES,
    *CONNECTIONS.values(),
)
BY_NAME = {layer.name: layer for layer in (*RESULTS, *MAPPED_INPUTS, *TABLE_INPUTS)}
