"""The heads between which the main must stay, and the rules that a surge breaks."""

from dataclasses import dataclass

import numpy as np

from ..core.api import N_, Bools, Flags, Floats, Rule, at_rows
from ..terrain.network import connected_labels
from ..water.checks import HIGH_PRESSURE, LOW_PRESSURE, OVER_CLASS
from .characteristics import Joints, Transient
from .criteria import Scenario
from .grid import ReachGrid
from .links import Valve
from .system import SurgeSystem

CAVITATION = Rule(
    "cavitation",
    N_("The water boils, and the column parts"),
    N_("Add an air vessel, a flywheel or air valves, or operate more slowly."),
)
TOO_LOW = Rule(
    LOW_PRESSURE.code,
    LOW_PRESSURE.meaning,
    N_("Add or enlarge an air vessel, or operate more slowly."),
)
TOO_HIGH = Rule(
    HIGH_PRESSURE.code,
    HIGH_PRESSURE.meaning,
    N_("Add an air vessel or a relief valve, or operate more slowly."),
)
DRAINED = Rule(
    "drained", N_("The vessel or tower empties, and lets air into the main"), N_("Enlarge it.")
)
STEP_DEPENDENT = Rule("step_dependent", N_("The peak here depends on the time step"))
NOT_IN_RUN = Rule("not_in_run", N_("Closed, or beyond a free surface: the event does not reach it"))

MARGIN_M = 1e-3


@dataclass(frozen=True)
class Limits:
    """The limits as heads at each point of the grid, with NaN where there is none."""

    least_m: Floats
    class_m: Floats
    greatest_m: Floats
    eased: Bools  # These points are beside a tank, where the least pressure cannot be had.

    @property
    def upper_m(self) -> Floats:
        return np.fmin(self.class_m, self.greatest_m)

    def broken(self, transient: Transient) -> Flags:
        return {
            CAVITATION: transient.cavity_m3 > 0,
            TOO_LOW: transient.lowest_m < self.least_m - MARGIN_M,
            OVER_CLASS: transient.highest_m > self.class_m + MARGIN_M,
            TOO_HIGH: transient.highest_m > self.greatest_m + MARGIN_M,
        }


def limits_on(system: SurgeSystem, grid: ReachGrid, pn_bar: Floats, scenario: Scenario) -> Limits:
    criteria = scenario.limits
    per_bar = scenario.water.metres_per_bar * (1 + criteria.surge_allowance_pct / 100)
    class_m = grid.pipe_m + per_bar * at_rows(pn_bar, system.pipes.origin)[grid.pipe]
    tank_m = _beside_tanks(system, grid, 2 * criteria.min_pressure_m)
    least_m = np.fmin(grid.pipe_m + criteria.min_pressure_m, (grid.pipe_m + tank_m) / 2)
    greatest_m = grid.pipe_m + (criteria.max_pressure_m or np.nan)
    return Limits(least_m, class_m, greatest_m, ~np.isnan(tank_m))


def _beside_tanks(system: SurgeSystem, grid: ReachGrid, depth_m: float) -> Floats:
    """Gives a tank's level at the points that follow on from it less than `depth_m` under it."""
    joints, nodes = Joints(system, grid), system.nodes
    surface_m = nodes.level_m.copy()
    for link in system.links:  # A tank may stand behind its inlet valve.
        if isinstance(link, Valve) and not link.one_way and np.isnan(surface_m[link.up]):
            surface_m[link.up] = nodes.level_m[link.down]
    inner = np.flatnonzero(grid.share < 1)
    first = np.append(inner, joints.point)
    second = np.append(inner + 1, joints.point[joints.offsets][joints.joint])
    tank_m = np.full(len(grid), np.nan)
    for node in joints.node[~np.isnan(surface_m[joints.node])] if depth_m > 0 else ():
        shallow = (grid.pipe_m > surface_m[node] - depth_m) & (grid.pipe_m <= surface_m[node])
        joined = shallow[first] & shallow[second]
        group = connected_labels(len(grid), first[joined], second[joined])
        tank_m[shallow & (group == group[joints.point_at(node)])] = surface_m[node]
    return tank_m
