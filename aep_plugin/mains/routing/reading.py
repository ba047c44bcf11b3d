"""Reads what a route is sought from, and widens the search until a way is found."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ...core.api import N_, NODE, Floats, InputError, Inputs, Shapes, tr
from ...core.built_in import read_catalogue
from ...core.declarations import LINES, SHAPES, LayerInput
from ...core.standard import BARRIERS, DEM
from ...hydraulics.friction import HeadLossCriteria
from ...terrain.criteria import DemCriteria
from ...terrain.relief import Relief
from ..criteria import GravityCriteria, MainCriteria, RelayCriteria
from ..inputs import RisingMaterial, read_economics
from ..stronger import may_add_iron, read_iron
from .criteria import RouteCriteria
from .ends import read_ends
from .land import OpenLand
from .planner import NoWay, RouteChoice, RoutePlanner
from .trial import RouteBrief

ROADS = LayerInput(
    "ROADS", N_("Roads"), LINES, help=N_("A main costs less along them than across country.")
)
BUILDINGS = LayerInput(
    "BUILDINGS",
    N_("Buildings"),
    SHAPES,
    advanced=True,
    help=N_("A main keeps to the roads between them, or goes round."),
)

# The land that is searched reaches this far beyond the ends, in multiples of their distance.
_MARGINS = (0.7, 2.5, 10.0)
_LEAST_MARGIN_CELLS, _LEAST_MARGIN_M = 8, 100.0
_MOST_LEVELS = 400_000


def read_route_brief(given: Inputs) -> RouteBrief:
    ends, route = read_ends(given), given.criteria(RouteCriteria)
    pumped = read_catalogue(given, given.criteria(RisingMaterial).pipe_material.value)
    return RouteBrief(
        ends,
        given[DEM],
        given.criteria(DemCriteria).max_hole_m,
        pumped,
        read_catalogue(given, route.gravity_material.value),
        read_iron(given) if may_add_iron(given) else None,
        given.criteria(MainCriteria),
        given.criteria(GravityCriteria),
        given.criteria(RelayCriteria),
        given.criteria(HeadLossCriteria),
        read_economics(given),
        given.currency.converted(route) if route.price_works else route,
        given.progress,
    )


def choose_routes(given: Inputs, brief: RouteBrief) -> RouteChoice:
    """Looks further afield if there is no way, or once if gravity might serve but does not."""
    ends, progress = brief.ends, given.progress
    roads, buildings = _shapes(given, ROADS), _shapes(given, BUILDINGS)
    others = (
        roads if len(roads) else None,
        _barriers(given, brief),
        shapely.get_coordinates(shapely.centroid(buildings)),
        brief.route,
    )
    low, high = ends.xy.min(axis=0), ends.xy.max(axis=0)
    least_m = max(_LEAST_MARGIN_CELLS * brief.dem.cell_m, _LEAST_MARGIN_M)
    works = ends.works
    might_fall = (
        works.outlet_m[ends.gives].min() > np.fmax(works.inlet_m, ends.ground_m)[~ends.gives].max()
    )
    best, blocked = None, NoWay()
    searched_m: Floats = np.zeros(2)
    for attempt, margin in enumerate(_MARGINS):
        progress.stage(tr("Looking for routes"), 95 - 20 / (attempt + 1))
        margin_m = margin * max(float(np.hypot(*(high - low))), least_m / _MARGINS[0])
        bounds = np.append(low - margin_m, high + margin_m)
        relief = Relief.over(brief.dem, bounds, brief.max_hole_m, progress, _MOST_LEVELS)
        if (relief.size_m < 1.15 * searched_m).all():
            break
        searched_m = relief.size_m
        try:
            found = RoutePlanner(brief, OpenLand(relief, ends.xy, ends.ground_m, *others)).choice()
        except NoWay as error:
            blocked = error
            continue
        is_last = best is not None or not might_fall or len(ends.xy) > 2
        best = min(filter(None, (best, found)), key=lambda each: each.routes[0].rank())
        if is_last or found.rival or not found.routes[0].is_pumped:
            break
    if best is None:
        text = N_(
            "there is no way to this end: the barriers, or holes in the DEM, shut it off. Leave a "
            "gap in the barriers where a pipe may cross, or extend the DEM."
        )
        raise InputError("no_way", text, NODE, list(blocked.ends))
    return best


def _shapes(given: Inputs, wanted: LayerInput) -> Shapes:
    table = given.get(wanted)
    shapes = np.empty(0, dtype=object) if table is None else table.shapes
    return shapes[~shapely.is_missing(shapes) & ~shapely.is_empty(shapes)]


def _barriers(given: Inputs, brief: RouteBrief) -> Any:
    shapes = _shapes(given, BARRIERS)
    if len(shapes) == 0:
        return None
    # With a little width, points, lines and areas make one area, which is quick to test.
    barriers = shapely.union_all(shapely.buffer(shapely.make_valid(shapes), 0.05, quad_segs=1))
    shapely.prepare(barriers)
    if len(inside := np.flatnonzero(shapely.intersects_xy(barriers, *brief.ends.xy.T))):
        text = N_("this end lies within a barrier. Move it, or cut a way to it in the barrier.")
        raise InputError("no_way", text, NODE, inside)
    return barriers
