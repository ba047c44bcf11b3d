"""The check of a sewer that floods, forks or has other sections, held to SWMM's steady state."""

import numpy as np
import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.sewer import fields as s
from aep.tests.support.plain import along_x, drawn, perform, points_at
from aep.tests.support.swmm import run_swmm
from aep.tests.support.swmm_texts import swmm_model


def checked(folder, pipes, nodes):
    check = perform("checksewer", {"PIPES": pipes, "NODES": nodes})
    layers = {name: check[f"OUTPUT_{name}"] for name in ("PIPES", "NODES")}
    (folder / "a.inp").write_text(perform("exportswmm", layers | {"RUN_H": 1.5})["OUTPUT"])
    return layers["PIPES"], layers["NODES"], run_swmm(folder / "a.inp")


def in_swmm(pipes, swmm):
    return [swmm.flow_ls[name] for name in pipes[f.PIPE_ID]]


def test_what_floods_does_not_go_on(tmp_path):
    levels = {"fix_up_m": [11, 10.6, 10.2], "fix_dn_m": [10.8, 10.2, 9.8]}
    ends = {"survey_m": [12.5] * 4, "base_ls": [900, None, None, None], "kind": [None] * 3}
    ends["kind"].append("outfall")
    pipes = along_x(0, 50, 100, 150, diam_mm=[200, 400, 400], **levels)
    pipes, nodes, swmm = checked(tmp_path, pipes, points_at(0, 50, 100, 150, **ends))
    assert pipes[f.Q_LS] == pytest.approx([900] * 3)
    assert pipes[s.PASS_LS] == pytest.approx(in_swmm(pipes, swmm), rel=0.04)
    assert pipes[f.V_MS][0] == pytest.approx(pipes[s.PASS_LS][0] / (10 * np.pi))
    assert nodes[s.FLOOD_LS] == pytest.approx([900 - pipes[s.PASS_LS][0], 0, 0, 0], abs=0.5)
    assert list(pipes[f.STATUS][1:]) == ["ok", "ok"] and "spared" in pipes[f.ADVICE][1]


@pytest.mark.parametrize("flow_ls", [30, 200])
def test_a_high_overflow_takes_only_what_rises_to_it(tmp_path, flow_ls):
    places = [(0, 0), (60, 0), (0, 40)]
    lines = shapely.linestrings([places[:2], places[::2]])
    pipes = drawn(lines, diam_mm=[250, 500], fix_up_m=[10, 10.8], fix_dn_m=[9.7, 10.4])
    ends = {
        "survey_m": [13] * 3,
        "base_ls": [flow_ls, None, None],
        "kind": [None, *["outfall"] * 2],
    }
    pipes, _, swmm = checked(tmp_path, pipes, drawn(shapely.points(places), **ends))
    assert pipes[f.Q_LS] == pytest.approx(in_swmm(pipes, swmm), abs=0.03 * flow_ls)


def test_a_low_manhole_on_a_branch_floods_backwards(tmp_path):
    places = [(0, 0), (80, 0), (0, 30)]
    lines = shapely.linestrings([places[:2], places[::-2]])
    pipes = drawn(lines, diam_mm=[300, 300], fix_up_m=[10, 10.3], fix_dn_m=[9.8, 10])
    ends = {
        "survey_m": [12.5, 12, 11.2],
        "base_ls": [200, None, 5],
        "kind": [None, "outfall", None],
    }
    pipes, nodes, swmm = checked(tmp_path, pipes, drawn(shapely.points(places), **ends))
    assert pipes[s.PASS_LS] == pytest.approx(in_swmm(pipes, swmm), rel=0.06)
    assert pipes[s.PASS_LS][1] < 0 and list(nodes[f.STATUS]) == ["ok", "ok", "flooding"]


@pytest.mark.parametrize(
    ("section", "more", "area", "perimeter"),
    [
        ("dalot", {}, 1.5, 5),
        ("rect_open", {"barrels": [2]}, 3, 7),
        ("trapezoidal", {"bed_mm": [500]}, 1, 0.5 + 2 * 1.25**0.5),
        ("ellipse", {}, np.pi * 0.375, 3.9664),
    ],
)
def test_other_sections_are_judged_and_exported(tmp_path, section, more, area, perimeter):
    size = {"section": [section], "diam_mm": [1000], "width_mm": [1500], **more}
    pipes = along_x(0, 200, fix_up_m=[12], fix_dn_m=[10], **size)
    ends = points_at(0, 200, survey_m=[15, 13], base_ls=[900, None], kind=[None, "outfall"])
    pipes, nodes, swmm = checked(tmp_path, pipes, ends)
    full_ls = 7000 * area * (area / perimeter) ** (2 / 3)
    assert pipes[f.QFULL_LS] == pytest.approx([full_ls], rel=2e-3)
    assert nodes[f.HEAD_M][0] == pytest.approx(swmm.head_m[nodes[f.NODE_ID][0]], abs=0.04)


def test_an_imported_model_is_checked_and_then_exported_whole(tmp_path):
    (tmp_path / "a.inp").write_text(swmm_model())
    names = ("PIPES", "NODES", "SETTINGS")
    model = perform("importswmm", {"INPUT": tmp_path / "a.inp"})
    check = perform("checksewer", {name: model[f"OUTPUT_{name}"] for name in names})
    status = dict(zip(*(check["OUTPUT_PIPES"][each] for each in (f.PIPE_ID, f.STATUS))))
    assert status["pump"] == status["spill"] == "ok" and "capacity" in status["round"]
    again = perform("exportswmm", {name: check[f"OUTPUT_{name}"] for name in names})["OUTPUT"]
    (tmp_path / "b.inp").write_text(again)
    assert run_swmm(tmp_path / "b.inp").head_m == run_swmm(tmp_path / "a.inp").head_m
