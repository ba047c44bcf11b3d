"""The rain and the run time of a SWMM model."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..core.api import N_, Floats, criterion
from ..sewer.criteria import RainCurve


class Inflows(Enum):
    STEADY = "steady"
    PEAKED_STORM = "peaked-storm"
    EVEN_STORM = "even-storm"


@dataclass(frozen=True)
class SwmmCriteria(RainCurve):
    inflows: Inflows = criterion(
        Inflows.STEADY,
        N_("Inflows"),
        advanced=False,
        options={
            Inflows.STEADY: N_("Steady design flows"),
            Inflows.PEAKED_STORM: N_("Design storm from the Montana curve, peaking in its middle"),
            Inflows.EVEN_STORM: N_("Design storm from the Montana curve, of even intensity"),
        },
    )
    storm_min: int = criterion(60, N_("Length of the storm (min)"), 5, 2880)
    run_h: float | None = criterion(
        None,
        N_("Length of the run (h)"),
        0.1,
        1000,
        help=N_("Unset, it is 4 to 48 hours for steady flows to settle, or the storm and 4 hours."),
    )


RAIN_STEP_MIN = 5


def hyetograph(criteria: SwmmCriteria) -> Floats:
    """Gives intensities in mm/h. A peaked storm's wettest t minutes hold the curve's a t^(1+b).

    >>> hyetograph(SwmmCriteria(inflows=Inflows.PEAKED_STORM, storm_min=15)).round(1).tolist()
    [32.9, 137.0, 45.0]
    """
    steps = -(-criteria.storm_min // RAIN_STEP_MIN)
    depth_mm = criteria.montana_a * (np.arange(steps + 1) * RAIN_STEP_MIN) ** (
        1 + criteria.montana_b
    )
    blocks = np.diff(depth_mm) * 60 / RAIN_STEP_MIN
    if criteria.inflows is Inflows.EVEN_STORM:
        return np.full(steps, blocks.mean())
    return np.concatenate([blocks[::2][::-1], blocks[1::2]])
