"""Finds the features behind each layer input, and reads them as they are stored, in metres."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
)
from qgis.core import QgsCoordinateReferenceSystem as Crs

from ...aep_plugin.core import settings as settings_table
from ...aep_plugin.core.api import Table, tr
from ...aep_plugin.core.declarations import LINES, TABLE, LayerInput
from ...aep_plugin.core.sheets import read_sheet, read_text_sheet
from ...aep_plugin.core.source import Origin, TableSource
from ...aep_plugin.core.standard import SETTINGS
from ...aep_plugin.core.stored import stored_role
from ...aep_plugin.core.words import titled
from ...aep_plugin.terrain.drawings import drawing_scale, from_drawing
from ...aep_plugin.terrain.tabled import PLACING_FIELDS, with_points
from . import foreign
from .attributes import attributes_of, fields_of, filled
from .destinations import Place
from .features import read_features, refuse_too_many
from .formulas import as_typed
from .workbooks import sheet_behind

if TYPE_CHECKING:
    from .inputs import LayerInputs

_FROM_EXTRACT = ("BUILDINGS", "RECEIVING")
_TOWN_DEGREES = 0.5


def xyz_file(value: Any) -> Path | None:
    """QGIS cannot open such a file as a layer."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.staticValue()
    is_xyz = isinstance(value, str) and value.lower().endswith(foreign.XYZ)
    return Path(value) if is_xyz and Path(value).is_file() else None


class _GatheredSource:
    """It stands in for the source that QGIS opened, so that expressions see every feature."""

    def __init__(self, table: Table, opened: Any) -> None:
        self._table, self._fields = table, fields_of(table)
        self.sourceName, self.sourceCrs = opened.sourceName, opened.sourceCrs

    def fields(self) -> Any:
        return self._fields

    def wkbType(self) -> Qgis.WkbType:
        return Qgis.WkbType.LineString  # Any plain type will do: the shapes are already straight.

    def featureCount(self) -> int:
        return len(self._table)

    def getFeatures(self, *request: Any) -> Iterator[QgsFeature]:
        table, rows = self._table, slice(None)
        blanks = [QgsFeature(self._fields, number + 1) for number in range(len(table))]
        return iter(
            filled(blanks, attributes_of(table, rows) or [[None] * len(table)], table.shapes, rows)
        )


class LayerSources:
    def __init__(self, given: LayerInputs, layers: Mapping[str, LayerInput]) -> None:
        self._given, self._layers = given, layers
        self._stored: dict[str, Table] = {}
        self._scales: dict[int, float] = {}  # The first drawing in a unit settles it for all.

    def from_extract(self) -> dict[str, str]:
        """Gives the inputs left empty that the OpenStreetMap extract of the streets can fill."""
        given = self._given
        place = self._place("STREETS") if given.is_set("STREETS") else None
        if place is None or place.path.suffix.lower() not in foreign.EXTRACTS:
            return {}
        empty = (name for name in _FROM_EXTRACT if name in self._layers and not given.is_set(name))
        return dict.fromkeys(empty, str(place.path))

    @cached_property
    def opened(self) -> dict[str, Any]:
        given, sources = self._given, {}
        for name in filter(given.is_set, self._layers):
            if xyz_file(given.values[name]):
                continue
            source = given.algorithm.parameterAsSource(given.values, name, given.context)
            if source is None:
                raise QgsProcessingException(given.algorithm.invalidSourceError(given.values, name))
            place, layer = self._place(name), self._layers[name]
            if place and place.path.suffix.lower() in foreign.GATHERED and self._is_whole(name):
                subset = given.layer(name).subsetString()
                table = foreign.gathered(place.path, place.table, subset, layer, given.progress)
                source = _GatheredSource(table, source)
            sources[name] = source
        return sources

    def stored(self, layer: LayerInput) -> Table:
        """Gives an input with its own shapes or those of its x and y, or else with none."""
        if layer.name not in self._stored:
            table, crs = self._read(layer)
            place = self._place(layer.name)
            ending = place.path.suffix.lower() if place else ""
            table = as_typed(table) if ending == ".csv" else table
            if place and ending == ".dxf" and layer.shape is not TABLE:
                units = foreign.drawing_units(place.path)
                if units not in self._scales:
                    self._scales[units] = drawing_scale(table, units)
                table = from_drawing(table, layer.shape, self._scales[units])
            self._stored[layer.name] = table if layer.shape is TABLE else self._mapped(table, crs)
        return self._stored[layer.name]

    def _mapped(self, table: Table, crs: Crs) -> Table:
        if table.shapes is None or (len(table) and shapely.is_missing(table.shapes).all()):
            has_pipe_ends = table.name.endswith("PIPES")  # Its x and y would be those of a label.
            table = replace(table, shapes=None, solid=None)
            table, in_degrees = (table, False) if has_pipe_ends else with_points(table)
            if table.shapes is None:
                return table
            crs = Crs("EPSG:4326") if in_degrees or self._looks_like_degrees(table) else crs
        return self._given.in_metres(table, crs)

    def _looks_like_degrees(self, table: Table) -> bool:
        frame, xy = self._given.frame, shapely.get_coordinates(table.shapes)
        is_mapped = frame.metric.isValid() if frame else len(np.unique(xy, axis=0)) > 1
        is_in_range = (np.abs(xy) <= (180, 90)).all() and np.ptp(xy, axis=0).max() < _TOWN_DEGREES
        return bool(is_mapped and is_in_range and (xy % 1).any())

    def _read(self, layer: LayerInput) -> tuple[Table, Crs]:
        given, name, progress = self._given, layer.name, self._given.progress
        if path := xyz_file(given.values[name]):
            label = titled(tr(layer.label), path.stem)
            if layer.shape is TABLE or layer.shape is LINES:
                return self._sheet(layer, label, (path, read_text_sheet)), Crs()
            progress.locators[name] = lambda rows: label
            named, numbers = foreign.xyz_columns(path, name)
            refuse_too_many(name, len(numbers))
            into = TableSource(name, [Origin(label, numbers, True)], progress, layer.fields, False)
            return Table(named=named, source=into), Crs()
        source, whole = self.opened[name], given.layer(name)
        label, crs = titled(tr(layer.label), source.sourceName()), source.sourceCrs()
        expressions = given.expressions(layer)
        is_bare = layer.shape is TABLE or source.wkbType() == Qgis.WkbType.NoGeometry
        if is_bare and not expressions and self._is_all(name) and (sheet := sheet_behind(whole)):
            return self._sheet(layer, label, sheet), crs
        known = None if isinstance(source, _GatheredSource) else source
        scope = given.algorithm.createExpressionContext(given.values, given.context, known)
        is_whole = whole is not None and whole.featureCount() == source.featureCount()
        address = whole.source() if is_whole else ""
        origin = Origin(label, (), False, source.sourceName(), whole, address)
        into = TableSource(name, [origin], progress, layer.fields, crs.isValid())
        return read_features(source, into, expressions, scope), crs

    def _sheet(self, layer: LayerInput, label: str, sheet: tuple[Path, Any]) -> Table:
        wanted = settings_table.FIELDS if layer.name == SETTINGS.name else layer.fields
        wanted = wanted if layer.shape is TABLE else (*wanted, *PLACING_FIELDS)
        table = read_sheet(layer.name, label, sheet[0], wanted, self._given.progress, sheet[1])
        if layer.shape is TABLE:
            return table
        source = replace(table.source, declared=layer.fields, has_crs=False)
        return replace(table, role=stored_role(table.named), source=source)

    def _place(self, name: str) -> Place | None:
        layer = self._given.layer(name)
        return Place.of(layer.source(), layer.providerType()) if layer is not None else None

    def _is_all(self, name: str) -> bool:
        value = self._given.values[name]
        return not isinstance(value, QgsProcessingFeatureSourceDefinition) or not (
            value.selectedFeaturesOnly or value.featureLimit >= 0 or value.filterExpression
        )

    def _is_whole(self, name: str) -> bool:
        """Tells whether a layer shows its file as it is saved."""
        layer = self._given.layer(name)
        is_as_saved = layer.providerType() == "ogr" and not (
            layer.isModified() or layer.vectorJoins()
        )
        return is_as_saved and self._is_all(name) and self._layers[name].shape is not TABLE
