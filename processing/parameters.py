"""Makes Processing's parameters and outputs from what a step declares."""

from functools import singledispatch
from typing import Any

from qgis.core import (
    Qgis,
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..aep_plugin.core import declarations as d
from ..aep_plugin.core.api import Step, tr
from ..aep_plugin.core.criteria import Criterion
from ..aep_plugin.study.stored import StudyInput
from .themes import by_theme

_MOST_IN_VIEW = 13
_SOURCE_TYPES = {
    d.POINTS: Qgis.ProcessingSourceType.VectorPoint,
    d.LINES: Qgis.ProcessingSourceType.VectorLine,
    d.POLYGONS: Qgis.ProcessingSourceType.VectorPolygon,
    d.SHAPES: Qgis.ProcessingSourceType.VectorAnyGeometry,
    d.TABLE: Qgis.ProcessingSourceType.Vector,
}


def declare(step: Step, algorithm: QgsProcessingAlgorithm) -> None:
    """Adds a step's parameters and outputs. The many expressions come last, below the criteria."""
    for declared in step.inputs:
        algorithm.addParameter(parameter_of(declared, tr(declared.label)))
    room = _MOST_IN_VIEW - sum(map(_is_in_view, algorithm.parameterDefinitions()))
    for criteria in by_theme(step):
        for name, criterion in criteria.criteria.items():
            is_main = not criterion.advanced if criteria.main is None else name in criteria.main
            room -= is_main
            advanced = name not in criteria.required and not (is_main and room >= 0)
            help = criterion.help and tr(criterion.help)
            algorithm.addParameter(_with(_criterion(name.upper(), criterion), advanced, help))
    for output in step.outputs:
        if isinstance(output, d.Result):
            kind = QgsProcessingOutputString if output.kind is str else QgsProcessingOutputNumber
            algorithm.addOutput(kind(output.name, tr(output.label)))
        else:
            algorithm.addParameter(parameter_of(output, tr(output.label)))
    for declared in step.inputs:
        if isinstance(declared, d.LayerInput) and declared.shape is not d.TABLE:
            _add_expressions(declared, algorithm)


@singledispatch
def parameter_of(declared: Any, label: str) -> Any:
    raise NotImplementedError(type(declared))


@parameter_of.register
def _layer(declared: d.LayerInput, label: str) -> Any:
    types = [_SOURCE_TYPES[declared.shape]]
    source = QgsProcessingParameterFeatureSource(
        declared.name, label, types, None, not declared.required
    )
    names = ", ".join(field.name for field in declared.fields)
    reads = tr("Fields read: {names}.").format(names=names) if names else ""
    return _with(
        source, declared.advanced, f"{declared.help and tr(declared.help)} {reads}".strip()
    )


@parameter_of.register
def _tables(declared: d.TablesInput, label: str) -> Any:
    kind = _SOURCE_TYPES[d.TABLE]
    return QgsProcessingParameterMultipleLayers(declared.name, label, kind, optional=True)


@parameter_of.register
def _folder(declared: d.FolderInput, label: str) -> Any:
    kind = Qgis.ProcessingFileParameterBehavior.Folder
    return QgsProcessingParameterFile(declared.name, label, kind, optional=True)


@parameter_of.register
def _map_layers(declared: d.MapLayersInput, label: str) -> Any:
    kind = Qgis.ProcessingSourceType.MapLayer
    return _with(QgsProcessingParameterMultipleLayers(declared.name, label, kind, None, True), True)


@parameter_of.register
def _raster(declared: d.RasterInput, label: str) -> Any:
    return QgsProcessingParameterRasterLayer(declared.name, label, optional=not declared.required)


@parameter_of.register
def _text(declared: d.TextInput, label: str) -> Any:
    return _with(
        QgsProcessingParameterString(declared.name, label, optional=True), declared.advanced
    )


@parameter_of.register
def _file(declared: d.FileInput, label: str) -> Any:
    return QgsProcessingParameterFile(declared.name, label, fileFilter=declared.filters)


@parameter_of.register
def _choices(declared: d.ChoicesInput, label: str) -> Any:
    options = [tr(option) for option in declared.options]
    return QgsProcessingParameterEnum(declared.name, label, options, True, list(declared.default))


@parameter_of.register
def _study(declared: StudyInput, label: str) -> Any:
    return QgsProcessingParameterFile(declared.name, label, fileFilter="GeoPackage (*.gpkg)")


@parameter_of.register
def _point(declared: d.PointInput, label: str) -> Any:
    return QgsProcessingParameterPoint(declared.name, label, optional=True)


@parameter_of.register
def _crs(declared: d.CrsInput, label: str) -> Any:
    default = "ProjectCrs" if declared.required else None
    return QgsProcessingParameterCrs(declared.name, label, default, not declared.required)


@parameter_of.register
def _sink(declared: d.LayerOutput, label: str) -> Any:
    kind = _SOURCE_TYPES[declared.shape]
    return QgsProcessingParameterFeatureSink(
        declared.name, label, kind, None, True, declared.by_default
    )


@parameter_of.register
def _file_destination(declared: d.FileOutput, label: str) -> Any:
    filters = ";;".join(f"{ending.upper()} (*.{ending})" for ending in declared.formats)
    by_default = declared.by_default or declared.required
    return QgsProcessingParameterFileDestination(
        declared.name, label, filters, None, not declared.required, by_default
    )


@parameter_of.register
def _folder_destination(declared: d.FolderOutput, label: str) -> Any:
    return QgsProcessingParameterFolderDestination(declared.name, label)


@parameter_of.register
def _layout_name(declared: d.LayoutOutput, label: str) -> Any:
    return QgsProcessingParameterString(declared.name, label, optional=True)


def _add_expressions(layer: d.LayerInput, algorithm: QgsProcessingAlgorithm) -> None:
    for field in layer.fields:
        if algorithm.parameterDefinition(field.expression_parameter) is None:
            label = tr("{field}, from a field or expression").format(field=tr(field.alias))
            expression = QgsProcessingParameterExpression(
                field.expression_parameter, label, None, layer.name, optional=True
            )
            help = tr("Left empty, the field {name} is read.").format(name=field.name)
            algorithm.addParameter(_with(expression, True, help))


def _is_in_view(parameter: Any) -> bool:
    return not parameter.flags() & Qgis.ProcessingParameterFlag.Advanced


def _with(parameter: Any, advanced: bool, help: str = "") -> Any:
    if advanced:
        parameter.setFlags(parameter.flags() | Qgis.ProcessingParameterFlag.Advanced)
    parameter.setHelp(help)
    return parameter


def _criterion(name: str, criterion: Criterion) -> Any:
    """With no default it is optional, or the dialog would fill in a value over the settings."""
    label, default = tr(criterion.label), criterion.default
    optional = default in (None, "")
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
        parameter.setMetadata({"widget_wrapper": {"decimals": 2}})  # Qt would show 117.000000.
    if criterion.least is not None:
        parameter.setMinimum(criterion.least)
    if criterion.most is not None:
        parameter.setMaximum(criterion.most)
    return parameter
