"""A pressure network at one instant, and its solution. Units are m and m³/s."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.kinds import LinkKind
from ..hydraulics.friction import Friction, Resistance, velocity
from .link_curves import LinkCurve


class SolverKind(IntEnum):
    """The solver's integer code for the `LinkKind` of the same name."""

    PIPE = 0
    CV = 1  # a pipe with a check valve
    PUMP = 2  # setting: relative speed
    PRV = 3  # setting: the greatest pressure at its end
    PSV = 4  # setting: the least pressure at its start
    FCV = 5  # setting: the greatest flow
    TCV = 6  # setting: the loss in velocity heads
    PBV = 7  # setting: the loss in m
    GPV = 8  # loses what its curve says

    @property
    def link_kind(self) -> LinkKind:
        return LinkKind[self.name]


class State(IntEnum):
    CLOSED = 0
    OPEN = 1
    ACTIVE = 2  # a valve that throttles to hold its setting


@dataclass(frozen=True)
class PressureDemand:
    """A node draws nothing at `none_m`, all from `full_m`, and a power of the share between."""

    none_m: float
    full_m: float
    exponent: float = 0.5


@dataclass(frozen=True)
class Emitters:
    """Each node lets out coefficient × pressure^exponent."""

    coefficient: Floats
    exponent: float = 0.5
    backflow: bool = True


@dataclass(frozen=True)
class WaterModel:
    """Start with `of_pipes`, and add the rest with `dataclasses.replace`."""

    start: Ints
    end: Ints
    length_m: Floats  # ignored for pumps and valves
    bore_m: Floats
    friction: Friction
    kind: Ints
    closed: Bools
    setting: Floats  # NaN: a valve is wide open, a pump at full speed
    ground_m: Floats  # pressure is measured from here
    demand: Floats  # negative for an inflow
    level_m: Floats  # the fixed head of a reservoir or tank; NaN elsewhere
    full: Bools  # tanks that can take no water
    empty: Bools  # tanks that can give none
    curves: Mapping[int, LinkCurve] = field(default_factory=dict)  # by link
    pressure_demand: PressureDemand | None = None
    emitters: Emitters | None = None

    @classmethod
    def of_pipes(
        cls,
        start: Any,
        end: Any,
        length_m: Any,
        bore_m: Any,
        friction: Friction,
        ground_m: Any,
        demand: Any,
        level_m: Any,
    ) -> WaterModel:
        """Open pipes only. A length, bore, ground or demand may be one number for all."""
        links, nodes = len(start), len(level_m)
        return cls(
            start=np.asarray(start, dtype=int),
            end=np.asarray(end, dtype=int),
            length_m=np.full(links, length_m, dtype=float),
            bore_m=np.full(links, bore_m, dtype=float),
            friction=friction,
            kind=np.full(links, SolverKind.PIPE),
            closed=np.zeros(links, dtype=bool),
            setting=np.full(links, np.nan),
            ground_m=np.full(nodes, ground_m, dtype=float),
            demand=np.full(nodes, demand, dtype=float),
            level_m=np.asarray(level_m, dtype=float),
            full=np.zeros(nodes, dtype=bool),
            empty=np.zeros(nodes, dtype=bool),
        )

    @property
    def node_count(self) -> int:
        return len(self.level_m)

    @property
    def link_count(self) -> int:
        return len(self.start)

    @property
    def fixed(self) -> Bools:
        return ~np.isnan(self.level_m)

    @property
    def is_pipe(self) -> Bools:
        return self.kind <= SolverKind.CV

    def link_resistance(self) -> Resistance:
        """Of each link when open. A valve has only its minor loss, and a link with a curve none."""
        is_pipe = self.is_pipe
        if is_pipe.all():
            return self.friction.resistance(self.bore_m, self.length_m)
        throttled = (self.kind == SolverKind.TCV) & ~np.isnan(self.setting)
        minor_k = np.where(throttled, self.setting, self.friction.minor_k)
        by_curve = (self.kind == SolverKind.PUMP) | (self.kind == SolverKind.GPV)
        friction = replace(self.friction, minor_k=np.where(by_curve, 0.0, minor_k))
        bore = np.where(by_curve, 1.0, self.bore_m)
        return friction.resistance(bore, np.where(is_pipe, self.length_m, 0.0))


@dataclass(frozen=True)
class Solution:
    model: WaterModel
    head_m: Floats  # NaN where no source reaches
    flow: Floats  # positive from start to end
    drawn: Floats  # what each node really takes; at a fixed head, the net flow into it
    state: Ints  # of each link
    cut_off: Bools  # nodes with no open path to a fixed head
    shut_in: Bools  # those of them that are only behind closed links, and want no water
    overrun: Bools  # valves left open past their setting, since they are a zone's only supply
    iterations: int

    @property
    def pressure_m(self) -> Floats:
        return self.head_m - self.model.ground_m

    @property
    def loss_m(self) -> Floats:
        """Head at the start less head at the end: negative across a running pump."""
        return self.head_m[self.model.start] - self.head_m[self.model.end]

    @property
    def velocity_ms(self) -> Floats:
        """Without sign."""
        return np.abs(velocity(self.flow, self.model.bore_m))
