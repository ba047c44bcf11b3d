"""The results of a run over time."""

from collections.abc import Sequence
from datetime import datetime, timedelta

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import Inputs, Outputs, Shapes, Table, tr
from ..core.style import OverTime, Style
from . import fields as w
from .analysis import Analysis
from .declarations import OUTPUT_PIPE_TIMESERIES, OUTPUT_TIMESERIES
from .network import WaterNetwork
from .operation import TimeCriteria
from .over_time import Instant
from .styles import SOLVED_NODES, SOLVED_PIPES
from .tables import link_columns, node_columns

# A model has no date. A fixed one makes runs repeat, and the temporal controller needs one.
_FIRST_DAY = datetime(2000, 1, 1)


def wants_series(given: Inputs) -> bool:
    return given.wants(OUTPUT_TIMESERIES) or given.wants(OUTPUT_PIPE_TIMESERIES)


def series_outputs(
    given: Inputs,
    water: WaterNetwork,
    analysis: Analysis,
    quality: Sequence[Table] = (),
    node_style: Style = SOLVED_NODES,
) -> Outputs:
    """`quality` adds to the nodes of each instant."""
    found, network = _tank_levels(water, analysis), water.site.network
    instants, time = analysis.reported, given.criteria(TimeCriteria)
    if given.wants(OUTPUT_TIMESERIES):
        same = water.nodes.only((f.NODE_ID, f.NODE_KIND))
        frames = [same | node_columns(water, instant.solution) for instant in instants]
        frames = [frame | more for frame, more in zip(frames, quality)] or frames
        points = shapely.points(network.xy)
        found[OUTPUT_TIMESERIES] = _series(frames, points, instants, time, node_style)
    if given.wants(OUTPUT_PIPE_TIMESERIES):
        dn = water.pipes[f.DN] if f.DN in water.pipes else water.site.pipe(f.DN)
        same = Table({f.DIAM_MM: water.pipes[f.DIAM_MM], f.DN: dn, f.LENGTH_M: network.length_m})
        frames = [link_columns(water, instant.solution) | same for instant in instants]
        found[OUTPUT_PIPE_TIMESERIES] = _series(frames, network.lines, instants, time, SOLVED_PIPES)
    return found


def _tank_levels(water: WaterNetwork, analysis: Analysis) -> Outputs:
    """Gives the tanks' levels for the summary, and for the chart of the calculation note."""
    found, ids = Outputs(), water.site.node_ids
    if len(analysis.hours) < 2:
        return found
    found.record_figures("time", hours=analysis.hours.round(4))
    for tank, levels in zip(water.operation.tanks, analysis.tank_levels_m.T):
        found.record_figures("tanks", **{ids[tank.node]: levels.round(3)})
        line = tr("Tank {tank}: from {first:.2f} m to {last:.2f} m, and at its lowest {low:.2f} m.")
        words = {"first": levels[0], "last": levels[-1], "low": levels.min()}
        found.say(line.format(tank=ids[tank.node], **words))
    return found


def _series(
    frames: list[Table],
    shapes: Shapes,
    instants: Sequence[Instant],
    time: TimeCriteria,
    style: Style,
) -> Table:
    begin = _FIRST_DAY + timedelta(hours=time.start_clock_h)
    moments = [begin + timedelta(seconds=instant.time_s) for instant in instants]
    until = [*moments[1:], moments[-1] + timedelta(minutes=time.report_step_min)]
    hours = [instant.time_s / 3600 for instant in instants]
    columns = {
        field: np.concatenate([frame[field] for frame in frames]) for field in frames[0].columns
    }
    for field, values in ((w.TIME_H, hours), (w.TIME, moments), (w.UNTIL, until)):
        columns[field] = np.repeat(np.array(values), len(shapes))
    return Table(columns, np.tile(shapes, len(frames)), OverTime(style))
