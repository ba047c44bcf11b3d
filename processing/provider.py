"""The Processing provider."""

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingProvider
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon

from ..aep_plugin.core.i18n import tr
from ..aep_plugin.core.resources import ICON, modules_in, version
from .libraries import missing_for_charts, missing_libraries, what_to_install
from .models import ShippedModel, model_files
from .options import add_options, remove_options, runswmm_path
from .unavailable import Unavailable


class Provider(QgsProcessingProvider):
    ID = "aep"

    def __init__(self) -> None:
        super().__init__()
        self._is_registered = False
        QgsApplication.processingRegistry().providerAdded.connect(self._add_models)

    def id(self) -> str:
        return self.ID

    def name(self) -> str:
        return "AEP"

    def longName(self) -> str:
        return tr("AEP: water supply and sewer design")

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def versionInfo(self) -> str:
        return version()

    def load(self) -> bool:
        add_options(self.name(), self.icon())
        return bool(super().load())

    def unload(self) -> None:
        remove_options()

    def loadAlgorithms(self) -> None:
        missing = missing_libraries()
        if (wanted := missing + missing_for_charts()) and not self._is_registered:
            QgsMessageLog.logMessage(what_to_install(wanted), "AEP", Qgis.MessageLevel.Warning)
        for name in modules_in("steps"):
            self.addAlgorithm(Unavailable(name, wanted) if missing else _algorithm(name))
        if self._is_registered and not missing:
            for path in model_files():
                self.addAlgorithm(ShippedModel(path))

    def _add_models(self, provider_id: str) -> None:
        """A model finds its steps in the registry, which holds us only after the first load."""
        if provider_id == self.ID and not sip.isdeleted(self):
            self._is_registered = True
            self.refreshAlgorithms()


def _algorithm(name: str) -> object:
    # These need numpy and the other libraries, without which the provider must still load.
    from ..aep_plugin.core.step import find_step
    from ..aep_plugin.exchange import swmm_engine
    from .adapter import StepAlgorithm

    swmm_engine.named_program = runswmm_path
    step = find_step(name)
    return step and StepAlgorithm(step)
