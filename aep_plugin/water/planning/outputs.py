"""What a planned scheme adds to the outputs of its design."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, Bools, Inputs, LinkKind, Outputs, Table, is_known, tr
from ...core.declarations import POLYGONS, LayerOutput, Result
from ...core.standard import COST, OUTPUT_NODES, OUTPUT_PIPES
from ...hydraulics.constants import GRAVITY
from ..library import points_in
from ..nodal_demand import SECONDS_PER_DAY
from . import fields as p
from .choice import Chosen
from .estimate import estimate
from .laying import LaidScheme
from .reserve import Reserve
from .supplied import Supplied, Through
from .tank_sites import tower_height_m

OUTPUT_ZONES = LayerOutput("OUTPUT_ZONES", N_("Pressure zones"), POLYGONS)
SCHEME_COST = Result("SCHEME_COST", N_("Estimated cost of the whole scheme, with its energy"))
BOOSTER_EFFICIENCY = 0.7


def with_planned_marks(found: Outputs, scheme: Supplied, laid: LaidScheme) -> Outputs:
    """Marks the tanks and the mains that we propose, with what the bill needs to price them."""
    ids = laid.site.node_ids[laid.node[scheme.head_nodes]]
    if (nodes := found.values.get(OUTPUT_NODES.name)) is not None:
        new = np.isin(nodes[f.NODE_ID], ids[[head.is_new for head in scheme.heads]])
        to_build = np.isin(nodes[f.NODE_ID], ids[[not head.is_built for head in scheme.heads]])
        tower_m = tower_height_m(np.where(to_build, nodes[f.FLOOR_M], np.nan), nodes[f.GROUND_M])
        found[OUTPUT_NODES] = _marked(nodes, new) | {p.TOWER_M: tower_m}
    if (pipes := found.values.get(OUTPUT_PIPES.name)) is not None:
        site, drawn = laid.site, len(scheme.town.site.pipes)
        names = np.where(is_known(pipes[f.PARENT_ID]), pipes[f.PARENT_ID], pipes[f.PIPE_ID])
        ours, duty_kw = np.isin(names, site.row_ids[drawn:]), np.full(len(pipes), np.nan)
        for row in np.flatnonzero(ours & (pipes[f.PIPE_KIND] == LinkKind.PUMP)):
            flow_ls, head_m = booster_duty(pipes[f.CURVE][row])
            duty_kw[row] = GRAVITY * flow_ls / 1000 * head_m / BOOSTER_EFFICIENCY
        found[OUTPUT_PIPES] = _marked(pipes, ours) | {p.DUTY_KW: duty_kw}
    return found


def booster_duty(curve: str) -> tuple[float, float]:
    """A planned booster's curve has three points, and its duty in L/s and m is the middle one."""
    flow_ls, head_m = points_in(curve)[1]
    return flow_ls, head_m


def _marked(table: Table, planned: Bools) -> Table:
    others = [column for column in table.named if column.name != p.PLANNED.name]
    return replace(table, named=others) | {p.PLANNED: planned}


def plan_summary(
    given: Inputs, chosen: Chosen, laid: LaidScheme, reserve: Reserve, zones: Table, pipes: float
) -> Outputs:
    """`pipes` is the cost of the pipes as they were sized."""
    scheme, words = chosen.best, given.currency.words
    town, costs, network = scheme.town, scheme.costs, reserve.design.scheme.network
    is_new = reserve.design.row >= 0
    trenches = costs.prices.trench_price_m * network.laid_m[is_new].sum()
    parts = estimate(scheme)._replace(pipes=float(pipes + trenches), risk=0.0)
    through = [feed.through for feed in scheme.feeds]
    valves, boosters = through.count(Through.VALVE), through.count(Through.BOOSTER)
    found = Outputs({OUTPUT_ZONES: zones, SCHEME_COST: sum(parts), COST: pipes})

    streets_m = town.site.network.length_m
    unlaid_m = streets_m[laid.pipe < 0].sum()
    mains_m = network.length_m[network.pipe_row >= len(town.site.pipes)].sum()
    figures = {
        "streets_m": streets_m.sum(),
        "unlaid_m": unlaid_m,
        "mains_m": mains_m,
        "people": town.demand.population.sum(),
        "high_people": zones[p.HIGH_POP].sum(),
        "valves": valves,
        "boosters": boosters,
        "outage_people": np.fmax.reduce(reserve.short, initial=np.nan),
    }
    found.record_figures("plan", **figures)
    found.record_figures("estimate", **parts._asdict())
    found.record_table("zones", zones)
    rivals = [scheme, *chosen.rivals]
    found.record_figures(
        "rivals",
        floors=["; ".join(f"{h.low_m:.0f}" for h in e.heads if h.upstream < 0) for e in rivals],
        zones=[len(set(each.zone[each.flow > 0])) for each in rivals],
        high_people=[each.high_people for each in rivals],
        total=[sum(estimate(each)) for each in rivals],
    )
    line = tr("Streets left with no pipe: {unlaid:.3f} km. Feeders and mains: {mains:.3f} km.")
    found.say(line.format(unlaid=unlaid_m / 1000, mains=mains_m / 1000))
    found |= _tanks(scheme, laid)
    line = tr(
        "Zones: {zones}. Reducing valves: {valves}. Boosters: {boosters}. People with a valve on "
        "their connection: {high_people:.0f}."
    )
    found.say(line.format(zones=len(zones), **figures))
    line = tr("With trenches, tanks, valves and energy, the scheme is estimated at {cost}.")
    found.say(line.format(cost=words(found[SCHEME_COST])))
    return found


def _tanks(scheme: Supplied, laid: LaidScheme) -> Outputs:
    found, site = Outputs(), laid.site
    numbers = [number for number, head in enumerate(scheme.heads) if not head.is_built]
    nodes = laid.node[scheme.head_nodes][numbers]
    tanks = site.node_values((f.FLOOR_M, f.OVERFLOW_M, f.VOLUME_M3)).take(nodes)
    ground_m = site.network.ground_m[nodes]
    tanks |= {
        f.NODE_ID: site.node_ids[nodes],
        f.GROUND_M: ground_m,
        p.TOWER_M: tower_height_m(tanks[f.FLOOR_M], ground_m),
    }
    found.record_table("sites", tanks)
    day_m3 = [scheme.day_flow_of(number) * SECONDS_PER_DAY for number in numbers]
    needed_m3 = [scheme.costs.needed_m3(scheme.day_flow_of(number)) for number in numbers]
    found.record_figures("sites", day_m3=day_m3, swing=scheme.costs.swing, needed_m3=needed_m3)
    columns = (tanks[field] for field in (f.NODE_ID, f.VOLUME_M3, f.FLOOR_M, p.TOWER_M))
    for name, volume, floor, tower in zip(*columns):
        line = tr("Tank {name}: {volume:g} m³ on the ground, floor at {floor:.1f} m.")
        if tower > 0:
            line = tr(
                "Tank {name}: {volume:g} m³ on a tower of {tower:.0f} m, floor at {floor:.1f} m."
            )
        found.say(line.format(name=name, volume=volume, floor=floor, tower=tower))
    return found
