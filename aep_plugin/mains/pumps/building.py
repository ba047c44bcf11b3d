"""The sump and the machine hall, for a preliminary design."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.api import Word, first_known
from .criteria import StationCriteria
from .selection import Candidate

# These flows, in m³/s, part the types of building.
_BLOCK_FLOW, _WET_WELL_FLOW, _SURFACE_FLOW = 2.0, 6.0, 1.5
_SHALLOW_PIT_M = 1.0
# Valves and reducers take about this many diameters on each side of a pump.
_FITTINGS_IN_DIAMETERS = 4


class Building(Word):
    BLOCK = "block"
    DRY_WELL = "dry_well"
    WET_WELL = "wet_well"
    SURFACE = "surface"
    BOREHOLE = "borehole"


@dataclass(frozen=True)
class Sump:
    useful_m3: float
    safety_m3: float
    alarm_m3: float
    area_m2: float

    @classmethod
    def of(cls, flow: float, criteria: StationCriteria) -> Sump:
        """Holds Q t / 4 for use, Q t / 2 for safety, and a layer for the alarm.

        >>> round(Sump.of(0.1, StationCriteria(sump_time_min=10)).volume_m3, 1)
        46.5
        """
        passed_m3 = flow * 60 * criteria.sump_time_min
        area_m2 = 0.75 * passed_m3 / criteria.sump_depth_m
        return cls(passed_m3 / 4, passed_m3 / 2, area_m2 * criteria.alarm_depth_m, area_m2)

    @property
    def volume_m3(self) -> float:
        return self.useful_m3 + self.safety_m3 + self.alarm_m3


@dataclass(frozen=True)
class Hall:
    kind: Building
    length_m: float
    width_m: float
    set_length_m: float
    set_width_m: float

    @classmethod
    def of(cls, chosen: Candidate, criteria: StationCriteria) -> Hall:
        """The sets stand side by side in one row, after the erection bay."""
        pumps, axis_m = chosen.pumps, chosen.axis_m
        pump, main = pumps.pump, pumps.system.main
        # Where the maker gives no size, a set's length goes with the cube root of its power.
        guess_m = 0.45 * max(pumps.point.power_kw / (pumps.parallel * pumps.series), 3) ** (1 / 3)
        given_m = np.array([pump.set_length_m, pump.set_width_m])
        long_m, wide_m = first_known(given_m, guess_m * np.array([1, 0.4])).tolist()
        _, suction_mm, delivery_mm, _ = pumps.system.pipework.side_mm.tolist()
        pipework_m = _FITTINGS_IN_DIAMETERS * (suction_mm + delivery_mm) / 1000
        kind = building_kind(pumps.point.flow, axis_m - main.level_m, pump.submersible == 1)
        is_sunk = kind is Building.SURFACE and axis_m < main.ground_m - _SHALLOW_PIT_M
        return cls(
            Building.DRY_WELL if is_sunk else kind,
            chosen.installed * (wide_m + criteria.aisle_m) + criteria.aisle_m + criteria.bay_m,
            long_m + pipework_m + 2 * criteria.aisle_m,
            long_m,
            wide_m,
        )


def building_kind(flow: float, suction_lift_m: float, submersible: bool) -> Building:
    """
    >>> [building_kind(*duty, False).value for duty in ((3.77, -2), (0.1, 3), (0.1, -1))]
    ['block', 'surface', 'dry_well']
    """
    if submersible and flow < _WET_WELL_FLOW:
        return Building.WET_WELL
    if flow > _BLOCK_FLOW:
        return Building.BLOCK
    return Building.SURFACE if suction_lift_m > 0 and flow < _SURFACE_FLOW else Building.DRY_WELL
