"""Solves the fires of a network in batches."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import depth_first_order

from ...core.api import N_, NODE, Bools, Floats, InputError, Ints, Progress
from ...hydraulics.friction import velocity
from ..gauges import Gauges
from ..model import Solution, WaterModel
from ..solve import Solver
from .cases import Fires
from .side_by_side import Burning, Loops, SideBySide

_ROUNDING_M = 1e-3
# Enough to hide the cost of each numpy call, and few enough to leave batches to start from.
_LINKS_AT_ONCE = 400_000
_LEAST_AT_ONCE = 24
# Beyond so many chains in all, solutions are not kept as starts for the next design.
_REMEMBERED_CHAINS = 50_000_000


class FireSolver:
    """Prepares the fires of a network once, for any number of designs."""

    def __init__(self, model: WaterModel, fires: Fires, progress: Progress) -> None:
        self.fires, self.batches = fires, _batches(model, fires.node)
        self.general = Solver(model, progress)
        self.loops = Loops(model, self.general.skeleton)
        self._last: dict[int, Floats] = {}

    def solve(self, no_fire: Solution) -> Iterator[tuple[Ints, Burning, SideBySide]]:
        """Gives each batch of cases, the network during those fires, and what solved them."""
        newton, fires = SideBySide(self.loops, no_fire, self.general.progress), self.fires
        closing = self.loops.reduced.closing
        more = np.zeros((len(closing), len(self.batches[0])))
        for number, cases in enumerate(self.batches):
            guess = self._last.get(number, more[:, : len(cases)])
            burning = newton.start(fires.node[cases], fires.flow[cases], guess)
            for case in newton.settle(burning):
                self._solve_alone(no_fire, burning, case)
            more = burning.flow[closing] - no_fire.flow[closing, None]
            if len(fires) * len(closing) <= _REMEMBERED_CHAINS:
                self._last[number] = more.astype(np.float32)
            yield cases, burning, newton

    def alone(self, no_fire: Solution, node: int, flow: float) -> Solution:
        """Solves one fire with the general solver, which copes with any valve."""
        demand = no_fire.model.demand.copy()
        demand[node] += flow
        return self.general.solve(no_fire.model, demand=demand, start=no_fire)

    def _solve_alone(self, no_fire: Solution, burning: Burning, case: int) -> None:
        try:
            found = self.alone(no_fire, burning.node[case], burning.fire[case])
        except InputError as error:
            text = N_(
                "the flows do not settle during a fire here. Look for pumps or valves that work "
                "against one another, or set its fire_ls to 0."
            )
            raise InputError("not_converged", text, NODE, burning.node[case]) from error
        burning.flow[:, case], burning.head_m[:, case] = found.flow, found.head_m
        burning.state[:, case] = found.state[self.general.skeleton.switch_links]


@dataclass(frozen=True)
class FireHeads:
    """A row for each case."""

    own_m: Floats  # This is the head at the hydrant.
    spare_m: Floats  # The worst gauge has this much head over its floor.

    @classmethod
    def empty(cls, count: int) -> FireHeads:
        return cls(np.empty(count), np.empty(count))

    @property
    def falls_short(self) -> Bools:
        return self.spare_m < -_ROUNDING_M

    def fill(self, cases: Ints, burning: Burning, fires: Fires, gauges: Gauges) -> None:
        self.own_m[cases] = burning.head_m[burning.node, np.arange(len(cases))]
        self.spare_m[cases] = fires.spare(gauges, burning.node, burning.head_m).min(axis=0)


def fire_heads(no_fire: Solution, fires: Fires, gauges: Gauges, progress: Progress) -> FireHeads:
    found = FireHeads.empty(len(fires))
    if len(fires):
        for cases, burning, _ in FireSolver(no_fire.model, fires, progress).solve(no_fire):
            found.fill(cases, burning, fires, gauges)
    return found


@dataclass(frozen=True)
class FireSpeeds:
    heads: FireHeads
    too_fast: Bools  # In each of these cases, some link passes its limit.
    velocity_ms: Floats  # Each link has its greatest, over the fires that can be given.


def fire_speeds(no_fire: Solution, fires: Fires, gauges: Gauges, progress: Progress) -> FireSpeeds:
    model, count = no_fire.model, len(fires)
    found = FireSpeeds(FireHeads.empty(count), np.zeros(count, bool), np.zeros(model.link_count))
    for cases, burning, _ in FireSolver(model, fires, progress).solve(no_fire) if count else ():
        found.heads.fill(cases, burning, fires, gauges)
        speed = np.nan_to_num(np.abs(velocity(burning.flow, model.bore_m[:, None])))
        given = speed[:, ~found.heads.falls_short[cases]]
        np.maximum(found.velocity_ms, given.max(axis=1, initial=0), out=found.velocity_ms)
        if fires.max_velocity_ms is not None:
            found.too_fast[cases] = (speed > fires.max_velocity_ms[:, None]).any(axis=0)
    return found


def _batches(model: WaterModel, nodes: Ints) -> list[Ints]:
    """Batches the cases so that each is near one of the batch before, and starts well from it."""
    root, heads = model.node_count, np.flatnonzero(model.fixed)
    pairs = np.append(model.start, np.full(len(heads), root)), np.append(model.end, heads)
    graph = csr_matrix((np.ones(len(pairs[0])), pairs), shape=(root + 1, root + 1))
    reached, when = depth_first_order(graph, root, directed=False)[0], np.zeros(root + 1, dtype=int)
    when[reached] = np.arange(len(reached))
    walk = np.argsort(when[nodes], kind="stable")
    count = -(-len(nodes) // max(_LINKS_AT_ONCE // model.link_count, _LEAST_AT_ONCE))
    return [walk[number::count] for number in range(count)]
