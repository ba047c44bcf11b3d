"""Finds where a tank of a given level could stand, on the ground or on a tower."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import KDTree

from ...core.api import Bools, Floats, Ints
from .costs import USUAL_GRADIENT, SchemeCosts
from .heads import Head
from .town import Settlement
from .ways import ground_between

_MOST_PLACES, _LEAST_STEP_M = 60_000, 15.0
_CLEAR_M = 20.0  # A new tank stands this far from any building or street corner.
_HIGHER_M = 2.0  # A tank on the ground may stand this much higher than it must.
_TRIED = 40
_NEAR_NODES, _FEEDERS = 60, 12
_FURTHER_M = 250.0  # A second feeder may be this much longer than one and a half times the first.
_SHORTEST_TOWER_M = 3.0  # A lower floor stands on fill.


class TankSiting:
    def __init__(self, town: Settlement, costs: SchemeCosts) -> None:
        ways, reach_m = town.ways, costs.rules.tank_reach_m
        self._town, self._costs = town, costs
        self._nodes = np.flatnonzero(ways.touched(town.laid) & np.isfinite(town.need_m))
        self._streets = KDTree(ways.xy[self._nodes])
        low, high = self._streets.mins - reach_m, self._streets.maxes + reach_m
        step_m = max(np.sqrt(np.prod(high - low) / _MOST_PLACES), _LEAST_STEP_M)
        grid = np.meshgrid(*(np.arange(a, b, step_m) for a, b in zip(low, high)))
        xy = np.column_stack([each.ravel() for each in grid])
        gap_m = self._streets.query(xy, distance_upper_bound=reach_m)[0]
        xy = xy[np.isfinite(gap_m) & (gap_m > _CLEAR_M)]
        ground_m = town.dem.levels(xy)
        xy, ground_m = xy[np.isfinite(ground_m)], ground_m[np.isfinite(ground_m)]
        is_free = np.ones(len(xy), dtype=bool)
        if town.buildings is not None:
            is_free = KDTree(town.buildings.xy).query(xy)[0] > _CLEAR_M
        is_free |= not is_free.any()
        self._xy, self._ground_m = xy[is_free], ground_m[is_free]

    def floor_for(self, zone: Bools, xy: Floats) -> Floats:
        """Gives the floor from which a tank at each place would serve the whole zone."""
        town, friction_m = self._town, self._costs.friction_m
        nodes = np.flatnonzero(zone)
        nodes = nodes[np.argsort(-town.need_m[nodes], kind="stable")]
        # The highest nodes decide, and on level ground the farthest.
        nodes = np.append(nodes[:20], nodes[20 :: len(nodes) // 40 + 1])
        gap_m = np.hypot(*(xy[:, None] - town.ways.xy[nodes]).T).T
        loss_m = np.clip(1.5 * USUAL_GRADIENT * gap_m, 0.6 * friction_m, 1.5 * friction_m)
        return (town.need_m[nodes] - friction_m + loss_m).max(axis=1)

    def for_zone(self, zone: Bools, served: Bools) -> Head | None:
        """Gives the cheapest tank that is high enough for a zone, to serve these nodes."""
        town, costs, xy = self._town, self._costs, self._xy
        flow = town.demand.peak.clip(0) * served
        if not flow.any():
            return None
        floor_m = self.floor_for(zone, xy)
        height_m = floor_m - self._ground_m
        places = np.flatnonzero((height_m >= -_HIGHER_M) & (height_m <= costs.rules.tower_m))
        day_flow = town.demand.peak_day[served].clip(0).sum()
        centre = np.average(town.ways.xy, axis=0, weights=flow)
        feeders = 1 + (town.demand.population[served].sum() > (costs.rules.outage_people or np.inf))
        cost = costs.tower(costs.volume_m3(day_flow), height_m[places])
        cost += costs.lift(day_flow, np.maximum(floor_m, self._ground_m)[places])
        gap_m = KDTree(town.ways.xy[served]).query(xy[places])[0]
        cost += (feeders + 0.5) * costs.main(flow.sum()) * gap_m
        cost += 0.5 * costs.widening(flow.sum()) * np.hypot(*(xy[places] - centre).T)
        for place in places[np.argsort(cost, kind="stable")[:_TRIED]]:
            low_m = np.ceil(10 * max(floor_m[place], self._ground_m[place])) / 10
            tank = Head(xy[place], self._ground_m[place], low_m, low_m + costs.depth_m)
            if len((tank := self.with_entries(tank)).entries):
                return tank
        return None

    def highest(self) -> Head | None:
        """Gives the highest tower near the streets, for a town that no tank can serve whole."""
        need_m = self._town.need_m.max()
        for place in np.argsort(np.abs(self._ground_m - need_m), kind="stable")[:_TRIED]:
            ground_m = self._ground_m[place]
            low_m = float(
                np.round(np.clip(need_m, ground_m, ground_m + self._costs.rules.tower_m), 1)
            )
            tank = Head(self._xy[place], ground_m, low_m, low_m + self._costs.depth_m)
            if len((tank := self.with_entries(tank)).entries):
                return tank
        return None

    def with_entries(self, tank: Head) -> Head:
        """Finds the nearest nodes to which a straight feeder stays under the tank's floor."""
        count, xy = min(_NEAR_NODES, len(self._nodes)), self._town.ways.xy
        gap_m, near = map(np.atleast_1d, self._streets.query(tank.xy, count))
        nodes = self._nodes[near]
        ground_m = ground_between(self._town.dem, np.tile(tank.xy, (count, 1)), xy[nodes])
        run_m = gap_m[:, None] * np.linspace(0, 1, ground_m.shape[1])
        outlet_m = max(tank.low_m, tank.ground_m)
        is_clear = (ground_m <= outlet_m + 0.01 - 2 * USUAL_GRADIENT * run_m).all(axis=1)
        entries = _spread(nodes[is_clear], xy[nodes[is_clear]] - tank.xy)
        if not tank.is_new and not len(entries):
            entries = nodes[:1]
        return replace(tank, entries=entries)


def tower_height_m(floor_m: Floats, ground_m: Floats) -> Floats:
    return np.where(floor_m - ground_m >= _SHORTEST_TOWER_M, floor_m - ground_m, np.nan)


def _spread(nodes: Ints, offset: Floats) -> Ints:
    """Keeps the nearest node in each direction, so that no feeder passes over the streets."""
    sector = np.floor(np.arctan2(*offset.T) * _FEEDERS / np.pi).astype(int)
    first = np.sort(np.unique(sector, return_index=True)[1])
    gap_m = np.hypot(*offset[first].T)
    return nodes[first[gap_m <= 1.5 * gap_m.min(initial=np.inf) + _FURTHER_M]]
