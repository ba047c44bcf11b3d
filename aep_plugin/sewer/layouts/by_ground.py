"""The layout that the ground alone suggests, from which the search starts."""

from dataclasses import replace

import numpy as np

from ...core.api import Bools, Floats, Ints, Progress
from ...terrain.network import connected_labels
from ..criteria import SewerCriteria
from ..drainage import first_of_each
from ..given import GivenNodes
from ..routing import Routes, Streets
from .task import Draft, LayoutTask


def gravity_routes(
    streets: Streets, nodes: GivenNodes, pits: Bools, criteria: SewerCriteria, progress: Progress
) -> Routes:
    ground = streets.network.ground_m
    # High water at an outfall leaves no more room to dig than a ridge of this height would.
    outfall_m = np.fmax(np.nan_to_num(ground), nodes.level_m + criteria.max_depth_m)
    outlet_m = np.select([nodes.outfall, pits], [outfall_m, ground], np.nan)
    return streets.routes(outlet_m, pits, progress)


def by_ground(task: LayoutTask, progress: Progress) -> Draft:
    """Each node drains by the least digging, and each hollow that cannot is pumped."""
    streets, network, criteria = task.streets, task.streets.network, task.criteria
    nodes = replace(task.nodes, outfall=task.nodes.outfall | task.ashore)
    room_m = criteria.max_depth_m - criteria.min_cover_m - criteria.least_bore_mm / 1000
    pumpable = np.isin(network.piece, network.piece[nodes.outfall])
    pumpable &= criteria.allow_lifts and room_m > 0
    pits = np.zeros(network.node_count, dtype=bool)
    routes = by_gravity = gravity_routes(streets, nodes, pits, criteria, progress)
    while len(bottoms := _pit_bottoms(streets, nodes, routes, pumpable, room_m)):
        pits[bottoms] = True
        routes = gravity_routes(streets, nodes, pits, criteria, progress)
    pumped_to = _main_ends(streets, routes, pits, by_gravity.needed_m, progress)
    return Draft(streets.against_drawing(routes), routes.exit, pumped_to, nodes.outfall)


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


def _main_ends(
    streets: Streets, routes: Routes, pits: Bools, remoteness: Floats, progress: Progress
) -> Ints:
    """Finds for each pit the nearest manhole that drains, even by a less remote pit."""
    drains = (routes.exit < 0) & (routes.outlet >= 0) & ~pits
    stations, ends = np.flatnonzero(pits), np.full(len(pits), -1)
    for station in stations[np.lexsort((streets.place[stations], remoteness[stations]))].tolist():
        progress.step()
        ends[station] = next(
            node
            for node, _ in streets.walk_from(station).by_distance()
            if routes.outlet[node] >= 0 and drains[routes.outlet[node]]
        )
        drains[station] = True
    return ends
