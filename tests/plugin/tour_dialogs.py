"""The single algorithms, each through its real dialog."""

from pathlib import Path

import processing
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsLayoutItemMap,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QTextEdit
from tour_dock import dock, settle
from touring import FOLDER, PROJECT, layer_from, named, shoot, wait

TOWN = FOLDER / "town"


def opened(name, **values):
    dialog = processing.createAlgorithmDialog(f"aep:{name}")
    dialog.mainWidget().setParameters(values)
    dialog.show()
    dialog.resize(1000, 800)
    return dialog


def values_of(dialog):
    return {name: each.parameterValue() for name, each in dialog.mainWidget().wrappers.items()}


def layers_of(dialog):
    found = {
        name: PROJECT.mapLayer(v) for name, v in values_of(dialog).items() if isinstance(v, str)
    }
    return {name: layer for name, layer in found.items() if layer is not None}


def chosen_by(name):
    dialog = opened(name)
    found = layers_of(dialog)
    dialog.close()
    return {key: Path(each.source()).stem for key, each in found.items()}, found


def finish(dialog):
    """Runs it, and gives its results and the layers that it has loaded."""
    before = set(PROJECT.mapLayers())
    dialog.runButton().click()
    log = dialog.findChild(QTextEdit, "txtLog")
    wait(lambda: not dialog.cancelButton().isEnabled(), 0.3)
    assert dialog.wasExecuted() and "color:#ff0000" not in log.toHtml(), log.toPlainText()[-1500:]
    results = dialog.results()
    dialog.close()
    return results, [x for key, x in PROJECT.mapLayers().items() if key not in before]


def preselect_in_a_study():
    found = chosen_by("checksewer")[1]
    assert {name: layer.source().rpartition("moved/")[2] for name, layer in found.items()} == {
        "PIPES": "town.gpkg|layername=combined_pipes",
        "NODES": "town.gpkg|layername=combined_nodes",
        "CATCHMENTS": "town.gpkg|layername=catchments",
        "OUTFALLS": "town.gpkg|layername=outfalls",
        "DEM": "town.gpkg:dem",
    }
    assert chosen_by("newstudy")[0] == {}


def defaults_are_untouched():
    """A value that the dialog made up, or rounded, would win over the settings."""
    PROJECT.clear()
    for algorithm in QgsApplication.processingRegistry().providerById("aep").algorithms():
        if not hasattr(algorithm, "step"):
            continue
        dialog = processing.createAlgorithmDialog(algorithm.id())
        values, inputs = values_of(dialog), algorithm.parameterDefinitions()
        for each in (each for each in inputs if each.type() in ("number", "enum")):
            value = values[each.name()]
            assert value == each.defaultValue(), (algorithm.id(), each.name(), value)
        hidden = Qgis.ProcessingParameterFlag.Advanced
        assert sum(not (each.flags() & hidden or each.isDestination()) for each in inputs) <= 13
        dialog.close()


def start_project():
    for values in ({}, {"OUTPUT": "TEMPORARY_OUTPUT"}, {"OUTPUT": str(FOLDER / "job.gpkg")}):
        PROJECT.clear()
        PROJECT.setPresetHomePath(str(FOLDER))
        PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:32631"))
        _, added = finish(opened("templates", **values))
        assert len(added) == 9, (values, len(added))
        pipes = layer_from("=water_pipes")
        assert pipes.editorWidgetSetup(pipes.fields().indexOf("kind")).type() == "ValueMap"
        assert pipes.source().startswith(str(FOLDER)) != ("TEMPORARY_OUTPUT" in values.values())
        assert pipes.renderer().type() == "RuleRenderer"
    shoot("templates")


def design_by_dialogs():
    PROJECT.clear()
    processing.run("aep:sampletown", {"SIZE": 0.25, "OUTPUT": str(TOWN)})
    PROJECT.addMapLayer(QgsRasterLayer(str(TOWN / "dem.tif"), "dem"))
    for name in ("catchments", "contours", "streets", "outfalls", "water_pipes", "water_nodes"):
        PROJECT.addMapLayer(QgsVectorLayer(str(TOWN / f"{name}.gpkg"), name))
    town = {"CATCHMENTS": "catchments", "DEM": "dem"}
    assert chosen_by("designsewer")[0] == {"PIPES": "streets", "OUTFALLS": "outfalls", **town}
    assert chosen_by("designwater")[0] == {"PIPES": "water_pipes", "NODES": "water_nodes", **town}
    assert (found := chosen_by("pumpedmain")[0]) == {"DEM": "dem"}, found
    designs = {}
    for name, values in (("designwater", {"EFFORT": 0}), ("designsewer", {"EFFORT": 0})):
        dialog = opened(name, **values)
        shoot(f"{name}_dialog", dialog)
        advanced = named("aep_heading", dialog).parentWidget()
        advanced.setProperty("collapsed", False)
        shoot(f"{name}_advanced", advanced)
        results, added = finish(dialog)
        assert {x.renderer().type() for x in added if x.isSpatial()} == {"RuleRenderer"}
        keys = ("PIPES", "NODES", "SETTINGS", *["FITTINGS"] * (name == "designwater"))
        designs[name] = {key: PROJECT.mapLayer(results[f"OUTPUT_{key}"]) for key in keys}
    dem = {"DEM": layer_from("dem.tif")}
    dialog = opened("quantities")
    assert layers_of(dialog) == designs["designsewer"] | dem
    dialog.mainWidget().setParameters({"PIPES": designs["designwater"]["PIPES"].id()})
    assert (found := layers_of(dialog)) == designs["designwater"] | dem, found
    dialog.setParameters({"PIPES": designs["designsewer"]["PIPES"].id()})
    assert list(layers_of(dialog)) == ["PIPES"]
    dialog.close()
    assert chosen_by("exportepanet")[1]["NODES"] is designs["designwater"]["NODES"]


def size_tank_from_settings():
    (FOLDER / "day.csv").write_text("section,name,seq,value\nstorage,daily_m3,0,2500\n")
    settings = str(FOLDER / "day.csv")
    results, _ = finish(opened("sizetank", SETTINGS=settings))
    assert results["VOLUME_M3"] == processing.run("aep:sizetank", {"DAILY_M3": 2500})["VOLUME_M3"]


def run_batch():
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("aep:buildnetwork")
    dialog = BatchAlgorithmDialog(algorithm)
    dialog.show()  # A hidden dialog deletes itself when its task ends.
    panel, target = dialog.mainWidget(), FOLDER / "batch.gpkg"
    panel.wrappers[0][panel.parameter_to_column["PIPES"]].setParameterValue(
        layer_from("streets.gpkg").id(), dialog.processingContext()
    )
    for output in algorithm.destinationParameterDefinitions():
        cell = panel.tblParameters.cellWidget(1, panel.parameter_to_column[output.name()])
        cell.setValue(str(target) if output.name() == "OUTPUT_PIPES" else "")
    dialog.runButton().click()
    wait(lambda: not dialog.cancelButton().isEnabled(), 0.3)
    log = dialog.findChild(QTextEdit, "txtLog")
    assert "color:#ff0000" not in log.toHtml(), log.toPlainText()
    dialog.close()
    assert QgsVectorLayer(str(target)).featureCount() > 0


def save_layout():
    def drawn():
        items = PROJECT.layoutManager().layoutByName("plan").items()
        shown = (x for item in items if isinstance(item, QgsLayoutItemMap) for x in item.layers())
        return {x.name(): x.featureCount() for x in shown if "contour_m" in x.fields().names()}

    outputs = QgsApplication.processingRegistry().algorithmById("aep:plansheet").step.outputs
    name = next(each.name for each in outputs if type(each).__name__ == "LayoutOutput")
    finish(opened("plansheet", **{name: "plan"}))
    before = drawn()
    PROJECT.write(str(FOLDER / "plan.qgz"))
    PROJECT.clear()
    PROJECT.read(str(FOLDER / "plan.qgz"))
    assert drawn() == before and min(before.values()) > 0


def new_study():
    PROJECT.setPresetHomePath(str(FOLDER))
    dialog = opened("newstudy")
    shoot("newstudy_dialog", dialog)
    assert {key: layer.name() for key, layer in layers_of(dialog).items()} == {
        name.upper(): name for name in ("streets", "catchments", "outfalls", "dem")
    }
    results, _ = finish(dialog)
    settle()
    shoot("newstudy")
    assert dock().isUserVisible() and dock().study == Path(results["OUTPUT"])
    assert dock().study.parent == FOLDER
    assert layer_from("=foul_pipes").renderer().type() == "RuleRenderer"
