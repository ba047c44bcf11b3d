"""What SWMM must be told of drop manholes, down a flight of which its flow otherwise swings."""

import numpy as np

from ..core import fields as f
from ..core.api import Floats, Ints
from ..sewer.drainage import reduce_at
from .swmm_model import MANHOLE_M2, SwmmModel

_DROP_M = 0.5
_BENCHES_M = 0.6  # A shaft is this much wider than its largest pipe.
_SQUARE_ENTRY = 0.5


def shaft_areas_m2(model: SwmmModel) -> Floats:
    """Gives the area of each drop manhole, and NaN elsewhere.

    SWMM takes a junction's area from its pipes, and one that falls in lends it none.
    """
    pipes, count = model.conduits, len(model.node)
    ends, heights = np.append(model.start[pipes], model.end[pipes]), model.pipes.height_m[pipes]
    across_m = reduce_at(np.fmax, ends, np.tile(heights, 2), count) + _BENCHES_M
    area = np.maximum(np.pi / 4 * across_m**2, MANHOLE_M2)
    return np.where(np.isin(np.arange(count), model.end[_falling(model)]), area, np.nan)


def entry_losses(model: SwmmModel) -> Floats:
    """Gives each pipe's loss coefficient. Water that has fallen enters it as from a tank."""
    flow, pipes, count = model.flows[f.Q_LS], model.conduits, len(model.node)
    falling = _falling(model)
    fallen = np.bincount(model.end[falling], flow[falling], count)
    entering = np.bincount(model.end[pipes], flow[pipes], count)
    is_manhole = ~(model.sump | model.overflow | model.basin)
    share = fallen / np.maximum(entering, 1e-9)
    return _SQUARE_ENTRY * (share * (share > 0.5) * is_manhole)[model.start]


def _falling(model: SwmmModel) -> Ints:
    pipes = model.conduits
    return pipes[model.built.pipes.down_m[pipes] > model.floor_m[model.end[pipes]] + _DROP_M]
