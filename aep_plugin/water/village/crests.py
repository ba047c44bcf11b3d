"""A pipe passes a small crest in a deeper trench, and so reaches a pump beside its spring."""

from __future__ import annotations

import numpy as np

from ...core.api import N_, Bools, Floats, Rule
from ...terrain.traces import Traces
from ..checks import SUCTION, Findings
from ..model import Solution

DEEP_TRENCH = Rule(
    "deep_trench",
    N_("At the usual cover it would lie above the grade line, so it is laid deeper"),
    N_("Survey the ground here."),
)
DEEPEST_M = 2.0  # No trench is made deeper than this for a crest.
_SPARE_M = 0.2


def extra_depths_m(busy: Solution, ground: Traces, cover_m: float, is_sucked: Bools) -> Floats:
    """Gives the depth that puts each of these pipes under its grade line, to 10 cm."""
    depth_m = np.ceil(10 * (_lack_m(busy, ground, cover_m).clip(0) + _SPARE_M)) / 10
    return np.where(is_sucked, depth_m, np.nan)


def with_deep_trenches(
    found: Findings, solution: Solution, ground: Traces, cover_m: float, deeper_m: Floats
) -> Findings:
    """Suction is no longer a broken rule where the trench is deep enough."""
    model, count = solution.model, len(found.node_status[SUCTION])
    at_node_m = np.full(model.node_count, np.nan)
    np.fmax.at(at_node_m, np.append(model.start, model.end), np.tile(deeper_m, 2))
    is_node_clear = (solution.pressure_m + cover_m + at_node_m >= 0)[:count]
    is_clear = _lack_m(solution, ground, cover_m) <= deeper_m
    return Findings(
        {**found.node_status, SUCTION: found.node_status[SUCTION] & ~is_node_clear},
        found.node_advice,
        {**found.pipe_status, SUCTION: found.pipe_status[SUCTION] & ~is_clear},
        {**found.pipe_advice, DEEP_TRENCH: deeper_m > 0},
    )


def _lack_m(solution: Solution, ground: Traces, cover_m: float) -> Floats:
    model, head_m = solution.model, solution.head_m
    grade_m = ground.between(head_m[model.start], head_m[model.end])
    return ground.greatest(ground.values - cover_m - grade_m)
