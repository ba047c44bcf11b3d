"""The global gradient method of Todini and Pilati, on the reduced network.

Each step solves for the rise of the heads, not the heads, so that rounding does not build up.
"""

from __future__ import annotations

from itertools import cycle

import numpy as np

from ..core.api import N_, PIPE, Floats, InputError, Ints, Progress, first_known
from .head_matrix import HeadMatrix
from .model import Solution, State, WaterModel
from .outlets import Outlets, pressure_driven
from .reduction import Reduction
from .supply import STARVED_M, Review, Zones
from .switches import LEAST_GRADIENT, Switches

HEAD_TOLERANCE_M = 1e-5
FLOW_TOLERANCE = 1e-6
MAX_ITERATIONS = 400
_FIRST_VELOCITY_MS = 0.3
# Early on, switches are reviewed at every second step; later only once the flows have settled.
_EARLY_ITERATIONS = 10
# After so many steps with no review, Newton's method is going round a kink in some curve.
# Shorter steps of uneven length then break the circle. If they do not, the states are to blame.
_PATIENCE = 25
_DAMPED_SHARES = (0.2, 0.5, 0.3, 0.7, 0.1)


class Skeleton:
    """The part of a solve that depends on the topology alone."""

    def __init__(self, model: WaterModel, switch_links: Ints) -> None:
        self.switch_links = switch_links
        self.kept = model.fixed
        self.kept[model.start[switch_links]] = self.kept[model.end[switch_links]] = True
        self.kept[Outlets.of(model).node] = True
        self.reduction = reduced = Reduction.of(model.start, model.end, self.kept)
        self.switch_chains = np.searchsorted(reduced.closing, switch_links)
        self.fixed = model.fixed[reduced.hubs]
        self.matrix = HeadMatrix(reduced.chain_start, reduced.chain_end, ~self.fixed)
        self.zones = Zones(reduced.chain_start, reduced.chain_end, self.switch_chains, self.fixed)


class Newton:
    """The unknowns of one solve: the flow of each chain and outlet, and the head of each hub."""

    def __init__(self, skeleton: Skeleton, model: WaterModel, start: Solution | None) -> None:
        self.skeleton, self.model = skeleton, model
        self.reduced = reduced = skeleton.reduction
        self.switches = Switches(model, skeleton.switch_links)
        self.outlets = Outlets.of(model)
        self.outlet_hub = reduced.hub_of[self.outlets.node]
        self.demand = np.where(pressure_driven(model) | model.fixed, 0.0, model.demand)
        self.forest_flow, self.load = reduced.gather(self.demand)
        self.resistance = model.link_resistance()
        self.chained_resistance = self.resistance.take(reduced.chained)
        self.chained_flow = reduced.sense * self.forest_flow[reduced.chained]

        level = model.level_m[reduced.hubs]
        guess = np.nanmax(level, initial=0.0) if start is None else start.head_m[reduced.hubs]
        self.head = np.where(skeleton.fixed, level, np.nan_to_num(guess))
        self.flow = np.zeros(len(reduced.closing)) if start is None else start.flow[reduced.closing]
        self.outflow = self.outlets.flow_at(self.head[self.outlet_hub])
        self.is_fresh = start is None

        before = None if start is None else start.state[skeleton.switch_links]
        self.review = Review(skeleton.zones, self.switches, self.outlet_hub)
        self.state = np.full(len(skeleton.switch_links), State.CLOSED) if before is None else before
        self._switch_to(self.review.first(before))

    def run(self, progress: Progress) -> Solution:
        reviewed, damped = 0, cycle(_DAMPED_SHARES)
        for count in range(MAX_ITERATIONS):
            progress.step()
            settled = self._linearise() and count > reviewed
            early = count % 2 == 0 and 0 < count <= _EARLY_ITERATIONS
            if settled or early or count - reviewed == 2 * _PATIENCE:
                if self._review(settled):
                    reviewed = count
                    self._linearise()
                elif settled:
                    return self._solution(count)
            try:
                self._step(next(damped) if count - reviewed > _PATIENCE else 1.0)
            except RuntimeError:
                break
        text = N_(
            "the flows do not settle here. Look for a bore or a length that is far out of scale, "
            "and for pumps, valves or controls that work against one another."
        )
        worst = self.reduced.closing[np.argsort(-np.abs(self.spare))[:1]]
        raise InputError("not_converged", text, PIPE, worst)

    def _losses(self) -> tuple[Floats, Floats]:
        """Gives the loss of each chain, and its gradient."""
        loss: Floats
        gradient: Floats
        reduced = self.reduced
        flow = self.chained_flow + self.flow[reduced.chain]
        if self.is_fresh:
            # A first step with linear pipes leaves no false flow circling in the loops.
            bore = first_known(self.model.bore_m[reduced.chained], 1.0)
            usual = _FIRST_VELOCITY_MS * np.pi / 4 * bore**2
            gradient = self.chained_resistance.loss_and_gradient(usual)[0] / usual
            loss, self.is_fresh = gradient * flow, False
        else:
            loss, gradient = self.chained_resistance.loss_and_gradient(flow)
        return reduced.sum_chains(loss), reduced.sum_chains(gradient)

    def _linearise(self) -> bool:
        """Sets up the next step, and tells whether the equations already hold."""
        reduced, chains = self.reduced, self.skeleton.switch_chains
        loss, gradient = self._losses()
        start_head, end_head = self.head[reduced.chain_start], self.head[reduced.chain_end]
        spare = start_head - end_head - loss
        at_start = 1 / np.maximum(gradient, LEAST_GRADIENT)
        at_end = at_start.copy()
        if len(chains):
            self.open_loss, slope = self.switches.open_loss(
                self.flow[chains], loss[chains], gradient[chains]
            )
            at_start[chains], at_end[chains], spare[chains] = self.switches.linearise(
                self.state, self.open_loss, slope, start_head[chains], end_head[chains]
            )
        at_start[self.dry] = at_end[self.dry] = spare[self.dry] = 0
        self.at_start, self.at_end, self.spare = at_start, at_end, spare
        self.push = np.maximum(at_start, at_end) * spare
        self.surplus = reduced.net_inflow(self.flow) - self.load
        outlet_error = self._linearise_outlets() if len(self.outlets) else 0.0
        self.surplus[self.cut_off | self.skeleton.fixed] = 0
        error, tolerance = np.abs(spare), HEAD_TOLERANCE_M + 1e-12 * np.abs(self.head).max()
        return bool(
            error.max(initial=outlet_error) < tolerance
            and np.abs(self.surplus).max() < FLOW_TOLERANCE / 100
            and ((np.abs(self.push) < FLOW_TOLERANCE) | (error < tolerance / 1e4)).all()
        )

    def _linearise_outlets(self) -> float:
        """Returns their greatest error, in m."""
        self.tangent = self.outlets.linearise(self.outflow, self.head[self.outlet_hub])
        wet = ~self.cut_off[self.outlet_hub]
        self.outflow = wet * self.tangent.flow
        self.surplus -= self._at_hubs(self.outflow)
        return np.abs(wet * self.tangent.spare_m).max()

    def _at_hubs(self, per_outlet: Floats) -> Floats:
        return np.bincount(self.outlet_hub, per_outlet, len(self.head))

    def _step(self, share: float) -> None:
        reduced, chains, outlets = self.reduced, self.skeleton.switch_chains, self.outlets
        inflow = self.surplus + reduced.net_inflow(self.push)
        at_hub = self.cut_off.astype(float)
        if len(outlets):
            inflow -= self._at_hubs(self.tangent.conductance * self.tangent.spare_m)
            at_hub += self._at_hubs(self.tangent.conductance)
        inflow[self.cut_off] = 0
        factors = self.skeleton.matrix.factorise(self.at_start, self.at_end, at_hub)
        rise = factors.solve(inflow)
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
        reduced, chains = self.reduced, self.skeleton.switch_chains
        self.judged_head = head = self.head
        if not len(chains):
            return False
        if self.cut_off.any():
            # An emitter above the grade line would open its check valve and shut it for ever.
            hopeful = self.review.visits(self.state) < 2
            wanted = self.load + hopeful * self._at_hubs(self.outlets.scale)
            self.judged_head = head = self.skeleton.zones.heads_when_cut_off(
                self.state, head, wanted
            )
        ends = head[reduced.chain_start[chains]], head[reduced.chain_end[chains]]
        wanted_state = self.switches.next_state(
            self.state, self.flow[chains], self.open_loss, *ends
        )
        # Where no water arrives, an open link has no flow or head to be judged by.
        idle = self.cut_off[reduced.chain_start[chains]] & (self.state != State.CLOSED)
        wanted_state[idle] = State.OPEN
        state = self.review.next(self.state, wanted_state, settled, ends[0])
        if np.array_equal(state, self.state):
            return False
        self._switch_to(state)
        return True

    def _switch_to(self, state: Ints) -> None:
        chains = self.skeleton.switch_chains
        flow = np.where(self.state == State.CLOSED, self.switches.usual_flow, self.flow[chains])
        self.flow[chains] = self.switches.settle_flow(state, flow, flow)
        self.state = state
        self.cut_off = self.skeleton.zones.cut_off(state)
        self.dry = np.flatnonzero(self.cut_off[self.reduced.chain_start])

    def _solution(self, iterations: int) -> Solution:
        model, reduced, links = self.model, self.reduced, self.skeleton.switch_links
        cut_off = self.cut_off[reduced.hub_of]
        shut_in = self.cut_off & (np.abs(self.judged_head) < STARVED_M) & (len(links) > 0)
        flow = self.forest_flow
        flow[reduced.chained] += reduced.sense * self.flow[reduced.chain]
        flow[cut_off[model.start]] = 0
        loss = self.resistance.loss_and_gradient(flow)[0]
        head = reduced.spread_heads(np.where(self.cut_off, np.nan, self.head), loss)
        drawn = np.where(cut_off, 0.0, self.demand)
        drawn[reduced.hubs] += self._at_hubs(self.outflow)
        fixed = self.skeleton.fixed
        drawn[reduced.hubs[fixed]] = (reduced.net_inflow(self.flow) - self.load)[fixed]
        state, overrun = np.full(len(flow), State.OPEN), np.zeros(len(flow), dtype=bool)
        state[links] = self.state
        overrun[links] = (self.review.wanted == State.ACTIVE) & (self.state == State.OPEN)
        shut_in = shut_in[reduced.hub_of]
        return Solution(model, head, flow, drawn, state, cut_off, shut_in, overrun, iterations)
