"""The points along the pipes at which heads are computed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Ints, count_within
from ..hydraulics.water import Water
from ..terrain.traces import Traces
from .system import SurgeSystem
from .timing import impedances_of, reaches_of


@dataclass(frozen=True)
class ReachGrid:
    """Each pipe has its own points, from its start to its end, one reach apart."""

    step_s: float
    reaches: Ints  # Each pipe has this many.
    impedance: Floats  # Each pipe has this one in the run.
    pipe: Ints  # Each point is on this pipe,
    share: Floats  # at this share of the way along it,
    at_m: Floats  # and at this place on its profile.
    pipe_m: Floats
    vapour_m: Floats  # Water boils at this head.

    def __len__(self) -> int:
        return len(self.pipe)

    @property
    def last(self) -> Ints:
        return np.cumsum(self.reaches + 1) - 1

    @property
    def first(self) -> Ints:
        return self.last - self.reaches

    def between(self, at_starts: Floats, at_ends: Floats) -> Floats:
        return at_starts[self.pipe] + (at_ends - at_starts)[self.pipe] * self.share

    def resampled(self, other: ReachGrid, values: Floats, ahead: float = 0.0) -> Floats:
        """Gives another grid's values on the same pipes, so many reaches `ahead` of our points."""
        share = (self.share + ahead / self.reaches[self.pipe]).clip(0, 1)
        return np.interp(2 * self.pipe + share, 2 * other.pipe + other.share, values)


def lay_grid(system: SurgeSystem, profile: Traces, step_s: float, water: Water) -> ReachGrid:
    """`profile` is the level along each pipe of the network."""
    pipes = system.pipes
    reaches = reaches_of(pipes.travel_s, step_s)
    pipe = np.repeat(np.arange(len(pipes)), reaches + 1)
    share = count_within(reaches + 1) / reaches[pipe]
    origin = pipes.origin[pipe]
    at_m = share * profile.length[origin]
    first = np.cumsum(reaches + 1) - reaches - 1
    _move_to_extremes(at_m, profile.take(pipes.origin[pipes.origin >= 0]), first, reaches)
    pipe_m = profile.value_at(origin.clip(min=0), at_m)
    is_stub = origin < 0
    pipe_m[is_stub] = system.nodes.pipe_m[pipes.start[pipe[is_stub]]]
    pipe_m[first], pipe_m[first + reaches] = system.nodes.pipe_m[[pipes.start, pipes.end]]
    vapour_m = pipe_m - water.air_head_m(pipe_m) + water.vapour_head_m
    return ReachGrid(
        step_s, reaches, impedances_of(system, step_s), pipe, share, at_m, pipe_m, vapour_m
    )


def _move_to_extremes(at_m: Floats, profile: Traces, first: Ints, reaches: Ints) -> None:
    """Moves the nearest inner point onto each dip and, before all, onto each crest.

    Otherwise a crest between two points would hide its cavity, and a dip its pressure.
    """
    level, pipe = profile.values, profile.owner
    inner = (profile.fraction > 0) & (profile.fraction < 1) & (reaches[pipe] > 1)
    nearest = np.round(profile.fraction * reaches[pipe]).clip(1, np.maximum(reaches[pipe] - 1, 1))
    point = first[pipe] + nearest.astype(int)
    for height in (-level, level):
        before, after = np.roll(height, 1), np.roll(height, -1)
        is_top = (height >= np.maximum(before, after)) & (height > np.minimum(before, after) + 1e-6)
        tops = np.flatnonzero(inner & is_top)
        tops = tops[np.argsort(-height[tops], kind="stable")]
        tops = tops[np.unique(point[tops], return_index=True)[1]]
        at_m[point[tops]] = profile.at[tops]
