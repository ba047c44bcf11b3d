"""Gathers the outputs of a solved or designed water network: layers, profiles and summary."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core import fields as f
from ..core.api import N_, NODE, Inputs, Outputs, Table, tr
from ..core.standard import OUTPUT_CATCHMENTS, OUTPUT_NODES, OUTPUT_PIPES, OUTPUT_PROFILES
from ..terrain.cell_table import cell_table
from ..terrain.profiles import ProfileLine
from ..terrain.site_profiles import site_profiles
from ..terrain.tables import node_table, pipe_table
from . import fields as w
from .checks import ServiceCriteria
from .model import Solution
from .network import WaterNetwork
from .nodal_demand import Sharing
from .outlets import Outlets
from .reinforcing.fields import WORK
from .styles import REINFORCED_PIPES, SOLVED_NODES, SOLVED_PIPES


def water_outputs(
    given: Inputs,
    water: WaterNetwork,
    solution: Solution,
    tables: tuple[Table, Table],
    title: str,
    lines: Sequence[ProfileLine],
) -> Outputs:
    """`tables` come from `water_tables`. The profiles bear the `title`, and show the `lines`."""
    site, (pipes, nodes) = water.site, tables
    found = Outputs()
    if given.wants(OUTPUT_PIPES):
        is_reinforced = WORK in pipes and pipes.flags(f.KEEP).any()
        found[OUTPUT_PIPES] = pipe_table(
            site, pipes, REINFORCED_PIPES if is_reinforced else SOLVED_PIPES
        )
    if given.wants(OUTPUT_NODES):
        found[OUTPUT_NODES] = node_table(site, nodes, SOLVED_NODES)
    if given.wants(OUTPUT_CATCHMENTS) and water.cells:
        by_node = water.demand.criteria.sharing is Sharing.NODE_CELLS
        field, ids = (f.CELL_NODE, site.node_ids) if by_node else (f.CELL_PIPE, site.pipe_ids)
        amounts = {f.DEMAND_LS: water.cells.domestic * water.demand.domestic_factor * 1000}
        found[OUTPUT_CATCHMENTS] = cell_table(given, water.cells.cells, field, ids, amounts)
    if given.wants(OUTPUT_PROFILES):
        shown = {"title": title, "lines": lines, "cover_m": given.criteria(ServiceCriteria).cover_m}
        found[OUTPUT_PROFILES] = site_profiles(site, pipes, nodes, **shown)
    return found | _summary(water, solution, nodes)


def _summary(water: WaterNetwork, solution: Solution, nodes: Table) -> Outputs:
    model, demand, site = solution.model, water.demand, water.site
    total, unmet = nodes[f.DEMAND_LS].sum(), nodes[w.UNMET_LS]
    laid_m = site.network.laid_m.sum()
    line = tr("Pipes: {pipes}, {km:.3f} km. Demand: {demand:.2f} L/s.")
    if w.PLOW_M in nodes:
        line = tr("Pipes: {pipes}, {km:.3f} km. Demand at the start: {demand:.2f} L/s.")
    line = line.format(pipes=model.is_pipe.sum(), km=laid_m / 1000, demand=total)
    if unmet.sum() > 1e-4:
        text = N_("{unmet:.3f} L/s of the demand of {total:.3f} L/s is unserved.")
        rows = np.flatnonzero(unmet)
        site.progress.warn("unserved", text, NODE, rows, unmet=unmet.sum(), total=total)
    found = (
        Outputs(summary=[line]) | _pressures(water, solution, nodes) | _outflows(water, solution)
    )
    found.record_figures(
        "water",
        laid_m=laid_m,
        demand_ls=total,
        unserved_ls=unmet.sum(),
        population=demand.population.sum(),
        peak_factor=demand.domestic_factor if demand.population.any() else demand.base_factor,
        as_designed=int(demand.designed_factor is not None),
        headloss_law=model.friction.law,
        emitters=model.emitters is not None,
        leaks=model.leaks is not None,
        rules=len(water.operation.rules),
    )
    return found


def _pressures(water: WaterNetwork, solution: Solution, nodes: Table) -> Outputs:
    served, lowest, highest = solution.model.demand > 0, solution.pressure_m, solution.pressure_m
    line = tr("Service pressure: from {low:.1f} m at {worst} to {high:.1f} m at {best}.")
    if w.PLOW_M in nodes:
        line = tr("Pressure over the run: from {low:.1f} m at {worst} to {high:.1f} m at {best}.")
        lowest, highest = nodes[w.PLOW_M], nodes[w.PHIGH_M]
        for draw in water.operation.draws:
            served[draw.nodes[draw.flow > 0]] = True
    rows, ids = (
        np.flatnonzero(served & ~solution.model.fixed & np.isfinite(lowest)),
        water.site.node_ids,
    )
    if not len(rows):
        return Outputs()
    low, high = rows[lowest[rows].argmin()], rows[highest[rows].argmax()]
    extremes = {"low": lowest[low], "worst": ids[low], "high": highest[high], "best": ids[high]}
    found = Outputs(summary=[line.format(**extremes)])
    found.record_figures("pressure", **extremes)
    return found


def _outflows(water: WaterNetwork, solution: Solution) -> Outputs:
    """Records, for the note's worked lines, one node that is short and the one that leaks most."""
    found, model, ids = Outputs(), solution.model, water.site.node_ids
    outlets, pressure = Outlets.of(model), solution.pressure_m
    flow = np.nan_to_num(outlets.flow_at(solution.head_m[outlets.node]))
    if len(demands := np.flatnonzero(np.isfinite(outlets.most))):
        share = flow[demands] / outlets.most[demands]
        row = demands[np.abs(share - 0.5).argmin()]
        node = outlets.node[row]
        figures = {"asked_ls": 1000 * outlets.most[row], "drawn_ls": 1000 * flow[row]}
        found.record_figures("short", node=ids[node], pressure_m=pressure[node], **figures)
    if (leaks := model.leaks) and len(wet := np.flatnonzero(pressure[leaks.node] > 0)):
        row = wet[(leaks.area_m2 + leaks.growth_m2_m * pressure[leaks.node])[wet].argmax()]
        node = leaks.node[row]
        alone = Outlets.of(replace(model, pressure_demand=None, emitters=None))
        lost = alone.flow_at(solution.head_m[alone.node])[alone.node == node].sum()
        figures = {"area_m2": leaks.area_m2[row], "growth": leaks.growth_m2_m[row]}
        found.record_figures(
            "leak", node=ids[node], pressure_m=pressure[node], lost_ls=1000 * lost, **figures
        )
    return found
