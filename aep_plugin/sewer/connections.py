"""Whether buildings can drain to their sewer by gravity."""

from __future__ import annotations

import numpy as np
import shapely

from ..core.arrays import Floats, Ints
from .state import Sewer


def spare_fall(sewer: Sewer, pipe: Ints, xy: Floats, ground_m: Floats) -> Floats:
    """Gives how far above its pipe's crown each drain arrives, which is negative if too low."""
    criteria, lines, places = sewer.criteria, sewer.network.lines[pipe], shapely.points(xy)
    share = np.nan_to_num(shapely.line_locate_point(lines, places, normalized=True))
    invert = sewer.up_m[pipe] + share * (sewer.down_m - sewer.up_m)[pipe]
    fall = shapely.distance(lines, places) * criteria.drain_slope_pct / 100
    return ground_m - criteria.drain_depth_m - fall - invert - sewer.pipes.height_m[pipe]
