"""A study's note, read as its checker reads it."""

import re

import pytest

from aep.aep_plugin.study import documents
from aep.processing.translation import speak
from aep.tests.support import note_reading as reading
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
