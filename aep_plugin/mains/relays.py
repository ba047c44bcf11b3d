"""Divides a lift among relay stations, where the pipes' class or the pumps cannot take it whole."""

from __future__ import annotations

import numpy as np

from ..core.api import Floats, Ints, Progress
from ..core.progress import Quiet
from .crests import HARMLESS_M
from .criteria import RelayCriteria
from .economics import Economics
from .pieces import SHORTEST_M
from .pumped import PumpedStretch
from .route import Route
from .scheme import MainScheme, Stretch

_MOST_STAGES = 8
_NOTABLE_M = 0.01
_LEAST_LIFT_M = 10.0  # No station is built for less.
_CLEAR_OF_NODES_M = 5 * SHORTEST_M


def with_relays(
    scheme: MainScheme, criteria: RelayCriteria, economics: Economics, progress: Progress
) -> MainScheme:
    """Adds the fewest relays that cure each stretch. Equal heads allow like pumps."""
    placing, hopeless = _RelayPlacing(criteria, economics, progress), set()
    while True:
        for stretch in scheme.stretches():
            name = stretch.node.tobytes()
            if stretch.scheme.pumped.any() and name not in hopeless:
                if better := placing.relayed(scheme, stretch):
                    scheme = better
                    break
                hopeless.add(name)
        else:
            return scheme


class _RelayPlacing:
    def __init__(self, criteria: RelayCriteria, economics: Economics, progress: Progress) -> None:
        self.criteria, self.economics, self.progress = criteria, economics, Quiet(progress)

    def relayed(self, scheme: MainScheme, stretch: Stretch) -> MainScheme | None:
        """Gives the scheme with relays on this stretch, or None if none would help it."""
        whole = self._sized(stretch)
        best, least_m = None, self._excess_m(whole)
        for stages in range(2, _MOST_STAGES + 1):
            if least_m < _NOTABLE_M:
                break
            pipe, at_m = _equal_stages(whole, stages)
            if len(pipe) == 0:
                continue
            split = scheme.split(stretch.pipes[pipe], at_m, tanks=True)
            nodes = [*stretch.node, *range(scheme.network.node_count, split.network.node_count)]
            parts = [each for each in split.stretches() if np.isin(each.node, nodes).all()]
            excess_m = sum(self._excess_m(self._sized(each)) for each in parts)
            # One more station must cure a good part of what is left.
            if excess_m < (0.5 if best else 0.9) * least_m:
                best, least_m = split, excess_m
        return best

    def _sized(self, stretch: Stretch) -> PumpedStretch:
        return PumpedStretch(Route(stretch), self.economics, self.progress)

    def _excess_m(self, sized: PumpedStretch) -> float:
        """Gives the most by which the head passes a pipe's class, plus that beyond the pumps."""
        stretch, pieces = sized.stretch, sized.pieces()
        scheme = stretch.scheme
        rating_m = scheme.sizes.rating_m[pieces.row] - scheme.criteria.surge_margin_m
        # A borehole's pump also lifts the water to the ground, which no relay can spare it.
        from_m = np.maximum(stretch.feed_m, scheme.network.ground_m[stretch.node[stretch.feeders]])
        head_m = self.economics.pump_head_m(sized.best.head_m[stretch.feeders] - from_m)
        over_pumps_m = head_m.max() - (self.criteria.max_pump_head_m or np.inf)
        return float((pieces.service_m - rating_m).max(initial=0) + np.maximum(over_pumps_m, 0))


def _equal_stages(sized: PumpedStretch, stages: int) -> tuple[Ints, Floats]:
    """Gives the places of the relays, on the way to the point that sets the pumps' head."""
    route, stretch, head_m = sized.route, sized.stretch, sized.best.head_m
    ground, laid_m = route.ground, route.laid_m
    share = laid_m / np.maximum(laid_m[route.last], 1e-9)[ground.owner]
    up_m, down_m = head_m[stretch.up][ground.owner], head_m[stretch.down][ground.owner]
    pressure_m = up_m + share * (down_m - up_m) - ground.values
    tightest = int((pressure_m + ground.values - route.need_m).argmin())

    chain, feeding = [ground.owner[tightest]], dict(zip(stretch.down, range(len(stretch.down))))
    while stretch.up[chain[0]] in feeding:
        chain.insert(0, feeding[stretch.up[chain[0]]])
    rows = np.concatenate([np.arange(route.first[pipe], route.last[pipe] + 1) for pipe in chain])
    rows = rows[: np.flatnonzero(rows == tightest)[0] + 1]
    # A relay stands higher than all the pipe before it, which would otherwise drain into it.
    is_site = ground.values[rows] >= np.maximum.accumulate(ground.values[rows]) - HARMLESS_M
    to_node_m = np.minimum(ground.at, ground.length[ground.owner] - ground.at)
    is_site &= (to_node_m >= _CLEAR_OF_NODES_M)[rows] & stretch.below_every_feeder[
        ground.owner[rows]
    ]
    first_m, last_m = pressure_m[rows[[0, -1]]]
    is_site &= (pressure_m[rows] < first_m - _LEAST_LIFT_M) & (
        pressure_m[rows] > last_m + _LEAST_LIFT_M
    )
    sites = rows[is_site]
    wanted_m = first_m * np.arange(1, stages) / stages
    if len(sites):
        sites = np.unique(sites[np.abs(pressure_m[sites, None] - wanted_m).argmin(axis=0)])
    return ground.owner[sites], ground.at[sites]
