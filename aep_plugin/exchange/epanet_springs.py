"""What fills a village's tanks in EPANET, whose reservoirs give all that is asked of them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.api import N_, NODE, Floats, Progress
from ..water.model import SolverKind
from ..water.village.fields import TRICKLE_LS
from .epanet_fit import Export, with_twins


def with_idle_inlets_shut(export: Export) -> Export:
    """EPANET warns at every step of a valve that cannot trickle into a full tank."""
    model = export.model
    is_idle = (model.kind == SolverKind.FCV) & np.isclose(1000 * model.setting, TRICKLE_LS)
    return replace(export, model=replace(model, closed=model.closed | is_idle))


def with_yields(export: Export, yield_ls: Floats, drawn_ls: Floats, progress: Progress) -> Export:
    """Puts a valve after each spring that falls short. After any other it would raise warnings."""
    short = np.flatnonzero(drawn_ls > yield_ls * 1.001)
    springs = np.setdiff1d(
        short[export.model.fixed[short]], [e.node for e in export.operation.tanks]
    )
    if not len(springs):
        return export
    text = N_("this spring falls short, so a valve after it holds its flow to its yield.")
    progress.note("export_yield", text, NODE, springs)
    outlet = np.arange(export.model.node_count)
    export, outlet[springs], valves = with_twins(export, springs, "yield")
    model, new = export.model, outlet[springs]
    model.start[:], model.end[:] = outlet[model.start], outlet[model.end]
    model.start[valves], model.end[valves] = springs, new
    model.kind[valves], model.setting[valves] = SolverKind.FCV, yield_ls[springs] / 1000
    model.ground_m[new] = np.fmin(model.ground_m[new], model.level_m[new])
    model.level_m[new], model.demand[new] = np.nan, 0
    return export
