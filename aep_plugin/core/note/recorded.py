"""Tables from what a run recorded in its settings, for chapters that need no layer."""

from collections.abc import Iterable, Sequence

from .. import fields as f
from ..field import Field
from ..i18n import tr
from ..problems import OK
from .blocks import Grid, facts
from .chapter import ALL_ROWS, RecordedRun, Rows


def result_facts(run: RecordedRun, caption: str, names: Iterable[str], decimals: int = 2) -> Grid:
    """Tabulates those of these results that the run has, under their own labels."""
    labels = {output.name: tr(output.label) for output in run.step.outputs} if run.step else {}
    values = ((labels[name], run.number(name.lower())) for name in names if name in labels)
    return facts(caption, *((label, v, decimals if v % 1 else 0) for label, v in values))


def recorded_grid(
    run: RecordedRun,
    table: str,
    caption: str,
    *fields: Field,
    rows: Rows = ALL_ROWS,
    totals: Sequence[Field] = (),
) -> Grid:
    """Tabulates `result.<table>`. Chosen rows are bold, and those that break a rule are red."""
    chosen, status = run.column(table, f.CHOSEN), run.column(table, f.STATUS)
    return Grid(
        caption,
        run.columns(table, *fields, rows=rows, totals=totals),
        alarm=(status != OK)[rows] if len(status) else None,
        strong=chosen[rows] if len(chosen) else None,
    )
