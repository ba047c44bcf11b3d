"""Leaves out the lines of a spreadsheet that only add up the others."""

from __future__ import annotations

import re

import numpy as np

from ...aep_plugin.i18n import N_
from ...aep_plugin.tables.text import name_key
from ..fields.field import Field
from .table import Table

_TOTAL = re.compile(r"((sous|sub|grand)_?)?(total|totale|totals|totaux)(_|$)|(sum|somme)$")


def without_totals(table: Table, first: Field, second: Field) -> Table:
    """A line is named by its `first` field, or else by its `second`."""
    names = zip(table.texts(first), table.texts(second))
    is_total = np.array([bool(_TOTAL.match(name_key(one or other or ""))) for one, other in names])
    if not is_total.any():
        return table
    text = N_("this line is a total of the others, and is left out.")
    table.log.warn("total_line", text, table.name, np.flatnonzero(is_total))
    return table.take(np.flatnonzero(~is_total))
