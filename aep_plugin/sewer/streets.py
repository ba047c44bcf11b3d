"""Reads the streets of a design. An earlier design is first turned back into bare streets."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core import fields as f
from ..core.i18n import N_
from ..core.inputs import Inputs
from ..core.standard import (
    PIPES,
)
from ..terrain.names import with_new_ids
from ..terrain.network import Network
from ..terrain.plan import read_plan
from ..terrain.site import Site
from .built import rising_rows, settled_nodes
from .drainage import first_of_each
from .ground import on_fine_ground

# The head manholes of opened loops have these ids, by the row of their pipe.
HeadIds = dict[int, str]


def read_streets(given: Inputs) -> tuple[Site, HeadIds]:
    pipes = given[PIPES]
    rising = rising_rows(pipes)
    ours = rising & np.isfinite(pipes[f.INV_UP_M])
    if (rising & ~ours).any():
        text = N_(
            "it is marked as rising, but is taken as a street: the design places its own rising "
            "mains. To ask for a station, give its node the kind lift."
        )
        given.progress.warn("rising_as_street", text, "PIPES", np.flatnonzero(rising & ~ours))
    if (closed := pipes.flags(f.CLOSED)).any():
        text = N_("it is marked as closed, but a design serves every line. Delete it if need be.")
        given.progress.warn("closed_as_street", text, "PIPES", np.flatnonzero(closed))
    if ours.any():
        text = N_("this rising main of an earlier design is left out, and placed anew if needed.")
        given.progress.note("rising_rebuilt", text, "PIPES", np.flatnonzero(ours))
        pipes = pipes.take(np.flatnonzero(~ours))
    site, ids = _with_loops_closed(read_plan(given, pipes))
    return on_fine_ground(given, site), ids


def _with_loops_closed(site: Site) -> tuple[Site, HeadIds]:
    """Joins the head manholes of an earlier design back to their junctions."""
    network = site.network
    designed = np.isfinite(site.pipe_result(f.LAID_M))
    if not designed.any():
        return site, {}
    given = settled_nodes(site)
    filled_in = (
        given.outfall
        | given.lift
        | np.isfinite(given.inflow_ls)
        | np.isfinite(site.node(f.SURVEY_M))
    )
    ours = ((network.node_row < 0) | site.node(f.AUTO)) & ~filled_in
    head = ours & (network.degree == 1) & ~np.isin(np.arange(network.node_count), network.end)
    place = np.unique(network.xy.round(3) @ [1, 1j], return_inverse=True)[1]
    # A junction that nothing enters looks like a head too, but was numbered before them.
    age = np.where(
        network.node_row < 0, [_number(name) for name in site.node_ids], network.node_row
    )
    junction = first_of_each(place, head, age)[place]
    same = np.where(head, junction, np.arange(network.node_count))
    kept, number = np.unique(same, return_inverse=True)
    opened = np.flatnonzero(same[network.start] != network.start)
    ids = dict(zip(network.pipe_row[opened].tolist(), site.node_ids[network.start[opened]]))
    closed = replace(
        network,
        xy=network.xy[kept],
        ground_m=network.ground_m[kept],
        node_row=network.node_row[kept],
        start=number[network.start],
        end=number[network.end],
    )
    return site.on(closed, kept), ids


def with_head_ids(site: Site, network: Network, ids: HeadIds) -> Site:
    """Puts the site under its design. A head manhole that came back has the id that it had."""
    known = len(site.node_ids)
    names = np.append(site.node_ids, np.full(network.node_count - known, None))
    alone = ~np.isin(network.start, network.end) & (network.start >= known)
    for row, node in zip(network.pipe_row[alone].tolist(), network.start[alone]):
        names[node] = ids.pop(row, None)
    return replace(site, network=network, first_ids=with_new_ids(names, "N", site.nodes[f.NODE_ID]))


def _number(name: str) -> int:
    return int(name[1:]) if name[1:].isdecimal() and len(name) < 12 else 0
