"""An algorithm's parameters, as tables, criteria and a surface."""

from __future__ import annotations

from difflib import get_close_matches
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsExpression,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
)
from qgis.PyQt.QtCore import QVariant

from ...aep_plugin.arrays import Ints
from ...aep_plugin.criteria import Criterion, describe
from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.problems import InputError
from ...aep_plugin.terrain.criteria import DemCriteria
from .. import settings as settings_table
from ..fields.field import Field
from ..log import Log
from ..parameters import TABLE, CriteriaSet, LayerInput
from ..settings import Settings
from .dem import DEM, Dem, DemSource
from .expressions import fits
from .features import read_features
from .frame import Frame
from .sheets import read_sheet, sheet_behind
from .table import Table

T = TypeVar("T")


class Inputs:
    """The first layer that is read sets the frame, and the CRS of the results."""

    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: Any,
        log: Log,
        dem: DemSource | None,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.log = log
        self.frame: Frame | None = None
        self.layers = {d.name: d for d in algorithm.PARAMETERS if isinstance(d, LayerInput)}
        self.used_criteria: list[tuple[CriteriaSet, Any]] = []
        self._dem = dem
        self._tables: dict[str, Table | None] = {}
        for name, layer in self.layers.items():
            log.locators[name] = lambda rows, label=layer.label: tr(label)  # type: ignore[misc]
        if dem:
            log.locators[DEM] = lambda rows: _titled(tr("DEM"), dem.name)

    def is_set(self, name: str) -> bool:
        value = self.parameters.get(name) if self.algorithm.parameterDefinition(name) else None
        return not (value is None or isinstance(value, QVariant) or value in ("", []))

    def warn_of_unknown_parameters(self) -> None:
        """QGIS passes over a misspelt name in silence, and the default would be used."""
        known = [definition.name() for definition in self.algorithm.parameterDefinitions()]
        for name, value in self.parameters.items():
            if name not in known and value is not None:
                text = N_("{name} is not a parameter, and is ignored. The nearest is {close}.")
                close = get_close_matches(name.upper(), known, 1, 0)[0]
                self.log.warn("unknown_parameter", text, name=name, close=close)

    def table(self, name: str) -> Table | None:
        """A declared layer or table, or None if the user gave none."""
        if name not in self._tables:
            is_given = name in self.layers and self.is_set(name)
            self._tables[name] = self._read(self.layers[name]) if is_given else None
        return self._tables[name]

    def required_table(self, name: str) -> Table:
        table = self.table(name)
        if table is None:
            raise InputError("missing_input", N_("this input is needed. Choose a layer."), name)
        if len(table) == 0:
            text = N_("there are no features. Check the layer's filter and selection.")
            raise InputError("empty_input", text, name)
        return table

    def keep_rows(self, name: str, rows: Ints) -> None:
        """From now on the input has only these rows."""
        self._tables[name] = self.required_table(name).take(rows)

    @cached_property
    def dem(self) -> Dem | None:
        if self._dem is None or self.frame is None:
            return None
        return Dem(self._dem, self.frame, self.criteria(DemCriteria).dem_unit, self.log)

    @cached_property
    def settings(self) -> Settings:
        """The table that the user gave; empty if none."""
        table = self.table("SETTINGS")
        if table is None:
            return Settings()
        settings = Settings.read(table)
        known: dict[str, set[str]] = {}
        for declared in self.algorithm.PARAMETERS:
            if isinstance(declared, CriteriaSet):
                known.setdefault(declared.section, set()).update(describe(declared.kind))
        settings.warn_of_misspellings(known, self.log)
        return settings

    def criteria(self, kind: type[T]) -> T:
        """A parameter changed from its default wins, then the settings table, then the default."""
        for declared, criteria in self.used_criteria:
            if declared.kind is kind:
                return criteria
        declared = next(d for d in self.algorithm.PARAMETERS if getattr(d, "kind", None) is kind)
        values = {}
        for name, criterion in declared.criteria.items():
            value = self._criterion(name.upper(), criterion)
            if value == criterion.default:
                value = self.settings.criterion(declared.section, name, criterion)
                if value != criterion.default:
                    text = N_("{name} is {value}.")
                    shown = getattr(value, "value", value)
                    self.log.note("from_settings", text, "SETTINGS", name=name.upper(), value=shown)
            if value is None and name in declared.required:
                text = N_("{name} is needed: {label}.")
                raise InputError(
                    "missing_input", text, name=name.upper(), label=tr(criterion.label)
                )
            values[name] = value
        self.used_criteria.append((declared, kind(**values)))
        return self.used_criteria[-1][1]

    def _criterion(self, name: str, criterion: Criterion) -> Any:
        if not self.is_set(name):
            return criterion.default
        algorithm, where = self.algorithm, (self.parameters, name, self.context)
        value = self.parameters[name]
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

    def _read(self, layer: LayerInput) -> Table:
        source = self._sources[layer.name]
        label = _titled(tr(layer.label), source.sourceName())
        sheet = self._sheet(layer.name) if layer.shape == TABLE else None
        if sheet:
            wanted = settings_table.FIELDS if layer.name == "SETTINGS" else layer.fields
            return read_sheet(layer.name, label, sheet[0], wanted, self.log, sheet[1])
        scope = self.algorithm.createExpressionContext(self.parameters, self.context, source)
        table = read_features(layer.name, label, source, self._expressions(layer), scope, self.log)
        table.key_columns = self._key_columns(layer.name)
        if layer.shape != TABLE:
            if self.frame is None:
                transforms = self.context.transformContext()
                dem_crs = self._dem.crs if self._dem else None
                self.frame = Frame(layer.name, table.crs, table.shapes, transforms, dem_crs)
            table.shapes = self.frame.to_metres(layer.name, table.crs, table.shapes, self.log)
        return table

    @cached_property
    def _sources(self) -> dict[str, Any]:
        sources = {}
        for name in filter(self.is_set, self.layers):
            sources[name] = self.algorithm.parameterAsSource(self.parameters, name, self.context)
            if sources[name] is None:
                raise QgsProcessingException(
                    self.algorithm.invalidSourceError(self.parameters, name)
                )
        return sources

    def layer(self, name: str) -> Any:
        """The whole layer behind an input, whatever part of it is read."""
        value = self.parameters[name]
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        return self.algorithm.parameterAsVectorLayer({name: value}, name, self.context)

    def _key_columns(self, name: str) -> list[str]:
        """A GeoPackage's own fid, which is not the user's field."""
        layer = self.layer(name)
        keys = (
            [layer.fields()[index].name() for index in layer.primaryKeyAttributes()]
            if layer
            else []
        )
        return [key for key in keys if key.lower() == "fid"]

    def _sheet(self, name: str) -> tuple[Path, str] | None:
        value = self.parameters[name]
        is_part = isinstance(value, QgsProcessingFeatureSourceDefinition) and (
            value.selectedFeaturesOnly or value.featureLimit >= 0 or value.filterExpression
        )
        return None if is_part else sheet_behind(self.layer(name))

    def _expressions(self, layer: LayerInput) -> dict[Field, QgsExpression]:
        """An expression serves each layer that declares its field and has the columns it names."""
        expressions = {}
        for field in layer.fields if layer.shape != TABLE else ():
            parameter = field.expression_parameter
            expression = self._expression(parameter)
            if expression is None:
                continue
            served = [
                name
                for name, source in self._sources.items()
                if field in self.layers[name].fields
                and self.layers[name].shape != TABLE
                and fits(expression, source.fields())
            ]
            words = {"parameter": parameter, "expression": expression.expression()}
            if not served:
                text = N_(
                    "{parameter} is {expression}, which names a field that is not there. The "
                    "fields are: {fields}. Put text in single quotes."
                )
                fields = ", ".join(self._sources[layer.name].fields().names())
                raise InputError("unknown_field", text, layer.name, fields=fields, **words)
            if layer.name in served:
                expressions[field] = expression
                text = N_("{field} is taken from the expression {expression}.")
                self.log.note("from_expression", text, layer.name, field=field.name, **words)
        return expressions

    def _expression(self, parameter: str) -> QgsExpression | None:
        if not self.is_set(parameter):
            return None
        # Not parameterAsExpression, which drops one that does not parse.
        value = self.parameters[parameter]
        if isinstance(value, QgsProperty):
            value = self.algorithm.parameterAsString(self.parameters, parameter, self.context)
        if not str(value).strip():
            return None
        expression = QgsExpression(str(value))
        if expression.hasParserError():
            text = N_("{parameter} is not a valid expression: {reason}. Correct it.")
            reason = expression.parserErrorString().strip()
            raise InputError("bad_expression", text, parameter=parameter, reason=reason)
        return expression


def _titled(label: str, name: str) -> str:
    return tr('{label} "{name}"').format(label=label, name=name)
