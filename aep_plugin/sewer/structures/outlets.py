"""The outlets of overflows: those that the user drew, and those that we lay to the river."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ...core.api import N_, PIPE, Bools, Floats, Ints, Progress, Shapes
from ...terrain.network import Network
from ...terrain.traces import Traces
from ..criteria import DesignCriteria
from ..given import GivenNodes
from ..layouts.freedom import Freedom
from ..layouts.receiving import links_to_receiving

_ON_RIVER_M = 10.0
_APART_M = 2.0
_LEAVING_M = 4.0
_ASIDE_M = (8.0, -8.0, 20.0, -20.0)


def _nothing() -> Any:
    return np.empty(0, dtype=object)


@dataclass(frozen=True)
class Riverside:
    """`levels_m` has, for each of the `waters`, the lowest level at which to reach it."""

    waters: Shapes = field(default_factory=_nothing)
    levels_m: Floats = field(default_factory=_nothing)
    buildings: Shapes = field(default_factory=_nothing)
    dem: Any = None
    drawn: Network | None = None  # The user drew these outlets, on the nodes of the streets.

    def links(self, xy: Floats, sewers: Shapes) -> Shapes:
        """Gives each point a straight line to the water, along no sewer and past no manhole."""
        ends = shapely.get_point(links_to_receiving(xy, self.waters, self.buildings), -1)
        tree = shapely.STRtree(sewers)
        parts = shapely.get_parts(self.waters)
        river = parts[shapely.STRtree(parts).query_nearest(ends, all_matches=False)[1]]
        along = shapely.line_locate_point(river, ends)
        corners = shapely.STRtree(shapely.boundary(sewers))

        def to(ends: Shapes) -> Shapes:
            return shapely.linestrings(np.stack([xy, shapely.get_coordinates(ends)], axis=1))

        for shift_m in _ASIDE_M:
            lines = to(ends)
            first = shapely.line_interpolate_point(lines, _LEAVING_M)
            onward = shapely.shortest_line(first, ends)
            is_close = shapely.length(lines) < _LEAVING_M
            is_close[corners.query(onward, "dwithin", _APART_M)[0]] = True
            for place in (shapely.centroid(onward), ends):
                is_close[tree.query(place, "dwithin", _APART_M)[0]] = True
            aside = shapely.line_interpolate_point(river, np.maximum(along + shift_m, 0))
            ends = np.where(is_close, aside, ends)
        return to(ends)

    def lowest_m(self, network: Network, criteria: DesignCriteria) -> Floats:
        """Gives the lowest invert at which to reach each node that is on the water."""
        return Freedom(waters=self.waters, water_m=self.levels_m).shore(network, criteria)[1]

    def has_ground(self, lines: Shapes) -> Bools:
        """Tells which lines the DEM covers. With no DEM, the ground is taken as level."""
        if self.dem is None:
            return np.ones(len(lines), dtype=bool)
        xy, line = shapely.get_coordinates(
            shapely.segmentize(lines, self.dem.cell_m / 2), return_index=True
        )
        return ~np.isin(np.arange(len(lines)), line[np.isnan(self.dem.levels(xy))])


def drawn_outlets(
    streets: Network, nodes: GivenNodes, marked: Bools, waters: Shapes, progress: Progress
) -> tuple[Network, Bools]:
    """Finds the lines that lead from an overflow to an outfall of their own, and turns them so.

    The sewer must have another way out. Where either would do, it is the one that is `marked`,
    else the one that ends on a river, else the shorter.
    """
    degree, chains = streets.degree, []
    is_plain = (degree == 2) & ~(nodes.outfall | nodes.throttled | nodes.lift)
    for node in np.flatnonzero(nodes.overflow).tolist():
        for first in np.flatnonzero((streets.start == node) | (streets.end == node)).tolist():
            pipes, starts, last = _followed(streets, node, first, is_plain)
            if nodes.outfall[last] and degree[last] == 1 and np.isnan(nodes.limit_ls[last]):
                on_river = shapely.dwithin(waters, shapely.Point(streets.xy[last]), _ON_RIVER_M)
                rank = (not marked[pipes].any(), not on_river.any(), streets.length_m[pipes].sum())
                chains.append((rank, node, pipes, starts, last))
    spill, turned = np.zeros((2, streets.pipe_count), dtype=bool)
    ways_out, served = nodes.outfall & (degree > 0), set()
    for rank, node, pipes, starts, last in sorted(chains, key=lambda chain: chain[0]):
        others = (ways_out & (streets.piece == streets.piece[node])).sum() - 1
        if node in served or not others or (rank[0] and degree[node] < 3):
            continue
        served.add(node)
        ways_out[last], spill[pipes], turned[pipes] = False, True, streets.start[pipes] != starts
        if rank[0] and rank[1]:
            text = N_(
                "it is taken as the outlet of its overflow. If another line is, give that one the "
                "kind spill, or give the river."
            )
            progress.warn("outlet_assumed", text, PIPE, pipes)
    if (marked & ~spill).any():
        text = N_(
            "it is marked as an outlet, but does not lead from an overflow to an outfall of its "
            "own, so it is taken as a street."
        )
        progress.warn("spill_as_street", text, PIPE, np.flatnonzero(marked & ~spill))
    return streets.reverse(turned), spill


def _followed(
    streets: Network, node: int, pipe: int, is_plain: Bools
) -> tuple[list[int], list[int], int]:
    """Gives the pipes as far as the first node that is not plain, their starts, and that node."""
    pipes, starts = [], []
    while True:
        pipes.append(pipe)
        starts.append(node)
        node = int(streets.start[pipe] + streets.end[pipe] - node)
        if not is_plain[node]:
            return pipes, starts, node
        meeting = np.flatnonzero((streets.start == node) | (streets.end == node))
        pipe = int(meeting.sum() - pipe)


def linked(network: Network, start: Ints, lines: Shapes) -> Network:
    """Gives these lines alone as pipes, each to a new node, on ground that is yet to be read."""
    count, ground_m = len(start), network.ground_m[start]
    return Network(
        xy=np.concatenate([network.xy, shapely.get_coordinates(shapely.get_point(lines, -1))]),
        ground_m=np.append(network.ground_m, ground_m),
        node_row=np.append(network.node_row, np.full(count, -1)),
        start=start,
        end=network.node_count + np.arange(count),
        lines=lines,
        pipe_row=np.full(count, -1),
        fixed=np.zeros(count, dtype=bool),
        ground=Traces.straight(shapely.length(lines), ground_m, ground_m),
    )
