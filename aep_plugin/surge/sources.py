"""Decides which nodes of a main are stations, relays and springs, as drawn or as designed."""

import numpy as np

from ..core import fields as f
from ..core.api import N_, NODE, Bools, Floats, InputError, NodeKind, Table, first_known, is_known
from ..mains.built import BuiltMain
from ..terrain.network import Network
from . import fields as s

_SUMP_REACH_M = 100.0


def settle_sources(main: BuiltMain, nodes: Table, unpumped: Bools) -> tuple[Table, Bools]:
    """Completes the nodes' kinds and supplies, and tells which nodes stand for a station."""
    network = main.site.network
    nodes, stations = _with_sources(network, _as_designed(main, nodes))
    return _with_lone_springs_free(network, nodes, unpumped), stations


def _as_designed(main: BuiltMain, nodes: Table) -> Table:
    """A design may take less than a spring gives, or take a source on the main as a relay."""
    network, is_source = main.site.network, nodes[f.NODE_KIND] == NodeKind.SOURCE
    sent_ls = np.bincount(main.upstream, np.abs(main.flow_ls), network.node_count)
    sent_ls += np.nan_to_num(nodes[f.BASE_LS])
    springs = is_source & main.falls_from & (network.degree == 1) & (sent_ls > 0)
    relays = is_source & ~np.isnan(main.excess_m)
    return nodes | {
        f.SUPPLY_LS: np.where(springs, sent_ls, first_known(nodes[f.SUPPLY_LS], main.pump_ls)),
        f.NODE_KIND: np.where(relays, NodeKind.TANK, nodes[f.NODE_KIND]),
    }


def _with_lone_springs_free(network: Network, nodes: Table, unpumped: Bools) -> Table:
    """Where no tank sets the level, the highest spring does, and gives what is drawn."""
    piece, kind, supply = network.piece, nodes[f.NODE_KIND].copy(), nodes[f.SUPPLY_LS].copy()
    is_source, level_m = kind == NodeKind.SOURCE, _level_m(nodes)
    springs = np.flatnonzero(is_source & unpumped & ~np.isnan(level_m))
    springs = springs[~np.isin(piece[springs], piece[~is_source & ~np.isnan(level_m)])]
    springs = springs[np.argsort(-level_m[springs])]
    highest = springs[np.unique(piece[springs], return_index=True)[1]]
    kind[highest], supply[highest] = NodeKind.RESERVOIR, np.nan
    return nodes | {f.NODE_KIND: kind, f.SUPPLY_LS: supply}


def _with_sources(network: Network, nodes: Table) -> tuple[Table, Bools]:
    """Whatever has a supply is a source, unless it is a tank, which then pumps on."""
    kind = nodes[f.NODE_KIND]
    stores, is_pump = (kind == NodeKind.TANK) | (kind == NodeKind.RESERVOIR), kind == NodeKind.PUMP
    is_link = is_pump & (is_known(nodes[f.CURVE]) | (nodes[f.POWER_KW] > 0))
    nodes |= {f.SUPPLY_LS: np.where(is_link, np.nan, nodes[f.SUPPLY_LS])}
    nodes, moved = _moved_to_sumps(network, nodes, is_pump & ~is_link)
    supplies = nodes[f.SUPPLY_LS] > 0
    kind = np.where(supplies & ~stores, NodeKind.SOURCE, kind)
    return nodes | {f.NODE_KIND: kind}, moved | supplies


def _moved_to_sumps(network: Network, nodes: Table, is_pump: Bools) -> tuple[Table, Bools]:
    """A pump drawn on the main, beside a tank, is that tank's station and adds no water."""
    own_ls, has_level = nodes[f.SUPPLY_LS], ~np.isnan(_level_m(nodes))
    supply, operated, inertia = own_ls.copy(), nodes[s.OPERATED].copy(), nodes[s.INERTIA].copy()
    sumps = np.flatnonzero(has_level & (network.degree > 0))
    moved = np.zeros(network.node_count, dtype=bool)
    for pump in np.flatnonzero(is_pump & ~has_level & (network.degree > 1)):
        gap_m = np.hypot(*(network.xy[sumps] - network.xy[pump]).T)
        if gap_m.min(initial=np.inf) > _SUMP_REACH_M:
            if own_ls[pump] > 0:
                text = N_(
                    "the pump is more than {reach:g} m from a tank or a source. As a booster it "
                    "needs a curve or power_kw. As a station with a sump, it needs level_m."
                )
                raise InputError("booster", text, NODE, pump, reach=_SUMP_REACH_M)
            continue
        sump = sumps[gap_m.argmin()]
        if np.isnan(own_ls[sump]) and own_ls[pump] > 0:
            supply[sump] = np.nansum([supply[sump], own_ls[pump]])
        operated[sump] |= operated[pump]
        inertia[sump] = np.fmax(inertia[sump], inertia[pump])
        supply[pump], operated[pump], moved[pump] = np.nan, False, supply[sump] > 0
    return nodes | {f.SUPPLY_LS: supply, s.OPERATED: operated, s.INERTIA: inertia}, moved


def _level_m(nodes: Table) -> Floats:
    return first_known(nodes[f.LEVEL_M], nodes[f.FLOOR_M], nodes[f.OVERFLOW_M])
