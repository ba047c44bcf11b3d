"""Has a study's water scheme planned, and hands its tanks on as if the user had drawn them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.i18n import tr
from ..core.kinds import NodeKind
from ..core.study import Concern
from ..water.planning.fields import DUTY_KW, TOWER_M
from ..water.planning.outputs import OUTPUT_ZONES
from ..water.planning.tank_sites import tower_height_m
from ..water.village.criteria import ServedBy
from . import layers
from .features import Feature, features_of
from .horizon import DEMAND, Demand
from .layers import WATER
from .networks import Drawings, DrawnNetwork
from .takeover import with_a_remedy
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
    if ignored := with_a_remedy(water.all_lines):
        wiring.concerns.append(_ignored_remedy(ignored))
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


def mark_planned_works(wiring: Wiring, water: DrawnNetwork) -> None:
    """Gives a plan that was taken over the towers and the boosters' powers that its bill needs."""
    nodes, pipes = wiring.results[WATER.nodes.name], wiring.results[WATER.pipes.name]
    tanks = (each for each in water.all_points if each[f.NODE_KIND] == NodeKind.TANK)
    to_build = {each[f.NODE_ID] for each in tanks if not each[f.KEEP]}
    floor_m = np.where([name in to_build for name in nodes[f.NODE_ID]], nodes[f.FLOOR_M], np.nan)
    wiring.results[WATER.nodes.name] = nodes | {TOWER_M: tower_height_m(floor_m, nodes[f.GROUND_M])}
    duty_kw = {each[f.PIPE_ID]: each[DUTY_KW] for each in water.all_lines}
    duties_kw = np.array([duty_kw.get(name) for name in pipes[f.PIPE_ID]], dtype=float)
    wiring.results[WATER.pipes.name] = pipes | {DUTY_KW: duties_kw}


def _ignored_remedy(pipes: Sequence[Feature]) -> Concern:
    text = tr(
        "The remedy on {name} is ignored, because a plan leaves kept pipes as they are (pipes "
        "with one: {count}). Set study/plan_water to false to have them reinforced."
    )
    name, xy = pipes[0][f.PIPE_ID], pipes[0].shape.centroid.coords[0]
    return Concern("remedy_ignored", text.format(name=name, count=len(pipes)), False, name, xy)
