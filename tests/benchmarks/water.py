"""The steady solve against EPANET, and the whole of solvewater against a plain PyQGIS loop."""

import os
from functools import partial
from pathlib import Path

import numpy as np
import shapely
from epanet import toolkit as en

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.exchange.epanet_read import read_epanet
from aep.aep_plugin.hydraulics.friction import Law
from aep.aep_plugin.terrain.network import Network
from aep.aep_plugin.water.from_fields import water_model
from aep.aep_plugin.water.nodal_demand import DemandCriteria, NodalDemand
from aep.aep_plugin.water.operation_fields import OperationReader
from aep.aep_plugin.water.over_time import run_over_time
from aep.aep_plugin.water.solve import solve
from aep.tests.support import layers
from aep.tests.support.epanet import opened, write_model
from aep.tests.support.running import run
from aep.tests.support.water_networks import SPACING_M, grid_xy, town

from .measure import Ratio, megabytes, plain_pyqgis, seconds


def ratios(folder):
    yield from steady_solves(folder)
    yield from whole_jobs(folder)


def epanet_seconds(path, repeats):
    """Opening the solver and one solve, at an accuracy of 1e-6; the file is already read."""
    with opened(path) as project:

        def work():
            en.openH(project)
            en.initH(project, 10)
            en.runH(project)
            en.closeH(project)

        return seconds(work, repeats)


def in_turn(first, second, repeats):
    """The least time of each. Taking turns, both meet the same load on the machine."""
    return np.min([(seconds(first, 1), seconds(second, 1)) for _ in range(repeats)], axis=0)


def steady_solves(folder):
    def against_epanet(work, model, target, path=None, repeats=7):
        path = path or write_model(model, folder / "model.inp")
        ours = seconds(lambda: solve(model), repeats)
        return Ratio(f"Steady solve, {work}", ours, epanet_seconds(path, repeats), target)

    yield against_epanet("10,000 pipes", town(10_000), 1.5)
    yield against_epanet("100,000 pipes", town(100_000), 1.0, repeats=3)
    # The count of iterations varies by a third from one town to another, so three are added up.
    small, large = ([town(pipes, seed) for seed in range(3)] for pipes in (10_000, 100_000))
    times = in_turn(lambda: list(map(solve, large)), lambda: list(map(solve, small)), 5)
    yield Ratio("Steady solve, ten times the pipes", *times, 15)
    yield against_epanet("10,000 pipes, Darcy", town(10_000, law=Law.SWAMEE_JAIN), 1.5)
    yield against_epanet("full grid of 50,000", town(50_000, pipes_per_loop=2), 0.2, repeats=1)
    path = Path(os.environ.get("AEP_SITES", "")) / "benchmarks/BWSN_Network_2.inp"
    if path.is_file():
        yield against_epanet(path.name, first_instant(path), 2.0, path)


def first_instant(path):
    """The model that solvewater would solve first, without QGIS."""
    imported = read_epanet(path.read_bytes(), Progress())
    pipes, nodes, options = imported.pipes, imported.nodes, imported.options
    nothing, xy = np.zeros(len(nodes)), shapely.get_coordinates(nodes.shapes)
    network = Network.straight(
        xy, imported.start, imported.end, nodes[f.SURVEY_M], pipes[f.FIXLEN_M]
    )
    model = water_model(
        network, pipes, nodes, imported.library, options.head_loss, options.outflow, Progress()
    )
    demand = NodalDemand(DemandCriteria(), nothing, nothing, np.nan_to_num(nodes[f.BASE_LS]) / 1000)
    reader = OperationReader(model, pipes, nodes, imported.library, options.time)
    instants = run_over_time(
        model, reader.read(demand, np.ones(24), Progress()), options.time, Progress()
    )
    return next(instants).solution.model


def town_files(pipes, folder):
    """The parameters of solvewater, from GeoPackage to GeoPackage."""
    model = town(pipes)
    xy = grid_xy(model.node_count)
    paths = shapely.linestrings(layers.ORIGIN + np.stack([xy[model.start], xy[model.end]], axis=1))
    drawn = layers.layer(
        "LineString", paths, diam_mm=model.bore_m * 1000, hw_c=model.friction.roughness
    )
    nodes = layers.points(xy, base_ls=model.demand * 1000, level_m=model.level_m)
    bounds = (-SPACING_M, -SPACING_M, *(xy.max(axis=0) + SPACING_M))
    return {
        "PIPES": layers.save(drawn, folder / f"pipes{pipes}.gpkg"),
        "NODES": layers.save(nodes, folder / f"nodes{pipes}.gpkg"),
        "DEM": layers.dem(folder / f"dem{pipes}.tif", _hills, bounds, cell=25, dtype="float32"),
        "OUTPUT_PIPES": str(folder / "flows.gpkg"),
        "OUTPUT_NODES": str(folder / "heads.gpkg"),
        **dict.fromkeys(f"OUTPUT_{name}" for name in _UNWANTED),
    }


_UNWANTED = ("CATCHMENTS", "TIMESERIES", "PIPE_TIMESERIES", "LOOPS", "SETTINGS")


def _hills(x, y):
    return 30 + 8 * np.sin(x / 700) * np.cos(y / 900)


def whole_jobs(folder):
    times = []
    for pipes, repeats in ((10_000, 5), (100_000, 2)):
        job = town_files(pipes, folder)
        work = partial(run, "solvewater", **job)
        work()  # the peer writes as much as this does
        files = [job["PIPES"], job["NODES"]], [job["OUTPUT_PIPES"], job["OUTPUT_NODES"]]
        ours, peer = in_turn(work, plain_pyqgis(*files, folder), repeats)
        times.append(ours)
        yield Ratio(f"Whole solvewater, {pipes:,} pipes", ours, peer, 2.0)
    yield Ratio("Whole solvewater, ten times the pipes", times[1], times[0], 15)
    yield Ratio(
        "Memory of solvewater, 100,000 pipes", megabytes("solvewater", **job), 1024, 1, "MB"
    )
