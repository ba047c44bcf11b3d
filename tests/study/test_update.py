"""One file, in which only what is stale runs again and every figure is typed once."""

import math
import shutil

import pytest
from osgeo import ogr
from pytest import approx
from qgis.core import QgsProcessingException, QgsProject

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.study.update import step_states
from aep.processing.study import package
from aep.processing.study.files import read_study
from aep.tests.support.layers import points, table
from aep.tests.support.running import Feedback, qgis_process
from aep.tests.support.village import PEOPLE, OpenStudy, designed_village, line, place


def stale(study):
    states = step_states(read_study(study.path, Progress())[0])
    return {state.name for state in states if state.is_stale}


def peak_hour_ls(people, beta):
    return people * 150 / 86_400 * 1.2 * 1.2 * 1.3 * beta


def test_the_horizon_reaches_every_part(tmp_path):
    study = OpenStudy.new(tmp_path, with_main=True, GROWTH_PCT=2, YEARS=25)
    found = study.update()
    people = PEOPLE * 1.02**25
    peak_day_m3 = people * 0.150 * 1.2 * 1.2
    beta = 1.6 - 0.2 * (people - 2500) / 3500
    demand_ls = sum(node["demand_ls"] for node in study.rows("water_nodes"))
    assert demand_ls == approx(peak_hour_ls(people, beta))
    assert max(pipe["people"] for pipe in study.rows("foul_pipes")) <= people * 1.000001
    assert sum(cell["population"] for cell in study.rows("foul_cells")) == approx(people)
    well = study.one("main_nodes", node_id="W")
    assert well["pump_ls"] == approx(peak_day_m3 / 20 / 3.6)
    assert study.one("water_nodes", node_id="R")["volume_m3"] >= 120 + 0.1 * peak_day_m3

    bill = study.rows("bill")
    assert found["COST"] == approx(sum(row["amount"] for row in bill))
    assert {row["currency"] for row in bill} == {"EUR"}
    counted = {
        item: sum(r["quantity"] for r in bill if r["item"] == item)
        for item in ("station", "vessel", "outfall")
    }
    assert counted == {"station": 1, "vessel": 1 if well.get("vessel_m3") else 0, "outfall": 1}
    laid_m = sum(
        p["laid_m"] for part in ("water", "main", "foul") for p in study.rows(f"{part}_pipes")
    )
    assert sum(row["quantity"] for row in bill if row["item"] == "pipe") == approx(laid_m, abs=0.1)
    assert any(row["item"] == "concrete" for row in bill)


def test_nothing_runs_twice_and_a_price_reruns_only_the_bill(tmp_path):
    study = designed_village(tmp_path)
    before, content = study.everything(), study.path.read_bytes()
    assert stale(study) == set()
    first = study.update()
    assert first["STEPS_RUN"] == 0 and study.path.read_bytes() == content

    dug = next(row for row in before["bill"] if row["item"] == "bedding")
    study.type("bill", dug, price=dug["price"] + 10)
    assert {name.split()[0] for name in stale(study)} == {"edits", "bill"}
    found = study.update()
    bedding_m3 = sum(row["quantity"] for row in before["bill"] if row["item"] == "bedding")
    assert found["COST"] == approx(first["COST"] + 10 * bedding_m3)
    assert found["STEPS_RUN"] == 3
    assert study.rows("water_pipes") == before["water_pipes"]
    assert study.one("prices", item="bedding")["price"] == dug["price"] + 10
    assert study.update()["STEPS_RUN"] == 0


def test_a_line_added_to_the_bill_counts_once(tmp_path):
    study = designed_village(tmp_path)
    cost = study.update()["COST"]
    study.add("bill", descr="Fence", unit="m", quantity=100.0, price=25.0)
    assert study.update()["COST"] == approx(cost + 2500)
    study.delete("bill", study.one("bill", descr="Fence"))
    assert study.update()["COST"] == approx(cost)


def test_a_redesign_leaves_one_current_estimate_and_no_stale_document(tmp_path):
    study = designed_village(tmp_path)
    old = study.update(documents=True)
    folder = tmp_path / "study_documents"
    names = {"note.pdf", "note.odt", "bill.xlsx", "water_epanet.inp", "foul_swmm.inp"}
    names |= {
        f"{part}_{end}"
        for part in ("water", "foul")
        for end in ("plan.pdf", "plan.dxf", "profiles.pdf")
    }
    assert names <= {path.name for path in folder.iterdir()}
    assert study.update(documents=True)["STEPS_RUN"] == 0

    (folder / "note.odt").write_bytes(b"My own words")
    study.type("catchments", study.one("catchments"), population=12_000.0)
    assert study.update()["OUTPUT_NOTE"] is None
    assert not (folder / "note.pdf").exists()
    assert (folder / "outdated" / "note_1.odt").read_bytes() == b"My own words"
    new = study.update(documents=True)
    note = study.note()
    printed = [f"{found['COST']:,.0f}".replace(",", " ") for found in (old, new)]
    assert new["COST"] > old["COST"] and printed[1] in note and printed[0] not in note


def test_the_study_survives_a_move_without_its_inputs(tmp_path):
    (tmp_path / "first").mkdir()
    study = OpenStudy.new(tmp_path / "first")
    moved = OpenStudy(shutil.move(study.path, tmp_path / "étude 2.gpkg"))
    shutil.rmtree(tmp_path / "first")
    found = qgis_process("updatestudy", STUDY=moved.path, DOCUMENTS=False)
    assert found["COST"] == approx(designed_village(tmp_path).update()["COST"])


class Cancelling(Feedback):
    def __init__(self, past_pct):
        super().__init__()
        self.progressChanged.connect(lambda done: done > past_pct and self.cancel())


@pytest.mark.parametrize("past_pct", [15, 60, 96])
def test_a_cancelled_update_leaves_the_last_study(tmp_path, past_pct):
    study = designed_village(tmp_path)
    study.type("catchments", study.one("catchments"), population=9000.0)
    before = study.everything()
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        study.update(feedback=Cancelling(past_pct))
    assert study.everything() == before and "water" in stale(study)
    assert [path.name for path in tmp_path.iterdir() if path.is_dir()] == []


def test_a_failure_in_a_step_or_in_writing_leaves_the_last_study(tmp_path, monkeypatch):
    study = designed_village(tmp_path)
    study.type("catchments", study.one("catchments"), population=9000.0, runoff_c=55.0)
    before = study.everything()
    with pytest.raises(QgsProcessingException, match=r"town, feature 1: runoff_c is 55"):
        study.update()
    study.type("catchments", study.one("catchments"), runoff_c=0.5)

    def full_disk(memory):
        raise RuntimeError("disk full")

    monkeypatch.setattr(package, "to_bytes", full_disk)
    with pytest.raises(QgsProcessingException, match="disk full"):
        study.update()
    assert study.everything() == before


def test_open_layers_follow_and_unsaved_edits_stop_the_update(tmp_path):
    study = OpenStudy.new(tmp_path)
    project = QgsProject.instance()
    pipes, zones = (
        project.addMapLayer(study.layer(name)) for name in ("water_pipes", "catchments")
    )
    try:
        zones.startEditing()
        zones.changeAttributeValue(1, zones.fields().indexOf("population"), 500.0)
        with pytest.raises(QgsProcessingException, match="edits in catchments"):
            study.update()
        assert zones.commitChanges()
        study.update()
        assert pipes.featureCount() == len(study.rows("water_pipes")) >= 13
        assert all(pipe["dn"] for pipe in pipes.getFeatures())
        assert pipes.renderer().type() == "RuleRenderer"
    finally:
        project.removeAllMapLayers()


def test_an_edit_saved_during_the_update_is_not_overwritten(tmp_path):
    study = designed_village(tmp_path)
    study.type("catchments", study.one("catchments"), population=9000.0)
    pipe = study.rows("water_pipes")[0]

    class Editing(Feedback):
        def setProgressText(self, text):
            if text == "Foul sewers":
                study.type("water_pipes", pipe, dn=315.0)

    with pytest.raises(QgsProcessingException, match="edited during the update"):
        study.update(feedback=Editing())
    assert study.one("water_pipes", fid=pipe["fid"])["dn"] == 315


def test_parts_come_and_go_with_their_own_criteria(tmp_path):
    study = designed_village(tmp_path)
    study.set("study", "water", 0)
    study.set("study", "storm", 1)
    study.set("storm.sewer", "min_diam_mm", 400)
    study.set("sewer", "min_covr_m", 2)
    found = study.update()
    assert study.rows("water_pipes") == []
    assert min(pipe["diam_mm"] for pipe in study.rows("storm_pipes")) == 400
    assert min(pipe["diam_mm"] for pipe in study.rows("foul_pipes")) == 200
    assert {row["works"] for row in study.rows("bill")} == {"Foul sewers", "Storm sewers"}
    assert '"sewer/min_covr_m" is not a criterion' in found.warnings


def test_broken_rules_are_counted_and_placed(tmp_path):
    study = designed_village(tmp_path)
    study.type("tanks", study.one("tanks"), floor_m=124.0, overflow_m=128.0, volume_m3=50.0)
    found = study.update()
    rules = [row for row in study.rows("problems") if row["severity"] == "rule"]
    flagged = [n for n in study.rows("water_nodes") if n["status"] != "ok"]
    assert found["VIOLATIONS"] > len(flagged) > 0
    assert "tank_too_small" in {row["problem"] for row in rules}
    for node in flagged:
        assert any(
            r["feature"] == node["node_id"] and r["shape"].distance(node["shape"]) < 1e-6
            for r in rules
        )


def test_springs_are_drawn_on_before_wells(tmp_path):
    study = designed_village(tmp_path, with_main=True)
    study.add("sources", place(580, 580), node_id="S", level_m=175.0, yield_ls=3.0, survey_m=175.5)
    study.add("main_pipes", line((580, 580), (300, 400)))
    study.update()
    left_m3 = PEOPLE * 0.150 * 1.2 * 1.2 - 3 * 86.4
    assert study.one("main_nodes", node_id="S")["supply_ls"] == approx(3)
    assert study.one("main_nodes", node_id="W")["pump_ls"] == approx(left_m3 / 20 / 3.6)
    study.type("sources", study.one("sources", node_id="W"), yield_ls=2.0)
    assert "run short of the peak day" in study.update().warnings


@pytest.mark.parametrize("factor", [None, 1.25, 3])
def test_uses_and_given_flows_agree_between_the_forecast_and_the_network(tmp_path, factor):
    uses = table(name=["School"], count=[400], lpd=[20])
    houses = points([(10, 10), (200, 140)], population=[50.0, None], base_ls=[None, 2.0])
    study = OpenStudy.new(tmp_path, USES=uses, BUILDINGS=houses, PARTS=[0])
    if factor:
        study.set("nodal_demand", "peak_factor", factor)
    study.update()
    beta = 1.6 - 0.2 * (PEOPLE + 50 - 2500) / 3500
    expected = peak_hour_ls(PEOPLE + 50 + 400 * 20 / 150, beta) + 2
    if factor:
        expected = factor * (((PEOPLE + 50) * 150 + 400 * 20) / 86_400 + 2)
    forecast = read_study(study.path, Progress())[0].memory.runs["demand"].figures
    assert forecast["PEAK_HOUR_LS"] == approx(expected)
    assert math.fsum(node["demand_ls"] for node in study.rows("water_nodes")) == approx(expected)


def test_another_file_or_a_newer_study_is_refused(tmp_path):
    study = designed_village(tmp_path)
    file = ogr.Open(str(study.path), 1)
    file.ExecuteSQL("UPDATE aep_study SET format = 99")
    file = None
    with pytest.raises(QgsProcessingException, match="newer AEP"):
        study.update()
    file = ogr.Open(str(study.path), 1)
    file.DeleteLayer("aep_study")
    file = None
    with pytest.raises(QgsProcessingException, match="not a study"):
        study.update()
    with pytest.raises(QgsProcessingException, match="may hold your work"):
        OpenStudy.new(tmp_path)
