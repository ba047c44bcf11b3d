"""The different states that patterns put a network in, for the steps that do not run over time."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..core.api import Bools, Floats
from .model import WaterModel
from .operation import Operation

# Patterns of unequal lengths are followed until they repeat together, or for so many steps.
_MOST_STEPS = 20_000
# Beyond so many states, those in which nobody draws more than in another are left out.
_MANY_HOURS = 200


@dataclass(frozen=True)
class Hour:
    """How one state differs from the peak hour. It fits a model that has gained nodes or links."""

    time_s: int = 0
    more_demand: Floats = field(default_factory=lambda: np.empty(0))
    level_m: Mapping[int, float] = field(default_factory=dict)  # The key is the node.
    speed: Mapping[int, float] = field(default_factory=dict)  # The key is the pump's link.

    def demand(self, model: WaterModel) -> Floats:
        return model.demand + np.pad(
            self.more_demand, (0, model.node_count - len(self.more_demand))
        )

    def on(self, model: WaterModel) -> WaterModel:
        """Turns a model of the peak hour into one of this hour."""
        return self.supplying(replace(model, demand=self.demand(model)))

    def supplying(self, model: WaterModel) -> WaterModel:
        """Sets only the reservoirs and the pumps."""
        level, closed, setting = model.level_m.copy(), model.closed.copy(), model.setting.copy()
        level[list(self.level_m)] = list(self.level_m.values())
        for link, speed in self.speed.items():
            closed[link], setting[link] = speed <= 0, speed
        return replace(model, level_m=level, closed=closed, setting=setting)

    def without(self, pumps: Collection[int]) -> Hour:
        return replace(self, speed={k: v for k, v in self.speed.items() if k not in pumps})


def busiest_time_s(operation: Operation) -> int:
    """Gives the step of the greatest use, and among equals that in which sources give least."""
    times, factors = _states(operation)
    flows = [(draw.flow.clip(0).sum(), draw.flow.clip(None, 0).sum()) for draw in operation.draws]
    used, given = (factors[:, : len(flows)] @ np.reshape(flows, (-1, 2))).round(12).T
    return times[np.lexsort((-given, -used))[0]]


def hours_of(model: WaterModel, operation: Operation) -> list[Hour]:
    """Gives each different state once, the peak hour first. `model` has the layers' own levels."""
    (times, factors), peak = _states(operation), busiest_time_s(operation)
    if len(times) > _MANY_HOURS:
        times = [times[row] for row in _extremes(operation, factors)]
    at_peak = operation.demand_at(peak, model.node_count)
    return [
        Hour(
            time,
            operation.demand_at(time, model.node_count) - at_peak,
            {n: model.level_m[n] * p.at(time) for n, p in operation.level_patterns.items()},
            {link: pattern.at(time) for link, pattern in operation.speed_patterns.items()},
        )
        for time in dict.fromkeys([peak, *times])
    ]


def ever_served(model: WaterModel, hours: Sequence[Hour]) -> Bools:
    """Tells which nodes draw water at some hour. `model` is at the peak hour."""
    return np.any([hour.demand(model) > 0 for hour in hours], axis=0) & ~model.fixed


def _states(operation: Operation) -> tuple[list[int], Floats]:
    """Gives the first time of each different state, and its factor for each pattern."""
    patterns = operation.patterns
    varying = [pattern for pattern in patterns if len(pattern.factors) > 1]
    step = math.gcd(*(s for p in varying for s in (p.step_s, p.start_s))) or 1
    period = math.lcm(*(p.step_s * len(p.factors) for p in varying))
    times = np.arange(min(period // step, _MOST_STEPS), dtype=np.int64) * step
    factors = np.ones((len(times), len(patterns) + 1))
    for column, p in enumerate(patterns):
        factors[:, column] = np.take(p.factors, (times + p.start_s) // p.step_s % len(p.factors))
    first = np.sort(np.unique(factors, axis=0, return_index=True)[1])
    return times[first].tolist(), factors[first, :-1]


def _extremes(operation: Operation, factors: Floats) -> list[int]:
    """Gives the states that none surpasses in use, with the supply at its least or its most."""
    uses = np.zeros(factors.shape[1], dtype=bool)
    uses[: len(operation.draws)] = [(draw.flow > 0).all() for draw in operation.draws]
    found: set[int] = set()
    for load in (np.where(uses, factors, -factors), factors):
        left = np.argsort(-load.sum(axis=1), kind="stable")
        while len(left):
            found.add(left[0])
            left = left[(load[left] > load[left[0]]).any(axis=1)]
    return sorted(found)
