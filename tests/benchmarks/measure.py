"""Times our work against a peer's in the same run."""

import gc
import multiprocessing
import time
from dataclasses import dataclass

from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsVectorFileWriter,
    QgsVectorLayer,
)


@dataclass(frozen=True)
class Ratio:
    """One line of the benchmark: `ours` ÷ `peer` should be at most `target`."""

    work: str
    ours: float
    peer: float
    target: float
    unit: str = "s"


def start_qgis():
    """QGIS with our provider, outside pytest."""
    from processing.core.Processing import Processing

    from aep.processing.provider import Provider

    global _held
    application = QgsApplication([], False)
    application.initQgis()
    Processing.initialize()
    _held = (application, Provider())
    application.processingRegistry().addProvider(_held[1])


def seconds(work, repeats=3):
    """The least processor time of a few runs, which other programs disturb least."""
    times = []
    for _ in range(repeats):
        gc.collect()
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def megabytes(name, **parameters):
    """The most memory that an algorithm takes above QGIS's own, in a new process."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(_megabytes, (name, parameters))


def _megabytes(name, parameters):
    from aep.tests.support.running import run

    start_qgis()
    before = _status_mb("VmRSS")
    run(name, **parameters)
    return _status_mb("VmHWM") - before


def _status_mb(key):
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) for line in status if line.startswith(key)) / 1024


def plain_pyqgis(inputs, results, folder):
    """The peer of a whole job: a loop that reads `inputs` and writes as much as `results` hold."""
    held = []
    for path in results:
        layer = QgsVectorLayer(str(path))
        rows = [(feature.attributes(), feature.geometry()) for feature in layer.getFeatures()]
        held.append((layer.fields(), layer.wkbType(), layer.crs(), rows))

    def work():
        for path in inputs:
            for feature in QgsVectorLayer(str(path)).getFeatures():
                feature.attributes(), feature.geometry()
        for number, (fields, kind, crs, rows) in enumerate(held):
            writer = QgsVectorFileWriter.create(
                str(folder / f"plain{number}.gpkg"),
                fields,
                kind,
                crs,
                QgsCoordinateTransformContext(),
                QgsVectorFileWriter.SaveVectorOptions(),
            )
            for attributes, geometry in rows:
                feature = QgsFeature(fields)
                feature.setAttributes(attributes)
                feature.setGeometry(geometry)
                writer.addFeature(feature, QgsFeatureSink.Flag.FastInsert)
            del writer

    return work
