"""The sewer's formulas, worked for the pipe that carries most, and the tables that check them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import Field, Table, tr
from ...core.note.blocks import Block
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ...core.standard import OUTPUT_PIPES
from .. import fields as s
from ..criteria import CapacityLaw, PeakMethod, SewerCriteria, StormMethod
from ..declarations import OUTPUT_COLLECTORS

_CHART_LAWS = {
    CapacityLaw.COMBINED_CHART: "60 × $^{3/4} × √($)",
    CapacityLaw.FOUL_CHART: "70 × $^{2/3} × √($)",
}


class WorkedPipe:
    """The collector table has every term. Without it, the lines that lack one are left out."""

    def __init__(self, run: RecordedRun, criteria: SewerCriteria) -> None:
        self.criteria = criteria
        self._pipes = run.layers.get(_table_name(run)) or Table()
        flows = np.where(self._pipes[f.VFULL_MS] > 0, self._pipes[f.Q_LS], np.nan)
        self._row = int(np.nanargmax(flows)) if np.isfinite(flows).any() else None
        self._case = ""
        if self._row is not None:
            self._case = tr("Pipe {name}").format(name=self._pipes[f.PIPE_ID][self._row])

    def __getitem__(self, field: Field) -> float:
        return np.nan if self._row is None else float(self._pipes[field][self._row])

    def storm(self) -> Iterator[Block]:
        method, rain = self.criteria.storm_method, self[s.RAIN_LSHA]
        if method is StormMethod.MONTANA and np.isfinite(minutes := self[s.TC_MIN]):
            a, b = map(float, self.criteria.rain.pair_at(minutes))
            yield worked("i", "166.67 × $ × $^{$}", a, minutes, b, gives=rain, unit="L/s/ha")
        if method not in (StormMethod.FIXED, StormMethod.MONTANA):
            a, b = self.criteria.montana_a, self.criteria.montana_b
            yield worked("k", "0.5^{$} × $ / 6.6", b, a, gives=0.5**b * a / 6.6)
            return
        terms = (rain, self[s.MEAN_C], self[s.TOTAL_HA])
        # Below a basin or an overflow, a pipe carries less than its ground sheds.
        whole = np.prod(terms)
        flow = self[s.STORM_LS] if np.isclose(whole, self[s.STORM_LS], rtol=1e-3) else whole
        yield worked("Q", "$ × $ × $", *terms, gives=flow, unit="L/s", of=self._case)

    def foul(self) -> Iterator[Block]:
        mean, peak, criteria = self[s.MEAN_LS], self[s.PEAK], self.criteria
        if criteria.peak_factor is None and mean > 0:
            template, numbers = "1.5 + 2.5 / √($)", [mean]
            if criteria.peak_method is not PeakMethod.FLOW and self[s.PEOPLE] > 0:
                template = f"max({template}; 2.6 − 0.4 × log_{{10}}($))"
                numbers.append(self[s.PEOPLE] / 1000)
            yield worked("p", f"min(4; {template})", *numbers, gives=peak)
        yield worked("Q", "$ × $", peak, mean, gives=self[s.FOUL_LS], unit="L/s", of=self._case)

    def capacity(self) -> Iterator[Block]:
        law, speed, flow = self.criteria.capacity_law, self[f.VFULL_MS], self[f.QFULL_LS]
        bore, slope = self[f.DIAM_MM] / 1000, self[f.SLOPE_PCT] / 100
        if not np.isclose(flow / 1000, speed * np.pi * bore**2 / 4, rtol=1e-3):
            return  # The pipe is not round.
        radius, case = bore / 4, tr("{pipe}, at full bore").format(pipe=self._case)
        if law is CapacityLaw.BAZIN:
            numbers = [radius, slope, self.criteria.bazin_gamma, radius]
            template = "87 × $ × √($) / ($ + √($))"
        elif law is CapacityLaw.STRICKLER:
            own = speed / (radius ** (2 / 3) * slope**0.5)  # A pipe may have its own coefficient.
            template, numbers = "$ × $^{2/3} × √($)", [round(own, 1), radius, slope]
        else:
            template, numbers = _CHART_LAWS[law], [radius, slope]
        yield worked("V", template, *numbers, gives=speed, unit="m/s", of=case)
        yield worked("Q", "1000 × $ × π × $^{2} / 4", speed, bore, gives=flow, unit="L/s")


def pipe_tables(run: RecordedRun, is_storm: bool, is_foul: bool) -> Iterator[Block]:
    storm = (s.OWN_HA, s.TOTAL_HA, s.MEAN_C, s.TC_MIN, s.RAIN_LSHA, s.STORM_LS) * is_storm
    foul = (s.PEOPLE, s.MEAN_LS, s.PEAK, s.FOUL_LS) * is_foul
    ends, name = (f.PIPE_ID, f.FROM_NODE, f.TO_NODE), _table_name(run)
    yield run.features(name, tr("Flows by pipe"), *ends, *storm, *foul, s.OTHER_LS, f.Q_LS)
    levels = (f.LENGTH_M, s.GND_UP_M, s.GND_DN_M, f.INV_UP_M, f.INV_DN_M, f.SLOPE_PCT, f.DIAM_MM)
    yield run.features(name, tr("Sizes and levels"), f.PIPE_ID, *levels, totals=[f.LENGTH_M])
    running = (f.QFULL_LS, f.VFULL_MS, s.Q_RATIO, f.FILL, s.V_RATIO, f.V_MS, s.V_TENTH_MS, f.STATUS)
    yield run.features(name, tr("Part-full flow and cleansing"), f.PIPE_ID, f.Q_LS, *running)


def _table_name(run: RecordedRun) -> str:
    return (OUTPUT_COLLECTORS if OUTPUT_COLLECTORS.name in run.layers else OUTPUT_PIPES).name
