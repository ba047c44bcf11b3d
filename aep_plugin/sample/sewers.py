"""The sample's sewers, as an engineer would draw them: a tree down the streets to the river."""

import numpy as np
import shapely
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

from ..core import fields as f
from ..core.api import Ints, NodeKind, Shapes, Table
from .land import Land
from .layer import node_layer, numbered, pipe_layer
from .streets import StreetGrid

_BANK_M = 22.0


def draw_sewers(land: Land, streets: StreetGrid) -> tuple[Table, Table, Shapes]:
    """Gives the pipes, the outfalls, and the lanes that lead down to them."""
    lowest = np.setdiff1d(np.flatnonzero(streets.riverside), streets.start)
    below = _next_corner(streets, lowest)
    lines = []
    for start, end, vertices in zip(streets.start, streets.end, streets.vertices):
        middle = len(vertices) // 2
        if below[end] == start:
            lines.append(vertices[[-1, middle, 0]])
        else:
            # A street that no other drains through starts short of its upper corner.
            lines.append(vertices[[0 if below[start] == end else 1, middle, -1]])
    x = streets.xy[lowest, 0] + 30
    outfalls = np.column_stack([x, land.river_y(x) + _BANK_M * land.spread])
    lines.extend(np.stack([streets.xy[lowest], outfalls], axis=1))
    shapes = np.array([shapely.LineString(line) for line in lines])
    rows = [{f.NODE_ID: name, f.NODE_KIND: NodeKind.OUTFALL} for name in numbered("OUT", len(x))]
    return pipe_layer("S", shapes, "#85582b"), node_layer(outfalls, *rows), shapes[-len(lowest) :]


def _next_corner(streets: StreetGrid, lowest: Ints) -> Ints:
    """Finds where each corner drains to, by routes that prefer a good fall and shun a climb."""
    length = shapely.length(streets.lines)
    slope = (streets.ground_m[streets.start] - streets.ground_m[streets.end]) / length
    down, up = length / np.sqrt(np.clip(slope, 0.001, 0.02)), length * (100 + 1e5 * slope)
    # The search runs upstream from the outfalls.
    ends = np.append(streets.end, streets.start), np.append(streets.start, streets.end)
    costs = coo_matrix((np.append(down, up), ends), shape=(len(streets.xy),) * 2)
    return dijkstra(costs.tocsr(), indices=lowest, min_only=True, return_predecessors=True)[1]
