"""A variant is a copy of a study. The studies of one folder are compared side by side."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QInputDialog,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.words import money
from ..study.package import open_package
from .overview import StudyOverview
from .tasks import OverviewReader
from .widgets import button, icon, label, row

_NOT_IN_A_NAME = re.compile(r'[<>:"/\\|?*]')


def free_path(path: Path) -> Path:
    """Gives the path itself, or else the first numbered one that no file has."""
    found, number = path, 1
    while found.exists():
        number += 1
        found = path.with_name(f"{path.stem}_{number}{path.suffix}")
    return found


class VariantPanel(QWidget):
    copy_wanted = pyqtSignal()
    chosen = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._study: Path | None = None
        self._paths: list[Path] = []
        self.reader = OverviewReader(self)
        self.reader.read.connect(self._fill)
        self._table = QTableWidget()
        self._table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self._table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectColumns)
        self._table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self._table.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self._table.cellDoubleClicked.connect(self._choose)
        layout = QVBoxLayout(self)
        layout.addWidget(label("", tr("These are the studies in this folder.")))
        layout.addWidget(self._table)
        new = button("new_variant", tr("New variant…"), self.copy_wanted.emit)
        layout.addLayout(row(new, button("open_variant", tr("Open selected"), self._choose)))

    def compare(self, study: Path | None) -> None:
        """The files are read only while the panel shows."""
        self._study = study
        beside = sorted(study.parent.glob("*.gpkg")) if study and self.isVisible() else []
        self.reader.request(beside)

    def showEvent(self, event: Any) -> None:
        self.compare(self._study)

    def make_copy(self, study: Path) -> Path | None:
        """Asks for a name, and gives the copy. An existing file is never replaced."""
        question = tr("Name of the copy")
        name, is_given = QInputDialog.getText(
            self, tr("New variant"), question, text=free_path(study).stem
        )
        name = _NOT_IN_A_NAME.sub("_", name.strip().removesuffix(".gpkg"))
        if not (is_given and name):
            return None
        copy = free_path(study.with_name(f"{name}.gpkg"))
        with open_package(study) as package:
            package.copy_to(copy)
        return copy

    def _choose(self) -> None:
        if 0 <= self._table.currentColumn() < len(self._paths):
            self.chosen.emit(self._paths[self._table.currentColumn()])

    def _fill(self, found: list[StudyOverview]) -> None:
        table, studies = self._table, [each for each in found if each.is_study]
        self._paths = [each.path for each in studies]
        parts = list(dict.fromkeys(part for each in studies for part in each.costs))
        table.clear()
        table.setColumnCount(len(studies))
        table.setRowCount(3 + len(parts))
        table.setHorizontalHeaderLabels([path.stem for path in self._paths])
        table.setVerticalHeaderLabels([tr("State"), tr("Faults"), tr("Total before tax"), *parts])
        for column, study in enumerate(studies):
            sums = [study.cost, *map(study.costs.get, parts)]
            cells = [tr("To update") if study.is_stale else tr("Up to date")]
            cells += ["" if study.cost is None else str(study.violations)]
            cells += ["" if each is None else money(each, study.currency) for each in sums]
            for number, text in enumerate(cells):
                item = QTableWidgetItem(text)
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                if study.is_stale and number:
                    item.setForeground(QColor("gray"))
                table.setItem(number, column, item)
            table.item(0, column).setIcon(
                icon("mActionRefresh" if study.is_stale else "mIconSuccess")
            )
            table.item(0, column).setToolTip(study.error)
            if study.path == self._study:
                table.selectColumn(column)
        table.resizeColumnsToContents()
