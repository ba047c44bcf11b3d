"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..aep_plugin.i18n import tr
from . import algorithms
from .about import ICON, version
from .unavailable import Unavailable, missing_libraries


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "aep"

    def name(self) -> str:
        return "AEP"

    def longName(self) -> str:
        return tr("AEP: water supply and sewer design")

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def versionInfo(self) -> str:
        return version()

    def loadAlgorithms(self) -> None:
        missing = missing_libraries()
        for module in pkgutil.iter_modules(algorithms.__path__):
            found = Unavailable(module.name, missing) if missing else _algorithm_in(module.name)
            self.addAlgorithm(found)


def _algorithm_in(name: str) -> object:
    module = importlib.import_module(f"{algorithms.__name__}.{name}")
    return next(
        member()
        for member in vars(module).values()
        if getattr(member, "__module__", "") == module.__name__ and hasattr(member, "TITLE")
    )
