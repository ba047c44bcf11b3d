"""The places that set a zone's level: tanks, and the valves and pumps that the user has drawn."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, NODE, Floats, InputError, Ints, LinkKind, NodeKind, first_known
from ...core.kinds import PLAIN_LINKS
from ...terrain.site import Site
from .. import fields as w
from ..built import read_water_works
from ..declarations import DEVICE
from ..devices import with_point_devices
from ..library import Library
from ..link_curves import pump_curve
from .costs import SchemeCosts
from .own_rows import with_own_rows
from .town import Settlement, is_supply

_UNKNOWN_LIFT_M = 30.0


@dataclass(frozen=True)
class Head:
    xy: Floats
    ground_m: float
    low_m: float  # This is its level at the peak hour. It is NaN until it is chosen.
    top_m: float
    node: int = -1  # A tank that we propose is at no node of the site.
    upstream: int = -1  # A valve or a pump draws from this node.
    is_built: bool = False  # Nothing has to be paid for it.
    entries: Ints = field(
        default_factory=lambda: np.empty(0, dtype=int)
    )  # A straight feeder can reach these nodes.

    @property
    def is_new(self) -> bool:
        return self.node < 0

    def reach_m(self, costs: SchemeCosts) -> float:
        """Gives the greatest need that it meets. A tank's depth counts towards the friction."""
        return self.low_m + 0.5 * costs.friction_m


def settled_heads(town: Settlement, costs: SchemeCosts, library: Library) -> list[Head]:
    site, network, depth_m = town.site, town.site.network, costs.depth_m
    is_tank, level_m = site.node(f.NODE_KIND) == NodeKind.TANK, site.node(f.LEVEL_M)
    floor_m, overflow_m = site.node(f.FLOOR_M), site.node(f.OVERFLOW_M)
    low_m = np.where(is_tank, first_known(floor_m, level_m, overflow_m - depth_m), level_m)
    # A tank that exists, or that has only a level, is taken just as it is given.
    is_built = ~is_tank | site.node(f.KEEP) | (np.isnan(floor_m) & np.isfinite(level_m))
    low_m = np.where(is_built, first_known(floor_m, level_m, overflow_m), low_m)
    top_m = np.where(is_tank, first_known(overflow_m, low_m + depth_m * ~is_built), level_m)
    if (unknown := is_supply(site) & is_built & np.isnan(low_m)).any():
        text = N_("this tank, reservoir or source has no water level. Fill its level_m.")
        raise InputError("no_level", text, NODE, np.flatnonzero(unknown))
    heads = [
        Head(network.xy[n], network.ground_m[n], low_m[n], top_m[n], n, is_built=is_built[n])
        for n in np.flatnonzero(is_supply(site)).tolist()
    ]
    kind, setting = site.pipe(f.PIPE_KIND), site.pipe(f.SETTING)
    is_device = np.array([each not in PLAIN_LINKS for each in kind], dtype=bool)
    for link in np.flatnonzero(is_device & ~site.pipe(f.CLOSED)).tolist():
        start, end = int(network.start[link]), int(network.end[link])
        level = network.ground_m[end] + setting[link]
        if kind[link] == LinkKind.PUMP:
            suction_m = np.fmax(low_m[start], town.need_m[start])
            level = suction_m + _lift_m(site.pipe(f.CURVE)[link], library, link)
        if kind[link] in (LinkKind.PRV, LinkKind.PUMP) and np.isfinite(level):
            heads.append(
                Head(network.xy[end], network.ground_m[end], level, level, end, start, True)
            )
    return heads


def with_settled_needs(town: Settlement, heads: list[Head], costs: SchemeCosts) -> Settlement:
    """A reducing valve of the user's must be brought the head that it is to hold."""
    need_m, network = town.need_m.copy(), town.site.network
    for link in np.flatnonzero(town.site.pipe(f.PIPE_KIND) == LinkKind.PRV):
        for head in (each for each in heads if each.node == network.end[link]):
            need_m[head.upstream] = max(need_m[head.upstream], head.reach_m(costs) + 1)
    return replace(town, need_m=need_m)


def with_device_links(site: Site) -> Site:
    """Makes a link of each valve or pump that is drawn as a point, before any tank is known.

    With no tank to tell its direction, a valve delivers downhill and a pump uphill.
    """
    network, toward = site.network, site.nodes[w.TOWARD].copy()
    kind = site.node(f.NODE_KIND)
    is_device = (kind == NodeKind.PRV) | (kind == NodeKind.PUMP)
    for node in np.flatnonzero(is_device & (network.degree == 2) & ~is_supply(site).any()):
        pipes = np.flatnonzero((network.start == node) | (network.end == node))
        beyond_m = network.ground_m[network.start[pipes] + network.end[pipes] - node]
        outlet = pipes[beyond_m.argmax() if kind[node] == NodeKind.PUMP else beyond_m.argmin()]
        toward[network.node_row[node]] = toward[network.node_row[node]] or site.pipe_ids[outlet]
    facing = replace(site, nodes=site.nodes | {w.TOWARD: toward})
    linked, fields, _, _ = with_point_devices(read_water_works(facing))
    links = np.arange(network.pipe_count, linked.network.pipe_count)
    values = {each: list(fields[each][links]) for each in (f.PIPE_KIND, *DEVICE)}
    if not len(links):
        return site
    return with_own_rows(replace(linked, nodes=site.nodes), values, fields[f.PIPE_ID][links])


def _lift_m(curve: str | None, library: Library, link: int) -> float:
    if not curve:
        return _UNKNOWN_LIFT_M
    pump = pump_curve(library.curve(curve, "PIPES", link), link)
    return -pump.loss_and_gradient(pump.usual_flow, 1.0)[0]
