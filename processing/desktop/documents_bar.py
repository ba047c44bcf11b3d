"""The dock's buttons for the note, the documents' folder and a long profile."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMenu, QPushButton, QWidget

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.study import layers
from ...aep_plugin.study.documents import NOTE
from ...aep_plugin.study.stored import documents_folder
from .legend import study_layers
from .overview import StudyOverview
from .profile_tool import TwoNodesTool
from .profile_window import ProfileWindow
from .widgets import button, row


class DocumentsBar(QWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._part = iface, layers.WATER
        self._study: StudyOverview | None = None
        self._tool = TwoNodesTool(iface.mapCanvas())
        self._tool.picked.connect(self._show_profile)
        self._note = button("note", tr("Note"), partial(self._open, NOTE))
        self._folder = button("folder", tr("Documents"), partial(self._open, ""))
        self._profile, self._networks = QPushButton(tr("Long profile")), QMenu(self)
        self._profile.setObjectName("profile")
        self._profile.setMenu(self._networks)
        self._networks.aboutToShow.connect(self._list_networks)
        self.setLayout(row(self._note, self._folder, self._profile))
        self.layout().setContentsMargins(0, 0, 0, 0)

    def set_study(self, study: StudyOverview | None, is_updating: bool) -> None:
        """A note that no longer tells of the study is not offered."""
        self._study = study
        self.setEnabled(study is not None and not is_updating)
        if study:
            folder = documents_folder(study.path)
            self._note.setEnabled(study.has_current_note and (folder / NOTE).is_file())
            hint = tr("Update with the documents to write the note.")
            self._note.setToolTip("" if self._note.isEnabled() else hint)
            self._folder.setEnabled(folder.is_dir())
            self._profile.setEnabled(study.cost is not None)

    def forget(self) -> None:
        self._tool.stop()

    def _layers(self) -> dict[str, Any]:
        return study_layers(QgsProject.instance(), self._study.path) if self._study else {}

    def _open(self, name: str) -> None:
        if self._study:
            path = documents_folder(self._study.path) / name
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

    def _list_networks(self) -> None:
        """Water and sewers share their streets, so a click alone could not tell which is meant."""
        self._networks.clear()
        shown = self._layers()
        for part in layers.PARTS:
            if part.nodes.name in shown and shown[part.nodes.name].featureCount() > 1:
                action = self._networks.addAction(tr(part.title))
                action.setObjectName(part.name)
                action.triggered.connect(partial(self._pick, part))

    def _pick(self, part: layers.Part, *_: Any) -> None:
        self._part = part
        self._tool.start(self._layers()[part.nodes.name])
        text = tr("Click the first node of the profile on the map, then the last.")
        self._iface.messageBar().pushMessage(tr(part.title), text, Qgis.MessageLevel.Info, 6)

    def _show_profile(self, ends: list[Any]) -> None:
        shown = self._layers()
        if self._study and self._part.nodes.name in shown:
            ProfileWindow(self._iface.mainWindow(), self._study, self._part, shown, ends).show()
