"""Turns streets into trees: directs the pipes, opens loops, and gives pits their rising mains."""

from dataclasses import dataclass, replace

import numpy as np

from ..core.api import Bools, Floats, Ints, Progress
from ..terrain.network import Network, connected_labels
from ..terrain.traces import Traces
from .criteria import SewerCriteria
from .drainage import first_of_each, reduce_at
from .given import GivenNodes
from .routing import Routes, Streets


@dataclass(frozen=True)
class SewerLayout:
    """The streets come first, turned downstream, then the rising mains. One pipe leaves a node."""

    network: Network
    nodes: GivenNodes  # Each pit is marked as a `lift`.
    served: Bools
    avoidable: Ints  # A deep, flat sewer might drain these pits. The shallowest comes first.
    avoidable_together: Ints  # These of them would not drain into each other in a ring.
    outlets: int = 0  # This many outlets of overflows come last of all.

    @property
    def rising(self) -> Bools:
        count = self.network.pipe_count
        return (self.network.pipe_row < 0) & (np.arange(count) < count - self.outlets)


def with_lowest_outfalls(streets: Streets, nodes: GivenNodes) -> GivenNodes:
    """Where no outfall is given at all, each piece drains to its lowest node."""
    network = streets.network
    if (nodes.outfall & (network.degree > 0)).any():
        return nodes
    used = np.flatnonzero(network.degree > 0)
    bound_to_leave = np.isin(used, network.start[streets.locked])
    level = network.ground_m[used].round(3)
    ranks = (bound_to_leave, level, network.degree[used] > 1, streets.place[used])
    outfall = nodes.outfall.copy()
    outfall[used[first_of_each(network.piece[used], *ranks)]] = True
    return replace(nodes, outfall=outfall)


def gravity_routes(
    streets: Streets, nodes: GivenNodes, pits: Bools, criteria: SewerCriteria, progress: Progress
) -> Routes:
    ground = streets.network.ground_m
    # High water at an outfall leaves no more room to dig than a ridge of this height would.
    outfall_m = np.fmax(np.nan_to_num(ground), nodes.level_m + criteria.max_depth_m)
    outlet_m = np.select([nodes.outfall, pits], [outfall_m, ground], np.nan)
    return streets.routes(outlet_m, pits, progress)


def lay_out(
    streets: Streets,
    nodes: GivenNodes,
    pumpable: Bools,
    criteria: SewerCriteria,
    progress: Progress,
) -> SewerLayout:
    """Turns the streets into trees. Only `pumpable` nodes may become the station of a pit."""
    network = streets.network
    room_m = criteria.max_depth_m - criteria.min_cover_m - criteria.least_bore_mm / 1000
    pumpable = pumpable & np.isin(network.piece, network.piece[nodes.outfall]) & (room_m > 0)
    pits = np.zeros(network.node_count, dtype=bool)
    routes = by_gravity = gravity_routes(streets, nodes, pits, criteria, progress)
    while len(bottoms := _pit_bottoms(streets, nodes, routes, pumpable, room_m)):
        pits[bottoms] = True
        routes = gravity_routes(streets, nodes, pits, criteria, progress)

    mains = _rising_paths(streets, routes, pits, by_gravity.needed_m, progress)
    turned = network.reverse(streets.against_drawing(routes))
    served = routes.outlet[turned.end] >= 0
    trees = _with_rising_mains(_open_loops(turned, routes, served), network, mains)
    own = np.arange(trees.node_count)
    nodes = replace(nodes, lift=nodes.lift | pits).take(np.where(own < len(pits), own, -1))
    served = np.append(served, np.ones(len(mains), dtype=bool))
    return SewerLayout(trees, nodes, served, *_shallow_pits(streets, routes, pits, room_m))


def _pit_bottoms(
    streets: Streets, nodes: GivenNodes, routes: Routes, pumpable: Bools, room_m: float
) -> Ints:
    """Finds the lowest node of each hollow that gravity cannot drain.

    Ground that is merely too flat is no pit: lifts in line serve it, wherever they cost least.
    """
    network, ground = streets.network, streets.network.ground_m
    too_deep = (routes.needed_m - ground > room_m) & (routes.ridge_m - ground > room_m / 2)
    stuck = (too_deep | (routes.outlet < 0)) & ~nodes.outfall
    within = stuck[network.start] & stuck[network.end]
    hollow = connected_labels(network.node_count, network.start[within], network.end[within])
    sites = np.flatnonzero(stuck)
    bound_to_leave = np.isin(sites, network.start[streets.locked])
    ranks = (~nodes.lift[sites], bound_to_leave, ground[sites].round(3), streets.place[sites])
    bottoms = sites[first_of_each(hollow[sites], *ranks)]
    return bottoms[pumpable[bottoms]]


def _shallow_pits(
    streets: Streets, routes: Routes, pits: Bools, room_m: float
) -> tuple[Ints, Ints]:
    """Gives the pits less than `room_m` under a pass to another basin, the shallowest first.

    It also gives those among them whose pass leads to an outfall or to a lower pit.
    """
    network, ground = streets.network, streets.network.ground_m.round(3)
    here, beyond = np.append(network.start, network.end), np.append(network.end, network.start)
    own, other = routes.outlet[here], routes.outlet[beyond]
    depth_m = (np.maximum(routes.ridge_m[here], routes.ridge_m[beyond]) - ground[own]).round(3)
    passes = (own >= 0) & (other >= 0) & (own != other) & pits[own] & (depth_m < room_m)
    rim_depth_m = reduce_at(np.fmin, own[passes], depth_m[passes], network.node_count)
    by_depth = np.lexsort((streets.place, rim_depth_m))
    downhill = passes & (~pits[other] | (ground[other] < ground[own]))
    return by_depth[np.isfinite(rim_depth_m[by_depth])], np.unique(own[downhill])


Path = list[tuple[int, int]]  # Each step is a pipe, and the node that it is entered from.


def _rising_paths(
    streets: Streets, routes: Routes, pits: Bools, remoteness: Floats, progress: Progress
) -> list[Path]:
    """Finds a way from each pit to the nearest manhole that drains, even by a less remote pit."""
    drains = (routes.exit < 0) & (routes.outlet >= 0) & ~pits
    stations = np.flatnonzero(pits)
    paths = []
    for station in stations[np.lexsort((streets.place[stations], remoteness[stations]))].tolist():
        progress.step()
        node, came_by = next(
            (node, came_by)
            for node, came_by in streets.walk_from(station)
            if routes.outlet[node] >= 0 and drains[routes.outlet[node]]
        )
        path = []
        while node != station:
            path.append(came_by[node])
            node = came_by[node][1]
        paths.append(path[::-1])
        drains[station] = True
    return paths


def _open_loops(network: Network, routes: Routes, served: Bools) -> Network:
    """A pipe that its start does not drain by gets a manhole of its own, in the same place."""
    heads = np.flatnonzero(served & (routes.exit[network.start] != np.arange(network.pipe_count)))
    # Heads that share a place are numbered by bearing, so an edit nearby does not swap their ids.
    way = network.plan.value_at(heads, np.full(len(heads), 0.5)) - network.xy[network.start[heads]]
    by_bearing = np.lexsort((np.arctan2(*way.T), network.start[heads]))
    heads[np.argsort(network.start[heads], kind="stable")] = heads[by_bearing]
    shared, start = network.start[heads], network.start.copy()
    start[heads] = network.node_count + np.arange(len(heads))
    return replace(
        network,
        xy=np.concatenate([network.xy, network.xy[shared]]),
        ground_m=np.concatenate([network.ground_m, network.ground_m[shared]]),
        node_row=np.concatenate([network.node_row, np.full(len(heads), -1)]),
        start=start,
    )


def _with_rising_mains(trees: Network, streets: Network, paths: list[Path]) -> Network:
    if not paths:
        return trees
    main = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
    pipes, entered = np.concatenate(paths).T
    legs = streets.take(pipes).reverse(streets.start[pipes] != entered)
    first = np.flatnonzero(np.diff(main, prepend=-1))
    last = np.append(first[1:], len(main)) - 1
    ground = _end_to_end(legs.ground, main, first)
    return replace(
        trees,
        start=np.append(trees.start, legs.start[first]),
        end=np.append(trees.end, legs.end[last]),
        lines=np.append(trees.lines, _end_to_end(legs.plan, main, first).lines()),
        pipe_row=np.append(trees.pipe_row, np.full(len(paths), -1)),
        fixed=np.append(trees.fixed, np.bincount(main, legs.fixed) > 0),
        ground=Traces(
            np.append(trees.ground.offsets, ground.offsets[1:] + trees.ground.offsets[-1]),
            np.append(trees.ground.at, ground.at),
            np.append(trees.ground.values, ground.values),
        ),
    )


def _end_to_end(legs: Traces, main: Ints, first: Ints) -> Traces:
    """Joins legs into one trace for each main. `first` is the leg that each main starts with."""
    before = np.cumsum(legs.length) - legs.length
    at = legs.at + (before - before[first][main])[legs.owner]
    kept = np.ones(len(at), dtype=bool)
    kept[legs.offsets[:-1]] = False
    kept[legs.offsets[first]] = True
    counts = np.bincount(main[legs.owner[kept]])
    return Traces(np.append(0, np.cumsum(counts)), at[kept], legs.values[kept])
