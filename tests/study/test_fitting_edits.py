"""What the user does to a study's fittings is kept, or is listed as not kept."""

import shapely
from pytest import approx

from aep.tests.support.village import OpenStudy, place


def fittings(study, kind):
    rows = [row for row in study.rows("water_fittings") if row["fitting"] == kind]
    return [(row, shapely.force_2d(row["shape"])) for row in rows]


def stands_at(study, kind, point):
    return any(shape.distance(point) < 0.01 for _, shape in fittings(study, kind))


def billed(study, item):
    return sum(row["quantity"] for row in study.rows("bill") if row["item"] == item)


def test_valves_and_hydrants_follow_the_users_edits(tmp_path):
    study = OpenStudy.new(tmp_path, PARTS=[0])
    study.set("study", "water_quality", False)
    study.update()
    sizes = [pipe["dn"] for pipe in study.rows("water_pipes")]
    assert max(pipe["short_pop"] for pipe in study.rows("water_pipes")) == approx(3000)
    assert max(segment["laid_m"] for segment in study.rows("water_segments")) <= 500

    (moved, was), (deleted, gone), *_ = fittings(study, "valve")
    study.reshape("water_fittings", moved, place(60, 1))
    study.delete("water_fittings", deleted)
    study.add("water_fittings", place(150, 220), fitting="washout")
    study.add("water_fittings", place(75, 75), fitting="valve")
    study.delete("water_fittings", fittings(study, "tee")[0][0])
    study.update()
    assert stands_at(study, "valve", place(60, 0)) and stands_at(study, "washout", place(150, 220))
    assert not stands_at(study, "valve", was) and not stands_at(study, "valve", gone)
    assert [pipe["dn"] for pipe in study.rows("water_pipes")] == sizes
    assert [row["problem"] for row in study.rows("problems")].count("edit_not_kept") == 2
    for item in ("valve", "washout", "tee", "hydrant"):
        assert billed(study, item) == len(fittings(study, item)) > 0
    assert study.update()["STEPS_RUN"] == 0

    study.add("water_fittings", place(2, 80), fitting="hydrant")
    study.update()
    assert study.one("water_nodes", fire_ls=17)["need_ls"] == 17
    assert stands_at(study, "hydrant", place(0, 80)) and stands_at(study, "valve", place(60, 0))

    (own,) = (row for row, _ in fittings(study, "hydrant") if not row["proposed"])
    study.delete("water_fittings", own)
    study.update()
    assert not any(node["fire_ls"] for node in study.rows("water_nodes"))
