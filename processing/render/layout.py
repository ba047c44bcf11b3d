"""Makes a plan into a print layout that the user can edit. It needs the main thread."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsLayoutExporter,
    QgsMapLayer,
    QgsPrintLayout,
    QgsReadWriteContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QGraphicsRectItem

from ...aep_plugin.core.api import N_, Progress, tr
from ...aep_plugin.core.problems import Cancelled
from ...aep_plugin.documents.plan_sheets import NetworkPlan, PlanLayer
from ..layers.gdal_calls import gdal_calls
from .layers import layer_of, map_layer
from .layout_page import LayoutPage

_DPI = 200


class _PageWatch(QGraphicsRectItem):
    """QGIS's export cannot be stopped. This item is painted first on each page, and draws nothing.

    After a cancel it empties the layout, so that the export is soon over.
    """

    def __init__(self, layout: QgsPrintLayout, progress: Progress) -> None:
        super().__init__(layout.layoutBounds())
        self.setZValue(-1)
        self._layout, self._progress, self._painted = layout, progress, 0

    def paint(self, *arguments: Any) -> None:
        try:
            self._progress.step(self._painted / self._layout.pageCollection().pageCount())
        except Cancelled:
            for item in self._layout.items():
                item.setVisible(False)
            for page in self._layout.pageCollection().pages():
                page.setExcludeFromExports(True)
        self._painted += 1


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
        exporter, watch = QgsLayoutExporter(self.layout), _PageWatch(self.layout, self.progress)
        self.layout.addItem(watch)
        try:
            result = self._export(exporter, path)
        finally:
            self.layout.removeItem(watch)
        self.progress.step()
        if result != QgsLayoutExporter.ExportResult.Success:
            raise OSError(exporter.errorMessage() or str(path))
        self._warn_of_labels(exporter)

    @staticmethod
    def _export(exporter: QgsLayoutExporter, path: Path) -> Any:
        if path.suffix.lower() == ".pdf":
            settings = QgsLayoutExporter.PdfExportSettings()
            settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
            result = exporter.exportToPdf(str(path), settings)
        else:
            settings = QgsLayoutExporter.ImageExportSettings()
            settings.exportMetadata = False
            # QGIS tries to georeference a PNG, which GDAL cannot update.
            with suppress(OSError), gdal_calls():
                result = exporter.exportToImage(str(path), settings)
        return result

    def add_to_project(self) -> None:
        own = [each for each in self.layers if each.project() is None]
        for layer in own:
            if layer.providerType() == "memory":
                self._keep_in_project(layer)
        self.project.addMapLayers(own[::-1])
        self.project.layoutManager().addLayout(self.layout)

    def _keep_in_project(self, layer: QgsVectorLayer) -> None:
        """A memory layer is empty when the project is reopened. An attached file is saved in it."""
        path = self.project.createAttachedFile("plan.gpkg")
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.layerName = "plan"
        error, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, path, self.project.transformContext(), options
        )
        if error != QgsVectorFileWriter.WriterError.NoError:
            raise OSError(reason)
        layer.setDataSource(path, layer.name(), "ogr")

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
