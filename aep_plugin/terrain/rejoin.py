"""Makes whole again the lines that a design has cut, so that the next one can cut elsewhere."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import Bools, Ints, Table, is_known

_SAME_PLACE_M = 0.01


def rejoined(
    pipes: Table, nodes: Table, ours: Bools, traits: Sequence[Any], slid: Collection[str] = ()
) -> tuple[Table, Table, frozenset[str]]:
    """Takes out each node of `ours` that only joins two pieces which are alike in all `traits`.

    The pieces are joined at the `slid` nodes too, but those stay, to cut the line anew.
    Also gives the ids of the pieces that took in others, but are still only part of a line.
    """
    before, after = _joints(pipes, {*nodes[f.NODE_ID][ours], *slid}, traits)
    if len(before) == 0:
        return pipes, nodes, frozenset()
    joints = set(pipes[f.TO_NODE][before]).difference(slid)
    nodes = nodes.take(np.flatnonzero([i not in joints for i in nodes[f.NODE_ID]]))
    following = dict(zip(before.tolist(), after.tolist()))
    chains = [[first] for first in np.setdiff1d(np.arange(len(pipes)), after).tolist()]
    for chain in chains:
        while chain[-1] in following:
            chain.append(following[chain[-1]])
    chains.sort(key=min)
    joined = _joined(pipes, chains)
    partial = is_known(joined[f.PARENT_ID]) & [len(chain) > 1 for chain in chains]
    return joined, nodes, frozenset(joined[f.PIPE_ID][partial])


def _joints(pipes: Table, ours: set[str], traits: Sequence[Any]) -> tuple[Ints, Ints]:
    """Gives the rows before and after each node of ours that only joins two pieces of a line."""
    if not ours:
        return np.empty(0, dtype=int), np.empty(0, dtype=int)
    starts, ends = pipes.result(f.FROM_NODE).tolist(), pipes.result(f.TO_NODE).tolist()
    names, counts = np.unique(np.array(starts + ends, dtype=str), return_counts=True)
    leaving = {name: row for row, name in enumerate(starts)}
    plain = ours & set(names[counts == 2]) & set(leaving)
    before = np.array([row for row, name in enumerate(ends) if name in plain], dtype=int)
    after = np.array([leaving[ends[row]] for row in before], dtype=int)
    lines = shapely.get_geometry(pipes.shapes, 0)  # A shapefile makes every line multipart.
    tips = shapely.get_point(lines[before], -1), shapely.get_point(lines[after], 0)
    alike = shapely.distance(*tips) < _SAME_PLACE_M
    for values in (pipes[f.PARENT_ID], *traits):
        alike &= values.astype(str)[before] == values.astype(str)[after]
    return before[alike], after[alike]


def _joined(pieces: Table, chains: list[list[int]]) -> Table:
    """Makes one line of each chain of rows."""
    joined = pieces.take([chain[0] for chain in chains])
    lines = joined.shapes.copy()
    for row, chain in enumerate(chains):
        if chain[1:]:
            parts = [shapely.get_coordinates(pieces.shapes[piece]) for piece in chain]
            line = np.vstack([parts[0], *(part[1:] for part in parts[1:])])
            lines[row] = shapely.simplify(shapely.linestrings(line), 1e-7)
    # A line that is whole again takes back its name.
    parents = joined[f.PARENT_ID]
    _, family, sizes = np.unique(parents.astype(str), return_inverse=True, return_counts=True)
    whole = is_known(parents) & (sizes[family] == 1) & [len(chain) > 1 for chain in chains]
    return replace(joined, shapes=lines) | {
        f.PIPE_ID: np.where(whole, parents, joined[f.PIPE_ID]),
        f.PARENT_ID: np.where(whole, np.array(None), parents),
        f.TO_NODE: [pieces[f.TO_NODE][chain[-1]] for chain in chains],
        f.FIXLEN_M: [pieces[f.FIXLEN_M][chain].sum() for chain in chains],
        f.MINOR_K: [pieces[f.MINOR_K][chain].sum() for chain in chains],
    }
