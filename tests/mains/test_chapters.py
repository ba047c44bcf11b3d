"""The chapters on routes, mains, stations and surge, read as their checker reads them."""

import re

import numpy as np
import pytest
from pytest import approx

from aep.tests.support import note_reading as reading
from aep.tests.support.layers import dem, lines, points
from aep.tests.support.note import layers_of
from aep.tests.support.running import run
from aep.tests.support.surge import chain, source, tank


def runs_of_every_kind(folder):
    """A borehole fills two tanks along a route. An aqueduct and two surges stand beside them."""
    ground = dem(folder / "g.tif", lambda x, y: 100 + 0.02 * x, (-300, -500, 1800, 700), 50.0)
    ends = points(
        [(0, 0), (1500, 0), (700, 300)],
        node_id=["S", "A", "B"],
        kind=["source", "tank", "tank"],
        level_m=[60.0, 134.0, 117.0],
        supply_ls=[15.0, None, None],
        inflow_ls=[None, 10.0, 5.0],
    )
    given = {"NODES": ends, "DEM": ground}
    route = run("routemain", **given, ROUTES=2, PRICE_WORKS=True)
    main = run("pumpedmain", **given, PIPES=route["OUTPUT_PIPES"], FLOW_VALVES=True)
    designed = {"PIPES": main["OUTPUT_PIPES"], "NODES": main["OUTPUT_NODES"]}
    station = run("pumpstation", **designed, TYPICAL_FITTINGS=True, RISER_LOSS=True)
    falling = points([(1500, 500), (0, 500)], level_m=[128.5, 97.0], inflow_ls=[None, 150.0])
    channel = {"PIPES": lines([[(1500, 500), (0, 500)]]), "NODES": falling, "DEM": ground}
    aqueduct = run("gravitymain", **channel, CONVEYANCE=1)
    wall = {"wave_ms": None, "material": "PE", "wall_mm": 30.0, "pn_bar": 16}
    quick = {"REACHES": 10, "CHECK_STEP": False}
    rising = chain([0, 1000], [source(100), tank(60)], **wall)
    trip = run("waterhammer", **rising, **quick, EVENT=1, BURIED=True, INERTIA_KGM2=2.0)
    gentle = run("sizevessel", **chain([0, 900], [source(20), tank(60)], pn_bar=16), **quick)
    return route, main, station, aqueduct, trip, gentle


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    return runs_of_every_kind(tmp_path_factory.mktemp("chapters"))


def written(folder, runs):
    run("report", LAYERS=layers_of(*runs), OUTPUT=folder / "n.pdf", OUTPUT_ODT=folder / "n.odt")
    return reading.paragraphs(folder / "n.odt")


@pytest.fixture(scope="module")
def note(runs, tmp_path_factory):
    return written(tmp_path_factory.mktemp("note"), runs)


def worked_out(note, symbol):
    own = (text for style, text in note if style == "Worked" and text.startswith(f"{symbol} = "))
    return [reading.value(text.split(" = ")[-2]) for text in own]


def test_every_line_comes_out_as_printed(note):
    assert reading.wrong_lines(note) == [] and reading.unworked_formulas(note) == []
    assert reading.code_words(note) == []
    assert all(worked_out(note, symbol) for symbol in ("C", "W", "Q", "Fr", "NPSH"))


def test_the_buried_wave_speed_and_the_run_down_are_those_of_the_hand(note):
    plate, soil = 1 - 0.45**2, 1 - 0.33
    wall = 2.15e9 * 0.4 * plate * soil / (plate * 200e6 * 0.2 + 1.2e9 * 0.03 * soil)
    assert worked_out(note, "a") == approx([np.sqrt(2.15e6 / (1 + wall))], rel=0.01)
    head_m = next(h for h in worked_out(note, "H") if 60 < h < 63)
    watts = 9810 * 0.1 * head_m / 0.75
    assert worked_out(note, "τ") == approx([2 * (1450 * np.pi / 30) ** 2 / watts], rel=1e-3)


def test_it_says_what_was_found_and_what_was_left_out(note):
    text = " ".join(text for _, text in note)
    assert "The route from S to A and B" in text and "a flow control valve holds its inlet" in text
    assert "have no suction pipe" in text and "Suction pipe (DN)" not in text
    assert "so no air vessel is provided" in text and not re.search(r"Joukowsky: \d", text)
    assert "Fit a valve" not in text


def test_each_size_has_the_terms_of_its_head_loss(note):
    cells = [text for _, text in note]
    start = max(n for n, cell in enumerate(cells) if cell.endswith("Head loss against diameter"))
    assert cells[start + 5 : start + 8] == ["Re", "f", "J (m/km)"]
    bore_mm, speed, reynolds, factor, slope = map(reading.value, cells[start + 12 : start + 17])
    assert reynolds == approx(speed * bore_mm * 1000, rel=0.01)
    assert slope == approx(1e6 * factor * speed**2 / (19.62 * bore_mm), rel=0.02)
