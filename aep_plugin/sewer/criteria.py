"""What the engineer may change in a sewer design or check."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from ..core.criteria import Criteria, criterion, describe
from ..core.i18n import N_
from ..hydraulics.part_full import COMBINED_CHART, FOUL_CHART, Bazin, ChannelPowerLaw
from ..terrain.criteria import CellCriteria, CellSite
from .layout_criteria import LayoutCriteria
from .price_table import PriceTable
from .rain import Rain
from .size_limits import SizeLimits
from .street_works import StreetCriteria
from .structures.criteria import StructureChoices, StructureCriteria


class System(Enum):
    COMBINED = "combined"
    STORM = "storm"
    FOUL = "foul"


class StormMethod(Enum):
    FIXED = "fixed"
    MONTANA = "montana"
    CAQUOT_1977 = "caquot-1977"
    CAQUOT_2003 = "caquot-2003"


class PeakMethod(Enum):
    FLOW = "flow"
    FLOW_OR_PEOPLE = "flow-or-people"


class CapacityLaw(Enum):
    STRICKLER = "strickler"
    BAZIN = "bazin"
    COMBINED_CHART = "combined-chart"
    FOUL_CHART = "foul-chart"


class Junctions(Enum):
    WATER = "water"
    INVERTS = "inverts"
    CROWNS = "crowns"


class Material(Enum):
    CONCRETE = "concrete"
    PVC = "pvc"


_CELLS_BY = describe(CellCriteria)["cells_by"]


@dataclass(frozen=True)
class SewerCells(CellCriteria):
    """A sewer's cells go to its pipes, whether or not nodes are given."""

    cells_by: CellSite = criterion(
        CellSite.AUTOMATIC,
        _CELLS_BY.label,
        options={**(_CELLS_BY.options or {}), CellSite.AUTOMATIC: N_("Automatic: pipe midpoints")},
    )


@dataclass(frozen=True)
class RainCurve(Criteria):
    montana_a: float = criterion(5.9, N_("Montana a, for i in mm/min and t in min"), 0.01, 100)
    montana_b: float = criterion(-0.59, N_("Montana b, which is negative"), -0.99, -0.01)
    return_yr: float | None = criterion(
        None,
        N_("Return period, among those of the rain's table (years)"),
        0.01,
        10_000,
        help=N_("Unset, it is 10 years, or the only one in the table."),
    )
    tabled: Rain | None = field(default=None, repr=False)  # `with_rain` fills it.

    @property
    def rain(self) -> Rain:
        return self.tabled or Rain.montana(self.montana_a, self.montana_b)


@dataclass(frozen=True)
class FlowCriteria(StructureCriteria, RainCurve):
    system: System = criterion(
        System.COMBINED,
        N_("Sewer system"),
        advanced=False,
        options={
            System.COMBINED: N_("Combined"),
            System.STORM: N_("Storm water only"),
            System.FOUL: N_("Foul water only"),
        },
    )
    storm_method: StormMethod = criterion(
        StormMethod.FIXED,
        N_("Storm flow method"),
        options={
            StormMethod.FIXED: N_("Rational, with a fixed intensity"),
            StormMethod.MONTANA: N_("Rational, with the Montana curve"),
            StormMethod.CAQUOT_1977: N_("Caquot (1977)"),
            StormMethod.CAQUOT_2003: N_("Caquot (2003)"),
        },
    )
    intensity_lsha: float = criterion(117.0, N_("Rain intensity (L/s/ha)"), 0, 5000, advanced=False)
    inlet_time_min: float = criterion(5.0, N_("Inlet time (min)"), 1, 120)
    allowance_lpd: float = criterion(150.0, N_("Water used (L a head a day)"), 0, 5000)
    return_pct: float = criterion(80.0, N_("Share of the water that reaches the sewer (%)"), 0, 100)
    peak_method: PeakMethod = criterion(
        PeakMethod.FLOW,
        N_("Peak factor of foul flow"),
        options={
            PeakMethod.FLOW: N_("1.5 + 2.5 / √Qm, at most 4"),
            PeakMethod.FLOW_OR_PEOPLE: N_("The larger of that and the factor by population"),
        },
    )
    peak_factor: float | None = criterion(None, N_("One peak factor for the town"), 1, 20)
    foul_lsha: float = criterion(0.0, N_("Further peak foul flow by area (L/s/ha)"), 0, 1000)
    infiltration_lskm: float = criterion(0.0, N_("Infiltration (L/s per km of pipe)"), 0, 1000)

    @property
    def times_matter(self) -> bool:
        """Tells whether the flows depend on how fast the pipes run."""
        return self.system is not System.FOUL and self.storm_method is StormMethod.MONTANA


@dataclass(frozen=True)
class SewerCriteria(FlowCriteria):
    """The rules that both a new and an existing sewer are held to."""

    capacity_law: CapacityLaw = criterion(
        CapacityLaw.STRICKLER,
        N_("Capacity law"),
        options={
            CapacityLaw.STRICKLER: N_("Manning-Strickler"),
            CapacityLaw.BAZIN: N_("Bazin"),
            CapacityLaw.COMBINED_CHART: N_("Chart for combined sewers: V = 60 R^¾ √I"),
            CapacityLaw.FOUL_CHART: N_("Chart for foul sewers: V = 70 R^⅔ √I"),
        },
    )
    strickler: float = criterion(70.0, N_("Strickler coefficient K"), 10, 200, advanced=False)
    bazin_gamma: float = criterion(0.46, N_("Bazin coefficient γ"), 0, 2)
    min_cover_m: float = criterion(0.8, N_("Least cover (m)"), 0, 20, advanced=False)
    max_depth_m: float = criterion(
        6.0, N_("Greatest depth to invert (m)"), 0.1, 200, advanced=False
    )
    max_velocity_ms: float = criterion(4.0, N_("Greatest velocity (m/s)"), 0.1, 100, advanced=False)
    max_fill_pct: float = criterion(100.0, N_("Greatest fill (% of the bore)"), 10, 100)
    min_diam_mm: float | None = criterion(
        None, N_("Least bore (mm)"), 0, 5000, help=N_("Unset, it is 300 mm, or 200 mm for foul.")
    )
    min_slope_pct: float = criterion(0.0, N_("Least slope, whatever the size (%)"), 0, 20)
    cleansing_ms: float | None = criterion(
        None,
        N_("Self-cleansing velocity (m/s)"),
        0,
        3,
        help=N_("Unset, it is 0.6 m/s at a tenth of the full-bore flow, or 0.7 m/s full for foul."),
    )
    trickle_ms: float = criterion(
        0.3,
        N_("Self-cleansing velocity at low flow (m/s)"),
        0,
        3,
        help=N_("At a hundredth of the full-bore flow, or at a fifth of the depth for foul."),
    )
    min_shear_pa: float = criterion(
        0.0,
        N_("Least shear at the first year's dry-weather peak (Pa)"),
        0,
        20,
        help=N_("That flow is taken as at least 1.5 L/s. A storm sewer has none, and is exempt."),
    )
    first_year_pct: float | None = criterion(
        None,
        N_("First year's foul flow (% of the horizon's)"),
        0,
        100,
        help=N_("Unset, it follows the forecast. With no forecast it is 100 %."),
    )
    small_flow_ls: float | None = criterion(
        None,
        N_("Flow above which the least velocity replaces the least slope (L/s)"),
        0,
        100_000,
        help=N_("The least velocity is the catalogue's vmin_ms. Unset, both hold at any flow."),
    )
    drain_depth_m: float = criterion(0.5, N_("Depth of a building's drain (m)"), 0, 20)
    drain_slope_pct: float = criterion(1.0, N_("Least slope of a building's drain (%)"), 0, 20)
    min_clearance_m: float = criterion(0.2, N_("Least gap between pipes that cross (m)"), 0, 10)
    limits: SizeLimits = field(default_factory=SizeLimits, compare=False)

    @property
    def least_bore_mm(self) -> float:
        if self.min_diam_mm is not None:
            return self.min_diam_mm
        return 200.0 if self.system is System.FOUL else 300.0

    @property
    def least_speed_ms(self) -> float:
        if self.cleansing_ms is not None:
            return self.cleansing_ms
        return 0.7 if self.system is System.FOUL else 0.6

    @property
    def has_shear_rule(self) -> bool:
        return self.min_shear_pa > 0 and self.system is not System.STORM

    @property
    def first_year_share(self) -> float:
        return 1.0 if self.first_year_pct is None else self.first_year_pct / 100

    def law(self, strickler: Any = None) -> ChannelPowerLaw | Bazin:
        """Gives the capacity law. Under Strickler's, each pipe may have its own coefficient."""
        laws: dict[CapacityLaw, ChannelPowerLaw | Bazin] = {
            CapacityLaw.STRICKLER: ChannelPowerLaw(
                self.strickler if strickler is None else strickler
            ),
            CapacityLaw.BAZIN: Bazin(self.bazin_gamma),
            CapacityLaw.COMBINED_CHART: COMBINED_CHART,
            CapacityLaw.FOUL_CHART: FOUL_CHART,
        }
        return laws[self.capacity_law]


@dataclass(frozen=True)
class DesignCriteria(LayoutCriteria, StructureChoices, StreetCriteria, SewerCriteria):
    prices: PriceTable = field(default_factory=PriceTable, compare=False)
    sewer_material: Material = criterion(
        Material.CONCRETE,
        N_("Pipes, when no catalogue is given"),
        options={
            Material.CONCRETE: N_("Concrete"),
            Material.PVC: N_("PVC, and concrete above its largest size"),
        },
    )
    least_cost: bool = criterion(
        True, N_("Search for the least cost"), help=N_("Otherwise the design is top-down.")
    )
    allow_lifts: bool = criterion(True, N_("Allow lift stations"))
    allow_oversizing: bool = criterion(
        True,
        N_("Allow a larger pipe than the flow needs"),
        help=N_("A larger pipe may lie flatter, which can save digging or a lift station."),
    )
    junctions: Junctions = criterion(
        Junctions.WATER,
        N_("At a manhole, keep the outgoing"),
        options={
            Junctions.WATER: N_("Water below the incoming crowns"),
            Junctions.INVERTS: N_("Invert below the incoming inverts, and no more"),
            Junctions.CROWNS: N_("Crown below the incoming crowns"),
        },
    )
    connections: bool = criterion(
        False,
        N_("Design and price the buildings' connections"),
        help=N_("The sewer is deepened for a low building where that costs less than its pump."),
    )
    set_out: bool = criterion(
        False,
        N_("Set the sewer out for building"),
        help=N_(
            "Pipes run straight between manholes, no two manholes share a place, and rising mains "
            "lie beside the sewers."
        ),
    )
    max_spacing_m: float = criterion(
        80.0, N_("Greatest distance between manholes (m; 0 adds no manholes)"), 0, 10_000
    )
    max_bend_deg: float = criterion(20.0, N_("Manhole at bends over (°)"), 1, 180)
    max_offset_m: float = criterion(
        2.0, N_("Manhole where a curve leaves the straight by (m)"), 0.1, 1000
    )
    max_sag_m: float = criterion(1.0, N_("Manhole at dips and crests over (m)"), 0.1, 1000)
    max_drop_m: float = criterion(
        3.0, N_("Add manholes on steep ground for drops over (m)"), 0.3, 50
    )
    rising_velocity_ms: float = criterion(
        1.5, N_("Greatest velocity in a rising main (m/s)"), 0.7, 5
    )
    digging_price: float = criterion(
        20.0, N_("Price of trench, dug and filled (per m³)"), 0, in_euros=True
    )
    deep_digging_pct: float = criterion(15.0, N_("Rise of that price with depth (% per m)"), 0, 500)
    manhole_price: float = criterion(600.0, N_("Price of a manhole"), 0, in_euros=True)
    shaft_price: float = criterion(
        350.0, N_("Price of its shaft (per m of depth)"), 0, in_euros=True
    )
    lift_price: float = criterion(
        80_000.0, N_("Price of a lift station, with its running"), 0, in_euros=True
    )
    lift_flow_price: float = criterion(
        1500.0, N_("Further price of a lift station (per L/s)"), 0, in_euros=True
    )

    @property
    def has_connections(self) -> bool:
        return self.connections and self.system is not System.STORM
