"""The fields that only a study's layers have."""

from __future__ import annotations

from ..core.field import computed
from ..core.i18n import N_
from ..core.kinds import Word


class Severity(Word):
    RULE = "rule"
    WARNING = "warning"


# Its value is a layer's name and a feature's number, such as "streets 12".
DRAWN_AS = computed("drawn_as", N_("Drawn as"), str)
WORKS = computed("works", N_("Part of the study"), str)
CURRENCY = computed("currency", N_("Currency"), str)
LABEL = computed("label", N_("Meaning"), str)
FEATURE = computed("feature", N_("Feature"), str)
SEVERITY = computed(
    "severity",
    N_("Severity"),
    str,
    words={Severity.RULE: N_("Breaks a rule"), Severity.WARNING: N_("Warning")},
)


DRAWN = "drawn"  # A line that was drawn in the network's own layer is known by this word.
# A proposed route is known as a drawn line is, since it becomes one as soon as it is edited.
_ROUTE = f"{DRAWN} route"


def route_key(regime: str, name: str = "") -> str:
    return f"{_ROUTE} {regime} {name}"


def is_route(key: str | None) -> bool:
    return (key or "").startswith(_ROUTE)
