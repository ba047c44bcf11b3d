import numpy as np
import pytest
from qgis.core import QgsProcessingException

from aep.tests.support import layers
from aep.tests.support.layers import by, column, lines, points, polygons, rectangle, rows
from aep.tests.support.running import run
from aep.tests.support.swmm import exported_to_swmm

PLACES = [(0, 0), (100, 0), (200, 0), (300, 0)]
CHAIN = [PLACES[i : i + 2] for i in range(3)]


def checked(
    inflow_ls=150, ground=(16, 16, 16, 16), paths=CHAIN, level_m=None, names="ABCD", **pipes
):
    nodes = points(
        PLACES,
        node_id=list(names),
        survey_m=list(ground),
        base_ls=[inflow_ls, None, None, None],
        level_m=[None, None, None, level_m],
        kind=[None, None, None, "outfall"],
    )
    usual = {"diam_mm": [400, 400, 300], "fix_up_m": [11.5, 11, 10.5], "fix_dn_m": [11, 10.5, 10]}
    return run("checksewer", PIPES=lines(paths, **{**usual, **pipes}), NODES=nodes)


def statuses(result):
    return [set(status.split(",")) for status in column(result["OUTPUT_PIPES"], "status")]


def test_surcharge_follows_the_friction_slope_and_swmm(tmp_path):
    result = checked(120, level_m=10.8)
    heads = column(result["OUTPUT_NODES"], "head_m")
    losses = [
        100 * (0.12 / (70 * np.pi * d**2 / 4 * (d / 4) ** (2 / 3))) ** 2 for d in (0.3, 0.4, 0.4)
    ]
    assert heads[::-1] == pytest.approx(10.8 + np.cumsum([0, *losses]), abs=1e-3)
    assert ["surcharge" in codes for codes in statuses(result)] == [True] * 3
    assert ["capacity" in codes for codes in statuses(result)] == [False, False, True]
    swmm = exported_to_swmm(result, tmp_path)
    assert heads == pytest.approx([swmm.head_m[name] for name in "ABCD"], abs=0.01)


def test_backwater_in_part_full_pipes_is_near_swmm(tmp_path):
    mild = {"diam_mm": [800] * 3, "fix_up_m": [10.3, 10.2, 10.1], "fix_dn_m": [10.2, 10.1, 10]}
    result = checked(120, level_m=10.7, **mild)
    swmm = exported_to_swmm(result, tmp_path)
    heads = column(result["OUTPUT_NODES"], "head_m")
    assert heads == pytest.approx([swmm.head_m[name] for name in "ABCD"], abs=0.01)


def test_flooding_is_flagged_where_swmm_floods(tmp_path):
    result = checked(150, ground=(16, 16, 12, 16))
    assert list(column(result["OUTPUT_NODES"], "status")) == ["ok", "ok", "flooding", "ok"]
    swmm = exported_to_swmm(result, tmp_path)
    assert swmm.flooded_m3 > 0
    assert by(result["OUTPUT_NODES"], "node_id")["C"]["head_m"] == pytest.approx(swmm.head_m["C"])
    assert column(result["OUTPUT_PIPES"], "hgl_up_m")[2] == 12


def test_lines_drawn_upstream_are_turned_by_their_inverts():
    turned = checked(paths=[CHAIN[0][::-1], CHAIN[1], CHAIN[2][::-1]])
    assert list(column(turned["OUTPUT_PIPES"], "to_node")) == ["B", "C", "D"]
    assert statuses(turned) == statuses(checked())


def test_what_cannot_be_judged_is_flagged_and_left_out_of_the_export(tmp_path):
    result = checked(
        10, diam_mm=[None, 400, 400], section=[None, "box", "egg"], fix_dn_m=[11, 10.5, 10.6]
    )
    assert [codes - {"cleansing", "capacity"} for codes in statuses(result)] == [
        {"no_data"},
        {"odd_section"},
        {"backward"},
    ]
    assert column(result["OUTPUT_PIPES"], "q_ls") == pytest.approx([10] * 3)
    assert "unknown_tail" in column(result["OUTPUT_PIPES"], "advice")[0]
    assert len(exported_to_swmm(result, tmp_path).flow_ls) == 1


def test_flow_divides_by_capacity_and_a_circuit_is_flagged():
    paths = [*CHAIN, [(0, 0), (50, 37.5), (100, 0)], [(200, 0), (150, 30), (100, 0)]]
    pipes = {
        "diam_mm": [400] * 5,
        "fix_up_m": [11.5, 11, 10.5, 11.5, 10.5],
        "fix_dn_m": [11, 10.5, 10, 11, 11],
    }
    result = checked(paths=paths, fix_dir=[True] * 5, **pipes)
    flows = column(result["OUTPUT_PIPES"], "q_ls")
    assert flows[0] / flows[3] == pytest.approx(1.25**0.5)
    assert flows[2] == pytest.approx(150)
    assert ["circuit" in codes for codes in statuses(result)] == [False, True, False, False, True]


def test_a_closed_pipe_carries_no_flow(tmp_path):
    pipes = {
        "diam_mm": [400] * 4,
        "fix_up_m": [11.5, 11, 10.5, 11.5],
        "fix_dn_m": [11, 10.5, 10, 11],
        "closed": [True, False, False, False],
    }
    result = checked(100, paths=[*CHAIN, [(0, 0), (50, 20), (100, 0)]], **pipes)
    assert column(result["OUTPUT_PIPES"], "q_ls") == pytest.approx([0, 100, 100, 100])
    assert result["VIOLATIONS"] == 0
    assert list(exported_to_swmm(result, tmp_path).flow_ls.values()) == pytest.approx([100] * 3)

    blocked = checked(100, closed=[False, True, False])
    assert ["no_outfall" in codes for codes in statuses(blocked)] == [True, False, False]
    assert "100.00 L/s" in blocked.warnings


def test_the_check_takes_its_cover_from_the_dem(tmp_path):
    ditch = layers.dem(tmp_path / "dem.tif", lambda x, y: 13 - 1.5 * (np.abs(x - 50) < 10))
    pipes = lines(CHAIN[:1], diam_mm=[400], fix_up_m=[11], fix_dn_m=[10])
    (pipe,) = rows(run("checksewer", PIPES=pipes, DEM=ditch)["OUTPUT_PIPES"])
    assert (pipe["status"], pipe["cover_m"]) == ("cover", pytest.approx(11.5 - 10.575 - 0.4))


def test_awkward_ids_are_made_valid_with_the_original_beside_them(tmp_path):
    result = checked(
        20, names=["rue d'Été;1", "a", "A", "[x]\ny"], pipe_id=["p 1", "p 1", "x" * 99]
    )
    swmm = exported_to_swmm(result, tmp_path)
    assert list(swmm.flow_ls.values()) == pytest.approx([20] * 3, rel=1e-3)
    assert ";rue d'Été;1" in (tmp_path / "réseau 1.inp").read_text(encoding="utf-8")


@pytest.fixture
def flat_sewer(tmp_path):
    """Two branches that meet at the outfall, one of them with a lift in line."""
    return run(
        "designsewer",
        PIPES=lines([[(0, 0), (1000, 0)], [(0, 0), (0, 150)]]),
        OUTFALLS=points([(0, 0)]),
        CATCHMENTS=polygons([rectangle(0, -10, 1000, 10)], population=[900], runoff_c=[0.4]),
        DEM=layers.dem(tmp_path / "flat.tif", lambda x, y: 5 + 0 * x),
        MAX_DEPTH_M=4,
        ALLOW_OVERSIZING=False,
        RISING_VELOCITY_MS=0.7,  # A main as wide as this is dearer than a lift in line.
    )


def test_a_lift_becomes_a_pump(flat_sewer, tmp_path):
    (lift,) = (node for node in rows(flat_sewer["OUTPUT_NODES"]) if node["kind"] == "lift")
    swmm = exported_to_swmm(flat_sewer, tmp_path)
    assert swmm.flow_ls[f"pump_{lift['node_id']}"] == pytest.approx(lift["pump_ls"], rel=1e-3)
    for name, pipe in by(flat_sewer["OUTPUT_PIPES"], "pipe_id").items():
        assert swmm.flow_ls[name] == pytest.approx(pipe["q_ls"], rel=1e-3, abs=1e-3)
    assert swmm.flooded_m3 == 0


@pytest.mark.parametrize("inflows", [1, 2])
def test_a_design_storm_runs_off_its_share_of_the_rain(flat_sewer, tmp_path, inflows):
    swmm = exported_to_swmm(flat_sewer, tmp_path, INFLOWS=inflows)
    assert swmm.runoff_m3 == pytest.approx(0.4 * 20_000 * 5.9 * 60**0.41 / 1000, rel=0.01)
    assert abs(swmm.continuity_pct) < 1


def test_bare_lines_are_refused_by_the_export(tmp_path):
    with pytest.raises(QgsProcessingException, match="no pipe has both a size and inverts"):
        run("exportswmm", PIPES=lines(CHAIN), NODES=points(PLACES), OUTPUT=tmp_path / "a.inp")
