"""Lays a straight spur to each standpost, tank or spring that stands off the routes."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ...core import fields as f
from ...core.api import N_, Field, InputError, NodeKind, Table
from ...core.kinds import PLAIN_NODES
from ...terrain.names import unused_ids
from ..planning.earlier import Wishes
from ..planning.fields import PLANNED
from ..planning.own_rows import with_rows

LONGEST_SPUR_M = 500.0
_TO_AN_END_M = 5.0  # A spur that would start this near the end of a line starts there.
_WORKS = (NodeKind.STANDPOST, NodeKind.TANK, NodeKind.RESERVOIR, NodeKind.SOURCE)


def with_spurs(
    pipes: Table, nodes: Table, tolerance_m: float, wishes: Wishes
) -> tuple[Table, Table]:
    """The nearest is joined first, so that the next may branch from its spur."""
    if not len(nodes):
        return pipes, nodes
    draws = (nodes[f.BASE_LS] > 0) | (nodes[f.POPULATION] > 0)
    kinds = zip(nodes[f.NODE_KIND], draws)
    rows = np.flatnonzero([kind in _WORKS or (kind in PLAIN_NODES and d) for kind, d in kinds])
    points, lines = (
        shapely.centroid(nodes.shapes[rows]),
        pipes.shapes[shapely.length(pipes.shapes) > 0],
    )
    if not (len(rows) and len(lines)):
        return pipes, nodes
    nearest = lines[shapely.STRtree(lines).nearest(points)]
    spurs, served = [], []
    while (is_off := (gaps_m := shapely.distance(nearest, points)) > tolerance_m).any():
        at = int(np.where(is_off, gaps_m, np.inf).argmin())
        if gaps_m[at] > LONGEST_SPUR_M:
            text = N_(
                "it is {gap:.0f} m from the nearest line, and no spur is proposed beyond "
                "{most:.0f} m. Draw a route to it, or move it."
            )
            words = {"gap": gaps_m[at], "most": LONGEST_SPUR_M}
            raise InputError("tap_off_pipes", text, nodes.name, rows[is_off], **words)
        foot = shapely.get_point(shapely.shortest_line(nearest[at], points[at]), 0)
        ends = shapely.points(shapely.get_coordinates(nearest[at])[[0, -1]])
        if (to_ends_m := shapely.distance(ends, foot)).min() < _TO_AN_END_M:
            foot = ends[to_ends_m.argmin()]
        spurs.append(spur := shapely.shortest_line(foot, points[at]))
        served.append(rows[at])
        nearest[shapely.distance(spur, points) < gaps_m] = spur
    if not spurs:
        return pipes, nodes
    text = N_(
        "it is on no line, so a straight spur is laid to it, of up to {length:.0f} m. Draw a route "
        "if the pipe must go another way."
    )
    nodes.progress.warn(
        "spur_proposed", text, nodes.name, served, length=max(shapely.length(spurs))
    )
    names = [f"S-{nodes[f.NODE_ID][row] or row + 1}" for row in served]
    values: dict[Field, list[Any]] = {
        f.PIPE_ID: unused_ids(names, pipes[f.PIPE_ID]),
        f.FIX_DN: [wishes.size_of(shapely.get_coordinates(spur)) or np.nan for spur in spurs],
        PLANNED: [1.0] * len(spurs),
    }
    return with_rows(pipes, np.array(spurs), values), nodes
