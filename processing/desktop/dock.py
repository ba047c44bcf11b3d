"""The dock in which a study is followed, edited and brought up to date."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import processing
from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QTabWidget, QVBoxLayout, QWidget

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.problems import InputError
from ...aep_plugin.study import layers
from ..layers.destinations import Place
from ..study.package import open_package
from ..study.project import ON_STUDY_SAVED
from .criteria_panel import CriteriaPanel
from .documents_bar import DocumentsBar
from .legend import show_study, shown_study, study_extent, study_layers
from .lists import ProblemList, StepList
from .overview import StudyOverview
from .summary import StudySummary
from .tasks import OverviewReader
from .update_bar import UpdateBar, save_edits
from .variants import VariantPanel
from .widgets import ERROR_STYLE, button, label, row, say

_WIDTH_LETTERS = 50
_SETTLE_MS = 250  # Changes that come together are read once.


class StudyDock(QgsDockWidget):
    _saved = pyqtSignal(object, bool)

    def __init__(self, iface: Any) -> None:
        super().__init__(tr("AEP study"), iface.mainWindow())
        self.setObjectName("aep_study")
        self._iface, self._project = iface, QgsProject.instance()
        self.study: Path | None = None
        self.overview: StudyOverview | None = None
        self._failure, self._watched = "", set[str]()
        self._reader, self._timer = OverviewReader(self), QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(_SETTLE_MS)
        self._lay_out()
        self._timer.timeout.connect(self._read)
        self._reader.read.connect(self._show_overview)
        self._bar.started.connect(self._on_started)
        self._bar.ended.connect(self._on_ended)
        self._variants.copy_wanted.connect(self._make_variant)
        self._variants.chosen.connect(self.open_study)
        self.opened.connect(self._refresh)
        self._project.readProject.connect(self._on_project_read)
        self._project.layersRemoved.connect(self._refresh)
        self._project.layerTreeRoot().visibilityChanged.connect(self._follow_legend)
        # A study may be saved from another thread, or in the middle of Processing's own work.
        self._saved.connect(self._on_saved, Qt.ConnectionType.QueuedConnection)
        self._listener = self._saved.emit
        ON_STUDY_SAVED.append(self._listener)
        self._set_study(shown_study(self._project))

    @property
    def is_busy(self) -> bool:
        readers = self._reader, self._variants.reader
        return bool(self._bar.run) or self._timer.isActive() or any(r.is_busy for r in readers)

    def remove(self) -> None:
        ON_STUDY_SAVED.remove(self._listener)
        self._set_study(None)
        self._timer.stop()
        self._iface.removeDockWidget(self)
        self.deleteLater()

    def new_study(self) -> None:
        processing.execAlgorithmDialog("aep:newstudy")

    def choose_study(self) -> None:
        start = str(self.study.parent if self.study else self._project.homePath() or Path.home())
        name, _ = QFileDialog.getOpenFileName(self, tr("Open study"), start, "GeoPackage (*.gpkg)")
        if name:
            self.open_study(Path(name))

    def open_study(self, path: Path) -> None:
        self.setUserVisible(True)
        width = _WIDTH_LETTERS * self.fontMetrics().horizontalAdvance("0")
        if self.study is None and self.width() < width:
            self._iface.mainWindow().resizeDocks([self], [width], Qt.Orientation.Horizontal)
        if self._bar.run:
            say(self._error, tr("Wait for the update to end, or cancel it."))
            return
        is_first, is_alone = shown_study(self._project) is None, not self._project.count()
        try:
            with open_package(path) as package:
                package.memory()  # This refuses a file that is not a study.
            show_study(self._project, path)
        except (InputError, OSError) as error:
            self._fail(tr("{place}: {problem}").format(place=path.name, problem=error))
            return
        self._failure = ""
        self._set_study(path)
        extent, canvas = study_extent(self._project, path), self._iface.mapCanvas()
        if is_alone or not self._project.crs().isValid():
            self._project.setCrs(extent.crs())
        with suppress(QgsCsException):  # The study may lie outside what the map's CRS can show.
            view = canvas.mapSettings().mapToLayerCoordinates(self._layer(), canvas.extent())
            if not extent.isEmpty() and (is_first or not view.intersects(extent)):
                canvas.setReferencedExtent(extent)
        canvas.refresh()

    def _lay_out(self) -> None:
        self._summary, self._bar = StudySummary(), UpdateBar()
        self._steps, self._problems = StepList(), ProblemList(self._iface.mapCanvas())
        self._criteria, self._variants = CriteriaPanel(), VariantPanel()
        self._documents = DocumentsBar(self._iface)
        self._error = label("error", style=ERROR_STYLE)
        self._error.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        text = tr("A study keeps a town's layers, its criteria and its designs in one file.")
        self._welcome = label("welcome", text)
        self._welcome.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._tabs = QTabWidget()
        self._tabs.addTab(self._steps, tr("Steps"))
        self._tabs.addTab(self._criteria, tr("Criteria"))
        self._tabs.addTab(self._problems, tr("Problems"))
        self._tabs.addTab(self._variants, tr("Variants"))
        page = QWidget()
        layout = QVBoxLayout(page)
        new = button("new_study", tr("New study…"), self.new_study)
        layout.addLayout(row(new, button("open_study", tr("Open study…"), self.choose_study)))
        for widget in (self._summary, self._bar, self._error):
            layout.addWidget(widget)
        layout.addWidget(self._welcome, 1)
        layout.addWidget(self._tabs, 1)
        layout.addWidget(self._documents)
        self.setWidget(page)

    def _layers(self) -> dict[str, Any]:
        return study_layers(self._project, self.study) if self.study else {}

    def _layer(self) -> Any:
        return next((each for each in self._layers().values() if each.isSpatial()), None)

    def _set_study(self, path: Path | None) -> None:
        if path != self.study:
            self._bar.cancel()
            self._documents.forget()
            self.overview, self._failure = None, ""
            self._steps.clear()
            self._problems.clear()
        self.study = self._bar.study = path
        for widget in (self._summary, self._bar, self._tabs, self._documents):
            widget.setVisible(path is not None)
        self._welcome.setVisible(path is None)
        self._refresh()

    def _follow_legend(self) -> None:
        if not self._bar.run and shown_study(self._project) != self.study:
            self._timer.start()

    def _refresh(self) -> None:
        self._reader.request([])
        self._variants.compare(None)
        self._timer.start()
        self._show_summary()

    def _read(self) -> None:
        shown = shown_study(self._project)
        if shown != self.study and not (shown and self._bar.run):
            self._set_study(shown)
            return
        for layer in self._layers().values():
            if layer.id() not in self._watched:
                self._watched.add(layer.id())
                layer.afterCommitChanges.connect(self._on_edits_saved)
                layer.afterRollBack.connect(self._refresh)
                layer.layerModified.connect(self._show_summary)
                layer.willBeDeleted.connect(partial(self._watched.discard, layer.id()))
        self._criteria.set_layer(self._layers().get(layers.SETTINGS.name))
        if self.study and not self._bar.run and self.isUserVisible():
            self._reader.request([self.study])
        self._show_summary()

    def _show_overview(self, found: list[StudyOverview]) -> None:
        self.overview, layer = found[0], self._layer()
        self._steps.fill(self.overview)
        self._problems.fill(self.overview, layer.crs() if layer else QgsCoordinateReferenceSystem())
        count = len(self.overview.problems)
        title = f"{tr('Problems')} ({count})" if count else tr("Problems")
        self._tabs.setTabText(self._tabs.indexOf(self._problems), title)
        self._variants.compare(self.study)
        self._show_summary()

    def _show_summary(self) -> None:
        doubt, overview = "", self.overview
        if self._bar.run:
            doubt = tr("Updating…")
        elif self._timer.isActive() or self._reader.is_busy:
            doubt = tr("Reading the study…")
        elif any(layer.isModified() for layer in self._layers().values()):
            doubt = tr("Some edits are not saved yet. Update offers to save them.")
        if self.study:
            self._summary.fill(self.study, overview, doubt)
        self._documents.set_study(overview, bool(self._bar.run))
        standing = None if doubt else overview
        say(self._error, self._failure or (standing.error if standing else ""))
        self._bar.show_warnings(standing)

    def _fail(self, text: str) -> None:
        self._failure = text
        self._show_summary()

    def _on_edits_saved(self) -> None:
        self._failure = ""
        self._refresh()

    def _on_started(self) -> None:
        self._failure = ""
        for panel in (self._criteria, self._variants):
            panel.setEnabled(False)
        self._refresh()

    def _on_ended(self, error: str) -> None:
        self._failure = error
        for panel in (self._criteria, self._variants):
            panel.setEnabled(True)
        self._refresh()

    def _on_saved(self, path: Path, is_new: bool) -> None:
        if is_new:
            self.open_study(path)
        elif self.study and Place(path).overlaps(Place(self.study)):
            show_study(self._project, self.study, only_results=True)
            self._on_edits_saved()

    def _on_project_read(self) -> None:
        self._set_study(shown_study(self._project))
        if self.study:
            self.setUserVisible(True)

    def _make_variant(self) -> None:
        error, copy = save_edits(self, self.study) if self.study else None, None
        try:
            copy = self._variants.make_copy(self.study) if self.study and error == "" else None
        except OSError as reason:
            error = tr("The copy cannot be written: {reason}").format(reason=reason)
        self._fail(error or "")
        if copy:
            self.open_study(copy)
