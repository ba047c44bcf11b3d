"""The ground under a network: pale shaded relief, or contour lines."""

from qgis.core import (
    Qgis,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsLineSymbol,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...aep_plugin.core.i18n import tr
from .common import set_entries, set_labels

_SUN_AZIMUTH, _SUN_HEIGHT = 315, 50
_METRES_PER_DEGREE = 111_000


def relief_style(layer: QgsRasterLayer) -> None:
    provider = layer.dataProvider()
    shade = QgsHillshadeRenderer(provider, 1, _SUN_AZIMUTH, _SUN_HEIGHT)
    shade.setZFactor(2 / _METRES_PER_DEGREE if layer.crs().isGeographic() else 2)
    shade.setOpacity(0.5)
    layer.setRenderer(shade)
    layer.brightnessFilter().setBrightness(45)
    provider.setZoomedInResamplingMethod(provider.ResamplingMethod.Cubic)
    layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)


def contour_style(layer: QgsVectorLayer) -> None:
    line = QgsLineSymbol.createSimple({"color": "#c4a484", "width": "0.12"})
    set_entries(layer, [("TRUE", tr("Contour (m)"), line)])
    set_labels(layer, '"contour_m"', "#a07c55", 50_000, priority=0)
    labels = layer.labeling().settings()
    labels.lineSettings().setPlacementFlags(Qgis.LabelLinePlacementFlag.OnLine)
    labels.obstacleSettings().setIsObstacle(False)
    text = labels.format()
    text.setSize(5.5)
    labels.setFormat(text)
    labels.minFeatureSize = 40
    layer.labeling().setSettings(labels)


def building_style(layer: QgsVectorLayer) -> None:
    symbol = QgsFillSymbol.createSimple({"color": "#d5d0c6", "outline_style": "no"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
