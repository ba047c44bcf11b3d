"""Reports what each of the office's rules, and each margin, adds to the cost of the pipes."""

from collections.abc import Sequence

import numpy as np

from ...core.api import N_, Inputs, Outputs, tr
from .buildable import RuleCosts
from .margins import Margin
from .scheme import BuildableCriteria

_WORDS = {
    "size_list": N_("Only the sizes {value}"),
    "hydrant_bore_mm": N_("A bore of at least {value:g} mm up to each hydrant"),
    "fire_velocity_ms": N_("At most {value:g} m/s during a fire"),
    "max_loss_mkm": N_("A head loss of at most {value:g} m/km"),
    "size_by_street": N_("One size along a street, between trunk junctions"),
    "no_bulges": N_("No pipe wider than the one that feeds it"),
    "most_sizes": N_("At most {value} sizes"),
}


def rule_words(name: str, rules: BuildableCriteria) -> str:
    return tr(_WORDS[name]).format(value=getattr(rules, name))


def report_rule_costs(found: Outputs, costs: RuleCosts, given: Inputs) -> None:
    if not costs.added:
        return
    rules, money = given.criteria(BuildableCriteria), given.currency.words
    found.record_figures(free_cost=costs.free)
    found.record_figures("rules", rule=list(costs.added), added=list(costs.added.values()))
    line = tr("For the pressures alone, the pipes would cost {cost}. Each rule in turn adds:")
    found.say(line.format(cost=money(costs.free)), is_tabled=True)
    for name, added in costs.added.items():
        words = rule_words(name, rules)
        if np.isnan(added):
            text = N_(
                '"{rule}" is left out, since no design was found that keeps both it and the '
                "pressures. Ease it, or add wider sizes."
            )
            given.progress.warn("rule_dropped", text, rule=words)
        else:
            found.say(_priced(words, added, costs.free, given), is_tabled=True)


def margin_words(pressure_m: float, demand_pct: float) -> str:
    if pressure_m:
        return tr("{more:g} m more pressure").format(more=pressure_m)
    return tr("{more:g} % more demand").format(more=demand_pct)


def report_margins(found: Outputs, margins: Sequence[Margin], cost: float, given: Inputs) -> None:
    if margins:
        found.record_figures("margins", **dict(zip(Margin._fields, map(list, zip(*margins)))))
        found.say(tr("A margin would add:"), is_tabled=True)
    for margin in margins:
        words = margin_words(margin.pressure_m, margin.demand_pct)
        if margin.left_out:
            line = tr("{margin}, except at nodes too high for it ({count})")
            words = line.format(margin=words, count=margin.left_out)
        if np.isnan(margin.added):
            found.say(tr("{rule}: not by wider pipes alone.").format(rule=words), is_tabled=True)
        else:
            found.say(_priced(words, margin.added, cost, given), is_tabled=True)


def _priced(words: str, added: float, cost: float, given: Inputs) -> str:
    line = tr("{rule}: {cost} ({share:.1f} %).")
    return line.format(
        rule=words, cost=given.currency.words(added), share=100 * added / (cost or 1)
    )
