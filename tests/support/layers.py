"""Makes small layers and rasters, and reads layers back."""

import numpy as np
import shapely
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

gdal.UseExceptions()

# Coordinates in tests are metres from a point on the central meridian of UTM zone 31N.
CRS = "EPSG:32631"
ORIGIN = np.array([500_000.0, 4_000_000.0])

_TYPES = {bool: QMetaType.Type.Bool, str: QMetaType.Type.QString, int: QMetaType.Type.LongLong}


def layer(shape_type, shapes, /, crs=CRS, **columns):
    """A memory layer from shapely shapes or WKT, as they are. A text as `name` is the layer's."""
    title = columns.pop("name") if isinstance(columns.get("name"), str) else "layer"
    made = QgsVectorLayer(shape_type, title, "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    columns = {key: v.tolist() if isinstance(v, np.ndarray) else v for key, v in columns.items()}
    made.dataProvider().addAttributes([QgsField(key, _type(v)) for key, v in columns.items()])
    made.updateFields()
    features = []
    for row, shape in enumerate(shapes):
        feature = QgsFeature(made.fields())
        cells = [column[row] for column in columns.values()]
        cells = [cell.item() if isinstance(cell, np.generic) else cell for cell in cells]
        feature.setAttributes([None if cell != cell else cell for cell in cells])
        if shape is not None:
            wkt = shape if isinstance(shape, str) else shapely.to_wkt(shape, rounding_precision=-1)
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    return made


def _type(values):
    kinds = {type(value) for value in values if value is not None}
    if str in kinds:
        return _TYPES[str]
    return _TYPES.get(kinds.pop() if len(kinds) == 1 else float, QMetaType.Type.Double)


def lines(paths, **columns):
    return layer("LineString", [shapely.LineString(ORIGIN + path) for path in paths], **columns)


def points(places, **columns):
    return layer("Point", [shapely.Point(ORIGIN + place) for place in places], **columns)


def polygons(rings, **columns):
    return layer("Polygon", [shapely.Polygon(ORIGIN + ring) for ring in rings], **columns)


def rectangle(left, bottom, right, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def table(**columns):
    return layer("None", [None] * len(next(iter(columns.values()))), **columns)


def dem(path, level, bounds=(-100, -100, 1100, 1100), cell=5.0, nodata=-9999, dtype="float64"):
    """A GeoTIFF of `level(x, y)` at the cells' centres."""
    left, bottom, right, top = bounds
    x, y = np.meshgrid(
        np.arange(left + cell / 2, right, cell), np.arange(top - cell / 2, bottom, -cell)
    )
    cells = np.broadcast_to(level(x, y), x.shape).astype(dtype)
    kind = gdal.GetDataTypeByName(dtype)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), *cells.shape[::-1], 1, kind)
    raster.SetGeoTransform((ORIGIN[0] + left, cell, 0, ORIGIN[1] + top, 0, -cell))
    reference = osr.SpatialReference()
    reference.SetFromUserInput(CRS)
    raster.SetSpatialRef(reference)
    if nodata is not None:
        raster.GetRasterBand(1).SetNoDataValue(nodata)
    raster.GetRasterBand(1).WriteArray(cells)
    raster.Close()
    return str(path)


def save(source, path):
    """Writes a layer in the format that the path's ending asks for."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    context = QgsCoordinateTransformContext()
    error, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        source, str(path), context, options
    )
    assert error == QgsVectorFileWriter.WriterError.NoError, message
    return str(path)


def opened(source):
    found = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source))
    assert found.isValid(), source
    return found


def rows(source):
    """Each feature of a layer or file as a dict, with its shapely geometry under "shape"."""
    source = opened(source)
    names = source.fields().names()
    return [
        {
            **{
                n: None if isinstance(v, QVariant) else v
                for n, v in zip(names, feature.attributes())
            },
            "shape": shapely.from_wkb(feature.geometry().asWkb().data() or None),
        }
        for feature in source.getFeatures()
    ]


def column(source, name):
    """One field as an array: numbers with NaN for NULL, or objects."""
    values = [row[name] for row in rows(source)]
    is_number = all(value is None or isinstance(value, (int, float)) for value in values)
    return np.array(values, dtype=float if is_number else object)


def by(source, key):
    return {row[key]: row for row in rows(source)}
