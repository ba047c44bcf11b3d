"""Writes a designed or checked sewer as its tables. `read_sewer` is the way back."""

from __future__ import annotations

from dataclasses import replace
from typing import Union

import numpy as np

from ..core import fields as f
from ..core.api import NODE, PIPE, Bools, NodeKind, Table, Texts
from ..core.arrays import at_rows, first_known
from ..terrain.site import Site
from . import fields as s
from . import rules
from .built import advised, pipe_kinds, settled_nodes
from .check import Check
from .criteria import System
from .drainage import reduce_at
from .fine_ground import hollow_depths
from .given import GivenNodes
from .overload import FloodedSewer
from .result import SewerDesign
from .rising_fittings import needed_bar, usual_class
from .schedules import collectors
from .state import Sewer
from .structures.sized import Structures

Judged = Union[SewerDesign, Check]


def sewer_tables(site: Site, found: Judged, low_buildings: Bools) -> tuple[Table, Table]:
    """Gives the pipes and the nodes in the network's order, and reports the rules they break.

    `low_buildings` marks the pipes beside which a building lies too low to drain.
    """
    sewer, network, progress = found.sewer, site.network, site.progress
    advice = {**found.advice, rules.LOW_BUILDING: low_buildings}
    is_ours = np.append(advised(site.pipes, rules.PROPOSED), True)[network.pipe_row]
    # An outlet goes with its overflow, whose node already asks for the site to be checked.
    advice[replace(rules.PROPOSED, is_fact=True)] = sewer.flows.passing.spill & is_ours
    settled = settled_nodes(site)
    structures = found.structures if isinstance(found, SewerDesign) else Structures(sewer)
    kind = node_kinds(sewer.nodes, settled)
    asked = node_kinds(settled.holding_limits(sewer.criteria.system is not System.STORM), settled)
    at_nodes = {rules.PROPOSED: kind != asked, **structures.advice}
    pipes = _sizes(site, found) | _filled(structures.pipes)
    nodes = node_columns(sewer, structures) | {f.NODE_KIND: kind}
    if isinstance(found, SewerDesign):
        pipes, nodes = pipes | {f.COST: found.pipe_cost}, nodes | {f.COST: found.node_cost}
        if found.wayleave_m is not None:
            pipes |= {s.WAYLEAVE_M: found.wayleave_m}
        nodes |= _set_out(found)
        if sewer.rising.any():
            bar = needed_bar(sewer)
            rated = first_known(found.sizes.pn_bar, usual_class(bar))
            pipes |= {f.PN_BAR: np.where(sewer.rising, rated, site.pipe(f.PN_BAR))}
            advice[rules.OVER_CLASS] = sewer.rising & (bar > rated)
        least_m3s = found.sizing.least_m3s if found.sizing else np.zeros(network.pipe_count)
        if (is_raised := least_m3s > sewer.flows.total_m3s).any():
            pipes |= {s.SIZED_LS: np.where(is_raised, 1000 * least_m3s, np.nan)}
    pipes = pipes | pipe_columns(sewer) | {s.COLLECTOR: collectors(sewer)[0]}
    if isinstance(sewer, FloodedSewer):
        pipes |= {s.PASS_LS: 1000 * sewer.real.flow_m3s}
        nodes |= {s.FLOOD_LS: 1000 * sewer.real.spilled_m3s}
    if sewer.criteria.has_shear_rule:
        pipes |= {s.SHEAR_PA: sewer.first_year[2]}
    pipes |= _decisions(site, found) | {
        f.STATUS: progress.status(PIPE, found.broken_pipes, network.pipe_count),
        f.ADVICE: progress.advice(PIPE, advice, network.pipe_count),
    }
    return pipes, nodes | {
        f.STATUS: progress.status(NODE, found.broken_nodes, network.node_count),
        f.ADVICE: progress.advice(NODE, at_nodes, network.node_count),
    }


def _set_out(design: SewerDesign) -> Table:
    if design.sizing is None or len(moved := design.sizing.layout.moved) == 0:
        return Table()
    moved = np.pad(moved, ((0, design.sewer.network.node_count - len(moved)), (0, 0)))
    return Table(dict(zip((s.MOVED_X_M, s.MOVED_Y_M), moved.T)))


def _sizes(site: Site, found: Judged) -> Table:
    """A pipe that is kept or only checked has its own size, as the user gave it."""
    if not isinstance(found, SewerDesign):
        return site.pipe_values(f.PIPE_SIZE)
    kept, chosen = found.given.kept, found.sizes.table().only(f.PIPE_SIZE)
    if not kept.any():
        return chosen
    return Table({field: np.where(kept, site.pipe(field), chosen[field]) for field in f.PIPE_SIZE})


def _decisions(site: Site, found: Judged) -> Table:
    """Gives what the user has settled. A design has these fields even if empty, to be filled.

    Each piece of a line gets its own inverts, so that the result can be run again.
    """
    pieces = {f.FIX_UP_M: found.given.up_m, f.FIX_DN_M: found.given.down_m}
    fixed = {
        field: np.where(np.isfinite(site.pipe(field)), levels, np.nan)
        for field, levels in pieces.items()
    }
    if not isinstance(found, SewerDesign):
        return Table({field: fixed[field] for field in fixed if site.pipes.has(field)})
    row = site.network.pipe_row
    own = {field: at_rows(site.pipes[field], row) for field in (f.KEEP, f.FIX_DN, s.FIX_DIR)}
    return Table({**own, **fixed})


def pipe_columns(sewer: Sewer) -> Table:
    flows, loads = sewer.flows, sewer.loads
    return Table(
        {
            s.KIND: pipe_kinds(sewer.rising, flows.passing.spill),
            f.LAID_M: sewer.laid_m,
            f.SLOPE_PCT: 100 * sewer.slope,
            f.INV_UP_M: sewer.up_m,
            f.INV_DN_M: sewer.down_m,
            f.Q_LS: 1000 * flows.total_m3s,
            f.V_MS: sewer.velocity_ms,
            f.QFULL_LS: 1000 * sewer.full_flow_m3s,
            f.VFULL_MS: sewer.full_velocity_ms,
            f.FILL: sewer.fill,
            f.COVER_M: sewer.cover_m,
            s.HOLLOW_M: hollow_depths(sewer.network),
            f.DEPTH_M: sewer.depth_m,
            s.DROP_M: sewer.drop_m,
            s.HGL_UP_M: sewer.grade_m[0],
            s.HGL_DN_M: sewer.grade_m[1],
            s.K_EQUIV: np.where(sewer.rising, np.nan, sewer.pipes.strickler),
            s.OWN_HA: loads.area_ha,
            s.OWN_ACT_HA: loads.active_ha * (sewer.criteria.system is not System.FOUL),
            s.TOTAL_HA: flows.area_ha,
            s.PEOPLE: flows.population,
            s.STORM_LS: flows.storm_ls,
            s.FOUL_LS: flows.foul_ls,
            s.TC_MIN: flows.time_min,
        }
    )


def node_kinds(nodes: GivenNodes, settled: GivenNodes) -> Texts:
    """A station that the user asked for keeps that kind, whatever else stands there."""
    kinds = [NodeKind.OUTFALL, NodeKind.LIFT, NodeKind.BASIN, NodeKind.OVERFLOW, NodeKind.LIFT]
    marks = [nodes.outfall, settled.lift, nodes.basin, nodes.overflow, nodes.lift]
    return np.select(marks, kinds, NodeKind.MANHOLE)


def node_columns(sewer: Sewer, structures: Structures | None = None) -> Table:
    network, sizes = sewer.network, (structures or Structures(sewer)).nodes
    levels = Table(
        {
            f.NODE_KIND: node_kinds(sewer.nodes, GivenNodes.of(network.node_count)),
            f.INVERT_M: sewer.floor_m,
            f.DEPTH_M: network.ground_m - sewer.floor_m,
            s.DROP_M: reduce_at(np.fmax, network.end, sewer.drop_m, network.node_count),
            f.HEAD_M: sewer.head_m,
        }
    )
    return levels | sizes.only((f.PUMP_LS, s.LIFT_M, f.HMT_M)) | _filled(sizes)


def _filled(sizes: Table) -> Table:
    """A kind of structure that the sewer does not have adds no field to its layers."""
    return sizes.only(field for field in sizes.columns if np.isfinite(sizes[field]).any())
