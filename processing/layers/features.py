"""Reads a feature source: its attributes, its expressions, and its shapes in its own CRS."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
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

from ...aep_plugin.core.api import N_, Field, InputError, Shapes, Table
from ...aep_plugin.core.limits import MAX_FEATURES
from ...aep_plugin.core.source import NamedColumn, TableSource
from ...aep_plugin.core.stored import stored_role
from .attributes import cells_of, named_columns
from .expressions import Evaluation


def read_features(
    source: Any,
    into: TableSource,
    expressions: Mapping[Field, QgsExpression],
    context: QgsExpressionContext,
) -> Table:
    """Reads a table. `into` names the input and its layer, and gets the features' numbers."""
    log, origin = into.progress, into.origins[0]
    log.locators[into.name] = lambda rows: origin.label
    refuse_too_many(into.name, source.featureCount())
    context.setFields(source.fields())
    evaluations = {wanted: Evaluation(wanted, e, context) for wanted, e in expressions.items()}

    numbers, rows = [], []
    has_shapes = source.wkbType() != Qgis.WkbType.NoGeometry
    is_plain = _is_plain(source.wkbType())
    wkb = []
    # QGIS's own validity check, firing inside a Python algorithm, crashes QGIS later.
    unchecked = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
    for row, feature in enumerate(source.getFeatures(QgsFeatureRequest(), unchecked)):
        if row % 1000 == 0:
            log.step()
        numbers.append(feature.id())
        rows.append(cells_of(feature))
        if has_shapes:
            geometry = feature.geometry() if is_plain else _flattened(feature.geometry())
            wkb.append(geometry.asWkb().data() or None)
        for evaluation in evaluations.values():
            evaluation.add(feature)
    named = named_columns(source.fields(), rows, _key_columns(origin.layer))
    into = replace(into, origins=[replace(origin, numbers=numbers)])
    shapes, solid = _shapes(wkb) if has_shapes else (None, None)
    table = Table(shapes=shapes, named=named, role=stored_role(named), source=into, solid=solid)
    for evaluation in evaluations.values():
        if evaluation.failure:
            evaluation.retry_on_numbers(source.getFeatures(QgsFeatureRequest(), unchecked), table)
    found = {wanted: NamedColumn(each.title, each.values) for wanted, each in evaluations.items()}
    return replace(table, expressions=found)


def _key_columns(layer: Any) -> list[str]:
    """A GeoPackage's own fid is not the user's field."""
    indices = () if layer is None else layer.primaryKeyAttributes()
    return [name for i in indices if (name := layer.fields()[i].name()).lower() == "fid"]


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


def _shapes(wkb: list[bytes | None]) -> tuple[Shapes, Shapes | None]:
    """Gives shapes without Z and, if any has it, with. A shape that is not all numbers is None."""
    with np.errstate(invalid="ignore"):
        shapes = shapely.from_wkb(np.array(wkb, dtype=object), on_invalid="ignore")
    for row in np.flatnonzero(shapely.is_missing(shapes)):
        if wkb[row]:  # This is an unclosed ring, a curve in a plain layer or a one-point line.
            geometry = QgsGeometry()
            geometry.fromWkb(wkb[row])
            repaired = _flattened(geometry).makeValid().asWkb().data()
            shapes[row] = shapely.from_wkb(repaired or None, on_invalid="ignore")
    xy, owner = shapely.get_coordinates(shapes, return_index=True)
    shapes[owner[~(np.abs(xy) < 1e12).all(axis=1)]] = None
    shapes[shapely.is_empty(shapes)] = None
    raised = shapely.has_z(shapes)
    solid = shapes.copy() if raised.any() else None
    shapes[raised] = shapely.force_2d(shapes[raised])
    return shapes, solid


def refuse_too_many(name: str, count: int) -> None:
    if count > MAX_FEATURES:
        text = N_("it has {count} features, over the limit of {limit}. Split the job.")
        raise InputError("too_many", text, name, count=count, limit=MAX_FEATURES)
