"""Reads and writes single criteria in a study's `settings` layer."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsVectorLayer

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.settings import NAME, SECTION, SEQ, VALUE
from ...aep_plugin.study.criteria import Setting, study_criteria
from ...aep_plugin.study.fields import LABEL


def read_rows(layer: QgsVectorLayer) -> dict[Setting, str]:
    """Gives the text of each row that has one, unsaved edits included."""
    return {_key(row): _text(row[VALUE.name]) for row in layer.getFeatures() if row[VALUE.name]}


def write_row(layer: QgsVectorLayer, key: Setting, text: str) -> str:
    """Gives the reason if it fails. With no text the criterion has no row.

    If the user is editing the layer, the change joins those edits and is saved with them.
    """
    was_editing = layer.isEditable()
    if not was_editing and not layer.startEditing():
        return tr("The study's file cannot be written. Check that it is not read-only.")
    rows = [row.id() for row in layer.getFeatures() if _key(row) == key]
    layer.deleteFeatures(rows[1:] if text else rows)
    if text and rows:
        layer.changeAttributeValue(rows[0], layer.fields().indexOf(VALUE.name), text)
    elif text:
        row, meaning = QgsFeature(layer.fields()), tr(study_criteria()[key].criterion.label)
        for field, value in zip((SECTION, NAME, SEQ, VALUE, LABEL), (*key, 0, text, meaning)):
            row[field.name] = value
        layer.addFeature(row)
    if was_editing or layer.commitChanges():
        return ""
    reason = " ".join(layer.commitErrors())
    layer.rollBack()
    return reason


def _key(row: QgsFeature) -> Setting:
    return _text(row[SECTION.name]).lower(), _text(row[NAME.name]).lower()


def _text(cell: object) -> str:
    return str(cell).strip() if cell else ""
