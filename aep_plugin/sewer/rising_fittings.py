"""The class that a rising main needs, and its air valves and washouts."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import Field, Floats, Shapes, Table
from ..hydraulics.constants import METRES_PER_BAR
from ..terrain.network import Network
from ..terrain.summits import BUMP_M, summits
from ..terrain.traces import Traces
from .state import Sewer
from .structures import fields as t
from .structures.stations import station_columns

_CLASSES_BAR = np.array([10.0, 16, 25, 40, 64])


def needed_bar(sewer: Sewer) -> Floats:
    """Gives the pumps' head over each rising main's lowest point, and 0 for any other pipe."""
    if not sewer.rising.any():
        return np.zeros(sewer.network.pipe_count)
    stations, start = station_columns(sewer), sewer.network.start
    below_m = np.fmax(stations[t.STOP_M][start] - sewer.invert.least(sewer.invert.values), 0)
    return np.nan_to_num(stations[f.HMT_M][start] + below_m) * sewer.rising / METRES_PER_BAR


def usual_class(bar: Floats) -> Floats:
    """Gives the class to order, for a catalogue that states none.

    >>> usual_class(np.array([2.0, 10.5])).tolist()
    [10.0, 16.0]
    """
    return _CLASSES_BAR[np.searchsorted(_CLASSES_BAR[:-1], bar)]


def crests_and_dips(line: Shapes) -> Iterator[tuple[Field, Floats]]:
    """Gives the x and y of one main's air valves, and then of its washouts.

    They are read from the Z of its line, so the bill and every drawing have the same ones.
    """
    xyz, plan = shapely.get_coordinates(line, include_z=True), Traces.of_lines(line)
    main = Network.straight(xyz[[0, -1], :2], np.array([0]), np.array([1]), xyz[[0, -1], 2])
    main = replace(main, ground=replace(plan, values=xyz[:, 2]))
    is_open = np.ones(2, dtype=bool)
    for field, sign in ((f.AIR_VALVES, 1), (f.WASHOUTS, -1)):
        level = sign * np.nan_to_num(xyz[:, 2])
        yield field, xyz[summits(main, level, BUMP_M, is_open, ~is_open), :2]


def with_fittings_counted(pipes: Table, rising: np.ndarray) -> Table:
    counts = {field: np.full(len(pipes), np.nan) for field in (f.AIR_VALVES, f.WASHOUTS)}
    for row in np.flatnonzero(rising):
        for field, places in crests_and_dips(pipes.shapes[[row]]):
            counts[field][row] = len(places)
    return pipes | counts if rising.any() else pipes
