"""What the routes lack: an outlet for a tank on a spur, and a pump where no tank is high enough."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, NODE, Bools, Floats, Ints, NodeKind
from ...terrain.names import unused_ids
from ...terrain.network import Network
from ...terrain.site import Site
from ..fields import TOWARD
from ..planning.own_rows import with_own_rows
from ..reduction import Forest
from .crests import DEEPEST_M
from .laying import with_node_values
from .pipe_sizes import PUMPED_GRADIENT
from .pricing import PricedVillage, VillagePricer
from .reaches import Branches, RouteLeg
from .standposts import Standposts

_LONGEST_SPUR_M, _REJOINS_M = 100.0, 10.0
_CREST_M = 0.8  # A pipe at its cover passes under ground that is this far above the water.
_SUCTION_M, _SERVES_M = 20.0, 10.0
_PUMP_SPARE_M = 5.0


def with_outlets(site: Site, branches: Branches) -> Site:
    """A tank on a short spur is put in line, if it is high enough for all that lies beyond."""
    model, nodes, parent = branches.water.model, branches.water.nodes, branches.parent
    is_fed = np.isin(np.arange(model.node_count), branches.fed)
    outlets: list[tuple[int, int, float]] = []
    for tank in branches.fed[branches.is_tank[branches.fed]].tolist():
        fork, spur_m, way = tank, 0.0, {tank}
        while parent[fork] >= 0 and (is_fed & (parent == fork)).sum() <= (fork != tank):
            way.add(fork)
            fork, spur_m = parent[fork], spur_m + model.length_m[branches.link[fork]]
        if fork != tank and spur_m <= _LONGEST_SPUR_M and not model.fixed[fork]:
            outlets += [
                (tank, node, at_m)
                for node in np.flatnonzero(is_fed & (parent == fork)).tolist()
                if node not in way
                and branches.is_free[branches.link[node]]
                and (at_m := _joint_m(branches, node, nodes[f.FLOOR_M][tank])) <= _LONGEST_SPUR_M
                and all(node != taken for _, taken, _ in outlets)
            ]
    if not outlets:
        return site
    tanks, beyond, joints_m = map(np.array, zip(*outlets))
    network, bypass = _cut_near_top(site, branches, beyond, joints_m)
    joints = site.network.node_count + np.arange(len(tanks))
    more = Network.straight(network.xy, tanks, joints, network.ground_m)
    network = network.take(np.setdiff1d(np.arange(network.pipe_count), bypass))
    network = network.plus(replace(more, pipe_row=np.full(len(tanks), -1)))
    text = N_("it stands on a spur, so an outlet is laid from it and the line passes through it.")
    site.progress.note("tank_put_in_line", text, NODE, np.unique(tanks))
    ids = unused_ids([f"F-{name}" for name in site.node_ids[tanks]], list(site.row_ids))
    return with_own_rows(site.on(network), {}, np.array(ids, dtype=object))


def _joint_m(branches: Branches, node: int, floor_m: float) -> float:
    """Gives how far down the pipe to a node the route is under this floor for good."""
    link, network = branches.link[node], branches.water.site.network
    if branches.asked_at_m[node] > floor_m + _CREST_M:
        return np.inf
    at_m, ground_m = network.ground[link]
    from_top_m = at_m if network.end[link] == node else at_m[-1] - at_m
    return float(from_top_m[ground_m > floor_m].max(initial=0.0) + _REJOINS_M)


def with_pumps(site: Site, branches: Branches, posts: Standposts) -> Site:
    """A branch that climbs above its supply gets a small pump, low enough to be easily fed."""
    water, parent = branches.water, branches.parent
    model, ground = water.model, water.site.network.ground
    crest_m, forest = ground.greatest(ground.values), Forest(parent)
    flow = forest.sum_below(np.pad(posts.open_flow, (0, model.node_count - len(posts.taps))))
    has_works = forest.sum_below(model.fixed.astype(int)) > 0
    level_m, pumped = np.where(branches.is_tank, water.nodes[f.FLOOR_M], model.level_m), []
    for node in branches.fed.tolist():
        link, above_m = branches.link[node], level_m[parent[node]]
        climbs = branches.is_free[link] and (
            crest_m[link] > above_m + (_CREST_M if branches.posts[node] else DEEPEST_M)
        )
        if climbs and flow[node] > 0 and not has_works[node]:
            pumped.append(_foot_of_climb(branches, node, above_m, flow, has_works))
        elif not model.fixed[node] and model.is_pipe[link]:
            level_m[node] = above_m
    if not pumped:
        return site
    is_pumped = np.isin(np.arange(model.node_count), pumped)
    pumped = np.flatnonzero(is_pumped & (forest.sum_above(1.0 * is_pumped) == 1)).tolist()
    network, _ = _cut_near_top(site, branches, np.array(pumped), 1.0)
    kind, curve = np.full((2, network.node_count), None, dtype=object)
    # The duty is known only once the tanks are sited.
    kind[-len(pumped) :], curve[-len(pumped) :] = [NodeKind.PUMP] * len(pumped), "1 10"
    site = with_node_values(site.on(network), {f.NODE_KIND: kind, f.CURVE: curve})
    text = N_("the route climbs above its supply here, so a small pump is placed and priced.")
    site.progress.warn("village_pump", text, NODE, np.arange(network.node_count)[-len(pumped) :])
    return site


def _foot_of_climb(
    branches: Branches, node: int, level_m: float, flow: Floats, has_works: Bools
) -> int:
    """Goes back down until there is head to spare, but past no tap that gravity serves well."""
    ground_m, parent = branches.water.model.ground_m, branches.parent
    while True:
        above = int(parent[node])
        feeds_others = flow[above] > flow[node] * (1 + 1e-9)
        if level_m - ground_m[above] >= (_SERVES_M if feeds_others else _SUCTION_M):
            return node
        if has_works[above] or not branches.is_free[branches.link[above]]:
            return node
        if ground_m[parent[above]] > ground_m[above]:
            return node
        node = above


def with_pump_duties(site: Site, pricer: VillagePricer, chosen: PricedVillage) -> Site:
    """Each of our pumps lifts its likely flow from the head that reaches it to all beyond."""
    model, choice = pricer.water.model, chosen.choice

    def asked_m(reach: RouteLeg) -> float:
        if reach.bit & (choice.stores | choice.breaks):
            foot_m = [pricer.levels(reach, choice).top_m]
        else:
            foot_m = [asked_m(each) for each in reach.below]
            if pricer.branches.posts[reach.node]:
                foot_m.append(model.ground_m[reach.node] + pricer.service.min_pressure_m)
        crest_m = (reach.ground_m + PUMPED_GRADIENT * reach.at_m).max()
        return float(max([crest_m, *(each + PUMPED_GRADIENT * reach.length_m for each in foot_m)]))

    curve, left = np.full(site.network.node_count, None, dtype=object), [*pricer.branches.roots]
    for reach in left:
        left += reach.below
        if reach.has_our_pump:
            start, end = model.start[link := reach.links[0]], model.end[link]
            lift_m = asked_m(reach) - np.fmax(chosen.head_m[start], model.ground_m[start])
            duty = 1000 * chosen.likely[link], max(lift_m, 0) + _PUMP_SPARE_M
            curve[min(start, end)] = "{:.3f} {:.1f}".format(*duty)
    return with_node_values(site, {f.CURVE: curve}) if any(curve) else site


def with_pump_sides(site: Site, branches: Branches, laid: Ints, nodes: Ints) -> Site:
    """Names the pipe that each of our pumps feeds, which a lower tank beyond would hide.

    The site has only the `laid` pipes and these `nodes`.
    """
    model, toward = branches.water.model, np.full(len(nodes), None, dtype=object)
    for link in branches.our_pumps:
        ends = model.start[link], model.end[link]
        onward = branches.link[branches.parent == ends[1]][0]
        toward[np.searchsorted(nodes, min(ends))] = site.pipe_ids[np.searchsorted(laid, onward)]
    return with_node_values(site, {TOWARD: toward}) if any(toward) else site


def _cut_near_top(
    site: Site, branches: Branches, nodes: Ints, from_top_m: Floats | float
) -> tuple[Network, Ints]:
    """Cuts the pipe that feeds each node, and also gives the upper pieces."""
    links, network = branches.link[nodes], site.network
    forward = branches.water.model.end[links] == nodes
    near_m = np.minimum(from_top_m, 0.9 * network.length_m[links])
    cut, whole = network.split(links, np.where(forward, near_m, network.length_m[links] - near_m))
    return cut, np.searchsorted(whole, links) + ~forward
