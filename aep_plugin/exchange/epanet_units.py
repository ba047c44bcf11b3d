"""EPANET's units. Each factor turns the file's unit into that of our fields."""

from dataclasses import dataclass
from enum import Enum

from ..core.api import N_, Criteria, LinkKind, criterion
from ..core.declarations import CriteriaSet
from ..hydraulics.friction import Law

FOOT_M = 0.3048
GRAVITY = 9.81456  # This is 32.2 ft/s².
VISCOSITY_MM2S = 1.02193344  # This is 1.1e-5 ft²/s.
LAWS = {"H-W": Law.HAZEN_WILLIAMS, "D-W": Law.SWAMEE_JAIN, "C-M": Law.MANNING}

_CFS_LS = 1000 * FOOT_M**3
_PSI_M = FOOT_M / 0.4333


class FlowUnit(Enum):
    LPS = "LPS"
    LPM = "LPM"
    MLD = "MLD"
    CMH = "CMH"
    CMD = "CMD"
    CMS = "CMS"
    CFS = "CFS"
    GPM = "GPM"
    MGD = "MGD"
    IMGD = "IMGD"
    AFD = "AFD"


@dataclass(frozen=True)
class ExportCriteria(Criteria):
    flow_unit: FlowUnit = criterion(
        FlowUnit.LPS,
        N_("Flow unit of the file"),
        options={unit: unit.value for unit in FlowUnit},
        help=N_("CFS, GPM, MGD, IMGD and AFD put the whole file in US units."),
    )
    open_taps: bool = criterion(
        False,
        N_("Write a village's taps with their orifices, opening and shutting"),
        help=N_("This needs a duration. Each tap fills a small tank, from which its people draw."),
    )


EXPORT = CriteriaSet(ExportCriteria, "epanet")

_METRIC_LS = {
    "LPS": 1,
    "LPM": 1 / 60,
    "MLD": 1e6 / 86_400,
    "CMH": 1 / 3.6,
    "CMD": 1 / 86.4,
    "CMS": 1e3,
}
# EPANET's own rounded factors, since they decide its heads.
_PER_CFS = {"CFS": 1, "GPM": 448.831, "MGD": 0.64632, "IMGD": 0.5382, "AFD": 1.9837}
PRESSURE_UNITS = ("METERS", "FEET", "PSI", "KPA", "BAR")


@dataclass(frozen=True)
class Units:
    flow: FlowUnit
    pressure: str = ""  # If it is not given, it is psi or metres, as goes with the flow.
    specific_gravity: float = 1.0

    @property
    def is_metric(self) -> bool:
        return self.flow.value in _METRIC_LS

    @property
    def flow_ls(self) -> float:
        return _METRIC_LS.get(self.flow.value) or _CFS_LS / _PER_CFS[self.flow.value]

    @property
    def length_m(self) -> float:
        """This also turns a Darcy roughness, in mm or thousandths of a foot, into mm."""
        return 1.0 if self.is_metric else FOOT_M

    @property
    def bore_mm(self) -> float:
        return 1.0 if self.is_metric else 25.4

    @property
    def power_kw(self) -> float:
        return 1.0 if self.is_metric else 0.7457

    @property
    def usual_pressure_m(self) -> float:
        """Emitters use this unit, whatever the file says of other pressures."""
        return 1.0 if self.is_metric else _PSI_M / self.specific_gravity

    @property
    def pressure_m(self) -> float:
        psi = _PSI_M / self.specific_gravity
        factors = dict(zip(PRESSURE_UNITS, (1.0, FOOT_M, psi, psi / 6.895, psi / 0.068948)))
        return factors.get(self.pressure, self.usual_pressure_m)

    def setting(self, kind: LinkKind) -> float:
        """Gives the factor for the setting of a link of this `kind`."""
        if kind in (LinkKind.PRV, LinkKind.PSV, LinkKind.PBV):
            return self.pressure_m
        return self.flow_ls if kind is LinkKind.FCV else 1.0

    def emitter(self, exponent: float) -> float:
        return self.flow_ls / self.usual_pressure_m**exponent
