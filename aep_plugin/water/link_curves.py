"""Head against flow in pumps and general valves, by EPANET's rules. A pump's loss is negative."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Union

from ..core.api import N_, PIPE, InputError

# EPANET's 8.814 ft·cfs to the horsepower, which is water of 9,802 N/m³.
_LIFT_PER_WATT = 8.814 * 0.3048**4 / 745.7
# A pump of constant power that would have to lift more than this has nowhere to send its water.
_GREATEST_LIFT_M = 5000.0
_LEAST_FLOW = 1e-9

Points = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class FittedPump:
    """A pump whose head is H = shutoff × speed² - scale × speed^(2 - n) × Q^n."""

    points: Points
    shutoff_m: float
    scale: float
    exponent: float

    @property
    def usual_flow(self) -> float:
        return self.points[len(self.points) // 2][0]

    @property
    def greatest_flow(self) -> float:
        return (self.shutoff_m / self.scale) ** (1 / self.exponent)

    def loss_and_gradient(self, flow: float, speed: float) -> tuple[float, float]:
        size = max(abs(flow), _LEAST_FLOW)
        per_flow = self.scale * speed ** (2 - self.exponent) * size ** (self.exponent - 1)
        return per_flow * flow - self.shutoff_m * speed**2, max(self.exponent, 1) * per_flow


@dataclass(frozen=True)
class TabledPump:
    """A pump with straight lines between its points. It never lifts more than at the first."""

    points: Points

    @property
    def shutoff_m(self) -> float:
        return self.points[0][1]

    @property
    def usual_flow(self) -> float:
        return (self.points[0][0] + self.greatest_flow) / 2

    @property
    def greatest_flow(self) -> float:
        return self.points[-1][0]

    def loss_and_gradient(self, flow: float, speed: float) -> tuple[float, float]:
        lift, slope = _along(self.points, flow / speed)
        if lift > self.shutoff_m and self.points[0][0] > 0:
            lift, slope = self.shutoff_m, slope / 100
        return -lift * speed**2, -slope * speed


@dataclass(frozen=True)
class PowerPump:
    """H = P speed³ / (ρ g Q), where P is the power that reaches the water."""

    watts: float
    points = ()
    shutoff_m = _GREATEST_LIFT_M
    greatest_flow = math.inf

    @property
    def usual_flow(self) -> float:
        return self.watts * _LIFT_PER_WATT / 100

    def least_flow(self, speed: float) -> float:
        return self.watts * _LIFT_PER_WATT * speed**3 / _GREATEST_LIFT_M

    def loss_and_gradient(self, flow: float, speed: float) -> tuple[float, float]:
        least = self.least_flow(speed)
        at = max(flow, least)
        lift = _GREATEST_LIFT_M * least / at
        return lift * (flow - 2 * at) / at, lift / at


@dataclass(frozen=True)
class LossCurve:
    """A loss with straight lines between its points, alike in both directions."""

    points: Points
    shutoff_m = 0.0
    greatest_flow = math.inf

    @property
    def usual_flow(self) -> float:
        return self.points[-1][0] / 2

    def loss_and_gradient(self, flow: float, speed: float) -> tuple[float, float]:
        loss, slope = _along(self.points, abs(flow))
        return (loss if flow >= 0 else -loss), slope


LinkCurve = Union[FittedPump, TabledPump, PowerPump, LossCurve]


def pump_curve(points: Points, link: int = 0) -> FittedPump | TabledPump:
    """Fits a power of Q to one point, or to three from no flow. Others are joined by lines.

    >>> round(pump_curve([(0.05, 30.0)]).loss_and_gradient(0.0, 1.0)[0], 1)
    -40.0
    """
    shape = list(points)
    if len(shape) == 1:
        flow, lift = shape[0]
        shape = [(0.0, 1.33334 * lift), (flow, lift), (2 * flow, 0.0)]
    falling = all(q1 > q0 >= 0 and h1 < h0 for (q0, h0), (q1, h1) in zip(shape, shape[1:]))
    if falling and (len(shape) != 3 or shape[0][0] > 0):
        return TabledPump(points)
    if falling:
        (_, h0), (q1, h1), (q2, h2) = shape
        exponent = math.log((h0 - h2) / (h0 - h1)) / math.log(q2 / q1)
        if exponent <= 20 and q1 > _LEAST_FLOW:
            return FittedPump(points, h0, (h0 - h1) / q1**exponent, exponent)
    text = N_("the head of this pump's curve must fall steadily as the flow rises. Correct it.")
    raise InputError("pump_curve", text, PIPE, link)


def loss_curve(points: Points, link: int = 0) -> LossCurve:
    rising = all(q1 > q0 and h1 >= h0 for (q0, h0), (q1, h1) in zip(points, points[1:]))
    if len(points) < 2 or not rising:
        text = N_("this valve's curve needs two points or more, with a loss that rises with flow.")
        raise InputError("valve_curve", text, PIPE, link)
    return LossCurve(points)


def _along(points: Points, x: float) -> tuple[float, float]:
    """Gives the value and the slope at x. The first and last lines run on beyond the points."""
    after = min(max(bisect_left(points, (x,)), 1), len(points) - 1)
    (x0, y0), (x1, y1) = points[after - 1], points[after]
    slope = (y1 - y0) / (x1 - x0)
    return y0 + slope * (x - x0), slope
