"""A new user's first ten minutes, played inside the QGIS desktop by `qgis --code`.

It leaves screenshots and tour.json in the folder AEP_TOUR, which holds aep.zip.
"""

import json
import os
import sys
import time
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.gui import QgsElevationProfileCanvas, QgsModelDesignerDialog
from qgis.PyQt.QtCore import QMetaObject, Qt, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QLineEdit, QMenu
from qgis.utils import iface

FOLDER = Path(os.environ["AEP_TOUR"])
WINDOW = iface.mainWindow()
BUILD = "aep:buildnetwork"
seen = {}


def wait(until=lambda: True, settle_s=0.5, limit_s=120):
    start = time.monotonic()
    while not until() or time.monotonic() < start + settle_s:
        assert time.monotonic() < start + limit_s, "timed out"
        QApplication.processEvents()
        time.sleep(0.01)


def shoot(name, widget=WINDOW):
    wait(lambda: not iface.mapCanvas().isDrawing())
    widget.grab().save(str(FOLDER / f"{name}.png"))


def when_modal(answer):
    """Answers the next modal dialog, which blocks whoever opens it."""

    def poll():
        dialog = QApplication.activeModalWidget()
        answer(dialog) if dialog else QTimer.singleShot(100, poll)

    QTimer.singleShot(100, poll)


def layer_from(file):
    return next(x for x in QgsProject.instance().mapLayers().values() if file in x.source())


def install():
    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "aep.zip"))
    menu = WINDOW.findChild(QMenu, "aep")
    seen["menu"] = [action.text() for action in menu.actions() if action.text()]
    return menu


def open_sample(menu):
    def choose(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(FOLDER))
        QMetaObject.invokeMethod(dialog, "accept")

    when_modal(choose)
    menu.actions()[0].trigger()
    seen["sample"] = [layer.isValid() for layer in QgsProject.instance().mapLayers().values()]
    WINDOW.findChild(QDockWidget, "Browser").hide()
    toolbox = WINDOW.findChild(QDockWidget, "ProcessingToolbox")
    toolbox.show()
    toolbox.searchBox.setText("aep")
    iface.messageBar().clearWidgets()
    shoot("sample")
    seen["town_in_view"] = iface.mapCanvas().extent().contains(layer_from("streets").extent())
    toolbox.hide()


def design(name, **files):
    before = set(QgsProject.instance().mapLayers())
    chosen = {parameter: layer_from(file).id() for parameter, file in files.items()}
    dialog = processing.createAlgorithmDialog(f"aep:{name}", chosen)
    dialog.show()
    dialog.resize(1000, 760)
    shoot(f"{name}_dialog", dialog)
    dialog.runButton().click()
    wait(dialog.wasExecuted)
    shoot(f"{name}_log", dialog)
    added = [x for key, x in QgsProject.instance().mapLayers().items() if key not in before]
    seen[name] = {
        "title": dialog.windowTitle(),
        "violations": dialog.results()["VIOLATIONS"],
        "renderers": [layer.renderer().type() for layer in added if layer.isSpatial()],
    }
    pipes = QgsProject.instance().mapLayer(dialog.results()["OUTPUT_PIPES"])
    dialog.close()
    iface.mapCanvas().setExtent(pipes.extent().scaled(1.05))
    iface.mapCanvas().refresh()
    shoot(f"{name}_map")
    return pipes, added


def view_profile(pipes):
    WINDOW.findChild(QAction, "mActionElevationProfile").trigger()
    canvas = WINDOW.findChild(QgsElevationProfileCanvas)
    largest = max(pipes.getFeatures(), key=lambda pipe: (pipe["diam_mm"], pipe["length_m"]))
    canvas.setProfileCurve(largest.geometry().constGet().clone())
    iface.mapCanvas().setExtent(largest.geometry().boundingBox().buffered(150))
    iface.mapCanvas().refresh()
    wait(settle_s=1)
    canvas.refresh()
    wait(settle_s=1.5)
    canvas.zoomFull()
    shoot("profile")
    heights = canvas.visibleElevationRange()
    seen["profile"] = {
        "has_pipes": pipes in canvas.layers(),
        "shows_invert": heights.contains(largest["inv_dn_m"]) and not heights.contains(0),
    }


def run_batch():
    dialog = BatchAlgorithmDialog(QgsApplication.processingRegistry().algorithmById(BUILD).create())
    files = {name: FOLDER / f"batch_{name}.gpkg" for name in ("well_pipes", "pumped_pipes")}
    dialog.show()  # a hidden dialog deletes itself when its task ends
    dialog.execute(
        [{"PIPES": layer_from(name).id(), "OUTPUT_PIPES": str(to)} for name, to in files.items()]
    )
    wait(lambda: not dialog.cancelButton().isEnabled())
    dialog.close()
    seen["batch"] = [QgsVectorLayer(str(file)).featureCount() for file in files.values()]


def open_model(menu):
    next(action for action in menu.actions() if action.menu()).menu().actions()[0].trigger()
    windows = QApplication.topLevelWidgets()
    designer = next(window for window in windows if isinstance(window, QgsModelDesignerDialog))
    designer.resize(1500, 900)
    shoot("model", designer)
    seen["model"] = {
        "steps": len(designer.model().childAlgorithms()),
        "valid": designer.model().validate()[0],
    }


def tour():
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    WINDOW.resize(1500, 950)
    menu = install()
    open_sample(menu)
    town = {"CATCHMENTS": "catchments", "DEM": "dem.tif"}
    _, water = design("designwater", PIPES="water_pipes", NODES="water_nodes", **town)
    QgsProject.instance().removeMapLayers([layer.id() for layer in water])
    sewers, _ = design("designsewer", PIPES="sewer_pipes", OUTFALLS="outfalls", **town)
    view_profile(sewers)
    run_batch()
    open_model(menu)
    menu.actions()[-1].trigger()
    wait()
    shoot("guide", guide())
    finish()


def finish(*error):
    if error:
        seen["error"] = "".join(traceback.format_exception(*error))
    (FOLDER / "tour.json").write_text(json.dumps(seen))
    os._exit(0)  # before QGIS asks about saving


def guide():
    return next(w for w in QApplication.topLevelWidgets() if w.objectName() == "aep_guide")


sys.excepthook = finish  # QGIS's own would wait in a dialog
QTimer.singleShot(1000, tour)
