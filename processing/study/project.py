"""A study's layers in QGIS: their styles and forms, and those that are open in a project."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsCoordinateTransformContext, QgsVectorLayer

from ...aep_plugin.core.i18n import N_, tr
from ...aep_plugin.core.problems import InputError
from ...aep_plugin.core.style import Mark, PointStyle
from ...aep_plugin.core.table import Table
from ...aep_plugin.study import layers
from ...aep_plugin.study.fields import DRAWN_AS
from ...aep_plugin.study.stored import StudyChanges
from ..layers.destinations import Place
from ..layers.templates import set_form
from ..styles.dressing import apply_style, save_default_style, words_of
from ..styles.terrain import building_style

# The desktop listens here. Each is given the study's path, and whether the study is new.
ON_STUDY_SAVED: list[Callable[[Path, bool], None]] = []

_BUILDINGS = PointStyle([Mark("TRUE", N_("Building"), "#b9b4aa", "square", 1.0)])


def layer_address(study: Path, name: str) -> str:
    return f"{study}|layername={name}"


def open_layers(project: Any, study: Path) -> list[tuple[str, QgsVectorLayer]]:
    """Lists the project's layers that show a table of this study, each after that table's name."""
    found, whole = [], Place(study)
    for layer in project.mapLayers().values() if project else ():
        place = Place.of(layer.source()) if layer.providerType() == "ogr" else None
        if place and place.overlaps(whole):
            found.append((place.table, layer))
    return found


def unsaved_layers(project: Any, study: Path) -> list[str]:
    return [layer.name() for _, layer in open_layers(project, study) if layer.isModified()]


def refuse_unsaved(unsaved: list[str]) -> None:
    """An update reads the file, so it would miss these edits and then write under them."""
    if unsaved:
        text = N_("save or discard your edits in {layers}, and update again.")
        raise InputError("unsaved_edits", text, layers=", ".join(unsaved))


def dress_study(study: Path, tables: Mapping[str, Table]) -> None:
    """Saves each layer's style and form in the file, so that it has them however it is opened."""
    options = QgsVectorLayer.LayerOptions(QgsCoordinateTransformContext(), False)
    options.skipCrsValidation = True
    for name, table in tables.items():
        layer = QgsVectorLayer(layer_address(study, name), name, "ogr", options)
        _dress(layer, name, table)
        save_default_style(layer, study)


def study_saved(study: Path, changes: StudyChanges, project: Any) -> None:
    for name, layer in open_layers(project, study):
        if name in changes.layers:
            layer.reload()
            layer.updateExtents(True)
            if name in changes.restyled:
                _dress(layer, name, changes.layers[name])
                layer.emitStyleChanged()
            layer.triggerRepaint()
    for listener in ON_STUDY_SAVED:
        listener(study, changes.before is None)


def _dress(layer: QgsVectorLayer, name: str, table: Table) -> None:
    template = layers.BY_NAME[name]
    style: Any = table.style or template.style
    if template is layers.BUILDINGS:
        style = building_style if layer.geometryType() == Qgis.GeometryType.Polygon else _BUILDINGS
    set_form(layer, template)
    fields = list(dict.fromkeys((*template.fields, *table.columns, DRAWN_AS)))
    apply_style(layer, fields, style, {field: words_of(field, (), {}) for field in fields})
    layer.setDisplayExpression(f'"{template.fields[0].name}"' if template.fields else '"fid"')
    layer.serverProperties().setTitle(tr(template.title))
