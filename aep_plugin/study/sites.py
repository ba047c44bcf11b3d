"""Sets the tanks, the sources and the settled mains against the ground on which they now stand."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np
import shapely

from ..core import fields as f
from ..core.i18n import tr
from ..core.kinds import NodeKind
from ..core.study import Concern
from ..water.planning.fields import TOWER_M
from ..water.planning.tank_sites import tower_height_m
from . import layers
from .features import Feature, shapes_of
from .flows import as_source
from .layers import MAIN, WATER
from .wiring import Wiring

_LEVELS = (f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M)
# A floor further than this from the ground is not explained by the DEM's error, or by fill.
_FAR_FROM_GROUND_M = 8.0


def with_level(wiring: Wiring, point: Feature, planned: Sequence[Feature] = ()) -> Feature:
    """Gives a source or a tank that has no level the plan's, or else the ground's."""
    kind, name = as_source(point)[f.NODE_KIND], point[f.NODE_ID]
    if kind not in (NodeKind.SOURCE, NodeKind.TANK) or _has_level(point):
        return point
    for twin in (each for each in planned if name and each[f.NODE_ID] == name and _has_level(each)):
        return point | {field: twin[field] for field in _LEVELS}
    if np.isnan(ground_m := _ground_m(wiring, point)):
        return point
    text = tr(
        "Source {name} has no water level, so the ground's is taken: {level:.1f} m. Fill "
        "level_m, above all for a well."
    )
    if kind == NodeKind.TANK:
        text = tr(
            "Tank {name} has no water level, so the ground's is taken: {level:.1f} m. Fill "
            "floor_m and overflow_m."
        )
    concern = concern_at(point, "level_from_ground", text, level=ground_m)
    wiring.concerns += [concern] * (concern not in wiring.concerns)
    return point | {f.LEVEL_M: ground_m}


def floors_off_the_ground(wiring: Wiring, tanks: Sequence[Feature]) -> list[Concern]:
    """A tank keeps its levels when it is moved, which may leave it in the air or under a hill."""
    above = tr(
        "The floor of tank {name} is {height:.1f} m above the ground, so it is taken as a tower. "
        "If it is not one, as after a move, correct its levels."
    )
    under = tr(
        "The floor of tank {name} is {height:.1f} m under the ground. If it has been moved, "
        "correct its levels."
    )
    found = []
    for tank in (each for each in tanks if isinstance(each[f.FLOOR_M], (int, float))):
        height_m = tank[f.FLOOR_M] - _ground_m(wiring, tank)
        if abs(height_m) > _FAR_FROM_GROUND_M and not (tank[f.KEEP] and height_m > 0):
            text = above if height_m > 0 else under
            found.append(concern_at(tank, "floor_off_ground", text, height=abs(height_m)))
    return found


def bill_towers(wiring: Wiring, to_build: Collection[str]) -> None:
    """Adds the shaft of each of these tanks that is a tower to one bill, if no plan has."""
    left = set(to_build)
    for part in (each for each in (WATER, MAIN) if each.nodes.name in wiring.results):
        nodes = wiring.results[part.nodes.name]
        floor_m = np.where([name in left for name in nodes[f.NODE_ID]], nodes[f.FLOOR_M], np.nan)
        left -= set(nodes[f.NODE_ID])
        height_m = tower_height_m(floor_m, nodes[f.GROUND_M])
        if TOWER_M in nodes or np.isnan(height_m).all():
            continue
        wiring.results[part.nodes.name] = nodes = nodes | {TOWER_M: height_m}
        wiring.billed = [
            each._replace(values={**each.values, "NODES": nodes}) if each.part is part else each
            for each in wiring.billed
        ]


def mains_in_barriers(wiring: Wiring, settled: Sequence[Feature]) -> list[Concern]:
    """A main that is the user's is not routed again when a barrier comes to lie across it."""
    text = tr(
        "Main {name} crosses a barrier over {length:.0f} m. Reshape it, or delete all its pipes "
        "to have a route proposed."
    )
    barriers = shapely.union_all(
        shapely.make_valid(shapes_of(wiring.stored.features(layers.BARRIERS)))
    )
    found = []
    for pipe in settled:
        if (inside := shapely.intersection(pipe.shape, barriers)).length > 0:
            message = text.format(name=pipe[f.PIPE_ID], length=inside.length)
            xy = inside.representative_point().coords[0][:2]
            found.append(Concern("main_in_barrier", message, False, pipe[f.PIPE_ID], xy))
    return found


def concern_at(point: Feature, code: str, text: str, **figures: float | str) -> Concern:
    name = point[f.NODE_ID]
    message = text.format(name=name, **figures)
    return Concern(code, message, False, name, point.shape.centroid.coords[0][:2])


def _has_level(point: Feature) -> bool:
    return any(point[field] is not None for field in _LEVELS)


def _ground_m(wiring: Wiring, point: Feature) -> float:
    if isinstance(point[f.SURVEY_M], (int, float)):
        return float(point[f.SURVEY_M])
    if wiring.stored.dem is None or point.shape is None:
        return np.nan
    return float(wiring.stored.dem.levels(shapely.get_coordinates(point.shape.centroid))[0])
