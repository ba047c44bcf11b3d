"""Fire cases: one hydrant at a time, on top of the demand, solved many at once."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..arrays import Bools, Floats, Ints, first_known
from ..criteria import criterion
from ..i18n import N_
from ..problems import NODE, InputError, Progress, Rule
from .copies import batches, copied_solution, copies
from .gauges import Gauges
from .model import Solution, WaterModel
from .solve import Solver

FIRE_SHORT = Rule(
    "fire_short",
    N_("The fire flow cannot be drawn here while the network keeps its least fire pressure"),
    N_("Enlarge or loop the pipes that lead here, or set fire_ls to 0 and provide a fire reserve."),
)

_ROUNDING_M = 1e-3
# Beyond so many links in all, solutions are not kept as starts for the next solve.
_REMEMBERED_LINKS = 2_000_000


class Hydrants(Enum):
    SERVED = "served"
    ALL = "all"
    MARKED = "marked"


@dataclass(frozen=True)
class HydrantCriteria:
    fire_flow_ls: float = criterion(
        17.0,
        N_("Fire flow (L/s; 0 for none)"),
        0,
        10_000,
        advanced=False,
        help=N_("At one hydrant at a time. A node's own fire_ls takes its place; 0 is no hydrant."),
    )
    fire_pressure_m: float = criterion(10.0, N_("Least pressure during a fire (m)"), 0, 1000)
    hydrants: Hydrants = criterion(
        Hydrants.SERVED,
        N_("Hydrants, beside the nodes that have a fire_ls"),
        options={
            Hydrants.SERVED: N_("Every node with a demand"),
            Hydrants.ALL: N_("Every junction"),
            Hydrants.MARKED: N_("No others"),
        },
    )

    def flows(self, fire_ls: Floats, served: Bools, junctions: Bools) -> Floats:
        """Each node's fire flow in m³/s; 0 where there is no hydrant."""
        default = {Hydrants.SERVED: served, Hydrants.ALL: junctions}.get(self.hydrants, False)
        return junctions * first_known(fire_ls, default * self.fire_flow_ls) / 1000


@dataclass(frozen=True)
class Fires:
    """A row for each case."""

    node: Ints
    flow: Floats
    own_floor_m: Floats  # the least head at the hydrant in use
    floor_m: Floats  # the least head at each gauge, in every case

    def __len__(self) -> int:
        return len(self.node)

    def take(self, cases: Ints | Bools) -> Fires:
        return Fires(self.node[cases], self.flow[cases], self.own_floor_m[cases], self.floor_m)

    def spare(self, gauges: Gauges, head_m: Floats) -> Floats:
        """Cases by gauges, from the heads of the copies. Infinite where there is no floor."""
        cases = np.arange(len(self))
        head = gauges.heads(np.nan_to_num(head_m).reshape(len(self), -1))
        spare = head - self.floor_m
        own = head[cases, self.node] - self.own_floor_m
        spare[cases, self.node] = np.minimum(spare[cases, self.node], own)
        return spare

    def drawn_from(self, copied: WaterModel) -> WaterModel:
        demand = copied.demand.reshape(len(self), -1).copy()
        demand[np.arange(len(self)), self.node] += self.flow
        return replace(copied, demand=demand.ravel())


class FireSolver:
    """Prepares the fires of a network once, for any number of designs."""

    def __init__(self, model: WaterModel, fires: Fires, progress: Progress) -> None:
        self.fires, self.batches = fires, batches(model, fires.node)
        self.size = len(self.batches[0])
        self.solver = Solver(copies(model, self.size), progress)
        self._remembers = len(fires) * model.link_count <= _REMEMBERED_LINKS
        self._last: dict[int, Solution] = {}

    def solve(self, no_fire: Solution) -> Iterator[tuple[Ints, Solution]]:
        """Each batch of cases, with the solution of a copy of the network for each case."""
        model, solution = copies(no_fire.model, self.size), copied_solution(no_fire, self.size)
        for number, cases in enumerate(self.batches):
            burning = self.fires.take(cases).drawn_from(model)
            try:
                solution = self.solver.solve(burning, start=self._last.get(number, solution))
            except InputError as error:
                raise self._unsettled(cases, error.problem.rows[0]) from error
            if self._remembers:
                self._last[number] = solution
            yield cases, solution

    def _unsettled(self, cases: Ints, link: int) -> InputError:
        text = N_(
            "the flows do not settle during a fire here. Look for pumps or valves that work "
            "against one another, or set its fire_ls to 0."
        )
        case = cases[link * self.size // self.solver.model.link_count]
        return InputError("not_converged", text, NODE, self.fires.node[case])


@dataclass(frozen=True)
class FireHeads:
    """A row for each case."""

    own_m: Floats  # the head at the hydrant
    spare_m: Floats  # over its floor, at the worst gauge
    worst: Ints

    @classmethod
    def empty(cls, count: int) -> FireHeads:
        return cls(np.empty(count), np.empty(count), np.empty(count, dtype=int))

    @property
    def falls_short(self) -> Bools:
        return self.spare_m < -_ROUNDING_M

    def fill(self, cases: Ints, fires: Fires, gauges: Gauges, head_m: Floats) -> None:
        batch = fires.take(cases)
        spare = batch.spare(gauges, head_m)
        self.own_m[cases] = head_m.reshape(len(cases), -1)[np.arange(len(cases)), batch.node]
        self.spare_m[cases], self.worst[cases] = spare.min(axis=1), spare.argmin(axis=1)


def fire_heads(no_fire: Solution, fires: Fires, gauges: Gauges, progress: Progress) -> FireHeads:
    found = FireHeads.empty(len(fires))
    if len(fires):
        for cases, solution in FireSolver(no_fire.model, fires, progress).solve(no_fire):
            found.fill(cases, fires, gauges, solution.head_m)
    return found
