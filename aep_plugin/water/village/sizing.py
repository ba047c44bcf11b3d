"""Sizes a village's pipes as any other design's, and digs deeper where no size clears a crest."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import Floats, Inputs, first_known
from ...core.effort import Effort
from ..checks import SUCTION, Findings
from ..model import SolverKind
from ..sizing.design import WaterDesign, design_water
from ..sizing.scheme import SizingBrief, WaterScheme
from ..sizing.verdict import judge
from . import fields as v
from .crests import DEEPEST_M, extra_depths_m, with_deep_trenches
from .likely import with_likely_taps

_INTAKE_M = 10.0  # A pump this near its spring or its tank stands as deep as their water.


def sized_over_crests(
    given: Inputs, scheme: WaterScheme, fixed_dn: Floats, brief: SizingBrief
) -> tuple[WaterDesign, Findings]:
    cover_m = brief.service.cover_m
    design, found = _sized(given, scheme, fixed_dn, brief, cover_m)
    if not found.pipe_status[SUCTION].any():
        return design, found
    # The flanks of a crest must not call for wide pipes, since the trench is deepened anyway.
    design, found = _sized(given, scheme, fixed_dn, brief, cover_m + DEEPEST_M)
    pipes, model, ground = design.scheme.pipes, design.peak.model, design.scheme.network.ground
    busy = with_likely_taps(design.peak, pipes[v.LIKELY_LS] / 1000, given.progress)
    deeper_m = extra_depths_m(busy, ground, cover_m, found.pipe_status[SUCTION] & ~pipes[f.KEEP])
    ends = np.array([model.start, model.end])
    is_intake = np.isin(ends, model.start[model.kind == SolverKind.PUMP]).any(axis=0)
    is_intake &= model.fixed[ends].any(axis=0) & (model.length_m <= _INTAKE_M)
    deeper_m[(deeper_m > DEEPEST_M) & ~is_intake] = np.nan
    design = replace(design, scheme=replace(design.scheme, pipes=pipes | {v.DEEPER_M: deeper_m}))
    return design, with_deep_trenches(found, design.peak, ground, cover_m, deeper_m)


def _sized(
    given: Inputs, scheme: WaterScheme, fixed_dn: Floats, brief: SizingBrief, cover_m: float
) -> tuple[WaterDesign, Findings]:
    # The bores are already the cheapest, so a longer search would find nothing.
    quick = replace(
        brief,
        sizing=replace(brief.sizing, effort=Effort.QUICK),
        service=replace(brief.service, cover_m=cover_m),
    )
    typed = scheme.pipes[f.FIX_DN]
    fixed = scheme.pipes | {f.FIX_DN: first_known(typed, fixed_dn)}
    design = design_water(replace(scheme, pipes=fixed), quick, given.progress)
    pipes = design.scheme.pipes | {f.FIX_DN: typed}
    design = replace(design, scheme=replace(design.scheme, pipes=pipes))
    return design, judge(design, brief, given.currency, given.progress)
