"""Recomputes the rules of an office from a design's pipes, given as a `Table` with its shapes."""

from collections import defaultdict
from itertools import combinations

import numpy as np
import shapely

from aep.aep_plugin.core import fields as f


def _at_nodes(pipes):
    found = defaultdict(list)
    for row, ends in enumerate(zip(pipes[f.FROM_NODE], pipes[f.TO_NODE])):
        for side, node in enumerate(ends):
            found[node].append((row, side))
    return found


def _sizes(pipes):
    size = np.where(np.isnan(pipes[f.DN]), pipes[f.DIAM_MM], pipes[f.DN])
    return np.where(np.isin(pipes[f.PIPE_KIND].astype(str), ["pipe", "cv"]), size, np.nan)


def bulges(pipes):
    """Gives the ids of the pipes that are wider than every pipe that they touch."""
    size, beside = _sizes(pipes), defaultdict(list)
    for ends in _at_nodes(pipes).values():
        for (a, _), (b, _) in combinations(ends, 2):
            if size[a] > 0 and size[b] > 0:
                beside[a].append(size[b])
                beside[b].append(size[a])
    return [pipes[f.PIPE_ID][row] for row, others in beside.items() if size[row] > max(others)]


def changes_along_streets(pipes, branch_dn, sources=()):
    """Gives the nodes where a pipe goes straight on in another size, with no trunk junction.

    There, a pipe wider than `branch_dn` joins, or one ends and its street goes on in that size.
    """
    size, found = _sizes(pipes), []
    for node, ends in _at_nodes(pipes).items():
        if node in sources or np.isnan([size[row] for row, _ in ends]).any():
            continue
        for a, b in combinations(ends, 2):
            sides = [end for end in ends if end not in (a, b)]
            # At a fork, the street may as well be taken to go the other way.
            forks = any(_turn(pipes, one, side) < 30 for one in (a, b) for side in sides)
            is_street = not sides or (_turn(pipes, a, b) < 25 and not forks)
            is_junction = any(size[row] > branch_dn for row, _ in sides)
            low, high = sorted([size[a[0]], size[b[0]]])
            is_junction |= low == branch_dn < high and bool(sides)
            if is_street and size[a[0]] != size[b[0]] and not is_junction:
                found.append(node)
    return found


def fed_by_wide_pipes(pipes, sources, bore_mm):
    """Gives the nodes that open pipes of at least this bore join to a source."""
    ends, reached, front = _at_nodes(pipes), set(sources), list(sources)
    passes = (np.isnan(_sizes(pipes)) | (pipes[f.DIAM_MM] >= bore_mm)) & ~pipes.flags(f.CLOSED)
    for node in front:
        for row, side in ends[node]:
            other = pipes[f.FROM_NODE if side else f.TO_NODE][row]
            if passes[row] and other not in reached:
                reached.add(other)
                front.append(other)
    return reached


def _turn(pipes, *ends):
    headings = []
    for row, side in ends:
        line = shapely.reverse(pipes.shapes[row]) if side else pipes.shapes[row]
        east, north = np.subtract(line.interpolate(15).coords[0], line.coords[0])[:2]
        headings.append(np.degrees(np.arctan2(north, east)))
    return abs((headings[0] - headings[1]) % 360 - 180)
