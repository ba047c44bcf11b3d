"""Sinks one of two pipes that cross, until it passes clear under the other."""

from typing import Callable

import numpy as np

from .crossings import Crossings, Dips
from .result import SewerDesign

_MOST_ROUNDS = 8
# A pipe that is still in the way after this many tries is dragging the other down with it.
_TRIES = 3


def with_clear_crossings(
    design: SewerDesign, redesign: Callable[[Dips], SewerDesign]
) -> SewerDesign:
    """Sinks the lower pipe of each pair, or failing that the upper. No other rule is given up.

    Rising mains are left out, since they dip under whatever they meet.
    """
    best = design
    for sinks_upper in (False, True):
        if _clashes(best):
            best = min(best, _cleared(design, redesign, sinks_upper), key=_demerit)
    return best


def _of_gravity(design: SewerDesign) -> Crossings:
    return design.crossings.among(~design.sewer.rising)


def _clashes(design: SewerDesign) -> int:
    return int(_of_gravity(design).clashing_pipes(design.sewer, design.wall_m).sum())


def _demerit(design: SewerDesign) -> tuple[int, int, float]:
    return design.faults - int(design.clashing.sum()), _clashes(design), design.cost


def _cleared(
    design: SewerDesign, redesign: Callable[[Dips], SewerDesign], sinks_upper: bool
) -> SewerDesign:
    crossings = _of_gravity(design)
    each = np.arange(len(crossings.in_shaft))
    is_free = np.isnan(design.given.up_m + design.given.down_m)
    may_sink = is_free[crossings.pipe]
    may_sink[0, crossings.in_shaft] = False
    under, top = crossings.outsides(design.sewer, design.wall_m)
    is_lower = (under + top).argmin(axis=0) ^ sinks_upper
    sunk = np.where(may_sink.all(axis=0), is_lower, may_sink.argmax(axis=0))
    crown_m, tries, best = np.full(len(each), np.inf), np.zeros(len(each)), design
    for _ in range(_MOST_ROUNDS):
        close = crossings.too_close(design.sewer, design.wall_m) & may_sink.any(axis=0)
        if not close.any():
            break
        swapped = close & (tries == _TRIES) & may_sink.all(axis=0)
        sunk, crown_m[swapped], tries = sunk ^ swapped, np.inf, tries + close
        pipe, under = crossings.pipe[sunk, each], crossings.outsides(design.sewer, design.wall_m)[0]
        room_m = under[1 - sunk, each] - design.criteria.min_clearance_m - design.wall_m[pipe]
        # After a swap the other pipe first rises back to where it would lie.
        crown_m = np.where(close & ~swapped, np.minimum(crown_m, room_m), crown_m)
        held = np.isfinite(crown_m)
        design = redesign(Dips(pipe[held], crossings.at_m[sunk, each][held], crown_m[held]))
        best = min(best, design, key=_demerit)
    return best
