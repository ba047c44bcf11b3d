"""Follows the age and the chlorine of the water in a study's network."""

from ..core.i18n import tr
from ..core.settings import Settings
from ..core.standard import SETTINGS
from ..water.quality.criteria import CHLORINE, FRESHNESS, SPAN
from .layers import WATER, WATER_QUALITY
from .wiring import Wiring


def check_quality(wiring: Wiring) -> None:
    """The network runs with the settings that designed it, and with its tanks as they are sized."""
    own = wiring.as_designed(WATER)
    settings = Settings.read(own[SETTINGS.name]).handed_on()
    for declared in (SPAN, CHLORINE, FRESHNESS):
        section = declared.section
        settings.put_all(section, {n: wiring.settings.value(section, n) for n in declared.criteria})
    own[SETTINGS.name] = settings.table()
    title, name = tr(WATER_QUALITY.title), WATER_QUALITY.name
    run = wiring.run(name, title, "waterquality", own, (WATER.name,), may_fail=True)
    if not run.has_failed:
        wiring.results[name] = run.tables["OUTPUT"]
