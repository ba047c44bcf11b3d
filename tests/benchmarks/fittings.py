"""Fittings and the check on repairs, against the design that they follow in a study."""

from aep.tests.benchmarks.measure import Ratio, seconds
from aep.tests.support.running import run
from aep.tests.support.town import town_inputs


def ratios(folder):
    inputs, done = town_inputs("water", 1), {}
    design = seconds(lambda: done.update(run("designwater", **inputs, HYDRANTS=3)), repeats=1)
    layers = {name: done[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
    placing = seconds(lambda: run("placefittings", **layers, DEM=inputs["DEM"]))
    checking = seconds(lambda: run("checksupply", **layers, FITTINGS=done["OUTPUT_FITTINGS"]))
    yield Ratio("placefittings ÷ designwater, on the sample town", placing, design, 0.25)
    yield Ratio("checksupply ÷ designwater, on the sample town", checking, design, 0.5)
