"""Ids of pipes and nodes: the topology that they state, and new ones where there are none."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain, count

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..core import fields as f
from ..core.arrays import Bools, Floats, Ints, Shapes, Texts, is_known
from ..core.table import Table
from .lines import chained, line_ends

_SAME_PLACE_M = 0.05


@dataclass(frozen=True)
class NodeNamer:
    """Names the nodes that we make, so that an edit in one place renames nothing elsewhere."""

    reserved: Texts  # The inputs use these ids.
    earlier_ids: Texts  # The step's last result had these nodes, in this order.
    earlier_xy: Floats

    @classmethod
    def after(cls, earlier: Table | None, reserved: Texts) -> NodeNamer:
        if earlier is None or earlier.shapes is None:
            return cls(reserved, np.empty(0, dtype=object), np.empty((0, 2)))
        xy, row = shapely.get_coordinates(earlier.shapes, return_index=True)
        ids = earlier[f.NODE_ID][row]
        return cls(reserved, ids[is_known(ids)], xy[is_known(ids)])

    def completed(self, ids: Texts, xy: Floats) -> Texts:
        """Gives a node with no id that of an earlier node in its place, or else an unused one.

        Nodes that share a place, as a junction and its head manholes do, take theirs in order.
        """
        ids, unnamed = ids.copy(), np.flatnonzero(~is_known(ids))
        if len(self.earlier_ids) and len(unnamed):
            taken, earlier = {*ids, *self.reserved}, set(self.earlier_ids)
            # A node of the user's with a new name has succeeded the first node of its place.
            renamed = [node for node, name in enumerate(ids) if name and name not in earlier]
            tree = cKDTree(self.earlier_xy)
            for rows in tree.query_ball_point(xy[renamed], _SAME_PLACE_M, return_sorted=True):
                taken.update(self.earlier_ids[rows[:1]])
            near = tree.query_ball_point(xy[unnamed], _SAME_PLACE_M, return_sorted=True)
            for node, rows in zip(unnamed, near):
                ids[node] = next((n for n in self.earlier_ids[rows] if n not in taken), None)
                taken.add(ids[node])
        return with_new_ids(ids, "N", [*self.reserved, *self.earlier_ids])


@dataclass(frozen=True)
class EarlierPipes:
    """The ids of the last result's pipes, by the nodes that they joined."""

    by_ends: dict[frozenset[str], str]
    gone: frozenset[str] = frozenset()  # These were in use before that.
    rows: Ints | None = None  # If it is given, only the pipes of these rows are renamed.

    @classmethod
    def of(cls, pipes: Table | None) -> EarlierPipes | None:
        if pipes is None:
            return None
        ends = list(zip(pipes[f.FROM_NODE], pipes[f.TO_NODE]))
        # A design names its pipes before it has put a valve between them and their node.
        past = dict(each for each, length_m in zip(ends, pipes[f.LENGTH_M]) if length_m == 0)
        found = {frozenset(past.get(end, end) for end in each): n for n, each in enumerate(ends)}
        found |= {frozenset(each): row for row, each in enumerate(ends)}
        ids = pipes[f.PIPE_ID]
        return cls({each: ids[row] for each, row in found.items()})

    def renamed(self, ids: Texts, ends: Texts, is_ours: Bools) -> Texts:
        """A pipe that we named keeps the id that it had. A new one takes none that was in use."""
        ids, used, fresh = ids.copy(), set(ids[~is_ours]), []
        for pipe in np.flatnonzero(is_ours):
            name = self.by_ends.get(frozenset(ends[pipe]))
            if name is None or name in used:
                fresh.append(pipe)
            else:
                ids[pipe] = name
                used.add(name)
        used.update(self.by_ends.values(), self.gone)
        for pipe in fresh:
            stem = ids[pipe].rstrip("0123456789")
            names = chain([ids[pipe]], (f"{stem}{number}" for number in count(1)))
            ids[pipe] = next(name for name in names if name not in used)
            used.add(ids[pipe])
        return ids


def follow_names(
    lines: Shapes, names: Texts, points: Floats, point_ids: Texts, tolerance_m: float
) -> tuple[Shapes, Ints]:
    """Finds the two points that each line names, or -1 where a name or the geometry disagrees.

    The lines come back too, and those drawn against their names are turned round.
    """
    lines = chained(lines)
    if not is_known(names).any():
        return lines, np.full(names.shape, -1)
    first, last = line_ends(lines)
    row_of: dict[str, int] = {}
    namesakes: dict[str, list[int]] = {}
    for row, name in enumerate(point_ids):
        if name is not None and row_of.setdefault(name, row) != row:
            namesakes.setdefault(name, [row_of[name]]).append(row)
    places = np.vstack([points, [np.nan, np.nan]])

    def find(ids: Texts, near: Floats) -> Ints:
        found = np.array([row_of.get(name, -1) for name in ids], dtype=int)
        for line, name in enumerate(ids if namesakes else ()):
            if rows := namesakes.get(name):
                found[line] = rows[np.hypot(*(places[rows] - near[line]).T).argmin()]
        return np.where(np.hypot(*(places[found] - near).T) <= tolerance_m + 1e-6, found, -1)

    named = np.column_stack([find(names[:, 0], first), find(names[:, 1], last)])
    open_ = np.flatnonzero((named < 0).any(axis=1))
    named[open_, 0] = find(names[open_, 0], last[open_])
    named[open_, 1] = find(names[open_, 1], first[open_])
    turned = open_[(named[open_] >= 0).all(axis=1)]
    lines[turned] = shapely.reverse(lines[turned])
    named[(named < 0).any(axis=1) | (shapely.get_num_geometries(lines) != 1)] = -1
    return lines, named


def implied_points(lines: Shapes, names: Texts) -> tuple[Floats, Texts]:
    """Gives the nodes that lines name but no layer holds, each where its name first stands."""
    places = np.stack(line_ends(chained(lines)), axis=1).reshape(-1, 2)
    ids = names.ravel()
    known = np.flatnonzero(is_known(ids) & np.isfinite(places[:, 0]))
    first = known[np.unique(ids[known].astype(str), return_index=True)[1]]
    return places[first], ids[first]


def with_new_ids(ids: Texts, prefix: str, reserved: Iterable[str | None] = ()) -> Texts:
    """Fills each missing id with `prefix` and the next free number."""
    taken = {*ids, *reserved}
    fresh = (name for number in count(1) if (name := f"{prefix}{number}") not in taken)
    return np.array([next(fresh) if name is None else name for name in ids], dtype=object)


def unused_ids(wanted: Iterable[str], reserved: Iterable[str | None]) -> list[str]:
    """An id that is taken gets a number after it: R-N7-2."""
    taken, ids = set(reserved), []
    for stem in wanted:
        names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
        ids.append(next(name for name in names if name not in taken))
        taken.add(ids[-1])
    return ids


def piece_ids(line_ids: Texts, stems: Texts, row: Ints, position: Floats) -> Texts:
    """A whole line keeps its id. Its pieces take its stem, numbered along it: P7.1, P7.2."""
    pieces = np.flatnonzero((np.bincount(row + 1)[row + 1] > 1) & (row >= 0))
    ids = line_ids.copy()
    ids[pieces] = stems[pieces]
    taken = set(ids)
    last: dict[str, int] = defaultdict(int)
    for piece in pieces[np.lexsort((position[pieces], row[pieces]))]:
        parent = stems[piece]
        while ids[piece] in taken:
            last[parent] += 1
            ids[piece] = f"{parent}.{last[parent]}"
        taken.add(ids[piece])
    return ids
