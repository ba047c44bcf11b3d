"""Finds the branches that cost more to build than their houses cost to treat on site."""

from __future__ import annotations

import numpy as np

from ...core.api import Bools, Floats
from ..criteria import FlowCriteria
from ..flows import SECONDS_A_DAY
from .arcs import OUT
from .estimate import PricedLayout


def people_equivalent(people: Floats, water_ls: Floats, criteria: FlowCriteria) -> Floats:
    """A metered building counts for as many people as would use its water."""
    return people + water_ls * SECONDS_A_DAY / max(criteria.allowance_lpd, 1)


def dear_branches(estimate: PricedLayout, price: float) -> Bools:
    """Marks the pipes of those branches. A branch is judged once its own dear twigs are cut."""
    arcs, task = estimate.arcs, estimate.arcs.task
    people = people_equivalent(task.loads.population, task.loads.water_ls, task.criteria)
    own = np.where(task.may_go, people * price, np.inf)
    built = {
        arc: outcome[2][3]
        for arc in estimate.in_order(estimate.active())
        if (outcome := estimate.outcome[arc]) and arcs.end[arc] != OUT
    }
    treated = dict.fromkeys(built, 0.0)
    for arc in built:
        node, below = arcs.start[arc], estimate.exit[arcs.end[arc]]
        treated[arc] += own[arc >> 1] if arc < arcs.gravity_count else 0
        if task.wanted[node] and estimate.exit[node] == arc:
            treated[arc] = np.inf
        if below in built:
            treated[below] += treated[arc]
            built[below] += min(built[arc], treated[arc])
    cut: set[int] = set()
    for arc in reversed(built):
        if treated[arc] <= built[arc] or estimate.exit[arcs.end[arc]] in cut:
            cut.add(arc)
    return np.isin(np.arange(len(own)), [arc >> 1 for arc in cut]) & task.needed
