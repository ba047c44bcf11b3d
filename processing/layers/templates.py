"""Saves empty input layers with their styles and forms, and adds them to the project."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsEditorWidgetSetup,
    QgsFieldConstraints,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...aep_plugin.core.api import Field, Table, tr
from ...aep_plugin.documents.note.own_text import PROSE
from ...aep_plugin.sample.templates import EmptyLayers, Template
from ..desktop.snapping import turn_on_snapping
from ..render.files import Afterwards, save
from ..styles.dressing import apply_style, save_default_style
from .attributes import fields_of
from .inputs import LayerInputs
from .sinks import SHAPE_TYPES

_NULL_CHOICE = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # QGIS writes NULL so in a value list.


class _SavedLook(QgsProcessingLayerPostProcessorInterface):
    """Processing opens a file without its style and its form."""

    def postProcessLayer(self, layer: QgsVectorLayer, context: Any, feedback: Any) -> None:
        layer.loadDefaultStyle()
        layer.triggerRepaint()


# QGIS does not keep the Python side of a post-processor alive.
_waiting: dict[str, _SavedLook] = {}


@save.register
def _save_layers(content: EmptyLayers, path: Path, given: LayerInputs) -> Afterwards:
    given.progress.stage(tr("Making the layers"), 95)
    for number, template in enumerate(content.templates):
        given.progress.step(number / len(content.templates))
        _add_layer(template, path, content.crs)
    return partial(_load, content)


def _load(content: EmptyLayers, path: Path, context: Any) -> None:
    project = context.project()
    if project is not None:
        turn_on_snapping(project)
        for order, template in enumerate(content.templates):
            details = QgsProcessingContext.LayerDetails(tr(template.title), project)
            details.forceName, details.layerSortKey = True, order
            details.groupName = tr("AEP inputs")
            address = f"{path}|layername={template.name}"
            _waiting[address] = _SavedLook()
            details.setPostProcessor(_waiting[address])
            context.addLayerToLoadOnCompletion(address, details)


def _add_layer(template: Template, path: Path, crs: QgsCoordinateReferenceSystem) -> None:
    """Adds the empty layer, with its style and form, to a GeoPackage."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = template.name
    if path.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    columns = fields_of(Table(dict.fromkeys(template.fields, ())))
    shape = SHAPE_TYPES.get(template.shape, Qgis.WkbType.NoGeometry)
    writer = QgsVectorFileWriter.create(
        str(path), columns, shape, crs, QgsCoordinateTransformContext(), options
    )
    if writer.hasError():
        raise OSError(writer.errorMessage())
    del writer
    layer = QgsVectorLayer(f"{path}|layername={template.name}")
    apply_style(layer, template.fields, template.style)
    set_form(layer, template)
    save_default_style(layer, path)


def set_form(layer: QgsVectorLayer, template: Template) -> None:
    layer.setEditorWidgetSetup(layer.fields().indexOf("fid"), QgsEditorWidgetSetup("Hidden", {}))
    for field in template.fields:
        index = layer.fields().indexOf(field.name)
        layer.setEditorWidgetSetup(index, _widget(field, template.choices.get(field)))
        if field.is_id:
            layer.setFieldConstraint(
                index,
                QgsFieldConstraints.Constraint.ConstraintUnique,
                QgsFieldConstraints.ConstraintStrength.ConstraintStrengthSoft,
            )
        tests = [f'"{field.name}" >= {field.least:g}'] if field.least is not None else []
        tests += [f'"{field.name}" <= {field.most:g}'] if field.most is not None else []
        if tests:
            rule = f'"{field.name}" IS NULL OR ({" AND ".join(tests)})'
            layer.setConstraintExpression(index, rule, range_text(field.least, field.most))
    if layer.isSpatial():
        layer.geometryOptions().setRemoveDuplicateNodes(True)


def _widget(field: Field, choices: Mapping[Any, str] | None) -> QgsEditorWidgetSetup:
    if choices:
        listed = [{tr(label): str(word)} for word, label in choices.items()]
        return QgsEditorWidgetSetup("ValueMap", {"map": [{"": _NULL_CHOICE}, *listed]})
    if field.kind is bool:
        return QgsEditorWidgetSetup("CheckBox", {})
    # A spin box would move a mistyped number into range, where a constraint shows the slip.
    return QgsEditorWidgetSetup("TextEdit", {"IsMultiline": field is PROSE})


def range_text(least: float | None, most: float | None) -> str:
    if most is None:
        return "" if least is None else tr("At least {least:g}").format(least=least)
    if least is None:
        return tr("At most {most:g}").format(most=most)
    return tr("From {least:g} to {most:g}").format(least=least, most=most)
