"""Writes a grid of levels."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...aep_plugin.core.arrays import Floats
from .gdal_calls import gdal_calls

_NO_LEVEL = -32768.0


def write_raster(
    path: Path,
    shape: Sequence[int],
    corner: Any,
    cell: Any,
    crs_wkt: str,
    strips: Iterable[Floats],
    options: Sequence[str] = ("COMPRESS=DEFLATE", "PREDICTOR=3"),
) -> None:
    """Writes a GeoTIFF, or a GeoPackage's raster. `strips` are its rows, from `corner` down."""
    driver = gdal.GetDriverByName("GPKG" if path.suffix.lower() == ".gpkg" else "GTiff")
    with gdal_calls():
        raster = driver.Create(str(path), shape[1], shape[0], 1, gdal.GDT_Float32, list(options))
        try:
            raster.SetGeoTransform((corner[0], cell[0], 0, corner[1], 0, cell[1]))
            if crs_wkt:
                raster.SetProjection(crs_wkt)
            raster.GetRasterBand(1).SetNoDataValue(_NO_LEVEL)
            row = 0
            for levels in strips:
                strip = np.where(np.abs(levels) < -_NO_LEVEL, levels, _NO_LEVEL).astype(np.float32)
                raster.WriteRaster(0, row, shape[1], len(strip), strip.tobytes())
                row += len(strip)
            raster.FlushCache()
        finally:
            del raster  # This closes the file, even while a traceback holds this frame.
