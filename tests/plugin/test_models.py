"""The shipped models and selected features, as the toolbox runs them."""

import processing
import pytest
from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)

from aep.processing.models import load_model, model_files
from aep.tests.support.layers import column, lines, opened
from aep.tests.support.note import note_text, pdf_text
from aep.tests.support.running import qgis_process, run
from aep.tests.support.town import town_inputs

SIZE = 0.25


@pytest.fixture(autouse=True)
def no_window(monkeypatch):
    """Results load as in a script, not through pytest-qgis's stand-in for the window."""
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None)


def test_each_model_is_in_the_toolbox_and_valid(provider):
    assert [path.stem for path in model_files()] == ["mainstudy", "sewerstudy", "waterstudy"]
    for path in model_files():
        assert provider.algorithm(path.stem).canExecute()[0]
        model = load_model(path)
        assert model.validate() == (True, [])
        for child in model.childAlgorithms().values():
            declared = {p.name() for p in child.algorithm().parameterDefinitions()}
            assert set(child.parameterSources()) <= declared


@pytest.mark.parametrize(
    ("model", "study", "algorithm", "pipes", "in_the_note"),
    [
        ("sewerstudy", "sewer", "designsewer", "sewer_pipes", "Strickler"),
        ("waterstudy", "water", "designwater", "water_pipes", "Fire"),
        ("mainstudy", "pumped", "pumpedmain", "main_pipes", "vessel"),
    ],
)
def test_a_model_gives_its_design_styled_and_a_note(
    tmp_path, model, study, algorithm, pipes, in_the_note
):
    inputs = town_inputs(study, SIZE)
    files = {pipes: "pipes.gpkg", "long_profiles": "long.pdf", "calculation_note": "note.pdf"}
    outputs = {name: tmp_path / file for name, file in files.items()}
    result = qgis_process(model, **inputs, **outputs, TITLE="Hillside")

    alone = run(algorithm, **inputs)
    assert column(result[pipes], "diam_mm") == pytest.approx(
        column(alone["OUTPUT_PIPES"], "diam_mm")
    )
    assert opened(result[pipes]).renderer().type() == "RuleRenderer"
    assert "Ground" in pdf_text(outputs["long_profiles"])
    note = pdf_text(outputs["calculation_note"])
    assert "Hillside" in note and in_the_note in note and "Estimate" in note
    assert "edited" not in result.warnings and "stale" not in result.warnings
    assert "disagree" not in result.warnings
    assert ("Air vessel:" in note) == (model == "mainstudy")
    # The water model sizes a tank, but does not design its structure.
    assert ("Partial estimate" in note) == (model == "waterstudy")


def test_a_model_loads_its_layers_styled(qgis_new_project):
    outputs = dict.fromkeys(("sewer_pipes", "manholes"), "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("aep:sewerstudy", town_inputs("sewer", SIZE) | outputs)
    loaded = QgsProject.instance().mapLayers().values()
    assert [layer.renderer().type() for layer in loaded] == ["RuleRenderer"] * 2
    QgsProject.instance().clear()


def test_a_note_can_be_written_from_what_a_model_gives(tmp_path):
    done = run("sewerstudy", **town_inputs("sewer", SIZE))
    assert "Estimate of the whole study" in note_text(tmp_path, done)


def test_results_load_in_a_group_with_nodes_above_pipes_above_cells(qgis_new_project):
    outputs = ("OUTPUT_CATCHMENTS", "OUTPUT_NODES", "OUTPUT_PIPES")
    inputs = town_inputs("sewer", SIZE) | dict.fromkeys(outputs, "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("aep:designsewer", inputs)
    group = QgsProject.instance().layerTreeRoot().findGroup("Design sewer")
    assert [node.name() for node in group.children()] == ["Nodes", "Pipes", "Subcatchments"]
    QgsProject.instance().clear()


def test_selected_features_only(qgis_new_project):
    pipes = QgsProject.instance().addMapLayer(lines([[(0, 0), (30, 0)], [(30, 0), (30, 40)]]))
    pipes.selectByIds([2])
    selected = QgsProcessingFeatureSourceDefinition(pipes.id(), selectedFeaturesOnly=True)
    assert run("buildnetwork", PIPES=selected)["LENGTH_M"] == pytest.approx(40)
    QgsProject.instance().clear()


def test_a_model_names_its_layers_in_the_users_language(qgis_new_project, monkeypatch):
    monkeypatch.setattr("aep.processing.models.tr", str.upper)
    outputs = dict.fromkeys(("sewer_pipes", "settings_of_the_design"), "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("aep:sewerstudy", town_inputs("sewer", SIZE) | outputs)
    names = {layer.name() for layer in QgsProject.instance().mapLayers().values()}
    assert names == {"SEWER PIPES", "SETTINGS OF THE DESIGN"}
    QgsProject.instance().clear()
