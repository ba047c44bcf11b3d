"""Reads the files of which QGIS would open only a part: DXF, KML, GPX, OpenStreetMap and XYZ."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import gdal, ogr

from ...aep_plugin.core.api import N_, InputError, Progress, Table
from ...aep_plugin.core.declarations import LINES, POINTS, POLYGONS, LayerInput
from ...aep_plugin.core.source import NamedColumn
from ...aep_plugin.terrain.streets import cut_at_junctions
from .gdal_calls import gdal_calls, opened

EXTRACTS = (".osm", ".pbf")
GATHERED = (".dxf", ".kml", ".kmz", ".gpx", *EXTRACTS)
XYZ = (".xyz", ".txt")

Row = tuple[dict[str, Any], bytes]

_DIMENSIONS = {POINTS: (0, 2), LINES: (1,), POLYGONS: (2,)}
_STREET = re.compile(
    "(trunk|primary|secondary|tertiary)(_link)?|residential|unclassified|living_street|pedestrian"
    "|service|road"
)
_PRIVATE = ("driveway", "parking_aisle", "drive-through")
_RIVERS = ("river", "stream", "canal", "wadi")
_TAG = re.compile(r'"([^"]*)"=>"((?:\\.|[^"])*)"')
_REPEATS = ("track_points", "route_points", "blocks")  # Other parts hold these features too.
_STEP_EVERY = 2000


def gathered(path: Path, part: str, subset: str, wanted: LayerInput, progress: Progress) -> Table:
    """Gives the features that suit an input, from the `part` that is named or else from all."""
    ending = path.suffix.lower()
    if ending in EXTRACTS:
        return _from_extract(_rows(path, subset and part, subset, progress), wanted)
    # A block is a point where it is inserted, unless it holds the very lines that are wanted.
    rows = list(
        _rows(path, part, subset, progress, DXF_INLINE_BLOCKS="FALSE", GPX_ELE_AS_25D="YES")
    )
    table = _table(rows)
    dimension = shapely.get_dimensions(table.shapes)
    if ending == ".dxf":
        is_in_blocks = wanted.shape in (LINES, POLYGONS) and not (dimension > 0).any()
        return _table(list(_rows(path, part, subset, progress))) if is_in_blocks else table
    return table.take(np.flatnonzero(np.isin(dimension, _DIMENSIONS.get(wanted.shape, (0, 2)))))


def drawing_units(path: Path) -> int:
    with path.open("rb") as file:
        found = re.search(rb"\$INSUNITS\s+70\s+(\d+)", file.read(100_000))
    return int(found[1]) if found else 0


def xyz_columns(path: Path, name: str) -> tuple[list[NamedColumn], list[int]]:
    """Gives the columns and the line numbers of three numbers a line, or of any under a header."""
    rows, numbers = [], []
    for number, line in enumerate(path.read_text("utf-8-sig", "replace").splitlines(), 1):
        if line.strip() and not line.lstrip().startswith(("#", "/")):
            cells = re.split(r",?[;\s]+", line.strip(" \t;"))
            rows.append(cells if len(cells) > 1 else line.strip().split(","))
            numbers.append(number)
    has_header = bool(rows) and not re.match(r"[-+.\d]", rows[0][0])
    header, rows, numbers = (
        (rows[0], rows[1:], numbers[1:]) if has_header else (list("xyz"), rows, numbers)
    )
    for number, row in zip(numbers, rows):
        if len(row) != len(header):
            text = N_("line {line} should hold {names}. Correct it, or add a header line.")
            raise InputError("bad_xyz", text, name, line=number, names=", ".join(header))
    return [NamedColumn(title, cells) for title, cells in zip(header, zip(*rows))], numbers


def _rows(path: Path, part: str, subset: str, progress: Progress, **options: str) -> Iterator[Row]:
    with gdal_calls(**options):
        dataset = opened(path, gdal.OF_VECTOR)
        if subset:
            (dataset.GetLayerByName(part) if part else dataset.GetLayer(0)).SetAttributeFilter(
                subset
            )
        count = 0
        # The file is read once, in its own order, as OpenStreetMap's must be.
        while (found := dataset.GetNextFeature())[0] is not None:
            feature, name = found[0], found[1].GetName()
            if (count := count + 1) % _STEP_EVERY == 0:
                progress.step()
            shape: ogr.Geometry | None = feature.GetGeometryRef()
            is_repeat = name in _REPEATS and path.suffix.lower() in (".gpx", ".dxf")
            is_wanted = name == part if part else not is_repeat
            if is_wanted and shape is not None:
                cells = {key: cell for key, cell in feature.items().items() if cell is not None}
                if not cells.get("PaperSpace"):
                    yield cells, bytes(shape.GetLinearGeometry().ExportToWkb())


def _table(rows: list[Row]) -> Table:
    named = []
    for name in dict.fromkeys(name for cells, _ in rows for name in cells):
        cells = [row.get(name) for row, _ in rows]
        is_numeric = all(isinstance(cell, (int, float)) for cell in cells if cell is not None)
        texts = cells if is_numeric else [cell if cell is None else str(cell) for cell in cells]
        named.append(NamedColumn(name, texts, float if is_numeric else str))
    wkb = np.array([shape for _, shape in rows], dtype=object)
    return Table(shapes=shapely.from_wkb(wkb, on_invalid="ignore"), named=named)


def _from_extract(rows: Iterator[Row], wanted: LayerInput) -> Table:
    pick = _river if wanted.name == "RECEIVING" else _street if wanted.shape is LINES else _building
    kept = []
    for cells, wkb in rows:
        if own := pick(dict(_TAG.findall(cells.get("other_tags", ""))) | cells):
            kept.append(({"osm_id": cells.get("osm_id") or cells.get("osm_way_id"), **own}, wkb))
    table = _table(kept)
    dimension = shapely.get_dimensions(table.shapes)
    table = table.take(np.flatnonzero(dimension == (2 if pick is _building else 1)))
    if pick is not _street or len(table) == 0:
        return table
    pieces, way = cut_at_junctions(table.shapes)
    return Table(shapes=pieces, named=table.take(way).named)


def _street(tags: dict[str, Any]) -> dict[str, Any]:
    if not _STREET.fullmatch(tags.get("highway", "")) or tags.get("service") in _PRIVATE:
        return {}
    return {"street": tags.get("name"), **{k: tags.get(k) for k in ("highway", "bridge", "tunnel")}}


def _river(tags: dict[str, Any]) -> dict[str, Any]:
    is_open = tags.get("waterway") in _RIVERS and tags.get("tunnel", "no") == "no"
    return {"river": tags.get("name"), "waterway": tags["waterway"]} if is_open else {}


def _building(tags: dict[str, Any]) -> dict[str, Any]:
    storeys = re.fullmatch(r"\d{1,2}(\.\d+)?", tags.get("building:levels", ""))
    own = {"building": tags.get("building"), "storeys": storeys and float(storeys[0])}
    return {} if own["building"] in (None, "no") else own
