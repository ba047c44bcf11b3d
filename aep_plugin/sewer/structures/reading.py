"""Reads what the structures of a design need: the river, the buildings and the outlets drawn."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import Inputs, NodeKind
from ...core.standard import DEM
from ...terrain.site import Site
from .. import fields as s
from ..built import settled_nodes, spill_rows
from ..criteria import DesignCriteria, System
from ..layouts.links import read_built_up, read_waters
from .outlets import Riverside, drawn_outlets


def without_outlets(given: Inputs, site: Site, criteria: DesignCriteria) -> tuple[Site, Riverside]:
    """Takes the outlets of overflows out of the streets, so that no sewer drains to their ends.

    Their outfalls are plain nodes on the site that it gives.
    """
    nodes = settled_nodes(site).holding_limits(criteria.system is not System.STORM)
    riverside = Riverside(dem=given.get(DEM))
    if criteria.system is not System.FOUL or nodes.overflow.any():
        waters, levels_m = read_waters(given, site)
        needs_room = len(waters) or criteria.propose_basins
        buildings = read_built_up(given) if needs_room else riverside.buildings
        riverside = replace(riverside, waters=waters, levels_m=levels_m, buildings=buildings)
    marked_rows, row = spill_rows(site.pipes), site.network.pipe_row
    if not (nodes.overflow.any() or marked_rows.any()):
        return site, riverside
    network, spill = drawn_outlets(
        site.network, nodes, marked_rows[row], riverside.waters, given.progress
    )
    # A line that is a street for part of its length keeps its row, and its loads, for that part.
    is_whole = ~np.isin(np.arange(len(site.pipes)), row[~spill])
    drawn = replace(network, pipe_row=np.where(is_whole[row], row, -1)).take(np.flatnonzero(spill))
    kind = np.where(is_whole, s.SewerKind.SPILL, np.where(marked_rows, None, site.pipes[s.KIND]))
    is_mouth = np.isin(site.host_row, network.node_row[np.setdiff1d(drawn.end, drawn.start)])
    streets = replace(
        site,
        network=network.take(np.flatnonzero(~spill)),
        pipes=site.pipes | {s.KIND: kind},
        nodes=site.nodes
        | {f.NODE_KIND: np.where(is_mouth, NodeKind.MANHOLE, site.nodes[f.NODE_KIND])},
    )
    return streets, replace(riverside, drawn=drawn if spill.any() else None)
