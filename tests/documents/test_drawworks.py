"""The drawings of the works carry the design's own figures, at their scale, and can be read."""

import re

import ezdxf
import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException

from aep.aep_plugin.mains.pumps.criteria import StationCriteria
from aep.tests.support.layers import dem, lines, points, polygons, rectangle, rows
from aep.tests.support.note import layers_of, pdf_text
from aep.tests.support.running import run
from aep.tests.support.sheets import overlaps, unpointed_parts, written_sheets
from aep.tests.support.town import town_inputs


def valley(x, y):
    """The last street ends in a pit, which needs a lift station."""
    return 110 - 0.02 * x - 0.06 * np.maximum(y, 0)


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    folder = tmp_path_factory.mktemp("works")
    sewer = run(
        "designsewer",
        PIPES=lines([[(0, 0), (600, 0)], [(100, 0), (100, 200)]]),
        NODES=points(
            [(300, 0), (450, 0), (600, 0)],
            kind=["basin", "overflow", "outfall"],
            limit_ls=[150.0, 30.0, None],
        ),
        CATCHMENTS=polygons([rectangle(0, -50, 600, 30)], population=[900], runoff_c=[0.6]),
        RECEIVING=lines([[(0, -90), (700, -90)]]),
        DEM=dem(
            folder / "dem.tif",
            lambda x, y: valley(x, y) + 0.03 * np.minimum(y, 0),
            (-50, -150, 750, 250),
            10.0,
        ),
    )
    main = run("pumpedmain", **town_inputs("pumped", size=0.25))
    design = {name: main[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
    runs = {
        "sewer": sewer,
        "main": main,
        "station": run("pumpstation", **design),
        "vessel": run("sizevessel", **design, REACHES=10, CHECK_STEP=False),
        "tank": run("tankstructure", DIAMETER_M=11, DEPTH_M=5.3, WALL_M=0.25, BASE_M=0.4),
        "bill": run("quantities", PIPES=lines([[(0, 0), (90, 0)]], dn=[160])),
    }
    with written_sheets() as written:
        files = {"OUTPUT": folder / "works.pdf", "OUTPUT_DXF": folder / "works.dxf"}
        run("drawworks", LAYERS=layers_of(*runs.values()), **files)
    return runs, written["works"], folder


def texts_of(sheets, title):
    sheet = next(s for s in sheets if any(title in text.text for text in s.texts if text.bold))
    return sheet, [text.text for text in sheet.texts]


def test_no_text_touches_another_or_leaves_the_frame(drawn):
    assert overlaps(drawn[1]) == [] and unpointed_parts(drawn[1]) == []
    for sheet in drawn[1]:
        ink = [shapely.LineString(points) for points, _ in sheet.lines]
        assert shapely.box(10, 10, 410, 287).covers(ink).all()


def test_a_tank_measures_on_paper_what_it_says(drawn):
    sheet, texts = texts_of(drawn[1], "section and pipework")
    scale = float(
        next(text for text in texts if text.startswith("Cross-section, 1:")).split(":")[1]
    )
    water = next(points for points, pen in sheet.lines if pen.layer == "WATER")
    assert np.ptp(water, axis=0) * scale / 1000 == pytest.approx([11, 5.3])
    assert {"11.00", "5.30", "0.25", "0.40"} <= set(texts)
    steel, texts = texts_of(drawn[1], "reinforcement")
    heights = {text.text: text.y for text in steel.texts}
    scale = float(next(text for text in texts if text.startswith("Half section")).split(":")[1])
    bands = re.findall(r"(\d+)\. Wall hoops, (\S+) to (\S+)", " ".join(texts))
    assert len(bands) > 2 and float(bands[-1][2]) > 1
    for number, low, high in bands:
        assert float(low) < (heights[number] - heights["0.00  Floor"]) * scale / 1000 < float(high)
    bars = " ".join(texts_of(drawn[1], "reinforcement")[1])
    assert all(row["bars"] in " ".join(bars.split()) for row in rows(drawn[0]["tank"]["OUTPUT"]))


@pytest.mark.parametrize(
    ("title", "size", "levels"),
    [
        ("Lift station", "well_m", ("sump_m", "stop_m", "start_m", "top_m")),
        ("Storm overflow", "weir_m", ("crest_m", "top_m")),
        ("Basin", "basin_m2", ("bed_m", "top_m")),
    ],
)
def test_the_works_of_a_sewer_bear_their_levels(drawn, title, size, levels):
    node = next(row for row in rows(drawn[0]["sewer"]["OUTPUT_NODES"]) if row[size])
    _, texts = texts_of(drawn[1], f"{title} {node['node_id']}")
    written = np.array([float(text.split()[0]) for text in texts if "  " in text.strip()])
    assert all(abs(written - node[level]).min() < 0.0051 for level in (*levels, "ground_m"))


def test_a_rising_main_leaves_at_its_designed_level_on_every_sheet(drawn):
    """The profile is given no settings, so its own cover is not the design's."""
    runs, sheets, folder = drawn
    main = next(row for row in rows(runs["sewer"]["OUTPUT_PIPES"]) if row["kind"] == "rising")
    level = f"{main['inv_up_m']:.2f}"
    assert f"{level}  Rising main" in texts_of(sheets, f"Lift station {main['from_node']}")[1]
    design = {name: runs["sewer"][f"OUTPUT_{name}"] for name in ("PIPES", "NODES")}
    with written_sheets() as written:
        run("longprofile", **design, PIPE_COVER_M=1.5, OUTPUT=folder / "profiles.pdf")
    assert level in {text.text for sheet in written["profiles"] for text in sheet.texts}


def test_the_station_the_vessel_and_the_trench_are_those_of_the_design(drawn):
    runs, sheets, _ = drawn
    (station,), (vessel,) = (
        rows(runs["station"]["OUTPUT_STATION"]),
        rows(runs["vessel"]["OUTPUT_VESSELS"]),
    )
    hall = {f"{station[size]:.2f}" for size in ("hall_len_m", "hall_wid_m")}
    assert hall <= set(texts_of(sheets, "Pumping station")[1])
    sheet, texts = texts_of(sheets, "Pumping station")
    settings = rows(runs["station"]["OUTPUT_SETTINGS"])
    (lowest,) = {row["value"] for row in settings if row["name"] == "level_m"} - {None}
    assert {f"{float(lowest):.2f}  Lowest water", f"{float(lowest) + 1:.2f}  Highest water"} < {
        *texts
    }
    (to_order,) = (float(row["value"]) for row in settings if row["name"] == "wanted_head_m")
    assert any(text.endswith(f"(m): {to_order:.2f}") for text in texts)
    scale = float(next(text for text in texts if text.startswith("Plan view")).split(":")[1])
    sets = [xy * scale / 1000 for xy, pen in sheet.lines if pen.layer == "EQUIPMENT"][:2]
    assert np.ptp(sets[0], axis=0) == pytest.approx([station["plinth_w_m"], station["plinth_l_m"]])
    assert shapely.distance(*shapely.polygons(sets)) == pytest.approx(StationCriteria().aisle_m)
    assert f"{vessel['shell_h_m']:.2f}" in texts_of(sheets, "Air vessel")[1]
    assert {"0.76", "1.31"} <= set(texts_of(sheets, "Trench")[1])


def test_the_files_hold_every_sheet(drawn):
    _, sheets, folder = drawn
    assert pdf_text(folder / "works.pdf").count("\f") == len(sheets)
    document = ezdxf.readfile(folder / "works.dxf")
    assert not document.audit().has_errors and document.units == ezdxf.units.MM
    assert {"CONCRETE", "REINFORCEMENT", "DIMENSIONS"} <= {
        e.dxf.layer for e in document.modelspace()
    }


def test_results_with_no_works_are_refused(tmp_path):
    demand = run("waterdemand", POPULATION=1000)
    with pytest.raises(QgsProcessingException, match="nothing to draw"):
        run("drawworks", LAYERS=layers_of(demand), OUTPUT=tmp_path / "works.pdf")
