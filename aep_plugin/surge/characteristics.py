"""The method of characteristics, with a vapour cavity wherever the water boils.

Flows are carried as the heads u = B Q of their waves, where B = a / (g A). From each point the
wave H + u - loss runs forward and H - u + loss back, one reach in one step, and the head where two
meet is their mean. Trials, if there are any, lie on the arrays' last axis.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np
from scipy import sparse

from ..core.api import N_, PIPE, Floats, InputError, Progress
from .grid import ReachGrid
from .links import Link
from .stations import Port, stations
from .stores import Store, Vessel
from .system import Steady, SurgeSystem

# So many heads, or steps of one device, are computed between two chances to cancel.
_POINTS_PER_REPORT, _STEPS_PER_REPORT = 2_000_000, 500
_MOST_ENDS_IF_DENSE = 64
# The envelope should be complete before this share of the run.
_LATE_SHARE = 0.85


@dataclass(frozen=True)
class Transient:
    """Arrays have a row for each point of the grid. The devices are as the run left them."""

    steady_m: Floats
    lowest_m: Floats
    highest_m: Floats
    cavity_m3: Floats  # This is the largest that it became.
    late_m: Floats  # The envelope still moved this far near the end.
    still_parting: bool  # A large cavity is still open at the end.
    links: tuple[Link, ...]
    stores: tuple[Store, ...]


class Joints:
    """The nodes where pipes end. The head at each is a weighted mean of the waves that arrive."""

    def __init__(self, system: SurgeSystem, grid: ReachGrid) -> None:
        pipes, nodes = system.pipes, system.nodes
        node = np.append(pipes.start, pipes.end)
        order = np.argsort(node, kind="stable")
        # These have an entry for each pipe end, in the order of the joints.
        self.point = np.append(grid.first, grid.last)[order]
        self.is_start = order < len(pipes)
        self.node, self.offsets, self.joint = np.unique(
            node[order], return_index=True, return_inverse=True
        )
        admittance = np.tile(1 / grid.impedance, 2)[order]
        fixed = nodes.fixed[self.node]
        self.impedance = np.where(fixed, 0.0, 1 / np.add.reduceat(admittance, self.offsets))
        # A last column, for a wave that is always 1, adds each joint's level or draw.
        drawn_down = -nodes.demand[self.node] * self.impedance
        constant = np.where(fixed, nodes.level_m[self.node], drawn_down)
        weights = admittance * self.impedance[self.joint], (self.joint, np.arange(len(node)))
        mixing = sparse.hstack([sparse.coo_matrix(weights), constant[:, None]]).tocsr()
        self.mixing = mixing.toarray() if len(node) <= _MOST_ENDS_IF_DENSE else mixing

    def point_at(self, node: Any) -> Any:
        return self.point[self.offsets[np.searchsorted(self.node, node)]]

    def port(self, node: int, system: SurgeSystem, grid: ReachGrid) -> Port:
        if system.nodes.fixed[node]:
            return Port(float(system.nodes.level_m[node]))
        joint, point = int(np.searchsorted(self.node, node)), int(self.point_at(node))
        return Port(0.0, float(self.impedance[joint]), float(grid.vapour_m[point]), joint, point)


class TimeMarch:
    """Every array is made once, so that a step takes no memory."""

    def __init__(self, system: SurgeSystem, grid: ReachGrid, first: Steady) -> None:
        self.system, self.grid, self.joints = system, grid, Joints(system, grid)
        airs = [np.shape(store.air_m3) for store in system.stores if isinstance(store, Vessel)]
        self.trials = max(airs, default=())
        # Trials only lead to a design, which a single run confirms. Half the bytes, half the time.
        self.dtype = np.float32 if self.trials else np.float64
        pipes, count = system.pipes, len(grid)
        self.steady_m = grid.between(first.head_m[pipes.start], first.head_m[pipes.end])
        _refuse_boiling(self.steady_m, system, grid)
        # The even and the odd steps at a point are two grids that never meet, so each keeps its
        # own cavity, as the head that filling it would take. With the heads between the two, one
        # call finds the peaks of both a head and a cavity.
        self.state = np.zeros((3, count, *self.trials), self.dtype)
        self.head, self.cavities = self.state[1], self.state[::2]
        self.head[:] = self._spread(self.steady_m)
        self.peaks, self.lowest = self.state.copy(), self.head.copy()
        self.highest = self.peaks[1]

        # Water flows into each point from behind, then from ahead, but not from beyond a pipe.
        wave = (grid.impedance * first.flow)[grid.pipe]
        self.inflow = self._spread(np.append(wave, -wave))
        friction = np.tile((pipes.resistance / grid.impedance**2 / grid.reaches)[grid.pipe], 2)
        friction[grid.first] = friction[count + grid.last] = 0
        self.friction = self._spread(friction)
        # These waves reach each point: forward ones, a spare row at each side, backward ones.
        self.waves = np.ones((2 * count + 2, *self.trials), self.dtype)

        self.links = tuple(replace(k, flow=float(q)) for k, q in zip(system.links, first.link_flow))
        self.stores = tuple(map(replace, system.stores))
        for store in self.stores:
            store.begin(float(first.head_m[store.node]))
        passing = [link for link in self.links if link.shut_s > 0]
        nodes = [node for link in passing for node in (link.up, link.down)]
        nodes += [store.node for store in self.stores]
        ports = {node: self.joints.port(node, system, grid) for node in nodes}
        self.stations = stations(passing, self.stores, ports)

    def _spread(self, values: Floats) -> Floats:
        """Makes a copy for each trial, since numpy is slow to broadcast short rows."""
        values = values.astype(self.dtype)
        return np.repeat(values[:, None], self.trials[0], axis=1) if self.trials else values

    def until(
        self, steps: int, progress: Progress, watch: Callable[[int], None] | None = None
    ) -> Transient:
        step, late = self._stepper(), int(_LATE_SHARE * steps)
        devices = len(self.links) + len(self.stores)
        every = 1 + min(_POINTS_PER_REPORT // self.head.size, _STEPS_PER_REPORT // (1 + devices))
        for number in range(1, steps + 1):
            if number == late + 1:
                early_lowest, early_highest = self.lowest.copy(), self.highest.copy()
            step(number)
            if watch is not None:
                watch(number)
            if not number % every:
                progress.step(number / steps)
        if not np.isfinite(self.highest).all():
            text = N_("the run became unstable. Raise REACHES, and check the devices' sizes.")
            raise InputError("unstable", text)
        largest = self.peaks[::2].max(axis=0)
        return Transient(
            self.steady_m,
            self.lowest,
            self.highest,
            largest * self._spread(self._cavity_m3_per_m()),
            np.maximum(early_lowest - self.lowest, self.highest - early_highest),
            bool(self.cavities.max() > 0.5 * largest.max()),
            self.links,
            self.stores,
        )

    def _cavity_m3_per_m(self) -> Floats:
        joints, grid = self.joints, self.grid
        admittance = 2 / grid.impedance[grid.pipe]
        admittance[joints.point] = 1 / np.where(joints.impedance, joints.impedance, 1)[joints.joint]
        return 2 * grid.step_s * admittance

    def _stepper(self) -> Callable[[int], None]:
        """Makes the function for one step. It is a run's whole cost, so its names are local."""
        add, subtract, multiply, absolute = np.add, np.subtract, np.multiply, np.absolute
        maximum, minimum, mix = np.maximum, np.minimum, self.joints.mixing.dot
        count, step_s, all_stations = len(self.grid), self.grid.step_s, self.stations
        head, lowest, state, peaks = self.head, self.lowest, self.state, self.peaks
        even_and_odd = (state[0], state[:2], peaks[:2]), (state[2], state[1:], peaks[1:])
        waves, inflow, friction = self.waves, self.inflow, self.friction
        forward, backward = waves[:count], waves[count + 2 :]
        sent_forward, sent_backward = waves[1 : count + 1], waves[count + 1 : -1]
        from_behind, from_ahead = inflow[:count], inflow[count:]
        point, joint = self.joints.point, self.joints.joint
        arrival = np.append(point + self.joints.is_start * (count + 2), 0)
        vapour, half = self._spread(self.grid.vapour_m), np.array(0.5, self.dtype)
        loss, liquid = np.empty_like(inflow), np.empty_like(head)

        def step(number: int) -> None:
            multiply(absolute(inflow, loss), friction, loss)
            subtract(inflow, multiply(loss, inflow, loss), inflow)
            subtract(head, from_ahead, sent_forward)
            subtract(head, from_behind, sent_backward)

            multiply(add(forward, backward, liquid), half, liquid)
            joint_head = mix(waves[arrival])
            cavity, present, peak = even_and_odd[number & 1]
            for station in all_stations:
                station.step(number * step_s, step_s, joint_head, cavity)
            liquid[point] = joint_head[joint]

            # A cavity takes up whatever would pull the head below vapour, and gives it back first.
            maximum(subtract(liquid, cavity, liquid), vapour, out=head)
            subtract(head, liquid, cavity)
            subtract(forward, head, from_behind)
            subtract(backward, head, from_ahead)

            maximum(peak, present, out=peak)
            minimum(lowest, head, out=lowest)

        return step


def _refuse_boiling(head_m: Floats, system: SurgeSystem, grid: ReachGrid) -> None:
    if len(boiling := np.flatnonzero(head_m < grid.vapour_m)):
        text = N_(
            "in steady flow or at rest, the grade line is {depth:.1f} m below the pipe, so the "
            "main cannot stay full. Check the levels and the sizes, or end the main in a tank at "
            "this crest."
        )
        pipes = system.pipes.origin[grid.pipe[boiling]]
        depth = (grid.pipe_m - head_m).max()
        raise InputError("not_full", text, PIPE, pipes[pipes >= 0], depth=depth)
