"""What a village adds to the verdict on its sizes: the cures of its standposts, and their rules."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, Bools, Ints, Progress, Rule, Table, at_rows, first_known
from ..checks import Findings
from ..sizing.design import WaterDesign
from . import fields as v
from .laying import spread
from .likely import with_cures, with_likely_taps
from .orifices import fit_taps
from .pricing import TANK_MARGIN, PricedVillage, VillagePricer

FEW_TAPS = Rule(
    "few_taps",
    N_("Its taps cannot pass what its people draw in the busiest hour"),
    N_("Give it more taps, or add a standpost."),
)
LONG_WALK = Rule(
    "long_walk",
    N_("Some people walk further to it than is allowed"),
    N_("Add a standpost, and draw a route nearer to them."),
)
UNEVEN_FLOW = Rule(
    "uneven_flow",
    N_("No orifice holds its flow within the spread allowed"),
    N_("Raise the least pressure above the head that a standpost loses."),
)
SMALL_TANK = Rule(
    "small_tank",
    N_("This tank exists, and holds less than the peak of its standposts needs"),
    N_("Add a tank beside it or beyond it."),
)


def fitted_taps(
    design: WaterDesign,
    pricer: VillagePricer,
    chosen: PricedVillage,
    nodes: Ints,
    progress: Progress,
) -> Table:
    """Gives a row for each node of the design. `nodes` has the first number of each old one."""
    posts, count = pricer.posts, design.scheme.model.node_count
    here = np.flatnonzero(posts.here[nodes])
    old, ground_m = nodes[here], design.peak.model.ground_m[here]
    busy = with_likely_taps(design.peak, design.scheme.pipes[v.LIKELY_LS] / 1000, progress)
    least_m = np.fmin(design.peak.head_m[here], busy.head_m[here]) - ground_m
    most_m = np.fmax(design.at_rest.pressure_m[here], design.peak.pressure_m[here])
    too_low = np.isneginf(chosen.least_m[old]) | (least_m < design.layout.pmin_m[here] - 0.5)
    too_high = most_m > design.layout.pmax_m[here]
    flows = posts.taps[old], posts.open_flow[old]
    taps = fit_taps(pricer.rules, *flows, (least_m, most_m), too_high, too_low)
    taps |= {v.WALK_M: posts.walk_m[old]}
    row = np.full(count, -1)
    row[here] = np.arange(len(here))
    return Table({field: at_rows(taps[field], row) for field in taps.columns})


def village_findings(
    found: Findings,
    design: WaterDesign,
    pricer: VillagePricer,
    chosen: PricedVillage,
    nodes: Ints,
    taps: Table,
) -> Findings:
    rules, open_ls, count = pricer.rules, taps[v.OPEN_LS], len(taps)
    strays = np.fmax(taps[v.MOST_LS] / open_ls - 1, 1 - taps[v.LEAST_LS] / open_ls)
    days = [chosen.loads[node].day if node in chosen.loads else np.nan for node in nodes.tolist()]
    needed_m3 = spread(np.array([pricer.costs.needed_m3(TANK_MARGIN * day) for day in days]), count)
    held_m3 = first_known(design.scheme.nodes[f.VOLUME_M3], np.inf)
    status: dict[Rule, Bools] = {
        **found.node_status,
        FEW_TAPS: 1000 * design.scheme.model.demand > open_ls * 1.001,
        LONG_WALK: taps[v.WALK_M] > rules.most_walk_m + 0.5,
        UNEVEN_FLOW: strays > rules.tap_spread_pct / 100,
        SMALL_TANK: held_m3 < needed_m3 * 0.999,
    }
    return with_cures(replace(found, node_status=status), taps)
