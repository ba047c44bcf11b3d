"""The plane, in metres on the ground, in which a step works."""

from __future__ import annotations

import struct

import numpy as np
import shapely
from osgeo import osr
from pyproj import Geod
from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)
from qgis.core import QgsCoordinateReferenceSystem as Crs

from ...aep_plugin.core.api import N_, Floats, InputError, Progress, Shapes

_MOST_DISTORTION = 0.005
# This far outside a CRS's area, coordinates are those of a local grid.
_ELSEWHERE_DEGREES = 10
_BATCH = 100_000
_WKB_LINE = struct.Struct("<BII")


class Frame:
    """It is the first layer's CRS if metric and true to scale, else the DEM's, else a local one.

    Never use a pyproj Transformer or CRS here: they crash QGIS on the second background run.
    """

    def __init__(
        self,
        name: str,
        crs: Crs,
        shapes: Shapes,
        context: QgsCoordinateTransformContext,
        dem_crs: Crs | None = None,
    ) -> None:
        self._context = QgsCoordinateTransformContext(context)
        xy = shapely.get_coordinates(shapes)
        self._home = self.metric = _usable(crs, xy)
        self._doubt = ""
        self.output_crs = crs if self._home.isValid() else Crs()
        # The median stays in the town, whatever stray point or date line there is.
        centre = np.sort(xy, axis=0)[len(xy) // 2] if len(xy) else np.zeros(2)
        if self._home.isValid() and len(xy):
            self.metric = self._true_to_scale(name, centre, _usable(dem_crs or Crs(), xy[:0]))
        self.centre = self.move(centre[None], self._home, self.metric)[0]

    def crs_of(self, name: str, crs: Crs, xy: Floats, log: Progress) -> Crs:
        """Gives the CRS in which an input is taken to be."""
        usable = _usable(crs, xy)
        if usable.isValid():
            return usable
        if len(xy) and self._home.isValid():
            text = N_("it has no usable CRS, and is taken to be in {crs}. Set its CRS.")
            log.warn("no_crs", text, name, crs=self._home.userFriendlyIdentifier())
        elif len(xy):
            text = N_("it has no usable CRS, so its coordinates are taken as metres. Set its CRS.")
            log.warn("no_crs", text, name)
        return self._home

    def to_metres(self, name: str, crs: Crs, shapes: Shapes, log: Progress) -> Shapes:
        crs = self.crs_of(name, crs, shapely.get_coordinates(shapes), log)
        if self._doubt and crs == self._home:
            log.warn("outside_crs", self._doubt, name, crs=crs.userFriendlyIdentifier())
        if (
            not self.metric.isValid()
            and crs.isValid()
            and crs.mapUnits() != Qgis.DistanceUnit.Meters
        ):
            text = N_("it is not in metres, and the first layer has no CRS. Set that layer's CRS.")
            raise InputError("mixed_crs", text, name)
        if self._same(crs, self.metric):
            return shapes
        return shapely.transform(shapes, lambda xy: self._checked(name, xy, crs, self.metric))

    def to_output(self, shapes: Shapes) -> Shapes:
        """Moves shapes back to the first layer's CRS. Z stays in metres."""
        if self._same(self.metric, self._home):
            return shapes

        def move(xyz: Floats) -> Floats:
            return np.column_stack([self.move(xyz[:, :2], self.metric, self._home), xyz[:, 2:]])

        return shapely.transform(shapes, move, include_z=bool(shapely.has_z(shapes).any()))

    def move(self, xy: Floats, source: Crs, target: Crs) -> Floats:
        """Moves coordinates to another CRS. They are not finite where they have no place in it."""
        if self._same(source, target) or len(xy) == 0:
            return xy
        transform = QgsCoordinateTransform(source, target, self._context)
        return np.vstack([_moved(xy[i : i + _BATCH], transform) for i in range(0, len(xy), _BATCH)])

    @staticmethod
    def _same(first: Crs, second: Crs) -> bool:
        return not first.isValid() or not second.isValid() or first == second

    def _checked(self, name: str, xy: Floats, source: Crs, target: Crs) -> Floats:
        moved = self.move(xy, source, target)
        if not np.isfinite(moved).all():
            text = N_("its coordinates do not fit its CRS, {crs}. Set the right CRS on the layer.")
            raise InputError("wrong_crs", text, name, crs=source.userFriendlyIdentifier())
        return moved

    def _true_to_scale(self, name: str, centre: Floats, dem_crs: Crs) -> Crs:
        degrees = _in_degrees(self._home)
        place = self._checked(name, centre[None], self._home, degrees)
        outside = _degrees_outside(self._home, place[0])
        if outside > _ELSEWHERE_DEGREES and self._home.mapUnits() == Qgis.DistanceUnit.Meters:
            self._doubt = N_(
                "its coordinates lie far outside the area of {crs}, and are taken as metres on a "
                "local grid. Set the right CRS, or none."
            )
            return self._home
        for crs in (self._home, dem_crs):
            if crs.isValid() and crs.mapUnits() == Qgis.DistanceUnit.Meters:
                around = self.move(place, degrees, crs) + np.array([[0, 0], [100, 0], [0, 100]])
                lon, lat = self.move(around, crs, degrees).T
                on_ground = Geod(ellps="WGS84").inv(lon[[0, 0]], lat[[0, 0]], lon[1:], lat[1:])[2]
                if np.abs(on_ground / 100 - 1).max() < _MOST_DISTORTION:
                    return crs
        if outside > 1 and not self._home.isGeographic():
            self._doubt = N_(
                "its coordinates lie outside the area of {crs}, and lengths are corrected for its "
                "scale there. If they are on a local grid, set no CRS."
            )
        local = _for_gdal(degrees)
        local.SetTM(round(place[0, 1], 2), round(place[0, 0], 2), 1, 0, 0)
        return Crs.fromWkt(local.ExportToWkt(["FORMAT=WKT2"]))


def _degrees_outside(crs: Crs, place: Floats) -> float:
    """Measures how far a longitude and a latitude are from the area for which a CRS is meant."""
    area = crs.bounds()
    if area.isNull() or area.height() == 0:
        return 0
    east_of_west = (place[0] - area.xMinimum()) % 360
    across = min(east_of_west - (area.width() % 360 or 360), 360 - east_of_west)
    return float(max(across, area.yMinimum() - place[1], place[1] - area.yMaximum(), 0))


def _in_degrees(crs: Crs) -> Crs:
    """Gives a CRS in degrees, on the same datum if it can: a shift may need a missing grid."""
    own = crs.toGeographicCrs()
    if own.isValid() and np.isclose(_for_gdal(own).GetAngularUnits(), np.radians(1)):
        return own
    return Crs("EPSG:4326")


def _for_gdal(crs: Crs) -> osr.SpatialReference:
    return osr.SpatialReference(crs.toWkt(Qgis.CrsWktVariant.Preferred))


def _usable(crs: Crs, xy: Floats) -> Crs:
    """Gives the horizontal CRS, or an invalid one if it cannot be what the coordinates are in."""
    if crs.isValid() and crs.type() == Qgis.CrsType.Compound:
        crs = crs.horizontalCrs()
    if not crs.isValid() or crs.type() == Qgis.CrsType.Engineering:
        return Crs()
    # GeoJSON with no CRS is opened as degrees, whatever it holds.
    if crs.isGeographic() and len(xy) and (np.median(np.abs(xy), axis=0) > (360, 90)).any():
        return Crs()
    return crs


def _moved(xy: Floats, transform: QgsCoordinateTransform) -> Floats:
    # As one line, the points cross into C++ and back in two copies.
    line = QgsGeometry()
    line.fromWkb(_WKB_LINE.pack(1, 2, len(xy)) + xy.astype("<f8").tobytes())
    try:
        line.transform(transform)
    except QgsCsException:
        return np.full(xy.shape, np.nan)
    return np.frombuffer(line.asWkb().data(), "<f8", offset=_WKB_LINE.size).reshape(-1, 2)
