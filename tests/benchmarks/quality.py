"""Age and chlorine on two towns, against EPANET's."""

import os
from pathlib import Path

from aep.tests.benchmarks.measure import Ratio
from aep.tests.support.epanet_models import imported
from aep.tests.support.running import run
from aep.tests.support.town import town_inputs
from aep.tests.water.test_quality import by_id, epanet_quality, share_within

KY4 = Path(os.environ.get("AEP_SITES", "../shared/sites")) / "ky4/ky4.inp"
HOURS = 120
NO_SERIES = {"OUTPUT_TIMESERIES": None, "OUTPUT_PIPE_TIMESERIES": None}


def ratios(folder):
    # The tank starts half full, since once a tank runs dry, EPANET's flows mean nothing.
    quick = {"EFFORT": 0, "FIRE_FLOW_LS": 0, "MINOR_PCT": 0}
    design = run("designwater", **town_inputs("water"), **quick)
    town = {name: design[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
    town["LEVEL_M_EXPR"] = '("floor_m" + "overflow_m") / 2'
    for name, inputs in (("The sample town", town), ("ky4", imported(KY4))):
        inputs |= {"DURATION_H": HOURS, "WALL_DECAY_MDAY": 0.03048}
        path = (
            KY4
            if name == "ky4"
            else run("exportepanet", **inputs, OUTPUT=folder / "a.inp")["OUTPUT"]
        )
        rates = (0.5, 0.5, 0.1) if name == "ky4" else ()
        nodes = by_id(run("solvewater", **inputs, **NO_SERIES)["OUTPUT_NODES"])
        for field, is_age in (("age_h", True), ("cl_mgl", False)):
            theirs = epanet_quality(path, HOURS, is_age, *(() if is_age else rates))
            off = 100 * (1 - share_within(nodes, field, theirs, HOURS))
            yield Ratio(
                f"{name}: nodes whose {field} is over 2 % from EPANET's", off, 100, 0.05, "%"
            )
