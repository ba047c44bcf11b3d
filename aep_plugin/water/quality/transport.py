"""Carries the water through the network: plugs in the pipes, and full mixing at nodes and tanks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.sparse import coo_matrix, diags
from scipy.sparse.linalg import splu

from ...core.api import Floats, Progress
from ..model import Solution, WaterModel
from ..nodal_demand import SECONDS_PER_DAY
from ..operation import StorageTank
from .criteria import ChlorineCriteria
from .decay import decay_per_s
from .plugs import Plugs

# These are followed: the age in hours, the chlorine, and the share of water from before the run.
AGE, CHLORINE, INITIAL = range(3)
MIXING_STEP_S = 300
_LONGEST_S = 3600
_MOST_CHANGE = 0.15
_STILL = 3e-7  # A link with less flow than this, in m³/s, stands still.
_LEAST_M3 = 1e-6  # A pump or a valve holds next to nothing.


class Transport:
    """At the start all the water is new, and has the chlorine with which water enters."""

    def __init__(
        self,
        model: WaterModel,
        tanks: Sequence[StorageTank],
        dose_mgl: Floats,
        criteria: ChlorineCriteria,
        progress: Progress,
    ) -> None:
        self._tanks, self._criteria, self._progress = tanks, criteria, progress
        self._fresh = np.array([0, criteria.chlorine_mgl, 0])
        held_m3 = np.where(model.is_pipe, np.pi / 4 * model.bore_m**2 * model.length_m, 0)
        self._volume_m3 = np.maximum(held_m3, _LEAST_M3)
        self._is_reservoir = model.fixed
        self._is_reservoir[[tank.node for tank in tanks]] = False
        self._dose_mgl = dose_mgl
        self._is_backward = np.zeros(model.link_count, dtype=bool)
        initial = np.array([0, criteria.chlorine_mgl, 1])
        self._plugs = Plugs.of_full_links(np.tile(initial, (model.link_count, 1)))
        self.at_nodes = np.where(self._is_reservoir[:, None], self._fresh, initial)
        self.at_nodes[:, CHLORINE] = np.where(np.isnan(dose_mgl), criteria.chlorine_mgl, dose_mgl)

    def advance(self, solution: Solution, seconds: int) -> None:
        """Moves the water for so long, at the flows of this solution."""
        flow = np.where(np.abs(solution.flow) > _STILL, solution.flow, 0)
        is_backward = np.where(flow == 0, self._is_backward, flow < 0)
        self._plugs = self._plugs.turned(is_backward != self._is_backward)
        self._is_backward, model = is_backward, solution.model
        stored_m3, filling = np.zeros((2, model.node_count))
        for tank in self._tanks:
            stored_m3[tank.node] = tank.dead_m3 + tank.volume_at(model.level_m[tank.node])
            filling[tank.node] = (solution.drawn - model.demand)[tank.node]
            if model.level_m[tank.node] >= tank.levels_m[-1]:  # What it cannot hold spills.
                filling[tank.node] = min(filling[tank.node], 0)
        # A tank's volume is held through a spell, so one that is nearly empty needs short ones.
        least_m3 = np.maximum(stored_m3 + np.minimum(filling, 0) * seconds, _LEAST_M3)
        change = np.abs(filling * seconds / least_m3).max() / _MOST_CHANGE
        longest_s = np.clip(seconds / max(change, 1e-9), MIXING_STEP_S, _LONGEST_S)
        # As in EPANET, the steps are whole ones but for the last.
        whole_s = seconds - seconds % MIXING_STEP_S
        starts = range(0, whole_s, int(longest_s // MIXING_STEP_S) * MIXING_STEP_S)
        times = sorted({*starts, whole_s, seconds})
        for start, stop in zip(times, times[1:]):
            self._progress.step()
            halfway_m3 = stored_m3 + filling * max(start + stop - MIXING_STEP_S, 2 * start) / 2
            self._move(solution, np.abs(flow), halfway_m3.clip(0), stop - start)

    def _move(self, solution: Solution, flow: Floats, stored_m3: Floats, seconds: float) -> None:
        model, steps = solution.model, math.ceil(seconds / MIXING_STEP_S)
        step_s, count, links = seconds / steps, model.node_count, np.arange(model.link_count)
        inlet = np.where(self._is_backward, model.end, model.start)
        outlet = np.where(self._is_backward, model.start, model.end)
        stride = flow * step_s / self._volume_m3
        # Water takes `lag` whole steps through a link, and for its `late` share one step more.
        lag, late = np.divmod(np.minimum(1 / np.maximum(stride, 1e-300), steps + 1), 1)
        lag = lag.astype(int)
        in_link = _Ageing(decay_per_s(solution, self._criteria) * step_s, step_s)
        bulk = np.full(count, self._criteria.bulk_decay_day / SECONDS_PER_DAY * step_s)
        in_tank = _Ageing(bulk, step_s)

        entering = np.where(model.fixed, -model.demand, -solution.drawn).clip(0)
        entering = np.where(entering > _STILL, entering, 0)
        kept = stored_m3 / step_s
        total = np.bincount(outlet, flow, count) + entering + kept
        is_still = (total == 0) & ~self._is_reservoir
        weight = np.where(is_still | self._is_reservoir, 0, 1 / np.maximum(total, 1e-300))
        inflow = coo_matrix((flow * weight[outlet], (outlet, links)), (count, len(links))).tocsr()
        fresh = (entering * weight + self._is_reservoir)[:, None] * self._fresh
        at_once = coo_matrix(((lag == 0) * (1 - late), (links, inlet)), (len(links), count))
        mixing = _Mixing(inflow @ at_once, self._dose_mgl)

        waiting = self._plugs.leaving(stride, steps)
        # Plugs are held as they would have been at the start, so that one ageing serves for all.
        entered = np.zeros((steps + 1, len(links), 3))
        on_time, delayed = ((lag > 0) * (1 - late))[:, None], late[:, None]
        whole = np.minimum(np.arange(1, steps + 1)[:, None] * stride, 1)
        from_earlier = np.diff(whole, axis=0, prepend=0) / np.where(stride > 0, stride, 1)
        for step in range(steps):
            rows = (step + 1 - lag).clip(0), (step - lag).clip(0)
            leaving = waiting[step] + on_time * entered[rows[0], links]
            leaving += delayed * entered[rows[1], links]
            share = from_earlier[step] + on_time[:, 0] * (rows[0] > 0) + late * (rows[1] > 0)
            known = inflow @ in_link.aged(leaving, step + 1, share) + fresh
            known += (kept * weight)[:, None] * in_tank.aged(self.at_nodes, 1)
            self.at_nodes = mixing.solve(known)
            entered[step + 1] = in_link.aged(self.at_nodes[inlet], -step - 1)
        plugs = self._plugs.pushed(stride, entered[1:])
        self._plugs = replace(plugs, values=in_link.of(plugs.link).aged(plugs.values, steps))
        if is_still.any():  # A node that nothing enters has the water that stands beside it.
            ends, beside = np.append(outlet, inlet), np.vstack(self._plugs.at_ends)
            sums = np.column_stack([np.bincount(ends, column, count) for column in beside.T])
            means = sums / np.maximum(np.bincount(ends, minlength=count), 1)[:, None]
            self.at_nodes[is_still] = means[is_still]


class _Ageing:
    """What each step of time does to the water in some places, which have their own `decay`."""

    def __init__(self, decay: Floats, step_s: float) -> None:
        self._decay, self._step_s = decay, step_s

    def of(self, places: np.ndarray) -> _Ageing:
        return _Ageing(self._decay[places], self._step_s)

    def aged(self, values: Floats, steps: int, share: Floats | float = 1.0) -> Floats:
        """The values may be the part that only a `share` of the water brings to a mixture."""
        aged = values.copy()
        aged[:, AGE] += steps * self._step_s / 3600 * share
        # Past this power nothing is left, and going back in time would overflow.
        aged[:, CHLORINE] *= np.exp(-steps * np.minimum(self._decay, 1.5))
        return aged


class _Mixing:
    """Water passes a short link within one step, so the nodes' values are solved together."""

    def __init__(self, passing: coo_matrix, dose_mgl: Floats) -> None:
        self._is_dosed, self._dose_mgl = ~np.isnan(dose_mgl), dose_mgl
        # The margin keeps the system solvable where a pump only drives water round a ring.
        own = diags(np.full(len(dose_mgl), 1 + 1e-12))
        self._all = self._chlorine = splu((own - passing).tocsc())
        if self._is_dosed.any():
            self._chlorine = splu((own - diags(1.0 - self._is_dosed) @ passing).tocsc())

    def solve(self, known: Floats) -> Floats:
        values: Floats = self._all.solve(known)
        if self._chlorine is not self._all:
            dosed = np.where(self._is_dosed, self._dose_mgl, known[:, CHLORINE])
            values[:, CHLORINE] = self._chlorine.solve(dosed)
        return values
