"""Writes a site's pipes and nodes as outputs, with ids, lengths and the user's own fields."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import Field, Floats, Ints, Table, Texts, at_rows
from ..core.carried import carrying
from ..core.problems import NODE, OK, PIPE
from ..core.style import Style
from .lines import raised
from .site import Site
from .traces import Traces

_OF_THE_PLACE = (f.INVERT_M, f.DEPTH_M, f.HEAD_M, f.PRESS_M)


def pipe_table(
    site: Site,
    columns: Table,
    style: Style | None = None,
    z: Traces | None = None,
    keep_results: bool = False,
) -> Table:
    """Gives the pipes' layer. `columns` add to or replace the standard ones, and `z` is the level.

    An earlier step's results are dropped, since they would be out of date, unless kept.
    """
    network = site.network
    standard: dict[Field, Any] = {
        f.PIPE_ID: site.pipe_ids,
        f.FROM_NODE: site.node_ids[network.start],
        f.TO_NODE: site.node_ids[network.end],
        f.PARENT_ID: site.parent_ids,
        f.LENGTH_M: network.length_m,
        f.LAID_M: network.laid_m,
        f.SLOPE_PCT: 100 * network.slope,
    }
    if keep_results:
        standard = {field: v for field, v in standard.items() if not _is_kept(site.pipes, field)}
    given = {field: site.pipe(field) for field in _filled(site.pipes)}
    level = network.ground if z is None else z
    has_z = np.isfinite(level.values).any()
    lines = raised(network.plan, level) if has_z else network.lines
    order = np.lexsort((_natural(site.pipe_ids), network.pipe_row, network.pipe_row < 0))
    table = Table(_merged(standard, columns.columns, given), lines, style, role=PIPE).take(order)
    return carrying(table, site.pipes, network.pipe_row[order], keep_results)


def node_table(
    site: Site,
    columns: Table,
    style: Style | None = None,
    z: Floats | None = None,
    keep_results: bool = False,
    blank: Iterable[Field] = (),
) -> Table:
    """Gives the nodes' layer. A node that shares another's place has that one's levels,
    and otherwise only its given fields.

    The `blank` fields are written even if they are empty, for the user to fill.
    """
    network, table = site.network, site.nodes
    node, rows = node_rows(site)
    is_guest = np.arange(len(node)) >= network.node_count

    def own(field: Field) -> Any:
        return at_rows(table[field], rows)

    def spread(field: Field, values: Any) -> Any:
        if field in _OF_THE_PLACE:
            return values[node]
        for_guests = own(field) if field.is_given else None if field.kind is str else np.nan
        return np.where(is_guest, OK if field is f.STATUS else for_guests, values[node])

    standard = {
        f.NODE_ID: spread(f.NODE_ID, site.node_ids),
        f.NODE_KIND: own(f.NODE_KIND),
        f.GROUND_M: network.ground_m[node],
        f.AUTO: (rows < 0) | (at_rows(table.result(f.AUTO), rows) == 1),
    }
    filled = _filled(table)
    given = {field: own(field) for field in (*blank, *filled)}
    results = {field: spread(field, values) for field, values in columns.columns.items()}
    level = (network.ground_m if z is None else z)[node]
    xy = network.xy[node]
    points = shapely.points(np.column_stack([xy, level]) if np.isfinite(level).any() else xy)
    nodes = Table(_merged(standard, results, given), points, style, role=NODE)
    return carrying(nodes, table, rows, keep_results)


def node_rows(site: Site) -> tuple[Ints, Ints]:
    """Gives, for each row of `node_table`, its node of the network and its row of the input."""
    network, table, guests = site.network, site.nodes, site.guests
    node_of_row = np.full(len(table) + 1, -1)
    node_of_row[network.node_row] = np.arange(network.node_count)
    guests = guests[node_of_row[site.host_row[guests]] >= 0]
    order = np.lexsort((network.node_row, network.node_row < 0))
    node = np.concatenate([order, node_of_row[site.host_row[guests]]])
    rows = np.concatenate([network.node_row[order], guests])
    return node, rows


def _filled(table: Table) -> list[Field]:
    """Lists the given fields that have values, which later steps find under their own names."""
    return [field for field in table.source.declared if field.is_given and table.has(field)]


def _merged(
    standard: Mapping[Field, Any], results: Mapping[Field, Any], given: Mapping[Field, Any]
) -> dict[Field, Any]:
    """Keeps one column of each name: a result first, then a standard column, then a given one."""
    by_name = {field.name: (field, values) for field, values in standard.items()}
    by_name.update({field.name: (field, values) for field, values in results.items()})
    for field, values in given.items():
        by_name.setdefault(field.name, (field, values))
    return dict(by_name.values())


def _is_kept(table: Table, field: Field) -> bool:
    """Tells whether a design wrote this field. A sewer's slope and length are not the ground's."""
    return field in (f.LAID_M, f.SLOPE_PCT) and bool(np.isfinite(table.result(field)).any())


def _natural(ids: Texts) -> Any:
    """Sorts the pieces of one line, P7.2 before P7.10."""
    endings = (name.rpartition(".")[2] for name in ids)
    return [int(ending) if ending.isdecimal() and len(ending) < 9 else 0 for ending in endings]
