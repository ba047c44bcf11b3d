"""Gives each point of AIR_VALVES a node on the main."""

from __future__ import annotations

import numpy as np
import shapely

from ..core.arrays import Floats, is_known
from ..core.i18n import N_
from ..core.job import Job
from ..core.problems import InputError
from ..mains import fields as m
from ..terrain.nodes import point_coordinates, with_geometry
from ..terrain.site import Site
from . import fields as s
from .criteria import ProtectionCriteria
from .declarations import AIR_VALVES

_FARTHEST_M = 20.0
_SAME_PLACE_M = 1.0


def with_air_valves(
    job: Job, site: Site, criteria: ProtectionCriteria
) -> tuple[Site, dict[str, Floats]]:
    """The site with its pipes cut at the air valves, and their fields at each node."""
    if not job.table(AIR_VALVES.name):
        return site, {}
    table, network = with_geometry(job.required_table(AIR_VALVES.name)), site.network
    fitting = table[m.FITTING]
    rows = np.flatnonzero(~is_known(fitting) | (fitting == "air_valve"))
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
    return site.on(network), {s.VENT_MM.name: vent_mm, s.RELEASE_MM.name: release_mm}
