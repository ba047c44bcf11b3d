"""The slopes that a sewer needs: to keep itself clean, to carry its flow, and not to wear."""

from typing import Any

import numpy as np

from ..core.arrays import Bools, Floats
from ..hydraulics.part_full import Conduits
from .criteria import SewerCriteria, System
from .flows import SewerFlows, peak_factor
from .size_limits import FMAX_PCT, IMIN_PCT, VMAX_MS, VMIN_MS

# A flow shallower than this never washes the pipe, whatever its slope.
WASHING_FILL = 0.2
# One flush of a toilet gives this much, however few people a pipe serves.
FLUSH_M3S = 0.0015


def least_slope(
    pipes: Conduits, criteria: SewerCriteria, flow_m3s: Any = None, dry_m3s: Any = None
) -> Floats:
    """Gives the self-cleansing slope. The rules that hang on a flow count if that flow is given.

    >>> foul = SewerCriteria(system=System.FOUL)
    >>> least_slope(Conduits(np.array([0.2]), foul.law()), foul).round(5).tolist()
    [0.00543]
    """
    standard = Conduits(pipes.height_m, criteria.law(), pipes.egg)
    rougher = (standard.full_conveyance / pipes.full_conveyance) ** 2
    slope = _cleansing_slope(pipes.height_m, pipes.egg, criteria) * rougher
    slope = np.maximum(slope, _listed_slope(pipes, criteria, flow_m3s))
    return slope if dry_m3s is None else np.maximum(slope, shear_slope(pipes, dry_m3s, criteria))


def shear_slope(pipes: Conduits, dry_m3s: Floats, criteria: SewerCriteria) -> Any:
    if not criteria.has_shear_rule:
        return 0.0
    return pipes.slope_at_shear(np.fmax(dry_m3s, FLUSH_M3S), criteria.min_shear_pa)


def carrying_slope(pipes: Conduits, flow_m3s: Floats, criteria: SewerCriteria) -> Floats:
    """Gives the slope that keeps the flow within both the full-bore capacity and the fill limit."""
    fill = criteria.limits.of(FMAX_PCT, pipes.height_m, criteria.max_fill_pct) / 100
    return (flow_m3s / np.minimum(pipes.full_conveyance, pipes.conveyance(fill))) ** 2


def greatest_velocity(pipes: Conduits, criteria: SewerCriteria) -> Any:
    return criteria.limits.of(VMAX_MS, pipes.height_m, criteria.max_velocity_ms)


def greatest_slope(pipes: Conduits, flow_m3s: Floats, criteria: SewerCriteria) -> Floats:
    return pipes.slope_at_velocity(flow_m3s, greatest_velocity(pipes, criteria))


def dry_weather_m3s(flows: SewerFlows, criteria: SewerCriteria) -> Floats:
    """Gives the first year's dry-weather peak. A combined sewer's inflows may be rain."""
    steady_ls = criteria.foul_lsha * flows.area_ha * criteria.first_year_share
    if criteria.system is System.FOUL:
        steady_ls = steady_ls + flows.other_ls
    dry = first_year_m3s(flows.mean_foul_ls, flows.population, steady_ls, criteria)
    return np.clip(dry, 0, flows.total_m3s)


def first_year_m3s(
    mean_ls: Floats, people: Floats, steady_ls: Any, criteria: SewerCriteria
) -> Floats:
    """`mean_ls` and `people` are those of the horizon, and `steady_ls` is not peaked."""
    share = criteria.first_year_share
    peak_ls = share * mean_ls * peak_factor(share * mean_ls, share * people, criteria)
    return (peak_ls + steady_ls) / 1000


def _listed_slope(pipes: Conduits, criteria: SewerCriteria, flow_m3s: Any) -> Any:
    """Gives the least slope that is typed, and the one for the catalogue's least velocity."""
    typed = criteria.limits.of(IMIN_PCT, pipes.height_m, criteria.min_slope_pct) / 100
    speed = criteria.limits.of(VMIN_MS, pipes.height_m, 0.0)
    if flow_m3s is None or not np.any(speed):
        return typed
    fast = pipes.slope_at_velocity(np.fmax(flow_m3s, FLUSH_M3S), np.maximum(speed, 1e-6))
    if criteria.small_flow_ls is None:
        return np.maximum(typed, fast)
    is_small = 1000 * flow_m3s <= criteria.small_flow_ls + 1e-9
    return np.where(is_small | (speed == 0), typed, fast)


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
