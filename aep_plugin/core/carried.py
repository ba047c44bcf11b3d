"""Carries the user's own columns from an input onto a result."""

from dataclasses import replace

from .arrays import Ints
from .cells import as_text
from .field import Field
from .source import NamedColumn
from .table import Table

# Formats use these names for their own columns.
_RESERVED = ("fid", "geom", "geometry")


def carrying(result: Table, given: Table, rows: Ints, keep_results: bool = False) -> Table:
    """Gives each row of the result the columns of its row of the input. Row -1 gets none.

    What an earlier design computed is out of date, and is dropped unless it is kept. A column
    whose name is taken is renamed, so that nothing of the user's is lost.
    """
    ours = {field.name: field for field in result.columns}
    taken = {*ours, *(column.name.lower() for column in given.named)}
    used, carried, listed = {*ours, *_RESERVED}, [], rows.tolist()
    for column in given.named:
        name = column.name
        if name.lower() in ours:
            is_replaced = _is_written_anew(given, column, ours[name.lower()])
        else:
            is_replaced = not keep_results and given.is_computed(column)
        if not (column.is_key or is_replaced):
            name = _free_name(name, taken) if name.lower() in used else name
            used.add(name.lower())
            carried.append(replace(column.take(listed), name=name))
    return replace(result, named=carried)


def _is_written_anew(given: Table, column: NamedColumn, field: Field) -> bool:
    """Tells whether a field replaces the user's column, which it does if nothing is lost."""
    if given.role:
        return True
    if field.is_given and field in given.expressions:
        used = given.expressions[field].cells
        return all(own in (None, value) for own, value in zip(column.cells, used))
    if field.is_given and field.choices:
        return not any(as_text(own) and not used for own, used in zip(column.cells, given[field]))
    return field.is_given


def _free_name(name: str, taken: set[str]) -> str:
    endings = ("_in", *(f"_in{number}" for number in range(2, len(taken) + 3)))
    names = (name[: 10 - len(ending)] + ending for ending in endings)
    free = next(candidate for candidate in names if candidate.lower() not in taken)
    taken.add(free.lower())
    return free
