"""Offers the last design's links again, since an edit anywhere may shift those that are found."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.api import Bools, Floats, Shapes
from ...terrain.lines import line_ends
from ...terrain.network import Network
from .earlier import ON_M, EarlierLayout


def with_earlier_links(
    links: list[Floats], earlier: EarlierLayout, streets: Network, obstacles: Shapes
) -> list[Floats]:
    """A link that its user has settled is among the streets, and one that is blocked is dropped."""
    legs = earlier.lines[earlier.off_street & ~earlier.rising]
    legs = legs[~_lie_on(legs, streets.lines)]
    legs = np.delete(legs, shapely.STRtree(legs).query(obstacles, "intersects")[1])
    found = np.array([shapely.LineString(link) for link in links], dtype=object)
    if _lie_on(legs, found).all():
        return links
    ends = np.vstack(line_ends(legs))
    places = np.vstack([streets.xy, ends])
    ends = places[[min(near) for near in cKDTree(places).query_ball_point(ends, ON_M)]]
    legs = shapely.linestrings(np.stack(np.split(ends, 2), axis=1))
    kept = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(legs)))
    middles = shapely.line_interpolate_point(legs, 0.5, normalized=True)
    doubled = shapely.STRtree(found).query(middles, "dwithin", ON_M)[1]
    return [shapely.get_coordinates(line) for line in (*kept, *np.delete(found, doubled))]


def _lie_on(legs: Shapes, lines: Shapes) -> Bools:
    """Tells which of these straight legs lie wholly along one of the lines."""
    probes = shapely.line_interpolate_point(legs[:, None], [0, 0.5, 1], normalized=True)
    leg, line = shapely.STRtree(lines).query(probes[:, 1], "dwithin", ON_M)
    fits = (shapely.distance(probes[leg], lines[line, None]) < ON_M).all(axis=1)
    return np.isin(np.arange(len(legs)), leg[fits])
