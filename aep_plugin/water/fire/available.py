"""For each hydrant, the pressure at the required flow and the flow that is available."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

from ...core.api import N_, Bools, Floats, InputError, Ints, Progress, Rule
from ...terrain.traces import Traces
from ..gauges import Gauges
from ..model import Solution, WaterModel
from ..solve import solve
from .cases import Fires, check_fire_count
from .side_by_side import Burning, SideBySide
from .solver import FireHeads, FireSolver

LOW_WITHOUT_FIRE = Rule(
    "low_no_fire",
    N_("Under the least fire pressure even with no fire, so it does not limit other hydrants"),
    N_("Raise the tank, enlarge the pipes or add a booster."),
)

MAX_FIRE_LINKS = 1_000_000_000  # This limits hydrants times pipes.
# No more is sought, since a hydrant beside a reservoir would give any flow.
GREATEST_FLOW = 10.0
_NO_FLOW = 1e-5
_ANSWERS_M = 1e-6  # A gauge that falls less for each m³/s does not feel the fire.


@dataclass(frozen=True)
class FireFlows:
    no_fire: Solution
    gauges: Gauges
    already_low: Bools  # These gauges are under their floor with no fire, and so are left out.
    fires: Fires
    at_required: FireHeads
    available: Floats
    limiting: Ints  # This gauge reaches its floor at the available flow.

    @property
    def pressure_m(self) -> Floats:
        return self.at_required.own_m - self.no_fire.model.ground_m[self.fires.node]


def fire_flows(
    model: WaterModel,
    required: Floats,
    pressure_m: float,
    held_m: Floats,
    ground: Traces,
    cover_m: float,
    progress: Progress,
) -> FireFlows:
    """`required` is each node's fire flow, 0 where it has no hydrant.

    The hydrant keeps `pressure_m`, and every node its `held_m`, as `Fires.on` states.
    """
    check_fire_count(required, model, MAX_FIRE_LINKS)
    no_fire = solve(replace(model, pressure_demand=None), progress)
    gauges = Gauges.of(model, ground, cover_m)
    fires = Fires.on(no_fire, gauges, required, pressure_m, held_m)
    count, low = len(fires), gauges.heads(no_fire.head_m) < gauges.floors(model.ground_m + held_m)
    found = FireFlows(
        no_fire, gauges, low, fires, FireHeads.empty(count), np.empty(count), np.empty(count, int)
    )
    if count:
        solver = FireSolver(no_fire.model, fires, progress)
        limits = _FlowLimits(solver, no_fire, gauges)
        for done, (cases, burning, newton) in enumerate(solver.solve(no_fire), 1):
            found.at_required.fill(cases, burning, fires, gauges)
            found.available[cases], found.limiting[cases] = limits.find(burning, newton)
            progress.step(done / len(solver.batches))
    return found


class _FlowLimits:
    """Finds the flow at which a gauge first reaches its floor, each batch from the last one's."""

    def __init__(self, solver: FireSolver, no_fire: Solution, gauges: Gauges) -> None:
        self.solver, self.no_fire, self.gauges, self.fires = solver, no_fire, gauges, solver.fires
        self.last: Burning | None = None

    def find(self, burning: Burning, newton: SideBySide) -> tuple[Floats, Ints]:
        """Gives the flow of each case, and the gauge that limits it. `burning` is used up."""
        if self.last:
            closing, count = newton.loops.reduced.closing, len(burning.node)
            more = self.last.flow[closing, :count] - self.no_fire.flow[closing, None]
            fire = np.maximum(self.last.fire[:count], burning.fire / 4)
            burning = newton.start(burning.node, fire, more)
        for case in newton.settle(burning, self._aim):
            burning.fire[case], burning.head_m[:, case] = self._alone(burning.node[[case]])
        self.last = burning
        limiting = self.fires.spare(self.gauges, burning.node, burning.head_m).argmin(axis=0)
        return np.where(burning.fire < _NO_FLOW, 0, burning.fire), limiting

    def _aim(self, node: Ints, flow: Floats, head: Floats, unit_rise: Floats) -> Floats:
        """The fire flow is one more unknown, and the worst gauge gives one more equation."""
        fall = -self.gauges.heads(unit_rise)
        room = np.where(fall > _ANSWERS_M, self.fires.spare(self.gauges, node, head) / fall, np.inf)
        # Loss goes about as the square of the flow, so the step is taken in that square.
        wanted = np.sqrt(np.maximum(flow * (flow + 2 * room.min(axis=0)), (flow / 20) ** 2))
        return np.minimum(wanted, np.minimum(10 * flow + _NO_FLOW / 100, GREATEST_FLOW))

    def _alone(self, node: Ints) -> tuple[float, Floats]:
        """Searches slowly but surely, for when switching valves unsettle Newton's method."""
        head = self.no_fire.head_m

        def spare(flow: float) -> float:
            nonlocal head
            try:
                head = self.solver.alone(self.no_fire, node[0], flow).head_m
            except InputError:  # A flow that does not settle is not available.
                return -1.0
            return float(np.arcsinh(self.fires.spare(self.gauges, node, head[:, None]).min()))

        if spare(0) <= 0:
            return 0.0, head
        most = 0.1
        while spare(most) >= 0:
            if most >= GREATEST_FLOW:
                return most, head
            most *= 10
        return brentq(spare, 0, most, xtol=_NO_FLOW / 100), head
