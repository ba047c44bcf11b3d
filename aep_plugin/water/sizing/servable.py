"""Poses the sizing problem, leaving out the rules that no sizing could keep."""

from dataclasses import dataclass, replace

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Floats, NodeKind, Progress
from ...terrain.network import connected_labels
from ..fire.cases import Fires
from ..fire.solver import FireHeads, fire_heads
from ..gauges import Gauges
from ..hours import Hour
from ..model import Solution, SolverKind, WaterModel
from ..reduction import Reduction
from ..solve import Solver, solve
from .problem import Load, SizingProblem, WaterSizes
from .scheme import SizingBrief, WaterScheme
from .tanks import TankLayout

MARGINAL_SHARE = 0.1
_SAME_FLOW = 1e-6


def fire_demand(scheme: WaterScheme, layout: TankLayout, brief: SizingBrief) -> Floats:
    """Gives each node's fire flow in m³/s."""
    model, origin = layout.model, layout.origin
    junctions = (
        ~model.fixed & ~layout.is_inlet & (scheme.nodes[f.NODE_KIND][origin] != NodeKind.SOURCE)
    )
    return brief.fire.flows(scheme.nodes[f.FIRE_LS][origin], layout.served, junctions)


@dataclass(frozen=True)
class Posed:
    """The problem, and what its rules have to spare with the widest pipes (NaN for no rule)."""

    problem: SizingProblem  # It has every fire that can be given.
    widest: Solution
    service_spare_m: Floats  # Each served node has one, for its worst hour.
    held_spare_m: Floats  # This is each node's head with no fire, over what it keeps in one.
    at_widest: FireHeads  # Nodes with hardly any `held_spare_m` are left out of these.


def pose(
    scheme: WaterScheme,
    layout: TankLayout,
    brief: SizingBrief,
    sizes: WaterSizes,
    level_m: Floats,
    progress: Progress,
) -> Posed:
    hours = hours_in(scheme, layout)
    model, count = hours[0].on(layout.model), layout.model.node_count
    gauges = Gauges.of(model, scheme.network.ground, brief.service.cover_m)
    limit = np.where(model.is_pipe, brief.service.max_velocity_ms or np.inf, np.inf)
    no_fires = Fires(np.empty(0, dtype=int), np.empty(0), np.empty(0), gauges.pipe_level_m)
    problem = SizingProblem(
        model, sizes, gauges, Load(hours[0], gauges.pipe_level_m, limit), (), no_fires
    )
    solver, wanted = Solver(problem.model_at(sizes.last), progress), model.ground_m + layout.pmin_m
    widest, loads, spare = solver.solve(), [], np.full(count, np.nan)
    for hour in hours:
        now = widest if hour is hours[0] else solver.solve(hour.on(widest.model), start=widest)
        # Wide pipes to a lower tank draw the heads down, so there they do not show the best case.
        best = np.where(has_rival_heads(now.model), np.fmax(level_m, now.head_m), now.head_m)
        best = np.where(now.cut_off, np.nan, best)
        floor = _attainable(gauges, gauges.heads(best), wanted, _valve_heads(model))
        loads.append(Load(hour, floor, _attainable_speed(problem, now, progress)))
        spare = np.fmin(spare, np.where(layout.served & (best >= wanted), best - wanted, np.nan))

    fires = fires_on(widest, gauges, scheme, layout, brief)
    held = np.where(layout.served, fires.floor_m[:count], np.nan)
    floor = _attainable(gauges, gauges.heads(widest.head_m), held, _valve_heads(model))
    held_spare = np.where(np.isfinite(held), widest.head_m - held, np.nan)
    fires, heads = _possible(widest, replace(fires, floor_m=floor), gauges, held_spare, progress)
    return Posed(replace(problem.with_loads(loads), fires=fires), widest, spare, held_spare, heads)


def hours_in(scheme: WaterScheme, layout: TankLayout) -> list[Hour]:
    """A pump that fills a tank in line runs at every hour, since the inlet draws at every hour."""
    model = layout.model
    piece = connected_labels(model.node_count, model.start, model.end)
    fills = np.flatnonzero(np.isin(piece[model.start], piece[layout.is_inlet]))
    return [hour.without(fills) for hour in scheme.hours]


def fires_on(
    no_fire: Solution, gauges: Gauges, scheme: WaterScheme, layout: TankLayout, brief: SizingBrief
) -> Fires:
    held_m = brief.fire.held_m(scheme.nodes[f.PMIN_M][layout.origin], layout.served)
    required = fire_demand(scheme, layout, brief)
    return Fires.on(no_fire, gauges, required, brief.fire.fire_pressure_m, held_m)


def outliers(spare_m: Floats, share: float) -> Bools:
    known = spare_m[np.isfinite(spare_m)]
    return spare_m < share * (np.median(known) if len(known) else 0)


def _possible(
    widest: Solution, fires: Fires, gauges: Gauges, held_spare_m: Floats, progress: Progress
) -> tuple[Fires, FireHeads]:
    """A node that barely has its fire pressure with no fire must not rule out every fire."""
    heads = fire_heads(widest, fires, gauges, progress)
    if (frail := outliers(held_spare_m, MARGINAL_SHARE / 3)).any():
        met, eased = heads.spare_m >= 0, replace(fires, floor_m=gauges.eased(fires.floor_m, frail))
        heads = fire_heads(widest, eased, gauges, progress)
        fires = eased if ((heads.spare_m >= 0) & ~met).any() else fires
    met = heads.spare_m >= 0
    return fires.take(met), FireHeads(heads.own_m[met], heads.spare_m[met])


def _attainable(gauges: Gauges, best_m: Floats, *wishes_m: Floats) -> Floats:
    """Gives the highest of the pipe's level and these heads that each gauge can have."""
    floors = np.array([gauges.pipe_level_m, *map(gauges.floors, wishes_m)])
    floor = np.where(floors <= best_m, floors, -np.inf).max(axis=0)
    # A crest is cleared anyway if it lies under the line between its nodes' floors.
    count = gauges.node_count
    floor[count:][(gauges.heads(floor[:count]) >= floor)[count:]] = -np.inf
    return floor


def _valve_heads(model: WaterModel) -> Floats:
    """A reducing valve must be brought the head that it is to hold."""
    valves = np.flatnonzero((model.kind == SolverKind.PRV) & ~model.closed)
    head = np.full(model.node_count, np.nan)
    np.fmax.at(head, model.start[valves], model.ground_m[model.end[valves]] + model.setting[valves])
    return np.where(model.fixed, np.nan, head)


def has_rival_heads(model: WaterModel) -> Bools:
    """Tells which nodes are joined to fixed heads at different levels."""
    piece = connected_labels(model.node_count, model.start[~model.closed], model.end[~model.closed])
    highest, lowest = np.full((2, model.node_count), np.nan)
    np.fmax.at(highest, piece, model.level_m)
    np.fmin.at(lowest, piece, model.level_m)
    return (highest > lowest)[piece]


def shifting_flows(problem: SizingProblem, widest: Solution, progress: Progress) -> Bools:
    """Tells which links carry a flow that depends on the sizes, by trying two uneven designs."""
    last, chance = problem.sizes.last, np.random.default_rng(0)
    shifts = np.zeros(len(last), dtype=bool)
    for _ in range(2):
        uneven = problem.sizes.applied(widest.model, last * chance.uniform(0.3, 0.9, len(last)))
        shifts |= ~np.isclose(solve(uneven, progress).flow, widest.flow, 1e-4, _SAME_FLOW)
    return shifts


def _attainable_speed(problem: SizingProblem, widest: Solution, progress: Progress) -> Floats:
    """A pipe that is too fast even at the widest stays the widest, unless water can go round it."""
    speed, limit = np.nan_to_num(widest.velocity_ms), problem.peak.max_velocity_ms
    if (hopeless := speed > limit).any():
        hopeless &= ~shifting_flows(problem, widest, progress)
    return np.where(hopeless, np.where(problem.sizes.last > 0, 1.001 * speed, np.inf), limit)


def deciding(model: WaterModel, fires: Fires) -> Fires:
    """On a branch, a fire further out lowers every head at least as much as one nearer in."""
    if not len(fires):
        return fires
    kept = model.fixed
    devices = (model.kind != SolverKind.PIPE) | model.closed
    kept[model.start[devices]] = kept[model.end[devices]] = True
    reduced = Reduction.of(model.start, model.end, kept)
    on_branch = ~np.isin(reduced.hanger, reduced.chained)
    inner = np.where(reduced.outward > 0, model.start[reduced.hanger], model.end[reduced.hanger])
    depth = reduced.forest.sum_above(np.ones(model.node_count))[reduced.hanging]
    own, beyond = np.zeros((2, model.node_count))
    own[fires.node] = fires.flow
    for row in np.flatnonzero(on_branch)[np.argsort(-depth[on_branch])]:
        node = reduced.hanging[row]
        beyond[inner[row]] = max(beyond[inner[row]], beyond[node], own[node])
    is_watched = fires.floor_m[fires.node] >= fires.own_floor_m[fires.node]
    return fires.take(~is_watched | (beyond[fires.node] < fires.flow))
