"""A route over a million cells against one search of that grid, and routes against one bend."""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

from aep.aep_plugin.core.pressure_pipes import PipeMaterial
from aep.tests.benchmarks.measure import Ratio, megabytes, seconds
from aep.tests.support.layers import dem, points, save
from aep.tests.support.plain import perform
from aep.tests.support.running import run
from aep.tests.support.terrains import cheapest_with_one_bend, hills, sized, two_ends

SIDE, CELL_M, SEEDS = 1000, 10.0, 6


def ground(x, y):
    ridges = 45 * np.sin(x / 900 + np.sin(y / 1300)) * np.cos(y / 1100)
    return 300 + 0.008 * x + ridges + 6 * np.sin(x / 170 + y / 260) + 1.5 * np.sin(y / 45)


def grid_graph():
    """Links each cell to its eight neighbours, by the length along the slope."""
    number = np.arange(SIDE * SIDE).reshape(SIDE, SIDE)
    level = ground(*(CELL_M * np.indices((SIDE, SIDE)))).ravel()
    pairs = [
        (number[1:], number[:-1], 1),
        (number[:, 1:], number[:, :-1], 1),
        (number[1:, 1:], number[:-1, :-1], 2**0.5),
        (number[1:, :-1], number[:-1, 1:], 2**0.5),
    ]
    first, second = (np.concatenate([pair[end].ravel() for pair in pairs]) for end in (0, 1))
    plan_m = CELL_M * np.concatenate([np.full(a.size, run) for a, _, run in pairs])
    graph = coo_matrix(
        (np.hypot(plan_m, level[first] - level[second]), (first, second)), (SIDE**2,) * 2
    )
    return (graph + graph.T).tocsr()


def speed(folder):
    ends = np.array([(600.0, 900.0), (9300.0, 8800.0)])
    nodes = points(ends, kind=["source", "tank"], level_m=ground(*ends.T), supply_ls=[50.0, None])
    inputs = {
        "NODES": save(nodes, folder / "ends.gpkg"),
        "DEM": dem(folder / "hills.tif", ground, (0, 0, SIDE * CELL_M, SIDE * CELL_M), CELL_M),
    }
    graph = grid_graph()
    peer = seconds(lambda: dijkstra(graph, indices=0))
    ours = seconds(lambda: run("routemain", **inputs), 2)
    yield Ratio("routemain, a million cells ÷ one search by scipy", ours, peer, 20)
    yield Ratio("routemain, its memory ÷ 1 GB", megabytes("routemain", **inputs), 1024, 1, "MB")


def savings():
    pairs = []
    for seed in range(SEEDS):
        land = hills(seed, (0.02, -0.012)[seed % 2])
        nodes = two_ends(land)
        values = {"NODES": nodes, "DEM": land, "GRAVITY_MATERIAL": PipeMaterial.DUCTILE_IRON}
        route = perform("routemain", {**values, "ROUTES": 1})["OUTPUT_PIPES"]
        pairs.append(
            (sized(route, nodes, land)["ANNUAL_COST"], cheapest_with_one_bend(nodes, land, 3, 11))
        )
    ours, peer = max(pairs, key=lambda pair: pair[0] / pair[1])
    yield Ratio("Route ÷ the best of 33 with one bend, at worst", ours, peer, 1 + 1e-9, "a year")
    yield Ratio("The same, over all the terrains", *np.sum(pairs, axis=0), 1, "a year")


def ratios(folder):
    yield from speed(folder)
    yield from savings()
