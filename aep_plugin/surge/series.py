"""A surge over time: its table, its chart, and what the calculation note redraws."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from ..core.i18n import tr
from ..core.job import Job, Output, write_chart
from ..core.settings import RESULT
from ..core.standard import OUTPUT_CHART
from ..terrain.site import Site
from . import fields as s
from .analysis import Surge
from .charts import Curve, surge_chart, thinned

_BUCKETS_IN_NOTE = 150


def wants_series(job: Job) -> bool:
    return any(map(job.wants, ("OUTPUT_TIMESERIES", OUTPUT_CHART.name, "OUTPUT_SETTINGS")))


def place_name(site: Site, surge: Surge, point: int) -> str:
    grid, system = surge.grid, surge.system
    if 0 < grid.share[point] < 1:
        name = site.pipe_ids[surge.pipe[point]]
        return tr("{pipe} + {at:.0f} m").format(pipe=name, at=grid.at_m[point])
    node = (system.pipes.end if grid.share[point] else system.pipes.start)[grid.pipe[point]]
    return site.node_ids[system.nodes.origin[node]]


def write_series(
    job: Job, site: Site, surge: Surge, envelope: dict[str, Floats], title: str
) -> None:
    if (history := surge.history) is None:
        return
    time_s = history.time_s
    curves = [
        Curve(series.quantity, place_name(site, surge, series.point), time_s, series.values)
        for series in history.series
    ]
    if job.wants("OUTPUT_TIMESERIES"):
        columns = {
            s.PLACE: [curve.place for curve in curves for _ in time_s],
            s.QUANTITY: [curve.quantity.value for curve in curves for _ in time_s],
            s.TIME_S: np.tile(time_s, len(curves)),
            s.VALUE: np.concatenate([curve.values for curve in curves]),
        }
        job.write("OUTPUT_TIMESERIES", Output(columns))
    if job.wants(OUTPUT_CHART.name):
        write_chart(job, OUTPUT_CHART.name, surge_chart(title, envelope, curves))
    job.record.put_all(f"{RESULT}.envelope", {name: v.round(2) for name, v in envelope.items()})
    for number, curve in enumerate(curves):
        kept = thinned(curve.values, _BUCKETS_IN_NOTE)
        thin = curve._replace(time_s=time_s[kept].round(6), values=curve.values[kept].round(6))
        job.record.put_all(f"{RESULT}.curve{number}", thin._asdict())
