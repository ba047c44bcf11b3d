"""A sewer's chapter, redone by a checker who has nothing but the note."""

import math
import re
import zipfile
from xml.etree import ElementTree

import pytest
from pytest import approx

from aep.tests.support import note_reading as reading
from aep.tests.support.layers import dem, lines, points, polygons, rectangle, table
from aep.tests.support.note import layers_of
from aep.tests.support.running import run

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
RAIN = {"montana_a": [4.2], "montana_b": [-0.5]}


def hollow(x, y):
    """The street falls to a hollow at 200 m, climbs a ridge, and falls to its outfall."""
    return 100 + 0.02 * abs(x - 200) + 0.01 * (x - 200) * (x > 200) - 0.05 * (x - 500) * (x > 500)


def read_note(folder, **changes):
    """Gives the note's paragraphs, and its tables as rows that are keyed by their headings."""
    given = {
        "PIPES": lines([[(0, 0), (800, 0)]]),
        "DEM": dem(folder / "dem.tif", hollow, (-100, -100, 900, 100), 10.0),
        "OUTFALLS": points([(800, 0)]),
        "CATCHMENTS": polygons(
            [rectangle(0, -40, 400, 40), rectangle(400, -40, 800, 40)],
            population=[300, 900],
            runoff_c=[0.3, 0.6],
            allow_lpd=[None, 100.0],
        ),
        "EFFORT": 0,
        "OUTPUT_COLLECTORS": "TEMPORARY_OUTPUT",
    }
    design = run("designsewer", **given | changes)
    run("report", LAYERS=layers_of(design), OUTPUT=folder / "n.pdf", OUTPUT_ODT=folder / "n.odt")
    with zipfile.ZipFile(folder / "n.odt") as archive:
        root = ElementTree.fromstring(archive.read("content.xml"))
    grids = []
    for grid in root.iter(f"{_TABLE}table"):
        rows = [[number("".join(c.itertext())) for c in r] for r in grid.iter(f"{_TABLE}table-row")]
        grids.append([dict(zip(rows[0], row)) for row in rows[1:] if row[0] != "Total"])
    return reading.paragraphs(folder / "n.odt"), grids


def number(text):
    plain = text.replace("\xa0", "")
    return float(plain) if re.fullmatch(r"-?[\d.]+", plain) else " ".join(text.split())


def with_column(grids, heading):
    return next(rows for rows in grids if rows and heading in rows[0])


@pytest.fixture(scope="module")
def foul(tmp_path_factory):
    return read_note(tmp_path_factory.mktemp("foul"), SYSTEM=2, CARRY_PUMPED=True, MIN_SHEAR_PA=1)


def test_it_opens_on_sentences_and_its_worked_lines_come_out(foul):
    note, _ = foul
    (opening,) = (text for _, text in note if text.startswith("The network carries"))
    assert "the sewage of 1200 people to one outfall" in opening and "one lift station" in opening
    assert reading.wrong_lines(note) == reading.unworked_formulas(note) == []


def test_the_flows_follow_from_each_cells_area_density_and_allowance(foul):
    cells = [row for row in with_column(foul[1], "Density (people/ha)") if row["Own people"]]
    terms = ("Own area (ha)", "Density (people/ha)", "Allowance (L a head a day)")
    used_ls = sum(math.prod(row[term] for term in terms) for row in cells) / 86_400
    assert used_ls == approx((300 * 150 + 900 * 100) / 86_400, rel=5e-3)
    (station,), (outfall,) = (with_column(foul[1], h) for h in ("Total pump head (m)", "Outfall"))
    excess = station["Pumped flow (L/s)"] - station["Peak inflow (L/s)"]
    peak_ls = 0.8 * used_ls * (1.5 + 2.5 / math.sqrt(0.8 * used_ls))
    assert excess > 0.5 and outfall["Flow (L/s)"] == approx(peak_ls + excess, abs=0.1)


def test_capacity_and_cleansing_follow_from_the_levels(foul):
    levels = with_column(foul[1], "Upstream invert (m)")
    running = with_column(foul[1], "Velocity at a fifth of the depth (m/s)")
    for pipe, flow in zip(levels, running, strict=True):
        fall = pipe["Upstream invert (m)"] - pipe["Downstream invert (m)"]
        slope, bore = fall / pipe["Plan length (m)"], pipe["Bore (mm)"] / 1000
        full_ms = 70 * (bore / 4) ** (2 / 3) * math.sqrt(slope)
        assert flow["Full-bore flow (L/s)"] == approx(250 * math.pi * bore**2 * full_ms, rel=5e-3)
        # Tables of part-full flow give 0.615 of the full-bore velocity at a fifth of the depth.
        assert flow["Velocity at a fifth of the depth (m/s)"] == approx(0.615 * full_ms, abs=0.01)
        assert flow["Shear (Pa)"] >= 1


def test_a_stations_head_follows_from_its_levels_and_its_main(foul):
    (pumps,), (main,) = (
        with_column(foul[1], h) for h in ("Total pump head (m)", "Friction factor")
    )
    bore, factor = main["Bore (mm)"] / 1000, main["Friction factor"]
    speed = pumps["Pumped flow (L/s)"] / (250 * math.pi * bore**2)
    colebrook = -2 * math.log10(0.5e-3 / 3.7 / bore + 2.51e-6 / (speed * bore * math.sqrt(factor)))
    assert factor == approx(colebrook**-2, rel=0.02)
    loss = 1.1 * factor * main["Laid length (m)"] / bore * speed**2 / 19.62
    lift = pumps["Level to reach (m)"] - pumps["Stop level (m)"]
    assert pumps["Total pump head (m)"] == approx(lift + loss, abs=0.05)


@pytest.mark.parametrize(("method", "symbol"), [(1, "i = 166.67 × 4.2 ×"), (2, "Q_{p} = 1000 ×")])
def test_a_table_of_rain_is_what_the_worked_lines_use(tmp_path, method, symbol):
    basin = points([(600, 0)], kind=["basin"], limit_ls=[60.0])
    note, grids = read_note(
        tmp_path, SYSTEM=1, STORM_METHOD=method, RAIN=table(**RAIN), NODES=basin
    )
    assert reading.wrong_lines(note) == reading.unworked_formulas(note) == []
    assert any(style == "Worked" and text.startswith(symbol) for style, text in note)
    (held,) = with_column(grids, "Own active area (ha)")
    minutes = held["Length of the worst storm (min)"]
    entered = 10 * held["Own active area (ha)"] * 4.2 * math.sqrt(minutes)
    assert held["Volume held (m³)"] == approx(entered - 0.06 * 60 * minutes, rel=5e-3)
