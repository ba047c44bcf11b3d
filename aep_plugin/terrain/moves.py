"""Keeps a result's pipes and nodes together when its user has moved only the one or the other."""

from collections import Counter

import numpy as np
import shapely
from shapely.ops import substring

from ..core import fields as f
from ..core.api import N_, Floats, Ints, Shapes, Table, Texts, is_known
from .lines import chained, line_ends

_ON_PIPE_M = 0.1
_SAME_LENGTH_M = 0.006  # A form saves a length as it shows it, to the centimetre.


def follow_moves(
    pipes: Table, nodes: Table, names: Texts, points: Floats, tolerance_m: float
) -> tuple[Shapes, Floats]:
    """Gives the lines and the points. A line that still has its written length was not moved."""
    if not (is_known(pipes.result(f.LAID_M)).any() and is_known(nodes.result(f.AUTO)).any()):
        return pipes.shapes, points
    lines = chained(pipes.shapes)
    tips = np.stack(line_ends(lines), axis=1)
    node, gap = _named_ends(names, nodes[f.NODE_ID], points, tips)
    node[(shapely.get_num_geometries(lines) != 1) | (shapely.get_dimensions(lines) != 1)] = -1
    off = (node >= 0) & (gap > tolerance_m + 1e-6)
    # If most names are wrong, these are the nodes of another design.
    if not 0 < off.sum() <= (node >= 0).sum() / 2:
        return pipes.shapes, points
    as_written = np.abs(pipes[f.LENGTH_M] - shapely.length(lines)) < _SAME_LENGTH_M
    as_written = (as_written | np.isfinite(pipes[f.FIXLEN_M]))[:, None]
    points, ours = points.copy(), nodes.flags(f.AUTO)
    moved, fetched = [], []
    for row in np.setdiff1d(node[off], node[~off & as_written]).tolist():
        ends = node == row
        if (left := ends & off & as_written).any():
            _drag(lines, np.argwhere(left), points[row])
            moved.append(row)
        elif ours[row] and np.ptp(tips[ends], axis=0).max() <= tolerance_m:
            points[row] = tips[ends][0]
            fetched.append(row)
    if moved:
        text = N_("it has been moved, and the ends of its pipes are moved with it.")
        nodes.progress.warn("node_moved", text, nodes.name, moved)
    if fetched:
        text = N_("the ends of its pipes have been moved, and it is moved with them.")
        nodes.progress.warn("ends_moved", text, nodes.name, fetched)
    return lines, points


def restarted(paths: list[Floats], start: Floats) -> list[Floats]:
    """Gives paths from one place a new start.

    A start that slides along a path shortens it, and a path that continued it follows its bends.
    """
    point, found = shapely.points(start), [np.vstack([start, xy[1:]]) for xy in paths]
    passed, others = np.empty((0, 2)), []
    for index, line in enumerate(map(shapely.linestrings, paths)):
        at = line.project(point)
        if line.distance(point) < _ON_PIPE_M and 0 < at < line.length:
            passed = shapely.get_coordinates(substring(line, 0, at))[-2::-1]
            rest = shapely.get_coordinates(substring(line, at, line.length))[1:]
            found[index] = np.vstack([start, rest])
        else:
            others.append(index)
    if len(others) == 1:
        found[others[0]] = np.vstack([start, passed, paths[others[0]][1:]])
    return found


def _drag(lines: Shapes, ends: Ints, place: Floats) -> None:
    """Each of `ends` is a line's row, with 0 for its first vertex or 1 for its last."""
    ways = [(row, -1 if is_last else 1) for row, is_last in ends]
    paths = [shapely.get_coordinates(lines[row])[::way] for row, way in ways]
    for (row, way), path in zip(ways, restarted(paths, place)):
        lines[row] = shapely.linestrings(path[::way])


def _named_ends(names: Texts, ids: Texts, points: Floats, tips: Floats) -> tuple[Ints, Floats]:
    """Gives the point that each tip names, or -1, and how far it is. Lines may run either way."""
    uses = Counter(ids)
    row_of = {name: row for row, name in enumerate(ids) if name and uses[name] == 1}
    node = np.array([row_of.get(name, -1) for name in names.ravel()], dtype=int).reshape(-1, 2)
    places = np.vstack([points, [np.nan, np.nan]])[node]
    along, against = (np.linalg.norm(each - tips, axis=2) for each in (places, places[:, ::-1]))
    turned = (np.nansum(against, axis=1) < np.nansum(along, axis=1))[:, None]
    return np.where(turned, node[:, ::-1], node), np.where(turned, against, along)
