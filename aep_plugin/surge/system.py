"""Elastic pipes and their devices, as a surge run takes them."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

from ..core.api import N_, NODE, Bools, Floats, InputError, Ints, Progress
from ..hydraulics.constants import GRAVITY
from ..hydraulics.friction import Friction, Law, PowerLaw
from ..terrain.network import connected_labels
from ..water.link_curves import FittedPump
from ..water.model import SolverKind, WaterModel
from ..water.solve import solve
from .links import Link, PumpLink, Valve
from .stores import Store

# With this, a pipe's "length" is the r of its loss r Q².
_BY_RESISTANCE = Friction(Law.POWER, power=PowerLaw(1.0, 2.0, 0.0))
_LEAST_RESISTANCE = 1e-9


@dataclass(frozen=True)
class Nodes:
    origin: Ints  # This is the node in the network.
    level_m: Floats  # Only a free surface has one.
    demand: Floats
    pipe_m: Floats  # This is the level of the pipe.

    def __len__(self) -> int:
        return len(self.origin)

    @property
    def fixed(self) -> Bools:
        return ~np.isnan(self.level_m)


@dataclass(frozen=True)
class Pipes:
    origin: Ints  # This is the pipe in the network, or -1 for a stub that parts two devices.
    start: Ints
    end: Ints
    length_m: Floats
    bore_m: Floats
    wave_ms: Floats
    resistance: Floats  # The pipe loses resistance × Q².

    def __len__(self) -> int:
        return len(self.origin)

    @property
    def area_m2(self) -> Floats:
        return np.pi / 4 * self.bore_m**2

    @property
    def impedance(self) -> Floats:
        """Gives the head that a wave carries for each m³/s."""
        return self.wave_ms / (GRAVITY * self.area_m2)

    @property
    def travel_s(self) -> Floats:
        return self.length_m / self.wave_ms

    @property
    def inertance(self) -> Floats:
        """Gives the head that speeds the flow up by 1 m³/s each second."""
        return self.length_m / (GRAVITY * self.area_m2)


@dataclass(frozen=True)
class Steady:
    head_m: Floats  # Each node has one.
    flow: Floats  # Each pipe has one.
    link_flow: Floats


@dataclass(frozen=True)
class SurgeSystem:
    nodes: Nodes
    pipes: Pipes
    running: Steady  # The pumps are on and the valves open, though the event may start from rest.
    links: tuple[Link, ...] = ()
    stores: tuple[Store, ...] = ()
    operated: tuple[int, ...] = ()  # These nodes are beside the operated pumps or valves.
    manoeuvre_s: float = 0.0

    @cached_property
    def _edges(self) -> tuple[Ints, Ints]:
        ups, downs = [link.up for link in self.links], [link.down for link in self.links]
        return np.r_[self.pipes.start, ups].astype(int), np.r_[self.pipes.end, downs].astype(int)

    @cached_property
    def stretch(self) -> Ints:
        """Gives each node the number of the stretch between free surfaces that it is in."""
        return connected_labels(len(self.nodes), *self._edges)

    def flow_at(self, node: int) -> float:
        """Gives the greatest steady flow in the node's stretch."""
        beside = self.stretch[self.pipes.start] == self.stretch[node]
        return float(np.abs(self.running.flow[beside]).max())

    def distance(self, per_pipe: Floats, origins: Ints) -> Floats:
        """Gives, for each node, the least sum of `per_pipe` on a way from any of the origins."""
        weight = np.append(per_pipe, np.zeros(len(self.links))) + 1e-12
        # Of parallel pipes only the least counts, but a sparse matrix would add them up.
        order = np.argsort(weight)
        ends = np.sort(np.column_stack(self._edges)[order], axis=1)
        pairs, first = np.unique(ends, axis=0, return_index=True)
        graph = coo_matrix((weight[order][first], tuple(pairs.T)), shape=(len(self.nodes),) * 2)
        return dijkstra(graph.tocsr(), directed=False, indices=origins, min_only=True)

    def first_instant(self, progress: Progress) -> Steady:
        """Finds the flow that the run's own equations keep steady, until something moves."""
        solution = solve(self._steady_model(), progress)
        piped = np.union1d(self.pipes.start, self.pipes.end)
        if len(dry := piped[solution.cut_off[piped]]):
            text = N_(
                "before the event, no tank holds the water here. Add the tank that this part "
                "feeds, or choose a valve that has water on both sides."
            )
            raise InputError("dry_at_rest", text, NODE, self.nodes.origin[dry])
        return Steady(solution.head_m, *np.split(solution.flow, [len(self.pipes)]))

    def _steady_model(self) -> WaterModel:
        nodes, count = self.nodes, len(self.pipes)
        model = WaterModel.of_pipes(
            *self._edges, 0.0, 1.0, _BY_RESISTANCE, nodes.pipe_m, nodes.demand, nodes.level_m
        )
        model.length_m[:count] = self.pipes.resistance
        model.bore_m[:count] = self.pipes.bore_m
        curves = {}
        for row, link in enumerate(self.links, count):
            if isinstance(link, Valve) and link.opening > 0:
                model.length_m[row] = link.resistance
                model.kind[row] = SolverKind.CV if link.one_way else SolverKind.PIPE
            elif isinstance(link, PumpLink) and link.speed > 0:
                model.kind[row] = SolverKind.PUMP
                duty = [(link.duty_flow, link.shutoff_m - link.droop * link.duty_flow**2)]
                curves[row] = FittedPump(duty, link.shutoff_m, link.droop, 2.0)
            else:
                model.closed[row] = True
        return replace(model, length_m=model.length_m + _LEAST_RESISTANCE, curves=curves)
