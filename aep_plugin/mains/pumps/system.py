"""The head that a main and a station's pipework ask of the pumps."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats
from ...hydraulics.friction import Friction
from .pipework import Pipework


@dataclass(frozen=True)
class Main:
    """The pipes from a station to its tank, in which other sources' flows stay as they are."""

    flow: float  # wanted of this station, in m³/s
    static_m: float
    level_m: float  # at the suction
    friction: Friction
    bore_m: Floats
    length_m: Floats
    other_flow: Floats
    main_r: float = 0.0
    branch_r: float = 0.0

    def loss_m(self, flow: Any) -> Floats:
        in_pipes = np.asarray(flow)[..., None] + self.other_flow
        return self.friction.loss(in_pipes, self.bore_m, self.length_m).sum(axis=-1)


@dataclass(frozen=True)
class System:
    main: Main
    pipework: Pipework

    def head_m(self, flow: Any, running: int) -> Floats:
        """For a whole flow that `running` pumps share."""
        main, (manifold_in, suction, delivery, manifold_out) = self.main, self.pipework.by_side
        whole_r = main.main_r + manifold_in + manifold_out
        branch_r = main.branch_r + suction + delivery
        return main.static_m + main.loss_m(flow) + (whole_r + branch_r / running**2) * flow**2

    def suction_loss_m(self, flow: float, running: int) -> float:
        manifold, suction, _, _ = self.pipework.by_side
        return float((manifold + suction / running**2) * flow**2)
