"""Whatever goes wrong while results are written, the earlier files stay whole."""

import contextlib
import itertools
import shutil
import sqlite3
from pathlib import Path

import ezdxf
import processing
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from aep.processing.render.layout import _PageWatch
from aep.tests.support.layers import column, dem, lines, opened, points, rows, save
from aep.tests.support.running import Feedback, run

TEE = [[(0, 0), (100, 0)], [(30, 0), (30, 40)]]
into = "ogr:dbname='{}' table=\"{}\" (geom)".format


def contents(folder):
    """A GeoPackage is compared by its rows, since SQLite may touch a file that it rolls back."""

    def content(path):
        if path.suffix != ".gpkg":
            return path.is_file() and path.read_bytes()
        with contextlib.closing(sqlite3.connect(path)) as database:
            return list(database.iterdump())

    files = [path for path in folder.rglob("*") if not path.name.endswith(("-wal", "-shm"))]
    return {path.name: content(path) for path in files}


@contextlib.contextmanager
def room_for(size):
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


def design(folder, length, feedback=None):
    run(
        "designsewer",
        feedback,
        PIPES=lines([[(0, 0), (length, 0)]]),
        NODES=points([(0, 0), (length, 0)], survey_m=[10.0, 9.0], kind=["manhole", "outfall"]),
        OUTPUT_PIPES=folder / "pipes.shp",
        OUTPUT_NODES=into(folder / "job.gpkg", "nodes"),
        OUTPUT_SETTINGS=folder / "settings.csv",
        OUTPUT_PROFILES=folder / "profiles.dxf",
    )


def test_a_fault_at_any_renaming_leaves_the_earlier_files(tmp_path, monkeypatch):
    save(lines(TEE), tmp_path / "job.gpkg")
    design(tmp_path, 60)
    before, replace = contents(tmp_path), Path.replace
    for failing in itertools.count():
        calls = itertools.count()

        def fail_once(path, target, calls=calls, failing=failing):
            if next(calls) == failing:
                raise PermissionError("open elsewhere")
            return replace(path, target)

        monkeypatch.setattr(Path, "replace", fail_once)
        try:
            design(tmp_path, 100)
        except QgsProcessingException:
            assert contents(tmp_path) == before
        else:
            break
    assert failing >= 14
    assert len(rows(f"{tmp_path}/job.gpkg|layername=nodes")) == 3
    assert len(rows(f"{tmp_path}/job.gpkg|layername=job")) == 2


def test_a_cancel_at_any_moment_of_writing_leaves_the_earlier_files(tmp_path):
    design(tmp_path, 60)
    before = contents(tmp_path)

    class Impatient(Feedback):
        def isCanceled(self):
            self.patience -= self.progress() >= 96
            return self.patience < 0

    for patience in itertools.count():
        feedback = Impatient()
        feedback.patience = patience
        try:
            design(tmp_path, 100, feedback)
        except QgsProcessingException:
            assert contents(tmp_path) == before
        else:
            break
    assert patience > 3


@pytest.mark.parametrize(
    ("algorithm", "output", "name"),
    [
        *(
            ("buildnetwork", "OUTPUT_PIPES", f"a.{e}")
            for e in ("gpkg", "shp", "geojson", "csv", "xlsx")
        ),
        *(("plansheet", "OUTPUT", f"a.{e}") for e in ("pdf", "png")),
        ("plansheet", "OUTPUT_TEMPLATE", "a.qpt"),
        ("plansheet", "OUTPUT_DXF", "a.dxf"),
        ("longprofile", "OUTPUT", "a.dxf"),
    ],
)
def test_a_disk_that_fills_near_the_end_is_a_failure(tmp_path, algorithm, output, name):
    given = {"PIPES": lines(TEE, diam_mm=[90, 90]), output: tmp_path / name}
    given["NODES"] = points([(0, 0), (100, 0), (30, 40)], survey_m=[9.0, 8.0, 7.0])
    given |= {"PAPER": 0} if algorithm == "plansheet" else {}
    run(algorithm, **given)
    before = contents(tmp_path)
    largest = max(path.stat().st_size for path in tmp_path.iterdir())
    with pytest.MonkeyPatch.context() as patch:
        # Each file's own check must find it, as when room was made again a moment later.
        patch.setattr("aep.processing.layers.whole._SPARE_BYTES", 1)
        with room_for(int(0.7 * largest)), pytest.raises(QgsProcessingException, match="has room"):
            run(algorithm, **given)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("raises", [True, False])
def test_a_geopackage_that_cannot_grow_keeps_its_table(tmp_path, raises):
    path = tmp_path / "job.gpkg"
    save(lines(TEE, note=["x" * 400_000] * 2), path)
    run("buildnetwork", PIPES=lines(TEE), OUTPUT_PIPES=into(path, "pipes"))
    with contextlib.closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA journal_mode = DELETE")
        database.execute("VACUUM")
    many = lines([[(10 * i, 0), (10 * i + 10, 0)] for i in range(500)])
    with (
        gdal.ExceptionMgr(useExceptions=raises),
        room_for(path.stat().st_size),
        pytest.raises(QgsProcessingException, match="has room"),
    ):
        run("buildnetwork", PIPES=many, OUTPUT_PIPES=into(path, "pipes"))
    assert len(rows(f"{path}|layername=pipes")) == 3


def test_a_copied_geopackage_that_is_open_is_replaced_and_shown(tmp_path):
    run("buildnetwork", PIPES=lines(TEE[:1]), OUTPUT_PIPES=tmp_path / "first.gpkg")
    path = shutil.copy(tmp_path / "first.gpkg", tmp_path / "copy.gpkg")
    shown = QgsProject.instance().addMapLayer(opened(path))
    try:
        assert len(rows(shown)) == 1
        run("buildnetwork", PIPES=lines(TEE), OUTPUT_PIPES=path)
        assert len(rows(path)) == len(rows(shown)) == 3
    finally:
        QgsProject.instance().removeMapLayer(shown)
    assert len(rows(path)) == 3


def test_the_layer_that_is_loaded_is_the_final_file(tmp_path):
    context, project = QgsProcessingContext(), QgsProject()
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "l'eau.gpkg"), project)
    values = {"PIPES": lines(TEE), "OUTPUT_PIPES": output}
    done = processing.run("aep:buildnetwork", values, context=context, onFinish=lambda *_: None)
    assert list(context.layersToLoadOnCompletion()) == [done["OUTPUT_PIPES"]]
    assert done["OUTPUT_PIPES"] == str(tmp_path / "l'eau.gpkg")


def test_side_files_of_inputs_are_left_alone(tmp_path):
    pipes = save(lines(TEE), tmp_path / "reseau.shp")
    (tmp_path / "reseau.prj").write_text((tmp_path / "reseau.prj").read_text() + "\n")
    ground = dem(tmp_path / "site.tif", lambda x, y: 50 - 0.1 * x)
    (tmp_path / "site.qml").write_text("<qgis>mine</qgis>")
    before = contents(tmp_path)
    plan = run("plansheet", PIPES=pipes, OUTPUT_DXF=tmp_path / "reseau.dxf")
    built = run("buildnetwork", PIPES=pipes, DEM=ground, OUTPUT_PIPES=tmp_path / "site.shp")
    assert before.items() <= contents(tmp_path).items()
    assert "reseau.prj belongs to reseau.shp" in plan.warnings
    assert "site.qml belongs to site.tif" in built.warnings


def test_a_cancelled_plan_draws_no_further_sheet(tmp_path, monkeypatch):
    feedback, painted, paint = Feedback(), [], _PageWatch.paint

    def cancel(watch, *arguments):
        painted.append(feedback.cancel())
        paint(watch, *arguments)

    monkeypatch.setattr(_PageWatch, "paint", cancel)
    given = {"PIPES": lines([[(0, 0), (2000, 0)]]), "PLAN_SCALE": 500, "AS_STYLED": True}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("plansheet", feedback, **given, OUTPUT=tmp_path / "plan.pdf")
    assert (len(painted), list(tmp_path.iterdir())) == (1, [])


def test_a_profile_has_only_legal_lineweights(tmp_path):
    design(tmp_path, 60)
    codes = (tmp_path / "profiles.dxf").read_text("cp1252").splitlines()
    weights = {int(v) for code, v in zip(codes[::2], codes[1::2]) if code.strip() == "370"}
    assert {9, 25} <= weights <= ezdxf.lldxf.const.VALID_DXF_LINEWEIGHT_VALUES


def test_a_formula_stays_text_in_a_csv_and_comes_back_as_typed(tmp_path):
    path = tmp_path / "nodes.csv"
    nodes = points([(0, 0), (100, 0)], node_id=["=1+2", "@A"], survey_m=[-1.5, 2.0])
    run("buildnetwork", PIPES=lines(TEE[:1]), NODES=nodes, OUTPUT_NODES=path)
    assert list(column(path, "node_id")) == ["'=1+2", "'@A"]
    assert "'-" not in path.read_text()
    pipes = tmp_path / "pipes.csv"
    run("buildnetwork", PIPES=lines(TEE[:1]), NODES=nodes, OUTPUT_PIPES=pipes)
    again = run("buildnetwork", PIPES=pipes, NODES=path)
    assert list(column(again["OUTPUT_NODES"], "node_id")) == ["=1+2", "@A"]
