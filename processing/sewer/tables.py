"""The collector table and the manhole schedule."""

from __future__ import annotations

import numpy as np
import shapely

from ...aep_plugin.arrays import Floats, Ints, Texts
from ...aep_plugin.sewer.state import Sewer
from ..fields import common as f
from ..fields import sewer as s
from ..fields.field import Field
from ..job import Job
from ..site import Site
from ..writing.output import Columns, Output


def collector_table(site: Site, sewer: Sewer, pipes: Columns, order: Ints) -> Output:
    """Collector by collector, from its head: loads, levels, then full and part-full flow."""
    network, flows, conduits = site.network, sewer.flows, sewer.pipes
    tenth = conduits.normal_fill(sewer.full_flow_m3s / 10, sewer.slope)

    def copied(*fields: Field) -> Columns:
        return {field: pipes[field] for field in fields}

    columns = {
        **copied(s.COLLECTOR),
        f.PIPE_ID: site.pipe_ids,
        f.FROM_NODE: site.node_ids[network.start],
        f.TO_NODE: site.node_ids[network.end],
        **copied(s.KIND, s.OWN_HA, s.TOTAL_HA),
        s.MEAN_C: _ratio(flows.active_ha, flows.area_ha),
        **copied(s.TC_MIN),
        s.RAIN_LSHA: flows.intensity_lsha,
        **copied(s.STORM_LS, s.PEOPLE),
        s.MEAN_LS: flows.mean_foul_ls,
        s.PEAK: flows.peak_factor,
        **copied(s.FOUL_LS),
        s.OTHER_LS: flows.other_ls,
        **copied(f.Q_LS),
        f.LENGTH_M: network.length_m,
        s.GND_UP_M: network.ground_m[network.start],
        s.GND_DN_M: network.ground_m[network.end],
        **copied(f.INV_UP_M, f.INV_DN_M, f.SLOPE_PCT, f.DIAM_MM, f.QFULL_LS, f.VFULL_MS),
        s.Q_RATIO: _ratio(flows.total_m3s, sewer.full_flow_m3s),
        **copied(f.FILL),
        s.V_RATIO: _ratio(sewer.velocity_ms, sewer.full_velocity_ms),
        s.WATER_MM: 1000 * sewer.fill * conduits.height_m,
        **copied(f.V_MS),
        s.V_TENTH_MS: conduits.mean_velocity(sewer.full_flow_m3s / 10, tenth),
        **copied(f.STATUS, f.ADVICE),
    }
    return Output({field: values[order] for field, values in columns.items()})


def manhole_schedule(job: Job, site: Site, pipes: Columns, nodes: Columns, order: Ints) -> Output:
    """In the order of the collector table, with coordinates in the layer's own CRS."""
    network = site.network

    def joining(node: Ints, invert_m: Floats) -> Texts:
        texts = np.full(network.node_count, None)
        for pipe in order[np.isfinite((invert_m + pipes[f.DIAM_MM])[order])]:
            text = f"{site.pipe_ids[pipe]} Ø{pipes[f.DIAM_MM][pipe]:g} {invert_m[pipe]:.3f}"
            texts[node[pipe]] = "; ".join(filter(None, (texts[node[pipe]], text)))
        return texts

    places = shapely.points(network.xy)
    x, y = shapely.get_coordinates(job.frame.to_output(places) if job.frame else places).T
    listed = (f.INVERT_M, f.DEPTH_M, s.DROP_M, f.PUMP_LS, s.LIFT_M, f.HMT_M, f.STATUS)
    columns = {
        f.NODE_ID: site.node_ids,
        f.NODE_KIND: nodes[f.NODE_KIND],
        s.X: x,
        s.Y: y,
        f.GROUND_M: network.ground_m,
        s.INLETS: joining(network.end, pipes[f.INV_DN_M]),
        s.OUTLETS: joining(network.start, pipes[f.INV_UP_M]),
        **{field: nodes[field] for field in listed},
    }
    ends = network.end[order]
    rows = list(dict.fromkeys([*network.start[order], *ends]))
    return Output({field: values[rows] for field, values in columns.items()})


def _ratio(part: Floats, whole: Floats) -> Floats:
    return part / np.where(whole > 0, whole, np.nan)
