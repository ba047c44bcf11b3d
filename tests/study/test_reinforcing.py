"""A study of a village whose mains exist, and have become too small."""

import pytest

from aep.tests.support.village import OpenStudy, line


@pytest.mark.parametrize("remedy", ["double", "replace"])
def test_an_old_feeder_is_reinforced_and_a_size_typed_on_the_new_pipe_stays(tmp_path, remedy):
    study = OpenStudy.new(tmp_path, PARTS=[0])
    old = {"pipe_id": "OLD", "keep": True, "diam_mm": 60.0, "rough_mm": 1.0, "remedy": remedy}
    study.add("water_pipes", line((300, 400), (300, 300)), **old)
    assert study.update()["VIOLATIONS"] == 0
    new = study.one("water_pipes", work=remedy)
    assert new["old_mm"] == 60 and new["cost"] > 0
    assert study.one("water_pipes", neck_rank=1)["pipe_id"] == "OLD"

    study.type("water_pipes", new, dn=315.0)
    study.update()
    feeders = [p for p in study.rows("water_pipes") if p["pipe_id"].startswith("OLD")]
    expected = [(True, None), (False, 315)] if remedy == "double" else [(False, 315)]
    assert [(bool(p["keep"]), p["fix_dn"]) for p in feeders] == expected
    assert study.one("bill", item="pipe", size=315)["quantity"] == pytest.approx(100, abs=0.1)
