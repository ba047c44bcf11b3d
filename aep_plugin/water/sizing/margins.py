"""What it would cost to have some pressure or some demand to spare."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.api import Bools, Ints
from ..solve import solve
from .cheapest import Sizer
from .problem import SizingProblem

_MORE_PRESSURE_M = (2.0, 5.0, 10.0)
_MORE_DEMAND_PCT = (10.0, 25.0, 50.0)
# A node counts only if the widest pipes give it this much beyond the margin. Else it alone would
# call for them.
_WITHIN_REACH_M = 2.0


class Margin(NamedTuple):
    pressure_m: float
    demand_pct: float
    added: float  # It is NaN if no sizes were found that give this margin.
    left_out: int  # So many served nodes cannot have it.


def margin_costs(problem: SizingProblem, rank: Ints, served: Bools, sizer: Sizer) -> list[Margin]:
    """Widens the design step by step. A new design with that margin may cost a little less."""
    cost = problem.sizes.cost_of(rank)
    widest = solve(problem.model_at(problem.sizes.last), sizer.progress)
    spare_m = problem.gauges.heads(widest.head_m) - problem.peak.floor_m
    counts = np.pad(served, (0, len(spare_m) - len(served))) & np.isfinite(spare_m)

    def widened(steps: list[tuple[Margin, SizingProblem]]) -> Iterator[Margin]:
        start, failed = rank, False
        for margin, harder in steps:
            if not failed:
                trial = sizer.mended(sizer.watched(harder), start)
                start, failed = trial.rank, trial.lack > 0
            yield margin if failed else margin._replace(added=max(trial.cost - cost, 0))

    higher = []
    for more_m in _MORE_PRESSURE_M:
        can = counts & (spare_m > more_m + _WITHIN_REACH_M)
        rise_m = np.where(can, more_m, 0)
        harder = problem.with_loads(replace(o, floor_m=o.floor_m + rise_m) for o in problem.loads)
        if can.any():
            higher.append((Margin(more_m, 0, np.nan, int(served.sum() - can.sum())), harder))
    busier = [(Margin(0, pct, np.nan, 0), _busier(problem, pct)) for pct in _MORE_DEMAND_PCT]
    return [*widened(higher), *widened(busier)]


def _busier(problem: SizingProblem, pct: float) -> SizingProblem:
    model, factor = problem.model, 1 + pct / 100
    loads = (
        replace(load, hour=replace(load.hour, more_demand=load.hour.more_demand * factor))
        for load in problem.loads
    )
    return replace(problem, model=replace(model, demand=model.demand * factor)).with_loads(loads)
