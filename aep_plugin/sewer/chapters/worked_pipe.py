"""The pipe for which a chapter works its formulas, and the table that it is taken from."""

from __future__ import annotations

import numpy as np

from ...core import fields as f
from ...core.api import Field, Floats, Table, tr
from ...core.note.chapter import RecordedRun
from ...core.standard import OUTPUT_PIPES
from .. import fields as s
from ..caquot import Caquot
from ..criteria import SewerCriteria
from ..declarations import OUTPUT_COLLECTORS
from ..flows import CAQUOT_EDITIONS


def listed_pipes(run: RecordedRun) -> Table:
    """The collector table has every term. Without it, the lines that lack one are left out."""
    return run.layers.get(OUTPUT_COLLECTORS.name) or run.layers.get(OUTPUT_PIPES.name) or Table()


class WorkedPipe:
    """It is the gravity sewer that drains most, among those whose flow the formulas alone give."""

    def __init__(self, run: RecordedRun, criteria: SewerCriteria) -> None:
        self._pipes = pipes = listed_pipes(run)
        flows = np.nan_to_num(pipes[s.STORM_LS] + pipes[s.FOUL_LS]) + 1e-6 * pipes[f.Q_LS]
        flows[~(pipes[f.VFULL_MS] > 0) | (pipes[s.KIND] == s.SewerKind.SPILL)] = np.nan
        is_plain = np.isclose(_by_formula(pipes, criteria), pipes[s.STORM_LS], rtol=1e-4)
        if (flows[is_plain] > 0).any():
            flows[~is_plain] = np.nan
        self._row = int(np.nanargmax(flows)) if np.isfinite(flows).any() else None
        self.case = ""
        if self._row is not None:
            self.case = tr("Pipe {name}").format(name=pipes[f.PIPE_ID][self._row])

    def __getitem__(self, field: Field) -> float:
        return np.nan if self._row is None else float(self._pipes[field][self._row])


def _by_formula(pipes: Table, criteria: SewerCriteria) -> Floats:
    """A structure upstream, or the greater peak of a part, gives a pipe another storm flow."""
    area, runoff = pipes[s.TOTAL_HA], pipes[s.MEAN_C]
    if not pipes.has(s.BASIN_PCT):
        return pipes[s.RAIN_LSHA] * runoff * area
    caquot = Caquot(*criteria.rain.one_pair(), CAQUOT_EDITIONS[criteria.storm_method])
    return 1000 * caquot.flow(area, runoff, pipes[s.BASIN_PCT] / 100, pipes[f.FLOWLEN_M])
