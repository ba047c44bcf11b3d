"""Finds files that a full disk has cut short. Qt and several of GDAL's drivers do not say."""

import errno
import os
import struct
import zipfile
from pathlib import Path

_LAST_BYTES = {
    ".pdf": b"%%EOF",
    ".png": b"IEND\xaeB`\x82",
    ".qml": b"</qgis>",
    ".qpt": b"</Layout>",
    ".geojson": b"]\n}",
    ".kml": b"</kml>",
    ".gml": b"FeatureCollection>",
    ".dxf": b"EOF",
    ".prj": b"]",
}
_SPARE_BYTES = 65_536


def check_whole(path: Path) -> None:
    """Also forces the file onto the disk, where a network drive first reports a lack of room."""
    with path.open("r+b") as file:
        os.fsync(file.fileno())
        head, size = file.read(32), file.seek(0, os.SEEK_END)
        file.seek(max(size - 64, 0))
        tail = file.read()
    if not _is_whole(path, head, tail, size):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), path.name)


def check_room(folder: Path) -> None:
    """On a disk that is full now, a file of any format may have been cut."""
    spare = folder / "spare"
    spare.write_bytes(os.urandom(_SPARE_BYTES))
    spare.unlink()


def _is_whole(path: Path, head: bytes, tail: bytes, size: int) -> bool:
    ending = path.suffix.lower()
    if ending in _LAST_BYTES:
        last = tail.replace(b"\r", b"").rstrip()
        return last.endswith(_LAST_BYTES[ending]) or (ending == ".prj" and size == 0)
    if ending in (".shp", ".shx"):
        return size >= 100 and size == 2 * struct.unpack(">I", head[24:28])[0]
    if ending == ".dbf":
        rows, header, row = struct.unpack("<IHH", head[4:12].ljust(8, b"\xff"))
        return bool(size >= header + rows * row)
    if ending in (".xlsx", ".ods", ".odt"):
        return zipfile.is_zipfile(path)
    return tail.endswith(b"\n") if ending == ".csv" else True
