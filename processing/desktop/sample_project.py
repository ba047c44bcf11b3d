"""Opens the sample town as a styled project."""

from itertools import count
from pathlib import Path
from typing import Any

import processing
from qgis.core import (
    QgsProcessingException,
    QgsProject,
    QgsRasterDemTerrainProvider,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QFileDialog

from ...aep_plugin.core.i18n import N_, tr
from .snapping import turn_on_snapping

# From the top of the legend down, each group has a title, whether it shows, and its files.
_GROUPS = (
    (N_("Sewers"), True, {"outfalls.gpkg": N_("Outfalls"), "sewer_pipes.gpkg": N_("Sewer lines")}),
    (
        N_("Water network"),
        False,
        {"water_nodes.gpkg": N_("Water nodes"), "water_pipes.gpkg": N_("Water lines")},
    ),
    (
        N_("Mains"),
        True,
        {
            "pumped_nodes.gpkg": N_("Pumped main: nodes"),
            "well_nodes.gpkg": N_("Well field: nodes"),
            "gravity_nodes.gpkg": N_("Gravity main: nodes"),
            "pumped_pipes.gpkg": N_("Pumped main: route"),
            "well_pipes.gpkg": N_("Well field: route"),
            "gravity_pipes.gpkg": N_("Gravity main: route"),
        },
    ),
    (
        N_("Town"),
        True,
        {
            "streets.gpkg": N_("Streets"),
            "catchments.gpkg": N_("Catchments"),
            "uses.csv": N_("Table of uses"),
            "sources.csv": N_("Table of sources"),
        },
    ),
)


def open_sample_town(iface: Any) -> None:
    title = tr("Folder in which to put the sample town")
    parent = QFileDialog.getExistingDirectory(iface.mainWindow(), title, str(Path.home()))
    if not parent or not iface.newProject(True):
        return
    names = (f"aep_town{number or ''}" for number in count())
    folder = next(Path(parent, name) for name in names if not Path(parent, name).exists())
    try:
        processing.run("aep:sampletown", {"OUTPUT": str(folder)})
    except QgsProcessingException as error:
        iface.messageBar().pushCritical("AEP", str(error))
        return
    project = QgsProject.instance()
    add_town(project, folder)
    iface.mapCanvas().setDestinationCrs(project.crs())
    iface.mapCanvas().setReferencedExtent(project.viewSettings().defaultViewExtent())
    iface.mapCanvas().refresh()
    project.write(str(folder / "town.qgz"))


def add_town(project: QgsProject, folder: Path) -> None:
    root = project.layerTreeRoot()
    for title, shows, files in _GROUPS:
        group = root.addGroup(tr(title))
        group.setItemVisibilityChecked(shows)
        for file, name in files.items():
            layer = project.addMapLayer(QgsVectorLayer(str(folder / file), tr(name)), False)
            group.addLayer(layer).setExpanded(False)
    dem = project.addMapLayer(QgsRasterLayer(str(folder / "dem.tif"), tr("DEM")), False)
    root.addLayer(dem).setExpanded(False)
    dem.elevationProperties().setEnabled(True)
    terrain = QgsRasterDemTerrainProvider()
    terrain.setLayer(dem)
    project.elevationProperties().setTerrainProvider(terrain)
    project.setCrs(dem.crs())
    project.setTitle(tr("Sample town"))
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(dem.extent(), dem.crs()))
    turn_on_snapping(project)
