"""Where the standposts are, whom they serve, and how many of their taps are open at once."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...core import fields as f
from ...core.api import N_, Bools, Floats, InputError, Inputs, NodeKind, first_known
from ...core.kinds import PLAIN_NODES
from ...core.standard import CATCHMENTS, CONSUMERS, NODES
from ...terrain.horizon import Horizon
from ...terrain.nodes import point_coordinates
from ...terrain.site import Site
from ..built import read_water_works
from ..demand.forecast import grown
from ..fields import SERVED_POP
from ..loads import read_demand
from ..nodal_demand import NodalDemand, daily_use
from . import fields as v
from .criteria import VillageCriteria
from .earlier import EarlierVillage, marks_at
from .walks import Walkers

SELDOM_PASSED = 1.645  # A normal variable passes its mean by so many deviations one time in 20.


class TapLoad(NamedTuple):
    """What a pipe feeds, in m³/s. Loads add up, but for the last two."""

    steady: float = 0.0  # Tanks beyond are filled at this.
    day: float = 0.0  # This is the mean of the taps that no tank shields.
    busy: float = 0.0  # This is their mean in the busiest hour.
    variance: float = 0.0
    all_open: float = 0.0
    largest: float = 0.0
    own: float = 0.0  # A tap that is known to be open draws up to this more than its mean.

    def plus(self, other: TapLoad) -> TapLoad:
        sums = (a + b for a, b in zip(self, other))
        return TapLoad(*sums)._replace(
            largest=max(self.largest, other.largest), own=max(self.own, other.own)
        )

    @property
    def likely(self) -> float:
        """Gives the flow that an open tap finds passed for a twentieth of the busiest hour.

        Each tap is open or shut by itself, so the share that is open falls as they grow in number.
        """
        chance = self.busy + self.own + SELDOM_PASSED * self.variance**0.5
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
        own = max(flow - busy, 0) / float(self.taps[node])
        return TapLoad(0.0, day, busy, busy * own, flow, flow, own)


def read_standposts(
    given: Inputs, site: Site, peak_factor: float, earlier: EarlierVillage
) -> Standposts:
    """A standpost whose people are not known is taken to run throughout the busiest hour."""
    rules, network, kind = given.criteria(VillageCriteria), site.network, site.node(f.NODE_KIND)
    is_named = (kind == NodeKind.STANDPOST) & (network.degree > 0)
    is_plain = np.array([each in PLAIN_NODES for each in kind]) & np.isnan(site.node(f.LEVEL_M))
    free = is_named | (is_plain & (network.degree > 0) & np.isfinite(network.ground_m))
    found, _ = read_demand(given, read_water_works(site), free)
    own_people = _own_people(given, site)
    here = is_named | (free & ((found.base > 0) | (own_people > 0)))
    if (found.base[~free] > 0).any():
        text = N_("a tank, a spring or a valve cannot be a standpost. Draw the tap beside it.")
        raise InputError("tap_on_works", text, "node", np.flatnonzero(~free & (found.base > 0)))
    homes = Walkers.of(given, network, found, free)
    is_placed = np.zeros(len(here), dtype=bool)
    # Moving or adding one standpost does not take away the others that we placed.
    placed = earlier.planned(NodeKind.STANDPOST)
    if len(placed) or not here.any():
        placed = placed.take(np.flatnonzero(~np.isin(placed[f.NODE_ID], site.node_ids[here])))
        stay = marks_at(network.xy, point_coordinates(placed)) & free & ~here
        stay = homes.needed(stay, here, rules.most_walk_m)
        is_placed = homes.covered(free, here | stay, rules.most_walk_m) & ~here
        here = here | is_placed
    if not here.any():
        text = N_("nobody draws water. Give standposts, or buildings with a population.")
        raise InputError("no_demand", text, NODES.name)

    nearest, walked_m = homes.nearest(np.flatnonzero(here))
    is_unused = is_placed & ~np.isin(np.arange(len(here)), nearest)
    here, is_placed = here & ~is_unused, is_placed & ~is_unused
    walk_m = np.full(len(here), np.nan)
    np.fmax.at(walk_m, nearest, walked_m)
    people, use = (np.bincount(nearest, each, len(here)) for each in (homes.people, homes.use))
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


def _own_people(given: Inputs, site: Site) -> Floats:
    """A forecast raises those who are typed. A result has its own, unless they are given anew."""
    horizon, served = Horizon.read(given.settings), site.node_result(SERVED_POP)
    rise = grown(1.0, horizon.growth_pct, horizon.years) if horizon else 1.0
    is_given_anew = CONSUMERS in given or CATCHMENTS in given
    return first_known(site.node(f.POPULATION) * rise, np.nan if is_given_anew else served, 0.0)
