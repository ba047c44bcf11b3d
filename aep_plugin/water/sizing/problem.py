"""What the search is given: the sizes open to each link, and the heads and speeds to hold."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ..fire.cases import Fires
from ..from_fields import with_valve_bores
from ..gauges import Gauges
from ..hours import Hour
from ..model import Solution, WaterModel

# Loss falls about as this power of the bore, whatever the law.
BORE_EXPONENT = 5.0


@dataclass(frozen=True)
class Ties:
    """Binds the sizes of links to one another."""

    lead: Ints  # Each link takes the rank of this one, which bears the cost of both.
    feeder: Ints  # A leading link may be no wider than this one. It is -1 for none.
    level: Ints  # Ranks differ from link to link, so this numbers the sizes alike for all.
    named_bore_m: Floats  # This is the bore of that size in its lightest class.

    @cached_property
    def fed(self) -> Ints:
        return np.flatnonzero(self.feeder >= 0)


@dataclass(frozen=True)
class WaterSizes:
    """A row for each link, from its cheapest size to its widest, which repeats to fill the row.

    A design is a rank for each link. A rank between two sizes is a pipe laid partly in each.
    """

    bore_m: Floats
    roughness: Floats
    cost: Floats  # This is the cost of the whole link.
    last: Ints  # This is the rank of the widest, or 0 where there is no choice.
    ties: Ties | None = None
    minor_share: Floats | None = (
        None  # Where ranks are not plain pipes, this scales their friction.
    )
    steps: tuple[int, ...] = (-1, 1)  # One move changes a rank by any of these.

    @property
    def is_lumpy(self) -> bool:
        """Tells whether the cost of a rank may grow more slowly than its worth."""
        return self.minor_share is not None

    def applied(self, model: WaterModel, rank: Any) -> WaterModel:
        """Gives the model of any hour or fire these sizes."""
        friction, bore_m = model.friction, self.bore_at(rank)
        friction = replace(friction, roughness=self.at(self.roughness, rank))
        if self.minor_share is not None:
            blend = self.at((1 + self.minor_share) * self.bore_m**-BORE_EXPONENT, rank)
            share = np.where(model.is_pipe, blend * bore_m**BORE_EXPONENT - 1, 0)
            friction = replace(friction, minor_share=share)
        return with_valve_bores(replace(model, bore_m=bore_m, friction=friction))

    @cached_property
    def lead(self) -> Ints:
        return self.ties.lead if self.ties else np.arange(len(self.last))

    @property
    def level(self) -> Ints:
        return self.ties.level if self.ties else np.indices(self.cost.shape)[1]

    @cached_property
    def is_free(self) -> Bools:
        return (self.last > 0) & (self.lead == np.arange(len(self.last)))

    @cached_property
    def free(self) -> Ints:
        return np.flatnonzero(self.is_free)

    def members(self, leaders: Ints) -> tuple[Ints, Ints]:
        """Gives the links that these lead, themselves too, and the place of each one's leader."""
        if not self.ties:
            return leaders, np.arange(len(leaders))
        place = np.full(len(self.last), -1)
        place[leaders] = np.arange(len(leaders))
        links = np.flatnonzero(place[self.lead] >= 0)
        return links, place[self.lead[links]]

    def bound(self, rank: Any) -> Any:
        """Gives the design that keeps the ties, by widening each feeder that is too narrow."""
        if not (ties := self.ties):
            return rank
        rank, feeders = rank.copy(), ties.feeder[ties.fed]
        while rank.dtype.kind == "i":
            wanted = ties.level[ties.fed, rank[ties.fed]]
            thin = (wanted > ties.level[feeders, rank[feeders]]) & (rank < self.last)[feeders]
            if not thin.any():
                break
            rank[np.unique(feeders[thin])] += 1
        return rank[ties.lead]

    def reaching(self, bore_m: Floats) -> Ints:
        """Gives the least ranks that have these bores, or else the widest."""
        rank = (self.bore_m < np.nan_to_num(bore_m)[:, None] - 1e-6).sum(axis=1)
        return np.minimum(rank, self.last)

    def cost_of(self, rank: Any) -> float:
        return float(self.at(self.cost, rank).sum())

    def bore_at(self, rank: Any) -> Floats:
        if rank.dtype.kind == "i":
            return self.at(self.bore_m, rank)
        return self.at(self.bore_m**-BORE_EXPONENT, rank) ** (-1 / BORE_EXPONENT)

    def at(self, table: Any, rank: Any) -> Any:
        """Gives each link's entry in a table of links by sizes."""
        links = np.arange(len(rank))
        if rank.dtype.kind == "i":
            return table[links, rank]
        below = rank.astype(int)
        low, high = table[links, below], table[links, np.minimum(below + 1, self.last)]
        return low + (rank - below) * (high - low)


@dataclass(frozen=True)
class Load:
    """What must hold in one hour."""

    hour: Hour
    floor_m: Floats  # This is each gauge's least head, or -inf for none.
    max_velocity_ms: Floats  # This limits each link. It is inf for no limit.
    max_slope: Any = np.inf  # This limits each link's loss for a metre.

    @cached_property
    def is_limited(self) -> Bools:
        return np.isfinite(self.max_velocity_ms) | np.isfinite(self.max_slope)

    def used(self, solution: Solution) -> Floats:
        """Gives the share of its limit that each link uses.

        The loss is taken to the power at which it falls with the bore as a velocity does.
        """
        share = np.nan_to_num(solution.velocity_ms) / self.max_velocity_ms
        if np.isinf(self.max_slope).all():
            return share
        return np.maximum(share, (solution.slope / self.max_slope) ** (2 / BORE_EXPONENT))

    def unlimited(self, links: Bools) -> Load:
        """Frees these links of their limit on loss, or else of that on velocity."""
        by_loss = links & np.isfinite(self.max_slope)
        return replace(
            self,
            max_slope=np.where(by_loss, np.inf, self.max_slope),
            max_velocity_ms=np.where(links & ~by_loss, np.inf, self.max_velocity_ms),
        )


@dataclass(frozen=True)
class SizingProblem:
    model: WaterModel  # It is at the peak hour.
    sizes: WaterSizes
    gauges: Gauges
    peak: Load
    hours: tuple[Load, ...]  # These are the others.
    fires: Fires

    @property
    def loads(self) -> tuple[Load, ...]:
        return self.peak, *self.hours

    def with_loads(self, loads: Iterable[Load]) -> SizingProblem:
        peak, *hours = loads
        return replace(self, peak=peak, hours=tuple(hours))

    def model_at(self, rank: Any) -> WaterModel:
        return self.sizes.applied(self.model, rank)

    def telling_flow(self, peak_flow: Floats) -> Floats:
        """Gives the flow at which to compare sizes, which is never so little as to be laminar."""
        return np.maximum(np.abs(peak_flow), self.fires.flow.max(initial=0) / 2 + 1e-4)

    def losses(self, flow: Floats, links: Ints, ranks: Ints) -> Floats:
        """Gives the loss in each of `links` at its `flow`, for its row of `ranks`."""
        rows = links[:, None]
        friction = replace(
            self.model.friction.take(rows), roughness=self.sizes.roughness[rows, ranks]
        )
        if self.sizes.minor_share is not None:
            friction = replace(friction, minor_share=self.sizes.minor_share[rows, ranks])
        return friction.loss(flow[rows], self.sizes.bore_m[rows, ranks], self.model.length_m[rows])
