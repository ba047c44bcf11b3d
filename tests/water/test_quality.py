"""The age of the water and its chlorine, against closed forms and EPANET."""

import math

import numpy as np
import pytest
from epanet import toolkit as en

from aep.tests.support.epanet import opened
from aep.tests.support.epanet_models import imported, saved
from aep.tests.support.layers import rows, table
from aep.tests.support.running import run
from aep.tests.support.village import OpenStudy

LINE = """[OPTIONS]
UNITS LPS
[RESERVOIRS]
R 100
[JUNCTIONS]
A 0 0
B 0 0
C 0 2
D 0 0
[PIPES]
1 R A 1000 200 130
2 A B 1 100 130
3 C B 2500 150 130
4 C D 100 100 130
"""
# A pump fills the tank by night, so the flow to it turns round, and so do those of the loop.
TOWN = """[OPTIONS]
UNITS LPS
QUALITY Chlorine mg/L
[RESERVOIRS]
R 20
[TANKS]
T 50 3 1 8 12 0
[JUNCTIONS]
A 5 0
B 8 3 day
C 9 2 day
D 7 4
E 7 0.2 day
[PIPES]
1 A B 900 200 130
2 B C 500 150 130
3 B D 700 100 130
4 C D 4 100 130
5 C T 600 150 130
6 D E 400 100 130
[PUMPS]
P R A HEAD curve PATTERN night
[CURVES]
curve 18 42
[PATTERNS]
day 0.3 0.6 1.8 1.3 1.5 0.5
night 1 1 0 0 0 1
[TIMES]
PATTERN TIMESTEP 4
[QUALITY]
R 0.8
[REACTIONS]
GLOBAL BULK -0.3
GLOBAL WALL -0.05
"""


def epanet_quality(path, hours, age, dose=None, bulk=None, wall=None):
    """Gives the age or the chlorine by hour and node. A dose is in all the water at the start."""
    found = {}
    with opened(path) as project:
        nodes = range(1, en.getcount(project, en.NODECOUNT) + 1)
        en.setqualtype(project, en.AGE if age else en.CHEM, "Chlorine", "mg/L", "")
        for node in nodes if age or dose else ():
            en.setnodevalue(project, node, en.INITQUAL, 0 if age else dose)
            if bulk and en.getnodetype(project, node) == en.TANK:
                en.setnodevalue(project, node, en.TANK_KBULK, -bulk)
        for link in range(1, en.getcount(project, en.LINKCOUNT) + 1) if bulk else ():
            en.setlinkvalue(project, link, en.KBULK, -bulk)
            en.setlinkvalue(project, link, en.KWALL, -wall)
        en.settimeparam(project, en.DURATION, hours * 3600)
        en.settimeparam(project, en.QUALSTEP, 300)
        en.setoption(project, en.TOLERANCE, 1e-4)
        en.openH(project), en.initH(project, 0), en.openQ(project), en.initQ(project, 0)
        while True:
            en.runH(project)
            if (time := en.runQ(project)) % 3600 == 0:
                for node in nodes:
                    value = en.getnodevalue(project, node, en.QUALITY)
                    found[time // 3600, en.getnodeid(project, node)] = value
            en.nextH(project)
            if en.nextQ(project) <= 0:
                return found


def by_id(layer):
    return {row["node_id"]: row for row in rows(layer)}


def share_within(nodes, field, theirs, hours, tolerance=0.02):
    gaps = [
        abs(n[field] - theirs[hours, i]) - tolerance * theirs[hours, i] for i, n in nodes.items()
    ]
    return np.mean(np.array(gaps) <= 1e-4)


def test_along_a_line_the_age_is_the_travel_time(tmp_path):
    inputs = imported(saved(tmp_path, LINE))
    result = run("solvewater", **inputs, DURATION_H=48, CHLORINE_MGL=1, BULK_DECAY_DAY=0.8)
    nodes = by_id(result["OUTPUT_NODES"])
    hours = math.pi / 4 * (1000 * 0.2**2 + 0.1**2 + 2500 * 0.15**2) / 0.002 / 3600
    assert nodes["C"]["age_h"] == pytest.approx(hours, rel=1e-4)
    assert nodes["C"]["cl_mgl"] == pytest.approx(math.exp(-0.8 * hours / 24), rel=1e-4)
    assert (nodes["R"]["age_h"], nodes["R"]["cl_mgl"]) == pytest.approx((0, 1))
    assert nodes["D"]["age_h"] == pytest.approx(48), "nothing renews a dead end"
    assert nodes["D"]["advice"] is None, "nobody drinks there"


def test_a_second_dose_renews_the_chlorine_and_not_the_water(tmp_path):
    inputs = {**imported(saved(tmp_path, LINE)), "BULK_DECAY_DAY": 5, "MAX_WATER_AGE_H": 10}
    plain = by_id(run("waterquality", **inputs)["OUTPUT"])["C"]
    dose = "if(\"node_id\" = 'B', 0.7, NULL)"
    dosed = by_id(run("waterquality", **inputs, DOSE_MGL_EXPR=dose)["OUTPUT"])["C"]
    days = math.pi / 4 * 2500 * 0.15**2 / 0.002 / 86400
    assert dosed["clmin_mgl"] == pytest.approx(0.7 * math.exp(-5 * days), rel=1e-3)
    assert dosed["agemax_h"] == pytest.approx(plain["agemax_h"])
    assert "low_chlorine" in plain["advice"]
    assert dosed["advice"] == "old_water"


def test_a_short_run_says_that_it_understates_the_age(tmp_path):
    inputs = imported(saved(tmp_path, LINE))
    assert "too short" in run("solvewater", **inputs, DURATION_H=6).log
    assert "too short" not in run("solvewater", **inputs, DURATION_H=12).log


def test_a_tank_and_turning_flows_follow_epanet_hour_by_hour(tmp_path):
    path = saved(tmp_path, TOWN)
    series = rows(run("solvewater", **imported(path), DURATION_H=120)["OUTPUT_TIMESERIES"])
    for field, theirs in (
        ("age_h", epanet_quality(path, 120, True)),
        ("cl_mgl", epanet_quality(path, 120, False, dose=0.8)),
    ):
        ours = {(round(row["time_h"]), row["node_id"]): row[field] for row in series}
        assert ours == pytest.approx(theirs, rel=0.02, abs=0.003), field


def test_an_export_has_the_doses_and_the_decay(tmp_path):
    inputs = imported(saved(tmp_path, LINE))
    inputs |= {"DURATION_H": 48, "WALL_DECAY_MDAY": 0.3, "CHLORINE_MGL": 0.6}
    inputs["DOSE_MGL_EXPR"] = "if(\"node_id\" = 'B', 0.7, NULL)"
    run("exportepanet", **inputs, FLOW_UNIT=1, OUTPUT=tmp_path / "out.inp")
    nodes = by_id(run("solvewater", **inputs)["OUTPUT_NODES"])
    assert share_within(nodes, "cl_mgl", epanet_quality(tmp_path / "out.inp", 48, False), 48) == 1


def test_ky4_follows_epanet(sites):
    path, hours = sites / "ky4/ky4.inp", 72
    rates = {"BULK_DECAY_DAY": 0.5, "WALL_DECAY_MDAY": 0.1 * 0.3048}
    off = {"OUTPUT_TIMESERIES": None, "OUTPUT_PIPE_TIMESERIES": None}
    nodes = by_id(
        run("solvewater", **imported(path), **rates, **off, DURATION_H=hours)["OUTPUT_NODES"]
    )
    ages = share_within(nodes, "age_h", epanet_quality(path, hours, True), hours)
    chlorine = share_within(
        nodes, "cl_mgl", epanet_quality(path, hours, False, 0.5, 0.5, 0.1), hours
    )
    assert min(ages, chlorine) >= 0.95


def test_a_study_follows_its_water_as_epanet_does(tmp_path):
    settings = table(
        section=["sizing", "headloss", "chlorine", "study"],
        name=["effort", "minor_pct", "chlorine_mgl", "foul"],
        value=["quick", "0", "0.3", "false"],
    )
    study = OpenStudy.new(tmp_path, SETTINGS=settings, PARTS=[0])
    study.update()
    nodes = {row["node_id"]: row for row in study.rows("water_quality")}
    design = {"PIPES": study.layer("water_pipes"), "NODES": study.layer("water_nodes")}
    path = tmp_path / "out.inp"
    day = {"DURATION_H": 120, "HOURLY_PROFILE": 0}  # The village has under 10,000 people.
    run("exportepanet", **design, **day, MINOR_PCT=0, CHLORINE_MGL=0.3, OUTPUT=path)
    assert share_within(nodes, "age_h", epanet_quality(path, 120, True), 120) == 1
    assert share_within(nodes, "cl_mgl", epanet_quality(path, 120, False), 120) == 1
    assert 4 < nodes["R"]["agemax_h"] < 24, "the tank holds about half a day"
