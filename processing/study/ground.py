"""The copy of the DEM that a study keeps in its own file."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

import numpy as np
from qgis.core import Qgis, QgsRasterLayer

from ...aep_plugin.core.arrays import Bools, Floats
from ...aep_plugin.core.i18n import N_
from ...aep_plugin.core.problems import InputError
from ...aep_plugin.core.progress import Progress
from ...aep_plugin.terrain.criteria import HeightUnit
from ...aep_plugin.terrain.triangulation import LevelGrid
from ..layers.dem import DEM, Dem, DemSource, raster_crs
from ..layers.frame import Frame
from ..layers.opening import turn_to_open
from ..layers.rasters import write_raster
from .package import DEM_TABLE

# A larger DEM is cut to the study's layers, with this much ground around them.
_WHOLE_UP_TO_CELLS, _MARGIN_M = 16_000_000, 3000.0
_MOST_CELLS = 200_000_000
_STRIP_ROWS = 256


def dem_address(study: Path) -> str:
    return f"GPKG:{study}:{DEM_TABLE}"


class StudyGround:
    """It opens the DEM only when a step asks for a level, since most updates need none."""

    def __init__(self, study: Path, digest: str, frame: Frame, progress: Progress) -> None:
        self.digest, self._study, self._frame, self._progress = digest, study, frame, progress

    @property
    def cell_m(self) -> float:
        return self._dem.cell_m

    def levels(self, xy: Floats) -> Floats:
        return self._dem.levels(xy)

    def covers(self, xy: Floats) -> Bools:
        return self._dem.covers(xy)

    def close(self) -> None:
        vars(self).pop("_dem", None)

    @cached_property
    def _dem(self) -> Dem:
        options = QgsRasterLayer.LayerOptions(False)
        options.skipCrsValidation = True
        with turn_to_open(self._progress):
            layer = QgsRasterLayer(dem_address(self._study), DEM_TABLE, "gdal", options)
        if not layer.isValid():
            raise OSError(dem_address(self._study))
        source = DemSource(DEM_TABLE, layer.dataProvider().clone(), raster_crs(layer))
        return Dem(source, self._frame, HeightUnit.METRE, self._progress)


def add_dem(dem: Dem | LevelGrid, around: Floats, study: Path, progress: Progress) -> None:
    """Copies the levels, in metres, on the DEM's own grid. `around` has the study's vertices."""
    (top, left), (rows, columns) = (0, 0), dem.shape
    if rows * columns > _WHOLE_UP_TO_CELLS and len(around):
        low, high = around.min(axis=0) - _MARGIN_M, around.max(axis=0) + _MARGIN_M
        cells = dem.in_cells(np.array([low, high, [low[0], high[1]], [high[0], low[1]]]))
        first, last = (
            edge.clip(0, (columns, rows)).astype(int).tolist()
            for edge in (cells.min(axis=0), cells.max(axis=0) + 1)
        )
        (left, top), columns, rows = first, last[0] - first[0], last[1] - first[1]
    if not 0 < rows * columns <= _MOST_CELLS:
        text = N_(
            "it lies away from the layers, or has over {limit} million cells around them. "
            "Check its CRS, or resample it."
        )
        raise InputError("dem_too_large", text, DEM, limit=_MOST_CELLS // 10**6)
    options = ["APPEND_SUBDATASET=YES", f"RASTER_TABLE={DEM_TABLE}"]

    def strips() -> Iterator[Floats]:
        for row in range(0, rows, _STRIP_ROWS):
            progress.step(row / rows)
            yield dem.window(top + row, left, min(_STRIP_ROWS, rows - row), columns)

    wkt = dem.crs.toWkt(Qgis.CrsWktVariant.Preferred) if dem.crs.isValid() else ""
    corner = dem.corner + dem.cell * (left, top)
    write_raster(study, (rows, columns), corner, dem.cell, wkt, strips(), options)
