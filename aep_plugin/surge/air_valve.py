"""An air valve, and the pocket of air that it lets into the pipe."""

import math
from dataclasses import dataclass

from .arithmetic import TINY, Number, anywhere, larger, positive
from .links import Link

_GAS_CONSTANT = 287.0 * 293.15  # This is R T for air at 20 °C, in m²/s².
_DISCHARGE_COEFFICIENT = 0.6
_CHOKED_RATIO = 0.528
_ITERATIONS = 5
# This keeps the air's flow ÷ its pressure drop finite as the drop vanishes.
_LEAST_DROP_M = 1e-3


def air_flow(upstream: Number, downstream: Number) -> Number:
    """Gives the isentropic flow through 1 m² of nozzle, as absolute pressure × volume a second.

    It is p₁ √(7 R T (x^(10/7) - x^(12/7))), with x = p₂/p₁, at least 0.528. Choked, in kg/s, it is:

    >>> round(air_flow(101_325, 0.0) / _GAS_CONSTANT)
    239
    """
    ratio = larger(downstream / upstream, _CHOKED_RATIO)
    return upstream * (7 * _GAS_CONSTANT * positive(ratio ** (10 / 7) - ratio ** (12 / 7))) ** 0.5


@dataclass
class AirValve(Link):
    """A link from a fixed head at the pipe's level, whose flow is the air pocket's growth.

    The air stays at the valve and keeps its temperature, so that its amount is head × volume.
    """

    atmosphere_m: float = 0.0
    inlet_m: float = 0.0
    outlet_m: float = 0.0
    volume_m3: Number = 0.0
    most_m3: Number = 0.0
    amount: Number = 0.0
    step_s: float = 0.0
    _drop_m: Number = 1.0
    _next_amount: Number = 0.0

    def advance(self, time_s: float, step_s: float) -> None:
        self.step_s = step_s

    def solve(self, drive: Number, impedance: Number) -> Number:
        volume, step, outside = self.volume_m3, self.step_s, self.atmosphere_m
        self._next_amount = 0.0
        if not anywhere((drive > 0) | (volume > 0)):
            return 0.0
        # The absolute head under the pocket is bare + stiffness × its volume after the step.
        stiffness = impedance / step
        bare = outside - drive - stiffness * volume
        inhales = outside * (outside - bare) > stiffness * self.amount
        bore = self.outlet_m + inhales * (self.inlet_m - self.outlet_m)
        throat = _DISCHARGE_COEFFICIENT * math.pi / 4 * bore * bore * step
        for _ in range(_ITERATIONS):
            drop = self._drop_m
            upstream = outside + drop - inhales * drop
            per_drop = throat * air_flow(upstream, upstream - drop) / drop
            # head × volume = amount + per_drop × (outside - head) is a quadratic in the head.
            half = 0.5 * (bare - stiffness * per_drop)
            head = half + (half * half + stiffness * (self.amount + per_drop * outside)) ** 0.5
            self._drop_m = abs(outside - head) + _LEAST_DROP_M
        self._next_amount = positive(self.amount + per_drop * (outside - head))
        return (self._next_amount / (head + TINY) - volume) / step

    def commit(self) -> None:
        self.amount = self._next_amount
        self.volume_m3 = (self.volume_m3 + self.flow * self.step_s) * (self.amount > 0)
        self.most_m3 = larger(self.most_m3, self.volume_m3)
