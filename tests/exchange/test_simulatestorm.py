"""Storms in SWMM: their results, their rain, and the child process that runs them."""

import os
import re
import sys
import time

import numpy as np
import pytest
import shapely
from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsProcessingException, QgsSettings

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.problems import Cancelled, InputError
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.exchange import swmm_engine
from aep.aep_plugin.exchange.swmm_rain import Inflows
from aep.aep_plugin.sewer import fields as s
from aep.aep_plugin.sewer.criteria import StormMethod, System
from aep.tests.support import layers
from aep.tests.support.layers import column, rows
from aep.tests.support.plain import Ground, along_x, drawn, given_to, perform, points_at
from aep.tests.support.running import run
from aep.tests.support.swmm import exported_to_swmm, run_swmm
from aep.tests.support.swmm_texts import swmm_model

OPTION = "Processing/Configuration/AEP_RUNSWMM"


def street(pipes=None, **more):
    """Four hectares, half of them sealed, drain down 200 m of street."""
    site = {
        "PIPES": pipes or along_x(0, 200),
        "CATCHMENTS": drawn([shapely.box(0, -100, 200, 100)], runoff_c=[0.5], population=[900]),
        "OUTFALLS": points_at(200),
        "DEM": Ground((0, 102), (200, 100)),
        "SYSTEM": System.STORM,
    }
    design = perform("designsewer", site | more)
    return {name: design[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}


def swmm_of(folder, design, **more):
    (folder / "a.inp").write_text(perform("exportswmm", design | more)["OUTPUT"])
    return run_swmm(folder / "a.inp")


def test_a_fixed_intensity_is_its_own_storm_and_needs_no_settings():
    design = street(INTENSITY_LSHA=150.0) | {"SETTINGS": None}
    found = perform("simulatestorm", design, ["OUTPUT_PIPES"])
    assert found["OUTPUT_PIPES"][f.Q_LS].max() == pytest.approx(150 * 2, rel=0.02)
    assert found["FLOODED_M3"] == 0 and abs(found["CONTINUITY_PCT"]) < 1


def test_a_montana_design_without_its_settings_is_told_that_its_rain_is_another():
    design = street(STORM_METHOD=StormMethod.MONTANA, MONTANA_A=8.85)
    for settings, said in ((design["SETTINGS"], []), (None, ["other_rain"])):
        given = given_to(
            "exportswmm", design | {"SETTINGS": settings, "INFLOWS": Inflows.OWN_STORM}
        )
        given.step.perform(given)
        assert [problem.kind for problem in given.progress.warnings] == said
    assert "1.50 times" in given.progress.said[0]


@pytest.mark.parametrize("kind", [Inflows.DOUBLE_TRIANGLE, Inflows.RECORDED])
def test_the_export_takes_the_rain_that_the_design_had(tmp_path, kind):
    rain = drawn(
        a=[4, None, None], b=[0.5, None, None], time_min=[None, 0, 6], rain_mm=[None, 9, 3]
    )
    swmm = swmm_of(tmp_path, street(RAIN=rain), INFLOWS=kind)
    depth_mm = 12 if kind is Inflows.RECORDED else 4 * 60**0.5
    assert swmm.runoff_m3 == pytest.approx(20 * depth_mm, rel=0.02)


@pytest.mark.parametrize(("typed_ls", "more_ls"), [(20, 0), (417, 300)])
def test_a_typed_flow_takes_no_water_out_of_a_storm(typed_ls, more_ls):
    pipes = along_x(0, 50, 100, 150, 200, fix_q_ls=[None, typed_ls, None, None])
    design = street(pipes, NODES=points_at(150, base_ls=[5]))
    text = perform("exportswmm", design | {"INFLOWS": Inflows.PEAKED_STORM})["OUTPUT"]
    inflows = [float(flow) for flow in re.findall(r"Ramp FLOW 1 +(\S+)", text)]
    assert min(inflows) > 0 and sum(inflows) == pytest.approx(5 + more_ls)


@pytest.fixture
def overloaded():
    """Three hectares drain into a pipe of 300 mm, which cannot take them."""
    places = [(0, 0), (80, 0), (160, 0)]
    pipes = {"diam_mm": [300, 600], "fix_up_m": [10.4, 9.7], "fix_dn_m": [10, 9]}
    return run(
        "checksewer",
        PIPES=layers.lines([places[:2], places[1:]], drain_ha=[3, None], **pipes),
        NODES=layers.points(places, survey_m=[12, 12, 11], kind=[None, None, "outfall"]),
        STORM_METHOD=1,
    )


def simulated(check, **more):
    return run("simulatestorm", PIPES=check["OUTPUT_PIPES"], NODES=check["OUTPUT_NODES"], **more)


def test_a_flood_comes_back_on_the_map_the_slider_and_the_sheets(overloaded, tmp_path):
    files = {"OUTPUT_PROFILES": tmp_path / "a.pdf", "OUTPUT_CHART": tmp_path / "a.png"}
    found = simulated(overloaded, CHART_PIPES="P1", **files)
    swmm = exported_to_swmm(overloaded, tmp_path, INFLOWS=1)
    assert found["FLOODED_M3"] == pytest.approx(swmm.flooded_m3, rel=0.01) and swmm.flooded_m3 > 10
    assert list(column(found["OUTPUT_NODES"], "status")) == ["flooding", "ok", "ok"]
    small, large = rows(found["OUTPUT_PIPES"])
    # With water at the ground and a free end, the pipe loses 12 - 10.3 m.
    full_ls = 70 * np.pi * 0.15**2 * 0.075 ** (2 / 3) * (1.7 / 80) ** 0.5 * 1000
    assert small["q_ls"] == pytest.approx(full_ls, rel=0.1) and small["hgl_up_m"] == 12
    assert small["surch_min"] > 5 and large["surch_min"] == 0 and 0.2 < large["fill"] < 0.5
    frames = found["OUTPUT_TIMESERIES"]
    flooding = column(frames, "time_h")[column(frames, "flood_ls") > 0]
    assert frames.temporalProperties().isActive() and 0.3 < flooding.min() < flooding.max() < 0.8
    over_time = column(found["OUTPUT_PIPE_TIMESERIES"], "q_ls").max()
    assert over_time == pytest.approx(small["q_ls"], rel=0.05)
    assert all(path.stat().st_size > 5000 for path in files.values())
    with pytest.raises(QgsProcessingException, match="results of a storm"):
        simulated(found)


@pytest.fixture
def named_program(tmp_path):
    def name(body):
        program = tmp_path / "run swmm"
        program.write_text(f"#!{sys.executable}\nimport os, sys, time\n{body}\n")
        program.chmod(0o755)
        QgsSettings().setValue(OPTION, str(program))
        return program

    yield name
    QgsSettings().remove(OPTION)


def test_a_runswmm_program_gives_the_same_as_the_toolkit(overloaded, named_program):
    own = simulated(overloaded)
    program = named_program("from swmm.toolkit import solver\nsolver.swmm_run(*sys.argv[1:])")
    found = simulated(overloaded)
    assert found["FLOODED_M3"] == round(own["FLOODED_M3"]) != own["FLOODED_M3"]
    assert rows(found["OUTPUT_PIPES"]) == rows(own["OUTPUT_PIPES"])
    program.unlink()
    with pytest.raises(QgsProcessingException, match="is not a program"):
        simulated(overloaded)


def test_the_providers_option_names_the_program(named_program):
    program = named_program("")
    ProcessingConfig.setSettingValue("AEP_RUNSWMM", "")
    assert swmm_engine.swmm_command()[0] != str(program)
    ProcessingConfig.setSettingValue("AEP_RUNSWMM", str(program))
    assert swmm_engine.swmm_command()[0] == str(program)
    ProcessingConfig.setSettingValue("AEP_RUNSWMM", "")


def test_a_cancel_ends_the_child(named_program, tmp_path):
    marker = tmp_path / "pid"
    named_program(
        f"print(os.getpid(), file=open({str(marker)!r}, 'w'), flush=True); time.sleep(99)"
    )

    class Impatient(Progress):
        def step(self, fraction=None):
            if marker.exists() and marker.read_text():
                raise Cancelled

    started = time.monotonic()
    with pytest.raises(Cancelled):
        swmm_engine.run_swmm("", 1, Impatient())
    with pytest.raises(ProcessLookupError):
        os.kill(int(marker.read_text()), 0)
    assert time.monotonic() - started < 60


def test_swmms_own_error_is_passed_on():
    with pytest.raises(InputError, match=r"SWMM stopped: ERROR 209.*nowhere"):
        swmm_engine.run_swmm(swmm_model().replace("egg B C", "egg B nowhere"), 1, Progress())


def test_python_is_found_where_the_executable_is_qgis(monkeypatch):
    monkeypatch.setattr(sys, "executable", "/opt/qgis/bin/qgis-bin")
    assert swmm_engine.python_program().startswith(sys.prefix)
    assert swmm_engine.run_swmm(swmm_model("CFS") + "\n", 1, Progress()).version.startswith("5.")


def test_without_swmm_it_says_how_to_get_it(monkeypatch):
    monkeypatch.setattr(swmm_engine, "_toolkit_folder", lambda: None)
    with pytest.raises(InputError, match=r"pip install swmm-toolkit.*runswmm"):
        perform("simulatestorm", street())


def test_a_lift_in_line_has_the_level_of_its_well():
    design = street(NODES=points_at(100, kind=["lift"]), DEM=Ground((0, 100), (200, 100)))
    found = perform("simulatestorm", design | {"RUN_H": 1.0}, ["OUTPUT_PIPES", "OUTPUT_NODES"])
    nodes = found["OUTPUT_NODES"]
    assert found["OUTPUT_PIPES"][f.Q_LS].max() == pytest.approx(117 * 2, rel=0.1)
    assert nodes[s.FREEBD_M][nodes[f.NODE_KIND] == "lift"] > 1 and found["FLOODED_M3"] == 0


def test_a_foul_sewer_runs_at_its_design_flow():
    design = street(SYSTEM=System.FOUL)
    found = perform("simulatestorm", design | {"RUN_H": 2.0}, ["OUTPUT_PIPES"])["OUTPUT_PIPES"]
    assert found[f.Q_LS] == pytest.approx(design["PIPES"][f.Q_LS], rel=0.03)
    assert not found[s.SURCH_MIN].any()
