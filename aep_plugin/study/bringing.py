"""Brings the user's layers into a new study, with their own columns and the study's fields."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import shapely

from ..core import fields as f
from ..core.carried import carrying
from ..core.i18n import N_
from ..core.kinds import NodeKind
from ..core.progress import Progress
from ..core.table import Table
from . import layers
from .features import Feature, features_of, table_of
from .layers import MAIN, WATER

_SAME_PLACE_M = 0.1


def brought_layers(given: Mapping[str, Table | None], progress: Progress) -> dict[str, Table]:
    """Gives every input layer of the study, and the layers of these networks, by name."""
    rows = {name: _features(name, table) for name, table in given.items()}
    # A tank or a source is kept once, in its own layer, whichever networks it belongs to.
    for part, kind, layer in (
        (WATER, NodeKind.TANK, layers.TANKS),
        (MAIN, NodeKind.SOURCE, layers.SOURCES),
    ):
        nodes, own = rows.get(part.nodes.name, []), rows.setdefault(layer.name, [])
        for node in (each for each in nodes if each[f.NODE_KIND] == kind and not each[f.AUTO]):
            if not _stands_on(node, own):
                own.append(Feature(node.shape, {}) | {field: node[field] for field in layer.fields})
    works = [*rows[layers.TANKS.name], *rows[layers.SOURCES.name]]
    for name in (part.nodes.name for part in (WATER, MAIN) if part.nodes.name in rows):
        twins = [
            each
            for each in rows[name]
            if each[f.NODE_KIND] in (NodeKind.TANK, NodeKind.SOURCE) and _stands_on(each, works)
        ]
        rows[name] = [each for each in rows[name] if each not in twins]
        if twins:
            text = N_("{names}: kept once, in the study's layers of tanks and sources.")
            progress.note(
                "works_moved", text, names=", ".join(str(each[f.NODE_ID]) for each in twins)
            )
    always = (*layers.MAPPED_INPUTS, *layers.TABLE_INPUTS, layers.BILL, layers.PROBLEMS)
    tables = {}
    for name in dict.fromkeys((*(layer.name for layer in always), *rows)):
        numbered = [replace(each, number=n) for n, each in enumerate(rows.get(name, ()), 1)]
        tables[name] = table_of(
            (name, numbered), has_shapes=layers.BY_NAME[name].shape is not layers.TABLE
        )
    return tables


def _features(name: str, table: Table | None) -> list[Feature]:
    """A field that was found under another name, or by an expression, takes its own name."""
    if table is None:
        return []
    known = [field for field in layers.BY_NAME[name].fields if field.is_given and table.has(field)]
    shapes = table.shapes
    if layers.BY_NAME[name].shape is layers.POINTS and name != layers.BUILDINGS.name:
        shapes = shapely.centroid(shapes)
    own = replace(table.only(known), shapes=shapes)
    return features_of(carrying(own, table, np.arange(len(table)), keep_results=True))


def _stands_on(node: Feature, others: list[Feature]) -> bool:
    return any(shapely.distance(node.shape, each.shape) <= _SAME_PLACE_M for each in others)
