"""A spreadsheet runs a CSV cell such as =1+2. An apostrophe before it keeps it a text."""

import re
from dataclasses import replace
from typing import Any

from ...aep_plugin.core.table import Table

_FORMULA = re.compile(r"'*(?:[=@\t\r]|[-+](?![\d.,]*(?:[eE][-+]?\d+)?$))")


def as_texts(cells: list[Any]) -> list[Any]:
    """Marks what a spreadsheet would run.

    >>> as_texts(["=1+2", "-1.5", "-A1", "P=1", None])
    ["'=1+2", '-1.5', "'-A1", 'P=1', None]
    """
    return [f"'{cell}" if _is_formula(cell) else cell for cell in cells]


def as_typed(table: Table) -> Table:
    """Takes those marks off a table that was read from a CSV file."""

    def typed(cell: Any) -> Any:
        return cell[1:] if _is_formula(cell) and cell[0] == "'" else cell

    return replace(table, named=[replace(c, cells=list(map(typed, c.cells))) for c in table.named])


def _is_formula(cell: Any) -> bool:
    return isinstance(cell, str) and bool(_FORMULA.match(cell))
