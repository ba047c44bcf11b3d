"""Opens the sample town as a study, in a project of its own."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import processing
from qgis.core import QgsProcessingException, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFileDialog
from qgis.utils import OverrideCursor

from ...aep_plugin.core.i18n import tr
from ..render.town import study_parameters
from .dock import StudyDock
from .variants import free_path


def open_sample_town(iface: Any, dock: StudyDock) -> None:
    title = tr("Folder in which to put the sample town")
    parent = QFileDialog.getExistingDirectory(iface.mainWindow(), title, str(Path.home()))
    if not parent or not iface.newProject(True):
        return
    folder = free_path(Path(parent, "aep_town"))
    town, study = folder / "layers", folder / "town.gpkg"
    try:
        with OverrideCursor(Qt.CursorShape.WaitCursor):
            processing.run("aep:sampletown", {"OUTPUT": str(town)})
            processing.run("aep:newstudy", {**study_parameters(town), "OUTPUT": str(study)})
    except QgsProcessingException as error:
        iface.messageBar().pushCritical("AEP", str(error))
        return
    dock.open_study(study)
    project = QgsProject.instance()
    project.setTitle(tr("Sample town"))
    project.write(str(study.with_suffix(".qgz")))
