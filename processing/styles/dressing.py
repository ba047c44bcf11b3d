"""Gives a written layer its look: at once, in its file, and again when QGIS loads it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsEditorWidgetSetup,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...aep_plugin.core import fields as f
from ...aep_plugin.core.api import Field, Table, tr
from ...aep_plugin.core.style import Style
from .symbols import set_style

Words = Mapping[Field, Mapping[str, str]]

# This property of a result names its step, its output and its run, for the dialogs to pair it by.
MADE_BY = "aep/made_by"
_PROFILE_TOLERANCE_M = 1.0
_INK = "#123f7a"

# QGIS does not keep the Python side of a post-processor alive.
_waiting: dict[str, Any] = {}


class _Restyle(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, fields: list[Field], style: Style | None, words: Words, stamp: str) -> None:
        super().__init__()
        self._look, self._stamp = (fields, style, words), stamp

    def postProcessLayer(self, layer: QgsVectorLayer, context: Any, feedback: Any) -> None:
        apply_style(layer, *self._look)
        layer.setCustomProperty(MADE_BY, self._stamp)
        layer.triggerRepaint()


def dress(layer: QgsVectorLayer, output: Table, meanings: Mapping[str, str], stamp: str) -> None:
    apply_style(layer, *_look_of(output, meanings))
    layer.setCustomProperty(MADE_BY, stamp)


def dress_on_load(
    destination: str, output: Table, meanings: Mapping[str, str], stamp: str, context: Any
) -> None:
    _waiting[destination] = _Restyle(*_look_of(output, meanings), stamp)
    context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_waiting[destination])


def _look_of(output: Table, meanings: Mapping[str, str]) -> tuple[list[Field], Style | None, Words]:
    words = {field: words_of(field, values, meanings) for field, values in output.columns.items()}
    return list(output.columns), output.style, words


def words_of(field: Field, values: Any, meanings: Mapping[str, str]) -> dict[str, str]:
    """Gives what the attribute table shows for each code. The data keep the codes."""
    if field.words:
        own = {str(value): str(value) for value in sorted(set(values) - {None})}
        return own | {str(code): tr(text) for code, text in field.words.items()}
    if field not in (f.STATUS, f.ADVICE):
        return {}
    return {
        value: "; ".join(f"{meanings[c]} ({c})" if c in meanings else c for c in value.split(","))
        for value in sorted(set(values) - {None})
    }


def apply_style(
    layer: QgsVectorLayer, fields: Iterable[Field], style: Style | None, words: Words | None = None
) -> None:
    for field in fields:
        index = layer.fields().lookupField(field.name)
        if index < 0:
            continue
        layer.setFieldAlias(index, tr(field.alias))
        if words and words[field]:
            choices = [{text: code} for code, text in words[field].items()]
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": choices}))
        if field.kind is float and not field.is_given:
            shown = {
                "Precision": f.form_decimals(field),
                "AllowNull": True,
                "Min": -1e15,
                "Max": 1e15,
            }
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", shown))
    if QgsWkbTypes.hasZ(layer.wkbType()):
        _show_in_profiles(layer)
    if style is not None and layer.isSpatial():
        set_style(style, layer)


def save_default_style(layer: QgsVectorLayer, path: Path) -> None:
    if path.suffix.lower() == ".gpkg":
        save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
        # A style of the same name would make QGIS ask a question, from a background thread.
        count, ids, names, *_ = layer.listStylesInDatabase()
        for style_id, name in list(zip(ids, names))[: max(count, 0)]:
            if name == "AEP":
                layer.deleteStyleFromDatabase(style_id)
        save("AEP", "", True, "")
    elif layer.isSpatial():
        layer.saveNamedStyle(str(path.with_suffix(".qml")))


def _show_in_profiles(layer: QgsVectorLayer) -> None:
    """With QGIS's tolerance of 0, a profile drawn along a pipe would miss it."""
    elevation = layer.elevationProperties()
    elevation.setClamping(Qgis.AltitudeClamping.Absolute)
    elevation.setBinding(Qgis.AltitudeBinding.Vertex)
    # The profile tool draws nothing with the symbols of a rule-based style.
    elevation.setRespectLayerSymbology(False)
    elevation.setProfileLineSymbol(QgsLineSymbol.createSimple({"color": _INK, "width": "0.6"}))
    pipe = {"color": "#a9cbe8", "outline_color": _INK, "outline_width": "0.3"}
    elevation.setProfileFillSymbol(QgsFillSymbol.createSimple(pipe))
    elevation.setProfileMarkerSymbol(QgsMarkerSymbol.createSimple({"color": _INK, "size": "1.6"}))
    if hasattr(elevation, "setCustomTolerance"):
        elevation.setCustomToleranceEnabled(True)
        elevation.setCustomTolerance(_PROFILE_TOLERANCE_M)
