"""Bounds on the ground between its samples, so that cover and depth hold along the whole pipe."""

from dataclasses import replace

import numpy as np

from ..core.api import Bools
from ..terrain.traces import Traces


def lowest(ground: Traces) -> Traces:
    """Lowers each sample by the dip that may hide next to it.

    A kink between two samples bends the line at both, by a and b, and lies at most
    (a + b) / 4 below it. Bends of either sign count, since a crest may mask a dip beside it.

    >>> at = np.arange(6.0)
    >>> lowest(Traces(np.array([0, 6]), at, np.abs(at - 2.5))).values.tolist()
    [2.5, 1.25, 0.0, 0.0, 1.25, 2.5]
    """
    step = np.diff(ground.at)
    inside = step > 0
    slope = np.diff(ground.values) / np.where(inside, step, np.nan)
    bend = np.pad(np.abs(np.diff(slope)), 1, constant_values=np.nan)
    before, after = bend[:-1], bend[1:]
    # At a pipe's end only one bend shows, which bounds the dip.
    hidden = np.where(np.isnan(before + after), np.fmax(before, after), (before + after) / 4)
    dip = np.pad(np.nan_to_num(hidden * step) * inside, 1)
    return replace(ground, values=ground.values - np.maximum(dip[:-1], dip[1:]).round(6))


def with_known_corners(ground: Traces, is_exact: Bools) -> Traces:
    """Repeats each inner sample of a trace that is straight between them, so that no dip hides.

    >>> corner = Traces(np.array([0, 3]), np.array([0.0, 10, 20]), np.array([5.0, 3, 5]))
    >>> lowest(with_known_corners(corner, np.array([True]))).values.tolist()
    [5.0, 3.0, 3.0, 5.0]
    """
    times = 1 + is_exact[ground.owner]
    times[ground.offsets[:-1]] = times[ground.offsets[1:] - 1] = 1
    offsets = np.append(0, np.cumsum(times))[ground.offsets]
    return Traces(offsets, np.repeat(ground.at, times), np.repeat(ground.values, times))


def highest(ground: Traces) -> Traces:
    return replace(ground, values=-lowest(replace(ground, values=-ground.values)).values)
