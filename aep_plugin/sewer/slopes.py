"""The slopes that a sewer needs: to keep itself clean, and to carry its flow."""

from typing import Any

import numpy as np

from ..core.arrays import Bools, Floats
from ..hydraulics.part_full import Conduits
from .criteria import SewerCriteria, System

# A flow shallower than this never washes the pipe, whatever its slope.
WASHING_FILL = 0.2


def least_slope(pipes: Conduits, criteria: SewerCriteria) -> Floats:
    """Gives the self-cleansing slope, which depends on the size and not on the flow.

    >>> foul = SewerCriteria(system=System.FOUL)
    >>> least_slope(Conduits(np.array([0.2]), foul.law()), foul).round(5).tolist()
    [0.00543]
    """
    standard = Conduits(pipes.height_m, criteria.law(), pipes.egg)
    rougher = (standard.full_conveyance / pipes.full_conveyance) ** 2
    slope = _cleansing_slope(pipes.height_m, pipes.egg, criteria) * rougher
    return np.maximum(slope, criteria.min_slope_pct / 100)


def carrying_slope(pipes: Conduits, flow_m3s: Floats, criteria: SewerCriteria) -> Floats:
    """Gives the slope that keeps the flow within both the full-bore capacity and the fill limit."""
    limit = np.minimum(pipes.full_conveyance, pipes.conveyance(criteria.max_fill_pct / 100))
    return (flow_m3s / limit) ** 2


def _cleansing_slope(height_m: Floats, egg: Bools, criteria: SewerCriteria) -> Floats:
    signed, size = np.unique(np.where(egg, -height_m, height_m), return_inverse=True)
    sizes = Conduits(np.abs(signed), criteria.law(), signed < 0)
    fills: list[Any]
    if criteria.system is System.FOUL:
        fills = [1.0, WASHING_FILL]
    else:
        fills = [sizes.normal_fill(sizes.full_flow(1) / n, 1) for n in (10, 100)]
    speeds = criteria.least_speed_ms, criteria.trickle_ms
    slopes = [(speed / sizes.velocity(fill, 1)) ** 2 for speed, fill in zip(speeds, fills)]
    return np.maximum(*slopes)[size]
