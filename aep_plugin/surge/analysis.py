"""One event on a main, from the steady flow to the checked envelope."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from ..core.api import N_, PIPE, Bools, Floats, Ints, Progress
from ..hydraulics.constants import GRAVITY
from ..terrain.traces import Traces
from .assembly import assemble
from .characteristics import Joints, TimeMarch, Transient
from .criteria import Event, Scenario
from .estimates import joukowsky
from .grid import ReachGrid, lay_grid
from .history import History
from .limits import Limits, limits_on
from .main import SurgeMain
from .step_check import StepCheck
from .stores import Store, Tower, Vessel
from .system import SurgeSystem
from .timing import INERTIA_TOLERANCE, Timing, choose_timing, inertia_error, work_of

_NOTABLE_ROUNDING = 0.1
_QUICK_WORK = 3e8  # This much work takes a few seconds.
_LATE_TOLERANCE = 0.01  # This is a share of the envelope's height.


@dataclass(frozen=True)
class Surge:
    main: SurgeMain
    scenario: Scenario
    system: SurgeSystem
    grid: ReachGrid
    timing: Timing
    limits: Limits
    transient: Transient
    history: History | None
    unsure: Bools  # At these points the peak depends on the time step.

    @property
    def event(self) -> Event:
        """Tells what really happened, since a main with no pump has none to stop."""
        return self.scenario.event.event if self.system.operated else Event.NOTHING

    @property
    def holds(self) -> bool:
        return len(self.broken_pipes) == 0

    @property
    def broken_pipes(self) -> Ints:
        is_broken = np.any(list(self.limits.broken(self.transient).values()), axis=0)
        return np.unique(self.pipe[is_broken & (self.pipe >= 0)])

    @property
    def pipe(self) -> Ints:
        """Gives the network's pipe at each point, or -1 on a stub."""
        return self.system.pipes.origin[self.grid.pipe]

    @cached_property
    def joints(self) -> Joints:
        return Joints(self.system, self.grid)

    @property
    def vessels(self) -> list[Vessel]:
        return [store for store in self.transient.stores if isinstance(store, Vessel)]

    @property
    def joukowsky_m(self) -> float:
        """Gives the greatest surge in the pipes where something is operated, or else in any."""
        pipes, nodes = self.system.pipes, self.system.operated
        rise = joukowsky(pipes.wave_ms, np.abs(self.system.running.flow) / pipes.area_m2)
        beside = (np.isin(pipes.start, nodes) | np.isin(pipes.end, nodes)) & (pipes.origin >= 0)
        return float(rise[beside].max() if beside.any() else rise.max())

    @cached_property
    def chainage_m(self) -> Floats:
        """Measures from the highest steady head. Stretches follow one another, as water does."""
        system, pipes, grid, nodes = self.system, self.system.pipes, self.grid, self.joints.node
        nodes = nodes[np.argsort(-system.running.head_m[nodes], kind="stable")]
        origins = nodes[np.sort(np.unique(system.stretch[nodes], return_index=True)[1])]
        downstream_m = self.main.from_sources_m[system.nodes.origin[origins]]
        origins = origins[np.argsort(downstream_m, kind="stable")]
        length_m = np.where(pipes.origin >= 0, self.main.network.length_m[pipes.origin], 0)
        at_nodes = system.distance(length_m, origins)
        from_start = at_nodes[pipes.start][grid.pipe] + grid.at_m
        chainage = np.minimum(from_start, (at_nodes[pipes.end] + length_m)[grid.pipe] - grid.at_m)
        stretch, earlier_m = system.stretch[pipes.start][grid.pipe], 0.0
        for number in system.stretch[origins]:
            chainage[stretch == number] += earlier_m
            earlier_m = chainage[stretch == number].max(initial=earlier_m)
        return chainage.round(6)

    def traces(self, per_point: Floats) -> Traces:
        """Spreads the values along every pipe of the network, with NaN outside the run."""
        network, real = self.main.network, self.pipe >= 0
        idle = np.setdiff1d(np.arange(network.pipe_count), self.pipe)
        owner = np.concatenate([self.pipe[real], idle, idle])
        at = np.concatenate([self.grid.at_m[real], np.zeros(len(idle)), network.length_m[idle]])
        values = np.append(per_point[real], np.full(2 * len(idle), np.nan))
        order = np.argsort(owner, kind="stable")
        return Traces(np.append(0, np.cumsum(np.bincount(owner))), at[order], values[order])

    def is_drained(self, store: Store) -> bool:
        if isinstance(store, Tower):
            return store.surface(store.least_m3)[0] < self.system.nodes.pipe_m[store.node]
        return isinstance(store, Vessel) and 0 < store.total_m3 < store.most_air_m3

    def vibert_terms(self) -> tuple[float, float]:
        """Gives the first vessel's share of L S V²/2g, and its absolute head at rest."""
        system, pipes, vessel = self.system, self.system.pipes, self.vessels[0]
        stretch = system.stretch == system.stretch[vessel.node]
        energy = system.running.flow**2 * pipes.length_m / (2 * GRAVITY * pipes.area_m2)
        sharing = sum(stretch[other.node] for other in self.vessels)
        surface_m = self.main.running.surface_m
        tanks_m = surface_m[stretch[: len(surface_m)]]
        rest_m = np.nanmax(tanks_m) - vessel.vacuum_m
        return energy[stretch[pipes.start]].sum() / sharing, rest_m if rest_m > 0 else math.nan


def analyse(main: SurgeMain, scenario: Scenario, progress: Progress, traced: bool = False) -> Surge:
    system = assemble(main, scenario, progress)
    timing = choose_timing(system, scenario.run)
    first = system.first_instant(progress)
    profile = main.pipe_levels(scenario.run.cover_m)[1]

    def follow(timing: Timing) -> Surge:
        grid = lay_grid(system, profile, timing.step_s, scenario.water)
        run = TimeMarch(system, grid, first)
        history = History(run, timing.steps) if traced else None
        transient = run.until(timing.steps, progress, history)
        limits = limits_on(system, grid, main.pn_bar, scenario)
        sure = np.zeros(len(grid), dtype=bool)
        return Surge(main, scenario, system, grid, timing, limits, transient, history, sure)

    surge = follow(timing)
    if scenario.run.check_step and system.operated:
        surge = _checked(surge, follow, progress)
    _report_rounding(system, surge.grid, progress)
    _warn_if_unfinished(surge, progress)
    return surge


def _checked(surge: Surge, follow: Callable[[Timing], Surge], progress: Progress) -> Surge:
    """A step of our own choice is halved until the envelope settles, while that is quick."""
    while True:
        finer = follow(surge.timing.halved)
        check = StepCheck(surge.grid, surge.transient, finer.grid, finer.transient)
        unsure = check.unsure & (surge.pipe >= 0)
        if not unsure.any():
            return surge
        is_slow = work_of(surge.system, finer.timing.halved) > _QUICK_WORK
        if check.has_pockets or surge.scenario.run.reaches or is_slow:
            check.warn(np.unique(surge.pipe[unsure]), progress)
            return replace(surge, unsure=unsure)
        surge = finer


def _report_rounding(system: SurgeSystem, grid: ReachGrid, progress: Progress) -> None:
    pipes = system.pipes
    stray_m = np.abs(grid.reaches * grid.step_s - pipes.travel_s) * pipes.wave_ms
    rounded = (stray_m > _NOTABLE_ROUNDING * pipes.length_m) & (pipes.origin >= 0)
    if rounded.any():
        text = N_(
            "to fit the time step of {step:.3g} s, the wave's travel time is adjusted by up to "
            "that of {stray:.1f} m of pipe. Friction is kept. Raise REACHES to adjust less."
        )
        figures = {"step": grid.step_s, "stray": stray_m[rounded].max()}
        progress.warn("travel_adjusted", text, PIPE, pipes.origin[rounded], **figures)
    if (error := inertia_error(system, grid.step_s)) > 2 * INERTIA_TOLERANCE:
        text = N_(
            "rounding the pipes to whole reaches changes the inertia of the water by {pct:.0f} %, "
            "and the surge with it. Raise REACHES, or merge the short pipes."
        )
        progress.warn("inertia_adjusted", text, pct=100 * error)


def _warn_if_unfinished(surge: Surge, progress: Progress) -> None:
    transient = surge.transient
    height_m = (transient.highest_m - transient.lowest_m).max()
    growing = transient.late_m.max() > max(_LATE_TOLERANCE * height_m, 0.01)
    if growing or surge.timing.duration_s < surge.system.manoeuvre_s or transient.still_parting:
        text = N_(
            "the envelope or a cavity was still growing at the end of the run, after "
            "{duration:.4g} s, so the worst may come later. Raise DURATION_S."
        )
        progress.warn("unfinished", text, duration=surge.timing.duration_s)
