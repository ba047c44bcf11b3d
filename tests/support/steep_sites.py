"""Seeded hillside towns whose streets fall at 15 to 25 %, as the inputs of a sewer design."""

import numpy as np
import shapely

from aep.aep_plugin.sewer.criteria import StormMethod, System
from aep.tests.support.plain import drawn


class Hillside:
    cell_m = 5.0

    def __init__(self, random):
        self.fall = random.uniform(0.15, 0.25) * np.exp(1j * random.normal(0, 0.25))
        self.digest = str(self.fall)

    def levels(self, xy):
        x, y = xy.T
        return 300 + self.fall.real * x + self.fall.imag * y + 2 * np.sin(x / 60) * np.cos(y / 70)

    def covers(self, xy):
        return np.ones(len(xy), dtype=bool)


def steep_site(seed, side=4):
    random = np.random.default_rng(seed)
    step = random.uniform(70, 130)
    grid = np.indices((side, side)).transpose(1, 2, 0)
    corners = step * (grid + random.uniform(-0.2, 0.2, grid.shape))
    sides = [(corners[:, :-1], corners[:, 1:]), (corners[:-1], corners[1:])]
    streets = np.concatenate([np.stack(pair, axis=2).reshape(-1, 2, 2) for pair in sides])
    town = shapely.box(-30, -30, *[step * (side - 1) + 30] * 2)
    return {
        "PIPES": drawn(shapely.linestrings(streets)),
        "CATCHMENTS": drawn([town], runoff_c=[random.uniform(0.4, 0.8)], dens_ha=[100]),
        "DEM": Hillside(random),
        "SYSTEM": [System.STORM, System.COMBINED][seed % 2],
        "STORM_METHOD": [StormMethod.MONTANA, StormMethod.FIXED, StormMethod.CAQUOT_1977][seed % 3],
    }
