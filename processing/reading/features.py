"""Reads a feature source: its attributes, its expressions, and its shapes in its own CRS."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    Qgis,
    QgsExpression,
    QgsExpressionContext,
    QgsFeatureRequest,
    QgsGeometry,
    QgsWkbTypes,
)

from ...aep_plugin.arrays import Shapes
from ...aep_plugin.i18n import N_
from ...aep_plugin.limits import MAX_FEATURES
from ...aep_plugin.problems import InputError
from ..fields.field import Field
from ..log import Log
from .expressions import Evaluation
from .table import Origin, Table, cells_of


def read_features(
    name: str,
    label: str,
    source: Any,
    expressions: Mapping[Field, QgsExpression],
    context: QgsExpressionContext,
    log: Log,
) -> Table:
    log.locators[name] = lambda rows: label
    refuse_too_many(name, source.featureCount())
    numbers: list[int] = []
    origins = [Origin(label, numbers)]
    table = Table(name, source.fields(), [], origins, log, crs=source.sourceCrs())
    context.setFields(source.fields())
    evaluations = {wanted: Evaluation(wanted, e, context) for wanted, e in expressions.items()}

    has_shapes = source.wkbType() != Qgis.WkbType.NoGeometry
    is_plain = _is_plain(source.wkbType())
    wkb = []
    # QGIS's own validity check, firing inside a Python algorithm, crashes QGIS later.
    unchecked = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
    for row, feature in enumerate(source.getFeatures(QgsFeatureRequest(), unchecked)):
        if row % 1000 == 0:
            log.step()
        numbers.append(feature.id())
        table.rows.append(cells_of(feature))
        if has_shapes:
            geometry = feature.geometry() if is_plain else _flattened(feature.geometry())
            wkb.append(geometry.asWkb().data() or None)
        for evaluation in evaluations.values():
            evaluation.add(feature)
    for wanted, evaluation in evaluations.items():
        if evaluation.failure:
            evaluation.retry_on_numbers(source.getFeatures(QgsFeatureRequest(), unchecked), table)
        table.evaluated[wanted] = (evaluation.values, evaluation.title)
    table.shapes = _shapes(wkb)
    return table


def _is_plain(kind: Qgis.WkbType) -> bool:
    unusual = QgsWkbTypes.isCurvedType(kind) or QgsWkbTypes.hasM(kind)
    vague = QgsWkbTypes.flatType(kind) in (Qgis.WkbType.Unknown, Qgis.WkbType.GeometryCollection)
    return not (unusual or vague)


def _flattened(geometry: QgsGeometry) -> QgsGeometry:
    if geometry.isNull():
        return geometry
    straight = geometry.constGet().segmentize()
    straight.dropMValue()
    return QgsGeometry(straight)


def _shapes(wkb: list[bytes | None]) -> Shapes:
    """Two-dimensional shapes; None where there is none, or where a coordinate is not a number."""
    with np.errstate(invalid="ignore"):
        shapes = shapely.from_wkb(np.array(wkb, dtype=object), on_invalid="ignore")
    for row in np.flatnonzero(shapely.is_missing(shapes)):
        if wkb[row]:  # an unclosed ring, a curve in a plain layer, a line of one vertex
            geometry = QgsGeometry()
            geometry.fromWkb(wkb[row])
            repaired = _flattened(geometry).makeValid().asWkb().data()
            shapes[row] = shapely.from_wkb(repaired or None, on_invalid="ignore")
    xy, owner = shapely.get_coordinates(shapes, return_index=True)
    shapes[owner[~(np.abs(xy) < 1e12).all(axis=1)]] = None
    shapes[shapely.is_empty(shapes)] = None
    raised = shapely.has_z(shapes)
    shapes[raised] = shapely.force_2d(shapes[raised])
    return shapes


def refuse_too_many(name: str, count: int) -> None:
    if count > MAX_FEATURES:
        text = N_("it has {count} features, over the limit of {limit}. Split the job.")
        raise InputError("too_many", text, name, count=count, limit=MAX_FEATURES)
