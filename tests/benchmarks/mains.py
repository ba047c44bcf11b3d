"""A 100 km main on rough ground, against building the network on the same route."""

import numpy as np

from aep.tests.benchmarks.measure import Ratio, seconds
from aep.tests.support.layers import dem, lines, points, save
from aep.tests.support.running import run

LENGTH_M = 100_000


def ground(x, y):
    hills = 22 * np.sin(x / 2300) + 9 * np.sin(x / 410 + y / 300) + 2.5 * np.sin(x / 63)
    return 900 - 0.004 * x + hills


def ratios(folder):
    path = dem(folder / "long.tif", ground, (-100, -200, LENGTH_M + 100, 200), 10.0)
    x = np.linspace(0, LENGTH_M, 1001)
    route = np.column_stack([x, 60 * np.sin(x / 350)])
    ends, levels = route[[0, -1]], ground(*route[[0, -1]].T) + np.array([40, 3])
    nodes = {
        "gravitymain": points(ends, level_m=levels, inflow_ls=[None, 60.0]),
        "pumpedmain": points(ends, level_m=levels, supply_ls=[None, 60.0], kind=["tank", "source"]),
    }
    for count in (1, 100):
        step = 1000 // count
        pipes = lines([route[first : first + step + 1] for first in range(0, 1000, step)])
        for name, layer in nodes.items():
            inputs = {
                "PIPES": save(pipes, folder / f"route{count}.gpkg"),
                "NODES": save(layer, folder / f"{name}.gpkg"),
                "DEM": path,
            }
            ours = seconds(lambda name=name, inputs=inputs: run(name, **inputs))
            peer = seconds(lambda inputs=inputs: run("buildnetwork", **inputs))
            yield Ratio(f"{name}, 100 km in {count} lines ÷ buildnetwork", ours, peer, 5)
