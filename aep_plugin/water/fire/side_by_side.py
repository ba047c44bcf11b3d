"""Newton's method on many fires at once. The last axis of every array is the case."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from ...core.api import Bools, Floats, Ints, Progress
from ..model import Solution, State, WaterModel
from ..newton import Skeleton
from ..outlets import Outlets
from ..switches import LEAST_GRADIENT, Switches
from .case_matrix import CaseMatrix, Solve

# A last step from this error leaves at most a quarter of it, and mostly about its square.
_TOLERANCE_M = 2e-3
_AIMING_TOLERANCE_M = 1e-2
_SURPLUS = 1e-6
_LAST_CHANGE = 5e-3  # This is a share of the fire flow that is sought.
_STEPS = 30
# In the first steps, switches move at so many times the tolerance. Later that could make them hunt.
_ROUGHLY, _HASTY_STEPS = 500, 8

# From the hydrants, their flows, the heads, and their rise for 1 m³/s more: the next flows.
Aim = Callable[[Ints, Floats, Floats, Floats], Floats]


@dataclass
class Burning:
    """The network during each of some fires."""

    node: Ints
    fire: Floats
    flow: Floats  # Each link has one.
    head_m: Floats  # Each node has one, or each hub during Newton's steps.
    state: Ints  # Each switch has one.

    def take(self, cases: Bools) -> Burning:
        return Burning(*(values.compress(cases, -1) for values in vars(self).values()))

    def put(self, cases: Ints, other: Burning) -> None:
        for values, new in zip(vars(self).values(), vars(other).values()):
            values[..., cases] = new


class Loops:
    """The reduced network as sparse operators, which serve for any sizes."""

    def __init__(self, model: WaterModel, skeleton: Skeleton) -> None:
        self.skeleton, reduced = skeleton, skeleton.reduction
        self.reduced, count = reduced, len(reduced.closing)
        shape = count, model.link_count
        self.along = csr_matrix((reduced.sense, (reduced.chain, reduced.chained)), shape)
        self.within, self.to_links = abs(self.along), self.along.T.tocsr()
        ends = np.append(reduced.chain_end, reduced.chain_start), np.tile(np.arange(count), 2)
        self.into_hubs = csr_matrix((np.repeat([1.0, -1], count), ends), (len(reduced.hubs), count))
        self.matrix = CaseMatrix(reduced.chain_start, reduced.chain_end, ~skeleton.fixed)
        self._hanger, self._outward = np.zeros((2, model.node_count), dtype=int)
        self._hanger[reduced.hanging], self._outward[reduced.hanging] = (
            reduced.hanger,
            reduced.outward,
        )
        self._parent = np.where(
            self._outward > 0, *(e[self._hanger] for e in (model.start, model.end))
        )
        self._steps = csr_matrix(
            (-reduced.outward, (reduced.hanging, reduced.hanger)), (model.node_count, shape[1])
        )

    def draws(self, node: Ints, case: Ints, flow: Floats, count: int) -> tuple[Floats, Floats]:
        """Gives each link's flow while no chain flows, and each hub's load, for these draws."""
        path, load = (
            np.zeros((rows, count)) for rows in (self.along.shape[1], len(self.reduced.hubs))
        )
        np.add.at(load, (self.reduced.hub_of[node], case), flow)
        while (hangs := self._outward[node] != 0).any():
            node, case, flow = node[hangs], case[hangs], flow[hangs]
            np.add.at(path, (self._hanger[node], case), self._outward[node] * flow)
            node = self._parent[node]
        return path, load

    def heads(self, hub_head: Floats, loss: Floats) -> Floats:
        steps = self._steps @ loss
        steps[self.reduced.hubs] = hub_head
        return self.reduced.forest.sum_above(steps)


class _Tangent(NamedTuple):
    loss: Floats  # Each link has one.
    gradient: Floats
    at_start: Floats  # Each chain has one.
    at_end: Floats
    conductance: Floats
    spare: Floats
    outflow: Floats  # This leaves each hub through its emitter.
    solve: Solve


class SideBySide:
    """Fires on one design. A case that it cannot settle is left to the general solver."""

    def __init__(self, loops: Loops, no_fire: Solution, progress: Progress) -> None:
        self.loops, self.no_fire, self.progress = loops, no_fire, progress
        model, skeleton, reduced = no_fire.model, loops.skeleton, loops.reduced
        self.switches, self.outlets = Switches(model, skeleton.switch_links), Outlets.of(model)
        self.resistance = model.link_resistance().take(np.s_[:, None])
        self.load = reduced.gather(np.where(model.fixed, 0, model.demand))[1]
        self.cut_off, self.state = (
            no_fire.cut_off[reduced.hubs],
            no_fire.state[skeleton.switch_links],
        )
        self.hub_head = skeleton.zones.heads_when_cut_off(
            self.state, no_fire.head_m[reduced.hubs], self.load
        )

    def start(self, node: Ints, fire: Floats, more: Any) -> Burning:
        """`more` is a guess at what each fire adds to the flow of each chain."""
        path = self.loops.draws(node, np.arange(len(node)), fire, len(node))[0]
        flow = self.no_fire.flow[:, None] + path + self.loops.to_links @ more
        head = np.repeat(self.no_fire.head_m[:, None], len(node), 1)
        return Burning(node, fire.copy(), flow, head, np.repeat(self.state[:, None], len(node), 1))

    def settle(self, burning: Burning, aim: Aim | None = None) -> Ints:
        """Solves in place; with an `aim`, for the fire flows too. Returns the cases that fail."""
        loops, cases = self.loops, np.arange(len(burning.node))
        unsettled, now = np.ones(len(cases), dtype=bool), burning.take(cases >= 0)
        now.head_m = self._hub_heads(now)
        path = loops.draws(now.node, cases, np.ones(len(cases)), len(cases))[0] if aim else now.flow
        for step in range(_STEPS):
            self.progress.step()
            try:
                with np.errstate(all="ignore"):
                    loss, error = self._step(now, aim, path)
                    near = error < (_ROUGHLY if step < _HASTY_STEPS else 1)
                    steady, lost = self._review(now, loss, near)
                    steady &= error < 1
            except RuntimeError:  # The matrix is singular.
                break
            if steady.any():
                done = now.take(steady)
                done.head_m = loops.heads(done.head_m, loss.compress(steady, 1))
                burning.put(cases[steady], done)
                unsettled[cases[steady]] = False
            if not (going := ~(steady | lost)).any():
                break
            if not going.all():
                now, cases = now.take(going), cases[going]
                path = path.compress(going, 1) if aim else path
        burning.head_m[self.no_fire.cut_off] = np.nan
        return np.flatnonzero(unsettled)

    def elasticity(self, burning: Burning, readings: Any) -> Floats:
        """Gives d reading / d ln resistance, as links by readings by cases.

        `readings` has a row of weights on the nodes for each reading and case, in that order.
        """
        loops, weights, count = self.loops, readings.tocoo(), len(burning.node)
        path, load = loops.draws(weights.col, weights.row, weights.data, readings.shape[0])
        with np.errstate(all="ignore"):
            tangent = self._tangent(burning, self._hub_heads(burning), transposed=True)
            path = path.reshape(len(path), -1, count)
            push = -_times(loops.along, tangent.gradient[:, None] * path)
            push *= tangent.conductance[:, None]
            rise = tangent.solve(_times(loops.into_hubs, push) - load.reshape(len(load), -1, count))
            push -= tangent.conductance[:, None] * _times(loops.into_hubs.T, rise)
        # By reciprocity, a link's loss weighs on a head as much as it carries of a draw there.
        path += _times(loops.to_links, np.nan_to_num(push, posinf=0, neginf=0))
        return path * np.where(self.no_fire.model.is_pipe[:, None], -tangent.loss, 0)[:, None]

    def _hub_heads(self, burning: Burning) -> Floats:
        head = burning.head_m[self.loops.reduced.hubs]
        head[self.cut_off] = self.hub_head[self.cut_off, None]
        return head

    def _tangent(self, now: Burning, head: Floats, transposed: bool = False) -> _Tangent:
        loops, reduced = self.loops, self.loops.reduced
        chains, links = loops.skeleton.switch_chains, loops.skeleton.switch_links
        loss, gradient = self.resistance.loss_and_gradient(now.flow)
        first, last = head[reduced.chain_start], head[reduced.chain_end]
        spare = first - last - loops.along @ loss
        at_start = at_end = conductance = 1 / np.maximum(loops.within @ gradient, LEAST_GRADIENT)
        if len(chains):
            own = self.switches.open_loss(now.flow[links].T, loss[links].T, gradient[links].T)
            found = self.switches.linearise(now.state.T, *own, first[chains].T, last[chains].T)
            if self.switches.holds.any():
                at_start, at_end = at_start.copy(), at_end.copy()
            at_start[chains], at_end[chains], spare[chains] = (values.T for values in found)
            loss[links], conductance[chains] = own[0].T, np.maximum(*found[:2]).T
        dry = self.cut_off[reduced.chain_start]
        at_start[dry] = at_end[dry] = conductance[dry] = spare[dry] = 0
        outflow, at_hub = np.zeros((2, *head.shape))
        if len(self.outlets):
            hubs = reduced.hub_of[self.outlets.node]
            outlet = self.outlets.linearise(self.outlets.flow_at(head[hubs].T), head[hubs].T)
            outflow[hubs], at_hub[hubs] = outlet.flow.T, outlet.conductance.T
        at_hub[self.cut_off] = 1
        solve = loops.matrix.factorise(at_start, at_end, at_hub, transposed)
        return _Tangent(loss, gradient, at_start, at_end, conductance, spare, outflow, solve)

    def _step(self, now: Burning, aim: Aim | None, path: Floats) -> tuple[Floats, Floats]:
        """Returns each link's loss after the step, and each case's error before, in tolerances."""
        loops, reduced, tangent = self.loops, self.loops.reduced, self._tangent(now, now.head_m)
        hydrant = reduced.hub_of[now.node], np.arange(len(now.node))
        surplus = loops.into_hubs @ now.flow[reduced.closing] - self.load[:, None] - tangent.outflow
        surplus[hydrant] -= now.fire
        surplus[self.cut_off | loops.skeleton.fixed] = 0
        tolerance = _AIMING_TOLERANCE_M if aim else _TOLERANCE_M
        error = np.abs(tangent.spare).max(axis=0, initial=0) / tolerance
        error = np.maximum(error, np.abs(surplus).max(axis=0) / _SURPLUS)

        # The second load, if there is one, is 1 m³/s more at the hydrant.
        pushes = (
            [tangent.spare, -(loops.along @ (tangent.gradient * path))] if aim else [tangent.spare]
        )
        push = np.stack(pushes, axis=1) * tangent.conductance[:, None]
        inflow = _times(loops.into_hubs, push)
        inflow[:, 0] += surplus
        inflow[hydrant[0], 1:, hydrant[1]] -= 1
        rise = tangent.solve(inflow)
        push += tangent.at_start[:, None] * rise[reduced.chain_start]
        push -= tangent.at_end[:, None] * rise[reduced.chain_end]
        change = loops.to_links @ push[:, 0]
        now.head_m += rise[:, 0]
        if aim:
            unit = path + loops.to_links @ push[:, 1]
            head = loops.heads(now.head_m, tangent.loss + tangent.gradient * change)
            unit_rise = loops.heads(rise[:, 1], tangent.gradient * unit)
            more = aim(now.node, now.fire, head, unit_rise) - now.fire
            now.fire += more
            now.head_m += more * rise[:, 1]
            change += more * unit
            error = np.maximum(error, np.abs(more) / (_LAST_CHANGE * now.fire + _SURPLUS))
        links = loops.skeleton.switch_links
        before = now.flow[links].T
        now.flow += change
        now.flow[links] = self.switches.settle_flow(now.state.T, now.flow[links].T, before).T
        return tangent.loss + tangent.gradient * change, error

    def _review(self, now: Burning, loss: Floats, settled: Bools) -> tuple[Bools, Bools]:
        """Moves the switches of the settled cases. Returns those that are done, and those lost."""
        skeleton, reduced, switches = self.loops.skeleton, self.loops.reduced, self.switches
        links, chains, zones = skeleton.switch_links, skeleton.switch_chains, skeleton.zones
        lost = ~np.isfinite(now.flow.sum(axis=0))
        if not len(links):
            return settled & ~lost, lost
        ends = (now.head_m[hub[chains]].T for hub in (reduced.chain_start, reduced.chain_end))
        wanted = switches.next_state(now.state.T, now.flow[links].T, loss[links].T, *ends)
        for case in np.flatnonzero(settled & (wanted != now.state.T).any(axis=1)):
            before = now.state[:, case]
            state = zones.workable(
                switches, wanted[case], before, reduced.hub_of[self.outlets.node]
            )
            if not np.array_equal(state, before):
                settled[case] = False
                lost[case] |= (zones.cut_off(state) != self.cut_off).any()
                lost[case] |= (state != before)[switches.by_power].any()
                flow = np.where(before == State.CLOSED, switches.usual_flow, now.flow[links, case])
                now.flow[links, case] = switches.settle_flow(state, flow, flow)
                now.state[:, case] = state
        return settled & ~lost, lost


def _times(matrix: Any, values: Floats) -> Floats:
    """Multiplies by a sparse matrix along the first of three axes."""
    _, loads, cases = values.shape
    return (matrix @ values.reshape(-1, loads * cases)).reshape(-1, loads, cases)
