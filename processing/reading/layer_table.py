"""The attributes of one layer out of a list, which is not a feature source."""

from __future__ import annotations

from qgis.core import Qgis, QgsFeatureRequest, QgsVectorLayer

from ..log import Log
from .features import refuse_too_many
from .table import Origin, Table, cells_of


def layer_table(name: str, label: str, layer: QgsVectorLayer, log: Log) -> Table:
    table = Table(name, layer.fields(), [], [Origin(label, numbers := list[int]())], log)
    refuse_too_many(name, layer.featureCount())
    request = QgsFeatureRequest().setFlags(Qgis.FeatureRequestFlag.NoGeometry)
    for feature in layer.getFeatures(request):
        if len(numbers) % 1000 == 0:
            log.step()
        numbers.append(feature.id())
        table.rows.append(cells_of(feature))
    return table
