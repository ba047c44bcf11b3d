"""How fast chlorine is lost in a pipe."""

import numpy as np

from ...core.api import Floats
from ..model import Solution
from ..nodal_demand import SECONDS_PER_DAY
from .criteria import ChlorineCriteria

_DIFFUSIVITY_M2S = 1.208e-9  # This is that of chlorine in water at 20 °C.
_TURBULENT_RE = 2300


def decay_per_s(solution: Solution, criteria: ChlorineCriteria) -> Floats:
    """Gives each link's first-order rate, k = kb + 4 kw kf / (D (kw + kf)).

    The wall takes only what the flow brings to it, at the speed kf = Sh d / D. The Sherwood number
    Sh is Notter and Sleicher's in turbulent flow, and Graetz's in laminar flow, as in EPANET.
    """
    model, wall_ms = solution.model, criteria.wall_decay_mday / SECONDS_PER_DAY
    rate = np.full(model.link_count, criteria.bulk_decay_day / SECONDS_PER_DAY)
    if wall_ms == 0:
        return rate
    pipes, viscosity = model.is_pipe & (model.length_m > 0), model.friction.viscosity
    diffusivity = criteria.diffusivity * _DIFFUSIVITY_M2S
    bore, schmidt = model.bore_m[pipes], viscosity / diffusivity
    reynolds = np.nan_to_num(solution.velocity_ms[pipes]) * bore / viscosity
    graetz = bore / model.length_m[pipes] * reynolds * schmidt
    laminar = np.where(reynolds < 1, 2, 3.65 + 0.0668 * graetz / (1 + 0.04 * graetz ** (2 / 3)))
    turbulent = 0.0149 * reynolds**0.88 * schmidt ** (1 / 3)
    brought_ms = np.where(reynolds < _TURBULENT_RE, laminar, turbulent) * diffusivity / bore
    rate[pipes] += 4 * wall_ms * brought_ms / (bore * (wall_ms + brought_ms))
    return rate
