"""The input layers of each kind of study."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...aep_plugin.core import fields as f
from ...aep_plugin.core import standard
from ...aep_plugin.core.criteria import Criteria, criterion
from ...aep_plugin.core.field import Field
from ...aep_plugin.core.i18n import N_
from ...aep_plugin.core.style import NodeStyle, PipeStyle, Style, subcatchment_style
from ...aep_plugin.core.table import Table
from ..layers.attributes import fields_of
from ..styles.dressing import apply_style, save_default_style
from .forms import set_form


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
    name: str
    title: str
    studies: Sequence[StudyKind]
    shape: Qgis.WkbType
    fields: Sequence[Field]
    style: Style | None = None
    choices: Mapping[str, Mapping[str, str]] = field(default_factory=dict)


_WATER_KINDS = {
    "junction": N_("Junction"),
    "tank": N_("Tank"),
    "reservoir": N_("Fixed water level"),
    "source": N_("Well or source"),
}
_SEWER_KINDS = {"manhole": N_("Manhole"), "outfall": N_("Outfall"), "lift": N_("Lift station")}
_LINK_KINDS = {
    "pipe": N_("Pipe"),
    "pump": N_("Pump"),
    "cv": N_("Pipe with a check valve"),
    "prv": N_("Pressure-reducing valve"),
    "psv": N_("Pressure-sustaining valve"),
    "fcv": N_("Flow control valve"),
    "tcv": N_("Throttle valve"),
}
_NODE = (f.NODE_ID, f.NODE_KIND, f.SURVEY_M)
_PIPE = (f.PIPE_ID, f.KEEP, f.DIAM_MM, f.MATERIAL, f.FIXLEN_M)
_LOSSES = (f.ROUGH_MM, f.MINOR_PCT, f.MINOR_K, f.PN_BAR)
_POINT, _LINE = Qgis.WkbType.Point, Qgis.WkbType.LineString
_TOWN = (StudyKind.WATER, StudyKind.SEWER)

# From the bottom of the legend up.
TEMPLATES = (
    Template(
        "catalogue",
        N_("Pipe catalogue"),
        (*_TOWN, StudyKind.MAINS),
        Qgis.WkbType.NoGeometry,
        standard.CATALOGUE.fields,
    ),
    Template(
        "catchments",
        N_("Catchments"),
        _TOWN,
        Qgis.WkbType.MultiPolygon,
        (f.RUNOFF_C, f.POPULATION, f.DENS_HA),
        subcatchment_style(lambda field: field is f.RUNOFF_C),
    ),
    Template(
        "consumers",
        N_("Consumers or buildings"),
        _TOWN,
        _POINT,
        standard.CONSUMERS.fields,
        NodeStyle(label='"population"', name=N_("Consumer"), size_mm=1.2),
    ),
    Template(
        "sewer_pipes",
        N_("Sewer lines"),
        (StudyKind.SEWER,),
        _LINE,
        (*_PIPE, f.FIX_UP_M, f.FIX_DN_M),
        PipeStyle(colour="#8a5a2b"),
    ),
    Template(
        "water_pipes",
        N_("Water lines"),
        (StudyKind.WATER,),
        _LINE,
        (*_PIPE, f.PIPE_KIND, *_LOSSES, f.HW_C, f.CLOSED, f.SETTING, f.CURVE),
        PipeStyle(),
        {"kind": _LINK_KINDS},
    ),
    Template(
        "main_pipes",
        N_("Main: route"),
        (StudyKind.MAINS,),
        _LINE,
        (*_PIPE, *_LOSSES, f.WALL_MM, f.WAVE_MS),
        PipeStyle(colour="#7b2fa3"),
    ),
    Template(
        "sewer_nodes",
        N_("Sewer nodes"),
        (StudyKind.SEWER,),
        _POINT,
        (*_NODE, f.LEVEL_M, f.BASE_LS),
        NodeStyle(),
        {"kind": _SEWER_KINDS},
    ),
    Template(
        "water_nodes",
        N_("Water nodes"),
        (StudyKind.WATER,),
        _POINT,
        (*_NODE, f.BASE_LS, f.FIRE_LS, f.PMIN_M, f.PMAX_M, *f.TANK, f.SUPPLY_LS, f.PATTERN),
        NodeStyle(),
        {"kind": _WATER_KINDS},
    ),
    Template(
        "main_nodes",
        N_("Main: nodes"),
        (StudyKind.MAINS,),
        _POINT,
        (*_NODE, f.SUPPLY_LS, f.BASE_LS, *f.TANK),
        NodeStyle(),
        {"kind": _WATER_KINDS},
    ),
)


def create_layer(template: Template, path: Path, crs: QgsCoordinateReferenceSystem) -> None:
    """Adds the empty layer, with its style and form, to a GeoPackage."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = template.name
    if path.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    columns = fields_of(Table(dict.fromkeys(template.fields, ())))
    writer = QgsVectorFileWriter.create(
        str(path), columns, template.shape, crs, QgsCoordinateTransformContext(), options
    )
    if writer.hasError():
        raise OSError(writer.errorMessage())
    del writer
    layer = QgsVectorLayer(f"{path}|layername={template.name}")
    apply_style(layer, template.fields, template.style)
    set_form(layer, template.fields, template.choices)
    save_default_style(layer, path)
