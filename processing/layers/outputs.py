"""Holds a run's outputs until it has succeeded, then writes them all or none."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...aep_plugin.core import declarations as d
from ...aep_plugin.core.api import N_, InputError, Outputs, Table, tr
from ..render.files import Afterwards, add_layout, refuse_taken_layout, save
from .destinations import Place
from .inputs import LayerInputs
from .sinks import LayerSink, destination_of, reload_layers
from .staging import Staging


class Writer:
    def __init__(self, inputs: LayerInputs) -> None:
        self._inputs = inputs
        self._algorithm, self._context = inputs.algorithm, inputs.context
        self._declared: dict[str, Any] = {
            each.name: each
            for each in inputs.step.outputs
            if inputs.wants(each) and not isinstance(each, d.Result)
        }
        self._staging = Staging(inputs.progress)
        self.afterwards: list[tuple[Afterwards, Path]] = []

    def check_destinations(self) -> None:
        taken = dict(self._input_places())
        self._staging.inputs = [place.path for place in taken.values()]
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
        in_place = values.keys() - {each.name for each in self._inputs.step.outputs}
        in_place &= self._inputs.declared.keys()
        results = {n: v for n, v in values.items() if n not in (*self._declared, *in_place)}
        tables = {name: value for name, value in values.items() if isinstance(value, Table)}
        for name, content in values.items():
            if isinstance(self._declared.get(name), (d.FileOutput, d.FolderOutput)):
                results.update(self._write_file(name, content))
        progress.stage(tr("Writing the results"), 100)
        sinks = []
        for number, (name, table) in enumerate(tables.items()):
            sinks.append(LayerSink(self._inputs, self._declared[name], self._place(name), table))
            results[name] = sinks[-1].write(self._staging, found.crs, (number, len(tables)))
        progress.step(1)
        for name in in_place:  # The step has given back an input, to be saved in its own file.
            path = values[name].before.path
            if then := save(values[name], path, self._inputs):
                self.afterwards.append((then, path))
        self._staging.swap()
        for sink in sinks:
            sink.finish()
            self.afterwards += [(reload_layers, sink.place.path)] if sink.place else []
        for name, content in values.items():
            if isinstance(self._declared.get(name), d.LayoutOutput):
                add_layout(content, self._inputs)
        for line in found.summary:
            progress.show(line)
        return results

    def clear_up(self) -> None:
        self._staging.clear_up()

    def _write_file(self, name: str, content: Any) -> dict[str, str]:
        """Gives the result, or none if there turned out to be nothing to write."""
        final = self.final_path(name)
        staged = self._staging.path(Place(final))
        if isinstance(self._declared[name], d.FolderOutput):
            staged.mkdir()
        if then := save(content, staged, self._inputs):
            self.afterwards.append((then, final))
        return {name: str(final)} if staged.exists() else {}

    def final_path(self, name: str) -> Path:
        parameters, declared = self._inputs.values, self._declared[name]
        path = Path(self._algorithm.parameterAsFileOutput(parameters, name, self._context))
        if isinstance(declared, d.FileOutput) and path.suffix.lower()[1:] not in declared.formats:
            text = N_("{output} cannot be a {ending} file. End its name with one of: {formats}.")
            formats = ", ".join(declared.formats)
            raise InputError("bad_format", text, output=name, ending=path.suffix, formats=formats)
        return path.absolute()

    def _place(self, name: str) -> Place | None:
        value = destination_of(self._inputs, name)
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
