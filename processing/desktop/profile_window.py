"""Shows the long profile between two nodes of a study's network."""

from __future__ import annotations

import csv
import shutil
import tempfile
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsPointXY, QgsReferencedPointXY, QgsVectorLayer
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtSvg import QSvgRenderer
from qgis.PyQt.QtWidgets import QDialog, QFileDialog, QScrollArea, QVBoxLayout, QWidget

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.settings import FIELDS
from ...aep_plugin.study import layers
from ...aep_plugin.study.wiring import step_of
from ..study.ground import dem_address
from ..study.package import open_package
from ..study.project import layer_address
from .overview import StudyOverview
from .tasks import AlgorithmRun
from .widgets import button, label, row, say

_ZOOM_STEP, _WIDEST = 1.4, 8000


class SheetView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.drawing = QSvgRenderer(self)

    def set_width(self, width: float) -> None:
        size, width = self.drawing.viewBoxF().size(), min(max(width, 300), _WIDEST)
        self.resize(round(width), round(width * size.height() / max(size.width(), 1)))

    def paintEvent(self, event: Any) -> None:
        with QPainter(self) as painter:
            self.drawing.render(painter, QRectF(self.rect()))


class ProfileWindow(QDialog):
    def __init__(
        self,
        parent: QWidget,
        study: StudyOverview,
        part: layers.Part,
        shown: Mapping[str, QgsVectorLayer],
        ends: Sequence[QgsPointXY],
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setObjectName("aep_profile")
        self.setWindowTitle(
            tr("{item}: {detail}").format(item=tr(part.title), detail=tr("Long profile"))
        )
        self._study, self._folder = study, Path(tempfile.mkdtemp(prefix="aep-"))
        self.destroyed.connect(partial(_remove, self._folder))
        crs = shown[part.nodes.name].crs()
        start, end = (QgsReferencedPointXY(point, crs) for point in ends)
        self._parameters = {**self._inputs(part, shown), "START_POINT": start, "END_POINT": end}
        self.sheets, self._scroll = SheetView(), QScrollArea()
        self._scroll.setWidget(self.sheets)
        self._scroll.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        self._status = label("profile_status", tr("Drawing…"))
        buttons = row(
            button("zoom_in", tr("Zoom in"), partial(self._zoom, _ZOOM_STEP)),
            button("zoom_out", tr("Zoom out"), partial(self._zoom, 1 / _ZOOM_STEP)),
            button("save_profile", tr("Save as…"), self._save),
        )
        buttons.addWidget(self._status, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(buttons)
        layout.addWidget(self._scroll, 1)
        self.resize(parent.size() * 0.85)
        self._draw(self._folder / "profile.svg", self._show_sheets)

    def _inputs(self, part: layers.Part, shown: Mapping[str, QgsVectorLayer]) -> dict[str, Any]:
        """These are what the study's own profiles are drawn from."""
        path, wanted = self._study.path, {"PIPES": part.pipes, "NODES": part.nodes}
        with open_package(path) as package:
            inputs = {"DEM": dem_address(path)} if package.has_dem() else {}
            fittings = layers.FITTINGS_OF.get(part.name)
            if fittings and package.row_counts().get(fittings.name):
                wanted["FITTINGS"] = fittings
        for name, layer in wanted.items():
            is_open = layer.name in shown and not shown[layer.name].subsetString()
            inputs[name] = shown[layer.name].id() if is_open else layer_address(path, layer.name)
        if self._study.settings:
            step = step_of("longprofile")
            table = self._study.settings.for_step(step, part, sheet_title=tr(part.title))
            if len(table):
                inputs["SETTINGS"] = str(self._folder / "settings.csv")
                with open(inputs["SETTINGS"], "w", newline="", encoding="utf-8-sig") as file:
                    rows = zip(*(table[field] for field in FIELDS))
                    csv.writer(file).writerows([[field.name for field in FIELDS], *rows])
        return inputs

    def _draw(self, path: Path, then: Any) -> None:
        run = AlgorithmRun("longprofile", {**self._parameters, "OUTPUT": str(path)})
        run.ended.connect(then)
        self.finished.connect(run.feedback.cancel)
        run.start()

    def _show_sheets(self, error: str) -> None:
        stale = tr("The study is not up to date, so this profile may not be either.")
        self._status.setText(error or (stale if self._study.is_stale else ""))
        if not error:
            self.sheets.drawing.load(str(self._folder / "profile.svg"))
            self.sheets.set_width(self._scroll.width() - 24)

    def _zoom(self, factor: float) -> None:
        self.sheets.set_width(self.sheets.width() * factor)

    def _save(self) -> None:
        start, kinds = self._study.path.with_name("profile.pdf"), ("pdf", "dxf", "svg")
        filters = ";;".join(f"{kind.upper()} (*.{kind})" for kind in kinds)
        name, kind = QFileDialog.getSaveFileName(self, tr("Long profile"), str(start), filters)
        if name:
            path = Path(name if Path(name).suffix[1:].lower() in kinds else f"{name}.{kind[-4:-1]}")
            self._draw(path, self._saved)

    def _saved(self, error: str) -> None:
        say(self._status, error or tr("The profile is saved."))


def _remove(folder: Path, *_: Any) -> None:
    shutil.rmtree(folder, ignore_errors=True)
