"""What the designer of a main may choose."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.api import N_, Criteria, criterion
from ..terrain.summits import BUMP_M


@dataclass(frozen=True)
class MainCriteria(Criteria):
    min_pressure_m: float = criterion(
        0.0,
        N_("Least pressure above the ground (m)"),
        0,
        1000,
        help=N_(
            "Kept at every point of the route. Next to a tank, where no size could give it, the "
            "grade line need only clear the pipe."
        ),
    )
    tank_reach_m: float = criterion(
        0.0,
        N_("Distance from a tank within which the least pressure is waived (m)"),
        0,
        1e5,
        help=N_("Avoids the wide pipe that would otherwise build up pressure at once."),
    )
    max_velocity_ms: float = criterion(2.5, N_("Greatest velocity (m/s; 0 for none)"), 0, 100)
    min_velocity_ms: float = criterion(0.5, N_("Least advised velocity (m/s)"), 0, 10)
    cover_m: float = criterion(1.0, N_("Cover over the pipes (m)"), 0, 20)
    surge_margin_m: float = criterion(
        0.0, N_("Surge allowance when choosing the pressure class (m)"), 0, 1000
    )
    min_stretch_m: float = criterion(
        100.0, N_("Shortest stretch worth a lower pressure class (m)"), 0, 1e6
    )
    iron_if_needed: bool = criterion(
        False,
        N_("Add ductile iron if the built-in catalogue has no pipe strong or wide enough"),
    )
    test_factor: float = criterion(1.5, N_("Test pressure ÷ service pressure"), 1, 5)


@dataclass(frozen=True)
class GravityCriteria(Criteria):
    break_tanks: bool = criterion(True, N_("Place break-pressure tanks"))
    max_pressure_m: float = criterion(
        0.0,
        N_("Greatest pressure at rest in a gravity main (m; 0 for the highest class)"),
        0,
        10_000,
    )
    pipe_length_m: float = criterion(
        0.0, N_("Change size after whole pipes of this length (m; 0 for anywhere)"), 0, 1000
    )


@dataclass(frozen=True)
class RelayCriteria(Criteria):
    relay_stations: bool = criterion(
        False,
        N_("Place relay stations"),
        help=N_("Where the pressure would pass the highest class, or the head the greatest."),
    )
    max_pump_head_m: float = criterion(
        250.0, N_("Greatest head of one station above the ground (m; 0 for none)"), 0, 10_000
    )


@dataclass(frozen=True)
class AccessoryCriteria(Criteria):
    bump_m: float = criterion(
        BUMP_M, N_("Least rise or dip that gets an air valve or a washout (m)"), 0.01, 1000
    )
    bend_deg: float = criterion(11.25, N_("Least bend that gets a thrust block (°)"), 1, 180)
    line_valve_m: float = criterion(
        0.0, N_("Greatest distance between line valves (m; 0 places none)"), 0, 1e6
    )
    relief_valves: bool = criterion(
        False,
        N_("Place relief valves at the ends of gravity mains"),
        help=N_("Where shutting the end would take the pressure 20 % beyond the class."),
    )
    flow_valves: bool = criterion(
        False,
        N_("Place flow control valves at the tanks of a branched main"),
        help=N_("Where the water arrives with head to spare, and would starve the other tanks."),
    )
    closing_s: float = criterion(30.0, N_("Time in which the end of a main shuts (s)"), 0.1, 1e4)
    soil_ohm_m: float | None = criterion(
        None, N_("Soil resistivity where a pipe has none (Ω·m)"), 0, 1e6
    )
    corrosive_ohm_m: float = criterion(
        50.0, N_("Resistivity below which metal needs cathodic protection (Ω·m)"), 0, 1e6
    )
