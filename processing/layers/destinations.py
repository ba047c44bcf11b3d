"""Where layers are stored, so that no output replaces an input or another output."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsProviderRegistry

_TABLE_URI = re.compile(r"""ogr:dbname='(?P<path>(?:\\.|[^'])*)'.*?table="(?P<table>[^"]*)\"""")
SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx")
_DATABASES = (".gpkg", ".sqlite")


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
        in_database = self.path.suffix.lower() in _DATABASES
        return not (in_database and self.table and other.table) or (
            self.table.lower() == other.table.lower()
        )

    @property
    def is_in_database(self) -> bool:
        """Tells whether it is one table of a database that exists."""
        return bool(self.table) and self.path.suffix.lower() in _DATABASES and self.path.is_file()

    def uri(self, path: Path, like: str) -> str:
        """Gives the destination `like`, which is this place, with another file in its stead."""
        if not self.table:
            return str(path)
        quoted = re.sub(r"[\\']", r"\\\g<0>", str(path))
        rest = like[match.end("path") :] if (match := _TABLE_URI.match(like)) else ""
        return f"ogr:dbname='{quoted}" + (rest or f'\' table="{self.table}" (geom)')

    def _file(self) -> str:
        is_part = self.path.suffix.lower() in SHAPEFILE_PARTS
        path = self.path.with_suffix(".shp") if is_part else self.path
        return os.path.normcase(os.path.realpath(path))
