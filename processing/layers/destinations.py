"""Where layers are stored, so that no output replaces an input or another output."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProviderRegistry

_TABLE_URI = re.compile(r"""ogr:dbname='(?P<path>(?:\\.|[^'])*)'.*?table="(?P<table>[^"]*)\"""")
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix")


@dataclass(frozen=True)
class Place:
    """A whole file, or one table in it."""

    path: Path
    table: str = ""

    @classmethod
    def of(cls, uri: str, provider: str = "ogr") -> Place | None:
        """Gives None for what is not a file, such as a temporary layer or a database."""
        if match := _TABLE_URI.match(uri):
            return cls(Path(re.sub(r"\\(.)", r"\1", match["path"])), match["table"])
        if provider == "memory" or (provider == "ogr" and re.match(r"\w{2,}:", uri)):
            return None
        parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
        return cls(Path(parts["path"]), parts.get("layerName") or "") if parts.get("path") else None

    def overlaps(self, other: Place) -> bool:
        if self._file() != other._file():
            return False
        in_database = self.path.suffix.lower() in (".gpkg", ".sqlite")
        return not (in_database and self.table and other.table) or (
            self.table.lower() == other.table.lower()
        )

    def remove(self) -> None:
        if self.table and self.path.is_file():
            with gdal.ExceptionMgr(useExceptions=False), gdal.quiet_errors():
                database = gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE)
                if database is not None:
                    database.DeleteLayer(self.table)
            return
        is_shapefile = self.path.suffix.lower() == ".shp"
        for ending in (*(_SHAPEFILE_PARTS if is_shapefile else (self.path.suffix,)), ".qml"):
            if self.path.with_suffix(ending).is_file():
                self.path.with_suffix(ending).unlink()

    def _file(self) -> str:
        is_part = self.path.suffix.lower() in _SHAPEFILE_PARTS
        path = self.path.with_suffix(".shp") if is_part else self.path
        return os.path.normcase(os.path.realpath(path))
