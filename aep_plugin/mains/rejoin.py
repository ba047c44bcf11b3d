"""Undoes the splits of an earlier design, so that designing again starts from the same route."""

from dataclasses import replace

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import Ints, Table, is_known
from ..core.catalogue import Catalogue
from ..core.kept_sizes import kept_sizes
from ..terrain.network import connected_labels
from ..water.sizing.reading import without_old_walls
from . import fields as m
from .edits import with_edited_nodes, with_typed_sizes
from .ports import groups

_SAME_PLACE_M = 0.01
_OF_A_LINE = (f.PARENT_ID, f.FIX_DN, f.CLOSED, f.ROUGH_MM, f.HW_C, f.MINOR_PCT, m.SOIL_OHM_M)


def route_as_drawn(
    pipes: Table, nodes: Table, catalogue: Catalogue
) -> tuple[Table, Table, frozenset[str]]:
    """Gives the pipes and nodes without what a design added to them.

    Also gives the ids of the pieces that took in others, but are still only part of a line.
    """
    pipes = with_typed_sizes(_without_defaults(pipes), catalogue)
    pipes |= kept_sizes(pipes, catalogue, pipes.name, pipes.progress)
    pipes = without_old_walls(pipes, catalogue, ~pipes.flags(f.KEEP))
    nodes, slid = with_edited_nodes(pipes, nodes)
    ours = (nodes.result(f.AUTO) == 1) & is_known(nodes.result(m.PLACED))
    before, after = _joints(pipes, set(nodes[f.NODE_ID][ours]) | slid)
    if len(before) == 0:
        return pipes, nodes, frozenset()
    joints = set(pipes[f.TO_NODE][before]) - slid
    nodes = nodes.take(np.flatnonzero([i not in joints for i in nodes[f.NODE_ID]]))
    following = dict(zip(before.tolist(), after.tolist()))
    chains = []
    for group in groups(connected_labels(len(pipes), before, after), np.arange(len(pipes))):
        chain = np.setdiff1d(group, after)[:1].tolist()
        while chain[-1] in following:
            chain.append(following[chain[-1]])
        chains.append(chain)
    joined = _joined(pipes, chains)
    partial = is_known(joined[f.PARENT_ID]) & [len(chain) > 1 for chain in chains]
    return joined, nodes, frozenset(joined[f.PIPE_ID][partial])


def _without_defaults(pipes: Table) -> Table:
    pairs = ((f.ROUGH_MM, m.AUTO_ROUGH), (f.HW_C, m.AUTO_ROUGH), (f.MINOR_PCT, m.AUTO_MINOR))
    hazen = pipes.has(f.HW_C) and (pipes[f.HW_C] != pipes.result(m.AUTO_ROUGH)).any()
    return pipes | {
        field: np.where(np.isclose(pipes[field], pipes.result(filled)), np.nan, pipes[field])
        for field, filled in pairs
        if field not in pipes.expressions and (field is not f.HW_C or hazen)
    }


def _joints(pipes: Table, ours: set[str]) -> tuple[Ints, Ints]:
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
    is_new = ~pipes.flags(f.KEEP)
    alike = (shapely.distance(*tips) < _SAME_PLACE_M) & is_new[before] & is_new[after]
    for field in _OF_A_LINE:
        values = pipes[field].astype(str)
        alike &= values[before] == values[after]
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
