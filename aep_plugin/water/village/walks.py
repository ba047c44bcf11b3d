"""How far each home walks to a standpost, and the fewest sites that keep every walk short."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ...core.api import Bools, Floats, Inputs, Ints
from ...terrain.loads import read_consumers
from ...terrain.network import Network
from ..fittings.hydrant_sites import nearest_places
from ..nodal_demand import NodalDemand

_CENTRINGS = 5


@dataclass(frozen=True)
class Walkers:
    """A home walks straight to an end of its nearest pipe, and then along the lines.

    Each is a building, or else the people whom a catchment gives to one node.
    """

    network: Network
    xy: Floats
    ends: Ints  # Each home has two.
    people: Floats
    use: Floats

    @classmethod
    def of(cls, given: Inputs, network: Network, demand: NodalDemand, free: Bools) -> Walkers:
        """The buildings around a node share the people that `demand` has there."""
        buildings, count = read_consumers(given, network.lines), network.node_count
        xy: Floats = np.empty((0, 2))
        weight: Floats = np.empty(0)
        node, ends = np.empty(0, dtype=int), np.empty((0, 2), dtype=int)
        if buildings is not None and (lived := buildings.population > 0).any():
            sites = np.flatnonzero(free)
            node = sites[buildings.nearest(shapely.points(network.xy[sites]))][lived]
            xy, weight = buildings.xy[lived], buildings.population[lived]
            pipe = nearest_places(network, np.flatnonzero(network.length_m > 0), xy)[0]
            ends = np.column_stack([network.start[pipe], network.end[pipe]])
        bare = np.setdiff1d(np.flatnonzero(demand.population > 0), node)
        node, weight = np.append(node, bare), np.append(weight, np.ones(len(bare)))
        share = weight / np.bincount(node, weight, count)[node]
        return cls(
            network,
            np.vstack([xy, network.xy[bare]]),
            np.vstack([ends, np.column_stack([bare, bare])]),
            share * demand.population[node],
            share * demand.domestic[node],
        )

    def walks_m(self, sites: Ints) -> Floats:
        """Gives a row for each home and a column for each site."""
        network = self.network
        order = np.argsort(network.length_m)
        first = order[np.unique(network.node_pairs[order], return_index=True)[1]]
        links = network.start[first], network.end[first]
        paths = csr_matrix((network.length_m[first] + 1e-6, links), (network.node_count,) * 2)
        along_m = dijkstra(paths, False, sites).T.astype(np.float32)
        gaps_m = np.linalg.norm(network.xy[self.ends] - self.xy[:, None], axis=2).astype(np.float32)
        one, other = (along_m[self.ends[:, end]] + gaps_m[:, [end]] for end in (0, 1))
        return np.minimum(one, other)

    def nearest(self, posts: Ints) -> tuple[Ints, Floats]:
        """Gives each home's standpost and its walk, which is across country if no line leads."""
        walks_m = self.walks_m(posts).astype(float)
        astray = np.isinf(walks_m).all(axis=1)
        walks_m[astray] = np.linalg.norm(self.xy[astray, None] - self.network.xy[posts], axis=2)
        return posts[walks_m.argmin(axis=1)], walks_m.min(axis=1)

    def covered(self, free: Bools, standing: Bools, most_m: float) -> Bools:
        """Adds the fewest sites that leave no home too far. Each stands amid its own homes.

        A home that is too far from every site gets the nearest.
        """
        chosen, sites = standing.copy(), np.flatnonzero(free | standing)
        if not (len(self.people) and len(sites)):
            return chosen
        walks_m = self.walks_m(sites)
        covers = np.isfinite(walks_m) & (walks_m <= walks_m.min(axis=1).clip(most_m)[:, None])
        left = covers.any(axis=1) & ~covers[:, standing[sites]].any(axis=1)
        if left.any():
            useful = covers[left].any(axis=0)
            # The more sites there are, the sooner a nearly best answer is taken.
            found = milp(
                np.ones(useful.sum()),
                constraints=LinearConstraint(csr_matrix(covers[left][:, useful]), lb=1),
                integrality=1,
                bounds=Bounds(0, 1),
                options={"mip_rel_gap": min(useful.sum() / 20_000, 0.1)},
            )
            new, old = np.flatnonzero(useful)[found.x > 0.5], np.flatnonzero(standing[sites])
            chosen[sites[self._centred(new, old, np.where(covers, walks_m, np.inf))]] = True
        return chosen

    def needed(self, placed: Bools, standing: Bools, most_m: float) -> Bools:
        """Drops each placed standpost whose homes all have another within their walk."""
        kept, sites = placed | standing, np.flatnonzero(placed | standing)
        if len(self.people) and len(sites):
            walks_m = self.walks_m(sites)
            covers = np.isfinite(walks_m) & (walks_m <= walks_m.min(axis=1).clip(most_m)[:, None])
            for column in np.flatnonzero(placed[sites]):
                others = covers[covers[:, column]][:, kept[sites]].sum(axis=1) - 1
                kept[sites[column]] = not others.all()
        return kept & placed

    def _centred(self, new: Ints, old: Ints, walks_m: Floats) -> Ints:
        """Moves each new standpost to where its homes walk least. No walk too long is finite."""
        is_served = np.isfinite(walks_m).any(axis=1)
        walks_m, people = walks_m[is_served], self.people[is_served]
        for _ in range(_CENTRINGS):
            owner = walks_m[:, np.append(new, old)].argmin(axis=1)
            homes = [owner == number for number in np.unique(owner[owner < len(new)])]
            new = np.array(
                [(people[own, None] * walks_m[own]).sum(axis=0).argmin() for own in homes]
            )
        return new
