"""The plane in which a job is worked."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from aep.processing.layers.frame import Frame


def test_a_layer_in_feet_is_worked_on_its_own_datum_and_needs_no_grid():
    feet = QgsCoordinateReferenceSystem("EPSG:2227")
    ends = np.array([[6e6, 2e6], [6e6 + 1000, 2e6]])
    frame = Frame("PIPES", feet, shapely.points(ends), QgsCoordinateTransformContext())
    assert "North American Datum 1983" in frame.metric.toWkt().replace("_", " ")
    moved = frame.move(ends, feet, frame.metric)
    assert np.hypot(*(moved[1] - moved[0])) == pytest.approx(304.8, rel=1e-4)
