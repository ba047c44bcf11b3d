"""The head that a main and a station's pipework ask of the pumps."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...core.arrays import Floats, Ints
from ...hydraulics.friction import Friction
from .pipework import Pipework

# The main's curve is worked out at these shares of the wanted flow, and 1 is among them.
_SHARES = np.append(0, np.logspace(-3, 3, 3001))

DEEPEST_SUMP_M = 15.0  # A source whose water lies deeper than this is a borehole.


@dataclass(frozen=True)
class StationOutlets:
    """The tanks and crests that the water must reach."""

    pipe: Ints
    along: Floats  # This share of the pipe comes before the outlet.
    lift_m: Floats  # This is measured from the water at the suction.


@dataclass(frozen=True)
class StationMain:
    """The pipes beyond a station, each after the one that feeds it.

    Each carries its `share` of the station's flow, and an `other_flow` that does not change.
    """

    flow: float  # This is wanted of the station, in m³/s.
    level_m: float  # This is the water's level at the suction.
    friction: Friction
    bore_m: Floats
    length_m: Floats
    feeding: Ints  # A pipe that leaves the station has -1.
    share: Floats
    other_flow: Floats
    outlets: StationOutlets
    bearable_m: Floats  # Each pipe's class allows this much head at its start.
    calibration: Any = 1.0  # Each pipe's loss is multiplied by this.
    main_r: float = 0.0
    branch_r: float = 0.0
    ground_m: float = np.nan  # This is the ground at the station.
    is_borehole: bool = False
    has_tank: bool = False  # The pumps draw from a tank that is a work of its own.
    name: str = ""

    @classmethod
    def plain(
        cls,
        flow: float,
        level_m: float,
        lift_m: float,
        friction: Friction,
        bore_m: float,
        length_m: float,
    ) -> StationMain:
        """Gives a main of one pipe, with no class."""
        one, first = np.ones(1), np.zeros(1, dtype=int)
        pipe = (bore_m * one, length_m * one, first - 1, one, 0 * one)
        return cls(
            flow, level_m, friction, *pipe, StationOutlets(first, one, lift_m * one), np.inf * one
        )

    @property
    def static_m(self) -> float:
        return float(self.outlets.lift_m.max())

    def lift_m(self, flow: Any) -> Floats:
        """Gives the head that reaches every outlet, above the water at the suction."""
        return np.interp(flow / self.flow, _SHARES, self._curve[0])

    def is_over_class(self, flow: float) -> bool:
        return bool(np.interp(flow / self.flow, _SHARES, self._curve[1]) > 0.01)

    @cached_property
    def _curve(self) -> tuple[Floats, Floats]:
        """Gives the lift at each share of the wanted flow, and the most that a class is passed."""
        flows = np.maximum(np.outer(self.flow * _SHARES, self.share) + self.other_flow, 0)
        loss_m = self.calibration * self.friction.loss(flows, self.bore_m, self.length_m)
        before_m = np.zeros_like(loss_m)
        for pipe, feeding in enumerate(self.feeding):
            if feeding >= 0:
                before_m[:, pipe] = before_m[:, feeding] + loss_m[:, feeding]
        pipes, along = self.outlets.pipe, self.outlets.along
        lift_m = (self.outlets.lift_m + before_m[:, pipes] + along * loss_m[:, pipes]).max(axis=1)
        return lift_m, self.level_m + lift_m - (before_m + self.bearable_m).min(axis=1)


@dataclass(frozen=True)
class PumpedSystem:
    main: StationMain
    pipework: Pipework

    @cached_property
    def submerged(self) -> PumpedSystem:
        return PumpedSystem(self.main, self.pipework.without_suction())

    def head_m(self, flow: Any, running: int) -> Floats:
        """Gives the head needed for a whole flow that `running` pumps share."""
        main, (manifold_in, suction, delivery, manifold_out) = self.main, self.pipework.by_side
        whole_r = main.main_r + manifold_in + manifold_out
        branch_r = main.branch_r + suction + delivery
        return main.lift_m(flow) + (whole_r + branch_r / running**2) * flow**2

    def suction_loss_m(self, flow: float, running: int) -> float:
        manifold, suction, _, _ = self.pipework.by_side
        return float((manifold + suction / running**2) * flow**2)
