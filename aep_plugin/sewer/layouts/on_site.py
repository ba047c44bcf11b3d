"""Finds the branches that cost more to build than their houses cost to treat on site."""

import numpy as np

from ...core.api import Bools
from ..criteria import System
from ..flows import SECONDS_A_DAY
from .arcs import OUT
from .estimate import Estimate


def left_on_site(estimate: Estimate) -> Bools:
    """Marks the pipes of those branches. A branch is judged once its own dear twigs are cut."""
    arcs, task = estimate.arcs, estimate.arcs.task
    criteria, loads = task.criteria, task.loads
    left = np.zeros(len(task.needed), dtype=bool)
    if criteria.on_site_price is None or criteria.system is not System.FOUL:
        return left
    # A metered building counts for as many people as would use its water.
    people = loads.population + loads.water_ls * SECONDS_A_DAY / max(criteria.allowance_lpd, 1)
    own = np.where(task.may_go, people * criteria.on_site_price, np.inf)
    order = [arc for arc in estimate.in_order(estimate.active()) if estimate.outcome[arc]]
    treated, least = dict.fromkeys(order, 0.0), dict.fromkeys(order, 0.0)
    for arc in order:
        outcome, node = estimate.outcome[arc], arcs.start[arc]
        treated[arc] += own[arc >> 1] if arc < arcs.gravity_count else 0
        if arcs.end[arc] == OUT or (task.wanted[node] and estimate.exit[node] == arc):
            treated[arc] = np.inf
        least[arc] = min(least[arc] + (outcome[2][3] if outcome else 0), treated[arc])
        if arcs.end[arc] != OUT:
            below = estimate.exit[arcs.end[arc]]
            treated[below] += treated[arc]
            least[below] += least[arc]
    cut: set[int] = set()
    for arc in reversed(order):
        if arcs.end[arc] != OUT and (
            least[arc] == treated[arc] or estimate.exit[arcs.end[arc]] in cut
        ):
            cut.add(arc)
    left[[arc >> 1 for arc in cut if arc < arcs.gravity_count]] = True
    return left & task.needed
