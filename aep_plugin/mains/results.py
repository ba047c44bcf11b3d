"""Gathers the outputs of a design of mains: layers, profiles and summary."""

from __future__ import annotations

import numpy as np

from ..core import fields as f
from ..core.api import Inputs, Outputs, Table, tr
from ..core.currency import Currency
from ..core.kinds import NodeKind, Symbol
from ..core.standard import COST, OUTPUT_NODES, OUTPUT_PIPES, OUTPUT_PROFILES
from ..terrain.profiles import Markers, ProfileLine, Stroke
from ..terrain.site import Site
from ..terrain.site_profiles import site_profiles
from ..terrain.tables import node_rows, node_table, pipe_table
from ..terrain.traces import Traces
from . import fields as m
from .accessories import Accessories, find_accessories
from .costs import Stations
from .criteria import AccessoryCriteria
from .design import MainDesign
from .fields import FittingKind, Placed
from .inputs import OUTPUT_FITTINGS, VARIANT
from .styles import main_node_style, main_style
from .tables import main_tables

_SYMBOLS = {
    FittingKind.AIR_VALVE: Symbol.AIR_VALVE,
    FittingKind.WASHOUT: Symbol.WASHOUT,
    FittingKind.LINE_VALVE: Symbol.VALVE,
    FittingKind.RELIEF_VALVE: Symbol.OTHER,
    FittingKind.FLOW_VALVE: Symbol.VALVE,
}


def main_outputs(
    given: Inputs, site: Site, design: MainDesign, stations: Stations | None = None
) -> Outputs:
    """`site` is on the design's own network."""
    site.progress.stage(tr("Checking the design"), 85)
    accessories = find_accessories(design, given.criteria(AccessoryCriteria))
    pipes, nodes, fittings = main_tables(given, site, design, accessories, stations)
    found = Outputs({OUTPUT_FITTINGS: fittings})
    _record_outline(found, site, design, nodes)
    if VARIANT in given:
        found.record_figures(variant=given[VARIANT].strip())
    if not design.is_open_channel.any():
        found.record_figures(headloss_law=design.scheme.sizes.friction.law)
    if given.wants(OUTPUT_PIPES):
        found[OUTPUT_PIPES] = pipe_table(site, pipes, main_style(pipes), _inverts(site, pipes))
    if given.wants(OUTPUT_NODES):
        found[OUTPUT_NODES] = _node_layer(site, nodes)
    if given.wants(OUTPUT_PROFILES):
        found[OUTPUT_PROFILES] = site_profiles(
            site,
            pipes,
            nodes,
            title=tr(given.step.title),
            lines=[] if design.is_open_channel.any() else _grade_lines(site, pipes),
            markers=_markers(accessories),
            cover_m=design.scheme.criteria.cover_m,
        )
    return found | _summary(design, nodes, accessories, given.currency)


def _record_outline(found: Outputs, site: Site, design: MainDesign, nodes: Table) -> None:
    """Keeps what opens the chapter, so that the note can do without the layers."""
    bores_mm, placed = design.sizes[f.DIAM_MM], nodes[m.PLACED]
    found.record_figures(
        "laid",
        km=design.scheme.network.laid_m.sum() / 1000,
        flow_ls=1000 * np.nan_to_num(design.scheme.flow).max(),
        least_mm=np.nanmin(bores_mm),
        most_mm=np.nanmax(bores_mm),
        drops=(placed == Placed.DROP).sum(),
    )
    named = {"stations": nodes[f.HMT_M] > 0, "break_tanks": placed == Placed.BREAK_TANK}
    found.record_figures("laid", **{k: site.node_ids[at] for k, at in named.items() if at.any()})


def _inverts(site: Site, pipes: Table) -> Traces | None:
    if np.isnan(pipes[f.INV_UP_M]).any():
        return None
    return Traces.straight(site.network.length_m, pipes[f.INV_UP_M], pipes[f.INV_DN_M])


def _node_layer(site: Site, nodes: Table) -> Table:
    """A source that shares its place with a tank shows that station's head too."""
    layer = node_table(site, nodes, main_node_style(nodes))
    if f.HMT_M not in nodes:
        return layer
    rows, hmt_m = node_rows(site)[1], layer[f.HMT_M].copy()
    for guest in site.guests[site.nodes[f.NODE_KIND][site.guests] == NodeKind.SOURCE]:
        hmt_m[rows == guest] = hmt_m[rows == site.host_row[guest]]
    return layer | {f.HMT_M: hmt_m}


def _grade_lines(site: Site, pipes: Table) -> list[ProfileLine]:
    running = Traces.straight(site.network.length_m, pipes[m.HEAD_UP_M], pipes[m.HEAD_DN_M])
    at_rest = Traces.straight(site.network.length_m, pipes[m.REST_M], pipes[m.REST_M])
    return [
        ProfileLine(tr("Running grade line"), running, Stroke.GRADE),
        ProfileLine(tr("Static level"), at_rest, Stroke.STATIC),
    ]


def _markers(accessories: Accessories) -> list[Markers]:
    kinds, pipe, at_m = accessories.kind, accessories.pipe, accessories.at_m
    return [
        Markers(tr(m.FITTING_WORDS[kind]), symbol, pipe[kinds == kind], at_m[kinds == kind])
        for kind, symbol in _SYMBOLS.items()
        if kind in (FittingKind.AIR_VALVE, FittingKind.WASHOUT) or (kinds == kind).any()
    ]


def _summary(
    design: MainDesign, nodes: Table, accessories: Accessories, currency: Currency
) -> Outputs:
    km, cost = design.scheme.network.laid_m.sum() / 1000, float(np.nansum(design.cost))
    least, most = np.nanmin(design.sizes[f.DIAM_MM]), np.nanmax(design.sizes[f.DIAM_MM])
    line = tr("Pipes: {km:.3f} km, with bores of {least:g} to {most:g} mm, costing {cost}.")
    if least == most:
        line = tr("Pipes: {km:.3f} km, with a bore of {least:g} mm, costing {cost}.")
    line = line.format(km=km, cost=currency.words(cost), least=least, most=most)
    found = Outputs({COST: cost}, [line])
    if design.is_open_channel.any():
        found.say(tr("Drops: {count}.").format(count=(nodes[m.PLACED] == Placed.DROP).sum()))
    else:
        line = tr("Air valves: {air_valves}. Washouts: {washouts}. Break-pressure tanks: {tanks}.")
        air_valves, washouts, line_valves, reliefs, flow_valves = (
            (accessories.kind == kind).sum() for kind in _SYMBOLS
        )
        tanks = (nodes[m.PLACED] == Placed.BREAK_TANK).sum()
        found.say(line.format(air_valves=air_valves, washouts=washouts, tanks=tanks))
        if line_valves or reliefs:
            line = tr("Line valves: {line_valves}. Relief valves: {reliefs}.")
            found.say(line.format(line_valves=line_valves, reliefs=reliefs))
        if flow_valves:
            found.say(tr("Flow control valves: {count}.").format(count=flow_valves))
        if relays := (nodes[m.PLACED] == Placed.RELAY).sum():
            found.say(tr("Relay stations: {count}.").format(count=relays))
    return found
