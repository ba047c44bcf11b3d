"""Leaves out the lines of a spreadsheet that only add up the others."""

from __future__ import annotations

import re

import numpy as np

from .field import Field
from .i18n import N_
from .table import Table
from .text import name_key

_TOTAL = re.compile(r"((sous|sub|grand)_?)?(total|totale|totals|totaux)(_|$)|(sum|somme)$")


def without_totals(table: Table, first: Field, second: Field) -> Table:
    """Drops the totals. A line is named by its `first` field, or else by its `second`."""
    names = zip(table[first], table[second])
    is_total = np.array([bool(_TOTAL.match(name_key(one or other or ""))) for one, other in names])
    if not is_total.any():
        return table
    text = N_("this line is a total of the others, and is left out.")
    table.progress.warn("total_line", text, table.name, np.flatnonzero(is_total))
    return table.take(np.flatnonzero(~is_total))
