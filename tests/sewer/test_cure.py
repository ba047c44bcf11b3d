"""A design that is confirmed floods nothing when SWMM runs its export."""

import re
from unicodedata import normalize

import numpy as np
import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.exchange import swmm_engine
from aep.aep_plugin.exchange.swmm_rain import Inflows
from aep.aep_plugin.sewer import fields as s
from aep.aep_plugin.sewer.criteria import StormMethod, System
from aep.tests.support.plain import Ground, along_x, drawn, given_to, perform, points_at
from aep.tests.support.steep_sites import steep_site
from aep.tests.support.swmm import run_swmm
from aep.tests.support.village import OpenStudy


def in_its_storm(design, folder):
    layers = {name: design[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
    text = perform("exportswmm", layers | {"INFLOWS": Inflows.OWN_STORM})["OUTPUT"]
    (folder / "a.inp").write_text(text)
    return run_swmm(folder / "a.inp")


@pytest.mark.parametrize("seed", [5, 17])
def test_swmm_converges_down_flights_of_drops(seed, tmp_path):
    swmm = in_its_storm(perform("designsewer", steep_site(seed)), tmp_path)
    assert swmm.flooded_m3 == 0 and abs(swmm.continuity_pct) < 1
    assert float(re.search(r"Not Converging *: *(\S+)", swmm.report)[1]) < 1


def long_street(**more):
    """Caquot's formula gives this long, thin basin less than its Chicago storm does."""
    return {
        "PIPES": along_x(0, 900),
        "CATCHMENTS": drawn([shapely.box(0, -25, 900, 25)], runoff_c=[0.6]),
        "OUTFALLS": points_at(900),
        "DEM": Ground((0, 118), (900, 100)),
        "SYSTEM": System.STORM,
        "STORM_METHOD": StormMethod.CAQUOT_1977,
        **more,
    }


def test_what_floods_is_enlarged_within_the_rules(tmp_path):
    plain, cured = (perform("designsewer", long_street(CONFIRM=each)) for each in (False, True))
    assert in_its_storm(plain, tmp_path).flooded_m3 > 0
    assert in_its_storm(cured, tmp_path).flooded_m3 == 0
    pipes = cured["OUTPUT_PIPES"]
    assert cured["VIOLATIONS"] == 0 and plain["COST"] < cured["COST"] < 1.1 * plain["COST"]
    assert pipes[f.Q_LS] == pytest.approx(plain["OUTPUT_PIPES"][f.Q_LS])
    bore, slope = pipes[f.DIAM_MM] / 1000, pipes[f.SLOPE_PCT] / 100
    full_ls = 70_000 * np.pi * bore**2 / 4 * (bore / 4) ** (2 / 3) * slope**0.5
    assert pipes.has(s.SIZED_LS) and not (pipes[s.SIZED_LS] > 1.001 * full_ls).any()


def warnings_of(values):
    given = given_to("designsewer", values)
    found = given.step.perform(given).values
    return found, {problem.kind: str(problem) for problem in given.progress.warnings}


def test_a_flood_that_only_kept_pipes_cause_is_left_and_said():
    kept = along_x(0, 900, keep=[1], diam_mm=[300], fix_up_m=[116.5], fix_dn_m=[98.5])
    found, said = warnings_of(long_street(PIPES=kept, CONFIRM=True))
    assert "storm_floods" in said and not found["OUTPUT_PIPES"].has(s.SIZED_LS)


def test_a_study_is_confirmed_once_swmm_is_there(tmp_path, monkeypatch):
    study = OpenStudy.new(tmp_path, PARTS=[2], TANKS=None)
    with monkeypatch.context() as without:
        without.setattr(swmm_engine, "_toolkit_folder", lambda: None)
        study.update(documents=True)
        assert "are not confirmed in SWMM" in normalize("NFKC", study.note())
        (problem,) = (row for row in study.rows("problems") if row["problem"] == "not_confirmed")
        assert "pip install swmm-toolkit" in problem["message"]
    assert study.update(documents=True)["VIOLATIONS"] == 0
    assert "Confirmed in SWMM" in normalize("NFKC", study.note())
    peaks = {pipe["pipe_id"]: pipe["q_ls"] for pipe in study.rows("storm_peaks")}
    designed = {pipe["pipe_id"]: pipe["q_ls"] for pipe in study.rows("storm_pipes")}
    assert peaks == pytest.approx(designed, rel=0.1)
    assert {node["flood_m3"] for node in study.rows("storm_floods")} == {0}
    assert study.update()["STEPS_RUN"] == 0

    study.add("rain", None, montana_a=9.0, montana_b=0.6)
    study.update()
    assert max(pipe["q_ls"] for pipe in study.rows("storm_peaks")) > 1.5 * max(peaks.values())
