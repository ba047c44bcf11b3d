"""A surge over time: its table, its chart, and what the calculation note redraws."""

from __future__ import annotations

import numpy as np

from ..core.i18n import tr
from ..core.inputs import Inputs
from ..core.outputs import Outputs
from ..core.standard import OUTPUT_CHART, OUTPUT_SETTINGS
from ..core.table import Table
from ..terrain.site import Site
from . import fields as s
from .analysis import Surge
from .charts import Curve, surge_chart, thinned
from .declarations import OUTPUT_TIMESERIES

_BUCKETS_IN_NOTE = 150


def wants_series(given: Inputs) -> bool:
    return any(map(given.wants, (OUTPUT_TIMESERIES, OUTPUT_CHART, OUTPUT_SETTINGS)))


def place_name(site: Site, surge: Surge, point: int) -> str:
    grid, system = surge.grid, surge.system
    if 0 < grid.share[point] < 1:
        name = site.pipe_ids[surge.pipe[point]]
        return tr("{pipe} + {at:.0f} m").format(pipe=name, at=grid.at_m[point])
    node = (system.pipes.end if grid.share[point] else system.pipes.start)[grid.pipe[point]]
    return site.node_ids[system.nodes.origin[node]]


def series_outputs(given: Inputs, site: Site, surge: Surge, envelope: Table, title: str) -> Outputs:
    if (history := surge.history) is None:
        return Outputs()
    found, time_s = Outputs(), history.time_s
    curves = [
        Curve(series.quantity, place_name(site, surge, series.point), time_s, series.values)
        for series in history.series
    ]
    if given.wants(OUTPUT_TIMESERIES):
        columns = {
            s.PLACE: [curve.place for curve in curves for _ in time_s],
            s.QUANTITY: [curve.quantity.value for curve in curves for _ in time_s],
            s.TIME_S: np.tile(time_s, len(curves)),
            s.VALUE: np.concatenate([curve.values for curve in curves]),
        }
        found[OUTPUT_TIMESERIES] = Table(columns)
    if given.wants(OUTPUT_CHART):
        found[OUTPUT_CHART] = surge_chart(title, envelope, curves)
    found.record_table("envelope", Table({c: v.round(2) for c, v in envelope.columns.items()}))
    for number, curve in enumerate(curves):
        kept = thinned(curve.values, _BUCKETS_IN_NOTE)
        thin = curve._replace(time_s=time_s[kept].round(6), values=curve.values[kept].round(6))
        found.record_figures(f"curve{number}", **thin._asdict())
    return found
