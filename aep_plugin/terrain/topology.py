"""Joins bare lines into pipes and nodes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..core.api import N_, Bools, Floats, InputError, Ints, Progress, Shapes
from .lines import PIPES, crossing_points, single_lines, with_ends_at
from .network import Network, connected_labels, share_of_row
from .tees import find_tees
from .traces import Traces


@dataclass(frozen=True)
class Drawn:
    """What the user drew. `named` holds, for each line, the points that it names as its ends."""

    lines: Shapes
    fixlen_m: Floats
    named: Ints  # Each line has two, which are -1 if it is to be joined by its geometry.
    points: Floats
    rank: Ints  # Of the points in one place, that of the highest rank becomes the node.
    copied: Bools  # Such a line has an earlier line's id and named ends, so it may be a duplicate.
    designed: Bools  # Two lines of a design are not joined where they cross.
    rising: Bools  # A rising main passes the sewers beside it, and is joined only at its ends.
    flying: Bools  # A bridge or a tunnel does not meet what it crosses.
    kept: Bools | None = None  # A line on one of these is its twin, unless it is kept too.

    @classmethod
    def bare(cls, lines: Shapes, points: Floats | None = None) -> Drawn:
        points = np.empty((0, 2)) if points is None else np.asarray(points, dtype=float)
        count = len(lines)
        unnamed = np.full((count, 2), -1)
        rank = np.zeros(len(points), dtype=int)
        no = np.zeros(count, dtype=bool)
        return cls(np.asarray(lines), np.full(count, np.nan), unnamed, points, rank, no, no, no, no)


@dataclass(frozen=True)
class Topology:
    network: Network  # It has no ground yet.
    node_of_point: Ints  # Points in one place share a node.
    repeated: Shapes  # These lines were left out for lying on others.


def join_lines(
    drawn: Drawn, tolerance_m: float, progress: Progress, join_crossings: bool = False
) -> Topology:
    """Joins near ends and tees. The order of the result depends on position alone."""
    lines, row = single_lines(drawn.lines, keep_whole=drawn.named[:, 0] >= 0)
    if len(lines) == 0:
        text = N_("there is no line with a length. Draw the pipes as lines.")
        raise InputError("no_lines", text, PIPES)
    open_ = ~(drawn.rising | drawn.flying)[row] & join_crossings
    crossings = crossing_points(lines[open_], drawn.designed[row[open_]])
    xy, node_row, ends, node_of_point = _gather_ends(drawn, lines, row, crossings, tolerance_m)
    progress.step()

    free = drawn.named[row, 0] < 0
    unknown = np.full(len(lines), np.nan)
    network = Network(
        xy=xy,
        ground_m=np.full(len(xy), np.nan),
        node_row=node_row,
        start=ends[:, 0],
        end=ends[:, 1],
        lines=lines,
        pipe_row=row,
        fixed=np.isfinite(drawn.fixlen_m[row]),
        ground=Traces.straight(shapely.length(lines), unknown, unknown),
    )
    network, free = _split_at_tees(network, free, drawn.rising[row], tolerance_m)
    progress.step()

    collapsed = free & (network.start == network.end) & (network.length_m <= 3 * tolerance_m)
    network, free = network.take(np.flatnonzero(~collapsed)), free[~collapsed]
    if network.pipe_count == 0:
        text = N_(
            "every line is shorter than the joining tolerance of {tolerance:g} m. Check the "
            "layer's CRS, or lower TOLERANCE_M."
        )
        raise InputError("all_collapsed", text, PIPES, tolerance=tolerance_m)
    empty = np.setdiff1d(np.arange(len(drawn.lines)), network.pipe_row)
    network = _measured(network, drawn.fixlen_m)
    may_repeat = free | drawn.copied[network.pipe_row]
    sort = drawn.rising + 2 * (0 if drawn.kept is None else drawn.kept)
    repeated = _repeats(network, may_repeat, sort[network.pipe_row], tolerance_m)
    if len(empty):
        text = N_("left out, because the line is empty or has no length. Redraw or delete it.")
        progress.warn("empty_line", text, PIPES, empty)
    if repeated.any():
        text = N_("left out where it repeats another line. Delete it, or draw twin pipes apart.")
        progress.warn("duplicate_line", text, PIPES, np.unique(network.pipe_row[repeated]))
    left_out = network.lines[repeated]
    network = _open_rings(network.take(np.flatnonzero(~repeated)))
    network, renumbered = _in_order_of_position(network)
    return Topology(network, renumbered[node_of_point], left_out)


def _gather_ends(
    drawn: Drawn, lines: Shapes, row: Ints, crossings: Floats, tolerance_m: float
) -> tuple[Floats, Ints, Ints, Ints]:
    """Gives the nodes' places and rows, each line's two nodes, and each given point's node."""
    given = len(drawn.points)
    named = drawn.named[row]
    free = named[:, 0] < 0
    plan = Traces.of_lines(lines[free])
    tips = plan.values[np.column_stack([plan.offsets[:-1], plan.offsets[1:] - 1]).ravel()]
    places = np.concatenate([drawn.points, tips, crossings])
    uses = np.bincount(named[~free].ravel(), minlength=len(places))
    inflows = np.bincount(named[~free, 1], minlength=len(places))

    # Identical places are searched once: a thousand ends on one spot are not a million pairs.
    distinct, spot = np.unique(places[:, 0] + 1j * places[:, 1], return_inverse=True)
    spots = np.column_stack([distinct.real, distinct.imag])
    pairs = cKDTree(spots).query_pairs(tolerance_m, output_type="ndarray")
    group = connected_labels(len(spots), *pairs.T)[spot]

    rank = np.concatenate([drawn.rank, np.full(len(places) - given, drawn.rank.min(initial=0) - 1)])
    order = np.lexsort((-uses, -inflows, -rank, uses == 0, group))
    leader = order[np.flatnonzero(np.diff(group[order], prepend=-1))]
    # A point that a pipe names is a node of its own, however near another.
    host = np.where(uses > 0, np.arange(len(places)), leader[group])
    hosts, node = np.unique(host, return_inverse=True)

    xy = places[hosts]
    made = hosts >= given
    xy[made] = _commonest_place(places, node, np.bincount(spot)[spot])[made]
    ends = np.empty_like(named)
    ends[~free] = node[named[~free]]
    ends[free] = node[given : given + len(tips)].reshape(-1, 2)
    return xy, np.where(made, -1, hosts), ends, node[:given]


def _commonest_place(places: Floats, node: Ints, sharers: Ints) -> Floats:
    """Finds where most of a node's ends lie, so that one stray end does not move the others."""
    most = np.zeros(node.max() + 1, dtype=int)
    np.maximum.at(most, node, sharers)
    voting = sharers == most[node]
    anchor = np.empty((len(most), 2))
    anchor[node[voting]] = places[voting]
    offset = (places - anchor[node]) * voting[:, None]
    total = np.column_stack([np.bincount(node, axis) for axis in offset.T])
    return anchor + total / np.bincount(node, voting)[:, None]


def _split_at_tees(
    network: Network, free: Bools, rising: Bools, tolerance_m: float
) -> tuple[Network, Bools]:
    node, pipe, at_m = find_tees(network, free, rising, tolerance_m)
    if len(node) == 0:
        return network, free
    split, parent = network.split(pipe, at_m)
    count = network.node_count
    xy = network.xy.copy()
    made = network.node_row[node] < 0
    xy[node[made]] = split.xy[count:][made]  # The end moves, so that the line stays straight.
    same = np.concatenate([np.arange(count), node])
    return replace(split.with_nodes(np.arange(count), same), xy=xy), free[parent]


def _measured(network: Network, fixlen_m: Floats) -> Network:
    """Redraws the lines from node to node. The pieces of a line share its fixed length."""
    lines = with_ends_at(network.lines, network.xy[network.start], network.xy[network.end])
    length, row = shapely.length(lines), network.pipe_row
    length = np.where(network.fixed, fixlen_m[row] * share_of_row(row, length), length)
    unknown = np.full(len(row), np.nan)
    return replace(network, lines=lines, ground=Traces.straight(length, unknown, unknown))


def _repeats(network: Network, free: Bools, sort: Ints, tolerance_m: float) -> Bools:
    """Tells which pipes lie on an earlier pipe of their sort between the same two nodes."""
    pair = 4 * network.node_pairs + sort
    order = np.lexsort((network.pipe_row, free, pair))
    repeated = np.zeros(network.pipe_count, dtype=bool)
    while len(order):
        opens = np.diff(pair[order], prepend=-1) != 0
        first = order[np.flatnonzero(opens)[np.cumsum(opens) - 1]][~opens]
        order = order[~opens]
        apart = shapely.hausdorff_distance(network.lines[order], network.lines[first])
        repeated[order] = free[order] & (apart <= max(tolerance_m, 1e-6))
        order = order[~repeated[order]]
    return repeated


def _open_rings(network: Network) -> Network:
    """A line that returns to its own start gets a node halfway."""
    rings = np.flatnonzero((network.start == network.end) & (network.length_m > 0))
    return network.split(rings, network.length_m[rings] / 2)[0] if len(rings) else network


def _in_order_of_position(network: Network) -> tuple[Network, Ints]:
    """Sorts by position, drops unused nodes that we made, and also gives the nodes' new numbers."""
    kept = np.flatnonzero((network.degree > 0) | (network.node_row >= 0))
    x, y = np.round(network.xy[kept], 3).T
    kept = kept[np.lexsort((-network.degree[kept], y, x))]
    number = np.full(network.node_count, -1)
    number[kept] = np.arange(len(kept))
    network = network.with_nodes(kept, number)
    start, end = network.start, network.end
    order = np.lexsort((network.length_m, np.maximum(start, end), np.minimum(start, end)))
    return network.take(order), number
