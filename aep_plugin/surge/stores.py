"""Air vessels and surge towers: what holds water at a node."""

from dataclasses import dataclass

from .arithmetic import Number, larger, quadratic_flow, smaller


@dataclass
class Store:
    """Flow is positive into it, where it loses throttle × Q². A run works on its own copy."""

    node: int
    throttle: Number = 0.0
    flow: Number = 0.0
    # This is the water gained since the start, with its least and its greatest.
    gained_m3: Number = 0.0
    least_m3: Number = 0.0
    most_m3: Number = 0.0

    def begin(self, head_m: float) -> None:
        """Settles at the head of the first instant."""
        raise NotImplementedError

    def surface(self, gained_m3: Number) -> tuple[Number, Number]:
        """Gives the head inside, and its rise for each further m³."""
        raise NotImplementedError

    def advance(self, time_s: float, step_s: float) -> None:
        """Steps by the trapezoidal rule, made linear about the volume at an unchanged flow."""
        self._half_step, self._earlier_flow = step_s / 2, self.flow
        head, stiffness = self.surface(self.gained_m3 + step_s * self.flow)
        self._rise = stiffness * self._half_step
        self._idle_head = head - self._rise * self.flow

    def tangent(self) -> tuple[Number, Number]:
        """Near its present flow q, the head at the node is the first + the second × q."""
        slope = self.throttle * (self.flow + abs(self.flow))
        return self._idle_head - 0.5 * slope * self.flow, self._rise + slope

    def solve(self, head: Number, impedance: Number) -> Number:
        """Gives the flow, if the head at the node is head - impedance × flow."""
        drive = head - self._idle_head
        return quadratic_flow(drive, impedance + self._rise, self.throttle * (drive > 0))

    def commit(self) -> None:
        self.gained_m3 = self.gained_m3 + self._half_step * (self._earlier_flow + self.flow)
        self.least_m3 = smaller(self.least_m3, self.gained_m3)
        self.most_m3 = larger(self.most_m3, self.gained_m3)


@dataclass
class Vessel(Store):
    """Its air follows Z Uⁿ, where Z is the head above `vacuum_m`."""

    air_m3: Number = 0.0  # This is the air at `running_m`.
    running_m: float = 0.0  # This is the head of steady flow.
    vacuum_m: float = 0.0  # This is the level of its water, less the atmosphere.
    exponent: float = 1.2
    total_m3: float = 0.0  # This is 0 if it is not known.
    first_air_m3: Number = 0.0

    @property
    def most_air_m3(self) -> Number:
        return self.first_air_m3 - self.least_m3

    @property
    def least_air_m3(self) -> Number:
        return self.first_air_m3 - self.most_m3

    def air_at_rest(self, head_m: float) -> Number:
        """Gives the volume of the air once it is back at its usual temperature."""
        return self.air_m3 * (self.running_m - self.vacuum_m) / (head_m - self.vacuum_m)

    def begin(self, head_m: float) -> None:
        self.first_air_m3 = self.air_at_rest(head_m)
        self._constant = (head_m - self.vacuum_m) * self.first_air_m3**self.exponent

    def surface(self, gained_m3: Number) -> tuple[Number, Number]:
        air = abs(self.first_air_m3 - gained_m3)
        absolute = self._constant / air**self.exponent
        return absolute + self.vacuum_m, self.exponent * absolute / air


@dataclass
class Tower(Store):
    """An open shaft that never spills."""

    area_m2: float = 0.0
    first_m: float = 0.0

    def begin(self, head_m: float) -> None:
        self.first_m = head_m

    def surface(self, gained_m3: Number) -> tuple[Number, Number]:
        return self.first_m + gained_m3 / self.area_m2, 1 / self.area_m2
