"""Writes a designed or checked sewer as its tables. `read_sewer` is the way back."""

from typing import Union

import numpy as np

from ..core import fields as f
from ..core.api import NODE, PIPE, Bools, NodeKind, Table
from ..core.arrays import at_rows
from ..terrain.site import Site
from . import fields as s
from . import rules
from .built import pipe_kinds, settled_nodes
from .check import Check
from .criteria import System
from .drainage import reduce_at
from .lifts import duties
from .result import SewerDesign
from .schedules import collectors
from .state import Sewer

Judged = Union[SewerDesign, Check]


def sewer_tables(site: Site, found: Judged, low_buildings: Bools) -> tuple[Table, Table]:
    """Gives the pipes and the nodes in the network's order, and reports the rules they break.

    `low_buildings` marks the pipes beside which a building lies too low to drain.
    """
    sewer, network, progress = found.sewer, site.network, site.progress
    advice = {**found.advice, rules.LOW_BUILDING: low_buildings}
    settled = settled_nodes(site)
    proposed = (sewer.nodes.outfall & ~settled.outfall) | (sewer.nodes.lift & ~settled.lift)
    pipes, nodes = _sizes(site, found), node_columns(sewer)
    if isinstance(found, SewerDesign):
        pipes, nodes = pipes | {f.COST: found.pipe_cost}, nodes | {f.COST: found.node_cost}
    pipes = pipes | pipe_columns(sewer) | {s.COLLECTOR: collectors(sewer)[0]}
    pipes |= _decisions(site, found) | {
        f.STATUS: progress.status(PIPE, found.broken_pipes, network.pipe_count),
        f.ADVICE: progress.advice(PIPE, advice, network.pipe_count),
    }
    return pipes, nodes | {
        f.STATUS: progress.status(NODE, found.broken_nodes, network.node_count),
        f.ADVICE: progress.advice(NODE, {rules.PROPOSED: proposed}, network.node_count),
    }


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
            s.KIND: pipe_kinds(sewer.rising),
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


def node_columns(sewer: Sewer) -> Table:
    network, pumps = sewer.network, duties(sewer)
    kind = np.select(
        [sewer.nodes.outfall, sewer.nodes.lift], [NodeKind.OUTFALL, NodeKind.LIFT], NodeKind.MANHOLE
    )
    return Table(
        {
            f.NODE_KIND: kind,
            f.INVERT_M: sewer.floor_m,
            f.DEPTH_M: network.ground_m - sewer.floor_m,
            s.DROP_M: reduce_at(np.fmax, network.end, sewer.drop_m, network.node_count),
            f.HEAD_M: sewer.head_m,
            f.PUMP_LS: 1000 * pumps.flow_m3s,
            s.LIFT_M: pumps.lift_m,
            f.HMT_M: pumps.head_m,
        }
    )
