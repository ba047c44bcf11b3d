"""How a solution answers small changes: the factorised Jacobian of the whole network."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats, Ints
from .head_matrix import HeadMatrix
from .model import Solution
from .outlets import Outlets
from .switches import LEAST_GRADIENT, Switches, switching


class Sensitivity:
    """Pumps and valves keep their states, and a throttling valve goes on holding its setting.

    Arguments and results have a row for each node or link, and a column for each case.
    """

    def __init__(self, solution: Solution, matrix: HeadMatrix | None = None) -> None:
        """Pass an earlier sensitivity's `matrix` of the same network to save ordering it again."""
        model = self._model = solution.model
        self._cut_off = solution.cut_off
        loss, gradient = model.link_resistance().loss_and_gradient(solution.flow)
        self.conductance = 1 / np.maximum(gradient, LEAST_GRADIENT)  # This is d flow / d loss.
        self.at_start, self.at_end = self.conductance.copy(), self.conductance.copy()
        links = np.flatnonzero(switching(model))
        if len(links):
            switches = Switches(model, links)
            loss, gradient = switches.open_loss(solution.flow[links], loss[links], gradient[links])
            self.at_start[links], self.at_end[links], _ = switches.linearise(
                solution.state[links], loss, gradient, loss, loss
            )
        dry = solution.cut_off[model.start]
        self.at_start[dry] = self.at_end[dry] = 0
        self.conductance = np.minimum(self.at_start, self.at_end)
        outlets = Outlets.of(model)
        head = np.nan_to_num(solution.head_m[outlets.node])
        at_outlet = outlets.linearise(outlets.flow_at(head), head).conductance
        at_node = np.bincount(outlets.node, at_outlet, model.node_count) + solution.cut_off * 1.0
        self.matrix = matrix or HeadMatrix(model.start, model.end, ~model.fixed)
        self._factors = self.matrix.factorise(self.at_start, self.at_end, at_node)

    def heads_for_inflow(self, inflow: Floats) -> Floats:
        """Gives the rise of every head when these flows are put in. A demand is negative."""
        rise = self._factors.solve(inflow)
        rise[self._cut_off] = 0
        return rise

    def heads_for_loss(
        self, links: Ints, cases: Ints | None = None, loss_m: Floats | float = 1.0
    ) -> Floats:
        """Gives the rise of every head for more loss, start to end, in each of these links.

        Links that have the same number in `cases` lose it together.
        """
        cases = np.arange(len(links)) if cases is None else cases
        inflow = np.zeros((self._model.node_count, cases.max(initial=-1) + 1))
        np.add.at(inflow, (self._model.start[links], cases), self.conductance[links] * loss_m)
        np.add.at(inflow, (self._model.end[links], cases), -self.conductance[links] * loss_m)
        return self.heads_for_inflow(inflow)

    def readings_for_loss(self, weights: Floats) -> Floats:
        """Gives the rise of each weighted sum of heads for 1 m more loss in each link."""
        answer = self._factors.solve(weights, transposed=True)
        return (self.conductance * (answer[self._model.start] - answer[self._model.end]).T).T

    def flows_for_heads(self, rise: Floats) -> Floats:
        """Gives the change of every flow. A link given more loss carries `conductance` less."""
        at_start, at_end = rise[self._model.start].T, rise[self._model.end].T
        return (self.at_start * at_start - self.at_end * at_end).T
