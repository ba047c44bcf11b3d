"""The fields of a water network, once its point pumps and valves have become links."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core import fields as f
from ..core.arrays import Bools, Ints, is_known
from ..terrain.site import Site
from . import fields as w
from .declarations import DEVICE
from .from_fields import fixed_levels
from .point_devices import Device, Surroundings, insert_devices

_KINDS = ("pump", "valve", "cv", "prv", "psv", "pbv", "fcv", "tcv", "gpv")


def with_point_devices(site: Site) -> tuple[Site, dict[str, Any], dict[str, Any], Bools]:
    """The site, the fields of its pipes and nodes by name, and the nodes of unusable devices."""
    pipes, nodes = _columns(site)
    table, kinds = site.nodes, site.nodes[f.NODE_KIND]
    rows, at = _device_rows(site, pipes)
    needs_curve = (kinds[rows] == "pump") | (kinds[rows] == "gpv")
    usable = ~needs_curve | is_known(table[f.CURVE][rows])
    usable |= table[f.POWER_KW][rows] > 0
    links = np.full(len(rows), -1)
    if usable.any():
        toward = table[w.TOWARD]
        devices = [Device(n, kinds[r], toward[r]) for r, n in zip(rows[usable], at[usable])]
        level = np.where(nodes["kind"] == "source", nodes["level_m"], fixed_levels(nodes))
        around = Surroundings(site.pipe_ids, _is_pipe(pipes), level)
        network, links[usable] = insert_devices(site.network, devices, around, table.progress)
        site = site.on(network)
        pipes, nodes = _columns(site)
        _copy_to_links(site, rows[links >= 0], links[links >= 0], pipes)
    ignored = np.isin(np.arange(site.network.node_count), at[links < 0])
    return site, pipes, nodes, ignored


def _columns(site: Site) -> tuple[dict[str, Any], dict[str, Any]]:
    pipes = {field.name: site.pipe(field) for field in site.pipes.source.declared}
    nodes = {field.name: site.node(field) for field in site.nodes.source.declared}
    return {**pipes, "pipe_id": site.pipe_ids}, {**nodes, "node_id": site.node_ids}


def _is_pipe(pipes: dict[str, Any]) -> Bools:
    return ~is_known(pipes["kind"]) | (pipes["kind"] == "pipe")


def _device_rows(site: Site, pipes: dict[str, Any]) -> tuple[Ints, Ints]:
    """The rows of the node table that hold a device, and the node where each stands."""
    table, network = site.nodes, site.network
    kinds = table[f.NODE_KIND]
    node_of_row = np.full(len(table) + 1, -1)
    node_of_row[network.node_row] = np.arange(network.node_count)
    node = np.where(site.host_row >= 0, node_of_row[site.host_row], -1)
    # A plain valve that is open is only a mark on the map, unless it has been a link before.
    was_link = np.isin(node, network.start[(network.length_m == 0) & ~_is_pipe(pipes)])
    acts = (kinds != "valve") | table.flags(f.CLOSED) | (table[f.SETTING] > 0) | was_link
    rows = np.flatnonzero(np.array([kind in _KINDS for kind in kinds], bool) & acts & (node >= 0))
    return rows, node[rows]


def _copy_to_links(site: Site, rows: Ints, links: Ints, pipes: dict[str, Any]) -> None:
    table = site.nodes
    kinds, ids = table[f.NODE_KIND][rows], table[f.NODE_ID][rows]
    pipes["kind"][links] = np.where(kinds == "valve", "tcv", kinds)
    for field in DEVICE:
        values = table.flags(field) if field.kind is bool else table[field]
        pipes[field.name][links] = values[rows]
    # A control names the point, so its link takes its id, in the site as well.
    taken = set(pipes["pipe_id"])
    free = np.array([name is not None and name not in taken for name in ids], dtype=bool)
    pipes["pipe_id"][links[free]] = ids[free]
