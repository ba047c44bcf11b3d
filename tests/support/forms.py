"""Writes a study's inputs again in the forms in which users bring them."""

from pathlib import Path

import numpy as np
import shapely
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsWkbTypes,
)

from aep.tests.support.layers import CRS, ORIGIN, layer, opened, rows, save

FEET = "+proj=tmerc +lon_0=3.2 +datum=WGS84 +units=us-ft +type=crs"


class Copy:
    """One layer's rows, to be changed and saved."""

    def __init__(self, path):
        self.rows = rows(path)
        self.kind = QgsWkbTypes.displayString(QgsWkbTypes.flatType(opened(path).wkbType()))
        self.crs, self.ending = CRS, "gpkg"
        for row in self.rows:
            row.pop("fid", None)
            row["shape"] = shapely.force_2d(row["shape"])

    def reshape(self, change, only=""):
        for row in self.rows if only in self.kind else ():
            row["shape"] = change(row["shape"])

    def save(self, stem):
        names = [name for name in self.rows[0] if name != "shape"]
        columns = {name: [row[name] for row in self.rows] for name in names}
        made = layer(self.kind, [row["shape"] for row in self.rows], crs=None, **columns)
        made.setCrs(_crs(self.crs))
        return save(made, stem.with_suffix(f".{self.ending}"))


def _crs(text):
    return QgsCoordinateReferenceSystem(f"PROJ:{text}" if text.startswith("+") else text)


def in_crs(*texts):
    """Each layer in the next of these."""

    def change(copy, number):
        copy.crs = texts[number % len(texts)]
        move = QgsCoordinateTransform(_crs(CRS), _crs(copy.crs), QgsCoordinateTransformContext())
        copy.reshape(
            lambda shape: shapely.transform(
                shape, lambda xy: np.array([tuple(move.transform(*point)) for point in xy])
            )
        )

    return change


def no_crs(copy, number):
    copy.crs = ""


def multipart(copy, number):
    def halves(line):
        points = shapely.segmentize(line, line.length * 0.99).coords[:]
        return shapely.MultiLineString([points[1:], points[:2]])

    copy.reshape(halves, "LineString")
    copy.reshape(lambda point: shapely.MultiPoint([point]), "Point")
    copy.kind = f"Multi{copy.kind.removeprefix('Multi')}"


def with_z_and_m(copy, number):
    def raised(shape):
        return (
            shapely.force_3d(shape, 5)
            .wkt.replace(" Z ", " ZM ")
            .replace(" 5,", " 5 9,")
            .replace(" 5)", " 5 9)")
        )

    copy.reshape(raised)
    copy.kind += "ZM"


def curved(copy, number):
    if copy.kind == "LineString":
        copy.reshape(lambda line: line.wkt.replace("LINESTRING ", "CompoundCurve (") + ")")
        copy.kind = "CompoundCurve"
    elif "Polygon" in copy.kind:
        copy.reshape(lambda area: shapely.multipolygons(shapely.get_parts(area)))
        copy.kind = "MultiSurface"


def repeated_vertices(copy, number):
    copy.reshape(lambda line: shapely.LineString(np.repeat(line.coords, 2, axis=0)), "LineString")


def reversed_lines(copy, number):
    turn = np.random.default_rng(1).random
    copy.reshape(lambda line: line.reverse() if turn() < 0.6 else line, "LineString")


def shuffled(copy, number):
    np.random.default_rng(2).shuffle(copy.rows)


def with_debris(copy, number):
    if copy.kind == "LineString":
        first = copy.rows[0]
        speck = shapely.LineString([first["shape"].coords[0]] * 2)
        copy.rows += [{**first, "shape": shape} for shape in (None, speck, first["shape"])]


def numbers_as_text(copy, number):
    for row in copy.rows:
        for name, value in row.items():
            if isinstance(value, float):
                row[name] = f"{value:,.9f}".replace(",", " ").replace(".", ",")


def clashing_fields(copy, number):
    copy.ending = "shp"
    for row in copy.rows:
        row.update(fid=1, Shape="x")
        if "status" not in row and copy.kind == "LineString":
            row.update(Status="built", length_m=1.0, q_ls=999.0)


def capitals(copy, number):
    copy.rows = [
        {key if key == "shape" else key.upper(): v for key, v in row.items()} for row in copy.rows
    ]


def saved_as(ending, then=None):
    def change(copy, number):
        copy.ending = ending
        if then:
            then(copy, number)

    return change


LAYER_FORMS = {
    "degrees": in_crs("EPSG:4326"),
    "feet": in_crs(FEET),
    "web mercator": in_crs("EPSG:3857"),
    "compound crs": in_crs(f"{CRS}+5773"),
    "each in another crs": in_crs("EPSG:3857", "EPSG:4326", FEET),
    "no crs": no_crs,
    "multipart": multipart,
    "z and m": with_z_and_m,
    "curved": curved,
    "repeated vertices": repeated_vertices,
    "reversed": reversed_lines,
    "shuffled": shuffled,
    "empty and duplicate lines": with_debris,
    "numbers as text": numbers_as_text,
    "clashing fields": clashing_fields,
    "capitals": capitals,
    "shapefile": saved_as("shp"),
    "geojson": saved_as("geojson", in_crs("EPSG:4326")),
}


def _in_feet(band, cells):
    band.SetUnitType("ft")
    return cells / 0.3048


def _scaled(band, cells):
    band.SetScale(2**-14)
    band.SetOffset(600)
    return np.round((cells - 600) * 2**14)


DEM_FORMS = {"dem in feet": (_in_feet, "Float64"), "scaled integer dem": (_scaled, "Int32")}
FORMS = [*LAYER_FORMS, *DEM_FORMS]


def in_form(form, inputs, folder):
    """The parameters of an algorithm, with its files written again in `folder`."""
    folder = folder / "données d'été"
    folder.mkdir(parents=True)
    changed = dict(inputs)
    for number, name in enumerate(_layers_of(inputs) if form in LAYER_FORMS else ()):
        copy = Copy(inputs[name])
        LAYER_FORMS[form](copy, number)
        changed[name] = copy.save(folder / Path(inputs[name]).stem)
    if form in DEM_FORMS and "DEM" in inputs:
        change, kind = DEM_FORMS[form]
        changed["DEM"] = str(folder / "dem.tif")
        raster = gdal.Translate(
            changed["DEM"], str(inputs["DEM"]), outputType=gdal.GetDataTypeByName(kind)
        )
        band = raster.GetRasterBand(1)
        band.WriteArray(change(band, gdal.Open(str(inputs["DEM"])).ReadAsArray().astype(float)))
        raster.Close()
    return changed


def _layers_of(inputs):
    files = {name: value for name, value in inputs.items() if str(value).endswith(".gpkg")}
    return [name for name, path in files.items() if opened(path).isSpatial()]


def moved(inputs, folder, shift, quarter_turns):
    """The same study somewhere else. Quarter turns keep the DEM's cells as they are."""
    turn = np.linalg.matrix_power([[0, 1], [-1, 0]], quarter_turns)

    def move(xy):
        return (xy - ORIGIN) @ turn + ORIGIN + shift

    changed = dict(inputs)
    for name in _layers_of(inputs):
        copy = Copy(inputs[name])
        copy.reshape(lambda shape: shapely.transform(shape, move))
        changed[name] = copy.save(folder / name)
    old = gdal.Open(str(inputs["DEM"]))
    west, cell, _, north, _, _ = old.GetGeoTransform()
    south_east = (west + cell * old.RasterXSize, north - cell * old.RasterYSize)
    corners = move(np.array([(west, north), south_east]))
    cells = np.rot90(old.ReadAsArray(), quarter_turns).copy()
    changed["DEM"] = str(folder / "dem.tif")
    driver = gdal.GetDriverByName("GTiff")
    with driver.Create(changed["DEM"], *cells.shape[::-1], 1, gdal.GDT_Float32) as new:
        new.SetGeoTransform((corners[:, 0].min(), cell, 0, corners[:, 1].max(), 0, -cell))
        new.SetSpatialRef(old.GetSpatialRef())
        new.GetRasterBand(1).WriteArray(cells)
    return changed
