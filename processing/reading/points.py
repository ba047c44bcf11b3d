"""The nodes, gathered into one table from the layers that hold them."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import shapely
from qgis.core import QgsField, QgsFields
from qgis.PyQt.QtCore import QMetaType

from ...aep_plugin.arrays import Floats
from ...aep_plugin.i18n import N_
from ...aep_plugin.problems import InputError
from ..fields import common as f
from ..fields.field import SCHEMA, Field
from .inputs import Inputs
from .table import Origin, Table, as_text

NODES = "NODES"
# Layers that hold nodes of one kind.
KIND_OF_LAYER = {
    "TANKS": "tank",
    "RESERVOIRS": "reservoir",
    "PUMPS": "pump",
    "VALVES": "valve",
    "OUTFALLS": "outfall",
}
_VALVES = ("cv", "prv", "psv", "pbv", "fcv", "tcv", "gpv", "pcv")


def read_nodes(inputs: Inputs) -> Table:
    """An empty table if there are none. Every row has one point."""
    tables = [inputs.table(name) for name in (NODES, *KIND_OF_LAYER)]
    given = [_single_points(table) for table in tables if table is not None]
    if not given:
        return Table(
            NODES, QgsFields(), [], [Origin(inputs.log.locators["PIPES"]([]), [])], inputs.log
        )
    if [table.name for table in given] == [NODES]:
        return given[0]
    return _stacked(given)


def point_coordinates(table: Table) -> Floats:
    return shapely.get_coordinates(shapely.centroid(table.shapes))


def with_geometry(table: Table) -> Table:
    empty = shapely.is_missing(table.shapes)
    if not empty.any():
        return table
    text = N_("left out, because it has no geometry. Place or delete it.")
    table.log.warn("empty_point", text, table.name, np.flatnonzero(empty))
    return table.take(np.flatnonzero(~empty))


def _single_points(table: Table) -> Table:
    table = with_geometry(table)
    bounds = shapely.bounds(table.shapes)
    spread = np.flatnonzero((bounds[:, 2:] - bounds[:, :2] > 0.01).any(axis=1))
    if len(spread):
        text = N_('a node must be one point. Run "Multipart to singleparts" on the layer.')
        raise InputError("several_points", text, table.name, spread)
    return table


def _stacked(tables: list[Table]) -> Table:
    """One table with the columns of all. A column whose type differs between them becomes text."""
    columns: dict[str, QgsField] = {}
    as_words = set()
    for table in tables:
        for column in table.fields:
            key = column.name().lower()
            if column.name() in table.key_columns:
                continue
            known = columns.setdefault(key, QgsField(column.name(), column.type()))
            if known.isNumeric() and column.isNumeric() and known.type() != column.type():
                columns[key] = QgsField(known.name(), QMetaType.Type.Double)
            elif known.type() != column.type():
                columns[key] = QgsField(known.name(), QMetaType.Type.QString)
                as_words.add(key)
    fields = QgsFields()
    for column in columns.values():
        fields.append(column)

    rows: list[list[Any]] = []
    for table in tables:
        index = {name.lower(): i for i, name in enumerate(table.fields.names())}
        cells = [table.column(index[k]) if k in index else [None] * len(table) for k in columns]
        cells = [list(map(as_text, c)) if k in as_words else c for k, c in zip(columns, cells)]
        rows += [[column[row] for column in cells] for row in range(len(table))]

    # Each layer is read by its own field names and expressions before they are mixed.
    wanted = {field for table in tables for field in table.evaluated} | {f.NODE_ID, f.NODE_KIND}
    wanted |= {field for field in SCHEMA if field.is_given and field.name in columns}
    evaluated = {
        field: ([cell for table in tables for cell in _cells(table, field)], field.name)
        for field in wanted
    }
    return replace(
        tables[0],
        name=NODES,
        fields=fields,
        rows=rows,
        origins=[table.origins[0] for table in tables],
        shapes=np.concatenate([table.shapes for table in tables]),
        key_columns=(),
        evaluated=evaluated,
    )


def _cells(table: Table, field: Field) -> list[Any]:
    cells = table.cells(field)[0] or [None] * len(table)
    if field is f.NODE_KIND and table.name in KIND_OF_LAYER:
        kind = KIND_OF_LAYER[table.name]
        is_own = [kind == "valve" and str(cell).lower() in _VALVES for cell in cells]
        return [cell if own else kind for cell, own in zip(cells, is_own)]
    return cells
