"""What a village adds to the outputs of its design."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core import style
from ...core.api import N_, Inputs, Ints, NodeKind, Outputs, Table, Texts, at_rows, tr
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ..demand.fields import YIELD_LS
from ..fields import AUTO_SET
from ..network import WaterNetwork
from ..nodal_demand import SECONDS_PER_DAY
from ..planning import fields as p
from ..planning.outputs import SCHEME_COST
from ..planning.tank_sites import tower_height_m
from ..styles import SOLVED_NODES
from . import fields as v
from .laying import spread
from .pricing import TANK_MARGIN, PricedVillage, VillagePricer
from .standposts import TapLoad

VILLAGE_NODES = replace(
    SOLVED_NODES,
    label=f"{SOLVED_NODES.label} || coalesce(' · Ø ' || format_number(\"plate_mm\", 1), '')",
    marks=(
        style.Mark('"tap_valves" > 0', N_("Standpost with a reducing valve"), "#d9730d"),
        style.Mark('"cistern"', N_("Standpost with a cistern"), "#7b2fa3"),
    ),
)


def with_village_columns(
    found: Outputs,
    water: WaterNetwork,
    pricer: VillagePricer,
    nodes: Ints,
    taps: Table,
    drawn_count: int,
) -> Outputs:
    """`nodes` has the first number of each old node. Those from `drawn_count` on are ours."""
    count, site = water.model.node_count, water.site
    is_tank = water.nodes[f.NODE_KIND] == NodeKind.TANK
    was_tank = spread(1.0 * pricer.branches.is_tank[nodes], count) == 1
    is_placed = spread(1.0 * pricer.posts.is_placed[nodes], count) == 1
    is_mended = spread(1.0 * nodes, count) >= drawn_count
    to_build_m = np.where(is_tank & ~was_tank, water.nodes[f.FLOOR_M], np.nan)
    columns = Table({field: spread(taps[field], count) for field in taps.columns}) | {
        p.PLANNED: (is_tank & ~was_tank)
        | is_placed
        | is_mended
        | (site.node_result(p.PLANNED) == 1),
        p.TOWER_M: tower_height_m(to_build_m, site.network.ground_m),
    }
    if (table := found.values.get(OUTPUT_NODES.name)) is not None:
        table = _joined(table, table[f.NODE_ID], columns, site.node_ids)
        found[OUTPUT_NODES] = replace(table, style=VILLAGE_NODES)
    if (table := found.values.get(OUTPUT_PIPES.name)) is not None:
        is_ours = (site.pipe(p.PLANNED)) | np.isfinite(water.pipes[AUTO_SET])
        likely = water.pipes.only((v.LIKELY_LS, v.DEEPER_M)) | {p.PLANNED: is_ours}
        found[OUTPUT_PIPES] = _joined(table, table[f.PIPE_ID], likely, water.pipes[f.PIPE_ID])
    posts = np.flatnonzero(columns[v.TAP_COUNT] > 0)
    in_order = np.array(sorted(posts, key=lambda n: (len(site.node_ids[n]), site.node_ids[n])))
    shown = columns.only(taps.columns) | {
        f.NODE_ID: site.node_ids,
        f.POPULATION: np.where(water.demand.population > 0, water.demand.population, np.nan),
    }
    found.record_table("standposts", shown.take(in_order))
    return found


def _joined(table: Table, ids: Texts, columns: Table, their_ids: Texts) -> Table:
    row_of = {name: row for row, name in enumerate(their_ids)}
    rows = np.array([row_of.get(name, -1) for name in ids], dtype=int)
    names = {field.name for field in columns.columns}
    table = replace(table, named=[column for column in table.named if column.name not in names])
    return table | {field: at_rows(1.0 * columns[field], rows) for field in columns.columns}


def village_summary(
    given: Inputs,
    water: WaterNetwork,
    pricer: VillagePricer,
    schemes: tuple[PricedVillage, PricedVillage],
    nodes: Ints,
) -> Outputs:
    """`schemes` are the one chosen and the best with a single tank."""
    (chosen, single), posts, costs = schemes, pricer.posts, pricer.costs
    whole, words = pricer.water, given.currency.words
    found, day = Outputs({SCHEME_COST: chosen.total}), float(posts.demand.domestic.sum())
    is_spring = whole.model.fixed & ~pricer.branches.is_tank & ~pricer.branches.drowned
    is_spring &= whole.site.network.degree > 0
    # A spring meets the peak of any standpost that no tank shields.
    need = sum(load.likely for node, load in chosen.loads.items() if is_spring[node])
    yield_ls = float(whole.nodes[YIELD_LS][is_spring].sum()) if is_spring.any() else np.nan
    line = tr("Standposts: {count}, with {taps:.0f} taps. The peak day needs {need:.2f} L/s.")
    found.say(line.format(count=posts.here.sum(), taps=posts.taps.sum(), need=1000 * day))
    if np.isfinite(yield_ls):
        found.say(tr("The springs yield {flow:.2f} L/s.").format(flow=yield_ls))
    elif is_spring.any():
        text = N_(
            "the spring's yield is not known. Fill yield_ls: it must be {need:.2f} L/s or more."
        )
        given.progress.warn("yield_unknown", text, need=1000 * need)

    ids, volume_of = (dict(zip(nodes, e)) for e in (water.site.node_ids, water.nodes[f.VOLUME_M3]))
    tanks = [node for node in chosen.loads if volume_of.get(node, 0) > 0]
    own = [chosen.loads[node] for node in tanks]
    found.record_figures(
        "stores",
        names=[ids[node] for node in tanks],
        day_m3=[load.day * SECONDS_PER_DAY for load in own],
        inflow_ls=[1000 * (load.day + load.steady) for load in own],
        needed_m3=[costs.needed_m3(TANK_MARGIN * load.day) for load in own],
        volume_m3=[volume_of[node] for node in tanks],
    )
    busiest = max(chosen.loads.values(), key=lambda load: load.all_open, default=TapLoad())
    found.record_figures(
        "village",
        day_ls=1000 * day,
        yield_ls=yield_ls,
        spring_ls=1000 * need,
        swing=costs.swing,
        hour_factor=posts.demand.domestic_factor,
        busy_ls=1000 * busiest.busy,
        deviation_ls=1000 * busiest.variance**0.5,
        open_ls=1000 * busiest.all_open,
        own_ls=1000 * busiest.own,
        largest_ls=1000 * busiest.largest,
        likely_ls=1000 * (busiest.likely - busiest.steady),
        saving=single.total - chosen.total,
        break_tanks=bin(chosen.choice.breaks).count("1"),
        people=float(posts.demand.population.sum()),
        of_people_ls=1000 * float(posts.demand.domestic[posts.demand.population > 0].sum()),
        others_ls=1000 * float(posts.open_flow[posts.demand.population == 0].sum()),
    )
    for name, scheme in (("chosen", chosen), ("single", single)):
        found.record_figures(name, **scheme.costs)
    line = tr(
        "Storage tanks: {tanks}. Break-pressure tanks: {breaks}. With their pipes they are "
        "estimated at {cost}, against {single} for a single tank: a saving of {saving}."
    )
    if single.total < chosen.total:
        line = tr(
            "Storage tanks: {tanks}. Break-pressure tanks: {breaks}. With their pipes they are "
            "estimated at {cost}. Without the tanks that you gave, "
            "a single one would do for {single}."
        )
    totals = {"cost": chosen.total, "single": single.total, "saving": single.total - chosen.total}
    counts = {"tanks": len(tanks), "breaks": bin(chosen.choice.breaks).count("1")}
    found.say(line.format(**counts, **{name: words(cost) for name, cost in totals.items()}))
    return found
