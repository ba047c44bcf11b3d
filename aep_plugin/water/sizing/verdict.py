"""The rules that a design keeps or breaks, and why a node cannot be served."""

from functools import reduce

import numpy as np

from ...core import fields as f
from ...core.api import N_, Bools, Flags, Floats, Progress, Rule, at_rows, first_known
from ...core.catalogue import SAME_MM
from ...core.currency import Currency
from ...hydraulics.constants import METRES_PER_BAR
from ..checks import HIGH_PRESSURE, LOW_PRESSURE, OVER_CLASS, Findings, ServiceLimits
from ..fire.cases import FIRE_SHORT
from ..model import SolverKind
from .design import WaterDesign
from .proposed import ZONE_BOUNDARY
from .reasons import BOTTLENECK, TOO_DEAR, bottlenecks, spare_at_no_flow, too_dear, why_low
from .scheme import SizingBrief, Zoning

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
FAST_IN_FIRE = Rule(
    "fast_in_fire",
    N_("Velocity above the greatest allowed during a fire"),
    N_("Allow a wider size here, or loop the pipe."),
)
HIGH_LOSS = Rule(
    "high_loss", N_("Head loss above the greatest allowed"), N_("Allow a wider size here.")
)
THIN_HYDRANT = Rule(
    "thin_hydrant",
    N_("No pipe at this hydrant has the least bore"),
    N_("Renew the pipe, allow a wider size, or move the hydrant."),
)
NEW_VALVE = Rule(
    "reducing_valve", N_("Reducing valve at the inlet of a pressure zone"), is_fact=True
)
BREAK_TANK = Rule(
    "break_tank", N_("Break-pressure tank, with its water at ground level"), is_fact=True
)
BOUNDARY = Rule(ZONE_BOUNDARY, N_("Kept shut between two pressure zones"), is_fact=True)

_ROUNDING_M = 1e-3
_LITTLE_HEAD_M = 2.0
_NO_FLOW = 1e-6


def pipe_classes(design: WaterDesign, brief: SizingBrief) -> Floats:
    return first_known(at_rows(brief.catalogue.pn_bar, design.row), design.scheme.pipes[f.PN_BAR])


def judge(
    design: WaterDesign, brief: SizingBrief, currency: Currency, progress: Progress
) -> Findings:
    """Judges the scheme's own nodes, so what befalls a tank's inlet is put on the tank."""
    layout, model, pn_bar = design.layout, design.peak.model, pipe_classes(design, brief)
    pmin = first_known(layout.pmin_m, -np.inf)
    no_pmax = np.full(len(pmin), np.inf)
    limits = ServiceLimits(brief.service, pmin, no_pmax, pn_bar, design.scheme.network.ground)
    hourly = [limits.check(solution) for solution in design.hours]
    found, lows = reduce(Findings.joined, hourly), [h.node_status[LOW_PRESSURE] for h in hourly]
    low = found.node_status[LOW_PRESSURE]
    highest = np.fmax.reduce([each.pressure_m for each in (design.at_rest, *design.hours)])
    high = highest > layout.pmax_m + _ROUNDING_M
    fire_short = np.zeros(len(low), dtype=bool)
    fire_short[design.fires.node] = design.fire.falls_short
    spare = spare_at_no_flow(design, model, progress)
    node_status = {
        **found.node_status,
        LOW_PRESSURE: low & ~layout.is_inlet,
        TANK_UNFILLED: low & layout.is_inlet,
        **why_low(design, brief, lows, progress),
        HIGH_PRESSURE: high,
        NO_ZONE: high & (brief.sizing.pressure_zones is not Zoning.NONE),
        FIRE_SHORT: fire_short,
        THIN_HYDRANT: _thin_hydrants(design, brief),
        TOO_DEAR: too_dear(design, low, fire_short, currency, progress),
    }
    advice = {LITTLE_HEAD: ~low & (spare < _LITTLE_HEAD_M), **_tank_advice(design)}
    borne = design.borne_m + brief.sizing.class_margin_m
    over_class = model.is_pipe & (borne > pn_bar * METRES_PER_BAR + _ROUNDING_M)
    return Findings(
        _on_scheme(design, node_status),
        _on_scheme(design, {**found.node_advice, **advice}),
        {**found.pipe_status, OVER_CLASS: over_class, **_over_limits(design, brief)},
        {
            **found.pipe_advice,
            **_zone_advice(design),
            BOTTLENECK: bottlenecks(design, lows, progress),
        },
    )


def _over_limits(design: WaterDesign, brief: SizingBrief) -> Flags:
    rules, is_new = brief.buildable, design.row >= 0
    loss_mkm = 1000 * np.max([hour.slope for hour in design.hours], axis=0)
    over = 1 + _ROUNDING_M
    return {
        FAST_IN_FIRE: is_new
        & (design.fire_velocity_ms > (rules.fire_velocity_ms or np.inf) * over),
        HIGH_LOSS: is_new & (loss_mkm > (rules.max_loss_mkm or np.inf) * over),
    }


def _thin_hydrants(design: WaterDesign, brief: SizingBrief) -> Bools:
    model, thin = design.peak.model, np.zeros(design.peak.model.node_count, dtype=bool)
    wide = ~(model.bore_m * 1000 < brief.buildable.hydrant_bore_mm - SAME_MM)
    thin[design.fires.node] = True
    thin[model.start[wide]] = thin[model.end[wide]] = False
    return thin


def _tank_advice(design: WaterDesign) -> Flags:
    layout, moves = design.layout, np.abs(design.peak.drawn) > _NO_FLOW
    works = np.bincount(layout.origin, moves)[layout.origin] > 0
    has_outlet = np.isin(layout.origin, [layout.model.start, layout.model.end])
    return {
        IDLE_TANK: layout.is_inlet & ~works & ~has_outlet,
        TANK_DRAWS: layout.is_tank & (design.peak.drawn > _NO_FLOW),
    }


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
