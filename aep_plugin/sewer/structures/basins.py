"""The volume, the outlet and the spillway of each basin on a sewer."""

from __future__ import annotations

import numpy as np

from ...core.api import Floats, Ints, Table
from ..state import Sewer
from . import fields as t
from .criteria import BasinCriteria, BasinOutlet
from .storage import M3_MIN_PER_LS, MINUTES, Holding, holding, orifice_mm, runoff_m3, weir_length

# In a storm beyond the design's, the water on the spillway takes this share of the freeboard.
SPILLWAY_SHARE = 0.6


def basin_columns(sewer: Sewer) -> Table:
    """Gives an entry for each node, which is NaN where there is no basin."""
    chambers, criteria = sewer.chambers, sewer.criteria
    is_basin = sewer.nodes.basin & np.isfinite(chambers.let_ls)
    by_orifice = is_basin & ~sewer.nodes.lift & (criteria.basin_outlet is BasinOutlet.ORIFICE)
    found = Holding._make(np.full((3, len(is_basin)), np.nan))
    if is_basin.any():
        nodes, inflow_m3 = _storm_inflows(sewer)
        inflow_m3, nodes = inflow_m3[is_basin[nodes]], nodes[is_basin[nodes]]
        base_ls = chambers.leaving(sewer.flows.passing.dry_ls)[nodes]
        sized = holding(inflow_m3, chambers.let_ls[nodes], base_ls, by_orifice[nodes])
        for column, values in zip(found, sized):
            column[nodes] = values
    depth_m = chambers.top_m - chambers.bed_m
    return Table(
        {
            t.STORE_M3: found.volume_m3,
            t.BASIN_M2: found.volume_m3 / depth_m,
            t.BED_M: chambers.bed_m,
            t.ORIFICE_MM: np.where(by_orifice, orifice_mm(chambers.let_ls, depth_m), np.nan),
            t.EMPTY_H: found.empty_h,
            t.STORM_MIN: found.storm_min,
            t.SPILLWAY_M: np.where(is_basin, spillway_m(chambers.inflow_ls, criteria), np.nan),
        }
    )


def spillway_m(inflow_ls: Floats, criteria: BasinCriteria) -> Floats:
    """The spillway passes the whole peak, as if the basin were full and its outlet blocked."""
    return weir_length(inflow_ls, SPILLWAY_SHARE * criteria.basin_freeboard_m)


def _storm_inflows(sewer: Sewer) -> tuple[Ints, Floats]:
    """Gives the basins and overflows, and what enters each in a storm of each length.

    One that lies upstream sends all that it gets, but no faster than its limit.
    """
    passing, drainage, chambers = sewer.flows.passing, sewer.drainage, sewer.chambers
    nodes = np.flatnonzero(np.isfinite(chambers.let_ls))
    row = np.full(drainage.node_count, -1)
    row[nodes] = np.arange(len(nodes))
    inflow_m3 = runoff_m3(chambers.leaving(passing.free_ha)[nodes], sewer.criteria.rain)
    onward = np.maximum(chambers.let_ls - chambers.leaving(passing.dry_ls), 0) * M3_MIN_PER_LS
    # Each node leads down to this structure, or to none.
    leads_to = row.copy()
    for pipes in drainage.tiers[::-1]:
        plain = pipes[(row[drainage.start[pipes]] < 0) & (drainage.share[pipes] >= 0.5)]
        leads_to[drainage.start[plain]] = leads_to[drainage.end[plain]]
    for pipe in (
        p for pipes in drainage.tiers for p in pipes[passing.held[pipes] | passing.spill[pipes]]
    ):
        node, below = sewer.network.start[pipe], leads_to[drainage.end[pipe]]
        if below >= 0 and row[node] >= 0:
            sent = np.minimum(inflow_m3[row[node]], onward[node] * MINUTES)
            share = passing.limit_ls[pipe] / max(chambers.let_ls[node], 1e-12)
            inflow_m3[below] += inflow_m3[row[node]] - sent if passing.spill[pipe] else share * sent
    return nodes, inflow_m3
