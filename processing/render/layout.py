"""Makes a plan into a print layout that the user can edit. It needs the main thread."""

from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import Qgis, QgsLayoutExporter, QgsMapLayer, QgsPrintLayout, QgsReadWriteContext

from ...aep_plugin.core.api import N_, Progress, tr
from ...aep_plugin.documents.plan_sheets import NetworkPlan, PlanLayer
from .layers import layer_of, map_layer
from .layout_page import LayoutPage

_DPI = 200


class PlanLayout:
    """A plan, laid out once however many outputs are made of it."""

    def __init__(self, plan: NetworkPlan, crs: Any, project: Any, progress: Progress) -> None:
        def styled(each: PlanLayer) -> QgsMapLayer:
            layer = layer_of(each.content, crs)
            return layer if project.mapLayer(layer.id()) else map_layer(layer, each.name)

        self.plan, self.crs, self.project, self.progress = plan, crs, project, progress
        self.layers = [styled(each) for each in (*plan.above, plan.pipes, *plan.below)]
        self.pipes = self.layers[len(plan.above)]
        # The grid is in the CRS that the user works in, unless that is in degrees.
        own = self.pipes.crs()
        self.grid_crs = own if own.isValid() and not own.isGeographic() else crs
        self.layout = QgsPrintLayout(project)
        self.layout.renderContext().setDpi(_DPI)
        for page in range(len(plan.windows)):
            progress.step(page / len(plan.windows))
            LayoutPage(self, page).fill()
        progress.stage(tr("Writing the plan"), 98)

    def save(self, path: Path) -> None:
        """Writes a template, a PDF, or a PNG file for each sheet."""
        if path.suffix.lower() == ".qpt":
            if not self.layout.saveAsTemplate(str(path), QgsReadWriteContext()):
                raise OSError(str(path))
            return
        exporter = QgsLayoutExporter(self.layout)
        if path.suffix.lower() == ".pdf":
            settings = QgsLayoutExporter.PdfExportSettings()
            settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
            result = exporter.exportToPdf(str(path), settings)
        else:
            settings = QgsLayoutExporter.ImageExportSettings()
            settings.exportMetadata = False
            with gdal.quiet_errors():  # QGIS tries to georeference a PNG, which GDAL cannot update.
                result = exporter.exportToImage(str(path), settings)
        if result != QgsLayoutExporter.ExportResult.Success:
            raise OSError(exporter.errorMessage() or str(path))
        self._warn_of_labels(exporter)

    def add_to_project(self) -> None:
        self.project.addMapLayers([each for each in self.layers if each.project() is None][::-1])
        self.project.layoutManager().addLayout(self.layout)

    def _warn_of_labels(self, exporter: QgsLayoutExporter) -> None:
        """QGIS drops a label that has no room, and a pipe with no size cannot be built from."""
        labelled = {
            label.featureId
            for results in filter(None, exporter.labelingResults().values())
            for label in results.allLabels()
            if label.layerID == self.pipes.id() and not label.isUnplaced
        }
        count = self.pipes.featureCount()
        if self.pipes.labelsEnabled() and count > len(labelled):
            text = N_(
                "{missing} of the {count} pipes have no label at this scale. Give a larger scale "
                "in PLAN_SCALE, or read their sizes on the profiles."
            )
            self.progress.warn("no_labels", text, missing=count - len(labelled), count=count)
