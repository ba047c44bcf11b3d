"""Makes plain two-dimensional lines from whatever was drawn."""

import numpy as np
import shapely

from ..core.arrays import Bools, Floats, Ints, Shapes
from .traces import Traces

# Before there is a network, problems are named by the row of this input.
PIPES = "PIPES"

_LINE = shapely.GeometryType.LINESTRING


def single_parts(shapes: Shapes, kind: int) -> tuple[Shapes, Ints]:
    """Gives the non-empty parts of one geometry type, out of any nesting, and the row of each."""
    parts, row = shapes, np.arange(len(shapes))
    while (shapely.get_type_id(parts) >= shapely.GeometryType.MULTIPOINT).any():
        parts, within = shapely.get_parts(parts, return_index=True)
        row = row[within]
    wanted = (shapely.get_type_id(parts) == kind) & ~shapely.is_empty(parts)
    return parts[wanted], row[wanted]


def single_lines(shapes: Shapes, keep_whole: Bools) -> tuple[Shapes, Ints]:
    """Gives the lines that have a length, and the row of each. Consecutive parts are merged."""
    parts, row = single_parts(chained(shapes), _LINE)
    wanted = (shapely.length(parts) > 0) | keep_whole[row]
    return _without_repeats(parts[wanted]), row[wanted]


def chained(shapes: Shapes) -> Shapes:
    """Merges each multipart line into as few parts as it can, in its direction if it has one."""
    shapes = shapes.copy()
    for directed in (True, False):
        several = shapely.get_num_geometries(shapes) > 1
        shapes[several] = shapely.line_merge(shapes[several], directed=directed)
    return shapes


def _without_repeats(lines: Shapes) -> Shapes:
    plan = Traces.of_lines(lines)
    moved = np.diff(plan.at, prepend=-1) != 0
    moved[plan.offsets[:-1]] = True
    moved[plan.offsets[1:][plan.length == 0] - 1] = True
    if moved.all():
        return lines
    return shapely.linestrings(plan.values[moved], indices=plan.owner[moved])


def line_ends(lines: Shapes) -> tuple[Floats, Floats]:
    """Gives the first and last vertex of each geometry, or NaN for an empty one."""
    xy = np.vstack([shapely.get_coordinates(lines), [np.nan, np.nan]])
    counts = shapely.get_num_coordinates(lines)
    stop = np.cumsum(counts)
    return xy[np.where(counts > 0, stop - counts, -1)], xy[np.where(counts > 0, stop - 1, -1)]


def with_ends_at(lines: Shapes, first: Floats, last: Floats) -> Shapes:
    plan = Traces.of_lines(lines)
    xy = plan.values.copy()
    xy[plan.offsets[:-1]], xy[plan.offsets[1:] - 1] = first, last
    if np.array_equal(xy, plan.values):
        return lines
    return shapely.linestrings(xy, indices=plan.owner)


def crossing_points(lines: Shapes, apart: Bools) -> Floats:
    """Finds where two lines meet away from the ends of both, unless both are to stay `apart`."""
    first, second = shapely.STRtree(lines).query(lines, predicate="crosses")
    once = (first < second) & ~(apart[first] & apart[second])
    met = shapely.intersection(lines[first[once]], lines[second[once]])
    return shapely.get_coordinates(single_parts(met, shapely.GeometryType.POINT)[0])


def raised(plan: Traces, level: Traces, tolerance_m: float = 0.02) -> Shapes:
    """Gives lines with Z, which have the plan's vertices and more wherever the level bends."""
    bends = _bends(level, tolerance_m)
    owner = np.concatenate([plan.owner, level.owner[bends]])
    at = np.concatenate([plan.at, level.at[bends]])
    xy = np.concatenate([plan.values, plan.value_at(level.owner[bends], level.at[bends])])
    z = level.value_at(owner, at)
    z[plan.offsets[1:] - 1] = level.values[level.offsets[1:] - 1]  # This holds even at length 0.
    order = np.lexsort((at, owner))
    return shapely.linestrings(np.column_stack([xy, z])[order], indices=owner[order])


def _bends(level: Traces, tolerance_m: float) -> Ints:
    """Gives the inner samples that are needed to follow each trace to within the tolerance."""
    if len(level.at) == 2 * len(level):
        return np.empty(0, dtype=int)
    # The sample's number rides through the simplification as Z.
    samples = np.column_stack([level.at, np.nan_to_num(level.values), np.arange(len(level.at))])
    lines = shapely.linestrings(samples, indices=level.owner)
    simple = shapely.simplify(lines, tolerance_m, preserve_topology=False)
    kept = shapely.get_coordinates(simple, include_z=True)[:, 2].astype(int)
    return kept[(level.fraction[kept] > 0) & (level.fraction[kept] < 1)]
