"""Finds who goes short while some links are shut."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.api import N_, Bools, Criteria, Floats, InputError, Ints, Progress, criterion
from ...terrain.network import connected_labels
from ..model import Solution, WaterModel
from ..solve import Solver, solve

_ROUNDING_M = 1e-3


@dataclass(frozen=True)
class OutageCriteria(Criteria):
    short_pressure_m: float = criterion(
        10.0,
        N_("Pressure under which people are short (m)"),
        0,
        1000,
        advanced=False,
        help=N_("At the peak hour, with the tanks low. A node's own pmin_m counts if it is lower."),
    )
    most_short_people: float = criterion(
        0.0, N_("Most people that one repair may leave short (0 for no limit)"), 0, 1e8
    )


@dataclass(frozen=True)
class Outages:
    """Each has a row for each case, and a column for each weight. An unsolved case is NaN."""

    cut_off: Floats
    short: Floats  # This includes those who are cut off.
    already_short: Bools  # These nodes are short with nothing shut, and count only if cut off.


def outages(
    model: WaterModel, cases: Sequence[Ints], least_m: Floats, weights: Floats, progress: Progress
) -> Outages:
    """Shuts the links of each case in turn. `weights` is nodes × quantities, such as people."""
    usual = solve(model, progress)
    was_fed, was_short = ~usual.cut_off, is_short(usual, least_m)
    cut_off, short = np.full((2, len(cases), weights.shape[1]), np.nan)
    for case, links in enumerate(cases):
        progress.step(case / len(cases))
        closed = model.closed.copy()
        closed[links] = True
        dry = low = _dead_end(model, closed)
        if dry is None or low is None:
            try:
                now = Solver(replace(model, closed=closed), progress).solve(start=usual)
            except InputError:
                continue
            dry, low = now.cut_off, newly_short(now, least_m, was_short)
        cut_off[case], short[case] = (dry & was_fed) @ weights, (low & was_fed) @ weights
    return Outages(cut_off, short, was_short)


def newly_short(solution: Solution, least_m: Floats | float, was_short: Bools) -> Bools:
    """A node that is short with nothing shut counts only when it is cut off."""
    return np.asarray(solution.cut_off | (is_short(solution, least_m) & ~was_short))


def is_short(solution: Solution, least_m: Floats | float) -> Bools:
    is_low = solution.pressure_m < least_m - _ROUNDING_M
    return np.asarray(solution.cut_off | (is_low & ~solution.model.fixed))


def _dead_end(model: WaterModel, closed: Bools) -> Bools | None:
    """Gives the nodes that are cut off, if the shut links only led to them from one node.

    The rest then carries less water than before, so there is nothing to solve.
    """
    piece = connected_labels(model.node_count, model.start[~closed], model.end[~closed])
    dry = ~np.isin(piece, piece[model.fixed])
    shut = closed & ~model.closed
    touched = np.union1d(model.start[shut], model.end[shut])
    gave_water = (model.demand[dry] < 0).any()
    return None if gave_water or np.count_nonzero(~dry[touched]) > 1 else dry
