"""A network solved and checked, at one instant or over time."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..core.api import N_, NODE, Floats, InputError, Ints, Progress
from ..core.limits import MAX_FEATURES
from ..terrain.network import connected_labels
from .checks import Findings, ServiceLimits
from .link_curves import PowerPump
from .model import Solution, WaterModel
from .operation import Operation, TimeCriteria
from .over_time import Instant, run_over_time
from .solve import solve

# So many turns in a row, each of more than this share of a tank's depth, are not its real life.
_SWINGS = 4
_SWING_SHARE = 0.05


@dataclass(frozen=True)
class Analysis:
    first: Solution
    findings: Findings  # These cover the whole run.
    lowest_m: Floats  # This is each node's least pressure over the whole run.
    highest_m: Floats
    at_rest: Solution | None
    hours: Floats  # This is the time of every instant that was solved.
    tank_levels_m: Floats  # It has a row for each instant and a column for each tank.
    reported: list[Instant]  # It is empty unless it was asked for.


def analyse(
    model: WaterModel,
    operation: Operation,
    time: TimeCriteria,
    limits: ServiceLimits,
    progress: Progress,
    keep_series: bool = False,
    watch: Callable[[Instant], None] | None = None,
) -> Analysis:
    if keep_series:
        _check_series_size(model, time)
    instants = run_over_time(model, operation, time, progress)
    start = next(instants)
    watch = watch or (lambda instant: None)
    watch(start)
    first = start.solution
    findings, reported = limits.check(first), [start] * keep_series
    lowest = highest = first.pressure_m
    tanks = [tank.node for tank in operation.tanks]
    history = [[0, *first.head_m[tanks]]]
    for instant in instants:
        watch(instant)
        history.append([instant.time_s / 3600, *instant.solution.head_m[tanks]])
        findings = findings.joined(limits.check(instant.solution))
        lowest = np.fmin(lowest, instant.solution.pressure_m)
        highest = np.fmax(highest, instant.solution.pressure_m)
        reported += [instant] * (keep_series and instant.reported)
    model.friction.warn_if_too_smooth(first.flow * model.is_pipe, model.bore_m, progress)
    at_rest = None if time.duration_h else _at_rest(first, operation, progress)
    if at_rest is not None:
        findings = limits.with_rest(findings, at_rest, first.model.demand > 0)
    table = np.array(history)
    _warn_of_swings(table[:, 0], table[:, 1:], operation, time, progress)
    return Analysis(first, findings, lowest, highest, at_rest, table[:, 0], table[:, 1:], reported)


def pressure_zones(model: WaterModel) -> Ints:
    """Numbers each link's zone from 1. Tanks, pumps, valves and closed pipes part the zones."""
    links = np.arange(model.link_count)
    link, node = np.tile(links, 2), np.append(model.start, model.end)
    # A pump or a valve goes with the zone that it feeds.
    joins = (
        np.append(model.is_pipe & ~model.closed, np.ones(len(links), dtype=bool))
        & ~model.fixed[node]
    )
    count = len(links) + model.node_count
    return connected_labels(count, link[joins], len(links) + node[joins])[links] + 1


def _at_rest(solution: Solution, operation: Operation, progress: Progress) -> Solution | None:
    """Solves with no demand and the tanks full, where that has a meaning."""
    model = solution.model
    if any(isinstance(curve, PowerPump) for curve in model.curves.values()):
        return None
    level = model.level_m.copy()
    for tank in operation.tanks:
        level[tank.node] = tank.levels_m[-1]
    unlimited = np.zeros(model.node_count, dtype=bool)
    demand = np.minimum(model.demand, 0)
    still = replace(model, demand=demand, level_m=level, full=unlimited, empty=unlimited)
    try:
        return solve(still, progress)
    except InputError:
        text = N_("the pressure at rest could not be found, and is left empty.")
        progress.warn("no_rest", text)
        return None


def _warn_of_swings(
    hours: Floats, levels_m: Floats, operation: Operation, time: TimeCriteria, progress: Progress
) -> None:
    """Flows hold for a whole step, so a small tank overshoots its balance, and then back again."""
    if len(hours) <= _SWINGS:
        return
    depth = np.array([np.ptp(tank.levels_m) for tank in operation.tanks])
    rise = np.diff(levels_m, axis=0)
    way = np.sign(rise) * (np.abs(rise) > _SWING_SHARE * depth)
    turns = way[1:] * way[:-1] < 0
    # A tank that a control turns round is meant to swing.
    watched = set(operation.watched)
    swinging = [
        tank.node
        for tank, turned in zip(operation.tanks, turns.T)
        if tank.node not in watched and np.convolve(turned, np.ones(_SWINGS)).max() >= _SWINGS
    ]
    if swinging:
        text = N_(
            "the tank's level swings up and down at every step, because steps of {minutes:g} min "
            "are too long for its size. Lower STEP_MIN."
        )
        progress.warn("tank_swings", text, NODE, swinging, minutes=time.step_min)


def _check_series_size(model: WaterModel, time: TimeCriteria) -> None:
    rows = max(model.node_count, model.link_count) * time.duration_h * 60 / time.report_step_min
    if rows > MAX_FEATURES:
        text = N_(
            "the results over time would have more than {limit:,} rows. Shorten the run, raise "
            "REPORT_STEP_MIN or leave those outputs out."
        )
        raise InputError("series_too_long", text, limit=MAX_FEATURES)
