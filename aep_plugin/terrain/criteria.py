"""How drawn lines become a network on the ground."""

from dataclasses import dataclass
from enum import Enum

from ..core.api import N_, Criteria, criterion
from ..core.declarations import CriteriaSet


class HeightUnit(Enum):
    DECLARED = "declared"
    METRE = "m"
    FOOT = "ft"
    US_FOOT = "us_ft"


METRES_IN = {HeightUnit.METRE: 1.0, HeightUnit.FOOT: 0.3048, HeightUnit.US_FOOT: 1200 / 3937}


@dataclass(frozen=True)
class JoiningCriteria(Criteria):
    tolerance_m: float = criterion(0.1, N_("Join ends closer than (m)"), 0, 100)
    join_crossings: bool = criterion(False, N_("Join lines where they cross"))


@dataclass(frozen=True)
class DemCriteria(Criteria):
    dem_unit: HeightUnit = criterion(
        HeightUnit.DECLARED,
        N_("Unit of the DEM's heights"),
        options={
            HeightUnit.DECLARED: N_("As the file declares, else metres"),
            HeightUnit.METRE: N_("Metres"),
            HeightUnit.FOOT: N_("Feet"),
            HeightUnit.US_FOOT: N_("US survey feet"),
        },
    )
    ground_from_z: bool = criterion(
        False,
        N_("Take the ground from the Z of lines and nodes"),
        help=N_("Z then wins over the DEM, but not over survey_m."),
    )
    max_hole_m: float = criterion(
        20.0,
        N_("Bridge DEM holes up to (m)"),
        0,
        10_000,
        help=N_("A hole of three cells is always bridged, unless this is 0."),
    )


@dataclass(frozen=True)
class CheckCriteria(Criteria):
    near_miss_m: float = criterion(2.0, N_("Report loose ends within (m)"), 0, 100)


class CellSite(Enum):
    AUTOMATIC = "auto"
    NODE = "node"
    MIDPOINT = "midpoint"
    NEAREST_PIPE = "pipe"


@dataclass(frozen=True)
class CellCriteria(Criteria):
    cells_by: CellSite = criterion(
        CellSite.AUTOMATIC,
        N_("Share the ground between"),
        advanced=False,
        options={
            CellSite.AUTOMATIC: N_("Nodes if they are given, else pipe midpoints"),
            CellSite.NODE: N_("Nodes"),
            CellSite.MIDPOINT: N_("Pipe midpoints"),
            CellSite.NEAREST_PIPE: N_("Pipes, each taking the ground nearest to it"),
        },
    )
    own_sites_only: bool = criterion(False, N_("Keep each catchment to what lies in or on it"))
    by_catchment: bool = criterion(False, N_("Keep the parts of different catchments apart"))
    default_runoff_c: float = criterion(0.5, N_("Runoff coefficient where none is given"), 0, 1)


JOINING = CriteriaSet(JoiningCriteria, "terrain")
DEM_CRITERIA = CriteriaSet(DemCriteria, "terrain")
# A step that calls `read_site` declares these.
TERRAIN = (JOINING, DEM_CRITERIA)
