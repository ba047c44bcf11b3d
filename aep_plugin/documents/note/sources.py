"""Sorts the layers that the user gave into runs: a settings table and the results that it made."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsProviderRegistry,
    QgsProviderSublayerDetails,
    QgsVectorLayer,
)

from ...core import fields as f
from ...core.declarations import TablesInput
from ...core.fingerprint import is_edited, is_output, outputs_of
from ...core.i18n import N_
from ...core.job import Job
from ...core.note.chapter import RecordedRun
from ...core.problems import InputError
from ...core.settings import FIELDS, Settings
from ...core.table import Table

_ENDINGS = (".gpkg", ".shp", ".geojson", ".csv", ".xlsx", ".ods")


@dataclass(frozen=True)
class NoteSources:
    runs: list[RecordedRun]
    strays: list[Table]  # results that belong to none of the runs
    layers: dict[str, QgsVectorLayer]  # by the name of the table read from each
    warnings: list[str]


def read_study(job: Job) -> NoteSources:
    chosen = job.algorithm.parameterAsLayerList(job.parameters, "LAYERS", job.context)
    found = {layer.source(): layer for layer in (*_in_folder(job), *chosen)}
    layers = {f"LAYERS#{number}": layer for number, layer in enumerate(found.values())}
    read = job.given.read_tables(TablesInput("LAYERS", "", N_("Layer")), layers.values())
    tables = {table.name: table for table in read}
    settings = {name: Settings.read(t) for name, t in tables.items() if _is_settings(t)}
    results = [table for name, table in tables.items() if name not in settings]

    # The same table given twice must not count its estimate twice.
    distinct = {each.table().digest: name for name, each in settings.items()}
    runs = []
    for name in distinct.values():
        if is_edited(settings[name]):
            text = N_(
                "this settings table is not as a run wrote it, so the note cannot vouch for it "
                "and leaves it out. Run again with it, and give the table that comes out."
            )
            job.log.warn("edited_settings", text, name)
        else:
            runs.append(
                RecordedRun(layers[name].name(), settings[name], _outputs(settings[name], results))
            )
    strays = [table for table in results if _is_stray(table, runs)]
    for table in strays:
        text = N_(
            "it matches none of the settings tables, so its assumptions are not in the note. Give "
            "the settings table of its run; if the layer was edited or filtered, run again."
        )
        job.log.warn("no_settings", text, table.name)
    if not runs and not strays:
        text = N_(
            "there is no result to write about. Give, in LAYERS or FOLDER, the result layers of "
            "AEP and their settings tables."
        )
        raise InputError("no_results", text)
    return NoteSources(runs, strays, layers, list(job.log.said))


def _in_folder(job: Job) -> Iterator[QgsVectorLayer]:
    if not job.is_set("FOLDER"):
        return
    folder = Path(job.algorithm.parameterAsFile(job.parameters, "FOLDER", job.context))
    options = QgsProviderSublayerDetails.LayerOptions(job.context.transformContext())
    reader = QgsProviderRegistry.instance().providerMetadata("ogr")
    for path in sorted(path for path in folder.iterdir() if path.suffix.lower() in _ENDINGS):
        job.log.step()
        for part in reader.querySublayers(str(path)):
            if part.type() == Qgis.LayerType.Vector and part.name() != "layer_styles":
                yield part.toLayer(options)


def _is_settings(table: Table) -> bool:
    return all(map(table.stores, FIELDS))


def _outputs(settings: Settings, results: list[Table]) -> dict[str, Any]:
    """A later step may carry a result's fields on, so the barest match is the result itself."""
    barest_last = sorted(results, key=lambda table: -len(table.named))
    return {
        name: table
        for name in outputs_of(settings)
        for table in barest_last
        if is_output(table, settings, name)
    }


def _is_stray(table: Table, runs: list[RecordedRun]) -> bool:
    if not table.role or not table.stores(f.STATUS):
        return False
    return not any(
        is_output(table, run.settings, name) for run in runs for name in outputs_of(run.settings)
    )
