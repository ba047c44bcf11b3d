"""Poses the sizing problem, leaving out the rules that no sizing could keep."""

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Floats, NodeKind, Progress
from ...terrain.network import connected_labels
from ..fire.cases import Fires
from ..fire.solver import fire_heads
from ..gauges import Gauges
from ..model import Solution, SolverKind, WaterModel
from ..reduction import Reduction
from ..solve import solve
from .problem import SizingProblem, WaterSizes
from .scheme import SizingBrief, WaterScheme
from .tanks import TankLayout
from .trial import Trial


def fire_demand(scheme: WaterScheme, layout: TankLayout, brief: SizingBrief) -> Floats:
    """Gives each node's fire flow in m³/s."""
    model, origin = layout.model, layout.origin
    junctions = (
        ~model.fixed & ~layout.is_inlet & (scheme.nodes[f.NODE_KIND][origin] != NodeKind.SOURCE)
    )
    return brief.fire.flows(scheme.nodes[f.FIRE_LS][origin], layout.served, junctions)


def pose(
    scheme: WaterScheme,
    layout: TankLayout,
    brief: SizingBrief,
    sizes: WaterSizes,
    level_m: Floats,
    progress: Progress,
) -> tuple[SizingProblem, Fires]:
    """Gives the problem and every fire, whether or not the search has to watch it."""
    model = layout.model
    gauges = Gauges.of(model, scheme.network.ground, brief.service.cover_m)
    limit = np.where(model.is_pipe, brief.service.max_velocity_ms or np.inf, np.inf)
    no_fires = Fires(np.empty(0, dtype=int), np.empty(0), np.empty(0), gauges.pipe_level_m)
    problem = SizingProblem(model, sizes, gauges, gauges.pipe_level_m, no_fires, limit)
    widest = solve(problem.model_at(sizes.last), progress)

    # Wide pipes to a lower tank draw the heads down, so there they do not show the best case.
    best = np.where(_has_rival_heads(model), np.fmax(level_m, widest.head_m), widest.head_m)
    best = gauges.heads(np.where(widest.cut_off, np.nan, best))
    wanted = model.ground_m + layout.pmin_m
    floor = _attainable(gauges, best, wanted, _valve_heads(model))
    unserved = floor[: model.node_count] < wanted

    flow, least = fire_demand(scheme, layout, brief), model.ground_m + brief.fire.fire_pressure_m
    during = np.where(layout.served & ~unserved, np.fmin(least, wanted), np.nan)
    fire_floor = _attainable(gauges, gauges.heads(widest.head_m), during, _valve_heads(model))
    hydrants = np.flatnonzero((flow > 0) & ~widest.cut_off)
    fires = Fires(hydrants, flow[hydrants], least, fire_floor)
    can_be_met = fire_heads(widest, fires, gauges, progress).spare_m >= 0
    watched = _deciding(model, fires.take(can_be_met & ~unserved[hydrants]))
    limit = _attainable_speed(widest, sizes, limit)
    return replace(problem, floor_m=floor, fires=watched, max_velocity_ms=limit), fires


def without_broken_rules(problem: SizingProblem, trial: Trial) -> SizingProblem:
    """Drops rules that cannot be kept together. Velocity gives way first, and service last."""
    if (too_fast := trial.spare_speed < 0).any():
        return replace(problem, max_velocity_ms=np.where(too_fast, np.inf, problem.max_velocity_ms))
    if len(short := trial.fire.case[trial.fire.spare_m < 0]):
        met = np.setdiff1d(np.arange(len(problem.fires)), short)
        return replace(problem, fires=problem.fires.take(met))
    return replace(problem, floor_m=np.where(trial.spare_m < 0, -np.inf, problem.floor_m))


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


def _has_rival_heads(model: WaterModel) -> Bools:
    """Tells which nodes are joined to fixed heads at different levels."""
    piece = connected_labels(model.node_count, model.start[~model.closed], model.end[~model.closed])
    highest, lowest = np.full((2, model.node_count), np.nan)
    np.fmax.at(highest, piece, model.level_m)
    np.fmin.at(lowest, piece, model.level_m)
    return (highest > lowest)[piece]


def _attainable_speed(widest: Solution, sizes: WaterSizes, limit: Floats) -> Floats:
    """A pipe that is too fast even at the widest stays the widest, unless water can go round it."""
    model, speed = widest.model, np.nan_to_num(widest.velocity_ms)
    links = np.flatnonzero(~model.closed)
    looped = links[Reduction.of(model.start[links], model.end[links], model.fixed).chained]
    hopeless = speed > limit
    hopeless[looped] = False
    return np.where(hopeless, np.where(sizes.last > 0, 1.001 * speed, np.inf), limit)


def _deciding(model: WaterModel, fires: Fires) -> Fires:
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
