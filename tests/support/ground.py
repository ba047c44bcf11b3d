"""Samples a DEM without any of the plugin's code."""

import numpy as np
from osgeo import gdal
from scipy.ndimage import map_coordinates


def bilinear(path, xy):
    """Levels at points in the DEM's own CRS; NaN beside a hole."""
    return sampler(path)(xy)


def sampler(path):
    """Does as `bilinear`, and reads the file only once."""
    raster = gdal.Open(str(path))
    band = raster.GetRasterBand(1)
    cells = band.ReadAsArray().astype(float)
    cells[(cells == band.GetNoDataValue()) | (np.abs(cells) > 1e4)] = np.nan
    left, width, _, top, _, height = raster.GetGeoTransform()

    def levels(xy):
        x, y = np.asarray(xy, dtype=float)[:, :2].T
        at = [(y - top) / height - 0.5, (x - left) / width - 0.5]
        return map_coordinates(cells, at, order=1, mode="nearest")

    return levels
