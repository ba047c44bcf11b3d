"""Ground levels from DEMs as they come."""

import numpy as np
import pytest
import shapely
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from aep.tests.support.layers import CRS, ORIGIN, by, column, dem, lines, points, rows
from aep.tests.support.running import run

STREET = [(3, 7), (303, 407)]


def plane(x, y):
    return 200 - 0.03 * x - 0.04 * y


def with_hole(value, radius, centre=(153, 207)):
    return lambda x, y: np.where(
        np.hypot(x - centre[0], y - centre[1]) < radius, value, plane(x, y)
    )


def build(raster, **parameters):
    return run("buildnetwork", PIPES=lines([STREET]), DEM=raster, **parameters)


def assert_on_plane(result, tolerance=1e-6):
    (pipe,) = rows(result["OUTPUT_PIPES"])
    x, y, z = shapely.get_coordinates(pipe["shape"], include_z=True).T
    assert z == pytest.approx(plane(x - ORIGIN[0], y - ORIGIN[1]), abs=tolerance)
    assert pipe["slope_pct"] == pytest.approx(5, abs=tolerance)
    assert pipe["laid_m"] == pytest.approx(np.hypot(500, 25), abs=tolerance)


def test_a_plane_is_sampled_exactly(tmp_path):
    assert_on_plane(build(dem(tmp_path / "dem.tif", plane)))


def test_a_pipe_follows_a_ridge_between_its_nodes(tmp_path):
    ridge = dem(tmp_path / "dem.tif", lambda x, y: -10 - 0.2 * np.abs(x - 102.5))
    result = run("buildnetwork", PIPES=lines([[(2.5, 0), (202.5, 0)]]), DEM=ridge)
    (pipe,) = rows(result["OUTPUT_PIPES"])
    assert [z for _, _, z in pipe["shape"].coords] == pytest.approx([-30, -10, -30])
    assert pipe["laid_m"] == pytest.approx(2 * np.hypot(100, 20))


@pytest.mark.parametrize(
    ("value", "tag"), [(-9999, -9999), (-3.4e38, 0), (-32768, -9999), (np.nan, None), (0, -9999)]
)
def test_a_small_hole_is_bridged_with_a_warning(tmp_path, value, tag):
    result = build(dem(tmp_path / "dem.tif", with_hole(value, 8), nodata=tag, dtype="float32"))
    assert_on_plane(result, 0.15)
    assert "feature 1 (P1): the DEM has holes here" in result.warnings
    assert list(column(result["OUTPUT_PROBLEMS"], "problem")) == ["dem_hole"]


def test_a_node_in_a_small_hole_takes_its_level_from_the_rim(tmp_path):
    result = build(dem(tmp_path / "dem.tif", with_hole(-9999, 7, STREET[0])))
    assert_on_plane(result, 0.15)
    assert "takes its level from the hole's rim" in result.warnings


def test_a_large_hole_is_named_and_never_a_level(tmp_path):
    raster = dem(tmp_path / "dem.tif", with_hole(-9999, 50))
    result = build(raster)
    assert "feature 1 (P1): the DEM has no value from 195 m to 300 m" in result.warnings
    assert list(column(result["OUTPUT_PIPES"], "status")) == ["no_ground"]
    surveyed = points(STREET, survey_m=[plane(*end) for end in STREET])
    assert_on_plane(build(raster, NODES=surveyed), 0.15)


def test_a_node_outside_the_dem_needs_its_survey(tmp_path):
    raster = dem(tmp_path / "dem.tif", plane, bounds=(0, 0, 200, 200))
    result = build(raster)
    assert "the DEM has no value at this node" in result.warnings
    assert by(result["OUTPUT_NODES"], "node_id")["N2"]["ground_m"] is None
    assert_on_plane(build(raster, NODES=points(STREET[1:], survey_m=[plane(*STREET[1])])), 0.15)


@pytest.mark.parametrize(
    ("other", "wanted"), [(None, plane(*STREET[0])), (175.0, plane(*STREET[0])), (-25.0, 0)]
)
def test_a_survey_of_0_is_a_level_only_on_a_datum_of_its_own(tmp_path, other, wanted):
    result = build(dem(tmp_path / "dem.tif", plane), NODES=points(STREET, survey_m=[0.0, other]))
    assert column(result["OUTPUT_NODES"], "ground_m")[0] == pytest.approx(wanted)
    assert ("cannot be its level" in result.warnings) == bool(wanted)


def test_with_no_dem_a_tee_takes_its_level_from_along_its_line():
    pipes = lines([[(0, 0), (100, 0)], [(25, 0), (25, 10)]])
    nodes = points([(0, 0), (100, 0), (25, 10)], survey_m=[10.0, 2.0, 50.0])
    result = run("buildnetwork", PIPES=pipes, NODES=nodes)
    assert column(result["OUTPUT_NODES"], "ground_m") == pytest.approx([10, 2, 50, 8])


def test_scale_and_offset_are_applied_and_a_wrong_tag_is_still_seen(tmp_path):
    def stored(x, y):
        return np.where(
            np.isnan(with_hole(np.nan, 8)(x, y)), -32768, np.round((plane(x, y) - 150) * 100)
        )

    path = dem(tmp_path / "dem.tif", stored, dtype="int16")
    with gdal.Open(path, gdal.GA_Update) as raster:
        raster.GetRasterBand(1).SetScale(0.01)
        raster.GetRasterBand(1).SetOffset(150)
    assert_on_plane(build(path), 0.15)


@pytest.mark.parametrize("how", ["band", "crs", "parameter"])
def test_heights_in_feet(tmp_path, how):
    path = dem(tmp_path / "dem.tif", lambda x, y: plane(x, y) / 0.3048)
    with gdal.Open(path, gdal.GA_Update) as raster:
        if how == "band":
            raster.GetRasterBand(1).SetUnitType("ft")
        if how == "crs":
            reference = osr.SpatialReference()
            reference.SetFromUserInput(f"{CRS}+8228")
            raster.SetSpatialRef(reference)
    assert_on_plane(build(path, DEM_UNIT=2 if how == "parameter" else 0))


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_a_dem_in_another_crs(tmp_path, crs):
    source, warped = dem(tmp_path / "dem.tif", plane), str(tmp_path / "warped.tif")
    gdal.Warp(warped, source, dstSRS=crs, resampleAlg="bilinear", errorThreshold=0).Close()
    assert_on_plane(build(warped), 0.02)


def test_a_dem_stored_from_the_south(tmp_path):
    path = dem(tmp_path / "dem.tif", lambda x, y: plane(x, 1000 - y))
    with gdal.Open(path, gdal.GA_Update) as raster:
        raster.SetGeoTransform((ORIGIN[0] - 100, 5, 0, ORIGIN[1] - 100, 0, 5))
    assert_on_plane(build(path), 1e-3)


def test_a_huge_dem_is_read_only_under_the_pipes(tmp_path):
    small = gdal.Open(dem(tmp_path / "small.tif", plane))
    path, options = str(tmp_path / "huge.tif"), ["TILED=YES", "SPARSE_OK=YES", "BIGTIFF=YES"]
    with gdal.GetDriverByName("GTiff").Create(
        path, 40_000, 40_000, 1, gdal.GDT_Float64, options
    ) as huge:
        left, _, _, top, _, _ = small.GetGeoTransform()
        huge.SetGeoTransform((left - 5 * 20_400, 5, 0, top + 5 * 20_400, 0, -5))
        huge.SetSpatialRef(small.GetSpatialRef())
        huge.GetRasterBand(1).SetNoDataValue(-9999)
        huge.GetRasterBand(1).WriteArray(small.ReadAsArray(), 20_400, 20_400)
    assert_on_plane(build(path))


def test_too_many_samples_are_refused(tmp_path):
    fine = dem(tmp_path / "dem.tif", plane, bounds=(0, 0, 1, 1), cell=0.002)
    with pytest.raises(QgsProcessingException, match="over the limit of 20000000"):
        run("buildnetwork", PIPES=lines([[(0, 0), (50_000, 0)]]), DEM=fine)
