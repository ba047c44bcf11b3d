"""Chooses what to lay. The design that follows settles the sizes on the network as it will be."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, Bools, Floats, Ints, Progress, at_rows
from ...core.field import computed
from ..sizing.cheapest import Sizer
from ..sizing.choices import sizes_for
from ..sizing.design import greatest_pressure, level_at_rest, zoned
from ..sizing.marginal import affordable, without
from ..sizing.problem import SizingProblem, WaterSizes
from ..sizing.scheme import SizingBrief, WaterScheme
from ..sizing.servable import fire_demand, pose
from ..sizing.streets import FeedTree
from ..sizing.tanks import TankLayout
from ..sizing.trial import Trial
from ..solve import solve
from .bottlenecks import head_lost
from .candidates import Candidates, only_links
from .fields import ReinforceCriteria
from .ladders import DOUBLED, LAID, NOTHING, Ladders, Offers

_LEAST_FLOW = 1e-4
_LINK = computed("link", N_("Pipe"))


@dataclass(frozen=True)
class ChosenWorks:
    """Each array follows the links of the scheme."""

    is_unlaid: Bools
    is_replaced: Bools
    bore_m: Floats  # This is a good bore for each link that is laid, or NaN.
    twin_m: Floats  # This is the bore of a twin that nobody drew, or NaN for none.
    neck_m: Floats  # Before the works, each kept pipe costs the points that fail this head.
    serves_all: bool  # No rule was given up for its cost.


def choose(
    whole: WaterScheme,
    candidates: Candidates,
    brief: SizingBrief,
    criteria: ReinforceCriteria,
    progress: Progress,
) -> ChosenWorks:
    numbered = replace(whole, pipes=whole.pipes | {_LINK: 1.0 * np.arange(whole.model.link_count)})
    scheme, layout = zoned(only_links(numbered, candidates.stays), brief, progress)
    # Each link is this one of the whole scheme, or a piece of it. A new valve has -1.
    origin = np.nan_to_num(scheme.pipes[_LINK], nan=-1).astype(int)
    level = level_at_rest(scheme, layout, brief, progress)
    pressure_m = greatest_pressure(scheme, layout, level)
    offers = _offers(whole, candidates, scheme, origin, brief, pressure_m)
    offers = replace(offers, upkeep=criteria.upkeep_pct / 100)
    model = layout.model

    # The network as it is has every new pipe that must be laid at its widest, and no other.
    bare = Ladders.of(offers, model, np.full(model.link_count, _LEAST_FLOW)).sizes
    rank = np.where(offers.is_optional | scheme.pipes[f.KEEP], 0, bare.last)
    as_it_is = bare.applied(model, rank)
    fire = float(fire_demand(scheme, layout, brief).max(initial=0)) / 2
    ladders = Ladders.of(offers, model, _telling(solve(as_it_is, progress).flow, fire))
    sizing, unknown = brief.sizing, np.full(model.link_count, np.nan)
    sizer = Sizer(sizing.effort, sizing.seed, unknown, len(ladders.sizes.free), progress)
    posed = pose(scheme, layout, brief, ladders.sizes, level, progress)
    best, given_up = affordable(posed, sizer, sizing.marginal_pct)

    # The works have moved the flows, and with them what a pipe and its twin lose.
    problem = sizer.attained(without(posed, given_up), best)
    before, ladders = ladders, Ladders.of(offers, model, _telling(best.peak.flow, fire))
    best = sizer.resumed(replace(problem, sizes=ladders.sizes), ladders.nearest(before, best.rank))

    rank = np.maximum(best.rank, _only_ways(problem, layout, offers, best))
    action, bore_m = (ladders.sizes.at(t, rank) for t in (ladders.action, ladders.new_bore_m))
    neck_m = head_lost(as_it_is, scheme, layout, brief, progress)
    return _on_links(candidates, origin, action, bore_m, neck_m, not given_up.count)


def _telling(flow: Floats, fire: float) -> Floats:
    return np.maximum(np.abs(flow), fire + _LEAST_FLOW)


def _offers(
    whole: WaterScheme,
    candidates: Candidates,
    scheme: WaterScheme,
    origin: Ints,
    brief: SizingBrief,
    pressure_m: Floats,
) -> Offers:
    """A pipe into which a zone's valve is cut gets no twin, which would go round that valve."""
    model, is_whole = scheme.model, (origin >= 0) & (np.bincount(origin + 1)[origin + 1] == 1)
    is_optional = candidates.is_optional[origin] & (origin >= 0)
    may_replace = candidates.may_replace[origin] & (origin >= 0)
    may_double = candidates.may_double[origin] & is_whole
    new = replace(brief.head_loss, headloss_law=model.friction.law).friction()
    fresh = replace(model, friction=replace(model.friction, roughness=new.roughness))
    pipes = scheme.pipes | {f.KEEP: scheme.pipes[f.KEEP] & ~may_replace & ~may_double}
    instead = sizes_for(replace(scheme, model=fresh, pipes=pipes), brief, pressure_m)[0]

    twin = np.where(is_whole, candidates.twin[origin], -1)
    is_drawn, on_whole = twin >= 0, np.zeros(whole.model.link_count)
    on_whole[twin[is_drawn]] = pressure_m[is_drawn]
    drawn = sizes_for(whole, brief, on_whole)[0]
    width = max(instead.cost.shape[1], drawn.cost.shape[1])

    def either(of_drawn: Floats, of_ours: Floats) -> Floats:
        first, second = (
            np.pad(t, [(0, 0), (0, width - t.shape[1])], "edge") for t in (of_drawn, of_ours)
        )
        return np.where(is_drawn[:, None], first[twin], second)

    def drawn_or(values: Floats, ours: Floats | float) -> Floats:
        return np.where(is_drawn, np.broadcast_to(values, len(on_whole))[twin], ours)

    bore_m, roughness, cost = (
        either(getattr(drawn, n), getattr(instead, n)) for n in ("bore_m", "roughness", "cost")
    )
    friction = whole.model.friction
    return Offers(
        own=sizes_for(scheme, brief, pressure_m)[0],
        instead=instead,
        beside=WaterSizes(
            bore_m, roughness, cost, np.where(is_drawn, drawn.last[twin], instead.last)
        ),
        beside_m=drawn_or(whole.model.length_m, 0) + ~is_drawn * model.length_m,
        beside_friction=replace(
            model.friction,
            minor_share=drawn_or(friction.minor_share, model.friction.minor_share),
            minor_k=drawn_or(friction.minor_k, model.friction.minor_k),
        ),
        is_optional=is_optional,
        may_replace=may_replace,
        may_double=may_double,
        upkeep=0.0,
    )


def _only_ways(problem: SizingProblem, layout: TankLayout, offers: Offers, best: Trial) -> Ints:
    """A trickle can pass a pipe that is not laid, so whatever draws water is joined for certain."""
    model, is_unlaid = problem.model, offers.is_optional & (best.rank == 0)
    if not is_unlaid.any():
        return best.rank
    weight = np.where(is_unlaid, problem.sizes.cost[:, 1], 0)
    needs = layout.served | (model.demand > 0) | (np.isfinite(layout.pmin_m))
    needs[problem.fires.node] = True
    tree = FeedTree.lightest(model, weight, np.flatnonzero(model.fixed))
    return 1 * (is_unlaid & (tree.served(np.flatnonzero(needs)) > 0))


def _on_links(
    candidates: Candidates,
    origin: Ints,
    action: Ints,
    bore_m: Floats,
    neck_m: Floats,
    serves_all: bool,
) -> ChosenWorks:
    """Of the pieces of a pipe, that which lays the widest stands for all."""
    place, pieces = np.full(len(candidates.twin), -1), np.flatnonzero(origin >= 0)
    lost_m = np.bincount(origin[pieces], neck_m[pieces], len(place))
    pieces = pieces[np.argsort(np.nan_to_num(bore_m[pieces]), kind="stable")]
    place[origin[pieces]] = pieces
    action = np.where(place >= 0, action[place], NOTHING)
    bore_m, has_twin = at_rows(bore_m, place), candidates.twin >= 0
    own_m = np.where(action == LAID, bore_m, np.nan)
    twin_m = np.where(action == DOUBLED, bore_m, np.nan)
    own_m[candidates.twin[has_twin]] = twin_m[has_twin]
    return ChosenWorks(
        is_unlaid=candidates.is_optional & np.isnan(own_m),
        is_replaced=candidates.may_replace & (action == LAID),
        bore_m=own_m,
        twin_m=np.where(has_twin, np.nan, twin_m),
        neck_m=lost_m,
        serves_all=serves_all,
    )
