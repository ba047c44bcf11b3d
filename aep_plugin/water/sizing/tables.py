"""What a water design reads beyond the network, and how it is written."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core import fields as f
from ...core.arrays import Floats, at_rows, first_known
from ...core.fields import COST
from ...core.i18n import N_, tr
from ...core.job import Job
from ...core.pressure_pipes import MaterialCriteria
from ...core.problems import InputError
from ...core.settings import RESULT
from ...core.table import Table
from ...core.words import money
from ...hydraulics.friction import HeadLossCriteria
from ...terrain.profiles import ProfileLine, Stroke
from ...terrain.traces import Traces
from .. import fields as w
from ..checks import Findings, ServiceCriteria
from ..fire.cases import HydrantCriteria
from ..fire.tables import summarise_hydrants
from ..model import Solution
from ..network import WaterNetwork
from ..tables import Columns, write_water
from . import fields as s
from .design import WaterDesign
from .scheme import SizingBrief, SizingCriteria, WaterScheme
from .verdict import BREAK_TANK, NEW_VALVE, pipe_classes

_LEAST_BUILT_IN_BORE_MM = 50.0


def read_brief(job: Job) -> SizingBrief:
    sizing = job.criteria(SizingCriteria)
    catalogue = job.catalogue(job.criteria(MaterialCriteria).pipe_material.value)
    least = sizing.min_bore_mm
    if least is None:
        least = 0 if job.is_set("CATALOGUE") else _LEAST_BUILT_IN_BORE_MM
    if not (catalogue.diam_mm >= least).any():
        text = N_("no size has a bore of {least:g} mm or more. Lower MIN_BORE_MM, or add sizes.")
        raise InputError("no_size", text, "CATALOGUE", least=least)
    return SizingBrief(
        catalogue.take(catalogue.diam_mm >= least),
        job.criteria(ServiceCriteria),
        job.criteria(HydrantCriteria),
        sizing,
        job.criteria(HeadLossCriteria),
    )


def scheme_of(job: Job, study: WaterNetwork) -> WaterScheme:
    model, demand = study.model, study.demand
    study.site.required_on_pipes(f.DIAM_MM, study.pipes[f.KEEP] & model.is_pipe)
    operation = study.operation
    if operation.controls or operation.speed_patterns or operation.level_patterns:
        text = N_(
            "a design takes pumps, valves and levels as the layers give them, without controls or "
            "patterns. Check the result with Solve water network, over time."
        )
        job.log.warn("controls_ignored", text)
    return WaterScheme(study.site.network, model, demand.peak_day, study.pipes, study.nodes)


def as_designed(study: WaterNetwork, design: WaterDesign, brief: SizingBrief) -> WaterNetwork:
    """The study with the new sizes, and with the inlets of any new zones."""
    scheme, sized = design.scheme, design.row >= 0
    site, pipes = study.site.on(scheme.network), dict(scheme.pipes.columns)
    sizes = brief.catalogue.table()
    for field in f.PIPE_SIZE:
        pipes[field] = np.where(sized, at_rows(sizes[field], design.row), pipes[field])
    pipes[f.PN_BAR] = pipe_classes(design, brief)
    if scheme.model.friction.law.is_darcy:
        chosen = at_rows(brief.catalogue.rough_mm, design.row)
        pipes[f.ROUGH_MM] = first_known(chosen, pipes[f.ROUGH_MM])
    if scheme.network is not study.site.network:
        is_old_device = (np.arange(len(sized)) < study.model.link_count) & ~scheme.model.is_pipe
        pipes[f.PIPE_ID] = np.where(is_old_device, pipes[f.PIPE_ID], site.pipe_ids)
    more = (0, scheme.model.node_count - study.model.node_count)
    loads: dict[str, Any] = {
        n: np.pad(getattr(study.demand, n), more) for n in ("population", "domestic", "base")
    }
    return replace(
        study,
        site=site,
        pipes=Table(pipes),
        nodes=scheme.nodes | {f.NODE_ID: site.node_ids},
        model=replace(
            scheme.model, bore_m=design.peak.model.bore_m, friction=design.peak.model.friction
        ),
        demand=replace(study.demand, **loads),
        ignored=np.pad(study.ignored, more),
    )


def write_design(job: Job, study: WaterNetwork, design: WaterDesign, findings: Findings) -> None:
    """`study` is the one `as_designed`."""
    pipes = _pipe_columns(study, design)
    write_water(
        job,
        study,
        _on_own_nodes(study, design),
        findings,
        tr("Water network design"),
        pipes,
        _node_columns(design),
        by_link=design.peak,
        lines=[
            ProfileLine(tr("Grade line"), _along_pipes(design, design.peak), Stroke.GRADE),
            ProfileLine(tr("Level at rest"), _along_pipes(design, design.at_rest), Stroke.STATIC),
        ],
    )
    _summarise(job, study, design, findings)
    _record_sizes(job, study, design)


def _pipe_columns(study: WaterNetwork, design: WaterDesign) -> Columns:
    is_pipe = study.model.is_pipe
    columns = {field: study.pipes[field] for field in (*f.PIPE_SIZE, f.PN_BAR)}
    if not np.isnan(study.pipes[f.ROUGH_MM]).all():
        columns[f.ROUGH_MM] = study.pipes[f.ROUGH_MM]
    return {**columns, s.BORNE_M: np.where(is_pipe, design.borne_m, np.nan), COST: design.cost}


def _node_columns(design: WaterDesign) -> Columns:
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
    return columns


def _on_own_nodes(study: WaterNetwork, design: WaterDesign) -> Solution:
    own, peak = slice(study.model.node_count), design.peak
    at_nodes = {n: getattr(peak, n)[own] for n in ("head_m", "drawn", "cut_off", "shut_in")}
    return replace(peak, model=study.model, **at_nodes)


def _along_pipes(design: WaterDesign, solution: Solution) -> Traces:
    head, model = solution.head_m, solution.model
    first, last = (np.where(model.closed, np.nan, head[end]) for end in (model.start, model.end))
    return Traces.straight(design.scheme.network.length_m, first, last)


def _summarise(job: Job, study: WaterNetwork, design: WaterDesign, findings: Findings) -> None:
    sized, cost = design.row >= 0, float(design.cost.sum())
    job.result("COST", cost)
    line = tr("Pipes sized: {count}, {km:.3f} km, for a cost of {cost}.")
    km = study.site.network.laid_m[sized].sum() / 1000
    job.summarise(line.format(count=sized.sum(), km=km, cost=money(cost)))
    job.record.put(RESULT, "hydrants", len(design.fires))
    met = ~design.fire.falls_short
    if len(met):
        summarise_hydrants(job, met)
    if len(hydrants := design.fires.node[met]):
        pressure = design.fire.own_m[met] - study.model.ground_m[hydrants]
        line = tr("Least pressure at one of these during its fire: {low:.1f} m at {node}.")
        worst = study.site.node_ids[hydrants[pressure.argmin()]]
        job.summarise(line.format(low=pressure.min(), node=worst))
    valves, tanks = (findings.pipe_advice[rule].sum() for rule in (NEW_VALVE, BREAK_TANK))
    if valves or tanks:
        line = tr("Reducing valves: {valves}. Break-pressure tanks: {tanks}. They are not priced.")
        job.summarise(line.format(valves=valves, tanks=tanks))


def _record_sizes(job: Job, study: WaterNetwork, design: WaterDesign) -> None:
    """The length and cost of each size, for the calculation note."""
    sized = np.flatnonzero(design.row >= 0)
    _, first, size = np.unique(design.row[sized], return_index=True, return_inverse=True)
    named = (f.MATERIAL, f.DN, f.PN_BAR, f.DIAM_MM)
    table = {field.name: study.pipes[field][sized[first]] for field in named}
    table["laid_m"] = np.bincount(size, study.site.network.laid_m[sized])
    table["cost"] = np.bincount(size, design.cost[sized])
    job.record.put_all(f"{RESULT}.sizes", table)
