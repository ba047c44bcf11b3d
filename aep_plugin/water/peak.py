"""The hour that a design or a fire is checked at."""

from __future__ import annotations

from dataclasses import replace

from ..core.i18n import N_
from .network import WaterNetwork
from .operation import TimeCriteria
from .over_time import run_over_time
from .sizing.tanks import low_levels


def at_peak_hour(water: WaterNetwork) -> WaterNetwork:
    """Where demand follows patterns, the study at their busiest step instead of their first."""
    draws = water.operation.draws
    longest = max((draw.pattern for draw in draws), key=lambda p: len(p.factors), default=None)
    if longest is None or len(longest.factors) == 1:
        return water
    used = [(draw.flow.clip(0).sum(), draw.pattern) for draw in draws]
    times = range(0, len(longest.factors) * longest.step_s, longest.step_s)
    busiest = max(times, key=lambda time: sum(flow * pattern.at(time) for flow, pattern in used))
    text = N_("demand follows patterns, and is taken at its peak, {hours:g} h from the start.")
    water.site.progress.note("peak_of_patterns", text, hours=busiest / 3600)
    demand = water.operation.demand_at(busiest, water.model.node_count)
    return replace(water, model=replace(water.model, demand=demand))


def at_its_weakest(water: WaterNetwork, time: TimeCriteria) -> WaterNetwork:
    """At the peak hour with the tanks low, and the links as any controls set them at the start."""
    model, operation = water.sized_model(), water.operation
    if operation.controls or operation.speed_patterns or operation.level_patterns:
        instant = replace(time, duration_h=0, tank_limits=False)
        model = next(run_over_time(model, operation, instant, water.site.progress)).solution.model
    low = replace(model, level_m=low_levels(model, water.nodes))
    return at_peak_hour(replace(water, model=low))
