"""The attributes of one layer out of a list, which is not a feature source."""

from __future__ import annotations

from qgis.core import Qgis, QgsFeatureRequest, QgsVectorLayer

from ...aep_plugin.i18n import N_
from ...aep_plugin.limits import MAX_FEATURES
from ...aep_plugin.problems import InputError
from ..log import Log
from .table import Origin, Table


def layer_table(name: str, label: str, layer: QgsVectorLayer, log: Log) -> Table:
    table = Table(name, layer.fields(), [], [Origin(label, numbers := list[int]())], log)
    if layer.featureCount() > MAX_FEATURES:
        text = N_("it has {count} features, over the limit of {limit}. Split the job.")
        raise InputError("too_many", text, name, count=layer.featureCount(), limit=MAX_FEATURES)
    request = QgsFeatureRequest().setFlags(Qgis.FeatureRequestFlag.NoGeometry)
    for feature in layer.getFeatures(request):
        if len(numbers) % 1000 == 0:
            log.step()
        numbers.append(feature.id())
        table.rows.append(feature.attributes())
    return table
