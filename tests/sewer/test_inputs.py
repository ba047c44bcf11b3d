"""The sewer design, on layers as users bring them."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException

from aep.tests.support import layers
from aep.tests.support.layers import by, column, lines, points, polygons, rectangle, rows, table
from aep.tests.support.note import note_text
from aep.tests.support.running import run

BLOCKS = [[(x, y), (x + 170, y)] for x in (0, 170, 340) for y in (0, 130, 260)]
BLOCKS += [[(x, y), (x + 12, y + 60), (x, y + 130)] for x in (0, 170, 340, 510) for y in (0, 130)]


def hill_with_a_pit(x, y):
    return 0.02 * x + 0.008 * y - 14 * np.exp(-((x - 340) ** 2 + (y - 130) ** 2) / 6000)


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    return {
        "DEM": layers.dem(tmp_path_factory.mktemp("dem") / "dem.tif", hill_with_a_pit),
        "CATCHMENTS": polygons([rectangle(-20, -20, 530, 280)], population=[3000], runoff_c=[0.6]),
        "CONSUMERS": points([(-5, -5), (180, 140), (520, 270)], population=[50, 60, 70]),
        "OUTFALLS": points([(0, 0)]),
    }


@pytest.fixture(scope="module")
def first(town):
    return run("designsewer", PIPES=lines(BLOCKS), **town)


def summary(result, *more):
    """The pipes by position, whatever their order."""
    pipes = rows(result["OUTPUT_PIPES"])
    ends = [
        shapely.get_coordinates(pipe["shape"])[[0, -1]].ravel().round(2).tolist() for pipe in pipes
    ]
    names = ("kind", "diam_mm", "status", *more)
    numbers = ("inv_up_m", "inv_dn_m", "q_ls")
    return sorted(
        (end, [pipe[name] for name in names], [round(pipe[name], 4) for name in numbers])
        for end, pipe in zip(ends, pipes)
    )


def test_the_town_needs_one_station_and_breaks_no_rule(first):
    assert first["VIOLATIONS"] == 0
    assert list(column(first["OUTPUT_PIPES"], "kind")).count("rising") == 1
    for pipe in rows(first["OUTPUT_PIPES"]):
        levels = shapely.get_coordinates(pipe["shape"], include_z=True)[[0, -1], 2]
        assert levels == pytest.approx([pipe["inv_up_m"], pipe["inv_dn_m"]])


def test_direction_and_order_change_nothing(town, first):
    random = np.random.default_rng(1)
    shuffled = [BLOCKS[i][:: random.choice([1, -1])] for i in random.permutation(len(BLOCKS))]
    assert summary(run("designsewer", PIPES=lines(shuffled), **town)) == summary(first)


@pytest.mark.parametrize("with_nodes", [True, False])
def test_running_again_changes_nothing(town, first, with_nodes):
    nodes = {"NODES": first["OUTPUT_NODES"]} if with_nodes else {}
    again = run("designsewer", PIPES=first["OUTPUT_PIPES"], **nodes, **town)
    names = ("pipe_id", "parent_id", "from_node", "to_node")
    assert summary(again, *names) == summary(first, *names)
    assert again["COST"] == pytest.approx(first["COST"])
    for output in ("OUTPUT_PIPES", "OUTPUT_NODES"):
        assert again[output].fields().names() == first[output].fields().names()
        assert again[output].featureCount() == first[output].featureCount()


def test_a_station_that_was_proposed_is_not_read_as_given(town, first):
    (station,) = (node for node in rows(first["OUTPUT_NODES"]) if node["kind"] == "lift")
    user_nodes = points([station["shape"].coords[0][:2] - layers.ORIGIN], node_id=["pit"])
    pumped = run("designsewer", PIPES=lines(BLOCKS), NODES=user_nodes, **town)
    assert by(pumped["OUTPUT_NODES"], "node_id")["pit"]["kind"] == "lift"
    layers_again = {"PIPES": pumped["OUTPUT_PIPES"], "NODES": pumped["OUTPUT_NODES"]}
    deep = run("designsewer", **layers_again, **town, MAX_DEPTH_M=25, LIFT_PRICE=1e8)
    assert "lift" not in column(deep["OUTPUT_NODES"], "kind")
    assert "rising" not in column(deep["OUTPUT_PIPES"], "kind")


def test_below_sea_level_changes_only_the_levels(town, first, tmp_path):
    low = layers.dem(tmp_path / "low.tif", lambda x, y: hill_with_a_pit(x, y) - 300)
    sunk = run("designsewer", PIPES=lines(BLOCKS), **{**town, "DEM": low})
    assert sunk["COST"] == pytest.approx(first["COST"])
    inverts = [column(result["OUTPUT_PIPES"], "inv_dn_m") for result in (first, sunk)]
    assert inverts[0] - inverts[1] == pytest.approx(300)


def test_the_check_of_a_design_finds_the_same(town, first):
    again = run("checksewer", PIPES=first["OUTPUT_PIPES"], NODES=first["OUTPUT_NODES"], **town)
    assert summary(again) == summary(first)
    assert again["VIOLATIONS"] == 0


def test_fixed_inverts_and_kept_pipes_survive_a_second_run(town):
    given = {
        "fix_up_m": [0.5, None],
        "fix_dn_m": [-2.5, None],
        "keep": [False, True],
        "diam_mm": [None, 315],
    }
    pipes = lines([[(0, 0), (170, 0)], [(170, 0), (170, 60)]], **given)
    inputs = {"DEM": town["DEM"], "OUTFALLS": town["OUTFALLS"]}
    once = run("designsewer", PIPES=pipes, **inputs)
    assert sorted(column(once["OUTPUT_PIPES"], "inv_dn_m"))[:3] == pytest.approx([-2.5, -1.5, -0.5])
    assert sorted(column(once["OUTPUT_PIPES"], "diam_mm")) == [315, 400, 400, 400]
    assert "No water enters" in once.warnings
    assert summary(run("designsewer", PIPES=once["OUTPUT_PIPES"], **inputs)) == summary(once)


def test_a_line_with_one_fixed_invert_keeps_its_direction_on_a_second_run(town):
    pipes = lines(BLOCKS, fix_up_m=[2.5 if row == 4 else None for row in range(len(BLOCKS))])
    once = run("designsewer", PIPES=pipes, **town)
    assert summary(run("designsewer", PIPES=once["OUTPUT_PIPES"], **town)) == summary(once)


def test_a_piece_with_no_outfall_is_written_and_its_load_reported(town):
    pipes = lines([[(0, 0), (60, 0)], [(500, 260), (560, 260)]])
    result = run("designsewer", PIPES=pipes, **{**town, "CATCHMENTS": None})
    assert list(column(result["OUTPUT_PIPES"], "status")) == ["ok", "no_outfall"]
    assert "70 people" in result.warnings


def test_point_inflows_infiltration_and_metered_buildings(town):
    result = run(
        "designsewer",
        PIPES=lines([[(0, 0), (50, 0)]]),
        NODES=points([(50, 0)], base_ls=[4], inflow_ls=[3]),
        CONSUMERS=points([(20, 5)], base_ls=[2]),
        DEM=town["DEM"],
        PEAK_FACTOR=3,
        INFILTRATION_LSKM=4,
    )
    assert column(result["OUTPUT_PIPES"], "q_ls") == pytest.approx([7 + 2 * 0.8 * 3 + 4 * 0.05])


@pytest.mark.parametrize("cells_by", range(4))
def test_every_way_of_sharing_keeps_the_whole_area(town, cells_by):
    result = run(
        "designsewer", PIPES=lines(BLOCKS), **town, CELLS_BY=cells_by, STORM_METHOD=cells_by
    )
    assert column(result["OUTPUT_PIPES"], "own_ha").sum() == pytest.approx(16.5)
    assert result["VIOLATIONS"] == 0


def test_a_building_below_its_sewer_is_flagged(town):
    result = run(
        "designsewer",
        PIPES=lines([[(300, 0), (380, 0)]]),
        CONSUMERS=points([(340, 100), (420, -10)], population=[4, 4]),
        DEM=town["DEM"],
    )
    assert list(column(result["OUTPUT_CONSUMERS"], "advice")) == ["low_building", None]


def test_catalogues_of_pvc_eggs_and_the_users_own(town):
    def designed(**more):
        pipes = lines([[(0, 0), (60, 0)]], section=[more.pop("section", None)])
        (pipe,) = rows(run("designsewer", PIPES=pipes, DEM=town["DEM"], **more)["OUTPUT_PIPES"])
        return pipe["diam_mm"], pipe["material"]

    assert designed(SEWER_MATERIAL=1, SYSTEM=2) == (235.4, "PVC-U")
    assert designed(section="Ovoïde") == (600, "concrete")
    assert designed(CATALOGUE=table(diam_mm=[250, 350], price=[1, 2])) == (350, None)
    with pytest.raises(QgsProcessingException, match=r"feature 1.*section is not known"):
        designed(section="box")


def test_the_collector_table_runs_from_each_head_down(first):
    listed, pipes = rows(first["OUTPUT_COLLECTORS"]), by(first["OUTPUT_PIPES"], "pipe_id")
    assert sorted(row["pipe_id"] for row in listed) == sorted(pipes)
    for row, following in zip(listed, listed[1:]):
        assert following["collector"] - row["collector"] in (0, 1)
        assert following["collector"] > row["collector"] or following["from_node"] == row["to_node"]
        assert row["q_ls"] == pytest.approx(
            117 * row["mean_c"] * row["total_ha"] + row["mean_ls"] * row["peak"]
        )


def test_the_manhole_schedule_gives_each_inlet(first):
    schedule, nodes = by(first["OUTPUT_MANHOLES"], "node_id"), by(first["OUTPUT_NODES"], "node_id")
    assert {name: (row["x"], row["y"]) for name, row in schedule.items()} == {
        name: (node["shape"].x, node["shape"].y) for name, node in nodes.items()
    }
    for pipe in rows(first["OUTPUT_PIPES"]):
        inlet = f"{pipe['pipe_id']} Ø{pipe['diam_mm']:g} {pipe['inv_dn_m']:.3f}"
        assert inlet in schedule[pipe["to_node"]]["inlets"].split("; ")


def test_the_note_gives_the_formulas_that_were_used(town, first, tmp_path):
    layers_built = {"PIPES": first["OUTPUT_PIPES"], "NODES": first["OUTPUT_NODES"]}
    check = run("checksewer", **layers_built, **town, STORM_METHOD=2, CAPACITY_LAW=1)
    design_chapter, check_chapter = (
        note_text(tmp_path, first, check).rsplit("dynamic", 1)[1].split("Sewer check", 1)
    )
    assert "Caquot" in check_chapter and "Caquot" not in design_chapter
    (lift,) = (node for node in rows(first["OUTPUT_NODES"]) if node["kind"] == "lift")
    assert f"{lift['hmt_m']:.2f}" in design_chapter
    assert "The bore is at least 300 mm" in design_chapter
