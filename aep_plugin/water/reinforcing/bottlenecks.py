"""Ranks the kept pipes by the head that they take from the points that fall short."""

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import Floats, Progress, Table
from ..fire.solver import fire_heads
from ..gauges import Gauges
from ..model import Solution, WaterModel
from ..sensitivity import Sensitivity
from ..sizing.scheme import SizingBrief, WaterScheme
from ..sizing.servable import fires_on
from ..sizing.tanks import TankLayout
from ..solve import Solver
from .fields import NECK_M, NECK_RANK

_FIRES_TRACED = 50
# A pipe that costs less than this share of what the worst one does is no bottleneck.
_SLIGHT = 0.05
_ROUNDING_M = 1e-3


def head_lost(
    model: WaterModel,
    scheme: WaterScheme,
    layout: TankLayout,
    brief: SizingBrief,
    progress: Progress,
) -> Floats:
    """Gives each kept pipe's part in the loss up to a point that fails, as a mean over them.

    The points are the nodes that are too low at the peak hour, and the hydrants that fall short.
    A pipe's part is its own loss, times the share of a further draw there that it would carry.
    """
    solver = Solver(model, progress)
    peak, gauges = solver.solve(), Gauges.of(model, scheme.network.ground, brief.service.cover_m)
    is_low = peak.pressure_m < layout.pmin_m - _ROUNDING_M
    fires = fires_on(peak, gauges, scheme, layout, brief)
    short = np.flatnonzero(fire_heads(peak, fires, gauges, progress).falls_short)
    lost, traced = _lost(peak, 1.0 * is_low), short[:: len(short) // _FIRES_TRACED + 1]
    for case in traced:
        at_hydrant = 1.0 * (np.arange(model.node_count) == fires.node[case])
        burning = replace(model, demand=model.demand + at_hydrant * fires.flow[case])
        lost += _lost(solver.solve(burning, start=peak), at_hydrant) * len(short) / len(traced)
    lost /= max(int(is_low.sum()) + len(short), 1)
    return np.where(scheme.pipes[f.KEEP] & model.is_pipe, lost, np.nan)


def ranked(neck_m: Floats) -> Table:
    """The worst bottleneck has the rank 1. A pipe that is none has no rank."""
    lost = np.nan_to_num(neck_m)
    is_neck = lost > max(_SLIGHT * float(lost.max(initial=0)), _ROUNDING_M)
    rank = 1.0 + np.argsort(np.argsort(-lost, kind="stable"))
    return Table(
        {NECK_RANK: np.where(is_neck, rank, np.nan), NECK_M: np.where(is_neck, lost, np.nan)}
    )


def _lost(solution: Solution, nodes: Floats) -> Floats:
    loss = np.nan_to_num(np.where(solution.model.is_pipe, solution.loss_m, 0))
    return -Sensitivity(solution).readings_for_loss(nodes) * loss
