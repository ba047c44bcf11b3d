"""The network to design, and the criteria of the design."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...core import fields as f
from ...core.api import N_, Bools, Criteria, Floats, Table, criterion
from ...core.catalogue import Catalogue
from ...core.effort import Effort, effort_criterion, seed_criterion
from ...hydraulics.friction import HeadLossCriteria
from ...terrain.network import Network
from ..checks import ServiceCriteria
from ..fire.cases import HydrantCriteria
from ..hours import Hour
from ..model import WaterModel


class Zoning(Enum):
    NONE = "none"
    VALVES = "valves"
    TANKS = "tanks"


@dataclass(frozen=True)
class SizingCriteria(Criteria):
    pressure_zones: Zoning = criterion(
        Zoning.NONE,
        N_("Where pressure at rest is too high"),
        advanced=False,
        options={
            Zoning.NONE: N_("Only flag it"),
            Zoning.VALVES: N_("Form zones with reducing valves"),
            Zoning.TANKS: N_("Form zones with break-pressure tanks"),
        },
    )
    zone_loss_m: float = criterion(10.0, N_("Head kept for friction in a new zone (m)"), 1, 200)
    min_bore_mm: float | None = criterion(
        None,
        N_("Least bore (mm)"),
        0,
        5000,
        help=N_("Not set: 50 mm with a built-in catalogue, and none with your own."),
    )
    class_margin_m: float = criterion(0.0, N_("Margin under the pipe class, for surge (m)"), 0, 500)
    marginal_pct: float = criterion(
        50.0,
        N_("Most that a few marginal rules may add to the cost (%; 0 for no limit)"),
        0,
        10_000,
        help=N_("A node or hydrant that the widest pipes barely serve is flagged beyond this."),
    )
    price_margins: bool = criterion(
        False,
        N_("Say what spare pressure and spare demand would cost"),
        help=N_("To take a margin, raise the least pressure, or the demand."),
    )
    supply_hours: float = criterion(24.0, N_("Hours a day in which tanks in line fill"), 1, 24)
    effort: Effort = effort_criterion()
    seed: int = seed_criterion()


@dataclass(frozen=True)
class BuildableCriteria(Criteria):
    """These are the rules of an office, beyond the pressures. Each makes a design dearer."""

    hydrant_bore_mm: float = criterion(
        0.0,
        N_("Least bore on the way to a hydrant (mm; 0 for none)"),
        0,
        5000,
        help=N_("95 mm is usual. Each hydrant is joined to its source by new pipes so wide."),
    )
    fire_velocity_ms: float = criterion(
        0.0, N_("Greatest velocity in a new pipe during a fire (m/s; 0 for none)"), 0, 100
    )
    max_loss_mkm: float = criterion(
        0.0, N_("Greatest head loss in a new pipe (m/km; 0 for none)"), 0, 1000
    )
    size_by_street: bool = criterion(
        False,
        N_("Lay one size along a street, between trunk junctions"),
        help=N_("A trunk is wider than the least size at hydrants, or else than the least of all."),
    )
    no_bulges: bool = criterion(False, N_("Lay no pipe wider than the one that feeds it"))
    size_list: str = criterion(
        "",
        N_("Sizes to choose from (DN)"),
        help=N_("For example 63 110 160 200. If it is empty, the whole catalogue is open."),
    )
    most_sizes: int = criterion(
        0,
        N_("Most sizes in the design (0 for no limit)"),
        0,
        100,
        help=N_("With a limit, a size must also save 0.5 % of the cost to be kept."),
    )


# A study and a planned scheme start with these.
BUILDABLE = BuildableCriteria(
    hydrant_bore_mm=95.0,
    fire_velocity_ms=3.0,
    max_loss_mkm=10.0,
    size_by_street=True,
    no_bulges=True,
    most_sizes=7,
)


@dataclass(frozen=True)
class SizingBrief:
    """All that a design is asked to respect."""

    catalogue: Catalogue
    service: ServiceCriteria = ServiceCriteria()
    fire: HydrantCriteria = HydrantCriteria()
    sizing: SizingCriteria = SizingCriteria()
    head_loss: HeadLossCriteria = HeadLossCriteria()
    least_bore_mm: float = 0.0  # Only a pipe's own `fix_dn` may take a narrower row.
    buildable: BuildableCriteria = BuildableCriteria()


@dataclass(frozen=True)
class WaterScheme:
    """The network to design. `pipes` and `nodes` are in the network's order."""

    network: Network
    model: WaterModel  # It has the demand of the peak hour.
    peak_day: Floats  # This is each node's mean demand on the peak day.
    pipes: Table
    nodes: Table
    hours: tuple[Hour, ...] = (Hour(),)  # The peak hour is the first.

    @property
    def to_size(self) -> Bools:
        return self.model.is_pipe & ~self.pipes[f.KEEP] & (self.network.pipe_row >= 0)
