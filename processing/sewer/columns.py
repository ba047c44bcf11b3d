"""A sewer's results under the names and in the units of its fields."""

from __future__ import annotations

import numpy as np

from ...aep_plugin.sewer.criteria import System
from ...aep_plugin.sewer.drainage import reduce_at
from ...aep_plugin.sewer.lifts import duties
from ...aep_plugin.sewer.state import Sewer
from ..fields import common as f
from ..fields import sewer as s
from ..writing.output import Columns


def pipe_columns(sewer: Sewer) -> Columns:
    flows, loads = sewer.flows, sewer.loads
    return {
        s.KIND: np.where(sewer.rising, "rising", "gravity").astype(object),
        f.LAID_M: sewer.laid_m,
        f.SLOPE_PCT: 100 * sewer.slope,
        f.INV_UP_M: sewer.up_m,
        f.INV_DN_M: sewer.down_m,
        f.Q_LS: 1000 * flows.total_m3s,
        f.V_MS: sewer.velocity_ms,
        f.QFULL_LS: 1000 * sewer.full_flow_m3s,
        f.VFULL_MS: sewer.full_velocity_ms,
        f.FILL: sewer.fill,
        f.COVER_M: sewer.cover_m,
        f.DEPTH_M: sewer.depth_m,
        s.DROP_M: sewer.drop_m,
        s.HGL_UP_M: sewer.grade_m[0],
        s.HGL_DN_M: sewer.grade_m[1],
        s.K_EQUIV: np.where(sewer.rising, np.nan, sewer.pipes.strickler),
        s.OWN_HA: loads.area_ha,
        s.OWN_ACT_HA: loads.active_ha * (sewer.criteria.system is not System.FOUL),
        s.TOTAL_HA: flows.area_ha,
        s.PEOPLE: flows.population,
        s.STORM_LS: flows.storm_ls,
        s.FOUL_LS: flows.foul_ls,
        s.TC_MIN: flows.time_min,
    }


def node_columns(sewer: Sewer) -> Columns:
    network, pumps = sewer.network, duties(sewer)
    kind = np.select([sewer.nodes.outfall, sewer.nodes.lift], ["outfall", "lift"], "manhole")
    return {
        f.NODE_KIND: kind.astype(object),
        f.INVERT_M: sewer.floor_m,
        f.DEPTH_M: network.ground_m - sewer.floor_m,
        s.DROP_M: reduce_at(np.fmax, network.end, sewer.drop_m, network.node_count),
        f.HEAD_M: sewer.head_m,
        f.PUMP_LS: 1000 * pumps.flow_m3s,
        s.LIFT_M: pumps.lift_m,
        f.HMT_M: pumps.head_m,
    }
