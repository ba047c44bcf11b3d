"""The AEP menu, and the toolbox's entry that opens one of our models in the designer."""

from functools import partial
from pathlib import Path
from typing import Any, Callable

import processing
from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu, QMessageBox

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.resources import ICON
from ..libraries import missing_libraries, what_to_install
from ..models import ShippedModel, load_model, model_files
from .guide import show_guide


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.menu = QMenu("AEP", iface.mainWindow())
        self.menu.setObjectName("aep")
        self.menu.setIcon(QIcon(str(ICON)))
        self.dock: Any = None
        if missing := missing_libraries():
            explain = partial(QMessageBox.warning, self.menu, "AEP", what_to_install(missing))
            _add(self.menu, tr("New study…"), explain)
        else:
            self._add_dock()
        self.menu.addSeparator()
        _add(self.menu, tr("Start a project…"), partial(_dialog, "templates"))
        _add(self.menu, tr("Plan a water scheme…"), partial(_dialog, "planwater"))
        _add(self.menu, tr("Design a water network…"), partial(_dialog, "designwater"))
        _add(self.menu, tr("Design a sewer…"), partial(_dialog, "designsewer"))
        models = self.menu.addMenu(tr("Open a model in the designer"))
        for path in model_files():
            _add(models, load_model(path).displayName(), partial(open_in_designer, path))
        self.menu.addSeparator()
        _add(self.menu, tr("Guide"), partial(show_guide, iface.mainWindow()))
        iface.pluginMenu().addMenu(self.menu)
        self._toolbox_actions = [_OpenInDesigner()]
        ProviderContextMenuActions.registerProviderContextMenuActions(self._toolbox_actions)

    def remove(self) -> None:
        ProviderContextMenuActions.deregisterProviderContextMenuActions(self._toolbox_actions)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()
        if self.dock:
            self.dock.remove()

    def _add_dock(self) -> None:
        # These need numpy and the other libraries, without which the menu must still load.
        from .dock import StudyDock
        from .sample_project import open_sample_town

        self.dock = dock = StudyDock(self._iface)
        self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        dock.setVisible(dock.study is not None)
        _add(self.menu, tr("Open the sample town…"), partial(open_sample_town, self._iface, dock))
        _add(self.menu, tr("New study…"), dock.new_study)
        _add(self.menu, tr("Open study…"), dock.choose_study)
        _add(self.menu, tr("Show the study's panel"), partial(dock.setUserVisible, True))


class _OpenInDesigner(ContextAction):
    """QGIS offers "Edit Model" only for the models in the user's own folder."""

    def __init__(self) -> None:
        super().__init__()
        self.name = tr("Open a copy in the model designer…")

    def isEnabled(self) -> bool:
        return isinstance(self.itemData, ShippedModel)

    def execute(self) -> None:
        open_in_designer(self.itemData.path)


def open_in_designer(path: Path) -> None:
    from processing.modeler.ModelerDialog import ModelerDialog  # It is slow to import.

    designer = ModelerDialog.create(load_model(path))
    designer.show()
    designer.activate()


def _dialog(algorithm: str) -> None:
    processing.execAlgorithmDialog(f"aep:{algorithm}")


def _add(menu: QMenu, text: str, action: Callable[[], Any]) -> None:
    menu.addAction(text).triggered.connect(lambda: action())
