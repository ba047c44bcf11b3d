"""A layer's form, from the field schema: value lists, units and constraints."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.core import QgsEditorWidgetSetup, QgsFieldConstraints, QgsVectorLayer

from ...aep_plugin.core.field import Field
from ...aep_plugin.core.i18n import tr

_NULL_CHOICE = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # how QGIS writes NULL in a value list


def set_form(
    layer: QgsVectorLayer, fields: Sequence[Field], choices: Mapping[str, Mapping[str, str]]
) -> None:
    """`choices` has, for a field's name, each value with its label marked with `N_`."""
    layer.setEditorWidgetSetup(layer.fields().indexOf("fid"), QgsEditorWidgetSetup("Hidden", {}))
    for field in fields:
        index = layer.fields().indexOf(field.name)
        layer.setEditorWidgetSetup(index, _widget(field, choices.get(field.name)))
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
            layer.setConstraintExpression(index, rule, _range_text(field))
    if layer.isSpatial():
        layer.geometryOptions().setRemoveDuplicateNodes(True)


def _widget(field: Field, choices: Mapping[str, str] | None) -> QgsEditorWidgetSetup:
    if choices:
        listed = [{tr(label): value} for value, label in choices.items()]
        return QgsEditorWidgetSetup("ValueMap", {"map": [{"": _NULL_CHOICE}, *listed]})
    if field.kind is bool:
        return QgsEditorWidgetSetup("CheckBox", {})
    # A spin box would move a mistyped number into range, where a constraint shows the slip.
    return QgsEditorWidgetSetup("TextEdit", {})


def _range_text(field: Field) -> str:
    if field.most is None:
        return tr("At least {least:g}").format(least=field.least)
    if field.least is None:
        return tr("At most {most:g}").format(most=field.most)
    return tr("From {least:g} to {most:g}").format(least=field.least, most=field.most)
