"""Empty layers that guide the user, and that the algorithms read once they are drawn in."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayerUtils,
)

from aep.tests.support.layers import CRS, column, opened
from aep.tests.support.running import run


@pytest.fixture
def package(tmp_path):
    return run("templates", STUDY=1, CRS=CRS, OUTPUT=tmp_path / "job.gpkg")["OUTPUT"]


def drawn(layer, wkt, **values):
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    for name, value in values.items():
        feature[name] = value
    return feature


def test_a_study_gets_its_own_layers_and_snapping(package):
    names = {layer.name() for layer in QgsProviderRegistry.instance().querySublayers(package)}
    assert names == {"water_pipes", "water_nodes", "catchments", "consumers", "catalogue"}
    assert QgsProject.instance().snappingConfig().enabled()


def test_forms_have_units_value_lists_and_constraints(package):
    pipes = opened(f"{package}|layername=water_pipes")
    bore, kind = (pipes.fields().indexOf(name) for name in ("diam_mm", "kind"))
    assert pipes.attributeDisplayName(bore) == "Bore (mm)"
    assert {"Pump": "pump"} in pipes.editorWidgetSetup(kind).config()["map"]
    verdicts = [
        QgsVectorLayerUtils.validateAttribute(pipes, drawn(pipes, "", diam_mm=value), bore)[0]
        for value in (0.2, 200, None)
    ]
    assert verdicts == [False, True, True]


def test_what_is_drawn_in_a_template_is_read(package):
    pipes = opened(f"{package}|layername=water_pipes")
    line = drawn(pipes, "LineString (500000 4000000, 500030 4000040)", diam_mm=110)
    assert pipes.dataProvider().addFeatures([line])[0]
    built = run("buildnetwork", PIPES=pipes, NODES=f"{package}|layername=water_nodes")
    assert [list(column(built["OUTPUT_PIPES"], name)) for name in ("length_m", "diam_mm")] == [
        [50],
        [110],
    ]


def test_the_layers_are_in_the_projects_crs_and_are_loaded_afterwards(tmp_path):
    project, context = QgsProject(), QgsProcessingContext()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:2154"))
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("aep:templates")
    values = {"STUDY": 3, "OUTPUT": str(tmp_path / "job.gpkg")}
    assert algorithm.run(values, context, QgsProcessingFeedback())[1]
    loaded = {each.name: source for source, each in context.layersToLoadOnCompletion().items()}
    assert set(loaded) == {"Pipe catalogue", "Main: route", "Main: nodes"}
    assert opened(loaded["Main: route"]).crs().authid() == "EPSG:2154"


def test_an_existing_file_is_kept(package):
    with pytest.raises(QgsProcessingException, match="may hold your work"):
        run("templates", CRS=CRS, OUTPUT=package)
