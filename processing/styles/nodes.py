"""Gives nodes a shape for each kind, a colour by a result, and a ring on broken rules."""

from qgis.core import QgsMarkerSymbol, QgsProperty, QgsSymbolLayer, QgsVectorLayer

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.kinds import KindLook, NodeKind
from ...aep_plugin.core.style import Mark, NodeStyle
from .common import ALARM, BROKEN, GREY, ZOOM, Entry, class_entries, has, set_entries, set_labels


def style_nodes(style: NodeStyle, layer: QgsVectorLayer) -> None:
    def dot(colour: str) -> QgsMarkerSymbol:
        symbol = marker("circle", colour, style.size_mm)
        size = QgsProperty.fromExpression(f"{style.size_mm} * {ZOOM}")
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.Size, size)
        return symbol

    entries: list[Entry] = []
    if has(layer, "status"):
        ring = {"color": "transparent", "outline_color": ALARM, "outline_width": "0.7"}
        symbol = QgsMarkerSymbol.createSimple({**ring, "size": "4"})
        entries.append((BROKEN, tr("Breaks a rule"), symbol))
    works = _works(layer)
    ordinary = " AND ".join(f"NOT coalesce({test}, FALSE)" for test, _, _ in works) or "TRUE"
    if style.classes:
        entries += class_entries(style.classes, dot, ordinary)
        unknown = f"({ordinary}) AND ({style.classes.expression}) IS NULL"
        entries.append((unknown, tr("No result"), dot(GREY)))
    else:
        entries.append((ordinary, tr(style.name), dot("#ffffff")))
    set_entries(layer, [*entries, *works, *map(mark_entry, style.marks)])
    set_labels(layer, style.label, "#5a2a0c", 3500, priority=6)


def marker(shape: str, colour: str, size_mm: float) -> QgsMarkerSymbol:
    outline = {"outline_color": "#2b2b2b", "outline_width": "0.15"}
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size_mm), **outline}
    )


def _works(layer: QgsVectorLayer) -> list[Entry]:
    """Gives an entry for each kind of works on the layer, or for all if it is yet to be drawn."""
    if not has(layer, "kind"):
        return []
    present = set(map(str, layer.uniqueValues(layer.fields().lookupField("kind"))))
    by_look: dict[KindLook, list[str]] = {}
    for kind in NodeKind:
        if kind.look:
            by_look.setdefault(kind.look, []).append(kind.value)
    return [
        (f'"kind" IN ({", ".join(map(repr, kinds))})', tr(label), marker(shape, colour, 4))
        for (label, shape, colour, *_), kinds in by_look.items()
        if not present or present.intersection(kinds)
    ]


def mark_entry(mark: Mark) -> Entry:
    symbol = marker(mark.shape, mark.colour, mark.size_mm)
    symbol.setAngle(mark.angle)
    return mark.test, tr(mark.label), symbol
