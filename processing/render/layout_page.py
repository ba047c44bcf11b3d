"""One page of a plan's print layout: its map, legend, scale bar and title block."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    Qgis,
    QgsExpression,
    QgsFillSymbol,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemPolyline,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsRectangle,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QPolygonF

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.note.palette import GREY, INK, RED
from ...aep_plugin.documents.paper import BLOCK_MM, FOOT_MM, MARGIN_MM, draw_frame
from ...aep_plugin.documents.plan_sheets import SIDE_MM, map_size_mm, round_length
from ...aep_plugin.documents.shapes import Drawing
from .layers import grey_lines
from .painting import sheet_font

if TYPE_CHECKING:
    from .layout import PlanLayout

_KEY_MAP_MM = 46.0
_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"
_GRID_MM = 130.0  # Grid crosses are at most this far apart.
# Our labels only test the first two, and show the bore only where there is no nominal size.
_NEVER_SHOWN = ("kind", "placed", "diam_mm")


class LayoutPage:
    """Places are in millimetres from the page's top left corner."""

    def __init__(self, whole: PlanLayout, page: int) -> None:
        self.whole, self.layout, self.plan, self.page = whole, whole.layout, whole.plan, page
        self.width, self.height = self.plan.criteria.paper.size_mm
        self.side = self.width - MARGIN_MM - SIDE_MM
        self.foot = self.height - MARGIN_MM - FOOT_MM

    def fill(self) -> None:
        plan, crs = self.plan, self.whole.grid_crs
        paper = QgsLayoutItemPage(self.layout)
        paper.setPageSize(QgsLayoutSize(self.width, self.height))
        self.layout.pageCollection().addPage(paper)
        size = map_size_mm(plan.criteria.paper)
        main = self._map(
            self.whole.layers, QgsRectangle(*plan.windows[self.page]), (MARGIN_MM,) * 2, size
        )
        self._grid(main)
        self._legend(main)
        self._label_key()
        self._scale_bar(main)
        self._north_arrow(main)
        if len(plan.windows) > 1:
            self._key_map(main)
        scale = f"1:{plan.scale:.0f}"
        frame = draw_frame(
            plan.criteria, tr("Network plan"), scale, self.page + 1, len(plan.windows)
        )
        frame.write(crs.authid() or crs.toProj(), MARGIN_MM + 4, MARGIN_MM + 3)
        self._copy(frame)

    def _add(
        self, item: Any, at: tuple[float, ...], size: tuple[float, float] | None = None
    ) -> None:
        self.layout.addLayoutItem(item)
        if size:
            item.attemptResize(QgsLayoutSize(*size))
        item.attemptMove(QgsLayoutPoint(*at), page=self.page)

    def _map(
        self, layers: Any, extent: QgsRectangle, at: tuple[float, ...], size: tuple[float, float]
    ) -> QgsLayoutItemMap:
        item = QgsLayoutItemMap(self.layout)
        self._add(item, at, size)
        item.setCrs(self.whole.crs)
        item.setLayers(list(layers))
        item.setKeepLayerSet(True)
        item.zoomToExtent(extent)
        item.setFrameEnabled(True)
        return item

    def _grid(self, main: QgsLayoutItemMap) -> None:
        """Draws crosses to set the works out from, with their coordinates in the margin."""
        crs, grid = self.whole.grid_crs, main.grid()
        per_metre = QgsUnitTypes.fromUnitToUnitFactor(Qgis.DistanceUnit.Meters, crs.mapUnits())
        step = round_length(_GRID_MM * self.plan.scale / 1000 * per_metre)
        grid.setEnabled(True)
        grid.setCrs(crs)
        grid.setIntervalX(step)
        grid.setIntervalY(step)
        grid.setStyle(QgsLayoutItemMapGrid.GridStyle.Cross)
        grid.setCrossLength(2)
        grid.setLineSymbol(QgsLineSymbol.createSimple({"color": GREY, "width": "0.15"}))
        grid.setAnnotationEnabled(True)
        grid.setAnnotationPrecision(0)
        grid.setAnnotationTextFormat(_text_format(2.4, colour=GREY))
        sides = QgsLayoutItemMapGrid.BorderSide
        grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, sides.Left)
        for side in (sides.Right, sides.Bottom):
            grid.setAnnotationDisplay(QgsLayoutItemMapGrid.DisplayMode.HideAll, side)
        main.updateBoundingRect()

    def _key_map(self, main: QgsLayoutItemMap) -> None:
        windows = self.plan.windows
        whole = QgsRectangle(*windows[:, :2].min(axis=0), *windows[:, 2:].max(axis=0))
        at = self.side, self.foot - _KEY_MAP_MM
        key = self._map([self.whole.pipes], whole.scaled(1.05), at, (SIDE_MM, _KEY_MAP_MM))
        thin = grey_lines(self.whole.pipes, "")
        style = QgsMapLayerStyle()
        style.readFromLayer(thin)
        key.setKeepLayerStyles(True)
        key.setLayerStyleOverrides({self.whole.pipes.id(): style.xmlData()})
        outline = {"style": "no", "outline_color": RED, "outline_width": "0.5"}
        key.overview().setLinkedMap(main)
        key.overview().setFrameSymbol(QgsFillSymbol.createSimple(outline))

    def _legend(self, main: QgsLayoutItemMap) -> None:
        legend = QgsLayoutItemLegend(self.layout)
        legend.setTitle(tr("Legend"))
        legend.setAutoUpdateModel(False)
        root = legend.model().rootGroup()
        root.removeAllChildren()
        for layer in self.whole.layers:
            if isinstance(layer, QgsVectorLayer):
                root.addLayer(layer)
        legend.setLinkedMap(main)
        legend.setLegendFilterByMapEnabled(True)
        legend.setBackgroundEnabled(False)
        parts = QgsLegendStyle.Style
        for part, size in ((parts.Title, 4), (parts.Subgroup, 3), (parts.SymbolLabel, 2.6)):
            legend.rstyle(part).setTextFormat(_text_format(size, part != parts.SymbolLabel))
        legend.setSymbolHeight(3)
        legend.rstyle(parts.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.2)
        self._add(legend, (self.side + 1, MARGIN_MM + 1), (SIDE_MM - 2, self.foot - 2 * MARGIN_MM))
        legend.setResizeToContents(False)

    def _label_key(self) -> None:
        """A level beside a manhole could be taken for that of its cover."""
        said = [
            tr("Labels of {layer}: {fields}.").format(layer=layer.name(), fields=", ".join(names))
            for layer in self.whole.layers
            if len(names := _labelled_fields(layer)) > 1
        ]
        key = QgsLayoutItemLabel(self.layout)
        key.setText(_literal("\n".join(said)))
        key.setTextFormat(_text_format(2.6))
        key.setVAlign(Qt.AlignmentFlag.AlignBottom)
        bottom = self.foot - 2 - _KEY_MAP_MM * (len(self.plan.windows) > 1)
        self._add(key, (self.side + 3, bottom - 30), (SIDE_MM - 6, 30))

    def _scale_bar(self, main: QgsLayoutItemMap) -> None:
        room_mm = min(self.width - 2 * MARGIN_MM - BLOCK_MM - 36, 140)
        bar = QgsLayoutItemScaleBar(self.layout)
        bar.setStyle("Single Box")
        bar.setLinkedMap(main)
        bar.setUnits(Qgis.DistanceUnit.Meters)
        bar.setUnitLabel("m")
        bar.setUnitsPerSegment(round_length(room_mm / 4 * self.plan.scale / 1000))
        bar.setNumberOfSegments(4)
        bar.setNumberOfSegmentsLeft(0)
        bar.setHeight(2)
        bar.setLabelBarSpace(1.2)
        bar.setTextFormat(_text_format(2.6))
        self._add(bar, (MARGIN_MM + 3, self.foot + 3))

    def _north_arrow(self, main: QgsLayoutItemMap) -> None:
        arrow = QgsLayoutItemPicture(self.layout)
        arrow.setPicturePath(_NORTH_ARROW)
        arrow.setLinkedMap(main)
        self._add(arrow, (self.width - MARGIN_MM - BLOCK_MM - 14, self.foot + 3), (10, 14))

    def _copy(self, drawing: Drawing) -> None:
        """Adds a drawing's lines, and its level, left-aligned texts, as items."""
        top = self.layout.pageCollection().page(self.page).pos().y() + self.height
        for points, pen in drawing.lines:
            line = QPolygonF([QPointF(x, top - y) for x, y in points])
            item = QgsLayoutItemPolyline(line, self.layout)
            item.setSymbol(
                QgsLineSymbol.createSimple({"color": pen.colour, "width": str(pen.width)})
            )
            item.setLocked(True)
            self.layout.addLayoutItem(item)
        for text in drawing.texts:
            label = QgsLayoutItemLabel(self.layout)
            label.setText(_literal(text.text))
            label.setTextFormat(_text_format(text.size, text.bold, text.colour))
            label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
            label.setMargin(0)
            at = text.x, self.height - text.y - text.size
            self._add(label, at, (1.3 * text.width + 2, 2 * text.size))


def _labelled_fields(layer: QgsMapLayer) -> list[str]:
    """Lists the aliases of the labelled fields, in the order in which the labels show them."""
    labeling = isinstance(layer, QgsVectorLayer) and layer.labelsEnabled() and layer.labeling()
    if not labeling or labeling.type() != "simple":
        return []
    expression = labeling.settings().fieldName
    names = sorted(QgsExpression(expression).referencedColumns(), key=expression.find)
    indexes = [layer.fields().lookupField(name) for name in names if name not in _NEVER_SHOWN]
    return [layer.attributeDisplayName(index) for index in indexes if index >= 0]


def _literal(text: str) -> str:
    """A label would run what stands between [% and %]."""
    return text.replace("[%", "[% '[' %]%")


def _text_format(size_mm: float, bold: bool = False, colour: str = INK) -> QgsTextFormat:
    made = QgsTextFormat()
    made.setFont(sheet_font(bold))
    made.setForcedBold(bold)
    made.setSize(size_mm)
    made.setSizeUnit(Qgis.RenderUnit.Millimeters)
    made.setColor(QColor(colour))
    return made
