"""Made-up ground for routes, and the cost of a line as the sizing algorithms give it."""

import numpy as np
import shapely

from aep.tests.support.plain import drawn, perform


class Land:
    """A DEM whose level is any function of x and y, within a box."""

    def __init__(self, level, cell_m=30.0, box=(-2500, -3000, 6500, 3000)):
        self.level, self.cell_m, self.box = level, cell_m, np.array(box)
        self.digest = "made up"

    def levels(self, xy):
        return np.where(self.covers(xy), self.level(xy[:, 0], xy[:, 1]), np.nan)

    def covers(self, xy):
        return ((xy >= self.box[:2]) & (xy <= self.box[2:])).all(axis=1)

    def at(self, x, y):
        return float(self.levels(np.array([[x, y]], dtype=float))[0])


def hills(seed, slope):
    """Fourteen round hills and hollows on a plane that rises at `slope` along x."""
    draw = np.random.default_rng(seed).uniform
    bumps = draw((0, -1500, -30, 250), (4000, 1500, 70, 700), (14, 4))

    def level(x, y):
        heights = (h * np.exp(-((x - a) ** 2 + (y - b) ** 2) / r**2) for a, b, h, r in bumps)
        return 300 + slope * x + sum(heights)

    return Land(level)


def two_ends(land, flow_ls=30.0, x=4000):
    return drawn(
        [shapely.Point(0, 0), shapely.Point(x, 0)],
        node_id=["S", "T"],
        kind=["source", "tank"],
        level_m=[land.at(0, 0), land.at(x, 0) + 4],
        supply_ls=[flow_ls, None],
    )


def sized(lines, nodes, land, **criteria):
    pipes = lines if hasattr(lines, "shapes") else drawn([shapely.LineString(lines)])
    return perform("pumpedmain", {"PIPES": pipes, "NODES": nodes, "DEM": land, **criteria})


def cheapest_with_one_bend(nodes, land, along, across):
    """Sizes the main through each point of a grid, which includes the straight line."""
    bends = [
        (x, y)
        for x in np.linspace(0, 4000, along + 2)[1:-1]
        for y in np.linspace(-1500, 1500, across)
    ]
    designs = (sized([(0, 0), bend, (4000, 0)], nodes, land) for bend in bends)
    return min(each["ANNUAL_COST"] for each in designs if each["VIOLATIONS"] == 0)
