"""The steady flow from which an event starts, with the main cut at each free surface."""

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..core.api import N_, NODE, Bools, Floats, Ints, Progress, Texts, first_known
from ..mains.fields import Regime
from ..terrain.network import connected_labels
from ..water.model import Solution, SolverKind, WaterModel
from ..water.solve import solve

_NO_FLOW = 1e-7
_LEAST_EXCESS = 1e-3  # This is a share of the wanted flow.
_NO_LIFT_M = 0.05
_ROUGHLY = 0.02


@dataclass(frozen=True)
class RunningWorks:
    """The works at each node of the network. What is not given is NaN."""

    supply: Floats  # This flow is pumped from here.
    outlet_m: Floats  # Pumps draw from this level, and water leaves a tank at it.
    inlet_m: Floats  # A tank receives at this level.
    inflow: Floats  # A tank's inlet valve lets in this flow,
    excess_m: Floats  # and on a pumped main it burns this head.
    unpumped: Bools  # A source here has no pump, if its level is enough.
    regime: Texts  # Each pipe has one, if an earlier design laid it.
    upstream: Ints  # That design lets the pipe flow from this node.


@dataclass(frozen=True)
class Running:
    """The links are the network's. Each end of one at a tank has a node of its own, a terminal."""

    solution: Solution
    origin: Ints  # Each node stands for this node of the network.
    surface_m: Floats  # This is the level beyond each terminal, and NaN elsewhere.
    supply: Floats
    suction_m: Floats
    springs: Bools  # These sources flow by gravity.

    @property
    def receives(self) -> Bools:
        return ~np.isnan(self.surface_m) & (self.solution.drawn > _NO_FLOW)


def running_state(model: WaterModel, works: RunningWorks, progress: Progress) -> Running:
    """A tank's inlet is throttled to its inflow or, on a gravity main, to what the tank gives."""
    drawn_at_tanks = np.where(model.fixed, model.demand, 0.0)
    model, origin, supply = _with_terminals(model, works)
    terminal, is_open = model.fixed, ~model.closed
    stretch = connected_labels(model.node_count, model.start[is_open], model.end[is_open])
    pumps = np.append(np.flatnonzero(supply), model.start[model.kind == SolverKind.PUMP])
    pumped = np.isin(stretch, stretch[pumps])

    # With no inlet throttled yet, a low tank may draw back from one that the design fills.
    ends = np.stack([model.start, model.end])
    filled = ends[(works.regime == Regime.PUMPED) & (origin[ends] != works.upstream) & is_open]
    receives = (solve(model, progress).drawn > _NO_FLOW) | np.isin(np.arange(len(origin)), filled)
    inlet = terminal & receives
    surface = np.where(inlet, works.inlet_m[origin], works.outlet_m[origin])
    surface = np.where(terminal, first_known(surface, model.level_m), np.nan)
    inlet &= np.bincount(origin, inlet)[origin] == 1  # What each of two inlets takes is unknown.
    burnt = np.where(inlet & pumped, np.nan_to_num(works.excess_m[origin]).clip(min=0), 0)
    model = replace(model, level_m=surface + burnt)

    def wanted(solution: Solution) -> Floats:
        leaving = np.where(terminal, -solution.drawn, 0).clip(min=0) + supply
        given = np.bincount(origin, leaving) + drawn_at_tanks
        by_default = np.where(pumped | (given[origin] <= _NO_FLOW), np.nan, given[origin])
        return np.where(inlet, first_known(works.inflow[origin], by_default), np.nan)

    solution = _throttled(model, stretch, wanted, progress)
    suction_m, unpumped = works.outlet_m[origin], works.unpumped[origin]
    spare_m = np.where(unpumped, suction_m - solution.head_m, np.nan)
    solution = _backed_up(solution, stretch, pumps, spare_m, progress)
    springs = (supply > 0) & unpumped & (solution.head_m < suction_m + _NO_LIFT_M)
    if len(held := np.flatnonzero(terminal & ~solution.model.fixed)):
        text = N_(
            "its inlet valve is taken to let in {flow:.2f} L/s: its inflow_ls, or else what "
            "leaves it."
        )
        for node in held:
            progress.note("throttled", text, NODE, origin[node], flow=1000 * solution.drawn[node])
    running = Running(solution, origin, surface, supply, suction_m, springs)
    _warn_of_doubtful_flows(running, works, progress)
    return running


def _warn_of_doubtful_flows(running: Running, works: RunningWorks, progress: Progress) -> None:
    solution, origin, model = running.solution, running.origin, running.solution.model
    received = np.bincount(origin, np.where(running.receives, solution.drawn, 0))
    differs = np.abs(received - works.inflow) > _ROUGHLY * works.inflow
    for node in np.flatnonzero((received > 0) & differs):
        text = N_("it receives {flow:.2f} L/s, not its inflow_ls. Check supply_ls and the sizes.")
        progress.warn("inflow_differs", text, NODE, node, flow=1000 * received[node])
    arrives = (np.abs(solution.flow) > _NO_FLOW) & ~works.regime.astype(bool)
    fed = np.where(solution.flow > 0, model.end, model.start)[arrives]
    if len(on_main := np.intersect1d(fed, np.flatnonzero(running.supply))):
        text = N_("it adds its flow to the main. If it is a relay station, set its kind to tank.")
        progress.warn("source_on_main", text, NODE, origin[on_main])


def _with_terminals(model: WaterModel, works: RunningWorks) -> tuple[WaterModel, Ints, Floats]:
    """A tank that pumps keeps its own node, as the start of the pipes that it pumps into."""
    ends, supply = np.stack([model.start, model.end]), np.nan_to_num(works.supply)
    as_designed = (supply[ends] > 0) & (works.regime == Regime.PUMPED) & (ends == works.upstream)
    delivers = np.where(works.regime.astype(bool), as_designed, _pumped_ends(model, supply))
    cut = model.fixed[ends] & ~delivers
    origin = np.append(np.arange(model.node_count), ends[cut])
    ends[cut] = np.arange(model.node_count, len(origin))
    is_terminal = np.arange(len(origin)) >= model.node_count
    supply = np.where(is_terminal, 0.0, supply[origin])
    cut_model = replace(
        model,
        start=ends[0],
        end=ends[1],
        ground_m=model.ground_m[origin],
        demand=np.where(model.fixed[origin], 0.0, model.demand[origin]) - supply,
        level_m=np.where(is_terminal, model.level_m[origin], np.nan),
        full=model.full[origin],
        empty=model.empty[origin],
        emitters=None,
    )
    return cut_model, origin, supply


def _pumped_ends(model: WaterModel, supply: Floats) -> Bools:
    """Tells into which ends of the links a tank pumps, however the lines are drawn.

    It pumps towards the highest tank that nothing else feeds and, once its inlet is known, towards
    every such tank above it.
    """
    ends = np.stack([model.start, model.end])
    ports = np.where(
        model.fixed[ends], model.node_count + np.arange(ends.size).reshape(2, -1), ends
    )
    stretch = connected_labels(model.node_count + ends.size, *ports)[ports]
    fed = np.zeros(stretch.max() + 1, dtype=bool)
    fed[stretch[~model.fixed[ends] & (supply[ends] > 0) | (model.kind == SolverKind.PUMP)]] = True
    relays = sorted(np.flatnonzero(model.fixed & (supply > 0)), key=model.level_m.__getitem__)
    delivers = np.zeros(ends.shape, dtype=bool)
    while relays:
        filled = [relay for relay in relays if fed[stretch[ends == relay]].any()]
        relays.remove(relay := (filled or relays)[0])
        top_m = np.full(len(fed), -np.inf)
        np.fmax.at(top_m, stretch[ends != relay], model.level_m[ends[ends != relay]])
        free = (ends == relay) & ~fed[stretch] & ~model.closed
        highest_m = top_m[stretch[free]].max(initial=-np.inf)
        least_m = min(highest_m, model.level_m[relay]) if filled else highest_m
        delivers |= free & (top_m[stretch] >= least_m)
        fed[stretch[delivers]] = True
    return delivers


def _backed_up(
    solution: Solution, stretch: Ints, pumps: Ints, spare_m: Floats, progress: Progress
) -> Solution:
    """Where every source has head to spare, the tank's inlet burns it and the main stays full."""
    model, burnt_m = solution.model, np.full(stretch.max() + 1, np.inf)
    np.minimum.at(burnt_m, stretch[pumps], np.nan_to_num(spare_m[pumps]).clip(min=0))
    burnt_m[np.isinf(burnt_m) | (np.bincount(stretch, model.fixed) != 1)] = 0
    if not burnt_m.any():
        return solution
    return solve(replace(model, level_m=model.level_m + burnt_m[stretch]), progress)


def _throttled(
    model: WaterModel, stretch: Ints, wanted: Callable[[Solution], Floats], progress: Progress
) -> Solution:
    """Throttling one inlet gives more to the others and draws less from the tanks above."""
    held = np.zeros(model.node_count, dtype=bool)
    solution = solve(model, progress)
    for _ in range(2 * int(model.fixed.sum())):
        flow = wanted(solution)
        excess = solution.drawn - flow
        further = np.flatnonzero(~held & (excess > _LEAST_EXCESS * flow))
        stale = (held & (np.abs(excess) > _NO_FLOW)).any()
        for node in further[np.argsort(-excess[further])]:
            # One free surface must be left to set the stretch's level.
            held[node] = (model.fixed & ~held & (stretch == stretch[node])).sum() > 1
        if not stale and not held[further].any():
            break
        demand = np.where(held, np.nan_to_num(flow), model.demand)
        level_m = np.where(held, np.nan, model.level_m)
        solution = solve(replace(model, demand=demand, level_m=level_m), progress)
    return solution
