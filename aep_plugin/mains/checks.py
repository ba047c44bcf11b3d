"""Holds a finished design against the rules."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core import fields as f
from ..core.api import N_, NODE, PIPE, Flags, NodeKind, Progress
from ..core.arrays import Bools, Floats, at_rows, first_known
from . import rules
from .aqueduct import AqueductCriteria
from .crests import draining_pipes
from .design import MainDesign
from .flows import AGREEMENT
from .valves import NOTABLE_EXCESS_M

# A design that sits on its limit must not be flagged for rounding.
_MARGIN_M = 0.005


@dataclass(frozen=True)
class Channel:
    """The uniform flow in each reach of an aqueduct, with its least cover and greatest depth."""

    fill: Floats
    velocity_ms: Floats
    froude: Floats
    full_flow: Floats
    invert_up_m: Floats
    invert_dn_m: Floats
    cover_m: Floats
    depth_m: Floats

    @classmethod
    def of(cls, design: MainDesign, criteria: AqueductCriteria) -> Channel:
        pieces, flow, ground = design.pieces, design.scheme.flow, design.scheme.network.ground
        bore_m = design.sizes[f.DIAM_MM] / 1000
        conduits = criteria.conduits(bore_m)
        fill = conduits.normal_fill(flow, pieces.slope)
        up_m, dn_m = pieces.head_up_m - fill * bore_m, pieces.head_dn_m - fill * bore_m
        depth_m = ground.values - ground.between(up_m, dn_m)
        return cls(
            fill,
            conduits.mean_velocity(flow, fill),
            conduits.froude(flow, fill),
            conduits.full_flow(pieces.slope),
            up_m,
            dn_m,
            ground.least(depth_m) - bore_m,
            ground.greatest(depth_m),
        )

    def broken(self, design: MainDesign, criteria: AqueductCriteria) -> Flags:
        return {
            rules.OVER_CAPACITY: self.fill > criteria.max_fill + 1e-3,
            rules.SUPERCRITICAL: self.froude > criteria.max_froude + 1e-3,
            rules.TOO_SHALLOW: self.cover_m < design.scheme.criteria.cover_m - _MARGIN_M,
            rules.TOO_DEEP: self.depth_m > criteria.max_depth_m + _MARGIN_M,
        }


def pipe_rules(
    design: MainDesign, velocity_ms: Floats, closed: Bools, max_pressure_m: float
) -> Flags:
    scheme, pieces = design.scheme, design.pieces
    rating_m = at_rows(scheme.sizes.rating_m, pieces.row) - scheme.criteria.surge_margin_m
    limit_m = np.where(scheme.pumped, np.inf, max_pressure_m or np.inf)
    return {
        rules.NO_SOURCE: np.isnan(scheme.flow) & ~closed,
        rules.LOW_PRESSURE: _pipe_shortfall_m(design) > _MARGIN_M,
        rules.DRAINS: draining_pipes(scheme),
        rules.HIGH_VELOCITY: velocity_ms > scheme.sizes.max_velocity_ms + 1e-6,
        rules.OVER_CLASS: pieces.service_m > rating_m + _MARGIN_M,
        rules.HIGH_PRESSURE: pieces.service_m > limit_m + _MARGIN_M,
    }


def pipe_advice(design: MainDesign, velocity_ms: Floats, closed: Bools) -> Flags:
    flow = design.scheme.flow
    return {
        rules.LOW_VELOCITY: (flow > 0) & (velocity_ms < design.scheme.criteria.min_velocity_ms),
        rules.NO_FLOW: (flow == 0) | closed,
        rules.NEAR_TANK: (design.pieces.eased == 1) & ~(_pipe_shortfall_m(design) > _MARGIN_M),
    }


def node_rules(design: MainDesign, pump_hours: float) -> Flags:
    works, network = design.scheme.works, design.scheme.network
    highest_m = design.head_m.copy()
    np.fmax.at(highest_m, network.end, design.pieces.rest_m)
    in_use = (works.kind != NodeKind.JUNCTION) | (works.draw > 0)
    return {
        rules.NO_SOURCE: np.isnan(design.head_m) & in_use,
        rules.LOW_PRESSURE: _node_shortfall_m(design) > _MARGIN_M,
        rules.SHORT_SUPPLY: _lacks_water(design, pump_hours),
        rules.OVER_PMAX: highest_m - network.ground_m > works.pmax_m + _MARGIN_M,
    }


def node_advice(design: MainDesign, is_held: Bools) -> Flags:
    """Spare head does no harm behind the pipes that a valve holds, or at an aqueduct's end."""
    network = design.scheme.network
    is_harmless = network.marks(network.end[is_held | design.is_open_channel])
    return {rules.SPARE_HEAD: (design.excess_m > NOTABLE_EXCESS_M) & ~is_harmless}


def report_shortfalls(design: MainDesign, progress: Progress) -> None:
    """Says how much head is missing, which the status alone does not, and how much is unserved."""
    text = N_("the grade line is {missing:.2f} m too low here, even with generous sizes.")
    missing_m = np.nan_to_num(_pipe_shortfall_m(design))
    if missing_m.max() > _MARGIN_M:
        progress.warn("short_of_head", text, PIPE, missing_m.argmax(), missing=missing_m.max())
    works = design.scheme.works
    wanted = first_known(works.inflow, works.draw) * np.isnan(design.head_m)
    if wanted.any():
        text = N_("{flow:.4g} L/s are not served, because no main brings water here.")
        progress.warn("unserved", text, NODE, np.flatnonzero(wanted), flow=1000 * wanted.sum())


def _lacks_water(design: MainDesign, pump_hours: float) -> Bools:
    """Finds the springs that give less than is taken, and the tanks that get less than they need.

    What falls into a tank all day can be pumped on faster, in the pumping hours.
    """
    scheme, flow = design.scheme, np.nan_to_num(design.scheme.flow)
    works, network, count = scheme.works, scheme.network, scheme.network.node_count
    is_station = np.bincount(network.start, scheme.pumped, count) > 0
    is_stored = ~scheme.pumped & (is_station & np.isnan(works.inflow))[network.end]
    received = np.bincount(network.end, flow * np.where(is_stored, 24 / pump_hours, 1), count)
    taken = np.bincount(network.start, flow, count) + works.draw * works.is_source
    overdrawn = (received == 0) & ~is_station & (works.supply < taken * (1 - AGREEMENT))
    return overdrawn | ((received > 0) & (received < works.needed * (1 - AGREEMENT)))


def _node_shortfall_m(design: MainDesign) -> Floats:
    scheme = design.scheme
    works, network = scheme.works, scheme.network
    least_m = first_known(
        works.pmin_m, np.where(works.draw > 0, scheme.criteria.min_pressure_m, np.nan)
    )
    if design.is_open_channel.any():
        least_m = least_m * np.nan
    need_m = np.where(works.is_tank, works.inlet_m, network.ground_m + least_m)
    is_fed = np.bincount(network.end, scheme.flow > 0, network.node_count) > 0
    return np.where(is_fed, need_m - design.arriving_m, np.nan)


def _pipe_shortfall_m(design: MainDesign) -> Floats:
    scheme = design.scheme
    at_tank = np.where(scheme.works.is_tank, _node_shortfall_m(design), np.nan)
    return np.fmax(-design.pieces.spare_m, at_tank[scheme.network.end])
