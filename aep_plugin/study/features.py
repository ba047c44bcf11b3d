"""A table row by row, which is how users edit it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ..core.field import Field
from ..core.source import NamedColumn, Origin, TableSource
from ..core.stored import stored_role
from ..core.table import Table

_SAME_PLACE_M = 1e-6


@dataclass(frozen=True)
class Feature:
    """`cells` has only the cells that are filled, under their columns' names in lower case."""

    shape: Any
    cells: Mapping[str, Any]
    number: int = 0  # This is its fid in the layer that it was read from.

    def __getitem__(self, field: Field) -> Any:
        return self.cells.get(field.name)

    def __or__(self, values: Mapping[Field, Any]) -> Feature:
        return self.with_cells({field.name: value for field, value in values.items()})

    def with_cells(self, cells: Mapping[str, Any]) -> Feature:
        joined = {**self.cells, **cells}
        return replace(self, cells={name: v for name, v in joined.items() if v is not None})

    def at(self, shape: Any) -> Feature:
        return replace(self, shape=shape)

    def edits_since(self, before: Feature) -> dict[str, Any]:
        """Gives the cells that differ, with None for one that was emptied."""
        if self.cells == before.cells:
            return {}
        names = dict.fromkeys((*self.cells, *before.cells))
        return {n: self.cells.get(n) for n in names if self.cells.get(n) != before.cells.get(n)}

    def has_moved_since(self, before: Feature) -> bool:
        if self.shape is None or before.shape is None:
            return self.shape is not before.shape
        now, then = (shapely.get_coordinates(each.shape) for each in (self, before))
        return now.shape != then.shape or bool(np.abs(now - then).max(initial=0) > _SAME_PLACE_M)


def features_of(table: Table) -> list[Feature]:
    """The rows of a table that no layer holds yet are numbered from 1, as they will be written."""
    columns = [column for column in table.as_named() if not column.is_key]
    names, count = [column.name.lower() for column in columns], len(table)
    rows = zip(*(column.cells for column in columns)) if columns else [()] * count
    shapes = [None] * count if table.shapes is None else table.shapes
    return [
        Feature(shape, {name: cell for name, cell in zip(names, row) if cell not in (None, "")}, n)
        for shape, row, n in zip(shapes, rows, numbers_of(table))
    ]


def numbers_of(table: Table) -> Sequence[int]:
    origins = table.source.origins
    return (
        [n for origin in origins for n in origin.numbers] if origins else range(1, len(table) + 1)
    )


def table_of(*groups: tuple[str, Sequence[Feature]], has_shapes: bool = True) -> Table:
    """Stacks groups of features. Messages name each by its group's label and its own number."""
    every = [feature for _, features in groups for feature in features]
    names = dict.fromkeys(name for feature in every for name in feature.cells)
    named = [_column(name, [feature.cells.get(name) for feature in every]) for name in names]
    filled = [group for group in groups if group[1]] or list(groups[:1])
    origins = [Origin(label, [each.number for each in features]) for label, features in filled]
    shapes = shapes_of(every) if has_shapes else None
    return Table(
        shapes=shapes, named=named, role=stored_role(named), source=TableSource("", origins)
    )


def titled(table: Table, title: str, made_by: tuple[str, str] | None = None) -> Table:
    """Names a result for a step that takes several tables, and tells them apart by their names."""
    origin = Origin(title, range(1, len(table) + 1), title=title, made_by=made_by)
    return replace(table, source=TableSource("", [origin]))


def shapes_of(features: Iterable[Feature]) -> Any:
    return np.array([feature.shape for feature in features], dtype=object)


def are_same(first: Sequence[Feature], second: Sequence[Feature]) -> bool:
    return len(first) == len(second) and all(
        a.number == b.number and a.cells == b.cells and not a.has_moved_since(b)
        for a, b in zip(first, second)
    )


def _column(name: str, cells: list[Any]) -> NamedColumn:
    kinds = set(map(type, cells)) - {type(None)}
    if kinds <= {int, float, bool}:
        kind: type = float if float in kinds else int if int in kinds else bool
        return NamedColumn(name, [cell if cell is None else kind(cell) for cell in cells], kind)
    return NamedColumn(name, [cell if cell is None else str(cell) for cell in cells])
