"""The nodes, gathered into one table from the layers that hold them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Floats, InputError, Inputs, Table
from ..core.cells import as_text
from ..core.declarations import LayerInput
from ..core.field import SCHEMA, Field
from ..core.kinds import VALVE_NODES, NodeKind
from ..core.source import NamedColumn, Origin, TableSource
from ..core.standard import NODES, PIPES
from .drawings import is_outline

# Each of these inputs holds nodes of one kind.
KIND_OF_LAYER = {
    "TANKS": NodeKind.TANK,
    "RESERVOIRS": NodeKind.RESERVOIR,
    "PUMPS": NodeKind.PUMP,
    "VALVES": NodeKind.VALVE,
    "OUTFALLS": NodeKind.OUTFALL,
}


def read_nodes(given: Inputs) -> Table:
    """Gives one point for each row, and an empty table if there are no nodes."""
    layers = [
        d
        for name in (NODES.name, *KIND_OF_LAYER)
        if isinstance(d := given.declared.get(name), LayerInput)
    ]
    declared = tuple(dict.fromkeys(field for layer in layers for field in layer.fields))
    tables = [_single_points(t) for t in map(given.get, layers) if t is not None]
    if not tables:
        origin = Origin(given.progress.locators[PIPES.name]([]), [])
        source = TableSource(NODES.name, [origin], given.progress, declared)
        return Table(shapes=np.empty(0, dtype=object), source=source)
    nodes = tables[0] if [table.name for table in tables] == [NODES.name] else _stacked(tables)
    return replace(nodes, source=replace(nodes.source, declared=declared))


def point_coordinates(table: Table) -> Floats:
    return shapely.get_coordinates(shapely.centroid(table.shapes))


def with_geometry(table: Table) -> Table:
    empty = shapely.is_missing(table.shapes)
    if not empty.any():
        return table
    text = N_("left out, because it has no geometry. Place or delete it.")
    table.progress.warn("empty_point", text, table.name, np.flatnonzero(empty))
    return table.take(np.flatnonzero(~empty))


def _single_points(table: Table) -> Table:
    table = with_geometry(table)
    bounds = shapely.bounds(table.shapes)
    spread = np.flatnonzero((bounds[:, 2:] - bounds[:, :2] > 0.01).any(axis=1))
    spread = spread[~is_outline(table.shapes[spread])]
    if len(spread):
        text = N_('a node must be one point. Run "Multipart to singleparts" on the layer.')
        raise InputError("several_points", text, table.name, spread)
    return table


def _stacked(tables: list[Table]) -> Table:
    """Gives one table with the columns of all."""
    by_name = [{c.name.lower(): c for c in table.named if not c.is_key} for table in tables]
    names = list(dict.fromkeys(name for columns in by_name for name in columns))
    named = [_joined([columns.get(name) for columns in by_name], tables) for name in names]

    # Each layer is read by its own field names and expressions before they are mixed.
    wanted = {field for table in tables for field in table.expressions} | {f.NODE_ID, f.NODE_KIND}
    wanted |= {field for field in SCHEMA if field.is_given and field.name in names}
    expressions = {
        field: NamedColumn(field.name, [cell for table in tables for cell in _cells(table, field)])
        for field in wanted
    }
    origins = [table.source.origins[0] for table in tables]
    return Table(
        shapes=np.concatenate([table.shapes for table in tables]),
        solid=np.concatenate([t.shapes if t.solid is None else t.solid for t in tables]),
        named=named,
        role=next((table.role for table in tables if table.role), ""),
        source=replace(tables[0].source, name=NODES.name, origins=origins),
        expressions=expressions,
    )


def _joined(parts: list[NamedColumn | None], tables: list[Table]) -> NamedColumn:
    """A column whose type differs between the layers becomes text, unless it is always a number."""
    found = [part for part in parts if part is not None]
    cells = [
        c
        for part, table in zip(parts, tables)
        for c in (part.cells if part else [None] * len(table))
    ]
    if len({(part.kind, part.storage[:2]) for part in found}) == 1:
        return replace(
            found[0], cells=cells, storage=found[0].storage and (*found[0].storage[:2], 0, 0)
        )
    if all(part.is_numeric for part in found):
        return NamedColumn(found[0].name, cells, float)
    return NamedColumn(found[0].name, list(map(as_text, cells)))


def _cells(table: Table, field: Field) -> Sequence[Any]:
    column = table.column_of(field)
    cells = column.cells if column else [None] * len(table)
    if field is f.NODE_KIND and (kind := KIND_OF_LAYER.get(table.name)):
        own = VALVE_NODES if kind is NodeKind.VALVE else ()
        return [cell if str(cell).lower() in own else kind for cell in cells]
    return cells
