"""The branches that lead from the spring to the standposts, as reaches of one size each."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...core import fields as f
from ...core.api import N_, NODE, Bools, Floats, InputError, Ints, NodeKind
from ...core.kinds import PLAIN_NODES
from ..model import SolverKind
from ..network import WaterNetwork
from ..reduction import Forest
from ..sizing.starts import shortest_paths

_REACH_M = 400.0
_SITES_APART_M, _SITES_FALL_M = 600.0, 6.0
_HIGHEST_TOWER_M, _TOWER_SPARE_M = 12.0, 3.0


@dataclass
class RouteLeg:
    """The pipes that lead to a node, and what hangs there. A root has no pipes."""

    node: int
    links: list[int]
    at_m: Floats  # The ground is known at these distances from the top.
    ground_m: Floats
    below: list[RouteLeg] = field(default_factory=list)
    sites: int = 0  # This has the bit of each site at its foot or beyond.
    bit: int = 0  # It is 0 where no tank can stand.
    is_pumped: bool = False  # A pump or a valve of the user's sets its head, and not a tank.
    has_our_pump: bool = False  # It is chosen afterwards, so a tank may be sited beyond.
    floor_m: float = np.nan  # A tank here would have this floor.
    main: RouteLeg | None = None  # Of those below, this one carries the line on.

    @cached_property
    def length_m(self) -> float:
        return float(self.at_m.max(initial=0.0))


class Branches:
    """Each node is fed by its shortest way from the highest spring, or else the highest tank."""

    def __init__(
        self, water: WaterNetwork, posts: Bools, least_m: float, held: Bools, drawn_count: int
    ) -> None:
        """An earlier plan had tanks at the nodes `held`, so they are sites if they can be.

        The nodes from `drawn_count` on are ours, and so is any pump among them.
        """
        self._was_site = held
        model, network, nodes = water.model, water.site.network, water.nodes
        self.water, self.posts = water, np.pad(posts, (0, model.node_count - len(posts)))
        self.is_tank = (nodes[f.NODE_KIND] == NodeKind.TANK) & (network.degree > 0)
        self.parent, self.link, roots = self._ways()
        if len(dry := np.flatnonzero(self.posts & (self.parent < 0))):
            text = N_("no open line leads here from a spring or a tank. Draw its route.")
            raise InputError("standpost_unreached", text, NODE, dry)
        forest = Forest(self.parent)
        self._settled = water.pipes[f.KEEP] | (water.pipes[f.FIX_DN] > 0) | ~model.is_pipe
        self._ends = self.posts | model.fixed | (nodes[f.FIRE_LS] > 0) | (nodes[f.SUPPLY_LS] > 0)
        self.drowned = self._drowned_springs()
        needed = (self._ends & ~self.drowned) | network.marks(
            np.array([model.start, model.end])[:, self._settled]
        )
        self.fed = np.flatnonzero((forest.sum_below(needed) > 0) & (self.parent >= 0))
        self.fed = self.fed[np.argsort(forest.sum_above(np.ones(len(needed)))[self.fed])]
        self.laid = self._settled.copy()
        self.laid[self.link[self.fed]] = True
        self.is_free = ~self._settled & (network.length_m > 0)
        self.asked_m = np.full(model.node_count, -np.inf)  # The pipe to each node needs this head.
        self.asked_at_m = self.asked_m.copy()  # This leaves out the crest of that pipe.
        self.our_pumps = np.flatnonzero(
            (model.kind == SolverKind.PUMP)
            & (model.start >= drawn_count)
            & (model.end >= drawn_count)
        )
        self.sites: list[RouteLeg] = []
        self.roots = self._reaches(roots, self._floors(least_m))

    def _ways(self) -> tuple[Ints, Ints, list[int]]:
        model, roots = self.water.model, list[int]()
        heads = np.flatnonzero(model.fixed & (self.water.site.network.degree > 0))
        parent = link = np.full(model.node_count, -1)
        for head in heads[np.lexsort((-model.level_m[heads], self.is_tank[heads]))].tolist():
            if parent[head] < 0:
                roots.append(head)
                parent, link = shortest_paths(model, model.length_m + 1e-3, np.array(roots))
        return parent, link, roots

    def _drowned_springs(self) -> Bools:
        """A spring that a higher one reaches with no tank between would take water in."""
        model, parent = self.water.model, self.parent
        is_lower = model.fixed & ~self.is_tank & (parent >= 0)
        tanks_above = Forest(parent).sum_above(1.0 * self.is_tank)
        return np.asarray(is_lower & (tanks_above == 0))

    def _floors(self, least_m: float) -> Floats:
        """Gives the floor from which a tank at each node would serve all that lies beyond."""
        network, ground_m = self.water.site.network, self.water.model.ground_m
        crest_m = network.ground.greatest(network.ground.values)
        own_m = np.where(self.posts, ground_m + least_m + 1, -np.inf)
        own_m = np.where(self.is_tank, self.water.nodes[f.OVERFLOW_M] + 1, own_m)
        beyond_m = np.full(len(own_m), -np.inf)
        for node in self.fed[::-1]:
            passed_m = -np.inf if self.is_tank[node] else beyond_m[node]
            above = self.parent[node]
            self.asked_at_m[node] = max(own_m[node], passed_m)
            self.asked_m[node] = max(self.asked_at_m[node], crest_m[self.link[node]])
            # A pump of ours is chosen for the head that reaches it.
            is_lifted = self.link[node] in self.our_pumps
            beyond_m[above] = max(
                beyond_m[above], ground_m[node] if is_lifted else self.asked_m[node]
            )
        raised_m = np.where(beyond_m <= ground_m + 0.3, ground_m, beyond_m + _TOWER_SPARE_M)
        return np.where(raised_m <= ground_m + _HIGHEST_TOWER_M, raised_m, np.nan)

    def _reaches(self, roots: list[int], floor_m: Floats) -> list[RouteLeg]:
        model, network = self.water.model, self.water.site.network
        forks = np.bincount(self.parent[self.fed], minlength=model.node_count)
        kinds = self.water.nodes[f.NODE_KIND]
        ends = self._ends | (forks != 1)
        ends[model.start[self._settled]] = ends[model.end[self._settled]] = True
        made = {root: RouteLeg(root, [], np.empty(0), np.empty(0)) for root in roots}
        # Each node has the reach above it, the links since, and the floor and distance of a site.
        trail = {root: (made[root], list[int](), np.inf, np.inf) for root in roots}
        for node in self.fed.tolist():
            above, links, last_m, since_m = trail[self.parent[node]]
            link = int(self.link[node])
            links, since_m = [*links, link], since_m + network.length_m[link]
            is_ours = link in self.our_pumps
            is_pumped = not (model.is_pipe[link] or is_ours) or (
                above.is_pumped and not self.is_tank[above.node]
            )
            is_site = (
                np.isfinite(floor_m[node])
                and kinds[node] in PLAIN_NODES
                and not (self._ends[node] or is_pumped)
            )
            is_site &= bool(model.is_pipe[link]) and (
                self._was_site[node]
                or forks[node] > 1
                or since_m > _SITES_APART_M
                or last_m - floor_m[node] > _SITES_FALL_M
            )
            if is_site or ends[node] or network.length_m[links].sum() > _REACH_M:
                reach = RouteLeg(
                    node, links, *self._profile(above.node, links), is_pumped=is_pumped
                )
                reach.has_our_pump = is_ours
                above.below.append(reach)
                above, links, made[node] = reach, [], reach
                if is_site or self.is_tank[node]:
                    reach.bit, reach.floor_m = 1 << len(self.sites), float(floor_m[node])
                    last_m, since_m = floor_m[node], 0.0
                    self.sites.append(reach)
            trail[node] = above, links, last_m, since_m
        posts, onward_m = Forest(self.parent).sum_below(1.0 * self.posts), dict[int, float]()
        for reach in reversed(made.values()):
            weights = [(posts[each.node], onward_m[each.node]) for each in reach.below]
            reach.main = reach.below[weights.index(max(weights))] if weights else None
            onward_m[reach.node] = reach.length_m + max(weights, default=(0, 0))[1]
            reach.sites = reach.bit + sum(each.sites for each in reach.below)
        return [made[root] for root in roots]

    def _profile(self, top: int, links: list[int]) -> tuple[Floats, Floats]:
        model, ground = self.water.model, self.water.site.network.ground
        at_m, levels_m, run_m = [], [], 0.0
        for link in links:
            at, level = ground[link]
            share = at / max(at[-1], 1e-9)
            at_m.append(
                run_m + model.length_m[link] * (share if model.start[link] == top else 1 - share)
            )
            levels_m.append(level)
            run_m, top = run_m + model.length_m[link], model.start[link] + model.end[link] - top
        return np.concatenate(at_m), np.concatenate(levels_m)
