"""A study's note, read as its checker reads it."""

import re

import pytest

from aep.aep_plugin.study import documents
from aep.processing.translation import speak
from aep.tests.support import note_reading as reading
from aep.tests.support.layers import points
from aep.tests.support.village import OpenStudy

OWN_TEXT = "# Geology\nThe town lies on marl.\n- A spring rises to the north."


@pytest.fixture(scope="module", params=["en", "fr"])
def written(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("note")
    speak(request.param)
    try:
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(documents, "_drawings", lambda *_: ())
            study = OpenStudy.new(folder, with_main=True, GROWTH_PCT=2, YEARS=25, PARTS=[0, 1, 2])
            study.add("note_text", prose=OWN_TEXT)
            found = study.update(documents=True)
    finally:
        speak("en")
    return request.param, reading.paragraphs(folder / "study_documents/note.odt"), found


def test_every_formula_has_a_worked_line_that_comes_out_as_printed(written):
    _, note, _ = written
    assert sum(style == "Worked" for style, _ in note) > 40
    assert reading.wrong_lines(note) == []
    assert reading.unworked_formulas(note) == []


def test_no_name_of_the_program_appears(written):
    language, note, _ = written
    assert reading.code_words(note) == []
    if language == "fr":
        assert reading.decimal_points(note) == []


def test_it_opens_on_the_users_text_and_follows_the_water(written):
    language, note, _ = written
    body = [text for style, text in note if not style.startswith("Contents")]
    assert body.index("1.1 Geology") + 1 == body.index("The town lies on marl.")
    chapters = " ".join(text for style, text in note if style == "Heading_20_1")
    if language == "en":
        names = (
            "demand",
            "Pumped main",
            "Pumping station",
            "Storage",
            "network",
            "Sewer",
            "estimate",
        )
        places = [chapters.index(name) for name in names]
        assert places == sorted(places)


def test_it_says_which_sewer_a_chapter_designs_and_gives_no_order_to_the_user(written):
    language, note, _ = written
    chapters = [text for style, text in note if style == "Heading_20_1"]
    if language == "en":
        assert any(re.search(r"Sewer design: \w+ sewers", title) for title in chapters)
    assert [text for _, text in note if re.search(r"\. (Give|Donnez) ", text)] == []


def test_one_estimate_adds_the_contingencies_to_the_whole_bill(written):
    _, note, found = written
    cells = [text.replace("\xa0", "") for _, text in note]
    sums = [f"{found['COST'] * share:.0f}" for share in (1, 0.1, 1.1)]
    assert sums in [cells[row + 1 : row + 4] for row, cell in enumerate(cells) if cell == "Total"]


def test_a_small_town_has_the_hourly_profile_of_its_size(written):
    language, note, _ = written
    profile = {"en": "Under 10,000 people", "fr": "Moins de 10 000 habitants"}[language]
    assert profile in [text.replace("\xa0", " ") for _, text in note]


def test_two_like_tanks_on_a_branched_main_are_both_in_the_estimate(tmp_path, monkeypatch):
    monkeypatch.setattr(documents, "_drawings", lambda *_: ())
    levels = {"floor_m": [145.0] * 2, "overflow_m": [149.0] * 2}
    study = OpenStudy.new(
        tmp_path,
        STREETS=None,
        OUTFALLS=None,
        PARTS=[0],
        TANKS=points([(300, 400), (300, 0)], node_id=["A", "B"], **levels),
        SOURCES=points([(-500, 200)], node_id=["W"], level_m=[170.0]),
    )
    study.update()
    found = study.update(documents=True)
    assert {row["works"] for row in study.rows("bill")} >= {"Tank A", "Tank B"}
    note = reading.paragraphs(tmp_path / "study_documents/note.odt")
    cells = [text.replace("\xa0", "") for _, text in note]
    assert cells[cells.index("Total") + 1] == f"{found['COST']:.0f}"
    assert [text for _, text in note if "not kept" in text] == []


def test_each_chapter_opens_on_sentences(written):
    _, note, _ = written
    openings = [after for (style, _), after in zip(note, note[1:]) if style == "Heading_20_1"]
    assert len(openings) > 10
    assert [
        text for _, text in openings if re.search(r"^[^.]*[^\d\W] ?: \d[\d\xa0,]*\.", text)
    ] == []
