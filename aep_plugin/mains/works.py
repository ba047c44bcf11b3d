"""What stands at the nodes of a main: sources, tanks and offtakes."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..core import fields as f
from ..core.api import N_, NODE, InputError, NodeKind, Progress, Table
from ..core.arrays import Bools, Floats, Texts, first_known
from ..terrain.network import Network

# Water further under the ground than this is likelier a depth typed in place of a level.
_DEEPEST_TANK_M, _DEEPEST_WELL_M = 15.0, 300.0


@dataclass(frozen=True)
class MainWorks:
    """There is an entry for each node. Flows are in m³/s, and what is not given is NaN."""

    kind: Texts  # Each is a source, a tank, a reservoir, a pump or a junction.
    inlet_m: Floats  # Incoming water must reach this level.
    outlet_m: Floats  # Water leaves from this level.
    supply: Floats
    inflow: Floats
    draw: Floats
    pmin_m: Floats
    pmax_m: Floats
    needed: Floats  # A tank must receive this. It is known once the flows are.

    @classmethod
    def of(cls, network: Network, nodes: Table, progress: Progress) -> MainWorks:
        level_m, floor_m, overflow_m = nodes[f.LEVEL_M], nodes[f.FLOOR_M], nodes[f.OVERFLOW_M]
        inlet_m = first_known(overflow_m, level_m, floor_m)
        outlet_m = first_known(floor_m, level_m, overflow_m)
        supply, inflow = (
            np.where(nodes[flow] > 0, nodes[flow] / 1000, np.nan)
            for flow in (f.SUPPLY_LS, f.INFLOW_LS)
        )
        kinds = _kinds(nodes[f.NODE_KIND], inlet_m, supply)
        apart = network.degree == 0
        kinds[apart], inlet_m[apart] = NodeKind.JUNCTION, np.nan
        holds_water = (kinds != NodeKind.JUNCTION) & (kinds != NodeKind.PUMP)
        draw = np.nan_to_num(nodes[f.BASE_LS] / 1000)
        _check(kinds, inlet_m, outlet_m, draw, progress)
        inlet_m, outlet_m = (
            np.where(holds_water, first_known(level, network.ground_m), np.nan)
            for level in (inlet_m, outlet_m)
        )
        _warn_if_deep(network.ground_m - inlet_m, kinds == NodeKind.SOURCE, progress)
        limits = nodes[f.PMIN_M], nodes[f.PMAX_M]
        return cls(kinds, inlet_m, outlet_m, supply, inflow, draw, *limits, needed=inflow)

    @property
    def is_tank(self) -> Bools:
        """Tells where the main meets the open air."""
        return (self.kind == NodeKind.TANK) | (self.kind == NodeKind.RESERVOIR)

    @property
    def is_source(self) -> Bools:
        return self.kind == NodeKind.SOURCE

    def with_tanks(self, level_m: Floats) -> MainWorks:
        """Appends nodes: tanks at these levels, or junctions where there is no level."""
        kind = np.where(np.isnan(level_m), NodeKind.JUNCTION, NodeKind.TANK).astype(object)
        new = {"kind": kind, "inlet_m": level_m, "outlet_m": level_m, "draw": np.zeros(len(kind))}
        blank = np.full(len(kind), np.nan)
        return MainWorks(
            *(np.append(getattr(self, f.name), new.get(f.name, blank)) for f in fields(self))
        )


def _kinds(given: Texts, level_m: Floats, supply: Floats) -> Texts:
    kinds = np.full(len(given), NodeKind.JUNCTION, dtype=object)
    kinds[np.isfinite(supply)] = NodeKind.SOURCE
    kinds[np.isfinite(level_m) & np.equal(given, np.array(None))] = NodeKind.RESERVOIR
    for kind in (NodeKind.SOURCE, NodeKind.TANK, NodeKind.RESERVOIR, NodeKind.PUMP):
        kinds[given == kind] = kind
    return kinds


def _warn_if_deep(depth_m: Floats, is_source: Bools, log: Progress) -> None:
    if (deep := depth_m > np.where(is_source, _DEEPEST_WELL_M, _DEEPEST_TANK_M)).any():
        text = N_(
            "the water lies up to {depth:.0f} m under the ground. Check that level_m is a level "
            "and not a depth, and that a well's kind is source."
        )
        log.warn("deep_water", text, NODE, np.flatnonzero(deep), depth=depth_m[deep].max())


def _check(kinds: Texts, inlet_m: Floats, outlet_m: Floats, draw: Floats, log: Progress) -> None:
    no_level = np.isnan(inlet_m)
    if (rows := np.flatnonzero(no_level & (kinds == NodeKind.SOURCE))).size:
        text = N_("the source has no water level. Fill level_m with its level while it is drawn.")
        raise InputError("no_level", text, NODE, rows)
    if (rows := np.flatnonzero(inlet_m < outlet_m)).size:
        text = N_("the tank's floor is above its overflow. Correct floor_m or overflow_m.")
        raise InputError("tank_upside_down", text, NODE, rows)
    if (rows := np.flatnonzero(draw < 0)).size:
        text = N_("base_ls is negative. Give water that enters the main as a source's supply_ls.")
        raise InputError("negative_draw", text, NODE, rows)
    if (
        rows := np.flatnonzero(
            no_level & ((kinds == NodeKind.TANK) | (kinds == NodeKind.RESERVOIR))
        )
    ).size:
        text = N_("there is no water level, so the ground's is taken. Fill level_m.")
        log.warn("level_from_ground", text, NODE, rows)
    if (rows := np.flatnonzero(~no_level & (kinds == NodeKind.JUNCTION))).size:
        text = N_("the water level is not used, because the node's kind is not tank or source.")
        log.warn("level_unused", text, NODE, rows)
