"""The rules that a design keeps or breaks, and why a node cannot be served."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats, at_rows, first_known
from ...hydraulics.constants import METRES_PER_BAR
from ...i18n import N_
from ...problems import NODE, Flags, Progress, Rule
from ..checks import HIGH_PRESSURE, LOW_PRESSURE, OVER_CLASS, Findings, ServiceLimits
from ..fire.cases import FIRE_SHORT
from ..model import LinkKind, Solution
from ..solve import solve
from .design import WaterDesign
from .scheme import Brief

TOO_HIGH = Rule(
    "too_high",
    N_("No sizing can serve it: even at no flow the water does not stand high enough"),
    N_("Raise the tank, add a booster, or lower pmin_m here."),
)
KEPT_TOO_SMALL = Rule(
    "kept_too_small",
    N_("No sizing can serve it: the pipes that are kept lose too much head"),
    N_("Clear keep on the pipes that lose most, or draw a new pipe beside them."),
)
TOO_FAR = Rule(
    "too_far",
    N_("No sizing can serve it: the head runs out even with the catalogue's widest pipes"),
    N_("Add wider sizes or a second main, raise the tank, or add a booster."),
)
TANK_UNFILLED = Rule(
    "tank_unfilled",
    N_("The tank's inflow cannot reach its overflow level"),
    N_("Lower the tank, pump into it, or lengthen the hours of supply."),
)
LITTLE_HEAD = Rule(
    "little_head",
    N_("So little head is to spare here that it calls for wide pipes"),
    N_("A higher tank, or a lower pmin_m here, may save much."),
)
NEW_VALVE = Rule("reducing_valve", N_("Reducing valve at the inlet of a pressure zone"))
BREAK_TANK = Rule("break_tank", N_("Break-pressure tank, with its water at ground level"))
BOUNDARY = Rule("zone_boundary", N_("Kept shut between two pressure zones"))

_ROUNDING_M = 1e-3
_LITTLE_HEAD_M = 2.0


def pipe_classes(design: WaterDesign, brief: Brief) -> Floats:
    return first_known(at_rows(brief.catalogue.pn_bar, design.row), design.scheme.pipes["pn_bar"])


def judge(design: WaterDesign, brief: Brief, progress: Progress) -> Findings:
    """On the scheme's own nodes: what befalls a tank's inlet is put on the tank."""
    layout, model, pn_bar = design.layout, design.peak.model, pipe_classes(design, brief)
    pmin = first_known(layout.pmin_m, -np.inf)
    no_pmax = np.full(len(pmin), np.inf)
    limits = ServiceLimits(brief.service, pmin, no_pmax, pn_bar, design.scheme.network.ground)
    found = limits.check(design.peak)
    low = found.node_status[LOW_PRESSURE]
    highest = np.fmax(design.at_rest.pressure_m, design.peak.pressure_m)
    fire_short = np.zeros(len(low), dtype=bool)
    fire_short[design.fires.node] = design.fire.falls_short
    spare = _spare_at_no_flow(design, progress)
    node_status = {
        **found.node_status,
        LOW_PRESSURE: low & ~layout.is_inlet,
        TANK_UNFILLED: low & layout.is_inlet,
        **_reasons(design, brief, low, spare, progress),
        HIGH_PRESSURE: highest > layout.pmax_m + _ROUNDING_M,
        FIRE_SHORT: fire_short,
    }
    borne = design.borne_m + brief.sizing.class_margin_m
    over_class = model.is_pipe & (borne > pn_bar * METRES_PER_BAR + _ROUNDING_M)
    return Findings(
        _on_scheme(design, node_status),
        _on_scheme(design, {**found.node_advice, LITTLE_HEAD: ~low & (spare < _LITTLE_HEAD_M)}),
        {**found.pipe_status, OVER_CLASS: over_class},
        {**found.pipe_advice, **_zone_advice(design)},
    )


def _spare_at_no_flow(design: WaterDesign, progress: Progress) -> Floats:
    """Over each node's least pressure, with the tanks low."""
    model = design.peak.model
    still = solve(replace(design.layout.at_rest(model), level_m=model.level_m), progress)
    return still.pressure_m - design.layout.pmin_m


def _reasons(
    design: WaterDesign, brief: Brief, low: Bools, spare_m: Floats, progress: Progress
) -> Flags:
    too_high = low & (spare_m <= 0)
    if too_high.any():
        text = N_("to serve all of these, the water would have to stand over {lack:.1f} m higher.")
        nodes, lack = design.layout.origin[too_high], -spare_m[too_high].min()
        progress.warn("lack_of_head", text, NODE, nodes, lack=lack)
    by_kept = low & ~too_high
    if by_kept.any():
        by_kept &= _all_renewed(design, brief, progress).pressure_m >= design.layout.pmin_m
        by_kept &= design.scheme.pipes["keep"].any()
    return {TOO_HIGH: too_high, KEPT_TOO_SMALL: by_kept, TOO_FAR: low & ~too_high & ~by_kept}


def _all_renewed(design: WaterDesign, brief: Brief, progress: Progress) -> Solution:
    model = design.peak.model
    return solve(
        replace(model, bore_m=np.fmax(model.bore_m, brief.catalogue.bore_m.max())), progress
    )


def _zone_advice(design: WaterDesign) -> Flags:
    model, level = design.peak.model, design.at_rest.head_m
    reduces = (model.kind == LinkKind.PRV) & ~model.closed
    return {
        NEW_VALVE: reduces & (model.setting > 0),
        BREAK_TANK: reduces & (model.setting == 0),
        BOUNDARY: model.closed & (np.abs(level[model.start] - level[model.end]) > _LITTLE_HEAD_M),
    }


def _on_scheme(design: WaterDesign, flags: Flags) -> Flags:
    return {rule: np.bincount(design.layout.origin, broken) > 0 for rule, broken in flags.items()}
