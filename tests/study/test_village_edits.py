"""A village's study, edited as its engineer would."""

import shutil

import pytest
from pytest import approx

from aep.aep_plugin.study import documents
from aep.tests.support.layers import dem, lines, points
from aep.tests.support.running import run
from aep.tests.support.village import OpenStudy, place
from aep.tests.support.village_days import three_days


def drawn_study(folder, **layers):
    def ground(x, y):
        return 1200 - 0.07 * x + 8 * ((x / 130) % 2 - 1) ** 2

    given = {
        "STREETS": lines([[(0, 0), (2000, 0)], [(1200, 0), (1200, 300)]]),
        "SOURCES": points([(0, 30)], yield_ls=[2.0]),
        "DEM": dem(folder / "ground.tif", ground, (-100, -300, 2200, 400), 10.0),
    }
    run("newstudy", **given, **layers, PARTS=[0], OUTPUT=folder / "study.gpkg")
    return OpenStudy(folder / "study.gpkg")


def new_study(folder, **layers):
    study = drawn_study(folder, **layers)
    assert study.update()["VIOLATIONS"] == 0
    return study


@pytest.fixture(scope="module")
def designed(tmp_path_factory):
    posts = points(
        [(900, 0), (1200, 300), (1600, 0), (1900, 60)],
        node_id=list("ABCD"),
        kind=["standpost"] * 4,
        population=[150.0] * 4,
    )
    return new_study(tmp_path_factory.mktemp("village"), WATER_NODES=posts, GROWTH_PCT=2, YEARS=20)


@pytest.fixture
def study(designed, tmp_path):
    return OpenStudy(shutil.copy(designed.path, tmp_path / "study.gpkg"))


def lengths(study):
    return {row["pipe_id"]: round(row["length_m"], 2) for row in study.rows("water_pipes")}


def tanks(study):
    return [(n["node_id"], n["floor_m"]) for n in study.rows("water_nodes") if n["kind"] == "tank"]


def problems(study):
    return " ".join(row["message"] for row in study.rows("problems"))


def test_a_standpost_s_people_are_grown_once_and_shown_as_typed(study):
    study.type("water_nodes", study.one("water_nodes", node_id="A"), taps=2)
    study.update()
    post = study.one("water_nodes", node_id="A")
    assert (post["population"], post["served_pop"]) == approx((150, 150 * 1.02**20))
    assert study.update()["STEPS_RUN"] == 0


def test_an_added_standpost_changes_only_the_pipe_that_its_spur_leaves(study):
    before, stood = lengths(study), tanks(study)
    study.add("water_nodes", place(1430, -40), node_id="E", kind="standpost", population=20.0)
    study.update()
    after = lengths(study)
    assert len(before.items() - after.items()) == 1 and len(after) == len(before) + 2
    assert tanks(study) == stood and after["S-E"] == 40


def test_a_moved_standpost_changes_only_its_own_pipe(study):
    before, stood = lengths(study), tanks(study)
    for name, xy in (("B", (1210, 330)), ("D", (1900, 90))):
        study.reshape("water_nodes", study.one("water_nodes", node_id=name), place(*xy))
    study.update()
    after = lengths(study)
    assert after.keys() == before.keys() and len(before.items() - after.items()) == 2
    assert tanks(study) == stood and "not kept" not in problems(study)


def test_a_size_typed_on_a_line_or_a_spur_stays_and_cuts_nothing(study):
    before = lengths(study)
    for name in ("S-D", "P1.3"):
        study.type("water_pipes", study.one("water_pipes", pipe_id=name), dn=63.0)
    study.update()
    assert lengths(study) == before and "not kept" not in problems(study)
    assert [study.one("water_pipes", pipe_id=name)["dn"] for name in ("S-D", "P1.3")] == [63, 63]


def test_moving_a_placed_standpost_leaves_the_others(tmp_path):
    homes = points([(x, 20) for x in (900, 950, 1400, 1450, 1950, 2000)], population=[40.0] * 6)
    study = new_study(tmp_path, BUILDINGS=homes, SERVED_BY=2)
    assert "Fill level_m" in problems(study) and "began as a town" not in problems(study)

    def posts():
        return {n["node_id"]: n for n in study.rows("water_nodes") if n["kind"] == "standpost"}

    before = posts()
    last = min(before.values(), key=lambda post: post["ground_m"])
    study.reshape("water_nodes", last, place(1960, 15))
    study.add("water_nodes", place(1200, 280), node_id="school", kind="standpost")
    study.update()
    assert len(before) > 1 and posts().keys() == {*before, "school"}
    assert all(posts()[n]["ground_m"] == e["ground_m"] for n, e in before.items() if e is not last)


def test_a_town_s_study_that_is_switched_is_billed_as_a_village(tmp_path):
    study = drawn_study(tmp_path, BUILDINGS=points([(400, 20)], population=[40.0]))
    (row,) = [each for each in study.rows("settings") if each["name"] == "served_by"]
    study.type("settings", row, value="2")
    assert study.update()["VIOLATIONS"] == 0 and "trench/paving = none" in problems(study)
    bill = " ".join(line["descr"] for line in study.rows("bill")).lower()
    assert "standpost" in bill and "asphalt" not in bill and "hydrant" not in bill


def test_the_study_s_model_shows_three_days_of_tanks_and_taps(study, monkeypatch):
    recipes = documents._recipes
    only = lambda wiring: (e for e in recipes(wiring) if e.step_id == "exportepanet")  # noqa: E731
    monkeypatch.setattr(documents, "_recipes", only)
    study.update(documents=True)
    model = study.path.with_name("study_documents") / "water_epanet.inp"
    days = three_days(model, study.rows("water_nodes"))
    assert days.hours == 72 and days.worst_tap <= 0.2
    assert days.lowest_tank > 0 and days.least_refill > 0.95
