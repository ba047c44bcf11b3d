import re

from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtWidgets import QCheckBox, QInputDialog, QPushButton

from aep.processing.desktop.update_bar import UpdateBar
from aep.tests.support.layers import lines
from aep.tests.support.note import pdf_text
from aep.tests.support.sheets import label_faults, texts_of, written_sheets
from aep.tests.support.village import OpenStudy


def pages(path):
    return [" ".join(page.split()) for page in pdf_text(path).split("\f")[:-1]]


def test_only_issuing_raises_the_index_and_only_changed_sheets_go_out(tmp_path):
    streets = lines([[(0, 0), (300, 0)], [(300, 0), (300, 300)]], name=["Low Road", "Hill Lane"])
    study, folder = OpenStudy.new(tmp_path, STREETS=streets), tmp_path / "study_documents"
    study.update(documents=True, ISSUE_FOR="For tender")
    first = {path.name: path.read_bytes() for path in (folder / "revisions/A").iterdir()}
    drawings = {"water_plan", "foul_plan", "foul_profiles", "water_node_details", "works"}
    assert {f"{name}.pdf" for name in (*drawings, "changes")} <= set(first)
    for name in ("foul_plan", "water_plan", "foul_profiles", "water_profiles"):
        text = " ".join(pages(folder / f"{name}.pdf"))
        assert "Low Road" in text and "Hill Lane" in text and "Working copy" not in text
        assert re.search(r"A · [\d-]+ · For tender", text)
    assert study.update(documents=True)["STEPS_RUN"] == 0

    pipe = min(study.rows("foul_pipes"), key=lambda row: row["inv_dn_m"])
    study.type("foul_pipes", pipe, fix_dn=500.0)
    study.update(documents=True)
    assert {row["revision"] for row in study.rows("revisions")} == {"A"}
    assert all(each in pages(folder / "foul_plan.pdf")[0] for each in ("A+", "Working copy"))
    assert "Working copy" not in pages(folder / "water_plan.pdf")[0]

    study.update(documents=True, ISSUE_FOR="Larger outlet")
    second = folder / "revisions/B"
    assert (second / "foul_plan.dxf").exists() and not (second / "water_plan.pdf").exists()
    assert 0 < len(pages(second / "works.pdf")) < len(pages(folder / "works.pdf"))
    assert "Larger outlet" in pages(second / "foul_plan.pdf")[0]
    assert "Larger outlet" not in pages(folder / "water_plan.pdf")[0]
    changes = " ".join(pages(second / "changes.pdf"))
    assert re.search(rf"{re.escape(pipe['pipe_id'])}: now [^(]*DN 500[^(]*\(was ", changes)
    assert first == {path.name: path.read_bytes() for path in (folder / "revisions/A").iterdir()}

    assert "no new revision" in study.update(ISSUE_FOR="Again").warnings
    assert not (folder / "revisions/C").exists()


def test_the_dock_issues_every_kind_of_sheet_with_no_label_missing_or_overlapping(
    tmp_path, monkeypatch
):
    study = OpenStudy.new(tmp_path, STREETS=lines([[(0, 0), (300, 0)], [(200, 0), (300, 300)]]))
    bar, ended, loop = UpdateBar(), [], QEventLoop()
    bar.study = study.path
    bar.ended.connect(lambda error: (ended.append(error), loop.quit()))
    bar.findChild(QCheckBox, "with_documents").setChecked(False)
    answers = iter([("Declined", False), (" For tender ", True)])
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: next(answers))
    bar.findChild(QPushButton, "issue").click()
    assert bar.run is None
    with written_sheets() as written:
        bar.findChild(QPushButton, "issue").click()
        assert bar.run is not None
        loop.exec()
    assert ended == [""]
    assert {(r["revision"], r["purpose"]) for r in study.rows("revisions")} == {("A", "For tender")}
    assert (tmp_path / "study_documents/revisions/A/changes.pdf").is_file()

    kinds = {stem.partition("_")[2] or stem for stem in written}
    assert kinds == {"plan", "profiles", "node_details", "works", "changes"}
    assert label_faults(study.path, written) == []
    assert "Other: Foul sewer" in texts_of(written["water_plan"])
    assert "Other: Drinking water" in texts_of(written["foul_plan"])
    tank, works = study.one("water_nodes", node_id="R"), " ".join(texts_of(written["works"]))
    assert f" {tank['floor_m'] - tank['ground_m']:.2f} " in works and "Shaft" in works
    assert "to be designed with the shaft" in " ".join(works.split())
