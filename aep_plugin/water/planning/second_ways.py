"""Adds the mains and inlets that keep one broken pipe from cutting off too many people."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.api import Bools, Floats, Ints, Progress
from ..reduction import Forest
from ..sizing.valves import padded
from .supplied import ACROSS_VALVE_M, Feed, Supplied, Through
from .ways import hanging

_SHORT_LINK_M = 100.0  # Every main counts as this much longer, so that fewer are laid.
_SAME_STREET = 3.0  # A second way beside a pipe that it is to relieve weighs this much more.


class _Bridges(NamedTuple):
    """A zone as a tree from its inlets. Each array has a value for the pipe above each node."""

    parent: Ints
    way: Ints  # It is -1 for a valve or a booster.
    people: Floats  # Its break cuts these off. It is 0 on a loop.


def add_second_ways(scheme: Supplied, progress: Progress) -> Supplied:
    """The last zones come first, since their inlets decide what hangs on the zones before them."""
    limit, load = scheme.costs.rules.outage_people, scheme.people.copy()
    firsts = [*scheme.head_nodes, *(feed.target for feed in scheme.feeds)]
    for zone in [node for node in firsts[::-1] if scheme.zone[node] == node] if limit else ():
        hopeless: list[int] = []
        while True:
            progress.step()
            load = padded(load, len(scheme.zone) - len(load), 0)
            bridges = _bridges(scheme, zone, load)
            weak = bridges.people > limit
            weak[hopeless] = False
            if not weak.any():
                break
            node = int(np.argmax(np.where(weak, bridges.people, 0)))
            if not _add_second_way(scheme, zone, bridges, weak, node):
                hopeless.append(node)
                np.maximum.at(scheme.exposed, scheme.system[zone], bridges.people[node])
        # Where there are several inlets, a break that takes them all still counts in full.
        inlets = [e.nodes[-2 if e.through is Through.VALVE else 0] for e in _inlets(scheme, zone)]
        inlets += [h.upstream for h in scheme.heads if h.node == zone and h.upstream >= 0]
        np.add.at(load, inlets, load[scheme.zone == zone].sum() / max(len(inlets), 1))
    return scheme


def _inlets(scheme: Supplied, zone: int) -> list[Feed]:
    return [e for e in scheme.feeds if scheme.zone[e.target] == zone != scheme.zone[e.source]]


def _bridges(scheme: Supplied, zone: int, load: Floats) -> _Bridges:
    ways, inside, root = scheme.ways, scheme.zone == zone, len(scheme.zone)
    streets = np.flatnonzero(scheme.open_streets() & inside[ways.start])
    links = [np.column_stack([ways.start[streets], ways.end[streets], streets])]
    for feed in scheme.feeds:
        pipes = np.column_stack([feed.nodes[:-1], feed.nodes[1:], list(feed.path) or [-1]])
        links.append(pipes[inside[pipes[:, 1]]])
    start, end, way = np.vstack(links).T
    start = np.where(inside[start], start, root)
    top = np.array([zone if zone in scheme.head_nodes else root])
    parent, link, is_bridge = hanging(root + 1, start, end, top)
    people = Forest(parent).sum_below(np.append(load * inside, 0)) * is_bridge
    return _Bridges(parent, np.append(way, -1)[link], people)


def _add_second_way(scheme: Supplied, zone: int, bridges: _Bridges, weak: Bools, node: int) -> bool:
    """Lays the main that puts most weak pipe on a loop for its cost, by other streets."""
    ways, costs, forest = scheme.ways, scheme.costs, Forest(bridges.parent)
    beyond = forest.sum_above(1.0 * (np.arange(len(weak)) == node))[:-1] > 0
    inside, level_m, inlets = scheme.zone == zone, scheme.top_m[zone], _inlets(scheme, zone)
    flow = scheme.flow.sum() * bridges.people[node] / scheme.people.sum()
    start = np.full(len(inside), np.inf)
    if inlets and inlets[0].through is Through.VALVE:
        is_higher = scheme.head_m >= level_m + ACROSS_VALVE_M
        is_higher &= (scheme.system == scheme.system[zone]) & (scheme.valves < scheme.valves[zone])
        start[is_higher] = costs.zone
    elif inlets:
        start[scheme.zone == scheme.zone[inlets[0].source]] = costs.prices.booster_price
    start += 0.3 * costs.widening(flow) * scheme.run_m
    start[inside & ~beyond] = 0
    weight, on_way = scheme.main_weights(flow, level_m - costs.friction_m / 2), bridges.way >= 0
    weight[bridges.way[weak & on_way]] *= _SAME_STREET
    weight[bridges.way[[node]][on_way[[node]]]] = np.inf
    paths, sources = scheme.search(weight, start)

    gain_m = forest.sum_above(weak * on_way * ways.length_m[bridges.way])[:-1] + _SHORT_LINK_M
    worth = gain_m / (paths.cost[scheme.place] + _SHORT_LINK_M * costs.main(flow)) * beyond
    # Two valves cannot hold one node, and a main needs a length.
    worth[[each.target for each in inlets]] = 0
    worth[paths.parent[scheme.place] < 0] = 0
    if not worth.max() > 0:
        return False
    target = int(worth.argmax())
    place, path = paths.to(scheme.place[target])
    source = int(sources[place])
    scheme.add(source, path, Through.PIPE if inside[source] else inlets[0].through, target)
    if scheme.feeds[-1].through is Through.BOOSTER:
        scheme.boost_last_main()
    return True
