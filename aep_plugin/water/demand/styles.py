"""Zones, by their demand for water."""

from __future__ import annotations

from ...core.i18n import N_
from ...core.style import (
    AreaStyle,
    Classes,
    Labels,
)

_BY_DEMAND = Classes(
    'coalesce("peak_m3" / "area_ha", 0)',
    N_("Peak day {range} m³/ha"),
    (10, 30, 60),
    ("#e6f1f8", "#bfdcee", "#8fc0e0", "#5f9fcc"),
)


DEMAND_STYLE = AreaStyle(
    _BY_DEMAND, Labels("format_number(\"peak_ls\", 1) || ' L/s'", "#1c2b39", 25_000)
)
