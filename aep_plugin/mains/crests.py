"""Ends the pumping at a crest that stands above the tanks, where the main would drain at rest."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.arrays import Bools, Floats
from .pieces import SHORTEST_M
from .route import Route, gravity_serves
from .scheme import MainScheme

# An air valve deals with a pipe that is no further than this above the water at rest.
HARMLESS_M = 2.0


def draining_pipes(scheme: MainScheme) -> Bools:
    """Finds the pumped pipes that empty into a tank whenever the pumps stop."""
    drains = np.zeros(scheme.network.pipe_count, dtype=bool)
    for route in _pumped_routes(scheme):
        drains[route.stretch.pipes] = route.ground.greatest(_above_water_m(route)) > HARMLESS_M
    return drains


def with_crest_tanks(scheme: MainScheme) -> MainScheme:
    """Puts a tank on each such crest from which gravity can carry the water on."""
    while True:
        trials = (_with_tank(scheme, route) for route in _pumped_routes(scheme))
        if (better := next(filter(None, trials), None)) is None:
            return scheme
        scheme = better


def _pumped_routes(scheme: MainScheme) -> list[Route]:
    return [Route(each) for each in scheme.stretches() if each.scheme.pumped.any()]


def _above_water_m(route: Route) -> Floats:
    """Gives the pipe's height over the highest tank. A main with no open end stays full."""
    stretch = route.stretch
    water_m = route.port_need_m[stretch.filled].max() if len(stretch.filled) else np.inf
    runs = stretch.scheme.flow[route.ground.owner] > 0
    return np.where(runs, route.pipe_level_m - max(water_m, stretch.feed_m.max()), -np.inf)


def _with_tank(scheme: MainScheme, route: Route) -> MainScheme | None:
    stretch, ground, above_m = route.stretch, route.ground, _above_water_m(route)
    crest = above_m.argmax()
    pipe = ground.owner[crest]
    has_room = ground.length[pipe] >= 2 * SHORTEST_M
    if above_m[crest] <= HARMLESS_M or not has_room or not stretch.below_every_feeder[pipe]:
        return None
    at_m = np.clip(ground.at[[crest]], SHORTEST_M, ground.length[pipe] - SHORTEST_M)
    split = scheme.split(stretch.pipes[[pipe]], at_m, tanks=True)
    tank = split.network.node_count - 1
    onward = next(s for s in split.stretches() if tank in s.node[s.feeders])
    pumped = split.pumped.copy()
    pumped[onward.pipes] = False
    return replace(split, pumped=pumped) if gravity_serves(onward) else None
