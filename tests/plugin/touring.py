"""What the tour does with its hands and eyes, inside the QGIS desktop."""

import os
import time
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QMetaObject, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QWidget
from qgis.utils import iface

FOLDER = Path(os.environ["AEP_TOUR"])
WINDOW, CANVAS, PROJECT = iface.mainWindow(), iface.mapCanvas(), QgsProject.instance()


def wait(until=lambda: True, settle_s=0.1, limit_s=400):
    start = time.monotonic()
    while time.monotonic() < start + settle_s or not until():
        assert time.monotonic() < start + limit_s, "timed out"
        QApplication.processEvents()
        time.sleep(0.03)


def shoot(name, widget=WINDOW):
    wait(lambda: not CANVAS.isDrawing(), 0.3)
    widget.grab().save(str(FOLDER / f"{name}.png"))


def when_modal(answer):
    """Answers the next modal dialog, which blocks whoever opens it."""

    def poll():
        dialog = QApplication.activeModalWidget()
        answer(dialog) if dialog else QTimer.singleShot(100, poll)

    QTimer.singleShot(100, poll)


def choose_file(path):
    def choose(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        QMetaObject.invokeMethod(dialog, "accept")

    when_modal(choose)


def named(name, parent=WINDOW):
    return parent.findChild(QWidget, name)


def window_named(name):
    return next(w for w in QApplication.topLevelWidgets() if w.objectName() == name)


def layer_from(end):
    """Gives the topmost layer whose source has this end."""
    found = (node.layer() for node in PROJECT.layerTreeRoot().findLayers())
    return next(layer for layer in found if layer.source().endswith(end))


def type_in(editor, text):
    editor.selectAll()
    QTest.keyClick(editor, Qt.Key.Key_Delete)
    QTest.keyClicks(editor, text)
    QTest.keyClick(editor, Qt.Key.Key_Return)


def click_map(point):
    pixel = CANVAS.getCoordinateTransform().transform(point)
    place = QPoint(round(pixel.x()), round(pixel.y()))
    QTest.mouseClick(CANVAS.viewport(), Qt.MouseButton.LeftButton, pos=place)
