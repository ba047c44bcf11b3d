"""Steady flow by the global gradient method (Todini and Pilati), on the reduced network."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, Ints, first_known
from ..i18n import N_
from ..problems import PIPE, InputError, Progress
from .head_matrix import HeadMatrix
from .model import Solution, State, WaterModel
from .outlets import Outlets, pressure_driven
from .reduction import Reduction
from .supply import STARVED_M, Zones
from .switches import LEAST_GRADIENT, Switches, switching

HEAD_TOLERANCE_M = 1e-5
FLOW_TOLERANCE = 1e-6
MAX_ITERATIONS = 400
_FIRST_VELOCITY_MS = 0.3
# Early on, switches are reviewed at every second step; later only once the flows have settled.
_EARLY_ITERATIONS = 10
# After so many steps with no review, Newton's method is going round a kink in some curve.
_PATIENCE = 25


def solve(model: WaterModel, progress: Progress | None = None) -> Solution:
    return Solver(model, progress).solve()


class Solver:
    """Prepares a network once, for any number of solves."""

    def __init__(
        self, model: WaterModel, progress: Progress | None = None, controlled: Bools | None = None
    ) -> None:
        """`controlled` marks the plain pipes that a later solve may close."""
        self.model = model
        self.progress = progress or Progress()
        self._switching = switching(model) if controlled is None else switching(model) | controlled
        self.switch_links = links = np.flatnonzero(self._switching)
        self._kept = model.fixed
        self._kept[model.start[links]] = self._kept[model.end[links]] = True
        self._kept[Outlets.of(model).node] = True
        self.reduction = reduced = Reduction.of(model.start, model.end, self._kept)
        self.switch_chain = np.searchsorted(reduced.closing, links)
        self.free = ~model.fixed[reduced.hubs]
        self.matrix = HeadMatrix(reduced.chain_start, reduced.chain_end, self.free)
        self.zones = Zones(reduced.chain_start, reduced.chain_end, self.switch_chain, ~self.free)

    def solve(
        self,
        model: WaterModel | None = None,
        *,
        bore_m: Floats | None = None,
        demand: Floats | None = None,
        start: Solution | None = None,
    ) -> Solution:
        """Solves the prepared model, or another with the same links, and these bores or demands.

        Starting from the solution of a similar case saves most of the iterations.
        """
        if model is None:
            model = self.model
        if bore_m is not None:
            model = replace(model, bore_m=bore_m)
        if demand is not None:
            model = replace(model, demand=demand)
        if model is not self.model and not self._suits(model):
            return Solver(model, self.progress, self._switching).solve(start=start)
        if start is not None:
            try:
                return _Iteration(self, model, start).run()
            except InputError:
                self.progress.step()  # a poor start may fail where a fresh one does not
        return _Iteration(self, model, None).run()

    def _suits(self, model: WaterModel) -> bool:
        outlets_moved = (model.pressure_demand or model.emitters) and not self._kept[
            Outlets.of(model).node
        ].all()
        same_heads = np.array_equal(model.fixed, self.model.fixed)
        return same_heads and not outlets_moved and not (switching(model) & ~self._switching).any()


class _Iteration:
    """The unknowns of one solve: the flow of each chain and outlet, and the head of each hub."""

    def __init__(self, solver: Solver, model: WaterModel, start: Solution | None) -> None:
        self.solver, self.model, self.reduced = solver, model, solver.reduction
        reduced = self.reduced
        self.switches = Switches(model, solver.switch_links)
        self.outlets = Outlets.of(model)
        self.outlet_hub = reduced.hub_of[self.outlets.node]
        self.demand = np.where(pressure_driven(model) | model.fixed, 0.0, model.demand)
        self.forest_flow, self.load = reduced.gather(self.demand)
        self.resistance = model.link_resistance()
        self.chained_resistance = self.resistance.take(reduced.chained)
        self.chained_flow = reduced.sense * self.forest_flow[reduced.chained]

        level = model.level_m[reduced.hubs]
        guess = np.nanmax(level, initial=0.0) if start is None else start.head_m[reduced.hubs]
        self.head = np.where(solver.free, np.nan_to_num(guess), level)
        self.flow = np.zeros(len(reduced.closing)) if start is None else start.flow[reduced.closing]
        self.outflow = self.outlets.flow_at(self.head[self.outlet_hub])
        self.first_flow = None
        if start is None:
            bore = first_known(model.bore_m[reduced.chained], 1.0)
            self.first_flow = _FIRST_VELOCITY_MS * np.pi / 4 * bore**2

        links = solver.switch_links
        self.wanted = self.switches.first_state(None if start is None else start.state[links])
        self.state = np.full(len(links), State.CLOSED) if start is None else start.state[links]
        self._switch_to(self._workable(self.wanted, np.full(len(links), State.CLOSED)))
        self.seen: set[bytes] = set()
        self.turn = 0

    def run(self) -> Solution:
        reviewed = 0
        for count in range(MAX_ITERATIONS):
            self.solver.progress.step()
            settled = self._linearise() and count > reviewed
            if settled or (count % 2 == 0 and 0 < count <= _EARLY_ITERATIONS):
                if self._review(settled):
                    reviewed = count
                    self._linearise()
                elif settled:
                    return self._solution(count)
            try:
                self._step(0.5 if count - reviewed > _PATIENCE and count % 3 else 1.0)
            except RuntimeError:
                break
        text = N_(
            "the flows do not settle here. Look for a bore or a length that is far out of scale, "
            "and for pumps, valves or controls that work against one another."
        )
        worst = self.reduced.closing[np.argsort(-np.abs(self.spare))[:1]]
        raise InputError("not_converged", text, PIPE, worst)

    def _losses(self) -> tuple[Floats, Floats]:
        """Of each chain, and their gradients."""
        reduced = self.reduced
        flow = self.chained_flow + self.flow[reduced.chain]
        if self.first_flow is None:
            loss, gradient = self.chained_resistance.loss_and_gradient(flow)
        else:
            # A first step with linear pipes leaves no false flow circling in the loops.
            gradient = self.chained_resistance.loss_and_gradient(self.first_flow)[0]
            gradient /= self.first_flow
            loss, self.first_flow = gradient * flow, None
        return reduced.sum_chains(loss), reduced.sum_chains(gradient)

    def _linearise(self) -> bool:
        """Sets up the next step, and tells whether the equations already hold."""
        reduced, chains = self.reduced, self.solver.switch_chain
        loss, gradient = self._losses()
        start_head, end_head = self.head[reduced.chain_start], self.head[reduced.chain_end]
        self.spare = start_head - end_head - loss
        self.at_start = 1 / np.maximum(gradient, LEAST_GRADIENT)
        self.at_end = self.at_start.copy()
        if len(chains):
            self.open_loss, slope = self.switches.open_loss(
                self.flow[chains], loss[chains], gradient[chains]
            )
            self.at_start[chains], self.at_end[chains], self.spare[chains] = (
                self.switches.linearise(
                    self.state, self.open_loss, slope, start_head[chains], end_head[chains]
                )
            )
        self.at_start[self.dry] = self.at_end[self.dry] = self.spare[self.dry] = 0
        self.push = np.maximum(self.at_start, self.at_end) * self.spare
        self.surplus = reduced.net_inflow(self.flow) - self.load
        tolerance = HEAD_TOLERANCE_M + 1e-12 * np.abs(self.head).max()
        settled = self._linearise_outlets(tolerance) if len(self.outlets) else True
        self.surplus[self.cut_off | ~self.solver.free] = 0
        error = np.abs(self.spare)
        return bool(
            settled
            and error.max(initial=0) < tolerance
            and np.abs(self.surplus).max() < FLOW_TOLERANCE / 100
            and ((np.abs(self.push) < FLOW_TOLERANCE) | (error < tolerance / 1e4)).all()
        )

    def _linearise_outlets(self, tolerance: float) -> bool:
        self.tangent = self.outlets.linearise(self.outflow, self.head[self.outlet_hub])
        wet = ~self.cut_off[self.outlet_hub]
        self.outflow = wet * self.tangent.flow
        self.surplus -= self._at_hubs(self.outflow)
        return np.abs(wet * self.tangent.spare_m).max() < tolerance

    def _at_hubs(self, per_outlet: Floats) -> Floats:
        return np.bincount(self.outlet_hub, per_outlet, len(self.head))

    def _step(self, share: float) -> None:
        reduced, chains, outlets = self.reduced, self.solver.switch_chain, self.outlets
        inflow = self.surplus + reduced.net_inflow(self.push)
        at_hub = self.cut_off.astype(float)
        if len(outlets):
            inflow -= self._at_hubs(self.tangent.conductance * self.tangent.spare_m)
            at_hub += self._at_hubs(self.tangent.conductance)
        inflow[self.cut_off] = 0
        rise = self.solver.matrix.factorise(self.at_start, self.at_end, at_hub).solve(inflow)
        if not np.isfinite(rise).all():
            raise RuntimeError("the matrix is singular")
        change = self.at_start * rise[reduced.chain_start] - self.at_end * rise[reduced.chain_end]
        before = self.flow[chains]
        self.flow += share * (self.push + change)
        self.head += share * rise
        if len(chains):
            self.flow[chains] = self.switches.settle_flow(self.state, self.flow[chains], before)
        if len(outlets):
            self.outflow = outlets.advance(self.tangent, rise[self.outlet_hub], share)

    def _review(self, settled: bool) -> bool:
        """Gives each switch the state that the heads and flows call for. True if any changed."""
        reduced, chains = self.reduced, self.solver.switch_chain
        if not len(chains):
            return False
        self.judged_head = head = self._completed_heads()
        ends = head[reduced.chain_start[chains]], head[reduced.chain_end[chains]]
        wanted = self.switches.next_state(self.state, self.flow[chains], self.open_loss, *ends)
        self.wanted = wanted
        changing = np.flatnonzero(wanted != self.state)
        if not len(changing):
            return False
        state = self._workable(wanted, self.state)
        if settled and self.state.tobytes() in self.seen:
            state = self._one_change(state)
        if settled:
            self.seen.add(self.state.tobytes())
        if np.array_equal(state, self.state):
            return False
        self._switch_to(state)
        return True

    def _one_change(self, state: Ints) -> Ints:
        """Switches that all change together can go round in a circle; singly they seldom do."""
        changing = np.flatnonzero(state != self.state)
        self.turn += 1
        for switch in np.roll(changing, self.turn):
            single = self.state.copy()
            single[switch] = state[switch]
            single = self._workable(single, self.state)
            if not np.array_equal(single, self.state):
                return single
        return state

    def _workable(self, wanted: Ints, before: Ints) -> Ints:
        return self.solver.zones.workable(self.switches, wanted, before, self.outlet_hub)

    def _switch_to(self, state: Ints) -> None:
        chains = self.solver.switch_chain
        flow = np.where(self.state == State.CLOSED, self.switches.usual_flow, self.flow[chains])
        self.flow[chains] = self.switches.settle_flow(state, flow, flow)
        self.state = state
        self.cut_off = self.solver.zones.cut_off(state)
        self.dry = np.flatnonzero(self.cut_off[self.reduced.chain_start])

    def _completed_heads(self) -> Floats:
        wanted = self.load + self._at_hubs(self.outlets.scale)
        return self.solver.zones.heads_when_cut_off(self.state, self.head, wanted)

    def _solution(self, iterations: int) -> Solution:
        model, reduced, links = self.model, self.reduced, self.solver.switch_links
        cut_off = self.cut_off[reduced.hub_of]
        flow = self.forest_flow
        flow[reduced.chained] += reduced.sense * self.flow[reduced.chain]
        flow[cut_off[model.start]] = 0
        hub_head = self.judged_head if len(links) else self._completed_heads()
        hub_head = np.where(self.cut_off & (np.abs(hub_head) >= STARVED_M), np.nan, hub_head)
        head = reduced.spread_heads(hub_head, self.resistance.loss_and_gradient(flow)[0])
        drawn = np.where(cut_off, 0.0, self.demand)
        drawn[reduced.hubs] += self._at_hubs(self.outflow)
        fixed = ~self.solver.free
        drawn[reduced.hubs[fixed]] = (reduced.net_inflow(self.flow) - self.load)[fixed]
        state, overrun = np.full(len(flow), State.OPEN), np.zeros(len(flow), dtype=bool)
        state[links] = self.state
        overrun[links] = (self.wanted == State.ACTIVE) & (self.state == State.OPEN)
        return Solution(model, head, flow, drawn, state, cut_off, overrun, iterations)
