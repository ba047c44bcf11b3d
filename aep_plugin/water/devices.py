"""The fields of a water network, once its point pumps and valves have become links."""

from dataclasses import replace

import numpy as np

from ..core import fields as f
from ..core.api import Bools, Ints, Table, is_known
from ..core.kinds import VALVE_NODES, LinkKind, NodeKind
from ..terrain.site import Site
from . import fields as w
from .built import BuiltWater, read_water_works
from .declarations import DEVICE
from .from_fields import fixed_levels
from .point_devices import Device, Surroundings, insert_devices, with_point_links

_KINDS = {NodeKind.PUMP, *VALVE_NODES} - {NodeKind.PCV}  # A positional valve cannot be solved.


def with_point_devices(built: BuiltWater) -> tuple[Site, Table, Table, Bools]:
    """Gives the site, the fields of its links and nodes, and the nodes of unusable devices."""
    site, pipes, nodes = built.site, built.pipes, built.nodes
    table, kinds = site.nodes, site.nodes[f.NODE_KIND]
    is_pipe = ~is_known(built.link_kind) | (built.link_kind == LinkKind.PIPE)
    rows, at = _device_rows(site, is_pipe)
    needs_curve = (kinds[rows] == NodeKind.PUMP) | (kinds[rows] == NodeKind.GPV)
    usable = ~needs_curve | is_known(table[f.CURVE][rows])
    usable |= table[f.POWER_KW][rows] > 0
    links = np.full(len(rows), -1)
    if usable.any():
        toward = table[w.TOWARD]
        devices = [Device(n, kinds[r], toward[r]) for r, n in zip(rows[usable], at[usable])]
        level = np.where(built.node_kind == NodeKind.SOURCE, nodes[f.LEVEL_M], fixed_levels(nodes))
        around = Surroundings(site.pipe_ids, is_pipe, level)
        network, links[usable] = insert_devices(site.network, devices, around, table.progress)
        built = read_water_works(site.on(network))
        site, nodes = built.site, built.nodes
        pipes = _copied_to_links(built, rows[links >= 0], links[links >= 0])
    ignored = np.isin(np.arange(site.network.node_count), at[links < 0])
    return site, pipes, nodes, ignored


def with_all_devices(built: BuiltWater) -> tuple[Site, Table, Table, Bools]:
    """Also makes a link of each flow valve that the design of a main has put at a tank's inlet."""
    network, held_ls = built.site.network, built.site.pipe_result(w.HELD_LS)
    last = built.site.pipe_result(f.TO_NODE)
    is_turned = last == built.site.node_ids[network.start]
    tank = np.where(is_turned, network.start, network.end)
    is_open = np.isin(built.node_kind[tank], (NodeKind.TANK, NodeKind.RESERVOIR))
    if not len(inlets := np.flatnonzero((held_ls > 0) & is_open)):
        return with_point_devices(built)
    links, linked = (
        network.pipe_count + np.arange(len(inlets)),
        with_point_links(network, tank[inlets]),
    )
    start, end, before = linked.start.copy(), linked.end.copy(), linked.end[links]
    start[links], end[links] = before, tank[inlets]
    turned = is_turned[inlets]
    start[inlets[turned]], end[inlets[~turned]] = before[turned], before[~turned]
    linked = replace(linked, start=start, end=end)
    site, pipes, nodes, ignored = with_point_devices(read_water_works(built.site.on(linked)))
    kind, setting = pipes[f.PIPE_KIND].copy(), pipes[f.SETTING].copy()
    kind[links], setting[links] = LinkKind.FCV, held_ls[inlets]
    return site, pipes | {f.PIPE_KIND: kind, f.SETTING: setting}, nodes, ignored


def _device_rows(site: Site, is_pipe: Bools) -> tuple[Ints, Ints]:
    """Gives the rows of the node table that hold a device, and the node where each stands."""
    table, network = site.nodes, site.network
    kinds = table[f.NODE_KIND]
    node_of_row = np.full(len(table) + 1, -1)
    node_of_row[network.node_row] = np.arange(network.node_count)
    node = np.where(site.host_row >= 0, node_of_row[site.host_row], -1)
    # A plain valve that is open is only a mark on the map, unless it has been a link before.
    was_link = np.isin(node, network.start[(network.length_m == 0) & ~is_pipe])
    acts = (kinds != NodeKind.VALVE) | table.flags(f.CLOSED) | (table[f.SETTING] > 0) | was_link
    rows = np.flatnonzero(np.array([kind in _KINDS for kind in kinds], bool) & acts & (node >= 0))
    return rows, node[rows]


def _copied_to_links(built: BuiltWater, rows: Ints, links: Ints) -> Table:
    """Gives the links' fields, with those of each device on the link that stands for it."""
    table, pipe_ids = built.site.nodes, built.site.pipe_ids
    kinds, ids = table[f.NODE_KIND][rows], table[f.NODE_ID][rows]
    copied = {field: built.pipes[field].copy() for field in (f.PIPE_KIND, *DEVICE)}
    copied[f.PIPE_KIND][links] = [
        LinkKind.TCV if k == NodeKind.VALVE else LinkKind(k) for k in kinds
    ]
    for field in DEVICE:
        copied[field][links] = (table.flags(field) if field.kind is bool else table[field])[rows]
    # A control names the point, so its link takes its id, in the site as well.
    taken = set(pipe_ids)
    free = np.array([name is not None and name not in taken for name in ids], dtype=bool)
    pipe_ids[links[free]] = ids[free]
    return built.pipes | copied | {f.PIPE_ID: pipe_ids}
