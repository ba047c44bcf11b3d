"""What a planned scheme adds to the verdict on its sizes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.api import N_, Progress, Rule
from ..checks import HIGH_PRESSURE, Findings
from .costs import HOUSE_VALVE_MOST_M
from .laying import LaidScheme
from .reserve import Reserve
from .supplied import Supplied

HOUSE_VALVES = Rule(
    "house_valves", N_("The connections here have reducing valves of their own"), is_fact=True
)
ABOVE_SUPPLY = Rule(
    "above_supply",
    N_("A building stands so far above this street that no zone can serve it"),
    N_("Give it a pump of its own, or draw a street up to it."),
)
ONE_WAY_IN = Rule(
    "one_way_in",
    N_("Its break leaves many people short, and the streets offer no second way"),
    N_("Draw a second way, or a tank beyond it."),
)
WEAK_SECOND_WAY = Rule(
    "weak_second_way",
    N_("Its break leaves too many people short, since the second way lacks head"),
    N_("Raise the tank, or free the sizes that are settled on the second way."),
)


def plan_findings(
    found: Findings, scheme: Supplied, laid: LaidScheme, reserve: Reserve, progress: Progress
) -> Findings:
    town, rules, design = scheme.town, scheme.costs.rules, reserve.design
    count, limit = design.scheme.model.node_count, rules.outage_people or np.inf
    high = found.node_status[HIGH_PRESSURE]
    cured = high & (design.at_rest.pressure_m[:count] <= HOUSE_VALVE_MOST_M)
    above = np.zeros(count, dtype=bool)
    if town.buildings is not None:
        tap = laid.node[town.homes.node[: len(town.building_m)]]
        lack_m = town.building_m + rules.house_pressure_m - design.peak.head_m[tap]
        draws = (town.buildings.population > 0) | (town.buildings.base_ls > 0)
        rise_m = town.building_m - design.peak.model.ground_m[tap] + rules.house_pressure_m
        is_above = rise_m > design.layout.pmin_m[tap] + 1e-6
        if len(rows := np.flatnonzero(draws & (tap >= 0) & is_above & (lack_m > 0))):
            text = N_(
                "no zone can serve it, so far above its street. It needs a pump of its own, of up "
                "to {lack:.0f} m of head, or a street drawn up to it."
            )
            lack = np.ceil(lack_m[rows].max())
            progress.warn("building_too_high", text, town.buildings.table.name, rows, lack=lack)
            above[tap[rows]] = True
    people, tap = town.demand.population.sum(), laid.node[town.homes.node]
    is_high = design.at_rest.head_m[tap] - town.homes.low_m > scheme.costs.pmax_m
    if (
        high_people := town.homes.people[is_high & (tap >= 0)].sum()
    ) > rules.house_valves_pct / 100 * people:
        text = N_(
            "{share:.1f} % of the people need a valve on their connection, and no zoning that was "
            "found needs fewer. Allow smaller zones, or a wider range of pressure."
        )
        progress.warn("many_house_valves", text, share=100 * high_people / people)
    is_alone = reserve.cut_off > limit
    return replace(
        found,
        node_status={**found.node_status, HIGH_PRESSURE: high & ~cured, ABOVE_SUPPLY: above},
        node_advice={**found.node_advice, HOUSE_VALVES: cured},
        pipe_status={**found.pipe_status, WEAK_SECOND_WAY: (reserve.short > limit) & ~is_alone},
        pipe_advice={**found.pipe_advice, ONE_WAY_IN: is_alone},
    )
