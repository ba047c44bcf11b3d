"""Takes two clicks on the map, each at the nearest node of one network."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateTransform, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapTool, QgsVertexMarker
from qgis.PyQt.QtCore import Qt, pyqtSignal


class TwoNodesTool(QgsMapTool):
    """`picked` gives both places in the layer's CRS. A right click or Escape gives up."""

    picked = pyqtSignal(list)

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._nodes: list[QgsPointXY] = []
        self._picked: list[QgsPointXY] = []
        self._marks: list[QgsVertexMarker] = []
        self._before: QgsMapTool | None = None

    def start(self, nodes: QgsVectorLayer) -> None:
        self._crs = nodes.crs()
        shapes = (each.geometry() for each in nodes.getFeatures() if each.hasGeometry())
        self._nodes = [shape.centroid().asPoint() for shape in shapes]
        self._forget()
        if self.canvas().mapTool() is not self:
            self._before = self.canvas().mapTool()
            self.canvas().setMapTool(self)
        self.canvas().setFocus()

    def stop(self) -> None:
        if self.canvas().mapTool() is self:
            self.canvas().unsetMapTool(self)
            if self._before:
                self.canvas().setMapTool(self._before)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            self.stop()
            return
        shown_in = self.canvas().mapSettings().destinationCrs()
        from_map = QgsCoordinateTransform(shown_in, self._crs, QgsProject.instance())
        node = min(self._nodes, key=from_map.transform(event.mapPoint()).sqrDist)
        if not self._picked:
            self._picked.append(node)
            to_map = QgsCoordinateTransform(self._crs, shown_in, QgsProject.instance())
            mark = QgsVertexMarker(self.canvas())
            mark.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
            mark.setIconSize(16)
            mark.setPenWidth(3)
            mark.setCenter(to_map.transform(node))
            self._marks.append(mark)
        elif node != self._picked[0]:
            ends = [self._picked[0], node]
            self.stop()
            self.picked.emit(ends)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.stop()

    def deactivate(self) -> None:
        self._forget()
        super().deactivate()

    def _forget(self) -> None:
        for mark in self._marks:
            self.canvas().scene().removeItem(mark)
        self._picked, self._marks = [], []
