"""What stands in the toolbox when a library that the algorithms need is not installed."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException

from .libraries import what_to_install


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
