"""A line that is cut in QGIS leaves each piece with the whole length, and with both inverts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import Callable

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Floats, Ints, Table, first_known, is_known
from .ground import Surface
from .lines import chained, line_ends
from .nodes import point_coordinates

_INVERTS = ((f.FIX_UP_M, f.FIX_DN_M), (f.INV_UP_M, f.INV_DN_M))
_OF_WHOLE = (f.FIXLEN_M, *_INVERTS[0], *_INVERTS[1])
_NAMES = (f.PIPE_ID, f.FROM_NODE, f.TO_NODE)
_AGREES, _DIFFERS = 0.02, 0.25  # These compare a stated length with the drawn one.
_SAME_PLACE_M = 0.1
_LEAST_DEPTH_M = 0.8


def with_cuts_shared(
    pipes: Table, nodes: Table, dem: Callable[[], Surface | None]
) -> tuple[Table, Ints]:
    """Shares lengths and loads among the pieces of a line, and lets its invert fall evenly.

    It also gives each row the row of its line's first piece, whether the user or we cut it.
    """
    whole_row = _first_pieces(pipes)
    if not any(map(pipes.has, _OF_WHOLE)):
        return pipes, whole_row
    drawn_m, tips = shapely.length(pipes.shapes), np.stack(line_ends(chained(pipes.shapes)), axis=1)
    chains = [rows for rows in _chains(pipes, tips) if _was_one(pipes, rows, drawn_m[rows])]
    if not chains:
        return pipes, whole_row
    shared = [field for field in pipes.source.declared if field.additive]
    shared += [each for each in (f.LENGTH_M, f.LAID_M) if is_known(pipes.result(each)).any()]
    changed = (*shared, *_OF_WHOLE, f.FROM_NODE, f.TO_NODE)
    new = {field: pipes[field].copy() for field in changed if pipes.has(field)}
    for rows in chains:
        whole_row[rows] = whole_row[rows[0]]
        along = np.cumsum([0, *drawn_m[rows]]) / drawn_m[rows].sum()
        for field in filter(new.__contains__, shared):
            new[field][rows] *= np.diff(along)
        ends = np.array([tips[rows[0], 0], tips[rows[-1], 1]])
        is_turned = _runs_backwards(pipes, rows[0], ends, nodes, dem())
        down, along = (rows[::-1], 1 - along[::-1]) if is_turned else (rows, along)
        for up, low in _INVERTS:
            first, last = pipes[up][rows[0]], pipes[low][rows[0]]
            levels = np.array([first, *(first + (last - first) * along[1:-1]), last])
            for field, values in ((up, levels[:-1]), (low, levels[1:])):
                if field in new:
                    new[field][down] = values
        for field, inner in ((f.FROM_NODE, down[1:]), (f.TO_NODE, down[:-1])):
            if field in new:
                new[field][inner] = None
    text = N_(
        "these are pieces of one line that was cut. They share its length, and any invert falls "
        "evenly along them. Give each its own values if that is wrong."
    )
    pipes.progress.warn("line_cut", text, pipes.name, np.concatenate(chains))
    return pipes | new, whole_row


def _first_pieces(pipes: Table) -> Ints:
    """Gives each row the first that has the same parent, or itself if it has none."""
    rows = np.arange(len(pipes))
    if pipes.has(f.PARENT_ID):
        cut = np.flatnonzero(pipes[f.PARENT_ID].astype(bool))
        parents = pipes[f.PARENT_ID][cut].astype(str)
        _, first, same = np.unique(parents, return_index=True, return_inverse=True)
        rows[cut] = cut[first][same]
    return rows


def _chains(pipes: Table, tips: Floats) -> Iterator[list[int]]:
    """Finds rows with the same names and values, each of which starts where the last one ends."""
    stated = np.column_stack([pipes[field] for field in _OF_WHOLE])
    keys = zip(*(pipes[field] for field in _NAMES), map(bytes, np.nan_to_num(stated, nan=np.inf)))
    alike = defaultdict(list)
    wanted = np.isfinite(stated).any(axis=1) & np.isfinite(tips).all(axis=(1, 2))
    for row, key in enumerate(keys):
        if wanted[row]:
            alike[key].append(row)
    for rows in (rows for rows in alike.values() if len(rows) > 1):
        starts, stops = (tips[rows].round(3) @ [1, 1j]).T.tolist()
        leaving, stop_of = dict(zip(starts, rows)), dict(zip(rows, stops))
        for place in sorted(set(starts) - set(stops), key=leaving.__getitem__):
            chain = []
            while place in leaving:
                chain.append(leaving.pop(place))
                place = stop_of[chain[-1]]
            if len(chain) > 1:
                yield chain


def _was_one(pipes: Table, rows: list[int], drawn_m: Floats) -> bool:
    """Pipes of one length may well follow each other, so the drawing or the names must show it."""
    row = rows[0]
    if not drawn_m.all():
        return False
    if any(abs(pipes[up][row] - pipes[low][row]) > 0 for up, low in _INVERTS):
        return True
    stated_m = pipes[f.FIXLEN_M][row]
    if not stated_m > 0:
        return False
    as_whole, as_pieces = abs(drawn_m.sum() / stated_m - 1), np.abs(drawn_m / stated_m - 1).max()
    if pipes[f.FROM_NODE][row] and pipes[f.TO_NODE][row]:
        return bool(as_pieces > min(as_whole, _DIFFERS))
    return bool(as_whole < (_DIFFERS if pipes[f.PIPE_ID][row] else _AGREES))


def _runs_backwards(
    pipes: Table, row: int, ends: Floats, nodes: Table, dem: Surface | None
) -> bool:
    """A line flows as drawn, unless its names disagree or it would then be out of the ground."""
    gap = np.linalg.norm(point_coordinates(nodes)[:, None] - ends, axis=2)
    ground_m = dem.levels(ends) if dem else np.full(2, np.nan)
    for node, end in np.argwhere(gap <= _SAME_PLACE_M):
        name = nodes[f.NODE_ID][node]
        if name and name in (pipes[f.FROM_NODE][row], pipes[f.TO_NODE][row]):
            return bool((name == pipes[f.FROM_NODE][row]) == end)
        if is_known(nodes[f.SURVEY_M])[node]:
            ground_m[end] = nodes[f.SURVEY_M][node]
    inverts = first_known(*np.array([[pipes[end][row] for end in pair] for pair in _INVERTS]))
    as_drawn, turned = (ground_m - inverts).min(), (ground_m[::-1] - inverts).min()
    return bool(as_drawn < min(turned, _LEAST_DEPTH_M))


def warn_of_redrawn(pipes: Table, fixlen_m: Floats) -> None:
    """A pipe from a model keeps its length when it is redrawn, which its user may not expect."""
    drawn_m = shapely.length(pipes.shapes)
    stated = (fixlen_m > 0) & (drawn_m > 0) & is_known(pipes[f.FROM_NODE])
    off = np.abs(drawn_m - fixlen_m)
    rows = np.flatnonzero(stated & (off > _DIFFERS * fixlen_m) & (off > 10))
    is_to_scale = pipes.source.has_crs or (off < _AGREES * fixlen_m)[stated].sum() >= len(rows)
    if len(rows) and is_to_scale:
        text = N_(
            "fixlen_m is {stated:.0f} m and is used, but the line measures {drawn:.0f} m. Clear "
            "fixlen_m if the pipe was redrawn."
        )
        first = {"stated": fixlen_m[rows[0]], "drawn": drawn_m[rows[0]]}
        pipes.progress.warn("fixlen_differs", text, pipes.name, rows, **first)
