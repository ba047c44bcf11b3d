"""A main that its user drew is billed and drawn from the fields that a design would write."""

from aep.aep_plugin.documents.results import result_profiles
from aep.aep_plugin.mains import fields as m
from aep.aep_plugin.terrain.levelling import read_site
from aep.aep_plugin.works import fields as w
from aep.tests.support.plain import along_x, given_to, perform, points_at


def test_the_bill_counts_what_the_user_has_entered():
    pipes = along_x(0, 500, 900, dn=[200, 200], air_valves=[2, 1], washouts=[0, 2], blocks=[4, 0])
    nodes = points_at(0, 500, hmt_m=[40, None], drawn_kw=[11, None], placed=[None, "break_tank"])
    bill = perform("quantities", {"PIPES": pipes, "NODES": nodes})["OUTPUT"]
    items = ("air_valve", "washout", "block", "station", "break_tank")
    assert [bill[w.QUANTITY][bill[w.ITEM] == item].sum() for item in items] == [3, 2, 4, 1, 1]


def test_the_profile_shows_the_heads_that_the_user_has_entered():
    pipes = along_x(0, 500, head_up_m=[140], head_dn_m=[131], rest_m=[142])
    given = given_to("longprofile", {"PIPES": pipes, "NODES": points_at(0, 500, survey_m=[99, 90])})
    shown = result_profiles(read_site(given), None)
    assert (shown.pipes[m.HEAD_UP_M][0], shown.pipes[m.HEAD_DN_M][0]) == (140, 131)
    assert 142 in shown.lines[0].levels.values
