"""The sheets are read back as a contractor would read them: with a ruler."""

import re
from dataclasses import replace

import numpy as np
import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.kinds import Symbol
from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.table import Table
from aep.aep_plugin.documents import symbols
from aep.aep_plugin.documents.paper import Paper
from aep.aep_plugin.documents.profile_sheets import ProfileCriteria, profile_sheets
from aep.aep_plugin.mains import fields as m
from aep.aep_plugin.terrain.network import Network
from aep.aep_plugin.terrain.profiles import Markers, ProfileLine, Profiles, Stroke
from aep.aep_plugin.terrain.utilities import Utilities
from aep.tests.documents import made_up


def draw(profiles, via=(), **criteria):
    return profile_sheets(profiles, ProfileCriteria(**criteria), Progress(), via).sheets


def chain(at_m, ground_m):
    nodes = np.arange(len(at_m))
    return Network.straight(np.column_stack([at_m, 0 * nodes]), nodes[:-1], nodes[1:], ground_m)


def short_sewer():
    pipes = Table(
        {
            f.DIAM_MM: [300, 400],
            f.MATERIAL: "PVC",
            f.INV_UP_M: [101.5, 99.0],
            f.INV_DN_M: [100.0, 98.6],
            f.FILL: 0.5,
        }
    )
    return Profiles(
        chain([0, 50, 130], [103, 102, 100.5]), pipes, Table({f.NODE_ID: ["A", "B", "C"]})
    )


def box(text):
    along = np.array([-text.align, 1 - text.align]) * text.width
    across = np.array([-0.5, 0.5]) * text.size
    x, y = (across, along) if text.angle else (along, across)
    return shapely.box(text.x + x[0], text.y + y[0], text.x + x[1], text.y + y[1])


def band(sheet, title):
    """The texts level with a band's title, from left to right."""
    rows = [text for text in sheet.texts if text.text == title]
    return [
        text.text
        for row in rows
        for text in sorted(sheet.texts, key=lambda text: text.x)
        if text.y == pytest.approx(row.y) and text.x > row.x
    ]


def on_layer(sheet, layer):
    return [points for points, pen in sheet.lines if pen.layer == layer]


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("make", [made_up.sewer, made_up.mains])
def test_no_label_touches_another_or_a_line_or_leaves_the_frame(make, seed):
    paper = [Paper.A3, Paper.A1][seed % 2]
    for sheet in draw(make(seed), paper=paper, project_name="A very long name " * 20):
        boxes = np.array([box(text) for text in sheet.texts])
        tree = shapely.STRtree(boxes)
        first, second = tree.query(boxes, "intersects")
        assert [(sheet.texts[a], sheet.texts[b]) for a, b in zip(first, second) if a < b] == []
        ink = [shapely.LineString(points) for points, _ in sheet.lines]
        assert [sheet.texts[i] for i in tree.query(ink, "intersects")[1]] == []
        frame = shapely.box(10, 10, sheet.width - 10, sheet.height - 10)
        assert shapely.covers(frame, [*boxes, *ink]).all()


def test_a_sewer_s_bands():
    (sheet,) = draw(short_sewer())
    assert band(sheet, "Node") == ["A", "B", "C"]
    assert band(sheet, "Size (mm)") == ["Ø300", "Ø400"]
    assert band(sheet, "Material") == ["PVC"]
    (sheet,) = draw(short_sewer(), horizontal_scale=1000)
    assert band(sheet, "Ground level (m)") == ["103.00", "102.00", "100.50"]
    assert band(sheet, "Invert level (m)") == ["101.50", "100.00", "99.00", "98.60"]
    assert band(sheet, "Depth to invert (m)") == ["1.50", "2.00", "3.00", "1.90"]
    assert band(sheet, "Partial distance (m)") == ["50.00", "80.00"]
    assert band(sheet, "Running distance (m)") == ["0.00", "50.00", "130.00"]
    assert band(sheet, "Slope, downhill + (%)") == ["3.000", "0.500"]
    assert "Drop 1.00 m" in [text.text for text in sheet.texts]


def test_levels_scale_off_the_datum():
    (sheet,) = draw(short_sewer(), horizontal_scale=500, vertical_scale=50)
    (datum,) = [text for text in sheet.texts if text.text.startswith("Datum")]
    datum_y = max(y for points in on_layer(sheet, "BANDS") for y in points[:, 1] if y < datum.y)
    (ground,) = on_layer(sheet, "GROUND")

    def measured(points):
        level = float(datum.text.split()[1]) + (points[:, 1] - datum_y) * 0.05
        return np.column_stack([(points[:, 0] - ground[0, 0]) * 0.5, level])

    at, level = measured(ground).T
    assert (at[0], at[-1]) == pytest.approx((0, 130))
    assert level == pytest.approx(np.interp(at, [0, 50, 130], [103, 102, 100.5]))
    first_pipe = shapely.Polygon(measured(on_layer(sheet, "PIPE")[0]))
    assert first_pipe.bounds == pytest.approx((0, 100, 50, 101.8))
    assert first_pipe.area == pytest.approx(50 * 0.3)
    manhole = shapely.LineString(measured(on_layer(sheet, "MANHOLES")[1]))
    assert manhole.bounds == pytest.approx((49.5, 99, 50.5, 102))
    assert measured(on_layer(sheet, "GRADE_LINE")[0])[0] == pytest.approx((0, 101.65))


def test_a_main_is_drawn_with_the_flow_and_lies_under_its_cover():
    pipes = Table({f.DIAM_MM: 100, f.OUTER_MM: 120, f.Q_LS: -5})
    markers = [Markers("Washout", Symbol.WASHOUT, [0], [10])]
    main = Profiles(chain([0, 30], [10, 13]), pipes, Table({f.HEAD_M: [40, 41.5]}), markers=markers)
    (sheet,) = draw(main, horizontal_scale=2000)
    assert band(sheet, "Running distance (m)") == ["0.00", "20.00", "30.00"]
    assert band(sheet, "Invert level (m)") == ["11.89", "9.89", "8.89"]
    assert band(sheet, "Head (m)") == ["41.50", "40.50", "40.00"]
    assert band(sheet, "Pressure (m)") == ["28.50", "29.50", "30.00"]
    assert band(sheet, "Flow (L/s)") == ["5.00"]


def test_a_path_may_run_against_the_flow():
    (sheet,) = draw(short_sewer(), via=[2, 0], horizontal_scale=1000)
    assert band(sheet, "Node") == ["C", "B", "A"]
    assert band(sheet, "Invert level (m)") == ["98.60", "99.00", "100.00", "101.50"]
    assert band(sheet, "Slope, downhill + (%)") == ["-0.500", "-3.000"]


@pytest.mark.parametrize("slope", [0.005, 0.3])
def test_a_long_run_continues_with_no_gap(slope):
    at = np.arange(41) * 50.0
    ground = 700 - slope * at
    pipes = Table({f.DIAM_MM: 300, f.INV_UP_M: ground[:-1] - 2, f.INV_DN_M: ground[1:] - 2})
    sheets = draw(Profiles(chain(at, ground), pipes))
    assert len(sheets) > 2
    drawn = sum(np.ptp(points[:, 0]) for sheet in sheets for points in on_layer(sheet, "GROUND"))
    assert drawn == pytest.approx(2000)
    written = {text for sheet in sheets for text in band(sheet, "Running distance (m)")}
    assert written >= {f"{each:.2f}" for each in at}
    assert any("continued on sheet 2" in text.text for text in sheets[0].texts)
    assert any("from sheet 1" in text.text for text in sheets[1].texts)


def test_crowded_manholes_all_keep_their_figures():
    at = np.arange(300) * 0.2
    pipes = Table({f.DIAM_MM: 300, f.INV_UP_M: 8, f.INV_DN_M: 8})
    names = [f"M{i}" for i in range(300)]
    sheets = draw(Profiles(chain(at, 10 + 0 * at), pipes, Table({f.NODE_ID: names})))
    assert {text.text for sheet in sheets for text in sheet.texts} >= set(names)


def test_a_pump_of_no_length_raises_the_head():
    pumped = Profiles(
        chain([0, 20, 20, 40], [10] * 4),
        Table({f.PIPE_KIND: ["pipe", "pump", "pipe"]}),
        Table({f.HEAD_M: [15, 14, 60, 59]}),
    )
    (sheet,) = draw(pumped, horizontal_scale=2000)
    assert band(sheet, "Head (m)") == ["15.00", "14.00", "60.00", "59.00"]
    assert "Pump" in [text.text for text in sheet.texts]


def test_a_tank_that_pumps_on_stands_at_its_water_and_not_at_the_pumps_head():
    nodes = Table(
        {
            f.NODE_KIND: ["tank", "tank", "tank"],
            m.PLACED: [None, None, "break_tank"],
            f.LEVEL_M: [11, 21, 10],
            f.HMT_M: [np.nan, 30, np.nan],
            f.HEAD_M: [11, 51, 10],
        }
    )
    tanks = Profiles(chain([0, 100, 200], [10, 20, 10]), Table(), nodes)
    (sheet,) = draw(tanks, horizontal_scale=2000, vertical_scale=500)
    assert {"Tank", "Tank and pumps", "Break-pressure tank"} <= {text.text for text in sheet.texts}
    floors = [line.points[:, 1].min() for line in sheet.lines if line.pen == symbols.TANK]
    assert np.diff(floors) == pytest.approx([20, -20])


def test_a_sewer_with_no_inverts_is_given_none():
    sewer = short_sewer()
    inverts = {f.INV_UP_M: [101.5, np.nan], f.INV_DN_M: [100, np.nan]}
    sewer = replace(sewer, pipes=sewer.pipes | inverts)
    (sheet,) = draw(sewer, horizontal_scale=5000)
    assert band(sheet, "Invert level (m)") == ["101.50", "100.00"]


def test_a_high_grade_line_is_in_the_overview_and_does_not_flatten_the_ground():
    main = Profiles(chain([0, 2000], [100, 140]), nodes=Table({f.HEAD_M: [500, 490]}))
    overview, *sheets = draw(main)
    (line,) = on_layer(overview, "GRADE_LINE")
    assert np.ptp(line[:, 0]) == pytest.approx(2000 / 7.5)
    assert not any(on_layer(sheet, "GRADE_LINE") for sheet in sheets)
    texts = [text.text for sheet in sheets for text in sheet.texts]
    assert "Hydraulic grade line runs off the sheet" in texts
    assert any(text.startswith("H 1:2000, V 1:1000") for text in texts)


def test_unknown_levels_are_blank():
    network = chain([0, 20, 20, 40], [np.nan, 10, 10, 11])
    (sheet,) = draw(
        Profiles(network, Table({f.PIPE_KIND: ["pipe", "pump", "pipe"]})), horizontal_scale=2000
    )
    assert band(sheet, "Ground level (m)") == ["10.00", "10.00", "11.00"]
    assert all(np.isfinite(points).all() for points, _ in sheet.lines)


@pytest.mark.parametrize(
    ("profiles", "criteria", "kind"),
    [
        (Profiles(chain([0, 1e9], [0, 1])), {}, "too_many_sheets"),
        (Profiles(chain([0, 20], [np.nan, np.nan])), {}, "no_levels"),
        (short_sewer(), {"vertical_scale": 1}, "profile_too_tall"),
    ],
)
def test_refusals(profiles, criteria, kind):
    with pytest.raises(InputError) as refusal:
        draw(profiles, **criteria)
    assert refusal.value.problem.kind == kind


def test_the_index_says_where_each_profile_is():
    *sheets, index = draw(made_up.sewer(0, 80))
    entries = list(zip(index.texts, index.texts[1:]))
    listed = {name.text: pages.text for pages, name in entries if name.text.startswith("Collector")}
    assert len(listed) > 10
    for name, pages in listed.items():
        found = [
            str(number)
            for number, sheet in enumerate(sheets, 1)
            if any(text.text.startswith(name.partition(":")[0] + ":") for text in sheet.texts)
        ]
        assert pages == "–".join(dict.fromkeys([found[0], found[-1]]))


def test_a_high_envelope_is_on_every_sheet():
    network = chain([0, 1000, 2000], [100, 110, 120])
    highest = ProfileLine.at_nodes("Highest", network, np.array([700, 690, 680.0]), Stroke.HIGHEST)
    for sheet in draw(Profiles(network, Table({f.DIAM_MM: 300}), lines=[highest])):
        assert not any("off" in text.text for text in sheet.texts)
        assert any(re.fullmatch(r"[67]\d0\.00", text.text) for text in sheet.texts)


def test_an_aqueduct_is_named_so_and_its_faults_are_in_words():
    sewer = short_sewer()
    pipes = Table({**sewer.pipes, m.REGIME: "aqueduct", f.STATUS: "depth"})
    (sheet,) = draw(replace(sewer, pipes=pipes, meanings={"depth": "Too deep"}))
    assert {"Aqueduct 1: A to C", "Pipe: Too deep"} <= {text.text for text in sheet.texts}


def test_a_steep_part_does_not_flatten_the_rest_of_its_collector():
    at_m = np.arange(0, 2001, 50.0)
    ground = 200 - 0.005 * at_m - 0.2 * np.maximum(at_m - 1700, 0)
    pipes = Table({f.DIAM_MM: 300, f.INV_UP_M: ground[:-1] - 2, f.INV_DN_M: ground[1:] - 2})
    sheets = draw(Profiles(chain(at_m, ground), pipes), horizontal_scale=2000)
    scales = re.findall(r"V 1:(\d+)", " ".join(t.text for sheet in sheets for t in sheet.texts))
    assert scales[0] == "200" and "500" in scales


@pytest.mark.parametrize(("buried_m", "is_flagged"), [(1.0, True), (0.6, False), (1.4, False)])
def test_a_crossing_at_the_level_of_the_pipe_is_flagged(buried_m, is_flagged):
    line = shapely.linestrings([[(20, -5, 0), (20, 5, 0)]])
    other = Utilities(line, *(np.array([each]) for each in (buried_m, 0.2, 200, "water", False)))
    (sheet,) = draw(Profiles(chain([0, 50], [10, 12]), Table({f.DN: 160}), utilities=other))
    assert any("Same level" in text.text for text in sheet.texts) == is_flagged
