"""A free-surface aqueduct: reaches at one slope, joined by drops where the ground falls faster."""

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..core.api import N_, Criteria, Floats, Ints, Progress, criterion
from ..hydraulics.part_full import ChannelPowerLaw, Conduits
from .pieces import Pieces
from .route import Route

_STEEPEST = 0.05
_SLOPES_TRIED = 48
# A steeper slope may make an unavoidable fault worse by this much.
_WORSE_M = 0.01


class Conveyance(Enum):
    PRESSURE = "pressure"
    FREE_SURFACE = "free-surface"


@dataclass(frozen=True)
class AqueductCriteria(Criteria):
    conveyance: Conveyance = criterion(
        Conveyance.PRESSURE,
        N_("Kind of main"),
        options={
            Conveyance.PRESSURE: N_("Pressure main"),
            Conveyance.FREE_SURFACE: N_("Free-surface aqueduct"),
        },
    )
    strickler: float = criterion(70.0, N_("Aqueduct: Strickler coefficient"), 10, 150)
    max_fill: float = criterion(0.8, N_("Aqueduct: greatest fill (depth ÷ bore)"), 0.1, 0.93)
    max_froude: float = criterion(0.9, N_("Aqueduct: greatest Froude number"), 0.1, 1)
    min_slope_pct: float = criterion(0.02, N_("Aqueduct: least slope (%)"), 0.001, 5)
    max_depth_m: float = criterion(6.0, N_("Aqueduct: greatest depth (m)"), 0.5, 500)

    def conduits(self, bore_m: Floats) -> Conduits:
        return Conduits(bore_m, ChannelPowerLaw(self.strickler))


@dataclass(frozen=True)
class _Corridor:
    """The limits on the water surface at each sample, with the fall along its pipe added back."""

    row: Ints
    slope: Floats
    highest_m: Floats
    lowest_m: Floats
    fault_m: Floats  # This adds up the lack of head, of cover and of depth.


def lay_aqueduct(route: Route, criteria: AqueductCriteria, progress: Progress) -> Pieces:
    """Takes the slope whose conduits are cheapest, of those that the ground and the tanks allow.

    If none is allowed, a slope must be no worse than the least one.
    """
    scheme = route.stretch.scheme
    slopes = np.geomspace(criteria.min_slope_pct / 100, _STEEPEST, _SLOPES_TRIED)
    best, least_fault_m, least_cost = None, None, np.inf
    for slope in slopes:
        progress.step()
        corridor = _corridor(route, criteria, *_conduits(route, criteria, slope))
        least_fault_m = corridor.fault_m if least_fault_m is None else least_fault_m
        cost = float(scheme.sizes.catalogue.price[corridor.row] @ route.ground.length)
        allowed = corridor.fault_m <= least_fault_m + _WORSE_M * (least_fault_m > 0)
        if best is None or (allowed.all() and cost <= least_cost):
            best, least_cost = corridor, cost
    return _reaches(route, best or corridor)


def _conduits(
    route: Route, criteria: AqueductCriteria, slope: float
) -> tuple[Ints, Floats, Floats]:
    """Gives each pipe's cheapest size that is calm at this slope or less, its slope and fill."""
    scheme = route.stretch.scheme
    sizes, flow = scheme.sizes, np.maximum(scheme.flow, 1e-9)[:, None, None]
    # At a given flow, each fill belongs to one slope. The shallowest calm fill is the steepest.
    fills = np.linspace(0.02, criteria.max_fill, 160)
    table = criteria.conduits(sizes.catalogue.bore_m[:, None])
    slopes = (flow / table.conveyance(fills)) ** 2
    fits = (slopes <= slope) & (table.froude(flow, fills) <= criteria.max_froude)
    fits &= table.mean_velocity(flow, fills) <= sizes.max_velocity_ms
    price = np.where(sizes.allowed & fits.any(axis=2), sizes.catalogue.price, np.inf)
    widest = np.where(sizes.allowed, sizes.catalogue.diam_mm, 0).argmax(axis=1)
    row = np.where(np.isfinite(price).any(axis=1), price.argmin(axis=1), widest)
    pipes = np.arange(len(row))
    fit = fits[pipes, row]
    laid = np.where(fit.any(axis=1), slopes[pipes, row, fit.argmax(axis=1)], slope)
    laid = np.maximum(laid, criteria.min_slope_pct / 100)
    return row, laid, criteria.conduits(sizes.catalogue.bore_m[row]).normal_fill(flow.ravel(), laid)


def _corridor(
    route: Route, criteria: AqueductCriteria, row: Ints, slope: Floats, fill: Floats
) -> _Corridor:
    stretch, ground, owner = route.stretch, route.ground, route.ground.owner
    bore_m = stretch.scheme.sizes.catalogue.bore_m[row]
    fall_m = slope * ground.length
    level_m = ground.values + slope[owner] * ground.at
    covered_m = level_m - stretch.scheme.criteria.cover_m - ((1 - fill) * bore_m)[owner]
    deepest_m = level_m - criteria.max_depth_m + (fill * bore_m)[owner]

    need_m = np.full(len(stretch.node), -np.inf)
    need_m[stretch.filled] = route.port_need_m[stretch.filled]
    for pipe in reversed(range(len(row))):
        up = stretch.up[pipe]
        need_m[up] = max(need_m[up], need_m[stretch.down[pipe]] + fall_m[pipe])
    reaching_m = (need_m[stretch.down] + fall_m)[owner]

    # The water keeps high enough to reach its tanks, even if the conduit must leave the ground.
    highest_m = np.maximum(covered_m, reaching_m)
    given_m = np.full(len(stretch.node), np.inf)
    given_m[stretch.feeders] = stretch.feed_m
    for pipe, (up, down) in enumerate(zip(stretch.up, stretch.down)):
        rows = route.samples(pipe)
        highest_m[rows] = np.minimum(np.minimum.accumulate(highest_m[rows]), given_m[up])
        given_m[down] = min(given_m[down], highest_m[rows][-1] - fall_m[pipe])
    faults = (reaching_m - highest_m, highest_m - covered_m, deepest_m - highest_m)
    fault_m = np.array([max(fault.max(), 0) for fault in faults])
    return _Corridor(row, slope, highest_m, np.maximum(deepest_m, reaching_m), fault_m)


def _reaches(route: Route, corridor: _Corridor) -> Pieces:
    """Makes each reach as long as the corridor allows, which gives the fewest drops."""
    parts = []
    for pipe, slope in enumerate(corridor.slope):
        rows = route.samples(pipe)
        at_m, highest_m = route.ground.at[rows], corridor.highest_m[rows]
        lowest_m = np.minimum(corridor.lowest_m[rows], highest_m)
        # The corridor's floor must also leave room for what lies beyond.
        lowest_m = np.maximum.accumulate(lowest_m[::-1])[::-1]
        ends = [0]
        while ends[-1] < len(at_m) - 1:
            beyond = np.searchsorted(-highest_m, -lowest_m[ends[-1]], side="right")
            ends.append(max(int(beyond) - 1, ends[-1] + 1))
        begin_m, stop_m, level_m = at_m[ends[:-1]], at_m[ends[1:]], highest_m[ends[1:]]
        piece = Pieces.of(np.full(len(begin_m), pipe), np.full(len(begin_m), corridor.row[pipe]))
        parts.append(
            replace(
                piece,
                begin_m=begin_m,
                head_up_m=level_m - slope * begin_m,
                head_dn_m=level_m - slope * stop_m,
                slope=np.full(len(begin_m), slope),
            )
        )
    return Pieces.joined(parts)
