"""A designed network as its fittings see it, and one fitting on it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Floats, Ints, LinkKind, NodeKind, Table, first_known, is_known
from ...core.kinds import PLAIN_LINKS, PLAIN_NODES
from ...hydraulics.constants import METRES_PER_BAR
from ...terrain.network import Network
from .. import fields as w
from .fields import PartKind

AT_NODE_M = 3.0  # A fitting this near the end of its pipe belongs to the node there.
SET_BACK_M = 1.5  # A valve is drawn this far from its node, so that its pipe can be told.
_WATER_WORKS = (NodeKind.TANK, NodeKind.RESERVOIR, NodeKind.SOURCE)
_ONE_WAY = (LinkKind.PUMP, LinkKind.CV, LinkKind.PRV, LinkKind.PSV)


class Fitting(NamedTuple):
    """What is NaN is taken from the pipe at that place, or does not apply."""

    kind: PartKind
    pipe: int
    at_m: float
    dn: float = np.nan
    other_dn: float = np.nan
    angle_deg: float = np.nan
    pressure_m: float = np.nan
    thrust_kn: float = np.nan
    thrust_on_m: tuple[float, float] = (np.nan, 0.0)  # It acts between these two diameters.
    holds: PartKind | None = None
    run_m: float = np.nan
    building_xy: Floats | None = None
    is_proposed: bool = True
    exists: bool = False


@dataclass(frozen=True)
class DesignedPipes:
    """`pipes` and `nodes` are a design's tables, with its given fields, in the network's order."""

    network: Network
    pipes: Table
    nodes: Table

    @cached_property
    def is_pipe(self) -> Bools:
        is_plain = np.array([kind in PLAIN_LINKS for kind in self.pipes[f.PIPE_KIND]], dtype=bool)
        return is_plain & (self.network.length_m > 0)

    @cached_property
    def is_kept(self) -> Bools:
        return self.pipes.flags(f.KEEP) & self.is_pipe

    @cached_property
    def is_new(self) -> Bools:
        return self.is_pipe & ~self.is_kept

    @cached_property
    def is_closed(self) -> Bools:
        return self.pipes.flags(f.CLOSED)

    @cached_property
    def is_live(self) -> Bools:
        """An old pipe that is closed has been given up, or parts two zones by a valve it has."""
        return self.is_pipe & ~(self.is_kept & self.is_closed)

    @cached_property
    def is_stub(self) -> Bools:
        """A closed pipe this short only stands for the valve that parts two zones."""
        return self.is_closed & (self.network.length_m <= AT_NODE_M)

    @cached_property
    def is_one_way(self) -> Bools:
        return np.array([kind in _ONE_WAY for kind in self.pipes[f.PIPE_KIND]], dtype=bool)

    @cached_property
    def dn(self) -> Floats:
        return first_known(self.pipes[f.DN], self.pipes[f.OUTER_MM], self.pipes[f.DIAM_MM])

    @cached_property
    def outer_m(self) -> Floats:
        """A socket joint is pushed on over the pipe's outer diameter."""
        return first_known(self.pipes[f.OUTER_MM], self.pipes[f.DIAM_MM], self.dn) / 1000

    @cached_property
    def ends(self) -> Ints:
        return np.column_stack([self.network.start, self.network.end])

    @cached_property
    def legs(self) -> list[list[tuple[int, int]]]:
        """Gives each node its live pipes, with 0 for one that starts there and 1 otherwise."""
        found: list[list[tuple[int, int]]] = [[] for _ in range(self.network.node_count)]
        for pipe in np.flatnonzero(self.is_live).tolist():
            for side in (0, 1):
                found[self.ends[pipe, side]].append((pipe, side))
        return found

    @cached_property
    def is_source(self) -> Bools:
        has_level = is_known(first_known(self.nodes[f.LEVEL_M], self.nodes[f.FLOOR_M]))
        return has_level | np.array([k in _WATER_WORKS for k in self.nodes[f.NODE_KIND]], bool)

    @cached_property
    def is_valve_node(self) -> Bools:
        return np.asarray(self.nodes[f.NODE_KIND] == NodeKind.VALVE)

    @cached_property
    def is_works(self) -> Bools:
        """Tells at which nodes a tank, a source, a pump or a control valve stands."""
        devices = ~self.is_pipe & ~self.is_valve_node[self.network.start]
        devices &= [kind not in PLAIN_LINKS for kind in self.pipes[f.PIPE_KIND]]
        plain = (*PLAIN_NODES, NodeKind.VALVE, "standpost")
        is_other = np.array([kind not in plain for kind in self.nodes[f.NODE_KIND]], dtype=bool)
        return self.is_source | is_other | self.network.marks(self.ends[devices].ravel())

    @cached_property
    def is_tap(self) -> Bools:
        return (self.network.degree == 1) & (self.nodes[f.BASE_LS] > 0)

    @cached_property
    def top_head_m(self) -> Floats:
        """Gives each node's highest head, at rest or running."""
        at_rest = self.network.ground_m + self.nodes[w.STATIC_M]
        return np.fmax(at_rest, self.nodes[f.HEAD_M])

    def head_at(self, pipe: Ints, at_m: Floats, shut_side: Ints) -> Floats:
        """A closed pipe has the head of the end at which it is not shut."""
        share = at_m / self.network.length_m[pipe]
        share = np.where(shut_side[pipe] < 0, share, 1 - shut_side[pipe])
        first, last = self.top_head_m[self.ends[pipe]].T
        first, last = first_known(first, last), first_known(last, first)
        return np.asarray(first + (last - first) * share)

    def pressure_at(self, pipe: Ints, at_m: Floats, cover_m: float) -> Floats:
        """Gives the most that the pipe bears there, which is its class if it was never solved."""
        open_m = self.head_at(pipe, at_m, np.full(self.network.pipe_count, -1))
        either_m = np.fmax.reduce(self.top_head_m[self.ends[pipe]], axis=1)
        head_m = np.where(self.is_closed[pipe], either_m, open_m)
        pressure_m = np.maximum(head_m - self.network.ground.value_at(pipe, at_m) + cover_m, 0)
        return first_known(pressure_m, self.pipes[f.PN_BAR][pipe] * METRES_PER_BAR)

    def place_of(self, pipe: int, side: int, set_back_m: float = 0.0) -> tuple[int, float]:
        length_m = float(self.network.length_m[pipe])
        set_back_m = min(set_back_m, length_m / 4)
        return pipe, length_m - set_back_m if side else set_back_m


def side_at(network: Network, pipe: Ints, at_m: Floats) -> Ints:
    """Gives 0 for a place at the pipe's start, 1 at its end, and -1 in between."""
    left_m = network.length_m[pipe] - at_m
    return np.where(np.minimum(at_m, left_m) <= AT_NODE_M, at_m > left_m, -1)


def leg_headings(network: Network) -> Floats:
    """Gives the direction in which each pipe leaves its start and its end, in degrees from east."""
    pipes, length_m = np.arange(network.pipe_count), network.length_m
    near_m = np.minimum(1.0, length_m / 2)
    steps = (
        network.plan.value_at(pipes, inner) - network.plan.value_at(pipes, tip)
        for tip, inner in ((0 * length_m, near_m), (length_m, length_m - near_m))
    )
    return np.column_stack([np.degrees(np.arctan2(step[:, 1], step[:, 0])) for step in steps])
