"""A solved water network as layers, profiles and a summary."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.arrays import is_known
from ..core.field import Field
from ..core.i18n import N_, tr
from ..core.job import Job
from ..core.problems import NODE, PIPE
from ..core.settings import RESULT
from ..core.table import Table
from ..terrain.cell_table import cell_table
from ..terrain.checks import NO_GROUND
from ..terrain.profiles import ProfileLine, Stroke
from ..terrain.site_profiles import site_profiles
from ..terrain.tables import node_table, pipe_table
from . import fields as w
from .analysis import Analysis, pressure_zones
from .checks import IGNORED_DEVICE, Findings, ServiceCriteria
from .declarations import DEVICE
from .from_fields import supply
from .loop_table import write_loops
from .model import Solution, SolverKind, State
from .network import WaterNetwork
from .nodal_demand import Sharing
from .styles import SOLVED_NODES, SOLVED_PIPES

Columns = dict[Field, Any]

_STATES = np.array([state.name.lower() for state in State], dtype=object)


def link_columns(study: WaterNetwork, solution: Solution) -> Columns:
    """A loss and a velocity have no sign, so they do not depend on how a line was drawn."""
    model, loss = solution.model, solution.loss_m
    loss = np.where(model.kind == SolverKind.PUMP, loss, np.abs(loss))
    loss[solution.state == State.CLOSED] = 0
    return {
        f.PIPE_ID: study.pipes[f.PIPE_ID],
        f.PIPE_KIND: np.where(is_known(study.pipes[f.PIPE_KIND]), study.pipes[f.PIPE_KIND], "pipe"),
        f.Q_LS: solution.flow * 1000,
        f.V_MS: np.where(model.kind == SolverKind.PUMP, np.nan, solution.velocity_ms),
        f.HLOSS_M: loss,
        w.STATE: _STATES[solution.state],
    }


def node_columns(study: WaterNetwork, solution: Solution) -> Columns:
    """`demand_ls` is what is asked for, with what emitters let out; supply is `outflow_ls`."""
    model, pumped = solution.model, supply(study.nodes)
    asked = model.demand + pumped
    drawn = np.where(model.fixed, asked, solution.drawn + pumped * ~solution.cut_off)
    unmet = np.where(asked > 0, np.clip(asked - drawn, 0, asked), 0)
    given = np.where(pumped > 0, pumped * ~solution.cut_off, np.nan)
    return {
        f.DEMAND_LS: np.where(solution.cut_off, asked, drawn + unmet) * 1000,
        f.HEAD_M: solution.head_m,
        f.PRESS_M: solution.pressure_m,
        w.UNMET_LS: unmet * 1000,
        w.OUTFLOW_LS: np.where(model.fixed, asked - solution.drawn, given) * 1000,
    }


def analysis_columns(analysis: Analysis, over_time: bool) -> Columns:
    if over_time:
        return {w.PLOW_M: analysis.lowest_m, w.PHIGH_M: analysis.highest_m}
    return {w.STATIC_M: analysis.at_rest.pressure_m} if analysis.at_rest else {}


def write_water(
    job: Job,
    study: WaterNetwork,
    solution: Solution,
    findings: Findings,
    title: str,
    pipe_extras: Columns | None = None,
    node_extras: Columns | None = None,
    by_link: Solution | None = None,
    lines: Sequence[ProfileLine] | None = None,
) -> None:
    """The pipes, nodes, catchments, profiles and loops, the summary and the note's figures.

    `by_link` gives the links' results, if it has nodes that the site has not. `lines` are drawn on
    the profiles in place of the level at rest.
    """
    site, by_link = study.site, by_link or solution
    pipes = {**_all_link_columns(job, study, by_link, findings), **(pipe_extras or {})}
    nodes = {**_all_node_columns(job, study, solution, findings), **(node_extras or {})}
    if job.wants("OUTPUT_PIPES"):
        job.write("OUTPUT_PIPES", pipe_table(site, Table(pipes), SOLVED_PIPES))
    if job.wants("OUTPUT_NODES"):
        job.write("OUTPUT_NODES", node_table(site, Table(nodes), SOLVED_NODES))
    if job.wants("OUTPUT_CATCHMENTS") and study.cells:
        by_node = study.demand.criteria.sharing is Sharing.NODE_CELLS
        field, ids = (f.CELL_NODE, site.node_ids) if by_node else (f.CELL_PIPE, site.pipe_ids)
        amounts = {f.DEMAND_LS: study.cells.domestic * study.demand.domestic_factor * 1000}
        job.write(
            "OUTPUT_CATCHMENTS", cell_table(job.given, study.cells.cells, field, ids, amounts)
        )
    lines = _level_at_rest(study, nodes) if lines is None else lines
    if job.wants("OUTPUT_PROFILES"):
        shown = {"title": title, "lines": lines, "cover_m": job.criteria(ServiceCriteria).cover_m}
        job.write("OUTPUT_PROFILES", site_profiles(site, pipes, nodes, **shown))
    _summarise(job, study, solution, nodes)
    write_loops(job, study, by_link)


def _all_link_columns(
    job: Job, study: WaterNetwork, solution: Solution, found: Findings
) -> Columns:
    model, columns = solution.model, link_columns(study, solution)
    length = np.where(model.is_pipe & (model.length_m > 0), model.length_m, np.nan)
    columns[w.HLOSS_MKM] = 1000 * columns[f.HLOSS_M] / length
    columns[f.ZONE] = pressure_zones(model)
    columns[f.STATUS] = job.status(PIPE, found.pipe_status, model.link_count)
    columns[f.ADVICE] = job.advice(PIPE, found.pipe_advice, model.link_count)
    for field in DEVICE:  # a point's own fields, on the link that stands for it
        values = study.pipes[field]
        if values.any() if field.kind is bool else is_known(values).any():
            columns[field] = values
    return columns


def _all_node_columns(
    job: Job, study: WaterNetwork, solution: Solution, found: Findings
) -> Columns:
    model, columns = solution.model, node_columns(study, solution)
    if study.demand.population.any():
        columns[w.SERVED_POP] = study.demand.population
    if (pumped := supply(study.nodes) > 0).any():
        columns[f.HMT_M] = np.where(pumped, solution.head_m - study.nodes[f.LEVEL_M], np.nan)
    broken = {
        **found.node_status,
        NO_GROUND: np.isnan(model.ground_m),
        IGNORED_DEVICE: study.ignored,
    }
    columns[f.STATUS] = job.status(NODE, broken, model.node_count)
    columns[f.ADVICE] = job.advice(NODE, found.node_advice, model.node_count)
    return columns


def _level_at_rest(study: WaterNetwork, nodes: Columns) -> list[ProfileLine]:
    if w.STATIC_M not in nodes:
        return []
    level = nodes[w.STATIC_M] + study.model.ground_m
    return [ProfileLine.at_nodes(tr("Level at rest"), study.site.network, level, Stroke.STATIC)]


def _summarise(job: Job, study: WaterNetwork, solution: Solution, nodes: Columns) -> None:
    model, demand = solution.model, study.demand
    total, unmet = nodes[f.DEMAND_LS].sum(), nodes[w.UNMET_LS]
    km = study.site.network.length_m.sum() / 1000
    line = tr("Pipes: {pipes}, {km:.3f} km. Demand: {demand:.2f} L/s.")
    if w.PLOW_M in nodes:
        line = tr("Pipes: {pipes}, {km:.3f} km. Demand at the start: {demand:.2f} L/s.")
    job.summarise(line.format(pipes=model.is_pipe.sum(), km=km, demand=total))
    if unmet.sum() > 1e-4:
        text = N_("{unmet:.3f} L/s of the demand of {total:.3f} L/s is unserved.")
        job.log.warn("unserved", text, NODE, np.flatnonzero(unmet), unmet=unmet.sum(), total=total)
    _summarise_pressure(job, study, solution, nodes)
    figures = {
        "demand_ls": total,
        "unserved_ls": unmet.sum(),
        "population": demand.population.sum(),
        "peak_factor": demand.domestic_factor if demand.population.any() else demand.base_factor,
        "headloss_law": model.friction.law,
        "emitters": model.emitters is not None,
    }
    job.record.put_all(f"{RESULT}.water", figures)


def _summarise_pressure(job: Job, study: WaterNetwork, solution: Solution, nodes: Columns) -> None:
    served, lowest, highest = solution.model.demand > 0, solution.pressure_m, solution.pressure_m
    line = tr("Service pressure: from {low:.1f} m at {worst} to {high:.1f} m at {best}.")
    if w.PLOW_M in nodes:
        line = tr("Pressure over the run: from {low:.1f} m at {worst} to {high:.1f} m at {best}.")
        lowest, highest = nodes[w.PLOW_M], nodes[w.PHIGH_M]
        for draw in study.operation.draws:
            served[draw.nodes[draw.flow > 0]] = True
    rows = np.flatnonzero(served & ~solution.model.fixed & np.isfinite(lowest))
    if len(rows):
        ids = study.site.node_ids
        low, high = rows[lowest[rows].argmin()], rows[highest[rows].argmax()]
        job.summarise(
            line.format(low=lowest[low], worst=ids[low], high=highest[high], best=ids[high])
        )
