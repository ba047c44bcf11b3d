"""Tables from what a run recorded in its settings, for chapters that need no layer."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...aep_plugin.problems import OK
from ..fields import common as f
from ..fields.field import Field
from .document import Grid, facts
from .run import Run, field_column


def result_facts(run: Run, caption: str, names: Iterable[str], decimals: int = 2) -> Grid:
    """Those of these results that the run has, under their own labels."""
    outputs = filter(None, map(run.definition.outputDefinition, names))
    values = ((output.description(), run.number(output.name().lower())) for output in outputs)
    return facts(caption, *((label, v, decimals if v % 1 else 0) for label, v in values))


def recorded_grid(
    run: Run, table: str, caption: str, fields: Iterable[Field], totals: Sequence[Field] = ()
) -> Grid:
    """The columns of `result.<table>` that have values, with broken rules in red."""
    columns = []
    for field in fields:
        if any(run.texts(table, field.name)):
            values = (run.texts if field.kind is str else run.numbers)(table, field.name)
            columns.append(field_column(field, values, field in totals))
    broken = [status != OK for status in run.texts(table, f.STATUS.name)]
    return Grid(caption, columns, alarm=broken or None)
