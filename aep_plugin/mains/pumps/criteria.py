"""What the designer of a pumping station gives and may choose."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.api import N_, Criteria, Word, criterion


class Way(Word):
    """A way of meeting the wanted flow."""

    HOURS = "hours"
    THROTTLE = "throttle"
    TRIM = "trim"
    SPEED = "speed"


WAYS = {
    Way.HOURS: N_("Changing the hours"),
    Way.THROTTLE: N_("Throttling"),
    Way.TRIM: N_("Trimming the impeller"),
    Way.SPEED: N_("Lowering the speed"),
}


@dataclass(frozen=True)
class DutyCriteria(Criteria):
    station: str = criterion("", N_("Station's node, if the main has several"))
    flow_m3h: float | None = criterion(None, N_("Wanted flow (m³/h)"), 1e-3, 1e7)
    static_m: float | None = criterion(None, N_("Static lift (m)"), -1000, 5000)
    length_m: float | None = criterion(None, N_("Length of the main (m)"), 0, 1e7)
    diam_mm: float | None = criterion(None, N_("Bore of the main (mm)"), 5, 20_000)
    main_r: float = criterion(0.0, N_("Other loss on the whole flow, R in R Q² (s²/m⁵)"), 0, 1e12)
    branch_r: float = criterion(
        0.0, N_("Other loss on each pump's flow, R in R q² (s²/m⁵)"), 0, 1e12
    )
    level_m: float | None = criterion(
        None,
        N_("Lowest water level at the suction, above the sea (m)"),
        -500,
        6000,
        help=N_("It is also the altitude at which the air's pressure is taken."),
    )
    axis_m: float | None = criterion(
        None,
        N_("Level of the pump axis (m)"),
        -1000,
        6000,
        help=N_("Not set: the highest allowed, or on the ground if that is lower."),
    )
    yield_m3h: float | None = criterion(
        None,
        N_("Yield of the well (m³/h)"),
        1e-3,
        1e7,
        help=N_("Not set: a borehole gives no more than the wanted flow."),
    )
    ground_m: float | None = criterion(
        None,
        N_("Ground level at the station (m)"),
        -500,
        6000,
        help=N_("Water that lies more than 15 m under it is in a borehole."),
    )
    casing_mm: float | None = criterion(None, N_("Bore of the borehole's casing (mm)"), 50, 5000)


@dataclass(frozen=True)
class SelectionCriteria(Criteria):
    model: str = criterion("", N_("Only this model"))
    duty_pumps: int = criterion(0, N_("Pumps running in parallel (0 to choose)"), 0, 50)
    max_duty_pumps: int = criterion(6, N_("Most pumps in parallel, when choosing"), 1, 50)
    in_series: int = criterion(0, N_("Pumps in series (0 to choose 1 or 2)"), 0, 20)
    standby_pumps: int = criterion(1, N_("Standby pumps"), 0, 20)
    adjustment: Way | None = criterion(
        None,
        N_("Way to meet the wanted flow"),
        options=WAYS,
        help=N_("Not set: the allowed way that takes the least energy."),
    )
    max_trim_pct: float = criterion(15.0, N_("Greatest trim (% of the diameter)"), 0, 50)
    min_speed_pct: float = criterion(75.0, N_("Least speed (% of the rated speed)"), 10, 100)
    drive_efficiency_pct: float = criterion(97.0, N_("Efficiency of a speed drive (%)"), 50, 100)
    flow_tolerance_pct: float = criterion(
        3.0, N_("Shortfall that longer hours may make up (%)"), 0, 50
    )
    max_excess_pct: float = criterion(
        35.0,
        N_("Excess that shorter hours may take up (%)"),
        0,
        10_000,
        help=N_("Beyond it, the main and the station's pipes are too narrow for the flow."),
    )
    band_pct: float = criterion(10.0, N_("Band around the best-efficiency flow (± %)"), 0, 100)
    npsh_margin_m: float = criterion(0.5, N_("Least NPSH margin (m)"), 0, 20)
    submergence_m: float = criterion(2.0, N_("Least water over a borehole's pump (m)"), 0, 100)
    submersible: bool = criterion(False, N_("Pumps are submersible, unless their table says not"))


@dataclass(frozen=True)
class StationCriteria(Criteria):
    typical_fittings: bool = criterion(
        False, N_("Count the fittings of a typical station, if no table is given")
    )
    suction_ms: float = criterion(1.2, N_("Greatest velocity in a suction pipe (m/s)"), 0.1, 10)
    suction_manifold_ms: float = criterion(
        1.0, N_("Greatest velocity in the suction manifold (m/s)"), 0.1, 10
    )
    delivery_ms: float = criterion(2.5, N_("Greatest velocity in a delivery pipe (m/s)"), 0.1, 10)
    delivery_manifold_ms: float = criterion(
        2.0, N_("Greatest velocity in the delivery manifold (m/s)"), 0.1, 10
    )
    sump_time_min: float = criterion(45.0, N_("Time that sizes the sump (minutes)"), 0.1, 1440)
    sump_depth_m: float = criterion(3.0, N_("Depth of water in the sump (m)"), 0.1, 50)
    alarm_depth_m: float = criterion(0.1, N_("Alarm depth in the sump (m)"), 0, 5)
    aisle_m: float = criterion(1.0, N_("Aisle between pump sets (m)"), 0.5, 10)
    bay_m: float = criterion(3.0, N_("Length of the erection bay (m)"), 0, 50)
    wall_gap_m: float | None = criterion(
        None, N_("Gap between the sets and the walls (m)"), 0, 10, help=N_("Not set: an aisle.")
    )
    pipework_m: float | None = criterion(
        None,
        N_("Length of the valves and reducers of a set (m)"),
        0.1,
        50,
        help=N_("Not set: four diameters on each side."),
    )
    plinth_m: float = criterion(0.3, N_("Height of a set's plinth (m)"), 0, 5)
    motor_margin_pct: float = criterion(
        10.0,
        N_("Margin of a motor over its pump's greatest power (%)"),
        0,
        100,
        help=N_("It is doubled under 7.5 kW."),
    )
    riser_loss: bool = criterion(False, N_("Count the loss in a borehole's riser"))
