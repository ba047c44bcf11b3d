"""The dock's lists of steps and of problems."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsReferencedRectangle,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QHeaderView,
    QListView,
    QListWidget,
    QListWidgetItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from ...aep_plugin.core.i18n import tr
from .overview import StudyOverview
from .widgets import fault_icon, icon

_AROUND_M = 120.0
_MOST_LISTED = 1000


class StepList(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setColumnCount(2)
        self.setRootIsDecorated(False)
        self.setSelectionMode(QTreeWidget.SelectionMode.NoSelection)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)

    def fill(self, study: StudyOverview) -> None:
        self.clear()
        for step in study.steps:
            self._add(step.title, step.is_stale, step.violations)
        self._add(tr("Drawings and note"), not study.has_current_documents, 0)

    def _add(self, title: str, is_stale: bool, violations: int) -> None:
        state, picture = tr("Up to date"), icon("mIconSuccess")
        if is_stale:
            state, picture = tr("To update"), icon("mActionRefresh")
        elif violations:
            state, picture = tr("Faults: {count}").format(count=violations), fault_icon()
        item = QTreeWidgetItem(self, [title, state])
        item.setIcon(0, picture)
        item.setToolTip(0, title)
        font = item.font(1)
        font.setBold(is_stale)
        item.setFont(1, font)


class ProblemList(QListWidget):
    """A click on a problem that has a place shows it on the map."""

    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self._canvas, self._crs = canvas, QgsCoordinateReferenceSystem()
        self.setWordWrap(True)
        self.setAlternatingRowColors(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._show_place)
        self.itemActivated.connect(self._show_place)

    def fill(self, study: StudyOverview, crs: QgsCoordinateReferenceSystem) -> None:
        self.clear()
        self._crs = crs
        for problem in study.problems[:_MOST_LISTED]:
            place = ", ".join(filter(None, (problem.works, problem.feature)))
            text = tr("{place}: {problem}").format(place=place, problem=problem.message)
            picture = fault_icon() if problem.is_broken_rule else icon("mIconWarning")
            item = QListWidgetItem(picture, text, self)
            item.setData(Qt.ItemDataRole.UserRole, list(problem.xy))
            item.setToolTip(tr("Click to see it on the map.") if problem.xy else "")
        if len(study.problems) > _MOST_LISTED:
            self.addItem(tr("The others are in the layer of problems."))

    def _show_place(self, item: QListWidgetItem) -> None:
        if xy := item.data(Qt.ItemDataRole.UserRole):
            point = QgsPointXY(*xy)
            around = QgsRectangle.fromCenterAndSize(point, 2 * _AROUND_M, 2 * _AROUND_M)
            self._canvas.setReferencedExtent(QgsReferencedRectangle(around, self._crs))
            self._canvas.refresh()
            self._canvas.flashGeometries([QgsGeometry.fromPointXY(point)], self._crs)
