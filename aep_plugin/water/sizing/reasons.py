"""Why a node is not served. "No sizing can" is said only where a bound on the head proves it."""

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, NODE, PIPE, Bools, Flags, Floats, Ints, Progress, Rule
from ...core.currency import Currency
from ...terrain.network import connected_labels
from ..model import Solution, WaterModel
from ..sensitivity import Sensitivity
from ..solve import solve
from .design import WaterDesign
from .scheme import SizingBrief
from .servable import has_rival_heads, shifting_flows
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
NOT_FOUND = Rule(
    "not_found",
    N_("The search found no sizing that serves it, though one may exist"),
    N_("Raise EFFORT or change SEED. Else renew kept pipes, add a main, or add a booster."),
)
TOO_DEAR = Rule(
    "too_dear",
    N_("Only far wider pipes throughout would serve it, so it was given up"),
    N_(
        "Renew the pipe that holds it back, or ask less here. MARGINAL_PCT 0 serves it at any cost."
    ),
)
BOTTLENECK = Rule(
    "bottleneck",
    N_("This kept pipe loses most of the head that a flagged node or hydrant lacks"),
    N_("Clear its keep, or draw a new pipe beside it."),
)

_NODES_TRACED = 50


def spare_at_no_flow(design: WaterDesign, model: WaterModel, progress: Progress) -> Floats:
    """Gives the head over each node's least pressure, with the tanks low."""
    still = solve(replace(design.layout.at_rest(model), level_m=model.level_m), progress)
    return highest_in_zone(model, still.head_m) - model.ground_m - design.layout.pmin_m


def why_low(
    design: WaterDesign, brief: SizingBrief, lows: list[Bools], progress: Progress
) -> Flags:
    """`lows` marks the nodes under their least pressure in each of the design's hours."""
    layout = design.layout
    lack, (proved, by_kept, drawn_down) = np.zeros(len(lows[0])), np.zeros((3, len(lows[0])), bool)
    too_high = np.zeros_like(proved)
    for low, solution in zip(lows, design.hours):
        if low.any():
            model, wanted = solution.model, layout.model.ground_m + layout.pmin_m
            spare = spare_at_no_flow(design, model, progress)
            too_high, lack = too_high | (low & (spare <= 0)), np.fmax(lack, -spare)
            hopeless = low & (_greatest_head(design, solution, progress) < wanted)
            renewed = replace(model, bore_m=np.fmax(model.bore_m, brief.catalogue.bore_m.max()))
            if hopeless.any() and design.scheme.pipes[f.KEEP].any():
                by_kept |= hopeless & (solve(renewed, progress).head_m >= wanted)
            proved |= hopeless
            drawn_down |= low & (-highest_in_zone(model, -model.level_m) < wanted)
    if too_high.any():
        text = N_("to serve all of these, the water would have to stand over {lack:.1f} m higher.")
        progress.warn(
            "lack_of_head", text, NODE, layout.origin[too_high], lack=lack[too_high].max()
        )
    left = np.any(lows, axis=0) & ~design.given_up.service
    flags = {NOT_FOUND: left & ~too_high & ~proved}
    for rule, holds in (
        (TOO_HIGH, too_high),
        (KEPT_TOO_SMALL, by_kept),
        (DRAWN_DOWN, drawn_down),
        (TOO_FAR, proved),
    ):
        flags[rule], left = left & holds, left & ~holds
    return flags


def too_dear(
    design: WaterDesign, low: Bools, fire_short: Bools, currency: Currency, progress: Progress
) -> Bools:
    """Marks the nodes that were given up and do fail, and says what serving them would cost."""
    rules = design.given_up
    nodes = (rules.service & low) | (rules.hydrants & fire_short)
    nodes |= rules.in_fires & (fire_short & ~rules.hydrants).any()
    if nodes.any():
        text = N_("serving this too would add {more} to a cost of {cost}.")
        sums = {
            "more": currency.words(rules.saving),
            "cost": currency.words(float(design.cost.sum())),
        }
        progress.warn("cost_of_serving", text, NODE, design.layout.origin[nodes], **sums)
    return nodes


def bottlenecks(design: WaterDesign, lows: list[Bools], progress: Progress) -> Bools:
    """Marks and names the kept pipes that lose most of the head on the way to a node that fails."""
    found, fires = np.zeros(len(design.row), dtype=bool), design.fires
    kept = design.peak.model.is_pipe & design.scheme.pipes[f.KEEP]
    if not kept.any():
        return found
    cases: list[tuple[WaterModel, Ints]] = [
        (hour.model, np.flatnonzero(low)) for hour, low in zip(design.hours, lows) if low.any()
    ]
    for case in np.flatnonzero(design.fire.falls_short)[:_NODES_TRACED]:
        demand = design.peak.model.demand.copy()
        demand[fires.node[case]] += fires.flow[case]
        cases.append((replace(design.peak.model, demand=demand), fires.node[[case]]))
    for model, nodes in cases:
        # With the new pipes at their widest, what is lost is the kept pipes' doing.
        widest = solve(design.problem.sizes.applied(model, design.problem.sizes.last), progress)
        weights = 1.0 * (np.arange(model.node_count)[:, None] == nodes[:_NODES_TRACED])
        loss = np.nan_to_num(np.where(model.is_pipe, widest.loss_m, 0))
        lost = (-Sensitivity(widest).readings_for_loss(weights) * loss[:, None]).clip(0)
        in_kept, spare = (
            lost[kept],
            spare_at_no_flow(design, model, progress)[nodes[:_NODES_TRACED]],
        )
        blamed = (in_kept.sum(axis=0) > np.fmax(lost.sum(axis=0), spare) / 2) & ~(spare <= 0)
        found[kept] |= ((in_kept > in_kept.max(axis=0) / 2) & blamed).any(axis=1)
    if found.any():
        text = N_("it is kept, and loses most of the head that a flagged node or hydrant lacks.")
        progress.warn("kept_bottleneck", text, PIPE, np.flatnonzero(found))
    return found


def _greatest_head(design: WaterDesign, solution: Solution, progress: Progress) -> Floats:
    """Gives a head that no sizing passes.

    The widest pipes give the most only where the flows do not depend on the sizes. In a loop, a
    thinner pipe may send the water another way, so there the bound counts no loss at all.
    """
    model, last = solution.model, design.problem.sizes.last
    widest = solve(design.problem.sizes.applied(model, last), progress)
    shifts = shifting_flows(design.problem, widest, progress) & model.is_pipe
    bore = np.where(
        shifts, 10 * widest.model.bore_m.max(initial=0, where=shifts), widest.model.bore_m
    )
    # Between two levels, a pipe with no loss would only drain one into the other.
    piece = connected_labels(model.node_count, model.start[~model.closed], model.end[~model.closed])
    unknown = has_rival_heads(model) & np.isin(piece, piece[model.start[shifts]])
    bore = np.where(unknown[model.start], widest.model.bore_m, bore)
    return np.where(unknown, np.inf, solve(replace(widest.model, bore_m=bore), progress).head_m)
