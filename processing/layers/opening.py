"""Opens files as layers, in one run at a time.

QGIS's OGR provider takes two locks in either order, so two threads that open the same GeoPackage
at the same moment can hang for ever.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsProviderRegistry, QgsProviderSublayerDetails

from ...aep_plugin.core.progress import Progress

_turn = threading.RLock()
_GLANCE_S = 0.1
_ENDINGS = (".gpkg", ".shp", ".geojson", ".csv", ".xlsx", ".ods")


@contextmanager
def turn_to_open(progress: Progress) -> Iterator[None]:
    """Waits for this run's turn to open files. The wait can be cancelled."""
    while not _turn.acquire(timeout=_GLANCE_S):
        progress.step()
    try:
        yield
    finally:
        _turn.release()


def layers_in(folder: Path, context: Any, progress: Progress) -> Iterator[Any]:
    options = QgsProviderSublayerDetails.LayerOptions(context.transformContext())
    reader = QgsProviderRegistry.instance().providerMetadata("ogr")
    for path in sorted(path for path in folder.iterdir() if path.suffix.lower() in _ENDINGS):
        progress.step()
        for part in reader.querySublayers(str(path)):
            if part.type() == Qgis.LayerType.Vector and part.name() != "layer_styles":
                yield part.toLayer(options)
