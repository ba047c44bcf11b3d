"""What stands in the toolbox when a library that the algorithms need is not installed."""

from __future__ import annotations

import importlib
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException

from ..aep_plugin.core.i18n import tr

_LEAST_VERSIONS = {"numpy": (1, 22), "scipy": (1, 9), "shapely": (2, 0), "pyproj": (3, 0)}


def missing_libraries() -> list[str]:
    """Lists the libraries that are missing or too old, as pip would be asked for them."""
    missing = []
    for name, least in _LEAST_VERSIONS.items():
        try:
            found = tuple(map(int, importlib.import_module(name).__version__.split(".")[:2]))
        except ImportError:
            found = ()
        if found < least:
            missing.append(f"{name}>={least[0]}.{least[1]}")
    return missing


def what_to_install(libraries: list[str]) -> str:
    return tr(
        "AEP needs Python libraries that are missing or too old. Install them in the Python of "
        "QGIS (on Windows, in the OSGeo4W Shell), then restart QGIS: "
        "python -m pip install {libraries}"
    ).format(libraries=" ".join(f'"{library}"' for library in libraries))


class Unavailable(QgsProcessingAlgorithm):
    def __init__(self, name: str, missing: list[str]) -> None:
        super().__init__()
        self._name, self._missing = name, missing

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return self._name

    def shortHelpString(self) -> str:
        return what_to_install(self._missing)

    def createInstance(self) -> Unavailable:
        return Unavailable(self._name, self._missing)

    def initAlgorithm(self, configuration: Any = None) -> None:
        """It has no parameters."""

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> Any:
        raise QgsProcessingException(self.shortHelpString())
