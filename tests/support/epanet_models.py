"""How to hold our algorithms against EPANET."""

import numpy as np

from aep.tests.support.epanet import run_epanet
from aep.tests.support.epanet_texts import HILL_TOWN
from aep.tests.support.layers import rows
from aep.tests.support.running import run

__all__ = ["HILL_TOWN"]


def saved(folder, text, name="model.inp"):
    path = folder / name
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


def imported(path, **parameters):
    """The three outputs of an import, as the inputs of the next algorithm."""
    model = run("importepanet", INPUT=path, **parameters)
    return {name: model[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}


def our_heads(inputs, hours=0):
    """By time in seconds and node id. None where there is no source."""
    unwanted = dict.fromkeys(("OUTPUT_PIPES", "OUTPUT_PIPE_TIMESERIES", "OUTPUT_LOOPS"))
    if not hours:
        nodes = run("solvewater", **inputs, **unwanted, OUTPUT_TIMESERIES=None)["OUTPUT_NODES"]
        return {(0, row["node_id"]): row["head_m"] for row in rows(nodes)}
    series = run("solvewater", **inputs, **unwanted, DURATION_H=hours)["OUTPUT_TIMESERIES"]
    return {(round(row["time_h"] * 3600), row["node_id"]): row["head_m"] for row in rows(series)}


def gap_to_epanet(heads, path, hours=0):
    """The greatest difference in head, in m."""
    theirs = run_epanet(path, hours)
    assert all(result.balanced for result in theirs.values())
    gaps = [abs(h - theirs[time].head[node]) for (time, node), h in heads.items() if h is not None]
    return np.max(gaps)
