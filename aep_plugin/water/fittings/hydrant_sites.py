"""Where hydrants stand: as few as will leave one within reach of every building."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse import csc_matrix
from scipy.spatial import KDTree

from ...core.api import Bools, Floats, Ints, Progress, count_within
from ...terrain.network import Network
from .covering import cheapest_cover

_PLACES_IN_REACH = 5  # Places are tried this many times along one reach of pipe.
_CLEAR_M = 3.0  # A hydrant nearer than this to a node stands at the node.
_ROUNDING_M = 0.01
# These are in hydrants. One at a junction is fed from several sides and shares its chamber.
_OFF_JUNCTION, _CUT = 0.05, 0.1
# To widen this much of a dead end for the fire flow costs about as much as a hydrant.
_DEAD_END_M = 200.0
_NO_PLACES = np.empty((0, 2))


class HydrantSites(NamedTuple):
    node: Ints
    pipe: Ints  # The others stand part-way along these pipes.
    at_m: Floats
    unreached: Ints  # No pipe that could bear a hydrant comes within reach of these targets.


def hydrant_sites(
    network: Network,
    targets_xy: Floats,
    reach_m: float,
    standing_xy: Floats = _NO_PLACES,
    can_host: Bools | None = None,
    can_stand: Bools | None = None,
    earlier_xy: Floats = _NO_PLACES,
    progress: Progress | None = None,
    may_cut: bool = True,
) -> HydrantSites:
    """Reach is measured in a straight line. Hydrants that are `standing` count, and are not listed.

    Pipes that `can_host` may bear one, and so may their nodes that `can_stand`.
    """
    hosts = network.length_m > 0
    hosts &= True if can_host is None else can_host
    on_hosts = network.marks(np.append(network.start[hosts], network.end[hosts]))
    nodes = np.flatnonzero(on_hosts if can_stand is None else on_hosts & can_stand)
    pipes = np.flatnonzero(hosts & (network.length_m > 2 * _CLEAR_M) & may_cut)
    targets = np.flatnonzero(_gaps(targets_xy, standing_xy) > reach_m)
    reach_m -= _ROUNDING_M

    counts = np.ceil(_PLACES_IN_REACH * network.length_m[pipes] / reach_m).astype(int) - 1
    pipe = np.repeat(pipes, counts)
    at_m = (count_within(counts) + 1) * np.repeat(network.length_m[pipes] / (counts + 1), counts)
    xy = np.vstack([network.xy[nodes], network.plan.value_at(pipe, at_m)])
    missed = targets_xy[targets][_gaps(targets_xy[targets], xy) > reach_m]
    if len(missed) and len(pipes):
        nearest, foot_m = nearest_places(network, pipes, missed)
        foot_m = foot_m.clip(_CLEAR_M, network.length_m[nearest] - _CLEAR_M)
        pipe, at_m = np.append(pipe, nearest), np.append(at_m, foot_m)
        xy = np.vstack([xy, network.plan.value_at(nearest, foot_m)])
    is_reached = _gaps(targets_xy[targets], xy) <= reach_m

    if not is_reached.any():
        return HydrantSites(nodes[:0], pipe[:0], at_m[:0], targets)
    near = KDTree(targets_xy[targets[is_reached]]).query_ball_point(xy, reach_m)
    starts = np.cumsum([0, *map(len, near)])
    rows = np.concatenate([[], *near]).astype(int)
    covers = csc_matrix((np.ones(len(rows)), rows, starts), shape=(is_reached.sum(), len(xy)))
    depth_m = _dead_end_depths(network)
    ends_m = depth_m[network.start[pipe]], depth_m[network.end[pipe]]
    along_m = ends_m[0] + (ends_m[1] - ends_m[0]) * at_m / network.length_m[pipe]
    extra = np.append(_OFF_JUNCTION * (network.degree[nodes] < 3), np.full(len(pipe), _CUT))
    cost = 1 + extra + np.minimum(np.append(depth_m[nodes], along_m) / _DEAD_END_M, 2)
    earlier = _gaps(xy, earlier_xy) < _ROUNDING_M
    chosen = cheapest_cover(covers, cost, earlier, progress or Progress())
    at_node, along = chosen[: len(nodes)], chosen[len(nodes) :]
    return HydrantSites(nodes[at_node], pipe[along], at_m[along], targets[~is_reached])


def nearest_places(network: Network, pipes: Ints, xy: Floats) -> tuple[Ints, Floats]:
    """Gives for each point the nearest of these pipes, and the nearest place along it."""
    points, lines = shapely.points(xy), network.lines[pipes]
    point, line = shapely.STRtree(lines).query_nearest(points)
    nearest = np.full(len(xy), len(pipes))
    np.minimum.at(nearest, point, line)
    share = np.nan_to_num(shapely.line_locate_point(lines[nearest], points, normalized=True))
    return pipes[nearest], share * network.length_m[pipes[nearest]]


def _gaps(xy: Floats, others: Floats) -> Floats:
    return np.asarray(KDTree(others).query(xy)[0]) if len(others) else np.full(len(xy), np.inf)


def _dead_end_depths(network: Network) -> Floats:
    """Gives each node's distance from the junction at which its cul-de-sac begins, or 0."""
    degree, depth_m = network.degree, np.zeros(network.node_count)
    ways: list[list[tuple[int, int]]] = [[] for _ in degree]
    for pipe, (start, end) in enumerate(zip(network.start.tolist(), network.end.tolist())):
        ways[start].append((pipe, end))
        ways[end].append((pipe, start))
    for tip in np.flatnonzero(degree == 1).tolist():
        (pipe, node), walked = ways[tip][0], {tip: 0.0}
        length_m = network.length_m[pipe]
        while degree[node] == 2:
            walked[node] = length_m
            pipe, node = next(way for way in ways[node] if way[0] != pipe)
            length_m += network.length_m[pipe]
        if degree[node] > 2:
            depth_m[list(walked)] = length_m - np.array(list(walked.values()))
    return depth_m
