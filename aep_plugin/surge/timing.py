"""How long a run lasts, and its time step."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..core.api import N_, PIPE, Floats, InputError, Ints, first_known, tr
from .criteria import RunCriteria
from .stores import Store, Vessel
from .system import SurgeSystem

MAX_STEPS = 2_000_000
MAX_POINTS = 200_000
MAX_WORK = 2e10  # This much work takes a few minutes.

_USUAL_REACHES = (100, 400)
_MOST_REACHES = 1500
_USUAL_REACH_M = 20.0
_REACHES_PER_PIPE = 4
_STEPS_PER_MANOEUVRE = 100
_FEWEST_REACHES = 40
# A slow swing needs no fine grid, and a long DURATION_S gets a coarser one only beyond the second.
_USUAL_STEPS, _MANY_STEPS = 10_000, 200_000
# Rounding the pipes to whole reaches may change the inertia of the water by this share.
INERTIA_TOLERANCE = 0.01
_WAVE_CROSSINGS = 24
_SWINGS = 1.5
# In one step, the flow takes at most this share of a vessel's air,
_AIR_SHARE = 0.05
# and friction at most this share of a wave.
_FRICTION_SHARE = 0.05
_UNSTABLE_FRICTION_SHARE = 0.4
_LEAST_BRAKING_M = 5.0
# A step, and each device in it, cost as much time as so many points.
_POINTS_PER_STEP, _POINTS_PER_DEVICE = 1500, 500


@dataclass(frozen=True)
class Timing:
    step_s: float
    steps: int
    reaches: int  # They are counted along the longest main.

    @property
    def halved(self) -> Timing:
        return Timing(self.step_s / 2, 2 * self.steps, 2 * self.reaches)

    @property
    def duration_s(self) -> float:
        return self.step_s * self.steps


def reaches_of(travel_s: Floats, step_s: float) -> Ints:
    """A wave crosses one reach in one step, so each pipe's travel time is rounded."""
    return np.maximum(np.round(travel_s / step_s), 1).astype(int)


def impedances_of(system: SurgeSystem, step_s: float) -> Floats:
    """A pipe far shorter than a reach is drawn out to one, and must not weigh as much as one.

    It comes as near to the impedance of the next long pipe as its own inertia and give allow, but
    stays high enough to bear its loss.
    """
    pipes = system.pipes
    own, share = pipes.impedance, pipes.travel_s / step_s
    short = (share < 0.5) & (pipes.origin >= 0)
    beside, found = np.full(len(system.nodes), np.nan), np.where(short, np.nan, own)
    while True:
        known = (pipes.origin >= 0) & ~np.isnan(found)
        for end in (pipes.start, pipes.end):
            np.fmin.at(beside, end[known], found[known])
        wanted = np.fmin(beside[pipes.start], beside[pipes.end])
        if not (next_to_known := np.isnan(found) & ~np.isnan(wanted)).any():
            break
        found[next_to_known] = wanted[next_to_known]
    matched = np.clip(first_known(found, own), own * share, own / np.maximum(share, 1e-9))
    least = pipes.resistance * np.abs(system.running.flow) / _UNSTABLE_FRICTION_SHARE
    return np.maximum(np.where(short, matched, own), least / reaches_of(pipes.travel_s, step_s))


def inertia_error(system: SurgeSystem, step_s: float) -> float:
    """Gives the share by which whole reaches change the kinetic energy of the water."""
    pipes, flow = system.pipes, system.running.flow
    rounded = reaches_of(pipes.travel_s, step_s) * step_s * impedances_of(system, step_s)
    weight = (flow**2 + 1e-18) * (pipes.origin >= 0)
    return abs(weight @ rounded / (weight @ pipes.inertance) - 1)


def choose_timing(system: SurgeSystem, criteria: RunCriteria, trials: int = 1) -> Timing:
    travel_s = _longest(system, system.pipes.travel_s)
    if travel_s < 1e-6:
        raise InputError("no_length", N_("the main has no length. Check fixlen_m."), PIPE)
    usual_s = _usual_duration(system, travel_s)
    duration_s = criteria.duration_s or usual_s
    if criteria.reaches:
        step_s = travel_s / criteria.reaches
        _refuse_if_coarse(system, step_s, travel_s)
    else:
        affordable_s = max(min(usual_s, duration_s) / _USUAL_STEPS, duration_s / _MANY_STEPS)
        step_s = _usual_step(system, travel_s, affordable_s)
    steps = max(math.ceil(min(duration_s / step_s, 1e99) - 1e-6), 1)
    timing = Timing(step_s, steps, round(travel_s / step_s))
    _refuse_if_long(system, timing, criteria, trials)
    return timing


def work_of(system: SurgeSystem, timing: Timing, trials: int = 1) -> float:
    """Gives the time that a run takes, in steps of one point."""
    devices = _POINTS_PER_DEVICE * (len(system.links) + len(system.stores))
    return (_points(system, timing) * trials + devices + _POINTS_PER_STEP) * timing.steps


def _points(system: SurgeSystem, timing: Timing) -> float:
    return float((system.pipes.travel_s / timing.step_s + 2).sum())


def _refuse_if_long(
    system: SurgeSystem, timing: Timing, criteria: RunCriteria, trials: int
) -> None:
    work = work_of(system, timing, trials)
    if criteria.check_step and trials == 1:
        work += work_of(system, timing.halved)
    points = _points(system, timing)
    if timing.steps <= MAX_STEPS and points <= MAX_POINTS and work <= MAX_WORK:
        return
    if criteria.reaches:
        remedy = tr("Lower REACHES or DURATION_S.")
    elif timing.reaches > _MOST_REACHES and _air_step(system) < 2 * timing.step_s:
        remedy = tr("So little air needs this step: raise VESSEL_AIR_M3 or air_m3.")
    else:
        remedy = tr("Set a shorter DURATION_S, or select fewer pipes.")
    text = N_(
        "the run would be too long: {steps:.3g} steps of {step:.3g} s on {points:.3g} points, for "
        "{duration:.4g} s. The limits are {most_steps} steps, {most_points} points, and a few "
        "minutes of computing. {remedy}"
    )
    sizes = {"steps": timing.steps, "step": timing.step_s, "duration": timing.duration_s}
    limits = {"most_steps": MAX_STEPS, "most_points": MAX_POINTS}
    raise InputError("too_long", text, points=points, remedy=remedy, **sizes, **limits)


def least_air_m3(system: SurgeSystem, node: int, step_s: float) -> float:
    """Gives the smallest vessel at this node that such a step can follow."""
    return system.flow_at(node) * step_s / _AIR_SHARE


def _longest(system: SurgeSystem, per_pipe: Floats) -> float:
    """Finds the longest way through a stretch, starting from the node farthest from any one."""
    pipes = system.pipes
    origins = pipes.start[np.unique(system.stretch[pipes.start], return_index=True)[1]]
    for _ in range(2):
        distance = np.nan_to_num(system.distance(per_pipe, origins), posinf=-1)
        order = np.argsort(-distance)
        origins = order[np.unique(system.stretch[order], return_index=True)[1]]
    return float(max(distance.max(), per_pipe.max()))


def _usual_duration(system: SurgeSystem, travel_s: float) -> float:
    """Allows for the manoeuvre, several returns of the wave, and the column's slowest swing."""
    pipes, nodes = system.pipes, system.nodes
    piped = np.union1d(pipes.start, pipes.end)
    inertance = _longest(system, pipes.inertance)
    slow_s = [0.0]
    for node in system.operated:
        # A cavity lasts until the tank's head has stopped the column and brought it back.
        in_stretch = piped[system.stretch[piped] == system.stretch[node]]
        above_pipe_m = system.running.head_m[in_stretch].min() - nodes.pipe_m[node]
        braking_m = max(above_pipe_m, 0) + _LEAST_BRAKING_M
        slow_s.append(3 * float(np.abs(system.running.flow).max()) * inertance / braking_m)
    swing_s = max((_period(system, store, inertance) for store in system.stores), default=0.0)
    return system.manoeuvre_s + _WAVE_CROSSINGS * travel_s + max(slow_s) + _SWINGS * swing_s


def _period(system: SurgeSystem, store: Store, inertance: float) -> float:
    """Gives the period 2π √(inertance × the volume stored for each metre of head)."""
    settled = replace(store)
    settled.begin(float(system.running.head_m[store.node]))
    return 2 * math.pi * math.sqrt(inertance / np.min(settled.surface(0.0)[1]))


def _usual_step(system: SurgeSystem, travel_s: float, affordable_s: float) -> float:
    """Gives a step fine enough for the profile, the manoeuvre, friction and many short pipes."""
    pipes = system.pipes
    wanted = max(_longest(system, pipes.length_m) / _USUAL_REACH_M, _REACHES_PER_PIPE * len(pipes))
    if system.manoeuvre_s:
        wanted = max(wanted, _STEPS_PER_MANOEUVRE * travel_s / system.manoeuvre_s)
    affordable = max(travel_s / affordable_s, _FEWEST_REACHES)
    usual = min(float(np.clip(wanted, *_USUAL_REACHES)), affordable)
    needed = travel_s / _coarsest_step(system, _FRICTION_SHARE, travel_s / usual)
    least = math.ceil(min(max(usual, needed), 10 * MAX_POINTS))
    step_s = _best_fit(system, travel_s, least)
    while inertia_error(system, step_s) > INERTIA_TOLERANCE and least < _MOST_REACHES:
        least = math.ceil(1.5 * least)
        step_s = _best_fit(system, travel_s, least)
    return step_s


def _best_fit(system: SurgeSystem, travel_s: float, least: int) -> float:
    """Picks the step that rounds the pipes least, for a little more than `least` reaches."""
    pipes = system.pipes
    steps_s = travel_s / np.unique(np.linspace(least, 1.5 * least, 50).round())
    stray = [np.abs(reaches_of(pipes.travel_s, s) * s - pipes.travel_s).sum() for s in steps_s]
    # A finer step must earn its cost.
    return float(steps_s[np.argmin(np.array(stray) / travel_s + 0.01 * steps_s[0] / steps_s)])


def _coarsest_step(system: SurgeSystem, friction_share: float, step_s: float) -> float:
    pipes = system.pipes
    lost_share = pipes.resistance * np.abs(system.running.flow) / pipes.impedance
    # A pipe far shorter than a reach of `step_s` is a local loss, which no step need resolve.
    rubs = (lost_share > friction_share) & (pipes.travel_s >= 0.5 * step_s)
    steps_s = friction_share * pipes.travel_s[rubs] / lost_share[rubs]
    return float(steps_s.min(initial=_air_step(system)))


def _air_step(system: SurgeSystem) -> float:
    """Gives the longest step that can follow every vessel."""
    steps_s = (
        np.min(store.air_m3) / (least_air_m3(system, store.node, 1.0) + 1e-30)
        for store in system.stores
        if isinstance(store, Vessel)
    )
    return float(min(steps_s, default=math.inf))


def _refuse_if_coarse(system: SurgeSystem, step_s: float, travel_s: float) -> None:
    coarsest_s = _coarsest_step(system, _UNSTABLE_FRICTION_SHARE, step_s)
    if step_s > coarsest_s * (1 + 1e-6):
        text = N_(
            "the time step is too coarse for this friction or for so small a vessel. Raise "
            "REACHES to {reaches}, or set it to 0."
        )
        raise InputError("too_coarse", text, reaches=math.ceil(travel_s / coarsest_s))
