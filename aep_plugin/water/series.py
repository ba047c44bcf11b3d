"""The results of a run over time."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.arrays import Shapes
from ..core.i18n import tr
from ..core.job import Job, Output
from ..core.settings import RESULT
from ..core.style import OverTime, Style
from . import fields as w
from .analysis import Analysis
from .network import WaterNetwork
from .operation import TimeCriteria
from .over_time import Instant
from .styles import SOLVED_NODES, SOLVED_PIPES
from .tables import Columns, link_columns, node_columns

# A model has no date. A fixed one makes runs repeat, and the temporal controller needs one.
_FIRST_DAY = datetime(2000, 1, 1)


def wants_series(job: Job) -> bool:
    return job.wants("OUTPUT_TIMESERIES") or job.wants("OUTPUT_PIPE_TIMESERIES")


def write_series(job: Job, study: WaterNetwork, analysis: Analysis, time: TimeCriteria) -> None:
    if job.wants("OUTPUT_TIMESERIES"):
        job.write("OUTPUT_TIMESERIES", _node_series(study, analysis.reported, time))
    if job.wants("OUTPUT_PIPE_TIMESERIES"):
        job.write("OUTPUT_PIPE_TIMESERIES", _link_series(study, analysis.reported, time))
    _record_tank_levels(job, study, analysis)


def _node_series(study: WaterNetwork, instants: Sequence[Instant], time: TimeCriteria) -> Any:
    same = {f.NODE_ID: study.site.node_ids, f.NODE_KIND: study.nodes[f.NODE_KIND]}
    frames = [{**same, **node_columns(study, instant.solution)} for instant in instants]
    return _series(frames, shapely.points(study.site.network.xy), instants, time, SOLVED_NODES)


def _link_series(study: WaterNetwork, instants: Sequence[Instant], time: TimeCriteria) -> Any:
    network = study.site.network
    same = {f.DIAM_MM: study.pipes[f.DIAM_MM], f.LENGTH_M: network.length_m}
    frames = [{**link_columns(study, instant.solution), **same} for instant in instants]
    return _series(frames, network.lines, instants, time, SOLVED_PIPES)


def _record_tank_levels(job: Job, study: WaterNetwork, analysis: Analysis) -> None:
    """For the summary and the chart of the calculation note."""
    if len(analysis.hours) < 2:
        return
    ids = study.site.node_ids
    job.record.put(f"{RESULT}.time", "hours", analysis.hours.round(4))
    for tank, levels in zip(study.operation.tanks, analysis.tank_levels_m.T):
        job.record.put(f"{RESULT}.tanks", ids[tank.node], levels.round(3))
        line = tr("Tank {tank}: from {first:.2f} m to {last:.2f} m, and at its lowest {low:.2f} m.")
        words = {"first": levels[0], "last": levels[-1], "low": levels.min()}
        job.summarise(line.format(tank=ids[tank.node], **words))


def _series(
    frames: list[Columns],
    shapes: Shapes,
    instants: Sequence[Instant],
    time: TimeCriteria,
    style: Style,
) -> Any:
    begin = _FIRST_DAY + timedelta(hours=time.start_clock_h)
    moments = [begin + timedelta(seconds=instant.time_s) for instant in instants]
    until = [*moments[1:], moments[-1] + timedelta(minutes=time.report_step_min)]
    hours = [instant.time_s / 3600 for instant in instants]
    columns = {field: np.concatenate([frame[field] for frame in frames]) for field in frames[0]}
    for field, values in ((w.TIME_H, hours), (w.TIME, moments), (w.UNTIL, until)):
        columns[field] = np.repeat(np.array(values), len(shapes))
    return Output(columns, np.tile(shapes, len(frames)), OverTime(style))
