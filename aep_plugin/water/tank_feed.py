"""The day of a designed network's tanks: what feeds them from outside, and how full they start."""

from dataclasses import replace

import numpy as np

from ..core import fields as f
from ..core.api import Floats, Table, first_known
from ..terrain.network import connected_labels
from .model import SolverKind, WaterModel
from .nodal_demand import SECONDS_PER_DAY
from .operation import Draw, Operation

_STEP_S = 900
# A tank that just touched its overflow would have its inlet shut for a whole time step.
_SPARE_S = 120


def with_designed_day(
    model: WaterModel, operation: Operation, nodes: Table, feed_ls: Floats, fill_ls: Floats
) -> tuple[WaterModel, Operation]:
    """A tank with no `level_m` starts with just the room for what it will gain during the day.

    One that floats on the network has no inflow of its own, and starts full.
    """
    level, inflow = model.level_m.copy(), first_known(feed_ls, fill_ls, 0.0) / 1000
    tanks, gain_s = operation.tanks, _greatest_gain_s(operation)
    passed_on = _passed_on(model)
    for tank in tanks:
        if np.isnan(nodes[f.LEVEL_M][tank.node]):
            own = max(inflow[tank.node] - passed_on[tank.node], 0)
            room_m3 = gain_s * own + _SPARE_S * inflow[tank.node]
            level[tank.node] = tank.level_at(tank.volumes_m3[-1] - room_m3)
    fed = np.array([tank.node for tank in tanks if feed_ls[tank.node] > 0], dtype=int)
    feeds = [Draw(fed, -inflow[fed])] if len(fed) else []
    return replace(model, level_m=level), replace(operation, draws=[*operation.draws, *feeds])


def _passed_on(model: WaterModel) -> Floats:
    """Gives what each tank sends evenly to the flow valves of the tanks beyond it."""
    is_inlet = (model.kind == SolverKind.FCV) & model.fixed[model.end] & ~model.closed
    is_open = ~model.closed & ~is_inlet
    at_start, at_end = model.fixed[model.start], model.fixed[model.end]
    inner = is_open & ~at_start & ~at_end
    piece = connected_labels(model.node_count, model.start[inner], model.end[inner])
    flow = np.nan_to_num(model.setting[is_inlet])
    taken = np.bincount(piece[model.start[is_inlet]], flow, model.node_count)
    outlets = is_open & (at_start != at_end)
    tank = np.where(at_start, model.start, model.end)[outlets]
    fed = piece[np.where(at_start, model.end, model.start)[outlets]]
    return np.bincount(tank, taken[fed] / np.bincount(fed)[fed], model.node_count)


def _greatest_gain_s(operation: Operation) -> float:
    """Gives how far an even supply gets ahead of the network's use, in seconds of that supply."""
    times = range(0, SECONDS_PER_DAY, _STEP_S)
    use = np.zeros(len(times))
    for draw in operation.draws:
        use += draw.flow.clip(0).sum() * np.array([draw.pattern.at(time) for time in times])
    return float(np.cumsum(1 - use / use.mean()).max() * _STEP_S) if use.any() else 0.0
