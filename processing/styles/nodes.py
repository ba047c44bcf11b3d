"""Nodes: a shape for each kind, colour by a result, and a ring on broken rules."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsMarkerSymbol, QgsProperty, QgsSymbolLayer, QgsVectorLayer

from ...aep_plugin.i18n import N_, tr
from .common import ALARM, BROKEN, GREY, ZOOM, Classes, Entry, has, set_entries, set_labels

# Kinds, their label, and their marker's shape and colour.
_WORKS = (
    (("tank",), N_("Tank"), "square", "#1769aa"),
    (("reservoir",), N_("Fixed water level"), "pentagon", "#19a7ce"),
    (("source",), N_("Well or source"), "diamond", "#19a7ce"),
    (("outfall",), N_("Outfall"), "triangle", "#5b3a1a"),
    (("lift",), N_("Lift station"), "star", "#7b2fa3"),
    (("pump",), N_("Pump"), "star", "#7b2fa3"),
    (
        ("valve", "cv", "prv", "psv", "pbv", "fcv", "tcv", "gpv", "pcv"),
        N_("Valve"),
        "hexagon",
        "#444444",
    ),
)


@dataclass(frozen=True)
class NodeStyle:
    classes: Classes | None = None
    label: str = '"node_id"'
    name: str = N_("Node")
    size_mm: float = 1.7

    def __call__(self, layer: QgsVectorLayer) -> None:
        def dot(colour: str) -> QgsMarkerSymbol:
            symbol = marker("circle", colour, self.size_mm)
            size = QgsProperty.fromExpression(f"{self.size_mm} * {ZOOM}")
            symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.Size, size)
            return symbol

        entries: list[Entry] = []
        if has(layer, "status"):
            ring = {"color": "transparent", "outline_color": ALARM, "outline_width": "0.7"}
            symbol = QgsMarkerSymbol.createSimple({**ring, "size": "4"})
            entries.append((BROKEN, tr("Breaks a rule"), symbol))
        works = _works(layer)
        ordinary = " AND ".join(f"NOT coalesce({test}, FALSE)" for test, _, _ in works) or "TRUE"
        if self.classes:
            entries += self.classes.entries(dot, ordinary)
            unknown = f"({ordinary}) AND ({self.classes.expression}) IS NULL"
            entries.append((unknown, tr("No result"), dot(GREY)))
        else:
            entries.append((ordinary, tr(self.name), dot("#ffffff")))
        set_entries(layer, entries + works)
        set_labels(layer, self.label, "#5a2a0c", 3500, priority=6)


def marker(shape: str, colour: str, size_mm: float) -> QgsMarkerSymbol:
    outline = {"outline_color": "#2b2b2b", "outline_width": "0.15"}
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size_mm), **outline}
    )


def _works(layer: QgsVectorLayer) -> list[Entry]:
    """An entry for each kind of works that the layer has; for all, if it is yet to be drawn."""
    if not has(layer, "kind"):
        return []
    present = set(map(str, layer.uniqueValues(layer.fields().lookupField("kind"))))
    return [
        (f'"kind" IN ({", ".join(map(repr, kinds))})', tr(label), marker(shape, colour, 4))
        for kinds, label, shape, colour in _WORKS
        if not present or present.intersection(kinds)
    ]


BY_PRESSURE = Classes(
    '"press_m"',
    N_("Pressure {range} m"),
    (10, 20, 40, 60),
    ("#c1271d", "#f2a63b", "#8fce7a", "#2c8c5a", "#6b3fa0"),
)
