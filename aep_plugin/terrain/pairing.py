"""Refuses result layers of pipes and of nodes that do not come from one design."""

from __future__ import annotations

import numpy as np
import shapely

from ..core import fields as f
from ..core.arrays import Floats, at_rows, is_known
from ..core.i18n import N_
from ..core.kinds import PLAIN_NODES
from ..core.problems import InputError
from ..core.table import Table
from .lines import chained, line_ends

_NEAR_M = 5.0
_SAME_LEVEL_M = 0.002
_FEWEST_TO_JUDGE = 3


def check_one_design(pipes: Table | None, nodes: Table | None) -> None:
    """Only what most features say counts, so that a user's edits or selection still pass."""
    if not (pipes and nodes and is_known(pipes.result(f.LAID_M)).any()):
        return
    if not is_known(nodes.result(f.AUTO)).any():
        return
    if _differ_in_trade(pipes, nodes) or _lie_apart(pipes, nodes) or _levels_differ(pipes, nodes):
        text = N_(
            "these nodes are not from the same design as {pipes}. Choose the pipes and the nodes "
            "that one run wrote."
        )
        raise InputError("other_design", text, nodes.name, pipes=pipes.source.locate([]))


def _differ_in_trade(pipes: Table, nodes: Table) -> bool:
    if pipes.has(f.INV_UP_M):
        return nodes.has(f.PRESS_M) and not nodes.has(f.INVERT_M)
    return pipes.has(f.HLOSS_M) and nodes.has(f.INVERT_M)


def _lie_apart(pipes: Table, nodes: Table) -> bool:
    xy = np.vstack(line_ends(chained(pipes.shapes)))
    ends = shapely.points(np.unique(xy[np.isfinite(xy).all(axis=1)], axis=0))
    end, node = shapely.STRtree(nodes.shapes).query(ends, "dwithin", _NEAR_M)
    return 2 * len(set(end)) <= len(ends) and 2 * len(set(node)) < len(nodes)


def _levels_differ(pipes: Table, nodes: Table) -> bool:
    """Two designs on the same streets may share their names, but not their levels."""
    if not pipes.has(f.COST):
        return False
    row = {name: n for n, name in enumerate(nodes[f.NODE_ID])}
    start, end = (
        np.array([row.get(name, -1) for name in pipes[each]]) for each in (f.FROM_NODE, f.TO_NODE)
    )
    # At a tank, a station, a basin or an overflow, the head is not that of the pipe.
    is_plain = np.array([kind in PLAIN_NODES for kind in nodes[f.NODE_KIND]] + [False])
    if pipes.has(f.INV_UP_M):
        # A user may retype the inverts, but not the water levels.
        gaps_m = np.abs(at_rows(nodes[f.HEAD_M], start) - pipes[f.HGL_UP_M])
        return _are_mostly_apart(gaps_m[is_plain[start]])
    fall_m = at_rows(nodes[f.HEAD_M], start) - at_rows(nodes[f.HEAD_M], end)
    gaps_m = np.abs(np.abs(fall_m) - np.abs(pipes[f.HLOSS_M]))
    return _are_mostly_apart(gaps_m[is_plain[start] & is_plain[end]])


def _are_mostly_apart(gaps_m: Floats) -> bool:
    gaps_m = gaps_m[np.isfinite(gaps_m)]
    return len(gaps_m) >= _FEWEST_TO_JUDGE and bool(np.median(gaps_m) > _SAME_LEVEL_M)
