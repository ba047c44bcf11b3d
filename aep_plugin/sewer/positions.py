"""The highest positions in which a pipe of each size can lie under its ground, in millimetres.

Sinking a pipe never helps what lies downstream and always costs more, so these are the only
positions worth trying. On even ground there is one. On uneven ground there are two: the one
with the highest outlet, and the one with the least digging.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.api import Bools, Floats, Progress
from ..terrain.traces import Traces
from .crossings import Dips
from .falls import MARGIN_MM, MM, Falls

# The second position is dropped unless it lifts the pipe's middle by more than this.
_WORTH_TRYING_MM = 5
_HALVINGS = 16


@dataclass(frozen=True)
class Positions:
    """Each array is indexed by pipe, then by size, then by the two positions."""

    usable: Bools
    up: Floats
    down: Floats
    uncovered: Bools  # Here the fixed inverts leave too little cover.

    @classmethod
    def of(cls, falls: Falls, dips: Dips | None, progress: Progress) -> Positions:
        ground = falls.low_ground
        crown = Traces(ground.offsets, ground.at, (ground.values - falls.criteria.min_cover_m) * MM)
        if dips is not None:
            crown = _with_dips(crown, dips)
        progress.step()
        wanted = _fall_to_highest_outlet(crown), _fall_of_least_digging(crown)
        least, most = falls.bounds
        up, down = np.empty((2, *least.shape, 2))
        for size, height in enumerate(falls.sizes.rows.diam_mm):
            progress.step()
            for position, ideal in enumerate(wanted):
                fall = np.clip(ideal, least[:, size], most[:, size])
                top = np.floor(_highest_start(crown, fall) - height - MARGIN_MM + 1e-3)
                up[:, size, position], down[:, size, position] = top, top - fall
        usable = np.repeat(falls.usable[..., None], 2, axis=2)
        usable[..., 1] &= np.diff(up + down)[..., 0] > 2 * _WORTH_TRYING_MM
        positions = cls(usable, up, down, np.zeros_like(usable))
        if falls.given.has_invert.any():
            positions._hold_fixed_inverts(falls, crown)
        return positions

    def _hold_fixed_inverts(self, falls: Falls, crown: Traces) -> None:
        """The free end goes as high as the cover allows, unless the fall forbids it."""
        pipes = np.flatnonzero(falls.given.has_invert)
        crown = crown.take(pipes)
        backwards = crown.reverse(np.ones(len(pipes), dtype=bool))
        up, down = falls.given.up_m[pipes] * MM, falls.given.down_m[pipes] * MM
        self.usable[pipes, :, 1] = False
        for size, height in enumerate(falls.sizes.rows.diam_mm):
            least, most = (bound[pipes, size] for bound in falls.bounds)
            free_down = _highest_end(crown, up + height) - height
            free_up = _highest_end(backwards, down + height) - height
            first = np.where(np.isnan(up), np.clip(free_up, down + least, down + most), up)
            last = np.where(np.isnan(down), np.clip(free_down, up - most, up - least), down)
            self.up[pipes, size], self.down[pipes, size] = first[:, None], last[:, None]
            self.uncovered[pipes, size, 0] = (
                first + height > _highest_start(crown, first - last) + 0.5
            )


def _with_dips(limit: Traces, dips: Dips) -> Traces:
    """Adds a sample wherever a pipe must pass under another."""
    owner, at = np.append(limit.owner, dips.pipe), np.append(limit.at, dips.at_m)
    low = np.minimum(dips.crown_m * MM, limit.value_at(dips.pipe, dips.at_m))
    order = np.lexsort((at, owner))
    offsets = np.append(0, np.cumsum(np.bincount(owner)))
    return Traces(offsets, at[order], np.append(limit.values, low)[order])


def _highest_start(limit: Traces, fall: Floats) -> Floats:
    """Gives the highest start of a straight line that has this fall and stays under the limit."""
    return limit.least(limit.values + limit.fraction * fall[limit.owner])


def _highest_end(limit: Traces, start: Floats) -> Floats:
    """Gives the highest end of a straight line from this start that stays clear of the limit."""
    clear = limit.values - MARGIN_MM
    start = np.minimum(start, clear[limit.offsets[:-1]])
    rise = (clear - start[limit.owner]) / np.maximum(limit.fraction, 1e-9)
    return np.floor(start + limit.least(np.where(limit.fraction > 0, rise, np.inf)))


def _fall_to_highest_outlet(limit: Traces) -> Floats:
    """Gives the greatest fall with which a line that ends on the limit stays under it."""
    left = 1 - limit.fraction
    above_end = limit.values - limit.values[limit.offsets[1:] - 1][limit.owner]
    fall = limit.least(np.where(left > 0, above_end / np.maximum(left, 1e-9), np.inf))
    return np.floor(fall + 1e-3)


def _fall_of_least_digging(limit: Traces) -> Floats:
    """Finds the fall at which the line touches the limit in both halves, and so digs least."""
    lower_half = limit.fraction > 0.5
    upper, lower = (
        Traces(limit.offsets, limit.at, np.where(half, limit.values, np.inf))
        for half in (~lower_half, lower_half)
    )
    fall = limit.values[limit.offsets[:-1]] - limit.values[limit.offsets[1:] - 1]
    uneven = limit.values + limit.fraction * fall[limit.owner]
    step = 2 * (limit.greatest(uneven) - limit.least(uneven))
    for _ in range(_HALVINGS):
        fall += np.where(_highest_start(lower, fall) < _highest_start(upper, fall), step, -step)
        step /= 2
    return np.round(fall)
