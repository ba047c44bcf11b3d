"""What QGIS loads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .provider import Provider
from .translation import language, speak


class Plugin:
    # The class holds it, so that a script need not hold the plugin to keep its algorithms.
    provider: Provider | None = None

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.menu: Any = None
        speak(language())

    def initProcessing(self) -> None:
        registry = QgsApplication.processingRegistry()
        if registry.providerById(Provider.ID) is None:
            Plugin.provider = Provider()
            registry.addProvider(Plugin.provider)

    def initGui(self) -> None:
        from .desktop.menu import Menu  # It needs widgets, which qgis_process does without.

        self.initProcessing()
        self.menu = Menu(self.iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        QgsApplication.processingRegistry().removeProvider(Provider.ID)
        Plugin.provider = None
