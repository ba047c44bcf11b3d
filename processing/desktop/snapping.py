"""Turns snapping on, so that drawn lines meet."""

from qgis.core import Qgis, QgsProject

_REACH_PIXELS = 12


def turn_on_snapping(project: QgsProject) -> None:
    snapping = project.snappingConfig()
    snapping.setEnabled(True)
    snapping.setMode(Qgis.SnappingMode.AllLayers)
    snapping.setTypeFlag(Qgis.SnappingTypes(Qgis.SnappingType.Vertex | Qgis.SnappingType.Segment))
    snapping.setUnits(Qgis.MapToolUnit.Pixels)
    snapping.setTolerance(_REACH_PIXELS)
    project.setSnappingConfig(snapping)
    project.setTopologicalEditing(True)
