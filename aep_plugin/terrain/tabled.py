"""Gives shapes to a table that has none: from x and y, or from the nodes that its rows name."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import (
    N_,
    Bools,
    Field,
    Floats,
    InputError,
    Inputs,
    Table,
    Texts,
    first_known,
    is_known,
)
from ..core.declarations import LINES, POLYGONS, TABLE, LayerInput
from ..core.field import computed
from ..core.kinds import PLAIN_LINKS
from ..core.standard import DEM, NODES, PIPES
from .diagram import diagram
from .names import implied_points
from .nodes import KIND_OF_LAYER

# These names are beyond doubt only where there is no geometry.
_X = computed(
    "x", N_("Easting"), synonyms=("x_m", "easting", "est", "coord_x", "x_coord", "xcoord")
)
_Y = computed(
    "y", N_("Northing"), synonyms=("y_m", "northing", "nord", "coord_y", "y_coord", "ycoord")
)
_Z = computed("z", N_("Z"), synonyms=("z_m",))
_LONGITUDE = computed("lon", N_("Longitude"), synonyms=("longitude", "lng"))
_LATITUDE = computed("lat", N_("Latitude"), synonyms=("latitude",))
_FROM = replace(f.FROM_NODE, on=(), synonyms=(*f.FROM_NODE.synonyms, "from", "de", "amont"))
_TO = replace(f.TO_NODE, on=(), synonyms=(*f.TO_NODE.synonyms, "to", "a", "vers", "aval"))
_LENGTH = replace(
    f.LENGTH_M, on=(), unit="m", least=0, synonyms=("length", "longueur", "longueur_m", "l_m")
)
_AT_NODE = replace(f.CELL_NODE, on=(), synonyms=("node", "noeud", "nœud", "regard"))
PLACING_FIELDS = (_X, _Y, _Z, _LONGITUDE, _LATITUDE, _FROM, _TO, _LENGTH, _AT_NODE)

# It gives an input as it is stored, in metres, with no shapes if it has none.
Stored = Callable[[LayerInput], Table]


def with_points(table: Table) -> tuple[Table, bool]:
    """Makes points of the columns x and y, if there are any, and tells if they are longitudes."""
    in_degrees = not (table.has(_X) and table.has(_Y))
    x, y = (table[_LONGITUDE], table[_LATITUDE]) if in_degrees else (table[_X], table[_Y])
    known = np.isfinite(x + y)
    if not known.any():
        return table, False
    shapes = np.where(known, shapely.points(x, y), None)
    solid = np.where(known, shapely.points(x, y, table[_Z]), None) if table.has(_Z) else None
    table = _with_read(table, _X, _Y, _LONGITUDE, _LATITUDE)
    return replace(table, shapes=shapes, solid=solid), in_degrees


def placed(given: Inputs, layer: LayerInput, stored: Stored) -> Table:
    """Gives an input with its shapes, or says what it would take to place it."""
    table = stored(layer)
    if table.shapes is not None:
        return table
    if len(table) == 0:
        return replace(table, shapes=np.empty(0, dtype=object))
    if layer.shape is LINES and layer.name.endswith(PIPES.name):
        return _drawn_pipes(given, layer, table, stored)
    if layer.shape in (LINES, POLYGONS):
        raise InputError("no_shapes", N_("it has no geometry. Give a drawn layer."), layer.name)
    return _at_named_nodes(given, layer, table)


def _drawn_pipes(given: Inputs, layer: LayerInput, table: Table, stored: Stored) -> Table:
    if not (table.has(_FROM) and table.has(_TO)):
        text = N_("there is no line. Draw the pipes, or give from_node, to_node and fixlen_m.")
        raise InputError("no_shapes", text, layer.name)
    names = np.column_stack([table.required(_FROM), table.required(_TO)])
    if (closed := names[:, 0] == names[:, 1]).any():
        text = N_("it starts and ends at the same node. Correct from_node or to_node.")
        raise InputError("same_ends", text, layer.name, np.flatnonzero(closed))
    length_m = first_known(table[f.FIXLEN_M], table[_LENGTH], np.where(_is_pipe(table), np.nan, 0))
    table |= {f.FROM_NODE: names[:, 0], f.TO_NODE: names[:, 1], f.FIXLEN_M: length_m}
    places: dict[str, Any] = {}
    for name in (*KIND_OF_LAYER, "SOURCES", layer.name.replace(PIPES.name, NODES.name)):
        other = given.declared.get(name)
        if isinstance(other, LayerInput) and other in given:
            places.update(_places(stored(other)))
    if places:
        xy = _found(table, names, places)
        text = N_("it has no geometry, so each pipe is drawn straight between its nodes.")
        table.progress.note("drawn_straight", text, layer.name)
    else:
        _refuse_maps(given, layer, stored)
        xy = _as_diagram(table, names)
    return replace(_with_read(table, _FROM, _TO, _LENGTH), shapes=shapely.linestrings(xy))


def _is_pipe(table: Table) -> Bools:
    return np.array([kind in PLAIN_LINKS for kind in table[f.PIPE_KIND]])


def _with_read(table: Table, *fields: Field) -> Table:
    """Marks columns as read, so that the log does not name them among those that are not."""
    read = {field: column for field in fields if (column := table.column_of(field))}
    return replace(table, expressions={**table.expressions, **read})


def _places(nodes: Table) -> dict[str, Any]:
    if nodes.shapes is None:
        return {}
    xy, row = shapely.get_coordinates(shapely.centroid(nodes.shapes), return_index=True)
    return dict(zip(_node_ids(nodes)[row], xy))


def _node_ids(nodes: Table) -> Texts:
    return nodes[f.NODE_ID] if nodes.has(f.NODE_ID) else nodes[_AT_NODE]


def _found(table: Table, names: Texts, places: dict[str, Any]) -> Floats:
    """Looks up names, of which each row may have several."""
    known = np.array([n is not None and n in places for n in names.ravel()]).reshape(names.shape)
    if not known.all():
        text = N_(
            'the node "{name}" has no place. Spell it alike in the pipes and the nodes, and give '
            "x and y to every node or to none."
        )
        rows = np.unique(np.nonzero(~known)[0])
        raise InputError("unknown_node", text, table.name, rows, name=names[~known][0] or "")
    return np.array([places[name] for name in names.ravel()]).reshape(*names.shape, 2)


def _as_diagram(table: Table, names: Texts) -> Floats:
    length_m = table[f.FIXLEN_M]
    if (lacking := _is_pipe(table) & ~(length_m > 0)).any():
        text = N_("it has neither a line nor a length. Fill fixlen_m, or give its nodes x and y.")
        raise InputError("no_length", text, table.name, np.flatnonzero(lacking))
    ids, ends = np.unique(names.astype(str), return_inverse=True)
    ends = ends.reshape(-1, 2)
    text = N_(
        "it has no geometry, so the results are drawn as a diagram. Lengths are those of the "
        "table; places and angles mean nothing."
    )
    table.progress.warn("diagram", text, table.name)
    return diagram(len(ids), ends[:, 0], ends[:, 1], length_m)[ends]


def _refuse_maps(given: Inputs, layer: LayerInput, stored: Stored) -> None:
    layers = [d for d in given.declared.values() if isinstance(d, LayerInput) and d in given]
    mapped = [d.name for d in layers if d.shape is not TABLE and stored(d).shapes is not None]
    if mapped or DEM in given:
        text = N_(
            "it has no geometry, so {other} cannot be laid over it. Give its nodes x and y, or "
            "type levels and loads in the tables."
        )
        raise InputError("diagram_on_map", text, layer.name, other=[*mapped, DEM.name][0])


def _at_named_nodes(given: Inputs, layer: LayerInput, table: Table) -> Table:
    """A consumer's own id may be a number that a node has too, so it must say node_id."""
    is_of_nodes = layer.name.endswith(NODES.name) or layer.name in KIND_OF_LAYER
    ids = _node_ids(table) if is_of_nodes else table[_AT_NODE]
    name = layer.name.replace(NODES.name, PIPES.name)
    lines = given.declared.get(name if name != layer.name else PIPES.name)
    pipes = given.get(lines) if lines else None
    if pipes is None or not (is_known(ids).any() and pipes.has(f.FROM_NODE)):
        text = N_(
            "it has no geometry. Give it the columns x and y, or a node_id that the pipes name in "
            "from_node or to_node."
        )
        raise InputError("no_shapes", text, layer.name)
    names = np.column_stack([pipes[f.FROM_NODE], pipes[f.TO_NODE]])
    xy, named = implied_points(pipes.shapes, names)
    table = replace(table, shapes=shapely.points(_found(table, ids, dict(zip(named, xy)))))
    table = _with_read(table, _AT_NODE)
    return table | {f.NODE_ID: ids} if is_of_nodes else table
