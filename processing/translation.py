"""Speaks the language of QGIS, where we have it."""

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..aep_plugin.core.i18n import install_translator
from ..aep_plugin.core.resources import RESOURCES

# A translator that is garbage-collected takes its translations with it.
_held: list[QTranslator] = []


def language() -> str:
    """Gives the window's language before the locale's, which `qgis --lang` leaves as it is."""
    application = QgsApplication.instance()
    shown = application.translation() if isinstance(application, QgsApplication) else ""
    return (shown or QgsApplication.locale() or "en")[:2].lower()


def speak(language_code: str) -> None:
    """Installs this language's translation, or English if there is none."""
    while _held:
        QCoreApplication.removeTranslator(_held.pop())
    translator = QTranslator()
    if translator.load(str(RESOURCES / "i18n" / f"aep_{language_code}.qm")):
        _held.append(translator)
        QCoreApplication.installTranslator(translator)
    install_translator(lambda text: QCoreApplication.translate("AEP", text), "," if _held else ".")
