"""Sites drawn at random: a rule is flagged exactly where it is broken, and SWMM agrees."""

import pytest

from aep.tests.support.ground import bilinear
from aep.tests.support.layers import by, rows
from aep.tests.support.running import run
from aep.tests.support.sewer_rules import broken_rules
from aep.tests.support.sewer_sites import random_site
from aep.tests.support.swmm import exported_to_swmm


def served(layer):
    return [row for row in rows(layer) if "no_outfall" not in row["status"]]


def assert_flags_are_true(result, parameters, limits):
    pipes, nodes = served(result["OUTPUT_PIPES"]), served(result["OUTPUT_NODES"])
    broken = broken_rules(pipes, nodes, lambda xy: bilinear(parameters["DEM"], xy), limits)
    flagged = {(code, p["pipe_id"]) for p in pipes for code in p["status"].split(",")}
    assert set(broken) == {flag for flag in flagged if flag[0] != "ok"}


# 26 has two shallow pits, 56 iterates on travel times, and 124 has a main larger than any sewer.
@pytest.mark.parametrize("seed", [*range(10), 26, 56, 124])
def test_a_free_site_gets_a_sound_sewer(seed, tmp_path):
    parameters, limits = random_site(seed, tmp_path)
    result = run("designsewer", **parameters)
    assert {pipe["status"] for pipe in served(result["OUTPUT_PIPES"])} == {"ok"}
    assert_flags_are_true(result, parameters, limits)
    assert result["COST"] <= run("designsewer", **parameters, LEAST_COST=False)["COST"] + 1e-6

    again = {**parameters, "PIPES": result["OUTPUT_PIPES"], "NODES": result["OUTPUT_NODES"]}
    assert run("designsewer", **again)["COST"] == pytest.approx(result["COST"])
    swmm = exported_to_swmm(result, tmp_path)
    assert swmm.flooded_m3 == 0
    assert abs(swmm.continuity_pct) < 1


@pytest.mark.parametrize("seed", [2, 8, 10, 18, 23, 31])
def test_what_is_settled_is_honoured_and_what_it_breaks_is_flagged(seed, tmp_path):
    parameters, limits = random_site(seed, tmp_path, hampered=True)
    result = run("designsewer", **parameters)
    assert_flags_are_true(result, parameters, limits)
    assert result["VIOLATIONS"] <= run("designsewer", **parameters, LEAST_COST=False)["VIOLATIONS"]

    pipes = served(result["OUTPUT_PIPES"])
    for row, given in by(parameters["PIPES"], "row").items():
        pieces = [pipe for pipe in pipes if pipe["row"] == row]
        assert not given["keep"] or all(p["diam_mm"] == given["diam_mm"] for p in pieces)
        for fixed, laid in (("fix_up_m", "inv_up_m"), ("fix_dn_m", "inv_dn_m")):
            if pieces and given[fixed] is not None:
                assert pytest.approx(given[fixed]) in [piece[laid] for piece in pieces]


def test_a_drowned_outfall_starts_no_surge_in_swmm(tmp_path):
    result = run("designsewer", **random_site(36, tmp_path, hampered=True)[0])
    assert "outfall_level" in result.warnings
    swmm = exported_to_swmm(result, tmp_path)
    assert swmm.flooded_m3 == 0
    assert abs(swmm.continuity_pct) < 1
