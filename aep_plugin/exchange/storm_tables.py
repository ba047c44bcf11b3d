"""What a storm did to each pipe and manhole: at its worst, and step by step."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, NODE, PIPE, Bools, Floats, InputError, Ints, Table, at_rows, first_known
from ..core.style import OverTime, Style
from ..sewer import fields as s
from ..sewer import rules
from ..sewer.built import BuiltSewer
from ..sewer.drainage import reduce_at
from ..sewer.styles import STORM_NODES, STORM_PIPES
from ..water import fields as w
from .swmm import START
from .swmm_file import SwmmFile
from .swmm_results import SwmmResults

_MOST_ROWS = 2_000_000


@dataclass(frozen=True)
class StormRun:
    built: BuiltSewer
    file: SwmmFile
    results: SwmmResults

    @cached_property
    def _link(self) -> Ints:
        return self.results.links_of(self.file.link_ids)

    @cached_property
    def _node(self) -> Ints:
        return self.results.nodes_of(self.file.node_ids)

    def _gathered(self, way: np.ufunc, values: Floats) -> Floats:
        """Passes from SWMM's nodes to ours."""
        count = self.built.site.network.node_count
        return reduce_at(way, self.file.node, at_rows(values, self._node), count)

    def _added(self, values: Floats) -> Floats:
        count = self.built.site.network.node_count
        return np.bincount(self.file.node, np.nan_to_num(at_rows(values, self._node)), count)

    def _heads(self, values: Floats) -> Floats:
        """A node's own level is that of its first node in SWMM, which is a station's sump."""
        own = at_rows(values, self._node[: self.built.site.network.node_count])
        return first_known(own, self._gathered(np.fmax, values))

    @cached_property
    def flood_m3(self) -> Floats:
        return self._added(self.results.nodes.flood_m3)

    @cached_property
    def flooded(self) -> Bools:
        return (self._added(self.results.nodes.flood_min) > 0) | (self.flood_m3 > 0)

    @cached_property
    def surcharged(self) -> Bools:
        return at_rows(self.results.links.full_min, self._link) > 0

    def pipes(self) -> Table:
        built, peaks, network = self.built, self.results.links, self.built.site.network
        flow, speed, fill, full_min = (at_rows(values, self._link) for values in peaks)
        levels, head = built.pipes, self._heads(self.results.nodes.head_m)
        depth = np.where(built.rising, np.nan, fill * levels.diam_mm / 1000)
        # Water that falls into a manhole, or is pumped out of one, has a level of its own.
        up = np.where(head[network.start] > levels.up_m, head[network.start], levels.up_m + depth)
        own = levels.down_m + np.minimum(depth, up - levels.up_m)
        down = np.where(head[network.end] > levels.down_m, head[network.end], own)
        progress, count = built.site.progress, network.pipe_count
        return built.computed | {
            s.KIND: built.kind,
            f.SLOPE_PCT: 100 * (levels.up_m - levels.down_m) / np.maximum(network.length_m, 1e-6),
            f.Q_LS: flow,
            f.V_MS: speed,
            f.FILL: fill,
            s.SURCH_MIN: np.nan_to_num(full_min),
            s.HGL_UP_M: up + 0 * depth,
            s.HGL_DN_M: down + 0 * depth,
            f.STATUS: progress.status(PIPE, {}, count),
            f.ADVICE: progress.advice(PIPE, {rules.STORM_SURCHARGE: self.surcharged}, count),
        }

    def nodes(self) -> Table:
        site, peaks = self.built.site, self.results.nodes
        flooding = {rules.STORM_FLOODING: self.flooded}
        return Table(
            {
                f.INVERT_M: self.built.floor_m,
                f.HEAD_M: self._heads(peaks.head_m),
                s.FREEBD_M: site.network.ground_m - self._heads(peaks.head_m),
                s.FLOOD_M3: self.flood_m3,
                s.FLOOD_MIN: np.nan_to_num(self._gathered(np.fmax, peaks.flood_min)),
                f.STATUS: site.progress.status(NODE, flooding, site.network.node_count),
            }
        )

    def pipes_over_time(self, every_min: float) -> Table:
        site, series, height_mm = (
            self.built.site,
            self.results.link_series,
            self.built.pipes.diam_mm,
        )
        same = {f.PIPE_ID: site.pipe_ids, s.KIND: self.built.kind, f.DIAM_MM: height_mm}

        def frame(steps: slice) -> dict[Any, Any]:
            flow, depth, speed = (at_rows(_greatest(each[steps]), self._link) for each in series)
            fill = np.where(self.built.rising, np.nan, 1000 * depth / height_mm)
            return {**same, f.Q_LS: flow, f.V_MS: speed, f.FILL: fill.round(4)}

        return self._over_time(frame, site.network.lines, every_min, STORM_PIPES)

    def nodes_over_time(self, every_min: float) -> Table:
        site, series = self.built.site, self.results.node_series
        same = {f.NODE_ID: site.node_ids, f.NODE_KIND: site.node(f.NODE_KIND)}

        def frame(steps: slice) -> dict[Any, Any]:
            head, inflow, flood = (_greatest(each[steps]) for each in series)
            return same | {
                f.HEAD_M: self._heads(head),
                s.FREEBD_M: site.network.ground_m - self._heads(head),
                f.Q_LS: self._gathered(np.fmax, inflow),
                s.FLOOD_LS: self._added(flood),
            }

        return self._over_time(frame, shapely.points(site.network.xy), every_min, STORM_NODES)

    def _over_time(self, frame: Any, shapes: Any, every_min: float, style: Style) -> Table:
        """Each frame shows the worst of the steps in it, so that a brief flood is not missed."""
        minutes = self.results.minutes
        stride = max(round(every_min / minutes[0]), 1)
        firsts = range(0, len(minutes), stride)
        if len(firsts) * len(shapes) > _MOST_ROWS:
            text = N_("the layers over time would pass the limit of {limit} rows. Raise FRAME_MIN.")
            raise InputError("too_many_frames", text, limit=_MOST_ROWS)
        frames = []
        for first in firsts:
            self.built.site.progress.step()
            frames.append(frame(slice(first, first + stride)))
        columns = {key: np.concatenate([each[key] for each in frames]) for key in frames[0]}
        edges = np.append(minutes[0] * np.array(firsts), minutes[-1])
        moments = np.array([START + timedelta(minutes=edge) for edge in edges.tolist()])
        times = {w.TIME_H: edges[:-1] / 60, w.TIME: moments[:-1], w.UNTIL: moments[1:]}
        columns |= {key: np.repeat(values, len(shapes)) for key, values in times.items()}
        return Table(columns, np.tile(shapes, len(frames)), OverTime(style))


def _greatest(steps: Any) -> Floats:
    """Gives each column's greatest value, or its least if it is never above zero."""
    most = steps.max(axis=0)
    return np.where(most > 0, most, steps.min(axis=0)).astype(float)
