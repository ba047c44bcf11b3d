"""Where the standposts are, whom they serve, and how many of their taps are open at once."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ...core import fields as f
from ...core.api import N_, Bools, Floats, InputError, Inputs, Ints, NodeKind, first_known
from ...core.kinds import PLAIN_NODES
from ...core.standard import NODES
from ...terrain.loads import read_consumers
from ...terrain.network import Network
from ...terrain.site import Site
from ..built import read_water_works
from ..loads import read_demand
from ..nodal_demand import NodalDemand, daily_use
from . import fields as v
from .criteria import VillageCriteria

SELDOM_PASSED = 1.645  # A normal variable passes its mean by so many deviations one time in 20.


class TapLoad(NamedTuple):
    """What a pipe feeds, in m³/s. Loads add up, but for the largest standpost."""

    steady: float = 0.0  # Tanks beyond are filled at this.
    day: float = 0.0  # This is the mean of the taps that no tank shields.
    busy: float = 0.0  # This is their mean in the busiest hour.
    variance: float = 0.0
    all_open: float = 0.0
    largest: float = 0.0

    def plus(self, other: TapLoad) -> TapLoad:
        sums = (a + b for a, b in zip(self, other))
        return TapLoad(*sums)._replace(largest=max(self.largest, other.largest))

    @property
    def likely(self) -> float:
        """Gives the flow that is passed for a twentieth of the busiest hour.

        Each tap is open or shut by itself, so the share that is open falls as they grow in number.
        """
        chance = self.busy + SELDOM_PASSED * self.variance**0.5
        return self.steady + max(min(max(chance, self.largest), self.all_open), self.busy)


@dataclass(frozen=True)
class Standposts:
    """Each array follows the nodes, and is 0 where there is no standpost."""

    taps: Floats
    open_flow: Floats
    walk_m: Floats
    demand: NodalDemand  # It has the peak day's mean, which the hourly profile raises.
    is_placed: Bools

    @property
    def here(self) -> Bools:
        return self.taps > 0

    def load(self, node: int) -> TapLoad:
        if node >= len(self.taps) or not self.taps[node]:
            return TapLoad()
        day, flow = float(self.demand.domestic[node]), float(self.open_flow[node])
        busy = day * self.demand.domestic_factor
        variance = max(busy * (flow - busy), 0) / float(self.taps[node])
        return TapLoad(0.0, day, busy, variance, flow, flow)


def read_standposts(given: Inputs, site: Site, peak_factor: float) -> Standposts:
    """A standpost whose people are not known is taken to run throughout the busiest hour."""
    rules, network, kind = given.criteria(VillageCriteria), site.network, site.node(f.NODE_KIND)
    is_named = (kind == NodeKind.STANDPOST) & (network.degree > 0)
    is_plain = np.array([each in PLAIN_NODES for each in kind]) & np.isnan(site.node(f.LEVEL_M))
    free = is_named | (is_plain & (network.degree > 0) & np.isfinite(network.ground_m))
    found, _ = read_demand(given, read_water_works(site), free)
    own_people = np.nan_to_num(site.node(f.POPULATION))
    here = is_named | (free & ((found.base > 0) | (own_people > 0)))
    if len(astray := np.flatnonzero((network.degree == 0) & (found.base > 0))):
        text = N_("this standpost is on no pipe. Draw a pipe to it, or move it onto one.")
        raise InputError("tap_off_pipes", text, "node", astray)
    if (found.base[~free] > 0).any():
        text = N_("a tank, a spring or a valve cannot be a standpost. Draw the tap beside it.")
        raise InputError("tap_on_works", text, "node", np.flatnonzero(~free & (found.base > 0)))
    homes = np.flatnonzero(found.population > 0)
    aside_m, graph = _aside_m(given, network, free), _footpaths(network)
    is_placed = np.zeros(len(here), dtype=bool)
    if not here.any():
        reach_m = (rules.most_walk_m - aside_m[homes]).clip(0)
        here = is_placed = _covering(graph, homes, found.population[homes], reach_m, free)
    if not here.any():
        text = N_("nobody draws water. Give standposts, or buildings with a population.")
        raise InputError("no_demand", text, NODES.name)

    along_m, _, nearest = dijkstra(graph, False, np.flatnonzero(here), True, min_only=True)
    for home in homes[nearest[homes] < 0]:  # No line leads there, so they walk across country.
        gaps_m = np.where(here, np.hypot(*(network.xy - network.xy[home]).T), np.inf)
        nearest[home], along_m[home] = gaps_m.argmin(), gaps_m.min()
    walk_m = np.full(len(here), np.nan)
    np.fmax.at(walk_m, nearest[homes], (along_m + aside_m)[homes])
    people, use = (
        np.bincount(nearest[homes], values[homes], len(here))
        for values in (found.population, found.domestic)
    )
    allowance_lpd, tap = found.criteria.allowance_lpd, rules.tap_ls / 1000
    # People who are typed on a standpost stand for those of the map around it.
    people = np.where(own_people > 0, own_people, people) * here
    use = np.where(own_people > 0, daily_use(own_people, allowance_lpd), use) * here
    day, stated = use * found.day_factor, np.where(found.base > 0, found.base, np.nan)
    needed = first_known(np.round(stated / tap), np.ceil(day * peak_factor / tap - 1e-9))
    taps = first_known(np.round(site.node(v.TAPS)), needed).clip(1) * here
    open_flow = first_known(stated, taps * tap) * here
    day = np.where(day > 0, day, open_flow / peak_factor)
    criteria = replace(found.criteria, peak_factor=None)
    demand = NodalDemand(criteria, people, day, np.zeros(len(day)), peak_factor)
    return Standposts(taps, open_flow, walk_m, demand, is_placed)


def _footpaths(network: Network) -> csr_matrix:
    order = np.argsort(network.length_m)
    first = order[np.unique(network.node_pairs[order], return_index=True)[1]]
    ends = network.start[first], network.end[first]
    return csr_matrix((network.length_m[first] + 1e-6, ends), (network.node_count,) * 2)


def _aside_m(given: Inputs, network: Network, free: Bools) -> Floats:
    """Gives for each node the walk from the furthest building that joins the lines there."""
    aside_m, buildings = np.zeros(network.node_count), read_consumers(given, network.lines)
    if buildings is not None:
        nodes = np.flatnonzero(free)
        node = nodes[buildings.nearest(shapely.points(network.xy[nodes]))]
        gaps_m = np.hypot(*(buildings.xy - network.xy[node]).T)
        np.maximum.at(aside_m, node, gaps_m * (buildings.population > 0))
    return aside_m


def _covering(
    graph: csr_matrix, homes: Ints, people: Floats, reach_m: Floats, free: Bools
) -> Bools:
    """Takes in turn the site that serves most of those left, and then drops any that is spare."""
    chosen, left = np.zeros(len(free), dtype=bool), people.copy()
    if not len(homes):
        return chosen
    along_m = dijkstra(graph, False, homes, limit=reach_m.max())
    covers = (along_m <= reach_m[:, None]) & free
    # Of two sites that serve as many, the one with the shorter walks is taken.
    merit = covers * (1 - 1e-6 * np.where(covers, along_m, 0) / (reach_m.max() + 1))
    while (served := left @ merit).max() > 0:
        chosen[site := served.argmax()] = True
        left[covers[:, site]] = 0
    for site in np.flatnonzero(chosen):
        chosen[site] = (covers[covers[:, site]][:, chosen].sum(axis=1) < 2).any()
    return chosen
