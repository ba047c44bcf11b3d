"""The results of a run over time, and the table of loop closures."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timedelta

import numpy as np
import shapely

from ...aep_plugin.arrays import Shapes
from ...aep_plugin.water.loops import Loop
from ...aep_plugin.water.operation import TimeCriteria
from ...aep_plugin.water.over_time import Instant
from ..fields import common as f
from ..fields import water as w
from ..reading.water import WaterStudy
from ..styles.water import SOLVED_NODES, SOLVED_PIPES, OverTime
from .output import Output, Style
from .water import Columns, link_columns, node_columns

# A model has no date. A fixed one makes runs repeat, and the temporal controller needs one.
_FIRST_DAY = datetime(2000, 1, 1)


def node_series(study: WaterStudy, instants: Sequence[Instant], time: TimeCriteria) -> Output:
    same = {f.NODE_ID: study.site.node_ids, f.NODE_KIND: study.nodes["kind"]}
    frames = [{**same, **node_columns(study, instant.solution)} for instant in instants]
    return _series(frames, shapely.points(study.site.network.xy), instants, time, SOLVED_NODES)


def link_series(study: WaterStudy, instants: Sequence[Instant], time: TimeCriteria) -> Output:
    network = study.site.network
    same = {f.DIAM_MM: study.pipes["diam_mm"], f.LENGTH_M: network.length_m}
    frames = [{**link_columns(study, instant.solution), **same} for instant in instants]
    return _series(frames, network.lines, instants, time, SOLVED_PIPES)


def _series(
    frames: list[Columns],
    shapes: Shapes,
    instants: Sequence[Instant],
    time: TimeCriteria,
    style: Style,
) -> Output:
    begin = _FIRST_DAY + timedelta(hours=time.start_clock_h)
    moments = [begin + timedelta(seconds=instant.time_s) for instant in instants]
    until = [*moments[1:], moments[-1] + timedelta(minutes=time.report_step_min)]
    hours = [instant.time_s / 3600 for instant in instants]
    columns = {field: np.concatenate([frame[field] for frame in frames]) for field in frames[0]}
    for field, values in ((w.TIME_H, hours), (w.TIME, moments), (w.TIME_END, until)):
        columns[field] = np.repeat(np.array(values), len(shapes))
    return Output(columns, np.tile(shapes, len(frames)), OverTime(style))


def loop_table(study: WaterStudy, loops: Sequence[Loop]) -> Output:
    ids = study.pipes["pipe_id"]

    def way_round(loop: Loop) -> str:
        steps = zip(loop.links, loop.senses)
        return ", ".join(f"{ids[link]} ({'+' if sense > 0 else '-'})" for link, sense in steps)

    return Output(
        {
            w.LOOP: np.arange(1, len(loops) + 1),
            w.LOOP_KIND: ["path" if loop.between_sources else "ring" for loop in loops],
            w.LOOP_PIPES: [way_round(loop) for loop in loops],
            w.LOSSES_M: [", ".join(f"{loss:.3f}" for loss in loop.losses_m) for loop in loops],
            w.FORWARD_M: [loop.losses_m.clip(min=0).sum() for loop in loops],
            w.BACKWARD_M: [-loop.losses_m.clip(max=0).sum() for loop in loops],
            w.DROP_M: [loop.level_drop_m for loop in loops],
            w.CLOSURE_M: [loop.closure_m for loop in loops],
        }
    )
