"""Follows the water's quality through a run, and tells what was found."""

from __future__ import annotations

import numpy as np

from ...core import fields as f
from ...core.api import N_, NODE, Flags, Inputs, Outputs, Table, tr
from ..network import WaterNetwork
from ..nodal_demand import SECONDS_PER_DAY
from ..operation import TimeCriteria, seconds
from ..over_time import Instant
from . import criteria as q
from .transport import AGE, CHLORINE, INITIAL, Transport

# With more of the run's first water than this, a node's age is still far from its real one.
_UNSETTLED_SHARE = 0.1


class QualityWatch:
    """Give it every instant of a run, in order. The worst values are those of the last day."""

    def __init__(
        self, given: Inputs, water: WaterNetwork, time: TimeCriteria, keep_series: bool = False
    ) -> None:
        self.series: list[Table] = []  # It has a table for each instant that is reported.
        self._keep_series = keep_series
        self._water, self._limits = water, given.criteria(q.FreshnessCriteria)
        self._chlorine = given.criteria(q.ChlorineCriteria)
        self._last_day_s = seconds(time.duration_h) - SECONDS_PER_DAY
        self._transport = Transport(
            water.sized_model(),
            water.operation.tanks,
            water.nodes[q.DOSE_MGL],
            self._chlorine,
            given.progress,
        )
        self._before: Instant | None = None
        count = water.model.node_count
        self._oldest, self._weakest = np.full((2, count), np.nan)
        self._draws = np.zeros(count, dtype=bool)
        self._now = np.full((count, 3), np.nan)

    def see(self, instant: Instant) -> None:
        if self._before is not None:
            self._transport.advance(self._before.solution, instant.time_s - self._before.time_s)
        self._before, solution = instant, instant.solution
        unfed = solution.cut_off & ~solution.shut_in
        self._now = np.where(unfed[:, None], np.nan, self._transport.at_nodes.clip(0))
        self._draws |= (solution.model.demand > 0) & ~unfed
        if self._keep_series and instant.reported:
            self.series.append(self.now())
        if instant.time_s >= self._last_day_s:
            self._oldest = np.fmax(self._oldest, self._now[:, AGE])
            self._weakest = np.fmin(self._weakest, self._now[:, CHLORINE])

    def now(self) -> Table:
        return Table({q.AGE_H: self._now[:, AGE], q.CL_MGL: self._now[:, CHLORINE]})

    def columns(self) -> Table:
        return self.now() | {q.AGEMAX_H: self._oldest, q.CLMIN_MGL: self._weakest}

    def advice(self) -> Flags:
        is_weak = self._weakest < self._limits.min_chlorine_mgl
        return {
            q.OLD_WATER: self._draws & (self._oldest > self._limits.max_water_age_h),
            q.LOW_CHLORINE: self._draws & is_weak & (self._chlorine.chlorine_mgl > 0),
        }

    def summary(self) -> Outputs:
        found, rows = Outputs(), np.flatnonzero(self._draws & np.isfinite(self._oldest))
        if not len(rows):
            return found
        ids = self._water.nodes[f.NODE_ID]
        oldest, weakest = rows[self._oldest[rows].argmax()], rows[self._weakest[rows].argmin()]
        worst = {"age_h": self._oldest[oldest], "cl_mgl": self._weakest[weakest]}
        line = tr(
            "Where it is drawn, the water is up to {age_h:.0f} h old, at {oldest}, and keeps at "
            "least {cl_mgl:.2f} mg/L of chlorine, at {weakest}."
        )
        found.say(line.format(oldest=ids[oldest], weakest=ids[weakest], **worst))
        unsettled = rows[self._now[rows, INITIAL] > _UNSETTLED_SHARE]
        if len(unsettled):
            text = N_(
                "some of the water here was in the network when the run began, so it is in fact "
                "older and has less chlorine than is shown. A longer run would tell how much."
            )
            self._water.site.progress.note("age_unsettled", text, NODE, unsettled)
            line = tr("The run is too short to give the full age at {count} of these nodes.")
            found.say(line.format(count=len(unsettled)))
        advised = {rule.code: int(rows.sum()) for rule, rows in self.advice().items()}
        median = np.median(self._oldest[rows])
        found.record_figures(
            "quality", **worst, **advised, median_h=median, unsettled=len(unsettled)
        )
        return found
