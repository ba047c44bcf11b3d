"""The tutorial, step by step: the sample's study in the dock."""

import os
import shutil
from unittest.mock import patch

import processing
from qgis.gui import QgsAttributeForm, QgsElevationProfileCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QDockWidget,
    QListWidget,
    QMessageBox,
    QTableWidget,
    QTabWidget,
)
from touring import (
    CANVAS,
    FOLDER,
    PROJECT,
    WINDOW,
    choose_file,
    click_map,
    layer_from,
    named,
    shoot,
    type_in,
    wait,
    when_modal,
    window_named,
)

IS_WHOLE = "AEP_TOUR_MAINS" in os.environ  # Their air vessels take minutes.
STEPS, CRITERIA, PROBLEMS, VARIANTS = range(4)


def dock():
    return WINDOW.findChild(QDockWidget, "aep_study")


def settle(tab=None):
    if tab is not None:
        dock().findChild(QTabWidget).setCurrentIndex(tab)
    wait(lambda: not dock().is_busy)
    return dock().overview


def update(with_documents=False):
    named("with_documents", dock()).setChecked(with_documents)
    named("update", dock()).click()
    return settle()


def rows_of(name, section="forecast"):
    rows = layer_from("=settings").getFeatures(f"section = '{section}' AND name = '{name}'")
    return [row["value"] for row in rows]


def bill_total():
    return sum(row["amount"] or 0 for row in layer_from("=bill").getFeatures())


def open_sample(menu):
    def small(name, values, run=processing.run):
        left_out = () if IS_WHOLE else ("MAIN_PIPES", "MAIN_NODES", "SOURCES")
        kept = {key: value for key, value in values.items() if key not in left_out}
        return run(name, kept | ({"SIZE": 0.25} if name == "aep:sampletown" else {}))

    choose_file(FOLDER)
    with patch.object(processing, "run", small):
        menu.actions()[0].trigger()
    named("Browser").hide()
    found = settle()
    shoot("1_sample")
    assert dock().isUserVisible() and found.is_stale and not found.error
    assert all(layer.isValid() for layer in PROJECT.mapLayers().values())
    assert CANVAS.extent().contains(layer_from("=streets").extent())
    assert PROJECT.snappingConfig().enabled()
    nodes = layer_from("=water_nodes")
    assert nodes.editorWidgetSetup(nodes.fields().indexOf("kind")).type() == "ValueMap"


def set_criteria():
    settle(CRITERIA)
    shoot("2_criteria")
    effort, years = named("sizing/effort"), named("forecast/years")
    assert years.isVisible() and not named("service/cover_m").isVisible()
    named("search", dock()).setText("effort")
    assert effort.isVisible() and not years.isVisible()
    effort.activated.emit(effort.findData("quick"))
    assert rows_of("effort", "sizing") == ["quick"]
    named("search", dock()).clear()
    type_in(years, "-3")
    shoot("2_refused", dock())
    assert named("criterion_error").isVisible() and rows_of("years") == ["20"] == [years.text()]
    type_in(years, "")
    assert rows_of("years") == []
    type_in(years, "12,0")
    assert rows_of("years") == ["12"]
    settle(STEPS)


def cancel_and_fail():
    named("update", dock()).click()
    wait(lambda: named("stage", dock()).text(), 0.3)
    shoot("3_updating")
    named("cancel", dock()).click()
    assert settle().cost is None and named("error", dock()).isVisible()
    settings = layer_from("=settings")
    row = next(
        row for row in settings.getFeatures() if row["section"] + row["name"] == "forecastyears"
    )
    for value in ("many", "12"):
        settings.startEditing()
        settings.changeAttributeValue(row.id(), settings.fields().indexOf("value"), value)
        settings.commitChanges()
        if value == "many":
            update()
            shoot("3_error", dock())
            said = named("error", dock()).text()
            assert "years" in said and "Traceback" not in said, said
    settle()
    assert not named("error", dock()).isVisible()


def design():
    found = update(with_documents=True)
    shoot("4_designed")
    assert not found.is_stale and found.has_current_documents, named("error", dock()).text()
    assert abs(found.cost - bill_total()) < 1 and "EUR" in named("cost", dock()).text()
    sources = [layer.source() for layer in PROJECT.mapLayers().values()]
    assert len(sources) == len(set(sources))
    assert (
        layer_from("=combined_cells").featureCount() and layer_from("=water_pipes").featureCount()
    )
    with patch.object(QDesktopServices, "openUrl") as opened:
        named("note", dock()).click()
        named("folder", dock()).click()
    paths = [call.args[0].toLocalFile() for call in opened.call_args_list]
    assert len(paths) == 2 and all(map(os.path.exists, paths))


def view_profiles():
    for part in ("water", "combined", *["main"] * IS_WHOLE):
        menu = named("profile", dock()).menu()
        menu.aboutToShow.emit()
        menu.findChild(QAction, part).trigger()
        pipes = sorted(layer_from(f"={part}_pipes").getFeatures(), key=lambda p: p["diam_mm"])
        wait(settle_s=0.5)
        for pipe in (pipes[len(pipes) // 2], pipes[-1]):
            click_map(pipe.geometry().asPolyline()[-1])
        window = window_named("aep_profile")
        wait(lambda w=window: "…" not in named("profile_status", w).text())
        shoot(f"5_profile_{part}", window)
        assert window.sheets.drawing.isValid(), named("profile_status", window).text()
        window.setObjectName("")
        window.close()


def view_elevation():
    WINDOW.findChild(QAction, "mActionElevationProfile").trigger()
    canvas, pipes = WINDOW.findChild(QgsElevationProfileCanvas), layer_from("=combined_pipes")
    largest = max(pipes.getFeatures(), key=lambda pipe: (pipe["diam_mm"], pipe["length_m"]))
    canvas.setProfileCurve(largest.geometry().constGet().clone())
    wait(settle_s=1)
    canvas.refresh()
    wait(settle_s=1.5)
    canvas.zoomFull()
    heights = canvas.visibleElevationRange()
    assert pipes in canvas.layers()
    assert heights.contains(largest["inv_dn_m"]) and not heights.contains(0)
    next(d for d in WINDOW.findChildren(QDockWidget) if d.isAncestorOf(canvas)).hide()


def type_in_form(layer, feature, name, value):
    form = QgsAttributeForm(layer, feature)
    form.changeAttribute(name, value)
    assert form.save()


def make_variant():
    """The largest water pipe of a copy is made far too small."""
    first = settle(VARIANTS)
    when_modal(lambda dialog: (dialog.setTextValue("narrow"), dialog.accept()))
    named("new_variant", dock()).click()
    assert not settle().is_stale and dock().study.stem == "narrow"
    pipes = layer_from("narrow.gpkg|layername=water_pipes")
    ranked = sorted(pipes.getFeatures(), key=lambda pipe: pipe["dn"] or 0)
    size = next(pipe["dn"] for pipe in ranked if pipe["dn"])
    pipes.startEditing()
    type_in_form(pipes, ranked[-1], "dn", size)
    pipes.commitChanges(False)
    found = settle(STEPS)
    shoot("6_stale")
    assert found.is_stale and not named("note", dock()).isEnabled()
    assert 0 < sum(step.is_stale for step in found.steps) < len(found.steps)
    settle(VARIANTS)
    table = dock().findChild(QTableWidget)
    assert table.columnCount() == 2 and table.item(0, 0).text() != table.item(0, 1).text()

    pipes.changeAttributeValue(ranked[-2].id(), pipes.fields().indexOf("fix_dn"), size)
    sewers = layer_from("narrow.gpkg|layername=combined_pipes")
    last = max(sewers.getFeatures(), key=lambda pipe: pipe["q_ls"])
    sewers.startEditing()
    type_in_form(sewers, last, "dn", 1000)
    when_modal(lambda box: box.button(QMessageBox.StandardButton.Save).click())
    found = update()
    shoot("7_variants")
    sizes = {pipe["pipe_id"]: pipe["dn"] for pipe in pipes.getFeatures()}
    assert [sizes[pipe["pipe_id"]] for pipe in ranked[-2:]] == [size, size]
    # The form has also saved the inverts as it showed them, which must settle nothing.
    assert {pipe["dn"] for pipe in sewers.getFeatures("fix_dn IS NOT NULL")} == {1000}
    assert not list(sewers.getFeatures("coalesce(fix_up_m, fix_dn_m) IS NOT NULL"))
    assert not found.is_stale and not found.has_current_documents
    assert found.violations > first.violations
    assert [table.item(1, n).text() for n in (0, 1)] == [
        str(found.violations),
        str(first.violations),
    ]


def visit_problem():
    problem, listed = settle(PROBLEMS).problems[0], dock().findChild(QListWidget)
    place = listed.visualItemRect(listed.item(0)).center()
    QTest.mouseClick(listed.viewport(), Qt.MouseButton.LeftButton, pos=place)
    shoot("8_problem")
    assert CANVAS.center().distance(*problem.xy) < 1 and CANVAS.extent().height() < 500


def move_and_reopen():
    PROJECT.write()
    count = PROJECT.count()
    PROJECT.clear()
    settle(STEPS)
    assert dock().study is None
    shoot("9_empty")
    dock().hide()
    moved = shutil.move(FOLDER / "aep_town", FOLDER / "moved")
    PROJECT.read(str(moved / "town.qgz"))
    assert not settle().is_stale and dock().study == moved / "narrow.gpkg"
    choose_file(moved / "town.gpkg")
    named("open_study", dock()).click()
    assert settle().has_current_documents and dock().study == moved / "town.gpkg"
    assert PROJECT.count() == count
    assert [each.source() for each in PROJECT.mapLayers().values() if not each.isValid()] == []
    shoot("9_reopened")
