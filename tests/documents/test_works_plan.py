import re
from dataclasses import replace

import numpy as np
import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core import i18n
from aep.aep_plugin.core.kinds import Symbol
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.table import Table
from aep.aep_plugin.documents.change_list import change_list
from aep.aep_plugin.documents.paper import Paper, SheetCriteria, draw_frame
from aep.aep_plugin.documents.plan_content import PlanContent
from aep.aep_plugin.documents.plan_sheets import PlanCriteria
from aep.aep_plugin.documents.plan_views import plan_views, turned
from aep.aep_plugin.documents.profile_sheets import ProfileCriteria, profile_sheets
from aep.aep_plugin.documents.revisions import Register, Revision, sheet_digest
from aep.aep_plugin.documents.shapes import RULE
from aep.aep_plugin.documents.streets import streets_of
from aep.aep_plugin.documents.works_sheets import works_sheets
from aep.aep_plugin.terrain.network import Network
from aep.aep_plugin.terrain.profiles import Markers, Profiles
from aep.tests.documents import made_up
from aep.tests.support.plain import Ground, along_x, drawn, perform
from aep.tests.support.sheets import overlaps, texts_of


def sheets_of(profiles, paper=Paper.A1):
    return works_sheets(PlanContent(profiles), PlanCriteria(paper=paper), Progress()).sheets


@pytest.mark.parametrize(("seed", "paper"), [(1, Paper.A1), (2, Paper.A3), (3, Paper.A4)])
@pytest.mark.parametrize("make", [made_up.sewer, made_up.mains])
def test_no_label_is_missing_and_none_overlaps_another(make, seed, paper):
    profiles = make(seed)
    pipes, nodes = (
        [f"{letter}{n}" for n in range(count)]
        for letter, count in (
            ("P", profiles.network.pipe_count),
            ("N", profiles.network.node_count),
        )
    )
    named = {
        "pipes": profiles.pipes | {f.PIPE_ID: pipes},
        "nodes": profiles.nodes | {f.NODE_ID: nodes},
    }
    sheets = sheets_of(replace(profiles, **named), paper)
    assert {*pipes, *nodes} <= {text.split()[0] for text in texts_of(sheets)}
    assert overlaps(sheets) == []


def test_a_slanting_main_is_turned_and_stacked_on_one_sheet():
    main = shapely.linestrings([[(0, 0), (3000, 3000)]])
    angle, (views,) = plan_views(main, (750, 550), 2000)
    on_paper = shapely.transform(main[0], lambda xy: turned(xy, angle) / 2)
    assert shapely.union_all([shapely.box(*view.bounds) for view in views]).covers(on_paper)
    places = [shapely.box(*v.at, *(v.at + v.bounds[2:] - v.bounds[:2])) for v in views]
    assert shapely.union_all(places).area == pytest.approx(shapely.area(places).sum())
    assert shapely.box(0, 0, 750, 550).covers(places).all()


def test_old_pipes_are_dashed_and_new_ones_are_told_apart_by_make():
    sewer = made_up.sewer(1, 6)
    columns = {f.KEEP: [1, 0, 0, 0, 0, 0], f.DIAM_MM: [300, 300, 300, 400, 400, 400.0]}
    columns[f.MATERIAL] = ["PVC"] * 5 + ["GRP"]
    content = PlanContent(replace(sewer, pipes=sewer.pipes | columns))
    pens = [content.look(pipe)[1] for pipe in range(6)]
    assert [bool(pen.dashes) for pen in pens] == [True] + [False] * 5
    assert pens[1] == pens[2] and len({pen.colour for pen in pens}) == 4
    assert "existing" in content.pipe_labels[0][-1]


def chain(xy):
    nodes = np.arange(len(xy))
    return Network.straight(np.array(xy, dtype=float), nodes[:-1], nodes[1:], 100.0 + 0 * nodes)


@pytest.mark.parametrize(
    ("kind", "setting", "words"),
    [
        ("prv", 32.5, {"Pressure-reducing valve", "Holds 32.5 m downstream"}),
        ("prv", 0, {"Break-pressure tank"}),
        ("pump", np.nan, {"Pump", "4.0 L/s at 12.0 m"}),
    ],
)
def test_a_link_of_no_length_is_a_symbol_with_its_duty_and_no_pipe(kind, setting, words):
    columns = {f.PIPE_ID: ["P1", "V1", "P2"], f.PIPE_KIND: ["pipe", kind, "pipe"]}
    columns |= {f.DN: [110, np.nan, 110], f.SETTING: setting, f.Q_LS: 4.0, f.HLOSS_M: -12.0}
    sheets = sheets_of(Profiles(chain([(0, 0), (80, 0), (80, 0), (80, 60)]), Table(columns)))
    texts = texts_of(sheets)
    assert {"V1", *words} <= set(texts) and overlaps(sheets) == []
    assert "Pipe" not in texts and not any(" 0.0 m" in text for text in texts)
    assert any(pen.layer == "FITTINGS" and np.ptp(xy) > 1 for xy, pen in sheets[0].lines)


def test_a_long_main_is_pegged_as_its_profile_runs_and_says_where_it_goes_on():
    """The second pipe is drawn against the flow, and has a washout 100 m from the far end."""
    xy = np.array([(0, 0), (3000, 0), (6000, 0)], dtype=float)
    network = Network.straight(xy, np.array([0, 2]), np.array([1, 1]), np.full(3, 100.0))
    washout = Markers("Washout", Symbol.WASHOUT, [1], [100.0])
    main = Profiles(network, Table({f.DN: 200, f.Q_LS: [5.0, -5.0]}), markers=[washout])
    sheets = sheets_of(main)
    texts = texts_of(sheets)
    assert texts[texts.index("Ch. 5900") + 1] == "Washout" and "Ch. 500" in texts
    assert "5900.00" in texts_of(profile_sheets(main, ProfileCriteria(), Progress()).sheets)
    assert {"continued on sheet 1-1", "continued on sheet 1-2"} <= set(texts)


def test_other_networks_lie_where_they_are_with_no_label():
    gas = drawn([shapely.LineString([(40, -20), (40, 20)])], utility=["gas"], pipe_id=["G1"])
    given = {"PIPES": along_x(0, 100, dn=[110]), "UTILITIES": gas, "DEM": Ground((0, 9), (99, 9))}
    found = perform("plansheet", given, ["OUTPUT", "OUTPUT_DXF"])
    (line,) = (xy for xy, pen in found["OUTPUT_DXF"].drawing.lines if pen.layer == "OTHER_GAS")
    assert line.tolist() == [[40, -20], [40, 20]]
    texts = texts_of(found["OUTPUT"].sheets)
    assert "Other: Gas" in texts and not any("G1" in text for text in texts)


def test_a_pipe_takes_the_name_of_the_street_that_it_follows():
    ways = shapely.linestrings([[(0, 0), (100, 0)], [(50, -50), (50, 50)]])
    pipes = shapely.linestrings([[(30, 3), (70, 3)], [(80, -9), (80, 9)], [(0, 40), (20, 40)]])
    assert streets_of(pipes, Table({f.STREET: ["High", "Cross"]}, ways)).tolist() == [
        *("High", None, None)
    ]


def test_french_sheets_have_decimal_commas(monkeypatch):
    monkeypatch.setattr(i18n, "_decimal_mark", ",")
    for profiles in (made_up.sewer(1, 8), made_up.mains(1)):
        sheets = profile_sheets(profiles, ProfileCriteria(), Progress()).sheets
        texts = texts_of([*sheets, *sheets_of(profiles)])
        assert [text for text in texts if re.search(r"\d\.\d", text)] == []
        assert any(re.search(r"\d,\d", text) for text in texts)


def test_a_sheet_is_issued_again_for_a_bend_but_not_for_a_vertex_that_does_not_show():
    def digest(*middle):
        sheet = draw_frame(SheetCriteria(), "Plan", "", 1, 1)
        sheet.line(RULE, (50, 50), *middle, (90, 70))
        return sheet_digest(sheet)

    assert digest() == digest((70, 60)) == digest((70, 60), (70, 60)) != digest((70, 60.5))


def test_the_list_of_changes_is_sorted_and_tells_of_reversals_and_inverts():
    def issued(index, facts):
        sheets = sheets_of(made_up.sewer(1, 12))
        for sheet in sheets:
            sheet.facts.update(facts)
            sheet.write(index, 50, 50)
        return list(Register().changes({"plan.pdf": sheets}, Revision(index, "", "")))

    pipe = next(fact for name, fact in issued("A", {})[0].facts.items() if name.startswith("Pipe"))
    said, *_, heading = pipe.split("\t")
    assert re.search(r"IL [\d.]+ to [\d.]+", said)
    turned_round = f"{said}\tN99\tN98\t{int(heading) - 180}"
    deeper = pipe.replace("IL ", "IL -")
    before = Register(issued("A", {"Pipe X10": pipe, "Pipe X9": pipe, "Pipe X2": pipe}))
    after = issued("B", {"Pipe X10": turned_round, "Pipe X9": deeper})
    texts = texts_of(change_list(before, after, SheetCriteria()))
    removed, lowered, reversed_ = (text for text in texts if text.startswith("Pipe"))
    assert removed == "Pipe X2: removed" and re.match("Pipe X9: now .*IL -", lowered)
    assert reversed_ == "Pipe X10: reversed, flows from N99 to N98"


def test_a_sheet_is_not_issued_again_for_its_date_or_for_another_sheet():
    def sheets(count, day):
        return [
            draw_frame(SheetCriteria(sheet_date=day), "Plan", "", n + 1, count)
            for n in range(count)
        ]

    register = Register()
    for count, expected in (
        (2, [(1, "new"), (2, "new")]),
        (1, [(2, "withdrawn")]),
        (2, [(2, "new")]),
    ):
        revision = Revision(register.next_index, "", "")
        rows = list(register.changes({"a.pdf": sheets(count, revision.index)}, revision))
        assert [(row.sheet, row.change) for row in rows] == expected
        register = Register.read(Register([*register.rows, *rows]).table())
    assert register.next_index == "D"
