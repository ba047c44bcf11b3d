"""Finds what the user typed over a result, so that the next design does not undo it in silence."""

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Bools, NodeKind, Table, is_known
from . import fields as m

_SAME_LEVEL_M = 0.01
_MOVED_M = 0.5


def with_edited_nodes(pipes: Table, nodes: Table) -> tuple[Table, set[str]]:
    """A node of ours that was moved or filled in becomes the user's.

    Also gives the ids of those that were moved alone, and left the ends of its pieces behind.
    """
    ours = (nodes.result(f.AUTO) == 1) & is_known(nodes.result(m.PLACED))
    if not ours.any():
        return nodes, set()
    moved, slid = _moved(pipes, nodes, ours)
    is_tank = np.isin(nodes.result(m.PLACED), m.PLACED_TANKS)
    on_ground = np.abs(nodes[f.LEVEL_M] - nodes[f.GROUND_M]) < _SAME_LEVEL_M
    edited = moved | (is_known(nodes[f.LEVEL_M]) & ~(is_tank & on_ground))
    edited |= ~is_tank & is_known(nodes[f.NODE_KIND]) & (nodes[f.NODE_KIND] != NodeKind.JUNCTION)
    for field in (f.BASE_LS, f.SUPPLY_LS, f.INFLOW_LS, f.PMIN_M, f.PMAX_M, f.SURVEY_M):
        edited |= np.abs(nodes[field]) > 0
    edited = ours & (edited | is_known(nodes[f.FLOOR_M]) | is_known(nodes[f.OVERFLOW_M]))
    if edited.any():
        text = N_("it was moved or filled in, so it stays. Tick auto to have it placed afresh.")
        nodes.progress.note("node_settled", text, nodes.name, np.flatnonzero(edited))
    settled = {
        f.AUTO: np.where(edited, 0, nodes[f.AUTO]),
        # The levels of the old place are no guide to the new one.
        f.LEVEL_M: np.where(moved & on_ground, np.nan, nodes[f.LEVEL_M]),
        f.GROUND_M: np.where(moved, np.nan, nodes[f.GROUND_M]),
    }
    return nodes | settled, set(nodes[f.NODE_ID][slid])


def _moved(pipes: Table, nodes: Table, ours: Bools) -> tuple[Bools, Bools]:
    """A node that was dragged with the ends of its two pipes has changed both their lengths."""
    moved, slid = np.zeros((2, len(nodes)), dtype=bool)
    lines, written_m = shapely.get_geometry(pipes.shapes, 0), pipes.result(f.LENGTH_M)
    stretched = np.abs(shapely.length(lines) - written_m) > _MOVED_M + 1e-3 * written_m
    stretched &= np.isnan(pipes[f.FIXLEN_M])
    for row in np.flatnonzero(ours):
        name, point = nodes[f.NODE_ID][row], nodes.shapes[row]
        own = (pipes.result(f.FROM_NODE) == name) | (pipes.result(f.TO_NODE) == name)
        if own.sum() == 2:
            slid[row] = (shapely.distance(shapely.boundary(lines[own]), point) > _MOVED_M).all()
            moved[row] = slid[row] or stretched[own].all()
    return moved, slid
