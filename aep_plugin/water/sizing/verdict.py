"""The rules that a design keeps or breaks, and why a node cannot be served."""

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, NODE, Bools, Flags, Floats, Progress, Rule, at_rows, first_known
from ...hydraulics.constants import METRES_PER_BAR
from ..checks import HIGH_PRESSURE, LOW_PRESSURE, OVER_CLASS, Findings, ServiceLimits
from ..fire.cases import FIRE_SHORT
from ..model import Solution, SolverKind
from ..solve import solve
from .design import WaterDesign
from .proposed import ZONE_BOUNDARY
from .scheme import SizingBrief, Zoning
from .zones import highest_in_zone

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
DRAWN_DOWN = Rule(
    "drawn_down",
    N_("No sizing was found to serve it: a lower tank or reservoir draws the head down"),
    N_("Give that tank an inflow_ls, or put a sustaining valve before it."),
)
TANK_UNFILLED = Rule(
    "tank_unfilled",
    N_("The tank's inflow cannot reach its overflow level"),
    N_("Lower the tank, pump into it, or lengthen the hours of supply."),
)
NO_ZONE = Rule(
    "no_zone",
    N_("No zone can lower it: the pipe here must carry more head on to higher ground"),
    N_("Fit reducing valves on the connections here, or serve them from a second pipe."),
)
LITTLE_HEAD = Rule(
    "little_head",
    N_("So little head is to spare here that it calls for wide pipes"),
    N_("A higher tank, or a lower pmin_m here, may save much."),
)
IDLE_TANK = Rule(
    "idle_tank",
    N_("The tank plays no part: it is too low for the pipes that fill it, and nothing draws on it"),
    N_("Raise it, or give it pipes of its own to serve."),
)
TANK_DRAWS = Rule(
    "tank_draws",
    N_("The tank fills freely at the peak hour, and the pipes are sized to carry that too"),
    N_("If a valve limits its inflow, give that as inflow_ls."),
)
NEW_VALVE = Rule("reducing_valve", N_("Reducing valve at the inlet of a pressure zone"))
BREAK_TANK = Rule("break_tank", N_("Break-pressure tank, with its water at ground level"))
BOUNDARY = Rule(ZONE_BOUNDARY, N_("Kept shut between two pressure zones"))

_ROUNDING_M = 1e-3
_LITTLE_HEAD_M = 2.0
_NO_FLOW = 1e-6


def pipe_classes(design: WaterDesign, brief: SizingBrief) -> Floats:
    return first_known(at_rows(brief.catalogue.pn_bar, design.row), design.scheme.pipes[f.PN_BAR])


def judge(design: WaterDesign, brief: SizingBrief, progress: Progress) -> Findings:
    """Judges the scheme's own nodes, so what befalls a tank's inlet is put on the tank."""
    layout, model, pn_bar = design.layout, design.peak.model, pipe_classes(design, brief)
    pmin = first_known(layout.pmin_m, -np.inf)
    no_pmax = np.full(len(pmin), np.inf)
    limits = ServiceLimits(brief.service, pmin, no_pmax, pn_bar, design.scheme.network.ground)
    found = limits.check(design.peak)
    low = found.node_status[LOW_PRESSURE]
    high = np.fmax(design.at_rest.pressure_m, design.peak.pressure_m) > layout.pmax_m + _ROUNDING_M
    fire_short = np.zeros(len(low), dtype=bool)
    fire_short[design.fires.node] = design.fire.falls_short
    spare = _spare_at_no_flow(design, progress)
    node_status = {
        **found.node_status,
        LOW_PRESSURE: low & ~layout.is_inlet,
        TANK_UNFILLED: low & layout.is_inlet,
        **_reasons(design, brief, low, spare, progress),
        HIGH_PRESSURE: high,
        NO_ZONE: high & (brief.sizing.pressure_zones is not Zoning.NONE),
        FIRE_SHORT: fire_short,
    }
    advice = {LITTLE_HEAD: ~low & (spare < _LITTLE_HEAD_M), **_tank_advice(design)}
    borne = design.borne_m + brief.sizing.class_margin_m
    over_class = model.is_pipe & (borne > pn_bar * METRES_PER_BAR + _ROUNDING_M)
    return Findings(
        _on_scheme(design, node_status),
        _on_scheme(design, {**found.node_advice, **advice}),
        {**found.pipe_status, OVER_CLASS: over_class},
        {**found.pipe_advice, **_zone_advice(design)},
    )


def _spare_at_no_flow(design: WaterDesign, progress: Progress) -> Floats:
    """Gives the head over each node's least pressure, with the tanks low."""
    model = design.peak.model
    still = solve(replace(design.layout.at_rest(model), level_m=model.level_m), progress)
    return highest_in_zone(model, still.head_m) - model.ground_m - design.layout.pmin_m


def _reasons(
    design: WaterDesign, brief: SizingBrief, low: Bools, spare_m: Floats, progress: Progress
) -> Flags:
    too_high = low & (spare_m <= 0)
    if too_high.any():
        text = N_("to serve all of these, the water would have to stand over {lack:.1f} m higher.")
        nodes, lack = design.layout.origin[too_high], -spare_m[too_high].min()
        progress.warn("lack_of_head", text, NODE, nodes, lack=lack)
    left, layout = low & ~too_high, design.layout
    by_kept = left & (design.scheme.pipes[f.KEEP].any() or design.scheme.pipes.has(f.FIX_DN))
    if by_kept.any():
        by_kept &= _all_renewed(design, brief, progress).pressure_m >= layout.pmin_m
    lowest_head = -highest_in_zone(layout.model, -layout.model.level_m)
    drawn_down = left & ~by_kept & (lowest_head < layout.model.ground_m + layout.pmin_m)
    return {
        TOO_HIGH: too_high,
        KEPT_TOO_SMALL: by_kept,
        DRAWN_DOWN: drawn_down,
        TOO_FAR: left & ~by_kept & ~drawn_down,
    }


def _tank_advice(design: WaterDesign) -> Flags:
    layout, moves = design.layout, np.abs(design.peak.drawn) > _NO_FLOW
    works = np.bincount(layout.origin, moves)[layout.origin] > 0
    has_outlet = np.isin(layout.origin, [layout.model.start, layout.model.end])
    return {
        IDLE_TANK: layout.is_inlet & ~works & ~has_outlet,
        TANK_DRAWS: layout.is_tank & (design.peak.drawn > _NO_FLOW),
    }


def _all_renewed(design: WaterDesign, brief: SizingBrief, progress: Progress) -> Solution:
    model = design.peak.model
    return solve(
        replace(model, bore_m=np.fmax(model.bore_m, brief.catalogue.bore_m.max())), progress
    )


def _zone_advice(design: WaterDesign) -> Flags:
    model, level = design.peak.model, design.at_rest.head_m
    reduces = (model.kind == SolverKind.PRV) & ~model.closed
    return {
        NEW_VALVE: reduces & (model.setting > 0),
        BREAK_TANK: reduces & (model.setting == 0),
        BOUNDARY: model.closed & (np.abs(level[model.start] - level[model.end]) > _LITTLE_HEAD_M),
    }


def _on_scheme(design: WaterDesign, flags: Flags) -> Flags:
    return {rule: np.bincount(design.layout.origin, broken) > 0 for rule, broken in flags.items()}
