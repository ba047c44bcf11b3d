"""What the engineer may change in the structures of a sewer."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...core.criteria import Criteria, criterion
from ...core.i18n import N_


class BasinOutlet(Enum):
    CONSTANT = "constant"
    ORIFICE = "orifice"


@dataclass(frozen=True)
class BasinCriteria(Criteria):
    basin_outlet: BasinOutlet = criterion(
        BasinOutlet.CONSTANT,
        N_("Outlet of a basin"),
        options={
            BasinOutlet.CONSTANT: N_("Regulator, at a constant flow"),
            BasinOutlet.ORIFICE: N_("Orifice, which passes the limit when the basin is full"),
        },
    )
    basin_depth_m: float = criterion(1.5, N_("Depth of water in a full basin (m)"), 0.3, 20)
    basin_freeboard_m: float = criterion(0.5, N_("Freeboard of a basin (m)"), 0.1, 5)
    max_empty_h: float = criterion(48.0, N_("Longest time for a basin to empty (h)"), 1, 1000)


@dataclass(frozen=True)
class StructureCriteria(BasinCriteria):
    limit_lsha: float | None = criterion(
        None,
        N_("Limit on the storm flow that is let out (L/s/ha)"),
        0.1,
        1000,
        help=N_("For each hectare drained. A design places the basins that hold it."),
    )
    kept_ratio: float = criterion(
        3.0,
        N_("Flow that an overflow keeps (× the mean dry-weather flow)"),
        1,
        100,
        help=N_("Never less than the dry-weather peak. A node's limit_ls wins over it."),
    )
    least_let_ls: float = criterion(
        3.0,
        N_("Least flow that a regulator lets through (L/s)"),
        0,
        1000,
        help=N_("A smaller peak gets no basin and no overflow. A node's limit_ls wins over it."),
    )
    carry_pumped: bool = criterion(
        False,
        N_("The sewer below a station carries the flow of its pumps"),
        help=N_("Otherwise it carries the station's inflow, which may be less."),
    )
    pump_starts_h: float = criterion(10.0, N_("Most starts of a sewage pump in an hour"), 1, 60)
    lift_efficiency_pct: float = criterion(50.0, N_("Efficiency of sewage pumps (%)"), 10, 95)
    max_stay_h: float = criterion(
        4.0, N_("Longest stay of sewage in a station and its main (h)"), 0.1, 1000
    )
    yearly_rain_mm: float = criterion(
        600.0, N_("Rain in a year, for the energy of pumps (mm)"), 0, 15_000
    )
    backdrop_m: float = criterion(0.0, N_("Backdrop at drops over (m; 0 builds none)"), 0, 50)
    gully_spacing_m: float = criterion(
        0.0, N_("Greatest distance between gullies (m; 0 places none)"), 0, 1000
    )
    gully_ls: float = criterion(30.0, N_("Flow that a gully takes (L/s)"), 1, 1000)


@dataclass(frozen=True)
class StructureChoices(Criteria):
    """Only a design weighs structures against pipes."""

    propose_overflows: bool = criterion(
        True,
        N_("Propose overflows on a combined sewer"),
        help=N_("Towards the receiving waters: above the plant, and wherever one saves money."),
    )
    propose_basins: bool = criterion(False, N_("Propose basins where they save money"))
    basin_price: float = criterion(60.0, N_("Price of a basin (per m³ held)"), 0, in_euros=True)
    chamber_price: float = criterion(
        12_000.0, N_("Price of an overflow's or a basin's outlet chamber"), 0, in_euros=True
    )
    weir_price: float = criterion(3000.0, N_("Price of a side weir (per m)"), 0, in_euros=True)
    backdrop_price: float = criterion(
        300.0, N_("Price of a backdrop (per m of fall and 300 mm of bore)"), 0, in_euros=True
    )
    gully_price: float = criterion(650.0, N_("Price of a gully, with its lead"), 0, in_euros=True)
