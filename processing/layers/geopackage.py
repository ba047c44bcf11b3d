"""Replaces tables of a GeoPackage that holds other work too."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal, ogr

from .gdal_calls import gdal_calls, opened

_STEP_EVERY = 1000


@contextmanager
def tables_replaced(
    source: Path, target: Path, names: Iterable[str], step: Callable[[], None]
) -> Iterator[None]:
    """Copies the tables in a transaction, which is committed only if the block succeeds."""
    with gdal_calls() as check:
        new = opened(source, gdal.OF_VECTOR)
        database = opened(target, gdal.OF_VECTOR | gdal.OF_UPDATE)
        try:
            database.StartTransaction()
            for name in names:
                _copy(new.GetLayerByName(name), database, check, step)
            check()
            yield
            if database.CommitTransaction() != ogr.OGRERR_NONE:
                check()
                raise OSError(str(target))
        except BaseException:
            roll_back(database)
            raise
        finally:
            del new, database  # This closes them, even while a traceback holds this frame.


def end_write_ahead(path: Path) -> None:
    """QGIS leaves a GeoPackage in a mode that needs side files, even to be read from a share."""
    with path.open("rb") as file:
        if file.read(19)[18:] != b"\x02":
            return
    with gdal_calls():
        database = opened(path, gdal.OF_VECTOR | gdal.OF_UPDATE)
        try:
            database.ReleaseResultSet(database.ExecuteSQL("PRAGMA journal_mode = DELETE"))
        finally:
            del database


def roll_back(database: Any) -> None:
    """SQLite has rolled back by itself if the disk is full, and that is the error to report."""
    try:
        database.RollbackTransaction()
    except RuntimeError:
        return


def _copy(layer: Any, database: Any, check: Callable[[], None], step: Callable[[], None]) -> None:
    options = ["OVERWRITE=YES", f"FID={layer.GetFIDColumn()}"]
    options += [f"GEOMETRY_NAME={name}" for name in [layer.GetGeometryColumn()] if name]
    copy = database.CreateLayer(
        layer.GetName(), layer.GetSpatialRef(), layer.GetGeomType(), options
    )
    for field in layer.schema:
        copy.CreateField(field)
    for count, feature in enumerate(layer):
        if count % _STEP_EVERY == 0:
            check()
            step()
        row = ogr.Feature(copy.GetLayerDefn())
        row.SetFrom(feature)
        copy.CreateFeature(row)
    copy.SyncToDisk()  # The spatial index would otherwise be written after the commit.
