"""Puts a study's layers in the project, once, and finds the study again from them."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsProject,
    QgsRasterDemTerrainProvider,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ...aep_plugin.core.i18n import N_, tr
from ...aep_plugin.sample.templates import Template
from ...aep_plugin.study import layers
from ..layers.dem import raster_crs
from ..layers.destinations import Place
from ..study.ground import dem_address
from ..study.package import open_package
from ..study.project import layer_address, open_layers
from ..styles.terrain import relief_style
from .snapping import turn_on_snapping

# Each node that we add to the legend has its rank there. No path is kept, so the folder may move.
_RANK = "aep/rank"
_STUDY = "aep/study"

_HIDDEN = [part.cells for part in layers.PARTS if part.cells]
_HIDDEN += [peaks for _, peaks in layers.STORM_PEAKS.values()]
_DRAWN_IN = [layer for part in layers.PARTS for layer in (part.pipes, part.nodes)]


def _sections() -> Iterator[tuple[str, list[Template]]]:
    """Lists the legend from the top down. A section with no title has no group."""
    yield "", [layers.PROBLEMS]
    listed = [layers.PROBLEMS, layers.BILL, *layers.FITTINGS_OF.values()]
    for part in layers.PARTS:
        listed += part.layers
        yield part.title, [*filter(None, [layers.FITTINGS_OF.get(part.name)]), *part.layers]
    yield N_("Other results"), [each for each in layers.RESULTS if each not in listed]
    yield N_("Inputs"), list(layers.MAPPED_INPUTS)
    yield N_("Tables"), [layers.BILL, *layers.TABLE_INPUTS]


def show_study(project: QgsProject, study: Path, only_results: bool = False) -> None:
    """Adds the layers that the project lacks, and hides any other study."""
    with open_package(study) as package:
        counts, has_dem = package.row_counts(), package.has_dem()
    groups, shown = study_groups(project), study_layers(project, study)
    group = next((each for path, each in groups if Place(path).overlaps(Place(study))), None)
    is_new = group is None
    if group is None:
        group = project.layerTreeRoot().insertGroup(0, study.stem)
        group.setCustomProperty(_STUDY, True)
    for _, other in groups:
        if other is not group:
            other.setItemVisibilityChecked(False)
            other.setExpanded(False)
    group.setItemVisibilityChecked(True)
    group.setExpanded(True)
    sections = list(_sections())
    for rank, (title, templates) in enumerate(sections):
        for order, template in enumerate(templates):
            count = counts.get(template.name)
            is_of_use = (
                (count or template in _DRAWN_IN) if template in layers.RESULTS else not only_results
            )
            if count is None or not is_of_use or template.name in shown:
                continue
            layer = QgsVectorLayer(layer_address(study, template.name), tr(template.title), "ogr")
            parent = _subgroup(group, title, rank) if title else group
            node = _insert(project, parent, layer, order if title else rank)
            node.setItemVisibilityChecked(
                template not in (*_HIDDEN, layers.WATER_SEGMENTS, layers.WATER_QUALITY)
            )
    sources = {each.layer().source() for each in group.findLayers() if each.layer()}
    if has_dem and not only_results and not any(source.startswith("GPKG:") for source in sources):
        _add_dem(project, group, study, len(sections))
    if is_new:
        turn_on_snapping(project)


def study_groups(project: QgsProject) -> list[tuple[Path, QgsLayerTreeGroup]]:
    """Lists the studies in the legend, from the top down, each with its group."""
    found = []
    for group in project.layerTreeRoot().findGroups(True):
        ours = (n.layer() for n in group.findLayers() if n.customProperty(_RANK) is not None)
        vector = next((each for each in ours if isinstance(each, QgsVectorLayer)), None)
        if group.customProperty(_STUDY) and vector and (place := Place.of(vector.source())):
            found.append((place.path, group))
    return found


def shown_study(project: QgsProject) -> Path | None:
    groups = sorted(study_groups(project), key=lambda each: not each[1].isVisible())
    return groups[0][0] if groups else None


def study_layers(project: QgsProject, study: Path) -> dict[str, QgsVectorLayer]:
    return dict(open_layers(project, study))


def study_extent(project: QgsProject, study: Path) -> QgsReferencedRectangle:
    shown, extent = study_layers(project, study), QgsRectangle()
    for layer in shown.values():
        if layer.isSpatial() and layer.featureCount():
            extent.combineExtentWith(layer.extent())
    return QgsReferencedRectangle(extent.scaled(1.05), shown[layers.STREETS.name].crs())


def _subgroup(group: QgsLayerTreeGroup, title: str, rank: int) -> QgsLayerTreeGroup:
    found = next((each for each in group.findGroups() if _rank(each) == rank), None)
    if found is None:
        found = group.insertGroup(_position(group, rank), tr(title))
        found.setCustomProperty(_RANK, rank)
    return found


def _insert(project: QgsProject, group: QgsLayerTreeGroup, layer: Any, rank: int) -> Any:
    node = group.insertLayer(_position(group, rank), project.addMapLayer(layer, False))
    node.setCustomProperty(_RANK, rank)
    node.setExpanded(False)
    return node


def _position(group: QgsLayerTreeGroup, rank: int) -> int:
    later = (index for index, node in enumerate(group.children()) if _rank(node) > rank)
    return next(later, len(group.children()))


def _rank(node: Any) -> int:
    return int(node.customProperty(_RANK, -1))


def _add_dem(project: QgsProject, group: QgsLayerTreeGroup, study: Path, rank: int) -> None:
    dem = QgsRasterLayer(dem_address(study), tr("DEM"), "gdal")
    if dem.isValid():
        dem.setCrs(raster_crs(dem))
        relief_style(dem)
        _insert(project, group, dem, rank)
        dem.elevationProperties().setEnabled(True)
        terrain = QgsRasterDemTerrainProvider()
        terrain.setLayer(dem)
        project.elevationProperties().setTerrainProvider(terrain)
