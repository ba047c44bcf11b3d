"""The rules by which fittings are placed."""

from dataclasses import dataclass

from ...core.api import N_, Criteria, criterion
from ...core.declarations import CriteriaSet


@dataclass(frozen=True)
class ValveCriteria(Criteria):
    segment_m: float = criterion(500.0, N_("Most pipe between isolating valves (m)"), 20, 1e6)
    most_valves: int = criterion(6, N_("Most valves to shut for one repair"), 2, 100)
    spared_people: float = criterion(
        500.0,
        N_("Most people that a repair may cut off, beyond those of the pipe itself"),
        0,
        1e8,
        help=N_("Never over a fifth of the network. A pipe that carries more is a trunk."),
    )
    people_per_valve: float = criterion(
        4.0, N_("People for each valve on a connection, where no buildings are drawn"), 1, 10_000
    )
    bump_m: float = criterion(
        2.0, N_("Least rise or dip that gets an air valve or a washout (m)"), 0.01, 1000
    )
    bend_deg: float = criterion(11.25, N_("Least turn that needs a bend (°)"), 1, 180)
    curve_deg: float = criterion(
        30.0, N_("Least turn that needs a bend in polyethylene (°)"), 1, 180
    )
    test_factor: float = criterion(1.5, N_("Test pressure ÷ service pressure"), 1, 5)
    bearing_kpa: float = criterion(
        100.0, N_("Pressure of a thrust block on the soil (kPa)"), 5, 5000
    )


FITTING_CRITERIA = CriteriaSet(ValveCriteria, "valves")
