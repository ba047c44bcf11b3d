"""Mains by pressure class, their nodes, and their fittings."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsLineSymbol, QgsVectorLayer

from ...aep_plugin.i18n import tr
from ..fields.mains import PLACED_WORDS
from .common import Classes, Entry, has, set_entries, set_labels
from .nodes import NodeStyle, marker
from .pipes import BY_FILL, BY_VELOCITY, SIZE_LABEL, PipeStyle

_CLASS_COLOURS = ("#56a0d3", "#1f5fa8", "#2c8c5a", "#d9a521", "#d95f18", "#a3141b", "#6b3fa0")
_PIPE_LABEL = f"{SIZE_LABEL} || coalesce(' PN' || \"pn_bar\", '')"
_NODE_LABEL = 'if("placed" = \'change\', NULL, "node_id")'


def style_main(layer: QgsVectorLayer) -> None:
    """One colour for each class that is laid, or by velocity if the catalogue has no classes."""
    values = layer.uniqueValues(layer.fields().lookupField("pn_bar"))
    ratings = sorted(value for value in values if isinstance(value, float))
    if has(layer, "fill"):
        PipeStyle(BY_FILL, SIZE_LABEL)(layer)
    elif ratings:
        PipeStyle(_PressureClasses('"pn_bar"', "PN {range}", ratings, ()), _PIPE_LABEL)(layer)
    else:
        PipeStyle(BY_VELOCITY, SIZE_LABEL)(layer)
    root = layer.renderer().rootRule()
    sleeve = QgsLineSymbol.createSimple({"color": "#f4d35e", "width": "2.4", "capstyle": "flat"})
    root.insertChild(0, type(root)(sleeve, 0, 0, '"cathodic"', tr("Cathodic protection")))


class _PressureClasses(Classes):
    def entries(self, symbol: Callable[[str], Any], only: str = "TRUE") -> list[Entry]:
        return [
            (
                f"({only}) AND {self.expression} = {rating}",
                self.title.format(range=f"{rating:g}"),
                symbol(_CLASS_COLOURS[number % len(_CLASS_COLOURS)]),
            )
            for number, rating in enumerate(self.breaks)
        ]


def style_main_nodes(layer: QgsVectorLayer) -> None:
    NodeStyle(label=_NODE_LABEL)(layer)
    root = layer.renderer().rootRule()
    kinds = (
        ("change", marker("circle", "#1a1a1a", 2.0)),
        ("drop", marker("square", "#1a1a1a", 2.0)),
        ("break_tank", marker("square", "#e08a00", 4.0)),
    )
    present = set(map(str, layer.uniqueValues(layer.fields().lookupField("placed"))))
    for placed, symbol in kinds:
        if placed in present:
            symbol.symbolLayer(0).setRenderingPass(len(root.children()))
            label = tr(PLACED_WORDS[placed])
            root.appendChild(type(root)(symbol, 0, 0, f"\"placed\" = '{placed}'", label))


def style_fittings(layer: QgsVectorLayer) -> None:
    washout = marker("triangle", "#85582b", 3.0)
    washout.setAngle(180)
    set_entries(
        layer,
        [
            ("\"fitting\" = 'bend'", tr("Thrust block"), marker("square", "#9a9a9a", 1.3)),
            ("\"fitting\" = 'washout'", tr("Washout"), washout),
            ("\"fitting\" = 'air_valve'", tr("Air valve"), marker("triangle", "#56b4e9", 3.0)),
        ],
    )
    set_labels(layer, "format_number(\"thrust_kn\", 1) || ' kN'", "#444444", 2500, priority=3)
