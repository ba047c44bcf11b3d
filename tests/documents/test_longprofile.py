import subprocess

import pytest
import shapely
from qgis.core import QgsProcessingException

from aep.tests.support.layers import CRS, ORIGIN, lines, points, rows
from aep.tests.support.plain import Ground, along_x, drawn, perform
from aep.tests.support.running import run
from aep.tests.support.sheets import texts_of
from aep.tests.support.town import town_inputs


def pdf_text(path):
    command = ["pdftotext", "-raw", path, "-"]
    return subprocess.run(command, capture_output=True, check=True, text=True).stdout


@pytest.fixture
def surveyed():
    """A sewer drawn westwards from A to C. The branch from D ends at B, in its middle."""
    pipes = lines(
        [[(100, 0), (0, 0)], [(75, 40), (75, 0)]], up=[18.0, 18.5], down=[16.0, 17.9], dn=[400, 300]
    )
    places = [(100, 0), (75, 0), (0, 0), (75, 40)]
    nodes = points(places, node_id=list("ABCD"), survey_m=[20.1, 19.6, 18.2, 20.7])
    return {"PIPES": pipes, "NODES": nodes, "INV_UP_M_EXPR": "up", "INV_DN_M_EXPR": "down"}


def test_a_split_line_keeps_its_grade(surveyed, tmp_path):
    drawn = run("longprofile", **surveyed, PROJECT_NAME="Aïn <b>", OUTPUT=tmp_path / "a.pdf")
    text = pdf_text(drawn["OUTPUT"])
    assert drawn["SHEETS"] == text.count("\f")
    for words in ("Collector 1: A to C", "Collector 2: D to B", "17.50", "2.000", "Aïn <b>"):
        assert words in text
    assert "Inlet DN 300 at 17.90" in text
    assert "no DEM" in drawn.warnings


def click(x, y):
    return f"{ORIGIN[0] + x},{ORIGIN[1] + y} [{CRS}]"


@pytest.mark.parametrize(
    "path",
    [
        {"PATH_NODES": "D; C"},
        {"PATH_NODES": "D,B,C"},
        {"START_POINT": click(70, 45), "END_POINT": click(3, 3)},
    ],
)
def test_a_chosen_path(surveyed, tmp_path, path):
    text = pdf_text(run("longprofile", **surveyed, **path, OUTPUT=tmp_path / "a.pdf")["OUTPUT"])
    assert "Chosen path: D to C" in text
    assert "115.00" in text
    assert "Collector" not in text


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"PATH_NODES": "A; Z"}, '"Z", and 0 nodes'),
        ({"PATH_NODES": "A"}, "two different nodes"),
        ({"START_POINT": click(9000, 0), "PATH_NODES": "A"}, "far from every pipe"),
    ],
)
def test_a_bad_path_is_named(surveyed, tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("longprofile", **surveyed, **parameters, OUTPUT=tmp_path / "a.pdf")
    assert list(tmp_path.iterdir()) == []


def test_an_absurd_number_of_sheets_is_refused(tmp_path):
    inputs = {key: town_inputs("water")[key] for key in ("PIPES", "DEM")}
    with pytest.raises(QgsProcessingException, match="the limit is 2000"):
        run("longprofile", **inputs, HORIZONTAL_SCALE=10, OUTPUT=tmp_path / "a.pdf")


def test_a_solved_network_shows_each_node_s_pressure(tmp_path):
    inputs = town_inputs("water", 0.25)
    solved = run("solvewater", **inputs, DIAM_MM_EXPR="150")
    layers = {"PIPES": solved["OUTPUT_PIPES"], "NODES": solved["OUTPUT_NODES"]}
    drawn = run("longprofile", **layers, DEM=inputs["DEM"], OUTPUT=tmp_path / "a.pdf")
    words = set(pdf_text(drawn["OUTPUT"]).split())
    for node in solved["OUTPUT_NODES"].getFeatures():
        assert words >= {node["node_id"], f"{node['head_m']:.2f}", f"{node['press_m']:.2f}"}


def test_a_main_shows_its_fittings_and_its_level_at_rest(tmp_path):
    inputs = town_inputs("pumped")
    main = run("pumpedmain", **inputs)
    layers = {name: main[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "FITTINGS")}
    drawn = run("longprofile", **layers, DEM=inputs["DEM"], OUTPUT=tmp_path / "a.pdf")
    text = pdf_text(drawn["OUTPUT"])
    for words in ("Main 1: STATION to TANK", "Air valve", "Washout", "Static level"):
        assert words in text
    valves = [each for each in rows(main["OUTPUT_FITTINGS"]) if each["fitting"] == "air_valve"]
    assert f"{valves[0]['at_m']:.2f}" in text


def test_pipes_lie_at_the_cover_of_their_design(tmp_path):
    ends = points([(0, 0), (100, 0)], survey_m=[50.0, 20.0], level_m=[55.0, None], base_ls=[0, 1.0])
    pipes, own = lines([[(0, 0), (100, 0)]], diam_mm=[100]), tmp_path / "own.pdf"
    done = run("solvewater", PIPES=pipes, NODES=ends, COVER_M=1.7, OUTPUT_PROFILES=own)
    result = {key: done[f"OUTPUT_{key}"] for key in ("PIPES", "NODES", "SETTINGS")}
    for path in (own, run("longprofile", **result, OUTPUT=tmp_path / "again.pdf")["OUTPUT"]):
        assert "18.20" in pdf_text(path)


def test_a_crossing_lies_under_the_ground_of_its_own_place_on_a_coarse_dem():
    """The pipe is shorter than a cell, and the ground rises 0.4 m between its ends."""
    ground = Ground((0, 50.0), (20, 50.4), (40, 50.0))
    ground.cell_m = 80.0
    water = drawn([shapely.LineString([(20, -5), (20, 5)])], buried_m=[1.0], outside_mm=[100.0])
    sewer = along_x(0, 40, inv_up_m=[48.9], inv_dn_m=[48.7], diam_mm=[300.0])
    found = perform("longprofile", {"PIPES": sewer, "UTILITIES": water, "DEM": ground})
    texts = texts_of(found["OUTPUT"].sheets)
    assert "49.30 – 49.40" in texts and not any("Same level" in text for text in texts)
