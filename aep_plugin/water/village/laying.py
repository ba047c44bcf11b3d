"""Puts a village's standposts and tanks on its site, so that they are read like the user's."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ...core import fields as f
from ...core.api import N_, NODE, Field, Floats, Inputs, Ints, NodeKind, first_known, is_known
from ...terrain.site import Site
from ..built import read_water_works
from ..devices import with_point_devices
from ..network import WaterNetwork, at_peak_hour, read_water
from ..nodal_demand import NodalDemand
from ..planning.own_rows import with_rows
from .pricing import TANK_MARGIN, PricedVillage, VillagePricer


def with_node_values(site: Site, values: Mapping[Field, Any]) -> Site:
    """Each array follows the nodes, and changes nothing where it is blank."""
    network, count = site.network, len(site.nodes)
    changed = np.any([is_known(each) for each in values.values()], axis=0)
    new = np.flatnonzero(changed & (network.node_row < 0))
    node_row = network.node_row.copy()
    node_row[new] = count + np.arange(len(new))
    table = with_rows(site.nodes, shapely.points(network.xy[new]), {}) if len(new) else site.nodes
    for field, column in values.items():
        merged, known = table[field].copy(), is_known(column)
        merged[node_row[known]] = column[known]
        table |= {field: merged}
    return replace(
        site,
        network=replace(network, node_row=node_row),
        nodes=table,
        host_row=np.append(site.host_row, node_row[new]),
        first_ids=site.node_ids,
    )


def with_levels(site: Site, depth_m: float) -> Site:
    """A spring with no level rises at the ground, and a tank with none stands on it."""
    kind, ground_m = site.node(f.NODE_KIND), site.network.ground_m.round(2)
    level_m, floor_m, top_m = (site.node(at) for at in (f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M))
    is_tank = kind == NodeKind.TANK
    floor_m = np.where(
        is_tank, first_known(floor_m, np.fmin(top_m - depth_m, level_m), ground_m), np.nan
    )
    is_spring = (kind == NodeKind.RESERVOIR) | (kind == NodeKind.SOURCE)
    if len(bare := np.flatnonzero(is_spring & np.isnan(level_m))):
        text = N_("there is no water level, so the ground's is taken. Fill level_m.")
        site.progress.warn("level_from_ground", text, NODE, bare)
    values = {
        f.FLOOR_M: floor_m,
        f.OVERFLOW_M: first_known(top_m, np.fmax(floor_m + depth_m, level_m + 0 * floor_m)),
        f.LEVEL_M: np.where(is_spring, first_known(level_m, ground_m), np.nan),
    }
    return with_node_values(site, values)


def village_network(given: Inputs, site: Site, demand: NodalDemand) -> WaterNetwork:
    """A pump or a valve that is drawn as a point adds a node, which draws nothing."""
    more = with_point_devices(read_water_works(site))[0].network.node_count - len(demand.base)
    loads: dict[str, Any] = {
        name: np.pad(getattr(demand, name), (0, more))
        for name in ("population", "domestic", "base")
    }
    return at_peak_hour(read_water(given, site=site, loads=(replace(demand, **loads), None)))


def with_works(site: Site, pricer: VillagePricer, chosen: PricedVillage) -> Site:
    """A tank has no level of its own: it is at its floor at the peak, and then follows its day."""
    count, costs, progress = site.network.node_count, pricer.costs, site.progress
    kind = np.full(count, None, dtype=object)
    kind[pricer.posts.here] = [NodeKind.STANDPOST] * pricer.posts.here.sum()
    floor_m, top_m, volume_m3 = np.full((3, count), np.nan)
    stated_m3, is_kept = site.node(f.VOLUME_M3), site.node(f.KEEP)
    for reach in (*pricer.branches.roots, *pricer.branches.sites):
        node = reach.node
        if reach.bit & chosen.choice.stores or (not reach.links and pricer.branches.is_tank[node]):
            load, levels = chosen.loads[node], pricer.levels(reach, chosen.choice)
            kind[node], floor_m[node], top_m[node] = NodeKind.TANK, levels.floor_m, levels.top_m
            is_short = (
                stated_m3[node] < costs.needed_m3(TANK_MARGIN * load.day) and not is_kept[node]
            )
            is_open = is_short or not stated_m3[node] > 0
            volume_m3[node] = (
                costs.volume_m3(TANK_MARGIN * load.day) if is_open else stated_m3[node]
            )
            if is_short:
                text = N_(
                    "its {given:g} m³ cannot meet the peak, so it is built with {volume:g} m³. "
                    "Tick keep if it exists."
                )
                words = {"given": stated_m3[node], "volume": volume_m3[node]}
                progress.warn("tank_enlarged", text, NODE, node, **words)
    values = {f.FLOOR_M: floor_m, f.OVERFLOW_M: top_m, f.VOLUME_M3: volume_m3}
    site = with_node_values(site, {f.NODE_KIND: kind, **values})
    level_m = np.where(site.nodes[f.NODE_KIND] == NodeKind.TANK, np.nan, site.nodes[f.LEVEL_M])
    return replace(site, nodes=site.nodes | {f.LEVEL_M: level_m})


def laid_only(site: Site, laid: Ints) -> tuple[Site, Ints]:
    """Keeps these pipes, and also gives the nodes that stay."""
    network = site.network.take(laid)
    nodes = np.flatnonzero(network.degree > 0)
    number = np.cumsum(network.degree > 0) - 1
    return site.on(network.with_nodes(nodes, number), nodes), nodes


def spread(values: Floats, count: int) -> Floats:
    """Leaves blank the links or the nodes that were added since."""
    return np.pad(values, (0, count - len(values)), constant_values=np.nan)
