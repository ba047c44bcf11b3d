import re

from aep.tests.support.layers import lines
from aep.tests.support.note import pdf_text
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
