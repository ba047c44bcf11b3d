"""Checks that each tank fills and each source suffices, over the peak day."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, NODE, Bools, Flags, Floats, Ints, NodeKind, Progress, Rule, first_known
from ...terrain.network import connected_labels
from .. import fields as w
from ..demand.fields import YIELD_LS
from ..from_fields import supply
from ..model import SolverKind
from ..planning.fields import PLANNED
from ..solve import solve
from .design import WaterDesign

TANK_RUNS_DRY = Rule(
    "tank_runs_dry",
    N_("The tank gives more water in a day than it gets"),
    N_("Raise its inflow or the hours of supply, or add a source."),
)
NEVER_FILLS = Rule(
    "never_fills",
    N_("Even with no demand, the network cannot bring water up to this tank's overflow"),
    N_("Lower it or pump into it. If it has a supply of its own, make it a reservoir."),
)
SOURCE_SHORT = Rule(
    "source_short",
    N_("The source gives less water than is needed from it"),
    N_("Add a source or lower the demand. A tank helps if only the peak hour is short."),
)

_ROUNDING = 1e-3
_NO_FLOW = 1e-6
_ROUNDING_M = 0.01


@dataclass(frozen=True)
class SupplyBalance:
    """Each array follows the scheme's nodes."""

    feed: Floats  # A tank gets this from outside the network, in m³/s. It is NaN elsewhere.
    broken: Flags


def supply_balance(design: WaterDesign, supply_hours: float, progress: Progress) -> SupplyBalance:
    nodes, layout, share = design.scheme.nodes, design.layout, supply_hours / 24
    count, kind = design.scheme.model.node_count, nodes[f.NODE_KIND]
    is_tank, is_source = layout.is_tank[:count], supply(nodes) > 0
    given_out, brought = _mean_day(design, share, progress)
    in_line = np.isin(np.arange(count), layout.origin[count:])
    offered = np.fmin(nodes[YIELD_LS], nodes[f.SUPPLY_LS]) / 1000
    stated = first_known(nodes[f.INFLOW_LS] / 1000, offered)
    piece = _pieces(design)
    by_supply, by_tank = _fillers(design, piece)
    floats = is_tank & ~in_line & np.isnan(stated)

    # Nothing is drawn of what fills the highest tank, so it is taken to get what it needs.
    outside = is_tank & ~in_line & ~(floats & by_supply)
    feed = first_known(stated, given_out.clip(0))
    got = np.where(outside, feed, brought)
    dry = is_tank & (given_out > got * (1 + _ROUNDING) + _NO_FLOW)
    if dry.any():
        text = N_("it gives {out:.2f} L/s over the peak day, and gets {got:.2f} L/s.")
        for tank in np.flatnonzero(dry):
            words = {"out": given_out[tank] * 1000, "got": got[tank] * 1000}
            progress.warn("daily_balance", text, NODE, tank, **words)
    if (leaning := floats & by_tank & outside & (given_out > _NO_FLOW)).any():
        text = N_(
            "the network does not refill this tank, so it needs a supply of its own, which is "
            "written as feed_ls. To fill it from the network, give it an inflow_ls."
        )
        progress.warn("tank_needs_feed", text, NODE, np.flatnonzero(leaning))

    at_peak = (design.peak.model.demand - design.peak.drawn)[:count]
    asked = np.where(
        kind == NodeKind.SOURCE, first_known(nodes[f.SUPPLY_LS] / 1000, at_peak), at_peak
    )
    short = ~is_tank & (asked > offered * (1 + _ROUNDING) + _NO_FLOW)
    # A source is to blame where the tank takes all that it gives.
    starved = dry[layout.origin] & layout.model.fixed & (layout.is_inlet | ~in_line[layout.origin])
    short |= is_source & np.isin(piece[:count], piece[starved])
    unfilled = _never_filled(design, floats & (by_supply | by_tank), progress)
    broken = {TANK_RUNS_DRY: dry, NEVER_FILLS: unfilled, SOURCE_SHORT: short}
    return SupplyBalance(np.where(outside & (feed > _NO_FLOW), feed, np.nan), broken)


def _mean_day(design: WaterDesign, share: float, progress: Progress) -> tuple[Floats, Floats]:
    """Gives what each fixed head gives out, and what its inlets bring, with the tanks low."""
    layout, count = design.layout, design.scheme.model.node_count
    pumped = -supply(design.scheme.nodes)
    demand = np.append(design.scheme.peak_day + pumped * share, layout.inflow * share)
    if not layout.is_tank.any():
        return np.zeros(count), np.zeros(count)
    day = solve(replace(design.peak.model, demand=demand), progress)
    # An inlet that is a fixed head has no demand of its own.
    taken = np.where(day.cut_off, 0, day.drawn)[count:]
    return (demand - day.drawn)[:count], np.bincount(layout.origin[count:], taken, count)


def _pieces(design: WaterDesign) -> Ints:
    """A sizing's own closures must not cut a tank off. A plan gives each tank a supply."""
    model, pipes = design.layout.model, design.scheme.pipes
    joins = ~model.closed | (pipes.flags(w.AUTO_SHUT) & ~pipes.flags(PLANNED))
    return connected_labels(model.node_count, model.start[joins], model.end[joins])


def _fillers(design: WaterDesign, piece: Ints) -> tuple[Bools, Bools]:
    """Tells which nodes are joined to a reservoir or a source, and which to a higher tank."""
    layout, model, count = design.layout, design.layout.model, design.scheme.model.node_count
    supplies = ((model.fixed & ~layout.is_tank) | (model.demand < 0)) & ~layout.is_inlet
    highest = np.full(model.node_count, np.nan)
    np.fmax.at(highest, piece[layout.is_tank], layout.top_m[layout.is_tank])
    # A booster may fill the higher tank from the lower one, so levels then tell nothing.
    pumped = np.isin(piece, piece[model.start[model.kind == SolverKind.PUMP]])
    by_tank = (highest[piece] > layout.top_m + _ROUNDING_M) & ~pumped
    return np.isin(piece, piece[supplies])[:count], by_tank[:count]


def _never_filled(design: WaterDesign, floating: Bools, progress: Progress) -> Bools:
    """Finds the head that the rest of the network brings to each of these tanks, at rest."""
    layout, unfilled = design.layout, np.zeros(len(floating), dtype=bool)
    still = layout.at_rest(design.peak.model)
    if (still.demand < 0).any() or still.curves:  # The day's balance judges what is pumped.
        return unfilled
    level = still.level_m.copy()
    level[np.flatnonzero(floating)] = np.nan
    if not floating.any() or np.isnan(level).all():
        return unfilled
    head = solve(
        replace(still, level_m=level, full=still.full & np.isfinite(level)), progress
    ).head_m
    return floating & ~(head >= layout.top_m - _ROUNDING_M)[: len(floating)]
