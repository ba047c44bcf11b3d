"""Checks a design of mains, and writes its layers, profiles and summary."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..core import fields as f
from ..core.arrays import Floats
from ..core.i18n import tr
from ..core.job import Job, Output
from ..core.problems import NODE, PIPE, Flags
from ..core.table import Table
from ..core.words import money
from ..terrain.profiles import Markers, ProfileLine, Stroke, Symbol
from ..terrain.site import Site
from ..terrain.site_profiles import site_profiles
from ..terrain.tables import node_rows, node_table, pipe_table
from ..terrain.traces import Traces
from . import checks, columns, rules
from . import fields as m
from .accessories import AIR_VALVE, WASHOUT, Accessories, find_accessories, needs_protection
from .aqueduct import AqueductCriteria
from .columns import Columns
from .criteria import AccessoryCriteria, GravityCriteria
from .design import MainDesign
from .stations import Stations
from .styles import FITTINGS, main_node_style, main_style


def write_design(
    job: Job, site: Site, design: MainDesign, stations: Stations | None = None
) -> Site:
    """Returns the site on the design's own network."""
    job.log.stage(tr("Checking the design"), 85)
    site = site.on(design.scheme.network)
    accessories = find_accessories(design, job.criteria(AccessoryCriteria))
    pipes = _checked_pipes(job, site, design, accessories)
    nodes = _checked_nodes(job, site, design, stations)
    checks.report_shortfalls(design, job.log)
    if job.wants("OUTPUT_PIPES"):
        job.write(
            "OUTPUT_PIPES",
            pipe_table(site, Table(pipes), main_style(Table(pipes)), _inverts(site, pipes)),
        )
    if job.wants("OUTPUT_NODES"):
        job.write("OUTPUT_NODES", _node_output(site, nodes))
    if job.wants("OUTPUT_FITTINGS"):
        job.write("OUTPUT_FITTINGS", _fitting_output(site, pipes, accessories))
    _add_profiles(job, site, design, (pipes, nodes), accessories)
    _summarise(job, design, nodes, accessories)
    return site


def _checked_pipes(job: Job, site: Site, design: MainDesign, accessories: Accessories) -> Columns:
    scheme, closed = design.scheme, site.pipe(f.CLOSED)
    pipes = columns.pipe_columns(site, design)
    broken: Flags = {}
    if design.is_open_channel.any():
        criteria = job.criteria(AqueductCriteria)
        channel = checks.Channel.of(design, criteria)
        pipes.update(columns.channel_columns(design, channel))
        broken = channel.broken(design, criteria)
    else:
        pipes.update(columns.pressure_columns(site, design, accessories))
        job.record.put("result", "headloss_law", scheme.sizes.friction.law)
        laid = (np.arange(len(closed)), design.pieces.row)
        friction = scheme.sizes.friction.take(laid)
        friction.warn_if_too_smooth(np.nan_to_num(scheme.flow), pipes[f.DIAM_MM] / 1000, job.log)
    soil = site.pipe(m.SOIL_OHM_M)
    pipes[m.CATHODIC] = needs_protection(pipes[f.MATERIAL], soil, job.criteria(AccessoryCriteria))
    limit_m = job.criteria(GravityCriteria).max_pressure_m
    broken = {**checks.pipe_rules(design, pipes[f.V_MS], closed, limit_m), **broken}
    advice = checks.pipe_advice(design, pipes[f.V_MS], closed)
    advice = {**advice, rules.CATHODIC: pipes[m.CATHODIC] == 1}
    pipes[f.STATUS] = job.status(PIPE, broken, len(closed))
    pipes[f.ADVICE] = job.advice(PIPE, advice, len(closed))
    return pipes


def _checked_nodes(job: Job, site: Site, design: MainDesign, stations: Stations | None) -> Columns:
    nodes, advice = columns.node_columns(site, design), checks.node_advice(design)
    if stations is not None:
        nodes.update(columns.station_columns(stations))
        advice = {**advice, rules.NO_PUMP: stations.hmt_m == 0}
    nodes[f.STATUS] = job.status(NODE, checks.node_rules(design), site.network.node_count)
    nodes[f.ADVICE] = job.advice(NODE, advice, site.network.node_count)
    return nodes


def _inverts(site: Site, pipes: Columns) -> Traces | None:
    if f.INV_UP_M not in pipes or np.isnan(pipes[f.INV_UP_M]).any():
        return None
    return Traces.straight(site.network.length_m, pipes[f.INV_UP_M], pipes[f.INV_DN_M])


def _node_output(site: Site, nodes: Columns) -> Table:
    """A source that shares its place with a tank shows that station's head too."""
    output = node_table(site, Table(nodes), main_node_style(Table(nodes)))
    if f.HMT_M not in nodes:
        return output
    rows, hmt_m = node_rows(site)[1], output.columns[f.HMT_M].copy()
    for guest in site.guests[site.nodes[f.NODE_KIND][site.guests] == "source"]:
        hmt_m[rows == guest] = hmt_m[rows == site.host_row[guest]]
    return replace(output, columns={**output.columns, f.HMT_M: hmt_m})


def _fitting_output(site: Site, pipes: Columns, accessories: Accessories) -> Table:
    pipe, at_m = accessories.pipe, accessories.at_m
    ground_m = site.network.ground.value_at(pipe, at_m)
    fittings = {
        m.FITTING: accessories.kind,
        f.PIPE_ID: site.pipe_ids[pipe],
        m.AT_M: at_m,
        f.GROUND_M: ground_m,
        **{field: pipes[field][pipe] for field in (f.DIAM_MM, f.DN, f.PN_BAR)},
        m.SERVICE_M: accessories.service_m,
        m.ANGLE_DEG: accessories.angle_deg,
        m.THRUST_KN: accessories.thrust_n / 1000,
    }
    places = np.column_stack([site.network.plan.value_at(pipe, at_m), ground_m])
    return Output(fittings, shapely.points(places), FITTINGS)


def _add_profiles(
    job: Job, site: Site, design: MainDesign, layers: tuple[Columns, Columns], found: Accessories
) -> None:
    def straight(up_m: Floats, down_m: Floats) -> Traces:
        return Traces.straight(site.network.length_m, up_m, down_m)

    pieces, lines = design.pieces, []
    if not design.is_open_channel.any():
        lines = [
            ProfileLine(
                tr("Running grade line"), straight(pieces.head_up_m, pieces.head_dn_m), Stroke.GRADE
            ),
            ProfileLine(tr("Static level"), straight(pieces.rest_m, pieces.rest_m), Stroke.STATIC),
        ]
    kinds = (
        (AIR_VALVE, tr("Air valve"), Symbol.AIR_VALVE),
        (WASHOUT, tr("Washout"), Symbol.WASHOUT),
    )
    markers = [
        Markers(label, symbol, found.pipe[found.kind == kind], found.at_m[found.kind == kind])
        for kind, label, symbol in kinds
    ]
    title, cover_m = tr(job.given.step.title), design.scheme.criteria.cover_m
    if job.wants("OUTPUT_PROFILES"):
        shown = {"title": title, "lines": lines, "markers": markers, "cover_m": cover_m}
        job.write("OUTPUT_PROFILES", site_profiles(site, *layers, **shown))


def _summarise(job: Job, design: MainDesign, nodes: Columns, accessories: Accessories) -> None:
    laid_m, bore_mm = design.scheme.network.laid_m, design.size("diam_mm")
    job.result("COST", np.nansum(design.cost))
    line = tr("Pipes: {km:.3f} km, with bores of {least:g} to {most:g} mm, costing {cost}.")
    sizes = {"least": np.nanmin(bore_mm), "most": np.nanmax(bore_mm)}
    if sizes["least"] == sizes["most"]:
        line = tr("Pipes: {km:.3f} km, with a bore of {least:g} mm, costing {cost}.")
    job.summarise(
        line.format(km=laid_m.sum() / 1000, cost=money(float(np.nansum(design.cost))), **sizes)
    )
    counts = {
        "air_valves": (accessories.kind == AIR_VALVE).sum(),
        "washouts": (accessories.kind == WASHOUT).sum(),
        "tanks": (nodes[m.PLACED] == "break_tank").sum(),
    }
    if design.is_open_channel.any():
        job.summarise(tr("Drops: {count}.").format(count=(nodes[m.PLACED] == "drop").sum()))
    else:
        line = tr("Air valves: {air_valves}. Washouts: {washouts}. Break-pressure tanks: {tanks}.")
        job.summarise(line.format(**counts))
