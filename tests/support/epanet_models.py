"""A small EPANET model with one of everything, and how to hold our algorithms against EPANET."""

import numpy as np

from aep.tests.support.epanet import run_epanet
from aep.tests.support.layers import rows
from aep.tests.support.running import run

HILL_TOWN = """\
[TITLE]
Hill town

[JUNCTIONS]
;ID Elev Demand Pattern
 Station 12 0
 Market  30 6   day  ;Place du marché
 School  34 4   day
 Mill    28 3
 Gate    22 0
 Low     8  5   day
 Quay    5  2   night
 Farm    31 0
 Park    26 1.5

[RESERVOIRS]
 River 15 tide

[TANKS]
 Tower 60 3 0.5 5 9  0
 Cone  55 2 0.4 4 10 0 shape

[PIPES]
 Rising Station Market 900 250 120 2 CV
 High   Market  School 500 200 130 0 Open
 Back   School  Mill   450 150 110 0 Open
 Ring   Mill    Market 600 150 130 0 Open
 Up     School  Tower  300 200 130 0 Open
 Down   Mill    Gate   400 150 130 0 Open
 Shore  Low     Quay   350 100 130 0 Open
 Spare  Gate    Market 800 100 130 0 Closed
 Lane   Farm    Cone   700 100 130 0 Open
 Path   Farm    Park   300 80  130 0 Open

[PUMPS]
 Lift River Station HEAD lift

[VALVES]
 Reducer Gate Low  100 PRV 30 1
 Limiter Mill Farm 100 FCV 3  0

[DEMANDS]
 Mill 2 day
 Mill 1.5 night

[EMITTERS]
 Quay 0.1

[PATTERNS]
 day   0.4 0.4 0.9 1.6 1.4 1.2
 day   1.3 1.1 1.5 1.2 0.7 0.4
 night 1.5 0.5
 tide  1 1.05 0.95

[CURVES]
 lift  0  68
 lift  30 56
 lift  55 30
 shape 0 0
 shape 2 60
 shape 4.5 260

[CONTROLS]
 LINK Lift CLOSED IF NODE Tower ABOVE 4.6
 LINK Lift OPEN IF NODE Tower BELOW 1.5
 LINK Reducer 22 AT CLOCKTIME 10 PM
 LINK Reducer 30 AT CLOCKTIME 6:30 AM
 LINK Spare OPEN AT TIME 9.25

[TIMES]
 Duration 36:00
 Hydraulic Timestep 0:30
 Pattern Timestep 2:00
 Start ClockTime 3 am

[OPTIONS]
 Units LPS
 Headloss H-W
 Demand Multiplier 1.1

[COORDINATES]
 Station 0 0
 Market 900 0
 School 1300 300
 Mill 1400 -200
 Gate 1400 -600
 Low 1400 -600
 Quay 1100 -700
 Farm 1450 -200
 Park 1750 -250
 River -20 0
 Tower 1400 550
 Cone 2000 200

[VERTICES]
 Ring 1100 -250
 Lane 1700 -50
 Lane 1800 150

[END]
"""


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
