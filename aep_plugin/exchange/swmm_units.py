"""The units of a SWMM model, which all follow from its unit of flow."""

from __future__ import annotations

from typing import NamedTuple

FOOT_M = 0.3048
# These are in SWMM's own order.
_LITRES_A_SECOND = {
    "CFS": 1000 * FOOT_M**3,
    "GPM": 3.785411784 / 60,
    "MGD": 3.785411784e6 / 86_400,
    "CMS": 1000.0,
    "LPS": 1.0,
    "MLD": 1e6 / 86_400,
}
FLOW_UNITS = tuple(_LITRES_A_SECOND)


class SwmmUnits(NamedTuple):
    """Each property is the size of the model's unit, in ours."""

    flow: str

    @property
    def is_metric(self) -> bool:
        return self.flow in FLOW_UNITS[3:]

    @property
    def ls(self) -> float:
        return _LITRES_A_SECOND[self.flow]

    @property
    def m(self) -> float:
        return 1.0 if self.is_metric else FOOT_M

    @property
    def ha(self) -> float:
        return 1.0 if self.is_metric else 43_560 * FOOT_M**2 / 10_000

    @property
    def rain_mm(self) -> float:
        return 1.0 if self.is_metric else 25.4

    @property
    def reported_m3(self) -> float:
        """Reports give volumes in millions of litres or of gallons."""
        return 1000.0 if self.is_metric else 3785.411784
