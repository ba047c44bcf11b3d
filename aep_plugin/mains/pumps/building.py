"""The sump and the machine hall, for a preliminary design."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.api import first_known
from .criteria import StationCriteria
from .motor import Motor, next_size
from .selection import Candidate
from .station_fields import Building

# These flows, in m³/s, part the types of building.
_BLOCK_FLOW, _WET_WELL_FLOW, _SURFACE_FLOW = 2.0, 6.0, 1.5
_SHALLOW_PIT_M = 1.0
# Valves and reducers take about this many diameters on each side of a pump.
_FITTINGS_IN_DIAMETERS = 4
_LEAST_AXIS_M = 0.25  # An axis that is lower than this above the ground needs a pit.
# A set is lifted this far clear of its plinth, on slings of this height.
_CLEARANCE_M, _SLINGS_M, _HEADROOM_M = 0.5, 0.85, 2.3
_CRANE_MARGIN = 1.25
_CRANES_T = np.array([0.5, 1, 2, 3.2, 5, 8, 10, 12.5, 16, 20, 25, 32, 40, 50])
# A crane of up to each capacity takes so much height for its trolley and its beam.
_ABOVE_HOOK_M = ((1, 0.7), (5, 1.0), (20, 1.24), (np.inf, 2.0))
_HEIGHTS_M = np.array([3.0, 3.6, 4.2, 4.8, 5.4, 6.0, 7.2, 8.4, 9.6, 10.8, 12.0])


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
    """Sizes are inside the walls. The height is above the ground, and the pit below it."""

    kind: Building
    length_m: float
    width_m: float
    set_length_m: float
    set_width_m: float
    set_height_m: float
    hook_m: float  # The crane's hook must rise this high.
    crane_m: float  # Its trolley and its beam take this much above the hook.
    crane_t: float
    pit_m: float
    pipework_m: float  # The valves and reducers of a set take this much of the width.

    @classmethod
    def of(cls, chosen: Candidate, motor: Motor, criteria: StationCriteria) -> Hall:
        """The sets stand side by side in one row, after the erection bay."""
        pumps, axis_m = chosen.pumps, chosen.axis_m
        pump, main = pumps.pump, pumps.system.main
        # A pump whose NPSH is not known is housed so that its suction is flooded.
        axis_m = main.level_m if np.isnan(axis_m) else axis_m
        # Where the maker gives no size, a set's length goes with the cube root of its power.
        guess_m = 0.45 * max(pumps.point.power_kw / (pumps.parallel * pumps.series), 3) ** (1 / 3)
        given_m = np.array([pump.set_length_m, pump.set_width_m, pump.set_height_m])
        long_m, wide_m, high_m = first_known(given_m, guess_m * np.array([1, 0.4, 0.4])).tolist()
        _, suction_mm, delivery_mm, _ = np.nan_to_num(pumps.system.pipework.side_mm).tolist()
        pipework_m = (
            criteria.pipework_m or _FITTINGS_IN_DIAMETERS * (suction_mm + delivery_mm) / 1000
        )
        gap_m = criteria.aisle_m if criteria.wall_gap_m is None else criteria.wall_gap_m
        kind = building_kind(pumps.point.flow, axis_m - main.level_m, pumps.is_submersible)
        is_sunk = kind is Building.SURFACE and axis_m < main.ground_m - _SHALLOW_PIT_M

        lifted_t = float(first_known(np.array([pump.set_kg]), motor.mass_kg)[0]) / 1000
        crane_t = next_size(_CRANE_MARGIN * lifted_t, _CRANES_T)
        hook_m = max(criteria.plinth_m + high_m + _CLEARANCE_M + _SLINGS_M, _HEADROOM_M)
        # With no ground given, it is taken at the water's level.
        under_m = (main.level_m if np.isnan(main.ground_m) else main.ground_m) - axis_m
        pit_m = under_m + criteria.plinth_m + high_m / 2 if under_m > -_LEAST_AXIS_M else 0.0
        # A block's pumps have a storey of their own, and submersible ones stand in their sump.
        pit_m = {Building.BLOCK: max(pit_m, hook_m), Building.WET_WELL: 0.0}.get(kind, pit_m)
        return cls(
            Building.DRY_WELL if is_sunk else kind,
            chosen.installed * (wide_m + criteria.aisle_m)
            - criteria.aisle_m
            + 2 * gap_m
            + criteria.bay_m,
            long_m + pipework_m + 2 * gap_m,
            *(long_m, wide_m, high_m),
            hook_m,
            next(above_m for most_t, above_m in _ABOVE_HOOK_M if crane_t <= most_t),
            crane_t,
            pit_m,
            pipework_m,
        )

    @property
    def height_m(self) -> float:
        return next_size(self.hook_m + self.crane_m, _HEIGHTS_M)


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
