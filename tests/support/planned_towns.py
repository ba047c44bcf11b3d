"""Seeded towns on a hillside, on a plain and in a valley: streets, buildings and ground alone."""

import numpy as np
import shapely

from .plain import drawn

BLOCK_M = 130.0


class Relief:
    """A DEM whose level is a function of x and y."""

    cell_m = 20.0

    def __init__(self, level):
        self.level = level

    def levels(self, xy):
        return self.level(*xy.T) + np.zeros(len(xy))

    def covers(self, xy):
        return np.ones(len(xy), dtype=bool)


def ground(form, seed, width_m):
    rng = np.random.default_rng(seed)
    waves, phases = rng.normal(0, 1 / 250, (2, 3)), rng.uniform(0, 6, 3)
    relief_m, turn = rng.uniform(60, 110), rng.uniform(0, np.pi / 2)

    def level(x, y):
        bumps = sum(np.sin(a * x + b * y + c) for a, b, c in zip(*waves, phases))
        across = ((x - width_m / 2) * np.cos(turn) + (y - width_m / 2) * np.sin(turn)) / width_m
        shape = {"plain": 0.03 * across, "hillside": across, "valley": 1.3 * np.abs(across)}
        return 200 + relief_m * shape[form] + (0.5 if form == "plain" else 2) * bumps

    return level


def town(form, seed, blocks=7, people=3500):
    """Some streets are missing, and some have no buildings. Gives the inputs of planwater."""
    rng = np.random.default_rng(seed)
    corners = np.stack(np.meshgrid(*[np.arange(blocks + 1) * BLOCK_M] * 2), axis=-1)
    corners += rng.uniform(-15, 15, corners.shape)
    pairs = (corners[:, :-1], corners[:, 1:]), (corners[:-1], corners[1:])
    ends = np.vstack([np.stack(pair, axis=-2).reshape(-1, 2, 2) for pair in pairs])
    ends = ends[rng.random(len(ends)) < 0.85]
    lived = ends[rng.random(len(ends)) < 0.85]
    first, last = lived[rng.integers(len(lived), size=people // 5)].transpose(1, 0, 2)
    aside = (last - first)[:, ::-1] * [1, -1] / BLOCK_M * rng.choice([-12, 12], (len(first), 1))
    homes = first + rng.uniform(0.15, 0.85, (len(first), 1)) * (last - first) + aside
    return {
        "PIPES": drawn(shapely.linestrings(ends)),
        "CONSUMERS": drawn(shapely.points(homes), population=[5.0] * len(homes)),
        "DEM": Relief(ground(form, seed, blocks * BLOCK_M)),
    }
