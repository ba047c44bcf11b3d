"""The cost by which whole schemes are compared."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import cdist

from ...core.api import Floats
from ..reduction import Forest
from .costs import USUAL_GRADIENT
from .supplied import Supplied, Through

_DETOUR = 1.3  # A main between two tanks is this much longer than the straight line.
_PRICE_BY_GRADIENT = 0.4  # Price goes as the bore squared, and loss as its fifth power.
_FILLING_SHARE = 0.3  # A further tank's pumps and controls cost this share of a booster.


class SchemeEstimate(NamedTuple):
    pipes: float
    tanks: float
    mains: float  # These would fill every tank but the first.
    energy: float
    devices: float
    house_valves: float
    risk: float  # This is the price of the people who hang on a lone street, or on a pump.


def estimate(scheme: Supplied, has_second_ways: bool = True) -> SchemeEstimate:
    """Until the second ways are laid, a main that many people hang on counts twice."""
    costs, prices, homes, forest = (
        scheme.costs,
        scheme.costs.prices,
        scheme.town.homes,
        Forest(scheme.parent),
    )
    carried, length_m = forest.sum_below(scheme.flow), scheme.ways.length_m
    beyond = forest.sum_below(scheme.people) - (costs.rules.outage_people or np.inf)
    is_vital, exposed = beyond > 0, (scheme.exposed - costs.rules.outage_people).clip(0)
    is_lone = np.isin(scheme.way_in, scheme.town.ways.bridges)
    np.maximum.at(exposed, scheme.system[is_lone], beyond[is_lone])
    trunk = costs.pipe(carried) * np.where(carried > 0.02 * scheme.flow.sum(), _tight(scheme), 1)
    pipes = scheme.step_m @ ((trunk - costs.pipe(0.0)) * (1 + is_vital / 2))
    pipes += costs.main(0.0) * length_m[scheme.laid].sum()
    price, devices = {Through.VALVE: prices.zone_price, Through.BOOSTER: prices.booster_price}, 0.0
    for feed in scheme.feeds:
        times = 1 + is_vital[list(feed.nodes[1:])] * (not has_second_ways)
        pipes += costs.main(0.0) * length_m[list(feed.path)] @ times[: len(feed.path)]
        devices += price.get(feed.through, 0) * times[-1]

    free_m = costs.rules.supply_level_m
    free_m = float(np.nanmin(scheme.town.ways.ground_m)) if free_m is None else free_m
    tanks, energy, filled = 0.0, costs.lift(scheme.day_flow, scheme.lift_m).sum(), []
    for number, head in enumerate(scheme.heads):
        day_flow = scheme.day_flow_of(number)
        if not head.is_built:
            volume_m3 = costs.volume_m3(day_flow)
            tanks += costs.tank(volume_m3) + costs.tower(volume_m3, head.low_m - head.ground_m)
        if head.upstream < 0:
            energy += costs.lift(day_flow, max(head.top_m - free_m, 0))
            filled.append((*head.xy, day_flow))
    xy, day_flows = np.array(filled)[:, :2], np.array(filled)[:, 2]
    tree = minimum_spanning_tree(cdist(xy, xy)).tocoo()
    mains = _DETOUR * tree.data @ costs.main(np.minimum(day_flows[tree.row], day_flows[tree.col]))
    mains += _FILLING_SHARE * prices.booster_price * (len(filled) - 1)
    is_high = scheme.top_m[homes.node] - homes.low_m > costs.pmax_m
    house_valves = prices.house_valve_price * homes.connections[is_high].sum()
    risk = prices.outage_price * (exposed.sum() + scheme.people[scheme.lift_m > 0].sum())
    return SchemeEstimate(*map(float, (pipes, tanks, mains, energy, devices, house_valves, risk)))


def _tight(scheme: Supplied) -> Floats:
    """Gives for each node how much dearer its zone's trunks are, for want of head to lose."""
    need_m, zone = scheme.town.need_m, scheme.zone
    nodes = np.flatnonzero((scheme.flow[: len(need_m)] > 0) & (zone[: len(need_m)] >= 0))
    spare_m = scheme.head_m[zone[nodes]] - need_m[nodes] + scheme.costs.friction_m
    usual_m = USUAL_GRADIENT * (scheme.run_m[nodes] - scheme.run_m[zone[nodes]])
    worst = np.ones(len(zone))
    np.maximum.at(worst, zone[nodes], usual_m / spare_m.clip(1))
    return worst[zone] ** _PRICE_BY_GRADIENT
