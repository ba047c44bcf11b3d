"""Whole jobs on real sites and the sample town, held to the rules and to SWMM."""

import numpy as np
import pytest
import shapely

from aep.tests.support.bellinge import checked_bellinge
from aep.tests.support.ground import bilinear
from aep.tests.support.layers import column, rows
from aep.tests.support.running import qgis_process, run
from aep.tests.support.sewer_rules import Limits, broken_rules
from aep.tests.support.swmm import exported_to_swmm
from aep.tests.support.town import town_folder, town_inputs


def designed(runner, folder, foul=False, **inputs):
    outputs = {
        f"OUTPUT_{name}": folder / f"{name}.gpkg" for name in ("PIPES", "NODES", "CATCHMENTS")
    }
    result = runner("designsewer", **inputs, **outputs)
    pipes, nodes = rows(result["OUTPUT_PIPES"]), rows(result["OUTPUT_NODES"])
    assert result["VIOLATIONS"] == 0
    assert broken_rules(pipes, nodes, lambda xy: bilinear(inputs["DEM"], xy), Limits(foul)) == []
    return result, pipes, nodes


def assert_swmm_agrees(runner, result, folder, tolerance_ls, **more):
    swmm = exported_to_swmm(result, folder, runner, **more)
    assert swmm.flooded_m3 == 0
    assert abs(swmm.continuity_pct) < 1
    for pipe in rows(result["OUTPUT_PIPES"]):
        assert swmm.flow_ls[pipe["pipe_id"]] == pytest.approx(
            pipe["q_ls"], rel=0.01, abs=tolerance_ls
        )


def assert_gathered(pipes, name, own):
    """Each pipe carries its own and all that enters its manhole."""
    entering = {}
    for pipe in pipes:
        entering[pipe["to_node"]] = entering.get(pipe["to_node"], 0) + pipe[name]
    for pipe in pipes:
        expected = entering.get(pipe["from_node"], 0) + own.get(pipe["pipe_id"], 0)
        assert pipe[name] == pytest.approx(expected, abs=1e-6)


def storm_ls(result):
    cells = rows(result["OUTPUT_CATCHMENTS"])
    return {cell["pipe_id"]: 117 * cell["runoff_c"] * cell["shape"].area / 1e4 for cell in cells}


def test_zundert_through_qgis_process(sites, tmp_path):
    folder = sites / "zundert"
    result, pipes, _ = designed(
        qgis_process,
        tmp_path,
        PIPES=f"{folder}/sewerage_designer.gpkg|layername=sewerage",
        OUTFALLS=f"{folder}/sewerage_designer.gpkg|layername=weir",
        CATCHMENTS=folder / "bgt_inlooptabel.gpkg",
        DEM=folder / "dem.tif",
        OUTPUT_PROFILES=tmp_path / "profiles.pdf",
    )
    assert_gathered(pipes, "q_ls", storm_ls(result))
    assert column(result["OUTPUT_CATCHMENTS"], "area_ha").sum() == pytest.approx(0.6664, rel=1e-3)
    assert (tmp_path / "profiles.pdf").read_bytes().startswith(b"%PDF")
    assert_swmm_agrees(qgis_process, result, tmp_path, 0.01)


def test_oman_from_its_streets_and_buildings(sites, tmp_path):
    inputs = {
        "PIPES": sites / "oman/roads_projected.shp",
        "CONSUMERS": sites / "oman/buildings_projected.shp",
        "DEM": sites / "oman/dem_10m1.tif",
        "POPULATION_EXPR": "Einw_GEB",
        "SYSTEM": 2,
    }
    result, pipes, nodes = designed(run, tmp_path, foul=True, **inputs)
    (outfall,) = (node for node in nodes if node["kind"] == "outfall")
    assert outfall["shape"].distance(shapely.Point(691257.1, 2554226.8)) < 5  # half a cell
    assert "proposed at the lowest point" in result.warnings

    streets = sum(street["shape"].length for street in rows(inputs["PIPES"]))
    assert sum(p["length_m"] for p in pipes if p["kind"] == "gravity") == pytest.approx(
        streets, rel=1e-4
    )
    arriving = sum(pipe["people"] for pipe in pipes if pipe["to_node"] == outfall["node_id"])
    assert arriving == pytest.approx(column(inputs["CONSUMERS"], "Einw_GEB").sum())
    mean = np.array([pipe["people"] for pipe in pipes]) * 120 / 86400
    assert [pipe["q_ls"] for pipe in pipes] == pytest.approx(
        np.minimum(4 * mean, 1.5 * mean + 2.5 * mean**0.5)
    )
    assert result["COST"] < run("designsewer", **inputs, LEAST_COST=False)["COST"]
    assert_swmm_agrees(run, result, tmp_path, 0.05, RUN_H=6)  # its default run is long


def test_the_sample_town_from_its_streets(tmp_path):
    inputs = {**town_inputs("sewer"), "PIPES": town_folder() / "streets.gpkg"}
    result, pipes, _ = designed(run, tmp_path, **inputs)
    assert_gathered(pipes, "storm_ls", storm_ls(result))
    assert_gathered(
        pipes, "people", {c["pipe_id"]: c["population"] for c in rows(result["OUTPUT_CATCHMENTS"])}
    )
    assert result["COST"] < run("designsewer", **inputs, LEAST_COST=False)["COST"]
    assert_swmm_agrees(run, result, tmp_path, 0.01)


def test_bellinge_is_checked_whole(sites):
    layer = f"{sites}/bellinge/bellinge.gpkg|layername="
    result = checked_bellinge(sites)
    given = {pipe["name"]: pipe for pipe in rows(layer + "conduits")}
    pipes = rows(result["OUTPUT_PIPES"])
    assert len(pipes) == len(given) == 1015
    assert len(rows(result["OUTPUT_NODES"])) == 1020
    round_ones = 0
    for pipe in pipes:
        own, status = given[pipe["pipe_id"]], pipe["status"].split(",")
        assert (pipe["from_node"], pipe["to_node"]) == (own["from_node"], own["to_node"])
        fall = own["invert_up"] - own["invert_dn"]
        assert ("backward" in status) == (fall <= 0)
        assert ("odd_section" in status) == (pipe["qfull_ls"] is None)
        if pipe["qfull_ls"] is not None:
            bore, round_ones = own["height_m"], round_ones + 1
            speed = (
                (bore / 4) ** (2 / 3) * (max(fall, 0) / pipe["length_m"]) ** 0.5 / own["manning_n"]
            )
            assert pipe["qfull_ls"] == pytest.approx(speed * np.pi * bore**2 * 250)
    assert round_ones == 951
    # Only the last pipe before each of the pumps and weirs that the layer lacks has no outfall.
    leaving = {own["from_node"] for own in given.values()}
    assert not any("no_outfall" in p["status"] for p in pipes if p["to_node"] in leaving)
