"""Gives each point of AIR_VALVES a node on the main."""

from __future__ import annotations

import numpy as np
import shapely

from ..core.arrays import is_known
from ..core.i18n import N_
from ..core.inputs import Inputs
from ..core.problems import InputError
from ..core.table import Table
from ..mains import fields as m
from ..terrain.nodes import point_coordinates, with_geometry
from ..terrain.site import Site
from . import fields as s
from .criteria import ProtectionCriteria
from .declarations import AIR_VALVES

_FARTHEST_M = 20.0
_SAME_PLACE_M = 1.0


def with_air_valves(given: Inputs, site: Site, criteria: ProtectionCriteria) -> tuple[Site, Table]:
    """Gives the site with its pipes cut at the air valves, and their fields at each node."""
    if not given.get(AIR_VALVES):
        return site, Table()
    table, network = with_geometry(given[AIR_VALVES]), site.network
    fitting = table[m.FITTING]
    rows = np.flatnonzero(~is_known(fitting) | (fitting == m.FittingKind.AIR_VALVE))
    points = shapely.points(point_coordinates(table)[rows])
    (_, pipe), gap_m = shapely.STRtree(network.lines).query_nearest(
        points, return_distance=True, all_matches=False
    )
    if (gap_m > _FARTHEST_M).any():
        text = N_("it is {gap:.0f} m from the main. Move it onto a pipe, or delete it.")
        raise InputError("off_main", text, table.name, rows[gap_m > _FARTHEST_M], gap=gap_m.max())
    length_m = network.length_m[pipe]
    at_m = length_m * shapely.line_locate_point(network.lines[pipe], points, normalized=True)
    node = np.where(at_m < length_m / 2, network.start[pipe], network.end[pipe])
    inner = np.minimum(at_m, length_m - at_m) > _SAME_PLACE_M
    places = np.column_stack([pipe, at_m.round(1)])[inner]
    cuts, cut = np.unique(places, axis=0, return_inverse=True)
    node[inner] = network.node_count + cut.ravel()
    network = network.split(*cuts.T)[0]

    vent_mm, release_mm = np.full((2, network.node_count), np.nan)
    vent_mm[node] = table.numbers(s.VENT_MM, criteria.air_valve_mm)[rows]
    release_mm[node] = table[s.RELEASE_MM][rows]
    return site.on(network), Table({s.VENT_MM: vent_mm, s.RELEASE_MM: release_mm})
