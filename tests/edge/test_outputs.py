"""Outputs are styled, whole, and never in place of an input."""

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProfilePlotRenderer,
    QgsProfileRequest,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from aep.tests.support.layers import by, column, dem, lines, opened, rows, save, table
from aep.tests.support.running import Feedback, run

TEE = [[(0, 0), (100, 0)], [(30, 0.5), (30, 40)]]


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson"])
def test_a_file_opens_with_its_style_and_aliases(tmp_path, ending):
    path = tmp_path / "été 2026" / f"pipes.{ending}"
    for _ in range(2):
        run("buildnetwork", PIPES=lines(TEE, diam_mm=[100, 200]), OUTPUT_PIPES=path)
    layer = opened(path)
    assert isinstance(layer.renderer(), QgsRuleBasedRenderer)
    assert layer.labelsEnabled()
    assert layer.attributeDisplayName(layer.fields().indexOf("diam_mm")) == "Bore (mm)"
    assert list(column(layer, "diam_mm")) == [100, 200]


def test_a_table_sent_to_a_shapefile_is_found_where_the_result_says(tmp_path):
    pipes = lines(TEE, diam_mm=[100, 200])
    bill = run("quantities", PIPES=pipes, OUTPUT=tmp_path / "bill.shp")["OUTPUT"]
    assert "digging" in column(opened(bill), "item")


def test_pipes_show_in_an_elevation_profile(tmp_path):
    raster = dem(tmp_path / "dem.tif", lambda x, y: 50 - 0.1 * x)
    pipes = run("buildnetwork", PIPES=lines(TEE[:1], diam_mm=[500]), DEM=raster)["OUTPUT_PIPES"]
    request = QgsProfileRequest(next(pipes.getFeatures()).geometry().constGet().clone())
    request.setCrs(pipes.crs())
    generator = pipes.createProfileGenerator(request)
    assert generator.generateProfile()
    heights = generator.takeResults().zRange()
    assert (heights.lower(), heights.upper()) == pytest.approx((40, 50.5), abs=0.01)
    plot = QgsProfilePlotRenderer([pipes], request)
    plot.generateSynchronously()
    picture = plot.renderToImage(101, 101, 0, 100, 40, 50)
    assert picture.pixelColor(50, 49).alpha() > 0 == picture.pixelColor(20, 80).alpha()


def test_tables_of_one_geopackage_leave_each_other_alone(tmp_path):
    path = save(lines(TEE), tmp_path / "job.gpkg")
    into = "ogr:dbname='{}' table=\"{}\" (geom)".format
    for _ in range(2):
        result = run(
            "buildnetwork",
            PIPES=f"{path}|layername=job",
            OUTPUT_PIPES=into(path, "pipes"),
            OUTPUT_NODES=into(path, "nodes"),
        )
    assert [len(rows(f"{path}|layername={name}")) for name in ("job", "pipes", "nodes")] == [
        2,
        2,
        4,
    ]
    assert isinstance(QgsVectorLayer(f"{path}|layername=nodes").renderer(), QgsRuleBasedRenderer)
    assert "fid_in" not in opened(result["OUTPUT_PIPES"]).fields().names()


def test_an_output_may_not_replace_an_input_or_another_output(tmp_path):
    path = save(lines(TEE), tmp_path / "job.gpkg")
    with pytest.raises(QgsProcessingException, match="OUTPUT_NODES would replace PIPES"):
        run("buildnetwork", PIPES=f"{path}|layername=job", OUTPUT_NODES=path)
    with pytest.raises(QgsProcessingException, match="OUTPUT_NODES would replace OUTPUT_PIPES"):
        run(
            "buildnetwork",
            PIPES=path,
            OUTPUT_PIPES=tmp_path / "a.gpkg",
            OUTPUT_NODES=tmp_path / "a.gpkg",
        )
    assert len(rows(path)) == 2


def test_one_unwritable_output_holds_back_the_others(tmp_path):
    (tmp_path / "nodes.gpkg").mkdir()
    with pytest.raises(QgsProcessingException, match=r"nodes\.gpkg"):
        run(
            "buildnetwork",
            PIPES=lines(TEE),
            OUTPUT_PIPES=tmp_path / "pipes.shp",
            OUTPUT_NODES=tmp_path / "nodes.gpkg",
        )
    assert [path.name for path in tmp_path.iterdir()] == ["nodes.gpkg"]


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "csv"])
def test_a_full_disk_leaves_no_result(tmp_path, ending):
    resource = pytest.importorskip("resource")
    pipes = lines([[(10 * i, 0), (10 * i + 10, 0)] for i in range(6000)])
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (120_000, limits[1]))
    try:
        with gdal.quiet_errors(), pytest.raises(QgsProcessingException, match="disk has room"):
            run("buildnetwork", PIPES=pipes, OUTPUT_PIPES=tmp_path / f"pipes.{ending}")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert list(tmp_path.iterdir()) == []


def test_a_cancel_while_writing_leaves_no_result(tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: done > 70 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("buildnetwork", feedback, PIPES=lines(TEE), OUTPUT_PIPES=tmp_path / "pipes.gpkg")
    assert list(tmp_path.iterdir()) == []


def settings(**values):
    return table(section=["terrain"] * len(values), name=list(values), value=list(values.values()))


def test_a_changed_parameter_wins_then_the_table_then_the_default(tmp_path):
    def pieces(**parameters):
        return run("buildnetwork", PIPES=lines(TEE), **parameters)["PIECES"]

    office = settings(TOLERANCE_M="0,6")
    assert (pieces(), pieces(SETTINGS=office), pieces(SETTINGS=office, TOLERANCE_M=0.2)) == (
        2,
        1,
        2,
    )
    for ending in ("csv", "xlsx", "gpkg"):
        path = tmp_path / f"office.{ending}"
        run("buildnetwork", PIPES=lines(TEE), TOLERANCE_M=0.625, OUTPUT_SETTINGS=path)
        again = run("buildnetwork", PIPES=lines(TEE), SETTINGS=path)
        assert by(again["OUTPUT_SETTINGS"], "name")["tolerance_m"]["value"] == "0.625"


def test_a_bad_or_unknown_setting_is_named():
    with pytest.raises(QgsProcessingException, match='terrain/tolerance_m is "-1"'):
        run("buildnetwork", PIPES=lines(TEE), SETTINGS=settings(tolerance_m="-1"))
    result = run("buildnetwork", PIPES=lines(TEE), SETTINGS=settings(tolerence_m="1"))
    assert "terrain/tolerence_m is not a setting" in result.warnings
    newer = table(section=["aep"], name=["format"], value=["2"])
    with pytest.raises(QgsProcessingException, match="comes from a newer AEP"):
        run("buildnetwork", PIPES=lines(TEE), SETTINGS=newer)


@pytest.mark.parametrize(
    ("expression", "message"),
    [
        ('"d" *', "DIAM_MM_EXPR is not a valid expression"),
        ('"diametre"', "names a field that is not there. The fields are: d"),
        ("d", r'features 1, 2: d is 0.1, .* "d" \* 1000'),
    ],
)
def test_a_bad_expression_says_what_to_write(expression, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("buildnetwork", PIPES=lines(TEE, d=[0.1, 0.2]), DIAM_MM_EXPR=expression)


def test_an_expression_calculates_with_numbers_stored_as_text():
    pipes = lines(TEE, d=["0,15", None], use=["main", "branch"])
    expression = """if("use" = 'main', "d" * 1000, 90)"""
    result = run("buildnetwork", PIPES=pipes, DIAM_MM_EXPR=expression)
    assert list(column(result["OUTPUT_PIPES"], "diam_mm")) == [150, 90]
    with pytest.raises(QgsProcessingException, match="feature 2: DIAM_MM_EXPR fails here"):
        run("buildnetwork", PIPES=lines(TEE, d=["0.15", "wide"]), DIAM_MM_EXPR='"d" * 1000')


def test_only_a_shapefile_limits_the_length_of_texts(tmp_path):
    said, pipes = [], lines(TEE, pipe_id=["a" * 300, "b"], street=["High", "Low"])
    gdal.PushErrorHandler(lambda level, number, text: said.append(text))
    try:
        done = run(
            "buildnetwork",
            PIPES=lines(TEE, street=["High", "Low"]),
            OUTPUT_PIPES=tmp_path / "a.shp",
        )
    finally:
        gdal.PopErrorHandler()
    assert [text for text in said if "truncated" in text] == []
    assert "Shapefile" not in done.warnings
    assert "pipe_id" in run("buildnetwork", PIPES=pipes, OUTPUT_PIPES=tmp_path / "b.shp").warnings
    run("buildnetwork", PIPES=pipes, OUTPUT_PIPES=tmp_path / "c.gpkg")
    assert column(opened(tmp_path / "c.gpkg"), "pipe_id")[0].startswith("a" * 300)
