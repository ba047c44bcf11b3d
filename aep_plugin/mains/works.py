"""What stands at the nodes of a main: sources, tanks and offtakes."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from ..core.arrays import Bools, Floats, Texts, first_known
from ..core.i18n import N_
from ..core.problems import NODE, InputError
from ..core.progress import Progress
from ..terrain.network import Network

# Water further under the ground than this is likelier a depth typed in place of a level.
_DEEPEST_TANK_M, _DEEPEST_WELL_M = 15.0, 300.0


@dataclass(frozen=True)
class MainWorks:
    """One entry for each node. Flows are in m³/s, and what is not given is NaN."""

    kind: Texts  # source, tank, reservoir, pump or junction
    inlet_m: Floats  # the level that incoming water must reach
    outlet_m: Floats  # the level that it leaves from
    supply: Floats
    inflow: Floats
    draw: Floats
    pmin_m: Floats
    pmax_m: Floats

    @classmethod
    def of(cls, network: Network, progress: Progress, kind: Any = None, **given: Any) -> MainWorks:
        """`given` holds level_m, floor_m, overflow_m, supply, inflow, draw and the limits."""

        def column(name: str) -> Floats:
            return np.full(network.node_count, given.get(name, np.nan), dtype=float)

        level_m, floor_m, overflow_m = map(column, ("level_m", "floor_m", "overflow_m"))
        inlet_m = first_known(overflow_m, level_m, floor_m)
        outlet_m = first_known(floor_m, level_m, overflow_m)
        supply = np.where(column("supply") > 0, column("supply"), np.nan)
        kinds = _kinds(np.full(network.node_count, kind, dtype=object), inlet_m, supply)
        apart = network.degree == 0
        kinds[apart], inlet_m[apart] = "junction", np.nan
        holds_water = (kinds != "junction") & (kinds != "pump")
        draw = np.nan_to_num(column("draw"))
        _check(kinds, inlet_m, outlet_m, draw, progress)
        inlet_m, outlet_m = (
            np.where(holds_water, first_known(level, network.ground_m), np.nan)
            for level in (inlet_m, outlet_m)
        )
        _warn_if_deep(network.ground_m - inlet_m, kinds == "source", progress)
        inflow = np.where(column("inflow") > 0, column("inflow"), np.nan)
        return cls(
            kinds, inlet_m, outlet_m, supply, inflow, draw, column("pmin_m"), column("pmax_m")
        )

    @property
    def is_tank(self) -> Bools:
        """Where the main meets the open air."""
        return (self.kind == "tank") | (self.kind == "reservoir")

    @property
    def is_source(self) -> Bools:
        return self.kind == "source"

    def with_tanks(self, level_m: Floats) -> MainWorks:
        """More nodes after these: tanks at these levels, or junctions where there is none."""
        kind = np.where(np.isnan(level_m), "junction", "tank").astype(object)
        new = {"kind": kind, "inlet_m": level_m, "outlet_m": level_m, "draw": np.zeros(len(kind))}
        blank = np.full(len(kind), np.nan)
        return MainWorks(
            *(np.append(getattr(self, f.name), new.get(f.name, blank)) for f in fields(self))
        )


def _kinds(given: Texts, level_m: Floats, supply: Floats) -> Texts:
    kinds = np.full(len(given), "junction", dtype=object)
    kinds[np.isfinite(supply)] = "source"
    kinds[np.isfinite(level_m) & np.equal(given, np.array(None))] = "reservoir"
    for kind in ("source", "tank", "reservoir", "pump"):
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
    if (rows := np.flatnonzero(no_level & (kinds == "source"))).size:
        text = N_("the source has no water level. Fill level_m with its level while it is drawn.")
        raise InputError("no_level", text, NODE, rows)
    if (rows := np.flatnonzero(inlet_m < outlet_m)).size:
        text = N_("the tank's floor is above its overflow. Correct floor_m or overflow_m.")
        raise InputError("tank_upside_down", text, NODE, rows)
    if (rows := np.flatnonzero(draw < 0)).size:
        text = N_("base_ls is negative. Give water that enters the main as a source's supply_ls.")
        raise InputError("negative_draw", text, NODE, rows)
    if (rows := np.flatnonzero(no_level & ((kinds == "tank") | (kinds == "reservoir")))).size:
        text = N_("there is no water level, so the ground's is taken. Fill level_m.")
        log.warn("level_from_ground", text, NODE, rows)
    if (rows := np.flatnonzero(~no_level & (kinds == "junction"))).size:
        text = N_("the water level is not used, because the node's kind is not tank or source.")
        log.warn("level_unused", text, NODE, rows)
