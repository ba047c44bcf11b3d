"""The input layers of each kind of study."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from ..core import fields as f
from ..core import standard
from ..core.api import N_, Criteria, Field, NodeKind, criterion
from ..core.declarations import LINES, POINTS, POLYGONS, TABLE, Geometry
from ..core.kinds import LINK_KINDS
from ..core.style import NodeStyle, PipeStyle, Style, subcatchment_style


class StudyKind(Enum):
    ALL = "all"
    WATER = "water"
    SEWER = "sewer"
    MAINS = "mains"


@dataclass(frozen=True)
class TemplateCriteria(Criteria):
    study: StudyKind = criterion(
        StudyKind.ALL,
        N_("Study"),
        advanced=False,
        options={
            StudyKind.ALL: N_("Everything"),
            StudyKind.WATER: N_("Water network"),
            StudyKind.SEWER: N_("Sewers"),
            StudyKind.MAINS: N_("Mains"),
        },
    )


@dataclass(frozen=True)
class Template:
    """`choices` gives the words that a form offers for a field, each with its label."""

    name: str
    title: str
    studies: Sequence[StudyKind]
    shape: Geometry
    fields: Sequence[Field]
    style: Style | None = None
    choices: Mapping[Field, Mapping[Any, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class EmptyLayers:
    """The templates that go into one GeoPackage, and the CRS in which they are drawn."""

    templates: Sequence[Template]
    crs: Any


WATER_KINDS = {
    NodeKind.JUNCTION: N_("Junction"),
    NodeKind.TANK: N_("Tank"),
    NodeKind.RESERVOIR: N_("Fixed water level"),
    NodeKind.SOURCE: N_("Well or source"),
    NodeKind.STANDPOST: N_("Standpost"),
}
SEWER_KINDS = {
    NodeKind.MANHOLE: N_("Manhole"),
    NodeKind.OUTFALL: N_("Outfall"),
    NodeKind.LIFT: N_("Lift station"),
    NodeKind.OVERFLOW: N_("Storm overflow"),
    NodeKind.BASIN: N_("Basin"),
}
_NEEDS = (f.BASE_LS, f.FIRE_LS, f.PMIN_M, f.PMAX_M)
_SUPPLIES = (*f.TANK, f.SUPPLY_LS, f.PATTERN)
_PIPE = (f.PIPE_ID, f.KEEP, f.DIAM_MM, f.MATERIAL, f.FIXLEN_M)
_LOSSES = (f.ROUGH_MM, f.MINOR_PCT, f.MINOR_K, f.PN_BAR)
_TOWN = (StudyKind.WATER, StudyKind.SEWER)


def _nodes(name: str, title: str, study: StudyKind, *fields: Field) -> Template:
    kinds = SEWER_KINDS if study is StudyKind.SEWER else WATER_KINDS
    fields = (f.NODE_ID, f.NODE_KIND, f.SURVEY_M, *fields)
    return Template(name, title, (study,), POINTS, fields, NodeStyle(), {f.NODE_KIND: kinds})


# These are listed from the bottom of the legend up.
TEMPLATES = (
    Template(
        "catalogue",
        N_("Pipe catalogue"),
        (*_TOWN, StudyKind.MAINS),
        TABLE,
        standard.CATALOGUE.fields,
    ),
    Template(
        "catchments",
        N_("Catchments"),
        _TOWN,
        POLYGONS,
        (f.RUNOFF_C, f.POPULATION, f.DENS_HA),
        subcatchment_style(lambda field: field is f.RUNOFF_C),
    ),
    Template(
        "consumers",
        N_("Consumers or buildings"),
        _TOWN,
        POINTS,
        standard.CONSUMERS.fields,
        NodeStyle(label='"population"', name=N_("Consumer"), size_mm=1.2),
    ),
    Template(
        "sewer_pipes",
        N_("Sewer lines"),
        (StudyKind.SEWER,),
        LINES,
        (*_PIPE, f.FIX_UP_M, f.FIX_DN_M),
        PipeStyle(colour="#8a5a2b"),
    ),
    Template(
        "water_pipes",
        N_("Water lines"),
        (StudyKind.WATER,),
        LINES,
        (*_PIPE, f.PIPE_KIND, *_LOSSES, f.HW_C, f.CLOSED, f.SETTING, f.CURVE),
        PipeStyle(),
        {f.PIPE_KIND: LINK_KINDS},
    ),
    Template(
        "main_pipes",
        N_("Main: route"),
        (StudyKind.MAINS,),
        LINES,
        (*_PIPE, *_LOSSES, f.WALL_MM, f.WAVE_MS),
        PipeStyle(colour="#7b2fa3"),
    ),
    _nodes("sewer_nodes", N_("Sewer nodes"), StudyKind.SEWER, f.LEVEL_M, f.BASE_LS),
    _nodes("water_nodes", N_("Water nodes"), StudyKind.WATER, *_NEEDS, *_SUPPLIES),
    _nodes("main_nodes", N_("Main: nodes"), StudyKind.MAINS, f.SUPPLY_LS, f.BASE_LS, *f.TANK),
)
