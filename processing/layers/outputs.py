"""Holds a run's outputs until it has succeeded, then writes them all or none."""

from __future__ import annotations

import contextlib
import shutil
import tempfile
from pathlib import Path
from typing import Any

import shapely
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...aep_plugin.core import declarations as d
from ...aep_plugin.core.api import N_, InputError, Outputs, Table, tr
from ..render.files import Afterwards, add_layout, refuse_taken_layout, save
from ..styles.dressing import dress
from . import shapefile
from .attributes import attributes_of, fields_of, filled
from .destinations import Place
from .inputs import LayerInputs

_BATCH = 1000
_FROM_BELOW = (d.TABLE, d.POLYGONS, d.LINES, d.POINTS)  # This is their order in the legend.
SHAPE_TYPES = {
    d.POINTS: Qgis.WkbType.Point,
    d.LINES: Qgis.WkbType.LineString,
    d.POLYGONS: Qgis.WkbType.MultiPolygon,
}


class Writer:
    def __init__(self, inputs: LayerInputs) -> None:
        self._inputs = inputs
        self._algorithm, self._context = inputs.algorithm, inputs.context
        self._declared: dict[str, Any] = {
            each.name: each
            for each in inputs.step.outputs
            if inputs.wants(each) and not isinstance(each, d.Result)
        }
        self._files: dict[str, tuple[Path, Path]] = {}  # Each is staged first, then moved.
        self._unfinished: list[Place] = []
        self.afterwards: list[tuple[Afterwards, Path]] = []

    def path(self, name: str) -> Path:
        """Gives where to write a file or folder. What is put beside it moves with it at the end."""
        if name not in self._files:
            final = self.final_path(name)
            final.parent.mkdir(parents=True, exist_ok=True)
            staged = Path(tempfile.mkdtemp(prefix=".aep-", dir=final.parent)) / final.name
            self._files[name] = (staged, final)
            if isinstance(self._declared[name], d.FolderOutput):
                staged.mkdir()
        return self._files[name][0]

    def check_destinations(self) -> None:
        taken = dict(self._input_places())
        for name, declared in self._declared.items():
            if isinstance(declared, d.LayoutOutput):
                refuse_taken_layout(self._inputs)
                continue
            is_guarded = isinstance(declared, d.FileOutput) and not declared.replaces
            if is_guarded and self.final_path(name).exists():
                text = N_("{path} exists, and may hold your work. Choose another name.")
                raise InputError("output_exists", text, path=self.final_path(name))
            place = self._place(name)
            if place is None:
                continue
            for other, used in taken.items():
                if place.overlaps(used):
                    text = N_(
                        "{output} would replace {other}, in {path}. Choose another file, or "
                        "another table of the GeoPackage."
                    )
                    other = other.partition("#")[0]
                    raise InputError("output_clash", text, output=name, other=other, path=used.path)
            taken[name] = place

    def write(self, found: Outputs) -> dict[str, Any]:
        """Gives Processing's results: where each output went, and the figures."""
        progress, values = self._inputs.progress, found.values
        in_place = [
            name for name in values if name in self._inputs.declared and name not in self._declared
        ]
        results = {n: v for n, v in values.items() if n not in (*self._declared, *in_place)}
        tables = {name: value for name, value in values.items() if isinstance(value, Table)}
        for name, content in values.items():
            is_file = isinstance(self._declared.get(name), (d.FileOutput, d.FolderOutput))
            if is_file and (then := save(content, self.path(name), self._inputs)):
                self.afterwards.append((then, self._files[name][1]))
        progress.stage(tr("Writing the results"), 100)
        for number, (name, table) in enumerate(tables.items()):
            results[name] = self._write_layer(name, table, found.crs, (number, len(tables)))
        progress.step(1)
        for name, (staged, final) in self._files.items():
            for path in sorted(staged.parent.rglob("*")):
                target = final.parent / path.relative_to(staged.parent)
                if path.is_dir():
                    target.mkdir(exist_ok=True)
                else:
                    path.replace(target)
                    results[name] = str(final)
        self._unfinished.clear()
        for name, content in values.items():
            if isinstance(self._declared.get(name), d.LayoutOutput):
                add_layout(content, self._inputs)
        for name in in_place:  # The step has given back an input, to be saved in its own file.
            path = values[name].before.path
            if then := save(values[name], path, self._inputs):
                self.afterwards.append((then, path))
        for line in found.summary:
            progress.show(line)
        return results

    def clear_up(self) -> None:
        for staged, _ in self._files.values():
            shutil.rmtree(staged.parent, ignore_errors=True)
        for place in self._unfinished:
            with contextlib.suppress(OSError):
                place.remove()

    def final_path(self, name: str) -> Path:
        parameters, declared = self._inputs.values, self._declared[name]
        path = Path(self._algorithm.parameterAsFileOutput(parameters, name, self._context))
        if isinstance(declared, d.FileOutput) and path.suffix.lower()[1:] not in declared.formats:
            text = N_("{output} cannot be a {ending} file. End its name with one of: {formats}.")
            formats = ", ".join(declared.formats)
            raise InputError("bad_format", text, output=name, ending=path.suffix, formats=formats)
        return path.absolute()

    def _place(self, name: str) -> Place | None:
        value = self._inputs.values[name]
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink.valueAsString(self._context.expressionContext())[0]
        if value == "TEMPORARY_OUTPUT" or not isinstance(value, str):
            return None
        if not isinstance(self._declared[name], d.LayerOutput):
            return Place(self.final_path(name))
        place = Place.of(value)
        if place and not place.path.suffix:
            ending = self._algorithm.parameterDefinition(name).defaultFileExtension()
            return Place(place.path.with_suffix(f".{ending}"))
        return place

    def _input_places(self) -> list[tuple[str, Place]]:
        places = []
        for definition in self._algorithm.parameterDefinitions():
            name = definition.name()
            where = self._inputs.values, name, self._context
            if not self._inputs.is_set(name):
                continue
            if definition.type() == "file":
                places.append((name, Place(Path(self._algorithm.parameterAsFile(*where)))))
            elif definition.type() in ("source", "vector", "raster", "layer", "multilayer"):
                is_source = definition.type() == "source"
                layers = (
                    [self._inputs.layer(name)]
                    if is_source
                    else self._algorithm.parameterAsLayerList(*where)
                )
                for number, layer in enumerate(filter(lambda found: found is not None, layers)):
                    if place := Place.of(layer.source(), layer.providerType()):
                        places.append((f"{name}#{number}", place))
        return places

    def _write_layer(self, name: str, output: Table, crs: Any, rank: tuple[int, int]) -> str:
        frame, shapes, progress = self._inputs.frame, output.shapes, self._inputs.progress
        kind = Qgis.WkbType.NoGeometry
        if shapes is not None:
            kind = SHAPE_TYPES[self._declared[name].shape]
            kind = QgsWkbTypes.addZ(kind) if shapely.has_z(shapes).any() else kind
            if crs is None and frame is not None:
                shapes, crs = frame.to_output(shapes), frame.output_crs
        fields = fields_of(output)
        place = self._place(name)
        is_shapefile = place is not None and place.path.suffix.lower() in shapefile.ENDINGS
        fields = shapefile.fitted(fields) if is_shapefile else fields
        cut: set[str] = set()
        if place:
            place.path.parent.mkdir(parents=True, exist_ok=True)
        sink, destination = self._algorithm.parameterAsSink(
            self._inputs.values,
            name,
            self._context,
            fields,
            kind,
            QgsCoordinateReferenceSystem() if crs is None else crs,
            QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
        )
        if sink is None:
            raise QgsProcessingException(
                self._algorithm.invalidSinkError(self._inputs.values, name)
            )
        self._unfinished += [place] if place else []
        # They are filled anew for each batch, since making features costs as much as writing them.
        blanks = [QgsFeature(fields) for _ in range(min(len(output), _BATCH))]
        try:
            for first in range(0, len(output), _BATCH):
                progress.step((rank[0] + first / len(output)) / rank[1])
                batch = slice(first, first + _BATCH)
                columns = attributes_of(output, batch)
                cut.update(shapefile.cut_texts(fields, columns) if is_shapefile else ())
                features = filled(blanks, columns, shapes, batch)
                if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                    raise OSError(f"{destination}: {sink.lastError()}")
            if not sink.flushBuffer():
                raise OSError(f"{destination}: {sink.lastError()}")
        finally:
            del sink  # This closes the file, even while a traceback holds this frame.
        if cut:
            text = N_("{output}: a Shapefile cuts the long texts of {field}. Write a GeoPackage.")
            progress.warn("text_cut", text, output=name, field=", ".join(sorted(cut)))
        if shapes is None and destination.lower().endswith(".shp"):
            destination = self._as_dbf(destination)
        layer = QgsProcessingUtils.mapLayerFromString(
            destination, self._context, allowLoadingNewLayers=False
        )
        dress(destination, None if place else layer, output, progress.meanings, self._context)
        if self._context.willLoadLayerOnCompletion(destination):
            details = self._context.layerToLoadOnCompletionDetails(destination)
            details.groupName = details.groupName or self._algorithm.displayName()
            details.layerSortKey = _FROM_BELOW.index(self._declared[name].shape)
        return destination

    def _as_dbf(self, destination: str) -> str:
        """A Shapefile with no geometry is only its .dbf, and the next step must find that."""
        table = str(Path(destination).with_suffix(".dbf"))
        to_load = self._context.layersToLoadOnCompletion()
        if destination in to_load:
            to_load[table] = to_load.pop(destination)
            self._context.setLayersToLoadOnCompletion(to_load)
        return table
