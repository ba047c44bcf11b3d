"""Searches for layouts, and offers the few that are worth designing in full."""

from __future__ import annotations

from functools import partial
from typing import Callable, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...core.api import N_, Bools, Floats, InputError, Progress
from ...core.effort import Effort
from ..layout import Course
from .annealing import Annealing, Found
from .arcs import Arcs
from .by_ground import by_ground
from .earlier import EarlierLayout
from .estimate import PricedLayout
from .on_site import dear_branches
from .pricing import Pricing
from .tariff import Tariff
from .task import Draft, LayoutTask

# Layouts are designed in full until this many pipes have been, and at most the second number.
_TRIAL_PIPES = {Effort.QUICK: 100, Effort.NORMAL: 800, Effort.THOROUGH: 6400}
_MOST_TRIALS = {Effort.QUICK: 2, Effort.NORMAL: 4, Effort.THOROUGH: 12}
# The estimate is seldom out by more than this share of the cost.
_DOUBT = 0.04
# An earlier layout that an edit has upset is mended for a saving of this share of its cost, or of
# the second share of a station. Any other change must save the third.
_WORTH_MENDING, _OF_A_STATION, _WORTH_REPLACING = 0.01, 0.25, 0.03
_SPARE_M, _SAME_OUTFALL_M = 1.0, 10.0


class Offer(NamedTuple):
    course: Course
    handicap: float  # It must save this much to be taken.
    is_last_resort: bool  # It is designed only if the others break a rule.
    # Given the places of some outfalls, this mends the layout to reach them higher.
    raised: Callable[[Floats], Course] | None = None


def offers(task: LayoutTask, earlier: EarlierLayout | None, progress: Progress) -> list[Offer]:
    ground = by_ground(task, progress)
    first = task.course(ground)
    if not first.served.any():
        return [Offer(first, 0.0, False)]
    estimate = _estimate(task, ground)
    effort, search = task.criteria.effort, Annealing(estimate, ground, progress)
    plain = search.resized(estimate.saved())
    found = search.best_few(plain, effort if earlier is None or earlier.is_input else Effort.QUICK)
    count = np.clip(_TRIAL_PIPES[effort] // first.streets.pipe_count, 1, _MOST_TRIALS[effort])
    rivals = [each for each in found[:count] if each.cost <= found[0].cost * (1 + _DOUBT)]
    # The ground's own layout is always among them, so that the search can do no harm.
    tried = [(each, 0.0) for each in (plain, *rivals)]
    if earlier is not None:
        kept = search.resized(estimate.saved_of(earlier.draft(task, ground)))
        # The price of each broken rule is left out of the cost that these shares are taken of.
        cost = min(kept.cost, found[0].cost) % estimate.pricing.broken
        worth = min(_WORTH_MENDING * cost, _OF_A_STATION * task.criteria.lift_price) + 1
        estimate.restore(kept.saved)
        stations = estimate.station_count()
        if not earlier.is_input and stations <= earlier.stations and earlier.serves(task):
            worth = _WORTH_REPLACING * cost + 1
        fresh = [(each, _WORTH_REPLACING * cost) for each, _ in tried]
        tried = [(kept, 0.0), (search.mended(kept, worth), worth), *fresh]
    least = min(each.cost + handicap for each, handicap in tried)

    offered: dict[bytes, Offer] = {}
    for each, handicap in tried:
        estimate.restore(each.saved)
        draft, doubt = estimate.draft(), 0.0 if handicap else _DOUBT
        course = task.course(draft)
        is_far = each.cost + handicap > least * (1 + doubt)
        if (known := offered.get(course.key)) is None or known.is_last_resort > is_far:
            raised = partial(_with_depth_to_spare, search, each)
            offered[course.key] = Offer(
                course, known.handicap if known else handicap, is_far, raised
            )
    return sorted(offered.values(), key=lambda offer: offer.is_last_resort)


def _with_depth_to_spare(search: Annealing, found: Found, outfalls_xy: Floats) -> Course:
    estimate, task = search.estimate, search.estimate.arcs.task
    near = cKDTree(outfalls_xy).query(task.streets.network.xy)[0] < _SAME_OUTFALL_M
    estimate.pricing.spare_m = dict.fromkeys(np.flatnonzero(near).tolist(), _SPARE_M)
    estimate.restore(search.mended(found, task.criteria.lift_price + 1).saved)
    return task.course(estimate.draft())


def too_dear(task: LayoutTask, price: float, progress: Progress) -> Bools:
    """Marks the pipes whose people are better treated on site, at this price a head."""
    ground = by_ground(task, progress)
    if not task.course(ground).served.any():
        return np.zeros(len(task.needed), dtype=bool)
    estimate = _estimate(task, ground)
    search = Annealing(estimate, ground, progress)
    estimate.restore(search.best_few(search.resized(estimate.saved()), Effort.QUICK)[0].saved)
    left = dear_branches(estimate, price)
    if left.any() and not ((task.loaded & ~left).any() or task.wanted.any()):
        text = N_(
            "at {price:g} a head, on-site treatment is cheaper for everyone, so there is no sewer "
            "to design. Check ON_SITE_PRICE, or leave it unset."
        )
        raise InputError("all_on_site", text, price=price)
    return left


def _estimate(task: LayoutTask, ground: Draft) -> PricedLayout:
    tariff = Tariff(task, task.flows(ground))
    return PricedLayout(Pricing(Arcs(task, tariff, task.draining(ground)), tariff), ground)
