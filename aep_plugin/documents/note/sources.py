"""Sorts the layers that the user gave into runs: a settings table and the results that it made."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from ...core import fields as f
from ...core.api import N_, InputError, Progress, Table, tr
from ...core.fingerprint import has_sums, is_edited, summed_outputs
from ...core.imprint import Imprint
from ...core.note.chapter import RecordedRun
from ...core.settings import FIELDS, Settings
from ...core.standard import OUTPUT_SETTINGS
from .agreement import warn_of_disagreements
from .lineage import TracedRun, current_runs, unbilled

_LEAST_LIKENESS = 0.5


@dataclass(frozen=True)
class NoteSources:
    runs: Sequence[RecordedRun]
    strays: Sequence[Table] = ()  # These results belong to none of the runs.
    warnings: Sequence[str] = ()
    unbilled: Sequence[RecordedRun] = ()  # What these design is in none of the bills.


def sort_into_runs(given: Sequence[Table], progress: Progress) -> NoteSources:
    if given and all(table.source.origins[0].made_by for table in given):
        return _checked(_runs_of_a_study(given), (), (), progress)
    once = {table.source.origins[0].address or table.name: table for table in given}
    tables = {table.name: table for table in once.values()}
    settings = {name: Settings.read(t) for name, t in tables.items() if _is_settings(t)}
    layers = {
        name: Imprint.of(table, table.shapes, table.source.origins[0].address)
        for name, table in tables.items()
        if name not in settings
    }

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
            runs.append(TracedRun(name, RecordedRun(title_of(tables[name]), settings[name])))
    loose = _tie_layers(runs, {name: tables[name] for name in layers}, layers)
    _find_edits(runs, loose, layers, progress)
    strays = [table for table in loose if table.role and table.stores(f.STATUS)]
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
    runs, variants = current_runs(runs, layers, progress)
    for each in variants:
        each.run = replace(each.run, doubt=tr("A later design replaces this one."))
    return _checked(runs, variants, strays, progress)


def _runs_of_a_study(given: Iterable[Table]) -> list[TracedRun]:
    """A study's runs are all current, and two that are alike are for two works."""
    made: dict[str, dict[str, Table]] = defaultdict(dict)
    for table in given:
        run, output = table.source.origins[0].made_by or ("", "")
        made[run][output] = table
    return [
        TracedRun(used.name, RecordedRun(title_of(used), Settings.read(used), layers))
        for layers in made.values()
        if (used := layers.pop(OUTPUT_SETTINGS.name, None)) is not None
    ]


def _checked(
    runs: Sequence[TracedRun],
    variants: Sequence[TracedRun],
    strays: Sequence[Table],
    progress: Progress,
) -> NoteSources:
    chosen = [each for each in runs if each not in variants]
    warn_of_disagreements(chosen, progress)
    left_out = unbilled(chosen)
    for each in left_out if any(run.run.texts("bill", "item") for run in runs) else ():
        text = N_('the estimate leaves out what this run of "{step}" designs. Give its bill too.')
        progress.warn("not_billed", text, each.table, step=each.run.step_title)
    printed, omitted = ([each.run for each in some] for some in (runs, left_out))
    return NoteSources(printed, strays, list(progress.said), omitted)


def title_of(table: Table) -> str:
    return table.source.origins[0].title


def _is_settings(table: Table) -> bool:
    return all(map(table.stores, FIELDS))


def _tie_layers(
    runs: Sequence[TracedRun], tables: Mapping[str, Table], layers: Mapping[str, Imprint]
) -> list[Table]:
    """Gives each run its outputs, and returns the tables that are none.

    A later step may carry a result's fields on, so the barest match is the result itself.
    """
    barest_last, tied = (
        sorted(tables, key=lambda name: len(tables[name].named), reverse=True),
        set(),
    )
    for each in runs:
        settings = each.run.settings
        pairs = [
            (output, name)
            for output in (*each.wrote, *summed_outputs(settings))
            for name in barest_last
            if (
                layers[name].holds(each.wrote[output])
                if each.wrote
                else has_sums(tables[name], settings, output)
            )
        ]
        each.run = replace(each.run, layers={output: tables[name] for output, name in pairs})
        tied |= {name for _, name in pairs}
    return [table for name, table in tables.items() if name not in tied]


def _find_edits(
    runs: Sequence[TracedRun],
    loose: Sequence[Table],
    layers: Mapping[str, Imprint],
    progress: Progress,
) -> None:
    """Finds the run of each edited result, so that its verdict is not printed as if it stood."""
    for table in loose:
        now = layers[table.name]
        likeness, run, output = max(
            (
                (_likeness(now, written), each, output)
                for each in runs
                for output, written in each.wrote.items()
            ),
            key=lambda found: found[0],
            default=(0, None, ""),
        )
        if run is None or likeness < _LEAST_LIKENESS:
            continue
        # Beside the result itself, this is only an edited copy of it.
        own = run.run.layers.get(output)
        if own is not None and len(own.named) <= len(table.named) + 1:
            continue
        written = run.wrote[output]
        changed = ", ".join(now.changed(written)) or tr("geometry")
        what = changed if now.count == written.count else tr("number of features")
        text = N_(
            'it was edited after its run of "{step}" ({what}), so the results of that run do not '
            "hold for it. Check it, or run again."
        )
        progress.warn("edited_layer", text, table.name, step=run.run.step_title, what=what)
        run.edited[output] = now
        doubt = tr("Its results were edited after this run, and have not been checked since.")
        run.run = replace(run.run, doubt=doubt)


def _likeness(now: Imprint, written: Imprint) -> float:
    """With rows added or deleted no column is the same, so the lines and the fields must tell."""
    if not now.columns.keys() >= written.columns.keys():
        return 0
    is_kin = now.count != written.count and now.runs_along(written)
    return _LEAST_LIKENESS if is_kin else now.likeness(written)
