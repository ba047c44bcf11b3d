"""An air vessel once it is sized: its shell, and what it goes through."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ..core.api import N_, Criteria, Floats, criterion
from .analysis import Surge
from .estimates import vibert_air
from .stores import Vessel


@dataclass(frozen=True)
class VesselCriteria(Criteria):
    with_inertia: bool = criterion(
        False,
        N_("Count the pumps' inertia in a trip"),
        help=N_("Otherwise they stop at once, which is on the safe side."),
    )
    with_orifice: bool = criterion(True, N_("Throttle the flow into the vessel"))
    reserve_pct: float = criterion(30.0, N_("Reserve of water (% of the most air)"), 0, 500)
    slenderness: float = criterion(2.5, N_("Height of the vessel ÷ its diameter"), 0.2, 20)


@dataclass(frozen=True)
class Shell:
    """An upright cylinder."""

    volume_m3: float
    slenderness: float

    @property
    def diameter_m(self) -> float:
        return (4 * self.volume_m3 / (math.pi * self.slenderness)) ** (1 / 3)

    @property
    def height_m(self) -> float:
        return self.slenderness * self.diameter_m

    def water_m(self, air_m3: float) -> float:
        """Gives the depth of water under so much air."""
        return self.height_m * (1 - air_m3 / self.volume_m3) if self.volume_m3 else math.nan


@dataclass(frozen=True)
class VesselDesign:
    """With no air, the main needs no vessel."""

    air_m3: float
    orifice_mm: float
    trip: Surge
    start: Surge
    criteria: VesselCriteria

    @property
    def holds(self) -> bool:
        return self.trip.holds and self.start.holds

    @property
    def _vessels(self) -> list[Vessel]:
        count = len(set(self.trip.system.operated)) if self.air_m3 else 0
        return [*self.trip.vessels[:count], *self.start.vessels[:count]]

    @property
    def most_air_m3(self) -> float:
        return max((vessel.most_air_m3 for vessel in self._vessels), default=0.0)

    @property
    def least_air_m3(self) -> float:
        return min((vessel.least_air_m3 for vessel in self._vessels), default=0.0)

    @property
    def rest_air_m3(self) -> float:
        return self.start.vessels[0].first_air_m3 if self.air_m3 else 0.0

    @property
    def vibert_air_m3(self) -> float:
        """Gives the air that the hand method would need, for the lowest head at the vessel.

        The highest is no check, since the orifice cuts it and Vibert has none.
        """
        if not self.air_m3:
            return math.nan
        trip, vessel = self.trip, self.trip.vessels[0]
        energy, rest_m = trip.vibert_terms()
        lowest_m = trip.transient.lowest_m[trip.joints.point_at(vessel.node)] - vessel.vacuum_m
        return vibert_air(energy, rest_m, lowest_m) if 0 < lowest_m < 0.999 * rest_m else math.nan

    @property
    def both(self) -> Surge:
        """Gives the trip, with its envelope widened to cover the start."""
        trip, start = self.trip, self.start
        found, other = trip.transient, start.transient

        def of_start(values: Floats) -> Floats:
            return trip.grid.resampled(start.grid, values)

        widened = replace(
            found,
            lowest_m=np.minimum(found.lowest_m, of_start(other.lowest_m)),
            highest_m=np.maximum(found.highest_m, of_start(other.highest_m)),
            cavity_m3=np.maximum(found.cavity_m3, of_start(other.cavity_m3)),
        )
        unsure = trip.unsure | (of_start(start.unsure.astype(float)) > 0)
        return replace(trip, transient=widened, unsure=unsure)

    @property
    def shell(self) -> Shell:
        volume_m3 = self.most_air_m3 * (1 + self.criteria.reserve_pct / 100)
        return Shell(volume_m3, self.criteria.slenderness)
