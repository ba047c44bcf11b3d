"""The drawing of an EPANET model, completed where the file has none."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import shapely

from ..core.api import N_, Floats, InputError, Ints, Progress, Shapes, count_within
from ..terrain.network import connected_labels
from ..water.reduction import Forest, search
from .epanet_lines import INPUT, InpLine, Sections


def place_nodes(
    sections: Sections, row: Mapping[str, int], start: Ints, end: Ints, progress: Progress
) -> Floats:
    xy = np.full((len(row), 2), np.nan)
    for node, point in _points(sections["COORDINATES"], row, progress):
        xy[node] = point
    missing = np.isnan(xy[:, 0])
    if not missing.any():
        return xy
    text = N_(
        "{count} nodes have no coordinates, and are drawn as a diagram. Lengths come from the "
        "file, so results do not change."
    )
    progress.warn("epanet_no_coordinates", text, INPUT, count=int(missing.sum()))
    return _as_diagram(xy, start, end)


def draw_links(
    sections: Sections, names: Sequence[str], first: Floats, last: Floats, progress: Progress
) -> Shapes:
    row = {name: row for row, name in enumerate(names)}
    bends = list(_points(sections["VERTICES"], row, progress))
    every = np.arange(len(names))
    link = np.concatenate([every, np.array([link for link, _ in bends], dtype=int), every])
    xy = np.concatenate([first, np.reshape([point for _, point in bends], (-1, 2)), last])
    order = np.argsort(link, kind="stable")
    return shapely.linestrings(xy[order], indices=link[order])


def _points(
    lines: list[InpLine], row: Mapping[str, int], progress: Progress
) -> Iterator[tuple[int, tuple[float, float]]]:
    """Gives the points. Like EPANET, it passes over a line that it cannot use."""
    unused = []
    for line in lines:
        progress.step()
        try:
            yield line.look_up(line.words[0], row), (line.number(1), line.number(2))
        except InputError:
            unused.append(line)
    if unused:
        text = N_("{count} lines of [{section}], from line {line}, cannot be used and are ignored.")
        values = {"count": len(unused), "section": unused[0].section, "line": unused[0].position}
        progress.warn("epanet_bad_points", text, INPUT, **values)


def _as_diagram(xy: Floats, start: Ints, end: Ints) -> Floats:
    """Nodes with no place stand in columns, by their distance in links from one that has."""
    count, known = len(xy), ~np.isnan(xy[:, 0])
    spans = np.hypot(*(xy[start] - xy[end]).T)
    step = np.median(spans[spans > 0]) / 2 if (spans > 0).any() else 100.0
    piece = connected_labels(count, start, end)
    # The last node of a piece is a tank or a reservoir, if it has one.
    last = count - 1 - np.unique(piece[::-1], return_index=True)[1]
    afloat = last[np.bincount(piece, known) == 0]
    roots = np.append(np.flatnonzero(known), afloat)
    parent = search(count, start, end, roots)
    forest = Forest(np.where(parent == count, -1, parent))
    depth = forest.sum_above(parent != count)
    root = forest.sum_above(np.where(parent == count, np.arange(count), 0)).astype(int)
    root[~known[root]] = count  # The pieces with no place at all share one diagram.
    corner = xy[known].min(axis=0) - step if known.any() else np.zeros(2)
    order = np.lexsort((parent, depth, root))
    sizes = np.unique(np.column_stack([root, depth]), axis=0, return_counts=True)[1]
    rank = np.empty(count)
    rank[order] = count_within(sizes)
    return np.vstack([xy, corner])[root] + step * np.column_stack([depth, -rank])
