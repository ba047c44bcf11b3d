"""Joins each building to its nearest pipe, with a reducing valve where the pressure is too high."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ...core import fields as f
from ...core.api import Ints, first_known
from ...terrain.ground import Surface
from ...terrain.loads import Consumers
from .. import fields as w
from .fields import PartKind
from .hydrant_sites import nearest_places
from .pipework import DesignedPipes, Fitting

_ROUNDING_M = 1e-3


def house_connections(
    pipework: DesignedPipes,
    consumers: Consumers,
    dem: Surface | None,
    shut_side: Ints,
    max_pressure_m: float,
) -> Iterator[Fitting]:
    """A building on an old pipe is taken to be connected, but may still need the valve."""
    network = pipework.network
    # Nobody is fed from a rising main or a tank's feeder that the design keeps for itself.
    serving = np.flatnonzero(pipework.is_live & ~pipework.is_stub & (pipework.pipes[w.SERVES] != 0))
    rows = np.flatnonzero((consumers.population > 0) | (consumers.base_ls > 0))
    if not (len(serving) and len(rows)):
        return
    xy = consumers.xy[rows]
    pipe, at_m = nearest_places(network, serving, xy)
    taps = network.plan.value_at(pipe, at_m)
    run_m = shapely.distance(consumers.table.shapes[rows], shapely.points(taps))
    # The DEM gives the rise from the street, whose own level may have been surveyed.
    rise_m = np.nan_to_num(dem.levels(xy) - dem.levels(taps)) if dem else 0
    level_m = network.ground.value_at(pipe, at_m) + np.minimum(rise_m, 0)
    pressure_m = pipework.head_at(pipe, at_m, shut_side) - level_m
    node = pipework.ends[pipe, (2 * at_m > network.length_m[pipe]).astype(int)]
    # The design counts these people at the node, and leaves a high pressure there to this valve.
    at_node_m = (pipework.top_head_m - network.ground_m)[node]
    pressure_m = np.fmax(pressure_m, np.where(pipework.is_closed[pipe], np.nan, at_node_m))
    limit_m = first_known(pipework.nodes[f.PMAX_M][node], max_pressure_m or np.inf)
    for row in range(len(rows)):
        on = Fitting(
            PartKind.CONNECTION,
            pipe[row],
            at_m[row],
            pressure_m=pressure_m[row],
            building_xy=xy[row],
        )
        yield on._replace(run_m=run_m[row], exists=pipework.is_kept[pipe[row]])
        if pressure_m[row] > limit_m[row] + _ROUNDING_M:
            yield on._replace(kind=PartKind.HOUSE_VALVE)


def valves_without_buildings(
    pipework: DesignedPipes, max_pressure_m: float, household: float
) -> Iterator[Fitting]:
    """Where no buildings are drawn, a node's households are spread along the pipes beside it."""
    network, people = pipework.network, pipework.nodes[w.SERVED_POP]
    pressure_m = pipework.top_head_m - network.ground_m
    limit_m = first_known(pipework.nodes[f.PMAX_M], max_pressure_m or np.inf)
    for node in np.flatnonzero((pressure_m > limit_m + _ROUNDING_M) & (people > 0)):
        legs, count = pipework.legs[node], int(np.ceil(people[node] / household))
        legs = [leg for leg in legs if not pipework.is_closed[leg[0]]] or legs
        for number in range(count if legs else 0):
            (pipe, side), share = legs[number % len(legs)], (number + 1) / (2 * count + 1)
            at_m = network.length_m[pipe] * abs(side - share)
            (xy,) = network.plan.value_at(np.array([pipe]), np.array([at_m]))
            yield Fitting(
                PartKind.HOUSE_VALVE, pipe, at_m, pressure_m=pressure_m[node], building_xy=xy
            )
