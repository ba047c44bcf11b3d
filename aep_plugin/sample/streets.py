"""The sample's streets and blocks: a grid bent to the hillside, with some streets left out."""

from dataclasses import dataclass

import numpy as np
import shapely

from ..core.arrays import Bools, Floats, Ints, Shapes
from .land import Land

_BLOCK_M = (118.0, 96.0)
_RIVERSIDE_M = 120.0
_STEPS = 6  # A curved street has this many straight pieces.
_LEFT_OUT = 0.2


@dataclass(frozen=True)
class StreetGrid:
    """Each street runs from its higher corner, `start`, to its lower one, `end`."""

    xy: Floats
    ground_m: Floats
    riverside: Bools
    start: Ints
    end: Ints
    vertices: Floats  # The axes are the street, the vertex, and x and y.
    blocks: Shapes

    @property
    def lines(self) -> Shapes:
        return shapely.linestrings(self.vertices)


def lay_streets(land: Land) -> StreetGrid:
    corners, sides = _grid(land)
    share = np.linspace(0, 1, _STEPS + 1)[:, None]
    first, last = corners[sides[:, :1]], corners[sides[:, 1:]]
    vertices = _bend(land, first + (last - first) * share)
    xy = _bend(land, corners)
    vertices[:, 0], vertices[:, -1] = xy[sides[:, 0]], xy[sides[:, 1]]
    ground = land.level_at(xy)
    climbs = ground[sides[:, 0]] < ground[sides[:, 1]]
    sides[climbs], vertices[climbs] = sides[climbs, ::-1], vertices[climbs, ::-1]
    kept = _thin_out(sides, ground)
    blocks = shapely.get_parts(shapely.polygonize(shapely.linestrings(vertices[kept])))
    start, end = sides[kept].T
    return StreetGrid(xy, ground, corners[:, 1] == 0, start, end, vertices[kept], blocks)


def _grid(land: Land) -> tuple[Floats, Ints]:
    """Gives the corners (column, row) and the sides of the blocks within the town's outline."""
    reach = int(12 * land.spread) + 1
    column, row = np.mgrid[-reach:reach, 0:reach].reshape(2, -1)
    east = (column + 0.5) * _BLOCK_M[0] / land.spread
    north = (row + 0.5) * _BLOCK_M[1] / land.spread
    edge = 1 + 0.09 * np.sin(5 * np.arctan2(north - 300, east) + 1)
    inside = (np.hypot(east / 960, (north - 300) / 660) < edge) & (north < 960)
    around = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    rings = np.column_stack([column, row])[inside, None] + around
    corners, index = np.unique(rings.reshape(-1, 2), axis=0, return_inverse=True)
    index = index.reshape(-1, 4)
    sides = np.stack([index, np.roll(index, -1, axis=1)], axis=-1).reshape(-1, 2)
    return corners.astype(float), np.unique(np.sort(sides), axis=0)


def _bend(land: Land, grid: Floats) -> Floats:
    u, v = grid[..., 0] * _BLOCK_M[0], grid[..., 1] * _BLOCK_M[1]
    x = u + 52 * np.sin(v / 250 + u / 640) + 15 * np.sin(u / 105 + v / 120)
    sway = 34 * np.cos(x / 150 + v / 420) + 13 * np.sin(v / 85 + u / 240)
    return np.stack([x, land.river_y(x) + _RIVERSIDE_M + v + sway * np.tanh(v / 260)], axis=-1)


def _thin_out(sides: Ints, ground_m: Floats) -> Bools:
    """Turns some crossroads into tees, but leaves every corner a way downhill."""
    streets_at = np.bincount(sides.ravel())
    falls = ground_m[sides[:, 0]] - ground_m[sides[:, 1]] > 0.6
    ways_down = np.bincount(sides[falls, 0], minlength=len(streets_at))
    kept = np.ones(len(sides), dtype=bool)
    for side in np.flatnonzero(np.random.default_rng(1).random(len(sides)) < _LEFT_OUT):
        top = sides[side, 0]
        if streets_at[sides[side]].min() == 4 and ways_down[top] > falls[side]:
            kept[side] = False
            streets_at[sides[side]] -= 1
            ways_down[top] -= falls[side]
    return kept
