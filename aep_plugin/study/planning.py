"""Has a study's water scheme planned, and hands its tanks on as if the user had drawn them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import shapely

from ..core import fields as f
from ..core.kinds import NodeKind
from ..water.planning.outputs import OUTPUT_ZONES
from ..water.village.criteria import ServedBy
from . import layers
from .features import Feature, features_of
from .horizon import DEMAND, Demand
from .layers import WATER
from .networks import Drawings, DrawnNetwork
from .wiring import Wiring

_LEVELS = (f.FLOOR_M, f.OVERFLOW_M)


def plan_water(
    wiring: Wiring,
    drawings: Drawings,
    water: DrawnNetwork,
    own: Mapping[str, Any],
    demand: Demand | None,
) -> list[Feature]:
    """Gives the network's points, with every tank and its levels. The study sizes the tanks."""
    own = {**own, "FIRE_M3": demand.fire_m3 if demand else None, "SERVED_BY": ServedBy.HOUSES}
    levels_m = [each[f.LEVEL_M] for each in drawings.keyed(layers.SOURCES).values()]
    if wiring.settings.value("scheme", "supply_level_m") is None:
        own["SUPPLY_LEVEL_M"] = min((m for m in levels_m if isinstance(m, float)), default=None)
    run = wiring.design(water, "planwater", own, (DEMAND,))
    wiring.results[layers.WATER_ZONES.name] = run[OUTPUT_ZONES]
    return with_planned_tanks(wiring, water)


def with_planned_tanks(wiring: Wiring, water: DrawnNetwork) -> list[Feature]:
    points = {each[f.NODE_ID] or number: each for number, each in enumerate(water.all_points)}
    for node in features_of(wiring.results[WATER.nodes.name]):
        if node[f.NODE_KIND] == NodeKind.TANK:
            named = {f.NODE_ID: node[f.NODE_ID], f.NODE_KIND: str(NodeKind.TANK)}
            new = Feature(shapely.force_2d(node.shape), {}, node.number) | named
            tank = points.get(node[f.NODE_ID], new)
            points[node[f.NODE_ID]] = tank | {field: node[field] for field in _LEVELS}
    return list(points.values())
