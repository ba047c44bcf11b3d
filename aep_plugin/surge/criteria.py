"""What the user decides about a surge run."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum

from ..core.api import N_, Criteria, criterion
from ..hydraulics.water import Water


class Event(Enum):
    STOP = "stop"
    TRIP = "trip"
    START = "start"
    CLOSE = "close"
    OPEN = "open"
    NOTHING = "nothing"

    @property
    def of_pumps(self) -> bool:
        return self in (Event.STOP, Event.TRIP, Event.START)

    @property
    def of_valves(self) -> bool:
        return self in (Event.CLOSE, Event.OPEN)


EVENTS = {
    Event.STOP: N_("The pumps stop at once"),
    Event.TRIP: N_("The pumps trip, and run down on their inertia"),
    Event.START: N_("The pumps start"),
    Event.CLOSE: N_("The valves close"),
    Event.OPEN: N_("The valves open"),
    Event.NOTHING: N_("Nothing is operated"),
}


@dataclass(frozen=True)
class EventCriteria(Criteria):
    event: Event = criterion(Event.STOP, N_("Event"), advanced=False, options=EVENTS)
    valve_time_s: float = criterion(
        0.0, N_("Time that a valve takes to close or open (s)"), 0, 1e5, advanced=False
    )
    valve_exponent: float = criterion(
        1.0,
        N_("Exponent m of the valve's law"),
        0.1,
        10,
        help=N_("Opening = (1 - t/T)^m while closing, and (t/T)^m while opening."),
    )
    valve_law: str = criterion(
        "",
        N_("Your own valve law"),
        help=N_('Times in s and openings in %, such as "0 100; 5 20; 30 0".'),
    )
    valve_k: float = criterion(
        1.0,
        N_("Valve coefficient K"),
        0.01,
        1e6,
        help=N_(
            "At an opening τ, a valve adds K (1/τ² - 1) V²/2g to its steady loss. One that "
            "already throttles more than that takes its own K."
        ),
    )
    start_time_s: float = criterion(1.0, N_("Time that a pump takes to reach speed (s)"), 0, 1e4)
    speed_rpm: float = criterion(1450.0, N_("Speed of the pumps (rpm)"), 50, 20_000)
    efficiency_pct: float = criterion(75.0, N_("Efficiency of the pumps (%)"), 5, 100)
    inertia_kgm2: float | None = criterion(
        None,
        N_("Inertia of the pumps and motors of a station (kg·m²)"),
        1e-6,
        1e7,
        help=N_("Not set: estimated from power and speed. It is GD² ÷ 4."),
    )
    flywheel_kgm2: float = criterion(0.0, N_("Inertia of a flywheel (kg·m²)"), 0, 1e7)
    shutoff_pct: float = criterion(
        133.0, N_("Pump head at no flow, where there is no curve (% of duty)"), 101, 300
    )


@dataclass(frozen=True)
class ProtectionCriteria(Criteria):
    """What stands at each operated pump, and how all devices behave."""

    vessel_air_m3: float = criterion(
        0.0, N_("Air in the vessel at the pump, while pumping (m³; 0 for none)"), 0, 1e6
    )
    orifice_mm: float = criterion(
        0.0, N_("Orifice on flow into the vessel (mm; 0 for none)"), 0, 20_000
    )
    vessel_m3: float = criterion(0.0, N_("Total volume of the vessel (m³; 0 if unknown)"), 0, 1e7)
    orifice_k: float = criterion(1.87, N_("Loss in an orifice (its velocity heads)"), 0.01, 100)
    air_exponent: float = criterion(1.2, N_("Exponent n of the air, in Z Uⁿ"), 1, 1.4)
    vessel_water_m: float = criterion(1.0, N_("Water in a vessel, above the pipe (m)"), -20, 100)
    bypass: bool = criterion(False, N_("A check valve bypasses each pump"))
    air_valve_mm: float = criterion(50.0, N_("Inlet of an air valve that has none (mm)"), 1, 2000)
    air_release_mm: float = criterion(2.0, N_("Outlet of an air valve that has none (mm)"), 0, 2000)


@dataclass(frozen=True)
class RunCriteria(Criteria):
    duration_s: float | None = criterion(
        None,
        N_("Duration (s)"),
        1e-4,
        advanced=False,
        help=N_("Not set: long enough for the slowest swing to come back."),
    )
    reaches: int = criterion(
        0,
        N_("Reaches along the longest main (0 to let them be chosen)"),
        0,
        help=N_("They set the time step. Twice as many halve it."),
    )
    check_step: bool = criterion(
        True,
        N_("Check the envelope at half the time step"),
        help=N_("Unless the reaches are set, the step is halved until the envelope settles."),
    )
    cover_m: float = criterion(1.0, N_("Cover over the pipes (m)"), 0, 20)


@dataclass(frozen=True)
class LimitCriteria(Criteria):
    min_pressure_m: float = criterion(
        0.0, N_("Least pressure in the pipe (m; 0 is atmospheric)"), -10, 1000
    )
    max_pressure_m: float = criterion(
        0.0, N_("Greatest pressure, beside the pipe's class (m; 0 for none)"), 0, 10_000
    )
    surge_allowance_pct: float = criterion(0.0, N_("Surge allowed above the class (%)"), 0, 100)


@dataclass(frozen=True)
class Scenario:
    event: EventCriteria = field(default_factory=EventCriteria)
    protection: ProtectionCriteria = field(default_factory=ProtectionCriteria)
    run: RunCriteria = field(default_factory=RunCriteria)
    limits: LimitCriteria = field(default_factory=LimitCriteria)
    water: Water = field(default_factory=Water)
