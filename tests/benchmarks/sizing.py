"""fireflow against EPANET kept open, and designwater against solvewater."""

import os
from pathlib import Path

import numpy as np
from epanet import toolkit as en

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.terrain.traces import Traces
from aep.aep_plugin.water.fire.available import fire_flows
from aep.tests.support.epanet import opened
from aep.tests.support.running import run
from aep.tests.support.town import town_inputs

from .measure import Ratio, seconds
from .water import first_instant, town_files

FIRE_GPM = 17 / 0.0630902


def ratios(folder):
    path = Path(os.environ.get("AEP_SITES", "")) / "ky4/ky4.inp"
    if path.is_file():
        yield Ratio("fireflow at every node of ky4", our_fires(path), epanet_fires(path), 2)
    job = town_files(9, folder)
    solving, designing = (seconds(lambda n=n: run(n, **job)) for n in ("solvewater", "designwater"))
    yield Ratio("designwater, 9 pipes, with fires, against solvewater", designing, solving, 15)
    one, ten = (designing_town(size) for size in (1, 10))
    yield Ratio("designwater with fires, ten sample towns against one", ten, one, 15)
    job = town_files(10_000, folder)
    solving = seconds(lambda: run("solvewater", **job))
    designing = seconds(lambda: run("designwater", **job, FIRE_FLOW_LS=0), repeats=1)
    yield Ratio("designwater, 10,000 pipes, against solvewater", designing, solving, 60)


def designing_town(size):
    inputs = town_inputs("water", size)
    return seconds(lambda: run("designwater", **inputs), repeats=1)


def our_fires(path):
    """Both the pressure at the fire flow and the available flow. EPANET gives only the first."""
    model = first_instant(path)
    ground = Traces.straight(model.length_m, model.ground_m[model.start], model.ground_m[model.end])
    held = np.where(model.demand > 0, 10, np.nan)
    required = np.where(model.fixed, 0, 0.017)
    return seconds(lambda: fire_flows(model, required, 10, held, ground, 1, Progress()))


def epanet_fires(path):
    with opened(path, accuracy=1e-4) as project:
        en.openH(project)
        count = en.getcount(project, en.NODECOUNT) - en.getcount(project, en.TANKCOUNT)

        def work():
            for node in range(1, count + 1):
                en.adddemand(project, node, FIRE_GPM, "", "fire")
                en.initH(project, 10)
                en.runH(project)
                en.deletedemand(project, node, en.getdemandindex(project, node, "fire"))

        return seconds(work)
