"""Names the columns that nothing reads, where a default may stand in for one of them."""

from __future__ import annotations

from .headers import Fit, is_ours, reading
from .i18n import N_
from .numbers import looks_like_number
from .source import NamedColumn
from .table import Table
from .text import name_key
from .words import listed

_NO_DATA = frozenset(["n", "no", "num", "numero", "id", "x", "y", "wkt"])
_SAMPLE = 200


def name_unread_columns(table: Table, is_table: bool) -> None:
    """A table is made for us, so all of it should be read. A layer has many columns of its own."""
    declared = [field for field in table.source.declared if field.is_given]
    if not any(not is_ours(column.name) for column in table.named):
        return
    read = {field: table.find_column(field) for field in declared}
    absent = [field for field in declared if read[field] is None and field not in table]
    used = {found[0].name for found in read.values() if found}
    formulas = "".join(column.name for column in table.expressions.values())
    doubted, others = [], []
    for column in table.named:
        name = column.name
        if name in used or name in formulas or column.is_key or is_ours(name):
            continue
        if name_key(name) in _NO_DATA or all(cell is None for cell in column.cells):
            continue
        fits = {field: found.fit for field in declared if (found := reading(field, name))}
        if fits and (min(fits.values()) < Fit.NO_UNIT or not set(fits) & set(absent)):
            continue
        # On a layer, a lookalike is named by the step, at the moment that it takes a default.
        alike = [f for f in absent if f in fits and name_key(name) not in (f.lookalikes or ())]
        is_numeric = _holds_numbers(column)
        if is_table:
            alike = alike or [f for f in absent if (f.kind in (int, float)) == is_numeric]
        if alike:
            doubted.append((name, alike))
        elif is_numeric:
            others.append(name)
    text = N_(
        "these columns are not read: {columns}. There is no {fields}, so defaults stand in. If a "
        "column holds one of those, rename it, minding the unit."
    )
    if doubted:
        fields = dict.fromkeys(field.name for _, alike in doubted for field in alike)
        columns = listed(len(doubted), lambda i: doubted[i][0])
        words = {"columns": columns, "fields": ", ".join(fields)}
        table.progress.warn("unread_columns", text, table.name, **words)
    if others and absent:
        text = N_("these columns are not read: {columns}.")
        table.progress.note("unread_columns", text, table.name, columns=", ".join(others))


def _holds_numbers(column: NamedColumn) -> bool:
    cells = [cell for cell in column.cells[:_SAMPLE] if cell is not None]
    return column.is_numeric or 2 * sum(map(looks_like_number, cells)) > len(cells)
