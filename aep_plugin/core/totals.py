"""Finds the lines of a table that only add up others."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from .arrays import Floats
from .field import Field
from .i18n import N_
from .table import Table
from .text import name_key

_TOTAL = re.compile(
    r"((sous|sub|grand|s|ss)_?)?(total|totale|totals|totaux|tot)(_|$)"
    r"|(sum|somme|(l_)?ensemble|cumul|global|overall|all|tous)$"
)
# "Ensemble scolaire" may be a school, so these words count only on a line that adds up.
_MAYBE = re.compile(r"^$|(^|_)(tota[lu]|ensemble|cumul|somme|sum|global|tous|toutes|all(_|$))")
_ROUNDING = 0.002


def without_totals(
    table: Table, first: Field, second: Field, amounts: Sequence[Field] = ()
) -> Table:
    """Drops the totals, known by their name or by their `amounts`.

    A line is named by `first`, else by `second`.
    """
    names = [name_key(one or other or "") for one, other in zip(table[first], table[second])]
    is_total = np.array([bool(_TOTAL.match(name)) for name in names], dtype=bool)
    columns = [table[field] for field in amounts]
    start, doubted = 0, []
    for row, name in enumerate(names):
        if not is_total[row] and columns:
            is_end = row in (0, len(names) - 1)
            if (may_be := bool(_MAYBE.search(name))) or is_end:
                lines = np.flatnonzero(~is_total)
                above = lines[lines < row]
                groups = (above[above >= start], above) if row else (lines[1:],)
                sums = [c[g] for c in columns for g in groups if _adds_up(c[row], c[g], may_be)]
                is_total[row] = any(may_be or _is_no_chance(parts) for parts in sums)
                doubted += [row] * bool(sums and row and not is_total[row])
        start = row + 1 if is_total[row] else start
    if doubted:
        text = N_("this line equals the sum of the others, and is counted. If a total, delete it.")
        table.progress.warn("maybe_total", text, table.name, doubted)
    if not is_total.any():
        return table
    text = N_("this line is a total of the others, and is left out.")
    table.progress.warn("total_line", text, table.name, np.flatnonzero(is_total))
    return table.take(np.flatnonzero(~is_total))


def _adds_up(total: float, parts: Floats, is_rounded: bool) -> bool:
    margin = total * (_ROUNDING if is_rounded else 1e-9)
    return bool((parts > 0).sum() > 1 and abs(np.nansum(parts) - total) <= margin)


def _is_no_chance(parts: Floats) -> bool:
    """Wells of 10, 15 and 25 L/s are likely. Villages of 850, 1,250, 12,400 and 14,500 are not."""
    digits = len(f"{np.nansum(parts):.6g}".replace(".", "").strip("0"))
    return digits > (2 if len(set(parts[parts > 0])) > 2 else 3)
