"""The themes under which a dialog lists its criteria."""

from __future__ import annotations

from ..aep_plugin.core.declarations import CriteriaSet
from ..aep_plugin.core.i18n import N_
from ..aep_plugin.core.step import Step

# Each has its sections of the settings table. They run from what is often changed to what is not.
_THEMES = {
    N_("Demand"): ("forecast", "nodal_demand"),
    N_("Design"): (),
    N_("Pressures and fire"): ("service", "hydrants", "outages", "surge_limits"),
    N_("Pipe sizes"): ("catalogue", "sizing"),
    N_("Pumps"): ("pump_choice", "pumping", "station"),
    N_("Protection"): ("protection", "vessel", "accessories"),
    N_("Trenches and fittings"): ("trench", "fittings", "valves"),
    N_("Prices"): ("prices", "money"),
    N_("Hydraulics"): ("headloss", "outflow", "wave", "water_properties"),
    N_("Simulation through time"): ("time", "surge_run"),
    N_("Subcatchments"): ("cells",),
    N_("Ground and network"): ("terrain",),
}


def theme_of(criteria: CriteriaSet) -> str:
    """A section that is not listed is the step's own subject."""
    found = (theme for theme, sections in _THEMES.items() if criteria.section in sections)
    return next(found, N_("Design"))


def by_theme(step: Step) -> list[CriteriaSet]:
    return sorted(step.criteria, key=lambda each: list(_THEMES).index(theme_of(each)))
