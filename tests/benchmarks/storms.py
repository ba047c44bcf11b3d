"""Storms in SWMM: our time against SWMM's own, confirmed designs, and the check of Bellinge."""

import os
import re
import time
from pathlib import Path

import numpy as np
from swmm.toolkit import solver

from aep.aep_plugin.exchange import swmm_engine
from aep.aep_plugin.exchange.swmm_rain import Inflows
from aep.tests.benchmarks.measure import Ratio
from aep.tests.support.bellinge import checked_bellinge
from aep.tests.support.layers import rows
from aep.tests.support.plain import perform
from aep.tests.support.running import run
from aep.tests.support.steep_sites import steep_site
from aep.tests.support.swmm import exported_to_swmm, run_swmm
from aep.tests.support.town import town_folder, town_inputs

SITES = Path(os.environ.get("AEP_SITES", "../shared/sites"))
NAMES = ("PIPES", "NODES", "SETTINGS")
OWN_STORM = list(Inflows).index(Inflows.OWN_STORM)


def with_children(work):
    """Gives the processor time of this process and of those that it starts."""
    before = time.process_time() + sum(os.times()[2:4])
    work()
    return time.process_time() + sum(os.times()[2:4]) - before


def soundness(name, runs):
    unconverged = [float(re.search(r"Not Converging *: *(\S+)", r.report)[1]) for r in runs]
    yield Ratio(f"{name}: flooded in SWMM", sum(r.flooded_m3 for r in runs), 1, 0, "m³")
    yield Ratio(f"{name}: continuity error", max(abs(r.continuity_pct) for r in runs), 1, 1, "%")
    yield Ratio(f"{name}: steps not converged", max(unconverged), 1, 2, "%")


def town(name, folder, **inputs):
    files = {f"OUTPUT_{each}": folder / f"{name}_{each}.gpkg" for each in NAMES}
    design = run("designsewer", **inputs, **files, STORM_METHOD=1, CONFIRM=True, EFFORT=0)
    layers = {each: design[f"OUTPUT_{each}"] for each in NAMES}
    run("exportswmm", **layers, INFLOWS=OWN_STORM, OUTPUT=folder / "town.inp")
    runs = []
    alone = with_children(lambda: runs.append(run_swmm(folder / "town.inp")))
    yield from soundness(name, runs)
    swmm_engine._last_run.clear()
    files = {f"OUTPUT_{each}": folder / f"storm_{each}.gpkg" for each in NAMES}
    files |= {"OUTPUT_TIMESERIES": None, "OUTPUT_PIPE_TIMESERIES": None}
    ours = with_children(lambda: run("simulatestorm", **layers, **files))
    yield Ratio(f"simulatestorm, {name} / SWMM {solver.swmm_version_info()}", ours, alone, 1.3)


def hillside(seed, folder):
    design = perform("designsewer", steep_site(seed, 5) | {"CONFIRM": True})
    layers = {each: design[f"OUTPUT_{each}"] for each in NAMES}
    text = perform("exportswmm", layers | {"INFLOWS": Inflows.OWN_STORM})["OUTPUT"]
    (folder / "hill.inp").write_text(text)
    return run_swmm(folder / "hill.inp")


def bellinge(folder):
    """Counts the verdicts on which the check and SWMM's steady state differ."""
    check = checked_bellinge(SITES)
    swmm = exported_to_swmm(check, folder, RUN_H=1.5)
    pipes, nodes = rows(check["OUTPUT_PIPES"]), rows(check["OUTPUT_NODES"])
    yield Ratio("bellinge: pipes left out of the export", len(pipes) - len(swmm.flow_ls), 1, 0, "")
    floods = np.array(
        [
            ("flooding" in node["status"], swmm.head_m[node["node_id"]] > node["ground_m"] - 0.002)
            for node in nodes
            if node["ground_m"] and node["node_id"] in swmm.head_m
        ]
    )

    def runs_full(pipe):
        up, down = (swmm.head_m[pipe[end]] for end in ("from_node", "to_node"))
        return max(up - pipe["inv_up_m"], down - pipe["inv_dn_m"]) > pipe["diam_mm"] / 1000

    judged = [pipe for pipe in pipes if pipe["qfull_ls"] is not None]
    full = np.array([("surcharge" in pipe["status"], runs_full(pipe)) for pipe in judged])
    for what, both in (("flooding", floods), ("surcharge", full)):
        differ = (both[:, 0] != both[:, 1]).sum()
        yield Ratio(f"bellinge: {what} in doubt / SWMM's cases", differ, both[:, 1].sum(), 0.05, "")
    fastest = max(map(float, re.findall(r"CONDUIT +\S+ +\d+ +\d\d:\d\d +([\d.]+) ", swmm.report)))
    yield Ratio("bellinge: top speed / SWMM's", max(p["v_ms"] for p in judged), fastest, 1.2, "m/s")


def ratios(folder):
    yield from soundness("12 hillsides", [hillside(seed, folder) for seed in range(12, 24)])
    river = town_folder() / "river.gpkg"
    yield from town("the sample town", folder, **town_inputs("sewer"), RECEIVING=river)
    if SITES.is_dir():
        layer = f"{SITES}/swellendam/town.gpkg|layername="
        inputs = {"PIPES": "streets", "CATCHMENTS": "catchments", "RECEIVING": "rivers"}
        inputs = {name: layer + table for name, table in inputs.items()}
        dem = SITES / "swellendam/dem.tif"
        yield from town("swellendam", folder, **inputs, DEM=dem, SYSTEM=1, JOIN_CROSSINGS=True)
        yield from bellinge(folder)
