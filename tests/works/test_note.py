import re
import shutil
import struct
import zipfile
from xml.etree import ElementTree

import pytest
from qgis.core import QgsProcessingException

from aep.aep_plugin.core.note.blocks import Column, Grid, Heading, Picture, TitlePage
from aep.aep_plugin.core.progress import Progress
from aep.processing.render.note.pages import BOTTOM, LEFT, PageText, lay_out
from aep.processing.render.note.typeset import typeset
from aep.tests.support import note_reading as reading
from aep.tests.support.layers import lines, points, table
from aep.tests.support.note import layers_of, note_text, pdf_text
from aep.tests.support.office import converted
from aep.tests.support.running import run
from aep.tests.support.town import town_inputs

NAMES = ["=1+1", "<b>x</b>", "a&b\nc", "$x$"]


def measured(length=100, **parameters):
    paths = [[(0, 10 * row), (length, 10 * row)] for row in range(len(NAMES))]
    pipes = lines(paths, pipe_id=NAMES, material=NAMES, dn=[160] * 4)
    return run("quantities", PIPES=pipes, **parameters)


def solved(count=12, **parameters):
    chain = [(100 * i, 0) for i in range(count + 1)]
    nodes = points(
        chain,
        node_id=[f"J{i}" for i in range(count + 1)],
        survey_m=[0.0] * (count + 1),
        level_m=[10.0] + [None] * count,
        base_ls=[None] + [0.1] * count,
    )
    pipes = lines(list(zip(chain, chain[1:])), diam_mm=[100] * count)
    return run("solvewater", PIPES=pipes, NODES=nodes, **parameters)


def flat(text):
    return " ".join(text.split())


def test_the_note_gives_the_assumptions_used_and_every_broken_rule(tmp_path):
    text = flat(note_text(tmp_path, solved(MIN_PRESSURE_M=23.5)))
    assert "Least pressure (m) 23.5" in text
    assert (
        f"Pressure below the least allowed, at: {', '.join(f'J{i}' for i in range(1, 13))}." in text
    )


def test_leaks_and_a_shortage_have_worked_lines(tmp_path):
    nodes = points(
        [(0, 0), (500, 0)], survey_m=[0.0, 0.0], level_m=[12.0, None], base_ls=[None, 5.0]
    )
    pipes = lines([[(0, 0), (500, 0)]], diam_mm=[100], leak_mm2=[4.0], leak_grow=[0.1])
    done = run("solvewater", PIPES=pipes, NODES=nodes, PRESSURE_DRIVEN=True)
    run("report", LAYERS=layers_of(done), OUTPUT=tmp_path / "note.odt")
    note = reading.paragraphs(tmp_path / "note.odt")
    assert [text[:7] for style, text in note if style == "Worked"][-2:] == ["q = 5 ×", "q = 0.6"]
    assert reading.wrong_lines(note) == []


def test_a_long_table_goes_to_the_annex(tmp_path):
    body, annex = flat(note_text(tmp_path, solved(70))).split("3. Annex")[1:]
    section = re.search(r"Nodes \(section (3\.\d)\)", body)[1]
    assert "J70" in annex.partition(f" {section} ")[2]


def test_a_size_that_was_only_tried_is_not_listed_as_a_broken_rule(tmp_path):
    assert ", at: " not in note_text(tmp_path, run("pumpedmain", **town_inputs("pumped")))


def test_two_runs_keep_their_own_layers_and_the_estimates_add_up(tmp_path):
    prices = table(item=["pipe"], price=[10.0])
    short, long = (measured(length, PRICES=prices, CURRENCY="DZD") for length in (111, 777))
    long["OUTPUT_SETTINGS"].setName("East")
    twice = long["OUTPUT_SETTINGS"].clone()
    run(
        "report",
        LAYERS=[*layers_of(long), twice, *layers_of(short)[::-1]],
        OUTPUT=tmp_path / "a.pdf",
    )
    text = flat(pdf_text(tmp_path / "a.pdf"))
    east, other = text.split("3. Annex")[-2].split(" 2.2 ")[-2:]
    assert ("777.00" in east, "111.00" in east) == (True, False)
    assert ("777.00" in other, "111.00" in other) == (False, True)
    assert "Total 35 520 Unpriced items, not in the totals: 12." in text


def test_an_edited_layer_is_not_shown_under_its_old_run(tmp_path):
    done = solved()
    pipes = done["OUTPUT_PIPES"]
    pipes.dataProvider().changeAttributeValues({1: {pipes.fields().lookupField("diam_mm"): 150}})
    report = run("report", LAYERS=layers_of(done), OUTPUT=tmp_path / "note.pdf")
    assert "matches none of the settings tables" in report.warnings
    assert "Results without their settings table" in pdf_text(tmp_path / "note.pdf")


def test_an_edited_criterion_never_passes_for_the_one_used(tmp_path):
    done = measured()
    settings = done["OUTPUT_SETTINGS"]
    cover = next(row for row in settings.getFeatures() if row["name"] == "cover_m")
    settings.dataProvider().changeAttributeValues({cover.id(): {3: "1.7"}})
    text = flat(note_text(tmp_path, done, solved()))
    assert "not as a run wrote it" in text
    assert "Cover over pressure pipes" not in text


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson"])
def test_a_folder_of_saved_results(tmp_path, ending):
    outputs = {"OUTPUT_PIPES": f"a.{ending}", "OUTPUT": "b.csv", "OUTPUT_SETTINGS": "c.csv"}
    measured(123.456, **{name: tmp_path / file for name, file in outputs.items()})
    report = run("report", FOLDER=tmp_path, OUTPUT=tmp_path / "note.pdf")
    assert report.warnings == ""
    assert "=1+1 DN 160 m 123.46" in flat(pdf_text(tmp_path / "note.pdf"))


def test_layers_that_are_not_results_are_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="no result to write about"):
        run("report", LAYERS=[points([(0, 0)])], OUTPUT=tmp_path / "note.pdf")
    assert not list(tmp_path.iterdir())


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    folder, bill = tmp_path_factory.mktemp("note"), measured()
    runs = (bill, run("tankstructure", VOLUME_M3=500), run("schedule", BILL=bill["OUTPUT"]))
    note_text(folder, *runs, TITLE="<i>Town</i> & co", OUTPUT_ODT=folder / "note.odt")
    return folder


def check_text_and_contents(text):
    for name in ("<i>Town</i> & co", "=1+1", "<b>x</b>", "a&b c", "$x$", "unpriced"):
        assert name in flat(text)
    assert "preliminary. It leaves out earthquakes" in flat(text)
    pages = text.split("\f")
    entries = re.findall(r"^ *(\d\.\d* .*?) +(\d+)$", pages[1], re.MULTILINE)
    assert len(entries) > 15
    for heading, page in entries:
        assert flat(heading) in flat(pages[int(page) - 1])


def test_the_pdf_keeps_names_as_text_and_its_contents_are_right(whole):
    check_text_and_contents(pdf_text(whole / "note.pdf"))


def test_the_odt_is_well_formed(whole):
    with zipfile.ZipFile(whole / "note.odt") as archive:
        assert archive.namelist()[0] == "mimetype"
        words = "".join(ElementTree.fromstring(archive.read("content.xml")).itertext())
    assert "<b>x</b>" in words


def test_libreoffice_opens_the_odt(whole, tmp_path):
    shutil.copy(whole / "note.odt", tmp_path)
    check_text_and_contents(pdf_text(converted(tmp_path / "note.odt", "pdf")))


def laid_out(*blocks, max_rows=1000):
    blocks = list(typeset([Heading("A", 1), *blocks], max_rows, Progress()))
    pages = lay_out(TitlePage("T", "", []), blocks, Progress())[2:]
    return [[mark for mark in page if isinstance(mark, PageText)][:-2] for page in pages]


def test_a_long_wide_table_repeats_its_header_and_loses_no_cell():
    columns = [Column(f"C{i}", [1000.5 * i + row for row in range(150)], 3) for i in range(20)]
    pages = laid_out(Grid("Wide", columns))
    marks = [mark for page in pages for mark in page]
    assert all("C0" in [mark.text for mark in page] for page in pages)
    assert {mark.text for mark in marks} >= {t for c in columns for t in c.texts(range(150))}
    assert max(mark.x + mark.kind.width(mark.text) for mark in marks) <= LEFT + 170
    assert max(mark.baseline for mark in marks) <= BOTTOM


def test_text_fills_the_page_that_a_picture_does_not_fit():
    png = bytes(16) + struct.pack(">II", 1000, 1000)
    rows = [Grid(name, [Column("n", [f"{name}{i}" for i in range(40)])]) for name in "ab"]
    pages = laid_out(rows[0], Picture(png, "Chart"), rows[1])
    first, second, *_ = ([mark.text for mark in page] for page in pages)
    assert ("b0" in first, second[:2]) == (True, ["Table 2. b (continued)", "n"])
    texts = [mark.text for page in pages for mark in page]
    assert texts[-2:] == ["b39", "Figure 1. Chart"]
    assert max(mark.baseline for page in pages for mark in page) <= BOTTOM


def test_a_table_that_is_cut_keeps_its_broken_rows_and_its_whole_total():
    columns = [Column("Pipe", [f"P{i}" for i in range(100)]), Column("m", [1.0] * 100, 1, True)]
    (page,) = laid_out(Grid("Pipes", columns, alarm=[i == 99 for i in range(100)]), max_rows=10)
    texts = [mark.text for mark in page]
    assert ("P99" in texts, "P50" in texts, "100.0" in texts) == (True, False, True)


def test_codes_are_put_into_words(tmp_path):
    main = run("pumpedmain", **town_inputs("pumped", size=0.25))
    layers = {name: main[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
    station = run("pumpstation", **layers, TYPICAL_FITTINGS=True)
    text = flat(note_text(tmp_path, main, station))
    assert "(a) Velocity above the greatest." in text
    assert "high_velocity" not in text
    assert "suction_manifold" not in text
    losses = station["OUTPUT_LOSSES"]
    shown = losses.editorWidgetSetup(losses.fields().indexOf("side")).config()["map"]
    assert {"Suction manifold": "suction_manifold"} in shown
