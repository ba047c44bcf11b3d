"""The method of characteristics against rthym-moc's C++, on 200 reaches and 6,000 steps."""

import tracemalloc

import numpy as np

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.hydraulics.water import Water
from aep.aep_plugin.surge.characteristics import TimeMarch
from aep.aep_plugin.surge.grid import lay_grid
from aep.aep_plugin.surge.links import LinkLaw, StoppedPump, Valve
from aep.aep_plugin.surge.stores import Vessel
from aep.aep_plugin.surge.system import Nodes, Pipes, Steady, SurgeSystem
from aep.aep_plugin.terrain.traces import Traces
from aep.tests.benchmarks.measure import Ratio, seconds
from aep.tests.support.surge import FOOT, rthym_valve

REACHES, STEPS, STEP_S = 200, 6000, 0.01
WAVE_MS = 4000 * FOOT
LENGTH_M = REACHES * STEP_S * WAVE_MS
FLOW, LOSS_M = 0.07, 8.0


def one_pipe(level_m, ground_m, links, stores=()):
    """From node 0 to node 1; node 2 is the free surface beyond the device."""
    nodes = Nodes(np.arange(3), np.array(level_m), np.zeros(3), np.array([*ground_m, 0.0]))
    columns = (0, 0, 1, LENGTH_M, 0.3, WAVE_MS, LOSS_M / FLOW**2)
    pipes = Pipes(*(np.array([value]) for value in columns))
    running = Steady(np.array([100, 100 - LOSS_M, level_m[2]]), np.array([FLOW]), np.array([FLOW]))
    system = SurgeSystem(nodes, pipes, running, links, stores)
    profile = Traces.straight(pipes.length_m, nodes.pipe_m[:1], nodes.pipe_m[1:2])
    grid = lay_grid(system, profile, STEP_S, Water())
    assert grid.reaches.tolist() == [REACHES]
    return lambda steps=STEPS: TimeMarch(system, grid, running).until(steps, Progress())


def closure():
    valve = Valve(1, 2, throttle=10.0, law=LinkLaw((0, 10), (1, 0)))
    return one_pipe([100, np.nan, 100 - LOSS_M], [-100, -100], (valve,))


def vessel(air_m3):
    store = Vessel(0, 5000.0, air_m3=air_m3, running_m=100, vacuum_m=-10)
    return one_pipe([np.nan, 100 - LOSS_M, 0], [0, 90], (StoppedPump(2, 0),), (store,))


def peak_megabytes(work):
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def ratios(folder):
    theirs = rthym_valve(LENGTH_M - STEP_S * WAVE_MS, 300, 130, FLOW, (100, 92), STEP_S, 10)
    peer = seconds(lambda: theirs(STEPS * STEP_S), 9)
    yield Ratio("Valve closure, against rthym-moc", seconds(closure(), 9), peer, 12)
    one, many = vessel(0.05), vessel(np.geomspace(0.05, 1, 32))
    assert one().cavity_m3.any()
    single = seconds(one, 9)
    yield Ratio("Vessel with cavities, against rthym-moc's closure", single, peer, 20)
    yield Ratio("32 trial vessels, against one", seconds(many), single, 10)
    longer, shorter = (peak_megabytes(lambda n=steps: one(n)) for steps in (STEPS, STEPS // 10))
    yield Ratio("Memory of a surge run, for ten times the steps", longer, shorter, 1.1, "MB")
