"""The links that open, close or throttle: pumps, valves, closed pipes and the pipes of tanks."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.api import N_, PIPE, Bools, Floats, InputError, Ints
from .link_curves import PowerPump
from .model import SolverKind, State, WaterModel

LEAST_GRADIENT = 1e-6  # In s/m², this leaves a conductance to a link with no loss or no flow.
_HOLDING = 1e7  # A valve answers an error in the pressure that it holds this hard, in m²/s.
_HEAD_MARGIN_M = 1.5e-4  # EPANET has the same margin.
_FLOW_MARGIN = 1e-7


def switching(model: WaterModel) -> Bools:
    limited = model.full | model.empty
    return (
        (model.kind != SolverKind.PIPE) | model.closed | limited[model.start] | limited[model.end]
    )


class Switches:
    """Every array here, given or returned, has one entry for each of `links` on its last axis."""

    def __init__(self, model: WaterModel, links: Ints) -> None:
        self.links = links
        kind, self.setting = model.kind[links], model.setting[links]
        start, end = model.start[links], model.end[links]
        is_pump = kind == SolverKind.PUMP
        shut = model.closed[links] | (is_pump & (self.setting <= 0))
        set_as = np.where(np.isnan(self.setting) | shut, SolverKind.PIPE, kind)
        self.reduces, self.sustains = set_as == SolverKind.PRV, set_as == SolverKind.PSV
        self.limits_flow = set_as == SolverKind.FCV
        self._breaks = (set_as == SolverKind.PBV) & (self.setting > 0)
        self.holds = self.reduces | self.sustains
        self.held_node = np.where(self.reduces, end, start)
        self._held_head = model.ground_m[self.held_node] + self.setting
        one_way = is_pump | (kind == SolverKind.CV) | self.holds
        self.forward = ~(shut | model.empty[start] | model.full[end])
        self.backward = ~(shut | model.empty[end] | model.full[start] | one_way)

        speed = np.where(is_pump & (self.setting > 0), self.setting, 1.0)
        by_curve = np.flatnonzero(is_pump | (kind == SolverKind.GPV))
        self._curves = [(row, model.curves[links[row]], float(speed[row])) for row in by_curve]
        self._shutoff_m, self._least_flow = np.zeros((2, len(links)))
        self.usual_flow = np.zeros(len(links))
        for row, curve, its_speed in self._curves:
            self._shutoff_m[row] = curve.shutoff_m * its_speed**2
            self.usual_flow[row] = curve.usual_flow * its_speed
            if isinstance(curve, PowerPump):
                self._least_flow[row] = curve.least_flow(its_speed)
        self.by_power = self._least_flow > 0
        if self.holds.any():
            self._check_held_nodes(model)

    def first_state(self, before: Ints | None) -> Ints:
        """Gives the states to begin from, which are an earlier solution's if there is one."""
        state = np.where(self.reduces, State.ACTIVE, State.OPEN)
        if before is not None:
            free_to_open = (self.forward & self.backward) | self.by_power
            state = np.where((before == State.CLOSED) & ~free_to_open, State.CLOSED, State.OPEN)
            state[(before == State.ACTIVE) & (self.holds | self.limits_flow)] = State.ACTIVE
        return np.where(self.forward | self.backward, state, State.CLOSED)

    def open_loss(self, flow: Floats, loss: Floats, gradient: Floats) -> tuple[Floats, Floats]:
        """Completes the loss and gradient that friction gives with those of curves."""
        breaking = self._breaks & (np.abs(loss) <= self.setting)
        loss, gradient = np.where(breaking, self.setting, loss), np.where(breaking, 0.0, gradient)
        for row, curve, speed in self._curves:
            each: Any = np.frompyfunc(curve.loss_and_gradient, 2, 2)
            loss[..., row], gradient[..., row] = each(flow[..., row], speed)
        return loss, gradient

    def linearise(
        self, state: Ints, loss: Floats, gradient: Floats, start_head: Floats, end_head: Floats
    ) -> tuple[Floats, Floats, Floats]:
        """Gives the conductance at each end, and the head that each link has to spare."""
        is_open, active = state == State.OPEN, state == State.ACTIVE
        conductance = is_open / np.maximum(gradient, LEAST_GRADIENT)
        reducing, sustaining = active & self.reduces, active & self.sustains
        spare = np.where(is_open, start_head - end_head - loss, 0.0)
        spare = np.where(reducing, self._held_head - end_head, spare)
        spare = np.where(sustaining, start_head - self._held_head, spare)
        return conductance + _HOLDING * sustaining, conductance + _HOLDING * reducing, spare

    def settle_flow(self, state: Ints, flow: Floats, before: Floats) -> Floats:
        """Sets the flows as the states dictate. A pump of constant power must not pass zero."""
        flow = np.where(self.by_power & (flow < before / 4), before / 4, flow)
        flow = np.where((state == State.ACTIVE) & self.limits_flow, self.setting, flow)
        return np.where(state == State.CLOSED, 0.0, flow)

    def next_state(
        self, state: Ints, flow: Floats, open_loss: Floats, start_head: Floats, end_head: Floats
    ) -> Ints:
        drop = start_head - end_head
        # By how much the held node is on the wrong side of the setting.
        excess = np.where(self.reduces, end_head - self._held_head, self._held_head - start_head)
        exceeded = self.holds & (excess > _HEAD_MARGIN_M)
        exceeded |= self.limits_flow & (flow > self.setting + _FLOW_MARGIN)
        wanted = np.where(exceeded & (state == State.OPEN), State.ACTIVE, state)
        wanted[(state == State.ACTIVE) & (drop < open_loss - _HEAD_MARGIN_M)] = State.OPEN
        wanted[~self.forward & (flow > _FLOW_MARGIN)] = State.CLOSED
        wanted[~self.backward & (flow < self._least_flow - _FLOW_MARGIN)] = State.CLOSED

        pushed = self.forward & (drop + self._shutoff_m > _HEAD_MARGIN_M)
        pushed |= self.backward & (drop < -_HEAD_MARGIN_M)
        pushed &= ~self.holds | (excess < -_HEAD_MARGIN_M)
        opening = pushed & (state == State.CLOSED) & ~self.by_power
        throttling = self.holds & (excess + drop > 0)
        return np.where(opening, np.where(throttling, State.ACTIVE, State.OPEN), wanted)

    def must_reduce(self, start_head: Floats) -> Bools:
        return self.reduces & (start_head > self._held_head)

    def _check_held_nodes(self, model: WaterModel) -> None:
        held = self.held_node[self.holds]
        clash = model.fixed[held] | (np.bincount(held)[held] > 1)
        if clash.any():
            text = N_(
                "this valve sets the pressure at a node where a tank, a reservoir or another valve "
                "already sets it. Put a length of pipe between them."
            )
            raise InputError("valve_clash", text, PIPE, self.links[self.holds][clash])
