"""Places the gullies that take the rain from the streets."""

from __future__ import annotations

import numpy as np
import shapely

from ...core import fields as f
from ...core import style
from ...core.api import N_, Floats, Ints, Table, Texts, count_within
from ...core.declarations import POINTS, LayerOutput
from ..criteria import StormMethod, System
from ..flows import montana_intensity
from ..state import Sewer
from . import fields as t

OUTPUT_GULLIES = LayerOutput("OUTPUT_GULLIES", N_("Gullies"), POINTS)
GULLY_STYLE = style.PointStyle([style.Mark("TRUE", N_("Gully"), "#3d6f8e", "square", 1.1)])
_KERB_M = 2.5
_CLOSEST_M = 5.0
_HOLLOW_M = 0.02


def gully_counts(sewer: Sewer) -> Ints:
    """Counts each pipe's gullies: enough for the spacing, and for the peak of its own cell.

    A street in a hollow has one on each side at least, since water there has no other way out.
    """
    criteria, network = sewer.criteria, sewer.network
    if criteria.gully_spacing_m == 0 or criteria.system is System.FOUL:
        return np.zeros(network.pipe_count, dtype=int)
    drains = (sewer.loads.active_ha > 0) & np.isfinite(sewer.up_m) & ~sewer.rising
    spaced = np.ceil(network.length_m / max(criteria.gully_spacing_m, _CLOSEST_M) - 1e-6)
    needed = np.maximum(spaced, np.ceil(_own_peak_ls(sewer) / criteria.gully_ls - 1e-6))
    # A large cell also drains by its own side drains, which no row of gullies could stand for.
    needed = np.minimum(needed, 2 * np.ceil(network.length_m / _CLOSEST_M))
    way_out = np.zeros(network.node_count, dtype=bool)
    fall = network.ground_m[network.start] - network.ground_m[network.end]
    way_out[network.start[fall > -_HOLLOW_M]] = way_out[network.end[fall < _HOLLOW_M]] = True
    return (np.maximum(needed, 2 * ~way_out[network.end]) * drains).astype(int)


def gully_table(sewer: Sewer, counts: Ints, pipe_ids: Texts) -> Table:
    """Spreads them from each pipe's lower end upwards, on one kerb and then on the other."""
    network, pipe = sewer.network, np.repeat(np.arange(len(counts)), counts)
    turn, length = count_within(counts), network.length_m[pipe]
    from_low = np.minimum(_KERB_M, length / 2 / counts[pipe]) + turn * length / counts[pipe]
    at_m = np.where(network.slope[pipe] < 0, from_low, length - from_low)
    behind, ahead = (network.plan.value_at(pipe, np.clip(at_m + d, 0, length)) for d in (-1, 1))
    across = (ahead - behind)[:, ::-1] * [1, -1]
    across /= np.maximum(np.hypot(*across.T), 1e-9)[:, None]
    xy = network.plan.value_at(pipe, at_m) + across * (_KERB_M * (-1) ** turn)[:, None]
    columns = {
        f.CELL_PIPE: pipe_ids[pipe],
        f.GROUND_M: network.ground.value_at(pipe, at_m),
        t.GULLY_LS: _own_peak_ls(sewer)[pipe] / counts[pipe],
    }
    return Table(columns, shapely.points(xy), GULLY_STYLE)


def _own_peak_ls(sewer: Sewer) -> Floats:
    criteria = sewer.criteria
    if criteria.storm_method is StormMethod.FIXED:
        return criteria.intensity_lsha * sewer.loads.active_ha
    return montana_intensity(np.array(criteria.inlet_time_min), criteria) * sewer.loads.active_ha
