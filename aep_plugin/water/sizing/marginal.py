"""Gives up the few rules that the widest pipes barely keep, if they swell the whole design."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...core.api import Bools
from .cheapest import Sizer
from .problem import SizingProblem
from .servable import MARGINAL_SHARE, Posed, deciding, outliers
from .trial import Trial

# A rule is marginal if, with the widest pipes, it has under such a share of the usual spare head.
_SHARES = (0.01, 0.03, MARGINAL_SHARE)
_FEW_OF_THE_DEMAND = 0.1
_FEW_OF_THE_HYDRANTS = 0.25


@dataclass(frozen=True)
class GivenUp:
    """Each mask is on the nodes."""

    service: Bools  # These need not have their least pressure.
    hydrants: Bools  # These need not give their fire flow.
    in_fires: Bools  # These need not keep their pressure during other hydrants' fires.
    saving: float = 0.0

    @property
    def count(self) -> int:
        return int(self.service.sum() + self.hydrants.sum() + self.in_fires.sum())


def affordable(posed: Posed, sizer: Sizer, marginal_pct: float) -> tuple[Trial, GivenUp]:
    """Gives the design, and the fewest rules that it must give up to stay within that cost."""
    nothing = GivenUp(*np.zeros((3, posed.problem.model.node_count), dtype=bool))
    whole, was_repair = sizer.cheapest(without(posed, nothing)), sizer.is_repair
    ladder = list(_ladder(posed)) if marginal_pct else []
    if ladder and sizer.could_save(without(posed, ladder[-1]), whole):
        leanest = sizer.cheapest(without(posed, ladder[-1]))
        most, lean_was_repair = leanest.cost * (1 + marginal_pct / 100), sizer.is_repair
        if whole.cost > most:
            for rules in ladder[:-1]:
                if (found := sizer.cheapest(without(posed, rules))).cost <= most:
                    return found, replace(rules, saving=whole.cost - found.cost)
            sizer.is_repair = lean_was_repair
            return leanest, replace(ladder[-1], saving=whole.cost - leanest.cost)
    sizer.is_repair = was_repair
    return whole, nothing


def _ladder(posed: Posed) -> Iterator[GivenUp]:
    """Gives ever greater sets of marginal rules."""
    model, fires, count = posed.problem.model, posed.problem.fires, 0
    demand = np.max([load.hour.demand(model) for load in posed.problem.loads], axis=0).clip(0)
    for share in _SHARES:
        service = outliers(posed.service_spare_m, share)
        service &= demand[service].sum() <= _FEW_OF_THE_DEMAND * demand.sum()
        hydrants = np.zeros(model.node_count, dtype=bool)
        hydrants[fires.node[_marginal_fires(posed, share)]] = True
        rules = GivenUp(service, hydrants, outliers(posed.held_spare_m, share / 3))
        if rules.count > count:
            count = rules.count
            yield rules


def _marginal_fires(posed: Posed, share: float) -> Bools:
    """A lone hydrant has no others to be compared with, so its own head with no fire counts too."""
    fires, heads = posed.problem.fires, posed.at_widest
    floor = fires.own_floor_m[fires.node]
    spent = heads.own_m - floor < share / 3 * (posed.widest.head_m[fires.node] - floor)
    marginal = spent | outliers(heads.spare_m, share)
    are_few = marginal.sum() <= max(1, _FEW_OF_THE_HYDRANTS * len(fires))
    return marginal if are_few or share < _SHARES[-1] else np.zeros_like(marginal)


def without(posed: Posed, rules: GivenUp) -> SizingProblem:
    """A node that is given up still keeps its pipe full."""
    problem, gauges = posed.problem, posed.problem.gauges
    fires = problem.fires.take(~rules.hydrants[problem.fires.node])
    fires = replace(fires, floor_m=gauges.eased(fires.floor_m, rules.in_fires))
    return replace(problem, fires=deciding(problem.model, fires)).with_loads(
        replace(load, floor_m=gauges.eased(load.floor_m, rules.service)) for load in problem.loads
    )
