"""A scheme as it grows: which zone each node is in, and the mains that carry water to each."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from ...core.api import Bools, Floats, Ints
from ..sizing.valves import padded
from .costs import USUAL_GRADIENT, SchemeCosts
from .heads import Head
from .town import Settlement
from .ways import Paths

ACROSS_VALVE_M = 3.0  # A reducing valve needs this much head to work.
_OFF_STREETS = 1.2  # A metre of main across country weighs this much, for its right of way.
_OFF_COURSE, _ON_COURSE_M = 5.0, 4.5  # A main that leaves a course to hold weighs so much more.
# Each node has these. A node on a main starts with those of the node before it.
_INHERITED = ("zone", "system", "top_m", "head_m", "reach_m", "valves", "run_m", "lift_m")


class Through(Enum):
    PIPE = "pipe"
    VALVE = "valve"
    BOOSTER = "booster"


class Feed(NamedTuple):
    """Water passes the `nodes` in turn, along the ways of the `path`.

    The nodes between the first and the last are the main's own, so that others can tap it.
    """

    nodes: Sequence[int]
    path: Sequence[int]
    through: Through

    @property
    def source(self) -> int:
        return self.nodes[0]

    @property
    def target(self) -> int:
        return self.nodes[-1]


class Supplied:
    """New tanks are nodes after the town's, and their feeders are ways. The mains' nodes follow.

    A zone is numbered by the node of its first inlet, and a system by its head. A node that is not
    yet fed has -1 for both.
    """

    def __init__(
        self, town: Settlement, costs: SchemeCosts, heads: Sequence[Head], parts: Ints
    ) -> None:
        self.town, self.costs, self.heads, self.parts = town, costs, heads, parts
        self.feeds, self.head_nodes, ways = list[Feed](), list[int](), town.ways
        for head in heads:
            self.head_nodes.append(ways.node_count if head.is_new else head.node)
            ways = ways.with_node(head.xy, head.ground_m) if head.is_new else ways
            tank = np.full(len(head.entries), self.head_nodes[-1])
            ways = ways.with_lines(tank, head.entries, np.full(len(tank), -np.inf))
        self.ways, count = ways, ways.node_count
        more, demand = count - town.ways.node_count, town.demand
        self.people, self.flow, self.day_flow = (
            padded(each.clip(0), more, 0)
            for each in (demand.population, demand.peak, demand.peak_day)
        )
        self.wanted, self.streets = (
            padded(each, len(ways) - len(each)) for each in (town.wanted, town.laid)
        )
        self.held = padded(town.held, more) | ways.touched(self.wanted)
        part = padded(parts, more, -1)
        inside = self.streets & (part[ways.start] == part[ways.end])
        self.laid = ways.trimmed(inside, self.wanted, self.held)
        self.part = np.where(self.held | ways.touched(self.laid), part, -1)

        self.place = np.arange(count)  # A main's node stands beside this node of the ways.
        self.zone, self.system, self.parent, self.way_in = np.full((4, count), -1)
        # These are the level at rest, the likely head at the peak, and the greatest need it meets.
        self.top_m, self.head_m, self.reach_m = np.full((3, count), np.nan)
        self.valves, self.run_m, self.lift_m, self.step_m = np.zeros((4, count))
        self.unserved = 0  # No water reaches so many zones.
        self.exposed = np.zeros(
            len(heads) + 1
        )  # In each system, one break cuts off so many people.
        for number, (head, node) in enumerate(zip(heads, self.head_nodes)):
            self.system[node], self.valves[node] = number, head.upstream >= 0
            self.fill(node, node, head.top_m, head.low_m, head.reach_m(costs))

    @property
    def high_people(self) -> float:
        """Gives the people who need a valve on their connection."""
        homes = self.town.homes
        return float(homes.people[self.top_m[homes.node] - homes.low_m > self.costs.pmax_m].sum())

    def day_flow_of(self, head: int) -> float:
        return float(self.day_flow[self.system == head].sum())

    def open_streets(self) -> Bools:
        """Tells which ways are laid inside a zone. A feed along just one takes its place."""
        zone, ways = self.zone, self.ways
        is_inside = (zone[ways.start] == zone[ways.end]) & (zone[ways.start] >= 0)
        is_inside[[each.path[0] for each in self.feeds if self.is_on_street(each)]] = False
        return self.streets & is_inside

    def is_on_street(self, feed: Feed) -> bool:
        """Tells whether a feed is just the street's own pipe, and no main beside it."""
        first = next((each for each in self.feeds if each.path == feed.path), feed)
        is_street = len(feed.path) == 1 and feed.path[0] < self.town.site.network.pipe_count
        if not is_street or first is not feed or max(feed.nodes) >= self.ways.node_count:
            return False
        return not (self.laid[feed.path[0]])

    def main_weights(self, flow: float, head_m: float) -> Floats:
        """Prices each way for a main that has this head."""
        ways = self.ways
        weight = np.where(ways.crest_m < head_m, ways.length_m * self.costs.main(flow), np.inf)
        weight[self.town.site.network.pipe_count :] *= _OFF_STREETS
        return weight if self.town.held_mains is None else weight * self._course_weights

    @cached_property
    def _course_weights(self) -> Floats:
        """A street between two zones may be a feed with no main, so it is never off course."""
        ways, streets = self.ways, self.town.site.network
        middles = (ways.xy[ways.start] + ways.xy[ways.end]) / 2
        middles[: streets.pipe_count] = streets.midpoints
        places = shapely.points(np.stack([ways.xy[ways.start], middles, ways.xy[ways.end]]))
        mains = shapely.geometrycollections(self.town.held_mains)
        is_on = (shapely.distance(places, mains) < _ON_COURSE_M).all(axis=0)
        return np.where(is_on | (self.streets & ~self.laid), 1.0, _OFF_COURSE)

    def search(self, weight: Floats, start: Floats) -> tuple[Paths, Ints]:
        """`start` is the cost of drawing on each node. Also gives the best source at each place."""
        ways, order = self.ways, np.argsort(-start, kind="stable")
        source = np.empty(ways.node_count, dtype=int)
        source[self.place[order]] = order
        for tank in (n for n in self.head_nodes if np.isinf(start[n])):
            weight = np.where((ways.start == tank) | (ways.end == tank), np.inf, weight)
        return ways.search(weight, start[source]), source

    def add(self, source: int, path: Sequence[int], through: Through, target: int) -> None:
        """Lays a main. Its nodes belong to the source's zone."""
        ways, places = self.ways, [int(self.place[source])]
        for way in path:
            places.append(int(ways.start[way] + ways.end[way] - places[-1]))
        inner = places[1:-1]
        nodes = [source, *range(len(self.place), len(self.place) + len(inner)), target]
        self.feeds.append(Feed(nodes, list(path), through))
        self.place, length_m = np.append(self.place, inner).astype(int), ways.length_m[list(path)]
        for name in _INHERITED:
            values = getattr(self, name)
            setattr(self, name, padded(values, len(inner), values[source]))
        for name in ("people", "flow", "day_flow", "step_m", "parent", "way_in"):
            setattr(self, name, padded(getattr(self, name), len(inner), 0))
        own, run_m = nodes[1:-1], np.cumsum(length_m)[:-1]
        self.parent[own], self.step_m[own] = nodes[:-2], length_m[:-1]
        self.way_in[own], self.run_m[own] = path[:-1], self.run_m[source] + run_m
        self.head_m[own] -= np.minimum(USUAL_GRADIENT * run_m, self.costs.friction_m)
        if self.zone[target] < 0:
            self.parent[target], self.step_m[target] = nodes[-2], length_m[-1:].sum()
            self.way_in[target] = path[-1] if path else -1
            self.run_m[target] = self.run_m[source] + length_m.sum()
            for carried in (self.system, self.valves, self.lift_m):
                carried[target] = carried[source]

    def boost_last_main(self) -> None:
        """Puts the last main in the zone that it feeds, since its booster stands at its start."""
        _, *own, target = self.feeds[-1].nodes
        for name in ("zone", "top_m", "head_m", "reach_m", "lift_m"):
            getattr(self, name)[own] = getattr(self, name)[target]

    def fill(self, inlet: int, zone: int, top_m: float, low_m: float, reach_m: float) -> None:
        """Spreads the inlet's supply over the streets that join it."""
        ways, start = self.ways, np.full(self.ways.node_count, np.inf)
        start[inlet] = 0
        paths = ways.search(np.where(self.laid, ways.length_m, np.inf), start)
        nodes, fed = np.flatnonzero(np.isfinite(paths.cost)), np.flatnonzero(paths.parent >= 0)
        self.parent[fed], self.step_m[fed] = paths.parent[fed], ways.length_m[paths.way[fed]]
        self.way_in[fed], self.zone[nodes], self.top_m[nodes] = paths.way[fed], zone, top_m
        loss_m = np.minimum(USUAL_GRADIENT * paths.cost[nodes], self.costs.friction_m)
        self.head_m[nodes], self.reach_m[nodes] = low_m - loss_m, reach_m - loss_m / 2
        self.run_m[nodes] = self.run_m[inlet] + paths.cost[nodes]
        for carried in (self.system, self.valves, self.lift_m):
            carried[nodes] = carried[inlet]
