"""For each hydrant, the pressure at the required flow and the flow that is available."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..i18n import N_
from ..problems import NODE, InputError, Progress, Rule
from ..terrain.traces import Traces
from .fire import FireHeads, Fires, FireSolver
from .gauges import Gauges
from .model import Solution, WaterModel
from .newton import Newton, Skeleton
from .solve import Solver, solve

LOW_WITHOUT_FIRE = Rule(
    "low_no_fire",
    N_("Under the least fire pressure even with no fire, so it does not limit other hydrants"),
    N_("Raise the tank, enlarge the pipes or add a booster."),
)

MAX_FIRE_LINKS = 1_000_000_000  # hydrants times pipes
# No more is sought, since a hydrant beside a reservoir would give any flow.
GREATEST_FLOW = 10.0
_NO_FLOW = 1e-5
_HEAD_TOLERANCE_M = 3e-3
_LAST_STEP = 3e-3  # as a share of the flow. The error that it leaves is about its square.
_ANSWERS_M = 1e-6  # a gauge that falls less for each m³/s does not feel the fire
_HALVINGS = 24


@dataclass(frozen=True)
class FireFlows:
    no_fire: Solution
    gauges: Gauges
    already_low: Bools  # gauges under their floor with no fire, which are therefore left out
    hydrants: Ints
    required: Floats
    at_required: FireHeads
    available: Floats
    limiting: Ints  # the gauge that reaches its floor at the available flow

    @property
    def pressure_m(self) -> Floats:
        return self.at_required.own_m - self.no_fire.model.ground_m[self.hydrants]


def fire_flows(
    model: WaterModel,
    required: Floats,
    pressure_m: float,
    ground: Traces,
    cover_m: float,
    progress: Progress,
) -> FireFlows:
    """`required` is each node's fire flow, 0 where it has no hydrant.

    The hydrant and every node with a demand keep `pressure_m`, and every pipe stays full.
    """
    check_fire_count(required, model, MAX_FIRE_LINKS)
    no_fire = solve(replace(model, pressure_demand=None), progress)
    hydrants = np.flatnonzero((required > 0) & ~no_fire.cut_off)
    gauges, least = Gauges.of(model, ground, cover_m), model.ground_m + pressure_m
    floor = gauges.floors(np.where((model.demand > 0) & ~model.fixed, least, np.nan))
    head = gauges.heads(no_fire.head_m)
    fires = Fires(
        hydrants, required[hydrants], least[hydrants], np.where(head >= floor, floor, -np.inf)
    )
    at_required, at_limit = FireHeads.empty(len(fires)), FireHeads.empty(len(fires))
    available = np.empty(len(fires))
    if len(fires):
        solver = FireSolver(no_fire.model, fires, progress)
        limits = _Limits(solver.solver, gauges)
        for done, (cases, solution) in enumerate(solver.solve(no_fire), 1):
            at_required.fill(cases, fires, gauges, solution.head_m)
            available[cases], heads = limits.find(solution, fires.take(cases))
            at_limit.fill(cases, fires, gauges, heads)
            progress.step(done / len(solver.batches))
    return FireFlows(
        no_fire, gauges, head < floor, hydrants, fires.flow, at_required, available, at_limit.worst
    )


def check_fire_count(required: Floats, model: WaterModel, limit: int) -> None:
    hydrants = int(np.count_nonzero(required))
    if hydrants * model.link_count > limit:
        text = N_(
            "{hydrants:,} hydrants times {pipes:,} pipes is beyond the limit of {limit:,}. Give "
            "fire_ls to fewer nodes and set FIRE_FLOW_LS to 0, or take one zone at a time."
        )
        counts = {"hydrants": hydrants, "pipes": model.link_count, "limit": limit}
        raise InputError("too_many_fires", text, NODE, **counts)


class _Limits:
    """Finds the flow at which a gauge first reaches its floor, each batch from the last one's."""

    def __init__(self, solver: Solver, gauges: Gauges) -> None:
        self.solver, self.gauges = solver, gauges
        self.last: tuple[Floats, Solution] | None = None

    def find(self, at_required: Solution, fires: Fires) -> tuple[Floats, Floats]:
        """The flow of each case, and the heads of the copies then."""
        flow, start = self.last or (fires.flow, at_required)
        flow = np.maximum(flow, fires.flow / 4)
        start = replace(start, model=_with_fire_flow(at_required.model, fires, flow))
        newton = _FreeFireNewton(
            self.solver.skeleton, start, replace(fires, flow=flow), self.gauges
        )
        try:
            solution = newton.run(self.solver.progress)
        except InputError:
            return self._by_bisection(at_required, fires)
        self.last = newton.fire_flow, solution
        return np.where(newton.fire_flow < _NO_FLOW, 0, newton.fire_flow), solution.head_m

    def _by_bisection(self, solution: Solution, fires: Fires) -> tuple[Floats, Floats]:
        """Slow but sure, for when valves that switch keep Newton's method from settling."""
        model, low = solution.model, np.zeros(len(fires))
        for halving in range(1, _HALVINGS + 1):
            tried = low + GREATEST_FLOW / 2**halving
            with suppress(InputError):  # a flow that does not settle is not available
                solution = self.solver.solve(_with_fire_flow(model, fires, tried), start=solution)
                holds = fires.spare(self.gauges, solution.head_m).min(axis=1) >= 0
                low = np.where(holds, tried, low)
        return low, solution.head_m


def _with_fire_flow(at_required: WaterModel, fires: Fires, flow: Floats) -> WaterModel:
    return replace(fires, flow=flow - fires.flow).drawn_from(at_required)


class _FreeFireNewton(Newton):
    """Each copy's fire flow is one more unknown, and its worst gauge gives one more equation."""

    def __init__(self, skeleton: Skeleton, start: Solution, fires: Fires, gauges: Gauges) -> None:
        super().__init__(skeleton, start.model, start)
        self.fires, self.gauges = fires, gauges
        self.fire_flow, self.last_change = fires.flow.copy(), np.full(len(fires), np.inf)
        self.unit_demand = np.zeros(start.model.node_count)
        self.unit_demand.reshape(len(fires), -1)[np.arange(len(fires)), fires.node] = 1
        self.unit_forest_flow, self.unit_load = self.reduced.gather(self.unit_demand)
        self.copy_of_chain = self.reduced.closing // (start.model.link_count // len(fires))
        self.copy_of_hub = self.reduced.hubs // gauges.node_count

    def _linearise(self) -> bool:
        if super()._linearise() or (
            np.abs(self.spare).max() < _HEAD_TOLERANCE_M and not self.outlets
        ):
            return bool((np.abs(self.last_change) < _LAST_STEP * self.fire_flow + _NO_FLOW).all())
        return False

    def _step(self, share: float) -> None:
        before = self._link_flows(self.forest_flow, self.flow)
        loss, gradient = self.resistance.loss_and_gradient(before)
        super()._step(share)
        loss += gradient * (self._link_flows(self.forest_flow, self.flow) - before)
        unit_rise, unit_flow = self._answer_to_unit_fire(gradient)
        unit_loss = gradient * self._link_flows(self.unit_forest_flow, unit_flow)
        change = share * self._change_of_fire(
            self.reduced.spread_heads(self.head, loss),
            self.reduced.spread_heads(unit_rise, unit_loss),
        )
        self.head += change[self.copy_of_hub] * unit_rise
        self.flow += change[self.copy_of_chain] * unit_flow
        self._draw_more(change)

    def _link_flows(self, forest_flow: Floats, chain_flow: Floats) -> Floats:
        flow, reduced = forest_flow.copy(), self.reduced
        flow[reduced.chained] += reduced.sense * chain_flow[reduced.chain]
        return flow

    def _answer_to_unit_fire(self, gradient: Floats) -> tuple[Floats, Floats]:
        """The rise at each hub and the flow in each chain, for 1 m³/s more at each hydrant."""
        reduced = self.reduced
        loss = reduced.sum_chains(
            reduced.sense * (gradient * self.unit_forest_flow)[reduced.chained]
        )
        push = -np.maximum(self.at_start, self.at_end) * loss
        rise = self.factors.solve(reduced.net_inflow(push) - self.unit_load)
        pull = self.at_start * rise[reduced.chain_start] - self.at_end * rise[reduced.chain_end]
        return rise, push + pull

    def _change_of_fire(self, head: Floats, unit_rise: Floats) -> Floats:
        spare = self.fires.spare(self.gauges, head)
        fall = -self.gauges.heads(unit_rise.reshape(len(self.fires), -1))
        room = np.divide(spare, fall, out=np.full(spare.shape, np.inf), where=fall > _ANSWERS_M)
        # Loss goes about as the square of the flow, so the step is taken in that square.
        flow = self.fire_flow
        wanted = np.sqrt(np.maximum(flow * (flow + 2 * room.min(axis=1)), (flow / 20) ** 2))
        return np.minimum(wanted, np.minimum(10 * flow, GREATEST_FLOW)) - flow

    def _draw_more(self, change: Floats) -> None:
        count, reduced = len(change), self.reduced
        self.fire_flow += change
        self.last_change = change
        self.demand += self.unit_demand * np.repeat(change, len(self.demand) // count)
        self.forest_flow += self.unit_forest_flow * np.repeat(
            change, len(self.forest_flow) // count
        )
        self.load += self.unit_load * change[self.copy_of_hub]
        self.chained_flow = reduced.sense * self.forest_flow[reduced.chained]
