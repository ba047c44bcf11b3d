"""What a water design reads beyond the network, and how it is written."""

from dataclasses import replace
from typing import Any

import numpy as np

from ...core import fields as f
from ...core.api import N_, Floats, Inputs, Outputs, Table, at_rows, first_known, is_known, tr
from ...core.kept_sizes import SIZE_FIELDS
from ...core.standard import COST
from ...terrain.profiles import ProfileLine, Stroke
from ...terrain.traces import Traces
from .. import fields as w
from ..checks import LOW_PRESSURE, Findings
from ..fire.tables import hydrants_line
from ..fittings.outputs import OUTPUT_FITTINGS, fitting_outputs
from ..from_fields import with_valve_bores
from ..hours import hours_of
from ..loads import demand_columns
from ..loop_table import loop_outputs
from ..model import Solution
from ..network import WaterNetwork
from ..reinforcing.bottlenecks import head_lost, ranked
from ..reinforcing.fields import NECK_M, NECK_RANK, OLD_MM, OLD_PIPE, WORK
from ..reinforcing.report import report_works
from ..results import water_outputs
from ..tables import water_tables
from ..tank_feed import with_designed_day
from . import fields as s
from .balance import supply_balance
from .design import WaterDesign
from .reading import OF_THE_WALL
from .rule_costs import report_margins, report_rule_costs
from .scheme import SizingBrief, SizingCriteria, WaterScheme
from .valve_rows import with_valve_rows
from .valves import padded, with_flow_valves
from .verdict import BREAK_TANK, NEW_VALVE, pipe_classes


def scheme_of(water: WaterNetwork) -> WaterScheme:
    model = water.model
    water.site.required_on_pipes(f.DIAM_MM, water.pipes[f.KEEP] & model.is_pipe)
    if water.operation.controlled:
        text = N_(
            "a design takes pumps and valves as the layers and their patterns give them, without "
            "controls. Check the result with Solve water network, over time."
        )
        water.site.progress.warn("controls_ignored", text)
    hours = tuple(hours_of(model, water.operation))
    return WaterScheme(water.site.network, model, _peak_day(water), water.pipes, water.nodes, hours)


def _peak_day(water: WaterNetwork) -> Floats:
    """Gives each node's mean demand, which on a pattern is not the flow that it multiplies."""
    mean = np.where(is_known(water.nodes[f.PATTERN]), 0, water.demand.peak_day)
    for draw in water.operation.draws:
        if draw.is_listed:
            np.add.at(mean, draw.nodes, draw.flow * np.mean(draw.pattern.factors))
    return mean


def as_designed(water: WaterNetwork, design: WaterDesign, brief: SizingBrief) -> WaterNetwork:
    """Gives the network with its new sizes, and with the inlets of any new zones."""
    scheme, sized = design.scheme, design.row >= 0
    pipes = dict(scheme.pipes.columns)
    sizes = brief.catalogue.table()
    for field in f.PIPE_SIZE:
        pipes[field] = np.where(sized, at_rows(sizes[field], design.row), pipes[field])
    pipes[f.PN_BAR] = pipe_classes(design, brief)
    if scheme.model.friction.law.is_darcy:
        chosen = at_rows(brief.catalogue.rough_mm, design.row)
        pipes[f.ROUGH_MM] = first_known(chosen, pipes[f.ROUGH_MM])
    model = replace(
        scheme.model, bore_m=design.peak.model.bore_m, friction=design.peak.model.friction
    )
    return _on_scheme(water, replace(scheme, model=model, pipes=Table(pipes)))


def as_built(water: WaterNetwork, design: WaterDesign) -> WaterNetwork:
    """Adds the flow valves of the tanks to a network `as_designed`."""
    scheme = replace(design.scheme, model=water.model, pipes=water.pipes, nodes=water.nodes)
    scheme = with_flow_valves(scheme, design.layout)
    return _on_scheme(water, replace(scheme, model=with_valve_bores(scheme.model)))


def _on_scheme(water: WaterNetwork, scheme: WaterScheme) -> WaterNetwork:
    site, pipes = water.site.on(scheme.network), scheme.pipes
    if scheme.network is not water.site.network:
        is_old = np.arange(scheme.model.link_count) < water.model.link_count
        pipes |= {
            f.PIPE_ID: np.where(is_old & ~scheme.model.is_pipe, pipes[f.PIPE_ID], site.pipe_ids)
        }
    more = (0, scheme.model.node_count - water.model.node_count)
    loads: dict[str, Any] = {
        n: np.pad(getattr(water.demand, n), more) for n in ("population", "domestic", "base")
    }
    return replace(
        water,
        site=site,
        pipes=pipes,
        nodes=scheme.nodes | {f.NODE_ID: site.node_ids},
        model=scheme.model,
        demand=replace(water.demand, **loads),
        ignored=np.pad(water.ignored, more),
    )


def design_outputs(
    given: Inputs, water: WaterNetwork, design: WaterDesign, findings: Findings
) -> tuple[Outputs, WaterNetwork]:
    """`water` is the network `as_designed`. It comes back with all that its day depends on."""
    hours = given.criteria(SizingCriteria).supply_hours
    balance = supply_balance(design, hours, given.progress)
    findings = replace(findings, node_status={**findings.node_status, **balance.broken})
    solution = _on_own_nodes(water, design)
    pipes, nodes = water_tables(water, solution, findings, design.peak)
    pipes |= _pipe_columns(water, design)
    nodes = nodes | _node_columns(design) | demand_columns(water.demand, water.nodes[f.BASE_LS])
    if is_known(balance.feed).any():
        nodes |= {w.FEED_LS: balance.feed * 1000}
    found = loop_outputs(given, design.peak, pipes[f.PIPE_ID])
    summary = _summary(given, water, design, findings)
    if WORK not in pipes and water.pipes[f.KEEP].any() and _falls_short(design, findings):
        model, brief = design.peak.model, design.brief
        pipes |= ranked(head_lost(model, design.scheme, design.layout, brief, given.progress))
    if NECK_RANK in pipes:
        report_works(summary, pipes, design.scheme.network)

    water = as_built(water, design)
    pipes, nodes = with_valve_rows(water, design, pipes, nodes)
    lines = [
        ProfileLine(tr("Grade line"), _along_pipes(water, design.peak), Stroke.GRADE),
        ProfileLine(tr("Level at rest"), _along_pipes(water, design.at_rest), Stroke.STATIC),
    ]
    title = tr("Water network design")
    found = water_outputs(given, water, solution, (pipes, nodes), title, lines) | found | summary
    if given.wants(OUTPUT_FITTINGS):
        found |= fitting_outputs(given, water.site, water.pipes | pipes, water.nodes | nodes)
    inflows_ls = nodes[w.FEED_LS], nodes[s.FILL_LS]
    model, operation = with_designed_day(water.model, water.operation, water.nodes, *inflows_ls)
    return found, replace(water, model=model, operation=operation)


def _falls_short(design: WaterDesign, findings: Findings) -> bool:
    return bool(findings.node_status[LOW_PRESSURE].any() or design.fire.falls_short.any())


def _pipe_columns(water: WaterNetwork, design: WaterDesign) -> Table:
    # A column that was cleared is written too, or the old values would be carried on.
    own = [
        each for each in OF_THE_WALL if water.pipes.has(each) or water.site.pipes.column_of(each)
    ]
    sizes = water.pipes.only((*SIZE_FIELDS, f.FIX_DN, *own))
    if f.CLOSED in water.site.pipes:  # It is written even if the last design's were the only ones.
        sizes |= {f.CLOSED: water.pipes[f.CLOSED]}
    sizes |= {f.KEEP: np.where(water.pipes[f.KEEP], 1.0, np.nan)}
    if WORK in water.pipes:
        sizes |= water.pipes.only((WORK, OLD_MM, OLD_PIPE, NECK_RANK, NECK_M))
    borne_m = np.where(water.model.is_pipe, design.borne_m, np.nan)
    return sizes | {s.BORNE_M: borne_m, f.COST: design.cost}


def _node_columns(design: WaterDesign) -> Table:
    count, layout, peak = design.scheme.model.node_count, design.layout, design.peak
    columns = {w.STATIC_M: design.at_rest.pressure_m[:count]}

    def on(nodes: Any, values: Floats) -> Floats:
        column = np.full(count, np.nan)
        column[nodes] = values
        return column

    if len(hydrants := design.fires.node):
        columns[s.NEED_LS] = on(hydrants, design.fires.flow * 1000)
        columns[s.FIRE_M] = on(hydrants, design.fire.own_m - peak.model.ground_m[hydrants])
        columns[s.SPARE_M] = on(hydrants, design.fire.spare_m)
    if len(tanks := layout.origin[count:]):
        columns[s.FILL_LS] = on(tanks, np.bincount(tanks, peak.drawn[count:])[tanks] * 1000)
        columns[s.INLET_M] = on(tanks, peak.head_m[count:])
    return Table(columns)


def _on_own_nodes(water: WaterNetwork, design: WaterDesign) -> Solution:
    own, peak = slice(water.model.node_count), design.peak
    at_nodes = {n: getattr(peak, n)[own] for n in ("head_m", "drawn", "cut_off", "shut_in")}
    return replace(peak, model=water.model, **at_nodes)


def _along_pipes(water: WaterNetwork, solution: Solution) -> Traces:
    head, model, length_m = solution.head_m, solution.model, water.site.network.length_m
    first, last = (
        padded(np.where(model.closed, np.nan, head[end]), len(length_m) - model.link_count)
        for end in (model.start, model.end)
    )
    return Traces.straight(length_m, first, last)


def _summary(
    given: Inputs, water: WaterNetwork, design: WaterDesign, findings: Findings
) -> Outputs:
    sized, cost = design.row >= 0, float(design.cost.sum())
    line = tr("Pipes sized: {count}, {km:.3f} km, for a cost of {cost}.")
    km = water.site.network.laid_m[sized].sum() / 1000
    found = Outputs(
        {COST: cost}, [line.format(count=sized.sum(), km=km, cost=given.currency.words(cost))]
    )
    found.record_figures(
        hydrants=len(design.fires),
        hours=len(design.hours),
        from_earlier=int(design.is_repair),
        given_up=design.given_up.count,
    )
    found.record_table("sizes", _sizes(water, design))
    report_rule_costs(found, design.rule_costs, given)
    report_margins(found, design.margins, cost, given)
    met = ~design.fire.falls_short
    if len(met):
        found.say(hydrants_line(met))
    if len(hydrants := design.fires.node[met]):
        pressure = design.fire.own_m[met] - water.model.ground_m[hydrants]
        line = tr("Least pressure at one of these during its fire: {low:.1f} m at {node}.")
        worst = water.site.node_ids[hydrants[pressure.argmin()]]
        found.say(line.format(low=pressure.min(), node=worst))
        found.record_figures("fire", met=met.sum(), low_m=pressure.min(), node=worst)
    valves, tanks = (findings.pipe_advice[rule].sum() for rule in (NEW_VALVE, BREAK_TANK))
    if valves or tanks:
        line = tr(
            "Reducing valves: {valves}. Break-pressure tanks: {tanks}. They are not in that cost."
        )
        found.say(line.format(valves=valves, tanks=tanks))
    if count := design.layout.needs_valve.sum():
        line = tr("Flow valves at the inlets of tanks: {count}. They are not in that cost.")
        found.say(line.format(count=count))
    return found


def _sizes(water: WaterNetwork, design: WaterDesign) -> Table:
    """Gives the length and cost of each size, for the calculation note."""
    sized = np.flatnonzero(design.row >= 0)
    _, first, size = np.unique(design.row[sized], return_index=True, return_inverse=True)
    sizes = water.pipes.only((f.MATERIAL, f.DN, f.PN_BAR, f.DIAM_MM)).take(sized[first])
    laid_m = np.bincount(size, water.site.network.laid_m[sized])
    return sizes | {f.LAID_M: laid_m, f.COST: np.bincount(size, design.cost[sized])}
