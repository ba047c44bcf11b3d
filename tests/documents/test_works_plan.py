import re
from dataclasses import replace

import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core import i18n
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.table import Table
from aep.aep_plugin.documents.paper import Paper, SheetCriteria, draw_frame
from aep.aep_plugin.documents.plan_content import PlanContent
from aep.aep_plugin.documents.plan_sheets import PlanCriteria
from aep.aep_plugin.documents.plan_views import plan_views, turned
from aep.aep_plugin.documents.profile_sheets import ProfileCriteria, profile_sheets
from aep.aep_plugin.documents.revisions import Register, Revision
from aep.aep_plugin.documents.streets import streets_of
from aep.aep_plugin.documents.works_sheets import works_sheets
from aep.tests.documents import made_up


def sheets_of(profiles, paper=Paper.A1):
    return works_sheets(PlanContent(profiles), PlanCriteria(paper=paper), Progress()).sheets


def texts_of(sheets):
    return [text.text for sheet in sheets for text in sheet.texts]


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
    for sheet in sheets:
        rooms = shapely.polygons([text.corners for text in sheet.texts])
        first, second = shapely.STRtree(rooms).query(rooms, "intersects")
        assert (first == second).all()
        assert shapely.box(0, 0, sheet.width, sheet.height).covers(rooms).all()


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
