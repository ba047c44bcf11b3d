"""What users stored with a released AEP still opens whole.

`format_1.zip` holds the village's designs and the shipped models as commit 81af882 wrote them, and
its study as the first study format did. Never write it again: add a file for each new format.
"""

import zipfile
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsProcessingModelAlgorithm

from aep.tests.support.layers import column, rows
from aep.tests.support.note import pdf_text
from aep.tests.support.running import run, run_algorithm
from aep.tests.support.town import town_inputs
from aep.tests.support.village import OpenStudy, village_inputs


@pytest.fixture
def stored(tmp_path):
    with zipfile.ZipFile(Path(__file__).with_name("format_1.zip")) as archive:
        archive.extractall(tmp_path / "stored")
    return tmp_path / "stored"


@pytest.fixture
def town(tmp_path):
    return village_inputs(tmp_path, with_main=False)


def design(stored, name, prefix=""):
    return {
        f"{prefix}{table.upper()}": str(stored / f"{name}_{table}.gpkg")
        for table in ("pipes", "nodes")
    }


def sizes(pipes):
    return {pipe["pipe_id"]: pipe["dn"] for pipe in pipes}


@pytest.mark.parametrize(
    ("name", "dug_m3"), [("sewer", 2654.37), ("water", 1623.91), ("main", 770.19)]
)
def test_a_design_is_measured_as_it_was_and_has_its_note(stored, town, name, dug_m3):
    layers = design(stored, name)
    assert run("quantities", **layers, DEM=town["DEM"])["EXCAVATION_M3"] == approx(dug_m3, abs=0.01)
    given = [*layers.values(), str(stored / f"{name}_settings.gpkg")]
    note = run("report", LAYERS=given, OUTPUT=stored / "note.pdf")
    assert "edited" not in note.warnings and "No rule is broken" in pdf_text(stored / "note.pdf")


@pytest.mark.parametrize(
    ("name", "step", "cost"),
    [
        ("sewer", "designsewer", 160_439.14),
        ("water", "designwater", 21_448.07),
        ("main", "pumpedmain", 36_802.65),
    ],
)
def test_a_design_runs_again_from_its_settings(stored, town, name, step, cost):
    loads = {} if name == "main" else {"CATCHMENTS": town["CATCHMENTS"]}
    settings = stored / f"{name}_settings.gpkg"
    again = run(step, **design(stored, name), **loads, DEM=town["DEM"], SETTINGS=settings)
    assert again["VIOLATIONS"] == 0 and 0.97 * cost < again["COST"] < cost + 0.01


@pytest.mark.parametrize(("name", "part", "layer"), [("sewer", 1, "foul"), ("water", 0, "water")])
def test_a_design_comes_into_a_study(tmp_path, stored, name, part, layer):
    brought = design(stored, name, f"{name.upper()}_")
    others = dict.fromkeys(("STREETS", "TANKS", "OUTFALLS"))
    settings = stored / f"{name}_settings.gpkg"
    study = OpenStudy.new(tmp_path, **brought, **others, SETTINGS=settings, PARTS=[part])
    assert study.update()["VIOLATIONS"] == 0
    before = brought[f"{name.upper()}_PIPES"]
    pipes = study.rows(f"{layer}_pipes")
    assert sizes(pipes).keys() == sizes(rows(before)).keys()
    assert sum(p["length_m"] for p in pipes) == approx(sum(column(before, "length_m")))
    if name == "sewer":
        least_m = min(column(before, "cover_m"))
        assert min(pipe["cover_m"] for pipe in pipes) == approx(least_m, abs=2e-3)


@pytest.mark.parametrize(
    ("name", "kind"), [("sewerstudy", "sewer"), ("waterstudy", "water"), ("mainstudy", "pumped")]
)
def test_a_model_still_runs(stored, name, kind):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / f"{name}.model3"))
    files = {name: stored / f"{name}.pdf" for name in ("long_profiles", "calculation_note")}
    run_algorithm(model, **town_inputs(kind, 0.25), **files)
    assert "Estimate" in pdf_text(files["calculation_note"])


def test_a_study_keeps_its_decisions(stored):
    study = OpenStudy(stored / "study.gpkg")
    study.type("catchments", study.one("catchments"), population=4000.0)
    assert study.update()["VIOLATIONS"] == 0
    assert sizes(study.rows("water_pipes"))["P1.1"] == 250
    assert sizes(study.rows("foul_pipes"))["P1.1"] == 400
    assert {row["price"] for row in study.rows("bill") if row["item"] == "bedding"} == {77}
    assert "edit_not_kept" not in [row["problem"] for row in study.rows("problems")]
