"""An air vessel once it is sized: its shell, and what it goes through."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core.api import N_, Criteria, Floats, criterion
from .analysis import Surge
from .criteria import Event
from .estimates import vibert_air

_SHELLS_M3 = np.array(
    [
        *(0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15),
        *(20, 25, 30, 35, 40, 50, 60, 70, 80, 100),
    ]
)
LEAST_SHELL_M3 = float(_SHELLS_M3[0])
_LEAST_AIR_SHARE = 0.25  # Less air than this share of a shell could not be set or watched.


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
    standard_shells: bool = criterion(False, N_("Use shells of standard volumes"))
    largest_shell_m3: float = criterion(
        100.0,
        N_("Largest standard shell (m³)"),
        0.1,
        100,
        help=N_("Beyond it, there are several."),
    )

    @property
    def least_air_m3(self) -> float:
        return self.standard_shells * _LEAST_AIR_SHARE * LEAST_SHELL_M3

    @property
    def events(self) -> tuple[Event, Event]:
        return Event.TRIP if self.with_inertia else Event.STOP, Event.START


@dataclass(frozen=True)
class Shell:
    """Like upright cylinders, which work as one vessel of `volume_m3`."""

    volume_m3: float
    slenderness: float
    count: int = 1

    @classmethod
    def holding(cls, least_m3: float, criteria: VesselCriteria) -> Shell:
        """
        >>> Shell.holding(160, VesselCriteria(standard_shells=True))
        Shell(volume_m3=160.0, slenderness=2.5, count=2)
        """
        if not (criteria.standard_shells and least_m3):
            return cls(least_m3, criteria.slenderness)
        sizes = _SHELLS_M3[: np.searchsorted(_SHELLS_M3, criteria.largest_shell_m3, "right")]
        count = math.ceil(least_m3 / sizes[-1])
        each_m3 = float(sizes[np.searchsorted(sizes, least_m3 / count - 1e-9)])
        return cls(count * each_m3, criteria.slenderness, count)

    @property
    def diameter_m(self) -> float:
        return (4 * self.volume_m3 / (self.count * math.pi * self.slenderness)) ** (1 / 3)

    @property
    def height_m(self) -> float:
        return self.slenderness * self.diameter_m

    def water_m(self, air_m3: float) -> float:
        """Gives the depth of water under so much air."""
        return self.height_m * (1 - air_m3 / self.volume_m3) if self.volume_m3 else math.nan


@dataclass(frozen=True)
class SizedVessel:
    """The vessel at one node of the network. With no air, its station needs none."""

    node: int
    air_m3: float
    orifice_mm: float
    most_air_m3: float
    least_air_m3: float
    rest_air_m3: float
    shell: Shell


@dataclass(frozen=True)
class VesselDesign:
    """The sizes are on the main of both runs, at the nodes of the operated pumps."""

    trip: Surge
    start: Surge
    criteria: VesselCriteria
    unprotected_m: tuple[float, float]  # The pressure would fall and rise to these with no vessel.

    @property
    def holds(self) -> bool:
        return self.trip.holds and self.start.holds

    @cached_property
    def vessels(self) -> list[SizedVessel]:
        system, sizes, found = self.trip.system, self.trip.main.fittings, []
        for node in dict.fromkeys(system.nodes.origin[[*system.operated]].tolist()):
            own = [
                each
                for run in (self.trip, self.start)
                for each in run.vessels
                if run.system.nodes.origin[each.node] == node
            ]
            most_m3 = max((each.most_air_m3 for each in own), default=0.0)
            least_m3 = min((each.least_air_m3 for each in own), default=0.0)
            shell = Shell.holding(most_m3 * (1 + self.criteria.reserve_pct / 100), self.criteria)
            given = np.nan_to_num([sizes.air_m3[node], sizes.orifice_mm[node]]).tolist()
            rest_m3 = own[-1].first_air_m3 if own else 0.0
            found.append(SizedVessel(node, given[0], given[1], most_m3, least_m3, rest_m3, shell))
        return found

    @property
    def largest(self) -> SizedVessel:
        return max(self.vessels, key=lambda each: each.most_air_m3)

    @property
    def vibert_air_m3(self) -> float:
        """Gives the air that the hand method would need, for the lowest head at a lone vessel.

        The highest is no check, since the orifice cuts it and Vibert has none.
        """
        energy, rest_m, lowest_m = self.vibert_terms
        return vibert_air(energy, rest_m, lowest_m) if 0 < lowest_m < 0.999 * rest_m else math.nan

    @property
    def vibert_terms(self) -> tuple[float, float, float]:
        """Gives L S V²/2g, then the absolute heads at rest and at the lowest."""
        if len(self.vessels) > 1 or not self.largest.air_m3:
            return math.nan, math.nan, math.nan
        trip, vessel = self.trip, self.trip.vessels[0]
        lowest_m = trip.transient.lowest_m[trip.joints.point_at(vessel.node)] - vessel.vacuum_m
        return *trip.vibert_terms(), float(lowest_m)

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
