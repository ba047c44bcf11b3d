"""A new user's first hour, played inside the QGIS desktop by `qgis --code`.

It leaves screenshots and tour.json in the folder AEP_TOUR, which holds aep.zip. That file gives
each stop's error, or nothing if all went well there.
"""

import json
import os
import sys
import traceback
from functools import partial

import pyplugin_installer
import qgis.utils
from qgis.gui import QgsModelDesignerDialog
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QMenu

sys.path.append(os.environ["AEP_TOUR_CODE"])
import tour_dialogs as dialogs
import tour_dock as dock
from touring import FOLDER, WINDOW, shoot, wait, window_named

seen = {}


def open_model(menu):
    next(action for action in menu.actions() if action.menu()).menu().actions()[0].trigger()
    windows = QApplication.topLevelWidgets()
    designer = next(window for window in windows if isinstance(window, QgsModelDesignerDialog))
    assert designer.model().validate()[0] and len(designer.model().childAlgorithms()) > 2


def open_guide(menu):
    menu.actions()[-1].trigger()
    wait()
    shoot("guide", window_named("aep_guide"))


def tour():
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    WINDOW.resize(1500, 950)
    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "aep.zip"))
    sys.excepthook = record  # QGIS's own would wait in a dialog.
    menu = WINDOW.findChild(QMenu, "aep")
    first_word = {"fr": "Ouvrir", "en": "Open"}[os.environ["AEP_TOUR_LANGUAGE"]]
    assert menu.actions()[0].text().startswith(first_word)
    stops = (
        *(partial(dock.open_sample, menu), dock.set_criteria, dock.cancel_and_fail, dock.design),
        *(dock.view_profiles, dock.view_elevation, dock.make_variant, dock.visit_problem),
        *(dock.move_and_reopen, dialogs.preselect_in_a_study, dialogs.defaults_are_untouched),
        *(dialogs.start_project, dialogs.design_by_dialogs, dialogs.size_tank_from_settings),
        *(dialogs.run_batch, dialogs.save_layout, dialogs.new_study),
        *(partial(open_model, menu), partial(open_guide, menu), unload),
    )
    wanted = os.environ.get("AEP_TOUR_STOPS", "").split()  # This picks some, to work on them.
    for stop in stops:
        if wanted and getattr(stop, "func", stop).__name__ not in wanted:
            continue
        seen[getattr(stop, "func", stop).__name__] = ""
        try:
            stop()
        except Exception:
            record(*sys.exc_info())
        (FOLDER / "tour.json").write_text(json.dumps(seen))
    os._exit(0)  # QGIS would ask about saving.


def unload():
    qgis.utils.unloadPlugin("aep")
    wait()
    dialogs.PROJECT.clear()
    wait(settle_s=0.5)


def record(*error):
    """An error in a slot counts against the stop during which it came."""
    if not seen:
        traceback.print_exception(*error)
        os._exit(1)
    seen[list(seen)[-1]] += "".join(traceback.format_exception(*error))


sys.excepthook = record
QTimer.singleShot(1000, tour)
