"""Valves and pumps: what passes water from one node to another within a time step."""

import math
from bisect import bisect_right
from dataclasses import dataclass

from ..hydraulics.constants import GRAVITY
from .arithmetic import Number, anywhere, positive, quadratic_flow, smaller

_DISCHARGE_COEFFICIENT = 0.6
# A radial pump takes about half of its duty torque at no flow.
_IDLE_TORQUE_SHARE = 0.5


def bore_resistance(bore_m: Number, velocity_heads: float) -> Number:
    """Gives the r of a loss r Q² that is so many velocity heads in this bore."""
    return velocity_heads * 8 / (math.pi**2 * GRAVITY * bore_m**4)


@dataclass(frozen=True)
class LinkLaw:
    """A share of the full opening or speed: straight between its points, then to a power.

    >>> [LinkLaw((0, 10), (1, 0), 2).at(time) for time in (0, 5, 99)]
    [1.0, 0.25, 0]
    """

    time_s: tuple[float, ...] = (0.0,)
    share: tuple[float, ...] = (1.0,)
    exponent: float = 1.0

    def at(self, time_s: float) -> float:
        times, shares = self.time_s, self.share
        if time_s >= times[-1]:
            return shares[-1] ** self.exponent
        after = bisect_right(times, time_s)
        along = (time_s - times[after - 1]) / (times[after] - times[after - 1])
        return (shares[after - 1] * (1 - along) + shares[after] * along) ** self.exponent


@dataclass
class Link:
    """Flow is positive from `up` to `down`. A run works on its own copy."""

    up: int
    down: int
    flow: Number = 0.0

    @property
    def shut_s(self) -> float:
        """Gives the time from which it passes nothing ever again."""
        return math.inf

    def advance(self, time_s: float, step_s: float) -> None:
        """Moves on to the step that ends at `time_s`."""

    def solve(self, drive: Number, impedance: Number) -> Number:
        """Gives the flow, if the head at `up` less that at `down` is drive - impedance × flow."""
        raise NotImplementedError

    def commit(self) -> None:
        """Takes the last solution as that of the step."""


@dataclass
class Valve(Link):
    """A valve that loses (steady + throttle × (1/τ² - 1)) Q² at the opening τ."""

    steady: float = 0.0
    throttle: float = 0.0
    one_way: bool = False
    law: LinkLaw = LinkLaw()
    opening: float = 1.0

    @property
    def resistance(self) -> float:
        return self.steady + self.throttle * (1 / self.opening**2 - 1)

    @property
    def shut_s(self) -> float:
        return math.inf if self.law.share[-1] else self.law.time_s[-1]

    def advance(self, time_s: float, step_s: float) -> None:
        self.opening = self.law.at(time_s)

    def solve(self, drive: Number, impedance: Number) -> Number:
        if self.opening < 1e-12:
            return 0.0
        drive = positive(drive) if self.one_way else drive
        return quadratic_flow(drive, impedance, self.resistance + 1e-9)


@dataclass
class PumpLink(Link):
    """Behind a check valve, it lifts shutoff × α² - droop × Q² at the share α of its speed.

    With a `run_down_s` it has no power: dα/dt = -(torque ÷ duty torque) ÷ run_down_s.
    """

    duty_flow: float = 0.0
    shutoff_m: float = 0.0
    droop: float = 0.0
    law: LinkLaw = LinkLaw()
    run_down_s: float = 0.0
    watts: float = 0.0  # It takes this at its duty. Only a trip needs it.
    speed: Number = 1.0

    def advance(self, time_s: float, step_s: float) -> None:
        if not self.run_down_s:
            self.speed = self.law.at(time_s)
            return
        load = (1 - _IDLE_TORQUE_SHARE) * self.flow / self.duty_flow
        braking = (_IDLE_TORQUE_SHARE * self.speed + load) * (step_s / self.run_down_s)
        self.speed = self.speed / (1 + braking)

    def solve(self, drive: Number, impedance: Number) -> Number:
        lift = self.shutoff_m * self.speed * self.speed
        return quadratic_flow(positive(drive + lift), impedance, self.droop)


class StoppedPump(PumpLink):
    """A pump that runs until the first instant, and then passes nothing."""

    @property
    def shut_s(self) -> float:
        return 0.0


@dataclass
class ReliefValve(Link):
    """A valve that opens at once, as far as it must to hold its pressure, up to its full bore."""

    set_m: float = 0.0
    bore_m: float = 0.0
    spilled_m3: Number = 0.0
    step_s: float = 0.0

    def advance(self, time_s: float, step_s: float) -> None:
        self.step_s = step_s

    def solve(self, drive: Number, impedance: Number) -> Number:
        if not anywhere(drive > self.set_m):
            return 0.0
        resistance = bore_resistance(self.bore_m, _DISCHARGE_COEFFICIENT**-2)
        wide_open = quadratic_flow(drive, impedance, resistance)
        return positive(smaller(wide_open, positive(drive - self.set_m) / (impedance + 1e-6)))

    def commit(self) -> None:
        self.spilled_m3 = self.spilled_m3 + self.flow * self.step_s
