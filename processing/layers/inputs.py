"""An algorithm's parameters, as tables, criteria and a surface."""

from __future__ import annotations

import time
from collections.abc import Iterable
from dataclasses import replace
from difflib import get_close_matches
from functools import singledispatch
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
)
from qgis.PyQt.QtCore import QVariant

from ...aep_plugin.core.api import N_, Field, Floats, InputError, Inputs, Shapes, Table, tr
from ...aep_plugin.core.criteria import Criterion
from ...aep_plugin.core.declarations import (
    TABLE,
    ChoicesInput,
    CrsInput,
    FileInput,
    FolderInput,
    Input,
    LayerInput,
    LayoutOutput,
    MapLayersInput,
    PointInput,
    RasterInput,
    TablesInput,
)
from ...aep_plugin.core.sheets import read_sheet
from ...aep_plugin.core.source import Origin, TableSource
from ...aep_plugin.core.words import titled
from ...aep_plugin.terrain.criteria import DemCriteria
from ...aep_plugin.terrain.tabled import placed
from ..log import Log
from .dem import DEM, Dem, DemSource
from .expressions import fits
from .features import read_features
from .formulas import as_typed
from .frame import Frame
from .opening import layers_in
from .sources import LayerSources
from .workbooks import sheet_behind


class LayerInputs(Inputs):
    """The first layer that is read sets the frame, and the CRS of the results."""

    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: Any,
        log: Log,
        dem: DemSource | None,
    ) -> None:
        self.algorithm, self.values, self.context = algorithm, parameters, context
        step = algorithm.step
        super().__init__(
            step, parameters, log, [o.name for o in step.outputs if self.is_set(o.name)]
        )
        self.started_ns = time.time_ns()
        self.frame: Frame | None = None
        self._layers = {name: d for name, d in self.declared.items() if isinstance(d, LayerInput)}
        self._sources = LayerSources(self, self._layers)
        self.rendered: dict[Any, Any] = {}  # A document is laid out once for all its outputs.
        self._dem = dem
        if dem:
            log.locators[DEM] = lambda rows: titled(tr("DEM"), dem.name)

    def __contains__(self, wanted: Input[Any]) -> bool:
        """A required CRS is never missing, because the project's stands in for it."""
        return (isinstance(wanted, CrsInput) and wanted.required) or super().__contains__(wanted)

    def is_set(self, name: str) -> bool:
        value = self.values.get(name) if self.algorithm.parameterDefinition(name) else None
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            # A batch gives one of these even for an output that is left blank.
            value = value.sink.valueAsString(self.context.expressionContext())[0]
        return not (value is None or isinstance(value, QVariant) or value in ("", []))

    @property
    def metric_crs(self) -> Any:
        return self.frame.metric if self.frame else QgsCoordinateReferenceSystem()

    @property
    def project(self) -> Any:
        return self.context.project() or QgsProject.instance()

    @property
    def layout_name(self) -> str:
        names = (each.name for each in self.step.outputs if isinstance(each, LayoutOutput))
        return self.algorithm.parameterAsString(self.values, next(names, ""), self.context).strip()

    def to_draw(self, wanted: LayerInput) -> Any:
        return self.layer(wanted.name)

    def to_map(self, shapes: Shapes) -> Shapes:
        return self.frame.to_output(shapes) if self.frame else shapes

    def take_from_extract(self) -> None:
        self.values = {**self.values, **self._sources.from_extract()}

    def warn_of_unknown_parameters(self) -> None:
        """QGIS passes over a misspelt name in silence, and the default would be used."""
        known = [definition.name() for definition in self.algorithm.parameterDefinitions()]
        for name, value in self.values.items():
            if name not in known and value is not None:
                text = N_("{name} is not a parameter, and is ignored. The nearest is {close}.")
                close = get_close_matches(name.upper(), known, 1, 0)[0]
                self.progress.warn("unknown_parameter", text, name=name, close=close)

    def _fetch(self, declared: Input[Any]) -> Any:
        algorithm, where = self.algorithm, (self.values, declared.name, self.context)
        if isinstance(declared, LayerInput):
            stored = self._sources.stored
            return stored(declared) if declared.shape is TABLE else placed(self, declared, stored)
        if isinstance(declared, MapLayersInput):
            return list(
                {each.id(): each for each in algorithm.parameterAsLayerList(*where)}.values()
            )
        if isinstance(declared, FolderInput):
            folder = Path(algorithm.parameterAsFile(*where))
            return self.read_tables(declared, layers_in(folder, self.context, self.progress))
        if isinstance(declared, TablesInput):
            return self.read_tables(declared, algorithm.parameterAsLayerList(*where))
        if isinstance(declared, RasterInput):
            unit = self.criteria(DemCriteria).dem_unit
            return (
                Dem(self._dem, self.frame, unit, self.progress)
                if self._dem and self.frame
                else None
            )
        if isinstance(declared, PointInput):
            return self._clicked(
                algorithm.parameterAsPoint(*where), algorithm.parameterAsPointCrs(*where)
            )
        if isinstance(declared, FileInput):
            path = Path(algorithm.parameterAsFile(*where))
            self.progress.locators[declared.name] = lambda rows: path.name
            return path
        if isinstance(declared, CrsInput):
            crs = algorithm.parameterAsCrs(*where)
            return crs if crs.isValid() else None
        if isinstance(declared, ChoicesInput):
            return sorted(set(algorithm.parameterAsEnums(*where)))
        return fetch(declared, self)

    def read_tables(self, declared: TablesInput, layers: Iterable[Any]) -> list[Table]:
        """Leaves the shapes of each layer in its own CRS."""
        tables = []
        for number, layer in enumerate(layers):
            name, label = f"{declared.name}#{number}", titled(tr(declared.each), layer.name())
            origin = Origin(label, (), False, layer.name(), layer, layer.source())
            if declared.fields and (sheet := sheet_behind(layer)):
                table = read_sheet(name, label, sheet[0], declared.fields, self.progress, sheet[1])
                lines = replace(table.source.origins[0], title=layer.name())
                tables.append(replace(table, source=replace(table.source, origins=[lines])))
            else:
                source = QgsProcessingFeatureSource(layer, self.context)
                into = TableSource(name, [origin], self.progress, declared.fields)
                table = read_features(source, into, {}, QgsExpressionContext())
                tables.append(as_typed(table) if ".csv" in layer.source().lower() else table)
        return tables

    def _clicked(self, point: Any, crs: Any) -> Floats | None:
        """A point with no CRS of its own is in that of the first layer."""
        if self.frame is None:
            return None
        crs = crs if crs.isValid() else self.frame.output_crs
        return self.frame.move(np.array([[point.x(), point.y()]]), crs, self.frame.metric)[0]

    def _typed(self, name: str, criterion: Criterion) -> Any:
        algorithm, where = self.algorithm, (self.values, name, self.context)
        value = self.values[name]
        # QGIS would fall back on the default in silence.
        if not algorithm.parameterDefinition(name).checkValueIsAcceptable(value, self.context) or (
            value != value
        ):
            text = N_("{name} cannot be {value}. See the parameter's help for what it takes.")
            raise InputError("bad_parameter", text, name=name, value=value)
        if criterion.options:
            return list(criterion.options)[algorithm.parameterAsEnum(*where)]
        if isinstance(criterion.default, bool):
            return algorithm.parameterAsBoolean(*where)
        if isinstance(criterion.default, str):
            return algorithm.parameterAsString(*where)
        if isinstance(criterion.default, int):
            return algorithm.parameterAsInt(*where)
        return algorithm.parameterAsDouble(*where)

    def in_metres(self, table: Table, crs: Any) -> Table:
        name, shapes, solid = table.name, table.shapes, table.solid
        if self.frame is None:
            dem_crs = self._dem.crs if self._dem else None
            self.frame = Frame(name, crs, shapes, self.context.transformContext(), dem_crs)
        flat = self.frame.to_metres(name, crs, shapes, self.progress)
        if solid is not None and flat is not shapes:
            xyz = shapely.get_coordinates(solid, include_z=True)
            xyz[:, :2] = shapely.get_coordinates(flat)
            solid = shapely.set_coordinates(solid.copy(), xyz)
        return replace(table, shapes=flat, solid=solid)

    def layer(self, name: str) -> Any:
        """Gives the whole layer behind an input, whatever part of it is read."""
        value = self.values[name]
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        return self.algorithm.parameterAsVectorLayer({name: value}, name, self.context)

    def expressions(self, layer: LayerInput) -> dict[Field, QgsExpression]:
        """An expression serves each layer that declares its field and has the columns it names."""
        expressions = {}
        for field in layer.fields if layer.shape != TABLE else ():
            parameter = field.expression_parameter
            expression = self._expression(parameter)
            if expression is None:
                continue
            served = [
                name
                for name, source in self._sources.opened.items()
                if field in self._layers[name].fields
                and self._layers[name].shape != TABLE
                and fits(expression, source.fields())
            ]
            words = {"parameter": parameter, "expression": expression.expression()}
            if not served:
                text = N_(
                    "{parameter} is {expression}, which names a field that is not there. The "
                    "fields are: {fields}. Put text in single quotes."
                )
                fields = ", ".join(self._sources.opened[layer.name].fields().names())
                raise InputError("unknown_field", text, layer.name, fields=fields, **words)
            if layer.name in served:
                expressions[field] = expression
                text = N_("{field} is taken from the expression {expression}.")
                self.progress.note("from_expression", text, layer.name, field=field.name, **words)
        return expressions

    def _expression(self, parameter: str) -> QgsExpression | None:
        if not self.is_set(parameter):
            return None
        # parameterAsExpression is not used, because it drops an expression that does not parse.
        value = self.values[parameter]
        if isinstance(value, QgsProperty):
            value = self.algorithm.parameterAsString(self.values, parameter, self.context)
        if not str(value).strip():
            return None
        expression = QgsExpression(str(value))
        if expression.hasParserError():
            text = N_("{parameter} is not a valid expression: {reason}. Correct it.")
            reason = expression.parserErrorString().strip()
            raise InputError("bad_expression", text, parameter=parameter, reason=reason)
        return expression


@singledispatch
def fetch(declared: Input[Any], given: LayerInputs) -> Any:
    """Reads an input as a text, unless another module has registered a way to read its kind."""
    return given.algorithm.parameterAsString(given.values, declared.name, given.context)
