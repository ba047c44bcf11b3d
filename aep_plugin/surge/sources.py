"""Decides which nodes of a main are stations, relays and springs, as drawn or as designed."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core import fields as f
from ..core.arrays import Bools, Floats, Ints, first_known, is_known
from ..core.field import Field
from ..core.i18n import N_
from ..core.problems import NODE, InputError
from ..mains import fields as m
from ..terrain.site import Site

Columns = dict[str, Any]

_SUMP_REACH_M = 100.0


def settle_sources(site: Site, nodes: Columns, unpumped: Bools) -> Bools:
    """Completes kind and supply_ls in `nodes`. Returns those that stand for a station."""
    _as_designed(site, nodes)
    stations = _complete_sources(site, nodes)
    _free_lone_springs(site, nodes, unpumped)
    return stations


def earlier(site: Site, field: Field) -> Any:
    """An earlier step's result at each node. The user's own field of that name is not one."""
    return site.node(field) if site.nodes.role else np.full(site.network.node_count, np.nan)


def _as_designed(site: Site, nodes: Columns) -> None:
    """A design may take less than a spring gives, or take a source on the main as a relay."""
    network, is_source = site.network, nodes["kind"] == "source"
    nodes["supply_ls"] = first_known(nodes["supply_ls"], earlier(site, f.PUMP_LS))
    springs = is_source & falls_from(site) & (network.degree == 1)
    if springs.any():
        sent_ls = np.bincount(
            designed_upstream(site), np.abs(site.pipe(f.Q_LS)), network.node_count
        )
        sent_ls += np.nan_to_num(nodes["base_ls"])
        nodes["supply_ls"] = np.where(springs & (sent_ls > 0), sent_ls, nodes["supply_ls"])
    receives = ~np.isnan(earlier(site, m.EXCESS_M))
    nodes["kind"] = np.where(is_source & receives, "tank", nodes["kind"])


def designed_upstream(site: Site) -> Ints:
    """A design draws each pipe downstream, but the user may since have turned it."""
    network, ids = site.network, site.node_ids
    if not site.pipes.role:
        return network.start
    first, last = site.pipe(f.FROM_NODE), site.pipe(f.TO_NODE)
    turned = (first == ids[network.end]) | (last == ids[network.start])
    return np.where(turned, network.end, network.start)


def falls_from(site: Site) -> Bools:
    """The nodes from which an earlier design lets the water flow by gravity."""
    falling = designed_upstream(site)[site.pipe(m.REGIME) == "gravity"]
    return np.isin(np.arange(site.network.node_count), falling)


def _free_lone_springs(site: Site, nodes: Columns, unpumped: Bools) -> None:
    """Where no tank sets the level, the highest spring does, and gives what is drawn."""
    piece, is_source = site.network.piece, nodes["kind"] == "source"
    level_m = _level_m(nodes)
    springs = np.flatnonzero(is_source & unpumped & ~np.isnan(level_m))
    springs = springs[~np.isin(piece[springs], piece[~is_source & ~np.isnan(level_m)])]
    springs = springs[np.argsort(-level_m[springs])]
    highest = springs[np.unique(piece[springs], return_index=True)[1]]
    nodes["kind"][highest], nodes["supply_ls"][highest] = "reservoir", np.nan


def _complete_sources(site: Site, nodes: Columns) -> Bools:
    """Whatever has a supply is a source, unless it is a tank, which then pumps on."""
    stores = (nodes["kind"] == "tank") | (nodes["kind"] == "reservoir")
    is_pump = nodes["kind"] == "pump"
    is_link = is_pump & (is_known(nodes["curve"]) | (nodes["power_kw"] > 0))
    nodes["supply_ls"][is_link] = np.nan
    moved = _move_to_sumps(site, nodes, is_pump & ~is_link)
    nodes["kind"] = np.where((nodes["supply_ls"] > 0) & ~stores, "source", nodes["kind"])
    return moved | (nodes["supply_ls"] > 0)


def _move_to_sumps(site: Site, nodes: Columns, is_pump: Bools) -> Bools:
    """A pump drawn on the main, beside a tank, is that tank's station and adds no water."""
    network, supply = site.network, nodes["supply_ls"].copy()
    has_level = ~np.isnan(_level_m(nodes))
    sumps = np.flatnonzero(has_level & (network.degree > 0))
    moved = np.zeros(network.node_count, dtype=bool)
    for pump in np.flatnonzero(is_pump & ~has_level & (network.degree > 1)):
        gap_m = np.hypot(*(network.xy[sumps] - network.xy[pump]).T)
        if gap_m.min(initial=np.inf) > _SUMP_REACH_M:
            if supply[pump] > 0:
                text = N_(
                    "the pump is more than {reach:g} m from a tank or a source. As a booster it "
                    "needs a curve or power_kw. As a station with a sump, it needs level_m."
                )
                raise InputError("booster", text, NODE, pump, reach=_SUMP_REACH_M)
            continue
        sump = sumps[gap_m.argmin()]
        if np.isnan(supply[sump]) and supply[pump] > 0:
            nodes["supply_ls"][sump] = np.nansum([nodes["supply_ls"][sump], supply[pump]])
        nodes["supply_ls"][pump] = np.nan
        nodes["operated"][sump] |= nodes["operated"][pump]
        nodes["inertia"][sump] = np.fmax(*nodes["inertia"][[sump, pump]])
        nodes["operated"][pump], moved[pump] = False, nodes["supply_ls"][sump] > 0
    return moved


def _level_m(nodes: Columns) -> Floats:
    return first_known(nodes["level_m"], nodes["floor_m"], nodes["overflow_m"])
