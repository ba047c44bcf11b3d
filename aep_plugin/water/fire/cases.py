"""Which nodes are hydrants, what they draw, and the heads to hold meanwhile."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ...core.api import N_, NODE, Criteria, InputError, Rule, criterion
from ...core.arrays import Bools, Floats, Ints, first_known
from ..gauges import Gauges
from ..model import Solution, WaterModel

FIRE_SHORT = Rule(
    "fire_short",
    N_("The fire flow cannot be drawn here while the network keeps its least fire pressure"),
    N_("Enlarge or loop the pipes that lead here, or set fire_ls to 0 and provide a fire reserve."),
)


class Hydrants(Enum):
    SERVED = "served"
    ALL = "all"
    MARKED = "marked"
    PLACED = "placed"


@dataclass(frozen=True)
class HydrantCriteria(Criteria):
    fire_flow_ls: float = criterion(
        17.0,
        N_("Fire flow (L/s; 0 for none)"),
        0,
        10_000,
        advanced=False,
        help=N_("At one hydrant at a time. A node's own fire_ls takes its place; 0 is no hydrant."),
    )
    fire_pressure_m: float = criterion(10.0, N_("Least pressure during a fire (m)"), 0, 1000)
    hydrants: Hydrants = criterion(
        Hydrants.SERVED,
        N_("Hydrants, beside the nodes that have their own fire flow"),
        options={
            Hydrants.SERVED: N_("Every node with a demand"),
            Hydrants.ALL: N_("Every junction"),
            Hydrants.MARKED: N_("No others"),
            Hydrants.PLACED: N_("Placed by the design, within reach of every building"),
        },
    )
    hydrant_reach_m: float = criterion(
        200.0,
        N_("Greatest distance from a building to a placed hydrant (m)"),
        20,
        5000,
        help=N_("In a straight line. With no buildings, the streets of the catchments count."),
    )

    def flows(self, fire_ls: Floats, served: Bools, junctions: Bools) -> Floats:
        """Gives each node's fire flow in m³/s, which is 0 where there is no hydrant."""
        default = {Hydrants.SERVED: served, Hydrants.ALL: junctions}.get(self.hydrants, False)
        return junctions * first_known(fire_ls, default * self.fire_flow_ls) / 1000

    def held_m(self, pmin_m: Floats, served: Bools) -> Floats:
        """Gives the pressure that each node keeps in a fire elsewhere, or NaN for none."""
        return np.where(served, np.fmin(self.fire_pressure_m, pmin_m), np.nan)


@dataclass(frozen=True)
class Fires:
    node: Ints  # This is the hydrant of each case.
    flow: Floats
    own_floor_m: Floats  # This is each node's least head while it is the hydrant in use.
    floor_m: Floats  # This is the least head at each gauge, in every case.
    max_velocity_ms: Floats | None = None  # This limits each link, and is inf for no limit.

    @classmethod
    def on(
        cls, no_fire: Solution, gauges: Gauges, required: Floats, pressure_m: float, held_m: Floats
    ) -> Fires:
        """States the rule by which both a design and a check judge fires.

        The hydrant keeps `pressure_m`, each node its `held_m`, and every pipe stays full. What is
        too low even with no fire does not count against the hydrants.
        """
        ground, hydrants = no_fire.model.ground_m, np.flatnonzero((required > 0) & ~no_fire.cut_off)
        floor = gauges.floors(ground + held_m)
        floor = np.where(gauges.heads(no_fire.head_m) >= floor, floor, -np.inf)
        return cls(hydrants, required[hydrants], ground + pressure_m, floor)

    def __len__(self) -> int:
        return len(self.node)

    def take(self, cases: Ints | Bools) -> Fires:
        return replace(self, node=self.node[cases], flow=self.flow[cases])

    def spare(self, gauges: Gauges, node: Ints, head_m: Floats) -> Floats:
        """Turns heads, nodes by cases, into what gauges can spare. With no floor it is inf."""
        spare, own = gauges.heads(head_m) - self.floor_m[:, None], (node, np.arange(len(node)))
        spare[np.isnan(spare)] = np.inf
        spare[own] = np.minimum(spare[own], head_m[own] - self.own_floor_m[node])
        return spare


def check_fire_count(required: Floats, model: WaterModel, limit: int) -> None:
    hydrants = int(np.count_nonzero(required))
    if hydrants * model.link_count > limit:
        text = N_(
            "{hydrants:,} hydrants times {pipes:,} pipes is beyond the limit of {limit:,}. Give "
            "fire_ls to the real hydrants and set FIRE_FLOW_LS to 0, or take one zone at a time."
        )
        counts = {"hydrants": hydrants, "pipes": model.link_count, "limit": limit}
        raise InputError("too_many_fires", text, NODE, **counts)
