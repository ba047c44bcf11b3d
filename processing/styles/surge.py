"""A surge on the map: the worst that befalls each point, and the protection."""

from __future__ import annotations

from qgis.core import QgsMarkerSymbol, QgsVectorLayer

from ...aep_plugin.i18n import N_, tr
from .common import Classes, Entry, set_entries, set_labels
from .nodes import marker
from .pipes import PipeStyle

DEVICE_LABELS = {
    "vessel": N_("Air vessel"),
    "tower": N_("Surge tower"),
    "relief": N_("Relief valve"),
    "air_valve": N_("Air valve"),
}
_DEVICE_SHAPES = {
    "vessel": "circle",
    "tower": "square",
    "relief": "hexagon",
    "air_valve": "triangle",
}
_RANGE = "round(\"plow_m\") || ' … ' || round(\"phigh_m\") || ' m'"
_BY_SWING = Classes(
    '"hmax_m" - "hmin_m"',
    N_("Swing of head {range} m"),
    (10, 30, 60, 120),
    ("#c6dbef", "#8bbfdd", "#4a98c9", "#1764ab", "#08306b"),
)
# Rings round a point, the widest first so that none hides another.
_TROUBLES = (
    ("\"status\" LIKE '%over_class%' OR \"status\" LIKE '%high%'", N_("Too high"), "#c1271d", 5.4),
    ("\"status\" LIKE '%cavitation%'", N_("Vapour cavity"), "#ff2bd1", 3.8),
    ("\"status\" LIKE 'low_pressure%'", N_("Too low"), "#f2a63b", 3.8),
)

PIPES_BY_SURGE = PipeStyle(_BY_SWING, _RANGE)


def envelope_style(layer: QgsVectorLayer) -> None:
    def disc(colour: str, size_mm: float = 2.2) -> QgsMarkerSymbol:
        look = {"color": colour, "size": str(size_mm), "outline_style": "no"}
        return QgsMarkerSymbol.createSimple(look)

    troubles = [(test, tr(label), disc(colour, size)) for test, label, colour, size in _TROUBLES]
    set_entries(layer, [*troubles, *_BY_SWING.entries(disc)])
    set_labels(layer, _RANGE, "#1c2b39", 3000)


def device_style(layer: QgsVectorLayer) -> None:
    entries: list[Entry] = [
        (f"\"device\" = '{kind}'", tr(label), marker(_DEVICE_SHAPES[kind], "#3fa37a", 4.5))
        for kind, label in DEVICE_LABELS.items()
    ]
    set_entries(layer, entries)
    set_labels(layer, '"node_id"', "#1c4b39", 25_000)
