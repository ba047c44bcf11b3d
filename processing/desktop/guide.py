"""Shows the manual that ships with the plugin, so that it needs no connection."""

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import QDialog, QTextBrowser, QVBoxLayout, QWidget

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.resources import ROOT
from ..translation import language

_FIRST_PAGE = {"fr": "demarrage.md"}


def show_guide(parent: QWidget) -> None:
    dialog = QDialog(parent)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setObjectName("aep_guide")
    dialog.setWindowTitle(tr("AEP guide"))
    browser = QTextBrowser(dialog)
    page = ROOT / "docs" / _FIRST_PAGE.get(language(), "tutorial.md")
    browser.setSource(QUrl.fromLocalFile(str(page)))
    QVBoxLayout(dialog).addWidget(browser)
    dialog.resize(980, 720)
    dialog.show()
