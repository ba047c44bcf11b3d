"""A pressure network at one instant, and its solution. Units are m and m³/s."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any

import numpy as np

from ..core.api import Bools, Floats, Ints, LinkKind
from ..hydraulics.friction import Friction, Resistance, velocity
from .link_curves import LinkCurve


class SolverKind(IntEnum):
    """The solver's integer code for the `LinkKind` of the same name."""

    PIPE = 0
    CV = 1  # This is a pipe with a check valve.
    PUMP = 2  # Its setting is a relative speed.
    PRV = 3  # Its setting is the greatest pressure at its end.
    PSV = 4  # Its setting is the least pressure at its start.
    FCV = 5  # Its setting is the greatest flow.
    TCV = 6  # Its setting is the loss in velocity heads.
    PBV = 7  # Its setting is the loss in m.
    GPV = 8  # It loses what its curve says.

    @property
    def link_kind(self) -> LinkKind:
        return LinkKind[self.name]


class State(IntEnum):
    CLOSED = 0
    OPEN = 1
    ACTIVE = 2  # The valve throttles to hold its setting.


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
class Leaks:
    """The leaks of pipes, gathered at their ends: each has an area that grows with pressure."""

    node: Ints
    area_m2: Floats
    growth_m2_m: Floats


@dataclass(frozen=True)
class WaterModel:
    """Start with `of_pipes`, and add the rest with `dataclasses.replace`."""

    start: Ints
    end: Ints
    length_m: Floats  # It is ignored for pumps and valves.
    bore_m: Floats
    friction: Friction
    kind: Ints
    closed: Bools
    setting: Floats  # Where it is NaN, a valve is wide open and a pump at full speed.
    ground_m: Floats  # Pressure is measured from here.
    demand: Floats  # It is negative for an inflow.
    level_m: Floats  # This is the fixed head of a reservoir or tank, and NaN elsewhere.
    full: Bools  # These tanks can take no water.
    empty: Bools  # These tanks can give none.
    curves: Mapping[int, LinkCurve] = field(default_factory=dict)  # The key is the link.
    pressure_demand: PressureDemand | None = None
    emitters: Emitters | None = None
    leaks: Leaks | None = None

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
        """Makes a model of open pipes. A length, bore, ground or demand may be one for all."""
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
        """Takes each link as open. A valve has only its minor loss, and one with a curve none."""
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
    head_m: Floats  # It is NaN where no source reaches.
    flow: Floats  # It is positive from start to end.
    drawn: Floats  # Each node really takes this. At a fixed head, it is the net flow in.
    state: Ints  # Each link has a `State`.
    cut_off: Bools  # These nodes have no open path to a fixed head.
    shut_in: Bools  # These cut-off nodes are only behind closed links, and want no water.
    overrun: Bools  # These valves stay open past their setting, being a zone's only supply.
    iterations: int

    @property
    def pressure_m(self) -> Floats:
        return self.head_m - self.model.ground_m

    @property
    def loss_m(self) -> Floats:
        """Gives the start's head less the end's, which is negative across a running pump."""
        return self.head_m[self.model.start] - self.head_m[self.model.end]

    @property
    def slope(self) -> Floats:
        """Gives what each pipe that flows loses in a metre, and zero for any other link."""
        model = self.model
        flows = model.is_pipe & (self.flow != 0) & (model.length_m > 0)
        return np.where(flows, np.abs(np.nan_to_num(self.loss_m)), 0) / np.where(
            flows, model.length_m, 1
        )

    @property
    def velocity_ms(self) -> Floats:
        """Gives each link's speed, which has no sign."""
        return np.abs(velocity(self.flow, self.model.bore_m))
