"""A DEM as pale shaded relief, under a network."""

from __future__ import annotations

from qgis.core import Qgis, QgsHillshadeRenderer, QgsRasterLayer

_SUN_AZIMUTH, _SUN_HEIGHT = 315, 50
_METRES_PER_DEGREE = 111_000


def relief_style(layer: QgsRasterLayer) -> None:
    provider = layer.dataProvider()
    shade = QgsHillshadeRenderer(provider, 1, _SUN_AZIMUTH, _SUN_HEIGHT)
    shade.setZFactor(2 / _METRES_PER_DEGREE if layer.crs().isGeographic() else 2)
    shade.setOpacity(0.35)
    layer.setRenderer(shade)
    provider.setZoomedInResamplingMethod(provider.ResamplingMethod.Cubic)
    layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)
