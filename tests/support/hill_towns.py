"""Seeded towns on hills, as the inputs of designwater."""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial import Delaunay

from .layers import dem, lines, points
from .water_design import HAZEN_WILLIAMS


def hill_town(seed, folder):
    """Some have kept pipes, a second tank, pressure zones or nodes that are too high."""
    rng = np.random.default_rng(seed)
    count, relief = int(rng.integers(12, 45)), rng.choice([15, 40, 90, 160])
    waves, phases = rng.normal(0, 1 / 500, (2, 3)), rng.uniform(0, 6, 3)

    def ground(x, y):
        hills = sum(np.sin(a * x + b * y + c) for a, b, c in zip(*waves, phases))
        return 200 + relief * (hills / 6 + x / 2000)

    xy = rng.uniform(0, 1500, (count, 2))
    pairs = _streets(xy, rng)
    level, demand = ground(*xy.T), rng.uniform(0.05, 1.2, count) * (rng.random(count) < 0.8)
    floor = np.full(count, np.nan)
    floor[level.argmax()] = level.max() + rng.uniform(8, 32)
    if rng.random() < 0.4:
        other = rng.choice(np.argsort(level)[:-1])
        floor[other] = min(level[other] + rng.uniform(10, 35), np.nanmax(floor) - 0.5)
    is_tank, kept = ~np.isnan(floor), rng.random(len(pairs)) < rng.choice([0, 0.3])
    return {
        **HAZEN_WILLIAMS,
        "PIPES": lines(xy[pairs], keep=kept, diam_mm=rng.choice([60.0, 100, 150], len(pairs))),
        "NODES": points(
            xy,
            kind=["tank" if tank else None for tank in is_tank],
            floor_m=floor,
            overflow_m=floor + 4,
            base_ls=demand * ~is_tank,
        ),
        "DEM": dem(folder / "hills.tif", ground, (-100, -100, 1600, 1600), cell=20),
        "FIRE_FLOW_LS": int(rng.choice([0, 8, 17])),
        "PRESSURE_ZONES": int(rng.integers(3)),
        "PIPE_MATERIAL": int(rng.integers(4)),
        "EFFORT": 0,
    }


def _streets(xy, rng):
    """The shortest tree, and a quarter of the other short ways between neighbours."""
    corners = Delaunay(xy).simplices
    pairs = np.unique(np.sort(corners[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)), axis=0)
    length = np.hypot(*(xy[pairs[:, 0]] - xy[pairs[:, 1]]).T)
    tree = minimum_spanning_tree(coo_matrix((length, pairs.T), shape=(len(xy),) * 2))
    return pairs[np.isin(length, tree.data) | ((length < 450) & (rng.random(len(pairs)) < 0.25))]
