"""A system while it is being put together."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.arrays import Floats, Ints
from ..hydraulics.friction import velocity
from ..terrain.network import connected_labels
from ..water.model import SolverKind, State
from .links import Link
from .main import SurgeMain
from .stores import Store
from .system import Nodes, Pipes, Steady, SurgeSystem

# Slower water has a friction factor far above that of a surge, so it takes the one at 1 m/s.
_STILL_MS = 0.05


@dataclass
class Node:
    origin: int
    pipe_m: float
    head_m: float  # This is the head in steady flow.
    level_m: float = np.nan
    demand: float = 0.0


class SurgeLayout:
    """A layout starts with the nodes and open pipes of the steady flow, and with no device."""

    def __init__(self, main: SurgeMain, cover_m: float) -> None:
        solution, origin = main.running.solution, main.running.origin
        model = solution.model
        self.main, self.model, self.flow = main, model, solution.flow
        pipe_m = main.pipe_levels(cover_m)[0][origin]
        demand = model.demand + main.running.supply
        columns = (origin, pipe_m, solution.head_m, model.level_m, demand)
        self.nodes = [Node(*values) for values in zip(*(column.tolist() for column in columns))]
        self.ends = np.stack([model.start, model.end])
        self.wet = ~model.closed & ~solution.cut_off[self.ends].any(axis=0)
        # A check valve of no length is a device alone; a longer one is a device and a pipe.
        is_device = ~model.is_pipe | ((model.kind == SolverKind.CV) & (model.length_m == 0))
        self.is_pipe = self.wet & ~is_device
        self.is_shut = solution.state == State.CLOSED
        self.links: list[Link] = []
        self.stores: list[Store] = []
        self.operated: list[int] = []
        self.manoeuvre_s = 0.0

    def twin(self, node: int, level_m: float = np.nan) -> int:
        """Adds a node in the same place, which is a free surface if it has a level."""
        beside = self.nodes[node]
        head_m = beside.head_m if np.isnan(level_m) else level_m
        self.nodes.append(Node(beside.origin, beside.pipe_m, head_m, float(level_m)))
        return len(self.nodes) - 1

    def bore_at(self, node: int) -> float:
        """Gives the bore of the widest link at a node."""
        bores = self.model.bore_m[self.wet & (self.ends == node).any(axis=0)]
        return float(np.nanmax(bores if np.isfinite(bores).any() else self.model.bore_m))

    def stretches(self) -> Ints:
        ups, downs = [link.up for link in self.links], [link.down for link in self.links]
        start, end = self.ends[:, self.is_pipe]
        pairs = np.r_[start, ups].astype(int), np.r_[end, downs].astype(int)
        return connected_labels(len(self.nodes), *pairs)

    def keep_operated_stretches(self) -> None:
        """A free surface stops every wave, so the other stretches would stay as they are."""
        if self.operated:
            stretch = self.stretches()
            kept = np.isin(stretch, stretch[self.operated])
            self.is_pipe &= kept[self.ends[0]]
            self.links = [link for link in self.links if kept[link.up]]

    def system(self) -> SurgeSystem:
        rows = np.flatnonzero(self.is_pipe)
        bare = self._nodes_without_pipe()
        stubs = np.array([[node, self.twin(node)] for node in bare], dtype=int).reshape(-1, 2)

        def column(of_links: Any, of_stubs: Any) -> Any:
            return np.append(of_links[rows], np.full(len(bare), of_stubs))

        pipes = Pipes(
            origin=np.append(rows, np.full(len(bare), -1)),
            start=column(self.ends[0], stubs[:, 0]),
            end=column(self.ends[1], stubs[:, 1]),
            length_m=column(self.model.length_m, 0.0),
            bore_m=column(self.model.bore_m, [self.bore_at(node) for node in bare]),
            wave_ms=column(self.main.wave_ms, self.main.wave_ms[rows].max()),
            resistance=column(self._resistance(), 0.0),
        )
        at_nodes = {
            name: np.array([vars(n)[name] for n in self.nodes]) for name in vars(self.nodes[0])
        }
        link_flow = np.array([link.flow for link in self.links])
        running = Steady(at_nodes.pop("head_m"), column(self.flow, 0.0), link_flow)
        devices = tuple(self.links), tuple(self.stores), tuple(self.operated)
        return SurgeSystem(Nodes(**at_nodes), pipes, running, *devices, self.manoeuvre_s)

    def _nodes_without_pipe(self) -> list[int]:
        """Between two devices, a stub of pipe must give the node a head of its own."""
        ends = {node for link in self.links for node in (link.up, link.down)}
        bare = ends - set(self.ends[:, self.is_pipe].ravel().tolist())
        return sorted(node for node in bare if np.isnan(self.nodes[node].level_m))

    def _resistance(self) -> Floats:
        bore_m = np.where(self.is_pipe, self.model.bore_m, 1.0)
        moving = np.abs(velocity(self.flow, bore_m)) >= _STILL_MS
        flow = np.where(moving, np.abs(self.flow), np.pi / 4 * bore_m**2)
        return self.model.friction.loss(flow, bore_m, self.model.length_m) / flow**2
