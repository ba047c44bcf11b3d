"""Declarations of an algorithm's parameters and outputs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from qgis.core import (
    Qgis,
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..aep_plugin.criteria import Criterion, describe
from ..aep_plugin.i18n import tr
from .fields.field import Field

POINTS = Qgis.ProcessingSourceType.VectorPoint
LINES = Qgis.ProcessingSourceType.VectorLine
POLYGONS = Qgis.ProcessingSourceType.VectorPolygon
SHAPES = Qgis.ProcessingSourceType.VectorAnyGeometry
TABLE = Qgis.ProcessingSourceType.Vector


class Declaration(Protocol):
    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None: ...


def add_parameter(
    algorithm: QgsProcessingAlgorithm,
    parameter: QgsProcessingParameterDefinition,
    advanced: bool = False,
    help: str = "",
) -> None:
    if advanced:
        parameter.setFlags(parameter.flags() | Qgis.ProcessingParameterFlag.Advanced)
    if help:
        parameter.setHelp(help)
    algorithm.addParameter(parameter)


@dataclass(frozen=True)
class LayerInput:
    """A vector input. Each of its `fields` gets an expression parameter, unless it is a table."""

    name: str
    label: str
    shape: Any
    fields: Sequence[Field] = ()
    required: bool = False
    advanced: bool = False
    help: str = ""

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        parameter = QgsProcessingParameterFeatureSource(
            self.name, tr(self.label), [self.shape], optional=not self.required
        )
        add_parameter(algorithm, parameter, self.advanced, self._help())

    def add_expressions_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        for field in () if self.shape == TABLE else self.fields:
            if algorithm.parameterDefinition(field.expression_parameter) is None:
                label = tr("{field}, from a field or expression").format(field=tr(field.alias))
                expression = QgsProcessingParameterExpression(
                    field.expression_parameter, label, None, self.name, optional=True
                )
                help = tr("Left empty, the field {name} is read.").format(name=field.name)
                add_parameter(algorithm, expression, True, help)

    def _help(self) -> str:
        names = ", ".join(field.name for field in self.fields)
        reads = tr("Fields read: {names}.").format(names=names) if names else ""
        return f"{tr(self.help) if self.help else ''} {reads}".strip()


@dataclass(frozen=True)
class RasterInput:
    name: str
    label: str

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        parameter = QgsProcessingParameterRasterLayer(self.name, tr(self.label), optional=True)
        add_parameter(algorithm, parameter)


@dataclass(frozen=True)
class CriteriaSet:
    """One parameter for each criterion of `kind`, kept in `section` of the settings table."""

    kind: type
    section: str
    main: Sequence[str] | None = None  # those shown outside Advanced, if not the class's choice
    without: Sequence[str] = ()  # those that this algorithm leaves at their default
    required: Sequence[str] = ()  # those that have no default and must be given

    @property
    def criteria(self) -> dict[str, Criterion]:
        return {name: c for name, c in describe(self.kind).items() if name not in self.without}

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        for name, criterion in self.criteria.items():
            advanced = criterion.advanced if self.main is None else name not in self.main
            parameter = _parameter_of(name.upper(), criterion, name in self.required)
            add_parameter(algorithm, parameter, advanced, criterion.help and tr(criterion.help))


def _parameter_of(name: str, criterion: Criterion, required: bool) -> Any:
    label, default = tr(criterion.label), criterion.default
    optional = default in (None, "") and not required
    if criterion.options:
        labels = [tr(text) for text in criterion.options.values()]
        index = None if default is None else list(criterion.options).index(default)
        return QgsProcessingParameterEnum(name, label, labels, False, index, optional)
    if isinstance(default, bool):
        return QgsProcessingParameterBoolean(name, label, default)
    if isinstance(default, str):
        return QgsProcessingParameterString(name, label, default or None, optional=optional)
    kinds = Qgis.ProcessingNumberParameterType
    kind = kinds.Integer if isinstance(default, int) else kinds.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional)
    if isinstance(default, float) and default >= 10:
        parameter.setMetadata({"widget_wrapper": {"decimals": 2}})  # not 117.000000
    if criterion.least is not None:
        parameter.setMinimum(criterion.least)
    if criterion.most is not None:
        parameter.setMaximum(criterion.most)
    return parameter


@dataclass(frozen=True)
class LayerOutput:
    """A layer or table output. It is always optional."""

    name: str
    label: str
    shape: Any = TABLE
    by_default: bool = True

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addParameter(
            QgsProcessingParameterFeatureSink(
                self.name, tr(self.label), self.shape, None, True, self.by_default
            )
        )


@dataclass(frozen=True)
class FileOutput:
    """A file output, in one of `formats` such as ("pdf", "svg")."""

    name: str
    label: str
    formats: Sequence[str]
    by_default: bool = False
    required: bool = False

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        filters = ";;".join(f"{ending.upper()} (*.{ending})" for ending in self.formats)
        by_default = self.by_default or self.required
        algorithm.addParameter(
            QgsProcessingParameterFileDestination(
                self.name, tr(self.label), filters, None, not self.required, by_default
            )
        )


@dataclass(frozen=True)
class FolderOutput:
    name: str
    label: str

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addParameter(QgsProcessingParameterFolderDestination(self.name, tr(self.label)))


@dataclass(frozen=True)
class Result:
    """A number or a text that the algorithm returns."""

    name: str
    label: str
    kind: type = float

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        output = QgsProcessingOutputString if self.kind is str else QgsProcessingOutputNumber
        algorithm.addOutput(output(self.name, tr(self.label)))


@dataclass(frozen=True)
class Plain:
    """Any other QGIS parameter: `Plain(QgsProcessingParameterCrs, "CRS", N_("CRS"))`."""

    kind: type
    name: str
    label: str
    options: dict[str, Any] | None = None
    advanced: bool = False

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        parameter = self.kind(self.name, tr(self.label), **(self.options or {}))
        add_parameter(algorithm, parameter, self.advanced)
