"""Sorts the layers that the user gave into runs: a settings table and the results that it made."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...core import fields as f
from ...core.api import N_, InputError, Progress, Table
from ...core.fingerprint import is_edited, is_output, outputs_of
from ...core.note.chapter import RecordedRun
from ...core.settings import FIELDS, Settings


@dataclass(frozen=True)
class NoteSources:
    runs: Sequence[RecordedRun]
    strays: Sequence[Table] = ()  # These results belong to none of the runs.
    warnings: Sequence[str] = ()


def sort_into_runs(given: Iterable[Table], progress: Progress) -> NoteSources:
    once = {table.source.origins[0].address or table.name: table for table in given}
    tables = {table.name: table for table in once.values()}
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
            progress.warn("edited_settings", text, name)
        else:
            outputs = _outputs(settings[name], results)
            runs.append(RecordedRun(title_of(tables[name]), settings[name], outputs))
    strays = [table for table in results if _is_stray(table, runs)]
    for table in strays:
        text = N_(
            "it matches none of the settings tables, so its assumptions are not in the note. Give "
            "the settings table of its run; if the layer was edited or filtered, run again."
        )
        progress.warn("no_settings", text, table.name)
    if not runs and not strays:
        text = N_(
            "there is no result to write about. Give, in LAYERS or FOLDER, the result layers of "
            "AEP and their settings tables."
        )
        raise InputError("no_results", text)
    return NoteSources(runs, strays, list(progress.said))


def title_of(table: Table) -> str:
    return table.source.origins[0].title


def _is_settings(table: Table) -> bool:
    return all(map(table.stores, FIELDS))


def _outputs(settings: Settings, results: list[Table]) -> dict[str, Table]:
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
