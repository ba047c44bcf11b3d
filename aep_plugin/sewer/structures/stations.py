"""The wet well and the pumps of each lift station."""

from __future__ import annotations

import numpy as np

from ...core import fields as f
from ...core.api import Floats, Table, first_known
from ...core.arrays import ratio
from ...hydraulics.constants import GRAVITY
from .. import fields as s
from ..criteria import System
from ..drainage import reduce_at
from ..lifts import duties
from ..state import Sewer
from . import fields as t

_WELLS_M = np.array([1.2, 1.6, 2.0, 2.5, 3.0, *np.arange(4.0, 41.0)])
_LARGEST_PUMP_M3S = 0.25
_MOST_DUTY_PUMPS = 5
BELOW_INLET_M = 0.1
# Float switches need the first between start and stop. More than the second deepens the dig.
_BAND_M = (0.3, 1.0)
_LEAST_SUBMERGENCE_M = 0.4
_INTAKE_MS = 1.7
_HOURS_A_YEAR = 8760


def useful_volume(flow_m3s: Floats, starts_h: float) -> Floats:
    """Gives V = 900 Q / z. A pump starts most often when the inflow is half of its own flow.

    >>> float(useful_volume(np.array(0.02), 10))
    1.8
    """
    return 900 * flow_m3s / starts_h


def station_columns(sewer: Sewer) -> Table:
    """Gives an entry for each node, which is NaN where there is no station."""
    criteria, duty = sewer.criteria, duties(sewer)
    flow = duty.flow_m3s
    running = np.clip(np.ceil(flow / _LARGEST_PUMP_M3S), 1, _MOST_DUTY_PUMPS)
    intake_m = np.sqrt(4 * flow / running / _INTAKE_MS / np.pi)
    # The pumps start in turn, each at its own level, so each needs a volume of its own.
    needed = useful_volume(flow, criteria.pump_starts_h)
    # They stand in a row, each with room for twice its intake.
    across = np.maximum(
        np.sqrt(4 * needed / _BAND_M[1] / np.pi), (running + 1) * (2 * intake_m + 0.3)
    )
    size = np.minimum(np.searchsorted(_WELLS_M, across), len(_WELLS_M) - 1)
    well_m = np.where(np.isnan(flow), np.nan, np.fmax(_WELLS_M[size], np.ceil(across - 0.5)))
    area = np.pi / 4 * well_m**2
    band_m = np.maximum(np.ceil(needed / area * 20) / 20, _BAND_M[0])
    start_m = sewer.suction_m - BELOW_INLET_M + 0 * flow
    stop_m = start_m - band_m
    head_m = duty.head_m + BELOW_INLET_M + band_m
    kw_per_m3s = GRAVITY * np.maximum(head_m, 0) / (criteria.lift_efficiency_pct / 100)

    passing = sewer.flows.passing
    mean_m3s = _at_stations(sewer, passing.mean_dry_ls) / 1000
    main_m3 = _at_stations(sewer, np.where(sewer.rising, sewer.pipes.area() * sewer.laid_m, 0))
    rain_m3 = 10 * criteria.yearly_rain_mm * _at_stations(sewer, sewer.flows.active_ha)
    pumped_h = _HOURS_A_YEAR * mean_m3s + rain_m3 / 3600 * (criteria.system is not System.FOUL)
    pumped_h = np.minimum(pumped_h, _HOURS_A_YEAR * flow)
    return Table(
        {
            f.PUMP_LS: 1000 * flow,
            s.LIFT_M: duty.lift_m,
            f.HMT_M: head_m,
            t.PUMPS: running + 1,
            t.PUMP_KW: kw_per_m3s * flow / running,
            t.WELL_M: well_m,
            t.WELL_M3: area * band_m,
            t.SUMP_M: stop_m - _submergence_m(intake_m),
            t.STOP_M: stop_m,
            t.START_M: start_m,
            t.STARTS_H: 900 * flow / (area * band_m),
            t.STAY_H: ratio(area * band_m + main_m3, 3600 * mean_m3s),
            t.YEAR_KWH: kw_per_m3s * pumped_h,
            t.IN_LS: first_known(sewer.chambers.inflow_ls, _at_stations(sewer, passing.inflow_ls)),
            t.TOP_M: first_known(sewer.chambers.top_m, start_m + BELOW_INLET_M),
        }
    )


def _submergence_m(intake_m: Floats) -> Floats:
    """Gives D (1 + 2.3 Fr) of water over the intake, against vortices, and D / 2 under it."""
    needed = 1.5 * intake_m + 2.3 * _INTAKE_MS * np.sqrt(intake_m / GRAVITY)
    return np.maximum(np.ceil(needed * 20) / 20, _LEAST_SUBMERGENCE_M)


def _at_stations(sewer: Sewer, values: Floats) -> Floats:
    start = sewer.network.start
    pumped = sewer.nodes.lift[start] & ~sewer.flows.passing.spill
    return reduce_at(np.fmax, start[pumped], values[pumped], sewer.network.node_count)
