"""Real files, as they are, through qgis_process."""

import numpy as np
import pytest
import shapely

from aep.tests.support.ground import bilinear
from aep.tests.support.layers import column, rows
from aep.tests.support.running import qgis_process, run


def test_rwanda_is_one_network(sites, tmp_path):
    site = sites / "rwanda"
    result = qgis_process(
        "buildnetwork",
        PIPES=site / "pipes.geojson",
        NODES=site / "junctions.geojson",
        DEM=site / "dem_10m_utm36s.tif",
        **{
            name.upper(): site / f"{name}.geojson"
            for name in ("tanks", "reservoirs", "pumps", "valves")
        },
        DIAM_MM_EXPR="diameter",
        OUTPUT_PIPES=tmp_path / "pipes.gpkg",
        OUTPUT_NODES=tmp_path / "nodes.gpkg",
    )
    pipes, nodes = rows(result["OUTPUT_PIPES"]), rows(result["OUTPUT_NODES"])
    assert sum(pipe["length_m"] for pipe in pipes) == pytest.approx(36_600, abs=50)
    assert shapely.union_all([pipe["shape"].buffer(1e-9) for pipe in pipes]).geom_type == "Polygon"
    assert result["PIECES"] == 1
    used = {pipe[end] for pipe in pipes for end in ("from_node", "to_node")}
    assert sum(node["kind"] == "tank" and node["node_id"] in used for node in nodes) == 9
    assert len(nodes) >= 1065 + 9 + 2 + 2 + 9


def test_ky4_in_feet_gives_metres_and_keeps_its_crossings(sites):
    site = sites / "ky4"
    result = run("buildnetwork", PIPES=site / "ky4_pipes.geojson", DEM=site / "ky4_elevation.tif")
    pipes, nodes = rows(result["OUTPUT_PIPES"]), rows(result["OUTPUT_NODES"])
    assert len(pipes) == 1156
    assert result["LENGTH_M"] == pytest.approx(260_200, abs=50)
    xy = shapely.get_coordinates([node["shape"] for node in nodes])
    expected = bilinear(site / "ky4_elevation.tif", xy)
    assert [node["ground_m"] for node in nodes] == pytest.approx(expected, abs=1e-3)


def test_oman_joins_its_tees_and_ignores_the_false_nodata(sites):
    site = sites / "oman"
    result = run("buildnetwork", PIPES=site / "roads_projected.shp", DEM=site / "dem_10m1.tif")
    assert result["PIECES"] == 1
    assert result["LENGTH_M"] == pytest.approx(24_400, abs=50)
    assert np.isfinite(column(result["OUTPUT_NODES"], "ground_m")).all()
    xyz = shapely.get_coordinates(
        [row["shape"] for row in rows(result["OUTPUT_NODES"])], include_z=True
    )
    assert xyz[:, 2] == pytest.approx(bilinear(site / "dem_10m1.tif", xyz), abs=1e-3)


def test_zundert_cells_add_up_to_its_roofs(sites):
    site = sites / "zundert"
    result = run(
        "subcatchments",
        CATCHMENTS=site / "bgt_inlooptabel.gpkg",
        PIPES=f"{site}/sewerage_designer.gpkg|layername=sewerage",
        DEM=site / "dem.tif",
    )
    assert column(result["OUTPUT_CATCHMENTS"], "area_ha").sum() == pytest.approx(0.6664, abs=1e-4)


def test_bellinge_takes_its_ground_from_the_rims(sites):
    source = f"{sites}/bellinge/bellinge.gpkg|layername="
    result = run(
        "buildnetwork", PIPES=source + "conduits", NODES=source + "nodes", SURVEY_M_EXPR="rim"
    )
    pipes, nodes = rows(result["OUTPUT_PIPES"]), rows(result["OUTPUT_NODES"])
    assert (len(pipes), len(nodes)) == (1015, 1020)
    assert [node["ground_m"] for node in nodes] == [node["rim"] for node in nodes]
