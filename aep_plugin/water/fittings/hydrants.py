"""Places hydrants on a network that is about to be sized."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ...core import fields as f
from ...core import standard
from ...core.api import N_, Bools, Floats, Inputs, first_known, is_known
from ...core.kinds import PLAIN_LINKS, PLAIN_NODES
from ...terrain.loads import read_catchments, read_consumers
from ...terrain.site import Site
from .. import fields as w
from ..built import read_water_works
from ..fire.cases import HydrantCriteria, Hydrants
from ..network import WaterNetwork
from ..nodal_demand import DemandCriteria
from ..sizing.fields import NEED_LS
from .hydrant_sites import hydrant_sites

# Where buildings are not drawn, this many stand for them along one reach of a street.
_FRONTS_IN_REACH = 8


def with_hydrants(given: Inputs, site: Site, can_host: Bools | None = None) -> tuple[Site, Bools]:
    """Cuts pipes where a hydrant stands between two nodes, and tells which nodes have one of ours.

    Nothing is placed unless the criteria ask for it. Only pipes that `can_host` get one.
    """
    criteria, network = given.criteria(HydrantCriteria), site.network
    if criteria.hydrants is not Hydrants.PLACED or not criteria.fire_flow_ls:
        return site, np.zeros(network.node_count, dtype=bool)
    hosts = np.array([kind in PLAIN_LINKS for kind in site.pipe(f.PIPE_KIND)], dtype=bool)
    hosts &= ~site.pipe(f.CLOSED) & (site.pipe(w.SERVES) != 0)
    hosts &= True if can_host is None else can_host
    fire_ls, reach_m = site.node(f.FIRE_LS), criteria.hydrant_reach_m
    is_plain = np.array([kind in PLAIN_NODES for kind in site.node(f.NODE_KIND)], dtype=bool)
    is_plain &= ~is_known(first_known(site.node(f.LEVEL_M), site.node(f.FLOOR_M), fire_ls))
    consumers = read_consumers(given, network.lines)
    buildings = np.empty((0, 2)) if consumers is None else consumers.xy
    sites = hydrant_sites(
        network,
        np.vstack([buildings, _other_homes(given, site, hosts, reach_m)]),
        reach_m,
        network.xy[fire_ls > 0],
        hosts,
        is_plain & ~read_water_works(site).valve_nodes,
        _earlier_hydrants(given, site),
        given.progress,
    )
    if consumers and len(far := sites.unreached[sites.unreached < len(buildings)]):
        text = N_(
            "no pipe that could bear a hydrant comes within {reach:g} m, so no hydrant covers it. "
            "Draw a pipe nearer, or provide a fire reserve there."
        )
        given.progress.warn("no_hydrant_near", text, consumers.table.name, far, reach=reach_m)
    if len(sites.pipe):
        site = site.on(network.split(sites.pipe, sites.at_m)[0])
    cuts = np.arange(network.node_count, site.network.node_count)
    return site, site.network.marks(np.append(sites.node, cuts))


def marking_hydrants(water: WaterNetwork, placed: Bools, criteria: HydrantCriteria) -> WaterNetwork:
    """The design then treats them as the user's own, but writes only their `need_ls`."""
    if not placed.any():
        return water
    placed = np.pad(placed, (0, water.model.node_count - len(placed)))
    fire_ls = np.where(placed, criteria.fire_flow_ls, water.nodes[f.FIRE_LS])
    return replace(water, nodes=water.nodes | {f.FIRE_LS: fire_ls})


def _other_homes(given: Inputs, site: Site, hosts: Bools, reach_m: float) -> Floats:
    """Gives the nodes that draw a flow, and points along the streets where people live."""
    network = site.network
    homes = [network.xy[site.node(f.BASE_LS) > 0]]
    fronts = shapely.segmentize(network.lines[hosts], reach_m / _FRONTS_IN_REACH)
    xy, criteria = shapely.get_coordinates(fronts), given.criteria(DemandCriteria)
    catchments = read_catchments(given, network.lines)
    if catchments is not None:
        lived_in = shapely.STRtree(catchments.shapes[catchments.population > 0])
        homes.append(xy[np.unique(lived_in.query(shapely.points(xy), "intersects")[0])])
    elif standard.CONSUMERS not in given:
        is_spread = criteria.spread_population or criteria.spread_ls
        homes.append(xy if is_spread else network.xy[site.node_result(f.DEMAND_LS) > 0])
    return np.vstack(homes)


def _earlier_hydrants(given: Inputs, site: Site) -> Floats:
    own = site.network.xy[site.node_result(NEED_LS) > 0]
    nodes = given.earlier.get(standard.OUTPUT_NODES.name)
    if nodes is None:
        return own
    return np.vstack([own, shapely.get_coordinates(nodes.shapes[nodes[NEED_LS] > 0])])
