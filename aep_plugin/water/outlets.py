"""Outflow that depends on pressure: emitters, leaks, and demand when it is pressure-driven."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.api import N_, Bools, Criteria, Floats, InputError, Ints, criterion
from .model import Emitters, PressureDemand, WaterModel

# An outlet at its limit is left this share of its conductance, so that a zone fed through a flow
# valve still has a head. It steers the iteration and does not change the solution.
_AT_LIMIT = 1e-5
_ORIFICE = 0.6 * (2 * 9.81456) ** 0.5  # EPANET takes this for a leak.


@dataclass(frozen=True)
class OutflowCriteria(Criteria):
    pressure_driven: bool = criterion(False, N_("Demand falls where pressure is short"))
    no_demand_m: float = criterion(0.0, N_("Pressure at which nothing is drawn (m)"), 0, 1000)
    full_demand_m: float = criterion(20.0, N_("Pressure at which all is drawn (m)"), 0, 1000)
    demand_exponent: float = criterion(0.5, N_("Exponent of pressure in demand"), 0.05, 10)
    emitter_exponent: float = criterion(0.5, N_("Exponent of pressure in emitters"), 0.05, 10)
    emitter_backflow: bool = criterion(True, N_("Emitters draw water in under suction"))

    def pressure_demand(self) -> PressureDemand | None:
        if not self.pressure_driven:
            return None
        if self.full_demand_m <= self.no_demand_m:
            raise InputError("demand_pressures", N_("FULL_DEMAND_M must be above NO_DEMAND_M."))
        return PressureDemand(self.no_demand_m, self.full_demand_m, self.demand_exponent)

    def emitters(self, coefficient: Floats) -> Emitters | None:
        emitters = Emitters(coefficient, self.emitter_exponent, self.emitter_backflow)
        return emitters if coefficient.any() else None


class OutletTangent(NamedTuple):
    flow: Floats
    conductance: Floats  # This is d flow / d head.
    spare_m: Floats  # This is the head beyond what this flow needs.
    at_limit: Bools


@dataclass(frozen=True)
class Outlets:
    """Each lets out scale × (head - sill)^exponent, held between `least` and `most`."""

    node: Ints
    sill_m: Floats
    scale: Floats
    exponent: Floats
    least: Floats
    most: Floats

    @classmethod
    def of(cls, model: WaterModel) -> Outlets:
        groups = [np.empty((6, 0))]
        if law := model.pressure_demand:
            node = np.flatnonzero(pressure_driven(model))
            demand, sill = model.demand[node], model.ground_m[node] + law.none_m
            scale = demand / (law.full_m - law.none_m) ** law.exponent
            groups.append(np.array(np.broadcast_arrays(node, sill, scale, law.exponent, 0, demand)))
        if emitters := model.emitters:
            node = np.flatnonzero((emitters.coefficient > 0) & ~model.fixed)
            least = -np.inf if emitters.backflow else 0
            columns = model.ground_m[node], emitters.coefficient[node], emitters.exponent, least
            groups.append(np.array(np.broadcast_arrays(node, *columns, np.inf)))
        if leaks := model.leaks:
            for area, exponent in ((leaks.area_m2, 0.5), (leaks.growth_m2_m, 1.5)):
                kept = (area > 0) & ~model.fixed[leaks.node]
                leaky = leaks.node[kept]
                law_of = model.ground_m[leaky], _ORIFICE * area[kept], exponent, 0, np.inf
                groups.append(np.array(np.broadcast_arrays(leaky, *law_of)))
        table = np.concatenate(groups, axis=1)
        return cls(table[0].astype(np.intp), *table[1:])

    def __len__(self) -> int:
        return len(self.node)

    def flow_at(self, head: Floats) -> Floats:
        pressure = head - self.sill_m
        flow = self.scale * np.sign(pressure) * np.abs(pressure) ** self.exponent
        return np.clip(flow, self.least, self.most)

    def linearise(self, flow: Floats, head: Floats) -> OutletTangent:
        due = self.flow_at(head)
        # The curve is vertical at no flow, so an outlet that starts again starts on the curve.
        flow = np.where(flow == self.least, np.minimum(due, self.scale), flow)
        size = np.maximum(np.abs(flow), 1e-6 * self.scale)
        per_flow = (size / self.scale) ** (1 / self.exponent) / size
        at_limit = (flow == due) & ((flow == self.least) | (flow == self.most))
        conductance = np.where(at_limit, _AT_LIMIT * self.scale, self.exponent / per_flow)
        spare = np.where(at_limit, 0.0, head - self.sill_m - per_flow * flow)
        return OutletTangent(flow, conductance, spare, at_limit)

    def advance(self, tangent: OutletTangent, rise: Floats, share: float) -> Floats:
        """Gives the flows after this share of a Newton step in which the heads rise so much."""
        change = np.where(tangent.at_limit, 0.0, tangent.conductance * (tangent.spare_m + rise))
        if share < 1:  # Neighbours that each swing from all to nothing would take turns for ever.
            change = np.clip(change, self.least - self.most, self.most - self.least)
        return np.clip(tangent.flow + share * change, self.least, self.most)


def pressure_driven(model: WaterModel) -> Bools:
    """Gives the nodes whose demand is an outlet."""
    return (model.demand > 0) & ~model.fixed & (model.pressure_demand is not None)
